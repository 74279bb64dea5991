package segment

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/segment/lexicon"
)

const (
	// minAbbreviationScore is Kiss and Strunk's threshold on the scaled ratio.
	minAbbreviationScore = 0.3
	// stopAfterAbbreviation is the probability of a stop after an abbreviation.
	stopAfterAbbreviation = 0.99
	// casualShare of sentences without a capital marks a text that does without them.
	casualShare = 0.3
)

// counts says how a text writes one word.
type counts struct {
	withStop, withoutStop int
	goesOn                int // its stop had a comma or a lower-case word after it
	lower, capitalInside  int // the second counts capitals away from a possible sentence start
}

// usage is what a text shows of its own spelling.
type usage struct {
	words        map[string]*counts
	total, stops int
	casual       bool // sentences often start in lower case
	wideMarks    bool // it asks its questions with the full-width mark
}

func observe(tokens []token) *usage {
	u := &usage{words: map[string]*counts{}}
	starts, lowerStarts := 0, 0
	inside := false
	for i, t := range tokens {
		if t.core != "" {
			u.count(tokens, i, inside)
			if i == 0 || tokens[i-1].paragraphEnd || tokens[i-1].surelyEnds() {
				starts++
				if unicode.IsLower(t.initial()) {
					lowerStarts++
				}
			}
		}
		u.wideMarks = u.wideMarks || strings.Contains(t.trail, "？")
		inside = t.core != "" && !t.paragraphEnd && (t.trail == "" || t.trail == ",")
	}
	u.casual = float64(lowerStarts) > casualShare*float64(starts)
	return u
}

func (u *usage) count(tokens []token, i int, inside bool) {
	t := tokens[i]
	c := u.words[t.folded]
	if c == nil {
		c = &counts{}
		u.words[t.folded] = c
	}
	u.total++
	if strings.HasPrefix(t.trail, ".") && !strings.HasPrefix(t.trail, "..") {
		u.stops++
		c.withStop++
		if t.trail == ".," || t.trail == "." && !t.paragraphEnd && i+1 < len(tokens) && unicode.IsLower(tokens[i+1].initial()) {
			c.goesOn++
		}
	} else {
		c.withoutStop++
	}
	if unicode.IsLower(t.initial()) {
		c.lower++
	} else if inside && t.lead == "" {
		c.capitalInside++
	}
}

// isAbbreviation tests a word and its stop as a collocation, by the log-likelihood ratio,
// scaled down for long words and for uses without the stop (Kiss and Strunk 2002).
func (u *usage) isAbbreviation(t token, lang *lexicon.Language) bool {
	c := u.words[t.folded]
	goesOn := c.goesOn > 0 && !u.casual
	if c.withStop < 2 || lang.IsFunctionWord(t.folded) || !goesOn && !unicode.IsUpper(t.initial()) {
		return false
	}
	if !goesOn && (c.withoutStop > 0 || t.core == strings.ToUpper(t.core)) {
		return false
	}
	with, without := float64(c.withStop), float64(c.withoutStop)
	chance := min(float64(u.stops)/float64(u.total), 0.5)
	ratio := 2 * (with*math.Log(stopAfterAbbreviation/chance) + without*math.Log((1-stopAfterAbbreviation)/(1-chance)))
	length := float64(utf8.RuneCountInString(t.folded))
	return ratio*math.Exp(-length)*math.Pow(length, -without) >= minAbbreviationScore
}

// startsSentence reports whether only a sentence start explains the word's capital.
func (u *usage) startsSentence(t token, lang *lexicon.Language) bool {
	if !unicode.IsUpper(t.initial()) || t.isInitial() {
		return false
	}
	c := u.words[t.folded]
	head, _, elided := strings.Cut(t.folded, "'")
	if lang.IsFunctionWord(t.folded) || elided && (lang.IsFunctionWord(head+"'") || lang.IsFunctionWord(head)) {
		return c.capitalInside <= c.lower
	}
	return c.lower > 2*c.capitalInside
}
