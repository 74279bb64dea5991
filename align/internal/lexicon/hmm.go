package lexicon

import "math"

// hmm follows word order with a hidden Markov model (Vogel et al. 1996): the
// translation of the next word tends to lie just after that of the last. Jumps
// fall off geometrically, so a step costs time in proportion to the states,
// not to their square.
type hmm struct {
	flipped    []float32
	posteriors [2][]float32
	// mass is the distribution at the last step, and total its sum. left and
	// right hold what reaches each state from either side of it.
	mass, left, right []float32
	total             float32
}

// flip returns the lifts given the source with the target's places as rows.
func (h *hmm) flip(g Grid) []float32 {
	h.flipped = sized(h.flipped, g.Height*g.Width)
	for i := range g.Height {
		for j, lift := range g.Lift[0][i*g.Width:][:g.Width] {
			h.flipped[j*g.Height+i] = lift
		}
	}
	return h.flipped
}

// Likelihood returns the log of how much likelier each passage of a grid is
// given the other than by chance, summed over the two directions.
func (r *Reader) Likelihood(g Grid) float64 {
	if g.Height == 0 || g.Width == 0 {
		return 0
	}
	h := &r.hmm
	h.posteriors[0] = sized(h.posteriors[0], g.Height*g.Width)
	return h.forward(h.flip(g), g.Height, h.posteriors[0]) + h.forward(g.Lift[1], g.Width, h.posteriors[0])
}

// start stands just outside the first state, or just outside the last.
func (h *hmm) start(states int, atEnd bool) {
	h.mass, h.left, h.right, h.total = sized(h.mass, states), sized(h.left, states), sized(h.right, states), 1
	clear(h.mass)
	clear(h.left)
	clear(h.right)
	const faint = 1e-9
	for i, p := 0, float32(1); i < states && p > faint; i, p = i+1, p*float32(jumpDecay) {
		if atEnd {
			h.right[states-1-i] = p
		} else {
			h.left[i] = p
		}
	}
}

// sweep carries the mass to both sides.
func (h *hmm) sweep() {
	mass := h.mass
	left, right := h.left[:len(mass)], h.right[:len(mass)]
	var fromLeft, fromRight float32
	for i, k := 0, len(mass)-1; i < len(mass); i, k = i+1, k-1 {
		left[i], right[k] = fromLeft, fromRight
		fromLeft = fromLeft*float32(jumpDecay) + mass[i]
		fromRight = fromRight*float32(jumpDecay) + mass[k]
	}
}

// moves returns the weights of going anywhere, on, back, and staying, scaled to undo the total.
func (h *hmm) moves() (far, on, back, stay float32) {
	near := float32((1-jumpFar)*(1-jumpDecay)) / h.total
	stay = near * float32(jumpBack)
	return float32(jumpFar) / float32(len(h.mass)), near - stay, stay * float32(jumpDecay), stay
}

// forward returns the log-likelihood ratio of the steps, the rows of lifts, and
// sets priors to the belief before each.
func (h *hmm) forward(lifts []float32, states int, priors []float32) float64 {
	h.start(states, false)
	mass, left, right := h.mass[:states], h.left[:states], h.right[:states]
	score, product := 0.0, 1.0
	for at := 0; at < len(lifts); at += states {
		far, on, back, stay := h.moves()
		prior := priors[at:][:states]
		var before, after float32
		for i, lift := range lifts[at:][:states] {
			p := far + on*left[i] + back*right[i] + stay*mass[i]
			q := p * (float32(unlinked) + float32(1-unlinked)*lift)
			prior[i], mass[i] = p, q
			before += p
			after += q
		}
		h.total = after
		h.sweep()
		const large = 1e200
		if product *= float64(after / before); product > large || product < 1/large {
			score, product = score+math.Log(product), 1
		}
	}
	// A translation also ends near the end of its source.
	nearEnd := (left[states-1]*float32(jumpDecay) + mass[states-1]) / h.total
	return score + math.Log(product*(jumpFar+(1-jumpFar)*(1-jumpDecay)*float64(states)*float64(nearEnd)))
}

// decode sets posteriors to the probability that each step is linked to each state.
func (h *hmm) decode(lifts []float32, states int, posteriors []float32) {
	h.forward(lifts, states, posteriors)
	h.start(states, true)
	mass, left, right := h.mass[:states], h.left[:states], h.right[:states]
	for at := len(lifts) - states; at >= 0; at -= states {
		far, on, back, stay := h.moves()
		row := posteriors[at:][:states]
		var sum, total float32
		for i, lift := range lifts[at:][:states] {
			p, linked := far+on*right[i]+back*left[i]+stay*mass[i], float32(1-unlinked)*lift
			q := p * (float32(unlinked) + linked)
			sum += row[i] * q
			total += q
			row[i], mass[i] = row[i]*p*linked, q
		}
		scale := 1 / sum
		for i := range row {
			row[i] *= scale
		}
		h.total = total
		h.sweep()
	}
}

// expect appends the likely links of one example, each counting the geometric
// mean of its probabilities in the two directions.
func (r *Reader) expect(e *Example, links []Link) []Link {
	g, h := r.Grid(e.Stems, Held{}), &r.hmm
	for side := range h.posteriors {
		h.posteriors[side] = sized(h.posteriors[side], g.Height*g.Width)
	}
	h.decode(h.flip(g), g.Height, h.posteriors[0])
	h.decode(g.Lift[1], g.Width, h.posteriors[1])
	for i, s := range e.Stems[0] {
		for j, p := range h.posteriors[1][i*g.Width:][:g.Width] {
			if both := p * h.posteriors[0][j*g.Height+i]; both > float32(faintLink*faintLink) {
				links = append(links, Link{[2]int32{s, e.Stems[1][j]}, e.Weight * float32(math.Sqrt(float64(both)))})
			}
		}
	}
	return links
}
