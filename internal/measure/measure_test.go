package measure

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/model"
)

// beaded returns a pair with confirmed sentence beads, each written as "01-0" with a digit for a sentence.
func beaded(t *testing.T, source, target, beads string) *model.Pair {
	p := modeltest.Pair(source, target)
	for bead := range strings.FieldsSeq(beads) {
		var units [2][]model.Unit
		for side, digits := range strings.Split(bead, "-") {
			for _, d := range digits {
				units[side] = append(units[side], model.Unit{Sentence: int(d - '0')})
			}
		}
		edit(t, p, func(e *model.Edit) error { return e.MakeBead(model.SentenceLevel, units) })
	}
	return p
}

func edit(t *testing.T, p *model.Pair, do func(*model.Edit) error) {
	t.Helper()
	if _, err := p.Do("test", model.Stamp{}, do); err != nil {
		t.Fatal(err)
	}
}

const letters, digits = "a|b|c|d|e", "1|2|3|4|5"

func sentences(t *testing.T, gold, test *model.Pair) BeadLevel {
	t.Helper()
	report, err := Evaluate(gold, test, model.SentenceLevel, model.ClauseLevel, model.WordLevel)
	if err != nil || len(report.Levels) != 1 || report.Words != nil {
		t.Fatalf("got %+v, %v", report, err)
	}
	return report.Levels[0]
}

func TestWorkedExample(t *testing.T) {
	gold := beaded(t, letters, digits, "0-0 12-1 3- 4-234")
	// Gold connects a1 b2 c2 d∅ e3 e4 e5; the test a1 b2 c∅ d∅ e3 e4 ∅5.
	for _, test := range []*model.Pair{beaded(t, letters, digits, "0-0 1-1 2- 3- 4-23 -4"), beaded(t, digits, letters, "0-0 1-1 -2 -3 23-4 4-")} {
		got := sentences(t, gold, test)
		if want := (Score{7, 7, 5, 5.0 / 7, 5.0 / 7, 5.0 / 7}); got.Connections != want {
			t.Errorf("connections %+v", got.Connections)
		}
		if want := (Score{4, 6, 2, 2.0 / 6, 0.5, 0.4}); got.Beads != want {
			t.Errorf("beads %+v", got.Beads)
		}
		want := []Shape{{0, 1, 0, 1, 0}, {1, 0, 1, 2, 1}, {1, 1, 1, 2, 1}, {1, 2, 0, 1, 0}, {1, 3, 1, 0, 0}, {2, 1, 1, 0, 0}}
		if !slices.Equal(got.Shapes, want) {
			t.Errorf("shapes %v", got.Shapes)
		}
	}
}

func TestOnlyConfirmedGoldIsJudged(t *testing.T) {
	got := sentences(t, beaded(t, letters, digits, "0-0 1-1"), beaded(t, letters, digits, "0-0 12-12 3-3 4-4"))
	// Of the 2:2 bead, c3 lies wholly outside the gold.
	if got.Connections.Proposed != 4 || got.Connections.Right != 2 || got.Beads.Proposed != 2 || got.Beads.Right != 1 {
		t.Errorf("%+v", got)
	}
	if _, err := Evaluate(beaded(t, letters, digits, ""), beaded(t, letters, digits, "0-0"), model.SentenceLevel); !errors.Is(err, ErrNoGold) {
		t.Error(err)
	}
}

func TestDifferentSplittingAndDifferentWords(t *testing.T) {
	gold := beaded(t, "a|b|c", "1|2", "01-0 2-1")
	if got := sentences(t, gold, beaded(t, "a b|c", "1|2", "0-0 1-1")); got.Beads.F1 != 1 || got.Connections.Right != 1 || got.Resplit != 1 {
		t.Errorf("%+v", got)
	}
	for source, want := range map[string]string{
		"a|x|c": `sentence 2 the gold text has "b" where the other has "x"`, "a|b": `has "c" where the other has the end`,
	} {
		if _, err := Evaluate(gold, beaded(t, source, "1|2", ""), model.SentenceLevel); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", source, err)
		}
	}
}

func TestAlignmentErrorRate(t *testing.T) {
	linked := func(links ...[3]int) *model.Pair { // sentence, source word, target word
		p := beaded(t, "a b c|d", "1 2 3|4", "0-0 1-1")
		for _, l := range links {
			edit(t, p, func(e *model.Edit) error {
				return e.MakeBead(model.WordLevel, [2][]model.Unit{{{Sentence: l[0], Index: l[1]}}, {{Sentence: l[0], Index: l[2]}}})
			})
		}
		return p
	}
	gold := linked([3]int{0, 0, 0}, [3]int{0, 1, 1}, [3]int{0, 2, 2})
	last := slices.Collect(gold.Beads(model.WordLevel))[2]
	edit(t, gold, func(e *model.Edit) error { return e.SetFuzzy(last.ID, true) })
	// One sure link, the fuzzy one, a wrong one, and one where gold has not ruled.
	report, err := Evaluate(gold, linked([3]int{0, 0, 0}, [3]int{0, 2, 2}, [3]int{0, 1, 0}, [3]int{1, 0, 0}), model.WordLevel)
	if err != nil {
		t.Fatal(err)
	}
	if w := report.Words; w.Sure != 2 || w.Fuzzy != 1 || w.Proposed != 3 || w.Precision != 2.0/3 || w.Recall != 0.5 || math.Abs(w.AER-0.4) > 1e-9 {
		t.Errorf("%+v", w)
	}
}
