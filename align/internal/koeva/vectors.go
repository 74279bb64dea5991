package koeva

import (
	"context"
	"math"
)

// similar is a target word and its cosine with some source word.
type similar struct {
	word   int32
	cosine float32
}

// space holds, by source word, the target words whose vectors lie close to
// its own. A word's vector counts its occurrences in each training bead.
type space [][]similar

// newSpace takes the words of each side of each bead, numbered below size.
func newSpace(ctx context.Context, beads [][2][]int32, size [2]int) space {
	var squares [2][]float64
	var spread [2][]int // the number of beads that hold each word
	places := make([][]int32, size[0])
	for side := range squares {
		squares[side], spread[side] = make([]float64, size[side]), make([]int, size[side])
		times := make([]int, size[side])
		for b, bead := range beads {
			for _, w := range bead[side] {
				times[w]++
				if side == 0 {
					places[w] = append(places[w], int32(b))
				}
			}
			for _, w := range bead[side] {
				if n := times[w]; n > 0 {
					squares[side][w] += float64(n * n)
					spread[side][w]++
					times[w] = 0
				}
			}
		}
	}
	near, products := make(space, size[0]), make([]float64, size[1])
	var met []int32
	for s, list := range places {
		if spread[0][s] < leastBeads || ctx.Err() != nil {
			continue
		}
		met = met[:0]
		for _, b := range list {
			for _, t := range beads[b][1] {
				if products[t] == 0 {
					met = append(met, t)
				}
				products[t]++
			}
		}
		for _, t := range met {
			if cosine := products[t] / math.Sqrt(squares[0][s]*squares[1][t]); cosine > leastCosine && spread[1][t] >= leastBeads {
				near[s] = append(near[s], similar{t, float32(cosine)})
			}
			products[t] = 0
		}
	}
	return near
}

// cosine returns the similarity of two words, or 0 if it is below the threshold.
func (s space) cosine(source, target int32) float64 {
	for _, near := range s[source] {
		if near.word == target {
			return float64(near.cosine)
		}
	}
	return 0
}
