// Package measure scores an alignment against a gold one of the same texts.
//
// Units are compared by their words, so ids and empty words play no part, and
// the two may split the text differently. Only what the gold pair has
// confirmed is judged, so a partly annotated pair can serve as gold.
package measure

import (
	"errors"

	"anaphora/model"
)

// Version numbers the JSON form of a Report.
const Version = 1

// Report holds the figures of each level at which the gold pair has confirmed beads.
type Report struct {
	Version int         `json:"version"`
	Levels  []BeadLevel `json:"levels"`
	Words   *WordLevel  `json:"words,omitempty"`
}

// Score compares a proposed set with a gold one.
type Score struct {
	Gold      int     `json:"gold"`
	Proposed  int     `json:"proposed"`
	Right     int     `json:"right"`
	Precision float64 `json:"precision"`
	Recall    float64 `json:"recall"`
	F1        float64 `json:"f1"`
}

func newScore(gold, proposed, right int) Score {
	return Score{gold, proposed, right, share(right, proposed), share(right, gold), share(2*right, gold+proposed)}
}

func share(part, whole int) float64 { return float64(part) / float64(max(whole, 1)) }

// ErrNoGold is returned when there is nothing to score against.
var ErrNoGold = errors.New("the gold pair has no confirmed beads to score against")

// Evaluate scores the beads of test, suggested or confirmed, at the given
// levels. Either text of test may be the source. It returns a *MismatchError
// if the pairs do not have the same words.
func Evaluate(gold, test *model.Pair, levels ...model.Level) (*Report, error) {
	if gold.Text(model.Target) == nil || test.Text(model.Target) == nil {
		return nil, errors.New("scoring needs two texts in each pair, and one has no partner")
	}
	g, t, err := lineUp(gold, test)
	if err != nil {
		return nil, err
	}
	report := &Report{Version: Version, Levels: []BeadLevel{}}
	for _, level := range levels {
		if level == model.WordLevel {
			report.Words = scoreWords(g, t)
		} else if scored := scoreBeads(g, t, level); scored.Beads.Gold > 0 {
			report.Levels = append(report.Levels, scored)
		}
	}
	if len(report.Levels) == 0 && report.Words == nil {
		return nil, ErrNoGold
	}
	return report, nil
}
