package sentence

import (
	"context"

	"anaphora/align/internal/chain"
)

// sureSlack is how far from a sure bead the next pass still looks.
const sureSlack = 1

// corridor returns the band for the next pass. It is narrow along beads that
// are sure, and between them it follows a fresh rough path, so a stretch that
// went astray can come back from any distance.
func (s *Stretch) corridor(ctx context.Context, m *model, runs [2][]run, radius int) chain.Band {
	end := s.end()
	band := chain.NewBand(end)
	var from chain.Point
	if s.Path != nil && s.support == nil {
		band.Path(from, end, s.Path, radius)
		return band.Widen(sureSlack)
	}
	open := func(to chain.Point) {
		if min(to[0]-from[0], to[1]-from[1]) <= 2*radius {
			band.Box(from, to)
			return
		}
		band.Path(from, to, s.rough(ctx, m, runs, from, to), radius)
	}
	// Beads can also be sure by mistake, in a text that repeats itself. After
	// losing the way, keep only those that a fresh look at the whole bears out.
	const borneOut = 10
	fresh := chain.NewBand(end)
	if s.lost() {
		fresh.Path(from, end, s.rough(ctx, m, runs, from, end), borneOut)
	} else {
		fresh.Box(from, end)
	}
	for k, step := range s.Path {
		if s.sure(k) && fresh.Holds(step.To) {
			open(step.From())
			band.Box(step.From(), step.To)
			from = step.To
		}
	}
	open(end)
	if ctx.Err() != nil {
		return band
	}
	return band.Widen(sureSlack)
}

// sure reports whether bead k of the path is probable and lies among beads
// that their words support.
func (s *Stretch) sure(k int) bool {
	const around, leastConfidence, leastSupport = 2, 0.9, 8
	if !s.Path[k].Paired() || s.Path[k].Confidence < leastConfidence {
		return false
	}
	var before, after float32
	for d := range around + 1 {
		before += s.support[max(k-d, 0)]
		after += s.support[min(k+d, len(s.Path)-1)]
	}
	return min(before, after) >= leastSupport
}

// lost reports whether the path passes many units of both sides without a sure bead.
func (s *Stretch) lost() bool {
	const longest = 40
	var from chain.Point
	for k, step := range s.Path {
		if min(step.To[0]-from[0], step.To[1]-from[1]) > longest {
			return true
		}
		if s.sure(k) {
			from = step.To
		}
	}
	return false
}
