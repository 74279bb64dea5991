package sentence

const (
	// lexicalWeight scales the evidence of words, which both directions count and which are not independent.
	lexicalWeight = 0.45
	// chanceShare is the part of a sentence's words that the other side is not expected to explain.
	chanceShare  = 0.5
	lengthWeight = 1.0
	// edgeWeight scales the evidence of how a bead's two sides start and end.
	edgeWeight = 0.7
	// seamWeight scales the evidence of which sentence boundaries lie inside beads.
	seamWeight = 0.7
	// shapeGuessWeight is the weight of the first guess of shapes, in beads.
	shapeGuessWeight = 30.0
	// shapeDecay is the first guess of how much rarer each further sentence makes a shape.
	shapeDecay = 0.15
	// gapOpens is the probability that a sentence with no partner follows a two-sided bead.
	gapOpens = 0.005
	// gapGoesOn is the probability that another from the same side follows it.
	gapGoesOn = 0.5
	// gapTurns is the probability that one from the other side does.
	gapTurns = 0.05
	// toll is the probability above which a bead is worth proposing.
	toll = 0.3
	// heldAround is the number of beads on each side whose counts are held out with a sentence's own.
	heldAround = 1
	passes     = 4
	dbg        = 0
	rounds     = 4
	trainFloor = 0.0
	trainPower = 1.0
	rich       = 0.0
	richPull   = 4.0
	richFlat   = 0.3
	richWeight = 0.45
	temper     = 1.0
)
