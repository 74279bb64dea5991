// Package termspane is the Terms tab: the bilingual term list of the open pair,
// with examples, to accept or reject row by row and to export.
package termspane

import (
	"context"
	"errors"
	"fmt"

	"fyne.io/fyne/v2/container"

	"anaphora/internal/parallel"
	"anaphora/internal/terms"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

type pane struct {
	desk.Pane
	desk desk.Desk

	filter        *parts.Entry
	views, tools  *parts.Bar
	heading       *paint.Surface
	list          *parts.List
	examples      *examples
	overTheCorpus bool

	// What follows belongs to one workspace.
	workspace *workspace.Workspace
	revision  int // of the pair, when extraction last started
	review    *review
	// empty says why there is no review, or no row in it.
	empty string
}

// Feature adds the Terms tab to the window.
func Feature(d desk.Desk) []desk.Command {
	var p *pane
	return []desk.Command{{
		Menu: desk.CorpusMenu, Name: "Terms", Group: 20, Keys: []keys.Key{"Ctrl+T"}, Needs: desk.TwoTexts,
		Run: func() {
			if p == nil {
				p = newPane(d)
			}
			d.Show(&p.Pane)
		},
	}}
}

func newPane(d desk.Desk) *pane {
	p := &pane{desk: d, filter: parts.NewEntry("Filter (" + keys.Key("Ctrl+F").Label() + ")")}
	p.filter.OnChanged = func(string) { p.show(p.view()) }
	p.filter.OnSubmitted = func(string) { p.leaveFilter() }
	p.views, p.tools = parts.NewBar(p.viewItems), parts.NewBar(p.toolItems)
	p.tools.Raised = true
	p.heading = newHeading(p)
	p.list = parts.NewList(func() int { return p.review.len() }, p.drawRow)
	p.list.Empty = p.whyEmpty
	p.list.OnSelect = func(int) { p.examples.show(p.current()) }
	press := p.list.OnPress
	p.list.OnPress = func(m paint.Mouse) {
		p.leaveFilter()
		press(m)
	}
	p.examples = newExamples(p.open)
	top := container.NewVBox(p.tools, container.NewGridWithColumns(2, p.views, p.filter))
	body := container.NewGridWithColumns(2, container.NewBorder(p.heading, nil, nil, nil, p.list), p.examples)
	p.Pane = desk.Pane{
		Title: "Terms", Content: container.NewBorder(top, nil, nil, nil, body),
		OnKey: p.key, OnChange: p.follow, Hints: p.hints,
	}
	return p
}

// follow starts afresh for another pair. After an edit it extracts again only if
// there were no rows, since rows must not move under someone who is judging them.
func (p *pane) follow() {
	w := p.desk.Workspace()
	switch {
	case w == nil:
	case w != p.workspace:
		p.workspace, p.review = w, nil
		p.filter.SetText("")
		p.extract()
	case p.stale() && (p.review == nil || len(p.review.rows) == 0):
		p.extract()
	default:
		p.heading.Refresh()
	}
}

func (p *pane) stale() bool {
	return p.desk.Pair() != nil && p.desk.Pair().Revision() != p.revision
}

func (p *pane) extract() {
	p.revision = p.desk.Pair().Revision()
	defer p.refresh()
	decisions, err := terms.ReadDecisions(p.workspace)
	if err != nil {
		p.empty = fmt.Sprintf("No terms can be shown: %v.", err)
		return
	}
	p.empty = "Extracting terms… If that is cancelled, R starts it again."
	snapshot, reference := p.desk.Snapshot(), p.reference()
	var others func(context.Context) []*model.Pair
	if p.overTheCorpus {
		others = p.corpus()
	}
	p.desk.Job("Extracting terms", func(ctx context.Context, progress func(done, total int)) (func(), error) {
		list, err := find(ctx, snapshot, others, reference, progress)
		return func() { p.arrive(list, decisions, err) }, ctx.Err()
	})
}

func (p *pane) corpus() func(context.Context) []*model.Pair {
	if hook := p.desk.Hooks().Corpus; hook != nil {
		return hook()
	}
	return nil
}

func find(ctx context.Context, own *model.Pair, others func(context.Context) []*model.Pair, reference string, progress func(done, total int)) (list []terms.Term, err error) {
	opt := terms.Options{Progress: progress}
	if reference != "" {
		if opt.Reference, err = terms.LoadReference(reference); err != nil {
			return nil, err
		}
	}
	pairs := []*model.Pair{own}
	if others != nil {
		for _, other := range others(ctx) {
			if oriented := parallel.Oriented(own, other); oriented != nil {
				pairs = append(pairs, oriented)
			}
		}
	}
	return terms.Extract(ctx, pairs, opt)
}

func (p *pane) arrive(list []terms.Term, decisions *terms.Decisions, err error) {
	defer p.refresh()
	switch {
	case errors.Is(err, terms.ErrNotAligned):
		p.review, p.empty = nil, "Terms need aligned sentences. Go to the Align tab and press R, then come back."
	case err != nil:
		p.empty = "No terms were extracted. Choose another reference, or take it away with its ×."
		p.desk.Fail("Extracting terms", err)
	default:
		p.empty = "No term occurs twice with the same translation. A longer text, or a confirmed phrase bead, gives some."
		was := p.current()
		if p.review == nil {
			p.review = &review{decisions: decisions}
		}
		p.review.load(list, p.filter.Text)
		p.examples.rtl = [2]bool{flow.RightToLeft(p.desk.Pair().Text(model.Source)), flow.RightToLeft(p.desk.Pair().Text(model.Target))}
		p.list.Select(p.review.place(was))
	}
}

func (p *pane) whyEmpty() string {
	if p.review != nil && len(p.review.rows) > 0 {
		return "No row fits this view and filter. Left and Right change the view."
	}
	return p.empty
}

// current returns the selected row, or nil.
func (p *pane) current() *terms.Row {
	if at := p.list.Selected(); at >= 0 {
		return p.review.row(at)
	}
	return nil
}

func (p *pane) view() view {
	if p.review == nil {
		return allRows
	}
	return p.review.view
}

// show lists the rows of a view that fit the filter, and stays on the row if it is among them.
func (p *pane) show(v view) {
	if p.review != nil {
		was := p.current()
		p.review.narrow(v, p.filter.Text)
		p.list.Select(p.review.place(was))
	}
	p.refresh()
}

func (p *pane) refresh() {
	p.examples.show(p.current())
	p.Content.Refresh()
}

// open shows an example in the Align tab. Edits may have moved its sentence.
func (p *pane) open(e terms.Example, side model.Side) {
	if e.Pair != 0 {
		p.desk.Refuse("That example is in another pair of the corpus.")
		return
	}
	for i, s := range p.desk.Pair().Text(side).All() {
		if s.ID == e.Sentences[side].ID {
			p.desk.Go(desk.Place{Side: side, Sentence: i, Word: min(e.Words[side][0], len(s.Words)-1), Align: true, Level: model.SentenceLevel})
			return
		}
	}
	p.desk.Refuse("That sentence has changed. R extracts the terms again.")
}
