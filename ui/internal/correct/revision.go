package correct

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"anaphora/internal/formats"
	"anaphora/internal/revise"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

const loadName = "Load a revised text"

// askRevision revises the text that the cursor is in.
func askRevision(d desk.Desk) {
	side := d.Place().Side
	d.ChooseFile(desk.FileRequest{Title: "Choose the revised version of " + d.Name(side), OnChosen: func(path string) {
		snapshot := d.Snapshot()
		d.Job(loadName, func(ctx context.Context, _ func(int, int)) (func(), error) {
			revised, err := readText(ctx, path, snapshot.Text(side).Lang)
			if err != nil {
				return nil, err
			}
			revision, err := revise.Compare(ctx, snapshot, side, revised)
			return func() { preview(d, side, filepath.Base(path), revision) }, err
		})
	}})
}

// readText reads a text in any format. Of a file with several languages it takes lang.
func readText(ctx context.Context, path, lang string) (*model.Document, error) {
	in, err := formats.ReadFile(path)
	if err != nil {
		return nil, err
	}
	pair, _, err := formats.Import(ctx, []formats.Input{in}, formats.ImportOptions{Langs: [2]string{lang}})
	if err != nil {
		return nil, err
	}
	return pair.Text(model.Source), nil
}

func preview(d desk.Desk, side model.Side, file string, revision *revise.Revision) {
	if revision.Same() {
		d.Say(fmt.Sprintf("%s is the same text as %s.", file, d.Name(side)))
		return
	}
	message := revision.Summary()
	switch {
	case revision.Removed > revision.Unchanged+revision.Respaced+revision.Changed, revision.Unchanged+revision.Respaced == 0:
		message += " Little or nothing is the same: is this the right file, and the right text of the pair?"
	case len(revision.Changes) > 0:
		message += " Annotation is carried over wherever it can hold, and what changed is marked for review."
	}
	rtl := flow.RightToLeft(d.Pair().Text(side))
	list := parts.NewList(func() int { return len(revision.Changes) }, func(p *paint.Painter, row int, r paint.Rect) {
		change, font := revision.Changes[row], paint.Font{Size: p.Control}
		label := fmt.Sprint(change.Sentence + 1)
		if change.Before == "" {
			label = "new"
		}
		p.Fill(paint.Rect{X: r.X, Y: r.Y + r.H + 3, W: r.W, H: 1}, p.Rule, 0)
		p.Text(label, r.X, r.Y, font, p.Muted)
		margin := font.Width("000000 ")
		r.X, r.W = r.X+margin, r.W-margin
		drawChange(p, r, change.Before, change.After, rtl)
	})
	list.Lines, list.Empty = 2, func() string { return "No word changes." }
	d.Ask(desk.Dialog{
		Title: fmt.Sprintf("Revise %s from %s?", d.Name(side), file), Message: message,
		Content: list.Surface, Size: fyne.NewSize(900, 600), OnKey: list.Key,
		Buttons: []desk.Button{{Label: "Revise", Run: func() { apply(d, side, revision) }}, {Label: "Cancel"}},
	})
}

func apply(d desk.Desk, side model.Side, revision *revise.Revision) {
	name := "Revise the text"
	if len(revision.Changes) > 0 {
		name += " (F8 lists what to review)"
	}
	if !d.Do(name, revision.Apply) {
		return
	}
	for i, s := range d.Pair().Text(side).All() {
		if word := slices.IndexFunc(s.Words, func(w model.Word) bool { return w.Review }); word >= 0 {
			d.Go(desk.Place{Side: side, Sentence: i, Word: word})
			return
		}
	}
}
