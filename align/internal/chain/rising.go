package chain

import "slices"

// Dot is evidence that a source unit and a target unit belong together.
type Dot struct {
	At     [2]int32
	Weight float32
}

// Rising returns the indexes of the heaviest sequence of dots that rises
// strictly on both sides. The dots must be sorted by source, and their targets
// lie below columns.
func Rising(dots []Dot, columns int) []int {
	type entry struct {
		weight float64
		dot    int
	}
	tree := make([]entry, columns+1) // Fenwick tree of the best sequence up to each column
	bestBefore := func(column int) entry {
		best := entry{dot: -1}
		for ; column > 0; column &= column - 1 {
			if tree[column].weight > best.weight {
				best = tree[column]
			}
		}
		return best
	}
	previous := make([]int32, len(dots))
	var row []entry
	for from := 0; from < len(dots); from += len(row) {
		row = row[:0]
		for d := from; d < len(dots) && dots[d].At[0] == dots[from].At[0]; d++ {
			before := bestBefore(int(dots[d].At[1]))
			previous[d] = int32(before.dot)
			row = append(row, entry{before.weight + float64(dots[d].Weight), d})
		}
		for _, e := range row {
			for column := int(dots[e.dot].At[1]) + 1; column <= columns && e.weight > tree[column].weight; column += column & -column {
				tree[column] = e
			}
		}
	}
	var rising []int
	for d := bestBefore(columns).dot; d >= 0; d = int(previous[d]) {
		rising = append(rising, d)
	}
	slices.Reverse(rising)
	return rising
}
