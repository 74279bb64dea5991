package aligntab

import (
	"fmt"

	"anaphora/internal/suggest"
	"anaphora/model"
)

// How much a unit needs a look.
const (
	settled = iota
	unconfirmed
	doubtful
)

// concern rates a unit. A word or phrase with no link is no cause for doubt,
// since many have no translation.
func (sc scope) concern(side model.Side, u model.Unit) int {
	ids := sc.beadIDs(side, u)
	worst := settled
	if len(ids) == 0 && sc.level <= model.ClauseLevel && (u.Index != loose || !sc.sentence(side, u.Sentence).Confirmed()) {
		return doubtful
	}
	for _, id := range ids {
		switch b := sc.pair.Bead(sc.level, id); {
		case b.Broken || b.Suggested && b.Confidence < suggest.Doubtful:
			return doubtful
		case b.Suggested:
			worst = unconfirmed
		}
	}
	return worst
}

// NextDoubtful goes to the next bead that the aligner was unsure of, or unit that
// is in none. When there are no more, it goes to the next unconfirmed bead.
func (t *Tab) NextDoubtful() {
	t.sync()
	sc := t.scope()
	for _, least := range []int{doubtful, unconfirmed} {
		side, u, wrapped, found := sc.search(t.editor.Side, t.cursorUnit(t.editor.Side), least)
		if !found {
			continue
		}
		t.jump(side, u)
		if least == unconfirmed {
			t.desk.Say("No other bead is in doubt. This is the next unconfirmed one; Shift+Enter confirms all down to the cursor.")
		} else if wrapped {
			t.desk.Say("No doubt below, so the search went on from the top.")
		}
		return
	}
	if sc.concern(t.editor.Side, t.cursorUnit(t.editor.Side)) != settled {
		t.desk.Say("This is the only one left to confirm.")
		return
	}
	t.desk.Say(fmt.Sprintf("No %s is left to confirm.", t.noun()))
}

// search walks the rows once round from a unit, for another bead or unit of at
// least that concern. It prefers the side it started on.
func (sc scope) search(side model.Side, from model.Unit, least int) (_ model.Side, _ model.Unit, wrapped, found bool) {
	rows := sentenceColumns(sc.pair)
	start := rows.around(side, from.Sentence)
	seen := map[string]bool{sc.beadID(side, from): true} // beads that are of no concern, or are the start
	worthy := func(s model.Side, u model.Unit) bool {
		id := sc.beadID(s, u)
		if sc.level == model.SentenceLevel && sc.sentence(s, u.Sentence).NeedsReview() {
			return true
		}
		if id != "" && seen[id] && sc.level != model.WordLevel {
			return false
		}
		seen[id] = true
		return sc.concern(s, u) >= least
	}
	for r := start; ; {
		for _, s := range []model.Side{side, side.Other()} {
			for i := r.from[s]; i < r.to[s]; i++ {
				if sc.plain(sc.sentence(s, i), least) {
					continue
				}
				for _, u := range sc.units(s, i) {
					// In the row of the start, the other side is in view already.
					behind := r == start && !wrapped && (s != side || compareUnits(u, from) <= 0)
					if !behind && (s != side || u != from) && worthy(s, u) {
						return s, u, wrapped, true
					}
				}
			}
		}
		if wrapped && r.to[side] > from.Sentence {
			return side, from, wrapped, false
		}
		next, more := rows.next(r.to, 1)
		if !more {
			next, _ = rows.next([2]int{}, 1)
			wrapped = true
		}
		r = next
	}
}

// plain reports, without looking at any bead, that a sentence is of no concern.
func (sc scope) plain(s *model.Sentence, least int) bool {
	worst := doubt(s, sc.level)
	return !s.NeedsReview() && (worst == confirmed || least == doubtful && worst >= 0 && worst <= 1-suggest.Doubtful)
}

// The results of doubt that are not a degree of it.
const (
	confirmed = -1
	unaligned = -2
)

// doubt returns 1 less the lowest confidence among a sentence's suggested beads.
func doubt(s *model.Sentence, level model.Level) float32 {
	worst := float32(confirmed)
	missing := false
	note := func(seat model.Seat) {
		if missing = missing || seat.Bead == "" && level != model.PhraseLevel; seat.Suggested {
			worst = max(worst, 1-seat.Confidence)
		}
	}
	switch level {
	case model.SentenceLevel:
		note(s.Seat)
	case model.WordLevel:
		missing = len(s.Links) == 0
		for _, link := range s.Links {
			note(link.Seat)
		}
	default:
		missing = len(s.Groups(level)) == 0
		for _, g := range s.Groups(level) {
			note(g.Seat)
		}
	}
	if missing {
		return unaligned
	}
	return worst
}
