package sentence

import (
	"context"
	"math"
	"slices"

	"anaphora/align/internal/chain"
	"anaphora/align/internal/spread"
)

// chooseRatio corrects the length ratio of the totals, which is wrong if one
// text lacks a part. It measures between anchors, or else tries other ratios.
func (s *Stretch) chooseRatio(ctx context.Context, m *model) {
	const leastUnits, leastMeasured = 20, 100
	if max(len(s.Units[0]), len(s.Units[1])) < leastUnits {
		return
	}
	g := s.guide(m, chain.Point{}, s.end())
	s.first = g
	var lengths [2]float64
	measured := 0
	for k := 1; k < len(g.anchors); k++ {
		if from, to := g.anchors[k-1], g.anchors[k]; near(from, to, 1) {
			measured += to[0] - from[0]
			for side, units := range s.Units {
				for _, u := range units[from[side]:to[side]] {
					lengths[side] += float64(u.Length + 1)
				}
			}
		}
	}
	if measured >= max(leastMeasured, min(g.end[0], g.end[1])/10) {
		m.assume(lengths[1] / lengths[0])
	} else {
		s.tryRatios(ctx, m, g)
	}
}

// tryRatios finds a rough path on the assumption that nothing is missing, and
// then that a part is, with units or with letters matching one to one.
func (s *Stretch) tryRatios(ctx context.Context, m *model, g *guide) {
	ratios := []float64{m.lengths.Ratio()}
	for _, ratio := range []float64{m.lengths.UnitRatio(), 1} {
		const alike = 0.08
		if !slices.ContainsFunc(ratios, func(r float64) bool { return math.Abs(math.Log(r/ratio)) < alike }) {
			ratios = append(ratios, ratio)
		}
	}
	assume := func(m *model, k int) {
		if m.assume(ratios[k]); k > 0 {
			m.gapGoesOn = longGapGoesOn
		}
	}
	paths, scores := make([][]chain.Step, len(ratios)), make([]float64, len(ratios))
	spread.Over(ctx, len(ratios), 1, func(k, _ int) {
		lengths := *m.lengths
		trial := &model{words: m.words, lengths: &lengths}
		assume(trial, k)
		paths[k], scores[k] = g.lattice(trial, s.runs(trial)).Best(ctx)
	})
	best := 0
	for k, path := range paths {
		// With cheap gaps, a path that pairs little can score well.
		const leastPaired = 0.7
		if scores[k] > scores[best] && pairedShare(path) >= leastPaired {
			best = k
		}
	}
	assume(m, best)
	g.path = paths[best]
}

// pairedShare is the share of units in two-sided beads, on the side where that is greater.
func pairedShare(path []chain.Step) float64 {
	var paired, all [2]float64
	for _, step := range path {
		for side, n := range step.Shape {
			if all[side] += float64(n); step.Paired() {
				paired[side] += float64(n)
			}
		}
	}
	return max(paired[0]/max(all[0], 1), paired[1]/max(all[1], 1))
}
