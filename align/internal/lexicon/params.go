package lexicon

// The lexicon.
const (
	// smoothing is the weight of the base distribution, in observed links.
	smoothing = 2.0
	// selfShare is the part of the base that a stem found in both texts gives to itself.
	selfShare = 0.5
	// diagonalPull is how fast the first guess of a link falls with its distance from the diagonal.
	diagonalPull = 6.0
	// seedShare is the least part of a stem's co-occurrences that makes a first guess.
	seedShare = 0.008
	// faintLink is the probability below which a link is not counted.
	faintLink = 0.02
	// A stem with more links than frequent keeps only the partners that are
	// leastLift times likelier than by chance, or have mainShare of its links.
	frequent  = 30.0
	leastLift = 2.0
	mainShare = 0.05
	// LongestExample bounds the quadratic work on one bead, in stems a side.
	LongestExample = 300
)

// The model of word order.
const (
	// unlinked is the probability that a word translates nothing.
	unlinked = 0.35
	// jumpFar is the probability that the next link may be anywhere.
	jumpFar = 0.2
	// jumpBack is the share of the other jumps that stay or go back.
	jumpBack = 0.3
	// jumpDecay is how much rarer each further word makes such a jump.
	jumpDecay = 0.6
)
