package shell

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"

	"anaphora/internal/workspace"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// Begin offers back the work that a crash left behind, and otherwise opens the
// files given. crashLog is the last run's report, or "".
func (s *Shell) Begin(files []string, crashLog string) {
	note := ""
	if crashLog != "" {
		note = "A report of what went wrong is in " + crashLog + "\n\n"
	}
	if !s.offerRecovery(note, func() { s.Open(files, nil) }) {
		s.Open(files, nil)
		if note != "" {
			s.Ask(desk.Dialog{Title: "Anaphora stopped unexpectedly last time", Message: note + "It had no unsaved work.", Buttons: []desk.Button{{Label: "OK"}}})
		}
	}
}

func (s *Shell) askRecovery() {
	if !s.offerRecovery("", nil) {
		s.Say("There is no unsaved work to recover.")
	}
}

// offerRecovery asks about each piece of unsaved work in turn, until one is
// restored; if none is, it runs otherwise. It reports whether there was any.
func (s *Shell) offerRecovery(note string, otherwise func()) bool {
	if s.Recovery == nil {
		return false
	}
	found, err := s.Recovery.List()
	if err != nil {
		s.Refuse(sentenceCase(err.Error()))
	}
	var offer func(k int)
	offer = func(k int) {
		if k == len(found) {
			call(otherwise)
			return
		}
		work, next := found[k], func() { offer(k + 1) }
		title, what := "Recover unsaved work?", strings.Join(work.Paths, "\n")
		if len(found) > 1 {
			title += fmt.Sprintf(" (%d of %d)", k+1, len(found))
		}
		if what == "" {
			what = "a new text, which begins:"
		}
		// The words may run right to left, which a label cannot show.
		opening := paint.NewSurface(func(p *paint.Painter) {
			flow.DrawLine(p, work.Opening, p.All().Grow(-6, 0), paint.Font{Size: p.Reading}, p.Muted)
		})
		opening.Min = func() fyne.Size { return fyne.NewSize(100, paint.Font{Size: look.Now().Reading}.Height()+6) }
		s.Ask(desk.Dialog{
			Title: title, Content: opening,
			Message: fmt.Sprintf("%sAnaphora stopped before it could save your edits of %s to\n%s", note, work.Time.Format("2 January 2006, 15:04"), what),
			Buttons: []desk.Button{
				{Label: "Recover", Run: func() { s.leave(func() { s.restore(work) }) }},
				{Label: "Discard…", Run: func() { s.confirmDiscard(work, next) }},
				{Label: "Later", Run: next},
			},
		})
	}
	if len(found) > 0 {
		offer(0)
	}
	return len(found) > 0
}

func (s *Shell) confirmDiscard(work workspace.Unsaved, next func()) {
	s.Ask(desk.Dialog{Title: "Discard the unsaved work?", Message: "It cannot be brought back afterwards.", Buttons: []desk.Button{
		{Label: "Discard", Run: func() {
			if err := work.Discard(); err != nil {
				s.Fail("The unsaved work could not be discarded", err)
			}
			next()
		}},
		{Label: "Keep it", Run: next},
	}})
}

// restore cannot be cancelled: closing the restored workspace would drop the work.
func (s *Shell) restore(work workspace.Unsaved) {
	s.setSession(nil)
	dismiss := s.Ask(desk.Dialog{Title: "Recovering your work…"})
	s.jobs.detach(s, func() func() {
		w, err := work.Restore(workspace.Options{Program: program})
		return func() {
			if dismiss(); err != nil {
				s.Fail("The work could not be recovered, and is still in the store", err)
				return
			}
			s.present(w)
			s.Say("Your work is back. It is not saved yet.")
		}
	})
}
