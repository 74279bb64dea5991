package model

import (
	"cmp"
	"slices"
)

// An index has one table for the bead ids of each level, and this one for the
// clause ids that markers name outside their own sentence.
const farClauses = int(levels)

// index finds the sentences that mention an id. It refers to them by slot, which
// a sentence keeps when others are inserted before it.
type index struct {
	tables   [farClauses + 1]map[string][]slot
	slots    [2][]slot // by position
	position []int32   // by slot
	side     []uint8   // by slot
	ids      [2]counters
}

type slot int32

// spot is a sentence of a pair.
type spot struct {
	side     Side
	sentence int
}

func compareSpots(a, b spot) int {
	return cmp.Or(cmp.Compare(a.side, b.side), cmp.Compare(a.sentence, b.sentence))
}

func (p *Pair) index() *index {
	p.indexed.Do(func() {
		p.lookup = &index{}
		for table := range p.lookup.tables {
			size := 0
			if table < farClauses {
				size = p.texts[Source].progress.Aligned[table]
			}
			p.lookup.tables[table] = make(map[string][]slot, size)
		}
		for _, side := range p.Sides() {
			p.lookup.splice(side, 0, nil, p.texts[side].sentences)
		}
	})
	return p.lookup
}

func (x *index) splice(side Side, at int, old, fresh []*Sentence) {
	for _, s := range fresh {
		x.ids[side].observe(s)
	}
	if len(old) == len(fresh) {
		for i := range old {
			x.update(x.slots[side][at+i], old[i], fresh[i])
		}
		return
	}
	for i, s := range old {
		x.update(x.slots[side][at+i], s, nil)
	}
	added := make([]slot, len(fresh))
	for i, s := range fresh {
		added[i] = slot(len(x.position))
		x.position, x.side = append(x.position, 0), append(x.side, uint8(side))
		x.update(added[i], nil, s)
	}
	x.slots[side] = slices.Replace(x.slots[side], at, at+len(old), added...)
	for i, k := range x.slots[side][at:] {
		x.position[k] = int32(at + i)
	}
}

func (x *index) update(k slot, old, fresh *Sentence) {
	var oldRoom, freshRoom [16]string
	for table, holders := range x.tables {
		before, after := mentions(oldRoom[:0], old, table), mentions(freshRoom[:0], fresh, table)
		if slices.Equal(before, after) {
			continue
		}
		for _, id := range before {
			if rest := slices.DeleteFunc(holders[id], func(h slot) bool { return h == k }); len(rest) > 0 {
				holders[id] = rest
			} else {
				delete(holders, id)
			}
		}
		for _, id := range after {
			// A sentence's mentions go in together, so a repeat can only be last.
			if list := holders[id]; len(list) == 0 || list[len(list)-1] != k {
				holders[id] = append(list, k)
			}
		}
	}
}

// mentions appends the ids under which s stands in a table.
func mentions(ids []string, s *Sentence, table int) []string {
	switch {
	case s == nil:
	case table == farClauses:
		for _, m := range s.Markers {
			if s.ClauseByID(m.Other) < 0 {
				ids = append(ids, m.Other)
			}
		}
	default:
		for _, seat := range s.seats(Level(table)) {
			if seat.Bead != "" {
				ids = append(ids, seat.Bead)
			}
		}
	}
	return ids
}

// find returns the sentences that mention id, source first, in text order.
func (x *index) find(table int, id string) []spot {
	holders := x.tables[table][id]
	spots := make([]spot, len(holders))
	for i, k := range holders {
		spots[i] = spot{Side(x.side[k]), int(x.position[k])}
	}
	slices.SortFunc(spots, compareSpots)
	return spots
}

func (x *index) onSide(table int, id string, side Side) bool {
	return slices.ContainsFunc(x.tables[table][id], func(k slot) bool { return Side(x.side[k]) == side })
}

// newBead returns a bead id that neither text uses.
func (x *index) newBead(level Level) string {
	counter := &x.ids[Source].beads[level]
	*counter = max(*counter, x.ids[Target].beads[level])
	return beadPrefixes[level] + next(counter)
}
