package exporter_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/exporter"
	"anaphora/ui/internal/shell"
	"anaphora/ui/internal/uitest"
)

// start opens a saved copy of the sample, and the dialog.
func start(t *testing.T) (w *uitest.Window, folder string) {
	t.Helper()
	w, folder = uitest.Start(t, exporter.Feature), t.TempDir()
	pair, _, err := shell.Sample()
	paths := []string{filepath.Join(folder, "clock.en.xml"), filepath.Join(folder, "clock.bg.xml")}
	if err != nil || workspace.Create(pair, paths, false) != nil {
		t.Fatal("the sample was not saved", err)
	}
	w.Open(paths, nil)
	w.Settle()
	w.Press("Ctrl+E")
	return w, folder
}

func lines(t *testing.T, folder, name string) int {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(folder, name))
	if err != nil {
		t.Fatal(err)
	}
	return strings.Count(string(data), "\n")
}

func TestGoldThenSuggestions(t *testing.T) {
	w, folder := start(t)
	all, gold := 0, 0
	for b := range w.Pair().Beads(model.SentenceLevel) {
		if all++; b.Gold() {
			gold++
		}
	}
	w.Sees("not confirmed")
	w.Press("Enter")
	if n := lines(t, folder, "clock-sentences.tsv"); n != gold+1 || !strings.Contains(w.Said(), "clock-sentences.tsv") {
		t.Errorf("%d lines for %d confirmed beads; said %q", n, gold, w.Said())
	}
	w.Press("Ctrl+E Space")
	w.Sees("Nothing is left out")
	w.Press("Enter")
	w.Sees("already has clock-sentences.tsv")
	w.Press("Enter")
	if n := lines(t, folder, "clock-sentences.tsv"); n != all+1 || all == gold {
		t.Errorf("%d lines for %d beads", n, all)
	}
}

func TestMosesByMouse(t *testing.T) {
	w, folder := start(t)
	w.Click("Moses: two files, line by line")
	w.Click("Put the text's clauses in the order of the translation's")
	w.Sees("clock-reordered.en, clock-reordered.bg")
	w.Click("Export")
	if n := lines(t, folder, "clock-reordered.en"); n == 0 || n != lines(t, folder, "clock-reordered.bg") {
		t.Errorf("%d lines", n)
	}
	w.Press("Ctrl+E")
	w.Sees("A bead a line") // the format is remembered
}

func TestThePairsOwnFilesAreSafe(t *testing.T) {
	w, folder := start(t)
	before := lines(t, folder, "clock.en.xml")
	w.Click("Choose…")
	w.Press("Ctrl+A")
	w.Type("clock.en.xml")
	w.Press("Enter Enter")
	w.Click("Export")
	if w.Sees("own files"); lines(t, folder, "clock.en.xml") != before {
		t.Error("the text was replaced")
	}
}

func TestNothingConfirmedNamesTheWayOut(t *testing.T) {
	text, _ := model.NewDocument(model.Header{}, []*model.Sentence{{Words: []model.Word{{Form: "Hi"}}, End: model.Suggestion(0.5)}})
	pair, _ := model.NewPair(text, nil)
	w := uitest.Start(t, exporter.Feature).With(pair)
	w.Press("Ctrl+E Enter")
	w.Sees("nothing is confirmed yet")
	if strings.Contains(w.Screen(), "TMX") {
		t.Error("a text alone is offered a format for pairs")
	}
	w.Press("Space")
	w.Sees("Goes out: 1 sentence.")
}
