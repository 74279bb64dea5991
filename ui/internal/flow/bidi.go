package flow

import (
	"image/color"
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
		line[k].rtl = rtl
	}
	for from := 0; from < len(line); from++ {
		if direction(line[from].Text) != against {
			continue
		}
		to := from
		for k := from + 1; k < len(line); k++ {
			if d := direction(line[k].Text); d == against {
				to = k
			} else if d != neutral {
				break
			}
		}
		left, right := line[from].X, line[to].X+line[to].W
		for k := from; k <= to; k++ {
			line[k].X = left + right - line[k].X - line[k].W
			line[k].rtl = rtl != (k < to) // the last word's stop belongs to the text around it
		}
		from = to
	}
	if rtl {
		for k := range line {
			line[k].X = width - line[k].X - line[k].W
		}
	}
}

// Draw draws the box's word with its top left corner at x, y. Fyne would put the
// stop of a right-to-left word on its right, so edge punctuation is drawn apart.
func (b Box) Draw(p *paint.Painter, x, y float32, font paint.Font, c color.NRGBA) {
	if b.Text == "" {
		p.EmptySign(paint.Rect{X: x, Y: y, W: b.W - b.Lead, H: font.Height()}, font.Size, c)
		return
	}
	if !b.rtl {
		p.Text(b.Text, x, y, font, c)
		return
	}
	for _, piece := range visualPieces(b.Text) {
		x += p.Text(piece, x, y, font, c)
	}
}

// visualPieces splits a word of a right-to-left line into what is drawn, from the left.
func visualPieces(word string) [3]string {
	rest := strings.TrimLeftFunc(word, unicode.IsPunct)
	core := strings.TrimRightFunc(rest, unicode.IsPunct)
	return [3]string{mirror(rest[len(core):]), core, mirror(word[:len(word)-len(rest)])}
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
