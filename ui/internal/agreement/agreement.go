// Package agreement is the pane that compares two annotators' versions, and from
// which their adjudication starts.
package agreement

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"anaphora/internal/agree"
	"anaphora/internal/corpus"
	"anaphora/internal/formats"
	"anaphora/internal/formats/sheet"
	"anaphora/ui/internal/board"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/library"
	"anaphora/ui/internal/parts"
)

// Agreement is the pane.
type Agreement struct {
	desk       desk.Desk
	library    *library.Library
	adjudicate func()

	pane  *desk.Pane
	bar   *parts.Bar
	board *board.Board

	typed     [2]string
	originals *agree.Originals
	labels    [2]string
	unsaved   bool // the open pair is one of the two, and has work that is not in its files
}

// New returns the pane. adjudicate is called once a merged pair is open.
func New(d desk.Desk, l *library.Library, adjudicate func()) *Agreement {
	a := &Agreement{desk: d, library: l, adjudicate: adjudicate}
	a.bar, a.board = parts.NewBar(a.items), board.New(a.lay)
	a.pane = &desk.Pane{
		Title: "Agreement", Content: container.NewBorder(a.bar.Surface, nil, nil, nil, a.board.Surface),
		OnChange: a.bar.Refresh, OnKey: a.key, OnHide: func() { a.originals = nil },
		Hints: func() []desk.Hint {
			return []desk.Hint{{Keys: "Enter", What: "merge and adjudicate"}, {Keys: "Up Down", What: "scroll"}, {Keys: "Esc", What: "back to the text"}}
		},
	}
	return a
}

// Commands returns the command that starts a comparison.
func (a *Agreement) Commands() []desk.Command {
	const group = 40
	return []desk.Command{{Menu: desk.CorpusMenu, Group: group, Name: "Compare two annotators…", Run: a.Ask}}
}

// Ask asks for the two versions.
func (a *Agreement) Ask() {
	if w := a.desk.Workspace(); w != nil && len(w.Paths()) > 0 && !agree.Begun(w) && a.originals == nil {
		a.typed[agree.First] = w.Paths()[0]
	}
	form := container.New(layout.NewFormLayout())
	var entries [2]*parts.Entry
	for v, label := range []string{"First version", "Second version"} {
		entries[v] = parts.NewEntry("One of its XML files; the partner comes with it")
		entries[v].Fill(a.typed[v])
		browse := parts.NewButton("Choose…", nil, func() {
			a.desk.ChooseFile(desk.FileRequest{Title: label + ": one of its texts", Extensions: []string{".xml"}, OnChosen: entries[v].Fill})
		})
		form.Add(widget.NewLabel(label))
		form.Add(container.NewBorder(nil, nil, nil, browse, entries[v]))
	}
	focus := entries[agree.First]
	if focus.Text != "" {
		focus = entries[agree.Second]
	}
	a.desk.Ask(desk.Dialog{
		Title: "Compare two annotators", Message: "Choose two versions of the same texts. Neither is changed.",
		Content: form, Size: fyne.NewSize(720, 0), Focus: focus,
		Buttons: []desk.Button{{Label: "Compare", Run: func() {
			for v, entry := range entries {
				a.typed[v] = strings.Trim(entry.Text, `" `)
			}
			a.compare(false)
		}}, {Label: "Cancel"}},
	})
}

func (a *Agreement) compare(suggested bool) {
	typed := a.typed
	a.desk.Job("Compare", func(context.Context, func(int, int)) (func(), error) {
		if slices.Contains(typed[:], "") {
			return nil, errors.New("choose a file of each of the two versions")
		}
		o, err := agree.Load([2][]string{corpus.WithPartner(typed[agree.First]), corpus.WithPartner(typed[agree.Second])}, agree.Options{IncludeSuggested: suggested})
		if err != nil {
			return nil, err
		}
		labels := o.Labels(o.Paths)
		return func() {
			a.originals, a.labels, a.unsaved = o, labels, false
			for _, paths := range o.Paths {
				a.unsaved = a.unsaved || a.library.IsOpen(corpus.Entry{Paths: paths}) && a.desk.Workspace().Dirty()
			}
			a.board.Reset()
			a.desk.Show(a.pane)
		}, nil
	})
}

func (a *Agreement) items() []parts.Item {
	if a.originals == nil {
		return nil
	}
	return []parts.Item{
		{Label: "Merge and adjudicate…", Key: "Enter", Active: true, OnTap: a.merge}, {},
		{Label: "With suggestions", Key: "S", Active: a.originals.Report.Suggested, OnTap: a.toggleSuggested},
		{Label: "Other versions…", Key: "O", OnTap: a.Ask},
		{Label: "Export…", Key: keys.Key("Ctrl+E").Label(), Right: true, OnTap: a.export},
	}
}

func (a *Agreement) key(key keys.Key) bool {
	action := map[keys.Key]func(){"Enter": a.merge, "S": a.toggleSuggested, "O": a.Ask, "Ctrl+E": a.export}[key]
	if action != nil {
		action()
	}
	return action != nil || a.board.Key(key)
}

func (a *Agreement) toggleSuggested() { a.compare(!a.originals.Report.Suggested) }

func (a *Agreement) export() {
	report := a.originals.Report
	a.library.Export("agreement", func(context.Context) sheet.Table { return report.Sheet() })
}

func (a *Agreement) merge() {
	o := a.originals
	first := o.Paths[agree.First][0]
	stem := formats.Stem([]string{first})
	a.desk.ChooseFile(desk.FileRequest{
		Title: "Name the merged version; each text's language is added to the name", Save: true,
		Start: filepath.Join(filepath.Dir(first), stem+"-merged"),
		OnChosen: func(path string) {
			if strings.EqualFold(filepath.Ext(path), ".xml") {
				path = filepath.Join(filepath.Dir(path), formats.Stem([]string{path}))
			}
			paths := corpus.FileNames(path, o.Pair(agree.First))
			a.desk.Job("Merge", func(context.Context, func(int, int)) (func(), error) {
				if err := o.Create(paths); err != nil {
					return nil, fmt.Errorf("%w; the merged version needs new files", err)
				}
				return func() {
					a.desk.Hide(a.pane)
					a.desk.Open(paths, a.adjudicate)
				}, nil
			})
		},
	})
}
