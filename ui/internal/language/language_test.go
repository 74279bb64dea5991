package language_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"anaphora/internal/segment"
	"anaphora/internal/segment/lexicon"
	"anaphora/model"
	"anaphora/ui/internal/language"
	"anaphora/ui/internal/uitest"
)

const command = "Language and word lists…"

func start(t *testing.T, lang, prose string) *uitest.Window {
	t.Helper()
	w := uitest.Start(t, language.Feature)
	text, err := model.NewDocument(model.Header{Lang: lang}, segment.Sentences(prose, lexicon.BuiltIn(lang)))
	if err != nil {
		t.Fatal(err)
	}
	pair, err := model.NewPair(text, nil)
	if err != nil {
		t.Fatal(err)
	}
	return w.With(pair)
}

func expect(t *testing.T, w *uitest.Window, lang string, sentences int) {
	t.Helper()
	if text := w.Pair().Text(model.Source); text.Lang != lang || text.Len() != sentences || w.Asking() != "" {
		t.Errorf("got %q with %d sentences, asking %q; want %q with %d", text.Lang, text.Len(), w.Asking(), lang, sentences)
	}
}

func TestCorrectingTheLanguageIsOneUndoStep(t *testing.T) {
	w := start(t, "fr", "Er kam am 5. Mai zurück. Niemand sah ihn.")
	expect(t, w, "fr", 3)
	w.Menu(command)
	w.Sees("French")
	w.Press("Right Enter")
	expect(t, w, "de", 2)
	w.Press("Ctrl+Z")
	expect(t, w, "fr", 3)
}

func TestANewTitleJoinsSentencesAndIsKept(t *testing.T) {
	w := start(t, "en-GB", "We met Brig. Orlo there. He left.")
	w.Menu(command)
	w.Press("Tab Tab")
	w.Type("Brig., Supt.")
	w.Press("Enter")
	expect(t, w, "en-GB", 2)
	if own, err := lexicon.OwnEntries("en"); err != nil || !slices.Equal(own[lexicon.Titles], []string{"Brig.", "Supt."}) {
		t.Errorf("saved %v, %v", own, err)
	}
	w.Menu(command)
	w.Sees("Brig., Supt.")
}

func TestABadEntryIsRefusedAndCancelSavesNothing(t *testing.T) {
	w := start(t, "en", "We met Brig. Orlo there.")
	w.Menu(command)
	w.Press("Tab Tab")
	w.Type("Brig. [x]")
	w.Press("Enter")
	w.Sees("Not saved: Titles (English)")
	w.Press("Esc")
	expect(t, w, "en", 2)
	if own, _ := lexicon.OwnEntries("en"); len(own) > 0 {
		t.Errorf("saved %v", own)
	}
}

func TestALanguageWithoutAFile(t *testing.T) {
	w := start(t, "", "Tulimwona Bw. Juma jana.")
	w.Menu(command)
	w.Press("Enter")
	w.Sees("Choose a language")
	w.Press("Tab")
	w.Type("sw")
	w.Sees("Nothing is built in")
	w.Press("Tab")
	w.Type("Bw.")
	w.Press("Enter")
	expect(t, w, "sw", 1)
}

func TestAFaultyFileIsShownAndLeftAlone(t *testing.T) {
	w := start(t, "en", "He left.")
	folder, _ := lexicon.UserFolder()
	path, faulty := filepath.Join(folder, "en.txt"), "[titels]\nBrig.\n"
	if err := os.MkdirAll(folder, 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(faulty), 0o644); err != nil {
		t.Fatal(err)
	}
	w.Menu(command)
	w.Sees("has a fault")
	w.Press("Enter")
	if data, _ := os.ReadFile(path); string(data) != faulty {
		t.Errorf("the file is now %q", data)
	}
}
