package terms

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/parallel"
	"anaphora/internal/wordclass"
	"anaphora/model"
)

// A word is a token as term extraction sees it.
type word struct {
	// core is the form without punctuation and elided words, and id numbers it in lower case.
	core string
	id   int32
	// lead and trail are the bytes of the form around the core.
	lead, trail int
	class       wordclass.Class
	// elided tells that a function word is attached before it; opens and closes
	// that punctuation, or the edge of a sentence, is before and after it.
	elided, opens, closes bool
	initial               bool
}

// bears reports whether a term can begin or end with the word.
func (w *word) bears() bool {
	return w.class.Open() && w.class != wordclass.Adverb && w.class != wordclass.Number
}

// joins reports whether the word can stand between the content words of a term.
func (w *word) joins() bool {
	switch w.class {
	case wordclass.Preposition, wordclass.Postposition, wordclass.Article, wordclass.Frequent:
		return true
	}
	return false
}

// A text is one side of all the passages, with an index of its words.
type text struct {
	side     model.Side
	language string
	words    []word
	// starts holds where each passage begins in words, and then their end.
	starts []int
	// spellings and places are by word id.
	spellings []string
	places    [][]int32
	// lowered holds the words that were seen in lower case.
	lowered map[int32]bool
	// content counts the content words inside sentences, and capitals those of them with a capital.
	content, capitals int
}

func newText(passages []parallel.Passage, side model.Side, lang string) *text {
	forms := map[string]int{}
	for n := range passages {
		for _, token := range passages[n].Tokens(side) {
			forms[token.Form]++
		}
	}
	language := wordclass.For(lang, forms)
	t := &text{side: side, language: lang, lowered: map[int32]bool{}}
	ids := map[string]int32{}
	for n := range passages {
		t.starts = append(t.starts, len(t.words))
		units := passages[n].Words[side]
		for at, token := range passages[n].Tokens(side) {
			w := newWord(language.Parts(token.Form, token.Tag))
			w.initial = at == 0 || units[at-1].Sentence != units[at].Sentence
			w.opens = w.opens || w.initial
			spelling := wordclass.Lower(w.core)
			id, seen := ids[spelling]
			if !seen {
				id = int32(len(ids))
				ids[spelling], t.spellings, t.places = id, append(t.spellings, spelling), append(t.places, nil)
			}
			first, _ := utf8.DecodeRuneInString(w.core)
			t.lowered[id] = t.lowered[id] || unicode.IsLower(first)
			if w.bears() && !w.initial {
				t.content++
				t.capitals += int(one(unicode.IsUpper(first)))
			}
			w.id, t.places[id] = id, append(t.places[id], int32(len(t.words)))
			t.words = append(t.words, w)
		}
	}
	t.starts = append(t.starts, len(t.words))
	return t
}

var initials = regexp.MustCompile(`\.\pL$`)

func newWord(parts []wordclass.Part) word {
	w := word{class: wordclass.Main(parts)}
	main := slices.IndexFunc(parts, func(p wordclass.Part) bool { return p.Class == w.class })
	w.core = parts[main].Text
	for _, part := range parts[:main] {
		w.lead += len(part.Text)
		w.opens = w.opens || part.Class == wordclass.Punctuation
		w.elided = w.elided || part.Class != wordclass.Punctuation
	}
	after := parts[main+1:]
	if len(after) > 0 && after[0].Text == "." && initials.MatchString(w.core) {
		w.core, after = w.core+".", after[1:] // "U.S."
	}
	for _, part := range after {
		w.trail += len(part.Text)
		w.closes = w.closes || part.Class == wordclass.Punctuation
	}
	// "2019-nCoV" is a name, where "3rd" and "5%" are numbers.
	const suffixLetters = 2
	if w.class == wordclass.Number && unicode.IsDigit([]rune(w.core)[0]) && countLetters(w.core) > suffixLetters {
		w.class = wordclass.Content
	}
	return w
}

func countLetters(s string) (letters int) {
	for _, r := range s {
		if unicode.IsLetter(r) {
			letters++
		}
	}
	return letters
}

// isName reports whether words are one word that always has a capital and is no
// abbreviation. It never holds in a language that gives all nouns a capital.
func (t *text) isName(words []word) bool {
	first, size := utf8.DecodeRuneInString(words[0].core)
	rest := words[0].core[size:]
	return len(words) == 1 && unicode.IsUpper(first) && !t.lowered[words[0].id] && rest == strings.ToLower(rest) && 3*t.capitals < t.content
}

func (t *text) passage(n int) []word { return t.words[t.starts[n]:t.starts[n+1]] }

// anyWord stands for a gap in a pattern.
const anyWord = -1

// count returns how often a run of word ids occurs.
func (t *text) count(pattern []int32) int {
	rarest := -1
	for k, id := range pattern {
		if id != anyWord && (rarest < 0 || len(t.places[id]) < len(t.places[pattern[rarest]])) {
			rarest = k
		}
	}
	if len(pattern) == 1 {
		return len(t.places[pattern[0]])
	}
	count := 0
	for _, place := range t.places[pattern[rarest]] {
		from := int(place) - rarest
		if from >= 0 && from+len(pattern) <= len(t.words) &&
			slices.EqualFunc(pattern, t.words[from:from+len(pattern)], func(id int32, w word) bool { return id == anyWord || id == w.id }) {
			count++
		}
	}
	return count
}

// A span is the tokens from up to, but not including, to.
type span struct{ from, to int }

func (s span) holds(token int) bool { return s.from <= token && token < s.to }

// wordsOf returns the positions of a span's words in their sentence.
func (t *text) wordsOf(p *parallel.Passage, s span) []int {
	positions := make([]int, 0, s.to-s.from)
	for _, u := range p.Words[t.side][s.from:s.to] {
		positions = append(positions, u.Index)
	}
	return positions
}

// written returns a span of passage n as a term list would spell it: without
// what is attached at its ends, or a capital that only starts the sentence.
func (t *text) written(p *parallel.Passage, n int, s span) string {
	first, last := &t.passage(n)[s.from], &t.passage(n)[s.to-1]
	whole := p.Sentence(t.side, s.from).TextOf(t.wordsOf(p, s), " ")
	whole = whole[first.lead : len(whole)-last.trail]
	if r, size := utf8.DecodeRuneInString(whole); first.initial && t.lowered[first.id] && strings.ToLower(whole[size:]) == whole[size:] {
		whole = string(unicode.ToLower(r)) + whole[size:]
	}
	return strings.ReplaceAll(whole, "’", "'")
}
