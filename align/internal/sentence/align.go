package sentence

import (
	"context"
	"math"

	"anaphora/align/internal/chain"
	"anaphora/align/internal/fit"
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
	support []float32  // the lexical score of each step
	example [2][]int32 // by unit: the lexicon's example that holds it, or else the next one
	known   int32      // the number of examples
}

func (s *Stretch) end() chain.Point { return chain.Point{len(s.Units[0]), len(s.Units[1])} }

// held names the examples that must not vouch for a unit: its own and those around it.
func (s *Stretch) held(side, unit int) lexicon.Held {
	if s.known == 0 {
		return lexicon.Held{}
	}
	own := s.example[side][unit]
	return lexicon.Held{From: max(own-int32(heldAround), 0), To: min(own+int32(heldAround)+1, s.known)}
}

// Support returns the lexical score of the path's two-sided beads, and how many there are.
func (s *Stretch) Support() (score float64, beads int) {
	for k, step := range s.Path {
		if step.Paired() {
			score, beads = score+float64(s.support[k]), beads+1
		}
	}
	return score, beads
}

// Job is everything that is aligned with one model.
type Job struct {
	Stretches []*Stretch
	Pins      [][2][]*vocab.Unit // two-sided beads known to be right
	Words     *lexicon.Lexicon   // trained by the job
	Progress  func(done, total int)
}

// effort is how hard a job of some size can afford to work.
type effort struct {
	passes, rounds int
	radius         int // of the corridor where the path is in doubt
}

func effortFor(units int) effort {
	const radiusBudget, shortText = 40_000, 6000
	e := effort{passes, rounds, min(max(radiusBudget/max(units, 1), 3), 30)}
	if units > shortText {
		e.passes, e.rounds = 3, 2
	}
	return e
}

// Run fills in the path of every stretch.
func (job *Job) Run(ctx context.Context) error {
	m, size := job.start(ctx)
	effort := effortFor(size)
	for pass := range effort.passes {
		job.Progress(2*pass, 2*effort.passes)
		if pass > 0 || len(job.Pins) > 0 {
			job.learn(ctx, m, effort.rounds)
		}
		job.Progress(2*pass+1, 2*effort.passes)
		spread.Over(ctx, len(job.Stretches), 1, func(k, _ int) { job.Stretches[k].search(ctx, m, effort.radius, pass >= effort.passes-2) })
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// start returns the model of the first pass and the number of units to align.
func (job *Job) start(ctx context.Context) (*model, int) {
	var all [2][]*vocab.Unit
	largest, size := &Stretch{}, 0
	for _, s := range job.Stretches {
		for side, units := range s.Units {
			all[side] = append(all[side], units...)
			s.flat[side] = flatten(units)
			size += len(units)
		}
		if len(s.Units[0])*len(s.Units[1]) > len(largest.Units[0])*len(largest.Units[1]) {
			largest = s
		}
	}
	for _, pin := range job.Pins {
		all[0], all[1] = append(all[0], pin[0]...), append(all[1], pin[1]...)
	}
	m := &model{words: job.Words, lengths: fit.NewLengths(all)}
	m.fitShapes([len(shapes)]float64{})
	largest.chooseRatio(ctx, m)
	return m, size
}

// chooseRatio decides whether a text with far fewer units than its partner
// has longer units, or lacks a part.
func (s *Stretch) chooseRatio(ctx context.Context, m *model) {
	const leastUnits, alike = 20, 0.08
	byTotal, byUnit := m.lengths.Ratio(), m.lengths.UnitRatio()
	if max(len(s.Units[0]), len(s.Units[1])) < leastUnits || math.Abs(math.Log(byTotal/byUnit)) < alike {
		return
	}
	ratios := [2]float64{byTotal, byUnit}
	var scores [2]float64
	spread.Sides(func(k int) {
		lengths := *m.lengths
		lengths.SetRatio(ratios[k])
		trial := &model{words: m.words, lengths: &lengths, priors: m.priors}
		runs := [2][]run{trial.runs(0, s.Units[0]), trial.runs(1, s.Units[1])}
		_, scores[k] = s.roughLattice(trial, runs, chain.Point{}, s.end()).Best(ctx)
	})
	if scores[1] > scores[0] {
		m.lengths.SetRatio(byUnit)
	}
}

// mostRefusals bounds how many declined beads in turn give way to the next best at one place.
const mostRefusals = 8

// search aligns the stretch under a model.
func (s *Stretch) search(ctx context.Context, m *model, radius int, last bool) {
	var runs [2][]run
	spread.Sides(func(side int) { runs[side] = m.runs(side, s.Units[side]) })
	band := s.corridor(ctx, m, runs, radius)
	if ctx.Err() != nil {
		return
	}
	words := evidence{s.explain(ctx, m.words, 0, band), s.explain(ctx, m.words, 1, band.Transpose())}
	lattice := chain.Lattice{Band: band, Shapes: shapes[:], Follow: follow(), Score: func(i, lo, hi int, out []float32) {
		m.outline(runs, len(shapes), i, lo, hi, out)
		for j := lo; j <= hi; j++ {
			for k := chain.Paired; k < len(shapes); k++ {
				if shape := shapes[k]; shape[0] <= i && shape[1] <= j {
					out[(j-lo)*len(shapes)+k] += words.of(chain.Point{i, j}, shape)
				}
			}
		}
	}}
	chart := lattice.Chart(ctx)
	if chart == nil {
		return
	}
	if rich > 0 && last {
		s.refine(ctx, m, chart, words)
	}
	s.Path = chart.Safest(float32(toll))
	for tries := 0; s.Declined != nil && tries < mostRefusals && chart.Forbid(s.Path, s.Declined); tries++ {
		s.Path = chart.Safest(float32(toll))
	}
	s.support = make([]float32, len(s.Path))
	for k, step := range s.Path {
		if step.Paired() {
			s.support[k] = words.of(step.To, step.Shape)
		}
	}
}

// learn fits the model to the pins and to the paths of the last pass.
func (job *Job) learn(ctx context.Context, m *model, rounds int) {
	var lessons []lesson
	var examples []lexicon.Example
	for _, s := range job.Stretches {
		s.example = [2][]int32{make([]int32, len(s.Units[0])), make([]int32, len(s.Units[1]))}
		for _, step := range s.Path {
			l, example := lesson{weight: step.Confidence}, lexicon.Example{Weight: float32(max(math.Pow(float64(step.Confidence), trainPower), trainFloor))}
			for side, from := range step.From() {
				to := step.To[side]
				l.units[side], example.Stems[side] = s.Units[side][from:to], s.flat[side].of(from, to)
				if to < len(s.Units[side]) {
					l.next[side] = s.Units[side][to]
				}
				for u := from; u < to; u++ {
					s.example[side][u] = int32(len(examples))
				}
			}
			if step.Paired() {
				lessons, examples = append(lessons, l), append(examples, example)
			}
		}
	}
	found := len(examples)
	for _, pin := range job.Pins {
		lessons = append(lessons, lesson{units: pin, weight: 1})
		examples = append(examples, lexicon.Example{Stems: [2][]vocab.ID{flatten(pin[0]).stems, flatten(pin[1]).stems}, Weight: 1})
	}
	for _, s := range job.Stretches {
		s.known = int32(found)
	}
	m.fitOutline(lessons)
	m.words.Forget(ctx, examples)
	for range rounds {
		m.words.Train(ctx, examples)
	}
}
