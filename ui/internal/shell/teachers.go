package shell

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/xmlio"
)

// askTeachers lets the user name annotated files that clause suggestions learn from.
func (s *Shell) askTeachers() {
	paths := s.Settings().StringList(teacherSetting)
	message := "Clause and marker suggestions learn from the confirmed sentences of the open text, and of the files that you add here if they are in its language."
	if len(paths) > 0 {
		message += "\n\n" + strings.Join(paths, "\n")
	}
	add := func() {
		s.ChooseFile(desk.FileRequest{Title: "An annotated text to learn from", Extensions: []string{".xml"}, OnChosen: func(path string) {
			s.loadTeachers(append(slices.DeleteFunc(paths, func(p string) bool { return p == path }), path), true)
		}})
	}
	buttons := []desk.Button{{Label: "Add a file…", Run: add}, {Label: "Close"}}
	if len(paths) > 0 {
		buttons = slices.Insert(buttons, 1, desk.Button{Label: "Forget them", Run: func() { s.loadTeachers(nil, true) }})
	}
	s.Ask(desk.Dialog{Title: "Learn from other files", Message: message, Buttons: buttons})
}

func (s *Shell) recallTeachers() {
	if paths := s.Settings().StringList(teacherSetting); len(paths) > 0 {
		s.loadTeachers(paths, false)
	}
}

// loadTeachers reads the files in the background. If the user has just asked, it
// remembers those that could be read and reports how that went.
func (s *Shell) loadTeachers(paths []string, asked bool) {
	s.jobs.start(s, "Read the files to learn from", asked, func(context.Context, func(int, int)) (func(), error) {
		var texts []*model.Document
		var read []string
		var failures error
		confirmed := 0
		for _, path := range paths {
			text, err := xmlio.ReadFile(path)
			if failures = errors.Join(failures, err); err == nil {
				texts, read, confirmed = append(texts, text), append(read, path), confirmed+text.Progress().Split
			}
		}
		return func() {
			s.session.editor.Tutor.Teachers = texts
			s.Relearn()
			if asked {
				s.Settings().SetStringList(teacherSetting, read)
				s.Say(fmt.Sprintf("Learning from %d confirmed sentences of other files. Shift+R in a text's tab suggests again.", confirmed))
			}
			if failures != nil && asked {
				s.Fail("A file could not be read", failures)
			} else if failures != nil {
				s.Refuse("Not learning from every file: " + failures.Error())
			}
		}, nil
	})
}
