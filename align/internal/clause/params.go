package clause

// The score of a bead.
const (
	// lexicalWeight scales the evidence of words, which both directions count and which are not independent.
	lexicalWeight = 0.45
	// chanceShare is the part of a clause's words that the other side is not expected to explain.
	chanceShare = 0.5
	// orderShare is the part of that evidence that heeds word order, in passages that are in doubt.
	orderShare = 0.5
	// lengthWeight, edgeWeight and markerWeight scale the evidence of lengths, of
	// how a bead's two sides end, and of the relations that they start with.
	lengthWeight = 0.7
	edgeWeight   = 0.5
	markerWeight = 0.5
	// joinWeight scales the evidence of which kinds of clause share a bead with the clause they are tied to.
	joinWeight = 0.5
	// shapeDecay is the first guess of how much rarer each further clause makes a shape.
	shapeDecay = 0.15
	// shapeGuessWeight is the weight of that guess, in beads.
	shapeGuessWeight = 30.0
)

// Costs, in natural logarithms.
const (
	crossingCost = 1.6
	aloneCost    = 6.0
	// Of joining two clauses: tied by coordination; tied but not touching;
	// touching but not tied, where there are markers; neither.
	coordinateCost = 0.5
	tiedApartCost  = 0.5
	touchingCost   = 1.5
	apartCost      = 3.0
)

// Learning and deciding.
const (
	// rounds train the lexicon; passes align, and all but the last fit the rest.
	rounds = 4
	passes = 3
	// candidateMargin drops the beads that score so much less than the best with the same first clause.
	candidateMargin = 14.0
	// A passage is refined unless each bead is within beyondDoubt of certain,
	// and then keeps the beads with a probability of at least refineFloor.
	beyondDoubt = 0.01
	refineFloor = 0.001
	// toll is the probability above which a bead is worth proposing.
	toll = 0.45
	// hedge lowers the confidence for each clause of a bead beyond two.
	hedge = 0.01
)
