package flow

import (
	"image/color"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/bidi"

	"anaphora/model"
	"anaphora/ui/internal/paint"
)

type dir int

const (
	neutral dir = iota
	leftToRight
	rightToLeft
)

// direction is that of the first letter.
func direction(text string) dir {
	const firstRightToLeft = 0x590
	for _, r := range text {
		if !unicode.IsLetter(r) {
			continue
		}
		if r >= firstRightToLeft {
			if p, _ := bidi.LookupRune(r); p.Class() == bidi.R || p.Class() == bidi.AL {
				return rightToLeft
			}
		}
		return leftToRight
	}
	return neutral
}

// RightToLeft reports whether most of a sample of a text's words are written so.
func RightToLeft(text *model.Document) bool {
	const sentences, words = 24, 6
	var votes [3]int
	for i := 0; i < text.Len(); i += max(text.Len()/sentences, 1) {
		s := text.Sentence(i)
		for _, w := range s.Words[:min(len(s.Words), words)] {
			votes[direction(w.Form)]++
		}
	}
	return votes[rightToLeft] > votes[leftToRight]
}

// order turns one line from reading order to visual order: runs of words that
// go against the text's direction are reversed, and then an RTL line is mirrored.
func order(line []Box, width float32, rtl bool) {
	against := rightToLeft
	if rtl {
		against = leftToRight
	}
	for k := range line {
		line[k].rtl, line[k].lineRTL, line[k].End = rtl, rtl, line[k].X+line[k].W
	}
	for from := 0; from < len(line); from++ {
		if direction(line[from].Text) != against {
			continue
		}
		to := from
		for k := from + 1; k < len(line); k++ {
			// A number that follows a Latin word goes with it, as in "Type 2".
			number := rtl && k == to+1 && strings.ContainsFunc(line[k].Text, unicode.IsDigit)
			if d := direction(line[k].Text); d == against || d == neutral && number {
				to = k
			} else if d != neutral {
				break
			}
		}
		// The last word's stop belongs to the text around the run, as does a
		// bracket or quotation mark that the run did not open.
		last, opens := &line[to], strings.IndexFunc(line[from].Text, unicode.IsPunct) == 0
		outside := func(r rune) bool {
			return unicode.IsPunct(r) && (!opens || unicode.Is(unicode.Terminal_Punctuation, r))
		}
		if core := strings.TrimRightFunc(last.Text, outside); core != last.Text {
			last.Text, last.tail = core, last.Text[len(core):]
			last.W -= last.font.Width(last.tail)
		}
		left, right := line[from].X, last.X+last.W
		for k := from; k <= to; k++ {
			line[k].X, line[k].rtl = left+right-line[k].X-line[k].W, !rtl
		}
		from = to
	}
	if rtl {
		for k := range line {
			line[k].X, line[k].End = width-line[k].X-line[k].W, width-line[k].End
		}
	}
}

// Draw draws the box's word with its top left corner at x, y. Fyne shapes a
// right-to-left word well, but would put its stop and its digits on the wrong
// side, so those are drawn apart.
func (b Box) Draw(p *paint.Painter, x, y float32, font paint.Font, c color.NRGBA) {
	if end := x + b.End - b.Ink(b.lineRTL); b.tail != "" && b.lineRTL {
		p.Text(mirror(b.tail), end, y, font, c)
	} else if b.tail != "" {
		p.Text(b.tail, end-font.Width(b.tail), y, font, c)
	}
	switch {
	case b.Text == "":
		p.EmptySign(paint.Rect{X: x, Y: y, W: b.W - b.Lead, H: font.Height()}, font.Size, c)
	case b.rtl:
		for _, piece := range visualPieces(b.Text) {
			x += p.Text(piece, x, y, font, c)
		}
	default:
		p.Text(b.Text, x, y, font, c)
	}
}

// pieces matches a number or Latin word with any punctuation inside it, a
// stretch of other letters, or else one character.
var pieces = regexp.MustCompile(`[\pN\p{Latin}]+(?:\pP[\pN\p{Latin}]+)*%?|(?:[^\PL\p{Latin}]|[\pM\p{Cf}])+|.`)

// visualPieces splits a word that runs right to left into what is drawn, from the left.
func visualPieces(word string) []string {
	parts := pieces.FindAllString(word, -1)
	for k := range parts {
		if len([]rune(parts[k])) == 1 {
			parts[k] = mirror(parts[k])
		}
	}
	slices.Reverse(parts)
	return parts
}

var mirrored = strings.NewReplacer("(", ")", ")", "(", "[", "]", "]", "[", "{", "}", "}", "{", "«", "»", "»", "«", "‹", "›", "›", "‹")

func mirror(marks string) string {
	runes := []rune(mirrored.Replace(marks))
	slices.Reverse(runes)
	return string(runes)
}

// DrawLine draws a plain string in either direction on one line, cut to r's width.
func DrawLine(p *paint.Painter, text string, r paint.Rect, font paint.Font, c color.NRGBA) {
	for _, b := range Line(text, font, r.W) {
		b.Draw(p, r.X+b.X, r.Y+(r.H-font.Height())/2, font, c)
	}
}
