package termspane

import (
	"fmt"
	"image/color"

	"fyne.io/fyne/v2"

	"anaphora/internal/terms"
	"anaphora/model"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// The widths of a row's fixed columns, and the margin that a list gives its rows.
const markWidth, figureWidth, gutter, rowMargin = 22, 50, 10, 10

// columns divides a row among its source, target, frequency and score.
func columns(r paint.Rect) (c [4]paint.Rect) {
	text := (r.W - markWidth - 2*figureWidth) / 2
	x := r.X + markWidth
	for n, width := range [4]float32{text, text, figureWidth, figureWidth} {
		c[n] = paint.Rect{X: x, Y: r.Y, W: width - gutter, H: r.H}
		x += width
	}
	return c
}

func drawCells(p *paint.Painter, r paint.Rect, cells [4]string, font paint.Font, ink color.NRGBA) {
	c := columns(r)
	for n := range 2 {
		flow.DrawLine(p, cells[n], c[n], font, ink)
	}
	font.Bold = false
	for n := 2; n < len(cells); n++ {
		p.Text(cells[n], c[n].X+c[n].W-font.Width(cells[n]), r.Y, font, p.Muted)
	}
}

func newHeading(pane *pane) *paint.Surface {
	heading := paint.NewSurface(func(p *paint.Painter) {
		font := paint.Font{Size: p.Control - 1}
		switch {
		case pane.review == nil || pane.desk.Pair() == nil:
		case pane.stale():
			p.Text("The pair has been edited. R extracts the terms again.", rowMargin, 2, font, p.Warn)
		default:
			r := paint.Rect{X: rowMargin, Y: 2, W: p.W - rowMargin - paint.ScrollbarWidth, H: font.Height()}
			drawCells(p, r, [4]string{2: "Found", 3: "Score"}, font, p.Muted)
			for side, rtl := range pane.examples.rtl {
				at := columns(r)[side]
				name := font.Fit(pane.desk.Name(model.Side(side)), at.W)
				if rtl { // over its terms, which start at the right
					at.X += at.W - font.Width(name)
				}
				p.Text(name, at.X, at.Y, font, p.Muted)
			}
		}
	})
	heading.Min = func() fyne.Size { return fyne.NewSize(0, paint.Font{Size: look.Now().Control}.Height()+2) }
	return heading
}

// drawRow shows a verdict by a tick or a cross and by weight, not by colour alone.
func (p *pane) drawRow(painter *paint.Painter, place int, r paint.Rect) {
	row, font, ink := p.review.row(place), paint.Font{Size: painter.Control}, painter.Ink
	x, y := r.X+6, r.Y+r.H/2
	switch row.Verdict {
	case terms.Accepted:
		font.Bold = true
		painter.Line(x-5, y, x-1, y+4, painter.Accent, 2)
		painter.Line(x-1, y+4, x+6, y-5, painter.Accent, 2)
	case terms.Rejected:
		ink = painter.Muted
		painter.Line(x-4, y-4, x+4, y+4, painter.Danger, 2)
		painter.Line(x-4, y+4, x+4, y-4, painter.Danger, 2)
	}
	drawCells(painter, r, [4]string{row.Wording[0], row.Wording[1], fmt.Sprint(row.Frequency), fmt.Sprintf("%.0f", row.Score)}, font, ink)
}
