package termspane

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
	"golang.org/x/text/unicode/norm"

	"anaphora/internal/disk"
	"anaphora/internal/formats"
	"anaphora/internal/terms"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/parts"
)

var dialogSize = fyne.NewSize(520, 0)

// referenceSetting names the setting that holds the reference for the pair's languages.
func (p *pane) referenceSetting() string {
	languages := terms.Languages(p.workspace.Pair())
	slices.Sort(languages[:])
	return "terms.reference." + strings.Join(languages[:], "+")
}

func (p *pane) reference() string {
	if p.workspace == nil {
		return ""
	}
	return p.desk.Settings().String(p.referenceSetting())
}

func (p *pane) setReference(path string) {
	p.desk.Settings().SetString(p.referenceSetting(), path)
	p.extract()
}

func (p *pane) chooseReference() {
	request := desk.FileRequest{Title: "A general text or a word frequency list", Extensions: []string{".txt", ".tsv", ".csv"}, OnChosen: p.setReference}
	if p.reference() == "" {
		p.desk.ChooseFile(request)
		return
	}
	p.desk.Ask(desk.Dialog{
		Title: "General reference", Message: "Everyday words are told from terms by " + p.reference() + ".", Size: dialogSize,
		Buttons: []desk.Button{
			{Label: "Choose another…", Run: func() { p.desk.ChooseFile(request) }},
			{Label: "Use none", Run: func() { p.setReference("") }},
			{Label: "Cancel"},
		},
	})
}

// correct lets a person reword a row, which accepts it.
func (p *pane) correct() {
	row := p.selected()
	if row == nil {
		return
	}
	before, form := *row, widget.NewForm()
	var entries [2]*parts.Entry
	for side := range entries {
		entries[side] = parts.NewEntry(before.Wording[side])
		entries[side].Fill(before.Wording[side])
		form.Append(p.desk.Name(model.Side(side)), entries[side])
	}
	accept := func() {
		after := before
		after.Verdict = terms.Accepted
		for side, entry := range entries {
			if wording := strings.Join(strings.Fields(entry.Text), " "); wording != "" {
				after.Wording[side] = norm.NFC.String(wording)
			}
		}
		p.review.decide(before, after)
		p.keep()
	}
	p.desk.Ask(desk.Dialog{
		Title: "Correct the term", Content: form, Focus: entries[0], Size: dialogSize,
		Buttons: []desk.Button{{Label: "Accept", Run: accept}, {Label: "Cancel"}},
	})
}

func (p *pane) export() {
	if p.review == nil || len(p.review.rows) == 0 {
		p.desk.Refuse("There are no terms to export.")
		return
	}
	var choices []string
	for selection, name := range []string{terms.NotRejected: "All but the rejected", terms.OnlyAccepted: "Only the accepted", terms.Everything: "All"} {
		choices = append(choices, fmt.Sprintf("%s (%d)", name, len(terms.Selection(selection).Of(p.review.rows))))
	}
	format, rows := parts.NewSelect(terms.Formats, nil), parts.NewSelect(choices, nil)
	format.SetSelectedIndex(0)
	rows.SetSelectedIndex(0)
	choose := func() {
		offer := "terms." + format.Selected
		if paths := p.workspace.Paths(); len(paths) > 0 {
			offer = filepath.Join(filepath.Dir(paths[0]), formats.Stem(paths)+"."+offer)
		}
		chosen := terms.Selection(rows.SelectedIndex()).Of(p.review.rows)
		p.desk.ChooseFile(desk.FileRequest{
			Title: "Export terms", Save: true, Start: offer, Extensions: []string{"." + format.Selected},
			OnChosen: func(path string) { p.write(path, format.Selected, chosen) },
		})
	}
	p.desk.Ask(desk.Dialog{
		Title: "Export terms", Focus: format, Size: dialogSize,
		Content: widget.NewForm(widget.NewFormItem("Format", format), widget.NewFormItem("Rows", rows)),
		Buttons: []desk.Button{{Label: "Export…", Run: choose}, {Label: "Cancel"}},
	})
}

// write goes by the name's extension where it has one, so it can never replace a text's XML.
func (p *pane) write(path, format string, rows []terms.Row) {
	languages := terms.Languages(p.workspace.Pair())
	p.desk.Job("Exporting terms", func(context.Context, func(done, total int)) (finish func(), err error) {
		if filepath.Ext(path) != "" {
			if format, err = terms.FormatOf(path); err != nil {
				return nil, err
			}
		}
		err = disk.Write(path, func(w io.Writer) error { return terms.Write(w, format, rows, languages) })
		return func() { p.desk.Say(fmt.Sprintf("Terms exported to %s: %d", filepath.Base(path), len(rows))) }, err
	})
}
