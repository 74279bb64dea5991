// Package revise corrects a text under its annotation: a word, a sentence, every
// match of a search, or the whole text from a revised version. Whatever clause,
// marker, compound or bead can still hold stays.
//
// The functions that take a [model.Edit] are to be called in [model.Pair.Do].
// Those that take a pair only read it, and may run on a snapshot.
package revise

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"anaphora/internal/segment"
	"anaphora/model"
)

// Place is a word of a text.
type Place struct {
	Side           model.Side
	Sentence, Word int
}

func sentenceAt(p *model.Pair, side model.Side, i int) (*model.Sentence, error) {
	if text := p.Text(side); text == nil || i < 0 || i >= text.Len() {
		return nil, fmt.Errorf("the text has no sentence %d", i+1)
	}
	return p.Text(side).Sentence(i), nil
}

func wordAt(p *model.Pair, at Place) (*model.Sentence, error) {
	s, err := sentenceAt(p, at.Side, at.Sentence)
	switch {
	case err != nil:
		return nil, err
	case at.Word < 0 || at.Word >= len(s.Words):
		return nil, fmt.Errorf("sentence %d has no word %d", at.Sentence+1, at.Word+1)
	case s.Words[at.Word].Empty():
		return nil, errors.New("an empty marker is no word of the text")
	}
	return s, nil
}

// Correct sets a word's form, lemma and tag. A form typed with spaces splits the
// word, and its parts share its annotation. A lemma or tag with as many parts is
// shared out likewise; any other goes to the first.
func Correct(e *model.Edit, at Place, form, lemma, tag string) error {
	s, err := wordAt(e.Pair(), at)
	if err != nil {
		return err
	}
	old := s.Words[at.Word]
	if form == old.Form && lemma == old.Lemma && tag == old.Tag {
		return nil
	}
	forms := []string{form} // an imported word may have a space in it
	if form != old.Form {
		forms = strings.Fields(norm.NFC.String(form))
	}
	if len(forms) == 0 {
		return errors.New("a word cannot be blank: delete it instead")
	}
	lemmas, tags := shareOut(lemma, len(forms)), shareOut(tag, len(forms))
	words := make([]model.Word, len(forms))
	for k := range words {
		words[k] = model.Word{Form: forms[k], Lemma: lemmas[k], Tag: tags[k]}
	}
	words[len(words)-1].NoSpace = old.NoSpace
	return e.ReplaceWords(at.Side, at.Sentence, at.Word, at.Word+1, words)
}

func shareOut(value string, n int) []string {
	value = strings.TrimSpace(norm.NFC.String(value))
	if parts := strings.Fields(value); n > 1 && len(parts) == n {
		return parts
	}
	return append([]string{value}, make([]string, n-1)...)
}

// Split cuts a word in two after so many characters, with no space between the
// parts. The first keeps the lemma and tag.
func Split(e *model.Edit, at Place, after int) error {
	s, err := wordAt(e.Pair(), at)
	if err != nil {
		return err
	}
	first := s.Words[at.Word]
	form := []rune(first.Form)
	if after <= 0 || after >= len(form) {
		return errors.New("a word can only be split between two of its characters")
	}
	head, tail := string(form[:after]), string(form[after:])
	second := model.Word{Form: strings.TrimSpace(tail), NoSpace: first.NoSpace}
	first.Form, first.ParagraphEnd = strings.TrimSpace(head), false
	first.NoSpace = first.Form == head && second.Form == tail
	return e.ReplaceWords(at.Side, at.Sentence, at.Word, at.Word+1, []model.Word{first, second})
}

// Join makes one word of a word and the next. It keeps the first's annotation.
func Join(e *model.Edit, at Place) error {
	s, err := wordAt(e.Pair(), at)
	if err != nil {
		return err
	}
	for next := at.Word + 1; next < len(s.Words); next++ {
		if second := s.Words[next]; !second.Empty() {
			joined := s.Words[at.Word]
			joined.Form, joined.NoSpace = joined.Form+second.Form, second.NoSpace
			return e.ReplaceWords(at.Side, at.Sentence, at.Word, next+1, []model.Word{joined})
		}
	}
	return errors.New("this is the last word of its sentence: join the sentences first")
}

// Insert puts the words of text before or after a word, in that word's clause.
func Insert(e *model.Edit, at Place, text string, after bool) error {
	s, err := wordAt(e.Pair(), at)
	if err != nil {
		return err
	}
	words := segment.Words(text)
	if len(words) == 0 {
		return errors.New("type the words to insert")
	}
	// Scripts that have no spaces get none around the new words.
	beside, last := s.Words[at.Word], &words[len(words)-1]
	if after {
		last.NoSpace = beside.NoSpace
		return e.ReplaceWords(at.Side, at.Sentence, at.Word+1, at.Word+1, words)
	}
	last.NoSpace = len(segment.Words(last.Form+beside.Form)) > 1 && (beside.NoSpace || at.Word > 0 && s.Words[at.Word-1].NoSpace)
	return insertBefore(e, at, words)
}

// Delete removes a word, and with a sentence's last word the sentence.
func Delete(e *model.Edit, at Place) error {
	s, err := wordAt(e.Pair(), at)
	if err != nil {
		return err
	}
	spaceGoes := at.Word > 0 && s.Words[at.Word-1].NoSpace && !s.Words[at.Word-1].Empty() && !s.Words[at.Word].NoSpace
	if err := e.ReplaceWords(at.Side, at.Sentence, at.Word, at.Word+1, nil); err != nil || !spaceGoes {
		return err
	}
	// In "so" "," "then", the space after the comma must outlive it.
	before := slices.Index(s.Real(), at.Word-1)
	return amend(e, at.Side, at.Sentence, func(s *model.Sentence) { s.Words[s.Real()[before]].NoSpace = false })
}

// insertBefore puts words before a word and in its clause, where the model would
// choose the clause of the word before.
func insertBefore(e *model.Edit, at Place, words []model.Word) error {
	nth := slices.Index(e.Pair().Text(at.Side).Sentence(at.Sentence).Real(), at.Word)
	if err := e.ReplaceWords(at.Side, at.Sentence, at.Word, at.Word, words); err != nil {
		return err
	}
	return amend(e, at.Side, at.Sentence, func(s *model.Sentence) {
		text := s.Real()
		fresh := text[nth : nth+len(words)]
		from, to := s.GroupOf(model.ClauseLevel, fresh[0]), s.GroupOf(model.ClauseLevel, text[nth+len(words)])
		if from < 0 || to < 0 || from == to || s.MarkerOf(fresh[0]) >= 0 {
			return
		}
		s.Clauses[from].Words = slices.DeleteFunc(slices.Clone(s.Clauses[from].Words), func(w int) bool { return slices.Contains(fresh, w) })
		s.Clauses[to].Words = slices.Sorted(slices.Values(slices.Concat(s.Clauses[to].Words, fresh)))
	})
}

// amend changes the words or clauses of a copy of a sentence, and stamps nothing.
func amend(e *model.Edit, side model.Side, i int, change func(*model.Sentence)) error {
	s := *e.Pair().Text(side).Sentence(i)
	s.Words, s.Clauses = slices.Clone(s.Words), slices.Clone(s.Clauses)
	change(&s)
	return e.Replace(side, model.Span{From: i, To: i + 1}, []*model.Sentence{&s})
}
