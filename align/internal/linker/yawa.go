package linker

import (
	"context"
	"math"

	"anaphora/align/internal/bitext"
	"anaphora/internal/wordclass"
)

const (
	// leastAssociation is the paper's threshold for the log-likelihood.
	leastAssociation = 9
	cognateWorth     = 100
	leastCognate     = 0.55
	// longestBlock is the longest run of unlinked pieces that is matched by place alone.
	longestBlock = 4
	// mostCrossings is how many links one may cross that no neighbour supports.
	mostCrossings = 3
)

// logLikelihood is the association score of Dunning (1993) for two things seen
// a and b times in total trials, both times together. It is 0 if they avoid each other.
func logLikelihood(both, a, b, total float64) float64 {
	if both*total <= a*b {
		return 0
	}
	term := func(n, row, column float64) float64 {
		if n <= 0 {
			return 0
		}
		return n * math.Log(n*total/(row*column))
	}
	return 2 * (term(both, a, b) + term(a-both, a, total-b) + term(b-both, total-a, b) + term(total-a-b+both, total-a, total-b))
}

// yawa is the aligner of section 3.1. It holds the log-likelihood of each pair
// of stems, and 0 for those under the threshold.
type yawa struct{ association []float32 }

func prepareYawa(_ context.Context, c *bitext.Corpus, _ func()) (aligner, error) {
	return newYawa(c).align, nil
}

// A tally counts the segments in which each thing occurs.
type tally struct{ count, last []int32 }

func newTally(things int) tally { return tally{make([]int32, things), make([]int32, things)} }

func (t tally) see(thing int32, segment int) {
	if t.last[thing] != int32(segment)+1 {
		t.last[thing] = int32(segment) + 1
		t.count[thing]++
	}
}

func newYawa(c *bitext.Corpus) *yawa {
	const level = bitext.LongStem
	together := newTally(c.PairCount[level])
	alone := [2]tally{newTally(len(c.Sides[0].Frequency[level])), newTally(len(c.Sides[1].Frequency[level]))}
	for n := range c.Segments {
		for _, p := range c.Segments[n].Cells {
			together.see(c.Pairs[p].Stems[level], n)
		}
		for side, pieces := range c.Segments[n].Pieces {
			for _, piece := range pieces {
				alone[side].see(c.Sides[side].Types[piece.Type].Stem[level], n)
			}
		}
	}
	y := &yawa{association: make([]float32, c.PairCount[level])}
	for _, pair := range c.Pairs {
		// Any two rare words of one sentence would pass the threshold on one meeting.
		if both := together.count[pair.Stems[level]]; both > 1 {
			a := alone[0].count[c.Sides[0].Types[pair.Types[0]].Stem[level]]
			b := alone[1].count[c.Sides[1].Types[pair.Types[1]].Stem[level]]
			if score := logLikelihood(float64(both), float64(a), float64(b), float64(len(c.Segments))); score >= leastAssociation {
				y.association[pair.Stems[level]] = float32(score)
			}
		}
	}
	return y
}

// strength is the association of two pieces, or their likeness, brought between 0 and 1.
func (y *yawa) strength(g *grid, i, j int) float32 {
	pair := g.pair(i, j)
	score := y.association[pair.Stems[bitext.LongStem]]
	if pair.Cognate >= leastCognate {
		score = max(score, cognateWorth*pair.Cognate)
	}
	return score / (score + leastAssociation)
}

func (y *yawa) align(g *grid) {
	g.compete(func(i, j int) float32 {
		if !g.class(0, i).Open() || !g.class(1, j).Open() {
			return 0
		}
		return y.strength(g, i, j) * (1 + g.obliqueness(i, j)) / 2
	})
	strays := func(l link) bool {
		return g.crossings(l.i, l.j) <= mostCrossings || g.adjacency(l.i, l.j) > 0 || l.score > 0.7
	}
	g.keep(strays)
	y.withinChunks(g)
	for y.betweenLinks(g) {
	}
	y.withinChunks(g)
	g.keep(strays)
	g.projectHeads()
}

// withinChunks links what is left of two chunks that a link already joins.
func (y *yawa) withinChunks(g *grid) {
	g.compete(func(i, j int) float32 {
		kin := kinship(g.class(0, i), g.class(1, j))
		if kin == 0 || g.chunked(i, j) == 0 {
			return 0
		}
		return atLeast(0.3, 0.3*kin+0.4*y.strength(g, i, j)+0.3*g.adjacency(i, j))
	})
}

// betweenLinks matches blocks of unlinked pieces by their lengths, by the links
// they would cross and by the classes of their words.
func (y *yawa) betweenLinks(g *grid) bool {
	blocks := [2][]int{blockLengths(g.degree[0]), blockLengths(g.degree[1])}
	return g.compete(func(i, j int) float32 {
		kin, strength := kinship(g.class(0, i), g.class(1, j)), y.strength(g, i, j)
		short, long := min(blocks[0][i], blocks[1][j]), max(blocks[0][i], blocks[1][j])
		if kin == 0 || strength == 0 && (long > longestBlock || g.class(0, i) == wordclass.Punctuation || g.adjacency(i, j) == 0) {
			return 0
		}
		return atLeast(0.55, 0.1*float32(short)/float32(long)+0.25*g.order(i, j)+0.15*kin+0.25*strength+0.25*g.adjacency(i, j))
	})
}

// blockLengths returns, for each unlinked piece, the length of its run of unlinked pieces.
func blockLengths(degree []int) []int {
	lengths := make([]int, len(degree))
	for from := 0; from < len(degree); from++ {
		to := from
		for to < len(degree) && degree[to] == 0 {
			to++
		}
		for k := from; k < to; k++ {
			lengths[k] = to - from
		}
		from = to
	}
	return lengths
}

func atLeast(threshold, score float32) float32 {
	if score < threshold {
		return 0
	}
	return score
}
