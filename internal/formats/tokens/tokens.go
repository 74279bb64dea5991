// Package tokens joins a tagger's tokens into words, each with its punctuation.
package tokens

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/model"
	"golang.org/x/text/unicode/norm"
)

// longestWord, in bytes, takes no more punctuation, so that a run of marks costs linear time.
const longestWord = 1000

// Token is a word or a punctuation mark as a tagger gives it.
type Token struct {
	Form, Lemma, Tag string
	NoSpace          bool
}

// Joined is the words made of some tokens.
type Joined struct {
	Words []model.Word
	// WordOf gives each token's word, the first if it has several, or -1 if it was blank.
	WordOf []int
	// Lead gives each word's token: the one whose lemma and tag it has.
	Lead []int
	// Compounds are the words of each token that had spaces in it.
	Compounds []model.Group
}

// Punctuation reports whether a form has no letter and no digit.
func Punctuation(form string) bool {
	return !strings.ContainsFunc(form, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) })
}

// Join makes words of tokens whose spacing is known. Punctuation joins the word
// that it touches. Two tokens with letters stay two words, so that "l'" and
// "est" keep their lemmas.
func Join(tokens []Token) Joined {
	j := Joined{WordOf: make([]int, len(tokens))}
	open, bare := false, false // no space follows the last word; it is only punctuation so far
	for i, t := range tokens {
		parts := strings.Fields(norm.NFC.String(t.Form))
		if len(parts) == 0 {
			j.WordOf[i], open = -1, false
			continue
		}
		mark := Punctuation(t.Form)
		opens := mark && t.NoSpace && !bare && i+1 < len(tokens) && opening(t.Form)
		lemmas := strings.Fields(norm.NFC.String(t.Lemma))
		if len(lemmas) != len(parts) {
			lemmas = append([]string{strings.Join(lemmas, " ")}, make([]string, len(parts)-1)...)
		}
		for k, part := range parts {
			if k > 0 || !open || opens || !mark && !bare || len(j.Words[len(j.Words)-1].Form) > longestWord {
				j.Words, j.Lead, bare = append(j.Words, model.Word{Lemma: lemmas[k], Tag: t.Tag}), append(j.Lead, i), mark
			}
			last := len(j.Words) - 1
			w := &j.Words[last]
			if bare && !mark {
				w.Lemma, w.Tag, j.Lead[last], bare = lemmas[k], t.Tag, i, false
			}
			w.Form += part
			w.NoSpace, w.Literal = t.NoSpace && k == len(parts)-1, w.Form == model.EmptyForm
		}
		j.WordOf[i], open = len(j.Words)-len(parts), t.NoSpace
		j.compound(j.WordOf[i])
	}
	return j
}

// compound groups the words from first on, if there are several.
func (j *Joined) compound(first int) {
	if n := len(j.Compounds); n > 0 && slices.Contains(j.Compounds[n-1].Words, first) {
		first++
	}
	var words []int
	for w := first; w < len(j.Words); w++ {
		words = append(words, w)
	}
	if len(words) > 1 {
		j.Compounds = append(j.Compounds, model.Group{Words: words})
	}
}

// opening is for a mark with no space on either side, as in Chinese.
func opening(form string) bool {
	r, _ := utf8.DecodeRuneInString(form)
	return unicode.In(r, unicode.Ps, unicode.Pi) || r == '¿' || r == '¡'
}
