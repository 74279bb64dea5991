package texttab

import "anaphora/ui/internal/paint"

// scroller scrolls the content of a view under a fixed heading.
type scroller struct {
	top, heading, total float32
	seen                int // the state that was last brought into sight
}

func (s *scroller) by(down float32) { s.top += down }

// origin returns where the content's top is drawn.
func (s *scroller) origin() float32 { return s.heading - s.top }

// fit keeps the scroll within the content. When state has changed, it brings the
// stretch of the content at y into sight.
func (s *scroller) fit(p *paint.Painter, total float32, state int, y, height float32) {
	s.heading, s.total = paint.Font{Size: p.Control}.Height()+10, total
	room := p.H - s.heading
	if state != s.seen {
		s.seen, s.top = state, min(max(s.top, y+height-room), y)
	}
	s.top = max(min(s.top, total-room), 0)
}

// finish draws the heading over the content, and the scrollbar.
func (s *scroller) finish(p *paint.Painter, title, note, right string) {
	font := paint.Font{Size: p.Control}
	p.Fill(paint.Rect{W: p.W, H: s.heading - 2}, p.Paper, 0)
	x := margin + p.Text(title, margin, 6, paint.Font{Size: p.Control, Bold: true}, p.Ink)
	x += 10 + p.Text(font.Fit(note, p.W-x-10-margin), x+10, 6, font, p.Muted)
	if room := p.W - x - 2*margin; room > 40 {
		right = font.Fit(right, room)
		p.Text(right, p.W-margin-font.Width(right), 6, font, p.Muted)
	}
	p.Scrollbar(s.top/s.total, (s.top+p.H-s.heading)/s.total)
}
