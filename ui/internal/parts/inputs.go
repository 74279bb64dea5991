// Package parts holds the controls that all dialogs and panes share.
//
// Fyne gives a key to the focused widget alone, so under its own widgets Esc
// would not close a dialog nor Ctrl+S save. These pass such keys on to the window.
package parts

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"anaphora/ui/internal/keys"
)

// Receiver is the window's content, which acts on the keys that no control wants.
type Receiver interface {
	Receive(keys.Key)
}

// passOn finds the window by its focus. Fyne knows an object's canvas only once
// it has been painted, and a quick Enter comes before that.
func passOn(from fyne.Focusable, key keys.Key) {
	for _, window := range fyne.CurrentApp().Driver().AllWindows() {
		if receiver, ok := window.Canvas().Content().(Receiver); ok && window.Canvas().Focused() == from {
			receiver.Receive(key)
			return
		}
	}
}

// forWindow reports whether a key means the same whichever control has the focus.
func forWindow(key keys.Key) bool { return key == "Esc" || key.Global() }

// Entry is a text field. Enter, unless it has OnSubmitted or several lines, goes
// to the dialog or pane, as do Up, Down and the page keys of a one-line field.
type Entry struct {
	widget.Entry
	skipRune bool
}

// SkipRune drops the character of the key that is being handled: the one that
// has just given the field the focus.
func (e *Entry) SkipRune() { e.skipRune = true }

// TypedRune implements [fyne.Focusable].
func (e *Entry) TypedRune(r rune) {
	if !e.skipRune {
		e.Entry.TypedRune(r)
	}
	e.skipRune = false
}

// NewEntry returns a one-line field.
func NewEntry(placeholder string) *Entry {
	e := &Entry{}
	e.PlaceHolder, e.Wrapping, e.Scroll = placeholder, fyne.TextWrap(fyne.TextTruncateClip), fyne.ScrollHorizontalOnly
	e.ExtendBaseWidget(e)
	return e
}

// NewMultiLineEntry returns a field of several lines, which Tab leaves and in
// which Ctrl+Enter stands for Enter. Fyne is slow past a few thousand words.
func NewMultiLineEntry(placeholder string) *Entry {
	e := &Entry{}
	e.PlaceHolder, e.MultiLine, e.Wrapping = placeholder, true, fyne.TextWrapWord
	e.ExtendBaseWidget(e)
	return e
}

// Fill sets the text and puts the cursor at the end of its first line.
func (e *Entry) Fill(text string) {
	e.SetText(text)
	line, _, _ := strings.Cut(text, "\n")
	e.CursorRow, e.CursorColumn = 0, len([]rune(line))
	e.Refresh()
}

// AcceptsTab implements [fyne.Tabbable].
func (*Entry) AcceptsTab() bool { return false }

// TypedKey implements [fyne.Focusable].
func (e *Entry) TypedKey(event *fyne.KeyEvent) {
	e.skipRune = false
	key := keys.FromEvent(event, keys.Held())
	vertical := key == "Up" || key == "Down" || key == "PageUp" || key == "PageDown"
	if forWindow(key) || !e.MultiLine && (vertical || key == "Enter" && e.OnSubmitted == nil) {
		passOn(e, key)
		return
	}
	e.Entry.TypedKey(event)
}

// TypedShortcut implements [fyne.Shortcutable].
func (e *Entry) TypedShortcut(shortcut fyne.Shortcut) {
	key := keys.FromShortcut(shortcut)
	name, _ := key.Split()
	editing := name == fyne.KeyLeft || name == fyne.KeyRight || name == fyne.KeyDelete || name == fyne.KeyHome || name == fyne.KeyEnd
	if _, custom := shortcut.(*desktop.CustomShortcut); custom && !editing {
		passOn(e, key)
		return
	}
	e.Entry.TypedShortcut(shortcut)
}

// Button is a button that Enter presses, as well as Space.
type Button struct {
	widget.Button
}

// NewButton returns a button; icon may be nil.
func NewButton(label string, icon fyne.Resource, tapped func()) *Button {
	b := &Button{}
	b.Text, b.Icon, b.OnTapped = label, icon, tapped
	b.ExtendBaseWidget(b)
	return b
}

// TypedKey implements [fyne.Focusable].
func (b *Button) TypedKey(event *fyne.KeyEvent) {
	switch key := keys.FromEvent(event, keys.Held()); key {
	case "Enter", "Space":
		b.Tapped(nil)
	default:
		passOn(b, key)
	}
}

// Check is a check box.
type Check struct {
	widget.Check
}

// NewCheck returns a check box.
func NewCheck(label string, changed func(bool)) *Check {
	c := &Check{}
	c.Text, c.OnChanged = label, changed
	c.ExtendBaseWidget(c)
	return c
}

// TypedKey implements [fyne.Focusable]. Space arrives as a rune, and toggles it.
func (c *Check) TypedKey(event *fyne.KeyEvent) {
	if key := keys.FromEvent(event, keys.Held()); key != "Space" {
		passOn(c, key)
	}
}

// Select is a drop-down list: Space opens it, and Left and Right step through it.
type Select struct {
	widget.Select
}

// NewSelect returns a drop-down list.
func NewSelect(options []string, changed func(string)) *Select {
	s := &Select{}
	s.Options, s.OnChanged = options, changed
	s.ExtendBaseWidget(s)
	return s
}

// TypedKey implements [fyne.Focusable].
func (s *Select) TypedKey(event *fyne.KeyEvent) {
	if key := keys.FromEvent(event, keys.Held()); forWindow(key) || key == "Enter" {
		passOn(s, key)
		return
	}
	s.Select.TypedKey(event)
}

// Note returns a label that wraps, for messages of a few lines.
func Note(text string) *widget.Label {
	label := widget.NewLabel(text)
	label.Wrapping = fyne.TextWrapWord
	return label
}
