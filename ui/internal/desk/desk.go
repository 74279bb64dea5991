// Package desk is what a tab, pane or dialog may ask of the window. The shell
// implements it, so each feature can live in a package of its own.
//
// Everything here is for the window's goroutine. Background work gets a
// snapshot, and comes back through [Desk.Job] or [Desk.Quietly].
package desk

import (
	"context"

	"fyne.io/fyne/v2"

	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/keys"
)

// Desk is the window with its open pair.
type Desk interface {
	Window() fyne.Window
	Settings() fyne.Preferences
	Hooks() *Hooks

	// Workspace and Pair return nil while the welcome screen shows.
	Workspace() *workspace.Workspace
	Pair() *model.Pair
	// Snapshot returns a copy of the pair for background work to read, not edit.
	Snapshot() *model.Pair
	// Name returns a text's short name, such as "story.en".
	Name(side model.Side) string
	// Stamp returns the annotator's name with the present time.
	Stamp() model.Stamp
	// Do makes one undo step, stamped with the annotator's name, and shows the
	// result. If the edit fails, the status bar says why and Do returns false.
	Do(name string, edit func(*model.Edit) error) bool
	// Changed redraws the window after a change that was not an edit of the pair.
	Changed()

	// Relearn makes the suggestions start afresh, as after a change of language.
	Relearn()

	// Place returns where the cursor is, and Selection the selected words there.
	Place() Place
	Selection() []int
	// Go moves the cursor and gives the keys to the tab that shows it. Peek does
	// the same, but leaves the keys with the side pane.
	Go(Place)
	Peek(Place)

	// Say and Refuse write in the status bar. Fail shows an error in a dialog.
	Say(message string)
	Refuse(why string)
	Fail(what string, err error)

	// Job runs work in the background, with its name, progress and Cancel in the
	// status bar. Then, unless it was cancelled or the pair has been closed, the
	// function that work returned runs on the window's goroutine, or its error is
	// shown. A job cancels any earlier one of the same name.
	Job(name string, work Work)
	// Quietly is Job with nothing in the status bar.
	Quietly(name string, work Work)

	// Ask shows a dialog and returns a function that closes it.
	Ask(Dialog) (dismiss func())
	// ChooseFile asks for a path. It never creates or changes a file.
	ChooseFile(FileRequest)

	// Show opens a pane, or brings it forward, and gives it the keys.
	Show(*Pane)
	Hide(*Pane)

	// Open opens one text, a pair, a folder or anything that can be imported,
	// after asking about unsaved work. then, if not nil, runs once a pair is open.
	Open(paths []string, then func())
	// Adopt opens a pair that has no files yet, after asking about unsaved work.
	// The paths are where Save will offer to put it. With suggest, what is not yet
	// aligned or split gets suggestions at once. then is as for Open.
	Adopt(pair *model.Pair, paths []string, suggest bool, then func())
}

// Work is the background part of a job. The function it returns may be nil.
type Work func(ctx context.Context, progress func(done, total int)) (finish func(), err error)

// Hooks lets features do what the shell cannot do by itself.
type Hooks struct {
	// Import gets files that are not flat XML; with none, it asks for some.
	Import func(paths []string)
	// Paste starts a pair from pasted text.
	Paste func()
	// OpenFolder gets a folder; with "", it asks for one.
	OpenFolder func(path string)
	// Opened is called after a saved or recovered pair has been shown.
	Opened func()
	// Corpus, called on the window's goroutine, returns a function that loads the
	// other pairs of the open corpus in the background, for suggestions to learn
	// from. It may return nil.
	Corpus func() func(context.Context) []*model.Pair
}

// Feature adds commands to the window. It is called once, at the start.
type Feature func(Desk) []Command

// Place is a word of the pair, and the tab in which to show it.
type Place struct {
	Side           model.Side
	Sentence, Word int
	// Align chooses the Align tab, at Level, rather than the text's own tab.
	Align bool
	Level model.Level
}

// The menus, in order.
const (
	FileMenu     = "File"
	EditMenu     = "Edit"
	AnnotateMenu = "Annotate"
	AlignMenu    = "Align"
	SuggestMenu  = "Suggest"
	CorpusMenu   = "Corpus"
	ViewMenu     = "View"
	HelpMenu     = "Help"
)

// Need is what must be open for a command to run. The shell says what is missing.
type Need int

// The needs.
const (
	Nothing  Need = iota
	AnyText       // a text or a pair
	TwoTexts      // a pair
	Editing       // a text's tab or the Align tab in front
	TextTab
	AlignTab
)

// Command is a row of the one table that feeds menus, toolbar, keys and key list.
// Two commands may share a key if their needs rule each other out.
type Command struct {
	Menu, Name string
	// Group orders a menu: lower groups first, with a line between groups.
	Group int
	Keys  []keys.Key
	Needs Need
	// Tool is its label on the toolbar, and Icon its icon there; most have neither.
	Tool string
	Icon fyne.Resource
	Run  func()
	// Checked, if not nil, makes it a menu item with a tick.
	Checked func() bool
}

// Hint is a key, or a few, and what it does now, for the status bar.
type Hint struct {
	Keys, What string
}

// Pane is a tab, or with Beside a panel at the right of the tabs. Its address is its identity.
type Pane struct {
	Title   string
	Content fyne.CanvasObject
	Beside  bool
	// Lasting keeps it open when the pair is closed or replaced.
	Lasting bool
	// Focus, if not nil, gets the keyboard focus when the pane is shown.
	Focus fyne.Focusable

	// OnKey gets each key before the window's commands do, while the pane has the
	// keys, and reports whether it used it. An unused Esc returns to the text.
	OnKey func(keys.Key) bool
	// OnChange is called when the pane is shown and, while it is in sight, after
	// every edit, undo, move of the cursor and change of pair. It must be quick:
	// compare Pair and its Revision with the last ones, and work Quietly.
	OnChange func()
	OnHide   func()
	Hints    func() []Hint
}

// Dialog is a modal dialog. Enter presses its first button, and Esc its last.
type Dialog struct {
	Title string
	// Message and Content may each be left out.
	Message string
	Content fyne.CanvasObject
	Buttons []Button
	// Size is the least size; the window's size is the limit.
	Size  fyne.Size
	Focus fyne.Focusable
	// OnKey gets the keys that no control used, and reports whether it used one.
	OnKey func(keys.Key) bool
}

// Button is a dialog's button. The dialog closes before Run, unless Stay is set.
type Button struct {
	Label string
	Run   func() // may be nil
	Stay  bool
}

// FileRequest asks for a file to read, a file to write, or a folder.
type FileRequest struct {
	Title string
	// Start is the folder to show, or with Save the path to offer. If it names no
	// folder, the last one used is taken.
	Start string
	// Extensions, such as ".xml", limit the files listed. Any name can be typed.
	Extensions []string
	// Save asks for a file to write, and asks again before naming one that exists.
	Save, Folder bool
	OnChosen     func(path string)
}
