package clause

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
)

const (
	weightBits = 19
	epochs     = 6
	// learningRate and damping set AdaGrad's steps. Damping keeps the first steps
	// short, so that a few examples adjust the rules and do not overturn them.
	learningRate, damping = 0.1, 3
	// An option's first few features are its broadest, and learn faster.
	broadFeatures, broadRate = 2, 3 * learningRate
	// negligible gradients are skipped, which spares most of the work.
	negligible = 0.002
	// checkEvery is how many examples pass between looks at the context.
	checkEvery = 4096
)

// choice is one decision. Each option has a score from the rules, and features whose weights correct it.
type choice struct {
	topic    topic
	options  []option
	features []uint32
	// In an example: the option that a person chose, and the number of the sentence.
	right, sentence int
}

type option struct {
	prior float32
	start int32 // of its features
}

func (c *choice) reset(t topic) { c.topic, c.options, c.features = t, c.options[:0], c.features[:0] }

func (c *choice) option(prior float32) {
	c.options = append(c.options, option{prior, int32(len(c.features))})
}

// add gives the latest option the feature that is the conjunction of values.
// Its place among the option's features names it, so every option of a kind must add them in one order.
func (c *choice) add(kind uint32, values ...uint32) {
	h := mix(kind, uint32(len(c.features))-uint32(c.options[len(c.options)-1].start))
	for _, v := range values {
		h = mix(h, v)
	}
	c.features = append(c.features, h>>(32-weightBits))
}

func mix(h, v uint32) uint32 {
	const golden, spread = 0x9E3779B1, 0x85EBCA6B
	h = (h*golden ^ v) * spread
	return (h ^ h>>15) * golden
}

func (c *choice) featuresOf(k int) []uint32 {
	if k+1 < len(c.options) {
		return c.features[c.options[k].start:c.options[k+1].start]
	}
	return c.features[c.options[k].start:]
}

// example returns a copy of the choice with its answer.
func (c *choice) example(right, sentence int) choice {
	return choice{c.topic, slices.Clone(c.options), slices.Clone(c.features), right, sentence}
}

// weights is a log-linear model over hashed features. Nil has learned nothing.
type weights []float32

// probabilities appends each option's probability to into.
func (w weights) probabilities(c *choice, into []float64) []float64 {
	top := math.Inf(-1)
	for k, o := range c.options {
		score := o.prior
		if w != nil {
			for _, f := range c.featuresOf(k) {
				score += w[f]
			}
		}
		into, top = append(into, float64(score)), max(top, float64(score))
	}
	sum := 0.0
	for k := range into {
		into[k] = math.Exp(into[k] - top)
		sum += into[k]
	}
	for k := range into {
		into[k] /= sum
	}
	return into
}

// train fits weights to the examples by AdaGrad (Duchi, Hazan and Singer 2011), in a fixed order.
func train(ctx context.Context, examples []*choice) (weights, error) {
	w, squares := make(weights, 1<<weightBits), make([]float32, 1<<weightBits)
	random := rand.New(rand.NewPCG(1, 1))
	var p []float64
	for range epochs {
		for n, e := range random.Perm(len(examples)) {
			if n%checkEvery == 0 && ctx.Err() != nil {
				return nil, ctx.Err()
			}
			c := examples[e]
			p = w.probabilities(c, p[:0])
			p[c.right]--
			for k, gradient := range p {
				if math.Abs(gradient) < negligible {
					continue
				}
				g := float32(gradient)
				for j, f := range c.featuresOf(k) {
					squares[f] += g * g
					rate := float32(learningRate)
					if j < broadFeatures {
						rate = broadRate
					}
					w[f] -= rate * g / float32(math.Sqrt(float64(squares[f]+damping)))
				}
			}
		}
	}
	return w, nil
}
