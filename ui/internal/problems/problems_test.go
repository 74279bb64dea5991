package problems_test

import (
	"strings"
	"testing"

	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/problems"
	"anaphora/ui/internal/uitest"
	"anaphora/xmlio"
)

// start opens the pane on a pair with, in this order, a clause bead across
// sentence beads, a marker that points nowhere, and a word in no clause.
func start(t *testing.T) *uitest.Window {
	source, errSource := xmlio.Read(strings.NewReader(`<text pair="1">
		<word w="It" cl="1" cl_al="c1"/><word w="rained" cl="1"/><word w="hard." e="True" sen_al="s1"/>
		<word w="We" cl="2"/><word w="so" cl="2" cl2="9" m="N_N"/><word w="left." cl="2" e="True" sen_al="s2"/></text>`))
	target, errTarget := xmlio.Read(strings.NewReader(`<text pair="1">
		<word w="Валя." cl="1" e="True" sen_al="s1"/><word w="Тръгнахме." cl="2" cl_al="c1" e="True" sen_al="s2"/></text>`))
	if errSource != nil || errTarget != nil {
		t.Fatal(errSource, errTarget)
	}
	pair, err := model.NewPair(source, target)
	if err != nil {
		t.Fatal(err)
	}
	w := uitest.Start(t, problems.Feature).With(pair)
	w.Press("F8")
	return w
}

func TestAClickOrAKeyGoesToTheProblem(t *testing.T) {
	w := start(t)
	w.Sees("All (3) Errors (2)")
	w.Click("Warning")
	if got := w.Place(); got.Sentence != 0 || got.Word != 2 || got.Align {
		t.Errorf("the warning leads to %+v", got)
	}
	w.Press("Up")
	if got := w.Place(); got.Sentence != 1 || got.Word != 1 || got.Align {
		t.Errorf("the marker leads to %+v", got)
	}
	w.Press("Up Enter")
	if got := w.Place(); got != (desk.Place{Align: true, Level: model.ClauseLevel}) {
		t.Errorf("the bead leads to %+v", got)
	}
}

func TestOneRepairIsOneUndoStepAndTheListFollows(t *testing.T) {
	w := start(t)
	w.Press("Down")
	w.Click("Remove the marker")
	w.Sees("All (2) Errors (1)")
	if got := w.Place(); len(w.Pair().Text(model.Source).Sentence(1).Markers) != 0 || got.Word != 2 {
		t.Errorf("the marker is still there, or the cursor is at %+v and not at the next problem", got)
	}
	w.Press("R")
	w.Sees("All (1)")
	w.Press("Ctrl+Z Ctrl+Z")
	w.Sees("All (3)")
}

func TestRepairingAllAsksFirstAndSparesHiddenWarnings(t *testing.T) {
	w := start(t)
	w.Press("W Shift+R")
	if asked := w.Asking(); !strings.Contains(asked, "1 × Remove the clause bead\n1 × Remove the marker\n\n") {
		t.Fatalf("asked %q", asked)
	}
	w.Press("Enter")
	w.Sees("All (1) Errors (0)")
	w.Press("W Shift+R Enter")
	w.Sees("No problems")
}

func TestAnOutdatedListRepairsNothing(t *testing.T) {
	w := start(t)
	w.Hurry = true
	w.Press("R R")
	w.Settle()
	if left := w.Pair().Check(); len(left) != 2 || w.Pair().Revision() != 1 {
		t.Errorf("after two quick presses, revision %d has %v", w.Pair().Revision(), left)
	}
}
