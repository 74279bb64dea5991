package linker

import (
	"anaphora/align/internal/bitext"
	"anaphora/align/internal/hmm"
	"anaphora/internal/wordclass"
)

// The features of a link, each from 0 to 1; see section 3.2 of the paper.

func abs(n int) int { return max(n, -n) }

// obliqueness is 1 for pieces at the same relative place in their sentences.
func (g *grid) obliqueness(i, j int) float32 {
	d := (float32(i)+0.5)/float32(g.rows) - (float32(j)+0.5)/float32(g.columns)
	return 1 - max(d, -d)
}

// locality is 1 where the links nearby are as far away on one side as on the other.
func (g *grid) locality(i, j int) float32 {
	const window = 3
	var sum, count float32
	for _, l := range g.links {
		across, down := abs(l.i-i), abs(l.j-j)
		if across+down > 0 && min(across, down) <= window {
			across, down = max(1, across), max(1, down)
			sum += float32(min(across, down)) / float32(max(across, down))
			count++
		}
	}
	return sum / max(1, count)
}

// adjacency is the share of its two diagonal neighbours that are links. The
// ends of the sentences count as linked, and a swapped neighbour as half.
func (g *grid) adjacency(i, j int) float32 {
	var sum float32
	for _, step := range [2]int{-1, 1} {
		switch {
		case g.has(i+step, j+step), !g.inside(i+step, j) && !g.inside(i, j+step):
			sum += 0.5
		case g.has(i+step, j-step):
			sum += 0.25
		}
	}
	return sum
}

// crossings counts the links that a link would cross.
func (g *grid) crossings(i, j int) int {
	count := 0
	for _, l := range g.links {
		if (l.i-i)*(l.j-j) < 0 {
			count++
		}
	}
	return count
}

// order is 1 for a link that crosses no other, and falls with each crossing.
func (g *grid) order(i, j int) float32 { return 2 / float32(2+g.crossings(i, j)) }

// chunked is 1 where another link joins the chunks of the two pieces.
func (g *grid) chunked(i, j int) float32 {
	for _, l := range g.links {
		if (l.i != i || l.j != j) && g.chunks[0][l.i] == g.chunks[0][i] && g.chunks[1][l.j] == g.chunks[1][j] {
			return 1
		}
	}
	return 0
}

// kinship rates two classes without any learning.
func kinship(a, b wordclass.Class) float32 {
	switch {
	case a == b:
		return 1
	case a == wordclass.Punctuation || b == wordclass.Punctuation || a.Open() != b.Open():
		return 0
	case a == wordclass.Content || b == wordclass.Content || a == wordclass.Frequent || b == wordclass.Frequent:
		return 0.8
	}
	return 0.4
}

// knowledge is what the features need to know of the whole corpus.
type knowledge struct {
	*hmm.Model
	certainty    [2][]float32
	collocations [2]map[[2]int32]bool
}

func newKnowledge(c *bitext.Corpus, model *hmm.Model) *knowledge {
	return &knowledge{Model: model, certainty: model.Certainty(), collocations: [2]map[[2]int32]bool{collocations(c, 0), collocations(c, 1)}}
}

// collocations finds the content words that follow each other more than by chance.
func collocations(c *bitext.Corpus, side int) map[[2]int32]bool {
	const leastCount, leastScore = 3, 10
	counts := map[[2]int32]int{}
	for n := range c.Segments {
		pieces := c.Segments[n].Pieces[side]
		for k := 1; k < len(pieces); k++ {
			if pieces[k-1].Class.Open() && pieces[k].Class.Open() {
				counts[[2]int32{pieces[k-1].Type, pieces[k].Type}]++
			}
		}
	}
	found := map[[2]int32]bool{}
	frequency := c.Sides[side].Frequency[bitext.WholeWord]
	for words, n := range counts {
		if n >= leastCount && logLikelihood(float64(n), float64(frequency[words[0]]), float64(frequency[words[1]]), float64(c.Sides[side].Total)) >= leastScore {
			found[words] = true
		}
	}
	return found
}

// collocation is 1 where one of the pieces forms a collocation with a neighbour
// that is linked to the other piece, or next to it.
func (k *knowledge) collocation(g *grid, i, j int) float32 {
	for side, pieces := range g.Pieces {
		at, partner := link{i: i, j: j}.end(side), link{i: i, j: j}.end(1-side)
		for _, neighbour := range [2]int{at - 1, at + 1} {
			if neighbour < 0 || neighbour >= len(pieces) || g.degree[side][neighbour] == 0 ||
				!k.collocations[side][[2]int32{pieces[min(at, neighbour)].Type, pieces[max(at, neighbour)].Type}] {
				continue
			}
			for other := partner - 1; other <= partner+1; other++ {
				if l := between(side, neighbour, other); g.has(l.i, l.j) {
					return 1
				}
			}
		}
	}
	return 0
}

// equivalence is the mean of the translation probabilities of the two directions.
func (k *knowledge) equivalence(g *grid, i, j int) float32 {
	forward, backward := k.Translation(g.Cells[g.cell(i, j)])
	return (forward + backward) / 2
}

// entropy is 1 where both words are always translated alike.
func (k *knowledge) entropy(g *grid, i, j int) float32 {
	return (k.certainty[0][g.Pieces[0][i].Type] + k.certainty[1][g.Pieces[1][j].Type]) / 2
}

func (k *knowledge) affinity(g *grid, i, j int) float32 {
	return k.Affinity(g.class(0, i), g.class(1, j))
}
