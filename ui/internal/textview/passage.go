// Package textview draws the words of a text: as flowing prose of any length,
// and as the short passages that lists are made of.
package textview

import (
	"fmt"
	"image/color"
	"slices"

	"anaphora/model"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// Passage is some words of one sentence, such as a clause, set in lines.
type Passage struct {
	sentence *model.Sentence
	boxes    []flow.Box // a gap is a box whose Word is negative
	lines    int
	style    Style
}

// Style says how a Passage is set.
type Style struct {
	Font  paint.Font
	Width float32
	RTL   bool
	// Markers shows the empty markers, and after each marker its relation and other clause.
	Markers bool
}

// LineHeight is the distance between a Passage's lines.
func (s Style) LineHeight() float32 { return s.Font.Height() + 2 }

const gapWord, tagWord = -1, -2

// NewPassage sets words of sentence i, with "…" where they skip others. Of a
// very long passage it keeps the part around the word focus.
func NewPassage(s *model.Sentence, i int, words []int, focus int, style Style) Passage {
	const most = 160
	p := Passage{sentence: s, style: style}
	gap := flow.Box{Sentence: i, Word: gapWord, Text: "…", W: style.Font.Width("…"), Gap: style.Font.Size * 0.3}
	rank, _ := slices.BinarySearch(words, focus)
	from := max(min(rank/(most/2)*(most/2)-most/4, len(words)-most), 0)
	if from > 0 {
		p.boxes = append(p.boxes, gap)
	}
	last := -1
	for _, w := range words[from:min(from+most, len(words))] {
		m := -1
		if style.Markers {
			m = s.MarkerOf(w)
		}
		if s.Words[w].Empty() && m < 0 {
			continue
		}
		if last >= 0 && slices.ContainsFunc(s.Words[last+1:w], func(w model.Word) bool { return !w.Empty() }) {
			p.boxes[len(p.boxes)-1].Gap = gap.Gap
			p.boxes = append(p.boxes, gap)
		}
		p.boxes, last = append(p.boxes, flow.NewBox(s, i, w, style.Font)), w
		if m >= 0 && w == slices.Max(s.Markers[m].Words) {
			p.boxes[len(p.boxes)-1].Gap = 3
			p.boxes = append(p.boxes, flow.Box{Sentence: i, Word: tagWord - m, W: TagWidth(s, s.Markers[m], style.Font), Gap: gap.Gap})
		}
	}
	if from+most < len(words) {
		p.boxes = append(p.boxes, gap)
	}
	p.lines = flow.Wrap(p.boxes, style.Width, style.RTL)
	return p
}

// Height returns the height of the passage's lines.
func (p Passage) Height() float32 { return float32(p.lines) * p.style.LineHeight() }

// WordAt returns the word nearest to a point, measured from the top left corner, or -1.
func (p Passage) WordAt(x, y float32) int {
	line := min(max(int(y/p.style.LineHeight()), 0), p.lines-1)
	for k := flow.Nearest(p.boxes, line, x); k >= 0; k-- {
		if p.boxes[k].Word >= 0 {
			return p.boxes[k].Word
		}
	}
	return -1
}

// Marks says what to point out among a Passage's words. Each field may be nil.
type Marks struct {
	Cursor *editor.Cursor
	Lit    func(editor.Spot) bool
}

// Draw draws the passage with its top left corner at x, y.
func (p Passage) Draw(painter *paint.Painter, x, y float32, ink color.NRGBA, marks Marks) {
	s, font := p.sentence, p.style.Font
	for _, b := range p.boxes {
		r := paint.Rect{X: x + b.X, Y: y + float32(b.Line)*p.style.LineHeight() + 1, W: b.W, H: font.Height()}
		at := editor.Spot{Sentence: b.Sentence, Word: b.Word}
		switch {
		case r.Y > painter.H || r.Y+r.H < 0:
			continue
		case b.Word == gapWord:
			painter.Text(b.Text, r.X, r.Y, font, painter.Muted)
			continue
		case b.Word <= tagWord:
			DrawTag(painter, s, s.Markers[tagWord-b.Word], r.X, r.Y+(r.H-TagHeight(font))/2, font)
			continue
		case marks.Lit != nil && marks.Lit(at):
			painter.Fill(r.Grow(min(b.Gap/2, 2), 0), look.Fade(painter.Warn, 0.4), min(b.Gap, 3))
		}
		if c := marks.Cursor; c != nil {
			DrawCursor(painter, *c, b, r)
		}
		if m := s.MarkerOf(b.Word); m >= 0 && p.style.Markers {
			painter.Stroke(paint.Rect{X: r.X, Y: r.Y + r.H - 2, W: r.W, H: 1.5}, ink, s.Markers[m].Status.Suggested)
		}
		b.Draw(painter, r.X, r.Y, font, ink)
	}
}

// DrawCursor paints what a cursor puts behind the word that fills r.
func DrawCursor(p *paint.Painter, c editor.Cursor, b flow.Box, r paint.Rect) {
	at, room := editor.Spot{Sentence: b.Sentence, Word: b.Word}, min(b.Gap/2, 2.5) // none between Chinese characters
	if c.Selecting() && c.Has(at) {
		p.Fill(r.Grow(room, 0), look.Fade(p.Accent, 0.3), 0)
	}
	if c.Spot == at {
		p.Frame(r.Grow(max(room, 1), 0.5), p.Accent, 1.5, 3)
	}
}

func tagFont(text paint.Font) paint.Font {
	return paint.Font{Size: max(float32(int(text.Size*0.62)), 10), Bold: true}
}

// tagText returns a marker's relation, and the number of the clause that it links to.
func tagText(s *model.Sentence, m model.Marker) (relation, number string, other int) {
	const longest = 12
	if other, number = s.ClauseByID(m.Other), "?"; other >= 0 {
		number = fmt.Sprint(other + 1)
	}
	runes := []rune(m.Relation)
	return string(runes[:min(len(runes), longest)]), number, other
}

const tagArrow = 13

// TagWidth returns the width of the label of a marker in a text of that font.
func TagWidth(s *model.Sentence, m model.Marker, text paint.Font) float32 {
	relation, number, _ := tagText(s, m)
	return tagFont(text).Width(relation) + tagArrow + tagFont(text).Width(number) + 8
}

// TagHeight returns the height of that label.
func TagHeight(text paint.Font) float32 { return tagFont(text).Height() + 2 }

// DrawTag draws a marker's label, "N_S → 1", in the colour of the clause that it
// links to: filled once it is confirmed.
func DrawTag(p *paint.Painter, s *model.Sentence, m model.Marker, x, y float32, text paint.Font) {
	relation, number, other := tagText(s, m)
	font, hue := tagFont(text), p.Muted
	if other >= 0 {
		hue = p.Hue(other)
	}
	r, ink := paint.Rect{X: x, Y: y, W: TagWidth(s, m, text), H: TagHeight(text)}, p.Paper
	if m.Status.Suggested {
		ink = hue
		p.Fill(r, p.Paper, 4)
		p.Frame(r, hue, 1, 4)
	} else {
		p.Fill(r, hue, 4)
	}
	x += 4 + p.Text(relation, x+4, y, font, ink)
	p.Fill(paint.Rect{X: x + 2, Y: y + r.H/2 - 0.5, W: tagArrow - 5, H: 1}, ink, 0)
	p.Arrowhead(x+tagArrow-2, y+r.H/2, 3, ink)
	p.Text(number, x+tagArrow, y, font, ink)
}

// DrawNumber draws the number of a group in its colour, filled once it is confirmed.
func DrawNumber(p *paint.Painter, number int, r paint.Rect, hue color.NRGBA, suggested bool) {
	ink := p.Paper
	if suggested {
		ink = hue
		p.Fill(r, p.Paper, r.H/2)
		p.Frame(r, hue, 1.2, r.H/2)
	} else {
		p.Fill(r, hue, r.H/2)
	}
	p.Centred(fmt.Sprint(number), r, paint.Font{Size: float32(int(r.H * 0.62)), Bold: true}, ink)
}
