package segment

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/segment/lexicon"
)

// judgeAbbreviation decides a stop that belongs to an abbreviation, an initial or an ordinal.
// It returns false for any other stop.
func (p *paragraph) judgeAbbreviation(g gap) (float32, bool) {
	word, next := p.tokens[g.word], p.tokens[g.next]
	listed := p.listedAbbreviation(word.core)
	beforeNumber := unicode.IsDigit(next.initial())
	switch {
	case listed == lexicon.Title:
		return noEnd, true
	case listed == lexicon.BeforeNumber && beforeNumber:
		return noEnd, true
	case p.lang.Has(lexicon.OrdinalStops) && ordinal.MatchString(word.core):
		return p.judgeOrdinal(g), true
	case listed != lexicon.Plain && !p.looksAbbreviated(word):
		return noEnd, false
	case p.first == g.word && !unicode.IsLower(word.initial()) && !p.lang.Listed(word.folded).Has(lexicon.Subject):
		return noEnd, true
	case p.usage.startsSentence(next, p.lang):
		return likely, true
	case !unicode.IsUpper(next.initial()) || !unicode.IsLower(word.initial()) || p.lang.Has(lexicon.CapitalNouns):
		return noEnd, true
	}
	// A name follows. "etc." and a unit after its number close a phrase; "г. Москва" opens one.
	closesPhrase := g.word > 0 && unicode.IsDigit(p.tokens[g.word-1].initial()) || listed == lexicon.Plain && utf8.RuneCountInString(word.core) > 1
	if closesPhrase {
		return doubtful, true
	}
	return noEnd, true
}

// listedAbbreviation also finds the abbreviation in "l'art." and "ex-Gov.".
func (p *paragraph) listedAbbreviation(core string) lexicon.Abbreviation {
	kind := p.lang.Abbreviation(core)
	if at := strings.LastIndexAny(core, "'’-/("); kind == lexicon.NotAbbreviation && at >= 0 {
		_, size := utf8.DecodeRuneInString(core[at:])
		if tail := core[at+size:]; utf8.RuneCountInString(tail) > 1 {
			return p.lang.Abbreviation(tail)
		}
	}
	return kind
}

func (p *paragraph) looksAbbreviated(word token) bool {
	r := word.initial()
	if !unicode.IsLetter(r) || ideographic(r) || clustered(r) || unicode.Is(unicode.Hangul, r) {
		return false
	}
	return utf8.RuneCountInString(word.core) == 1 || dotted.MatchString(word.core) || p.usage.isAbbreviation(word, p.lang)
}

// judgeOrdinal tells "am 5. Mai" from "Es waren 5. Dann ging er".
func (p *paragraph) judgeOrdinal(g gap) float32 {
	if p.first < 0 || !p.usage.startsSentence(p.tokens[g.next], p.lang) {
		return noEnd
	}
	if g.word > 0 && p.lang.Listed(p.tokens[g.word-1].folded).Has(lexicon.Determiner) && !p.lang.IsFunctionWord(p.tokens[g.next].folded) {
		return noEnd
	}
	return likely
}
