package agree

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"anaphora/internal/workspace"
	"anaphora/model"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestSavedHalfWayMovedAndResumedFromTheOtherSide(t *testing.T) {
	root := t.TempDir()
	folder := filepath.Join(root, "here")
	check(t, os.Mkdir(folder, 0o755))
	files := func(name string) []string {
		return []string{filepath.Join(folder, name+".en.xml"), filepath.Join(folder, name+".bg.xml")}
	}
	first, second := diverging()
	check(t, workspace.Create(first, files("first"), false))
	check(t, workspace.Create(second, files("second"), false))
	o, err := Load([2][]string{files("first"), files("second")[1:]}, Options{})
	check(t, err)
	if err := o.Create(files("second")); !errors.As(err, new(*workspace.ExistsError)) {
		t.Fatalf("writing over an original: %v", err)
	}
	check(t, o.Create(files("gold")))

	resume := func(path string) (*workspace.Workspace, *Adjudication, []string) {
		t.Helper()
		w, err := workspace.Open([]string{path}, workspace.Options{})
		check(t, err)
		t.Cleanup(w.Close)
		a, _, notes, err := Resume(w, w.Pair().Snapshot())
		check(t, err)
		a.Follow(w.Pair())
		return w, a, notes
	}
	w, a, _ := resume(files("gold")[0])
	stands(t, a, Open, Open, Open, Open, Open, Open, Open)
	take(t, a, 0, First)
	take(t, a, 4, Second)
	take(t, a, 5, Second)
	check(t, w.Save())
	w.Close()

	check(t, os.Rename(folder, filepath.Join(root, "there")))
	folder = filepath.Join(root, "there")
	w, a, notes := resume(files("gold")[1])
	stands(t, a, TookFirst, Open, Open, Open, TookSecond, TookSecond, Open)
	if len(notes) > 0 || w.Pair().Text(model.Source).Lang != "bg" {
		t.Errorf("an original has changed, or the side has not: %v", notes)
	}
	w.Close()

	data, err := os.ReadFile(files("first")[0])
	check(t, err)
	check(t, os.WriteFile(files("first")[0], []byte(strings.Replace(string(data), "stoped", "stopped", 1)), 0o644))
	w, _, notes = resume(files("gold")[0])
	if len(notes) != 1 || !strings.Contains(notes[0], "first.en.xml has changed") {
		t.Errorf("notes: %v", notes)
	}
	check(t, os.Remove(files("second")[1]))
	if _, _, _, err := Resume(w, w.Pair()); err == nil || !strings.Contains(err.Error(), "second.bg.xml is missing") {
		t.Errorf("with an original gone: %v", err)
	}
}
