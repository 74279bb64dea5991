package clause

import "anaphora/align/internal/fit"

const (
	// widest is the most clauses on one side of a bead.
	widest = 5
	// reach is the most clauses from the first of a group to its last.
	reach = 6
	// loosest is the most clauses in a group that skips others.
	loosest = 3
)

// group is a set of clauses that may form one side of a bead.
type group struct {
	set          Set
	size         int
	stems        int
	extent       fit.Extent
	cohesion     float32
	head, ending uint8 // classes of its first and last clause
}

// touching returns, for each clause, those with a word next to one of its own.
func (s *Side) touching() (touch [MaxClauses]Set) {
	for i := 1; i < len(s.Owner); i++ {
		if a, b := s.Owner[i-1], s.Owner[i]; a != b {
			touch[a] |= 1 << b
			touch[b] |= 1 << a
		}
	}
	return touch
}

// joinCost is the cost of putting clauses a and b on one side of a bead.
func (m *Model) joinCost(side int, s *Side, touch *[MaxClauses]Set, a, b int) float32 {
	touches := touch[a]>>b&1 != 0
	if s.Clauses[b].Tied>>a&1 != 0 {
		a, b = b, a
	}
	if s.Clauses[a].Tied>>b&1 == 0 {
		switch {
		case touches && !s.marked():
			return 0
		case touches:
			return float32(touchingCost)
		}
		return float32(apartCost)
	}
	scores := &m.joins[side].Score[s.Clauses[a].Marker]
	cost := scores[0] - scores[1]
	if !touches {
		cost += float32(tiedApartCost)
	}
	if s.Clauses[a].Marker&^Unwritten == Coordinate {
		cost += float32(coordinateCost)
	}
	return cost
}

func (s *Side) marked() bool {
	for i := range s.Clauses {
		if s.Clauses[i].Tied != 0 {
			return true
		}
	}
	return false
}

// groups appends the groups that can be made of a side's free clauses, ordered by first clause.
func (m *Model) groups(side int, s *Side, free Set, groups []group) []group {
	touch := s.touching()
	var costs [MaxClauses][reach]float32 // by clause and distance to a later one
	for a := range free.All() {
		for b := a + 1; b < min(a+reach, len(s.Clauses)); b++ {
			costs[a][b-a] = m.joinCost(side, s, &touch, a, b)
		}
	}
	for first := range free.All() {
		later := free >> (first + 1) & (1<<(reach-1) - 1)
		for others := Set(0); ; others = (others - later) & later {
			set := (others<<1 | 1) << first
			size := set.size()
			if unbroken := set.last()-first+1 == size; size <= loosest || unbroken && size <= widest {
				g := group{set: set, size: size, cohesion: -cheapestTree(set, &costs)}
				var length int32
				for c := range set.All() {
					length += s.Clauses[c].Length
					g.stems += len(s.Clauses[c].Stems)
				}
				g.extent = m.lengths.Extent(side, size, length)
				g.head, g.ending = uint8(s.Clauses[first].Marker), uint8(s.Clauses[set.last()].Closing)
				groups = append(groups, g)
			}
			if others == later {
				break
			}
		}
	}
	return groups
}

// cheapestTree returns the cost of the cheapest joins that connect a set, by Prim's algorithm.
func cheapestTree(set Set, costs *[MaxClauses][reach]float32) (total float32) {
	for joined := set & -set; joined != set; {
		best, next := float32(0), -1
		for a := range joined.All() {
			for b := range (set &^ joined).All() {
				if cost := costs[min(a, b)][max(a, b)-min(a, b)]; next < 0 || cost < best {
					best, next = cost, b
				}
			}
		}
		total, joined = total+best, joined|1<<next
	}
	return total
}
