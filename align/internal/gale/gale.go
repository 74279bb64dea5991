// Package gale aligns units by their lengths in characters alone (Gale and
// Church 1993), with the further shapes that Koeva et al. 2012 add in section 3.1.
package gale

import (
	"context"
	"math"

	"anaphora/align/internal/chain"
)

// variance is Gale and Church's s², for each character.
const variance = 6.8

var (
	shapes = []chain.Shape{{1, 0}, {0, 1}, {1, 1}, {1, 2}, {2, 1}, {2, 2}, {1, 3}, {3, 1}, {2, 3}, {3, 2}, {3, 3}}
	// The first six are Gale and Church's. Each further unit makes a shape about ten times rarer.
	priors = []float64{0.0099, 0.0099, 0.89, 0.089, 0.089, 0.011, 0.0089, 0.0089, 0.0011, 0.0011, 0.00011}
)

// Measure compares lengths, given the totals of the two texts.
type Measure struct{ scale [2]float32 }

// NewMeasure takes the length ratio from the totals. Lengths count in the
// characters of the longer text, as the variance was measured on alphabets.
func NewMeasure(totals [2]int) Measure {
	source, target := float32(max(totals[0], 1)), float32(max(totals[1], 1))
	return Measure{[2]float32{max(target/source, 1), max(source/target, 1)}}
}

// Distance is the absolute value of Gale and Church's δ, which is standard normal in true beads.
func (m Measure) Distance(source, target int) float64 {
	a, b := float32(source)*m.scale[0], float32(target)*m.scale[1]
	return math.Abs(float64(a-b)) / math.Sqrt(float64(max(a+b, 1)*(variance/2)))
}

const tailSteps, tailEnd = 256, 16

var tails = func() (table [tailSteps * tailEnd]float32) {
	for k := range table {
		table[k] = float32(math.Log(math.Erfc((float64(k) + 0.5) / tailSteps / math.Sqrt2)))
	}
	return table
}()

// logTail is the log probability of a distance at least as large.
func logTail(distance float64) float32 {
	if distance >= tailEnd {
		return tails[len(tails)-1] + float32(tailEnd*tailEnd-distance*distance)/2
	}
	return tails[int(distance*tailSteps)]
}

const (
	// firstRadius is the half-width of the first band. It doubles while the path nears the edge.
	firstRadius = 128
	// mostCells bounds the band, at three bytes a point.
	mostCells = 150_000_000
	// rivalRadius is how far from the best path other paths count toward confidence.
	rivalRadius = 3
)

// Align returns the best path through units of the given lengths, with the
// probability of each bead. It returns nil if cancelled.
func (m Measure) Align(ctx context.Context, lengths [2][]int) []chain.Step {
	var sums [2][]int
	for side, list := range lengths {
		sums[side] = make([]int, len(list)+1)
		for i, n := range list {
			sums[side][i+1] = sums[side][i] + n
		}
	}
	logPriors := make([]float32, len(priors))
	for k, p := range priors {
		logPriors[k] = float32(math.Log(p))
	}
	lattice := chain.Lattice{Shapes: shapes, Score: func(i, lo, hi int, out []float32) {
		for k, shape := range shapes {
			source := sums[0][i] - sums[0][max(i-shape[0], 0)]
			for j := max(lo, shape[1]); j <= hi; j++ {
				out[(j-lo)*len(shapes)+k] = logPriors[k] + logTail(m.Distance(source, sums[1][j]-sums[1][j-shape[1]]))
			}
		}
	}}
	end := chain.Point{len(lengths[0]), len(lengths[1])}
	var path []chain.Step
	for radius := firstRadius; ; radius *= 2 {
		lattice.Band = chain.NewBand(end)
		lattice.Band.Slope(chain.Point{}, end, radius)
		if path, _ = lattice.Best(ctx); path == nil {
			return nil
		}
		if lattice.Band.Touches(path, radius/2) == 0 || 2*lattice.Band.Cells() > mostCells {
			break
		}
	}
	lattice.Band = chain.NewBand(end)
	lattice.Band.Path(chain.Point{}, end, path, rivalRadius)
	chart := lattice.Chart(ctx)
	if chart == nil {
		return nil
	}
	chart.Rate(path)
	return path
}
