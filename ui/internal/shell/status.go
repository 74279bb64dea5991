package shell

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"

	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// status is what the status bar says, besides what it can work out.
type status struct {
	message, tip string
	refusal      bool
	cancel       paint.Rect
}

// Say implements [desk.Desk].
func (s *Shell) Say(message string) { s.say(message, false) }

// Refuse implements [desk.Desk].
func (s *Shell) Refuse(why string) { s.say(why, true) }

func (s *Shell) say(message string, refusal bool) {
	s.status.message, s.status.refusal, s.status.tip = strings.Join(strings.Fields(message), " "), refusal, ""
	if s.statusBar != nil {
		s.statusBar.Refresh()
	}
}

// Said returns the message in the status bar.
func (s *Shell) Said() string { return s.status.message }

func (s *Shell) tip(text string) {
	s.status.tip = text
	s.statusBar.Refresh()
}

func statusFont(p look.Palette) paint.Font { return paint.Font{Size: p.Control - 1} }

func (s *Shell) newStatusBar() *paint.Surface {
	bar := paint.NewSurface(s.drawStatus)
	bar.Min = func() fyne.Size { return fyne.NewSize(100, 2*statusFont(look.Now()).Height()+16) }
	bar.OnPress = func(m paint.Mouse) {
		if s.status.cancel.Has(m) {
			s.cancelJob()
		}
	}
	return bar
}

const statusMargin = 10

// drawStatus draws two lines: what has happened and how far the work is, then
// the keys that apply. A long message takes the room of the counts.
func (s *Shell) drawStatus(p *paint.Painter) {
	font := statusFont(p.Palette)
	p.Fill(paint.Rect{W: p.W, H: 1}, p.Rule, 0)
	y, right := float32(5), p.W-statusMargin
	message, ink := s.status.message, p.Ink
	if s.status.tip != "" {
		message = s.status.tip
	} else if s.status.refusal {
		ink = p.Danger
	}
	if s.session != nil {
		state, stateInk := s.savedState(), p.Muted
		if s.unsaved() {
			stateInk = p.Warn
		}
		bold := paint.Font{Size: font.Size, Bold: true}
		right -= bold.Width(state)
		p.Text(state, right, y, bold, stateInk)
		if counts := s.counts(); font.Width(counts)+font.Width(message)+60 < right {
			right -= font.Width(counts) + 18
			p.Text(counts, right, y, font, p.Muted)
		}
	}
	x := float32(statusMargin)
	s.status.cancel = paint.Rect{}
	if j := s.jobs.front(); j != nil {
		x = s.drawJob(p, j, x, y, font)
	}
	p.Text(font.Fit(message, max(right-x-12, 0)), x, y, font, ink)

	x, y = statusMargin, y+font.Height()+4
	draw := func(hint desk.Hint, x float32) float32 {
		x += p.Key(keys.Key(hint.Keys).Label(), x, y, font) + 4
		return x + p.Text(hint.What, x, y, font, p.Muted) + 12
	}
	width := func(hint desk.Hint) float32 { return font.Width(keys.Key(hint.Keys).Label()+hint.What) + 24 }
	if len(s.dialogs) > 0 {
		return
	}
	help := desk.Hint{Keys: "F1", What: "all keys"}
	draw(help, p.W-width(help))
	for _, hint := range s.hints() {
		if x+width(hint) > p.W-width(help) {
			break
		}
		x = draw(hint, x)
	}
}

func (s *Shell) drawJob(p *paint.Painter, j *job, x, y float32, font paint.Font) float32 {
	x += p.Text(j.name+"…", x, y, font, p.Ink) + 8
	if share := j.share.Load(); share >= 0 {
		bar := paint.Rect{X: x, Y: y + font.Height()/2 - 3, W: 140, H: 6}
		p.Fill(bar, p.Rule, 3)
		x += bar.W + 8
		bar.W *= min(float32(share)/progressSteps, 1)
		p.Fill(bar, p.Accent, 3)
	}
	s.status.cancel = paint.Rect{X: x, Y: y - 1, W: p.Key("Cancel (Esc)", x, y-1, font), H: font.Height() + 2}
	return x + s.status.cancel.W + 14
}

func (s *Shell) hints() []desk.Hint {
	pane := s.paneWithKeys()
	switch {
	case pane != nil && pane.Hints != nil:
		return pane.Hints()
	case pane != nil:
		return []desk.Hint{{Keys: "Esc", What: "back to the text"}, {Keys: "Ctrl+W", What: "close the pane"}}
	case s.session == nil:
		return []desk.Hint{{Keys: "Up Down", What: "choose"}, {Keys: "Enter", What: "open"}}
	case s.session.editor.Picking() != nil:
		return s.session.editor.PickHints()
	}
	return s.frontTab().Hints()
}

func (s *Shell) savedState() string {
	switch w := s.Workspace(); {
	case s.session.saving:
		return "Saving…"
	case s.unsaved():
		return "Not saved"
	case len(w.Paths()) == 0:
		return "Sample"
	case w.ReadOnly() != nil:
		return "Read-only"
	}
	return "Saved"
}

// counts says, in sentences, how much is confirmed at each level that has been started.
func (s *Shell) counts() string {
	pair := s.Pair()
	var split []string
	var aligned, finished [len(levelLabels)]int
	sentences := 0
	for _, side := range pair.Sides() {
		progress := pair.Text(side).Progress()
		split = append(split, fmt.Sprintf("%d/%d", progress.Split, progress.Units[model.SentenceLevel]))
		sentences += progress.Units[model.SentenceLevel]
		for level := range aligned {
			aligned[level] += progress.Aligned[level]
			finished[level] += progress.Finished[level]
		}
	}
	counts := "Confirmed:  split " + strings.Join(split, ", ")
	for level, name := range []string{"sentence beads", "clause beads", "phrase beads", "word links"} {
		if len(pair.Sides()) == 2 && (level <= int(model.ClauseLevel) || aligned[level] > 0) {
			counts += fmt.Sprintf("  ·  %s %s", name, percent(finished[level], sentences))
		}
	}
	return counts
}

// percent shows 0% only for nothing and 100% only for all.
func percent(part, whole int) string {
	if part > 0 && part*100 < whole {
		return "<1%"
	}
	return fmt.Sprintf("%d%%", part*100/max(whole, 1))
}
