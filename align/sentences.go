package align

import (
	"context"
	"slices"

	"anaphora/align/internal/chain"
	"anaphora/align/internal/sentence"
)

func lexicalSentences(ctx context.Context, texts []Text, opt Options) (Result, error) {
	e := newEncoder()
	job := sentence.Job{Progress: opt.progress()}
	stretches := make([][]stretch, len(texts))
	for k := range texts {
		if err := ctx.Err(); err != nil {
			return Result{}, err
		}
		units := e.units(&texts[k])
		stretches[k] = texts[k].stretches()
		for _, s := range stretches[k] {
			searched := &sentence.Stretch{Units: pick(units, s)}
			if declined := texts[k].Declined; declined != nil {
				searched.Declined = func(step chain.Step) bool { return declined(s.bead(step).Units) }
			}
			job.Stretches = append(job.Stretches, searched)
		}
		for _, pin := range texts[k].Pins {
			if pin.twoSided() {
				job.Pins = append(job.Pins, pick(units, pin.Units))
			}
		}
	}
	words := e.lexicon(opt.Dictionary)
	job.Words = words
	if err := job.Run(ctx); err != nil {
		return Result{}, err
	}
	found, done := make([]Alignment, len(texts)), job.Stretches
	for k := range texts {
		own := done[:len(stretches[k])]
		done = done[len(own):]
		for n, s := range stretches[k] {
			found[k].Beads = s.beads(own[n].Path, found[k].Beads)
		}
		// A person who has pinned a bead knows better, and has left the hard places.
		if !slices.ContainsFunc(texts[k].Pins, Bead.twoSided) && sentence.Unrelated(own) {
			found[k].distrust()
		}
	}
	return Result{found, func() Dictionary { return learned(e.Vocabulary, words, texts, found) }}, nil
}

// distrust marks an alignment of unrelated texts. Its beads keep their ranking.
func (a *Alignment) distrust() {
	const mostConfidence = 0.1
	a.Unrelated = true
	for k := range a.Beads {
		a.Beads[k].Confidence *= mostConfidence
	}
}

// Dot marks a source and a target sentence that share rare words.
type Dot struct {
	Units  [2]int
	Weight float64 // higher for more and rarer words
}

// Dots returns at most limit points for a dot plot of the text (Church 1993),
// ordered by source and then target. Names, numbers and cognates count as
// shared words, the rarest first.
func Dots(text Text, limit int) []Dot {
	text.Pins = nil
	found := sentence.Dots(pick(newEncoder().units(&text), text.unpinned()), nil, limit)
	dots := make([]Dot, len(found))
	for k, dot := range found {
		dots[k] = Dot{[2]int{int(dot.At[0]), int(dot.At[1])}, float64(dot.Weight)}
	}
	return dots
}
