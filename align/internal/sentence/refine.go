package sentence

import (
	"cmp"
	"context"
	"slices"

	"anaphora/align/internal/chain"
	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/spread"
	"anaphora/align/internal/vocab"
)

const beadsAtOnce = 128

func (s *Stretch) stems(step chain.Step) [2][]vocab.ID {
	from := step.From()
	return [2][]vocab.ID{s.flat[0].of(from[0], step.To[0]), s.flat[1].of(from[1], step.To[1])}
}

// contested keeps the beads that share a unit with another.
func (s *Stretch) contested(steps []chain.Step) []chain.Step {
	claims := [2][]int32{make([]int32, len(s.Units[0])), make([]int32, len(s.Units[1]))}
	for _, step := range steps {
		for side, from := range step.From() {
			for u := from; u < step.To[side]; u++ {
				claims[side][u]++
			}
		}
	}
	shared := func(n int32) bool { return n > 1 }
	return slices.DeleteFunc(steps, func(step chain.Step) bool {
		from := step.From()
		return !slices.ContainsFunc(claims[0][from[0]:step.To[0]], shared) && !slices.ContainsFunc(claims[1][from[1]:step.To[1]], shared)
	})
}

// refine scores the words of the beads that are in doubt again, with regard to
// their order. That tells a true 2:2 bead from two 1:1 beads, and shows to
// which neighbour a short sentence belongs, but costs too much for a whole band.
func (s *Stretch) refine(ctx context.Context, words *lexicon.Lexicon, chart *chain.Chart, unordered evidence, floor float64) {
	steps := slices.DeleteFunc(s.contested(chart.Likely(floor)), func(step chain.Step) bool {
		stems := s.stems(step)
		return !step.Paired() || max(len(stems[0]), len(stems[1])) > lexicon.LongestExample
	})
	if most := rivals * (len(s.Units[0]) + len(s.Units[1]) + 2*widest); len(steps) > most {
		slices.SortStableFunc(steps, func(a, b chain.Step) int { return cmp.Compare(b.Confidence, a.Confidence) })
		steps = steps[:most]
	}
	spread.Over(ctx, len(steps), beadsAtOnce, func(from, to int) {
		r := words.Reader()
		defer r.Close()
		for k := from; k < to; k++ {
			step := &steps[k]
			start := step.From()
			held := s.held(0, start[0], step.To[0])
			ordered := float32(lexicalWeight * r.Likelihood(r.Grid(s.stems(*step), held)))
			step.Score += float32(orderShare) * (ordered - unordered.of(step.To, step.Shape))
		}
	})
	chart.Rescore(steps)
}
