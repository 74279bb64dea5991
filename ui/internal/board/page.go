package board

import (
	"image/color"
	"slices"

	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/snippet"
)

const (
	margin  = 12
	padding = 14
)

// Page is a board's content while it is laid out.
type Page struct {
	look.Palette
	width   float32
	pieces  []Piece
	bottoms []float32 // of each column
}

func newPage(palette look.Palette, width float32) *Page {
	return &Page{Palette: palette, width: width, bottoms: []float32{margin}}
}

func (pg *Page) height() float32 { return slices.Max(pg.bottoms) }

// Columns starts a part of the page with up to that many columns, as the width allows.
func (pg *Page) Columns(most int) {
	const narrowest = 28 // in widths of a letter
	n := max(min(most, int(pg.width/(narrowest*pg.Control))), 1)
	pg.bottoms = slices.Repeat([]float32{pg.height()}, n)
}

// Card is the inside of a card: X, Y and W are where its next line goes.
type Card struct {
	*Page
	X, Y, W float32
}

// Card adds a card to the shortest column. A title may be "".
func (pg *Page) Card(title string, body func(*Card)) {
	column := slices.Index(pg.bottoms, slices.Min(pg.bottoms))
	step := (pg.width - margin) / float32(len(pg.bottoms))
	frame := paint.Rect{X: margin + step*float32(column), Y: pg.bottoms[column], W: step - margin}
	back := len(pg.pieces)
	pg.pieces = append(pg.pieces, Piece{})
	c := &Card{pg, frame.X + padding, frame.Y + padding - 4, frame.W - 2*padding}
	if title != "" {
		c.Text(title, paint.Font{Size: pg.Control + 1, Bold: true}, pg.Ink)
		c.Y += 4
	}
	body(c)
	frame.H = c.Y + padding - 4 - frame.Y
	pg.pieces[back] = Piece{Rect: frame, Draw: func(p *paint.Painter, r paint.Rect) {
		// A card may be many screens high; only what is in sight is painted.
		top, bottom := max(r.Y, -padding), min(r.Y+r.H, p.H+padding)
		r.Y, r.H = top, bottom-top
		p.Fill(r, p.Paper, 8)
		p.Frame(r, p.Rule, 1, 8)
	}}
	pg.bottoms[column] += frame.H + margin
}

// Heading adds a line across the page, outside any card.
func (pg *Page) Heading(text string) {
	pg.Columns(1)
	c := &Card{pg, margin + 2, pg.bottoms[0], pg.width - 2*margin}
	c.Text(text, paint.Font{Size: pg.Control + 3, Bold: true}, pg.Ink)
	pg.bottoms[0] = c.Y + margin/2
}

// Add puts a piece on the card. It does not move Y.
func (c *Card) Add(piece Piece) { c.pieces = append(c.pieces, piece) }

// Text adds wrapped text.
func (c *Card) Text(text string, font paint.Font, ink color.NRGBA) {
	s := snippet.Plain(text, font, c.W)
	c.Add(Piece{Rect: paint.Rect{X: c.X, Y: c.Y, W: c.W, H: s.Height()}, Draw: func(p *paint.Painter, r paint.Rect) { s.Draw(p, r, ink) }})
	c.Y += s.Height() + 2
}

// Note adds small print.
func (c *Card) Note(text string) {
	c.Y += 4
	c.Text(text, paint.Font{Size: c.Control - 1}, c.Muted)
}

// Font is that of a card's text.
func (c *Card) Font() paint.Font { return paint.Font{Size: c.Control} }

// Line is the height of a row.
func (c *Card) Line() float32 { return c.Font().Height() + 6 }
