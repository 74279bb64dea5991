package sentence

// The score of a bead.
const (
	// lexicalWeight scales the evidence of words, which both directions count and which are not independent.
	lexicalWeight = 0.4
	// chanceShare is the part of a sentence's words that the other side is not expected to explain.
	chanceShare = 0.5
	// orderShare is the part of that evidence that heeds word order, in beads that are in doubt.
	orderShare = 0.8
	// edgeWeight scales the evidence of how a bead's two sides start and end.
	edgeWeight = 0.7
	// seamWeight scales the evidence of which sentence boundaries lie inside beads.
	seamWeight = 0.7
	// shapeDecay is the first guess of how much rarer each further sentence makes a shape.
	shapeDecay = 0.15
	// shapeGuessWeight is the weight of that guess, in beads.
	shapeGuessWeight = 60.0
	// Once there are beads, the decay is measured, and kept between these.
	leastDecay = 0.02
	mostDecay  = 0.4
	// gapOpens is the least probability that a sentence with no partner follows a two-sided bead.
	gapOpens = 0.0023
	// gapGoesOn is the probability that another from the same side follows it.
	gapGoesOn = 0.5
	// longGapGoesOn takes its place where one text lacks a large part.
	longGapGoesOn = 0.98
	// gapTurns is the probability that a gap ends in a gap on the other side.
	gapTurns = 0.1
)

// Learning and deciding.
const (
	// shortText and longText, in units of both sides, decide how hard a job works.
	shortText = 1500
	longText  = 12000
	// teachingFloor is the least probability of a bead that is learned from.
	teachingFloor = 0.05
	// rivals bounds the beads that are scored with word order, for each sentence.
	rivals = 3
	// toll is the probability above which a bead is worth proposing.
	toll = 0.45
	// caution scales scores before they are reported as confidence, as the model is too sure of itself.
	caution = 0.5
	// hedge lowers the confidence for each sentence of a bead beyond two.
	hedge = 0.01
)
