package sentence

import (
	"cmp"
	"math"
	"slices"

	"anaphora/align/internal/chain"
	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/spread"
	"anaphora/align/internal/vocab"
)

// Dots returns the pairs of units that share a rare stem (Church 1993),
// sorted, weighted by rarity, and at most limit in number. With a lexicon, a
// stem and its usual translation count as shared.
func Dots(units [2][]*vocab.Unit, words *lexicon.Lexicon, limit int) []chain.Dot {
	var places [2]occurrences
	spread.Sides(func(side int) { places[side] = findOccurrences(units[side]) })
	type match struct{ source, target []int32 }
	var matches []match
	for k, stem := range places[0].stems {
		if words != nil {
			// Fewer links may come from one wrong bead.
			const leastCount, leastProbability = 1.5, 0.25
			if learned, count, p := words.Partner(0, stem); count >= leastCount && p >= leastProbability {
				stem = learned
			}
		}
		if partner, found := places[1].index[stem]; found {
			matches = append(matches, match{places[0].units[k], places[1].units[partner]})
		}
	}
	slices.SortStableFunc(matches, func(a, b match) int {
		return cmp.Compare(len(a.source)*len(a.target), len(b.source)*len(b.target))
	})
	rarity := func(m match) float32 {
		return float32(math.Log(min(float64(len(units[0]))/float64(len(m.source)), float64(len(units[1]))/float64(len(m.target)))))
	}
	ends, total := make([]int32, len(units[0])+1), 0
	matches = slices.DeleteFunc(matches, func(m match) bool {
		if rarity(m) < 1 && len(m.source)+len(m.target) > 2 || total+len(m.source)*len(m.target) > limit {
			return true
		}
		total += len(m.source) * len(m.target)
		for _, i := range m.source {
			ends[i+1] += int32(len(m.target))
		}
		return false
	})
	for i := range units[0] {
		ends[i+1] += ends[i]
	}
	all := make([]chain.Dot, total)
	for _, m := range matches {
		weight := rarity(m)
		for _, i := range m.source {
			for _, j := range m.target {
				all[ends[i]] = chain.Dot{At: [2]int32{i, j}, Weight: weight}
				ends[i]++
			}
		}
	}
	dots, start := all[:0], int32(0)
	for _, end := range ends[:len(units[0])] {
		row := all[start:end]
		start = end
		slices.SortFunc(row, func(a, b chain.Dot) int { return int(a.At[1] - b.At[1]) })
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

// occurrences lists the stems of some units, and for each the units that hold it.
type occurrences struct {
	stems []vocab.ID
	units [][]int32
	index map[vocab.ID]int
}

func findOccurrences(units []*vocab.Unit) occurrences {
	o := occurrences{index: map[vocab.ID]int{}}
	for i, u := range units {
		for _, stem := range u.Stems {
			k, known := o.index[stem]
			if !known {
				k, o.index[stem] = len(o.stems), len(o.stems)
				o.stems, o.units = append(o.stems, stem), append(o.units, nil)
			}
			if !known || o.units[k][len(o.units[k])-1] != int32(i) {
				o.units[k] = append(o.units[k], int32(i))
			}
		}
	}
	return o
}

// near reports whether two points could be so many short hops apart on a true path.
func near(a, b chain.Point, hops int) bool {
	const longestHop, steepest, slack = 40, 2.5, 2
	rows, columns := float64(b[0]-a[0]), float64(b[1]-a[1])
	return max(rows, columns) <= longestHop*float64(hops) && max(rows, columns) <= steepest*min(rows, columns)+slack
}

// anchors returns points that the true path very likely passes near: those
// of the heaviest rising sequence of dots that line up with their neighbours.
func anchors(dots []chain.Dot, end chain.Point) []chain.Point {
	const support, mostChance = 6, 0.45
	// Chance dots rise too. Among n of them, about 2√n do (Vershik and Kerov),
	// which gives the side of the square that each such step takes. An anchor
	// needs much shorter steps, with support dots on each side of it.
	chanceHop := math.Sqrt(float64(end[0])*float64(end[1])/float64(len(dots)+1)) / 2
	rising := chain.Rising(dots, end[1])
	at := func(k int) chain.Point { return chain.Point{int(dots[rising[k]].At[0]), int(dots[rising[k]].At[1])} }
	dense := func(a, b chain.Point) bool {
		return near(a, b, support) && math.Sqrt(float64(b[0]-a[0])*float64(b[1]-a[1])) <= mostChance*chanceHop*support
	}
	var points []chain.Point
	for k := support; k < len(rising)-support; k++ {
		if dense(at(k-support), at(k)) && dense(at(k), at(k+support)) {
			points = append(points, at(k))
		}
	}
	return points
}
