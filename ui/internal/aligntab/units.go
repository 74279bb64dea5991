package aligntab

import (
	"cmp"
	"slices"

	"anaphora/model"
)

// loose is the Index of the stand-in unit for a sentence's words that are in no
// clause or phrase. It can be looked at and split, but not aligned.
const loose = -1

var sides = [2]model.Side{model.Source, model.Target}

// scope reads a pair at one level.
type scope struct {
	pair  *model.Pair
	level model.Level
}

func (sc scope) sentence(side model.Side, i int) *model.Sentence {
	return sc.pair.Text(side).Sentence(i)
}

// units returns the units of a sentence, in the order of their first words.
func (sc scope) units(side model.Side, i int) []model.Unit {
	s := sc.sentence(side, i)
	var units []model.Unit
	switch sc.level {
	case model.SentenceLevel:
		return []model.Unit{{Sentence: i}}
	case model.WordLevel:
		for _, w := range s.Real() {
			units = append(units, model.Unit{Sentence: i, Index: w})
		}
	default:
		for g := range s.Groups(sc.level) {
			units = append(units, model.Unit{Sentence: i, Index: g})
		}
		if rest := (model.Unit{Sentence: i, Index: loose}); len(sc.words(side, rest)) > 0 {
			units = append(units, rest)
		}
	}
	if len(units) == 0 { // a file may have a sentence of empty words alone
		return []model.Unit{sc.unitAt(side, i, 0)}
	}
	return units
}

// unitAt returns the unit that holds a word.
func (sc scope) unitAt(side model.Side, i, word int) model.Unit {
	switch sc.level {
	case model.SentenceLevel:
		return model.Unit{Sentence: i}
	case model.WordLevel:
		return model.Unit{Sentence: i, Index: word}
	}
	return model.Unit{Sentence: i, Index: sc.sentence(side, i).GroupOf(sc.level, word)}
}

func (sc scope) words(side model.Side, u model.Unit) []int {
	s := sc.sentence(side, u.Sentence)
	switch {
	case sc.level == model.SentenceLevel:
		return s.Real()
	case sc.level == model.WordLevel:
		return []int{u.Index}
	case u.Index == loose:
		grouped := make([]bool, len(s.Words))
		for _, g := range s.Groups(sc.level) {
			for _, w := range g.Words {
				grouped[w] = true
			}
		}
		return slices.DeleteFunc(s.Real(), func(w int) bool { return grouped[w] })
	}
	return s.Groups(sc.level)[u.Index].Words
}

func (sc scope) firstWord(side model.Side, u model.Unit) int {
	if words := sc.words(side, u); len(words) > 0 {
		return words[0]
	}
	return 0
}

// beadIDs returns a unit's bead, or a word's links.
func (sc scope) beadIDs(side model.Side, u model.Unit) []string {
	var ids []string
	s := sc.sentence(side, u.Sentence)
	switch {
	case sc.level == model.WordLevel:
		for _, link := range s.Links {
			if link.Word == u.Index {
				ids = append(ids, link.Seat.Bead)
			}
		}
	case sc.level == model.SentenceLevel:
		ids = append(ids, s.Seat.Bead)
	case u.Index != loose:
		ids = append(ids, s.Groups(sc.level)[u.Index].Seat.Bead)
	}
	return slices.DeleteFunc(ids, func(id string) bool { return id == "" })
}

// beadID returns the bead of a sentence, clause or phrase, or "".
func (sc scope) beadID(side model.Side, u model.Unit) string {
	if ids := sc.beadIDs(side, u); len(ids) > 0 {
		return ids[0]
	}
	return ""
}

// partners returns the other side's units that share a bead with the given ones.
func (sc scope) partners(side model.Side, units []model.Unit) []model.Unit {
	var found []model.Unit
	seen := map[string]bool{}
	for _, u := range units {
		for _, id := range sc.beadIDs(side, u) {
			if !seen[id] {
				seen[id] = true
				found = append(found, sc.pair.Bead(sc.level, id).Units[side.Other()]...)
			}
		}
	}
	return sorted(found)
}

// step returns the next or previous unit of a text, or u itself at its end.
func (sc scope) step(side model.Side, u model.Unit, direction int) model.Unit {
	units := sc.units(side, u.Sentence)
	if k := slices.Index(units, u) + direction; k >= 0 && k < len(units) {
		return units[k]
	}
	i := u.Sentence + direction
	if i < 0 || i >= sc.pair.Text(side).Len() {
		return u
	}
	if units = sc.units(side, i); direction < 0 {
		return units[len(units)-1]
	}
	return units[0]
}

// between returns the units from one to another, both included.
func (sc scope) between(side model.Side, a, b model.Unit) []model.Unit {
	if compareUnits(a, b) > 0 {
		a, b = b, a
	}
	var units []model.Unit
	for i := a.Sentence; i <= b.Sentence; i++ {
		for _, u := range sc.units(side, i) {
			if compareUnits(u, a) >= 0 && compareUnits(u, b) <= 0 {
				units = append(units, u)
			}
		}
	}
	return units
}

// compareUnits puts a sentence's loose words after its groups.
func compareUnits(a, b model.Unit) int {
	return cmp.Or(cmp.Compare(a.Sentence, b.Sentence), cmp.Compare(uint(a.Index), uint(b.Index)))
}

func sorted(units []model.Unit) []model.Unit {
	slices.SortFunc(units, compareUnits)
	return slices.Compact(units)
}

// home returns the sentence pair around a sentence: its bead's units, or it alone.
func home(pair *model.Pair, side model.Side, i int) (units [2][]model.Unit) {
	if b := pair.SentenceBead(side, i); b.ID != "" {
		return b.Units
	}
	units[side] = []model.Unit{{Sentence: i}}
	return units
}
