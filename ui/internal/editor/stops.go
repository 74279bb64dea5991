package editor

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/segment/lexicon"
	"anaphora/model"
)

// StepStop moves to the next likely boundary in the sentence, or with back the previous.
func (ed *Editor) StepStop(back bool) {
	direction := 1
	if back {
		direction = -1
	}
	ed.step(ed.nextStop(direction), false)
}

// nextStop finds the next word where a group changes, punctuation precedes or a
// connective starts, since that is where nearly all corrections are made.
func (ed *Editor) nextStop(direction int) Spot {
	c, s := ed.Cursor(), ed.Sentence()
	words := s.Real()
	rank, _ := slices.BinarySearch(words, c.Word)
	for rank += direction; rank > 0 && rank < len(words); rank += direction {
		before, here := words[rank-1], words[rank]
		end, _ := utf8.DecodeLastRuneInString(s.Words[before].Form)
		start, _ := utf8.DecodeRuneInString(s.Words[here].Form)
		if unicode.IsPunct(end) || unicode.IsPunct(start) || s.GroupOf(ed.Level, before) != s.GroupOf(ed.Level, here) ||
			startsConnective(ed.Tutor.language(ed.Side), s, words[rank:]) {
			return Spot{c.Sentence, here}
		}
	}
	if direction > 0 {
		return Spot{c.Sentence, len(s.Words)}
	}
	return Spot{c.Sentence, 0}
}

func startsConnective(language *lexicon.Language, s *model.Sentence, words []int) bool {
	form := func(w int) string { return lexicon.Fold(strings.TrimFunc(s.Words[w].Form, unicode.IsPunct)) }
	return slices.ContainsFunc(language.Phrases(form(words[0])), func(phrase lexicon.Phrase) bool {
		next := words[:min(len(phrase.Words), len(words))]
		return phrase.Class.Has(lexicon.Connective) && slices.EqualFunc(phrase.Words, next, func(want string, w int) bool { return want == form(w) })
	})
}
