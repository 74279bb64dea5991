package lexicon

const (
	// smoothing is the weight of the base distribution, in observed links.
	smoothing = 2.0
	// selfShare is the part of the base that a stem found in both texts gives to itself.
	selfShare = 0.5
	// unlinked is the prior odds that a word translates nothing.
	unlinked = 0.3
	// diagonalPull is how fast a link's prior falls with distance from the diagonal.
	diagonalPull = 4.0
	// faintLink is the posterior below which a link is not counted.
	faintLink = 0.02
	// seedShare is the least part of a stem's co-occurrences that makes a first guess.
	seedShare = 0.008
	// leastLift drops pairs of a frequent stem that are hardly likelier than chance.
	leastLift = 2.0
	// frequent is the number of links from which a stem's row is pruned.
	frequent = 30.0
	// longestExample bounds the quadratic work on one example, in stems a side.
	longestExample = 300
	idleShare      = 0.0
	looEM          = 0
)
