package terms

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"
)

const (
	// leastExpectation is the lowest mutual expectation of a term of several words.
	leastExpectation = 0.05
	// leastDice is how much of its two strings' occurrences a row must account for:
	// leastLooseDice if it rests on unlinked words.
	leastDice, leastLooseDice = 0.1, 0.6
	// compoundBonus makes up for terms of several words being rarer than words.
	compoundBonus = 1.5
	// namePenalty moves people, places and months down the list.
	namePenalty = 0.6
	// halfScore is the merit that scores 50.
	halfScore = 2
)

// A profile sums up the occurrences of a family.
type profile struct {
	found, whole, firm, phrasal, confirmed float64
	// occurs is how often each side's strings occur, translated so or not.
	occurs [2]float64
	// expectation is the normalised expectation of each side, and 1 for a single word.
	expectation [2]float64
}

func (c *collector) rank(ctx context.Context, specific *specificity, leastFrequency int, owners []int) ([]Term, error) {
	var list []Term
	for _, f := range c.families() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		var occurrences []occurrence
		for _, member := range f {
			occurrences = append(occurrences, member.occurrences...)
		}
		if len(occurrences) < leastFrequency && !slices.ContainsFunc(occurrences, func(o occurrence) bool { return o.confirmed }) {
			continue
		}
		merit := c.merit(f, specific)
		if merit == 0 {
			continue
		}
		term := Term{Frequency: len(occurrences), Score: math.Round(1000*merit/(merit+halfScore)) / 10, Examples: c.examples(occurrences, owners)}
		term.Source, term.Target = f[0].usual()[0], f[0].usual()[1]
		for _, member := range f[1:] {
			term.Variants = append(term.Variants, member.usual())
		}
		list = append(list, term)
	}
	slices.SortFunc(list, func(a, b Term) int {
		return cmp.Or(cmp.Compare(b.Score, a.Score), cmp.Compare(b.Frequency, a.Frequency), cmp.Compare(a.Source, b.Source), cmp.Compare(a.Target, b.Target))
	})
	return list, nil
}

// merit weighs a family, and is 0 for one that a filter of section 4.2 removes.
func (c *collector) merit(f family, specific *specificity) float64 {
	p := c.profile(f)
	first := &f[0].occurrences[0]
	special := specific.of(c.wordsOf(first, 0), c.wordsOf(first, 1))
	dice := min(1, 2*p.found/(p.occurs[0]+p.occurs[1]))
	cohesion := min(p.expectation[0], p.expectation[1])
	if p.confirmed == 0 && (special == 0 || p.phrasal == 0 || dice < leastDice ||
		p.firm < p.found/2 && (dice < leastLooseDice || p.found == 1) || cohesion*p.found < leastExpectation) {
		return 0
	}
	// What never stands by itself is a piece of something longer.
	standing := math.Sqrt((p.whole + 0.1) / (p.found + 1))
	merit := math.Log2(1+p.found+p.confirmed) * math.Sqrt(dice) * standing * (1 + p.firm/p.found) / 2 * max(special, leastSpecificity)
	words := c.wordsOf(first, 0)
	if len(words) > 1 {
		merit *= compoundBonus * math.Sqrt(math.Sqrt(cohesion))
	}
	if slices.ContainsFunc(words, func(w word) bool { return w.joins() }) {
		merit *= p.found / (p.found + 1) // any noun takes a preposition now and then
	}
	if c.texts[0].isName(words) {
		merit *= namePenalty
	}
	return merit
}

func (c *collector) wordsOf(o *occurrence, side int) []word {
	return c.texts[side].passage(o.passage)[o.spans[side].from:o.spans[side].to]
}

func (c *collector) profile(f family) (p profile) {
	for _, member := range f {
		for _, o := range member.occurrences {
			p.found++
			p.whole += one(o.whole)
			p.firm += one(o.firm)
			p.phrasal += one(o.phrasal)
			p.confirmed += one(o.confirmed)
		}
	}
	for side, t := range c.texts {
		var seen [][]int32
		var shorter float64
		for _, member := range f {
			var ids []int32
			for _, w := range c.wordsOf(&member.occurrences[0], side) {
				ids = append(ids, w.id)
			}
			if !slices.ContainsFunc(seen, func(other []int32) bool { return slices.Equal(ids, other) }) {
				seen = append(seen, ids)
				p.occurs[side] += float64(t.count(ids))
				shorter += t.lessOneWord(ids)
			}
		}
		p.expectation[side] = p.occurs[side] / shorter
	}
	return p
}

func one(is bool) float64 {
	if is {
		return 1
	}
	return 0
}

// lessOneWord returns the mean count of a run with one of its words left out. The
// run's own count over that is the normalised expectation of Dias and Kaalep
// (2003), and that times the count is its mutual expectation.
func (t *text) lessOneWord(ids []int32) float64 {
	if len(ids) == 1 {
		return float64(t.count(ids))
	}
	sum := t.count(ids[1:]) + t.count(ids[:len(ids)-1])
	for k := 1; k < len(ids)-1; k++ {
		gapped := slices.Clone(ids)
		gapped[k] = anyWord
		sum += t.count(gapped)
	}
	return float64(sum) / float64(len(ids))
}

// usual returns the commonest way that each side is written, and of equals the one with fewer capitals.
func (c *candidate) usual() (usual [2]string) {
	for side := range usual {
		counts := map[string]int{}
		for _, o := range c.occurrences {
			written := o.written[side]
			counts[written]++
			if cmp.Or(cmp.Compare(counts[written], counts[usual[side]]), strings.Compare(written, usual[side])) > 0 {
				usual[side] = written
			}
		}
	}
	return usual
}

// examples picks from different passages, first those where the term stands by
// itself, and of those the ones that are quick to read.
func (c *collector) examples(occurrences []occurrence, owners []int) (examples []Example) {
	const shortPassage = 20
	length := func(o occurrence) int { return max(shortPassage, len(c.texts[0].passage(o.passage))) }
	slices.SortStableFunc(occurrences, func(a, b occurrence) int {
		return cmp.Or(cmp.Compare(one(b.whole), one(a.whole)), cmp.Compare(length(a), length(b)))
	})
	used := map[int]bool{}
	for _, o := range occurrences {
		if used[o.passage] || len(examples) == mostExamples {
			continue
		}
		used[o.passage] = true
		p, e := &c.passages[o.passage], Example{Pair: owners[o.passage]}
		for side, t := range c.texts {
			from := o.spans[side].from
			e.Sentences[side], e.Positions[side], e.Words[side] = p.Sentence(t.side, from), p.Words[side][from].Sentence, t.wordsOf(p, o.spans[side])
		}
		examples = append(examples, e)
	}
	return examples
}
