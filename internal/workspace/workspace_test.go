package workspace

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/model"
	"anaphora/xmlio"
)

func TestDirtyFollowsEditsUndoAndSaves(t *testing.T) {
	folder, paths := saved(t)
	w := open(t, paths[0])
	steps := []func(){
		func() { retitle(t, w, "One") }, func() { w.Pair().Undo() }, func() { w.Pair().Redo() },
		func() { must(t, w.Save()) }, func() { w.Pair().Undo() },
	}
	for i, step := range steps {
		if step(); w.Dirty() != (i%2 == 0) {
			t.Errorf("after step %d, Dirty is %v", i, w.Dirty())
		}
	}
	w.Close()
	if got := titlesOnDisk(t, paths[1]) + ": " + listing(t, folder); got != "One One: a.xml a.xml.bak b.xml b.xml.bak" {
		t.Error(got)
	}
}

func TestASecondOpenerIsToldWhoHasTheFileAndMayRead(t *testing.T) {
	folder, paths := saved(t)
	first, err := Open(paths[:1], Options{Program: "the first window"})
	must(t, err)
	_, err = Open(paths[1:], Options{})
	if !errors.As(err, new(*LockedError)) || !strings.Contains(err.Error(), "b.xml is open in the first window") {
		t.Fatalf("got %v", err)
	}
	if err := Create(modeltest.Small(), paths, true); !errors.As(err, new(*LockedError)) {
		t.Errorf("replacing open files gives %v", err)
	}
	second, err := Open(paths, Options{ReadOnly: true})
	must(t, err)
	defer second.Close()
	retitle(t, second, "Mine")
	if err := second.Save(); !errors.Is(err, ErrReadOnly) {
		t.Errorf("saving read-only gives %v", err)
	}
	must(t, second.SaveAs(in(folder, "c.xml", "d.xml")...))
	first.Close()
	if got := titles(open(t, paths...).Pair()) + " " + titlesOnDisk(t, in(folder, "d.xml")...); got != "The Фериботът, Mine Mine" || second.ReadOnly() != nil {
		t.Error(got, second.ReadOnly())
	}
}

func TestAReadOnlyFileOpensAndItsWorkCanBeSavedElsewhere(t *testing.T) {
	folder, paths := saved(t)
	must(t, os.Chmod(paths[1], 0o400))
	w := open(t, paths...)
	retitle(t, w, "One")
	if err := w.Save(); w.ReadOnly() == nil || !errors.As(err, new(*WriteError)) || !w.Dirty() || titlesOnDisk(t, paths...) != "The Фериботът," {
		t.Fatalf("got %v", err)
	}
	must(t, w.SaveAs(in(folder, "a.xml", "c.xml")...))
	if got := titlesOnDisk(t, paths[0]); got != "One One" || w.Dirty() {
		t.Error(got)
	}
}

func TestSaveAsReplacesNothingUnasked(t *testing.T) {
	folder, paths := saved(t)
	w := New(modeltest.Pair("New.", "Нов."))
	defer w.Close()
	if err := w.Save(); !errors.Is(err, ErrNoPath) {
		t.Errorf("got %v", err)
	}
	as := in(folder, "c.xml", "b.xml")
	var exists *ExistsError
	if err := w.SaveAs(as...); !errors.As(err, &exists) || !slices.Equal(exists.Paths, paths[1:]) || listing(t, folder) != "a.xml b.xml" {
		t.Fatalf("got %v and %s", err, listing(t, folder))
	}
	for _, bad := range [][]string{as[:1], {as[0], as[0]}, in(folder, "c.xml", "absent/d.xml")} {
		if err := w.SaveAs(bad...); err == nil || listing(t, folder) != "a.xml b.xml" {
			t.Errorf("saving as %v gives %v and %s", bad, err, listing(t, folder))
		}
	}
	must(t, w.SaveSnapshot(w.Snapshot(), SaveOptions{As: as, Overwrite: true}))
	if got := titlesOnDisk(t, paths[1]); got != "Нов. New." {
		t.Error(got)
	}
	left, err := Open(paths[:1], Options{ReadOnly: true})
	if err != nil || len(left.Paths()) != 1 || !strings.Contains(fmt.Sprint(left.Notes()), "paired with another") {
		t.Errorf("the text that lost its partner opens with %v, %v", err, left.Notes())
	}
}

func TestAChangeOnDiskIsNoticedAndTheUserChooses(t *testing.T) {
	_, paths := saved(t)
	w := open(t, paths...)
	rewrite(t, paths[1], "", "") // the same bytes with a new time, as after a checkout
	if got := w.Changed(); got != nil {
		t.Errorf("%v count as changed", got)
	}
	retitle(t, w, "Mine")
	rewrite(t, paths[1], "Фериботът,", "Theirs")
	if err := w.Save(); !errors.As(err, new(*ChangedError)) || !slices.Equal(w.Changed(), paths[1:]) || titlesOnDisk(t, paths...) != "The Theirs" {
		t.Fatalf("got %v and %v", err, w.Changed())
	}
	must(t, w.SaveSnapshot(w.Snapshot(), SaveOptions{Overwrite: true}))
	if !strings.Contains(contentOf(t, paths[1]+".bak"), "Theirs") || titlesOnDisk(t, paths...) != "Mine Mine" {
		t.Error("overwriting did not keep their version as the backup")
	}

	rewrite(t, paths[0], "Mine", `"`)
	if _, err := w.Reload(); err == nil {
		t.Fatal("a broken file was reloaded")
	}
	rewrite(t, paths[0], `"""`, `"Again"`)
	fresh, err := w.Reload()
	must(t, err)
	defer fresh.Close()
	w.Close()
	if _, err := Open(paths, Options{}); titles(fresh.Pair()) != "Again Mine" || !errors.As(err, new(*LockedError)) {
		t.Errorf("reloaded %s, and opening again gives %v", titles(fresh.Pair()), err)
	}
}

func TestSavingAndReadingWhileEditingGoesOn(t *testing.T) {
	_, paths := saved(t)
	w := open(t, paths...)
	retitle(t, w, "0")
	must(t, w.Save())
	var others sync.WaitGroup
	for i := range 20 {
		retitle(t, w, fmt.Sprint(i+1))
		s := w.Snapshot()
		others.Go(func() {
			if err := w.SaveSnapshot(s, SaveOptions{}); err != nil {
				t.Error(err)
			}
			if p, err := Load(paths...); err == nil && len(slices.Compact(strings.Fields(titles(p)))) > 1 {
				t.Errorf("a reader saw %s", titles(p))
			}
		})
	}
	retitle(t, w, "unsaved")
	others.Wait()
	if got := titlesOnDisk(t, paths...); got != "20 20" || !w.Dirty() {
		t.Errorf("the files hold %s, and Dirty is %v", got, w.Dirty())
	}
}

func TestARenamedOrMovedPairStillOpens(t *testing.T) {
	for name, moves := range map[string][2]string{
		"both renamed":    {"x.xml", "y.xml"},
		"partner renamed": {"a.xml", "y.xml"},
		"this renamed":    {"x.xml", "b.xml"},
		"names swapped":   {"b.xml", "a.xml"},
		"moved":           {"a.xml", "b.xml"},
	} {
		t.Run(name, func(t *testing.T) {
			folder, paths := saved(t)
			w := open(t, paths...)
			must(t, errors.Join(w.SetSection("terms", []byte(`[1]`)), w.Save()))
			w.Close()
			there := t.TempDir()
			moved := in(there, moves[0], moves[1])
			must(t, errors.Join(os.Rename(paths[0], moved[0]), os.Rename(paths[1], moved[1]),
				os.Rename(in(folder, "a.anaphora.json")[0], in(there, "a.anaphora.json")[0])))
			must(t, Create(modeltest.Pair("Other.", "Друг."), in(there, "m.xml", "n.xml"), false))
			w = open(t, moved[0])
			if !slices.Equal(w.Paths(), moved) || string(w.Section("terms")) != "[1]" {
				t.Fatalf("opened %v with section %s", w.Paths(), w.Section("terms"))
			}
			must(t, w.Save())
			w.Close()
			if w = open(t, moved[1]); len(w.Paths()) != 2 || w.Notes() != nil || w.Section("terms") == nil {
				t.Errorf("after saving, opened %v with notes %v", w.Paths(), w.Notes())
			}
		})
	}
}

func TestATextWhosePartnerIsMissingOpensAloneAndKeepsItsBeads(t *testing.T) {
	_, paths := saved(t)
	away := in(t.TempDir(), "b.xml")[0]
	must(t, os.Rename(paths[1], away))
	w := open(t, paths[0])
	retitle(t, w, "One")
	must(t, errors.Join(w.Save(), os.Rename(away, paths[1])))
	p, err := Load(paths[0])
	if err != nil || !strings.Contains(fmt.Sprint(w.Notes()), "not found") || !p.SentenceBead(model.Target, 0).Gold() {
		t.Errorf("got %v and notes %v", err, w.Notes())
	}
}

func TestAnotherPartnerIsOfferedACopy(t *testing.T) {
	folder, paths := saved(t)
	third := in(folder, "c.xml", "copy.xml")
	must(t, xmlio.WriteFile(third[0], modeltest.Text("fr", "Le bac revint.")))
	must(t, os.WriteFile(third[1], []byte(contentOf(t, paths[1])), 0o600))
	before := contentOf(t, paths[0])
	for i, suitor := range third {
		var other *OtherPartnerError
		if _, err := Open([]string{suitor, paths[0]}, Options{}); !errors.As(err, &other) || other.Path != paths[0] || other.Partner != "b.xml" {
			t.Fatalf("got %v", err)
		}
		w, err := OpenCopy(suitor, paths[0])
		must(t, err)
		// Only a copy of the real partner has the other halves of the beads.
		if beads := w.Pair().Text(model.Target).Progress().Aligned[model.SentenceLevel]; beads != i || w.Paths() != nil || !w.Dirty() {
			t.Errorf("the copy has %d beads and the files %v", beads, w.Paths())
		}
	}
	if contentOf(t, paths[0]) != before || listing(t, folder) != "a.xml b.xml c.xml copy.xml" {
		t.Errorf("the files changed: %s", listing(t, folder))
	}
}

func TestFilesThatCannotBeOpenedAreNamedAndLeftUnlocked(t *testing.T) {
	folder, paths := saved(t)
	rewrite(t, paths[1], `format="1"`, `format="2"`)
	for cause, given := range map[string][]string{
		`b.xml: the file has format "2"`: paths[:1],
		"absent.xml":                     in(folder, "a.xml", "absent.xml"),
		"it is a folder":                 {paths[0], t.TempDir()},
		"named twice":                    {paths[0], paths[0]},
	} {
		if _, err := Open(given, Options{}); err == nil || !strings.Contains(err.Error(), cause) || listing(t, folder) != "a.xml b.xml" {
			t.Errorf("got %v and %s, want %q", err, listing(t, folder), cause)
		}
	}
}

func TestSectionsKeepEachOtherAndFollowThePair(t *testing.T) {
	folder, paths := saved(t)
	side := in(folder, "a.anaphora.json")[0]
	must(t, os.WriteFile(side, []byte(`{"format": 1, "sections": {"future": {"n": 1e400}}}`), 0o600))
	w := open(t, paths[1], paths[0])
	must(t, w.SetSection("terms", []byte(`["<a>"]`)))
	if err := w.SetSection("bad", []byte(`{`)); err == nil || !w.Dirty() {
		t.Errorf("got %v, and Dirty is %v", err, w.Dirty())
	}
	must(t, errors.Join(w.Save(), w.SaveAs(in(folder, "c.xml", "d.xml")...), w.SetSection("terms", nil), w.Save()))
	w.Close()
	for path, want := range map[string]string{"a.xml": `{"n":1e400} ["<a>"]`, "d.xml": `{"n":1e400} `} {
		w := open(t, in(folder, path)...)
		if got := fmt.Sprintf("%s %s", w.Section("future"), w.Section("terms")); got != want {
			t.Errorf("%s has sections %s, want %s", path, got, want)
		}
	}
}

func TestASideFileThatCannotBeReadIsLeftAlone(t *testing.T) {
	for cause, content := range map[string]string{"format 2": `{"format": 2, "sections": []}`, "line 2": "{\n<<<"} {
		folder, paths := saved(t)
		side := in(folder, "a.anaphora.json")[0]
		must(t, os.WriteFile(side, []byte(content), 0o600))
		w := open(t, paths...)
		err := w.SetSection("terms", []byte(`1`))
		retitle(t, w, "One")
		must(t, w.Save())
		if err == nil || !strings.Contains(fmt.Sprint(w.Notes()), cause) || contentOf(t, side) != content {
			t.Errorf("got %v and notes %v", err, w.Notes())
		}
	}
}
