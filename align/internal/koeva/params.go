package koeva

// The values that the paper gives.
const (
	leastCosine       = 0.4
	levenshteinWeight = 3.0
	punctuationWeight = 0.4
	// strongLink is the weight above which a connection of two clauses is strong.
	strongLink = 1.2
	// openingWords is how many words of each clause make the second vector space.
	openingWords = 2
)

// The values that it leaves open.
const (
	// trainingDistance is the largest δ of a bead that is learned from.
	trainingDistance = 1.0
	// trainingConfidence is the least probability of such a bead.
	trainingConfidence = 0.5
	// lengthDistance is the largest δ that connects two clauses by length.
	lengthDistance = 1.0
	// leastBeads is the number of training beads that a word needs for its vector to count.
	leastBeads = 3
	// fragileMark is the weight of a mark whose use depends on the language; robust ones weigh 1.
	fragileMark = 0.25
	// lettersPerEdit sets the tolerance of the Levenshtein measure from the shorter word's length.
	lettersPerEdit = 5
	// leastCognate is the length below which only numbers are compared by spelling.
	leastCognate = 4
	// leastStem and leastAffixUses bound the morphology: a stem's letters, and the stems that share an affix.
	leastStem      = 3
	leastAffixUses = 5
)
