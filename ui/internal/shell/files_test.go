package shell_test

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"anaphora/internal/modeltest"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/uitest"
)

// savedPair writes a small aligned pair, and returns its two paths.
func savedPair(t *testing.T, stem string) []string {
	folder, pair := t.TempDir(), modeltest.Pair(stem+" b|c d", "A B|C D")
	_, err := pair.Do("align", model.Stamp{}, func(e *model.Edit) error { return e.MakeBead(sentences, [2][]model.Unit{{{}}, {{}}}) })
	paths := []string{filepath.Join(folder, stem+".en.xml"), filepath.Join(folder, stem+".bg.xml")}
	if err == nil {
		err = workspace.Create(pair, paths, false)
	}
	if err != nil {
		t.Fatal(err)
	}
	return paths
}

func opened(t *testing.T, paths ...string) window {
	w := window{uitest.Start(t), t}
	w.Settings().SetBool(editor.AsYouGoSetting, false)
	w.Open(paths, nil)
	w.Settle()
	return w
}

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func put(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestClosingAsksAndTheFirstSaveNamesBothFiles(t *testing.T) {
	w, folder := byHand(t, "a b", "A"), t.TempDir()
	w.Click("Your name or initials")
	w.Type("AB")
	w.Press("Enter Right B Ctrl+Shift+W")
	w.wantAsked("Save your work first?")
	w.Press("Esc")
	w.wantClauses("a|b")
	w.Press("Ctrl+Shift+W Enter Ctrl+A")
	w.Type(filepath.Join(folder, "story.en"))
	w.Press("Enter")
	if w.Pair() != nil {
		t.Fatalf("the pair is still open; dialog %q", w.Asking())
	}
	if got := contents(t, filepath.Join(folder, "story.en.xml")); !strings.Contains(got, `u="AB"`) || !strings.Contains(got, `partner="story.bg.xml"`) {
		t.Errorf("saved:\n%s", got)
	}

	w.Click("story.en  ·  story.bg")
	w.wantWord("b") // where the work stopped
	w.wantClauses("a|b")
}

func TestBadFilesAreNamedAndTheOpenPairStays(t *testing.T) {
	paths := savedPair(t, "a")
	w, broken := opened(t, paths[0]), filepath.Join(t.TempDir(), "broken.xml")
	put(t, broken, "<text>\n<word w=\"a\"/>\n<word w=\"b>\n</text>")
	for path, cause := range map[string]string{broken: "line", broken + ".gone": "no such file"} {
		w.Open([]string{path}, nil)
		w.Settle()
		w.wantAsked(path)
		w.wantAsked(cause)
		w.Press("Enter")
		w.wantBeads(sentences, "a=A")
	}
}

func TestAPairInUseOpensReadOnly(t *testing.T) {
	paths := savedPair(t, "a")
	other, err := workspace.Open(paths, workspace.Options{Program: "another window"})
	if err != nil {
		t.Fatal(err)
	}
	defer other.Close()
	w, before := opened(t, paths[0]), contents(t, paths[0])
	w.wantAsked("another window")
	w.Press("Enter")
	w.Sees("Read-only")
	w.Press("Right B Ctrl+S")
	w.Sees("Save As…")
	if contents(t, paths[0]) != before {
		t.Error("the file was written")
	}
}

func TestAChangeOnDiskIsNeverOverwrittenUnasked(t *testing.T) {
	paths := savedPair(t, "a")
	w := opened(t, paths...)
	theirs := strings.Replace(contents(t, paths[0]), `w="d"`, `w="theirs"`, 1)
	put(t, paths[0], theirs)
	w.Press("Right B Ctrl+S")
	w.wantAsked("Changed on disk")
	if w.Press("Esc"); contents(t, paths[0]) != theirs {
		t.Fatal("their change was overwritten")
	}
	w.Press("Ctrl+S")
	w.Click("Reload, discard mine")
	w.Sees("theirs")

	put(t, paths[0], strings.Replace(theirs, "theirs", "again", 1))
	w.Press("Ctrl+Home Right B Ctrl+S")
	w.Click("Overwrite")
	if got := contents(t, paths[0]); !strings.Contains(got, "theirs") || !strings.Contains(got, "cl=") {
		t.Errorf("saved:\n%s", got)
	}
}

func TestATextWithAnotherPartnerIsPairedAsACopy(t *testing.T) {
	first, second := savedPair(t, "a"), savedPair(t, "z")
	before := contents(t, first[0])
	w := opened(t, first[0], second[1])
	w.Click("Work on a copy")
	w.wantBeads(sentences, "")
	if w.Name(model.Source) != "copy-of-a.en" || contents(t, first[0]) != before {
		t.Errorf("the copy is named %q, or the original changed", w.Name(model.Source))
	}
}

func TestAnEditMadeWhileAnOpeningFailsIsNotDroppedUnasked(t *testing.T) {
	first, second := savedPair(t, "a"), savedPair(t, "z")
	w := opened(t, savedPair(t, "mine")...)
	w.Hurry = true
	w.Open([]string{first[0], second[1]}, nil)
	w.Press("Ctrl+1 Right B")
	w.Hurry = false
	w.Settle()
	w.Click("Work on a copy")
	w.wantAsked("Save your work first?")
	w.Press("Esc")
	w.wantClauses("mine|b")
}

func TestOpeningAPairTwiceInARowDoesNotFindItInUse(t *testing.T) {
	w, paths := window{uitest.Start(t), t}, savedPair(t, "a")
	for range 20 {
		w.Open(paths, nil)
		w.Open(paths, nil)
		if w.Settle(); w.Asking() != "" || w.Pair() == nil {
			t.Fatalf("the window asks %q", w.Asking())
		}
		w.Press("Ctrl+Shift+W")
	}
}

func TestATextAloneCanBeAnnotated(t *testing.T) {
	alone, err := model.NewPair(modeltest.Text("en", "We left because it rained."), nil)
	if err != nil {
		t.Fatal(err)
	}
	w := window{uitest.Start(t), t}
	w.Adopt(alone, nil, true, nil)
	w.Settle()
	w.Press("Enter Ctrl+3")
	w.wantSaid("needs two texts")
	w.wantClauses("We left|because[N_S>1] it rained.")
}

func TestUnsavedWorkIsOfferedBackAtTheNextStart(t *testing.T) {
	uitest.Start(t) // for its app and home folder
	store, afterCrash := t.TempDir(), t.TempDir()
	start := func(folder string) (window, *workspace.Recovery) {
		recovery, err := workspace.OpenRecovery(folder)
		if err != nil {
			t.Fatal(err)
		}
		return window{uitest.StartIn(t, fyne.CurrentApp(), recovery), t}, recovery
	}
	w, recovery := start(store)
	w.Settings().SetBool(editor.AsYouGoSetting, false)
	w.Adopt(modeltest.Pair("a b", "A"), []string{"tale.en.xml", "tale.bg.xml"}, false, nil)
	w.Go(desk.Place{})
	w.Press("Right B")
	recovery.Flush()
	if err := os.CopyFS(afterCrash, os.DirFS(store)); err != nil { // the files, without the living owner's lock
		t.Fatal(err)
	}

	w, _ = start(afterCrash)
	w.Begin(nil, "")
	w.wantAsked("Recover unsaved work?")
	w.Press("Enter")
	w.Go(desk.Place{})
	w.wantClauses("a|b")
	w.Sees("Not saved")
	w.Sees("tale.bg")
}

func TestAPairReopensWithItsPanes(t *testing.T) {
	paths := savedPair(t, "a")
	w := opened(t, paths...)
	w.Press("Ctrl+3 Ctrl+M Ctrl+Shift+W")
	w.Open(paths, nil)
	w.Settle()
	w.Sees("shared word")
	w.Press("Delete") // the keys are with the tab
	w.wantBeads(sentences, "")
}

func TestOpeningTellsOfProblemsAndOfHowToStart(t *testing.T) {
	folder := t.TempDir()
	broken, bare := filepath.Join(folder, "broken.xml"), filepath.Join(folder, "bare.xml")
	put(t, broken, `<text><word w="a" cl="1" cl2="9" m="N_N"/></text>`)
	put(t, bare, `<text lang="en"><word w="Stop."/></text>`)
	w := window{uitest.Start(t), t}
	w.Open([]string{broken}, nil)
	w.Settle()
	w.wantSaid("1. F8 lists them")
	w.Open([]string{bare}, nil)
	w.Settle()
	w.wantSaid("Ctrl+Shift+R")
	w.Press("Ctrl+Shift+R")
	w.wantClauses("Stop.?")
}

func TestAFaultInAJobIsLoggedAndTheWorkStays(t *testing.T) {
	w := byHand(t, "a b", "A")
	w.Press("Right B")
	w.Job("Count", func(context.Context, func(int, int)) (func(), error) { panic("out of fingers") })
	w.Settle()
	_, log, _ := strings.Cut(w.Asking(), "The report is in ")
	if got := contents(t, strings.TrimSuffix(log, ".")); !strings.Contains(got, "out of fingers") {
		t.Errorf("the log has %q", got)
	}
	w.Press("Enter")
	w.wantClauses("a|b")
}

func TestASaveDuringTheFirstOneAsksForNoName(t *testing.T) {
	w := byHand(t, "a b", "A")
	w.Press("Ctrl+S")
	w.Hurry = true
	w.Press("Enter Right B Ctrl+S")
	w.Settle()
	w.wantAsked("")
	if got := contents(t, w.Workspace().Paths()[0]); !strings.Contains(got, "cl=") {
		t.Errorf("the edit made meanwhile is not saved:\n%s", got)
	}
}
