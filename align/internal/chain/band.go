// Package chain finds sequences of beads that do not cross: the best one, and
// the probability of each bead. It knows nothing of text; callers score beads.
package chain

// Point is a place between units: so many source and target units lie before it.
type Point [2]int

// Band is the part of the lattice that is searched. Row i, the points with i
// source units before them, runs from Lo[i] to Hi[i] inclusive.
type Band struct{ Lo, Hi []int32 }

// NewBand returns an empty band that ends at the given point.
func NewBand(end Point) Band {
	b := Band{make([]int32, end[0]+1), make([]int32, end[0]+1)}
	for i := range b.Lo {
		b.Lo[i] = int32(end[1])
	}
	return b
}

// Box adds the rectangle between two points.
func (b Band) Box(from, to Point) {
	for i := from[0]; i <= to[0]; i++ {
		b.Lo[i], b.Hi[i] = min(b.Lo[i], int32(from[1])), max(b.Hi[i], int32(to[1]))
	}
}

// Slope adds the straight line between two points, with radius columns on
// either side of it as far as they lie between the points.
func (b Band) Slope(from, to Point, radius int) {
	rows, columns := to[0]-from[0], to[1]-from[1]
	if rows == 0 {
		b.Box(from, to)
	}
	for i := range rows {
		lo, hi := max(i*columns/rows-radius, 0), min((i+1)*columns/rows+radius, columns)
		b.Box(Point{from[0] + i, from[1] + lo}, Point{from[0] + i + 1, from[1] + hi})
	}
}

// Path adds the steps of a path that starts at origin, with radius columns or
// rows around them as far as they lie before limit.
func (b Band) Path(origin, limit Point, path []Step, radius int) {
	for _, step := range path {
		from, to := step.From(), step.To
		b.Box(Point{origin[0] + from[0], origin[1] + max(from[1]-radius, 0)},
			Point{origin[0] + to[0], min(origin[1]+to[1]+radius, limit[1])})
		b.Box(Point{origin[0] + max(from[0]-radius, 0), origin[1] + from[1]},
			Point{min(origin[0]+to[0]+radius, limit[0]), origin[1] + to[1]})
	}
}

// Widen returns the band grown by n rows up and down, and by at least n columns to each side.
func (b Band) Widen(n int) Band {
	last := len(b.Lo) - 1
	wide := Band{make([]int32, last+1), make([]int32, last+1)}
	for i := range b.Lo {
		wide.Lo[i] = max(min(b.Lo[max(i-n, 0)], b.Lo[i]-int32(n)), 0)
		wide.Hi[i] = min(max(b.Hi[min(i+n, last)], b.Hi[i]+int32(n)), b.Hi[last])
	}
	return wide
}

// Transpose returns the band with source and target swapped.
func (b Band) Transpose() Band {
	end := b.End()
	t := NewBand(Point{end[1], end[0]})
	for i := range b.Lo {
		for j := b.Lo[i]; j <= b.Hi[i]; j++ {
			t.Lo[j], t.Hi[j] = min(t.Lo[j], int32(i)), int32(i)
		}
	}
	return t
}

// End is the point after all units.
func (b Band) End() Point { return Point{len(b.Hi) - 1, int(b.Hi[len(b.Hi)-1])} }

// Holds reports whether a point lies in the band.
func (b Band) Holds(p Point) bool { return int(b.Lo[p[0]]) <= p[1] && p[1] <= int(b.Hi[p[0]]) }

// Cells counts the points in the band.
func (b Band) Cells() int { return b.starts()[len(b.Lo)] }

// starts numbers the points row by row: it holds each row's first number, then the count.
func (b Band) starts() []int {
	starts := make([]int, len(b.Lo)+1)
	for i := range b.Lo {
		starts[i+1] = starts[i] + int(b.Hi[i]-b.Lo[i]) + 1
	}
	return starts
}

// Touches counts the steps of a path that end within margin of an edge of the
// band that is not an edge of the lattice.
func (b Band) Touches(path []Step, margin int) (n int) {
	last := b.End()[1]
	for _, step := range path {
		lo, hi, j := int(b.Lo[step.To[0]]), int(b.Hi[step.To[0]]), step.To[1]
		if lo > 0 && j-lo < margin || hi < last && hi-j < margin {
			n++
		}
	}
	return n
}
