package aligntab

import (
	"context"
	"fmt"
	"io"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"anaphora/internal/disk"
	"anaphora/internal/suggest"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/parts"
)

// The parts of a pair that an automatic alignment can cover.
const (
	Everything = "Everything that is unconfirmed"
	TheRest    = "From the cursor to the end"
	Selected   = "The selected sentences"
)

// Realign suggests beads in the background: for a selection of several
// sentences if there is one, and otherwise for everything.
func (t *Tab) Realign() {
	t.sync()
	extent := Everything
	if units := t.selection.units[t.editor.Side]; len(units) > 1 && units[0].Sentence != units[len(units)-1].Sentence {
		extent = Selected
	}
	t.Align(extent, "")
}

// Align suggests beads for an extent, by a method or with "" the level's best.
func (t *Tab) Align(extent, method string) {
	t.sync()
	pair, side := t.desk.Pair(), t.editor.Side
	options := suggest.AlignOptions{Level: t.Level, Method: method}
	rows, units := sentenceColumns(pair), t.selection.units[side]
	if len(units) == 0 {
		units = []model.Unit{t.cursorUnit(side)}
	}
	from, to := rows.around(side, units[0].Sentence).from, rows.around(side, units[len(units)-1].Sentence).to
	if held := t.selection.units[side.Other()]; t.selection.held && len(held) > 0 {
		from[side.Other()], to[side.Other()] = held[0].Sentence, held[len(held)-1].Sentence+1
	}
	if extent == TheRest {
		to = rows.length
	}
	if extent != Everything {
		options.Range = [2]model.Span{{From: from[0], To: to[0]}, {From: from[1], To: to[1]}}
	}
	t.editor.Tutor.Align(options)
}

// AskOptions runs an automatic alignment with a chosen method, extent and dictionary.
func (t *Tab) AskOptions() {
	method, extent := parts.NewSelect(suggest.Methods(t.Level), nil), parts.NewSelect([]string{Everything, TheRest, Selected}, nil)
	method.SetSelectedIndex(0)
	extent.SetSelectedIndex(0)
	dictionary := widget.NewLabel("")
	describe := func() {
		dictionary.SetText("None")
		if n := len(t.editor.Tutor.Dictionary); n > 0 {
			dictionary.SetText(fmt.Sprintf("%s, %d entries", filepath.Base(t.desk.Settings().String(t.dictionarySetting())), n))
		}
	}
	describe()
	choose := parts.NewButton("Choose…", nil, func() {
		t.desk.ChooseFile(desk.FileRequest{Title: "Dictionary: two columns, or hunalign's “target @ source”", OnChosen: func(path string) { t.loadDictionary(path, describe) }})
	})
	drop := parts.NewButton("Use none", nil, func() {
		t.editor.Tutor.Dictionary = nil
		t.desk.Settings().RemoveValue(t.dictionarySetting())
		describe()
	})
	t.desk.Ask(desk.Dialog{
		Title: fmt.Sprintf("Align %ss", t.Level), Message: "Confirmed beads stay as they are, and teach the aligner.",
		Size: fyne.NewSize(560, 0), Focus: extent,
		Content: widget.NewForm(
			widget.NewFormItem("Cover", extent), widget.NewFormItem("Method", method),
			widget.NewFormItem("Dictionary", container.NewBorder(nil, nil, nil, container.NewHBox(choose, drop), dictionary))),
		Buttons: []desk.Button{{Label: "Align", Run: func() { t.Align(extent.Selected, method.Selected) }}, {Label: "Cancel"}},
	})
}

// A dictionary is remembered for its two languages.
func (t *Tab) dictionarySetting() string {
	pair := t.desk.Pair()
	return "dictionary." + pair.Text(model.Source).Lang + "." + pair.Text(model.Target).Lang
}

// RecallDictionary loads the dictionary last chosen for the pair's languages.
func (t *Tab) RecallDictionary() {
	path := t.desk.Settings().String(t.dictionarySetting())
	if path == "" {
		return
	}
	t.desk.Quietly("Load dictionary", func(context.Context, func(int, int)) (func(), error) {
		dictionary, err := suggest.LoadDictionary(path)
		return func() {
			if t.editor.Tutor.Dictionary = dictionary; err != nil {
				t.desk.Refuse("Aligning without the dictionary: " + err.Error())
			}
		}, nil
	})
}

func (t *Tab) loadDictionary(path string, then func()) {
	t.desk.Job("Load dictionary", func(context.Context, func(int, int)) (func(), error) {
		dictionary, err := suggest.LoadDictionary(path)
		return func() {
			t.editor.Tutor.Dictionary = dictionary
			t.desk.Settings().SetString(t.dictionarySetting(), path)
			then()
		}, err
	})
}

// ExportLexicon writes the translations that the last automatic alignment learned.
func (t *Tab) ExportLexicon() {
	lexicon := t.editor.Tutor.Lexicon
	if lexicon == nil {
		t.desk.Refuse("The lexicon is learned while aligning. Press R under Sentences first.")
		return
	}
	t.desk.ChooseFile(desk.FileRequest{
		Title: "Export the learned lexicon: .tsv for two columns, .dic for hunalign", Start: "lexicon.tsv", Extensions: []string{".tsv", ".dic"}, Save: true,
		OnChosen: func(path string) {
			if workspace.HoldsWork(path) {
				t.desk.Fail("The lexicon was not exported", fmt.Errorf("%s holds annotation, and is never written over; choose another name", path))
				return
			}
			t.desk.Job("Export lexicon", func(context.Context, func(int, int)) (func(), error) {
				err := disk.Write(path, func(w io.Writer) error {
					_, err := w.Write(suggest.FormatDictionary(path, lexicon))
					return err
				})
				return func() { t.desk.Say(fmt.Sprintf("Wrote %d entries to %s.", len(lexicon), path)) }, err
			})
		},
	})
}

// ImportLinks reads word links in the Pharaoh format.
func (t *Tab) ImportLinks() {
	t.desk.ChooseFile(desk.FileRequest{Title: "Word links in the Pharaoh format", OnChosen: func(path string) {
		snapshot := t.desk.Snapshot()
		t.desk.Job("Import word links", func(context.Context, func(int, int)) (func(), error) {
			proposal, err := suggest.LoadLinks(snapshot, path)
			return func() {
				if t.desk.Do("Import word links", proposal.Apply) {
					t.desk.Say(proposal.Summary)
				}
			}, err
		})
	}})
}
