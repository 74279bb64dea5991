// Package clause is the default method for the clauses of a sentence bead. It
// scores beads as package sentence does, but searches all ways to group the
// clauses, so beads may cross and join clauses that are not adjacent.
package clause

import (
	"iter"
	"math/bits"

	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/vocab"
)

// The largest passage that can be searched, on each side.
const (
	MaxClauses = 64
	MaxStems   = 1500
)

// Set is a set of the clauses of one side, a bit for each.
type Set uint64

// All yields the members in ascending order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := s; rest != 0 && yield(rest.first()); rest &= rest - 1 {
		}
	}
}

func (s Set) first() int { return bits.TrailingZeros64(uint64(s)) }
func (s Set) last() int  { return bits.Len64(uint64(s)) - 1 }
func (s Set) size() int  { return bits.OnesCount64(uint64(s)) }

// Bead is a set of clauses from each side.
type Bead struct {
	Sets       [2]Set
	Confidence float32
}

// Marker classifies the connective that introduces a clause.
type Marker uint8

// The relations of a marker. Unwritten is added where the marker is empty.
const (
	Unmarked Marker = iota
	Coordinate
	Subordinate
	Fronted
	Unwritten
)

// Clause is a clause with its place in the sentence.
type Clause struct {
	vocab.Unit
	Marker Marker
	Tied   Set // the clauses that its markers link it to
}

// Side is one side of a passage.
type Side struct {
	Clauses []Clause
	Stems   []vocab.ID // of all clauses, in the order of the text
	Owner   []uint8    // by stem: its clause
}

// Passage is the clauses of one sentence bead.
type Passage struct {
	Sides [2]Side
	Pins  []Bead
	// Declined, if set, rules out two-sided beads.
	Declined func(sets [2]Set) bool
	Beads    []Bead // the result, without the pins

	held lexicon.Held
}

// free returns the clauses of each side that are in no pin.
func (p *Passage) free() (free [2]Set) {
	for side := range free {
		free[side] = 1<<len(p.Sides[side].Clauses) - 1
		for _, pin := range p.Pins {
			free[side] &^= pin.Sets[side]
		}
	}
	return free
}

// stemsOf returns the stems of some clauses in the order of the text.
func (s *Side) stemsOf(set Set) []vocab.ID {
	if set.size() == len(s.Clauses) {
		return s.Stems
	}
	var stems []vocab.ID
	for i, stem := range s.Stems {
		if set>>s.Owner[i]&1 != 0 {
			stems = append(stems, stem)
		}
	}
	return stems
}

// key identifies a passage by its stems, however they are split into clauses.
func (p *Passage) key() uint64 {
	const offset, prime = 14695981039346656037, 1099511628211 // FNV-1a
	key := uint64(offset)
	for _, side := range p.Sides {
		for _, stem := range side.Stems {
			key = (key ^ uint64(stem)) * prime
		}
		key *= prime
	}
	return key
}
