// Package welcome is the screen that shows while no text is open.
package welcome

import (
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"anaphora/assets"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// Action is a way to start.
type Action struct {
	Label, Note string
	Icon        fyne.Resource
	Run         func()
}

// Screen offers the actions, and beside them the recent pairs.
type Screen struct {
	*paint.Surface
	desk    desk.Desk
	actions []Action
	recent  func() [][]string

	choices  []Action // the actions, then the recent pairs that fit
	places   []paint.Rect
	selected int
	pointer  fyne.Position
	hovered  bool
}

var logo = fyne.NewStaticResource("anaphora.png", assets.Icon)

// New returns the screen. With recent pairs, the latest is selected.
func New(d desk.Desk, actions []Action, recent func() [][]string) *Screen {
	s := &Screen{desk: d, actions: actions, recent: recent}
	if len(recent()) > 0 {
		s.selected = len(actions)
	}
	s.Surface = paint.NewSurface(s.draw)
	s.OnHover = func(m paint.Mouse) bool {
		// A pointer that merely rests where the window opens has chosen nothing.
		moved := s.hovered && m.Absolute != s.pointer
		s.pointer, s.hovered = m.Absolute, true
		return moved && s.point(m)
	}
	s.OnPress = func(m paint.Mouse) {
		if s.point(m); s.places[s.selected].Has(m) {
			s.choices[s.selected].Run()
		}
	}
	return s
}

// Content returns the screen's widget.
func (s *Screen) Content() fyne.CanvasObject { return s.Surface }

func (s *Screen) point(m paint.Mouse) bool {
	for k, r := range s.places {
		if r.Has(m) && k != s.selected {
			s.selected = k
			return true
		}
	}
	return false
}

// Key acts on the arrows and Enter, and reports whether it did.
func (s *Screen) Key(key keys.Key) bool {
	n := len(s.choices)
	switch {
	case n == 0:
		return false
	case key == "Enter" || key == "Space":
		s.choices[s.selected].Run()
	case key == "Down":
		s.selected = (s.selected + 1) % n
	case key == "Up":
		s.selected = (s.selected + n - 1) % n
	case key == "Left":
		s.selected = 0
	case key == "Right":
		s.selected = min(len(s.actions), n-1)
	default:
		return false
	}
	return true
}

func (s *Screen) draw(p *paint.Painter) {
	const heading, gap = 130, 32
	label, note := paint.Font{Size: p.Control + 2, Bold: true}, paint.Font{Size: p.Control}
	step := label.Height() + note.Height() + 22
	width := min(p.W-2*gap, 1040)
	x, y := (p.W-width)/2, max((p.H-heading-step*float32(len(s.actions)))/2.4, 8)
	p.Fill(p.All(), p.Paper, 0)
	p.Icon(logo, paint.Rect{X: x + 8, Y: y, W: 72, H: 72})
	p.Text(assets.AppName, x+96, y-2, paint.Font{Size: 32, Bold: true}, p.Ink)
	p.Text("Split, annotate and align a text and its translation", x+98, y+44, paint.Font{Size: p.Control + 2}, p.Muted)
	y += heading

	left := width * 0.56
	s.choices, s.places = append(s.choices[:0], s.actions...), s.places[:0]
	for k := range s.actions {
		s.places = append(s.places, paint.Rect{X: x, Y: y + float32(k)*step, W: left, H: step - 4})
	}
	for k, paths := range s.recent() {
		r := paint.Rect{X: x + left + gap, Y: y + float32(k)*(step-10), W: width - left - gap, H: step - 14}
		if r.Y+r.H < p.H || k == 0 {
			s.choices, s.places = append(s.choices, s.reopen(paths)), append(s.places, r)
		}
	}
	s.selected = min(s.selected, len(s.choices)-1)
	title := paint.Font{Size: p.Control, Bold: true}
	p.Text("Start", x+12, y-26, title, p.Muted)
	p.Text("Recent", x+left+gap+12, y-26, title, p.Muted)
	if len(s.choices) == len(s.actions) {
		p.Text("The pairs that you save will be listed here.", x+left+gap+12, y+10, note, p.Muted)
	}
	for k, choice := range s.choices {
		r := s.places[k]
		if k == s.selected {
			p.Fill(r, look.Fade(p.Accent, 0.12), 8)
			p.Frame(r, p.Accent, 1.5, 8)
		}
		textX, top := r.X+12, r.Y+(r.H-label.Height()-note.Height())/2
		if choice.Icon != nil {
			p.Icon(choice.Icon, paint.Rect{X: textX, Y: r.Y + r.H/2 - 13, W: 26, H: 26})
			textX += 40
		}
		p.Text(label.Fit(choice.Label, r.X+r.W-textX-8), textX, top, label, p.Ink)
		p.Text(note.Fit(choice.Note, r.X+r.W-textX-8), textX, top+label.Height(), note, p.Muted)
	}
}

func (s *Screen) reopen(paths []string) Action {
	var names []string
	for _, path := range paths {
		names = append(names, strings.TrimSuffix(filepath.Base(path), ".xml"))
	}
	return Action{Label: strings.Join(names, "  ·  "), Note: filepath.Dir(paths[0]), Run: func() { s.desk.Open(paths, nil) }}
}
