package segment

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/segment/lexicon"
	"anaphora/model"
)

// How sure a sentence end is.
const (
	noEnd     = 0
	arbitrary = 0.1
	doubtful  = 0.55
	likely    = 0.75
	sure      = 0.97
	certain   = 0.99
)

const (
	// maxSentence is the most words in a suggested sentence.
	maxSentence = 1000
	// longWord is more letters than an abbreviation usually has.
	longWord = 6
	// unmarkedSentence is how many clusters make a space a likely sentence end in Thai or Lao.
	unmarkedSentence = 30
)

var (
	dotted  = regexp.MustCompile(`^(\pL\pM*){1,2}(\.-?(\pL\pM*){1,2})+$`) // U.S, z.B, J.-P
	smiley  = regexp.MustCompile(`[:;]-?\)+$`)
	ordinal = regexp.MustCompile(`^(\d{1,3}([-–./]+\d{1,2})?|[IVX]{1,5})$`)
)

// token is a word taken apart.
type token struct {
	lead, core, trail, folded string
	noSpace, paragraphEnd     bool
}

func (t token) initial() rune {
	r, _ := utf8.DecodeRuneInString(t.core)
	return r
}

func (t token) isInitial() bool {
	return unicode.IsUpper(t.initial()) && utf8.RuneCountInString(t.core) == 1 && strings.HasPrefix(t.trail, ".")
}

// surelyEnds reports a sentence end that needs no knowledge of the text.
func (t token) surelyEnds() bool {
	return t.trail == "." && utf8.RuneCountInString(t.core) >= longWord
}

// Ends returns, for each word of a text, the confidence that a sentence ends after it, or 0
// where none does. A paragraph end and the last word always end one. The words must be real ones.
func Ends(words []model.Word, lang *lexicon.Language) []float32 {
	tokens := make([]token, len(words))
	for i, w := range words {
		lead, core, trail := parts(w.Form)
		tokens[i] = token{lead, core, trail, lexicon.Fold(core), w.NoSpace, w.ParagraphEnd || i == len(words)-1}
	}
	ends := make([]float32, len(words))
	text, start := observe(tokens), 0
	for i, t := range tokens {
		if t.paragraphEnd {
			p := paragraph{tokens: tokens[start : i+1], lang: lang, usage: text}
			p.findEnds(ends[start : i+1])
			start = i + 1
		}
	}
	cutRunOns(ends)
	return ends
}

// cutRunOns ends the sentences of a text without punctuation, which could be neither shown nor saved.
func cutRunOns(ends []float32) {
	length := 0
	for i := range ends {
		if length++; ends[i] == noEnd && length == maxSentence {
			ends[i] = arbitrary
		}
		if ends[i] != noEnd {
			length = 0
		}
	}
}

// paragraph is the state of the search for sentence ends.
type paragraph struct {
	tokens  []token
	lang    *lexicon.Language
	usage   *usage
	first   int  // the open sentence's first word with a letter, or -1
	inQuote bool // a straight quotation mark is open
}

// gap is the punctuation between two words that have letters or digits.
type gap struct {
	word, next int
	last       int    // the last token that would stay in the ending sentence
	closing    string // the marks up to there
	opening    string // and those after
}

func (p *paragraph) findEnds(ends []float32) {
	ends[len(ends)-1], p.first = certain, -1
	for i := 0; i < len(p.tokens)-1; {
		t := p.tokens[i]
		if p.first < 0 && strings.ContainsFunc(t.core, unicode.IsLetter) {
			p.first = i
		}
		g := p.gapAfter(i)
		if g.next == len(p.tokens) {
			return
		}
		if t.core != "" {
			if ends[g.last] = p.judge(g); ends[g.last] != noEnd {
				p.first = -1
			}
		}
		i = g.next
	}
}

// gapAfter shares out the marks that stand alone after word i, as they do under French spacing.
func (p *paragraph) gapAfter(i int) gap {
	t := p.tokens[i]
	g := gap{word: i, last: i, next: i + 1}
	var closing, opening strings.Builder
	closing.WriteString(t.trail)
	p.countQuotes(t.lead + t.core + t.trail)
	for ; g.next < len(p.tokens) && p.tokens[g.next].core == ""; g.next++ {
		marks := p.tokens[g.next].trail
		if opening.Len() == 0 && p.closes(marks) {
			g.last = g.next
			closing.WriteString(marks)
		} else {
			opening.WriteString(marks)
		}
		p.countQuotes(marks)
	}
	if g.next < len(p.tokens) {
		opening.WriteString(p.tokens[g.next].lead)
	}
	g.closing, g.opening = closing.String(), opening.String()
	return g
}

func (p *paragraph) countQuotes(text string) {
	if strings.Count(text, `"`)%2 == 1 {
		p.inQuote = !p.inQuote
	}
}

// closes reports whether marks that stand alone belong to what comes before them.
func (p *paragraph) closes(marks string) bool {
	r, _ := utf8.DecodeRuneInString(marks)
	if r == '"' {
		return p.inQuote
	}
	return unicode.In(r, unicode.Pe, unicode.Pf, unicode.So) || strings.ContainsRune(questionMarks+scriptStops+".…,;:", r)
}

func (p *paragraph) judge(g gap) float32 {
	if strings.HasSuffix(g.closing, ")") {
		g.closing = smiley.ReplaceAllString(g.closing, "")
	}
	final := strings.TrimRightFunc(g.closing, func(r rune) bool {
		return !strings.ContainsRune(questionMarks+scriptStops+".．…,;:，、；：", r)
	})
	mark := lastRune(final)
	enclosed := strings.ContainsAny(g.closing[len(final):], quotes+")]）」』》】")
	switch {
	case final == "":
		return p.judgeSpace(g)
	case p.inAside(g):
		return noEnd
	case strings.ContainsRune(scriptStops, mark):
		if enclosed && p.reportedAfter(g, false) {
			return noEnd
		}
		return sure
	case strings.ContainsRune(questionMarks, mark) || mark == ';' && p.lang.Has(lexicon.SemicolonQuestion):
		return p.judgeQuestion(g, enclosed)
	case mark == ellipsis || strings.HasSuffix(final, ".."):
		return p.judgeEllipsis(g)
	case mark == '.' || mark == '．':
		return p.judgeStop(g, enclosed)
	}
	return noEnd
}

// judgeSpace finds the ends that Thai and Lao mark by a space alone.
func (p *paragraph) judgeSpace(g gap) float32 {
	unmarked := func(t token) bool {
		return t.initial() >= firstUnspaced && unicode.In(t.initial(), unicode.Thai, unicode.Lao)
	}
	word := p.tokens[g.word]
	if !word.noSpace && unmarked(word) && unmarked(p.tokens[g.next]) && p.first >= 0 && g.word-p.first >= unmarkedSentence {
		return doubtful
	}
	return noEnd
}

func (p *paragraph) judgeQuestion(g gap, enclosed bool) float32 {
	next := p.tokens[g.next].initial()
	dashed := strings.ContainsAny(g.opening, dashes)
	switch {
	case strings.ContainsAny(g.closing, "》〉"): // inside a title
		return noEnd
	case g.closing == "?" && p.usage.wideMarks && p.tokens[g.word].noSpace && ideographic(next):
		return noEnd // what a change of encoding leaves of the dot in a foreign name
	case (enclosed || dashed) && (unicode.IsLower(next) || p.reportedAfter(g, true)):
		return noEnd
	case unicode.IsLower(next) && !p.casual():
		return noEnd
	case enclosed && p.quotedInPassing(g):
		return noEnd
	case enclosed || unicode.IsLower(next):
		return likely
	}
	return sure
}

func (p *paragraph) judgeEllipsis(g gap) float32 {
	next := p.tokens[g.next]
	omission := strings.ContainsAny(g.closing, ")]") && strings.ContainsAny(g.closing, "([")
	switch {
	case omission || p.first < 0:
		return noEnd
	case p.usage.startsSentence(next, p.lang):
		return likely
	case unicode.IsUpper(next.initial()), wide(next.initial()) && strings.ContainsAny(g.closing, "”」"):
		return doubtful
	}
	return noEnd
}

func (p *paragraph) judgeStop(g gap, enclosed bool) float32 {
	word, next := p.tokens[g.word], p.tokens[g.next]
	own := strings.HasPrefix(word.trail, ".") // the stop touches the word
	if own && p.numbersItem(g.word) {
		return noEnd
	}
	if own && !enclosed {
		if confidence, ok := p.judgeAbbreviation(g); ok {
			return confidence
		}
	}
	switch {
	case unicode.IsLower(next.initial()):
		return p.judgeLowerCase(g, enclosed)
	case enclosed && p.reportedAfter(g, false):
		return noEnd
	case enclosed && strings.Contains(word.lead, "(") && word.trail == ".)" && !p.usage.startsSentence(next, p.lang):
		return noEnd // one word in brackets is no sentence: "(ed.)", "(65.)"
	case unicode.IsDigit(next.initial()):
		return likely
	case ideographic(next.initial()) && unicode.IsLetter(word.initial()) && !ideographic(word.initial()):
		return noEnd // a foreign abbreviation: the text's own stop is 。
	case ideographic(word.initial()) && word.noSpace:
		return doubtful
	}
	return sure
}

// numbersItem reports whether word i is the number of an item in a list.
func (p *paragraph) numbersItem(i int) bool {
	word := p.tokens[i]
	switch {
	case len(word.core) > len("1.2"):
		return false
	case p.first < 0:
		return true
	}
	before := p.tokens[max(i-1, 0)].trail
	return word.core == "1" && strings.ContainsAny(before, ":：") || unicode.IsDigit(word.initial()) && strings.ContainsAny(before, ";；")
}

// judgeLowerCase decides a stop that ends no known abbreviation and has no capital after it.
func (p *paragraph) judgeLowerCase(g gap, enclosed bool) float32 {
	word, next := p.tokens[g.word], p.tokens[g.next]
	switch {
	case strings.Contains(g.opening, "@"): // a handle has no capital to give
		return likely
	case enclosed && !p.casual(), strings.ContainsAny(g.opening, dashes+"("), unicode.IsDigit(word.initial()) && !p.casual():
		return noEnd
	case p.casual(), strings.ContainsFunc(next.core, unicode.IsUpper):
		return likely
	case p.usage.words[word.folded].withoutStop > 0 || p.lang.IsFunctionWord(word.folded) || utf8.RuneCountInString(word.core) > longWord:
		return doubtful
	}
	return noEnd
}

// casual reports whether the text or the open sentence does without capitals.
func (p *paragraph) casual() bool {
	return p.usage.casual || p.first >= 0 && unicode.IsLower(p.tokens[p.first].initial())
}
