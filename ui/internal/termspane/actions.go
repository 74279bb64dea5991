package termspane

import (
	"fmt"
	"path/filepath"

	"anaphora/internal/terms"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/parts"
)

func (p *pane) key(key keys.Key) bool {
	switch key {
	case "Enter", "A":
		p.judge(terms.Accepted)
	case "Delete", "X":
		p.judge(terms.Rejected)
	case "Space":
		p.judge(terms.Undecided)
	case "N":
		p.nextUndecided()
	case "R":
		p.extract()
	case "F2":
		p.correct()
	case "G":
		p.chooseReference()
	case "C":
		p.toggleCorpus()
	case "Ctrl+E":
		p.export()
	case "Ctrl+Z":
		p.step(false)
	case "Ctrl+Y", "Ctrl+Shift+Z":
		p.step(true)
	case "Left":
		p.show((p.view() + views - 1) % views)
	case "Right":
		p.show((p.view() + 1) % views)
	case "1", "2", "3", "4", "5":
		if row, n := p.current(), int(key[0]-'1'); row != nil && n < len(row.Examples) {
			p.open(row.Examples[n], model.Source)
		}
	case "Ctrl+F":
		p.desk.Window().Canvas().Focus(p.filter)
	case "Esc":
		if p.filter.Text == "" && p.desk.Window().Canvas().Focused() != p.filter {
			return false
		}
		p.filter.SetText("")
		p.leaveFilter()
	default:
		return p.list.Key(key)
	}
	return true
}

func (p *pane) hints() []desk.Hint {
	if p.current() == nil {
		return []desk.Hint{{Keys: "R", What: "extract again"}, {Keys: "Esc", What: "back"}}
	}
	return []desk.Hint{
		{Keys: "Enter", What: "accept"}, {Keys: "Delete", What: "reject"}, {Keys: "Space", What: "undecide"},
		{Keys: "N", What: "next undecided"}, {Keys: "1–5", What: "open example"}, {Keys: "Left Right", What: "view"},
	}
}

func (p *pane) toolItems() []parts.Item {
	none := p.current() == nil
	reference := parts.Item{Label: "General reference…", Key: "G", Right: true, OnTap: p.chooseReference}
	if path := p.reference(); path != "" {
		reference.Label, reference.OnClose = "Reference: "+filepath.Base(path), func() { p.setReference("") }
	}
	return []parts.Item{
		{Label: "Accept", Key: "Enter", Dim: none, OnTap: func() { p.judge(terms.Accepted) }},
		{Label: "Reject", Key: "Delete", Dim: none, OnTap: func() { p.judge(terms.Rejected) }},
		{Label: "Undecide", Key: "Space", Dim: none, OnTap: func() { p.judge(terms.Undecided) }},
		{Label: "Correct…", Key: "F2", Dim: none, OnTap: p.correct},
		reference,
		{Label: "Whole corpus", Key: "C", Right: true, Active: p.overTheCorpus, OnTap: p.toggleCorpus},
		{Label: "Extract again", Key: "R", Right: true, OnTap: p.extract},
		{Label: "Export terms…", Key: keys.Key("Ctrl+E").Label(), Right: true, Dim: p.review == nil, OnTap: p.export},
	}
}

func (p *pane) viewItems() (items []parts.Item) {
	for v, name := range viewNames {
		if p.review != nil {
			name = fmt.Sprintf("%s %d", name, p.review.count(view(v)))
		}
		items = append(items, parts.Item{Label: name, Active: view(v) == p.view(), OnTap: func() { p.show(view(v)) }})
	}
	return items
}

// leaveFilter gives the keys back to the list.
func (p *pane) leaveFilter() {
	if p.desk.Window().Canvas().Focused() == p.filter {
		p.desk.Show(&p.Pane)
	}
}

// selected returns the current row, or says that there is none.
func (p *pane) selected() *terms.Row {
	row := p.current()
	if row == nil {
		p.desk.Refuse("There is no term here to decide on.")
	}
	return row
}

func (p *pane) judge(verdict terms.Verdict) {
	row := p.selected()
	if row == nil {
		return
	}
	after := *row
	after.Verdict = verdict
	p.review.decide(*row, after)
	if verdict != terms.Undecided {
		p.list.Select(p.list.Selected() + 1)
	}
	p.keep()
}

// keep hands the decisions to the workspace, which saves and recovers them with the pair.
func (p *pane) keep() {
	if err := p.review.decisions.Keep(p.workspace); err != nil {
		p.desk.Fail("Keeping the decision", err)
	}
	p.desk.Changed()
	p.refresh()
}

func (p *pane) step(redo bool) {
	var row *terms.Row
	if p.review != nil {
		row = p.review.step(redo)
	}
	if row == nil {
		p.desk.Refuse("There is no decision on a term to " + map[bool]string{false: "undo.", true: "redo."}[redo])
		return
	}
	if p.review.place(row) < 0 {
		p.filter.SetText("")
		p.review.narrow(allRows, "")
	}
	p.list.Select(p.review.place(row))
	p.keep()
}

func (p *pane) nextUndecided() {
	if p.selected() == nil {
		return
	}
	if at := p.review.nextUndecided(p.list.Selected()); at >= 0 {
		p.list.Select(at)
	} else {
		p.desk.Say("Every row here is decided.")
	}
}

func (p *pane) toggleCorpus() {
	if !p.overTheCorpus && p.corpus() == nil {
		p.desk.Refuse("This pair is in no open corpus. Save it beside the others, and press " + keys.Key("Ctrl+L").Label() + " to open their folder.")
		return
	}
	p.overTheCorpus = !p.overTheCorpus
	p.extract()
}
