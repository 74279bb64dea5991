package workspace

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/model"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func in(folder string, names ...string) (paths []string) {
	for _, name := range names {
		paths = append(paths, filepath.Join(folder, name))
	}
	return paths
}

// saved returns the files of a new small pair with one bead.
func saved(t *testing.T) (folder string, paths []string) {
	p := modeltest.Small()
	_, err := p.Do("", model.Stamp{}, func(e *model.Edit) error {
		return e.MakeBead(model.SentenceLevel, [2][]model.Unit{{{}}, {{}}})
	})
	must(t, err)
	folder = t.TempDir()
	paths = in(folder, "a.xml", "b.xml")
	must(t, Create(p, paths, false))
	return folder, paths
}

func open(t testing.TB, paths ...string) *Workspace {
	t.Helper()
	w, err := Open(paths, Options{})
	must(t, err)
	t.Cleanup(w.Close)
	return w
}

// retitle sets the first word of both texts, as one step.
func retitle(t testing.TB, w *Workspace, form string) {
	t.Helper()
	_, err := w.Pair().Do("", model.Stamp{By: "first", At: 1}, func(e *model.Edit) error {
		for _, side := range w.Pair().Sides() {
			if err := e.ReplaceWords(side, 0, 0, 1, []model.Word{{Form: form}}); err != nil {
				return err
			}
		}
		return nil
	})
	must(t, err)
	w.Edited()
}

// titles returns the first word of each text.
func titles(p *model.Pair) string {
	var forms []string
	for _, side := range p.Sides() {
		forms = append(forms, p.Text(side).Sentence(0).Words[0].Form)
	}
	return strings.Join(forms, " ")
}

func titlesOnDisk(t testing.TB, paths ...string) string {
	t.Helper()
	p, err := Load(paths...)
	must(t, err)
	return titles(p)
}

func contentOf(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}

// rewrite changes a file as another program would.
func rewrite(t *testing.T, path, old, fresh string) {
	t.Helper()
	must(t, os.WriteFile(path, []byte(strings.Replace(contentOf(t, path), old, fresh, 1)), 0o600))
}

func listing(t *testing.T, folder string) string {
	t.Helper()
	entries, err := os.ReadDir(folder)
	must(t, err)
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return strings.Join(names, " ")
}
