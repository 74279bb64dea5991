package agree

import (
	"errors"
	"slices"

	"anaphora/model"
)

var errMisfit = errors.New("this version no longer fits what was edited around it: undo those edits, or settle it by hand")

// Take settles dispute i as a version has it, whatever stands there now. e must
// be an edit of the merged pair, and stamp the one that it was begun with.
func (a *Adjudication) Take(e *model.Edit, stamp model.Stamp, i int, v Version) error {
	d := a.Disputes[i]
	err := a.settle(e, &stamp, d, func(g *grid, _ []*item) []*item {
		for _, side := range a.sides() {
			g.retype(a.Comparison, d, v, side)
		}
		return d.items[v]
	})
	if err == nil && a.outcome(d) == Open {
		return errMisfit
	}
	return err
}

// Keep settles dispute i as it stands now, edits included.
func (a *Adjudication) Keep(e *model.Edit, stamp model.Stamp, i int) error {
	return a.settle(e, &stamp, a.Disputes[i], func(_ *grid, present []*item) []*item { return present })
}

// TakeUnopposed settles all open disputes that only one annotator has reached, in
// that annotator's favour, and returns their number.
func (a *Adjudication) TakeUnopposed(e *model.Edit, stamp model.Stamp) (int, error) {
	var taken []*Dispute
	for i, outcome := range a.Outcomes() {
		if outcome == Open && a.Disputes[i].Unopposed {
			taken = append(taken, a.Disputes[i])
		}
	}
	// They have no word in common within a layer, so one grid serves for all.
	var spans [2]model.Span
	for _, side := range a.sides() {
		spans[side] = whole(a.merged.Text(side))
	}
	g := openGrid(a.merged, spans, a.slots, &a.ids)
	a.clear(g, taken...)
	for _, d := range taken {
		present, _ := a.present(d)
		a.fill(g, &stamp, d.items[d.By], present)
	}
	return len(taken), a.write(e, g, spans)
}

// settle replaces what a dispute concerns by the items that choose returns.
func (a *Adjudication) settle(e *model.Edit, stamp *model.Stamp, d *Dispute, choose func(g *grid, present []*item) []*item) error {
	a.catchUp()
	present, _ := a.present(d)
	spans := a.spans(d)
	g := openGrid(a.merged, spans, a.slots, &a.ids)
	chosen := choose(g, present)
	a.clear(g, d)
	a.fill(g, stamp, chosen, present)
	if len(chosen) == 0 {
		refuse(g, stamp, d)
	}
	return a.write(e, g, spans)
}

// clear takes out all that the disputes concern, and the suggested markers of
// clauses that are about to change.
func (a *Adjudication) clear(g *grid, disputes ...*Dispute) {
	claimed, gone := map[claim]bool{}, map[*item]bool{}
	for _, d := range disputes {
		for _, claim := range d.claims {
			claimed[claim] = true
			if c := g.cell(model.Side(claim.side), claim.slot); c != nil {
				gone[c.in[claim.layer]], c.in[claim.layer] = true, nil
				c.decided.add(claim.layer)
			}
		}
	}
	for _, side := range a.sides() {
		for i := range g.cells[side] {
			// A word that the adjudicator typed has no place in either version.
			if c := &g.cells[side][i]; !a.known(side, c.slot) {
				for l, it := range c.in {
					if it != nil && gone[it] {
						c.in[l], c.stray = nil, true
					}
				}
			}
		}
	}
	g.loose = slices.DeleteFunc(g.loose, func(it *item) bool {
		for at := range it.claims {
			if claimed[at] || it.joint != nil && it.status.Suggested && claimed[claim{clauseLayer, at.side, at.slot}] {
				return !a.agreed[it.key()]
			}
		}
		return false
	})
}

// fill puts items in, confirmed and stamped. One that is present keeps its id.
func (a *Adjudication) fill(g *grid, stamp *model.Stamp, items, present []*item) {
	standing := map[key]*item{}
	for _, it := range present {
		standing[it.key()] = it
	}
	for _, original := range items {
		it := *original
		if same := standing[it.key()]; same != nil {
			it = *same
		} else if it.id = a.ids.next(idPrefixes[it.layer]); it.joint != nil {
			it.joint = &joint{side: it.side, start: it.start, other: it.other}
		}
		if it.status, it.null = (model.Status{}), it.layer.isBead() && !it.twoSided(); it.layer != textLayer {
			g.put(&it)
		}
		for c := range g.cellsOf(&it) {
			c.word.Review = c.word.Review && it.layer != textLayer
			sign(c, it.layer, stamp)
		}
	}
}

func sign(c *cell, l layer, stamp *model.Stamp) {
	switch {
	case *stamp == model.Stamp{}:
	case l.isBead():
		c.word.Aligned = stamp
	default:
		c.word.Annotated = stamp
	}
}

// refuse records on the words that a person wants nothing here.
func refuse(g *grid, stamp *model.Stamp, d *Dispute) {
	for _, claim := range d.claims {
		c, name := g.cell(model.Side(claim.side), claim.slot), refusalNames[claim.layer]
		if c == nil || name == "" || c.word.Declined(name) {
			continue
		}
		var x model.Extra
		if c.word.Extra != nil {
			x = *c.word.Extra
		}
		x.Declined = append(slices.Clip(x.Declined), name)
		c.word.Extra = &x
		sign(c, claim.layer, stamp)
	}
}

func (a *Adjudication) write(e *model.Edit, g *grid, spans [2]model.Span) error {
	for side, sentences := range g.build() {
		if spans[side].To == 0 {
			continue
		}
		if err := e.Replace(model.Side(side), spans[side], sentences); err != nil {
			return err
		}
		slots := make([]slot, len(g.cells[side]))
		for i := range slots {
			slots[i] = g.cells[side][i].slot
		}
		from := spans[side].From
		a.update(model.Side(side), model.Span{From: from, To: from + len(sentences)}, spans[side].To, slots)
	}
	return nil
}
