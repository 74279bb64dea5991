package shell

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/xmlio"
)

const (
	program = "the Anaphora window"
	openJob = "Open"
)

func (s *Shell) askOpen() {
	s.ChooseFile(desk.FileRequest{Title: "Open a text; its translation comes with it", OnChosen: func(path string) { s.Open([]string{path}, nil) }})
}

// Open implements [desk.Desk].
func (s *Shell) Open(paths []string, then func()) {
	if len(paths) == 0 {
		return
	}
	paths = slices.Clone(paths)
	for k := range paths {
		paths[k] = absolute(paths[k]) // so that a new pair is offered the folder of its sources
	}
	info, err := os.Stat(paths[0])
	switch {
	case err == nil && info.IsDir() && s.hooks.OpenFolder != nil:
		s.hooks.OpenFolder(paths[0])
	case s.isOpen(paths):
		s.Go(s.Place())
		call(then)
	case slices.ContainsFunc(paths, foreign) && s.hooks.Import != nil:
		s.hooks.Import(paths)
	case len(paths) > 2:
		s.Fail("Too many files", fmt.Errorf("a pair is two texts, and %d were given; open their folder as a corpus instead", len(paths)))
	default:
		s.leave(func() { s.load(s.now(), paths, workspace.Options{Program: program}, then) })
	}
}

func call(f func()) {
	if f != nil {
		f()
	}
}

// foreign reports whether a file is something other than the flat XML.
func foreign(path string) bool {
	_, err := workspace.Header(path)
	return errors.Is(err, xmlio.ErrNotText)
}

func (s *Shell) isOpen(paths []string) bool {
	return s.session != nil && !slices.ContainsFunc(paths, func(path string) bool { return !s.holds(path) })
}

func (s *Shell) holds(path string) bool {
	wanted, err := os.Stat(path)
	return err == nil && s.session != nil && slices.ContainsFunc(s.Workspace().Paths(), func(open string) bool {
		info, err := os.Stat(open)
		return err == nil && os.SameFile(info, wanted)
	})
}

// load reads files in the background. The open pair stays until they are read,
// unless it holds one of them.
func (s *Shell) load(asked moment, paths []string, options workspace.Options, then func()) {
	if slices.ContainsFunc(paths, s.holds) {
		s.setSession(nil)
	}
	s.fetch(asked, func() (*workspace.Workspace, error) { return workspace.Open(paths, options) }, then, func(err error) {
		var locked *workspace.LockedError
		var taken *workspace.OtherPartnerError
		switch {
		case errors.As(err, &locked):
			options.ReadOnly = true
			s.choose("The text is in use", sentenceCase(err.Error())+" You can read it, and save any changes under another name.",
				desk.Button{Label: "Open read-only", Run: func() { s.load(asked, paths, options, then) }})
		case errors.As(err, &taken) && len(paths) == 2:
			s.choose("The text has another partner", sentenceCase(err.Error())+" A copy keeps its clauses and markers and starts with no beads. The original is not changed.",
				desk.Button{Label: "Work on a copy", Run: func() { s.loadCopy(asked, paths) }})
		case errors.As(err, &taken):
			options.Alone = true
			s.choose("The partner does not match", sentenceCase(err.Error()), desk.Button{Label: "Open it alone", Run: func() { s.load(asked, paths, options, then) }})
		default:
			s.Fail("The text could not be opened", err)
		}
	})
}

func (s *Shell) loadCopy(asked moment, paths []string) {
	s.fetch(asked, func() (*workspace.Workspace, error) { return workspace.OpenCopy(paths[0], paths[1]) }, func() {
		if s.asYouGo() {
			s.session.editor.Tutor.Start()
		}
	}, func(err error) { s.Fail("The texts could not be copied", err) })
}

// moment is the open pair at one point of its history.
type moment struct {
	session  *session
	revision int
}

func (s *Shell) now() moment { return moment{s.session, s.revision()} }

// fetch gets a workspace in the background and shows it. The user has agreed to
// leave the open pair as it was when asked.
func (s *Shell) fetch(asked moment, get func() (*workspace.Workspace, error), then func(), failed func(error)) {
	s.jobs.start(s, openJob, true, func(ctx context.Context, _ func(int, int)) (func(), error) {
		s.opening.Lock()
		var w *workspace.Workspace
		defer func() {
			if w == nil {
				s.opening.Unlock()
			}
		}()
		w, err := get()
		if err != nil {
			return func() { failed(err) }, nil //nolint:nilerr // failed offers what can be done about it
		}
		// Cancelled from here on, the job must still give up the files' locks.
		unwatch := context.AfterFunc(ctx, func() {
			w.Close()
			s.opening.Unlock()
		})
		return func() {
			unwatch()
			s.opening.Unlock()
			show := func() {
				s.present(w)
				call(then)
			}
			if s.now() == asked {
				show()
				return
			}
			s.askUnsaved(show, w.Close) // there is new work since the user was asked
		}, nil
	})
}

func (s *Shell) revision() int {
	if s.session == nil {
		return 0
	}
	return s.Pair().Revision()
}

// addTranslation pairs the open text with another file of the flat XML.
func (s *Shell) addTranslation() {
	paths := s.Workspace().Paths()
	if len(paths) == 0 {
		s.Refuse("Save the text first, then pair it.")
		return
	}
	s.ChooseFile(desk.FileRequest{Title: "Choose the translation of " + s.Name(model.Source), Start: filepath.Dir(paths[0]), OnChosen: func(path string) {
		s.leave(func() { s.Open([]string{paths[0], path}, nil) })
	}})
}
