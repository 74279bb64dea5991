package exporter

import (
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"anaphora/internal/formats"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

const includeLabel = "Include suggestions that nobody has confirmed"

// levelTitles are in the order of [model.Level].
var levelTitles = []string{"Sentences", "Clauses"}

// view is the dialog's controls.
type view struct {
	list                  *parts.List
	level                 *parts.Select
	levelRow              *fyne.Container
	suggested, reorder    *parts.Check
	path                  *parts.Entry
	about, summary, files *widget.Label
	choices               *fyne.Container
	dismiss               func()
	// agreed is a file that the user has already agreed to replace.
	agreed string
}

func (d *dialog) build() {
	const listWidth = 270
	settings := d.desk.Settings()
	d.list = parts.NewList(func() int { return len(d.formats) }, func(p *paint.Painter, row int, r paint.Rect) {
		font := paint.Font{Size: p.Control}
		p.Text(font.Fit(d.formats[row].Title, r.W), r.X, r.Y, font, p.Ink)
	})
	d.list.DoubleClick, d.list.Min = true, func() fyne.Size { return fyne.NewSize(listWidth, 0) }
	d.level = parts.NewSelect(levelTitles, nil)
	d.level.SetSelectedIndex(min(max(settings.Int(levelSetting), 0), len(levelTitles)-1))
	if place := d.desk.Place(); place.Align && place.Level <= model.ClauseLevel {
		d.level.SetSelectedIndex(int(place.Level))
	}
	d.level.OnChanged = func(string) { d.replan() }
	d.suggested = parts.NewCheck(includeLabel, func(bool) { d.replan() })
	d.reorder = parts.NewCheck("Put the text's clauses in the order of the translation's", func(bool) { d.replan() })
	d.about, d.summary, d.files = parts.Note(""), parts.Note(""), parts.Note("")
	d.path = parts.NewEntry("A file's name")
	d.levelRow = container.NewBorder(nil, nil, widget.NewLabel("Level"), nil, d.level)
	d.choices = container.NewVBox(d.about, d.levelRow, d.suggested, d.reorder, widget.NewSeparator())
	where := container.NewVBox(container.NewBorder(nil, nil, widget.NewLabel("Save as"), parts.NewButton("Choose…", nil, d.choosePath), d.path), d.files)
	right := container.NewBorder(d.choices, nil, nil, nil, container.NewVScroll(d.summary))
	d.dismiss = d.desk.Ask(desk.Dialog{
		Title: "Export", Size: fyne.NewSize(860, 580), Focus: d.suggested,
		Content: container.NewBorder(nil, where, d.list, nil, right),
		Buttons: []desk.Button{{Label: "Export", Run: d.accept, Stay: true}, {Label: "Cancel", Run: func() { d.wanted = false }}},
		OnKey:   func(key keys.Key) bool { return key != "Enter" && d.list.Key(key) },
	})
	d.list.OnSelect, d.list.OnOpen = func(int) { d.replan() }, func(int) { d.accept() }
	d.path.OnChanged = func(string) { d.show() }
	d.list.Select(max(slices.Index(formats.Names(d.formats), settings.String(formatSetting)), 0))
}

func (d *dialog) choosePath() {
	request := desk.FileRequest{Title: "Export as", Start: d.destination().Path, Save: true, OnChosen: func(path string) {
		d.agreed = path // the picker has asked
		d.path.Fill(path)
	}}
	if extension := d.format().Extension; extension != "" {
		request.Extensions = []string{extension}
	}
	d.desk.ChooseFile(request)
}

func (d *dialog) show() {
	f := d.format()
	d.about.SetText(f.About)
	d.levelRow.Hidden = f.AllLevels
	d.reorder.Hidden = !f.Reorders || d.options().Level != model.SentenceLevel
	d.choices.Refresh()
	d.summary.Importance = widget.DangerImportance
	var text, files string
	switch {
	case errors.Is(d.fault, formats.ErrNothingConfirmed):
		text = "There is nothing to export: " + d.fault.Error() + ".\n\nConfirm some work with Enter, or tick “" + includeLabel + "”."
	case d.fault != nil:
		text = "There is nothing to export: " + d.fault.Error() + "."
	case d.plan == nil:
		text, d.summary.Importance = "Counting…", widget.MediumImportance
	default:
		text, d.summary.Importance = summary(d.plan), widget.MediumImportance
		if paths := d.plan.Paths(d.destination().Path); len(paths) > 1 {
			files = "The files will be " + baseNames(paths) + "."
		}
	}
	d.summary.SetText(text)
	d.files.SetText(files)
}

func summary(plan *formats.Export) string {
	lines := []string{"Goes out: " + strings.Join(plan.Written, ", ") + "."}
	if len(plan.LeftOut) > 0 {
		lines = append(lines, "Left out:\n• "+strings.Join(plan.LeftOut, "\n• "))
	} else {
		lines = append(lines, "Nothing is left out.")
	}
	for _, note := range plan.Notes {
		lines = append(lines, "Note: "+note+".")
	}
	return strings.Join(lines, "\n\n")
}
