package chain

import (
	"context"
	"math"
	"slices"

	"anaphora/align/internal/spread"
)

const rowsAtOnce = 256

// Chart holds the score of every bead of a lattice and the sums over all
// paths through them.
type Chart struct {
	Lattice
	starts []int
	scores []float32
	// before sums the paths up to a point by the kind of the next bead; after
	// sums the paths from it by the kind of the last.
	before, after []arrival
	total         float64
}

// Chart scores all beads and runs the forward-backward algorithm. It returns
// nil if cancelled.
func (l *Lattice) Chart(ctx context.Context) *Chart {
	c := &Chart{Lattice: *l, starts: l.Band.starts()}
	cells, n := c.starts[len(c.starts)-1], len(l.Shapes)
	c.scores = make([]float32, cells*n)
	spread.Over(ctx, len(l.Band.Lo), rowsAtOnce, func(from, to int) {
		for i := from; i < to; i++ {
			l.Score(i, int(l.Band.Lo[i]), int(l.Band.Hi[i]), c.scores[c.starts[i]*n:c.starts[i+1]*n])
		}
	})
	if ctx.Err() != nil {
		return nil
	}
	c.before, c.after = make([]arrival, cells), make([]arrival, cells)
	c.sum()
	return c
}

func (c *Chart) sum() {
	spread.Sides(func(side int) {
		if side == 0 {
			c.forward()
		} else {
			c.backward()
		}
	})
	c.total = c.after[0][Paired]
}

// cell numbers the point (i, j), or returns -1 if it lies outside the band.
func (c *Chart) cell(i, j int) int {
	if uint(i) >= uint(len(c.Band.Lo)) || j < int(c.Band.Lo[i]) || j > int(c.Band.Hi[i]) {
		return -1
	}
	return c.starts[i] + j - int(c.Band.Lo[i])
}

func (c *Chart) forward() {
	n, here := len(c.Shapes), 0
	for i := range c.Band.Lo {
		for j := int(c.Band.Lo[i]); j <= int(c.Band.Hi[i]); j, here = j+1, here+1 {
			sums := arrival{Never, Never, Never}
			if here == 0 {
				sums[Paired] = 0
			}
			for k, shape := range c.Shapes {
				if from, kind := c.cell(i-shape[0], j-shape[1]), min(k, Paired); from >= 0 {
					if term := c.before[from][kind] + float64(c.scores[here*n+k]); term > sums[kind]+negligible {
						sums[kind] = LogSum(sums[kind], term)
					}
				}
			}
			for next := range kinds {
				c.before[here][next] = LogSum(LogSum(sums[0]+c.Follow[0][next], sums[1]+c.Follow[1][next]), sums[2]+c.Follow[2][next])
			}
		}
	}
}

func (c *Chart) backward() {
	n, last := len(c.Shapes), len(c.after)-1
	for i, here := len(c.Band.Lo)-1, last; i >= 0; i-- {
		for j := int(c.Band.Hi[i]); j >= int(c.Band.Lo[i]); j, here = j-1, here-1 {
			sums := arrival{Never, Never, Never}
			if here == last {
				sums[Paired] = 0
			}
			for k, shape := range c.Shapes {
				if to, kind := c.cell(i+shape[0], j+shape[1]), min(k, Paired); to >= 0 {
					if term := c.after[to][kind] + float64(c.scores[to*n+k]); term > sums[kind]+negligible {
						sums[kind] = LogSum(sums[kind], term)
					}
				}
			}
			for kind, follow := range c.Follow {
				c.after[here][kind] = LogSum(LogSum(sums[0]+follow[0], sums[1]+follow[1]), sums[2]+follow[2])
			}
		}
	}
}

// Likely lists the beads whose probability is at least floor, in the order of their ends.
func (c *Chart) Likely(floor float64) []Step {
	var steps []Step
	n, here, least := len(c.Shapes), 0, math.Log(floor)
	for i := range c.Band.Lo {
		for j := int(c.Band.Lo[i]); j <= int(c.Band.Hi[i]); j, here = j+1, here+1 {
			// A point that few paths reach ends no likely bead.
			const slack = 12
			if b, a := c.before[here], c.after[here]; max(b[0], b[1], b[2])+max(a[0], a[1], a[2])-c.total < least-slack {
				continue
			}
			for k, shape := range c.Shapes {
				if from, kind := c.cell(i-shape[0], j-shape[1]), min(k, Paired); from >= 0 {
					score := c.scores[here*n+k]
					if p := c.before[from][kind] + float64(score) + c.after[here][kind] - c.total; p >= least {
						steps = append(steps, Step{Point{i, j}, shape, score, float32(min(math.Exp(p), 1))})
					}
				}
			}
		}
	}
	return steps
}

// Rescore replaces the scores of the given beads, and sums again.
func (c *Chart) Rescore(steps []Step) {
	for _, step := range steps {
		*c.score(step) = step.Score
	}
	c.sum()
}

func (c *Chart) score(step Step) *float32 {
	return &c.scores[c.cell(step.To[0], step.To[1])*len(c.Shapes)+slices.Index(c.Shapes, step.Shape)]
}

// Temper multiplies all scores by a factor, and sums again. A factor below
// one spreads the probability over more paths.
func (c *Chart) Temper(factor float64) {
	for k := range c.scores {
		c.scores[k] *= float32(factor)
	}
	for kind := range c.Follow {
		for next := range c.Follow[kind] {
			c.Follow[kind][next] *= factor
		}
	}
	c.sum()
}

// Forbid rules out the two-sided beads of a path for which declined holds, and
// reports whether there were any.
func (c *Chart) Forbid(path []Step, declined func(Step) bool) (found bool) {
	for _, step := range path {
		if step.Paired() && declined(step) {
			*c.score(step) = Never
			found = true
		}
	}
	if found {
		c.sum()
	}
	return found
}

// Rate sets the score and the confidence of each bead of a path.
func (c *Chart) Rate(path []Step) {
	alone := c.alone(c.Likely(faint))
	for s := range path {
		step := &path[s]
		k, from, to := slices.Index(c.Shapes, step.Shape), step.From(), c.cell(step.To[0], step.To[1])
		step.Score = c.scores[to*len(c.Shapes)+k]
		if k < Paired {
			step.Confidence = alone[k][from[k]]
			continue
		}
		p := c.before[c.cell(from[0], from[1])][Paired] + float64(step.Score) + c.after[to][Paired] - c.total
		step.Confidence = float32(min(math.Exp(p), 1))
	}
}

// faint is the probability below which a bead plays no part in decisions.
const faint = 1e-3

// alone returns each unit's probability of having no partner, wherever the
// other side stands meanwhile.
func (c *Chart) alone(likely []Step) [2][]float32 {
	end := c.Band.End()
	alone := [2][]float32{make([]float32, end[0]), make([]float32, end[1])}
	for _, step := range likely {
		if !step.Paired() {
			side := step.Shape[1]
			p := &alone[side][step.To[side]-1]
			*p = min(*p+step.Confidence, 1)
		}
	}
	return alone
}

// Safest returns the path with the most beads expected to be right, less
// toll for each bead proposed.
func (c *Chart) Safest(toll float32) []Step {
	likely := c.Likely(faint)
	alone := c.alone(likely)
	gains, by := make([]float64, len(c.before)), make([]Step, 0, len(likely))
	last := make([]int32, len(c.before)) // an index into by, or the complement of a one-sided kind
	here := 0
	for i := range c.Band.Lo {
		for j := int(c.Band.Lo[i]); j <= int(c.Band.Hi[i]); j, here = j+1, here+1 {
			if here > 0 {
				gains[here] = Never
			}
			for side, shape := range c.Shapes[:Paired] {
				if from := c.cell(i-shape[0], j-shape[1]); from >= 0 {
					if gain := gains[from] + float64(alone[side][Point{i, j}[side]-1]-toll); gain > gains[here] {
						gains[here], last[here] = gain, ^int32(side)
					}
				}
			}
			for ; len(likely) > 0 && likely[0].To == (Point{i, j}); likely = likely[1:] {
				step := likely[0]
				from := step.From()
				if gain := gains[c.cell(from[0], from[1])] + float64(step.Confidence-toll); step.Paired() && gain > gains[here] {
					gains[here], last[here] = gain, int32(len(by))
					by = append(by, step)
				}
			}
		}
	}
	var path []Step
	for at := c.Band.End(); at != (Point{}); at = path[len(path)-1].From() {
		if k := last[c.cell(at[0], at[1])]; k >= 0 {
			path = append(path, by[k])
		} else {
			path = append(path, Step{To: at, Shape: c.Shapes[^k], Confidence: alone[^k][at[^k]-1]})
		}
	}
	slices.Reverse(path)
	return path
}
