package correct

import (
	"fmt"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
	"anaphora/ui/internal/watch"
)

// tickWidth is the room at the left of a row in which a click ticks it.
const tickWidth = 34

func newReplacer(d desk.Desk) *replacer {
	r := &replacer{desk: d, watcher: watch.Watcher{Desk: d, Name: "find what to replace"}}
	typed, ticked := func(string) { r.queryChanged() }, func(bool) { r.queryChanged() }
	r.find, r.with = parts.NewEntry(""), parts.NewEntry("nothing")
	r.find.OnChanged, r.with.OnChanged, r.scope = typed, typed, parts.NewSelect(nil, typed)
	r.matchCase, r.whole, r.regex = parts.NewCheck("Match case", ticked), parts.NewCheck("Whole word", ticked), parts.NewCheck("Regex", ticked)

	r.list = parts.NewList(func() int { return len(r.matches) }, r.drawRow)
	r.list.Lines, r.list.DoubleClick, r.list.Empty = 3, true, r.nothing
	reached := -1 // the row that the last press landed on
	r.list.OnSelect = func(row int) {
		reached = row
		d.Peek(r.place(row))
	}
	r.list.OnOpen = func(row int) { d.Go(r.place(row)) }
	press := r.list.OnPress
	r.list.OnPress = func(m paint.Mouse) {
		onTick := m.X < tickWidth
		m.Double = m.Double && !onTick
		reached = -1
		if press(m); onTick && reached >= 0 {
			r.toggle(reached)
		}
	}
	r.actions = parts.NewBar(func() []parts.Item {
		return []parts.Item{
			{Label: "Replace this", Key: "Enter", Dim: len(r.matches) == 0, OnTap: r.replaceOne},
			{Label: fmt.Sprintf("Replace all %d", r.count), Key: keys.Key("Ctrl+Enter").Label(), Dim: r.count == 0, OnTap: r.replaceAll},
		}
	})
	r.actions.Raised = true

	fields := container.NewVBox(
		widget.NewForm(widget.NewFormItem("Find", r.find), widget.NewFormItem("Replace with", r.with), widget.NewFormItem("In", r.scope)),
		container.NewHBox(r.matchCase, r.whole, r.regex))
	r.view = &desk.Pane{
		Title: "Find and replace", Beside: true, Focus: r.find, OnChange: r.update, OnKey: r.key,
		Content: container.NewBorder(container.NewPadded(fields), r.actions.Surface, nil, nil, r.list.Surface),
		OnHide: func() {
			r.watcher.Reset()
			r.matches, r.ticked, r.count = nil, nil, 0
			clear(r.spared)
		},
		Hints: func() []desk.Hint {
			return []desk.Hint{
				{Keys: "Up Down", What: "show"}, {Keys: "Enter", What: "replace this"}, {Keys: "Ctrl+K", What: "tick or untick"},
				{Keys: "Ctrl+Enter", What: "replace all that are ticked"}, {Keys: "Esc", What: "back to the text"},
			}
		},
	}
	return r
}

func (r *replacer) nothing() string {
	switch {
	case r.find.Text == "":
		return "Type what to find. Each change is listed here before it is made."
	case !r.watcher.Current():
		return "Searching…"
	case r.fault != nil:
		return "Cannot search: " + r.fault.Error() + "."
	case r.matchCase.Checked || r.whole.Checked:
		return "Nothing to replace. Unticking Match case and Whole word may find more."
	case len(r.scope.Options) > 1 && r.scope.Selected != bothTexts:
		return "Nothing to replace in " + r.scope.Selected + ". The list above chooses the other text, or both."
	}
	return "Nothing to replace."
}

func (r *replacer) drawRow(p *paint.Painter, row int, area paint.Rect) {
	m, font := r.matches[row], paint.Font{Size: p.Control}
	const side = 14
	box := paint.Rect{X: area.X, Y: area.Y + (area.H-side)/2, W: side, H: side}
	if p.Frame(box, p.Muted, 1, 3); r.ticked[row] {
		p.Fill(box, p.Accent, 3)
		p.Line(box.X+3, box.Y+7, box.X+6, box.Y+10, p.Paper, 2)
		p.Line(box.X+6, box.Y+10, box.X+11, box.Y+4, p.Paper, 2)
	}
	p.Fill(paint.Rect{X: area.X, Y: area.Y + area.H + 3, W: area.W, H: 1}, p.Rule, 0)
	area.X, area.W = tickWidth, area.X+area.W-tickWidth
	p.Text(font.Fit(fmt.Sprintf("sentence %d of %s", m.Sentence+1, r.desk.Name(m.Side)), area.W), area.X, area.Y, font, p.Muted)
	area.Y += font.Height()
	drawChange(p, area, m.Text, m.Text[:m.From]+m.With+m.Text[m.To:], r.rtl[m.Side])
}
