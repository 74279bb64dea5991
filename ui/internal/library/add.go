package library

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"anaphora/internal/corpus"
	"anaphora/internal/workspace"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

func (l *Library) askTexts() {
	l.desk.ChooseFile(desk.FileRequest{Title: "Choose a folder of texts to add", Folder: true, Start: l.corpus.Folder, OnChosen: func(path string) {
		batches, err := corpus.Match([]string{path}, l.source)
		if err == nil && len(batches) == 0 {
			err = fmt.Errorf("%s has no files to import", path)
		}
		if err != nil {
			l.desk.Fail("Nothing was added", err)
			return
		}
		l.preview(batches)
	}})
}

// remark is a row of a dialog's list.
type remark struct {
	name, text string
	bad        bool
}

func (l *Library) askOver(remarks []remark, dialog desk.Dialog) {
	rows := parts.NewList(func() int { return len(remarks) }, func(p *paint.Painter, i int, r paint.Rect) {
		font, ink := paint.Font{Size: p.Control}, p.Muted
		if remarks[i].bad {
			ink = p.Danger
		}
		r.H = font.Height()
		flow.DrawLine(p, remarks[i].name, r, font, p.Ink)
		r.Y += font.Height()
		flow.DrawLine(p, remarks[i].text, r, paint.Font{Size: p.Control - 1}, ink)
	})
	rows.Lines = 2
	dialog.Content, dialog.OnKey, dialog.Size = rows, rows.Key, fyne.NewSize(820, 480)
	l.desk.Ask(dialog)
}

func fileNames(paths []string) string {
	names := make([]string, len(paths))
	for i, path := range paths {
		names[i] = filepath.Base(path)
	}
	return strings.Join(names, " and ")
}

// explain leaves the folder out of an error, to leave room for the cause.
func explain(b corpus.Batch) string {
	return strings.ReplaceAll(b.Err.Error(), filepath.Dir(b.Paths[0])+string(filepath.Separator), "")
}

func (l *Library) preview(batches []corpus.Batch) {
	var remarks []remark
	for _, b := range batches {
		r := remark{b.Name, fileNames(b.Paths), b.Err != nil}
		if r.bad {
			r.text = explain(b)
		} else if len(b.Paths) == 1 {
			r.text += ", with no namesake in another language"
		}
		remarks = append(remarks, r)
	}
	l.askOver(remarks, desk.Dialog{
		Title: "Add these to the corpus?", Message: "Files are paired by name. They are only read, and no text of the corpus is replaced.",
		Buttons: []desk.Button{{Label: "Add", Run: func() { l.add(batches) }}, {Label: "Cancel"}},
	})
}

func (l *Library) add(batches []corpus.Batch) {
	folder := l.corpus.Folder
	l.desk.Job("Add texts", func(ctx context.Context, progress func(int, int)) (func(), error) {
		var remarks []remark
		done := 0
		for i, added := range corpus.Add(ctx, folder, batches, corpus.AddOptions{}) {
			switch progress(i+1, len(batches)); {
			case errors.As(added.Err, new(*workspace.ExistsError)):
				remarks = append(remarks, remark{name: added.Name, text: "In the corpus already, and left as it is."})
			case added.Err != nil:
				remarks = append(remarks, remark{added.Name, explain(added.Batch), true})
			default:
				done++
				for _, file := range added.Report.Files {
					if doubt := file.Doubt(); doubt != "" {
						remarks = append(remarks, remark{name: added.Name, text: "Added, but " + filepath.Base(file.Name) + ": " + doubt})
					}
				}
			}
		}
		return func() {
			l.list.show()
			summary := fmt.Sprintf("Added %d of %d", done, len(batches))
			if l.desk.Say(summary + "."); len(remarks) > 0 {
				l.askOver(remarks, desk.Dialog{Title: summary, Buttons: []desk.Button{{Label: "OK"}}})
			}
		}, nil
	})
}
