package formats

import (
	"cmp"
	"slices"

	"anaphora/internal/plural"
	"anaphora/model"
)

// chooseAll is for the formats that hold every level. It puts in x.pair a copy
// without what stays out, and in x.beads a row for each sentence bead and for
// each sentence that has none.
func (x *Export) chooseAll() error {
	var kept [model.WordLevel + 1]map[string]bool
	confirmed := 0
	if x.pair.Text(model.Target) != nil {
		for level := range kept {
			if x.format.Name == CoNLLU && model.Level(level) > model.ClauseLevel {
				break
			}
			beads, _ := x.sift(model.Level(level))
			confirmed, kept[level] = confirmed+len(beads), map[string]bool{}
			for _, b := range beads {
				kept[level][b.ID] = true
			}
		}
	}
	var docs [2]*model.Document
	var all, gold tally
	for _, side := range x.pair.Sides() {
		doc := x.pair.Text(side)
		sentences := make([]*model.Sentence, doc.Len())
		for i, s := range doc.All() {
			sentences[i] = x.sifted(s, kept)
			all.add(s, true)
			gold.add(sentences[i], x.shows(sentences[i]))
		}
		var err error
		if docs[side], err = model.NewDocument(doc.Header, sentences); err != nil {
			return err
		}
	}
	if gold.sentences+confirmed == 0 {
		return nothingConfirmed(all.sentences, "sentence")
	}
	x.account(all, gold)
	var err error
	if x.pair, err = model.NewPair(docs[model.Source], docs[model.Target]); err == nil {
		x.beads = x.rows()
	}
	return err
}

type tally struct {
	sentences, clauses, markers, phrases int
}

func (t *tally) add(s *model.Sentence, shown bool) {
	if shown {
		*t = tally{t.sentences + 1, t.clauses + len(s.Clauses), t.markers + len(s.Markers), t.phrases + len(s.Phrases)}
	}
}

func (x *Export) account(all, gold tally) {
	if x.format.Name == XML && gold.sentences < all.sentences {
		x.Notes = append(x.Notes, "the text is whole, with "+plural.Grouped(all.sentences-gold.sentences, "sentence end")+" still marked as suggested")
		gold.sentences = all.sentences
	}
	if x.format.Name == CoNLLU {
		if all.phrases > 0 || x.pair.Text(model.Source).Progress().Aligned[model.WordLevel] > 0 {
			x.Notes = append(x.Notes, "CoNLL-U has no place for phrases and word links")
		}
		all.phrases, gold.phrases = 0, 0
	}
	beads := x.Written
	x.Written = nil
	for _, kind := range []struct {
		noun      string
		all, gold int
	}{
		{"sentence", all.sentences, gold.sentences}, {"clause", all.clauses, gold.clauses},
		{"marker", all.markers, gold.markers}, {"phrase", all.phrases, gold.phrases},
	} {
		x.wrote(kind.gold, kind.noun)
		x.left(kind.all-kind.gold, kind.noun, onlySuggested)
	}
	x.Written = append(x.Written, beads...)
}

// shows reports whether a sifted sentence has anything that goes out.
func (x *Export) shows(s *model.Sentence) bool {
	return x.admits(s.End) || len(s.Clauses)+len(s.Phrases)+len(s.Compounds)+len(s.Links) > 0
}

// sifted returns a copy of s with only what goes out. kept holds the ids of the
// beads that do; it is nil for a text alone, whose beads cannot be judged.
func (x *Export) sifted(s *model.Sentence, kept [model.WordLevel + 1]map[string]bool) *model.Sentence {
	seat := func(level model.Level, seat model.Seat) model.Seat {
		if kept[level][seat.Bead] {
			return seat
		}
		return model.Seat{}
	}
	c := &model.Sentence{ID: s.ID, End: s.End, Seat: seat(model.SentenceLevel, s.Seat)}
	markers := slices.DeleteFunc(slices.Clone(s.Markers), func(m model.Marker) bool {
		own, other := s.GroupOf(model.ClauseLevel, m.Words[0]), s.ClauseByID(m.Other)
		return !x.admits(m.Status) || own >= 0 && !x.admits(s.Clauses[own].Status) || other >= 0 && !x.admits(s.Clauses[other].Status)
	})
	// An empty word goes with its marker.
	position := make([]int, len(s.Words))
	for i, w := range s.Words {
		position[i] = -1
		if !w.Empty() || w.Kept || len(s.Words) == 1 || slices.ContainsFunc(markers, func(m model.Marker) bool { return m.Words[0] == i }) {
			position[i], c.Words = len(c.Words), append(c.Words, w)
		}
	}
	if len(c.Words) == 0 {
		c.Words = s.Words[:1]
	}
	moved := func(words []int) (kept []int) {
		for _, w := range words {
			if position[w] >= 0 {
				kept = append(kept, position[w])
			}
		}
		return kept
	}
	groups := func(level model.Level, all []model.Group) (kept []model.Group) {
		for _, g := range all {
			if x.admits(g.Status) {
				kept = append(kept, model.Group{ID: g.ID, Words: moved(g.Words), Status: g.Status, Seat: seat(level, g.Seat)})
			}
		}
		return kept
	}
	c.Clauses, c.Phrases = groups(model.ClauseLevel, s.Clauses), groups(model.PhraseLevel, s.Phrases)
	c.Compounds = groups(model.PhraseLevel, s.Compounds)
	for _, m := range markers {
		m.Words = moved(m.Words)
		c.Markers = append(c.Markers, m)
	}
	for _, l := range s.Links {
		if l.Word, l.Seat = position[l.Word], seat(model.WordLevel, l.Seat); l.Word >= 0 && l.Seat.Bead != "" {
			c.Links = append(c.Links, l)
		}
	}
	return c
}

// rows lists the sentence beads in the source's order, with each sentence that
// has no bead as a row of its own, with no ID, where it belongs.
func (x *Export) rows() []model.Bead {
	var rows []model.Bead
	var next [2]int
	catchUp := func(side model.Side, to int) {
		for ; next[side] < to; next[side]++ {
			if s := x.sentence(side, next[side]); s.Seat.Bead == "" && x.shows(s) {
				row := model.Bead{Status: s.End}
				row.Units[side] = []model.Unit{{Sentence: next[side]}}
				rows = append(rows, row)
			}
		}
	}
	for b := range x.pair.Beads(model.SentenceLevel) {
		for _, side := range x.pair.Sides() {
			if len(b.Units[side]) > 0 {
				catchUp(side, b.Units[side][0].Sentence)
			}
		}
		rows = append(rows, b)
	}
	for _, side := range x.pair.Sides() {
		catchUp(side, x.pair.Text(side).Len())
	}
	return rows
}

// markerText names a marker by its words, without the punctuation around them.
func markerText(s *model.Sentence, m model.Marker, empty string) string {
	return cmp.Or(trimMarks(oneLine(s.TextOf(m.Words, gapMark))), empty)
}
