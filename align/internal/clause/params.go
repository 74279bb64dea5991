package clause

const (
	// lexicalWeight scales the evidence of words, which both directions count and which are not independent.
	lexicalWeight = 0.45
	// chanceShare is the part of a clause's words that the other side is not expected to explain.
	chanceShare  = 0.5
	lengthWeight = 1.0
	// linkWeight is the reward for each word link that a bead keeps inside it.
	linkWeight   = 0.0
	crossingCost = 2.0
	// The costs of joining two clauses in a bead, by how they stand to each other.
	apartCost      = 3.0
	touchingCost   = 1.0
	tiedApartCost  = 1.0
	coordinateCost = 0.5
	// aloneCost is the cost of a clause with no partner.
	aloneCost = 4.5
	// shapeGuessWeight is the weight of the first guess of shapes, in beads.
	shapeGuessWeight = 30.0
	// shapeDecay is the first guess of how much rarer each further clause makes a shape.
	shapeDecay   = 0.15
	edgeWeight   = 0.5
	joinWeight   = 0.5
	markerWeight = 0.5
	passes       = 3
	rounds       = 4
	retrain      = 0
	toll         = 0.3
	temper       = 1.0
	stay         = 0.15
	jumpFar      = 0.2
	jumpDecay    = 0.4
	hmmNull      = 0.3
	liftPower    = 1.0
	manyCost     = 0.0
	hmmPull      = 1.0
)
