package clause

import (
	"cmp"
	"math"
	"slices"

	"anaphora/align/internal/chain"
)

const (
	// beamStates and beamMargin bound the unfinished alignments that are
	// carried on from each source clause, in number and in score.
	beamStates = 48
	beamMargin = 14
)

// state is an unfinished alignment, known by the clauses that it leaves.
type state struct {
	left          [2]Set
	before, after float64 // log sums over the ways here, and on to the end
	gain          float32 // of the safest way on
	next          int32   // the first arc of that way
}

type arc struct {
	from, to, candidate int32
	score               float32
}

// search finds partitions of a passage into beads. Each step gives the first
// source clause left a bead, and the target clauses left at the end stand
// alone, so there is one way to each partition.
type search struct {
	states     []state
	arcs       []arc
	waiting    [MaxClauses + 1][]int32 // states by their first source clause left
	index      map[[2]Set]int32
	posteriors []float32
}

// expand builds the graph of states, and sums forward.
func (s *search) expand(free [2]Set, candidates []candidate) {
	s.states, s.arcs = append(s.states[:0], state{left: free}), s.arcs[:0]
	const smallIndex = 256
	if s.index == nil || len(s.index) > smallIndex {
		s.index = map[[2]Set]int32{}
	}
	clear(s.index)
	best := [MaxClauses + 1]float64{} // of the states that wait for each clause
	for k := range best {
		best[k] = chain.Never
	}
	s.waiting[MaxClauses] = s.waiting[MaxClauses][:0]
	s.waiting[free[0].first()] = append(s.waiting[free[0].first()], 0)
	start := 0
	for clause := range free[0].All() {
		end := start
		for end < len(candidates) && candidates[end].sets[0].first() == clause {
			end++
		}
		for _, from := range s.beam(clause) {
			left, before := s.states[from].left, s.states[from].before
			used := free[1] &^ left[1]
			for k := start; k < end; k++ {
				c := &candidates[k]
				if c.sets[0]&^left[0] != 0 || c.sets[1]&^left[1] != 0 {
					continue
				}
				score := c.score
				if used>>c.sets[1].first() != 0 {
					score -= float32(crossingCost)
				}
				rest := [2]Set{left[0] &^ c.sets[0], left[1] &^ c.sets[1]}
				// Finished states still owe the cost of the targets that they leave.
				if next, total := rest[0].first(), before+float64(score); next < MaxClauses {
					if best[next] = max(best[next], total); total < best[next]-beamMargin {
						continue
					}
				}
				to := s.reach(rest)
				s.states[to].before = chain.LogSum(s.states[to].before, before+float64(score))
				s.arcs = append(s.arcs, arc{from, to, int32(k), score})
			}
		}
		start = end
	}
}

// beam takes the best of the states that wait for a clause.
func (s *search) beam(clause int) []int32 {
	waiting := s.waiting[clause]
	s.waiting[clause] = waiting[:0]
	slices.SortFunc(waiting, func(a, b int32) int { return cmp.Compare(s.states[b].before, s.states[a].before) })
	for n, k := range waiting {
		if n == beamStates || s.states[k].before < s.states[waiting[0]].before-beamMargin {
			return waiting[:n]
		}
	}
	return waiting
}

func (s *search) reach(left [2]Set) int32 {
	k, known := s.index[left]
	if !known {
		k = int32(len(s.states))
		s.index[left] = k
		s.states = append(s.states, state{left: left, before: chain.Never})
		s.waiting[left[0].first()] = append(s.waiting[left[0].first()], k)
	}
	return k
}

// decide returns the partition with the most beads expected to be right,
// each with its probability.
func (s *search) decide(candidates []candidate, aloneScores *[MaxClauses]float32) []Bead {
	for k := range s.states {
		s.states[k].after, s.states[k].gain = chain.Never, chain.Never
	}
	finished := s.waiting[MaxClauses]
	for _, k := range finished {
		end := &s.states[k]
		end.after = 0
		for c := range end.left[1].All() {
			end.after += float64(aloneScores[c])
		}
	}
	for _, a := range slices.Backward(s.arcs) {
		s.states[a.from].after = chain.LogSum(s.states[a.from].after, float64(a.score)+s.states[a.to].after)
	}
	probability := func(score float64) float32 {
		const negligible = -12
		if score -= s.states[0].after; score > negligible {
			return float32(math.Exp(score))
		}
		return 0
	}
	s.posteriors = zeroed(s.posteriors, len(candidates))
	for _, a := range s.arcs {
		s.posteriors[a.candidate] += probability(s.states[a.from].before + float64(a.score) + s.states[a.to].after)
	}
	var alone [MaxClauses]float32
	for _, k := range finished {
		p := probability(s.states[k].before + s.states[k].after)
		for c := range s.states[k].left[1].All() {
			alone[c] += p
		}
	}
	for _, k := range finished {
		end := &s.states[k]
		end.gain = 0
		for c := range end.left[1].All() {
			end.gain += alone[c] - float32(toll)
		}
	}
	for k, a := range slices.Backward(s.arcs) {
		from := &s.states[a.from]
		if gain := s.posteriors[a.candidate] - float32(toll) + s.states[a.to].gain; gain > from.gain {
			from.gain, from.next = gain, int32(k)
		}
	}
	var beads []Bead
	at := &s.states[0]
	for at.left[0] != 0 {
		a := s.arcs[at.next]
		beads = append(beads, Bead{candidates[a.candidate].sets, min(s.posteriors[a.candidate], 1)})
		at = &s.states[a.to]
	}
	for c := range at.left[1].All() {
		beads = append(beads, Bead{[2]Set{0, 1 << c}, min(alone[c], 1)})
	}
	return beads
}
