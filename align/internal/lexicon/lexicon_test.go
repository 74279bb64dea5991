package lexicon

import (
	"math"
	"slices"
	"testing"

	"anaphora/align/internal/vocab"
)

// Source stem n translates as n+10. Stems 4 and 14 meet only in the last example; 9 is a name.
func trained(t *testing.T) (*Reader, []Example) {
	var examples []Example
	counts := [2][]int32{make([]int32, 20), make([]int32, 20)}
	for _, source := range [][]vocab.ID{{0, 1}, {1, 2}, {2, 0, 3}, {3, 1, 0}, {0, 4, 2, 2}} {
		e := Example{Weight: 1, Stems: [2][]vocab.ID{append(source, 9)}}
		for _, s := range source {
			e.Stems[1] = append(e.Stems[1], s+10)
		}
		e.Stems[1] = append(e.Stems[1], 9)
		for side, stems := range e.Stems {
			for _, s := range stems {
				counts[side][s]++
			}
		}
		examples = append(examples, e)
	}
	l := New(counts, slices.Repeat([]bool{true}, 20), nil)
	l.Guess(t.Context(), examples)
	l.Train(t.Context(), examples)
	return l.Reader(), examples
}

func TestHeldExamplesDoNotVouchForThemselves(t *testing.T) {
	r, _ := trained(t)
	lift := func(s vocab.ID, held Held) float32 { return r.Grid([2][]vocab.ID{{s}, {s + 10}}, held).Lift[0][0] }
	if own, held := lift(4, Held{}), lift(4, Held{4, 5}); own < 5 || math.Abs(float64(held)-1) > 0.01 {
		t.Errorf("a pair seen once has lift %v, and %v when that example is held out", own, held)
	}
	if held := lift(0, Held{4, 5}); held < 5 {
		t.Errorf("a pair seen elsewhere has lift %v", held)
	}
}

func TestLiftSumsTheGrid(t *testing.T) {
	r, examples := trained(t)
	stems, held := examples[4].Stems, Held{3, 5}
	for side := range stems {
		others := stems[1-side]
		lifts := make([]float32, len(others))
		r.Lift(side, stems[side], held, others, lifts)
		g := r.Grid(stems, held)
		for at, lift := range g.Lift[side] {
			lifts[[2]int{at % g.Width, at / g.Width}[side]] -= lift
		}
		for k, rest := range lifts {
			if math.Abs(float64(rest)) > 0.01 {
				t.Errorf("given side %d, place %d differs by %v", side, k, rest)
			}
		}
	}
}

func TestLikelihoodPrefersTheSameOrder(t *testing.T) {
	r, _ := trained(t)
	score := func(target ...vocab.ID) float64 {
		return r.Likelihood(r.Grid([2][]vocab.ID{{0, 1, 2, 3}, target}, Held{}))
	}
	if same, reversed, unknown := score(10, 11, 12, 13), score(13, 12, 11, 10), score(25, 26, 27, 28); same <= reversed || reversed <= unknown {
		t.Errorf("same order %v, reversed %v, unknown words %v", same, reversed, unknown)
	}
}
