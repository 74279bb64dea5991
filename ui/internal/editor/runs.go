package editor

import (
	"context"
	"slices"
	"strings"

	"anaphora/align"
	"anaphora/internal/suggest"
	"anaphora/model"
	"anaphora/ui/internal/desk"
)

// stage is one automatic method of a run. It sees the results of those before it.
type stage func(ctx context.Context, pair *model.Pair, progress func(done, total int)) (suggest.Proposal, error)

// Split suggests the clauses and markers of a span, in the background.
func (t *Tutor) Split(side model.Side, span model.Span) {
	t.run("Suggest clauses", t.splitStage(side, span))
}

// Align suggests beads in the background, and first whatever they rest on that
// is missing: sentence beads, and for clause beads the clauses.
func (t *Tutor) Align(options suggest.AlignOptions) {
	pair := t.desk.Pair()
	var stages []stage
	if options.Level != model.SentenceLevel && pair.Text(model.Source).Progress().Aligned[model.SentenceLevel] == 0 {
		stages = append(stages, t.alignStage(suggest.AlignOptions{}))
	}
	for _, side := range pair.Sides() {
		if span := options.Range[side]; options.Level == model.ClauseLevel && unsplit(pair.Text(side), span) {
			stages = append(stages, t.splitStage(side, span))
		}
	}
	t.run("Align "+options.Level.String()+"s", append(stages, t.alignStage(options))...)
}

// Start suggests the sentence beads, clauses and clause beads that a pair lacks.
func (t *Tutor) Start() {
	pair := t.desk.Pair()
	switch {
	case pair.Text(model.Target) != nil && (pair.Text(model.Source).Progress().Aligned[model.ClauseLevel] == 0 ||
		unsplit(pair.Text(model.Source), model.Span{}) || unsplit(pair.Text(model.Target), model.Span{})):
		t.Align(suggest.AlignOptions{Level: model.ClauseLevel})
	case unsplit(pair.Text(model.Source), model.Span{}):
		t.Split(model.Source, model.Span{})
	default:
		t.desk.Say("Every sentence has its clauses. R suggests afresh in any tab.")
	}
}

// unsplit reports whether a sentence of the span, or for a zero span of the text, has no clauses.
func unsplit(text *model.Document, span model.Span) bool {
	for i, s := range text.All() {
		if len(s.Clauses) == 0 && (span == model.Span{} || i >= span.From && i < span.To) {
			return true
		}
	}
	return false
}

func (t *Tutor) splitStage(side model.Side, span model.Span) stage {
	learn := t.lesson(side)
	return func(ctx context.Context, pair *model.Pair, _ func(int, int)) (suggest.Proposal, error) {
		splitter, err := learn(ctx)
		if err != nil {
			return suggest.Proposal{}, err
		}
		return splitter.Clauses(ctx, pair, side, span)
	}
}

func (t *Tutor) alignStage(options suggest.AlignOptions) stage {
	corpus := t.corpus()
	options.Dictionary = t.Dictionary
	return func(ctx context.Context, pair *model.Pair, progress func(int, int)) (suggest.Proposal, error) {
		options.Corpus, options.Progress = corpus(ctx), progress
		return suggest.Align(ctx, pair, options)
	}
}

// run tries the stages in turn on a copy of the pair, and then applies them all
// as one undo step.
func (t *Tutor) run(name string, stages ...stage) {
	snapshot := t.desk.Snapshot()
	t.desk.Job(name, func(ctx context.Context, progress func(int, int)) (func(), error) {
		const ticks = 1000
		var proposals []suggest.Proposal
		var lexicon align.Dictionary
		pair := snapshot
		for k, next := range stages {
			proposal, err := next(ctx, pair, func(done, total int) { progress(k*ticks+done*ticks/max(total, 1), len(stages)*ticks) })
			if err != nil {
				return nil, err
			}
			// The function holds on to the aligner's tables; its result is far smaller.
			if proposal.Lexicon != nil && k == len(stages)-1 {
				lexicon = proposal.Lexicon()
			}
			proposal.Lexicon = nil
			if proposals = append(proposals, proposal); k < len(stages)-1 {
				trial := pair.Snapshot()
				if _, err := trial.Do(name, model.Stamp{}, proposal.Apply); err != nil {
					return nil, err
				}
				pair = trial.Snapshot() // without the history, which would hold the old sentences
			}
		}
		return func() {
			if lexicon != nil {
				t.Lexicon = lexicon
			}
			t.apply(name, snapshot.Revision(), proposals)
		}, nil
	})
}

func (t *Tutor) apply(name string, revision int, proposals []suggest.Proposal) {
	edited := t.desk.Pair().Revision() != revision
	ok := t.desk.Do(name, func(e *model.Edit) error {
		for _, proposal := range proposals {
			if err := proposal.Apply(e); err != nil {
				return err
			}
		}
		return nil
	})
	if !ok {
		return
	}
	var warnings []string
	for _, proposal := range proposals {
		warnings = append(warnings, proposal.Warnings...)
	}
	summary := proposals[len(proposals)-1].Summary
	if edited {
		summary += " (text edited meanwhile was left as it is)"
	}
	t.desk.Say(summary)
	t.chores = 0
	if warnings = slices.Compact(warnings); len(warnings) > 0 {
		t.desk.Ask(desk.Dialog{Title: "Check these suggestions", Message: strings.Join(warnings, "\n\n"), Buttons: []desk.Button{{Label: "OK"}}})
	}
}
