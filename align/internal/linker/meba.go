package linker

import (
	"context"

	"anaphora/align/internal/bitext"
	"anaphora/align/internal/hmm"
	"anaphora/internal/wordclass"
)

// A stage of MEBA (section 3.2) links one kind of piece. Its weights add up to 1.
type stage struct {
	takes func(a, b wordclass.Class) bool
	// What the words say by themselves, and what the links around them say.
	equivalence, cognate, entropy, affinity, obliqueness float32
	locality, adjacency, order, chunked, collocation     float32
	threshold                                            float32
}

func contentWords(a, b wordclass.Class) bool { return a.Open() && b.Open() }
func marks(a, b wordclass.Class) bool {
	return a == wordclass.Punctuation && b == wordclass.Punctuation
}
func words(a, b wordclass.Class) bool {
	return a != wordclass.Punctuation && b != wordclass.Punctuation
}

var stages = []stage{
	// anchors
	{takes: contentWords, equivalence: 0.45, cognate: 0.25, entropy: 0.05, affinity: 0.05, obliqueness: 0.2, threshold: 0.45},
	// words around anchors
	{takes: words, equivalence: 0.35, cognate: 0.1, affinity: 0.1, locality: 0.1, adjacency: 0.2, chunked: 0.1, collocation: 0.05, threshold: 0.38},
	// punctuation
	{takes: marks, equivalence: 0.3, locality: 0.15, adjacency: 0.3, order: 0.25, threshold: 0.4},
	// links that cross few others
	{takes: words, equivalence: 0.4, cognate: 0.1, affinity: 0.15, locality: 0.1, adjacency: 0.15, order: 0.1, threshold: 0.3},
}

// mebaPasses is how often a stage runs, each time with the support of its own last links.
const mebaPasses = 3

func prepareMeba(ctx context.Context, c *bitext.Corpus, tick func()) (aligner, error) {
	model, err := hmm.Train(ctx, c, tick)
	if err != nil {
		return nil, err
	}
	return newKnowledge(c, model).meba, nil
}

func (k *knowledge) meba(g *grid) {
	for n := range stages {
		for pass := 0; pass < mebaPasses && g.compete(func(i, j int) float32 { return k.merit(g, &stages[n], i, j) }); pass++ {
		}
	}
	g.projectHeads()
}

// significant is the least translation probability that counts at all.
const significant = 0.02

func (k *knowledge) merit(g *grid, s *stage, i, j int) float32 {
	if !s.takes(g.class(0, i), g.class(1, j)) {
		return 0
	}
	equivalence, cognate, adjacency := atLeast(significant, k.equivalence(g, i, j)), g.pair(i, j).Cognate, g.adjacency(i, j)
	if equivalence+cognate+adjacency == 0 {
		return 0
	}
	score := s.equivalence*equivalence + s.cognate*cognate + s.entropy*k.entropy(g, i, j) +
		s.affinity*k.affinity(g, i, j) + s.obliqueness*g.obliqueness(i, j) + s.adjacency*adjacency
	// The rest takes a walk over the links, so it is done only where it can matter.
	if rest := s.locality + s.order + s.chunked + s.collocation; rest > 0 && score+rest >= s.threshold {
		score += s.locality*g.locality(i, j) + s.order*g.order(i, j) + s.chunked*g.chunked(i, j) + s.collocation*k.collocation(g, i, j)
	}
	return atLeast(s.threshold, score)
}
