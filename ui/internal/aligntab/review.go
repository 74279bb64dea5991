package aligntab

import (
	"fmt"
	"slices"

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
