package collate

import (
	"hash/maphash"
	"slices"
	"sort"

	"github.com/aymanbagabas/go-udiff/lcs"
)

// Match returns, for each item of a, the position of its counterpart in b, or [Absent].
// Counterparts are equal and in the same order.
//
// Myers's algorithm is exact but slow on many changes. So long stretches are first
// cut at runs of items that occur once in each, as in Bram Cohen's patience diff.
func Match(a, b []string) []int {
	m := matcher{a, b, slices.Repeat([]int{Absent}, len(a)), maphash.MakeSeed()}
	m.between(stretch{0, len(a), 0, len(b)}, anchorLengths)
	return m.to
}

// anchorLengths are tried in turn. The shorter find anchors in a text that was
// reworked, and are repeated because an item may be unique in a part only.
var anchorLengths = []int{8, 4, 2, 1, 1}

type matcher struct {
	a, b []string
	to   []int
	seed maphash.Seed
}

// stretch is a[aFrom:aTo] with b[bFrom:bTo].
type stretch struct {
	aFrom, aTo, bFrom, bTo int
}

func (s stretch) oneSided() bool { return s.aFrom == s.aTo || s.bFrom == s.bTo }

func (m *matcher) between(s stretch, lengths []int) {
	const short = 100
	for ; !s.oneSided() && m.a[s.aFrom] == m.b[s.bFrom]; s.aFrom, s.bFrom = s.aFrom+1, s.bFrom+1 {
		m.to[s.aFrom] = s.bFrom
	}
	for ; !s.oneSided() && m.a[s.aTo-1] == m.b[s.bTo-1]; s.aTo, s.bTo = s.aTo-1, s.bTo-1 {
		m.to[s.aTo-1] = s.bTo - 1
	}
	switch {
	case s.oneSided():
	case len(lengths) == 0 || s.aTo-s.aFrom+s.bTo-s.bFrom <= short:
		m.exactly(s)
	default:
		for _, at := range m.anchors(s, lengths[0]) {
			m.to[at.a] = at.b
			m.between(stretch{s.aFrom, at.a, s.bFrom, at.b}, lengths[1:])
			s.aFrom, s.bFrom = at.a+1, at.b+1
		}
		m.between(s, lengths[1:])
	}
}

func (m *matcher) exactly(s stretch) {
	i, j := s.aFrom, s.bFrom
	pairUpTo := func(end int) {
		for ; i < end; i, j = i+1, j+1 {
			m.to[i] = j
		}
	}
	for _, d := range lcs.DiffLines(m.a[s.aFrom:s.aTo], m.b[s.bFrom:s.bTo]) {
		pairUpTo(s.aFrom + d.Start)
		i, j = s.aFrom+d.End, s.bFrom+d.ReplEnd
	}
	pairUpTo(s.aTo)
}

type point struct{ a, b int }

// anchors returns the starts of runs of n items that occur once on each side, in order on both.
func (m *matcher) anchors(s stretch, n int) []point {
	const repeated = -1
	type places struct{ a, b int32 } // counted from 1
	inA := m.hashes(m.a[s.aFrom:s.aTo], n)
	seen := make(map[uint64]places, len(inA))
	note := func(place *int32, i int) {
		if *place == 0 {
			*place = int32(i + 1)
		} else {
			*place = repeated
		}
	}
	for i, h := range inA {
		p := seen[h]
		note(&p.a, i)
		seen[h] = p
	}
	for j, h := range m.hashes(m.b[s.bFrom:s.bTo], n) {
		if p, ok := seen[h]; ok {
			note(&p.b, j)
			seen[h] = p
		}
	}
	var found []point
	for i, h := range inA {
		if p := seen[h]; p.a > 0 && p.b > 0 {
			if at := (point{s.aFrom + i, s.bFrom + int(p.b) - 1}); m.a[at.a] == m.b[at.b] {
				found = append(found, at)
			}
		}
	}
	return longestRising(found)
}

// hashes returns a hash for each run of n items.
func (m *matcher) hashes(items []string, n int) []uint64 {
	const prime = 1099511628211
	all := make([]uint64, len(items))
	for i, item := range items {
		all[i] = maphash.String(m.seed, item)
	}
	runs := all[:max(len(items)-n+1, 0)]
	for i := range runs {
		for _, h := range all[i+1 : i+n] {
			runs[i] = runs[i]*prime + h
		}
	}
	return runs
}

// longestRising returns the longest subsequence in which b rises.
func longestRising(points []point) []point {
	var ends []int // of the best subsequence of each length
	before := make([]int, len(points))
	for i, p := range points {
		n := sort.Search(len(ends), func(k int) bool { return points[ends[k]].b >= p.b })
		if n > 0 {
			before[i] = ends[n-1]
		}
		if n == len(ends) {
			ends = append(ends, i)
		}
		ends[n] = i
	}
	rising := make([]point, len(ends))
	for k := len(ends) - 1; k >= 0; k-- {
		if k+1 < len(ends) {
			ends[k] = before[ends[k+1]]
		}
		rising[k] = points[ends[k]]
	}
	return rising
}
