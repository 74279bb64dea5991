package termspane

import (
	"fmt"
	"slices"

	"anaphora/internal/terms"
	"anaphora/model"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/textview"
)

// examples shows one row in full, with the sentences that it was found in.
type examples struct {
	*paint.Surface
	rtl [2]bool
	row terms.Row
	// places holds where each example's two sentences were last drawn.
	places      [][2]paint.Rect
	hovered     int
	top, height float32
}

func newExamples(open func(terms.Example, model.Side)) *examples {
	e := &examples{hovered: -1}
	e.Surface = paint.NewSurface(e.draw)
	e.OnScroll = func(down float32) { e.top = max(0, min(e.top+down, e.height-e.Size().Height)) }
	e.OnPress = func(m paint.Mouse) {
		if n, side := e.at(m); n >= 0 {
			open(e.row.Examples[n], side)
		}
	}
	e.OnHover = func(m paint.Mouse) bool {
		was := e.hovered
		e.hovered, _ = e.at(m)
		return e.hovered != was
	}
	return e
}

func (e *examples) at(m paint.Mouse) (int, model.Side) {
	for n, both := range e.places {
		for side, r := range both {
			if r.Has(m) {
				return n, model.Side(side)
			}
		}
	}
	return -1, model.Source
}

func (e *examples) show(row *terms.Row) {
	if row == nil {
		row = &terms.Row{}
	}
	if row.Term != e.row.Term {
		e.top = 0
	}
	e.row = *row
	e.Refresh()
}

const margin, keyWidth = 12, 30

func (e *examples) draw(p *paint.Painter) {
	p.Fill(p.All(), p.Paper, 0)
	if e.places = e.places[:0]; e.row.Term == nil {
		return
	}
	y := margin - e.top
	line := func(text string, font paint.Font, muted bool) {
		ink := p.Ink
		if muted {
			ink = p.Muted
		}
		flow.DrawLine(p, text, paint.Rect{X: margin, Y: y, W: p.W - 2*margin, H: font.Height()}, font, ink)
		y += font.Height() + 2
	}
	small := paint.Font{Size: p.Control}
	line(e.row.Wording[0], paint.Font{Size: p.Reading, Bold: true}, false)
	line(e.row.Wording[1], paint.Font{Size: p.Reading, Bold: true}, false)
	if e.row.Wording != [2]string{e.row.Source, e.row.Target} {
		line("Found as: "+e.row.Source+" = "+e.row.Target, small, true)
	}
	if len(e.row.Variants) > 0 {
		line("Also: "+e.row.OtherForms(), small, true)
	}
	if len(e.row.Examples) == 0 {
		line("This term was "+string(e.row.Verdict)+" earlier, and is not among those found now.", small, true)
	}
	for n := range e.row.Examples {
		y = e.drawExample(p, n, y+margin/2)
	}
	e.height = y + e.top + margin
	p.Scrollbar(e.top/e.height, (e.top+p.H)/e.height)
}

// drawExample draws example n from a height down, and returns where it ends.
func (e *examples) drawExample(p *paint.Painter, n int, y float32) float32 {
	example := e.row.Examples[n]
	p.Fill(paint.Rect{X: margin, Y: y, W: p.W - 2*margin, H: 1}, p.Rule, 0)
	y += margin / 2
	p.Key(fmt.Sprint(n+1), margin, y+2, paint.Font{Size: p.Control - 1})
	var places [2]paint.Rect
	for side, s := range example.Sentences {
		style := textview.Style{Font: paint.Font{Size: p.Reading - 1}, Width: p.W - keyWidth - 3*margin, RTL: e.rtl[side]}
		passage := textview.NewPassage(s, example.Positions[side], s.Real(), example.Words[side][0], style)
		places[side] = paint.Rect{Y: y, W: p.W - paint.ScrollbarWidth, H: passage.Height() + 4}
		if n == e.hovered {
			p.Fill(places[side], look.Fade(p.Accent, 0.08), 0)
		}
		lit := func(at editor.Spot) bool { return slices.Contains(example.Words[side], at.Word) }
		passage.Draw(p, margin+keyWidth, y, p.Ink, textview.Marks{Lit: lit})
		y += places[side].H
	}
	e.places = append(e.places, places)
	return y
}
