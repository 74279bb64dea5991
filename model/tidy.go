package model

import (
	"cmp"
	"slices"
)

// tidy brings a sentence to the one form that a file gives back on reading.
func (s *Sentence) tidy() {
	for _, groups := range []*[]Group{&s.Clauses, &s.Phrases, &s.Compounds} {
		*groups = slices.DeleteFunc(*groups, func(g Group) bool { return len(g.Words) == 0 })
		slices.SortFunc(*groups, func(a, b Group) int { return cmp.Compare(a.Words[0], b.Words[0]) })
	}
	s.Links = slices.DeleteFunc(s.Links, func(l Link) bool { return l.Seat.Bead == "" })
	slices.SortStableFunc(s.Links, func(a, b Link) int { return cmp.Compare(a.Word, b.Word) })
	s.tidyMarkers()
}

// tidyMarkers regroups marker words as the file format does, where a marker has
// no id: words with the same link are one marker if they are adjacent or share a
// compound, and a compound extends a marker within its clause.
func (s *Sentence) tidyMarkers() {
	s.Markers = slices.DeleteFunc(s.Markers, func(m Marker) bool { return len(m.Words) == 0 })
	if len(s.Markers) == 0 {
		return
	}
	linkOf := map[int]Marker{}
	for _, m := range s.Markers {
		for _, w := range m.Words {
			linkOf[w] = m
		}
	}
	clause := owners(s.Clauses, len(s.Words))
	type kind struct {
		clause          int
		other, relation string
	}
	kindOf := func(w int) kind { return kind{clause[w], linkOf[w].Other, linkOf[w].Relation} }
	parts := partition{}
	for _, c := range s.Compounds {
		leads, firstIn := map[kind]int{}, map[int]int{} // marker words, by kind and by clause
		for _, w := range slices.Backward(c.Words) {
			if _, marked := linkOf[w]; marked {
				leads[kindOf(w)], firstIn[clause[w]] = w, w
			}
		}
		for _, w := range c.Words {
			lead, extends := firstIn[clause[w]]
			if !extends {
				continue
			}
			if _, marked := linkOf[w]; !marked {
				linkOf[w] = linkOf[lead]
			}
			parts.join(w, leads[kindOf(w)])
		}
	}
	words := make([]int, 0, len(linkOf))
	for w := range linkOf {
		words = append(words, w)
	}
	slices.Sort(words)
	for k := 1; k < len(words); k++ {
		if a, b := words[k-1], words[k]; a+1 == b && kindOf(a) == kindOf(b) && !s.Words[a].Empty() && !s.Words[b].Empty() {
			parts.join(a, b)
		}
	}
	s.Markers = nil
	place := map[int]int{}
	for _, w := range words {
		link := linkOf[w]
		k, ok := place[parts.root(w)]
		if !ok {
			k, place[parts.root(w)] = len(s.Markers), len(s.Markers)
			s.Markers = append(s.Markers, Marker{Other: link.Other, Relation: link.Relation, Status: link.Status})
		}
		m := &s.Markers[k]
		m.Words = append(m.Words, w)
		if !link.Status.Suggested {
			m.Status = Status{}
		}
	}
}

// partition is a union-find over word positions.
type partition map[int]int

func (p partition) root(w int) int {
	for {
		parent, ok := p[w]
		if !ok {
			return w
		}
		w = parent
	}
}

func (p partition) join(a, b int) {
	if a, b = p.root(a), p.root(b); a != b {
		p[max(a, b)] = min(a, b)
	}
}

// owners returns, for each of n words, the position of its group or -1.
func owners(groups []Group, n int) []int {
	owner := slices.Repeat([]int{-1}, n)
	for g := range groups {
		for _, w := range groups[g].Words {
			owner[w] = g
		}
	}
	return owner
}
