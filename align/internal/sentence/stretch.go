package sentence

import (
	"context"
	"slices"

	"anaphora/align/internal/chain"
	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/spread"
	"anaphora/align/internal/vocab"
)

// Stretch is a run of units on each side to be aligned with each other.
type Stretch struct {
	Units [2][]*vocab.Unit
	// Declined, if set, rules out two-sided beads.
	Declined func(chain.Step) bool
	Path     []chain.Step // the result

	flat    [2]flat
	first   *guide            // of the whole stretch, if it was needed before the first pass
	support []float32         // the lexical score of each step; nil for a rough path
	likely  []chain.Step      // the beads to learn from: the path's and their rivals
	holders [2][]lexicon.Held // by unit: the lexicon's examples that hold it
	changed int               // the beads that the last pass brought in
	cramped int               // the beads that it found at the edge of its band
	doubt   float64           // the beads that the model expects to be wrong
}

func (s *Stretch) end() chain.Point { return chain.Point{len(s.Units[0]), len(s.Units[1])} }

// held names the examples that must not vouch for some units: those that hold them.
func (s *Stretch) held(side, from, to int) (held lexicon.Held) {
	if s.holders[side] != nil {
		for _, h := range s.holders[side][from:to] {
			held = held.Join(h)
		}
	}
	return held
}

func (s *Stretch) runs(m *model) (runs [2][]run) {
	spread.Sides(func(side int) { runs[side] = m.runs(side, s.Units[side]) })
	return runs
}

// sketch takes a rough path as the stretch's own.
func (s *Stretch) sketch(ctx context.Context, m *model) {
	s.Path = s.rough(ctx, m, s.runs(m), chain.Point{}, s.end())
	for k := range s.Path {
		s.Path[k].Confidence = 1
	}
	s.likely = s.Path
}

// mostRefusals bounds how many declined beads in turn give way to the next best at one place.
const mostRefusals = 8

// search aligns the stretch under a model. A last pass also heeds word order,
// and makes the confidences fit to report.
func (s *Stretch) search(ctx context.Context, m *model, effort effort, last bool) {
	runs := s.runs(m)
	band := s.corridor(ctx, m, runs, effort.radius)
	if ctx.Err() != nil {
		return
	}
	words := evidence{s.explain(ctx, m.words, 0, band), s.explain(ctx, m.words, 1, band.Transpose())}
	lattice := chain.Lattice{Band: band, Shapes: shapes[:], Follow: m.follow(), Score: func(i, lo, hi int, out []float32) {
		m.outline(runs, len(shapes), i, lo, hi, out)
		words.add(i, lo, hi, out)
	}}
	chart := lattice.Chart(ctx)
	if chart == nil {
		return
	}
	if last {
		s.refine(ctx, m.words, chart, words, effort.floor)
	}
	path := chart.Safest(float32(toll))
	for tries := 0; s.Declined != nil && tries < mostRefusals && chart.Forbid(path, s.Declined); tries++ {
		path = chart.Safest(float32(toll))
	}
	s.likely, s.changed, s.doubt = chart.Likely(teachingFloor), newSteps(s.Path, path), 0
	s.Path, s.support, s.cramped = path, make([]float32, len(path)), band.Touches(path, 1)
	for k, step := range path {
		s.doubt += 1 - float64(step.Confidence)
		if step.Paired() {
			s.support[k] = words.of(step.To, step.Shape)
		}
	}
	if last {
		chart.Temper(caution)
		chart.Rate(path)
		for k, step := range path {
			path[k].Confidence *= 1 - float32(hedge)*float32(max(step.Shape[0]+step.Shape[1]-2, 0))
		}
	}
}

// newSteps counts the two-sided beads of a path that an older one lacks.
func newSteps(old, path []chain.Step) (n int) {
	for _, step := range path {
		at, found := slices.BinarySearchFunc(old, step.To, func(s chain.Step, to chain.Point) int { return slices.Compare(s.To[:], to[:]) })
		if step.Paired() && (!found || old[at].Shape != step.Shape) {
			n++
		}
	}
	return n
}
