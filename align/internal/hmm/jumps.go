package hmm

import (
	"math"

	"anaphora/align/internal/bitext"
	"anaphora/internal/wordclass"
)

// Jumps of up to reach places have a weight each. Longer ones share one weight
// a direction, which keeps a step linear in the length of the sentence.
const (
	reach = 6
	band  = 2*reach + 1

	jumpDecay     = 0.6
	jumpSmoothing = 30
	jumpFloor     = 0.1
	// farPlaces is the number of places that long jumps are taken to be spread over.
	farPlaces = 4

	negligibleJump = 1e-3
)

// jumpWeights weighs a move from one word's partner to the next word's.
type jumpWeights struct {
	near [band]float32 // near[reach+d] is a move by d
	far  [2]float32    // back, ahead
}

// A jumpTable has weights for each class of word: articles move otherwise than nouns.
type jumpTable [wordclass.Count]jumpWeights

func (w *jumpWeights) of(move int) float32 {
	switch {
	case move < -reach:
		return w.far[0]
	case move > reach:
		return w.far[1]
	}
	return w.near[reach+move]
}

func (w *jumpWeights) add(other *jumpWeights, factor float32) {
	for d, n := range other.near {
		w.near[d] += n * factor
	}
	w.far[0] += other.far[0] * factor
	w.far[1] += other.far[1] * factor
}

func (w *jumpWeights) sum() float32 {
	sum := w.far[0] + w.far[1]
	for _, n := range w.near {
		sum += n
	}
	return sum
}

func firstJumps() (table jumpTable) {
	decayed := func(move int) float32 { return float32(math.Pow(jumpDecay, math.Abs(float64(move-1)))) }
	for class := range table {
		for d := range band {
			table[class].near[d] = decayed(d - reach)
		}
		table[class].far = [2]float32{decayed(-reach - 1), decayed(reach + 1)}
	}
	return table
}

func (m *Model) learnJumps(blocks [][2]jumpTable) {
	even := jumpWeights{far: [2]float32{1, 1}}
	for d := range even.near {
		even.near[d] = 1
	}
	for side := range m.jumps {
		var counts jumpTable
		all := even
		for n := range blocks {
			for class := range counts {
				counts[class].add(&blocks[n][side][class], 1)
				all.add(&blocks[n][side][class], 1)
			}
		}
		for class := range counts {
			counts[class].add(&all, jumpSmoothing/all.sum())
			var w jumpWeights
			w.add(&counts[class], (1-jumpFloor)/counts[class].sum())
			w.add(&even, jumpFloor/even.sum())
			w.far[0], w.far[1] = w.far[0]/farPlaces, w.far[1]/farPlaces
			m.jumps[side][class] = w
		}
	}
}

// A trellis has a row for each emitted piece and a state for each place: 0 is
// before the sentence, and k is piece k-1. A piece with no translation stays in
// the place of the one before.
type trellis struct {
	forward, linked, leaving, scale []float32
	backward, padded, before, after []float32
}

// pad copies a row between margins of zeroes, so that a band can be read at any
// place, and sums it: before[k] is the total of the places before k, and
// after[k] that of the rest.
func (t *trellis) pad(row []float32) {
	copy(t.padded[reach:], row)
	for k, v := range row {
		t.before[k+1] = t.before[k] + v
		last := len(row) - 1 - k
		t.after[last] = t.after[last+1] + row[last]
	}
}

// beyond returns the totals of the padded row to the left and right of the band around k.
func (t *trellis) beyond(k int) (left, right float32) {
	states := len(t.before) - 1
	return t.before[max(0, k-reach)], t.after[min(states, k+reach+1)]
}

func dot(a, b *[band]float32) float32 {
	return (a[0]*b[0] + a[1]*b[1] + a[2]*b[2] + a[3]*b[3]) + (a[4]*b[4] + a[5]*b[5] + a[6]*b[6]) +
		(a[7]*b[7] + a[8]*b[8] + a[9]*b[9]) + (a[10]*b[10] + a[11]*b[11] + a[12]*b[12])
}

// forwardBackward turns odds, a row for each emitted piece, into beliefs, and
// adds the expected jumps to counts.
func (t *trellis) forwardBackward(odds, null []float32, emitted []bitext.Piece, jumps jumpTable, counts *jumpTable) {
	steps := len(emitted)
	states := len(odds)/steps + 1
	t.forward, t.linked = sized(t.forward, (steps+1)*states), sized(t.linked, steps*states)
	t.leaving, t.scale = sized(t.leaving, steps*states), sized(t.scale, steps)
	t.padded, t.before = sized(t.padded, states+2*reach), sized(t.before, states+1)
	t.backward, t.after = sized(t.backward, 2*states), sized(t.after, states+1)
	// Long jumps are spread over more places in a long bead, and as it is often
	// several sentences in the same order, they are rarer too.
	thinning := float32(usualLength) / float32(max(usualLength, states))
	for class := range jumps {
		jumps[class].far[0] *= thinning * thinning
		jumps[class].far[1] *= thinning * thinning
	}
	t.forward[0] = 1
	for step, piece := range emitted {
		t.advance(step, odds[step*(states-1):][:states-1], null[step], &jumps[piece.Class])
	}
	var total float32
	for k, chance := range t.forward[steps*states:] {
		t.backward[k] = jumps[wordclass.Content].of(states - k)
		total += t.backward[k] * chance
	}
	for k := range states {
		t.backward[k] /= total
	}
	for step := steps - 1; step >= 0; step-- {
		class := emitted[step].Class
		t.retreat(step, odds[step*(states-1):][:states-1], null[step], &jumps[class], &counts[class])
	}
}

// faint is the least chance that a state keeps, so that 32 bits suffice.
const faint = 1e-20

func (t *trellis) advance(step int, odds []float32, null float32, w *jumpWeights) {
	states := len(odds) + 1
	from, to := t.forward[step*states:][:states], t.forward[(step+1)*states:][:states]
	linked, leaving := t.linked[step*states:][:states], t.leaving[step*states:][:states]
	var open float32 // the weight of all the moves that stay in the sentence
	for place := 1; place < states; place++ {
		open += w.of(place)
	}
	for k := range from {
		leaving[k] = (1 - null) / open
		to[k] = from[k] * leaving[k]
		open += w.of(-k) - w.of(states-1-k)
	}
	t.pad(to)
	var reversed [band]float32
	for d, weight := range w.near {
		reversed[band-1-d] = weight
	}
	var total float32
	for k := range to {
		if k > 0 {
			left, right := t.beyond(k)
			linked[k] = odds[k-1] * (dot(&reversed, (*[band]float32)(t.padded[k:])) + left*w.far[1] + right*w.far[0])
		}
		to[k] = linked[k] + from[k]*null
		total += to[k]
	}
	t.scale[step] = 1 / total
	for k := range to {
		to[k] = to[k]*t.scale[step] + faint
	}
}

func (t *trellis) retreat(step int, odds []float32, null float32, w, counts *jumpWeights) {
	states := len(odds) + 1
	backward, arriving := t.backward[:states], t.backward[states:]
	from, linked, leaving := t.forward[step*states:], t.linked[step*states:], t.leaving[step*states:]
	scale := t.scale[step]
	for k := 1; k < states; k++ {
		arriving[k] = odds[k-1] * backward[k] * scale
		odds[k-1] = linked[k] * backward[k] * scale
	}
	t.pad(arriving)
	for k := range backward {
		around := (*[band]float32)(t.padded[k:])
		left, right := t.beyond(k)
		moving := leaving[k] * (dot(&w.near, around) + left*w.far[0] + right*w.far[1])
		backward[k] = moving + null*backward[k]*scale
		if from[k]*moving > negligibleJump {
			chance := from[k] * leaving[k]
			for d, weight := range &w.near {
				counts.near[d] += chance * weight * around[d]
			}
			counts.far[0] += chance * left * w.far[0]
			counts.far[1] += chance * right * w.far[1]
		}
	}
}
