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
	err := a.settle(e, &stamp, d, func(sh *sheet, _ []*item) []*item {
		for _, side := range a.sides() {
			sh.retype(a.Comparison, d, v, side)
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
	return a.settle(e, &stamp, a.Disputes[i], func(_ *sheet, present []*item) []*item { return present })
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
	// They have no word in common within a layer, so one sheet serves for all.
	var spans [2]model.Span
	for _, side := range a.sides() {
		spans[side] = whole(a.merged.Text(side))
	}
	sh := openSheet(a.merged, spans, a.slots, &a.ids)
	a.clear(sh, taken...)
	for _, d := range taken {
		present, _ := a.present(d)
		a.fill(sh, &stamp, d.items[d.By], present)
	}
	return len(taken), a.write(e, sh, spans)
}

// settle replaces what a dispute concerns by the items that choose returns.
func (a *Adjudication) settle(e *model.Edit, stamp *model.Stamp, d *Dispute, choose func(sh *sheet, present []*item) []*item) error {
	a.catchUp()
	present, _ := a.present(d)
	spans := a.spans(d)
	sh := openSheet(a.merged, spans, a.slots, &a.ids)
	chosen := choose(sh, present)
	a.clear(sh, d)
	a.fill(sh, stamp, chosen, present)
	if len(chosen) == 0 {
		refuse(sh, stamp, d)
	}
	return a.write(e, sh, spans)
}

// clear takes out all that the disputes concern, and the suggested markers of
// clauses that are about to change.
func (a *Adjudication) clear(sh *sheet, disputes ...*Dispute) {
	claimed, gone := map[claim]bool{}, map[*item]bool{}
	for _, d := range disputes {
		for _, claim := range d.claims {
			claimed[claim] = true
			if c := sh.cell(model.Side(claim.side), claim.slot); c != nil {
				gone[c.in[claim.layer]], c.in[claim.layer] = true, nil
			}
		}
	}
	for _, side := range a.sides() {
		for i := range sh.cells[side] {
			// A word that the adjudicator typed has no place in either version.
			if c := &sh.cells[side][i]; !a.known(side, c.slot) {
				for l, it := range c.in {
					if it != nil && gone[it] {
						c.in[l], c.stray = nil, true
					}
				}
			}
		}
	}
	sh.loose = slices.DeleteFunc(sh.loose, func(it *item) bool {
		for at := range it.claims {
			if claimed[at] || it.joint != nil && it.status.Suggested && claimed[claim{clauseLayer, at.side, at.slot}] {
				return !a.agreed[it.key()]
			}
		}
		return false
	})
}

// fill puts items in, confirmed and stamped. One that is present keeps its id.
func (a *Adjudication) fill(sh *sheet, stamp *model.Stamp, items, present []*item) {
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
			sh.put(&it)
		}
		for c := range sh.cellsOf(&it) {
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
func refuse(sh *sheet, stamp *model.Stamp, d *Dispute) {
	for _, claim := range d.claims {
		c, name := sh.cell(model.Side(claim.side), claim.slot), refusalNames[claim.layer]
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

func (a *Adjudication) write(e *model.Edit, sh *sheet, spans [2]model.Span) error {
	for side, sentences := range sh.build() {
		if spans[side].To == 0 {
			continue
		}
		if err := e.Replace(model.Side(side), spans[side], sentences); err != nil {
			return err
		}
		slots := make([]slot, len(sh.cells[side]))
		for i := range slots {
			slots[i] = sh.cells[side][i].slot
		}
		from := spans[side].From
		a.update(model.Side(side), model.Span{From: from, To: from + len(sentences)}, spans[side].To, slots)
	}
	return nil
}
