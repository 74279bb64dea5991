package editor

import (
	"fmt"

	"anaphora/model"
)

// Confirm confirms the sentence or the selected ones, and goes on to the next,
// which gets fresh suggestions from all that has been learned.
func (ed *Editor) Confirm() { ed.confirm(ed.Cursor().Span()) }

// ConfirmToHere confirms every sentence from the first down to the cursor.
func (ed *Editor) ConfirmToHere() { ed.confirm(model.Span{To: ed.Cursor().Span().To}) }

func (ed *Editor) confirm(span model.Span) {
	side, name := ed.Side, "Confirm sentence"
	if n := span.To - span.From; n > 1 {
		name = fmt.Sprintf("Confirm %d sentences", n)
	}
	last := span.To == ed.text().Len()
	ok := ed.desk.Do(name, func(e *model.Edit) error {
		if ed.Level == model.PhraseLevel {
			return confirmPhrases(e, side, span)
		}
		if err := e.ConfirmSentences(side, span); err != nil || last {
			return err
		}
		return ed.Tutor.Prepare(e, side, span.To)
	})
	if !ok {
		return
	}
	ed.Tutor.Relearn(side)
	if ed.Put(side, Spot{span.To, 0}); last {
		ed.desk.Say("That was the last sentence. N finds any that are not confirmed yet.")
	}
}

func confirmPhrases(e *model.Edit, side model.Side, span model.Span) error {
	for i := span.From; i < span.To; i++ {
		if err := ConfirmPhrases(e, side, i); err != nil {
			return err
		}
	}
	return nil
}

// ConfirmPhrases confirms the phrases of a sentence as they stand.
func ConfirmPhrases(e *model.Edit, side model.Side, i int) error {
	for g, phrase := range e.Pair().Text(side).Sentence(i).Phrases {
		if !phrase.Status.Suggested {
			continue
		}
		if err := e.ExtendGroup(model.PhraseLevel, side, model.Unit{Sentence: i, Index: g}, phrase.Words); err != nil {
			return err
		}
	}
	return nil
}

// NextUnconfirmed goes to the next sentence that needs a look, starting again
// from the top if there is none below.
func (ed *Editor) NextUnconfirmed() {
	text, from := ed.text(), ed.Cursor().Sentence
	for step := 1; step <= text.Len(); step++ {
		i := (from + step) % text.Len()
		if s := text.Sentence(i); !s.Confirmed() || s.NeedsReview() {
			if ed.Put(ed.Side, Spot{i, 0}); i <= from {
				ed.desk.Say("Nothing unconfirmed below, so the search went on from the top.")
			}
			return
		}
	}
	ed.desk.Say("Every sentence of this text is confirmed.")
}

// Suggest suggests clauses and markers for the sentence or the selected ones.
func (ed *Editor) Suggest() {
	span := ed.Cursor().Span()
	if ed.Level == model.PhraseLevel {
		ed.desk.Refuse("Phrases are suggested with their translations: press R in the Align tab, under Phrases.")
		return
	}
	if span.To-span.From > 1 {
		ed.Tutor.Split(ed.Side, span)
		return
	}
	before := ed.desk.Pair().Revision()
	ok := ed.desk.Do("Suggest clauses", func(e *model.Edit) error { return ed.Tutor.suggest(e, ed.Side, span.From) })
	if ok && ed.desk.Pair().Revision() == before {
		ed.desk.Say("Nothing new to suggest for this sentence. Shift+R suggests for the whole text.")
	}
}

// SuggestAll suggests clauses and markers for the whole text, in the background.
func (ed *Editor) SuggestAll() { ed.Tutor.Split(ed.Side, model.Span{To: ed.text().Len()}) }
