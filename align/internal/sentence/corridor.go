package sentence

import (
	"context"

	"anaphora/align/internal/chain"
	"anaphora/align/internal/vocab"
)

const (
	// dotsPerUnit bounds the dots from which a rough path is found.
	dotsPerUnit = 20
	// dotWeight scales the rarity of a shared stem to a score; dotCap bounds it.
	dotWeight, dotCap = 0.5, 12
	// roughCells bounds the points searched for a rough path between two anchors, by unit and in all.
	roughCellsPerUnit, roughCells = 150, 6_000_000
	// anchorSlack is how far from an anchor the rough path may pass.
	anchorSlack = 6
	// sureSlack is how far from a sure bead the next pass still looks.
	sureSlack = 1
)

// corridor returns the band for the next pass. It is narrow along beads that
// are sure, and between them it follows a fresh rough path, so a stretch that
// went astray can come back from any distance.
func (s *Stretch) corridor(ctx context.Context, m *model, runs [2][]run, radius int) chain.Band {
	end := s.end()
	band := chain.NewBand(end)
	var from chain.Point
	open := func(to chain.Point) {
		if min(to[0]-from[0], to[1]-from[1]) <= 2*radius {
			band.Box(from, to)
			return
		}
		band.Path(from, to, s.rough(ctx, m, runs, from, to), radius)
	}
	for k, step := range s.Path {
		if s.sure(k) {
			open(step.From())
			band.Box(step.From(), step.To)
			from = step.To
		}
	}
	open(end)
	if ctx.Err() != nil {
		return band
	}
	return band.Widen(sureSlack)
}

// sure reports whether bead k of the path is probable and lies among beads
// that their words support.
func (s *Stretch) sure(k int) bool {
	const around, leastConfidence, leastSupport = 2, 0.95, 8
	if !s.Path[k].Paired() || s.Path[k].Confidence < leastConfidence {
		return false
	}
	var before, after float32
	for d := range around + 1 {
		before += s.support[max(k-d, 0)]
		after += s.support[min(k+d, len(s.Path)-1)]
	}
	return min(before, after) >= leastSupport
}

// rough finds a path between two points from lengths and dots alone. Its
// steps count from the first point.
func (s *Stretch) rough(ctx context.Context, m *model, runs [2][]run, from, to chain.Point) []chain.Step {
	path, _ := s.roughLattice(m, runs, from, to).Best(ctx)
	return path
}

func (s *Stretch) roughLattice(m *model, runs [2][]run, from, to chain.Point) *chain.Lattice {
	units := [2][]*vocab.Unit{s.Units[0][from[0]:to[0]], s.Units[1][from[1]:to[1]]}
	end := chain.Point{len(units[0]), len(units[1])}
	dots := Dots(units, m.words, dotsPerUnit*(end[0]+end[1]))
	band := chain.NewBand(end)
	var last chain.Point
	for _, anchor := range append(anchors(dots, end), end) {
		rows := anchor[0] - last[0] + 1
		cells := max(roughCellsPerUnit*rows, roughCells*rows/(end[0]+1))
		if rows*2 > end[0] || (anchor[1]-last[1])*2 > end[1] {
			cells = max(cells, roughCells)
		}
		band.Slope(last, anchor, cells/rows/2)
		last = anchor
	}
	firstDot := make([]int32, end[0]+1)
	for _, dot := range dots {
		firstDot[dot.At[0]+1]++
	}
	for i := range end[0] {
		firstDot[i+1] += firstDot[i]
	}
	runs = [2][]run{runs[0][from[0]*widest:], runs[1][from[1]*widest:]}
	return &chain.Lattice{
		Band: band.Widen(anchorSlack), Shapes: shapes[:roughShapes], Follow: follow(),
		Score: func(i, lo, hi int, out []float32) {
			m.outline(runs, roughShapes, i, lo, hi, out)
			addDots(dots[firstDot[max(i-3, 0)]:firstDot[i]], i, lo, hi, out)
		},
	}
}

// addDots rewards the beads of a row that cover a dot.
func addDots(dots []chain.Dot, i, lo, hi int, out []float32) {
	for _, dot := range dots {
		column := int(dot.At[1])
		if column >= hi || column < lo-widest {
			continue
		}
		for k := chain.Paired; k < roughShapes; k++ {
			shape := shapes[k]
			if i-int(dot.At[0]) > shape[0] {
				continue
			}
			// Sharing the reward among the units keeps large beads from sweeping up dots.
			reward := min(dotWeight*dot.Weight, dotCap) * 2 / float32(shape[0]+shape[1])
			for j := max(column+1, lo); j <= min(column+shape[1], hi); j++ {
				out[(j-lo)*roughShapes+k] += reward
			}
		}
	}
}
