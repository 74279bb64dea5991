// Package flow sets words in lines, left to right or right to left.
package flow

import (
	"iter"
	"slices"
	"strings"

	"anaphora/model"
	"anaphora/ui/internal/paint"
)

// Box is one word in a line.
type Box struct {
	Sentence, Word int
	Text           string
	// W includes Lead, room before the word in reading order. Gap is the space after it.
	W, Lead, Gap float32

	// Set by Wrap.
	X    float32
	Line int
	// End is where the text that it closes ends: its own far edge, or that of a run
	// of words which go against the line's direction.
	End float32

	font    paint.Font
	rtl     bool // its pieces are set right to left
	lineRTL bool
	tail    string // punctuation that belongs at End, and not beside the word
}

// longestWord keeps a line of junk from making a texture too large to draw.
const longestWord = 240

// NewBox measures word w of sentence i. An empty word has no Text.
func NewBox(s *model.Sentence, i, w int, font paint.Font) Box {
	word := &s.Words[w]
	b := Box{Sentence: i, Word: w, Text: word.Form, Gap: font.Size * 0.3, font: font}
	if len(b.Text) > longestWord {
		b.Text = strings.ToValidUTF8(b.Text[:longestWord], "") + "…"
	}
	if word.Empty() {
		b.Text, b.W = "", font.Size*0.9
		return b
	}
	if b.W = font.Width(b.Text); word.NoSpace {
		b.Gap = 0
	}
	return b
}

// Wrap places boxes in lines of the given width and returns the number of lines.
func Wrap(boxes []Box, width float32, rtl bool) int {
	line, start := 0, 0
	var x float32
	for k := range boxes {
		needed := boxes[k].W
		if boxes[k].Text == "" && boxes[k].Word >= 0 && k+1 < len(boxes) {
			needed += boxes[k].Gap + boxes[k+1].W // an empty marker stays with its clause
		}
		if k > start && x+needed > width {
			order(boxes[start:k], width, rtl)
			line, start, x = line+1, k, 0
		}
		boxes[k].X, boxes[k].Line = x, line
		x += boxes[k].W + boxes[k].Gap
	}
	order(boxes[start:], width, rtl)
	return line + 1
}

// Ink returns where the word itself starts, past its Lead.
func (b Box) Ink(rtl bool) float32 {
	if rtl {
		return b.X
	}
	return b.X + b.Lead
}

// LeadAt returns where the box's Lead starts.
func (b Box) LeadAt(rtl bool) float32 {
	if rtl {
		return b.X + b.W - b.Lead
	}
	return b.X
}

// Run is neighbouring boxes of one line that have the same key.
type Run struct {
	Key   int
	First Box
	X, W  float32
}

// Runs yields the runs of boxes, leaving out those whose key is negative. It
// lets a view paint one band under a clause instead of one under each word.
func Runs(boxes []Box, key func(Box) int) iter.Seq[Run] {
	const touching = 0.6 // a wider gap means that reordered words lie between
	return func(yield func(Run) bool) {
		run := Run{Key: -1}
		for k, b := range boxes {
			id := key(b)
			apart := k > 0 && max(b.X-run.X-run.W, run.X-b.X-b.W) > max(boxes[k-1].Gap, b.Gap)+touching
			if id == run.Key && b.Line == run.First.Line && !apart {
				right := max(run.X+run.W, b.X+b.W)
				run.X = min(run.X, b.X)
				run.W = right - run.X
				continue
			}
			if run.Key >= 0 && !yield(run) {
				return
			}
			run = Run{id, b, b.X, b.W}
		}
		if run.Key >= 0 {
			yield(run)
		}
	}
}

// Nearest returns the position of the box on a line that is closest to x, or -1.
func Nearest(boxes []Box, line int, x float32) int {
	best, least := -1, float32(0)
	from, _ := slices.BinarySearchFunc(boxes, line, func(b Box, line int) int { return b.Line - line })
	for k := from; k < len(boxes) && boxes[k].Line == line; k++ {
		if far := max(boxes[k].X-x, x-boxes[k].X-boxes[k].W); best < 0 || far < least {
			best, least = k, far
		}
	}
	return best
}

// Line returns the boxes of a plain string set on one line, cut to the width.
// It is for lists and tables, where a string may be in any direction.
func Line(text string, font paint.Font, width float32) []Box {
	var boxes []Box
	var x float32
	for word := range strings.FieldsSeq(text) {
		b := Box{Text: word, W: font.Width(word), Gap: font.Size * 0.3, font: font}
		if x+b.W > width {
			if n := len(boxes); n > 0 && x+font.Width("…") > width { // the ellipsis goes in the word before
				x -= boxes[n-1].W + boxes[n-1].Gap
				word, boxes = boxes[n-1].Text+" "+word, boxes[:n-1]
			}
			b.Text = font.Fit(word, width-x)
			b.W = min(font.Width(b.Text), width-x)
			boxes = append(boxes, b)
			break
		}
		boxes, x = append(boxes, b), x+b.W+b.Gap
	}
	Wrap(boxes, width, direction(text) == rightToLeft)
	return boxes
}
