package measure

import (
	"cmp"
	"fmt"
	"slices"

	"anaphora/model"
)

// BeadLevel holds the figures for sentences, clauses or phrases.
type BeadLevel struct {
	Level string `json:"level"`
	// Connections counts each source unit of a bead with each of its target
	// units, an empty side counting as one unit (Koeva et al. 2012, section 4.2).
	Connections Score `json:"connections"`
	// Beads counts beads that have exactly the gold words on both sides.
	Beads  Score   `json:"beads"`
	Shapes []Shape `json:"shapes"`
	// Resplit counts the judged units that the gold pair splits differently. No
	// connection of theirs can be right.
	Resplit int `json:"resplit"`
}

// Shape counts the beads with so many source and target units.
type Shape struct {
	Source   int `json:"source"`
	Target   int `json:"target"`
	Gold     int `json:"gold"`
	Proposed int `json:"proposed"`
	Right    int `json:"right"` // of the proposed
}

// key names a bead by its words, however they are split into units.
func (b bead) key() string {
	return fmt.Sprint(slices.Sorted(slices.Values(slices.Concat(b[0]...))), slices.Sorted(slices.Values(slices.Concat(b[1]...))))
}

func (b bead) shape() [2]int { return [2]int{len(b[0]), len(b[1])} }

// goldBeads is what the gold pair has confirmed at one level.
type goldBeads struct {
	scope       scope
	keys        map[string]bool
	home        [2]map[string]int // by side and unit: the number of its bead, from 1
	shapes      [][2]int          // by that number
	connections int
}

func readGold(gold *version, level model.Level) *goldBeads {
	g := &goldBeads{scope: gold.newScope(), keys: map[string]bool{}, home: [2]map[string]int{{}, {}}, shapes: make([][2]int, 1)}
	for b, status := range gold.beads(level) {
		if !status.Gold() {
			continue
		}
		g.scope.add(b)
		g.keys[b.key()] = true
		for side, units := range b {
			for _, words := range units {
				g.home[side][fmt.Sprint(words)] = len(g.shapes)
			}
		}
		g.shapes = append(g.shapes, b.shape())
		g.connections += max(len(b[0]), 1) * max(len(b[1]), 1)
	}
	return g
}

// judge counts a proposed bead's connections that the gold pair has ruled on,
// those that are right, and its units that gold splits differently.
func (g *goldBeads) judge(b bead) (judged, right, resplit int) {
	var outside [2]int
	homes := [2]map[int]int{{}, {}} // how many of the units lie in each gold bead
	for side, units := range b {
		for _, words := range units {
			var alone bead
			alone[side] = [][]int{words}
			if home := g.home[side][fmt.Sprint(words)]; home > 0 {
				homes[side][home]++
			} else if g.scope.touches(alone) {
				resplit++
			} else {
				outside[side]++
			}
		}
	}
	for side := range b {
		if len(b[1-side]) > 0 {
			continue
		}
		for home, n := range homes[side] {
			if g.shapes[home][1-side] == 0 {
				right += n
			}
		}
		return len(b[side]) - outside[side], right, resplit
	}
	for home, n := range homes[0] {
		right += n * homes[1][home]
	}
	return len(b[0])*len(b[1]) - outside[0]*outside[1], right, resplit
}

func scoreBeads(gold, test *version, level model.Level) BeadLevel {
	g, shapes := readGold(gold, level), map[[2]int]*Shape{}
	count := func(shape [2]int) *Shape {
		if shapes[shape] == nil {
			shapes[shape] = &Shape{Source: shape[0], Target: shape[1]}
		}
		return shapes[shape]
	}
	for _, shape := range g.shapes[1:] {
		count(shape).Gold++
	}
	scored := BeadLevel{Level: level.String()}
	var beads, connections Score
	for b := range test.beads(level) {
		if !g.scope.touches(b) {
			continue
		}
		judged, right, resplit := g.judge(b)
		connections.Proposed, connections.Right = connections.Proposed+judged, connections.Right+right
		scored.Resplit += resplit
		beads.Proposed++
		count(b.shape()).Proposed++
		if g.keys[b.key()] {
			beads.Right++
			count(b.shape()).Right++
		}
	}
	scored.Connections = newScore(g.connections, connections.Proposed, connections.Right)
	scored.Beads = newScore(len(g.shapes)-1, beads.Proposed, beads.Right)
	for _, shape := range shapes {
		scored.Shapes = append(scored.Shapes, *shape)
	}
	slices.SortFunc(scored.Shapes, func(a, b Shape) int { return cmp.Or(cmp.Compare(a.Source, b.Source), cmp.Compare(a.Target, b.Target)) })
	return scored
}
