package shell_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"anaphora/internal/modeltest"
	"anaphora/model"
	"anaphora/ui/internal/uitest"
)

// Any run of keys and clicks must keep the rules and undo to the start.
func TestRandomKeysAndClicks(t *testing.T) {
	keys := strings.Fields(`Left Right Right Up Down Down Shift+Left Shift+Right Shift+Up Shift+Down Ctrl+Left Ctrl+Right
		Ctrl+Shift+Right Tab Home End PageUp PageDown Ctrl+Home Ctrl+End Esc Space Space C A B B J Shift+B Shift+J E G M Shift+M 1 2 3
		S X F P N Delete Ctrl+Delete Ctrl+Up Ctrl+Down Enter Shift+Enter R Shift+R Ctrl+A Ctrl+Z Ctrl+Y Ctrl+M
		Ctrl+1 Ctrl+2 Ctrl+3 Ctrl+3 Ctrl+4 Ctrl+4 Ctrl+5 Ctrl+6`)
	for seed := range uint64(5) {
		r, w := rand.New(rand.NewPCG(seed, 2)), uitest.Start(t).With(modeltest.Small())
		start := modeltest.Dump(w.Pair())
		for range 300 {
			switch surfaces := w.Surfaces(); {
			case w.Asking() != "":
				if strings.Contains(w.Asking(), "did not work") {
					t.Fatalf("seed %d: %s", seed, w.Asking())
				}
				w.Press("Esc")
			case r.IntN(6) == 0:
				s := surfaces[2+r.IntN(len(surfaces)-2)] // not the toolbar, whose Open and Save lead away
				w.ClickAt(s, fyne.NewPos(r.Float32()*s.Size().Width, r.Float32()*s.Size().Height))
			default:
				w.Press(keys[r.IntN(len(keys))])
			}
		}
		for _, problem := range w.Pair().Check() {
			if !problem.Warning && problem.Level == model.SentenceLevel {
				t.Fatalf("seed %d: %s", seed, problem.Message)
			}
		}
		for w.Pair().Revision() != 0 {
			w.Press("Esc Ctrl+Z")
		}
		if modeltest.Dump(w.Pair()) != start {
			t.Fatalf("seed %d: undo did not reach the start", seed)
		}
	}
}
