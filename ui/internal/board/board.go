// Package board is a scrolling page of cards with tables and charts on them. Any
// part can be something to open, by a click or with the arrows and Enter.
package board

import (
	"math"

	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// Piece is one thing on a board.
type Piece struct {
	paint.Rect
	Draw func(p *paint.Painter, r paint.Rect)
	Open func() // nil for what is only to be read
}

// Board lays its cards out again whenever its width, the theme or its content changes.
type Board struct {
	*paint.Surface
	// Empty returns what to say when there are no cards.
	Empty func() string

	lay             func(*Page)
	page            *Page
	top             float32
	chosen, hovered int
	onBar           bool
}

// New returns a board whose content lay provides.
func New(lay func(*Page)) *Board {
	b := &Board{lay: lay, chosen: -1, hovered: -1}
	b.Surface = paint.NewSurface(b.draw)
	b.OnScroll = func(down float32) { b.top += down }
	b.OnHover = func(m paint.Mouse) bool {
		before := b.hovered
		b.hovered = b.at(m)
		return b.hovered != before
	}
	b.OnDrag = func(m paint.Mouse) {
		if b.onBar && b.page != nil {
			b.top = m.Y/b.Size().Height*b.page.height() - b.Size().Height/2
		}
	}
	b.OnPress = func(m paint.Mouse) {
		if b.onBar = m.X > b.Size().Width-paint.ScrollbarWidth; b.onBar {
			b.OnDrag(m)
		} else if b.chosen = b.at(m); b.chosen >= 0 {
			b.page.pieces[b.chosen].Open()
		}
	}
	return b
}

// Update shows changed content.
func (b *Board) Update() {
	b.page = nil
	b.Refresh()
}

// Reset shows other content, from the top.
func (b *Board) Reset() {
	b.top, b.chosen, b.hovered = 0, -1, -1
	b.Update()
}

func (b *Board) at(m paint.Mouse) int {
	m.Y += b.top
	for k := 0; b.page != nil && k < len(b.page.pieces); k++ {
		if piece := b.page.pieces[k]; piece.Open != nil && piece.Has(m) {
			return k
		}
	}
	return -1
}

func (b *Board) draw(p *paint.Painter) {
	if b.page == nil || b.page.width != p.W || b.page.Palette != p.Palette {
		b.page = newPage(p.Palette, p.W)
		b.lay(b.page)
		if b.chosen >= len(b.page.pieces) || b.chosen >= 0 && b.page.pieces[b.chosen].Open == nil {
			b.chosen = -1
		}
	}
	p.Fill(p.All(), p.Chrome, 0)
	if len(b.page.pieces) == 0 && b.Empty != nil {
		p.Notice(b.Empty())
		return
	}
	total := b.page.height()
	b.top = max(min(b.top, total-p.H), 0)
	for k, piece := range b.page.pieces {
		r := piece.Rect
		if r.Y -= b.top; r.Y > p.H || r.Y+r.H < 0 {
			continue
		}
		if k == b.hovered && piece.Open != nil {
			p.Fill(r, look.Fade(p.Ink, 0.08), 4)
		}
		piece.Draw(p, r)
		if k == b.chosen {
			p.Frame(r, p.Accent, 2, 4)
		}
	}
	p.Scrollbar(b.top/total, (b.top+p.H)/total)
}

// Key acts on the arrows, the page keys, Home, End and Enter, and reports whether it did.
func (b *Board) Key(key keys.Key) bool {
	if b.page == nil {
		return false
	}
	screen, total := b.Size().Height, b.page.height()
	scrolls := map[keys.Key]float32{"PageUp": -0.9 * screen, "PageDown": 0.9 * screen, "Home": -total, "End": total}
	moves := map[keys.Key][2]float32{"Left": {-1, 0}, "Right": {1, 0}, "Up": {0, -1}, "Down": {0, 1}}
	if by, ok := scrolls[key]; ok {
		b.top, b.chosen = b.top+by, -1
	} else if way, ok := moves[key]; ok {
		b.move(way[0], way[1])
	} else if key == "Enter" && b.chosen >= 0 {
		b.page.pieces[b.chosen].Open()
	} else {
		return false
	}
	b.Refresh()
	return true
}

// move chooses the nearest piece in a direction, or at first the first in sight.
// Where there is none, it scrolls.
func (b *Board) move(dx, dy float32) {
	const sideways, scrollStep = 3, 60
	best, least := -1, float32(math.Inf(1))
	for k, piece := range b.page.pieces {
		if piece.Open == nil {
			continue
		}
		far := piece.Y - b.top + piece.X/b.page.width
		if b.chosen >= 0 {
			from := b.page.pieces[b.chosen]
			along, across := (piece.Y-from.Y)*dy, apart(piece.X, piece.W, from.X, from.W)
			if dx != 0 {
				along, across = (piece.X-from.X)*dx, apart(piece.Y+1, piece.H-2, from.Y, from.H)
			}
			if far = along + sideways*across; along <= 0 || dx != 0 && along < min(piece.W, from.W)/2 {
				continue
			}
			if dx != 0 {
				far += sideways * sideways * across
			}
		}
		if far >= 0 && far < least {
			best, least = k, far
		}
	}
	if best < 0 {
		b.top += dy * scrollStep
		return
	}
	b.chosen = best
	r := b.page.pieces[best]
	b.top = min(max(b.top, r.Y+r.H+scrollStep-b.Size().Height), r.Y-scrollStep)
}

// apart is the gap between two stretches, or 0 if they overlap.
func apart(a, aLength, b, bLength float32) float32 { return max(a-b-bLength, b-a-aLength, 0) }
