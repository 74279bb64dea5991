package importer_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"anaphora/model"
	"anaphora/ui/internal/importer"
	"anaphora/ui/internal/parts"
	"anaphora/ui/internal/uitest"
)

const (
	english = "The old clock stopped. Nobody in the town knew why it had."
	french  = "La vieille horloge s'arrêta. Personne dans la ville ne savait pourquoi."
)

// files writes names and contents, given in turn, to one folder.
func files(t *testing.T, parts ...string) (paths []string) {
	t.Helper()
	folder := t.TempDir()
	for i := 0; i < len(parts); i += 2 {
		paths = append(paths, filepath.Join(folder, parts[i]))
		if err := os.WriteFile(paths[i/2], []byte(parts[i+1]), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return paths
}

func drop(t *testing.T, parts ...string) *uitest.Window {
	t.Helper()
	w := uitest.Start(t, importer.Feature)
	w.Open(files(t, parts...), nil)
	w.Settle()
	return w
}

// opened checks each text's language and first sentence.
func opened(t *testing.T, w *uitest.Window, want ...string) {
	t.Helper()
	if w.Pair() == nil || w.Asking() != "" {
		t.Fatalf("no pair is open; the screen has: %s", w.Screen())
	}
	var got []string
	for _, side := range w.Pair().Sides() {
		doc := w.Pair().Text(side)
		got = append(got, doc.Lang+": "+doc.Sentence(0).Text())
	}
	if strings.Join(got, "\n") != strings.Join(want, "\n") {
		t.Errorf("opened %q, want %q", got, want)
	}
}

func TestTwoFilesByKeyboard(t *testing.T) {
	paths := files(t, "story.en.txt", english, "story.fr.txt", french, "story.en.xml", "someone's work")
	w := uitest.Start(t, importer.Feature)
	w.Press("Ctrl+N")
	w.Type(paths[0])
	w.Press("Enter Enter")
	w.Type("fr.txt")
	w.Press("Enter")
	w.Sees("French (fr)")
	w.Press("Enter")
	opened(t, w, "en: The old clock stopped.", "fr: La vieille horloge s'arrêta.")
	if b := w.Pair().SentenceBead(model.Source, 0); !b.Suggested || w.Name(model.Source) != "story-2.en" {
		t.Errorf("first bead %+v, name %q", b, w.Name(model.Source))
	}
}

func TestPasteAndSwap(t *testing.T) {
	w := uitest.Start(t, importer.Feature)
	w.Menu("New pair from pasted text…")
	w.Press("Enter")
	w.Sees("There is no text to paste")
	fyne.CurrentApp().Clipboard().SetContent(english)
	w.Press("Ctrl+V")
	fyne.CurrentApp().Clipboard().SetContent(french)
	w.Press("Enter")
	w.Click("Swap the sides")
	w.Click("Import")
	opened(t, w, "fr: La vieille horloge s'arrêta.", "en: The old clock stopped.")
}

func TestEnterBeforeTheReadingEnds(t *testing.T) {
	w := uitest.Start(t, importer.Feature)
	w.Hurry = true
	w.Open(files(t, "a.txt", english, "b.txt", french), nil)
	w.Press("Enter")
	w.Settle()
	opened(t, w, "en: The old clock stopped.", "fr: La vieille horloge s'arrêta.")
}

func TestADoubtfulEncodingIsShownAndChosen(t *testing.T) {
	w := drop(t, "a.txt", "\xe8aj")
	w.Sees("in doubt")
	for range 10 {
		if strings.Contains(w.Screen(), "čaj") {
			break
		}
		if _, focused := w.Window().Canvas().Focused().(*parts.Select); !focused {
			w.Window().Canvas().FocusPrevious()
		}
		w.Press("Right")
	}
	w.Press("Ctrl+Enter")
	opened(t, w, ": čaj")
}

func TestChoosingAmongAMemorysLanguages(t *testing.T) {
	w := drop(t, "a.tmx", `<tmx><tu><tuv lang="en"><seg>Yes</seg></tuv><tuv lang="fr"><seg>Oui</seg></tuv><tuv lang="de"><seg>Ja</seg></tuv></tu></tmx>`)
	w.Sees("In the same file")
	w.Press("Left Enter")
	opened(t, w, "de: Ja", "fr: Oui")
	if !w.Pair().SentenceBead(model.Source, 0).Gold() {
		t.Error("the bead is not confirmed")
	}
}

func TestChangingColumns(t *testing.T) {
	w := drop(t, "a.tsv", "Cats\tNNS\tcat\nslept\tVVD\tsleep\n.\tSENT\t.\n")
	w.Click("Columns…")
	w.Press("Right")
	w.Sees("cannot both be the lemma")
	w.Press("Esc")
	w.Sees("Cats slept.")
	w.Click("Columns…")
	w.Press("Left Tab Tab Left Enter Ctrl+Enter")
	opened(t, w, ": cat sleep.")
}

func TestAllThreeFilesOfAnAlignment(t *testing.T) {
	w := drop(t, "a.xml", `<doc language="en"><s id="1">Yes</s></doc>`, "b.xml", `<doc language="fr"><s id="1">Oui</s></doc>`,
		"links.xml", `<linkGrp fromDoc="a.xml" toDoc="b.xml"><link xtargets="1;1"/></linkGrp>`)
	w.Click("Swap the sides")
	w.Click("Import")
	opened(t, w, "fr: Oui", "en: Yes")
}

func TestAnAnnotatedTextGetsATranslation(t *testing.T) {
	w := drop(t, "mine.xml", `<text lang="en"><word w="Go." cl="7" e="True"/></text>`, "b.txt", french)
	w.Press("Enter")
	opened(t, w, "en: Go.", "fr: La vieille horloge s'arrêta.")
	if s := w.Pair().Text(model.Source).Sentence(0); !s.Confirmed() || w.Name(model.Source) != "mine" {
		t.Errorf("%+v is offered as %q", s, w.Name(model.Source))
	}
}

func TestBadFilesOpenNothing(t *testing.T) {
	for cause, content := range map[string]string{"PDF": "%PDF-1.4", "binary": "\x00\x01\x02\x00\x00", "only white space": " \n"} {
		w := drop(t, "bad.txt", content)
		w.Sees(cause)
		if w.Click("Import"); w.Pair() != nil {
			t.Errorf("%s was opened", cause)
		}
		if w.Press("Esc"); w.Asking() != "" {
			t.Errorf("Esc left %q", w.Asking())
		}
	}
}

func TestEnterAsksAgainForAFileThatWasWrong(t *testing.T) {
	paths := files(t, "scan.pdf", "%PDF-1.4", "story.txt", english)
	w := uitest.Start(t, importer.Feature)
	w.Press("Ctrl+N")
	w.Type(paths[0])
	w.Press("Enter")
	w.Sees("Choose another file")
	w.Press("Enter")
	w.Type(paths[1])
	w.Press("Enter Ctrl+Enter")
	opened(t, w, "en: The old clock stopped.")
}
