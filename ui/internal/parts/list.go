package parts

import (
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// List shows any number of rows of one height, and draws only those in sight.
// It never takes the focus: its pane or dialog hands keys to [List.Key].
type List struct {
	*paint.Surface
	Len     func() int
	DrawRow func(p *paint.Painter, row int, r paint.Rect)
	// Lines is a row's height in lines of control text; 0 means 1.
	Lines float32
	// Empty returns what to say when there are no rows.
	Empty func() string
	// OnSelect follows each move. OnOpen follows Enter or a click, or with
	// DoubleClick set, a double click.
	OnSelect, OnOpen func(row int)
	DoubleClick      bool

	selected int
	top      float32
	onBar    bool
}

// NewList returns a list with its first row selected.
func NewList(length func() int, drawRow func(p *paint.Painter, row int, r paint.Rect)) *List {
	l := &List{Len: length, DrawRow: drawRow}
	l.Surface = paint.NewSurface(l.draw)
	l.OnScroll = func(down float32) { l.top += down }
	l.OnPress = l.press
	l.OnDrag = func(m paint.Mouse) {
		if l.onBar {
			l.top = m.Y/l.Size().Height*l.rowHeight()*float32(l.Len()) - l.Size().Height/2
		}
	}
	return l
}

// Selected returns the selected row, or -1 if there are no rows.
func (l *List) Selected() int { return min(l.selected, l.Len()-1) }

// Select moves to a row, brings it into sight and calls OnSelect.
func (l *List) Select(row int) {
	l.selected = max(min(row, l.Len()-1), 0)
	y := float32(l.selected) * l.rowHeight()
	l.top = min(max(l.top, y+l.rowHeight()-max(l.Size().Height, l.rowHeight())), y)
	l.Refresh()
	if l.OnSelect != nil && l.Len() > 0 {
		l.OnSelect(l.selected)
	}
}

// Key acts on Up, Down, the page keys, Home, End and Enter, and reports whether it did.
func (l *List) Key(key keys.Key) bool {
	page := max(int(l.Size().Height/l.rowHeight())-1, 1)
	steps := map[keys.Key]int{"Up": -1, "Down": 1, "PageUp": -page, "PageDown": page, "Home": -l.Len(), "End": l.Len()}
	if step, ok := steps[key]; ok {
		l.Select(l.Selected() + step)
		return true
	}
	if key == "Enter" && l.OnOpen != nil && l.Len() > 0 {
		l.OnOpen(l.Selected())
		return true
	}
	return false
}

func (l *List) rowHeight() float32 {
	const padding = 8
	return max(l.Lines, 1)*paint.Font{Size: look.Now().Control}.Height() + padding
}

func (l *List) press(m paint.Mouse) {
	if l.onBar = m.X > l.Size().Width-paint.ScrollbarWidth; l.onBar {
		l.OnDrag(m)
		return
	}
	if row := int((m.Y + l.top) / l.rowHeight()); row < l.Len() {
		l.Select(row)
		if l.OnOpen != nil && (m.Double || !l.DoubleClick) {
			l.OnOpen(row)
		}
	}
}

func (l *List) draw(p *paint.Painter) {
	p.Fill(p.All(), p.Paper, 0)
	n, height := l.Len(), l.rowHeight()
	total := height * float32(n)
	l.top = max(min(l.top, total-p.H), 0)
	if n == 0 {
		if l.Empty != nil {
			p.Notice(l.Empty())
		}
		return
	}
	for row := int(l.top / height); row < n && float32(row)*height < l.top+p.H; row++ {
		r := paint.Rect{Y: float32(row)*height - l.top, W: p.W, H: height}
		if row == l.Selected() {
			p.Fill(r, look.Fade(p.Accent, 0.16), 0)
			p.Fill(paint.Rect{Y: r.Y, W: 3, H: r.H}, p.Accent, 0)
		}
		l.DrawRow(p, row, paint.Rect{X: 10, Y: r.Y + 4, W: p.W - 10 - paint.ScrollbarWidth, H: height - 8})
	}
	p.Scrollbar(l.top/total, (l.top+p.H)/total)
}
