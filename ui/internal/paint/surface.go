// Package paint lets a view draw itself afresh on each change, from pooled
// canvas objects. Fyne's own text widgets lay out all their text, which takes
// seconds for a chapter; a view on a Surface draws only what is in sight.
package paint

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// Mouse is a mouse event at a place on a Surface.
type Mouse struct {
	X, Y        float32
	Shift, Ctrl bool
	Secondary   bool // the right button
	Double      bool // the second press of a double click
	Absolute    fyne.Position
}

// Root is a window's content that takes the keys for all its Surfaces, and so
// wants to know where one was pressed.
type Root interface {
	Pressed(at fyne.Position)
}

// Surface is a widget that calls Draw whenever it is refreshed or resized, and
// clips what is drawn. After each of its On functions it draws again.
type Surface struct {
	widget.BaseWidget
	Draw func(*Painter)
	// Min returns the smallest size; nil means a few pixels.
	Min func() fyne.Size

	OnPress, OnDrag func(Mouse)
	// OnHover gets a place far outside when the pointer leaves. It returns whether
	// anything changed.
	OnHover func(Mouse) bool
	// OnScroll gets the distance by which the content should move up.
	OnScroll func(down float32)

	painter   Painter
	pressed   Mouse
	pressedAt time.Time
}

// NewSurface returns a Surface that draws with draw.
func NewSurface(draw func(*Painter)) *Surface {
	s := &Surface{Draw: draw}
	s.ExtendBaseWidget(s)
	return s
}

// Texts returns the strings last drawn, with their places, in drawing order.
func (s *Surface) Texts() []*canvas.Text { return s.painter.texts.items[:s.painter.texts.used] }

// CreateRenderer implements [fyne.Widget].
func (s *Surface) CreateRenderer() fyne.WidgetRenderer { return renderer{s} }

// MouseDown implements [desktop.Mouseable]. It detects double clicks itself,
// since Fyne would hold back each single click to wait for a second.
func (s *Surface) MouseDown(event *desktop.MouseEvent) {
	const doubleClick, slack = 400 * time.Millisecond, 4
	m := mouse(event.PointEvent, event.Modifier)
	m.Secondary = event.Button == desktop.MouseButtonSecondary
	near := max(m.X-s.pressed.X, s.pressed.X-m.X, m.Y-s.pressed.Y, s.pressed.Y-m.Y) < slack
	m.Double = near && !s.pressed.Double && time.Since(s.pressedAt) < doubleClick
	s.pressed, s.pressedAt = m, time.Now()
	if c := fyne.CurrentApp().Driver().CanvasForObject(s); c != nil && c.Overlays().Top() == nil {
		if root, ok := c.Content().(Root); ok {
			root.Pressed(m.Absolute)
		}
	}
	if s.OnPress != nil {
		s.OnPress(m)
		s.Refresh()
	}
}

// MouseUp implements [desktop.Mouseable].
func (*Surface) MouseUp(*desktop.MouseEvent) {}

// Dragged implements [fyne.Draggable].
func (s *Surface) Dragged(event *fyne.DragEvent) {
	if s.OnDrag != nil && !s.pressed.Secondary {
		m := s.pressed
		m.X, m.Y = event.Position.X, event.Position.Y
		s.OnDrag(m)
		s.Refresh()
	}
}

// DragEnd implements [fyne.Draggable].
func (*Surface) DragEnd() {}

// Scrolled implements [fyne.Scrollable], which also makes Fyne clip the Surface.
func (s *Surface) Scrolled(event *fyne.ScrollEvent) {
	const wheelGain = 2.5 // Fyne's notch is less than a line of text
	if s.OnScroll != nil {
		s.OnScroll(-event.Scrolled.DY * wheelGain)
		s.Refresh()
	}
}

// MouseIn implements [desktop.Hoverable].
func (s *Surface) MouseIn(event *desktop.MouseEvent) { s.MouseMoved(event) }

// MouseMoved implements [desktop.Hoverable].
func (s *Surface) MouseMoved(event *desktop.MouseEvent) {
	s.hover(mouse(event.PointEvent, event.Modifier))
}

// MouseOut implements [desktop.Hoverable].
func (s *Surface) MouseOut() { s.hover(Mouse{X: -1e6, Y: -1e6}) }

func (s *Surface) hover(m Mouse) {
	if s.OnHover != nil && s.OnHover(m) {
		s.Refresh()
	}
}

func mouse(event fyne.PointEvent, modifiers fyne.KeyModifier) Mouse {
	return Mouse{
		X: event.Position.X, Y: event.Position.Y, Absolute: event.AbsolutePosition,
		Shift: modifiers&fyne.KeyModifierShift != 0,
		Ctrl:  modifiers&(fyne.KeyModifierControl|fyne.KeyModifierSuper) != 0,
	}
}

type renderer struct{ s *Surface }

func (r renderer) Layout(size fyne.Size) {
	if size != fyne.NewSize(r.s.painter.W, r.s.painter.H) {
		r.Refresh()
	}
}

func (r renderer) MinSize() fyne.Size {
	if r.s.Min == nil {
		return fyne.NewSquareSize(8)
	}
	return r.s.Min()
}

func (r renderer) Refresh() {
	size := r.s.Size()
	if size.Width <= 0 || size.Height <= 0 {
		return
	}
	driver := fyne.CurrentApp().Driver()
	r.s.painter.scale, r.s.painter.origin = 1, fyne.Position{}
	if c := driver.CanvasForObject(r.s); c != nil {
		r.s.painter.scale, r.s.painter.origin = c.Scale(), driver.AbsolutePositionForObject(r.s)
	}
	r.s.painter.begin(size)
	r.s.Draw(&r.s.painter)
	canvas.Refresh(r.s)
}

func (r renderer) Objects() []fyne.CanvasObject { return r.s.painter.objects }

func (renderer) Destroy() {}
