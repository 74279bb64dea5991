package chain

import (
	"context"
	"math"
	"slices"
)

// Shape is the number of source and target units in a bead.
type Shape [2]int

// MaxUnits bounds each side of a shape.
const MaxUnits = 6

// The kinds of bead. The two one-sided kinds are also the first two shapes
// of every lattice.
const (
	SourceOnly = iota
	TargetOnly
	Paired
	kinds
)

// Never is the score of a bead that cannot be.
const Never = -1e30

// Step is a bead of a path.
type Step struct {
	To         Point
	Shape      Shape
	Score      float32
	Confidence float32
}

// From is the point where the bead starts.
func (s Step) From() Point { return Point{s.To[0] - s.Shape[0], s.To[1] - s.Shape[1]} }

// Paired reports whether the bead has both sides.
func (s Step) Paired() bool { return s.Shape[0] > 0 && s.Shape[1] > 0 }

// Lattice is a search problem. Its band must hold a path of one-sided beads
// from the origin to its end.
type Lattice struct {
	Band   Band
	Shapes []Shape // 1:0, 0:1, then the two-sided ones
	// Follow is the log probability of one kind of bead after another.
	Follow [kinds][kinds]float64
	// Score sets out[(j-lo)*len(Shapes)+k] to the log score of the bead of
	// shape k that ends at (i, j), for j from lo to hi. Beads that would
	// start before the origin are not read. It may be called concurrently.
	Score func(i, lo, hi int, out []float32)
}

// arrival is the best way to stand at a point, ready for a bead of each kind.
type arrival [kinds]float64

// Best returns the path with the highest score, and that score. It needs
// three bytes a point, so it suits wide bands. It returns nil if cancelled.
func (l *Lattice) Best(ctx context.Context) ([]Step, float64) {
	starts, n := l.Band.starts(), len(l.Shapes)
	chosen := make([][kinds]uint8, starts[len(starts)-1]) // the shape that came before, by the next kind
	var ring [MaxUnits + 1][]arrival
	var scores []float32
	for i := range l.Band.Lo {
		if ctx.Err() != nil {
			return nil, 0
		}
		lo, hi := int(l.Band.Lo[i]), int(l.Band.Hi[i])
		width := hi - lo + 1
		row := slices.Grow(ring[MaxUnits][:0], width)[:width]
		copy(ring[1:], ring[:MaxUnits])
		ring[0] = row
		scores = slices.Grow(scores[:0], width*n)[:width*n]
		l.Score(i, lo, hi, scores)
		var los [MaxUnits + 1]int
		for back := range min(i, MaxUnits) + 1 {
			los[back] = int(l.Band.Lo[i-back])
		}
		for j := lo; j <= hi; j++ {
			best, by := arrival{Never, Never, Never}, [kinds]uint8{SourceOnly, TargetOnly, Paired}
			if i == 0 && j == 0 {
				best[Paired] = 0
			}
			for k, score := range scores[(j-lo)*n:][:n] {
				shape, kind := l.Shapes[k], min(k, Paired)
				before, at := ring[shape[0]], j-shape[1]-los[shape[0]]
				if uint(at) < uint(len(before)) {
					if total := before[at][kind] + float64(score); total > best[kind] {
						best[kind], by[kind] = total, uint8(k)
					}
				}
			}
			cell := &chosen[starts[i]+j-lo]
			for next := range kinds {
				top, shape := best[Paired]+l.Follow[Paired][next], by[Paired]
				for kind := range Paired {
					if total := best[kind] + l.Follow[kind][next]; total > top {
						top, shape = total, by[kind]
					}
				}
				row[j-lo][next], cell[next] = top, shape
			}
		}
	}
	var path []Step
	for at, next := l.Band.End(), Paired; at != (Point{}); {
		k := int(chosen[starts[at[0]]+at[1]-int(l.Band.Lo[at[0]])][next])
		path = append(path, Step{To: at, Shape: l.Shapes[k]})
		at, next = path[len(path)-1].From(), min(k, Paired)
	}
	slices.Reverse(path)
	return path, ring[0][len(ring[0])-1][Paired]
}

// negligible is the difference of logs below which a term cannot matter to a sum.
const negligible = -16

// LogSum returns log(exp(a) + exp(b)).
func LogSum(a, b float64) float64 {
	if a < b {
		a, b = b, a
	}
	if b-a < negligible {
		return a
	}
	at := (a - b) * logSumSteps
	k := int(at)
	return a + logSums[k] + (at-float64(k))*(logSums[k+1]-logSums[k])
}

const logSumSteps = 64

var logSums = func() (table [-negligible*logSumSteps + 2]float64) {
	for k := range table {
		table[k] = math.Log1p(math.Exp(-float64(k) / logSumSteps))
	}
	return table
}()
