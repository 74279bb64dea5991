package clause

import (
	"math"

	"anaphora/align/internal/lexicon"
)

// hmm finds word links with a hidden Markov model in each direction (Vogel et
// al. 1996), so that a word with no known translation follows its neighbours.
type hmm struct {
	emissions, forward, backward, moved []float32
	posteriors                          [2][]float32
}

// links returns, laid out like the grid, the geometric mean of the two
// directions' probabilities that two stems are linked.
func (h *hmm) links(grid lexicon.Grid, rows int) []float32 {
	width := grid.Width
	h.emissions = zeroed(h.emissions, rows*width)
	for i := range rows {
		for j, lift := range grid.Lift[0][i*width:][:width] {
			h.emissions[j*rows+i] = lift
		}
	}
	h.posteriors[0] = h.decode(h.emissions, width, rows, h.posteriors[0])
	h.posteriors[1] = h.decode(grid.Lift[1], rows, width, h.posteriors[1])
	both := h.posteriors[1]
	for i := range rows {
		for j := range width {
			both[i*width+j] = float32(math.Sqrt(float64(both[i*width+j] * h.posteriors[0][j*rows+i])))
		}
	}
	return both
}

// decode returns the probability of each state at each step.
func (h *hmm) decode(emissions []float32, steps, states int, posteriors []float32) []float32 {
	posteriors = zeroed(posteriors, steps*states)
	h.forward, h.backward, h.moved = zeroed(h.forward, states), zeroed(h.backward, states), zeroed(h.moved, states)
	if states == 0 {
		return posteriors
	}
	for i := range h.forward {
		h.forward[i] = float32(jumpFar) / float32(states)
	}
	h.forward[0] += float32(1 - jumpFar)
	for t := range steps {
		row := posteriors[t*states:][:states]
		for i, e := range emissions[t*states:][:states] {
			row[i] = h.forward[i] * (float32(hmmNull) + e)
		}
		jump(row, h.forward, 0, 1)
	}
	for i := range h.backward {
		h.backward[i] = float32(jumpFar) / float32(states)
	}
	h.backward[states-1] += float32(1 - jumpFar)
	for t := steps - 1; t >= 0; t-- {
		row, emitted := posteriors[t*states:][:states], emissions[t*states:][:states]
		var sum float32
		for i := range row {
			row[i] *= h.backward[i]
			sum += row[i]
			h.moved[i] = h.backward[i] * (float32(hmmNull) + emitted[i])
		}
		for i := range row {
			row[i] *= emitted[i] / (sum * (float32(hmmNull) + emitted[i]))
		}
		jump(h.moved, h.backward, states-1, -1)
	}
	return posteriors
}

// jump spreads a distribution over states by one move, and normalises it. A
// move is mostly a short step on, less often a step back, and else anywhere.
func jump(from, to []float32, start, step int) {
	var sum float32
	for _, p := range from {
		sum += p
	}
	decay := float32(jumpDecay)
	near := float32(1-jumpFar) * (1 - decay) / sum
	on, back, far := near*float32(1-stay), near*float32(stay), float32(jumpFar)/float32(len(from))
	var carried float32
	i := start
	for range from {
		to[i] = far + on*carried
		carried = carried*decay + from[i]
		i += step
	}
	carried = 0
	for range from {
		i -= step
		carried = carried*decay + from[i]
		to[i] += back * carried
	}
}
