package model

import (
	"errors"
	"fmt"
	"slices"
)

// MakeBead makes a confirmed bead of the units, taking them out of their old
// beads; an old bead that loses a side goes. With one side empty, it is a null
// bead. Below the sentence level, the units must lie in one sentence bead.
//
// At the word level it links each source word with each target word, or gives
// each word a null link, and other links of two-sided words stay.
func (e *Edit) MakeBead(level Level, units [2][]Unit) error {
	units, err := e.checkBead(level, units)
	if err != nil {
		return err
	}
	if level == WordLevel {
		return e.link(units)
	}
	id := e.heirBead(level, units)
	for side, list := range units {
		for _, u := range list {
			d := e.open(Side(side), u.Sentence)
			if seat := d.seat(level, u.Index); seat.Bead != id || seat.Null != oneSided(units) {
				// Suggested for the moment, so that confirming stamps it.
				*seat = Seat{Bead: id, Status: Status{Suggested: true}, Null: oneSided(units)}
			}
		}
	}
	e.flush()
	return e.ConfirmBeads(level, id)
}

func oneSided(units [2][]Unit) bool { return len(units[Source]) == 0 || len(units[Target]) == 0 }

// checkBead returns the units in order, if they can be a bead.
func (e *Edit) checkBead(level Level, units [2][]Unit) ([2][]Unit, error) {
	if err := e.checkSide(Target); err != nil {
		return units, err
	}
	if len(units[Source])+len(units[Target]) == 0 {
		return units, errors.New("select what belongs together first")
	}
	home := ""
	for side := range units {
		units[side] = slices.Clone(units[side])
		slices.SortFunc(units[side], compareUnits)
		units[side] = slices.Compact(units[side])
		for _, u := range units[side] {
			s, err := e.checkUnit(level, Side(side), u)
			switch {
			case err != nil:
				return units, err
			case level == SentenceLevel:
			case level == WordLevel && s.Words[u.Index].Empty():
				return units, errors.New("an empty word cannot be linked")
			case s.Seat.Bead == "":
				return units, fmt.Errorf("align sentence %d before its %ss", u.Sentence+1, level)
			case home != "" && s.Seat.Bead != home:
				return units, fmt.Errorf("a %s must lie inside one sentence bead", beadNoun(level))
			}
			home = s.Seat.Bead
		}
	}
	return units, nil
}

// heirBead returns the id of an old bead that lies wholly among the units, so
// that a file changes little, or else a new one.
func (e *Edit) heirBead(level Level, units [2][]Unit) string {
	tried := map[string]bool{"": true}
	for side, list := range units {
		for _, u := range list {
			id := e.pair.sentence(Side(side), u.Sentence).seat(level, u.Index).Bead
			if tried[id] {
				continue
			}
			tried[id] = true
			if old := e.pair.Bead(level, id).Units; within(old[Source], units[Source]) && within(old[Target], units[Target]) {
				return id
			}
		}
	}
	return e.pair.index().newBead(level)
}

func within(some, sorted []Unit) bool {
	return !slices.ContainsFunc(some, func(u Unit) bool {
		_, found := slices.BinarySearchFunc(sorted, u, compareUnits)
		return !found
	})
}

func (e *Edit) link(units [2][]Unit) error {
	var links [][2][]Unit
	for side, list := range units {
		for _, u := range list {
			// A null link and a link to a word rule each other out.
			d := e.open(Side(side), u.Sentence)
			d.Links = slices.DeleteFunc(d.Links, func(l Link) bool { return l.Word == u.Index && l.Seat.Null != oneSided(units) })
			if oneSided(units) {
				var null [2][]Unit
				null[side] = []Unit{u}
				links = append(links, null)
			}
		}
	}
	e.flush()
	for _, a := range units[Source] {
		for _, b := range units[Target] {
			links = append(links, [2][]Unit{{a}, {b}})
		}
	}
	ids := make([]string, len(links))
	for k, link := range links {
		if ids[k] = e.pair.findBead(WordLevel, link); ids[k] == "" {
			ids[k] = e.pair.index().newBead(WordLevel)
			e.seatUnits(WordLevel, Bead{ID: ids[k], Units: link, Status: Status{Suggested: true}})
		}
	}
	e.flush()
	return e.ConfirmBeads(WordLevel, ids...)
}

// seatUnits writes a bead into the drafts of its units.
func (e *Edit) seatUnits(level Level, b Bead) {
	seat := Seat{Bead: b.ID, Status: b.Status, Null: oneSided(b.Units)}
	for side, list := range b.Units {
		for _, u := range list {
			if d := e.open(Side(side), u.Sentence); level == WordLevel {
				d.Links = append(d.Links, Link{Word: u.Index, Seat: seat, Fuzzy: b.Fuzzy && !seat.Null})
			} else {
				*d.seat(level, u.Index) = seat
			}
		}
	}
}

// findBead returns the id of the bead that has exactly these units, or "".
func (p *Pair) findBead(level Level, units [2][]Unit) string {
	side := Source
	if len(units[Source]) == 0 {
		side = Target
	}
	first := units[side][0]
	for index, seat := range p.sentence(side, first.Sentence).seats(level) {
		if index != first.Index || seat.Bead == "" {
			continue
		}
		if old := p.Bead(level, seat.Bead).Units; slices.Equal(old[Source], units[Source]) && slices.Equal(old[Target], units[Target]) {
			return seat.Bead
		}
	}
	return ""
}

// SetFuzzy makes a word link fuzzy or sure, and confirms it.
func (e *Edit) SetFuzzy(id string, fuzzy bool) error {
	if !e.pair.Bead(WordLevel, id).TwoSided() {
		return errors.New("only a link between two words can be fuzzy")
	}
	for _, at := range e.pair.index().find(int(WordLevel), id) {
		d := e.open(at.side, at.sentence)
		for k := range d.Links {
			if l := &d.Links[k]; l.Seat.Bead == id && l.Fuzzy != fuzzy {
				l.Fuzzy, l.Seat.Suggested = fuzzy, true
			}
		}
	}
	e.flush()
	return e.ConfirmBeads(WordLevel, id)
}

// Dissolve removes beads, and they are not suggested again. Confirmed beads
// inside a sentence bead stay, as problems, until it is made again.
func (e *Edit) Dissolve(level Level, ids ...string) error {
	for _, id := range ids {
		b := e.pair.Bead(level, id)
		if b.ID == "" {
			return fmt.Errorf("there is no %s %q", beadNoun(level), id)
		}
		refusal := e.pair.refusal(level, b.Units)
		for side, list := range b.Units {
			if len(list) > 0 {
				d := e.open(Side(side), list[0].Sentence)
				d.decline(d.nearestReal(d.carrier(level, list[0].Index)), refusal)
			}
		}
		e.eachSeat(level, id, func(_ *draft, _ int, seat *Seat) { *seat = Seat{} })
	}
	e.flush()
	return nil
}

// nearestReal returns word, or if it is empty and so may go, a real neighbour.
func (s *Sentence) nearestReal(word int) int {
	if after := s.nextReal(word - 1); after < len(s.Words) {
		return after
	}
	for word > 0 && s.Words[word].Empty() {
		word--
	}
	return word
}
