// Package terms extracts a bilingual term list from aligned texts, after Macken,
// Lefever and Hoste (2008), section 4. It keeps a person's verdicts on the rows
// and writes the list as TSV, xlsx or TBX.
package terms

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"anaphora/align"
	"anaphora/internal/parallel"
	"anaphora/model"
)

// A Term is a source term and one translation of it.
type Term struct {
	Source, Target string
	// Frequency is how often the two were found as each other's translation,
	// in any of their forms.
	Frequency int
	// Score runs from 0 to 100, higher for a likelier term.
	Score float64
	// Variants are the other forms that were counted with it, source first.
	Variants [][2]string
	Examples []Example
}

// An Example is a place where a term and its translation occur.
type Example struct {
	// Pair is the position of the pair among those given to Extract.
	Pair int
	// Sentences holds each side's sentence, and Words the term's words in it.
	Sentences [2]*model.Sentence
	Positions [2]int
	Words     [2][]int
}

// Options steers Extract. The zero value is valid.
type Options struct {
	// Reference is general language to tell terms from, or nil.
	Reference *Reference
	// LeastFrequency is how often a row must occur; 0 stands for DefaultLeastFrequency.
	LeastFrequency int
	Progress       func(done, total int)
}

// DefaultLeastFrequency leaves out what was seen once, which no second place bears out.
const DefaultLeastFrequency = 2

const mostExamples = 5

// ErrNotAligned is returned where there are no sentence beads to work from.
var ErrNotAligned = errors.New("terms need aligned sentences: align the sentences first")

// Extract returns the terms of one or more pairs of the same two languages, best
// first. It aligns words and phrases itself, keeping to what is confirmed, and
// changes nothing in the pairs.
func Extract(ctx context.Context, pairs []*model.Pair, opt Options) ([]Term, error) {
	var passages []parallel.Passage
	var owners []int
	pairs = slices.Clone(pairs)
	for n := range pairs {
		pair := parallel.Oriented(pairs[0], pairs[n])
		if pair == nil {
			return nil, fmt.Errorf("pair %d is not a text and its translation in the languages of the first", n+1)
		}
		pairs[n] = pair
		passages = append(passages, parallel.Read(pair)...)
		owners = append(owners, slices.Repeat([]int{n}, len(passages)-len(owners))...)
	}
	if len(passages) == 0 {
		return nil, ErrNotAligned
	}
	languages := Languages(pairs[0])
	c := &collector{passages: passages, found: map[[2]string]*candidate{}}
	for side := range c.texts {
		c.texts[side] = newText(passages, model.Side(side), languages[side])
	}
	specificity, err := newSpecificity(c.texts, opt.Reference)
	if err != nil {
		return nil, err
	}
	// Linking the words is most of the work; the rest counts as one more step.
	steps, report := 0, func(int, int) {}
	if opt.Progress != nil {
		report = opt.Progress
	}
	tokens := parallel.Pairs(passages)
	links, err := align.Words(ctx, tokens, align.WordOptions{
		SourceLanguage: languages[0], TargetLanguage: languages[1],
		Progress: func(done, total int) {
			steps = total + 1
			report(done, steps)
		},
	})
	if err != nil {
		return nil, err
	}
	aligner := align.NewPhraseAligner(tokens, languages[0], languages[1])
	for n := range passages {
		if err := cmp.Or(ctx.Err(), c.collect(n, pairs[owners[n]], aligner, links[n])); err != nil {
			return nil, err
		}
	}
	list, err := c.rank(ctx, specificity, cmp.Or(opt.LeastFrequency, DefaultLeastFrequency), owners)
	report(steps, steps)
	return list, err
}
