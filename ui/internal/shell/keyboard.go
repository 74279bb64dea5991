package shell

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/parts"
)

// root is the window's content. It holds the focus for all the views, so that
// Tab and the shortcuts reach the shell and no click leaves the keys with nobody.
type root struct {
	widget.BaseWidget
	shell   *Shell
	content *fyne.Container
	shift   bool // for drivers that cannot tell
}

func newRoot(s *Shell, content *fyne.Container) *root {
	r := &root{shell: s, content: content}
	r.ExtendBaseWidget(r)
	return r
}

func (r *root) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(r.content) }

func (r *root) layOut() { r.content.Layout.Layout(r.content.Objects, r.content.Size()) }

func (*root) FocusGained()   {}
func (r *root) FocusLost()   { r.shift = false }
func (*root) TypedRune(rune) {}

func (r *root) KeyDown(event *fyne.KeyEvent) { r.shift = r.shift || isShift(event) }
func (r *root) KeyUp(event *fyne.KeyEvent)   { r.shift = r.shift && !isShift(event) }

func isShift(event *fyne.KeyEvent) bool {
	return event.Name == desktop.KeyShiftLeft || event.Name == desktop.KeyShiftRight
}

func (r *root) TypedKey(event *fyne.KeyEvent) {
	modifiers := keys.Held()
	if _, knows := r.shell.app.Driver().(desktop.Driver); !knows && r.shift {
		modifiers = fyne.KeyModifierShift
	}
	r.Receive(keys.FromEvent(event, modifiers))
}

func (r *root) TypedShortcut(shortcut fyne.Shortcut) { r.Receive(keys.FromShortcut(shortcut)) }

// AcceptsTab leaves Tab to Fyne where there are controls to move between.
func (r *root) AcceptsTab() bool { return r.shell.frontTab() != nil && r.shell.paneWithKeys() == nil }

// Pressed implements paint.Root.
func (r *root) Pressed(at fyne.Position) {
	s := r.shell
	s.window.Canvas().Focus(r)
	if inPanel := s.inSidePanel(at); inPanel != s.panes.sideHasKeys {
		s.panes.sideHasKeys = inPanel
		s.Changed()
	}
}

// Receive implements parts.Receiver.
func (r *root) Receive(key keys.Key) {
	if key == "" {
		return
	}
	canvas := r.shell.window.Canvas()
	before := canvas.Focused()
	r.shell.together(func() { r.shell.dispatch(key) })
	if field, ok := canvas.Focused().(*parts.Entry); ok && canvas.Focused() != before && key.Prints() {
		field.SkipRune()
	}
}

// listen takes the keys that come while nothing has the focus, as in a plain
// dialog, and the shortcuts that come while a button has it.
func (s *Shell) listen() {
	canvas := s.window.Canvas()
	canvas.SetOnTypedKey(s.root.TypedKey)
	shortcuts := []fyne.Shortcut{&fyne.ShortcutUndo{}, &fyne.ShortcutRedo{}, &fyne.ShortcutPaste{}}
	for _, name := range []fyne.KeyName{fyne.KeyV, fyne.KeyReturn, fyne.KeyEnter} { // for dialogs
		shortcuts = append(shortcuts, &desktop.CustomShortcut{KeyName: name, Modifier: fyne.KeyModifierShortcutDefault})
	}
	for _, c := range s.commands {
		for _, key := range c.Keys {
			if name, modifiers := key.Split(); modifiers&^fyne.KeyModifierShift != 0 {
				shortcuts = append(shortcuts, &desktop.CustomShortcut{KeyName: name, Modifier: modifiers})
			}
		}
	}
	for _, shortcut := range shortcuts {
		canvas.AddShortcut(shortcut, s.root.TypedShortcut)
	}
}

// dispatch gives a key to the first that wants it: a dialog, a pane, an edit that
// waits, a command, or the tab in front.
func (s *Shell) dispatch(key keys.Key) {
	if len(s.dialogs) > 0 {
		s.dialogs[len(s.dialogs)-1].key(key)
		return
	}
	if s.window.Canvas().Overlays().Top() != nil {
		return // an open menu
	}
	s.status.message, s.status.tip = "", ""
	defer s.Changed()
	pane, focused := s.paneWithKeys(), s.window.Canvas().Focused()
	inControl := focused != nil && focused != fyne.Focusable(s.root)
	switch {
	case pane != nil && pane.OnKey != nil && pane.OnKey(key):
	case key == "Esc" && s.jobs.front() != nil && (s.session == nil || s.session.editor.Picking() == nil):
		s.cancelJob()
	case key == "Esc" && (pane != nil || inControl):
		if s.giveKeysToTab(); s.session != nil && pane == s.panes.front {
			s.panes.front = nil
		}
	case pane != nil || inControl:
		if key.Global() {
			s.runKey(key, true)
		}
	case key == "Esc" && s.tour.Running() && s.session.editor.Picking() == nil:
		s.tour.Stop()
	case s.session == nil:
		_ = s.runKey(key, false) || s.welcome.Key(key)
	default:
		_ = s.session.editor.PickKey(key) || s.runKey(key, false) || s.frontTab().Key(key) || s.explainKey(key)
	}
}

// runKey runs the command that a key has here. With explain, it otherwise says
// why the key's command cannot run.
func (s *Shell) runKey(key keys.Key, explain bool) bool {
	for _, c := range s.commands {
		if slices.Contains(c.Keys, key) && s.missing(c.Needs) == "" {
			s.run(c)
			return true
		}
	}
	return explain && s.explainKey(key)
}

func (s *Shell) explainKey(key keys.Key) bool {
	k := slices.IndexFunc(s.commands, func(c desk.Command) bool { return slices.Contains(c.Keys, key) })
	if k >= 0 {
		s.run(s.commands[k])
	}
	return k >= 0
}

// Run runs the first command of that name that can run, as its menu item would.
func (s *Shell) Run(name string) {
	named := slices.DeleteFunc(slices.Clone(s.commands), func(c desk.Command) bool { return c.Name != name })
	if len(named) == 0 {
		s.Refuse("There is no command “" + name + "”.")
		return
	}
	s.run(named[max(slices.IndexFunc(named, func(c desk.Command) bool { return s.missing(c.Needs) == "" }), 0)])
}

func (s *Shell) run(c desk.Command) {
	if why := s.missing(c.Needs); why != "" {
		s.Refuse("“" + strings.TrimSuffix(c.Name, "…") + "” " + why)
		return
	}
	s.together(func() {
		s.status.message, s.status.tip = "", ""
		s.panes.running = c.Name
		c.Run()
		s.panes.running = ""
		s.tour.Observe(c.Keys)
		s.Changed()
		if c.Checked != nil {
			s.window.SetMainMenu(s.menus())
		}
	})
}

// missing says what a command lacks, or "".
func (s *Shell) missing(need desk.Need) string {
	x := s.session
	switch {
	case need == desk.Nothing:
	case x == nil:
		return "needs an open text."
	case (need == desk.TwoTexts || need == desk.AlignTab) && x.align == nil:
		return "needs two texts. File, “Pair with a translation” adds the second."
	case need == desk.Editing && s.frontTab() == nil:
		return "works in a text's tab and in the Align tab."
	case need == desk.TextTab && (s.frontTab() == nil || x.aligning):
		return "works in a text's own tab."
	case need == desk.AlignTab && (s.frontTab() == nil || !x.aligning):
		return "works in the Align tab."
	}
	return ""
}
