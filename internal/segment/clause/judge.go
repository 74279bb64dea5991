package clause

import (
	"context"
	"slices"
)

// topic names a kind of choice. Each cue is a topic: whether to leave the clause there.
type topic uint8

const (
	resumeTopic = topic(cueCount) + iota
	wordsTopic
	otherTopic
	relationTopic
	topicCount
)

const (
	// From enoughSentences on, the weights are trusted without a trial.
	enoughSentences = 100
	folds           = 5
	// clearGain over all cues shows that the rules do not suit this text or annotator.
	clearGain = 3
	// cutFrom is the probability from which a learned cut is made. It is under
	// one half since cuts are rare, and a missed one costs as much as a false one.
	cutFrom = 0.38
)

// judge makes the choices. The zero judge follows the rules.
type judge struct {
	weights weights
	// trusted are the topics on which the weights may overrule the rules.
	trusted [topicCount]bool
}

// best returns the likeliest option and its probability.
func (j *judge) best(c *choice) (int, float64) {
	if j.trusted[c.topic] {
		return j.weights.best(c)
	}
	return weights(nil).best(c)
}

func (w weights) best(c *choice) (int, float64) {
	var room [16]float64
	p := w.probabilities(c, room[:0])
	if w != nil && c.topic < resumeTopic && p[1] >= cutFrom {
		return 1, p[1]
	}
	top := slices.Max(p)
	return slices.Index(p, top), top
}

// teach fits the weights. A few examples can mislead, so it trusts the weights only on the
// topics where they beat the rules on sentences held out from the fitting.
func teach(ctx context.Context, examples []*choice, sentences int) (judge, error) {
	w, err := train(ctx, examples)
	if err != nil {
		return judge{}, err
	}
	var gain [topicCount]int
	total := 0
	if sentences < enoughSentences {
		if gain, err = crossValidate(ctx, examples); err != nil {
			return judge{}, err
		}
		for _, g := range gain[:cueCount] {
			total += g
		}
	}
	j := judge{weights: w}
	for t := range j.trusted {
		j.trusted[t] = sentences >= enoughSentences || gain[t] > 0 || total >= clearGain && gain[t] == 0
	}
	return j, nil
}

// crossValidate returns, by topic, how many more held-out examples the weights get right than the rules do.
func crossValidate(ctx context.Context, examples []*choice) (gain [topicCount]int, err error) {
	for fold := range folds {
		heldOut := func(c *choice) bool { return c.sentence%folds == fold }
		w, err := train(ctx, slices.DeleteFunc(slices.Clone(examples), heldOut))
		if err != nil {
			return gain, err
		}
		for _, c := range examples {
			if heldOut(c) {
				learned, _ := w.best(c)
				ruled, _ := weights(nil).best(c)
				gain[c.topic] += int(flag(learned == c.right)) - int(flag(ruled == c.right))
			}
		}
	}
	return gain, nil
}
