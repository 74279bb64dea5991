package agree

import (
	"slices"
	"sort"
	"strings"

	"anaphora/model"
)

// Outcome is how a dispute stands in the merged pair.
type Outcome uint8

// The outcomes.
const (
	Open       Outcome = iota
	TookFirst          // confirmed as the first version has it
	TookSecond         // confirmed as the second has it
	Edited             // confirmed as neither has it
	unread
)

// Adjudication follows a merged pair while its disputes are settled. Like the
// pair, it belongs to one goroutine.
type Adjudication struct {
	*Comparison
	merged   *model.Pair
	outcomes []Outcome
	ids      counter

	// The merged texts as they were last seen, by side and sentence.
	seen  [2][]*model.Sentence
	slots [2][][]slot
	reach [2][]slot // the last of the versions' slots up to the end of the sentence
	spare [2]slot   // for the next word that neither version has
}

// Adjudicate starts or resumes work on a pair that came from [Comparison.Merge].
func (c *Comparison) Adjudicate(merged *model.Pair) *Adjudication {
	a := &Adjudication{Comparison: c, merged: merged, outcomes: slices.Repeat([]Outcome{unread}, len(c.Disputes))}
	for _, side := range c.sides() {
		a.spare[side] = c.size(side)
	}
	return a
}

// Follow moves the work to a pair that has the same content, so that the first
// reading, which is slow for a book, can be done on a snapshot in the background.
func (a *Adjudication) Follow(merged *model.Pair) { a.merged = merged }

// Outcomes returns how each dispute stands now. Only what has changed is read again.
func (a *Adjudication) Outcomes() []Outcome {
	a.catchUp()
	for i, outcome := range a.outcomes {
		if outcome == unread {
			a.outcomes[i] = a.outcome(a.Disputes[i])
		}
	}
	return a.outcomes
}

// catchUp finds the slots of the words in the sentences that have changed.
func (a *Adjudication) catchUp() {
	for _, side := range a.sides() {
		doc, seen := a.merged.Text(side), a.seen[side]
		head, tail := 0, 0
		for head < min(doc.Len(), len(seen)) && doc.Sentence(head) == seen[head] {
			head++
		}
		if head == doc.Len() && head == len(seen) {
			continue
		}
		for head+tail < min(doc.Len(), len(seen)) && doc.Sentence(doc.Len()-1-tail) == seen[len(seen)-1-tail] {
			tail++
		}
		a.update(side, model.Span{From: head, To: doc.Len() - tail}, len(seen)-tail, nil)
	}
}

// update notes that the sentences of a span stand where those up to oldEnd did.
// slots are those of their words, or nil if they have to be found.
func (a *Adjudication) update(side model.Side, span model.Span, oldEnd int, slots []slot) {
	doc := a.merged.Text(side)
	from, to := slot(0), a.size(side)
	if span.From > 0 {
		from = a.reach[side][span.From-1] + 1
	}
	for _, after := range a.slots[side][oldEnd:] {
		if i := slices.IndexFunc(after, func(at slot) bool { return a.known(side, at) }); i >= 0 {
			to = after[i]
			break
		}
	}
	if slots == nil {
		text := flatten(doc, span)
		if slots = a.unchanged(side, model.Span{From: span.From, To: oldEnd}, text.Forms); slots == nil {
			slots = a.locate(side, text, from, to)
		}
	}
	a.replace(side, span, oldEnd, deal(doc, span, slots))
	for i, d := range a.Disputes {
		if e := d.extent[side]; e[0] != noSlot && e[0] <= to && e[1] >= from-1 {
			a.outcomes[i] = unread
		}
	}
}

// unchanged returns the slots of some sentences last seen, if these were their words.
func (a *Adjudication) unchanged(side model.Side, old model.Span, forms []string) (slots []slot) {
	for i := old.From; i < old.To; i++ {
		for k, at := range a.slots[side][i] {
			if at == noSlot {
				continue
			}
			if len(slots) == len(forms) || a.seen[side][i].Words[k].Form != forms[len(slots)] {
				return nil
			}
			slots = append(slots, at)
		}
	}
	if len(slots) < len(forms) {
		return nil
	}
	return slots
}

func (a *Adjudication) known(side model.Side, at slot) bool { return at != noSlot && at < a.size(side) }

func (a *Adjudication) replace(side model.Side, span model.Span, oldEnd int, slots [][]slot) {
	fresh := make([]*model.Sentence, len(slots))
	for i := range fresh {
		fresh[i] = a.merged.Text(side).Sentence(span.From + i)
		a.ids.observe(fresh[i])
	}
	a.seen[side] = slices.Replace(a.seen[side], span.From, oldEnd, fresh...)
	a.slots[side] = slices.Replace(a.slots[side], span.From, oldEnd, slots...)
	a.reach[side] = slices.Replace(a.reach[side], span.From, oldEnd, make([]slot, len(slots))...)
	for i := span.From; i < len(a.reach[side]); i++ {
		reach := noSlot
		if i > 0 {
			reach = a.reach[side][i-1]
		}
		for _, at := range a.slots[side][i] {
			if a.known(side, at) {
				reach = at
			}
		}
		if i >= span.To && reach == a.reach[side][i] {
			break
		}
		a.reach[side][i] = reach
	}
}

// spans returns the merged pair's sentences around a dispute.
func (a *Adjudication) spans(d *Dispute) [2]model.Span {
	return around(a.merged, d, func(side model.Side, at slot) int {
		reach := a.reach[side]
		return min(sort.Search(len(reach), func(i int) bool { return reach[i] >= at }), len(reach)-1)
	})
}

// around returns the sentences of a dispute, widened to whole sentence beads.
func around(p *model.Pair, d *Dispute, sentenceOf func(model.Side, slot) int) (spans [2]model.Span) {
	include := func(side model.Side, i int) {
		if s := spans[side]; s.To == 0 {
			spans[side] = model.Span{From: i, To: i + 1}
		} else {
			spans[side] = model.Span{From: min(s.From, i), To: max(s.To, i+1)}
		}
	}
	for _, side := range p.Sides() {
		if d.extent[side][0] == noSlot {
			continue
		}
		for i, last := sentenceOf(side, d.extent[side][0]), sentenceOf(side, d.extent[side][1]); i <= last; i++ {
			include(side, i)
			for other, units := range p.SentenceBead(side, i).Units {
				for _, u := range units {
					include(model.Side(other), u.Sentence)
				}
			}
		}
	}
	return spans
}

// refusalNames are what the model calls each layer in a word's declined suggestions.
var refusalNames = [layers]string{
	clauseLayer: "cl", phraseLayer: "ph", compoundLayer: "p", markerLayer: "m",
	sentenceBeadLayer: "sen_al", clauseBeadLayer: "cl_al", phraseBeadLayer: "ph_al", linkLayer: "w_al",
}

// present returns what the merged pair has in a dispute's place, and whether a
// person has removed something there.
func (a *Adjudication) present(d *Dispute) (items []*item, refused bool) {
	spans := a.spans(d)
	for _, side := range a.sides() {
		for i := spans[side].From; i < spans[side].To; i++ {
			for k, at := range a.slots[side][i] {
				w := &a.seen[side][i].Words[k]
				if d.layers.has(textLayer) && d.has(claim{textLayer, uint8(side), at}) {
					items = append(items, wordItem(side, at, *w))
					items[len(items)-1].status.Suggested = w.Review
				}
				refused = refused || w.Extra != nil && slices.ContainsFunc(w.Extra.Declined, func(what string) bool {
					name, _, _ := strings.Cut(what, ":")
					l := slices.Index(refusalNames[:], name)
					return l >= 0 && d.has(claim{layer(l), uint8(side), at})
				})
			}
		}
	}
	pieces := slices.DeleteFunc(read(a.merged, spans, a.slots), func(it *item) bool { return !d.layers.has(it.layer) })
	for _, it := range gather(pieces) {
		if a.concerns(d, it) {
			items = append(items, it)
		}
	}
	return items, refused
}

// outcome takes an empty place for a decision only if a person emptied it, so
// that clearing all suggestions settles nothing.
func (a *Adjudication) outcome(d *Dispute) Outcome {
	items, refused := a.present(d)
	if len(items) == 0 && !refused || slices.ContainsFunc(items, func(it *item) bool { return it.status.Suggested }) {
		return Open
	}
	for _, v := range versions {
		if slices.Equal(keys(items), keys(d.items[v])) {
			return TookFirst + Outcome(v)
		}
	}
	return Edited
}

func keys(items []*item) []key {
	list := make([]key, len(items))
	for i, it := range items {
		list[i] = it.key()
	}
	slices.Sort(list)
	return slices.Compact(list)
}
