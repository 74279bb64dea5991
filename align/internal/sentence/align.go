package sentence

import (
	"context"

	"anaphora/align/internal/fit"
	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/spread"
	"anaphora/align/internal/vocab"
)

// Job is everything that is aligned with one model.
type Job struct {
	Stretches []*Stretch
	Pins      [][2][]*vocab.Unit // two-sided beads known to be right
	Words     *lexicon.Lexicon   // trained by the job
	Progress  func(done, total int)
}

// effort is how hard a job works. A short text needs many passes, to make the
// most of few words. A long one learns enough from a rough path, and goes on
// only while something is amiss.
type effort struct {
	roughStart              bool // the first pass only finds a rough path
	leastPasses, mostPasses int
	firstRounds, rounds     int     // of training the lexicon
	radius                  int     // of the corridor where the path is in doubt
	floor                   float64 // the least probability of a bead that is refined
}

func effortFor(units int) effort {
	switch {
	case units <= shortText:
		return effort{leastPasses: 5, mostPasses: 7, firstRounds: 3, rounds: 2, radius: 25, floor: 1e-5}
	case units <= longText:
		return effort{leastPasses: 3, mostPasses: 6, firstRounds: 3, rounds: 1, radius: 6, floor: 1e-5}
	}
	return effort{roughStart: true, leastPasses: 2, mostPasses: 5, firstRounds: 2, rounds: 1, radius: 2, floor: 1e-3}
}

// Run fills in the path of every stretch.
func (job *Job) Run(ctx context.Context) error {
	m, size := job.start(ctx)
	effort := effortFor(size)
	for pass := 0; pass < effort.mostPasses; pass++ {
		// Passes beyond the least bring the bar ever closer to its end.
		report := func(half int) {
			done := 2*pass + half
			job.Progress(done, max(2*effort.leastPasses, done+1))
		}
		report(0)
		if pass > 0 || len(job.Pins) > 0 {
			rounds := effort.rounds
			if pass <= 1 {
				rounds = effort.firstRounds
			}
			job.learn(ctx, m, rounds, pass <= 1)
		}
		report(1)
		last := pass+1 >= effort.leastPasses
		spread.Over(ctx, len(job.Stretches), 1, func(k, _ int) {
			if s := job.Stretches[k]; pass == 0 && effort.roughStart {
				s.sketch(ctx, m)
			} else {
				s.search(ctx, m, effort, last)
			}
		})
		if err := ctx.Err(); err != nil {
			return err
		}
		if last && (job.settled() || Unrelated(job.Stretches)) {
			break
		}
	}
	return nil
}

// settled reports whether another pass is unlikely to help: few beads are in
// doubt or held back by the band and no long run is lost, or the last pass changed little.
func (job *Job) settled() bool {
	const doubtShare, crampedShare, stillShare = 0.03, 0.002, 0.01
	var beads, changed, doubt, cramped float64
	lost := false
	for _, s := range job.Stretches {
		beads, changed, doubt = beads+float64(len(s.Path)), changed+float64(s.changed), doubt+s.doubt
		cramped, lost = cramped+float64(s.cramped), lost || s.lost()
	}
	return doubt <= doubtShare*beads && cramped <= crampedShare*beads && !lost || changed <= stillShare*beads && (!lost || changed == 0)
}

// gapRate is how often a gap on a given side follows a two-sided bead.
func (job *Job) gapRate() float64 {
	gaps, paired := 0.0, shapeGuessWeight+float64(len(job.Pins))
	for _, s := range job.Stretches {
		for k, step := range s.Path {
			if step.Paired() {
				paired++
			} else if k > 0 && s.Path[k-1].Paired() {
				gaps++
			}
		}
	}
	return gaps / 2 / paired
}

// start returns the model of the first pass and the number of units.
func (job *Job) start(ctx context.Context) (*model, int) {
	var all [2][]*vocab.Unit
	largest := &Stretch{}
	for _, s := range job.Stretches {
		for side, units := range s.Units {
			s.flat[side] = flatten(units)
			if len(s.Units[1-side]) > 0 {
				all[side] = append(all[side], units...)
			}
		}
		if len(s.Units[0])*len(s.Units[1]) > len(largest.Units[0])*len(largest.Units[1]) {
			largest = s
		}
	}
	for _, pin := range job.Pins {
		all[0], all[1] = append(all[0], pin[0]...), append(all[1], pin[1]...)
	}
	m := &model{words: job.Words, lengths: fit.NewLengths(all)}
	m.assume(m.lengths.Ratio())
	largest.chooseRatio(ctx, m)
	return m, len(all[0]) + len(all[1])
}

// learn fits the model to the pins and to the likely beads of the last pass.
func (job *Job) learn(ctx context.Context, m *model, rounds int, afresh bool) {
	var lessons []lesson
	var examples []lexicon.Example
	for _, s := range job.Stretches {
		s.first = nil // made with less knowledge
		s.holders = [2][]lexicon.Held{make([]lexicon.Held, len(s.Units[0])), make([]lexicon.Held, len(s.Units[1]))}
		for _, step := range s.likely {
			if !step.Paired() {
				continue
			}
			l, own := lesson{weight: step.Confidence}, lexicon.Held{From: int32(len(examples)), To: int32(len(examples) + 1)}
			for side, from := range step.From() {
				to := step.To[side]
				l.units[side] = s.Units[side][from:to]
				if to < len(s.Units[side]) {
					l.next[side] = s.Units[side][to]
				}
				for u := from; u < to; u++ {
					s.holders[side][u] = s.holders[side][u].Join(own)
				}
			}
			lessons, examples = append(lessons, l), append(examples, lexicon.Example{Stems: s.stems(step), Weight: step.Confidence})
		}
	}
	for _, pin := range job.Pins {
		lessons = append(lessons, lesson{units: pin, weight: 1})
		examples = append(examples, lexicon.Example{Stems: [2][]vocab.ID{flatten(pin[0]).stems, flatten(pin[1]).stems}, Weight: 1})
	}
	m.fitOutline(lessons)
	m.gapOpens = max(job.gapRate(), gapOpens)
	if afresh {
		m.words.Guess(ctx, examples)
	}
	for range rounds {
		m.words.Train(ctx, examples)
	}
}
