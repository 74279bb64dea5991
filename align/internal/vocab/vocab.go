// Package vocab turns word forms into the numbered stems that the sentence
// and clause aligners count. Both languages share one numbering, so a name,
// number, mark or cognate has the same number on both sides.
package vocab

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/fold"
)

// ID numbers a stem.
type ID = int32

// Word is what the aligners know about one word form.
type Word struct {
	Stems   []ID
	Main    ID      // the stem of the longest run of letters or digits, or None
	Length  int32   // in letters; an ideograph counts as several
	Opening Opening // how a unit starts if this word is its first
	Closing Closing // how a unit ends if this word is its last
}

// None stands for no stem.
const None ID = -1

// Vocabulary numbers stems in order of first use.
type Vocabulary struct {
	base  *Vocabulary
	words map[string]*Word
	stems map[string]ID
	size  int
}

// New returns an empty vocabulary.
func New() *Vocabulary {
	return &Vocabulary{words: map[string]*Word{}, stems: map[string]ID{}}
}

// Extend returns a vocabulary that numbers known stems as v does and new
// ones after them. It leaves v unchanged, so goroutines may share v.
func (v *Vocabulary) Extend() *Vocabulary {
	more := New()
	more.base, more.size = v, v.size
	return more
}

// Size is one more than the highest ID.
func (v *Vocabulary) Size() int { return v.size }

// Telling reports, by ID, which stems could be rare: not marks, and not the
// short words that every sentence has. It covers a vocabulary made by New.
func (v *Vocabulary) Telling() []bool {
	const shortest = 3 // bytes, so one ideograph is enough
	telling := make([]bool, v.size)
	for stem, id := range v.stems {
		first, _ := utf8.DecodeRuneInString(stem)
		telling[id] = unicode.IsDigit(first) || unicode.IsLetter(first) && len(stem) >= shortest
	}
	return telling
}

// Word analyses a word form with its attached punctuation.
func (v *Vocabulary) Word(form string) *Word {
	if w, ok := v.words[form]; ok {
		return w
	}
	w := &Word{Main: None, Opening: opening(form), Closing: closing(form)}
	longest := 0
	for piece, kind := range fold.Pieces(form) {
		letters := utf8.RuneCountInString(piece)
		switch kind {
		case fold.Letters:
			piece = fold.Stem(respell(piece), stemLetters)
		case fold.Ideograph:
			letters = ideographLetters
		}
		id := v.stem(piece)
		w.Stems = append(w.Stems, id)
		w.Length += int32(letters)
		if kind != fold.Mark && letters > longest {
			w.Main, longest = id, letters
		}
	}
	v.words[form] = w
	return w
}

// Lemmatised analyses a word form as Word does, but with the stem of its
// lemma, so that "went" counts as "go".
func (v *Vocabulary) Lemmatised(form, lemma string) *Word {
	w := v.Word(form)
	if lemma == "" || w.Main == None {
		return w
	}
	main := v.Word(lemma).Main
	if main == None || main == w.Main {
		return w
	}
	other := *w
	other.Main, other.Stems = main, slices.Clone(w.Stems)
	other.Stems[slices.Index(w.Stems, w.Main)] = main
	return &other
}

func (v *Vocabulary) stem(s string) ID {
	for known := v; known != nil; known = known.base {
		if id, ok := known.stems[s]; ok {
			return id
		}
	}
	v.stems[s] = ID(v.size)
	v.size++
	return ID(v.size - 1)
}

// spellings evens out the ways in which orthographies write the same sound.
var spellings = strings.NewReplacer(
	"ph", "f", "th", "t", "kh", "h", "qu", "kv", "x", "ks",
	"c", "k", "q", "k", "w", "v", "y", "i", "j", "i", "z", "s",
)

// respell lets cognates such as "physics" and "fizika" share a stem.
func respell(word string) string {
	if len(word) < stemLetters {
		return word
	}
	var last rune
	return strings.Map(func(r rune) rune {
		if r == last {
			return -1
		}
		last = r
		return r
	}, spellings.Replace(word))
}
