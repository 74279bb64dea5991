package revise

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"anaphora/internal/segment"
	"anaphora/model"
)

// Retype gives a sentence a new text, and changes only the words that differ.
// It stays one sentence. A blank text deletes it.
func Retype(e *model.Edit, side model.Side, i int, text string) error {
	s, err := sentenceAt(e.Pair(), side, i)
	if err != nil {
		return err
	}
	if !utf8.ValidString(text) {
		return fmt.Errorf("the new text of sentence %d is not valid UTF-8", i+1)
	}
	typed := segment.Words(text)
	if old := realWords(s); len(typed) > 0 && len(old) > 0 {
		typed[len(typed)-1].NoSpace = old[len(old)-1].NoSpace
	}
	return newPlan(s, typed).apply(e, side, i, false)
}

// apply carries a plan out on sentence i. A revision marks what changed for
// review, and brings its own paragraph ends.
func (p plan) apply(e *model.Edit, side model.Side, i int, revision bool) error {
	// Undo keeps a copy of the sentence for each step.
	const mostCopiedWords = 2_000_000
	if len(p.steps)*max(len(p.old), len(p.fresh)) > mostCopiedWords {
		return fmt.Errorf("sentence %d is too long for %d changes at once: mark sentence ends in it first", i+1, len(p.steps))
	}
	for _, step := range slices.Backward(p.steps) {
		if err := p.take(e, side, i, step); err != nil {
			return fmt.Errorf("sentence %d: %w", i+1, err)
		}
	}
	if len(p.fresh) == 0 {
		return nil
	}
	return amend(e, side, i, func(s *model.Sentence) {
		text := s.Real()
		for k, at := range text {
			s.Words[at].NoSpace = p.fresh[k].NoSpace
			if revision {
				s.Words[at].ParagraphEnd = p.fresh[k].ParagraphEnd
			}
		}
		for _, step := range p.steps {
			// Deleted words leave the mark on their neighbour.
			for k := min(step.bFrom, len(text)-1); revision && k < min(max(step.bTo, step.bFrom+1), len(text)); k++ {
				s.Words[text[k]].Review = true
			}
		}
	})
}

// take makes one step. It counts in real words, because empty ones may go at any step.
func (p plan) take(e *model.Edit, side model.Side, i int, step stretch) error {
	s := e.Pair().Text(side).Sentence(i)
	text := s.Real()
	old, words := p.old[step.aFrom:step.aTo], slices.Clone(p.fresh[step.bFrom:step.bTo])
	switch {
	case len(old) == 1 && len(words) == 1:
		keepLemma(&words[0], old[0])
		fallthrough
	case len(old) > 0:
		return e.ReplaceWords(side, i, text[step.aFrom], text[step.aTo-1]+1, words)
	case len(text) == 0:
		return e.ReplaceWords(side, i, len(s.Words), len(s.Words), words)
	case step.aFrom == 0 || step.aFrom < len(text) && closesClause(p.fresh[:step.bFrom]) && !closesClause(words):
		return insertBefore(e, Place{side, i, text[step.aFrom]}, words)
	}
	at := text[step.aFrom-1] + 1
	return e.ReplaceWords(side, i, at, at, words)
}

// closesClause reports whether words end in punctuation, so that what is
// inserted after them more likely belongs with what follows.
func closesClause(words []model.Word) bool {
	if len(words) == 0 {
		return false
	}
	last, _ := utf8.DecodeLastRuneInString(words[len(words)-1].Form)
	return notInWord(last)
}

// keepLemma gives a respelled word the lemma and tag that it had. A lemma that
// only repeated the old spelling follows the new one.
func keepLemma(w *model.Word, old model.Word) {
	if w.Lemma != "" || w.Tag != "" || !alike(w.Form, old.Form) {
		return
	}
	w.Lemma, w.Tag = old.Lemma, old.Tag
	switch {
	case key(w.Form) == key(old.Form):
	case old.Lemma == key(old.Form):
		w.Lemma = key(w.Form)
	case old.Lemma == strings.TrimFunc(old.Form, notInWord):
		w.Lemma = strings.TrimFunc(w.Form, notInWord)
	}
}
