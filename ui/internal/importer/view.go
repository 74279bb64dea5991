package importer

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"anaphora/internal/formats"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

var sideTitles = [2]string{"Text", "Translation"}

// trustTitles are in the order of [formats.Trust].
var trustTitles = []string{"As the file says", "Confirmed: a person checked them", "Suggested: still to be checked"}

// view is the dialog's controls.
type view struct {
	columns  [2]column
	swapper  *parts.Button
	trust    *parts.Select
	trustRow *fyne.Container
	preview  *paint.Surface
	rows     [][2]string // of the preview
	message  *widget.Label
	body     *fyne.Container
	dismiss  func()
	// table is the dialog of columns while that is open.
	table *tableDialog
}

func newDialog(window desk.Desk) *dialog {
	const reportHeight = 96
	d := &dialog{desk: window}
	d.swapper = parts.NewButton("Swap the sides", nil, d.swap)
	d.trust = parts.NewSelect(trustTitles, func(title string) {
		d.Trust = formats.Trust(slices.Index(trustTitles, title))
		d.reread()
	})
	d.trustRow = container.NewHBox(widget.NewLabel("Beads and clauses"), container.NewGridWrap(fyne.NewSize(290, d.trust.MinSize().Height), d.trust))
	d.preview, d.message = paint.NewSurface(d.drawPreview), parts.Note("")
	report := container.NewVScroll(d.message)
	report.SetMinSize(fyne.NewSize(0, reportHeight))
	sides := container.NewGridWithColumns(len(d.columns), d.newColumn(model.Source), d.newColumn(model.Target))
	d.body = container.NewBorder(sides, container.NewVBox(report, container.NewHBox(d.trustRow, layout.NewSpacer(), d.swapper)), nil, nil, d.preview)
	d.show()
	d.dismiss = window.Ask(desk.Dialog{
		Title: "New pair", Content: d.body, Size: fyne.NewSize(940, 660), Focus: d.columns[model.Source].file, OnKey: d.key,
		Buttons: []desk.Button{{Label: "Import", Run: d.accept, Stay: true}, {Label: "Cancel", Run: d.close, Stay: true}},
	})
	return d
}

func (d *dialog) key(key keys.Key) bool {
	switch key {
	case "Ctrl+V":
		d.paste(d.vacant())
	case "Ctrl+O":
		d.choose(d.vacant())
	default:
		return false
	}
	return true
}

func (d *dialog) complain(text string) { d.tell(text, widget.DangerImportance) }

func (d *dialog) tell(text string, importance widget.Importance) {
	d.message.Importance = importance
	d.message.SetText(text)
}

// show brings every control in line with the choices and the latest reading.
func (d *dialog) show() {
	for side := range d.columns {
		d.showColumn(model.Side(side))
	}
	// An annotated text that is being given a translation keeps its own statuses.
	ours := d.file(model.Source).Format == formats.XML || d.file(model.Target).Format == formats.XML
	d.trustRow.Hidden = !d.report.Annotated || ours
	offer(d.trust, trustTitles, trustTitles[d.Trust])
	enable(d.swapper, d.pair != nil && len(d.pair.Sides()) > 1)
	switch {
	case len(d.inputs) == 0:
		d.tell("", widget.MediumImportance)
	case d.busy:
		d.tell("Reading…", widget.MediumImportance)
	case d.err != nil:
		d.complain(sentence(d.err.Error()))
	default:
		d.tell(d.summary(), widget.MediumImportance)
	}
	d.rows = d.previewRows()
	d.body.Refresh()
	if d.table != nil {
		d.table.show()
	}
}

// summary puts doubts first, then what was read, then what was skipped.
func (d *dialog) summary() string {
	var doubts, notes []string
	for _, file := range d.report.Files {
		if doubt := file.Doubt(); doubt != "" {
			doubts = append(doubts, fmt.Sprintf("%s: %s. If the letters above look wrong, choose another.", file.Name, doubt))
		}
		if len(file.Notes) > 0 {
			notes = append(notes, sentence(file.Name+": "+strings.Join(file.Notes, "; ")))
		}
	}
	var read []string
	for _, line := range d.report.Read {
		read = append(read, sentence(strings.NewReplacer("source", "text", "target", "translation").Replace(line)))
	}
	return strings.Join(slices.Concat(doubts, []string{strings.Join(read, " ")}, notes), "\n")
}

// sentence adds a stop, and a capital unless a file's name comes first.
func sentence(text string) string {
	if first, _, _ := strings.Cut(text, " "); text != "" && !strings.ContainsAny(first, `./\:`) && text[0] >= 'a' && text[0] <= 'z' {
		text = strings.ToUpper(text[:1]) + text[1:]
	}
	return text + "."
}

// offer sets a list's options and choice as the program, not the user.
func offer(list *parts.Select, options []string, selected string) {
	list.Options, list.Selected = options, selected
	list.Refresh()
}

func enable(control fyne.Disableable, on bool) {
	if on {
		control.Enable()
	} else {
		control.Disable()
	}
}
