// Package linker decides word links. It holds the aligners of Tufiş, Ion,
// Ceauşu and Ştefănescu, "Reifying the alignments", and reads links off the
// beliefs of the hidden Markov model.
package linker

import (
	"cmp"
	"context"
	"slices"

	"anaphora/align/internal/bitext"
	"anaphora/align/internal/hmm"
	"anaphora/align/internal/spread"
)

// A Method prepares an aligner for a corpus, calling tick as it goes.
type Method struct {
	prepare func(ctx context.Context, c *bitext.Corpus, tick func()) (aligner, error)
	ticks   func(c *bitext.Corpus) int
}

// An aligner adds links to a grid. It may be called from several goroutines.
type aligner func(g *grid)

// The methods.
var (
	HMM   = Method{prepareHMM, func(*bitext.Corpus) int { return hmm.Rounds }}
	Yawa  = Method{prepareYawa, func(*bitext.Corpus) int { return 0 }}
	Meba  = Method{prepareMeba, HMM.ticks}
	Cowal = Method{prepareCowal, cowalTicks}
)

const segmentsPerBlock = 64

// Links returns the suggested links of each bead, in order. Beads for which
// wanted is false only teach.
func (m Method) Links(ctx context.Context, c *bitext.Corpus, wanted func(bead int) bool, progress func(done, total int)) ([][]bitext.Link, error) {
	done, total := 0, m.ticks(c)+1
	tick := func() {
		done++
		progress(done, total)
	}
	align, err := m.prepare(ctx, c, tick)
	if err != nil {
		return nil, err
	}
	found := make([][]bitext.Link, len(c.Segments))
	err = spread.Blocks(ctx, len(c.Segments), segmentsPerBlock, func(_, from, to int) {
		for n := from; n < to; n++ {
			if wanted(c.Segments[n].Bead) {
				g := newGrid(c, &c.Segments[n])
				align(g)
				found[n] = g.wordLinks()
			}
		}
	})
	if err != nil {
		return nil, err
	}
	links := make([][]bitext.Link, len(c.Beads))
	for n := range c.Segments {
		links[c.Segments[n].Bead] = append(links[c.Segments[n].Bead], found[n]...)
	}
	for n := range links {
		links[n] = distinct(links[n])
	}
	tick()
	return links, nil
}

// distinct sorts links and, where pieces of the same two words were linked, keeps the surest.
func distinct(links []bitext.Link) []bitext.Link {
	slices.SortStableFunc(links, func(a, b bitext.Link) int {
		return cmp.Or(cmp.Compare(a.Source, b.Source), cmp.Compare(a.Target, b.Target), cmp.Compare(b.Score, a.Score))
	})
	return slices.CompactFunc(links, func(a, b bitext.Link) bool { return a.Source == b.Source && a.Target == b.Target })
}

func prepareHMM(ctx context.Context, c *bitext.Corpus, tick func()) (aligner, error) {
	model, err := hmm.Train(ctx, c, tick)
	if err != nil {
		return nil, err
	}
	return func(g *grid) { believed(g, model) }, nil
}

const (
	leastBelief = 0.45
	// A link that one direction all but rejects is part of a one-to-many translation.
	leastAgreement = 0.1
)

// believed adds the links that the model believes in.
func believed(g *grid, model *hmm.Model) {
	for i := range g.rows {
		for j := range g.columns {
			cell := g.cell(i, j)
			if belief := model.Belief(g.Segment, cell); belief >= leastBelief && g.free(i, j) {
				g.add(link{i: i, j: j, score: belief, fuzzy: model.Agreement(g.Segment, cell) < leastAgreement})
			}
		}
	}
}
