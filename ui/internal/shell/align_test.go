package shell_test

import (
	"image/color"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"anaphora/model"
	"anaphora/ui/internal/desk"
)

const (
	sentences = model.SentenceLevel
	clauses   = model.ClauseLevel
)

func TestSentenceBeadsOfEveryShapeByKeyboard(t *testing.T) {
	w := byHand(t, "a|b|c|d|e|f", "A|B|D|E|F|G")
	w.Press("Ctrl+3 Right Space Enter")
	w.wantBeads(sentences, "a=A")
	w.Press("Left Shift+Down Right Space")
	w.wantBeads(sentences, "a=A b+c=B")
	w.Press("Down Left Down Space Up Right Down Space")
	w.wantBeads(sentences, "a=A b+c=B d=E e=D")
	w.Press("Ctrl+End X")
	w.wantBeads(sentences, "a=A b+c=B d=E =G e=D")
	w.Press("Ctrl+Home Delete")
	w.wantBeads(sentences, "b+c=B d=E =G e=D")
}

func TestBeadsByMouse(t *testing.T) {
	w := byHand(t, "a|b|c", "A|B")
	w.Press("Ctrl+3")
	w.Click("a")
	w.ClickWith("c", fyne.KeyModifierControl)
	w.Click("B#3") // after the toolbar's key and the Text view
	w.Click("Bead")
	w.wantBeads(sentences, "a+c=B")
	w.Click("b")
	w.Click("Untranslated")
	w.wantBeads(sentences, "a+c=B b=")
	w.Click("Dissolve")
	w.wantBeads(sentences, "a+c=B")
}

func TestMovingAUnitToTheNextBead(t *testing.T) {
	w := byHand(t, "a|b|c", "A|C")
	w.Press("Ctrl+3 Shift+Down Right Space Down Left Space")
	w.wantBeads(sentences, "a+b=A c=C")
	w.Press("Up Ctrl+Down")
	w.wantBeads(sentences, "a=A b+c=C")
	w.Press("Ctrl+Up")
	w.wantBeads(sentences, "a+b=A c=C")
}

func TestSentenceEndsAreCorrectedWithoutLeavingAlign(t *testing.T) {
	w := byHand(t, "a b c", "A")
	w.Press("Ctrl+3 Right Space Left Ctrl+Right B E")
	w.wantBeads(sentences, "a+b+c=A")
	w.Press("J")
	w.wantBeads(sentences, "a+c=A")
}

func TestClausesAreFixedAndRealignedOnOneSentencePair(t *testing.T) {
	w := withSample(t)
	w.Go(desk.Place{Sentence: 22, Align: true, Level: clauses})
	w.Press("Down Down J")
	w.wantClauses("The children cheered,?|and[N_N>1] the mayor nodded and smiled.")
	if got := w.beads(clauses); !strings.Contains(got, " The=Децата? and=а? ") {
		t.Fatalf("the beads were not suggested again: %s", got)
	}
	w.Press("Enter")
	if got := w.beads(clauses); !strings.Contains(got, " The=Децата and=а ") || !w.Pair().Text(model.Target).Sentence(21).Confirmed() {
		t.Fatalf("the pair was not confirmed: %s", got)
	}
	if got := w.Place(); got.Sentence != 23 || !got.Align {
		t.Errorf("Enter went to %+v", got)
	}
}

func TestNGoesFromDoubtToDoubt(t *testing.T) {
	w := withSample(t)
	w.Press("Ctrl+4")
	for _, word := range []string{"something", "that", "The", "and"} {
		w.Press("N")
		w.wantWord(word)
	}
}

func TestAutoAlignIsOneStepAndSparesEditsMadeMeanwhile(t *testing.T) {
	w := withSample(t)
	w.Menu("Clear all suggestions")
	w.Press("Ctrl+3 Ctrl+End")
	before := w.beads(sentences)
	w.Hurry = true
	w.Press("R")
	w.Sees("Cancel")
	w.Press("Ctrl+Right B")
	w.Settle()
	w.wantSaid("edited meanwhile")
	if text := w.Pair().Text(model.Source); text.Sentence(20).Seat.Bead == "" || text.Sentence(text.Len()-1).Seat.Bead != "" {
		t.Fatalf("beads: %s", w.beads(sentences))
	}
	w.Press("Ctrl+Z")
	w.wantBeads(sentences, before)

	w.Press("R Esc")
	w.Settle()
	w.wantSaid("cancelled")
	w.wantBeads(sentences, before)
}

func TestAutoAlignCoversASelectionOrTheRest(t *testing.T) {
	w := withSample(t)
	w.Menu("Clear all suggestions")
	aligned := func(i int) bool { return w.Pair().Text(model.Source).Sentence(i).Seat.Bead != "" }
	w.Go(desk.Place{Sentence: 14, Align: true})
	w.Press("Shift+Down Shift+Down R")
	if !aligned(14) || !aligned(16) || aligned(17) {
		t.Fatalf("after a selection: %s", w.beads(sentences))
	}
	w.Go(desk.Place{Sentence: 25, Align: true})
	w.Press("Shift+R")
	if aligned(24) || !aligned(25) || !aligned(41) {
		t.Fatalf("after the rest: %s", w.beads(sentences))
	}
}

func TestADictionaryGoesInAndTheLexiconComesOut(t *testing.T) {
	w, folder := withSample(t), t.TempDir()
	dictionary, lexicon := filepath.Join(folder, "words.tsv"), filepath.Join(folder, "learned.tsv")
	if err := os.WriteFile(dictionary, []byte("clock\tчасовник\nnest\tгнездо\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	w.Press("Ctrl+3 Ctrl+R")
	w.Click("Choose…")
	w.Type(dictionary)
	w.Press("Enter")
	w.Sees("words.tsv, 2 entries")
	w.Click("Align")
	w.Menu("Export the learned lexicon…")
	w.Press("Ctrl+A")
	w.Type(lexicon)
	w.Press("Enter")
	if data, err := os.ReadFile(lexicon); err != nil || !strings.Contains(string(data), "\t") {
		t.Errorf("lexicon %q, %v; dialog %q", data, err, w.Asking())
	}
}

func TestWordLinks(t *testing.T) {
	w := byHand(t, "a b c", "A B")
	w.Press("Ctrl+3 Right Space Ctrl+6 Left Shift+Down Right Space")
	w.wantBeads(model.WordLevel, "a=A b=A")
	w.Press("Left Esc F Down X")
	w.wantBeads(model.WordLevel, "a=A b~A c=")
	w.Press("Up Right Delete")
	w.wantBeads(model.WordLevel, "a=A c=")
}

func TestWordsAndPhrasesAreSuggestedAndConfirmed(t *testing.T) {
	w := withSample(t)
	for _, level := range []model.Level{model.WordLevel, model.PhraseLevel} {
		w.Go(desk.Place{Sentence: 6, Align: true, Level: level})
		before := w.Pair().Text(model.Source).Progress().Finished[level]
		w.Press("R Enter")
		if got := w.Pair().Text(model.Source).Progress().Finished[level]; got != before+1 {
			t.Errorf("%d sentences are finished at the %s level, want %d; %s", got, level, before+1, w.Said())
		}
	}
}

func TestAClickOnTheMapGoesThere(t *testing.T) {
	w := withSample(t)
	w.Press("Ctrl+3 Ctrl+M")
	plot := w.View("shared word")
	w.ClickAt(plot, fyne.NewPos(plot.Size().Width/2, 260))
	if got := w.Place().Sentence; got < 10 || got > 35 {
		t.Errorf("the middle of the map is sentence %d", got)
	}
}

func TestHoveringOverAWordLightsItsPartner(t *testing.T) {
	w := byHand(t, "rain fell softly", "тихо валеше дъжд")
	w.Press("Ctrl+3 Right Space Ctrl+6 Left End")
	w.Click("softly#2")
	w.Click("тихо#2")
	w.Press("Space Left Up")
	view := w.View("тихо#2")
	texts := view.Texts()
	partner := texts[slices.IndexFunc(texts, func(t *canvas.Text) bool { return t.Text == "тихо" })].Position()
	at := fyne.CurrentApp().Driver().AbsolutePositionForObject(view).Add(partner)
	behind := func() color.Color { return w.Shell.Window().Canvas().Capture().At(int(at.X)+70, int(at.Y)+8) }
	plain := behind()
	if w.Hover("rain#2"); behind() != plain {
		t.Error("a word with no link lights another")
	}
	if w.Hover("softly#2"); behind() == plain {
		t.Error("the partner is not lit")
	}
}
