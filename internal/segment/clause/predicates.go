package clause

import (
	"context"
	"math"
	"math/rand/v2"
)

const (
	predicateBits = 16
	// predicatePrior is the log odds for a word of which nothing is known: about one in ten.
	predicatePrior                  = -2.2
	predicateRate, predicateDamping = 0.2, 0.2
	// leastExpected keeps the step finite for a clause in which no word looks like a predicate.
	leastExpected = 0.1
)

// expectedSteps part the expected numbers of predicates into feature values.
var expectedSteps = [...]float32{0.08, 0.2, 0.4, 0.65, 1, 1.5}

// predicates tells how likely a word is to be its clause's predicate, in any language. Nobody marks
// predicates, but a clause has one whatever its length. So the weights are fitted, as a Poisson
// regression, to make the probabilities in each confirmed clause add up to 1. Nil has learned nothing.
type predicates []float32

func (s *sentence) predicateFeatures(i int) [7]uint32 {
	h := s.hashAt(i)
	features := [...]uint32{h.text, h.end1, h.end2, h.end3, h.kind, h.tag, s.hashAt(i - 1).coarse}
	for k, f := range features {
		features[k] = mix(mix(uint32(k), f), flag(s.at(i).capital && i > 0)) >> (32 - predicateBits)
	}
	return features
}

func (w predicates) probability(s *sentence, i int) float32 {
	score := float32(predicatePrior)
	for _, f := range s.predicateFeatures(i) {
		score += w[f]
	}
	return float32(1 / (1 + math.Exp(-float64(score))))
}

// weigh fills in s.expected.
func (w predicates) weigh(s *sentence) {
	if w == nil {
		return
	}
	for i := range s.tokens {
		s.expected[i+1] = s.expected[i] + w.probability(s, i)
	}
}

func fitPredicates(ctx context.Context, lessons []lesson) (predicates, error) {
	w, squares := make(predicates, 1<<predicateBits), make([]float32, 1<<predicateBits)
	random := rand.New(rand.NewPCG(1, 1))
	for range epochs {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, n := range random.Perm(len(lessons)) {
			l := lessons[n]
			each, sums := make([]float32, len(l.tokens)), make([]float32, len(l.clauses))
			for i, k := range l.owner {
				// A marker also comes once in a clause, and would pass for its predicate.
				if marker := l.links[k].words; i < marker.from || i >= marker.to {
					each[i] = w.probability(l.sentence, i)
					sums[k] += each[i]
				}
			}
			for i, p := range each {
				g := (1 - 1/max(sums[l.owner[i]], leastExpected)) * p * (1 - p)
				for _, f := range l.predicateFeatures(i) {
					squares[f] += g * g
					w[f] -= predicateRate * g / float32(math.Sqrt(float64(squares[f]+predicateDamping)))
				}
			}
		}
	}
	return w, nil
}

// predicatesIn grades the number of predicates expected among the tokens from up to to.
func (s *sentence) predicatesIn(from, to int) uint32 {
	n := len(s.tokens)
	return grade(s.expected[min(to, n)] - s.expected[min(from, n)])
}

func grade(expected float32) (n uint32) {
	for _, step := range expectedSteps {
		n += flag(expected > step)
	}
	return n
}
