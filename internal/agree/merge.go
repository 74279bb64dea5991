package agree

import (
	"fmt"
	"hash/fnv"
	"slices"

	"anaphora/model"
)

// disputed is the status of what one of the two annotators said. It has no
// confidence, so the window does not take it for a guess that it may improve on.
var disputed = model.Status{Suggested: true}

// Merge returns a new pair for an [Adjudication]. What the versions agree on is
// confirmed in it. Each dispute stands as the first version has it, but only as a
// suggestion, and a disputed word is marked for review.
func (c *Comparison) Merge() (*model.Pair, error) {
	first, ids := c.pairs[First], &counter{}
	var spans [2]model.Span
	var slots [2][][]slot
	for _, side := range c.sides() {
		spans[side], slots[side] = whole(first.Text(side)), c.editions[side][First].slots
		for _, s := range first.Text(side).All() {
			ids.observe(s)
		}
	}
	g := openGrid(first, spans, slots, ids)
	for _, side := range c.sides() {
		for i := range g.cells[side] {
			cell := &g.cells[side][i]
			cell.word, _ = c.word(First, side, cell.slot)
			cell.word.Extra = commonRefusals(cell.word.Extra, c.editions[side][Second].words[cell.slot])
		}
	}
	c.restate(g)
	var docs [2]*model.Document
	for side, sentences := range g.build() {
		if first.Text(model.Side(side)) == nil {
			continue
		}
		header := first.Text(model.Side(side)).Header
		if header.Partner = ""; header.PairID != "" {
			// With an id of its own, a merged text cannot be paired with an original by mistake.
			h := fnv.New32a()
			fmt.Fprint(h, header.PairID, c.pairs[Second].Text(model.Source).PairID)
			header.PairID = fmt.Sprintf("%08x", h.Sum32())
		}
		var err error
		if docs[side], err = model.NewDocument(header, sentences); err != nil {
			return nil, fmt.Errorf("the versions cannot be merged: %w", err)
		}
	}
	return model.NewPair(docs[model.Source], docs[model.Target])
}

// restate gives the first version's items the status that they have in the merged pair.
func (c *Comparison) restate(g *grid) {
	statuses := map[key]model.Status{}
	restate := func(it item, status model.Status) {
		switch it.status = status; {
		case it.layer == textLayer:
			for cell := range g.cellsOf(&it) {
				cell.word.Review = true
			}
		case it.layer.overlapping():
			statuses[it.key()] = status
		default:
			g.put(&it)
		}
	}
	for _, it := range c.seconded {
		restate(*it, model.Status{})
	}
	for _, it := range c.unsettled {
		restate(*it, it.status)
	}
	for _, d := range c.Disputes {
		for _, it := range d.items[First] {
			restate(*it, disputed)
		}
		for _, claim := range d.claims {
			if cell := g.cell(model.Side(claim.side), claim.slot); cell != nil {
				// A refusal here would read as the adjudicator's decision.
				cell.word.Extra = commonRefusals(cell.word.Extra, nil)
			}
		}
	}
	for _, it := range g.loose {
		if status, ok := statuses[it.key()]; ok {
			it.status = status
		}
	}
}

// commonRefusals returns x with only those declined suggestions that other has too.
func commonRefusals(x *model.Extra, other *model.Word) *model.Extra {
	if x == nil || len(x.Declined) == 0 {
		return x
	}
	kept := *x
	kept.Declined = slices.DeleteFunc(slices.Clone(x.Declined), func(what string) bool { return other == nil || !other.Declined(what) })
	if len(kept.Declined)+len(kept.Attrs)+len(kept.Before)+len(kept.Inside) == 0 {
		return nil
	}
	return &kept
}
