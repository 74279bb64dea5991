package formats

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"anaphora/internal/plural"
	"anaphora/model"
)

func writeMoses(x *Export) []output {
	return x.eachText("", func(w sink, side model.Side) error {
		for _, b := range x.beads {
			for i, p := range x.tokens(side, b) {
				if i > 0 {
					w.put(" ")
				}
				// A word is one token, or Pharaoh links would count wrong.
				form := strings.Fields(oneLine(x.sentence(side, p.sentence).Words[p.word].Form))
				w.put(cmp.Or(strings.Join(form, "_"), "_"))
			}
			w.put("\n")
		}
		return nil
	})
}

// tokens returns the words of one line.
func (x *Export) tokens(side model.Side, b model.Bead) []place {
	places := x.placesOf(side, b.Units[side])
	if x.Reorder && side == model.Source {
		return x.reordered(places)
	}
	return places
}

// reordered puts the source clauses of a sentence bead in the order of their
// translations (Koeva et al. 2012, section 5.5). A clause with no translation
// follows the one before it, and clauses that stay neighbours keep their nesting.
func (x *Export) reordered(places []place) []place {
	type clause struct {
		position int
		target   model.Unit
		places   []place
	}
	var clauses []*clause
	known := map[model.Unit]*clause{}
	var current *clause
	for _, p := range places {
		s := x.sentence(model.Source, p.sentence)
		unit := model.Unit{Sentence: p.sentence, Index: s.GroupOf(model.ClauseLevel, p.word)}
		if c := known[unit]; c != nil && unit.Index >= 0 {
			current = c
		} else if unit.Index >= 0 || current == nil {
			current = &clause{position: len(clauses), target: model.Unit{Sentence: -1}}
			if len(clauses) > 0 {
				current.target = clauses[len(clauses)-1].target
			}
			if unit.Index >= 0 {
				if b := x.pair.Bead(model.ClauseLevel, s.Clauses[unit.Index].Seat.Bead); x.admitsBead(b) && b.TwoSided() {
					current.target = b.Units[model.Target][0]
				}
			}
			clauses, known[unit] = append(clauses, current), current
		}
		current.places = append(current.places, p)
	}
	slices.SortStableFunc(clauses, func(a, b *clause) int { return compareUnits(a.target, b.target) })
	ordered, run := make([]place, 0, len(places)), 0
	for i, c := range clauses {
		ordered = append(ordered, c.places...)
		if i+1 == len(clauses) || clauses[i+1].position != c.position+1 {
			slices.SortFunc(ordered[run:], comparePlaces)
			run = len(ordered)
		}
	}
	return ordered
}

func (x *Export) countReordered() error {
	var usable, suggested, moved int
	for b := range x.pair.Beads(model.ClauseLevel) {
		if x.admitsBead(b) {
			usable++
		} else if !b.Broken {
			suggested++
		}
	}
	switch {
	case usable == 0 && suggested > 0:
		return nothingConfirmed(suggested, beadNoun(model.ClauseLevel))
	case usable == 0:
		return errors.New("reordering follows the clause beads, and there are none: align the clauses first")
	}
	for _, b := range x.beads {
		if !slices.IsSortedFunc(x.tokens(model.Source, b), comparePlaces) {
			moved++
		}
	}
	x.Notes = append(x.Notes, fmt.Sprintf("clauses change places in %s", plural.Grouped(moved, "line")))
	x.left(suggested, beadNoun(model.ClauseLevel), onlySuggested+", and so not followed")
	return nil
}
