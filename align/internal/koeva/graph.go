package koeva

import "slices"

// The largest passage that is compared word by word, on each side. A larger
// one keeps its beads by length.
const (
	mostClauses = 200
	mostWords   = 1500
)

// graph is the bipartite graph of a passage's unpinned clauses. Its connected components are beads.
type graph struct {
	free        [2][]int
	connections []connection
	bead        [2][]int // by clause: the number of its component, or dangling
	beads       int
}

const dangling = 0

// newGraph returns nil for a passage that is too large.
func (m *Model) newGraph(p *Passage) *graph {
	g := &graph{}
	for side := range g.free {
		words := 0
		for _, b := range p.ByLength {
			g.free[side] = append(g.free[side], b.Units[side]...)
		}
		for _, c := range g.free[side] {
			words += len(p.Clauses[side][c].Forms)
		}
		if len(g.free[side]) > mostClauses || words > mostWords {
			return nil
		}
		g.bead[side] = make([]int, len(p.Clauses[side]))
	}
	g.connections = m.connections(p, g.free)
	return g
}

func (g *graph) ends(c connection) (source, target int) {
	return g.bead[0][c.clauses[0]], g.bead[1][c.clauses[1]]
}

// add puts a connection's clauses, and the beads they are in, in one bead.
func (g *graph) add(c connection) {
	source, target := g.ends(c)
	g.beads++
	for side, list := range g.bead {
		for k, bead := range list {
			if k == c.clauses[side] || bead != dangling && (bead == source || bead == target) {
				list[k] = g.beads
			}
		}
	}
}

// filter keeps the strong connections, then the weak ones that join two
// dangling clauses (section 3.4). As the fallback, a clause that still dangles
// joins the bead of its heaviest connection, if words or marks support that.
func (g *graph) filter() {
	for _, c := range g.connections {
		if source, target := g.ends(c); c.weight > strongLink || source == dangling && target == dangling {
			g.add(c)
		}
	}
	for _, c := range g.connections {
		if source, target := g.ends(c); c.weight > 0 && (source == dangling || target == dangling) {
			g.add(c)
		}
	}
}

// components returns the beads. A dangling clause is a bead of its own.
func (g *graph) components() []Bead {
	var beads []Bead
	place := map[int]int{}
	for side, list := range g.free {
		for _, c := range list {
			k, known := place[g.bead[side][c]]
			if !known || g.bead[side][c] == dangling {
				k, beads = len(beads), append(beads, Bead{})
				place[g.bead[side][c]] = k
			}
			beads[k].Units[side] = append(beads[k].Units[side], c)
		}
	}
	for k := range beads {
		beads[k].Confidence = g.confidence(beads[k])
	}
	return beads
}

// confidence weighs a bead's connections against those that leave it, and
// against its size. The paper has no such measure.
func (g *graph) confidence(b Bead) float64 {
	var inside, leaving float64
	for _, c := range g.connections {
		source, target := slices.Contains(b.Units[0], c.clauses[0]), slices.Contains(b.Units[1], c.clauses[1])
		if source && target {
			inside += c.weight
		} else if source || target {
			leaving += c.weight
		}
	}
	if len(b.Units[0]) == len(g.free[0]) && len(b.Units[1]) == len(g.free[1]) {
		inside += 2 * strongLink // nothing else was left to choose
	}
	return inside / (inside + leaving + strongLink) / float64(max(len(b.Units[0])+len(b.Units[1])-1, 1))
}

// Bootstrap aligns a passage that the model was learned from by section 3.4.
func (m *Model) Bootstrap(p *Passage) []Bead {
	g := m.newGraph(p)
	if g == nil {
		return p.ByLength
	}
	g.filter()
	return g.components()
}

// Flexible aligns such a passage by section 3.5. While the strong connections
// comply with the beads by length, those stand: the weak connections that may
// be added lie inside them. Otherwise they are discarded for Bootstrap's.
func (m *Model) Flexible(p *Passage) []Bead {
	g := m.newGraph(p)
	if g == nil {
		return p.ByLength
	}
	for k, b := range p.ByLength {
		for side, list := range b.Units {
			for _, c := range list {
				g.bead[side][c] = k + 1
			}
		}
	}
	contradicts := func(c connection) bool {
		source, target := g.ends(c)
		return c.weight > strongLink && source != target
	}
	if !slices.ContainsFunc(g.connections, contradicts) {
		return p.ByLength
	}
	clear(g.bead[0])
	clear(g.bead[1])
	g.filter()
	return g.components()
}
