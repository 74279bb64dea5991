package termspane_test

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/internal/terms"
	"anaphora/internal/terms/termstest"
	"anaphora/model"
	"anaphora/ui/internal/termspane"
	"anaphora/ui/internal/uitest"
)

func start(t *testing.T, pair *model.Pair) *uitest.Window {
	w := uitest.Start(t, termspane.Feature).With(pair)
	w.Press("Ctrl+T")
	return w
}

func filter(w *uitest.Window, text string) {
	w.Press("Ctrl+F Esc Ctrl+F")
	w.Type(text)
	w.Press("Enter")
}

// expectKept checks the decisions that the workspace would save.
func expectKept(t *testing.T, w *uitest.Window, want string) {
	t.Helper()
	decisions, err := terms.ReadDecisions(w.Workspace())
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, row := range decisions.Rows(nil) {
		got = append(got, row.Wording[0]+": "+string(row.Verdict))
	}
	if strings.Join(got, ", ") != want {
		t.Errorf("kept %q, want %q", got, want)
	}
}

func TestOneKeyDecidesAndUndoTakesItBack(t *testing.T) {
	w := start(t, termstest.Pair())
	filter(w, "HYDRAULIQUE")
	w.Press("Home Enter Delete")
	expectKept(t, w, "hydraulic: rejected, hydraulic pump: accepted")
	w.Sees("Accepted 1 Rejected 1")
	w.Press("N")
	w.Sees("Every row here is decided")
	w.Press("Esc Right Right Ctrl+Z")
	expectKept(t, w, "hydraulic pump: accepted")
	w.Press("Ctrl+Y Ctrl+Z Ctrl+Z Space")
	expectKept(t, w, "")
	w.Press("Ctrl+Z")
	w.Sees("no decision on a term to undo")
}

func TestDecisionsByMouseOutliveExtractingAgain(t *testing.T) {
	w := start(t, termstest.Pair())
	w.Click("compartiment")
	w.Click("Reject")
	w.Click("Extract again")
	w.Click("Rejected 1")
	if w.Sees("compartment compartiment 2"); strings.Contains(w.Screen(), "hydraulic pump pompe") {
		t.Error("an undecided row is among the rejected")
	}
	expectKept(t, w, "compartment: rejected")
}

func TestAnExampleOpensEvenAfterEdits(t *testing.T) {
	w := start(t, termstest.Pair())
	filter(w, "air filter")
	w.Do("Insert", func(e *model.Edit) error {
		return e.Replace(model.Target, model.Span{}, []*model.Sentence{{Words: []model.Word{{Form: "Titre"}}}})
	})
	w.Sees("The pair has been edited")
	w.Click("Remplacez")
	if at := w.Place(); !at.Align || at.Side != model.Target || at.Sentence != 6 {
		t.Errorf("a click went to %+v", at)
	}
	w.Press("Ctrl+T 3")
	if at := w.Place(); !at.Align || at.Side != model.Source || at.Sentence != 6 {
		t.Errorf("3 went to %+v", at)
	}
}

func TestCorrectAndExport(t *testing.T) {
	w := start(t, termstest.Pair())
	filter(w, "air filter")
	w.Press("F2")
	w.Type(" element")
	w.Press("Enter")
	expectKept(t, w, "air filter element: accepted")
	folder := t.TempDir()
	export := func(name string) (string, error) {
		w.Press("Ctrl+E Tab Right Enter Ctrl+A")
		w.Type(filepath.Join(folder, name))
		w.Press("Enter")
		content, err := os.ReadFile(filepath.Join(folder, name))
		return string(content), err
	}
	if got, err := export("out.tbx"); err != nil || strings.Count(got, "<termEntry") != 1 || !strings.Contains(got, "<term>air filter element</term>") {
		t.Errorf("exported %s, %v\n%s", got, err, w.Screen())
	}
	if _, err := export("text.xml"); err == nil {
		t.Error("a list was written under the name of a text")
	}
	w.Sees("cannot be written as .xml")
}

func TestAReferenceIsUsedUntilTakenAway(t *testing.T) {
	w := start(t, termstest.Pair())
	path := filepath.Join(t.TempDir(), "general.txt")
	if err := os.WriteFile(path, []byte("the 6000\nis 2000\ntable 300\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	filter(w, "table")
	w.Press("G Ctrl+A")
	w.Type(path)
	w.Press("Enter")
	w.Sees("Reference: general.txt")
	w.Sees("No row fits")
	w.Press("G")
	w.Click("Use none")
	w.Sees("table table 2")
}

func TestWholeCorpus(t *testing.T) {
	w := start(t, termstest.Pair())
	w.Press("C")
	w.Sees("in no open corpus")
	w.Hooks().Corpus = func() func(context.Context) []*model.Pair {
		return func(context.Context) []*model.Pair {
			return []*model.Pair{termstest.Aligned("fr", "en", "Le thermostat.|The thermostat."), termstest.Aligned("de", "en", "Ja.|Yes.")}
		}
	}
	w.Press("C")
	filter(w, "thermostat")
	w.Sees("thermostat thermostat 2")
	w.Press("2")
	w.Sees("in another pair")
}

func TestAnEmptyPaneSaysWhatToDo(t *testing.T) {
	w := start(t, modeltest.Pair("Hello", "Bonjour"))
	w.Sees("Terms need aligned sentences")
	w.Press("Enter Delete N F2 1 Right Ctrl+Z Ctrl+E")
	w.Sees("no terms to export")
	w.Do("Align", func(e *model.Edit) error { return e.MakeBead(model.SentenceLevel, [2][]model.Unit{{{}}, {{}}}) })
	w.Settle()
	w.Sees("No term occurs twice")
}

func TestDecisionsOfANewerVersionAreLeftAlone(t *testing.T) {
	const newer = `{"version":9}`
	w := uitest.Start(t, termspane.Feature).With(termstest.Pair())
	if err := w.Workspace().SetSection("terms", []byte(newer)); err != nil {
		t.Fatal(err)
	}
	w.Press("Ctrl+T Enter")
	if w.Sees("newer version"); string(w.Workspace().Section("terms")) != newer {
		t.Error("they were overwritten")
	}
}
