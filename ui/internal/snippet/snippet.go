// Package snippet sets a short text in lines, in either direction, with some of
// it highlighted. It is for text that has left its sentence, such as a search hit.
package snippet

import (
	"image/color"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"anaphora/internal/contrast"
	"anaphora/internal/search"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// Snippet is text that has been set.
type Snippet struct {
	boxes []flow.Box // Word is 1 for a highlighted one
	font  paint.Font
	lines int
	width float32
}

// Plain sets a text that has no highlights, from left to right.
func Plain(text string, font paint.Font, width float32) Snippet {
	return Set(search.Passage{{Text: text}}, font, width, false)
}

// Set sets a passage. Of a very long one it keeps the part around the first match.
func Set(text search.Passage, font paint.Font, width float32, rtl bool) Snippet {
	const most = 200
	var boxes []flow.Box
	for _, piece := range text {
		for rest, state := piece.Text, -1; rest != ""; {
			var part string
			part, rest, _, state = uniseg.FirstLineSegmentInString(rest, state)
			for k, word := range strings.Split(part, " ") {
				if k > 0 && len(boxes) > 0 {
					boxes[len(boxes)-1].Gap = font.Size * 0.3
				}
				if word != "" {
					boxes = append(boxes, flow.Box{Text: word, Word: mark(piece.Match)})
				}
			}
		}
	}
	from := max(min(firstMatch(boxes)-most/2, len(boxes)-most), 0)
	s := Snippet{boxes: boxes[from:min(from+most, len(boxes))], font: font}
	for k := range s.boxes {
		b := &s.boxes[k]
		if b.Text == contrast.Empty {
			b.Text, b.W = "", font.Size*0.9
		} else {
			b.Text = font.Fit(b.Text, width)
			b.W = font.Width(b.Text)
		}
	}
	s.lines = flow.Wrap(s.boxes, width, rtl)
	for _, b := range s.boxes {
		s.width = max(s.width, b.X+b.W)
	}
	return s
}

func mark(match bool) int {
	if match {
		return 1
	}
	return 0
}

func firstMatch(boxes []flow.Box) int {
	return slices.IndexFunc(boxes, func(b flow.Box) bool { return b.Word == 1 })
}

// Width returns how far to the right the text reaches.
func (s Snippet) Width() float32 { return s.width }

// Height returns the height of all lines.
func (s Snippet) Height() float32 { return float32(s.lines) * s.font.Height() }

// Draw draws the lines that fit in r, chosen so that the first match is among them.
func (s Snippet) Draw(p *paint.Painter, r paint.Rect, ink color.NRGBA) {
	height := s.font.Height()
	room, first := max(int(r.H/height+0.01), 1), 0
	if k := firstMatch(s.boxes); k >= 0 {
		first = max(min(s.boxes[k].Line-room/2, s.lines-room), 0)
	}
	top := func(b flow.Box) (float32, bool) {
		return r.Y + float32(b.Line-first)*height, b.Line >= first && b.Line < first+room
	}
	for run := range flow.Runs(s.boxes, func(b flow.Box) int { return b.Word - 1 }) {
		if y, shown := top(run.First); shown {
			p.Fill(paint.Rect{X: r.X + run.X - 2, Y: y, W: run.W + 4, H: height}, look.Fade(p.Warn, 0.35), 3)
			p.Fill(paint.Rect{X: r.X + run.X, Y: y + height - 2, W: run.W, H: 1.5}, ink, 0)
		}
	}
	for k, b := range s.boxes {
		y, shown := top(b)
		if !shown {
			continue
		}
		if cut := k+1 < len(s.boxes) && s.boxes[k+1].Line == first+room || first > 0 && s.boxes[k-1].Line < first; cut && b.Word == 0 {
			b.Text = "…"
		}
		b.Draw(p, r.X+b.X, y, s.font, ink)
	}
}
