package model

import "slices"

// settle ends a step. It follows what the edit did to beads and markers that
// reach into other sentences, so that no single edit has to.
func (e *Edit) settle() {
	e.flush()
	e.settleMarkers()
	if e.pair.texts[Target] == nil {
		return // the beads' other sides are out of sight
	}
	for level := range levels {
		ids, past := e.touchedBeads(level)
		for _, id := range ids {
			e.settleBead(level, id, past[id])
		}
		e.flush()
	}
}

// beadPast is what the replaced sentences tell of a bead.
type beadPast struct {
	had   [2]bool // it had a unit on that side
	moved bool    // one of its sentences changed sentence bead
}

func (e *Edit) touchedBeads(level Level) ([]string, map[string]beadPast) {
	var ids, room []string
	past := map[string]beadPast{}
	for _, c := range e.change.splices {
		moved := len(c.old) == 1 && len(c.fresh) == 1 && c.old[0].Seat.Bead != c.fresh[0].Seat.Bead
		for k, s := range slices.Concat(c.old, c.fresh) {
			room = mentions(room[:0], s, int(level))
			for _, id := range room {
				p, seen := past[id]
				if !seen {
					ids = append(ids, id)
				}
				p.had[c.side] = p.had[c.side] || k < len(c.old)
				p.moved = p.moved || moved
				past[id] = p
			}
		}
	}
	return ids, past
}

func (e *Edit) settleBead(level Level, id string, past beadPast) {
	b, f := e.pair.inspect(level, id)
	emptySide := Source
	if len(b.Units[Source]) > 0 {
		emptySide = Target
	}
	switch {
	case f.lonely && past.had[emptySide]:
		e.eachSeat(level, id, func(_ *draft, _ int, seat *Seat) { *seat = Seat{} })
		if b.Pinned {
			e.notes.add(beadNoun(level), "removed")
		}
		return
	case f.stray && !b.Pinned:
		e.eachSeat(level, id, func(_ *draft, _ int, seat *Seat) { *seat = Seat{} })
		return
	case f.stray && past.moved:
		e.notes.add(beadNoun(level), "now outside a sentence bead (see Problems)")
	}
	if f.falseNull {
		e.eachSeat(level, id, func(_ *draft, _ int, seat *Seat) { seat.Null = false })
	}
}

// eachSeat opens the sentences of a bead and visits its seats.
func (e *Edit) eachSeat(level Level, id string, do func(d *draft, index int, seat *Seat)) {
	for _, at := range e.pair.index().find(int(level), id) {
		d := e.open(at.side, at.sentence)
		d.eachSeatIn(level, id, func(index int, seat *Seat) { do(d, index, seat) })
	}
}

// clauseRef names a clause; the two texts may use the same ids.
type clauseRef struct {
	side Side
	id   string
}

// settleMarkers redirects or removes the markers that name a clause which is gone.
func (e *Edit) settleMarkers() {
	x := e.pair.index()
	if len(x.tables[farClauses]) == 0 {
		return
	}
	var named []clauseRef
	balance := map[clauseRef]int{}
	for _, c := range e.survivors {
		balance[c] += 2
	}
	count := func(side Side, sentences []*Sentence, sign int) {
		for _, s := range sentences {
			for _, g := range s.Clauses {
				if c := (clauseRef{side, g.ID}); x.onSide(farClauses, g.ID, side) {
					named, balance[c] = append(named, c), balance[c]+sign
				}
			}
		}
	}
	for _, c := range e.change.splices {
		count(c.side, c.old, -1)
		count(c.side, c.fresh, 1)
	}
	for _, c := range named {
		// A clause made and removed within the step has balance 0, as has one that stayed.
		if balance[c] > 0 || balance[c] == 0 && e.stillHolds(c.side, c.id) {
			continue
		}
		balance[c] = 1
		for _, at := range x.find(farClauses, c.id) {
			if at.side == c.side {
				e.redirect(e.open(at.side, at.sentence), c.id, e.heirOf(c.side, c.id))
			}
		}
	}
	e.flush()
}

// stillHolds reports whether the last splice to mention a clause left it there.
func (e *Edit) stillHolds(side Side, id string) bool {
	holds := func(s *Sentence) bool { return s.ClauseByID(id) >= 0 }
	for _, c := range slices.Backward(e.change.splices) {
		if c.side == side && (slices.ContainsFunc(c.fresh, holds) || slices.ContainsFunc(c.old, holds)) {
			return slices.ContainsFunc(c.fresh, holds)
		}
	}
	return false
}

// heirOf returns the living clause that took over a merged one, or "".
func (e *Edit) heirOf(side Side, id string) string {
	for range len(e.heirs[side]) {
		if id = e.heirs[side][id]; id == "" || e.stillHolds(side, id) {
			return id
		}
	}
	return ""
}

// redirect makes the markers that name clause old name heir. With no heir, or
// where a marker would link its clause to itself, it goes.
func (e *Edit) redirect(d *draft, old, heir string) {
	for i := range d.Markers {
		m := &d.Markers[i]
		if m.Other != old || len(m.Words) == 0 {
			continue
		}
		m.Other = heir
		if own := d.GroupOf(ClauseLevel, m.Words[0]); heir == "" || own >= 0 && d.Clauses[own].ID == heir {
			e.lost("marker", m.Status)
			m.Words = nil
		}
	}
}
