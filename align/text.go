package align

import (
	"cmp"
	"fmt"
	"slices"
)

// Unit is a sentence or a clause. Only Tokens is required.
type Unit struct {
	Tokens []Token
	// EndsParagraph is set on the last sentence of a paragraph.
	EndsParagraph bool
	// Places holds the position of each token of a clause within its side of
	// the sentence bead. Without it, the clauses follow one another.
	Places []int
	// Markers are the connectives that introduce a clause.
	Markers []Marker
}

// Marker links the clause that holds it to another.
type Marker struct {
	Other    int    // the index of the other clause on the same side
	Relation string // "N_N", "N_S", "S_N", or any other name
	Empty    bool   // no connective is written
}

// Text is a run of units and its translation: a whole text for [Sentences],
// one sentence bead for [Clauses].
type Text struct {
	// Units holds the source and then the target, each in the order of its first tokens.
	Units [2][]Unit
	// Pins are beads known to be right. They may have any shape. Their units
	// are in no other bead, and the aligner learns from them.
	Pins []Bead
	// Declined, if set, reports whether a person has rejected a bead, so that
	// Lexical offers the next best. It is called from several goroutines.
	Declined func(units [2][]int) bool
}

// Bead is units that translate each other. One side may be empty.
type Bead struct {
	// Units holds ascending indexes into each side of a Text.
	Units [2][]int
	// Confidence, from 0 to 1, estimates the probability that the bead is exactly right.
	Confidence float64
}

func (b Bead) twoSided() bool { return len(b.Units[0]) > 0 && len(b.Units[1]) > 0 }

var sideNames = [2]string{"source", "target"}

// check reports indexes that point nowhere.
func (t *Text) check() error {
	for side, units := range t.Units {
		for i, u := range units {
			if u.Places != nil && len(u.Places) != len(u.Tokens) {
				return fmt.Errorf("%s unit %d has %d tokens but %d places", sideNames[side], i, len(u.Tokens), len(u.Places))
			}
			for _, m := range u.Markers {
				if m.Other < 0 || m.Other >= len(units) {
					return fmt.Errorf("a marker of %s unit %d names unit %d, which does not exist", sideNames[side], i, m.Other)
				}
			}
		}
		if len(t.Pins) == 0 {
			continue
		}
		pinned := make([]bool, len(units))
		for k, pin := range t.Pins {
			for _, i := range pin.Units[side] {
				if i < 0 || i >= len(units) || pinned[i] {
					return fmt.Errorf("pin %d names %s unit %d, which does not exist or is pinned twice", k, sideNames[side], i)
				}
				pinned[i] = true
			}
		}
	}
	return nil
}

// unpinned returns the units of each side that are in no pin.
func (t *Text) unpinned() (free [2][]int) {
	for side, units := range t.Units {
		pinned := make([]bool, len(units))
		for _, pin := range t.Pins {
			for _, i := range pin.Units[side] {
				pinned[i] = true
			}
		}
		for i := range units {
			if !pinned[i] {
				free[side] = append(free[side], i)
			}
		}
	}
	return free
}

// placed is a token and the unit that holds it.
type placed struct{ unit, token, place int }

// inTextOrder lists the tokens of one side's clauses as they stand in the text.
func inTextOrder(units []Unit, list []placed) []placed {
	next := 0
	for i, u := range units {
		for k := range u.Tokens {
			if u.Places != nil {
				next = u.Places[k]
			}
			list = append(list, placed{i, k, next})
			next++
		}
	}
	slices.SortStableFunc(list, func(a, b placed) int { return cmp.Compare(a.place, b.place) })
	return list
}
