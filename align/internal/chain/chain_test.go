package chain

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// TestAgainstEveryPath compares the dynamic programs with a plain enumeration.
func TestAgainstEveryPath(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	shapes, end := []Shape{{1, 0}, {0, 1}, {1, 1}, {1, 2}, {2, 1}, {2, 2}}, Point{4, 5}
	var scores [5][6][6]float32
	l := Lattice{Band: NewBand(end), Shapes: shapes, Score: func(i, lo, hi int, out []float32) {
		for j := lo; j <= hi; j++ {
			copy(out[(j-lo)*len(shapes):], scores[i][j][:])
		}
	}}
	l.Band.Slope(Point{}, end, 1)
	for n := range 5 * 6 * 6 {
		scores[n/36][n/6%6][n%6], l.Follow[n%3][n/3%3] = 4*r.Float32(), -2*r.Float64()
	}
	var total, best float64
	var bestPath []Step
	mass := map[Step]float64{}
	var walk func(at Point, kind int, score float64, path []Step)
	walk = func(at Point, kind int, score float64, path []Step) {
		if at == end {
			p := math.Exp(score + l.Follow[kind][Paired])
			if total += p; p > best {
				best, bestPath = p, slices.Clone(path)
			}
			for _, step := range path {
				mass[step] += p
			}
		}
		for k, shape := range shapes {
			if to := (Point{at[0] + shape[0], at[1] + shape[1]}); to[0] <= end[0] && l.Band.Holds(to) {
				next := min(k, Paired)
				walk(to, next, score+l.Follow[kind][next]+float64(scores[to[0]][to[1]][k]), append(path, Step{To: to, Shape: shape}))
			}
		}
	}
	walk(Point{}, Paired, 0, nil)

	if path, score := l.Best(t.Context()); !slices.Equal(path, bestPath) || math.Abs(score-math.Log(best)) > 1e-4 {
		t.Errorf("best path %v scores %v, want %v and %v", path, score, bestPath, math.Log(best))
	}
	likely := l.Chart(t.Context()).Likely(1e-30)
	if len(likely) != len(mass) {
		t.Errorf("got %d beads, want %d", len(likely), len(mass))
	}
	for _, step := range likely {
		if want := mass[Step{To: step.To, Shape: step.Shape}] / total; math.Abs(float64(step.Confidence)-want) > 1e-3 {
			t.Errorf("%v: want probability %.4f", step, want)
		}
	}
}

func TestRisingIsStrictAndHeaviest(t *testing.T) {
	dots := []Dot{{[2]int32{0, 0}, 1}, {[2]int32{0, 1}, 1.5}, {[2]int32{1, 1}, 1}, {[2]int32{2, 4}, 1.5}, {[2]int32{3, 2}, 1}, {[2]int32{4, 3}, 1}}
	if got := Rising(dots, 5); !slices.Equal(got, []int{0, 2, 4, 5}) {
		t.Error(got)
	}
}
