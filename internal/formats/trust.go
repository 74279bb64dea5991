package formats

import "anaphora/model"

// Trust says whether the beads and clauses in a file count as a person's work.
type Trust int

// The choices of Trust.
const (
	AsStated  Trust = iota // confirmed, unless the file says otherwise
	Confirmed              // confirmed, whatever the file says
	Suggested
)

// apply sets the status of all beads and clauses. A text that comes alone
// loses its beads, which lead nowhere.
func (t Trust) apply(sentences []*model.Sentence, alone bool) {
	set := func(status *model.Status) {
		if t != AsStated && status.Suggested != (t == Suggested) {
			*status = model.Status{Suggested: t == Suggested}
		}
	}
	eachSeat(sentences, func(seat *model.Seat) {
		if set(&seat.Status); alone {
			*seat = model.Seat{}
		}
	})
	for _, s := range sentences {
		for _, groups := range [][]model.Group{s.Clauses, s.Phrases} {
			for i := range groups {
				set(&groups[i].Status)
			}
		}
		for i := range s.Markers {
			set(&s.Markers[i].Status)
		}
	}
}

// eachSeat visits the seats that are taken, and returns their number.
func eachSeat(sentences []*model.Sentence, do func(*model.Seat)) (n int) {
	visit := func(seat *model.Seat) {
		if seat.Bead != "" {
			n++
			do(seat)
		}
	}
	for _, s := range sentences {
		visit(&s.Seat)
		for _, groups := range [][]model.Group{s.Clauses, s.Phrases} {
			for i := range groups {
				visit(&groups[i].Seat)
			}
		}
		for i := range s.Links {
			visit(&s.Links[i].Seat)
		}
	}
	return n
}
