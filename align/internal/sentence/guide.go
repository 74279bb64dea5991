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
	// roughCells bounds the points searched for a rough path, by unit and in all.
	roughCellsPerUnit, roughCells = 150, 6_000_000
	// missingCells bounds them when looking for a missing part.
	missingCells = 35_000_000
	// anchorSlack is how far from an anchor the rough path may pass.
	anchorSlack = 3
)

// guide is what shared words say about the path through part of a stretch.
// Its points count from the start of that part.
type guide struct {
	from, end chain.Point
	dots      []chain.Dot
	anchors   []chain.Point
	path      []chain.Step // the rough path, if it is known already
}

func (s *Stretch) guide(m *model, from, to chain.Point) *guide {
	units := [2][]*vocab.Unit{s.Units[0][from[0]:to[0]], s.Units[1][from[1]:to[1]]}
	g := &guide{from: from, end: chain.Point{len(units[0]), len(units[1])}}
	g.dots = Dots(units, m.words, dotsPerUnit*(g.end[0]+g.end[1]))
	g.anchors = anchors(g.dots, g.end)
	return g
}

// rough finds a path between two points from lengths and dots alone. Its
// steps count from the first point.
func (s *Stretch) rough(ctx context.Context, m *model, runs [2][]run, from, to chain.Point) []chain.Step {
	g := s.first
	if s.first = nil; g == nil {
		g = s.guide(m, from, to)
	}
	if g.path == nil {
		g.path, _ = g.lattice(m, runs).Best(ctx)
	}
	return g.path
}

// band joins the anchors, taking in all that lies between two of them if that is not
// too much. Where a part is missing, it takes in every place where that could be.
func (g *guide) band(partMissing bool) chain.Band {
	band := chain.NewBand(g.end)
	var last chain.Point
	for k := range len(g.anchors) + 1 {
		anchor := g.end
		if k < len(g.anchors) {
			anchor = g.anchors[k]
		}
		rows, columns := anchor[0]-last[0]+1, anchor[1]-last[1]+1
		cells := max(roughCellsPerUnit*rows, roughCells*rows/(g.end[0]+1), roughCells*columns/(g.end[1]+1))
		band.Slope(last, anchor, cells/rows/2)
		if shorter := min(rows, columns) - 1; partMissing && shorter*max(rows-columns, columns-rows) <= missingCells*max(rows, columns)/(max(g.end[0], g.end[1])+1) {
			band.Slope(last, chain.Point{last[0] + shorter, last[1] + shorter}, roughCellsPerUnit)
			band.Slope(chain.Point{anchor[0] - shorter, anchor[1] - shorter}, anchor, roughCellsPerUnit)
			band.Box(last, chain.Point{anchor[0] - shorter, anchor[1] - shorter})
			band.Box(chain.Point{last[0] + shorter, last[1] + shorter}, anchor)
		}
		last = anchor
	}
	return band.Widen(anchorSlack)
}

func (g *guide) lattice(m *model, runs [2][]run) *chain.Lattice {
	firstDot := make([]int32, g.end[0]+1)
	for _, dot := range g.dots {
		firstDot[dot.At[0]+1]++
	}
	for i := range g.end[0] {
		firstDot[i+1] += firstDot[i]
	}
	runs = [2][]run{runs[0][g.from[0]*widest:], runs[1][g.from[1]*widest:]}
	return &chain.Lattice{
		Band: g.band(m.gapGoesOn == longGapGoesOn), Shapes: shapes[:roughShapes], Follow: m.follow(),
		Score: func(i, lo, hi int, out []float32) {
			m.outline(runs, roughShapes, i, lo, hi, out)
			addDots(g.dots[firstDot[max(i-roughWidest, 0)]:firstDot[i]], i, lo, hi, out)
		},
	}
}

// addDots rewards the beads of a row that cover a dot.
func addDots(dots []chain.Dot, i, lo, hi int, out []float32) {
	for _, dot := range dots {
		column := int(dot.At[1])
		if column >= hi || column < lo-roughWidest {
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
