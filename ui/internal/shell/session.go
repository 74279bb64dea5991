package shell

import (
	"path/filepath"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/aligntab"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/texttab"
)

// session is an open pair with its tabs.
type session struct {
	workspace *workspace.Workspace
	sample    bool
	snapshot  *model.Pair

	editor *editor.Editor
	texts  []*texttab.Tab
	align  *aligntab.Tab // nil for a text alone
	// aligning puts the Align tab in front; otherwise it is the active side's tab.
	aligning, phrases bool
	views             map[int][2]view // before and after each undo step

	saving    bool
	afterSave []func()
	told      []string // the files that the user knows to have changed on disk
}

// view is what undo puts back besides the pair.
type view struct {
	editor.State
	aligning, phrases bool
	level             model.Level
}

// tab is a text's tab or the Align tab.
type tab interface {
	Content() fyne.CanvasObject
	Refresh()
	Key(keys.Key) bool
	Hints() []desk.Hint
}

func (x *session) front() tab {
	if x.aligning {
		return x.align
	}
	return x.texts[x.editor.Side]
}

// groupLevel says whether the keys make clauses or phrases.
func (x *session) groupLevel() model.Level {
	if x.aligning && x.align.Level == model.PhraseLevel || !x.aligning && x.phrases {
		return model.PhraseLevel
	}
	return model.ClauseLevel
}

func (x *session) view() view {
	v := view{State: x.editor.State, aligning: x.aligning, phrases: x.phrases}
	if x.align != nil {
		v.level = x.align.Level
	}
	return v
}

func (x *session) show(v view) {
	x.editor.Restore(v.State)
	if x.phrases = v.phrases; x.align != nil {
		x.aligning, x.align.Level = v.aligning, v.level
	}
}

// frontTab returns nil while a pane or the welcome screen is in front.
func (s *Shell) frontTab() tab {
	if s.session == nil || s.panes.front != nil {
		return nil
	}
	return s.session.front()
}

// setSession closes the open pair, unsaved work and all, and shows another or none.
func (s *Shell) setSession(x *session) {
	if old := s.session; old != nil {
		s.remember()
		s.jobs.cancelAll()
		s.tour.Stop()
		for len(s.dialogs) > 0 { // each was about the old pair
			s.dialogs[len(s.dialogs)-1].dismiss()
		}
		s.panes.closeWithPair()
		old.workspace.Close()
	}
	s.session, s.panes.front, s.panes.sideHasKeys = x, nil, false
	defer s.Changed()
	if s.status.message = ""; x == nil {
		return
	}
	pair := x.workspace.Pair()
	x.views, x.editor = map[int][2]view{}, editor.New(s)
	for _, side := range pair.Sides() {
		x.editor.RTL[side] = flow.RightToLeft(pair.Text(side))
		x.texts = append(x.texts, texttab.New(s, x.editor, side))
	}
	if pair.Text(model.Target) != nil {
		x.align = aligntab.New(s, x.editor)
		x.align.RecallDictionary()
	}
	if s.Recovery != nil {
		x.workspace.Protect(s.Recovery, func(err error) {
			s.Post(func() { s.Fail("Unsaved work is not protected from a crash, so save often", err) })
		})
	}
	if s.unsaved() {
		x.workspace.Edited()
	}
	s.recall()
	s.recallTeachers()
	x.editor.Tutor.Restart()
	s.checkFonts()
	s.window.Canvas().Focus(s.root)
}

// unsaved reports whether closing would lose work. The untouched sample is none.
func (s *Shell) unsaved() bool {
	x := s.session
	return x != nil && x.workspace.Dirty() && (!x.sample || s.Pair().Revision() != 0)
}

// Workspace implements [desk.Desk].
func (s *Shell) Workspace() *workspace.Workspace {
	if s.session == nil {
		return nil
	}
	return s.session.workspace
}

// Pair implements [desk.Desk].
func (s *Shell) Pair() *model.Pair {
	if s.session == nil {
		return nil
	}
	return s.session.workspace.Pair()
}

// Snapshot implements [desk.Desk]. All who ask at one revision share one.
func (s *Shell) Snapshot() *model.Pair {
	x := s.session
	if x == nil {
		return nil
	}
	if x.snapshot == nil || x.snapshot.Revision() != s.Pair().Revision() {
		x.snapshot = s.Pair().Snapshot()
	}
	return x.snapshot
}

// paths returns the pair's files, or those offered for it.
func (x *session) paths() []string {
	if paths := x.workspace.Paths(); len(paths) > 0 {
		return paths
	}
	pair, offered := x.workspace.Pair(), x.workspace.Intended()
	for _, side := range pair.Sides()[min(len(offered), len(pair.Sides())):] {
		offered = append(offered, withLanguage("untitled", pair, side))
	}
	return offered
}

// Name implements [desk.Desk].
func (s *Shell) Name(side model.Side) string {
	if s.session == nil || int(side) >= len(s.session.paths()) {
		return ""
	}
	return shortName(s.session.paths()[side])
}

func shortName(path string) string { return strings.TrimSuffix(filepath.Base(path), ".xml") }

// Stamp implements [desk.Desk].
func (s *Shell) Stamp() model.Stamp {
	return model.Stamp{By: s.Settings().String(nameSetting), At: time.Now().Unix()}
}

// Do implements [desk.Desk].
func (s *Shell) Do(name string, edit func(*model.Edit) error) bool {
	x := s.session
	before, follow := x.view(), x.editor.Track()
	step, err := s.Pair().Do(name, s.Stamp(), edit)
	if err != nil {
		s.Refuse(sentenceCase(err.Error()))
		return false
	}
	if step.ID != 0 {
		follow()
		x.views[step.ID] = [2]view{before, x.view()}
		x.workspace.Edited()
		s.status.message, s.status.refusal = name, len(step.Notes) > 0
		if len(step.Notes) > 0 {
			s.status.message += ": " + strings.Join(step.Notes, ", ")
		}
	}
	s.Changed()
	return true
}

func (s *Shell) undo() { s.travel("Ctrl+Z", s.Pair().Undo, 0, "Undone: ", "There is nothing to undo.") }

func (s *Shell) redo() { s.travel("Ctrl+Y", s.Pair().Redo, 1, "Redone: ", "There is nothing to redo.") }

// travel moves through the history, and shows the view from before the step (0) or after it (1).
func (s *Shell) travel(key keys.Key, move func() (model.Step, bool), when int, done, refusal string) {
	// A pane may keep a history of its own, which the menu and toolbar must reach too.
	if pane := s.panes.front; pane != nil && pane.OnKey != nil && pane.OnKey(key) {
		return
	}
	step, ok := move()
	if !ok {
		s.Refuse(refusal)
		return
	}
	s.session.show(s.session.views[step.ID][when])
	s.Workspace().Edited()
	s.Say(done + step.Name)
	s.Changed()
}

// Relearn implements [desk.Desk].
func (s *Shell) Relearn() { s.session.editor.Tutor.Restart() }

// Place implements [desk.Desk].
func (s *Shell) Place() desk.Place {
	if s.session == nil {
		return desk.Place{}
	}
	v := s.session.view()
	c := v.Cursors[v.Side]
	return desk.Place{Side: v.Side, Sentence: c.Sentence, Word: c.Word, Align: v.aligning, Level: v.level}
}

// Selection implements [desk.Desk].
func (s *Shell) Selection() []int { return s.session.editor.Selection() }

// Go implements [desk.Desk].
func (s *Shell) Go(place desk.Place) {
	s.giveKeysToTab()
	s.Peek(place)
}

// Peek implements [desk.Desk].
func (s *Shell) Peek(place desk.Place) {
	x := s.session
	if x == nil || s.Pair().Text(place.Side) == nil {
		return
	}
	s.panes.front, x.editor.Side = nil, place.Side
	if x.aligning = place.Align && x.align != nil; x.aligning {
		x.align.Level = place.Level
	}
	x.editor.Put(place.Side, editor.Spot{Sentence: place.Sentence, Word: place.Word})
	s.Changed()
}

// showText brings a text's tab forward, at the counterpart of the place being worked on.
func (s *Shell) showText(side model.Side) {
	x := s.session
	if s.Pair().Text(side) == nil {
		s.Refuse("This text has no translation beside it.")
		return
	}
	to := x.editor.Cursors[side].Spot
	if partners := s.Pair().SentenceBead(x.editor.Side, x.editor.Cursor().Sentence).Units[side]; len(partners) > 0 &&
		(to.Sentence < partners[0].Sentence || to.Sentence > partners[len(partners)-1].Sentence) {
		to = editor.Spot{Sentence: partners[0].Sentence}
	}
	s.Go(desk.Place{Side: side, Sentence: to.Sentence, Word: to.Word})
}

func (s *Shell) showAlign(level model.Level) {
	place := s.Place()
	place.Align, place.Level = true, level
	s.Go(place)
}
