package clause

import (
	"html"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/fold"
	"anaphora/internal/segment/lexicon"
	"anaphora/model"
)

// marks is a set of kinds of punctuation.
type marks uint8

const (
	comma marks = 1 << iota
	semicolon
	colon
	dash
	openBracket
	closeBracket
	quote
	stop // ? ! or an ellipsis; a full stop in mid-sentence is an abbreviation's

	pause = comma | semicolon | colon | dash | openBracket | closeBracket | stop
)

func (m marks) has(other marks) bool { return m&other != 0 }

func readMarks(text string) marks {
	var m marks
	for _, r := range text {
		switch fold.Punctuation(r) {
		case ',':
			if r != '、' { // parts the items of a list only
				m |= comma
			}
		case ';':
			m |= semicolon
		case ':':
			m |= colon
		case '—', '-':
			m |= dash
		case '(', '[':
			m |= openBracket
		case ')', ']':
			m |= closeBracket
		case '"', '`':
			m |= quote
		case '?', '!', '…':
			m |= stop
		}
	}
	if strings.Contains(text, "..") || strings.ContainsAny(text, "。।") {
		m |= stop
	}
	return m
}

// token is a word without its punctuation, or one part of a contraction such as "qu'il".
// Punctuation that stands alone is no token: it is in the gap before the next one.
type token struct {
	word       int  // position in the sentence
	from       int  // the first word that goes with it, opening punctuation included
	joined     bool // it is in the same word as the token before
	gap        marks
	text       string // folded
	tag, lemma string
	tagged     bool // its classes come from its tag
	capital    bool
	class      lexicon.Class
	evidence   lexicon.Evidence

	verb       lexicon.Class // the one form that it has here, or 0
	dependent  bool          // its verb forms one predicate with an earlier auxiliary
	connective lexicon.Class // of the connective that starts here
	length     int           // of that connective, in tokens
	inside     bool          // it continues a connective
}

func (t *token) is(c lexicon.Class) bool { return t.class.Has(c) }

// predicate reports whether the token is the verb that a clause is built on.
func (t *token) predicate() bool { return t.verb != 0 && !t.dependent }

// sentence is a sentence prepared for splitting.
type sentence struct {
	tokens     []token
	lang       *lexicon.Language
	knowsVerbs bool
	// For each token, where the next of each kind is: a predicate or finite verb
	// at or after it; a pause, or a connective, strictly after it.
	nextVerb, nextFinite, nextPause, nextConnective []int
	// expected is the number of predicates before each token, by what was learned.
	expected []float32
	hashes   []tokenHashes
}

// outside stands for the tokens before the first and after the last.
var outside = token{gap: stop}

func (s *sentence) at(i int) *token {
	if i < 0 || i >= len(s.tokens) {
		return &outside
	}
	return &s.tokens[i]
}

func prepare(words []model.Word, lang *lexicon.Language) *sentence {
	s := &sentence{tokens: make([]token, 0, len(words)), lang: lang, knowsVerbs: lang.KnowsVerbs()}
	var gap marks
	from, inQuote := -1, false
	for i, w := range words {
		if w.Empty() {
			continue
		}
		lead, core, trail := fold.Split(html.UnescapeString(w.Form)) // or the end of "&quot;" would be a pause
		if core == "" && from < 0 && opens(lead, inQuote) {
			from = i
		}
		inQuote = inQuote != (strings.Count(w.Form, `"`)%2 == 1)
		if gap |= readMarks(lead); core == "" {
			continue
		}
		if from < 0 {
			from = i
		}
		first, _ := utf8.DecodeRuneInString(core)
		t := token{word: i, from: from, gap: gap, text: lexicon.Fold(core), tag: w.Tag, lemma: lexicon.Fold(w.Lemma), capital: unicode.IsUpper(first)}
		if elided := t.text + "'"; (trail == "'" || trail == "’") && lang.Listed(elided) != 0 {
			t.text = elided
		}
		s.addWord(t)
		gap, from = readMarks(trail), -1
	}
	s.applyTags()
	s.findVerbs()
	s.findConnectives()
	s.index()
	s.expected = make([]float32, len(s.tokens)+1)
	s.hashTokens()
	return s
}

// opens reports whether punctuation that stands alone goes with the word after it.
func opens(punctuation string, inQuote bool) bool {
	r, _ := utf8.DecodeRuneInString(punctuation)
	return unicode.In(r, unicode.Ps, unicode.Pi) || r == '¿' || r == '¡' || r == '"' && !inQuote
}

// addWord adds a word's tokens: two or more where the language lists a part of a contraction.
func (s *sentence) addWord(t token) {
	at := strings.IndexByte(t.text, '\'')
	if at > 0 && at < len(t.text)-1 && s.lang.Listed(t.text) == 0 {
		cut := 0
		if head := t.text[:at+1]; s.lang.Listed(head) != 0 {
			cut = at + 1
		} else if s.lang.Listed(t.text[at:]) != 0 && (s.lang.Listed(t.text[:at]) != 0 || !s.endsLike(t.text, lexicon.Determiner)) {
			cut = at
		}
		if cut > 0 {
			head := t
			head.text, head.tag, head.lemma = t.text[:cut], "", ""
			s.addToken(head)
			t.text, t.joined, t.gap, t.capital = t.text[cut:], true, 0, false
			s.addToken(t)
			return
		}
	}
	s.addToken(t)
}

func (s *sentence) endsLike(text string, class lexicon.Class) bool {
	found, _ := s.lang.Classify(text)
	return found.Has(class)
}

func (s *sentence) addToken(t token) {
	t.class, t.evidence = s.lang.Classify(t.text)
	s.tokens = append(s.tokens, t)
}
