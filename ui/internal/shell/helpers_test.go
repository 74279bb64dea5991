package shell_test

import (
	"fmt"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/model"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/uitest"
)

type window struct {
	*uitest.Window
	t *testing.T
}

// byHand opens a pair in a window that suggests nothing unasked.
func byHand(t *testing.T, source, target string) window {
	w := window{uitest.Start(t), t}
	w.Settings().SetBool(editor.AsYouGoSetting, false)
	w.With(modeltest.Pair(source, target))
	return w
}

func withSample(t *testing.T) window {
	w := window{uitest.Start(t), t}
	w.Menu("Open the sample")
	return w
}

// groups describes a sentence as "a b|∅[N_S>1] c?": its groups, markers with
// their other clause, and ? after a suggested group.
func groups(s *model.Sentence, level model.Level) string {
	var all []string
	for _, g := range s.Groups(level) {
		var words []string
		for _, w := range g.Words {
			form := strings.ReplaceAll(s.Words[w].Form, model.EmptyForm, "∅")
			if m := s.MarkerOf(w); m >= 0 {
				form += fmt.Sprintf("[%s>%d]", s.Markers[m].Relation, s.ClauseByID(s.Markers[m].Other)+1)
			}
			words = append(words, form)
		}
		all = append(all, strings.Join(words, " ")+map[bool]string{true: "?"}[g.Status.Suggested])
	}
	return strings.Join(all, "|")
}

func (w window) sentence() *model.Sentence {
	return w.Pair().Text(w.Place().Side).Sentence(w.Place().Sentence)
}

// wantClauses checks the sentence at the cursor.
func (w window) wantClauses(want string) {
	w.t.Helper()
	if got := groups(w.sentence(), model.ClauseLevel); got != want {
		w.t.Fatalf("clauses are %q, want %q; the status bar says %q", got, want, w.Said())
	}
}

// beads describes a level as "a+b=A c=? =D": units by their first words, and ? after a suggested bead.
func (w window) beads(level model.Level) string {
	var all []string
	for b := range w.Pair().Beads(level) {
		var halves [2][]string
		for side, units := range b.Units {
			for _, u := range units {
				s, word := w.Pair().Text(model.Side(side)).Sentence(u.Sentence), u.Index
				if groups := s.Groups(level); groups != nil {
					word = groups[u.Index].Words[0]
				}
				halves[side] = append(halves[side], s.Words[word].Form)
			}
		}
		joint := map[bool]string{false: "=", true: "~"}[b.Fuzzy]
		all = append(all, strings.Join(halves[0], "+")+joint+strings.Join(halves[1], "+")+map[bool]string{true: "?"}[b.Suggested])
	}
	return strings.Join(all, " ")
}

func (w window) wantBeads(level model.Level, want string) {
	w.t.Helper()
	if got := w.beads(level); got != want {
		w.t.Fatalf("%s beads are %q, want %q; the status bar says %q", level, got, want, w.Said())
	}
}

func (w window) wantWord(form string) {
	w.t.Helper()
	if got := w.sentence().Words[w.Place().Word].Form; got != form {
		w.t.Fatalf("the cursor is on %q, want %q", got, form)
	}
}

func (w window) wantSaid(part string) {
	w.t.Helper()
	if !strings.Contains(w.Said(), part) {
		w.t.Fatalf("the status bar says %q, want %q in it", w.Said(), part)
	}
}

func (w window) wantAsked(part string) {
	w.t.Helper()
	if !strings.Contains(w.Asking(), part) || part == "" && w.Asking() != "" {
		w.t.Fatalf("the dialog is %q, want %q", w.Asking(), part)
	}
}
