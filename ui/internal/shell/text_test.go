package shell_test

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"anaphora/internal/modeltest"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
	"anaphora/ui/internal/uitest"
)

func TestClausesAndMarkersByKeyboard(t *testing.T) {
	w := byHand(t, "The barge that we hired returned late.", "x")
	w.Press("Right Right B")
	w.wantClauses("The barge|that we hired returned late.")
	w.Press("Right Right Right Shift+J")
	w.wantClauses("The barge returned late.|that we hired")
	w.Press("Shift+Tab M 2")
	w.wantClauses("The barge returned late.|that[N_S>1] we hired")
	w.Press("1")
	w.wantClauses("The barge returned late.|that[N_N>1] we hired")
	w.Press("Delete Shift+M Enter")
	w.wantClauses("The barge returned late.|∅[N_S>1] that we hired")
	w.wantWord("that")
	w.Press("Right Shift+B")
	w.wantClauses("The barge that returned late.|∅[N_S>1] we hired")
	w.Press("J")
	w.wantClauses("The barge that we hired returned late.")
	w.wantSaid("1 marker removed")
}

// The paper's way: mark a block, unmark what is not in it, then link by clicks.
func TestClausesAndMarkersByMouse(t *testing.T) {
	w := byHand(t, "Boats left as soon as fog lifted quietly", "x")
	w.Drag("Boats#2", "quietly#2")
	w.Click("Clause")
	w.Drag("as#3", "lifted#2")
	w.Click("Clause")
	w.wantClauses("Boats left quietly")
	w.Drag("as#3", "lifted#2")
	w.Click("Clause")
	w.wantClauses("Boats left quietly|as soon as fog lifted")

	w.Click("as#3")
	w.ClickWith("soon#2", fyne.KeyModifierControl)
	w.ClickWith("as#4", fyne.KeyModifierControl)
	w.Click("Compound")
	if got := w.sentence().Compounds; len(got) != 1 || len(got[0].Words) != 3 {
		t.Fatalf("compounds: %+v", got)
	}
	w.Click("soon#2")
	w.Click("Boats#3") // in the Clause view
	w.Click("N_S")
	w.wantClauses("Boats left quietly|as[N_S>1] soon[N_S>1] as[N_S>1] fog lifted")
}

func TestTabStopsAtLikelyBoundaries(t *testing.T) {
	w := byHand(t, "We left early because rain fell, or so (they) say", "x")
	for _, word := range []string{"because", "or", "so", "(they)"} {
		w.Press("Tab")
		w.wantWord(word)
	}
}

func TestRelinkingAnEmptyMarkerMakesNoSecond(t *testing.T) {
	w := byHand(t, "a b c", "x")
	w.Press("Right B Right B 2 Shift+M Up 1")
	w.wantClauses("a|b|∅[N_N>1] c")
	w.Press("M 2")
	w.wantClauses("a|b|c[N_S>1]")
}

func TestAWholeClauseCanResumeAnEarlierOne(t *testing.T) {
	w := byHand(t, "a b c d", "x")
	w.Press("Right B Right B Shift+J")
	w.wantClauses("a c d|b")
}

func TestAddAsksWhichClauseOnlyWhereThereIsAChoice(t *testing.T) {
	w := byHand(t, "a b c d e f", "x")
	w.Press("Right Right B A")
	w.wantClauses("a b c|d e f")
	w.Press("Right Right B Right A")
	w.Sees("Choose where the words go")
	w.Press("Up Enter")
	w.wantClauses("a b c f|d|e")
}

func TestAMarkerOfWordsApartAndAnOwnRelation(t *testing.T) {
	w := byHand(t, "so cold that lakes froze", "x")
	w.Press("Right Right Right B")
	w.Menu("Relations…")
	w.Type("RESULT")
	w.Press("Enter Home S Right Right M 4")
	w.wantClauses("so[RESULT>2] cold that[RESULT>2]|lakes froze")
}

func TestUndoPutsTheViewBack(t *testing.T) {
	w := byHand(t, "a b c|d e", "A B")
	w.Press("Down Right B Ctrl+2 E Ctrl+3")
	if n := w.Pair().Text(model.Target).Len(); n != 2 {
		t.Fatalf("E left %d sentences", n)
	}
	w.Press("Ctrl+Z Ctrl+Z")
	if got, want := w.Place(), (desk.Place{Sentence: 1, Word: 1}); got != want {
		t.Errorf("undo shows %+v, want %+v", got, want)
	}
	w.wantClauses("")
	w.Press("Ctrl+Y")
	w.wantClauses("d|e")
}

func TestLettersWorkWhereTheLayoutGivesThemNoName(t *testing.T) {
	const x11B = 56
	w := byHand(t, "a b", "x")
	w.Press("Right")
	w.PressCode(x11B)
	w.wantClauses("a|b")
}

func TestArrowsFollowTheDirectionOfTheText(t *testing.T) {
	words := []string{"אני", "רואה", "בית."}
	w := byHand(t, strings.Join(words, " "), "x")
	w.Press("Left")
	w.wantWord(words[1])
	w.Click(words[0])
	w.wantWord(words[0])
	texts := w.View(words[0]).Texts()
	x := map[string]float32{}
	for _, text := range texts {
		x[strings.TrimPrefix(text.Text, paint.Baseline)] = text.Position().X
	}
	if x[words[0]] <= x[words[1]] || x["בית"] <= x["."] {
		t.Errorf("the words do not run from right to left: %v", x)
	}
}

func TestReviewingCostsOneKeyASentence(t *testing.T) {
	w := withSample(t)
	w.Press("N")
	w.wantClauses("Mira lit her torch?|and[N_N>1] peered into the works.?")
	before := w.Pair().Text(model.Source).Progress().Split
	w.Press("Enter Shift+Down Enter")
	if got := w.Pair().Text(model.Source).Progress().Split; got != before+3 {
		t.Fatalf("%d sentences are confirmed, want %d", got, before+3)
	}
	w.Sees("split 17/42")
	w.Press("Down Shift+Enter")
	w.Sees("split 19/42")
}

func TestARejectedSuggestionDoesNotComeBack(t *testing.T) {
	w := withSample(t)
	w.Press("N Tab Delete R Shift+R")
	if got := groups(w.sentence(), model.ClauseLevel); strings.Contains(got, "[") || !strings.Contains(got, "|and") {
		t.Errorf("clauses: %q", got)
	}
}

func TestSuggestingForTheWholeTextIsOneStepAndCanBeCleared(t *testing.T) {
	w := withSample(t)
	w.Press("Ctrl+End Shift+R")
	if len(w.sentence().Clauses) < 2 {
		t.Fatalf("not split: %s", groups(w.sentence(), model.ClauseLevel))
	}
	w.Press("Ctrl+Z")
	w.wantClauses("")
	w.Menu("Clear all suggestions")
	if progress := w.Pair().Text(model.Source).Progress(); progress.Aligned != progress.Confirmed || progress.Split != 14 {
		t.Errorf("after clearing: %+v", progress)
	}
}

func TestPhrasesAreMadeWithTheKeysOfClauses(t *testing.T) {
	w := byHand(t, "the old clock stopped", "x")
	w.Press("P Ctrl+A Space B")
	if got := groups(w.sentence(), model.PhraseLevel); got != "the old clock|stopped" {
		t.Errorf("phrases: %q", got)
	}
	w.wantClauses("")
}

func TestARefusedActionSaysWhy(t *testing.T) {
	w := byHand(t, "a b", "x")
	for key, why := range map[string]string{"J": "No clause comes before", "M": "Split the sentence first", "X": "works in the Align tab", "G": "two words or more"} {
		w.Press(key)
		w.wantSaid(why)
	}
}

func TestTheTourWaitsForEachKey(t *testing.T) {
	w := withSample(t)
	w.Menu("Take the tour")
	for k, presses := range []string{"Enter", "B", "M 2", "J", "N", "Shift+Down Right Down Space"} {
		w.Sees("Tour " + string(rune('1'+k)) + " of 6")
		if w.Press(presses); strings.HasSuffix(w.Said(), ".") {
			t.Fatalf("step %d was refused: %s", k+1, w.Said())
		}
	}
	if got := w.beads(model.ClauseLevel); !strings.Contains(got, " and+and=а ") {
		t.Errorf("the tour's bead is not there: %s", got)
	}
	w.Sees("Done")
	if w.Press("Esc"); strings.Contains(w.Screen(), "Done") {
		t.Error("Esc left the tour")
	}
}

func TestTheKeyListRunsACommandByName(t *testing.T) {
	w := byHand(t, "a b", "x")
	w.Press("Right F1")
	w.Type("break before")
	w.Press("Enter")
	w.wantClauses("a|b")
}

func TestEnterLeavesSuggestionsThatCameFromElsewhere(t *testing.T) {
	pair := modeltest.Pair("We left.|It rained and we ran.", "x")
	whole := model.Split{Sentence: 1, Groups: []model.Group{{Words: []int{0, 1, 2, 3, 4}}}}
	if _, err := pair.Do("read a tree", model.Stamp{}, func(e *model.Edit) error {
		_, err := e.SuggestGroups(pair, model.ClauseLevel, model.Source, []model.Split{whole})
		return err
	}); err != nil {
		t.Fatal(err)
	}
	w := window{uitest.Start(t).With(pair), t}
	w.Press("Enter")
	w.wantClauses("It rained and we ran.?")
	w.Press("R")
	w.wantClauses("It rained?|and[N_N>1] we ran.?")
}

func TestATourStepWorksIfTheOneBeforeWasSkipped(t *testing.T) {
	w := withSample(t)
	w.Menu("Take the tour")
	w.Click("Next#2") // the first is the toolbar's
	w.Click("Next#2")
	w.Press("M 2")
	w.wantClauses("People woke|when[N_S>1] the street began to smell of bread.")
}

func TestARelationKeyOnAMainClauseChangesTheMarkerThatLinksToIt(t *testing.T) {
	w := byHand(t, "left when rain fell", "x")
	w.Press("Right B M 2 Home 1")
	w.wantClauses("left|when[N_N>1] rain fell")
}

func TestALetterThatOpensADialogIsNotTypedIntoIt(t *testing.T) {
	field := parts.NewEntry("")
	w := uitest.Start(t, func(d desk.Desk) []desk.Command {
		return []desk.Command{{Keys: []keys.Key{"K"}, Run: func() { d.Ask(desk.Dialog{Content: field, Focus: field}) }}}
	})
	if w.Press("K A"); field.Text != "a" {
		t.Errorf("the field has %q", field.Text)
	}
}

func TestToolsThatDoNotFitAreInAMenu(t *testing.T) {
	w := byHand(t, "a b", "x")
	w.Shell.Window().Resize(fyne.NewSize(640, 500))
	w.Click("»")
	w.Click("End")
	if n := w.Pair().Text(model.Source).Len(); n != 2 {
		t.Errorf("there are %d sentences", n)
	}
}

func TestSwitchingToPhrasesDropsAHalfMadeMarker(t *testing.T) {
	w := byHand(t, "a b|c", "x")
	w.Press("Right B M P Down")
	w.wantWord("c")
}
