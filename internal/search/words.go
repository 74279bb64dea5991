package search

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"anaphora/internal/contrast"
	"anaphora/internal/fold"
	"anaphora/model"
)

// wordTerm matches one word of a sequence, or as a gap any number of them.
type wordTerm struct {
	pattern
	field string // form, lemma or tag
	gap   bool
}

// verdict is what a term makes of a word.
type verdict uint8

const (
	unseen verdict = iota
	differs
	matches
	begins // it may match together with the words that follow without a space
)

// wordMatcher remembers its verdicts, since a text repeats its words.
type wordMatcher struct {
	wordTerm
	seen map[string]verdict
	// barred are the letters that a match cannot start with. Most words go no further.
	barred [alphabets]bool
}

// alphabets is where Latin, Greek, Cyrillic, Armenian, Hebrew and Arabic end in Unicode.
const alphabets = 0x700

func newMatcher(t wordTerm) *wordMatcher {
	m := &wordMatcher{wordTerm: t, seen: map[string]verdict{}}
	if t.expression != nil || t.gap {
		return m
	}
	var initials []rune
	for _, literal := range t.literals {
		for _, spelling := range []string{literal, norm.NFD.String(literal)} {
			initial, _ := utf8.DecodeRuneInString(spelling)
			initials = append(initials, initial)
		}
	}
	for r := range rune(alphabets) {
		m.barred[r] = unicode.IsLetter(r) && !slices.Contains(initials, unicode.ToLower(r))
	}
	return m
}

// match returns the position after the match that starts at word i, or -1.
func (m *wordMatcher) match(words []model.Word, i int) int {
	value := words[i].Form
	switch {
	case words[i].Empty():
		return -1
	case m.field == fieldTag:
		value = words[i].Tag
	case m.field == fieldLemma && words[i].Lemma != "":
		value = words[i].Lemma
	}
	if r, _ := utf8.DecodeRuneInString(value); r < alphabets && m.barred[r] {
		return -1
	}
	for {
		v := m.seen[value]
		if v == unseen {
			v = m.judge(value)
			m.seen[value] = v
		}
		if v == matches {
			return i + 1
		}
		next := nextReal(words, i+1)
		if v == differs || !words[i].NoSpace || next == len(words) {
			return -1
		}
		i, value = next, value+words[next].Form
	}
}

func (m *wordMatcher) judge(value string) verdict {
	if m.raw {
		lead, core, trail := fold.Split(value)
		if m.matches(value) || core != "" && len(lead)+len(trail) > 0 && m.matches(core) {
			return matches
		}
		return differs
	}
	key := contrast.Key(value)
	switch {
	case value == "":
	case m.matches(key):
		return matches
	case m.field != fieldTag && slices.ContainsFunc(m.literals, func(l string) bool { return strings.HasPrefix(l, key) }):
		return begins
	}
	return differs
}

func nextReal(words []model.Word, i int) int {
	for i < len(words) && words[i].Empty() {
		i++
	}
	return i
}

// sequence matches its terms one after another.
type sequence []*wordMatcher

// match returns the position after the shortest match that starts at word i, or -1.
func (seq sequence) match(words []model.Word, i int) int {
	for len(seq) > 0 {
		n := slices.IndexFunc(seq, func(m *wordMatcher) bool { return m.gap })
		if n != 0 {
			if n < 0 {
				n = len(seq)
			}
			if i, seq = seq[:n].run(words, i), seq[n:]; i < 0 {
				return -1
			}
			continue
		}
		// After a gap the earliest place is always the best, so nothing is tried twice.
		seq = seq[1:]
		if n = slices.IndexFunc(seq, func(m *wordMatcher) bool { return m.gap }); n < 0 {
			n = len(seq)
		}
		for i < len(words) && seq[:n].run(words, i) < 0 {
			i++
		}
	}
	return i
}

// run matches terms that have no gap among them.
func (seq sequence) run(words []model.Word, i int) int {
	for _, m := range seq {
		if i = nextReal(words, i); i == len(words) {
			return -1
		}
		if i = m.match(words, i); i < 0 {
			return -1
		}
	}
	return i
}

// each calls found with the positions of every match in a sentence.
func (seq sequence) each(s *model.Sentence, found func(from, to int)) {
	for i := 0; i < len(s.Words); i++ {
		if seq[0].match(s.Words, i) < 0 {
			continue
		}
		if end := seq.match(s.Words, i); end > 0 {
			found(i, end)
			i = end - 1
		}
	}
}

// textMatcher runs an expression over whole sentences.
type textMatcher struct {
	*textExpression
	promising map[string]bool
	text      []byte
	ends      []int // of each word in text
}

func (m *textMatcher) each(s *model.Sentence, found func(from, to int)) {
	if m.needs != "" && !m.mayMatch(s) {
		return
	}
	m.text, m.ends = m.text[:0], m.ends[:0]
	space := false
	for i := range s.Words {
		if w := &s.Words[i]; !w.Empty() {
			if space {
				m.text = append(m.text, ' ')
			}
			m.text, space = append(m.text, w.Form...), !w.NoSpace
		}
		m.ends = append(m.ends, len(m.text))
	}
	for _, span := range m.FindAllIndex(m.text, -1) {
		if span[0] < span[1] {
			from, _ := slices.BinarySearch(m.ends, span[0]+1)
			last, _ := slices.BinarySearch(m.ends, span[1])
			found(from, last+1)
		}
	}
}

func (m *textMatcher) mayMatch(s *model.Sentence) bool {
	for i := range s.Words {
		w := &s.Words[i]
		promising, seen := m.promising[w.Form]
		if !seen {
			promising = strings.Contains(caseless(w.Form), m.needs)
			m.promising[w.Form] = promising
		}
		if promising || w.NoSpace {
			return true
		}
	}
	return false
}
