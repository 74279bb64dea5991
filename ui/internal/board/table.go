package board

import (
	"image/color"

	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/snippet"
)

// Cell is a cell of a table.
type Cell struct {
	Text string
	Open func()
	// Tint is a colour to lay under it.
	Tint color.NRGBA
}

// Row is a row of a table: a name, then figures.
type Row struct {
	Cells []Cell
	// Bar, from 0 to 1, is charted after the name.
	Bar float64
	// Open, if not nil, makes the whole row one thing to open.
	Open func()
}

// Table adds a table. With a hue that is not transparent, each row has a bar.
func (c *Card) Table(heading []string, rows []Row, hue color.NRGBA) {
	const leastGap, usualGap = 6, 16
	font, small := c.Font(), paint.Font{Size: c.Control - 1}
	widths := make([]float32, len(heading))
	for i, name := range heading {
		widths[i] = small.Width(name)
	}
	for _, row := range rows {
		for i, cell := range row.Cells {
			widths[i] = max(widths[i], font.Width(cell.Text))
		}
	}
	spare := c.W
	for _, w := range widths {
		spare -= w
	}
	// The gaps give way before a name is cut.
	gap := max(min(spare/float32(len(widths)), usualGap), leastGap)
	for i := range widths {
		widths[i] += gap
		spare -= gap
	}
	widths[0] = max(widths[0]+min(spare, 0), gap)
	bar := paint.Rect{X: c.X + widths[0], W: max(spare, 0), H: font.Size * 0.8}
	cellAt := func(i int) paint.Rect {
		if i == 0 {
			return paint.Rect{X: c.X, Y: c.Y, W: widths[0], H: c.Line()}
		}
		share, x := float32(0), bar.X+bar.W
		if hue.A == 0 {
			share, x = bar.W/float32(len(widths)-1), bar.X
		}
		for _, w := range widths[1:i] {
			x += w + share
		}
		return paint.Rect{X: x, Y: c.Y, W: widths[i] + share, H: c.Line()}
	}
	for i, name := range heading {
		c.cell(Cell{Text: name}, cellAt(i), i > 0, small, c.Muted)
	}
	c.Y += c.Line()
	c.Rule()
	for _, row := range rows {
		c.Add(Piece{Rect: paint.Rect{X: c.X - 4, Y: c.Y, W: c.W + 8, H: c.Line()}, Open: row.Open, Draw: func(p *paint.Painter, r paint.Rect) {
			if track := (paint.Rect{X: bar.X, Y: r.Y + (r.H-bar.H)/2, W: bar.W, H: bar.H}); hue.A > 0 {
				p.Fill(track, look.Fade(p.Ink, 0.06), 3)
				if track.W *= float32(row.Bar); row.Bar > 0 {
					track.W = max(track.W, 2)
					p.Fill(track, hue, 3)
				}
			}
		}})
		for i, cell := range row.Cells {
			ink := c.Ink
			if cell.Open != nil || row.Open != nil && i == 1 {
				ink = c.Accent
			}
			c.cell(cell, cellAt(i), i > 0, font, ink)
		}
		c.Y += c.Line()
	}
}

func (c *Card) cell(cell Cell, r paint.Rect, right bool, font paint.Font, ink color.NRGBA) {
	const inset = 4
	text := snippet.Plain(cell.Text, font, r.W)
	c.Add(Piece{Rect: r, Open: cell.Open, Draw: func(p *paint.Painter, r paint.Rect) {
		if cell.Tint.A > 0 {
			p.Fill(r.Grow(-1, -1), cell.Tint, 3)
		}
		if r.Y, r.H = r.Y+(r.H-font.Height())/2, font.Height(); right {
			r.X += r.W - text.Width() - inset
		}
		text.Draw(p, r, ink)
	}})
}

// Rule adds a line across the card.
func (c *Card) Rule() {
	c.Add(Piece{Rect: paint.Rect{X: c.X, Y: c.Y, W: c.W, H: 1}, Draw: func(p *paint.Painter, r paint.Rect) { p.Fill(r, p.Rule, 0) }})
	c.Y += 3
}
