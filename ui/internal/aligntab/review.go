package aligntab

import (
	"fmt"
	"slices"

	"anaphora/internal/suggest"
	"anaphora/model"
	"anaphora/ui/internal/editor"
)

// Confirm confirms the selected sentence beads, with all that is in them at the
// present level, and goes on to the next.
func (t *Tab) Confirm() {
	t.sync()
	var sentences []int
	for _, u := range t.selection.units[t.editor.Side] {
		sentences = append(sentences, u.Sentence)
	}
	t.confirm(slices.Compact(sentences))
}

// ConfirmToHere does the same for everything from the start down to the cursor.
func (t *Tab) ConfirmToHere() {
	sentences := make([]int, t.editor.Cursor().Sentence+1)
	for i := range sentences {
		sentences[i] = i
	}
	t.confirm(sentences)
}

func (t *Tab) confirm(sentences []int) {
	pair, side := t.desk.Pair(), t.editor.Side
	if len(sentences) == 0 {
		sentences = []int{t.editor.Cursor().Sentence}
	}
	ids := homeIDs(pair, side, sentences)
	if len(ids) == 0 {
		t.desk.Refuse("This sentence is in no bead. Under Sentences, Space aligns it, X marks it as untranslated, and R suggests.")
		return
	}
	name := "Confirm " + t.noun()
	switch {
	case len(ids) > 1:
		name = fmt.Sprintf("Confirm %d sentence pairs", len(ids))
	case t.Level != model.SentenceLevel:
		name += "s"
	}
	rows := sentenceColumns(pair)
	next, more := rows.next(rows.around(side, slices.Max(sentences)).to, 1)
	if more && !next.has(side, next.from[side]) {
		side = side.Other()
	}
	ok := t.desk.Do(name, func(e *model.Edit) error {
		if err := t.confirmIn(e, ids); err != nil || !more || t.Level != model.ClauseLevel {
			return err
		}
		return t.prepare(e, side, next.from[side])
	})
	if ok && t.Level == model.ClauseLevel {
		t.editor.Tutor.Relearn(model.Source)
		t.editor.Tutor.Relearn(model.Target)
		t.editor.Tutor.RelearnBeads()
	}
	switch {
	case ok && more:
		t.jump(side, t.scope().units(side, next.from[side])[0])
	case ok:
		t.desk.Say("That was the last sentence pair. N finds what is not confirmed yet.")
	}
}

// homeIDs returns the beads of some sentences, and the null beads of the other
// text that lie between them.
func homeIDs(pair *model.Pair, side model.Side, sentences []int) []string {
	var ids []string
	seen := map[string]bool{"": true}
	first, last := pair.Text(side.Other()).Len(), 0
	for _, i := range sentences {
		if id := pair.Text(side).Sentence(i).Seat.Bead; !seen[id] {
			seen[id], ids = true, append(ids, id)
			for _, u := range pair.Bead(model.SentenceLevel, id).Units[side.Other()] {
				first, last = min(first, u.Sentence), max(last, u.Sentence)
			}
		}
	}
	if len(sentences) > 1 && sentences[0] == 0 {
		first = 0
	}
	for i := first; i < last && len(ids) > 1; i++ {
		if seat := pair.Text(side.Other()).Sentence(i).Seat; seat.Null && !seen[seat.Bead] {
			seen[seat.Bead], ids = true, append(ids, seat.Bead)
		}
	}
	return ids
}

func (t *Tab) confirmIn(e *model.Edit, homes []string) error {
	if err := e.ConfirmBeads(model.SentenceLevel, homes...); err != nil || t.Level == model.SentenceLevel {
		return err
	}
	for _, id := range homes {
		units := e.Pair().Bead(model.SentenceLevel, id).Units
		var ids []string
		for _, b := range e.Pair().BeadsIn(t.Level, units) {
			ids = append(ids, b.ID)
		}
		if err := e.ConfirmBeads(t.Level, ids...); err != nil {
			return err
		}
		for _, side := range sides {
			for _, u := range units[side] {
				if err := t.confirmGroups(e, side, u.Sentence); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (t *Tab) confirmGroups(e *model.Edit, side model.Side, i int) error {
	switch t.Level {
	case model.ClauseLevel:
		return e.ConfirmSentences(side, model.Span{From: i, To: i + 1})
	case model.PhraseLevel:
		return editor.ConfirmPhrases(e, side, i)
	}
	return nil
}

// prepare refreshes the suggestions of the sentence pair that is looked at next.
func (t *Tab) prepare(e *model.Edit, side model.Side, i int) error {
	for side, units := range home(e.Pair(), side, i) {
		for _, u := range units[:min(len(units), longestRun)] {
			if err := t.editor.Tutor.Prepare(e, model.Side(side), u.Sentence); err != nil {
				return err
			}
		}
	}
	return nil
}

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
	if len(ids) == 0 && sc.level <= model.ClauseLevel && (u.Index != loose || !sc.sentence(side, u.Sentence).Confirmed()) ||
		sc.level == model.SentenceLevel && sc.sentence(side, u.Sentence).NeedsReview() {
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
	start, own := rows.around(side, from.Sentence), sc.beadID(side, from)
	for r := start; ; {
		for _, s := range []model.Side{side, side.Other()} {
			for i := r.from[s]; i < r.to[s]; i++ {
				if sc.plain(sc.sentence(s, i), least) {
					continue
				}
				for _, u := range sc.units(s, i) {
					// In the row of the start, the other side is in view already.
					behind := r == start && !wrapped && (s != side || compareUnits(u, from) <= 0)
					if !behind && (s != side || u != from) && (own == "" || sc.beadID(s, u) != own) && sc.concern(s, u) >= least {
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

// The parts of a pair that an automatic alignment can cover.
const (
	Everything = "Everything that is unconfirmed"
	TheRest    = "From the cursor to the end"
	Selected   = "The selected sentences"
)

// Realign suggests beads in the background: for a selection of several
// sentences if there is one, and otherwise for everything.
func (t *Tab) Realign() {
	t.sync()
	extent := Everything
	if units := t.selection.units[t.editor.Side]; len(units) > 1 && units[0].Sentence != units[len(units)-1].Sentence {
		extent = Selected
	}
	t.Align(extent, "")
}

// Align suggests beads for an extent, by a method or with "" the level's best.
func (t *Tab) Align(extent, method string) {
	t.sync()
	pair, side := t.desk.Pair(), t.editor.Side
	options := suggest.AlignOptions{Level: t.Level, Method: method}
	rows, units := sentenceColumns(pair), t.selection.units[side]
	if len(units) == 0 {
		units = []model.Unit{t.cursorUnit(side)}
	}
	from, to := rows.around(side, units[0].Sentence).from, rows.around(side, units[len(units)-1].Sentence).to
	if held := t.selection.units[side.Other()]; t.selection.held && len(held) > 0 {
		from[side.Other()], to[side.Other()] = held[0].Sentence, held[len(held)-1].Sentence+1
	}
	if extent == TheRest {
		to = rows.length
	}
	if extent != Everything {
		options.Range = [2]model.Span{{From: from[0], To: to[0]}, {From: from[1], To: to[1]}}
	}
	t.editor.Tutor.Align(options)
}
