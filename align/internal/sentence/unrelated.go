package sentence

import "anaphora/align/internal/chain"

// Unrelated reports whether some aligned stretches give no sign that their
// sides translate each other: no run of beads is well supported by its words,
// and the beads as a whole score no better than the best path through any two
// texts does. The fewer the units, the more benefit of the doubt they get.
func Unrelated(stretches []*Stretch) bool {
	var units chain.Point
	var score float64
	for _, s := range stretches {
		if len(s.Units[0]) == 0 || len(s.Units[1]) == 0 {
			continue
		}
		if s.hasStrongRun() {
			return false
		}
		units[0], units[1] = units[0]+len(s.Units[0]), units[1]+len(s.Units[1])
		for _, step := range s.Path {
			score += float64(step.Score) / caution
		}
	}
	fewer := min(units[0], units[1])
	for _, bar := range []struct {
		units int
		score float64 // for each unit
	}{{50, 2.7}, {20, 1.5}, {10, 0.8}} {
		if fewer >= bar.units {
			return score < bar.score*float64(fewer)
		}
	}
	return false
}

func (s *Stretch) hasStrongRun() bool {
	// The cap keeps one long list of names from passing for a run.
	const beads, mostEach, leastMean = 30, 12, 6.5
	var sum float32
	for k, support := range s.support {
		if sum += min(support, mostEach); k >= beads {
			sum -= min(s.support[k-beads], mostEach)
		}
		if sum >= beads*leastMean {
			return true
		}
	}
	return false
}
