// Package problems is the pane that lists what breaks the rules of annotation,
// goes there, and repairs it.
package problems

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"

	"anaphora/internal/repair"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
	"anaphora/ui/internal/watch"
)

type pane struct {
	desk    desk.Desk
	watcher watch.Watcher
	list    *parts.List
	top     *parts.Bar
	actions *parts.Bar

	checked    bool
	all        []model.Problem // the errors first
	count      repair.Tally
	errorsOnly bool
	following  bool // the cursor is to go to whichever problem is next
}

// Feature adds the pane.
func Feature(d desk.Desk) []desk.Command {
	p := &pane{desk: d, watcher: watch.Watcher{Desk: d, Name: "check for problems"}}
	p.list = parts.NewList(func() int { return len(p.rows()) }, p.drawRow)
	p.list.Lines, p.list.DoubleClick, p.list.Empty = 1+messageLines, true, p.nothing
	p.list.OnSelect = func(row int) { d.Peek(place(p.rows()[row])) }
	p.list.OnOpen = func(row int) { d.Go(place(p.rows()[row])) }
	p.top, p.actions = parts.NewBar(p.filters), parts.NewBar(p.repairs)
	p.actions.Raised = true
	view := &desk.Pane{
		Title: "Problems", Beside: true, Content: container.NewBorder(p.top.Surface, p.actions.Surface, nil, nil, p.list.Surface),
		OnChange: p.update, OnKey: p.key,
		OnHide: func() {
			p.watcher.Reset()
			p.checked, p.all, p.count, p.following = false, nil, repair.Tally{}, false
		},
		Hints: func() []desk.Hint {
			return []desk.Hint{
				{Keys: "Up Down", What: "show"}, {Keys: "Enter", What: "go there"}, {Keys: "R", What: "repair"},
				{Keys: "Shift+R", What: "repair all"}, {Keys: "W", What: "warnings on or off"}, {Keys: "Esc", What: "back to the text"},
			}
		},
	}
	return []desk.Command{{Menu: desk.CorpusMenu, Group: 30, Name: "Problems", Keys: []keys.Key{"F8"}, Needs: desk.AnyText, Run: func() { d.Show(view) }}}
}

func (p *pane) rows() []model.Problem {
	if p.errorsOnly {
		return p.all[:p.count.Errors]
	}
	return p.all
}

func (p *pane) update() {
	p.watcher.Update(func(_ context.Context, snapshot *model.Pair) func() {
		found := snapshot.Check()
		warning := func(problem model.Problem) bool { return problem.Warning }
		errs := slices.DeleteFunc(slices.Clone(found), warning)
		found = append(errs, slices.DeleteFunc(found, func(problem model.Problem) bool { return !warning(problem) })...)
		count := repair.Count(found)
		return func() {
			p.checked, p.all, p.count = true, found, count
			if p.following {
				p.following = false
				p.list.Select(p.list.Selected())
			}
			p.refresh()
		}
	})
	p.refresh()
}

func (p *pane) refresh() {
	p.top.Refresh()
	p.list.Refresh()
	p.actions.Refresh()
}

// place shows a bead in the Align tab, and anything else in its text.
func place(problem model.Problem) desk.Place {
	bead := problem.Bead != ""
	return desk.Place{Side: problem.Side, Sentence: problem.Sentence, Word: problem.Word, Align: bead, Level: problem.Level}
}

func (p *pane) key(key keys.Key) bool {
	switch key {
	case "R":
		p.repairOne()
	case "Shift+R":
		p.askRepairAll()
	case "W":
		p.showErrorsOnly(!p.errorsOnly)
	default:
		return p.list.Key(key)
	}
	return true
}

func (p *pane) showErrorsOnly(only bool) {
	p.errorsOnly = only
	p.refresh()
}

func (p *pane) filters() []parts.Item {
	return []parts.Item{
		{Label: fmt.Sprintf("All (%d)", len(p.all)), Active: !p.errorsOnly, OnTap: func() { p.showErrorsOnly(false) }},
		{Label: fmt.Sprintf("Errors (%d)", p.count.Errors), Active: p.errorsOnly, OnTap: func() { p.showErrorsOnly(true) }},
	}
}

func (p *pane) repairs() []parts.Item {
	one := parts.Item{Label: "No repair", Dim: true, OnTap: p.repairOne}
	if row := p.list.Selected(); row >= 0 && p.rows()[row].Repair != "" {
		one = parts.Item{Label: p.rows()[row].Repair, Key: "R", OnTap: p.repairOne}
	}
	return []parts.Item{one, {Label: "All…", Key: "Shift+R", Right: true, Dim: p.count.Repairable == 0, OnTap: p.askRepairAll}}
}

func (p *pane) ready() bool { return p.watcher.Ready(len(p.rows()), "There is nothing to repair.") }

func (p *pane) repairOne() {
	if p.ready() {
		problem := p.rows()[p.list.Selected()]
		p.desk.Peek(place(problem))
		p.following = p.desk.Do(problem.Repair, func(e *model.Edit) error { return e.Repair(problem) })
	}
}

func (p *pane) askRepairAll() {
	if !p.ready() {
		return
	}
	var kinds []string
	times := map[string]int{}
	for _, problem := range p.rows() {
		if times[problem.Repair]++; problem.Repair != "" && times[problem.Repair] == 1 {
			kinds = append(kinds, problem.Repair)
		}
	}
	if len(kinds) == 0 {
		p.desk.Refuse("None of these has a safe repair: they need your eye.")
		return
	}
	var message strings.Builder
	for _, kind := range kinds {
		fmt.Fprintf(&message, "%d × %s\n", times[kind], kind)
	}
	p.desk.Ask(desk.Dialog{
		Title: "Make all these repairs?", Message: message.String() + "\nOne Undo takes them all back.",
		Buttons: []desk.Button{{Label: "Repair all", Run: func() {
			p.desk.Do("Repair all", func(e *model.Edit) error {
				repair.All(e, !p.errorsOnly)
				return nil
			})
		}}, {Label: "Cancel"}},
	})
}

func (p *pane) nothing() string {
	switch {
	case !p.checked:
		return "Checking…"
	case len(p.all) > 0:
		return "No errors. W shows the warnings."
	}
	return "No problems: the annotation keeps all the rules."
}

const messageLines = 2

func (p *pane) drawRow(painter *paint.Painter, row int, r paint.Rect) {
	problem, font := p.rows()[row], paint.Font{Size: painter.Control}
	kind, colour := "Error", painter.Danger
	if problem.Warning {
		kind, colour = "Warning", painter.Warn
	}
	x := r.X + painter.Text(kind, r.X, r.Y, paint.Font{Size: font.Size, Bold: true}, colour) + font.Size/2
	where := fmt.Sprintf("sentence %d of %s", problem.Sentence+1, p.desk.Name(problem.Side))
	painter.Text(font.Fit(where, r.X+r.W-x), x, r.Y, font, painter.Muted)
	lines := font.Wrap(problem.Message, r.W)
	if len(lines) > messageLines {
		lines = append(lines[:messageLines-1], strings.Join(lines[messageLines-1:], " "))
	}
	for k, line := range lines {
		painter.Text(font.Fit(line, r.W), r.X, r.Y+float32(k+1)*font.Height(), font, painter.Ink)
	}
	painter.Fill(paint.Rect{X: r.X, Y: r.Y + r.H + 3, W: r.W, H: 1}, painter.Rule, 0)
}
