// Package shell is the window: its menus, toolbar, tabs and status bar, and the
// opening and saving of pairs. It implements [desk.Desk].
package shell

import (
	"path/filepath"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"anaphora/assets"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
	"anaphora/ui/internal/picker"
	"anaphora/ui/internal/tour"
	"anaphora/ui/internal/welcome"
)

// Options say what a window is made with.
type Options struct {
	Features []desk.Feature
	// Recovery keeps unsaved work safe from crashes; it may be nil.
	Recovery *workspace.Recovery
	// Post runs a function on the window's goroutine; nil means [fyne.Do].
	Post func(func())
}

// Shell is one window.
type Shell struct {
	Options
	app    fyne.App
	window fyne.Window
	hooks  desk.Hooks

	session  *session // nil on the welcome screen
	commands []desk.Command
	jobs     jobs
	opening  sync.Mutex // a cancelled opening holds it until it has let go of its files
	dialogs  []*dialog
	panes    panes
	status   status

	root                 *root
	toolbar, tabBar      *parts.Bar
	statusBar            *paint.Surface
	banners, stage, body *fyne.Container
	nameBanner           fyne.CanvasObject
	welcome              *welcome.Screen
	tour                 *tour.Tour

	// While batch is above 0, Changed only sets stale, so that one key draws once.
	batch int
	stale bool
}

var _ desk.Desk = (*Shell)(nil)

// New builds the window on the welcome screen, and does not show it yet.
func New(app fyne.App, options Options) *Shell {
	s := &Shell{Options: options, app: app, window: app.NewWindow(assets.AppName)}
	if s.Post == nil {
		s.Post = fyne.Do
	}
	s.applyTheme()
	s.commands = s.ownCommands()
	for _, feature := range options.Features {
		s.commands = append(s.commands, feature(s)...)
	}
	s.welcome = welcome.New(s, s.welcomeActions(), s.recentPairs)
	s.tour = tour.New(s)
	s.toolbar, s.tabBar, s.statusBar = parts.NewBar(s.toolItems), parts.NewBar(s.tabItems), s.newStatusBar()
	s.tabBar.Tabs, s.toolbar.OnTip, s.tabBar.OnTip = true, s.tip, s.tip
	s.nameBanner = s.newNameBanner()
	s.banners = container.NewVBox(s.tour.Content(), s.nameBanner)
	s.stage, s.body = container.NewStack(), container.NewStack()
	s.panes.init(s)
	s.root = newRoot(s, container.New(frame{}, s.toolbar.Surface, s.banners, s.tabBar.Surface, s.body, s.statusBar))

	s.window.SetPadded(false)
	s.window.SetContent(s.root)
	s.window.SetMainMenu(s.menus())
	s.window.SetCloseIntercept(s.quit)
	s.window.SetOnDropped(func(_ fyne.Position, dropped []fyne.URI) {
		var paths []string
		for _, uri := range dropped {
			paths = append(paths, uri.Path())
		}
		s.Open(paths, nil)
	})
	s.listen()
	s.restoreSize()
	app.Lifecycle().SetOnEnteredForeground(s.checkDisk)
	s.Changed()
	s.window.Canvas().Focus(s.root)
	return s
}

// frame stacks the window's rows, and gives the fourth the room that is left.
type frame struct{}

const stretchingRow = 3

func (frame) MinSize(rows []fyne.CanvasObject) fyne.Size {
	const narrowest, lowest = 640, 420
	return fyne.NewSize(max(narrowest, rows[stretchingRow].MinSize().Width), lowest)
}

func (frame) Layout(rows []fyne.CanvasObject, size fyne.Size) {
	heights := make([]float32, len(rows))
	heights[stretchingRow] = size.Height
	for k, row := range rows {
		if k != stretchingRow && row.Visible() {
			heights[k] = row.MinSize().Height
			heights[stretchingRow] -= heights[k]
		}
	}
	var y float32
	for k, row := range rows {
		row.Move(fyne.NewPos(0, y))
		row.Resize(fyne.NewSize(size.Width, heights[k]))
		y += heights[k]
	}
}

// Window implements [desk.Desk].
func (s *Shell) Window() fyne.Window { return s.window }

// Settings implements [desk.Desk].
func (s *Shell) Settings() fyne.Preferences { return s.app.Preferences() }

// Hooks implements [desk.Desk].
func (s *Shell) Hooks() *desk.Hooks { return &s.hooks }

// ChooseFile implements [desk.Desk].
func (s *Shell) ChooseFile(request desk.FileRequest) { picker.Show(s, request) }

// together runs one action, and draws its outcome once at the end.
func (s *Shell) together(action func()) {
	s.batch++
	action()
	if s.batch--; s.batch == 0 && s.stale {
		s.Changed()
	}
}

// Changed implements [desk.Desk].
func (s *Shell) Changed() {
	if s.stale = s.batch > 0; s.stale || s.root == nil {
		return
	}
	s.batch++ // a pane that reports a change while it is drawn starts no loop
	defer func() { s.batch-- }()
	s.arrange()
	if front := s.frontTab(); front != nil {
		front.Refresh()
	} else if s.panes.front == nil {
		s.welcome.Refresh()
	}
	s.panes.changed()
	if title := s.title(); title != s.window.Title() {
		s.window.SetTitle(title)
	}
	s.toolbar.Refresh()
	s.tabBar.Refresh()
	s.statusBar.Refresh()
}

// arrange puts in sight what should be, and leaves alone what already is.
func (s *Shell) arrange() {
	front := s.welcome.Content()
	switch {
	case s.panes.front != nil:
		front = s.panes.front.Content
	case s.session != nil:
		front = s.session.front().Content()
		s.session.editor.SetLevel(s.session.groupLevel())
	}
	if len(s.stage.Objects) == 1 && s.stage.Objects[0] != front {
		s.stage.Objects = nil // the views of a closed pair must not be laid out again
	}
	moved := setVisible(s.toolbar.Surface, s.session != nil)
	moved = setVisible(s.tabBar.Surface, s.session != nil || len(s.panes.tabs) > 0) || moved
	moved = setVisible(s.tour.Content(), s.tour.Running()) || moved
	moved = setVisible(s.nameBanner, s.wantsName()) || moved
	setContent(s.body, s.panes.around(s.stage))
	if moved {
		s.root.layOut()
	}
	setContent(s.stage, front)
}

func setVisible(object fyne.CanvasObject, visible bool) (changed bool) {
	switch {
	case object.Visible() == visible:
		return false
	case visible:
		object.Show()
	default:
		object.Hide()
	}
	return true
}

func setContent(holder *fyne.Container, content fyne.CanvasObject) {
	if len(holder.Objects) != 1 || holder.Objects[0] != content {
		holder.Objects = []fyne.CanvasObject{content}
		holder.Refresh()
	}
}

func (s *Shell) pairName() string {
	if len(s.Pair().Sides()) == 1 {
		return s.Name(model.Source)
	}
	return s.Name(model.Source) + " and " + s.Name(model.Target)
}

func (s *Shell) title() string {
	if s.session == nil {
		return assets.AppName
	}
	title := s.pairName()
	if paths := s.Workspace().Paths(); len(paths) > 0 {
		title += " (" + filepath.Base(filepath.Dir(paths[0])) + ")" // two annotators' versions differ only there
	}
	if s.unsaved() {
		title = "* " + title
	}
	return title + " - " + assets.AppName
}

// quit closes the window, after asking about unsaved work.
func (s *Shell) quit() {
	s.leave(func() {
		s.rememberSize()
		s.setSession(nil)
		s.jobs.cancelAll()
		s.window.Close()
	})
}
