// Package segment turns text into words and sentences, and guesses its language.
//
// [Words] takes one line or sentence and [Sentences] takes prose. Neither changes
// a text, except by NFC and in its white space. Package lexicon holds what is
// known of each language, and package clause goes on from sentences to clauses.
package segment

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/model"
	"golang.org/x/text/unicode/norm"
)

// Words parts text into words, and looks for no sentence ends. A word carries its
// punctuation. Chinese and Japanese give a word for each character, and Thai and
// its like one for each cluster of letters. Blank text gives no words.
func Words(text string) []model.Word {
	var c cutter
	c.addLine(norm.NFC.String(text))
	return c.words
}

// maxWordBytes cuts what is surely no word, well within what a file may hold.
const maxWordBytes = 4000

// cutter collects the words of a paragraph or more.
type cutter struct {
	words   []model.Word
	inQuote bool // a straight quotation mark is open
}

func (c *cutter) addLine(line string) {
	for run := range strings.FieldsSeq(line) {
		c.addRun(run)
	}
}

func (c *cutter) add(form string, noSpace bool) {
	c.words = append(c.words, model.Word{Form: form, NoSpace: noSpace, Literal: form == model.EmptyForm})
}

// addRun adds the words of a run of characters that has no white space.
func (c *cutter) addRun(run string) {
	var last, previous rune // the latest letter or digit; the latest character
	start, marks := 0, 0    // where the word began; where the marks after last begin
	address := strings.Contains(run, "://") || strings.Contains(run, "@") || strings.Contains(run, "www.")
	for at, r := range run {
		if at-start >= maxWordBytes {
			c.add(run[start:at], true)
			start, marks, last = at, at, 0
		}
		switch {
		case alphanumeric(r):
			between := run[marks:at]
			if last != 0 && (unspacedBreak(last, previous, r) || between != "" && markedBreak(run[start:marks], between, run[at:], address)) {
				cut := marks + c.closing(between)
				c.add(run[start:cut], true)
				start = cut
			}
			c.countQuotes(between)
			last, marks = r, at+utf8.RuneLen(r)
		case at == marks && last != 0 && unicode.IsMark(r):
			marks += utf8.RuneLen(r)
		}
		previous = r
	}
	c.countQuotes(run[marks:])
	c.add(run[start:], false)
}

func (c *cutter) countQuotes(marks string) {
	if strings.Count(marks, `"`)%2 == 1 {
		c.inQuote = !c.inQuote
	}
}

// closing returns how many bytes of the marks between two words belong to the first.
func (c *cutter) closing(marks string) int {
	inQuote := c.inQuote
	for at, r := range marks {
		if r == '"' {
			if inQuote = !inQuote; inQuote {
				return at
			}
		}
		afterEnd := strings.ContainsAny(marks[:at], questionMarks+scriptStops)
		if unicode.In(r, unicode.Ps, unicode.Pi, unicode.Sc) || r == '¿' || r == '¡' || afterEnd && strings.ContainsRune(dashes+"*#@•", r) {
			return at
		}
	}
	return len(marks)
}

// unspacedBreak reports whether a word begins at r because of its script or that of the letter before.
func unspacedBreak(last, previous, r rune) bool {
	if clustered(last) && clustered(r) {
		return previous == zeroWidthSpace || !sameCluster(previous, r)
	}
	return ideographic(last) || ideographic(r) || clustered(last) || clustered(r) || previous == tibetanTsheg
}

// markedBreak reports whether the marks part two words although no space follows them.
func markedBreak(before, marks, after string, address bool) bool {
	last, _ := utf8.DecodeLastRuneInString(before)
	next, size := utf8.DecodeRuneInString(after)
	switch {
	case strings.ContainsAny(marks, scriptStops+"！？؟、；،؛"):
		return true
	case unicode.IsDigit(last) && unicode.IsDigit(next):
		return false
	case strings.ContainsAny(marks, "，：．—―…"):
		return true
	case address:
		return false
	case strings.Contains(marks, "--") || strings.Contains(marks, "..") || strings.ContainsAny(marks, "!?"):
		return unicode.IsLetter(next)
	case !strings.Contains(marks, "."):
		return false
	}
	// "ended.Then" is two words; "U.S.A", "Ph.D" and "notes.txt" are one.
	second, _ := utf8.DecodeRuneInString(after[size:])
	lastButOne, _ := utf8.DecodeLastRuneInString(before[:len(before)-utf8.RuneLen(last)])
	small := func(r rune) bool { return (alphanumeric(r) || unicode.IsMark(r)) && !unicode.IsUpper(r) }
	return small(lastButOne) && small(last) && unicode.IsLetter(next) && !unicode.IsLower(next) && small(second) && !unicode.IsDigit(second)
}
