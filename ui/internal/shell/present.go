package shell

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"

	"anaphora/assets"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/xmlio"
)

// present shows a workspace, and tells what is special about its opening.
func (s *Shell) present(w *workspace.Workspace) {
	before := s.Place()
	s.setSession(&session{workspace: w})
	if paths := w.Paths(); len(paths) > 0 && len(s.Settings().IntList(placeKey(paths[0]))) == 0 {
		s.firstVisit(before)
	}
	s.countProblems()
	s.addRecent()
	s.reopenPanes()
	call(s.hooks.Opened)
	notes := w.Notes()
	if err := w.ReadOnly(); err != nil && len(w.Paths()) > 0 {
		s.Refuse("Read-only: changes can be kept only with Save As.")
	}
	if len(notes) > 0 {
		for k := range notes {
			notes[k] = sentenceCase(notes[k])
		}
		s.Ask(desk.Dialog{Title: "About this text", Message: strings.Join(notes, "\n\n"), Buttons: []desk.Button{{Label: "OK"}}})
	}
}

// firstVisit shows a saved pair that this user has not worked on in the tab that
// was in use, and says how to start if it is bare. Opening alone changes nothing.
func (s *Shell) firstVisit(before desk.Place) {
	progress := s.Pair().Text(model.Source).Progress()
	if progress.Units[model.ClauseLevel] == 0 && progress.Aligned[model.SentenceLevel] == 0 {
		s.Say("Nothing is annotated yet. Ctrl+Shift+R suggests sentence beads, clauses and markers.")
	}
	if before.Align {
		s.showAlign(before.Level)
	}
}

// countProblems says if a file breaks the rules, since it opens all the same.
func (s *Shell) countProblems() {
	snapshot := s.Snapshot()
	s.Quietly("count the problems", func(context.Context, func(int, int)) (func(), error) {
		n := len(slices.DeleteFunc(snapshot.Check(), func(p model.Problem) bool { return p.Warning }))
		return func() {
			if n > 0 {
				s.Refuse(fmt.Sprintf("Places that break the rules of annotation: %d. F8 lists them.", n))
			}
			s.session.snapshot = nil // with the index that checking built
		}, nil
	})
}

// withLanguage returns the usual name of one side's file: stem.lang.xml.
func withLanguage(stem string, pair *model.Pair, side model.Side) string {
	tag := pair.Text(side).Lang
	if other := pair.Text(side.Other()); tag == "" || strings.ContainsAny(tag, `/\:`) || other != nil && other.Lang == tag {
		tag = []string{"source", "target"}[side]
	}
	return stem + "." + tag + ".xml"
}

// Adopt implements [desk.Desk].
func (s *Shell) Adopt(pair *model.Pair, paths []string, suggest bool, then func()) {
	s.leave(func() {
		s.present(workspace.New(pair, paths...))
		if s.session.aligning = s.session.align != nil; suggest && s.asYouGo() {
			s.session.editor.Tutor.Start()
		}
		call(then)
		s.Changed()
	})
}

// Sample returns the built-in pair and the names of its files.
func Sample() (*model.Pair, []string, error) {
	var texts [2]*model.Document
	var names []string
	for side, file := range assets.Sample() {
		text, err := xmlio.Read(bytes.NewReader(file.Data))
		if err != nil {
			return nil, nil, err
		}
		texts[side], names = text, append(names, file.Name)
	}
	pair, err := model.NewPair(texts[0], texts[1])
	return pair, names, err
}

const touredSetting = "tour.seen"

func (s *Shell) openSample(withTour bool) {
	pair, names, err := Sample()
	if err != nil {
		s.Fail("The sample could not be opened", err)
		return
	}
	s.leave(func() {
		s.setSession(&session{workspace: workspace.New(pair, names...), sample: true})
		if withTour {
			s.Settings().SetBool(touredSetting, true)
			s.tour.Start()
		}
	})
}
