package shell

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/desk"
)

// leave runs then once the open pair may be closed.
func (s *Shell) leave(then func()) { s.askUnsaved(then, nil) }

func (s *Shell) askUnsaved(then, cancelled func()) {
	if x := s.session; x != nil && x.saving {
		x.afterSave = append(x.afterSave, func() { s.askUnsaved(then, cancelled) })
		return
	}
	if !s.unsaved() {
		then()
		return
	}
	s.Ask(desk.Dialog{
		Title: "Save your work first?", Message: "There are unsaved changes in " + s.pairName() + ".",
		Buttons: []desk.Button{
			{Label: "Save", Run: func() { s.save(func() { s.askUnsaved(then, cancelled) }) }},
			{Label: "Discard changes", Run: then},
			{Label: "Cancel", Run: cancelled},
		},
	})
}

// save saves the pair, and then runs then, if it went well and then is not nil.
func (s *Shell) save(then func()) {
	switch x := s.session; {
	case x.saving: // it may be the first save, which gives the pair its files
		x.afterSave = append(x.afterSave, func() { s.save(then) })
	case len(x.workspace.Paths()) == 0:
		s.saveAs(then)
	default:
		s.write(workspace.SaveOptions{}, then)
	}
}

// saveAs asks for the first file's name. The second is named to match.
func (s *Shell) saveAs(then func()) {
	pair, old := s.Pair(), s.session.paths()
	title := "Save the text as"
	if len(old) == 2 {
		title = "Save the pair: name the first text, and the translation is saved beside it"
	}
	s.ChooseFile(desk.FileRequest{Title: title, Start: old[0], Extensions: []string{".xml"}, Save: true, OnChosen: func(path string) {
		_, err := os.Stat(path)
		agreed := err == nil && !s.holds(path) // the picker has asked before replacing it
		if filepath.Ext(path) != ".xml" {
			path, agreed = path+".xml", false
		}
		options := workspace.SaveOptions{As: []string{path}}
		if len(old) == 2 {
			options.As = append(options.As, partnerPath(path, old, pair))
		}
		_, err = os.Stat(options.As[len(old)-1])
		options.Overwrite = agreed && (len(old) == 1 || err != nil)
		s.write(options, then)
	}})
}

func partnerPath(first string, old []string, pair *model.Pair) string {
	folder, name := filepath.Split(first)
	if name == filepath.Base(old[0]) && name != filepath.Base(old[1]) {
		return filepath.Join(folder, filepath.Base(old[1]))
	}
	stem := strings.TrimSuffix(name, withLanguage("", pair, model.Source))
	second := withLanguage(strings.TrimSuffix(stem, ".xml"), pair, model.Target)
	return filepath.Join(folder, second)
}

// write saves in the background, so editing goes on. A save is never cancelled.
func (s *Shell) write(options workspace.SaveOptions, then func()) {
	x := s.session
	if x.saving {
		x.afterSave = append(x.afterSave, func() { s.write(options, then) })
		return
	}
	x.saving, x.snapshot = true, nil
	snapshot := x.workspace.Snapshot()
	s.jobs.detach(s, func() func() {
		err := x.workspace.SaveSnapshot(snapshot, options)
		return func() { s.written(x, err, options, then) }
	})
	s.Changed()
}

func (s *Shell) written(x *session, err error, options workspace.SaveOptions, then func()) {
	waiting := x.afterSave
	x.saving, x.afterSave = false, nil
	defer s.Changed()
	if s.session != x {
		return
	}
	if err == nil {
		x.sample = false
		s.addRecent()
		s.remember()
		s.Say("Saved " + strings.Join(x.workspace.Paths(), " and "))
		call(then)
		for _, next := range waiting {
			if s.session == x {
				next()
			}
		}
		return
	}
	options.Overwrite = true
	overwrite := func() { s.write(options, then) }
	saveAs := desk.Button{Label: "Save As…", Run: func() { s.saveAs(then) }}
	var changed *workspace.ChangedError
	var existing *workspace.ExistsError
	switch message := sentenceCase(err.Error()); {
	case errors.As(err, &changed):
		s.choose("Changed on disk", message+" Overwriting keeps their version as the backup.",
			saveAs, desk.Button{Label: "Overwrite", Run: overwrite}, desk.Button{Label: "Reload, discard mine", Run: s.reload})
	case errors.As(err, &existing):
		s.choose("Replace existing files?", message, desk.Button{Label: "Choose another name…", Run: saveAs.Run}, desk.Button{Label: "Replace", Run: overwrite})
	default:
		s.choose("The pair was not saved", message+"\n\nThe old files are whole, and your work is still open here.", saveAs)
	}
}

// reload reads the files again, which gives up the open workspace as it succeeds.
func (s *Shell) reload() {
	x := s.session
	s.remember()
	dismiss := s.Ask(desk.Dialog{Title: "Reading the files again…"}) // no edit may slip in meanwhile
	s.jobs.detach(s, func() func() {
		w, err := x.workspace.Reload()
		return func() {
			if dismiss(); err != nil {
				s.Fail("The files could not be read again", err)
				return
			}
			s.present(w)
		}
	})
}

// checkDisk looks, when the window gets the focus, for changes made by others.
func (s *Shell) checkDisk() {
	x := s.session
	if x == nil || x.saving || len(s.dialogs) > 0 {
		return
	}
	s.Quietly("check the files", func(context.Context, func(int, int)) (func(), error) {
		changed := x.workspace.Changed()
		return func() {
			if slices.Equal(changed, x.told) || x.saving {
				return
			}
			if x.told = changed; len(changed) == 0 {
				return
			}
			buttons := []desk.Button{{Label: "Reload", Run: s.reload}, {Label: "Keep what I have"}}
			if s.unsaved() { // neither Enter nor Esc may discard work
				buttons[0].Label = "Reload, discard mine"
				buttons = slices.Insert(buttons, 0, desk.Button{Label: "Save As…", Run: func() { s.saveAs(nil) }})
			}
			s.Ask(desk.Dialog{Title: "Changed on disk", Message: strings.Join(changed, " and ") + " changed outside this window.", Buttons: buttons})
		}, nil
	})
}
