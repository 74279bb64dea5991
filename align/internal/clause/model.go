package clause

import (
	"context"
	"math"
	"slices"
	"sync"

	"anaphora/align/internal/fit"
	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/spread"
	"anaphora/align/internal/vocab"
)

// Model is what was learned from some passages. Once Learn has returned it
// does not change, and goroutines may share it.
type Model struct {
	words   *lexicon.Lexicon
	lengths *fit.Lengths
	priors  [widest + 1][widest + 1]float32
	// heads and endings pair the classes of a bead's two sides. joins pairs the
	// class of a clause with whether it shares a bead with one it is tied to.
	heads, endings fit.Table
	joins          [2]fit.Table
	taught         map[uint64]lexicon.Held // by passage key
	idle           sync.Pool               // of workers
}

const (
	passagesAtOnce = 64
	// sampleSize is how many passages are enough to learn all but the lexicon from.
	sampleSize = 1000
	// manyPassages is how many teach the lexicon enough in half the rounds.
	manyPassages = 5000
)

// Learn trains words on the passages and fits a model to them.
func Learn(ctx context.Context, passages []*Passage, words *lexicon.Lexicon, progress func(done, total int)) (*Model, error) {
	m := &Model{words: words, taught: make(map[uint64]lexicon.Held, len(passages))}
	var units [2][]*vocab.Unit
	var sample []*Passage
	for k, p := range passages {
		if len(p.Sides[0].Clauses) == 0 || len(p.Sides[1].Clauses) == 0 {
			continue
		}
		for side := range units {
			for c := range p.Sides[side].Clauses {
				units[side] = append(units[side], &p.Sides[side].Clauses[c].Unit)
			}
		}
		if k%(len(passages)/sampleSize+1) == 0 || len(p.Pins) > 0 {
			sample = append(sample, p)
		}
	}
	m.lengths = fit.NewLengths(units)
	m.fitShapes(&[widest + 1][widest + 1]float64{})
	rounds := rounds
	if len(passages) > manyPassages {
		rounds /= 2
	}
	total := rounds + passes
	examples := m.examples(passages)
	words.Guess(ctx, examples)
	for round := range rounds {
		progress(round, total)
		words.Train(ctx, examples)
	}
	for pass := range passes - 1 {
		progress(rounds+pass, total)
		m.AlignAll(ctx, sample)
		m.fitOutline(sample)
	}
	progress(total-1, total)
	return m, ctx.Err()
}

// examples lists what the lexicon learns from: each pin, and the rest of each passage.
func (m *Model) examples(passages []*Passage) []lexicon.Example {
	examples := make([]lexicon.Example, 0, len(passages))
	for _, p := range passages {
		p.held.From = int32(len(examples))
		for _, b := range append(slices.Clip(p.Pins), Bead{Sets: p.free()}) {
			if b.Sets[0] != 0 && b.Sets[1] != 0 {
				stems := [2][]vocab.ID{p.Sides[0].stemsOf(b.Sets[0]), p.Sides[1].stemsOf(b.Sets[1])}
				examples = append(examples, lexicon.Example{Stems: stems, Weight: 1})
			}
		}
		p.held.To = int32(len(examples))
		m.taught[p.key()] = p.held
	}
	return examples
}

// AlignAll fills in the beads of passages that the model was learned from.
func (m *Model) AlignAll(ctx context.Context, passages []*Passage) {
	spread.Over(ctx, len(passages), passagesAtOnce, func(from, to int) {
		w, ok := m.idle.Get().(*worker)
		if !ok {
			w = &worker{Model: m, reader: m.words.Reader()}
		}
		defer m.idle.Put(w)
		for _, p := range passages[from:to] {
			if ctx.Err() == nil {
				w.align(p)
			}
		}
	})
}

// Align fills in the beads of any passage, even one with stems that the model has not met.
func (m *Model) Align(p *Passage) {
	p.held = m.taught[p.key()]
	m.AlignAll(context.Background(), []*Passage{p})
}

func (w *worker) align(p *Passage) {
	free := p.free()
	if free[0] == 0 || free[1] == 0 {
		p.Beads = nil
		for side, set := range free {
			for c := range set.All() {
				bead := Bead{Confidence: 1}
				bead.Sets[side] = 1 << c
				p.Beads = append(p.Beads, bead)
			}
		}
		return
	}
	if len(p.Sides[0].Clauses) == 1 && len(p.Sides[1].Clauses) == 1 && (p.Declined == nil || !p.Declined(free)) {
		p.Beads = []Bead{{free, 1}}
		return
	}
	alone := w.propose(p, free)
	if p.Declined != nil {
		w.candidates = slices.DeleteFunc(w.candidates, func(c candidate) bool { return c.sets[1] != 0 && p.Declined(c.sets) })
	}
	w.expand(free, w.candidates)
	p.Beads = w.decide(w.candidates, &alone)
	if w.refine(p) {
		w.expand(free, w.candidates)
		p.Beads = w.decide(w.candidates, &alone)
	}
	for k, b := range p.Beads {
		p.Beads[k].Confidence *= float32(math.Pow(1-hedge, float64(max(b.Sets[0].size()+b.Sets[1].size()-2, 0))))
	}
}

// fitShapes sets the priors from counts of beads by shape.
func (m *Model) fitShapes(counts *[widest + 1][widest + 1]float64) {
	guess := func(a, b int) float64 {
		return math.Pow(shapeDecay, float64(a+b-2)) * (1 - shapeDecay) * (1 - shapeDecay)
	}
	var seen float64
	for a := range counts {
		for _, n := range counts[a] {
			seen += n
		}
	}
	for a := 1; a <= widest; a++ {
		for b := 1; b <= widest; b++ {
			m.priors[a][b] = float32(math.Log((counts[a][b] + shapeGuessWeight*guess(a, b)) / (seen + shapeGuessWeight)))
		}
	}
}

// fitOutline learns all but the lexicon from the passages' pins and beads.
func (m *Model) fitOutline(passages []*Passage) {
	var counts [widest + 1][widest + 1]float64
	var lengths []fit.Sample
	for _, p := range passages {
		for _, b := range slices.Concat(p.Pins, p.Beads) {
			source, target := b.Sets[0], b.Sets[1]
			if source == 0 || target == 0 || max(source.size(), target.size()) > widest {
				continue
			}
			counts[source.size()][target.size()]++
			var length [2]int32
			for side, set := range b.Sets {
				for c := range set.All() {
					clause := &p.Sides[side].Clauses[c]
					length[side] += clause.Length
					if clause.Tied != 0 {
						m.joins[side].Add(int(clause.Marker), min((clause.Tied&set).size(), 1), b.Confidence)
					}
				}
			}
			lengths = append(lengths, fit.Sample{Lengths: length, Weight: b.Confidence})
			sources, targets := p.Sides[0].Clauses, p.Sides[1].Clauses
			m.heads.Add(int(sources[source.first()].Marker), int(targets[target.first()].Marker), b.Confidence)
			m.endings.Add(int(sources[source.last()].Closing), int(targets[target.last()].Closing), b.Confidence)
		}
	}
	m.fitShapes(&counts)
	m.lengths.Refit(lengths)
	m.heads.Fit(markerWeight)
	m.endings.Fit(edgeWeight)
	m.joins[0].Fit(joinWeight)
	m.joins[1].Fit(joinWeight)
}
