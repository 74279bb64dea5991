package formats

import (
	"fmt"
	"slices"
	"strings"

	"anaphora/internal/contrast"
	"anaphora/model"
)

const (
	// gapMark stands, in formats for reading, where a unit skips other words.
	gapMark = contrast.Gap
	// rangeMark is no hyphen, which a spreadsheet would take for a date's.
	rangeMark = ".."
)

// place is a real word of a text.
type place struct {
	sentence, word int
}

func (x *Export) lang(side model.Side) string { return x.pair.Text(side).Lang }

func (x *Export) sentence(side model.Side, i int) *model.Sentence {
	return x.pair.Text(side).Sentence(i)
}

// wordsOf returns the real words of a unit of the export's level.
func (x *Export) wordsOf(side model.Side, u model.Unit) []int {
	s := x.sentence(side, u.Sentence)
	if x.Level == model.SentenceLevel {
		return s.Real()
	}
	return slices.DeleteFunc(slices.Clone(s.Clauses[u.Index].Words), func(w int) bool { return s.Words[w].Empty() })
}

// placesOf returns the real words of units in text order.
func (x *Export) placesOf(side model.Side, units []model.Unit) []place {
	var places []place
	for _, u := range units {
		for _, w := range x.wordsOf(side, u) {
			places = append(places, place{u.Sentence, w})
		}
	}
	slices.SortFunc(places, comparePlaces)
	return places
}

func comparePlaces(a, b place) int {
	if a.sentence != b.sentence {
		return a.sentence - b.sentence
	}
	return a.word - b.word
}

// numbers returns each place's position among the real words of the whole text.
func (x *Export) numbers(side model.Side, places []place) []int {
	numbers := make([]int, len(places))
	var real []int
	for i, p := range places {
		if i == 0 || places[i-1].sentence != p.sentence {
			real = x.sentence(side, p.sentence).Real()
		}
		rank, _ := slices.BinarySearch(real, p.word)
		numbers[i] = x.offsets[side][p.sentence] + rank
	}
	return numbers
}

// textOf returns units as they are written, on one line, with gap wherever
// other words are skipped.
func (x *Export) textOf(side model.Side, units []model.Unit, gap string) string {
	var b strings.Builder
	places := x.placesOf(side, units)
	numbers, separator := x.numbers(side, places), ""
	for i, p := range places {
		if i > 0 && numbers[i] != numbers[i-1]+1 {
			separator = gap
		}
		w := x.sentence(side, p.sentence).Words[p.word]
		b.WriteString(separator)
		b.WriteString(w.Form)
		if separator = " "; w.NoSpace {
			separator = ""
		}
	}
	return oneLine(b.String())
}

// oneLine keeps another tool's word, which may hold anything, from breaking a row.
func oneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || r == '\u0085' || r == '\u2028' || r == '\u2029' {
			return ' '
		}
		return r
	}, text)
}

// rangesOf says where units lie in their text, counting real words from 1:
// "1..4,9..12 13..20". It lets an import restore sentence ends and crossings.
func (x *Export) rangesOf(side model.Side, units []model.Unit) string {
	var all []string
	for i := range units {
		var parts []string
		numbers := x.numbers(side, x.placesOf(side, units[i:i+1]))
		for from := 0; from < len(numbers); {
			to := from
			for to+1 < len(numbers) && numbers[to+1] == numbers[to]+1 {
				to++
			}
			parts = append(parts, fmt.Sprint(numbers[from]+1, rangeMark, numbers[to]+1))
			from = to + 1
		}
		all = append(all, strings.Join(parts, ","))
	}
	return strings.Join(all, " ")
}

func (x *Export) idOf(side model.Side, u model.Unit) string {
	if s := x.sentence(side, u.Sentence); x.Level == model.ClauseLevel {
		return s.Clauses[u.Index].ID
	}
	return x.sentence(side, u.Sentence).ID
}

// stampOf says who last aligned a bead, or for a text alone who last annotated the unit.
func (x *Export) stampOf(b model.Bead) model.Stamp {
	var latest model.Stamp
	consider := func(stamp model.Stamp) {
		if stamp != (model.Stamp{}) && stamp.At >= latest.At {
			latest = stamp
		}
	}
	for _, side := range x.pair.Sides() {
		for _, u := range b.Units[side] {
			s := x.sentence(side, u.Sentence)
			if b.ID != "" {
				consider(s.AlignedBy(x.Level, u.Index))
				continue
			}
			for _, w := range x.wordsOf(side, u) {
				if stamp := s.Words[w].Annotated; stamp != nil {
					consider(*stamp)
				}
			}
		}
	}
	return latest
}

// unitsInBeads returns the units that go out, in text order.
func (x *Export) unitsInBeads(side model.Side) []model.Unit {
	var units []model.Unit
	for _, b := range x.beads {
		units = append(units, b.Units[side]...)
	}
	slices.SortFunc(units, compareUnits)
	return units
}

func compareUnits(a, b model.Unit) int {
	return comparePlaces(place{a.Sentence, a.Index}, place{b.Sentence, b.Index})
}
