package study_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"anaphora/internal/sketch"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/study"
	"anaphora/ui/internal/uitest"
)

// A change is one annotator's departure from the sample.
type change func(e *model.Edit) error

func word(e *model.Edit, sentence int, form string) int {
	return slices.IndexFunc(e.Pair().Text(model.Source).Sentence(sentence).Words, func(w model.Word) bool { return w.Form == form })
}

func relate(sentence int, form, relation string) change {
	return func(e *model.Edit) error {
		first := e.Pair().Text(model.Source).Sentence(sentence).Clauses[0].ID
		return e.Mark(model.Source, sentence, []int{word(e, sentence, form)}, first, relation)
	}
}

func typo(e *model.Edit) error {
	at := word(e, 3, "bell")
	return e.ReplaceWords(model.Source, 3, at, at+1, []model.Word{{Form: "bel"}})
}

func splitClause(e *model.Edit) error {
	return e.BreakGroup(model.ClauseLevel, model.Source, 5, word(e, 5, "about"))
}

func mergeBeads(e *model.Edit) error {
	var units [2][]model.Unit
	for _, b := range e.Pair().BeadsIn(model.ClauseLevel, e.Pair().SentenceBead(model.Source, 12).Units) {
		units = [2][]model.Unit{append(units[0], b.Units[0]...), append(units[1], b.Units[1]...)}
	}
	return e.MakeBead(model.ClauseLevel, units)
}

func version(t *testing.T, by string, changes ...change) *model.Pair {
	t.Helper()
	pair := sample(t)
	for _, c := range changes {
		_, err := pair.Do("", model.Stamp{By: by, At: 1}, c)
		check(t, err)
	}
	return pair
}

func TestAdjudicatingTwoCopiesOfTheSample(t *testing.T) {
	dir := t.TempDir()
	first := save(t, version(t, "First", typo, splitClause, relate(8, "but", "contrast")), filepath.Join(dir, "first"))
	second := save(t, version(t, "Second", relate(6, "because", "cause"), mergeBeads), filepath.Join(dir, "second"))
	originals := contents(t, slices.Concat(first, second)...)

	w := uitest.Start(t, study.Feature)
	w.Settings().SetString("annotator.name", "Judge")
	w.Open(first, nil)
	w.Settle()
	w.Press("Ctrl+J")
	choose(w, second[1])
	w.Sees("First and Second")
	w.Sees("Differences to adjudicate: 5.")
	w.Sees("Words that differ between the versions in en: 1")
	w.Press("Enter")
	choose(w, filepath.Join(dir, "gold"))

	w.Sees("Difference 1 of 5, 5 open: text in en sentence 4")
	w.Sees("The school bel rang")
	w.Sees("The school bell rang")
	w.Press("2")
	w.Sees("Difference 2 of 5, 4 open: clauses")
	w.Press("2 Ctrl+Z")
	w.Sees("Difference 2 of 5, 4 open")
	w.Press("1 Ctrl+S Ctrl+Shift+W")

	// Another day, from the Bulgarian file.
	w.Open([]string{filepath.Join(dir, "gold.bg.xml")}, nil)
	w.Settle()
	w.Sees("Difference 3 of 5, 3 open: markers in en sentence 7")
	w.Click("Second")
	w.Sees("Difference 4 of 5, 2 open: markers")
	w.Press("E")
	atWord(t, w, "gold.en", "but")
	w.Press("M 2")
	w.Sees("Your own version")
	w.Press("Ctrl+J")
	w.Sees("Difference 5 of 5, 1 open: clause beads")
	w.Press("2")
	w.Sees("all settled")
	w.Press("Ctrl+S")

	gold, err := workspace.Load(filepath.Join(dir, "gold.en.xml"))
	check(t, err)
	want := version(t, "", splitClause, relate(6, "because", "cause"), relate(8, "but", model.SubordinateAfter), mergeBeads)
	got, wanted := strings.Split(sketch.Write(gold), "\n"), strings.Split(sketch.Write(want), "\n")
	for i := range max(len(got), len(wanted)) {
		if got[i] != wanted[i] {
			t.Errorf("merged\n%s\nwant\n%s", got[i], wanted[i])
		}
	}
	if stamp := gold.Text(model.Source).Sentence(3).Words[2].Annotated; stamp == nil || stamp.By != "Judge" || len(gold.Check()) > 0 {
		t.Errorf("the corrected word is stamped %v; problems: %v", stamp, gold.Check())
	}
	if contents(t, slices.Concat(first, second)...) != originals {
		t.Error("an original has changed")
	}
}

func TestScoringTheOpenPairAgainstAGoldOne(t *testing.T) {
	dir := t.TempDir()
	pair := func(second string) *model.Pair {
		return sketch.Pair("s1: [a=c1 We left] [b="+second+" and slept.]", "s1: [a=c1 Тръгнахме] [b="+second+" и заспахме.]")
	}
	gold := save(t, pair("c2"), filepath.Join(dir, "gold"))
	w := uitest.Start(t, study.Feature).With(pair("c1"))
	w.Menu("Score against a gold pair…")
	choose(w, gold[1])
	w.Sees("connections 2 4 2 0.500 1.000 0.667 exact beads 2 1 0") // one 2:2 bead for two 1:1

	uneven := sketch.Pair("s1: [a=c1 We left] [b=c1 and slept.]", "s1: [a=c1 Тръгнахме и заспахме.]")
	w.Menu("Score against a gold pair…")
	choose(w, save(t, uneven, filepath.Join(dir, "uneven"))[1])
	w.Sees("2:1 1 0 0")

	alone, err := model.NewPair(pair("c2").Text(model.Source).Unpaired(), nil)
	check(t, err)
	check(t, workspace.Create(alone, []string{filepath.Join(dir, "alone.xml")}, false))
	for path, cause := range map[string]string{save(t, sample(t), filepath.Join(dir, "clock"))[0]: "words differ", filepath.Join(dir, "alone.xml"): "two texts"} {
		w.Menu("Score against a gold pair…")
		if choose(w, path); !strings.Contains(w.Asking(), path) || !strings.Contains(w.Asking(), cause) {
			t.Errorf("the window says %q, want the file and %q", w.Asking(), cause)
		}
		w.Press("Esc")
	}
}

func TestWhatOnlyOneAnnotatedTakesOneKey(t *testing.T) {
	dir := t.TempDir()
	const done, plain = "[a We left] [b and>a:N_N slept.]\n[a It rained.]", "We left and slept.\nIt rained."
	first := save(t, sketch.Pair(plain, "Текст."), filepath.Join(dir, "first"))
	second := save(t, sketch.Pair(done, "Текст."), filepath.Join(dir, "second"))
	w := uitest.Start(t, study.Feature)
	w.Open(first, nil)
	w.Settle()
	w.Press("Ctrl+J")
	choose(w, second[0])
	w.Press("Enter")
	choose(w, filepath.Join(dir, "second"))
	if !strings.Contains(w.Asking(), "needs new files") {
		t.Fatalf("merging over an original asks %q", w.Asking())
	}
	w.Press("Enter Enter Enter")
	w.Sees("Not annotated yet.")
	w.Press("U")
	w.Sees("all settled")
	if got, want := sketch.Write(w.Pair()), sketch.Write(sketch.Pair(done, "Текст.")); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestAWrongVersionIsCorrectedInTheDialog(t *testing.T) {
	dir := t.TempDir()
	first := save(t, version(t, "First"), filepath.Join(dir, "first"))
	second := save(t, version(t, "Second", typo), filepath.Join(dir, "second"))
	w := uitest.Start(t, study.Feature)
	w.Open(first, nil)
	w.Settle()
	w.Press("Ctrl+J Enter")
	w.Sees("Second version: one of its texts")
	choose(w, first[1])
	w.Press("Enter")
	w.Sees("Both files belong to one version")
	choose(w, filepath.Join(dir, "missing.xml"))
	w.Sees("Not compared")
	choose(w, second[0])
	if w.Sees("Differences to adjudicate: 1."); w.Asking() != "" {
		t.Errorf("still asks %q", w.Asking())
	}
}
