package model

import "fmt"

// ConfirmSentences confirms the ends, clauses, compounds and markers of a span,
// and takes off its review marks. A sentence that is not split becomes one clause;
// in one that is, words in no clause stay so.
func (e *Edit) ConfirmSentences(side Side, span Span) error {
	if err := e.checkSpan(side, span); err != nil {
		return err
	}
	for i := span.From; i < span.To; i++ {
		if s := e.pair.sentence(side, i); s.Confirmed() && !s.NeedsReview() {
			continue
		}
		d := e.open(side, i)
		if len(d.Clauses) == 0 {
			d.Clauses = []Group{{Words: d.Real(), Status: Status{Suggested: true}}}
			for _, w := range d.Clauses[0].Words {
				d.undecline(w, unitKeys[ClauseLevel])
			}
		}
		for g := range d.Clauses {
			e.confirmGroup(d, ClauseLevel, g)
		}
		for _, w := range d.undecided() {
			d.decline(w, unitKeys[ClauseLevel])
		}
		for g := range d.Compounds {
			e.confirm(d, &d.Compounds[g].Status, d.Compounds[g].Words...)
		}
		for m := range d.Markers {
			e.confirm(d, &d.Markers[m].Status, d.Markers[m].Words...)
		}
		e.reviewed(d)
	}
	e.flush()
	return nil
}

// ConfirmBeads confirms beads with all that they rest on: their units and their
// sentence beads. Confirming a sentence bead takes off its review marks.
func (e *Edit) ConfirmBeads(level Level, ids ...string) error {
	var homes []string
	for _, id := range ids {
		if len(e.pair.index().tables[level][id]) == 0 {
			return fmt.Errorf("there is no %s %q", beadNoun(level), id)
		}
		e.eachSeat(level, id, func(d *draft, index int, seat *Seat) {
			e.confirmSeat(d, level, index, seat)
			switch home := d.Seat.Bead; {
			case level == SentenceLevel:
				e.reviewed(d)
			case home != "" && (len(homes) == 0 || homes[len(homes)-1] != home):
				homes = append(homes, home)
			}
		})
	}
	for _, id := range homes {
		e.eachSeat(SentenceLevel, id, func(d *draft, index int, seat *Seat) { e.confirmSeat(d, SentenceLevel, index, seat) })
	}
	e.flush()
	return nil
}

func (e *Edit) confirmSeat(d *draft, level Level, index int, seat *Seat) {
	if seat.Suggested && e.stamp != nil {
		d.word(d.carrier(level, index)).Aligned = e.stamp
	}
	seat.Status = Status{}
	if d.groups(level) != nil {
		e.confirmGroup(d, level, index)
	}
	e.confirm(d, &d.End, len(d.Words)-1)
}

func (e *Edit) confirmGroup(d *draft, level Level, g int) {
	group := &d.Groups(level)[g]
	e.confirm(d, &group.Status, group.Words...)
	e.confirm(d, &d.End, len(d.Words)-1)
}

// confirm leaves the stamps of what was confirmed already to those who did it.
func (e *Edit) confirm(d *draft, status *Status, words ...int) {
	if status.Suggested {
		*status = Status{}
		e.sign(d, words...)
	}
}

func (e *Edit) reviewed(d *draft) {
	for i := range d.Words {
		if d.Words[i].Review {
			d.word(i).Review = false
			e.sign(d, i)
		}
	}
}
