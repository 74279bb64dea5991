package align

import (
	"cmp"
	"slices"

	"anaphora/align/internal/chain"
)

// stretch is the unpinned units between two pins, as indexes into each side.
type stretch [2][]int

// stretches cuts a text at its pins. Where pins cross, it cuts at the largest
// set of them that keeps its order; the others only take their units away.
func (t *Text) stretches() []stretch {
	var dots []chain.Dot
	for _, pin := range t.Pins {
		if pin.twoSided() {
			dots = append(dots, chain.Dot{At: [2]int32{int32(slices.Min(pin.Units[0])), int32(slices.Min(pin.Units[1]))}, Weight: 1})
		}
	}
	slices.SortFunc(dots, func(a, b chain.Dot) int { return cmp.Compare(a.At[0], b.At[0]) })
	var all []stretch
	rest := t.unpinned()
	for _, k := range chain.Rising(dots, len(t.Units[1])) {
		var s stretch
		for side, at := range dots[k].At {
			n, _ := slices.BinarySearch(rest[side], int(at))
			s[side], rest[side] = rest[side][:n], rest[side][n:]
		}
		all = append(all, s)
	}
	return slices.DeleteFunc(append(all, rest), func(s stretch) bool { return len(s[0])+len(s[1]) == 0 })
}

// beads appends the beads of a path through the stretch.
func (s stretch) beads(path []chain.Step, beads []Bead) []Bead {
	for _, step := range path {
		beads = append(beads, s.bead(step))
	}
	return beads
}

func (s stretch) bead(step chain.Step) Bead {
	bead := Bead{Confidence: float64(step.Confidence)}
	for side, from := range step.From() {
		if to := step.To[side]; from < to {
			bead.Units[side] = s[side][from:to:to]
		}
	}
	return bead
}

// pick returns the addresses of some units.
func pick[U any](units [2][]U, indexes [2][]int) (picked [2][]*U) {
	for side, list := range indexes {
		picked[side] = make([]*U, len(list))
		for k, i := range list {
			picked[side][k] = &units[side][i]
		}
	}
	return picked
}
