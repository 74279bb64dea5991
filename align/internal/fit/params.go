package fit

const (
	// usualSpread is the first guess of how far the square roots of a bead's two lengths differ.
	usualSpread = 0.8
	// tails is the degrees of freedom of Student's t for that difference.
	tails = 5.0
	// guessWeight is the weight of first guesses, in observations.
	guessWeight = 5.0
	// leastChance keeps a freak length from counting as strong evidence.
	leastChance = 0.002
	// tableSmoothing is added to observed and expected counts alike.
	tableSmoothing = 2.0
	// widen stretches the measured spread, which comes from beads chosen partly for their lengths.
	widen = 1.2
)
