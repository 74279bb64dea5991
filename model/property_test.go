package model_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/model"
)

var allLevels = []model.Level{model.SentenceLevel, model.ClauseLevel, model.PhraseLevel, model.WordLevel}

func TestRandomEditsKeepTheRulesAndUndoToTheStart(t *testing.T) {
	made := map[string]int{}
	for seed := range uint64(80) {
		r, p := rand.New(rand.NewPCG(seed, 0)), modeltest.Small()
		states := []string{modeltest.Dump(p)}
		for n := range 120 {
			snapshot, before := p.Snapshot(), states[len(states)-1]
			step, err := modeltest.Edit(p, r)
			after := modeltest.Dump(p)
			fail := func(why string) {
				t.Fatalf("seed %d, edit %d (%s): %s\nbefore:\n%s\nafter:\n%s", seed, n, step.Name, why, before, after)
			}
			if (err != nil || step.ID == 0) && after != before {
				fail(fmt.Sprintf("a refused edit (%v) changed the pair", err))
			}
			if modeltest.Dump(snapshot) != before {
				fail("the edit changed an older snapshot")
			}
			if err := brokenRule(p); err != nil {
				fail(err.Error())
			}
			if step.ID != 0 {
				states = append(states, after)
				made[step.Name]++
			}
		}
		for k := len(states) - 2; k >= 0; k-- {
			if _, ok := p.Undo(); !ok || modeltest.Dump(p) != states[k] {
				t.Fatalf("seed %d: undo did not restore state %d", seed, k)
			}
		}
		for k := 1; k < len(states); k++ {
			if _, ok := p.Redo(); !ok || modeltest.Dump(p) != states[k] {
				t.Fatalf("seed %d: redo did not restore state %d", seed, k)
			}
		}
		if err := brokenRule(p); err != nil {
			t.Fatalf("seed %d, after redo: %v", seed, err)
		}
	}
	if len(made) != 21 {
		t.Errorf("not every kind of edit took effect: %v", made)
	}
}

// brokenRule also compares the pair's running index and counts with fresh ones.
func brokenRule(p *model.Pair) error {
	for _, problem := range p.Check() {
		// Rule 5 lets confirmed beads outlive their sentence bead.
		if !problem.Warning && !strings.Contains(problem.Message, "inside one sentence bead") {
			return fmt.Errorf("sentence %d: %s", problem.Sentence, problem.Message)
		}
	}
	fresh := p.Snapshot()
	for _, level := range allLevels {
		beads := slices.Collect(p.Beads(level))
		if fmt.Sprint(beads) != fmt.Sprint(slices.Collect(fresh.Beads(level))) {
			return fmt.Errorf("the index of %s beads is stale", level)
		}
		for _, b := range beads {
			if b.Broken && !b.Pinned {
				return fmt.Errorf("suggested %s bead %s is broken", level, b.ID)
			}
		}
	}
	for _, side := range p.Sides() {
		var copies []*model.Sentence
		for _, s := range p.Text(side).All() {
			c := *s
			c.Clauses, c.Phrases, c.Compounds = slices.Clone(c.Clauses), slices.Clone(c.Phrases), slices.Clone(c.Compounds)
			c.Markers, c.Links = slices.Clone(c.Markers), slices.Clone(c.Links)
			copies = append(copies, &c)
			for _, g := range slices.Concat(s.Clauses, s.Phrases) {
				if s.TextOf(g.Words, " ") == "" {
					return fmt.Errorf("group %s has no text", g.ID)
				}
			}
		}
		again, err := model.NewDocument(model.Header{}, copies)
		if err != nil {
			return err
		}
		if again.Progress() != p.Text(side).Progress() {
			return fmt.Errorf("the counts are stale")
		}
		for i, s := range again.All() {
			if fmt.Sprint(s.Markers) != fmt.Sprint(p.Text(side).Sentence(i).Markers) {
				return fmt.Errorf("the markers of sentence %d would read back differently", i)
			}
		}
	}
	return nil
}

func TestSuggestionsNeverChangeConfirmedWork(t *testing.T) {
	for seed := range uint64(80) {
		r, p := rand.New(rand.NewPCG(seed, 1)), modeltest.Small()
		for n := range 80 {
			_, _ = modeltest.Edit(p, r) // a refusal is as good a start as any
			before, dump := confirmedWork(p), modeltest.Dump(p)
			if _, err := modeltest.Suggest(p, r); err != nil {
				t.Fatalf("seed %d, step %d: %v", seed, n, err)
			}
			if after := confirmedWork(p); !slices.Equal(before, after) {
				t.Fatalf("seed %d, step %d:\n%q\nbecame\n%q\n%s\n%s", seed, n, before, after, dump, modeltest.Dump(p))
			}
		}
	}
}

func confirmedWork(p *model.Pair) (work []string) {
	for _, side := range p.Sides() {
		for _, s := range p.Text(side).All() {
			if !s.End.Suggested {
				work = append(work, "end "+s.Words[len(s.Words)-1].Form)
			}
			for _, g := range slices.Concat(s.Clauses, s.Phrases, s.Compounds) {
				if !g.Status.Suggested {
					work = append(work, g.ID+" "+s.TextOf(g.Words, "…"))
				}
			}
			for _, m := range s.Markers {
				if !m.Status.Suggested {
					work = append(work, m.Other+m.Relation+s.TextOf(m.Words, "…"))
				}
			}
		}
	}
	for _, level := range allLevels {
		for b := range p.Beads(level) {
			if b.Pinned {
				work = append(work, fmt.Sprint(b.ID, " ", len(b.Units[0]), len(b.Units[1])))
			}
		}
	}
	slices.Sort(work)
	return work
}
