package align

import (
	"context"
	"unicode/utf8"

	"anaphora/align/internal/gale"
	"anaphora/align/internal/koeva"
	"anaphora/align/internal/spread"
)

// characters is the length of a unit, without its spaces.
func (u *Unit) characters() (n int) {
	for _, t := range u.Tokens {
		n += utf8.RuneCountInString(t.Form)
	}
	return n
}

// measure takes the length ratio from the texts that have two sides.
func measure(texts []Text) gale.Measure {
	var totals [2]int
	for _, t := range texts {
		for side, units := range t.Units {
			if len(t.Units[1-side]) == 0 {
				continue
			}
			for i := range units {
				totals[side] += units[i].characters()
			}
		}
	}
	return gale.NewMeasure(totals)
}

// inSteps calls do for each of n items on all cores, and reports progress in between.
func inSteps(ctx context.Context, n int, progress func(done, total int), do func(k int)) error {
	const steps, leastStep = 20, 4
	step := max(n/steps, leastStep)
	for done := 0; done < n; done += step {
		progress(done, n)
		spread.Over(ctx, min(step, n-done), 1, func(k, _ int) { do(done + k) })
	}
	return ctx.Err()
}

func galeChurch(ctx context.Context, texts []Text, opt Options) (Result, error) {
	m, found := measure(texts), make([]Alignment, len(texts))
	err := inSteps(ctx, len(texts), opt.progress(), func(k int) {
		for _, s := range texts[k].stretches() {
			var lengths [2][]int
			for side, units := range pick(texts[k].Units, s) {
				for _, u := range units {
					lengths[side] = append(lengths[side], u.characters())
				}
			}
			found[k].Beads = s.beads(m.Align(ctx, lengths), found[k].Beads)
		}
	})
	return Result{Texts: found}, err
}

func bootstrap(ctx context.Context, texts []Text, opt Options) (Result, error) {
	return bySimilarity(ctx, texts, opt, (*koeva.Model).Bootstrap)
}

func flexible(ctx context.Context, texts []Text, opt Options) (Result, error) {
	return bySimilarity(ctx, texts, opt, (*koeva.Model).Flexible)
}

// bySimilarity runs the three stages of Koeva et al. 2012, with the given last one.
func bySimilarity(ctx context.Context, texts []Text, opt Options, build func(*koeva.Model, *koeva.Passage) []koeva.Bead) (Result, error) {
	result, err := galeChurch(ctx, texts, Options{})
	if err != nil {
		return Result{}, err
	}
	passages := make([]*koeva.Passage, len(texts))
	for k, t := range texts {
		p := &koeva.Passage{}
		for side, units := range t.Units {
			for _, u := range units {
				c := koeva.Clause{Forms: make([]string, len(u.Tokens)), Length: u.characters()}
				for i, token := range u.Tokens {
					c.Forms[i] = token.Form
				}
				p.Clauses[side] = append(p.Clauses[side], c)
			}
		}
		for _, b := range t.Pins {
			p.Pins = append(p.Pins, koeva.Bead(b))
		}
		for _, b := range result.Texts[k].Beads {
			p.ByLength = append(p.ByLength, koeva.Bead(b))
		}
		passages[k] = p
	}
	model := koeva.Learn(ctx, passages, measure(texts))
	err = inSteps(ctx, len(texts), opt.progress(), func(k int) {
		beads := build(model, passages[k])
		result.Texts[k].Beads = make([]Bead, len(beads))
		for n, b := range beads {
			result.Texts[k].Beads[n] = Bead(b)
		}
	})
	return result, err
}
