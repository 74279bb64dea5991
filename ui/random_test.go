package ui

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"github.com/aymanbagabas/go-udiff"

	"anaphora/internal/modeltest"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/shell"
	"anaphora/ui/internal/uitest"
)

var seeds = flag.Uint64("seeds", 8, "how many random runs of the window to make")

var anyKey = strings.Fields(`Left Right Right Up Down Down Down Shift+Left Shift+Right Shift+Up Shift+Down Ctrl+Left Ctrl+Right
	Ctrl+Shift+Right Tab Home End PageUp PageDown Ctrl+Home Ctrl+End Esc Esc Space Space C A B B J Shift+B Shift+J E G M Shift+M
	1 2 3 S X F P N U Delete Ctrl+Delete Ctrl+Up Ctrl+Down Enter Enter Shift+Enter R Shift+R Ctrl+Shift+R Ctrl+A Ctrl+Z Ctrl+Z Ctrl+Y
	Ctrl+1 Ctrl+2 Ctrl+3 Ctrl+3 Ctrl+4 Ctrl+4 Ctrl+5 Ctrl+6 Ctrl+M Ctrl+S Ctrl+G Ctrl+R F2 F2 Shift+F2 Ctrl+H Ctrl+F Ctrl+Shift+F
	F3 Ctrl+I Ctrl+K Ctrl+T F8 Ctrl+J Ctrl+L Alt+Left Alt+Right Ctrl+Tab F6 Ctrl+W Ctrl+Shift+W`)

// With every pane, and with results that come in late, no run of keys and clicks
// may fault, or leave work that a save does not keep.
func TestRandomUseOfTheWholeWindow(t *testing.T) {
	for seed := range *seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r, folder := rand.New(rand.NewPCG(seed, 3)), t.TempDir()
			first, second := editedSample(t, r, filepath.Join(folder, "first")), editedSample(t, r, filepath.Join(folder, "second"))
			w := uitest.Start(t, features...)
			if seed%4 == 2 {
				for _, path := range first {
					text, err := os.ReadFile(path)
					must(t, err)
					must(t, os.WriteFile(path, []byte(modeltest.BreakRules(string(text), r)), 0o600))
				}
			}
			if seed%8 == 4 {
				first = first[:1]
				must(t, os.Remove(filepath.Join(folder, "first.bg.xml")))
			}
			w.Open(first, nil)
			if w.Settle(); seed%2 == 1 {
				w.Press("Ctrl+J")
				w.Type(second[0])
				w.Press("Enter Enter Ctrl+A")
				w.Type(filepath.Join(folder, "gold"))
				w.Press("Enter")
				w.Sees("Difference 1 of")
			}
			for range 400 {
				w.Hurry = r.IntN(4) > 0
				act(t, w, r)
			}
			w.Hurry = false
			for w.Settle(); w.Asking() != ""; {
				w.Press("Esc")
			}
			if w.Pair() == nil || len(w.Workspace().Paths()) == 0 {
				return
			}
			w.Menu("Save")
			saved, err := workspace.Load(w.Workspace().Paths()...)
			must(t, err)
			if diff := udiff.Unified("window", "files", modeltest.Dump(w.Pair()), modeltest.Dump(saved)); diff != "" {
				t.Errorf("the window asks %q, and the files differ from it:\n%s", w.Asking(), diff)
			}
		})
	}
}

func act(t *testing.T, w *uitest.Window, r *rand.Rand) {
	words := []string{"the", "bell, ", "че", "a b", "====", "", "\v<", "("}
	_, inField := w.Window().Canvas().Focused().(interface{ SelectedText() string })
	switch surfaces := w.Surfaces(); {
	case strings.Contains(w.Asking(), "fault in Anaphora"):
		t.Fatal(w.Asking())
	case w.Asking() != "" && strings.Contains(w.Screen(), "the folder above"):
		w.Press("Esc") // a file picker could lead out of the test's folders
	case inField && r.IntN(2) == 0:
		w.Type(words[r.IntN(len(words))])
	case w.Asking() != "":
		w.Press([]string{"Enter", "Enter", "Esc", "Tab", "Delete"}[r.IntN(5)])
	case r.IntN(3) == 0 && len(surfaces) > 0:
		point(w, r, surfaces[r.IntN(len(surfaces))])
	case w.Pair() == nil && r.IntN(3) == 0:
		w.Press("Esc Enter") // back to the recent pair
	default:
		w.Press(anyKey[r.IntN(len(anyKey))])
	}
}

// point clicks, drags, hovers or scrolls. A drag may leave the view.
func point(w *uitest.Window, r *rand.Rand, s *paint.Surface) {
	at := fyne.PointEvent{Position: fyne.NewPos(r.Float32()*s.Size().Width, r.Float32()*s.Size().Height)}
	far := fyne.NewPos(r.Float32()*3000-1000, r.Float32()*3000-1000)
	switch r.IntN(6) {
	case 0:
		s.Scrolled(&fyne.ScrollEvent{PointEvent: at, Scrolled: fyne.NewDelta(far.X, far.Y-500)})
	case 1:
		s.MouseMoved(&desktop.MouseEvent{PointEvent: at})
	case 2:
		w.ClickAt(s, at.Position)
		if slices.Contains(w.Surfaces(), s) {
			s.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: far}})
			s.DragEnd()
		}
	default:
		w.ClickAt(s, at.Position)
	}
}

// editedSample saves the sample with some sentences split elsewhere.
func editedSample(t *testing.T, r *rand.Rand, stem string) []string {
	pair, _, err := shell.Sample()
	must(t, err)
	for range 6 {
		side, i := model.Side(r.IntN(2)), r.IntN(20)
		word := r.IntN(len(pair.Text(side).Sentence(i).Words))
		_, _ = pair.Do("", model.Stamp{}, func(e *model.Edit) error { // a refused edit is as good as any
			if r.IntN(3) == 0 {
				return e.ToggleEnd(side, i, word)
			}
			return e.BreakGroup(model.ClauseLevel, side, i, word)
		})
	}
	paths := []string{stem + ".en.xml", stem + ".bg.xml"}
	must(t, workspace.Create(pair, paths, false))
	return paths
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
