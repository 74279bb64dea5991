package importer

import (
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"anaphora/internal/formats"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

var roleTitles = map[formats.Role]string{
	formats.Ignored: "Skip", formats.WordColumn: "Word", formats.LemmaColumn: "Lemma", formats.TagColumn: "Tag",
	formats.SentenceColumn: "Sentence", formats.SourceColumn: "Text", formats.TargetColumn: "Translation",
}

// markTitles are in the order of [formats.SentenceMarks], and then comes a token.
var markTitles = []string{"<s> tags", "Blank lines", "The Sentence column", "Suggested from punctuation", "This tag or token:"}

// tableDialog changes how a table or a vertical file is read.
type tableDialog struct {
	parent *dialog
	side   model.Side

	separator, sheet, mark *parts.Select
	firstRow, token        *parts.Entry
	roles                  []*parts.Select
	cells                  *fyne.Container
	result                 *widget.Label
}

func (d *dialog) askColumns(side model.Side) {
	t := &tableDialog{parent: d, side: side, cells: container.NewHBox(), result: parts.Note("")}
	before, found := d.inputs[side], d.file(side)
	d.inputs[side].Format = found.Format // or another separator might change it
	t.separator = parts.NewSelect(formats.Separators(), func(name string) { t.change(func(l *formats.Layout) { *l = formats.Layout{Separator: name} }) })
	t.sheet = parts.NewSelect(found.Sheets, func(name string) { t.change(func(l *formats.Layout) { *l = formats.Layout{Sheet: name} }) })
	t.firstRow, t.token = parts.NewEntry("Found from the content"), parts.NewEntry("Such as SENT")
	t.mark = parts.NewSelect(markTitles, func(string) { t.markChanged() })
	t.show()
	t.firstRow.OnChanged = func(text string) {
		line, _ := strconv.Atoi(text)
		t.change(func(l *formats.Layout) { l.FirstRow = max(line, 0) })
	}
	t.token.OnChanged = func(string) { t.markChanged() }

	form := container.New(layout.NewFormLayout())
	row := func(label string, control fyne.CanvasObject) {
		form.Add(widget.NewLabel(label))
		form.Add(control)
	}
	if len(found.Sheets) > 0 {
		row("Sheet", t.sheet)
	} else if found.Layout.Separator != "" {
		row("Separator", t.separator)
	}
	row("First row of data", t.firstRow)
	if found.Format == formats.Vertical {
		row("Sentence ends", container.NewGridWithColumns(2, t.mark, t.token))
	}
	d.table = t
	spec := desk.Dialog{
		Title: "Columns of " + before.Name, Size: fyne.NewSize(820, 560),
		Content: container.NewBorder(form, t.result, nil, nil, container.NewHScroll(t.cells)),
		Buttons: []desk.Button{{Label: "OK", Run: func() { d.table = nil }}, {Label: "Cancel", Run: func() {
			d.table, d.inputs[side] = nil, before
			d.reread()
		}}},
	}
	if len(t.roles) > 0 {
		spec.Focus = t.roles[0]
	}
	d.desk.Ask(spec)
}

func (t *tableDialog) change(edit func(*formats.Layout)) {
	edit(&t.parent.inputs[t.side].Layout)
	t.parent.reread()
}

func (t *tableDialog) markChanged() {
	marks := append(formats.SentenceMarks(), t.token.Text)
	enable(t.token, t.mark.SelectedIndex() == len(marks)-1)
	if mark := marks[max(t.mark.SelectedIndex(), 0)]; mark != "" {
		t.change(func(l *formats.Layout) { l.SentenceMark = mark })
	}
}

// setRoles lets two columns share a role for the moment; the result then says so.
func (t *tableDialog) setRoles() {
	offered := formats.Roles(t.parent.file(t.side).Format)
	columns := make([]formats.Role, len(t.roles))
	for i, list := range t.roles {
		columns[i] = offered[max(list.SelectedIndex(), 0)]
	}
	t.change(func(l *formats.Layout) { l.Columns = columns })
}

func (t *tableDialog) show() {
	d := t.parent
	t.result.Importance = d.message.Importance
	t.result.SetText(d.message.Text)
	found, chosen := d.file(t.side), d.inputs[t.side].Layout
	if d.busy || found.Rows == nil {
		return
	}
	offer(t.separator, t.separator.Options, found.Layout.Separator)
	offer(t.sheet, t.sheet.Options, found.Layout.Sheet)
	if chosen.FirstRow == 0 {
		t.firstRow.SetPlaceHolder(fmt.Sprintf("Line %d, found from the content", found.Layout.FirstRow))
	}
	at := slices.Index(formats.SentenceMarks(), found.Layout.SentenceMark)
	if enable(t.token, at < 0); at < 0 {
		at, t.token.Text = len(markTitles)-1, found.Layout.SentenceMark
		t.token.Refresh()
	}
	offer(t.mark, markTitles, markTitles[at])

	const mostColumns = 30
	width := 0
	for _, row := range found.Rows {
		width = min(max(width, len(row)), mostColumns)
	}
	for len(t.roles) < width {
		t.addColumn()
	}
	t.roles, t.cells.Objects = t.roles[:width], t.cells.Objects[:width]
	var titles []string
	for _, role := range formats.Roles(found.Format) {
		titles = append(titles, roleTitles[role])
	}
	for i, list := range t.roles {
		role := formats.Ignored
		if i < len(found.Layout.Columns) {
			role = found.Layout.Columns[i]
		}
		offer(list, titles, roleTitles[role])
	}
	t.cells.Refresh()
}

// addColumn adds a list of roles above the column's first cells.
func (t *tableDialog) addColumn() {
	const width, pad = 180, 6
	column := len(t.roles)
	list := parts.NewSelect(nil, func(string) { t.setRoles() })
	cells := paint.NewSurface(func(p *paint.Painter) {
		font, ink := paint.Font{Size: p.Control}, p.Ink
		if list.SelectedIndex() <= 0 {
			ink = p.Muted
		}
		p.Fill(p.All(), p.Paper, pad)
		for i, row := range t.parent.file(t.side).Rows {
			if height := font.Height() + pad; column < len(row) {
				flow.DrawLine(p, row[column], paint.Rect{X: pad, Y: pad + float32(i)*height, W: p.W - 2*pad, H: height}, font, ink)
			}
		}
	})
	cells.Min = func() fyne.Size { return fyne.NewSize(width, width) }
	t.roles = append(t.roles, list)
	t.cells.Add(container.NewBorder(list, nil, nil, nil, cells))
}
