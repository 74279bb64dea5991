// Package importer is the dialog that makes a pair, or a text alone, from files
// of any format or from pasted text. Each choice reads the input again in the
// background, so the preview always shows what would be opened.
package importer

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"anaphora/internal/formats"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
)

const (
	menuGroup  = 10
	readJob    = "Read the files"
	pastedName = "Pasted text"
)

// Feature adds the commands for a new pair, and takes over files that are not flat XML.
func Feature(d desk.Desk) []desk.Command {
	var open *dialog
	current := func() *dialog {
		if open == nil || open.closed {
			open = newDialog(d)
		}
		return open
	}
	hooks := d.Hooks()
	hooks.Import = func(paths []string) {
		switch {
		case len(paths) == 0:
			current().choose(model.Source)
		case len(paths) > len(sideTitles):
			findAlignment(d, paths, hooks.Import)
		default:
			current().add(paths)
		}
	}
	hooks.Paste = func() { current().focus(current().columns[model.Source].paste) }
	return []desk.Command{
		{Menu: desk.FileMenu, Group: menuGroup, Name: "New pair from files…", Keys: []keys.Key{"Ctrl+N"}, Run: func() { hooks.Import(nil) }},
		{Menu: desk.FileMenu, Group: menuGroup, Name: "New pair from pasted text…", Run: hooks.Paste},
	}
}

// findAlignment is for more than two files, which can only be an alignment file with its texts.
func findAlignment(d desk.Desk, paths []string, then func([]string)) {
	d.Job("Import", func(ctx context.Context, _ func(int, int)) (func(), error) {
		const most = 3
		if len(paths) > most {
			return nil, fmt.Errorf("%d files are too many: a pair is a text and its translation", len(paths))
		}
		var choices choices
		for _, path := range paths {
			choices.inputs = append(choices.inputs, formats.Input{Path: path})
		}
		r := choices.read(ctx)
		at := slices.IndexFunc(r.report.Files, func(f formats.FileReport) bool { return f.Pair })
		return func() { then(paths[at : at+1]) }, r.err
	})
}

// choices is all that the user has settled. An input has either a Path or Data.
type choices struct {
	inputs []formats.Input
	formats.ImportOptions
}

// reading is what came of some choices.
type reading struct {
	pair   *model.Pair
	report formats.Report
	err    error
	// saveAs are the names that the pair's files are offered.
	saveAs []string
}

func (c choices) read(ctx context.Context) (r reading) {
	inputs := slices.Clone(c.inputs)
	for i, in := range inputs {
		if in.Path == "" {
			continue
		}
		loaded, err := formats.ReadFile(in.Path)
		if err != nil {
			return reading{err: err}
		}
		inputs[i].Name, inputs[i].Data = loaded.Name, loaded.Data
	}
	if r.pair, r.report, r.err = formats.Import(ctx, inputs, c.ImportOptions); r.err == nil {
		r.saveAs = formats.SavePaths(inputs, r.pair)
	}
	return r
}

// file returns what was found of one input, or nothing.
func (r reading) file(side model.Side) formats.FileReport {
	if int(side) < len(r.report.Files) {
		return r.report.Files[side]
	}
	return formats.FileReport{}
}

// dialog is one use of the dialog.
type dialog struct {
	desk desk.Desk
	choices
	reading
	view

	busy   bool // a reading is under way
	wanted bool // Import was pressed meanwhile
	unseen bool // an input has been put in, and not read yet
	closed bool
}

func (d *dialog) focus(control fyne.Focusable) { d.desk.Window().Canvas().Focus(control) }

func (d *dialog) choose(side model.Side) {
	request := desk.FileRequest{
		Title:    []string{"Choose the text: plain, Word, subtitles, a table, TMX, CoNLL-U…", "Choose its translation"}[side],
		OnChosen: func(path string) { d.put(side, formats.Input{Name: filepath.Base(path), Path: path}) },
	}
	if len(d.inputs) > 0 && d.inputs[0].Path != "" {
		request.Start = filepath.Dir(d.inputs[0].Path)
	}
	d.desk.ChooseFile(request)
}

func (d *dialog) paste(side model.Side) {
	text := fyne.CurrentApp().Clipboard().Content()
	if text == "" {
		d.complain("There is no text to paste. Select it in the other program, and copy it first.")
		return
	}
	d.put(side, formats.Input{Name: pastedName, Data: []byte(text)})
}

// vacant returns the side that the next file or pasted text is for.
func (d *dialog) vacant() model.Side {
	if len(d.inputs) == 0 || d.file(model.Source).Pair {
		return model.Source
	}
	return model.Target
}

// add takes files that were dropped or named on the command line.
func (d *dialog) add(paths []string) {
	first := model.Source
	if len(paths) == 1 {
		first = d.vacant()
	}
	for i, path := range paths {
		d.put(first+model.Side(i), formats.Input{Name: filepath.Base(path), Path: path})
	}
}

// put replaces a side's input, and what was chosen for the old one.
func (d *dialog) put(side model.Side, in formats.Input) {
	side = min(side, model.Side(len(d.inputs)))
	if d.file(model.Source).Pair {
		d.Langs = [2]string{}
	}
	if d.Langs[side] = ""; int(side) == len(d.inputs) {
		d.inputs = append(d.inputs, in)
	}
	d.inputs[side] = in
	if other := int(side.Other()); other < len(d.inputs) && d.inputs[other].Format == formats.Aligned {
		d.inputs[side].Format = formats.Aligned
	}
	d.reading, d.unseen = reading{}, true
	d.reread()
	// Enter does the next thing that is due: it asks for the translation, or imports.
	switch next := &d.columns[model.Target]; {
	case len(d.inputs) > 1:
		d.focus(d.columns[model.Source].language)
	case in.Path == "":
		d.focus(next.paste)
	default:
		d.focus(next.file)
	}
}

func (d *dialog) remove(side model.Side) {
	d.inputs = slices.Delete(d.inputs, int(side), int(side)+1)
	if d.Langs = [2]string{d.Langs[side.Other()]}; len(d.inputs) == 0 {
		d.Langs = [2]string{}
	} else if d.inputs[0].Format == formats.Aligned {
		d.inputs[0].Format = ""
	}
	d.reading = reading{}
	d.reread()
	d.focus(d.columns[d.vacant()].file)
}

// swap makes the translation the text.
func (d *dialog) swap() {
	if d.pair == nil || len(d.pair.Sides()) < 2 || d.busy {
		return
	}
	d.Langs = [2]string{d.Langs[1], d.Langs[0]}
	switch found := d.file(model.Source); {
	case !found.Pair:
		slices.Reverse(d.inputs)
	case found.Format == formats.Table:
		d.inputs[0].Layout.Columns = slices.Clone(found.Layout.Columns)
		columns := d.inputs[0].Layout.Columns
		a, b := slices.Index(columns, formats.SourceColumn), slices.Index(columns, formats.TargetColumn)
		columns[a], columns[b] = columns[b], columns[a]
	default:
		d.Langs = [2]string{d.pair.Text(model.Target).Lang, d.pair.Text(model.Source).Lang}
	}
	d.reread()
}

func (d *dialog) setFormat(side model.Side, name string) {
	both := name == formats.Aligned || d.file(side).Format == formats.Aligned
	for i := range d.inputs {
		if both || i == int(side) {
			d.inputs[i].Format, d.inputs[i].Layout = name, formats.Layout{}
		}
	}
	d.reread()
}

func (d *dialog) setLanguage(side model.Side, tag string) {
	if d.Langs[side] = tag; d.file(model.Source).Pair && d.pair != nil {
		// The other side stays as it is shown, unless its language has just been taken.
		if d.Langs[side.Other()] = d.pair.Text(side.Other()).Lang; d.Langs[side.Other()] == tag {
			d.Langs[side.Other()] = d.pair.Text(side).Lang
		}
	}
	d.reread()
}

func (d *dialog) reread() {
	d.busy, d.wanted = len(d.inputs) > 0, false
	d.show()
	now := choices{slices.Clone(d.inputs), d.ImportOptions}
	d.desk.Quietly(readJob, func(ctx context.Context, _ func(int, int)) (func(), error) {
		if len(now.inputs) == 0 {
			return nil, nil
		}
		r := now.read(ctx)
		return func() {
			d.reading, d.busy = r, false
			next, focused := &d.columns[model.Target], d.desk.Window().Canvas().Focused()
			if r.file(model.Source).Pair && (focused == next.file || focused == next.paste) {
				d.focus(d.columns[model.Source].language) // no translation is due after all
			}
			d.show()
			if d.unseen && r.err != nil {
				d.focusFaulty()
			}
			d.unseen = false
			// A doubt has to be seen before the text is taken.
			if d.wanted && !d.closed && r.err == nil && len(r.file(model.Source).Rivals)+len(r.file(model.Target).Rivals) == 0 {
				d.accept()
			}
		}, nil
	})
}

// focusFaulty makes Enter ask for another input in place of the one that the error names.
func (d *dialog) focusFaulty() {
	side := slices.IndexFunc(d.inputs, func(in formats.Input) bool { return strings.Contains(d.err.Error(), in.Name) })
	switch {
	case side < 0 || d.closed:
	case d.inputs[side].Path == "":
		d.focus(d.columns[side].paste)
	default:
		d.focus(d.columns[side].file)
	}
}

func (d *dialog) accept() {
	switch {
	case d.busy:
		d.wanted = true
	case len(d.inputs) == 0:
		d.complain("Choose a file or paste a text first.")
	case d.err == nil:
		d.desk.Adopt(d.pair, d.saveAs, true, d.close)
	}
}

func (d *dialog) close() {
	d.closed = true
	d.desk.Quietly(readJob, func(context.Context, func(int, int)) (func(), error) { return nil, nil }) // ends a reading
	d.dismiss()
}
