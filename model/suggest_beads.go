package model

import "slices"

// SuggestBeads applies an aligner's result, made on the snapshot base. It
// clears the level's suggested beads that have a unit in the spans (a Span for
// each Side), then adds beads, of which it reads Units, Status and Fuzzy. It
// passes over a bead that a person declined, that would move a pinned unit or
// break a rule, or whose text was edited after base was taken, and returns how
// many it passed over for that last reason. A bead that was there keeps its id.
func (e *Edit) SuggestBeads(base *Pair, level Level, spans [2]Span, beads []Bead) (stale int, err error) {
	if err := e.checkSide(Target); err != nil {
		return 0, err
	}
	now := [2]func(int) int{e.locate(base, Source, level), e.locate(base, Target, level)}
	pinned := map[string]bool{}
	isPinned := func(id string) bool {
		is, known := pinned[id]
		if !known {
			is = e.pair.Bead(level, id).Pinned
			pinned[id] = is
		}
		return is
	}
	cleared := map[string]bool{"": true}
	vacate := func(id string) {
		if !cleared[id] && !isPinned(id) {
			cleared[id] = true
			e.eachSeat(level, id, func(_ *draft, _ int, seat *Seat) { *seat = Seat{} })
		}
	}
	for side, span := range spans {
		for i := max(span.From, 0); i < min(span.To, base.texts[side].Len()); i++ {
			if at := now[side](i); at >= 0 {
				for _, seat := range e.pair.sentence(Side(side), at).seats(level) {
					vacate(seat.Bead)
				}
			}
		}
	}
	for _, b := range beads {
		moved, ok := relocate(b.Units, now)
		if !ok {
			stale++
			continue
		}
		units, err := e.checkBead(level, moved)
		if err != nil || !e.vacant(level, units, isPinned) || e.pair.Declined(level, units) {
			continue
		}
		b.Units, b.ID, b.Suggested = units, e.pair.findBead(level, units), true
		if b.ID == "" {
			b.ID = e.pair.index().newBead(level)
		}
		vacate(b.ID)
		for side, list := range units {
			for _, u := range list {
				if level != WordLevel {
					vacate(e.pair.sentence(Side(side), u.Sentence).seat(level, u.Index).Bead)
				}
			}
		}
		cleared[b.ID] = true
		e.seatUnits(level, b)
	}
	e.flush()
	return stale, nil
}

// vacant reports whether no unit is in a pinned bead. A word that a person has
// linked counts as decided, so it gets no further links.
func (e *Edit) vacant(level Level, units [2][]Unit, isPinned func(id string) bool) bool {
	for side, list := range units {
		for _, u := range list {
			for index, seat := range e.pair.sentence(Side(side), u.Sentence).seats(level) {
				if index == u.Index && seat.Bead != "" && isPinned(seat.Bead) {
					return false
				}
			}
		}
	}
	return true
}

func relocate(units [2][]Unit, now [2]func(int) int) (moved [2][]Unit, ok bool) {
	for side, list := range units {
		moved[side] = slices.Clone(list)
		for k, u := range list {
			if moved[side][k].Sentence = now[side](u.Sentence); moved[side][k].Sentence < 0 {
				return moved, false
			}
		}
	}
	return moved, true
}

// locate returns a function from a sentence's position in base to its position
// now, or to -1 if it is gone or its units at that level have changed.
func (e *Edit) locate(base *Pair, side Side, level Level) func(int) int {
	then, now := base.texts[side].sentences, e.pair.texts[side].sentences
	var byID map[string]int
	return func(i int) int {
		if i < 0 || i >= len(then) {
			return -1
		}
		at := i
		if i >= len(now) || now[i].ID != then[i].ID {
			if byID == nil {
				byID = make(map[string]int, len(now))
				for k, s := range now {
					byID[s.ID] = k
				}
			}
			var found bool
			if at, found = byID[then[i].ID]; !found {
				return -1
			}
		}
		if then[i] != now[at] && !sameUnits(then[i], now[at], level) {
			return -1
		}
		return at
	}
}

func sameUnits(a, b *Sentence, level Level) bool {
	if level == SentenceLevel {
		return a.Text() == b.Text()
	}
	return slices.EqualFunc(a.Words, b.Words, func(v, w Word) bool { return v.Form == w.Form }) &&
		slices.EqualFunc(a.Groups(level), b.Groups(level), func(g, h Group) bool { return slices.Equal(g.Words, h.Words) })
}

// ClearSuggestions removes every suggested clause, phrase, compound, marker and
// bead. Sentence ends stay, since a text has to end its sentences somewhere.
func (e *Edit) ClearSuggestions() {
	for _, side := range e.pair.Sides() {
		for i, s := range e.pair.texts[side].sentences {
			d := e.open(side, i)
			for level := range levels {
				for _, seat := range d.seats(level) {
					if seat.Suggested && !e.pair.Bead(level, seat.Bead).Pinned {
						*seat = Seat{}
					}
				}
			}
			d.dropSuggested(ClauseLevel, e.firm(ClauseLevel, side, s))
			d.dropSuggested(PhraseLevel, e.firm(PhraseLevel, side, s))
		}
	}
	e.flush()
}
