package shell_test

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"

	"anaphora/internal/modeltest"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/uitest"
)

var sizes = []int{2_000, 190_000, 1_900_000}

// BenchmarkWindow times an action with the layout of every view, up to where
// Fyne takes over to paint. The recovery store is fed as in real use.
func BenchmarkWindow(b *testing.B) {
	for _, words := range sizes {
		b.Run(fmt.Sprint(words), func(b *testing.B) {
			uitest.Start(b)
			recovery, err := workspace.OpenRecovery(b.TempDir())
			if err != nil {
				b.Fatal(err)
			}
			w := uitest.StartIn(b, fyne.CurrentApp(), recovery).With(modeltest.Book(words))
			recovery.Flush()
			for _, tab := range []struct {
				name  string
				place desk.Place
			}{{"text", desk.Place{}}, {"sentences", desk.Place{Align: true}}, {"clauses", desk.Place{Align: true, Level: model.ClauseLevel}}} {
				benchmarkTab(b, w, tab.name, tab.place)
			}
		})
	}
}

func benchmarkTab(b *testing.B, w *uitest.Window, tab string, place desk.Place) {
	r := rand.New(rand.NewPCG(1, 1))
	jump := func() {
		place.Sentence, place.Word = r.IntN(w.Pair().Text(model.Source).Len()-1), 1
		w.Go(place)
	}
	press := func(keys string) func() { return func() { w.Press(keys) } }
	var view interface{ Scrolled(*fyne.ScrollEvent) }
	for _, action := range []struct {
		name                 string
		before, timed, after func()
	}{
		{"break", jump, press("B"), press("Ctrl+Z")},
		{"sentence-end", jump, press("E"), press("Ctrl+Z")},
		{"confirm", jump, press("Enter"), press("Ctrl+Z")},
		{"undo", func() { jump(); w.Press("E") }, press("Ctrl+Z"), func() {}},
		{"jump", func() {}, jump, func() {}},
		{"scroll", func() {
			jump()
			view = w.Surfaces()[map[bool]int{false: 2, true: 4}[place.Align]]
		}, func() { view.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: -25}}) }, func() {}},
	} {
		b.Run(tab+"/"+action.name, func(b *testing.B) {
			w.Hurry = true
			for b.Loop() {
				b.StopTimer()
				action.before()
				b.StartTimer()
				action.timed()
				b.StopTimer()
				action.after()
				b.StartTimer()
			}
			w.Settle()
		})
	}
}

// BenchmarkOpen times the opening of a saved pair, until its views are laid out.
func BenchmarkOpen(b *testing.B) {
	for _, words := range sizes {
		b.Run(fmt.Sprint(words), func(b *testing.B) {
			paths := []string{filepath.Join(b.TempDir(), "a.xml"), filepath.Join(b.TempDir(), "b.xml")}
			if err := workspace.Create(modeltest.Book(words), paths, false); err != nil {
				b.Fatal(err)
			}
			w := uitest.Start(b)
			for b.Loop() {
				w.Open(paths, b.StopTimer)
				if w.Settle(); w.Pair() == nil {
					b.Fatal(w.Asking())
				}
				w.Menu("Close the pair")
				b.StartTimer()
			}
		})
	}
}
