package agree

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"anaphora/internal/contrast"
	"anaphora/model"
)

// Topic names what the dispute is about: "clauses, markers".
func (d *Dispute) Topic() string {
	var names []string
	for l, name := range layerNames {
		if d.layers.has(layer(l)) {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}

// Level returns the level at which the versions part, and whether that is in how
// its units are aligned. Text, compounds and markers count as the clause level.
func (d *Dispute) Level() (level model.Level, beads bool) {
	switch l := d.claims[0].layer; {
	case l.isBead():
		return l.level(), true
	case l == sentenceLayer:
		return model.SentenceLevel, false
	case l == phraseLayer:
		return model.PhraseLevel, false
	}
	return model.ClauseLevel, false
}

// OnWords reports whether the dispute is about single words, not whole sentences or clauses.
func (d *Dispute) OnWords() bool {
	return !slices.Contains([]layer{sentenceLayer, clauseLayer, sentenceBeadLayer, clauseBeadLayer}, d.claims[0].layer)
}

// Place says where dispute i starts in the first version: "en sentence 12".
func (c *Comparison) Place(i int) string {
	first := c.Disputes[i].claims[0]
	return fmt.Sprint(c.Report.Name(int(first.side)), " sentence ", c.editions[first.side][First].sentence[first.slot]+1)
}

// Statement is one annotation in words.
type Statement struct {
	Topic, Text string
	Suggested   bool
	// Leading is true for the kind of annotation in which the versions part, and
	// false for what follows from it.
	Leading bool
}

// View is a dispute as one of the versions, or the merged pair, has it.
type View struct {
	Pair *model.Pair
	// Spans are the sentences to show, by side; one may be empty.
	Spans [2]model.Span
	// Words are the disputed words in them: Index is a word's position.
	Words [2][]model.Unit
	// Side and Start are where the dispute begins, even if Words are none.
	Side  model.Side
	Start model.Unit
	// Statements are none where there is no annotation in the dispute's place.
	Statements []Statement
}

// View returns dispute i as a version has it.
func (c *Comparison) View(i int, v Version) View {
	d := c.Disputes[i]
	var slots [2][][]slot
	for _, side := range c.sides() {
		slots[side] = c.editions[side][v].slots
	}
	spans := around(c.pairs[v], d, func(side model.Side, at slot) int { return int(c.editions[side][v].sentence[at]) })
	return newView(c.pairs[v], d, spans, slots, d.items[v])
}

// Merged returns dispute i as it stands in the merged pair.
func (a *Adjudication) Merged(i int) View {
	a.catchUp()
	items, _ := a.present(a.Disputes[i])
	slices.SortStableFunc(items, func(x, y *item) int { return cmp.Compare(x.layer, y.layer) })
	return newView(a.merged, a.Disputes[i], a.spans(a.Disputes[i]), a.slots, items)
}

func newView(p *model.Pair, d *Dispute, spans [2]model.Span, slots [2][][]slot, items []*item) View {
	view := View{Pair: p, Spans: spans}
	q := quoter{pair: p, places: [2]map[slot]model.Unit{{}, {}}}
	for _, side := range p.Sides() {
		for i := spans[side].From; i < spans[side].To; i++ {
			for k, at := range slots[side][i] {
				q.places[side][at] = model.Unit{Sentence: i, Index: k}
				// The lowest layer is where the versions part; the others follow from it.
				if d.has(claim{d.claims[0].layer, uint8(side), at}) && d.claims[0].layer != markerLayer {
					view.Words[side] = append(view.Words[side], q.places[side][at])
				}
			}
		}
	}
	view.Side = model.Side(d.claims[0].side)
	view.Start = cmp.Or(q.places[view.Side][d.claims[0].slot], model.Unit{Sentence: spans[view.Side].From})
	for k, it := range items {
		if it.layer == markerLayer && d.claims[0].layer == markerLayer {
			view.Words[it.side] = append(view.Words[it.side], q.markerWords(it)...)
		}
		statement := Statement{layerNames[it.layer], q.describe(it), it.status.Suggested, it.layer == d.claims[0].layer}
		if last := len(view.Statements) - 1; it.layer == textLayer && k > 0 && len(it.words[model.Source]) == len(items[k-1].words[model.Source]) {
			view.Statements[last].Text += " " + statement.Text
		} else {
			view.Statements = append(view.Statements, statement)
		}
	}
	return view
}

type quoter struct {
	pair   *model.Pair
	places [2]map[slot]model.Unit
}

func (q quoter) describe(it *item) string {
	source, target := q.quote(model.Source, it.words[model.Source]), q.quote(model.Target, it.words[model.Target])
	switch {
	case it.layer == textLayer:
		form, rest, _ := strings.Cut(it.label, "\x00")
		if rest = strings.TrimSpace(strings.ReplaceAll(rest, "\x00", " ")); rest != "" {
			return form + " (" + rest + ")"
		}
		return form
	case it.layer == markerLayer:
		return fmt.Sprintf("%s: %s, from %s to %s", cmp.Or(source+target, contrast.Empty), it.label, q.clause(it.side, it.start), q.clause(it.side, it.other))
	case it.fuzzy:
		return source + " ≈ " + target
	case it.layer.isBead():
		return cmp.Or(source, "(nothing)") + " = " + cmp.Or(target, "(nothing)")
	}
	return "[" + source + target + "]"
}

func (q quoter) quote(side model.Side, words []slot) string {
	var parts []string
	for len(words) > 0 {
		sentence := q.places[side][words[0]].Sentence
		var positions []int
		for ; len(words) > 0 && q.places[side][words[0]].Sentence == sentence; words = words[1:] {
			if at, ok := q.places[side][words[0]]; ok {
				positions = append(positions, at.Index)
			}
		}
		parts = append(parts, abridge(q.pair.Text(side).Sentence(sentence), positions))
	}
	return strings.Join(parts, " ")
}

func (q quoter) markerWords(it *item) (words []model.Unit) {
	for _, at := range it.words[it.side] {
		words = append(words, q.places[it.side][at])
	}
	if start := q.places[it.side][it.start]; it.emptyMarker() && start.Index > 0 {
		words = append(words, model.Unit{Sentence: start.Sentence, Index: start.Index - 1})
	}
	return words
}

func (q quoter) clause(side model.Side, first slot) string {
	if at, ok := q.places[side][first]; ok && first != noSlot {
		s := q.pair.Text(side).Sentence(at.Sentence)
		if c := s.GroupOf(model.ClauseLevel, at.Index); c >= 0 {
			return "[" + abridge(s, s.Clauses[c].Words) + "]"
		}
	}
	return "no clause"
}

// abridge quotes a long unit by its two ends, which is where versions differ.
func abridge(s *model.Sentence, words []int) string {
	const end = 4
	if len(words) > 3*end {
		return s.TextOf(words[:end], contrast.Gap) + " (…) " + s.TextOf(words[len(words)-end:], contrast.Gap)
	}
	return s.TextOf(words, contrast.Gap)
}
