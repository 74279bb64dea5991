package study_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"anaphora/internal/modeltest"
	"anaphora/internal/sketch"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/shell"
	"anaphora/ui/internal/study"
	"anaphora/ui/internal/uitest"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func sample(t *testing.T) *model.Pair {
	t.Helper()
	pair, _, err := shell.Sample()
	check(t, err)
	return pair
}

func save(t testing.TB, pair *model.Pair, stem string) []string {
	t.Helper()
	paths := []string{stem + ".en.xml", stem + ".bg.xml"}
	check(t, workspace.Create(pair, paths, false))
	return paths
}

func contents(t *testing.T, paths ...string) (all string) {
	t.Helper()
	for _, path := range paths {
		data, err := os.ReadFile(path)
		check(t, err)
		all += string(data)
	}
	return all
}

// choose answers a file dialog, in place of the name that it offers.
func choose(w *uitest.Window, path string) {
	w.Press("Ctrl+A")
	w.Type(path)
	w.Press("Enter")
}

func atWord(t *testing.T, w *uitest.Window, name, form string) {
	t.Helper()
	at := w.Place()
	if got := w.Pair().Text(at.Side).Sentence(at.Sentence).Words[at.Word].Form; got != form || w.Name(at.Side) != name {
		t.Fatalf("the cursor is at %q in %s, want %q in %s", got, w.Name(at.Side), form, name)
	}
}

// folder makes a corpus of the sample, a short pair and a broken file.
func folder(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	save(t, sample(t), filepath.Join(dir, "clock"))
	save(t, sketch.Pair("s1: [a=c1 We left] [b=c2 because>a:N_S it rained.]", "s1: [a=c1 Тръгнахме,] [b=c2 понеже>a:N_S валеше.]"), filepath.Join(dir, "rain"))
	check(t, os.WriteFile(filepath.Join(dir, "cut.xml"), []byte(`<text><word w="a"/>`), 0o600))
	return dir
}

func TestTheListShowsProgressAndLeadsFromPairToPair(t *testing.T) {
	w := uitest.Start(t, study.Feature)
	w.Open([]string{folder(t)}, nil)
	w.Settle()
	w.Sees("rain bg – en 8 100% 100% 100% – –")
	w.Sees("may be cut short")
	w.Press("S")
	w.Sees("rain en – bg")
	w.Press("End Enter")
	atWord(t, w, "rain.en", "We")
	w.Press("Alt+Right")
	if !strings.Contains(w.Said(), "last pair") {
		t.Errorf("said %q", w.Said())
	}
	w.Press("Ctrl+L Home Enter")
	atWord(t, w, "clock.en", "The")
	if others := w.Hooks().Corpus()(t.Context()); len(others) != 1 || others[0].Text(model.Source).Len() != 1 {
		t.Errorf("suggestions learn from %d other pairs, want rain alone", len(others))
	}
}

func TestTheCorpusComesBackWithOneOfItsPairs(t *testing.T) {
	dir := folder(t)
	w := uitest.Start(t, study.Feature)
	w.Open([]string{dir}, nil)
	w.Settle()

	w = uitest.StartIn(t, fyne.CurrentApp(), nil, study.Feature)
	w.Open(save(t, sample(t), filepath.Join(t.TempDir(), "elsewhere")), nil)
	if w.Settle(); w.Hooks().Corpus() != nil || strings.Contains(w.Screen(), "Corpus") {
		t.Fatal("a pair of another folder brought the corpus back")
	}
	w.Open([]string{filepath.Join(dir, "clock.en.xml")}, nil)
	if w.Settle(); w.Hooks().Corpus() == nil {
		t.Fatal("suggestions do not learn from the corpus")
	}
	w.Press("Right")
	atWord(t, w, "clock.en", "old")
	w.Click("Corpus")
	w.Sees("rain en – bg")
}

func TestAddingTextsPairsThemByName(t *testing.T) {
	raw, dir := t.TempDir(), t.TempDir()
	for name, text := range map[string]string{"boat.en.txt": "The boat left.", "boat.bg.txt": "Лодката тръгна.", "bad.en.txt": "", "bad.bg.txt": "Текст."} {
		check(t, os.WriteFile(filepath.Join(raw, name), []byte(text), 0o600))
	}
	w := uitest.Start(t, study.Feature)
	w.Press("Ctrl+L")
	choose(w, dir)
	w.Sees("no annotated texts yet")
	w.Press("A")
	choose(w, raw)
	w.Sees("boat.bg.txt and boat.en.txt")
	w.Press("Enter")
	w.Sees("Added 1 of 2")
	w.Sees("bad.en.txt")
	w.Press("Enter")
	w.Sees("boat bg – en 5")
}

func TestSearchShowsBothSidesOpensAndExports(t *testing.T) {
	dir := folder(t)
	w := uitest.Start(t, study.Feature)
	w.Open([]string{filepath.Join(dir, "clock.en.xml")}, nil)
	w.Settle()
	w.Press("Ctrl+F")
	w.Sees("marker:because")
	w.Type("tower")
	w.Press("Down")
	atWord(t, w, "clock.en", "tower.")
	second := w.Place()
	w.Press("Enter Shift+F3")
	if w.Place().Sentence >= second.Sentence {
		t.Errorf("Shift+F3 went from sentence %d to %d", second.Sentence, w.Place().Sentence)
	}
	if w.Press("F3"); w.Place() != second {
		t.Errorf("F3 went to %v, want %v", w.Place(), second)
	}

	w.Press("Ctrl+F")
	w.Type("shape:x")
	w.Sees("is no bead shape")
	w.Press("Ctrl+A")
	w.Type("marker:because")
	w.Press("Ctrl+K")
	w.Sees("in 2 pairs. Could not be read: cut")
	w.Sees("понеже валеше. because it rained.")
	w.Press("Ctrl+E")
	choose(w, filepath.Join(dir, "hits.tsv"))
	if table := contents(t, filepath.Join(dir, "hits.tsv")); !strings.Contains(table, "rain\ten\t1\tclause\tbecause\tbecause it rained.\tпонеже валеше.\tпонеже") {
		t.Errorf("exported\n%s", table)
	}
	w.Click("понеже")
	atWord(t, w, "rain.en", "because")
}

func TestNextHitSaysWhatIsWrongWithTheQuery(t *testing.T) {
	w := uitest.Start(t, study.Feature).With(sketch.Pair("[a It rained.]", ""))
	w.Press("Ctrl+F")
	w.Type("shape:x")
	if w.Press("F3"); !strings.Contains(w.Said(), "is no bead shape") {
		t.Errorf("said %q", w.Said())
	}
}

func TestScrollingAndClickingAnEmptyListOpensNothing(t *testing.T) {
	w := uitest.Start(t, study.Feature).With(sample(t))
	w.Press("Ctrl+F")
	w.Type("zeppelin")
	before, views := w.Place(), w.Surfaces()
	list := views[slices.IndexFunc(views, func(s *paint.Surface) bool { return strings.HasPrefix(s.Texts()[0].Text, "No hits in") })]
	list.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, 500)})
	if w.ClickAt(list, fyne.NewPos(20, 20)); w.Place() != before {
		t.Errorf("the click led to %v", w.Place())
	}
}

func TestHitsFollowEdits(t *testing.T) {
	w := uitest.Start(t, study.Feature).With(sketch.Pair("[a It rained.]\n[a It stopped.]", ""))
	w.Press("Ctrl+F")
	w.Type("it")
	w.Sees("2 hits")
	w.Do("", func(e *model.Edit) error { return e.ReplaceWords(model.Source, 1, 0, 1, []model.Word{{Form: "That"}}) })
	w.Settle()
	w.Sees("1 hit")
}

func TestACountOpensItsExamples(t *testing.T) {
	dir := folder(t)
	w := uitest.Start(t, study.Feature)
	w.Open([]string{filepath.Join(dir, "rain.en.xml")}, nil)
	w.Settle()
	w.Press("Ctrl+I")
	w.Sees("en 1 5 5.00 22.00")
	w.Press("Down Enter")
	w.Sees("We left because it rained.")
	w.Press("F6 End")
	w.Click("понеже#1")
	w.Sees("1 hit")
	w.Sees("понеже валеше. because it rained.")
	w.Press("F6 Ctrl+K Home")
	w.Sees("could not be read: cut")
	w.Sees("en – bg, 2 pairs")
	w.Sees("S adds the suggested")
	if w.Press("S"); strings.Contains(w.Screen(), "S adds the suggested") {
		t.Error("suggestions are still left out")
	}
}

func TestRareRenderingsUnfold(t *testing.T) {
	var source, target string
	for i, marker := range strings.Fields("а б в г д е ж з") {
		source += fmt.Sprintf("s%d: [a=a%[1]d One] [b=b%[1]d and>a:N_N two.]\n", i)
		target += fmt.Sprintf("s%d: [a=a%[1]d Едно] [b=b%[1]d %s>a:N_N две.]\n", i, marker)
	}
	w := uitest.Start(t, study.Feature).With(sketch.Pair(source, target))
	w.Press("Ctrl+I End")
	w.Sees("д 1 е 1 more +2")
	w.Click("more")
	w.Sees("д 1 е 1 ж 1 з 1")
}

// BenchmarkSearch is a query typed into the panel, until its hits are drawn.
func BenchmarkSearch(b *testing.B) {
	w := uitest.Start(b, study.Feature).With(modeltest.Book(190_000))
	w.Press("Ctrl+F")
	for i := 0; b.Loop(); i++ {
		w.Press("Ctrl+A")
		w.Type([]string{"e", "t"}[i%2])
	}
}
