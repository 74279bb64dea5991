package clause

import (
	"context"
	"math"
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

// record counts the held-out examples on which the weights and the rules disagree.
type record struct{ won, lost int }

// leads reports whether the weights are ahead. Against strong rules, the lead must
// be more than the standard deviation of chance.
func (r record) leads(strongRules bool) bool {
	return r.won > r.lost && (!strongRules || float64(r.won-r.lost) > math.Sqrt(float64(r.won+r.lost)))
}

// teach fits the weights. A few examples can mislead, so it trusts the weights only on the
// topics where they beat the rules on sentences held out from the fitting.
func teach(ctx context.Context, examples []*choice, sentences int, strongRules bool) (judge, error) {
	w, err := train(ctx, examples)
	if err != nil {
		return judge{}, err
	}
	var records [topicCount]record
	if sentences < enoughSentences {
		if records, err = crossValidate(ctx, examples); err != nil {
			return judge{}, err
		}
	}
	// A lead over all the cues shows that the rules do not suit this text or annotator.
	var cuts record
	for _, r := range records[:cueCount] {
		cuts = record{cuts.won + r.won, cuts.lost + r.lost}
	}
	j := judge{weights: w}
	for t, r := range records {
		j.trusted[t] = sentences >= enoughSentences || r.leads(strongRules) || cuts.leads(strongRules) && r.won >= r.lost
	}
	return j, nil
}

func crossValidate(ctx context.Context, examples []*choice) (records [topicCount]record, err error) {
	for fold := range folds {
		heldOut := func(c *choice) bool { return c.sentence%folds == fold }
		w, err := train(ctx, slices.DeleteFunc(slices.Clone(examples), heldOut))
		if err != nil {
			return records, err
		}
		for _, c := range examples {
			if !heldOut(c) {
				continue
			}
			learned, _ := w.best(c)
			ruled, _ := weights(nil).best(c)
			if r := &records[c.topic]; learned != ruled {
				r.won, r.lost = r.won+int(flag(learned == c.right)), r.lost+int(flag(ruled == c.right))
			}
		}
	}
	return records, nil
}
