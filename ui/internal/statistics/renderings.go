package statistics

import (
	"image/color"
	"strconv"

	"anaphora/internal/contrast"
	"anaphora/internal/stats"
	"anaphora/ui/internal/board"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/snippet"
)

// coloured is how many renderings of a marker show at first, each in a hue of its own.
const coloured = 6

// renderings charts each connective as a bar that is divided among what renders
// it, with a label for each part below.
func (s *Statistics) renderings(c *board.Card, t stats.Table) {
	const barHeight, inset, gap = 7, 7, 5
	font, bold := c.Font(), paint.Font{Size: c.Control, Bold: true}
	nameWidth := min(c.W*0.3, font.Size*11)
	left, width := c.X+nameWidth+gap, c.W-nameWidth-gap
	c.Text(stats.Legend, paint.Font{Size: c.Control - 1}, c.Muted)
	c.Y += gap
	for _, row := range t.Rows {
		c.Rule()
		c.Y += 3
		count := row[1].Text
		name := snippet.Plain(row[0].Text, bold, nameWidth-font.Width(count)-2*inset)
		c.Add(board.Piece{Rect: paint.Rect{X: c.X - 4, Y: c.Y, W: nameWidth, H: max(c.Line()+barHeight, name.Height()+inset)}, Open: s.opener(row[1]), Draw: func(p *paint.Painter, r paint.Rect) {
			name.Draw(p, paint.Rect{X: r.X + 4, Y: r.Y + gap, H: name.Height()}, p.Ink)
			p.Text(count, r.X+r.W-font.Width(count)-4, r.Y+gap, font, p.Accent)
		}})
		parts := row[2:]
		c.Add(board.Piece{Rect: paint.Rect{X: left, Y: c.Y, W: width, H: barHeight}, Draw: func(p *paint.Painter, r paint.Rect) {
			for k, part := range parts {
				w := float32(part.Share) * r.W
				if k == coloured {
					p.Fill(paint.Rect{X: r.X, Y: r.Y, W: left + width - r.X, H: r.H}, look.Fade(p.Muted, 0.4), 2)
					break
				}
				p.Fill(paint.Rect{X: r.X, Y: r.Y, W: w - 1, H: r.H}, hueOf(p.Palette, k, part), 2)
				r.X += w
			}
		}})
		x, y := left, c.Y+barHeight+3
		for k, part := range parts {
			n, open := strconv.Itoa(part.Count), s.opener(part)
			marker := [2]string{t.Title, row[0].Text}
			folded := k == coloured && len(parts) > coloured+1 && !s.unfolded[marker]
			if folded {
				part.Text, n, open = "more", "+"+strconv.Itoa(len(parts)-k), func() {
					s.unfolded[marker] = true
					s.board.Update()
				}
			}
			label := snippet.Plain(part.Text, font, width)
			r := paint.Rect{X: x, Y: y, W: label.Width() + font.Width(n) + 3*inset, H: c.Line() - 2}
			if x > left && x+r.W > left+width {
				r.X, r.Y = left, y+c.Line()
			}
			x, y = r.X+r.W+gap, r.Y
			c.Add(board.Piece{Rect: r, Open: open, Draw: func(p *paint.Painter, r paint.Rect) {
				p.Fill(r, look.Fade(hueOf(p.Palette, k, part), 0.18), 4)
				label.Draw(p, paint.Rect{X: r.X + inset, Y: r.Y + 2, H: font.Height()}, p.Ink)
				p.Text(n, r.X+r.W-inset-font.Width(n), r.Y+2, font, p.Accent)
			}})
			if folded {
				break
			}
		}
		c.Y = max(y+c.Line()+2, c.Y+name.Height()+2*inset)
	}
}

func hueOf(p look.Palette, rank int, part stats.Cell) color.NRGBA {
	if rank >= coloured || part.Text == contrast.Unmarked || part.Text == contrast.Untranslated {
		return p.Muted
	}
	return p.Hue(rank)
}
