// Package suggest runs the automatic methods on a snapshot of a pair and
// returns their results as proposals, each applied as one undoable edit. The
// window and the commands share it.
package suggest

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"anaphora/align"
	"anaphora/model"
)

// Progress is told how much of a job is done, from the job's goroutine.
type Progress func(done, total int)

// Proposal is the result of a job.
type Proposal struct {
	// Apply makes the change on the live pair. It leaves alone what is
	// confirmed, declined, or edited since the snapshot.
	Apply    func(*model.Edit) error
	Summary  string
	Warnings []string
	// Lexicon, where set, lists the translations that the job learned.
	Lexicon func() align.Dictionary
}

// AlignOptions says what to align and how.
type AlignOptions struct {
	Level      model.Level
	Method     string // one of Methods; "" for the first
	Dictionary align.Dictionary
	// Range holds the sentences to align on each side; zero means all. Below
	// the sentence level it takes in every sentence bead that it touches.
	Range [2]model.Span
	// Corpus holds other pairs to learn from. Those in other languages are passed over.
	Corpus   []*model.Pair
	Progress Progress // may be nil
}

// spans returns the range within the texts of a pair.
func (o AlignOptions) spans(p *model.Pair) (spans [2]model.Span) {
	for side, span := range o.Range {
		n := p.Text(model.Side(side)).Len()
		if o.Range == ([2]model.Span{}) {
			span.To = n
		}
		from := min(max(span.From, 0), n)
		spans[side] = model.Span{From: from, To: min(max(span.To, from), n)}
	}
	return spans
}

// aligner is how one level is aligned.
type aligner struct {
	methods []string // the default first
	run     func(context.Context, *model.Pair, AlignOptions) (Proposal, error)
}

var aligners = map[model.Level]aligner{
	model.SentenceLevel: {[]string{string(align.Lexical), string(align.GaleChurch)}, alignBeads},
	model.ClauseLevel: {
		[]string{string(align.Lexical), string(align.GaleChurch), string(align.Bootstrap), string(align.Flexible)}, alignBeads,
	},
	model.PhraseLevel: {[]string{anchorMethod}, alignWords},
	model.WordLevel: {
		[]string{string(align.WordHMM), string(align.WordYawa), string(align.WordMeba), string(align.WordCowal)}, alignWords,
	},
}

// Methods lists the methods of a level, the default first.
func Methods(level model.Level) []string { return slices.Clone(aligners[level].methods) }

// CheckMethod returns an error that lists a level's methods unless method is one of them, or "".
func CheckMethod(level model.Level, method string) error {
	methods := aligners[level].methods
	if len(methods) == 0 || method != "" && !slices.Contains(methods, method) {
		return fmt.Errorf("there is no method %q at the %s level: choose %s", method, level, strings.Join(methods, ", "))
	}
	return nil
}

// ErrNoPartner is returned for a text that has no translation beside it.
var ErrNoPartner = errors.New("alignment needs two texts")

// Align suggests beads at one level of a snapshot.
func Align(ctx context.Context, snapshot *model.Pair, opt AlignOptions) (Proposal, error) {
	if snapshot.Text(model.Target) == nil {
		return Proposal{}, ErrNoPartner
	}
	if err := CheckMethod(opt.Level, opt.Method); err != nil {
		return Proposal{}, err
	}
	return aligners[opt.Level].run(ctx, snapshot, opt)
}
