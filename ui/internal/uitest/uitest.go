// Package uitest runs the window on Fyne's test driver, and drives it with key
// and mouse events.
package uitest

import (
	"slices"
	"strings"
	"testing"
	"time"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
	"anaphora/ui/internal/shell"
)

// Window is a shell under test. After each event it waits for background work.
type Window struct {
	*shell.Shell
	// Hurry, if set, leaves background work pending until Settle is called.
	Hurry bool

	t      testing.TB
	posted chan func()
}

// Start returns a window on the welcome screen, with a home folder of its own.
func Start(t testing.TB, features ...desk.Feature) *Window {
	t.Helper()
	home := t.TempDir()
	for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_STATE_HOME", "USERPROFILE", "AppData", "LocalAppData"} {
		t.Setenv(name, home)
	}
	return StartIn(t, test.NewTempApp(t), nil, features...)
}

// StartIn is Start within an app that may have run before. recovery may be nil.
func StartIn(t testing.TB, app fyne.App, recovery *workspace.Recovery, features ...desk.Feature) *Window {
	w := &Window{t: t, posted: make(chan func(), 4096)}
	w.Shell = shell.New(app, shell.Options{Features: features, Recovery: recovery, Post: func(f func()) { w.posted <- f }})
	t.Cleanup(func() {
		w.Settle()
		if open := w.Workspace(); open != nil {
			open.Close()
		}
	})
	return w
}

// With opens a pair in the first text's tab, with no suggestions made.
func (w *Window) With(pair *model.Pair) *Window {
	w.Adopt(pair, nil, false, nil)
	w.Go(desk.Place{})
	w.Settle()
	return w
}

// Settle runs what background work posts, until all of it has reported back.
func (w *Window) Settle() {
	w.t.Helper()
	for w.Busy() || len(w.posted) > 0 {
		select {
		case f := <-w.posted:
			f()
		case <-time.After(2 * time.Minute):
			w.t.Fatal("background work never reported back")
		}
	}
}

func (w *Window) done() {
	if !w.Hurry {
		w.Settle()
	}
}

// Press presses keys, given with spaces between them, as Fyne's driver would.
func (w *Window) Press(sequence string) {
	c := w.Window().Canvas()
	for label := range strings.FieldsSeq(sequence) {
		name, modifiers := keys.Key(label).Split()
		focused := c.Focused()
		tabbable, wantsTab := focused.(fyne.Tabbable)
		switch {
		case modifiers&^fyne.KeyModifierShift != 0:
			w.shortcut(&desktop.CustomShortcut{KeyName: name, Modifier: modifiers})
		case name == fyne.KeyTab && (!wantsTab || !tabbable.AcceptsTab()):
			if modifiers == 0 {
				c.FocusNext()
			} else {
				c.FocusPrevious()
			}
		default:
			w.typeKey(&fyne.KeyEvent{Name: name}, modifiers != 0)
		}
		w.done()
	}
}

// PressCode presses a key that has no name, as a letter has none in a Cyrillic layout.
func (w *Window) PressCode(scanCode int) {
	w.typeKey(&fyne.KeyEvent{Physical: fyne.HardwareKey{ScanCode: scanCode}}, false)
	w.done()
}

func (w *Window) typeKey(event *fyne.KeyEvent, shift bool) {
	focused := w.Window().Canvas().Focused()
	if keyable, ok := focused.(desktop.Keyable); ok && shift {
		keyable.KeyDown(&fyne.KeyEvent{Name: desktop.KeyShiftLeft})
		defer keyable.KeyUp(&fyne.KeyEvent{Name: desktop.KeyShiftLeft})
	}
	if focused == nil {
		w.Window().Canvas().OnTypedKey()(event)
		return
	}
	focused.TypedKey(event)
	// The character follows its key, and goes to whatever has the focus by then.
	if now := w.Window().Canvas().Focused(); now != nil && event.Name == fyne.KeySpace {
		now.TypedRune(' ')
	} else if now != nil && len(event.Name) == 1 {
		now.TypedRune(unicode.ToLower(rune(event.Name[0])))
	}
}

func (w *Window) shortcut(custom *desktop.CustomShortcut) {
	var shortcut fyne.Shortcut = custom
	builtIn := map[fyne.KeyName]fyne.Shortcut{fyne.KeyZ: &fyne.ShortcutUndo{}, fyne.KeyY: &fyne.ShortcutRedo{}, fyne.KeyA: &fyne.ShortcutSelectAll{}}
	if s, ok := builtIn[custom.KeyName]; ok && custom.Modifier == fyne.KeyModifierShortcutDefault {
		shortcut = s
	}
	if target, ok := w.Window().Canvas().Focused().(fyne.Shortcutable); ok {
		target.TypedShortcut(shortcut)
	} else if target, ok := w.Window().Canvas().(fyne.Shortcutable); ok {
		target.TypedShortcut(shortcut)
	}
}

// Type types text into the field that has the focus.
func (w *Window) Type(text string) {
	w.t.Helper()
	if w.Window().Canvas().Focused() == nil {
		w.t.Fatalf("nothing has the focus to take %q", text)
	}
	for _, r := range text {
		w.Window().Canvas().Focused().TypedRune(r)
	}
	w.done()
}

// Menu runs a command by its name.
func (w *Window) Menu(name string) {
	w.Run(name)
	w.done()
}

// shown is a string on the screen, with the widget that takes clicks on it.
type shown struct {
	text   string
	target fyne.CanvasObject
	centre fyne.Position // within target
}

// screen returns the strings of the dialog in front, or else of the window.
func (w *Window) screen() []shown {
	var found []shown
	var walk func(object, target fyne.CanvasObject)
	walk = func(object, target fyne.CanvasObject) {
		if !object.Visible() {
			return
		}
		_, tappable := object.(fyne.Tappable)
		if _, mouseable := object.(desktop.Mouseable); tappable || mouseable {
			target = object
		}
		var children []fyne.CanvasObject
		switch object := object.(type) {
		case *canvas.Text:
			font := paint.Font{Size: object.TextSize, Bold: object.TextStyle.Bold}
			found = append(found, shown{strings.TrimPrefix(object.Text, paint.Baseline), target, object.Position().AddXY(font.Width(object.Text)/2, font.Height()/2)})
		case *fyne.Container:
			children = object.Objects
		case fyne.Widget:
			children = test.WidgetRenderer(object).Objects()
		}
		for _, child := range children {
			walk(child, target)
		}
	}
	top := w.Window().Canvas().Overlays().Top()
	if top == nil {
		top = w.Window().Canvas().Content()
	}
	walk(top, nil)
	return found
}

// Screen returns all the strings in sight, in drawing order, with spaces between them.
func (w *Window) Screen() string {
	var all []string
	for _, s := range w.screen() {
		all = append(all, s.text)
	}
	return strings.Join(all, " ")
}

// Sees fails the test unless the screen has the text.
func (w *Window) Sees(text string) {
	w.t.Helper()
	if !strings.Contains(w.Screen(), text) {
		w.t.Fatalf("the window does not show %q, but:\n%s", text, w.Screen())
	}
}

// find returns the last string drawn that equals text, or with "text#2" the second.
func (w *Window) find(text string) shown {
	w.t.Helper()
	wanted, nth, _ := strings.Cut(text, "#")
	var matches []shown
	for _, s := range w.screen() {
		if s.text == wanted && s.target != nil {
			matches = append(matches, s)
		}
	}
	k := len(matches) - 1
	if nth != "" {
		k = int(nth[0] - '1')
	}
	if k < 0 || k >= len(matches) {
		w.t.Fatalf("there is no %q to click in:\n%s", text, w.Screen())
	}
	return matches[k]
}

func (w *Window) point(s shown) fyne.PointEvent {
	return fyne.PointEvent{Position: s.centre, AbsolutePosition: fyne.CurrentApp().Driver().AbsolutePositionForObject(s.target).Add(s.centre)}
}

// Click clicks a word, label or button. Of equal ones it takes the last drawn,
// or with "word#2" the second.
func (w *Window) Click(text string) {
	w.t.Helper()
	w.ClickWith(text, 0)
}

// ClickWith is Click with modifier keys held.
func (w *Window) ClickWith(text string, modifiers fyne.KeyModifier) {
	w.t.Helper()
	w.click(w.find(text), modifiers)
}

// ClickAt clicks a place on a Surface.
func (w *Window) ClickAt(surface *paint.Surface, at fyne.Position) {
	w.click(shown{target: surface, centre: at}, 0)
}

// Surfaces returns the Surfaces that show any text, in drawing order.
func (w *Window) Surfaces() []*paint.Surface {
	var all []*paint.Surface
	for _, s := range w.screen() {
		if surface, ok := s.target.(*paint.Surface); ok && !slices.Contains(all, surface) {
			all = append(all, surface)
		}
	}
	return all
}

func (w *Window) click(s shown, modifiers fyne.KeyModifier) {
	event := w.point(s)
	if target, ok := s.target.(*parts.Entry); ok {
		w.Window().Canvas().Focus(target)
	}
	if target, ok := s.target.(desktop.Mouseable); ok {
		target.MouseDown(&desktop.MouseEvent{PointEvent: event, Button: desktop.MouseButtonPrimary, Modifier: modifiers})
	}
	if target, ok := s.target.(fyne.Tappable); ok {
		target.Tapped(&event)
	}
	w.done()
}

// Drag drags from one word to another of the same view.
func (w *Window) Drag(from, to string) {
	w.t.Helper()
	w.Click(from)
	s := w.find(to)
	s.target.(fyne.Draggable).Dragged(&fyne.DragEvent{PointEvent: w.point(s)})
	w.done()
}

// Hover moves the pointer over a word.
func (w *Window) Hover(text string) {
	w.t.Helper()
	s := w.find(text)
	s.target.(desktop.Hoverable).MouseMoved(&desktop.MouseEvent{PointEvent: w.point(s)})
}

// View returns the Surface that shows a word, chosen as Click chooses it.
func (w *Window) View(text string) *paint.Surface {
	w.t.Helper()
	surface, ok := w.find(text).target.(*paint.Surface)
	if !ok {
		w.t.Fatalf("%q is not on a Surface", text)
	}
	return surface
}
