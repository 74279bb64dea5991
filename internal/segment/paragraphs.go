package segment

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/model"
	"github.com/rivo/uniseg"
)

const (
	// Prose is wrapped at a width between these, in columns.
	minWrapWidth, maxWrapWidth = 20, 260
	// widthPercentile finds the wrapping width, leaving out a few overlong lines.
	widthPercentile = 90
	// fullShare of the width makes a line full. Proportional type wraps unevenly.
	fullShare = 0.8
	// minRunOnShare of the full lines stop in mid-sentence where a text is wrapped.
	minRunOnShare = 0.5
)

// line is a line that is not blank.
type line struct {
	text          string // trimmed
	indent, width int
	last          bool // a blank line or the end of the text follows
}

var lineBreaks = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n", "\v", "\n", "\f", "\n", "\u2029", "\n\n")

func readLines(text string) []line {
	var lines []line
	for raw := range strings.SplitSeq(lineBreaks.Replace(text)+"\n", "\n") {
		body := strings.TrimSpace(raw)
		if body != "" {
			indent := utf8.RuneCountInString(raw[:len(raw)-len(strings.TrimLeftFunc(raw, unicode.IsSpace))])
			lines = append(lines, line{text: body, indent: indent, width: indent + columns(body)})
		} else if len(lines) > 0 {
			lines[len(lines)-1].last = true
		}
	}
	return lines
}

// columns is the width of text, or any width over maxWrapWidth for text that is far wider.
func columns(text string) int {
	if n := utf8.RuneCountInString(text); n > 2*maxWrapWidth || n == len(text) {
		return n
	}
	return uniseg.StringWidth(text)
}

// finished reports whether the line ends as a sentence may.
func (l line) finished() bool {
	_, _, trail := parts(l.text)
	return strings.ContainsAny(trail, questionMarks+scriptStops+".…:：")
}

func (l line) startsLower() bool {
	r, _ := utf8.DecodeRuneInString(l.text)
	return unicode.IsLower(r)
}

// startsItem reports whether the line opens with a dialogue dash or a bullet.
func (l line) startsItem() bool {
	r, _ := utf8.DecodeRuneInString(l.text)
	return strings.ContainsRune(dashes+"•*·", r)
}

// full reports whether the next line's first word had no room on this one.
func (l line) full(next line, width int) bool {
	word, _, _ := strings.Cut(next.text, " ")
	if r, _ := utf8.DecodeRuneInString(word); wide(r) || clustered(r) {
		word = string(r)
	}
	return float64(l.width+1+columns(word)) > fullShare*float64(width)
}

// wrapWidth returns the width at which the lines were wrapped, or 0 where each is a paragraph.
func wrapWidth(lines []line) int {
	var widths []int
	for _, l := range lines {
		if !l.last {
			widths = append(widths, l.width)
		}
	}
	if len(widths) == 0 {
		return 0
	}
	slices.Sort(widths)
	width := widths[len(widths)*widthPercentile/100]
	full, runOn, capitals := 0, 0, 0
	for i, l := range lines {
		if !l.last && l.full(lines[i+1], width) {
			full++
			if !l.finished() {
				runOn++
				if r, _ := utf8.DecodeRuneInString(lines[i+1].text); unicode.IsUpper(r) && alphanumeric(lastRune(l.text)) {
					capitals++
				}
			}
		}
	}
	// Headings and list items lack a stop too, but a capital follows every one of them.
	if width < minWrapWidth || width > maxWrapWidth || float64(runOn) < minRunOnShare*float64(full) || capitals == runOn && !lastIsProse(lines) {
		return 0
	}
	return width
}

// lastIsProse tells a few wrapped lines from a list, which ends without a stop as well.
func lastIsProse(lines []line) bool {
	const fewLines = 8
	return len(lines) < fewLines && lines[len(lines)-1].finished() && lines[0].width >= lines[len(lines)-1].width
}

func lastRune(text string) rune {
	r, _ := utf8.DecodeLastRuneInString(text)
	return r
}

// endsParagraph decides a single line break.
func (l line) endsParagraph(next line, width int) bool {
	switch {
	case next.startsLower() && !l.finished():
		return false
	case width == 0:
		return !strings.HasSuffix(l.text, ",")
	case l.finished() && (next.indent > l.indent || next.startsItem()):
		return true
	}
	return !l.full(next, width) && !next.startsLower()
}

// paragraphWords returns the words of prose with the paragraph ends flagged.
func paragraphWords(text string) []model.Word {
	lines := readLines(text)
	width := wrapWidth(lines)
	var c cutter
	for i, l := range lines {
		c.addLine(l.text)
		last := &c.words[len(c.words)-1]
		if l.last || l.endsParagraph(lines[i+1], width) {
			last.ParagraphEnd, c.inQuote = true, false
		} else {
			last.NoSpace = joins(l.text, lines[i+1].text)
		}
	}
	return c.words
}

// joins reports whether the break between two lines of a paragraph stands for no space.
func joins(before, after string) bool {
	first, _ := utf8.DecodeRuneInString(after)
	if stem, ok := strings.CutSuffix(before, "-"); ok {
		return unicode.IsLetter(lastRune(stem)) && unicode.IsLetter(first)
	}
	return wide(lastRune(before)) || wide(first)
}
