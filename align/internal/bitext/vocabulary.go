package bitext

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/fold"
	"anaphora/internal/wordclass"
)

// The levels at which words are counted. Short stems pool the little evidence
// that a small text has; whole words keep apart what the stems confuse.
const (
	ShortStem = iota
	LongStem
	WholeWord
	Levels
)

var stemLetters = [WholeWord]int{ShortStem: 3, LongStem: 5}

// A Type is a distinct word, or lemma where the text has lemmas.
type Type struct {
	Folded string
	Class  wordclass.Class
	// Stem numbers the type at each level; at WholeWord that is its own index.
	Stem [Levels]int32
}

// A Vocabulary holds the types of one side.
type Vocabulary struct {
	Types []Type
	// Frequency counts the pieces of each stem, by level.
	Frequency [Levels][]float32
	Total     int

	language *wordclass.Language
	numbers  [Levels]map[string]int32
}

// readSide returns the vocabulary of one side and the pieces of each bead.
func readSide(beads []Bead, side int, language string) (*Vocabulary, [][]Piece) {
	forms := map[string]int{}
	for n := range beads {
		for at := range beads[n].Length[side] {
			forms[beads[n].Word(side, at).Form]++
		}
	}
	v := &Vocabulary{language: wordclass.For(language, forms)}
	for level := range v.numbers {
		v.numbers[level] = map[string]int32{}
	}
	seen := make(map[Word][]Piece, len(forms))
	all := make([][]Piece, len(beads))
	for n := range beads {
		all[n] = make([]Piece, 0, beads[n].Length[side])
		for at := range beads[n].Length[side] {
			word := beads[n].Word(side, at)
			pieces, ok := seen[word]
			if !ok {
				pieces = v.pieces(word)
				seen[word] = pieces
			}
			for _, piece := range pieces {
				piece.Word = int32(at)
				all[n] = append(all[n], piece)
				v.Total++
				for level, stem := range v.Types[piece.Type].Stem {
					v.Frequency[level][stem]++
				}
			}
		}
	}
	return v, all
}

func (v *Vocabulary) pieces(word Word) []Piece {
	parts := v.language.Parts(word.Form, word.Tag)
	main := wordclass.Main(parts)
	var pieces []Piece
	for _, part := range parts {
		text := part.Text
		if part.Class == main && main.Open() && word.Lemma != "" && word.Lemma != word.Form {
			if _, lemma, _ := fold.Split(word.Lemma); lemma != "" {
				text = lemma
			}
		}
		if part.Class.Open() && strings.Contains(text, "-") {
			for half := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '-' }) {
				class := wordclass.Main(v.language.Parts(half, ""))
				pieces = append(pieces, Piece{Type: v.number(half, class), Class: class})
			}
			continue
		}
		attached := part.Class == wordclass.Punctuation && main != wordclass.Punctuation
		pieces = append(pieces, Piece{Type: v.number(text, part.Class), Class: part.Class, Attached: attached})
	}
	return pieces
}

// number returns the type of a word, adding it if it is new.
func (v *Vocabulary) number(text string, class wordclass.Class) int32 {
	key := wordclass.Lower(text)
	if n, ok := v.numbers[WholeWord][key]; ok {
		return n
	}
	t := Type{Folded: spell(text, class), Class: class}
	for level := range Levels {
		stem := key
		if level != WholeWord {
			stem = stemOf(t, key, level)
		}
		n, ok := v.numbers[level][stem]
		if !ok {
			n = int32(len(v.Frequency[level]))
			v.numbers[level][stem] = n
			v.Frequency[level] = append(v.Frequency[level], 0)
		}
		t.Stem[level] = n
	}
	v.Types = append(v.Types, t)
	return t.Stem[WholeWord]
}

// spell folds a word for comparison with the other language.
func spell(text string, class wordclass.Class) string {
	if class != wordclass.Number && class != wordclass.Punctuation {
		return fold.Word(text)
	}
	var out strings.Builder
	for piece := range fold.Pieces(text) {
		out.WriteString(piece)
	}
	return out.String()
}

func stemOf(t Type, key string, level int) string {
	first, _ := utf8.DecodeRuneInString(key)
	switch {
	case t.Class == wordclass.Punctuation:
		return t.Folded
	case t.Class.Function():
		return " " + key // "the" is no stem of "theory"
	case unicode.In(first, unicode.Han, unicode.Hangul):
		return fold.Stem(t.Folded, level+1) // each character is a syllable
	}
	return fold.Stem(t.Folded, stemLetters[level])
}
