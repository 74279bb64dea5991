package sentence

import (
	"cmp"
	"math"
	"slices"

	"anaphora/align/internal/chain"
	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/vocab"
)

// Dots returns the pairs of units that share a rare stem (Church 1993),
// sorted, weighted by rarity, and at most limit in number. With a lexicon, a
// stem and its usual translation count as shared.
func Dots(units [2][]*vocab.Unit, words *lexicon.Lexicon, limit int) []chain.Dot {
	places := occurrences(units)
	type match struct{ source, target []int32 }
	var matches []match
	for stem, source := range places[0] {
		partner := vocab.ID(stem)
		if len(source) == 0 {
			continue
		}
		if words != nil {
			// Fewer links may come from one wrong bead.
			const leastCount, leastProbability = 1.5, 0.25
			if learned, count, p := words.Partner(0, partner); count >= leastCount && p >= leastProbability {
				partner = learned
			}
		}
		if int(partner) < len(places[1]) && len(places[1][partner]) > 0 {
			matches = append(matches, match{source, places[1][partner]})
		}
	}
	slices.SortStableFunc(matches, func(a, b match) int {
		return cmp.Compare(len(a.source)*len(a.target), len(b.source)*len(b.target))
	})
	rows := make([][]chain.Dot, len(units[0]))
	size := float64(max(len(units[0]), len(units[1])))
	for _, m := range matches {
		if limit -= len(m.source) * len(m.target); limit < 0 {
			break
		}
		weight := float32(math.Log(size / float64(max(len(m.source), len(m.target)))))
		if weight < 1 {
			continue
		}
		for _, i := range m.source {
			for _, j := range m.target {
				rows[i] = append(rows[i], chain.Dot{At: [2]int32{i, j}, Weight: weight})
			}
		}
	}
	var dots []chain.Dot
	for _, row := range rows {
		slices.SortFunc(row, func(a, b chain.Dot) int { return cmp.Compare(a.At[1], b.At[1]) })
		for _, dot := range row {
			if last := len(dots) - 1; last >= 0 && dots[last].At == dot.At {
				dots[last].Weight += dot.Weight
			} else {
				dots = append(dots, dot)
			}
		}
	}
	return dots
}

// occurrences lists, by side and stem, the units that hold the stem.
func occurrences(units [2][]*vocab.Unit) (places [2][][]int32) {
	for side, list := range units {
		var lists [][]int32
		for i, u := range list {
			for _, stem := range u.Stems {
				if int(stem) >= len(lists) {
					lists = append(lists, make([][]int32, int(stem)+1-len(lists))...)
				}
				if n := len(lists[stem]); n == 0 || lists[stem][n-1] != int32(i) {
					lists[stem] = append(lists[stem], int32(i))
				}
			}
		}
		places[side] = lists
	}
	return places
}

// anchors returns points that the true path very likely passes near: those
// of the heaviest rising sequence of dots that line up with their neighbours.
func anchors(dots []chain.Dot, end chain.Point) []chain.Point {
	// Chance dots rise too, but they wander: support neighbours in a row must keep near one slope.
	const support, longestHop, steepest = 4, 40, 2.5
	rising := chain.Rising(dots, end[1])
	near := func(a, b chain.Dot) bool {
		rows, columns := float64(b.At[0]-a.At[0]), float64(b.At[1]-a.At[1])
		return max(rows, columns) <= longestHop && max(rows, columns) <= steepest*min(rows, columns)+2
	}
	var points []chain.Point
	for from := 0; from < len(rising); {
		to := from + 1
		for to < len(rising) && near(dots[rising[to-1]], dots[rising[to]]) {
			to++
		}
		for k := from + support; k < to-support; k++ {
			at := dots[rising[k]].At
			points = append(points, chain.Point{int(at[0]), int(at[1])})
		}
		from = to
	}
	return points
}
