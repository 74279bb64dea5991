package linker

import (
	"context"
	"math/rand/v2"
	"slices"

	"anaphora/align/internal/bitext"
	"anaphora/align/internal/hmm"
	"anaphora/align/internal/spread"
)

// The features of the link classifier (section 4.1).
const (
	fBias = iota
	fForward
	fBackward
	fEntropy
	fAffinity
	fCognate
	fObliqueness
	fLocality
	fAdjacency
	fOrder
	fChunked
	fCollocation
	fBelief
	// Which aligners made a link is what tells agreed links from perturbed
	// ones, so the features from here on are learned from confirmed links only.
	fVotes
	fProjected = fVotes + voters // for each side: a function word that follows its head
	fRival     = fProjected + 2
	features   = fRival + 1
)

const (
	voters = 3
	// mostTeachers bounds the segments that the classifier learns from.
	mostTeachers = 600
	// leastChance keeps a link. One lowers the error rate if its chance is over
	// half the F-score, and that is about 0.8.
	leastChance = 0.4
)

// A panel is the base aligners of one corpus.
type panel struct {
	*knowledge
	corpus   *bitext.Corpus
	aligners [voters]aligner
}

func newPanel(ctx context.Context, c *bitext.Corpus, tick func()) (*panel, error) {
	model, err := hmm.Train(ctx, c, tick)
	if err != nil {
		return nil, err
	}
	k := newKnowledge(c, model)
	return &panel{k, c, [voters]aligner{func(g *grid) { believed(g, model) }, newYawa(c).align, k.meba}}, nil
}

// A ballot is the union of the base aligners' links for a segment.
type ballot struct {
	union []link
	votes [voters]*grid
	// agreed holds the links of two aligners or more: the context that all are judged in.
	agreed *grid
}

func (p *panel) vote(s *bitext.Segment) *ballot {
	b := &ballot{agreed: newGrid(p.corpus, s)}
	for n, align := range p.aligners {
		b.votes[n] = newGrid(p.corpus, s)
		align(b.votes[n])
		for _, l := range b.votes[n].links {
			if !slices.ContainsFunc(b.votes[:n], func(g *grid) bool { return g.has(l.i, l.j) }) {
				b.union = append(b.union, l)
			} else if !l.fuzzy && b.agreed.free(l.i, l.j) {
				b.agreed.add(l)
			}
		}
	}
	return b
}

func (p *panel) describe(b *ballot, i, j int) (x vector) {
	g := b.agreed
	x[fBias] = 1
	x[fForward], x[fBackward] = p.Translation(g.Cells[g.cell(i, j)])
	x[fEntropy], x[fAffinity], x[fCognate] = p.entropy(g, i, j), p.affinity(g, i, j), g.pair(i, j).Cognate
	x[fObliqueness], x[fLocality], x[fAdjacency] = g.obliqueness(i, j), g.locality(i, j), g.adjacency(i, j)
	x[fOrder], x[fChunked], x[fCollocation] = g.order(i, j), g.chunked(i, j), p.collocation(g, i, j)
	x[fBelief] = p.Belief(g.Segment, g.cell(i, j))
	for n, vote := range b.votes {
		x[fVotes+n] = indicator(vote.has(i, j))
	}
	x[fProjected] = indicator(g.class(0, i).Function() && g.class(1, j).Open() && g.degree[0][i] == 0)
	x[fProjected+1] = indicator(g.class(1, j).Function() && g.class(0, i).Open() && g.degree[1][j] == 0)
	x[fRival] = indicator(!g.has(i, j) && g.degree[0][i] > 0 && g.degree[1][j] > 0)
	return x
}

func indicator(is bool) float32 {
	if is {
		return 1
	}
	return 0
}

// teach gathers examples from the given segments, or from an even sample of them.
func teach(ctx context.Context, segments []int, examples func(segment int) []example) ([]example, error) {
	found := make([][]example, min(len(segments), mostTeachers))
	err := spread.Blocks(ctx, len(found), segmentsPerBlock, func(_, from, to int) {
		for n := from; n < to; n++ {
			found[n] = examples(segments[n*len(segments)/len(found)])
		}
	})
	return slices.Concat(found...), err
}

// agreedExamples sets each agreed link against a copy with one end moved.
func (p *panel) agreedExamples(segment int) []example {
	const farthest = 3
	b := p.vote(&p.corpus.Segments[segment])
	random := rand.New(rand.NewPCG(uint64(segment), 0))
	var examples []example
	add := func(l link, right bool) {
		x := p.describe(b, l.i, l.j)
		clear(x[fVotes:])
		examples = append(examples, example{x, right})
	}
	for _, l := range b.agreed.links {
		side, move := random.IntN(2), (1+random.IntN(farthest))*(1-2*random.IntN(2))
		if moved := between(side, l.end(side)+move, l.end(1-side)); b.agreed.free(moved.i, moved.j) {
			add(l, true)
			add(moved, false)
		}
	}
	return examples
}

// confirmedExamples marks the links that a panel with no knowledge of the
// person's decisions proposes for a segment against those decisions.
func (p *panel) confirmedExamples(segment int, decided *bitext.Segment) []example {
	b := p.vote(&p.corpus.Segments[segment])
	var examples []example
	for _, l := range b.union {
		if rule := decided.Rule(b.agreed.cell(l.i, l.j)); rule != bitext.Free {
			examples = append(examples, example{p.describe(b, l.i, l.j), rule == bitext.Pinned})
		}
	}
	return examples
}

// confirmedSegments lists the segments of the beads that have confirmed links.
func confirmedSegments(c *bitext.Corpus) (segments []int) {
	for n := range c.Segments {
		if len(c.Beads[c.Segments[n].Bead].Confirmed) > 0 {
			segments = append(segments, n)
		}
	}
	return segments
}

func cowalTicks(c *bitext.Corpus) int {
	if confirmedSegments(c) != nil {
		return 2 * hmm.Rounds
	}
	return hmm.Rounds
}

func prepareCowal(ctx context.Context, c *bitext.Corpus, tick func()) (aligner, error) {
	confirmed, err := confirmedExamples(ctx, c, tick)
	if err != nil {
		return nil, err
	}
	p, err := newPanel(ctx, c, tick)
	if err != nil {
		return nil, err
	}
	all := make([]int, len(c.Segments))
	for n := range all {
		all[n] = n
	}
	agreed, err := teach(ctx, all, p.agreedExamples)
	if err != nil {
		return nil, err
	}
	// Each step starts from the one before, so that a few examples do no harm.
	weights := vector{fBias: -2, fBelief: 4}.fit(agreed).fit(confirmed)
	return func(g *grid) {
		b := p.vote(g.Segment)
		for _, l := range b.union {
			if l.score = weights.chance(p.describe(b, l.i, l.j)); l.score >= leastChance && g.free(l.i, l.j) {
				g.add(l)
			}
		}
	}, nil
}

// confirmedExamples learns the corpus without the person's decisions first. An
// aligner that knows them is always right about them, which teaches nothing.
func confirmedExamples(ctx context.Context, c *bitext.Corpus, tick func()) ([]example, error) {
	segments := confirmedSegments(c)
	if segments == nil {
		return nil, nil
	}
	blind, err := newPanel(ctx, c.Undecided(), tick)
	if err != nil {
		return nil, err
	}
	return teach(ctx, segments, func(n int) []example { return blind.confirmedExamples(n, &c.Segments[n]) })
}
