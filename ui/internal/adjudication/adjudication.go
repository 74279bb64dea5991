// Package adjudication is the pane in which two annotators' differences are
// settled, one key each.
package adjudication

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"

	"anaphora/internal/agree"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/board"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

// Adjudication shows as a tab, and as a side panel while a difference is edited.
type Adjudication struct {
	desk desk.Desk
	// Compare is called when there is nothing to adjudicate yet.
	Compare func()

	tab, panel *desk.Pane
	shown      *desk.Pane
	bar        *parts.Bar
	strip      *paint.Surface
	board      *board.Board

	work      *agree.Adjudication
	workspace *workspace.Workspace // that the work is on
	labels    [2]string
	rtl       [2]bool
	outcomes  []agree.Outcome // as last seen
	revision  int
	at        int
}

// New returns a pane with no work yet.
func New(d desk.Desk) *Adjudication {
	a := &Adjudication{desk: d}
	a.bar, a.strip, a.board = parts.NewBar(a.items), a.newStrip(), board.New(a.lay)
	content := container.NewBorder(container.NewVBox(a.bar.Surface, a.strip), nil, nil, nil, a.board.Surface)
	pane := func(beside bool) *desk.Pane {
		return &desk.Pane{Title: "Adjudication", Beside: beside, Content: content, OnChange: a.update, OnKey: a.key, Hints: a.hints, OnHide: a.hidden}
	}
	a.tab, a.panel = pane(false), pane(true)
	return a
}

// Commands returns the command that starts or resumes the work.
func (a *Adjudication) Commands() []desk.Command {
	const group = 40
	return []desk.Command{{Menu: desk.CorpusMenu, Group: group, Name: "Adjudicate", Keys: []keys.Key{resumeKey}, Run: a.Resume}}
}

const resumeKey keys.Key = "Ctrl+J"

// Resume shows the open pair's adjudication, reading the originals if need be.
func (a *Adjudication) Resume() {
	switch w := a.desk.Workspace(); {
	case w == nil || !agree.Begun(w):
		a.Compare()
	case w == a.workspace:
		a.show(a.tab)
		if len(a.outcomes) > 0 && a.outcomes[a.at] != agree.Open {
			a.next()
		}
	default:
		a.load(w, true)
	}
}

// Opened resumes the work on a pair that has just been opened, if some is left.
func (a *Adjudication) Opened() {
	a.work, a.workspace = nil, nil
	if w := a.desk.Workspace(); agree.Begun(w) {
		a.load(w, false)
	}
}

func (a *Adjudication) load(w *workspace.Workspace, asked bool) {
	snapshot := a.desk.Snapshot()
	a.desk.Job("Read the two versions", func(context.Context, func(int, int)) (func(), error) {
		work, paths, notes, err := agree.Resume(w, snapshot)
		if err != nil && !asked {
			return func() { a.desk.Refuse("The adjudication cannot go on: " + err.Error() + ".") }, nil
		} else if err != nil {
			return nil, err
		}
		labels := work.Labels(paths)
		return func() {
			if !asked && !slices.Contains(work.Outcomes(), agree.Open) {
				return
			}
			work.Follow(w.Pair())
			a.work, a.workspace, a.labels = work, w, labels
			for _, side := range snapshot.Sides() {
				a.rtl[side] = flow.RightToLeft(snapshot.Text(side))
			}
			a.outcomes, a.revision = slices.Clone(work.Outcomes()), w.Pair().Revision()
			a.show(a.tab)
			a.goTo(slices.Index(a.outcomes, agree.Open))
			if len(notes) > 0 {
				a.desk.Ask(desk.Dialog{Title: "An original has changed", Message: strings.Join(notes, "\n\n"), Buttons: []desk.Button{{Label: "OK"}}})
			}
		}, nil
	})
}

func (a *Adjudication) show(pane *desk.Pane) {
	if a.shown != nil && a.shown != pane {
		a.desk.Hide(a.shown)
	}
	a.shown = pane
	a.board.Update()
	a.desk.Show(pane)
	a.update()
}

func (a *Adjudication) hidden() { a.shown = nil }

// update goes to a difference that an undo has opened again.
func (a *Adjudication) update() {
	if a.work == nil || a.workspace != a.desk.Workspace() {
		return
	}
	if revision := a.desk.Pair().Revision(); revision != a.revision {
		now := a.work.Outcomes()
		for i := range slices.Backward(now) {
			if now[i] != a.outcomes[i] && revision < a.revision {
				a.at = i
			}
		}
		a.outcomes, a.revision = slices.Clone(now), revision
		a.board.Update()
	}
	a.bar.Refresh()
	a.strip.Refresh()
}

func (a *Adjudication) goTo(i int) {
	a.at = max(min(i, len(a.outcomes)-1), 0)
	a.board.Reset()
	a.update()
}

// next goes to the next open difference, around the end if need be.
func (a *Adjudication) next() {
	a.update()
	for k := range a.outcomes {
		if i := (a.at + 1 + k) % len(a.outcomes); a.outcomes[i] == agree.Open {
			a.goTo(i)
			return
		}
	}
	a.desk.Say("All differences are settled. " + keys.Key("Ctrl+S").Label() + " saves the merged version.")
}

func (a *Adjudication) key(key keys.Key) bool {
	if len(a.outcomes) == 0 {
		return false
	}
	action := map[keys.Key]func(){
		"1": func() { a.take(agree.First) }, "2": func() { a.take(agree.Second) },
		"Enter": a.keep, "E": a.edit, "U": a.takeUnopposed, "N": a.next,
		"Left": func() { a.goTo(a.at - 1) }, "Right": func() { a.goTo(a.at + 1) },
		"Home": func() { a.goTo(0) }, "End": func() { a.goTo(len(a.outcomes)) },
	}[key]
	switch {
	case action != nil:
		action()
	case key == "Up" || key == "Down":
		a.board.Key("Page" + key)
	default:
		return a.board.Key(key)
	}
	return true
}

func (a *Adjudication) hints() []desk.Hint {
	return []desk.Hint{
		{Keys: "1 2", What: "take that version"}, {Keys: "E", What: "edit in place"}, {Keys: "Enter", What: "keep it as it stands"},
		{Keys: "Left Right", What: "previous, next"}, {Keys: "N", What: "next open"}, {Keys: keys.Key("Ctrl+Z").Label(), What: "undo"},
	}
}

func (a *Adjudication) items() []parts.Item {
	if len(a.outcomes) == 0 {
		return nil
	}
	items := []parts.Item{
		{Label: "Take first", Key: "1", OnTap: func() { a.take(agree.First) }},
		{Label: "Take second", Key: "2", OnTap: func() { a.take(agree.Second) }},
		{Label: "Edit", Key: "E", OnTap: a.edit},
		{Label: "Keep", Key: "Enter", OnTap: a.keep}, {},
		{Label: "Previous", Key: "Left", Dim: a.at == 0, OnTap: func() { a.goTo(a.at - 1) }},
		{Label: "Next", Key: "Right", Dim: a.at == len(a.outcomes)-1, OnTap: func() { a.goTo(a.at + 1) }},
		{Label: "Next open", Key: "N", OnTap: a.next},
	}
	if n := a.unopposed(); n > 0 {
		items = append(items, parts.Item{}, parts.Item{Label: fmt.Sprintf("Take all that only one annotated (%d)", n), Key: "U", OnTap: a.takeUnopposed})
	}
	return items
}

func (a *Adjudication) unopposed() (n int) {
	for i, outcome := range a.outcomes {
		if outcome == agree.Open && a.work.Disputes[i].Unopposed {
			n++
		}
	}
	return n
}

func (a *Adjudication) settle(name string, edit func(*model.Edit) error) {
	if a.desk.Do(name, edit) {
		a.next()
	}
}

func (a *Adjudication) take(v agree.Version) {
	a.settle(fmt.Sprintf("Difference %d: take the version of %s", a.at+1, a.labels[v]), func(e *model.Edit) error { return a.work.Take(e, a.desk.Stamp(), a.at, v) })
}

func (a *Adjudication) keep() {
	if a.outcomes[a.at] != agree.Open {
		a.next()
		return
	}
	a.settle(fmt.Sprintf("Difference %d: keep it as it stands", a.at+1), func(e *model.Edit) error { return a.work.Keep(e, a.desk.Stamp(), a.at) })
}

func (a *Adjudication) takeUnopposed() {
	if a.unopposed() == 0 {
		a.desk.Refuse("Both annotators have worked on each of the open differences.")
		return
	}
	a.settle("Take all that only one annotated", func(e *model.Edit) error {
		_, err := a.work.TakeUnopposed(e, a.desk.Stamp())
		return err
	})
}

// edit opens the place in the tab that can change it, with the versions beside it.
func (a *Adjudication) edit() {
	view := a.work.Merged(a.at)
	level, beads := a.work.Disputes[a.at].Level()
	a.show(a.panel)
	a.desk.Go(desk.Place{
		Side: view.Side, Sentence: view.Start.Sentence, Word: view.Start.Index, Align: beads || level == model.PhraseLevel, Level: level,
	})
	a.desk.Say("Edit and confirm as usual. " + resumeKey.Label() + " returns to the differences.")
}
