// Package agreement compares versions of a pair: two annotators', from which their
// adjudication starts, or the open pair and a gold one.
package agreement

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2/container"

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

	files     [2]string // one of each version, as last compared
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

// Commands returns the commands that start a comparison.
func (a *Agreement) Commands() []desk.Command {
	const scoring, comparing = 60, 40
	return []desk.Command{
		{Menu: desk.AlignMenu, Group: scoring, Name: "Score against a gold pair…", Needs: desk.TwoTexts, Run: newScore(a.desk).ask},
		{Menu: desk.CorpusMenu, Group: comparing, Name: "Compare two annotators…", Run: a.Ask},
	}
}

// compare shows how the versions in two files agree. done learns of the outcome
// first, and reports whether it is still wanted.
func (a *Agreement) compare(files [2]string, suggested bool, done func(error) bool) {
	a.desk.Job("Compare", func(context.Context, func(int, int)) (func(), error) {
		o, err := agree.Load([2][]string{corpus.WithPartner(files[agree.First]), corpus.WithPartner(files[agree.Second])}, agree.Options{IncludeSuggested: suggested})
		var labels [2]string
		if err == nil {
			labels = o.Labels(o.Paths)
		}
		return func() {
			if wanted := done(err); !wanted || err != nil {
				return
			}
			a.files, a.originals, a.labels, a.unsaved = files, o, labels, false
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

func (a *Agreement) toggleSuggested() {
	a.compare(a.files, !a.originals.Report.Suggested, func(err error) bool {
		if err != nil {
			a.desk.Fail("Compare did not work", err)
		}
		return true
	})
}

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
