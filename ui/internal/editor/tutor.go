package editor

import (
	"context"
	"strings"

	"anaphora/align"
	"anaphora/internal/suggest"
	"anaphora/model"
	"anaphora/ui/internal/desk"
)

// Tutor makes the suggestions for an open pair, and learns in the background
// from what is confirmed. Until it has learned, it suggests from rules alone.
type Tutor struct {
	// Teachers are other annotated texts to learn clauses from.
	Teachers []*model.Document
	// Dictionary helps the aligners; it may be empty.
	Dictionary align.Dictionary
	// Lexicon, once an alignment has run, lists the translations that it learned.
	Lexicon func() align.Dictionary

	desk      desk.Desk
	splitters [2]*suggest.Splitter
	// One lesson a side runs at a time. Another is due if work was confirmed meanwhile.
	learning, due [2]bool

	clauses       *suggest.ClauseAligner
	confirmations int
}

// AsYouGoSetting names the setting that turns off suggestions made unasked.
const AsYouGoSetting = "suggest.asYouGo"

func newTutor(d desk.Desk) *Tutor { return &Tutor{desk: d} }

func (t *Tutor) asYouGo() bool { return t.desk.Settings().BoolWithFallback(AsYouGoSetting, true) }

// Restart forgets what was learned and learns again, as after a change of language.
func (t *Tutor) Restart() {
	for _, side := range t.desk.Pair().Sides() {
		t.splitters[side], t.learning[side] = nil, false
		t.Relearn(side)
	}
	t.clauses, t.confirmations = nil, 0
}

// Relearn learns the clauses of one side again, in the background.
func (t *Tutor) Relearn(side model.Side) {
	if t.due[side] = t.learning[side]; t.learning[side] {
		return
	}
	t.learning[side] = true
	learn := t.lesson(side)
	t.desk.Quietly("learn "+t.desk.Name(side)+strings.Repeat("'", int(side)), func(ctx context.Context, _ func(int, int)) (func(), error) {
		splitter, err := learn(ctx)
		return func() {
			if first := t.splitters[side] == nil; first && len(splitter.Warnings) > 0 {
				t.desk.Refuse(strings.Join(splitter.Warnings, " "))
			}
			if t.splitters[side], t.learning[side] = splitter, false; t.due[side] {
				t.Relearn(side)
			}
		}, err
	})
}

// lesson returns the background part of learning one side's clauses.
func (t *Tutor) lesson(side model.Side) func(context.Context) (*suggest.Splitter, error) {
	text, teachers, corpus := t.desk.Snapshot().Text(side), t.Teachers, t.corpus()
	return func(ctx context.Context) (*suggest.Splitter, error) {
		var others []*model.Document
		add := func(other *model.Document) {
			if suggest.LanguageOf(other) == suggest.LanguageOf(text) {
				others = append(others, other)
			}
		}
		for _, teacher := range teachers {
			add(teacher)
		}
		for _, pair := range corpus(ctx) {
			for _, side := range pair.Sides() {
				add(pair.Text(side))
			}
		}
		return suggest.Learn(ctx, text, others...)
	}
}

func (t *Tutor) corpus() func(context.Context) []*model.Pair {
	if hook := t.desk.Hooks().Corpus; hook != nil {
		if load := hook(); load != nil {
			return load
		}
	}
	return func(context.Context) []*model.Pair { return nil }
}

// RelearnBeads counts one more piece of work on clause beads. It learns them at
// the first and then now and again, since that takes as long as aligning the text.
func (t *Tutor) RelearnBeads() {
	const every = 25
	if t.confirmations++; t.confirmations%every != 1 || t.desk.Pair().Text(model.Target) == nil {
		return
	}
	snapshot, options, corpus := t.desk.Snapshot(), suggest.AlignOptions{Dictionary: t.Dictionary}, t.corpus()
	t.desk.Quietly("learn clause beads", func(ctx context.Context, _ func(int, int)) (func(), error) {
		options.Corpus = corpus(ctx)
		aligner, err := suggest.LearnClauseAligner(ctx, snapshot, options)
		return func() { t.clauses = aligner }, err
	})
}

func (t *Tutor) splitter(side model.Side) *suggest.Splitter {
	if t.splitters[side] == nil {
		return suggest.ColdSplitter(t.desk.Pair().Text(side))
	}
	return t.splitters[side]
}

// suggest suggests one sentence's clauses, markers and clause beads.
func (t *Tutor) suggest(e *model.Edit, side model.Side, i int) error {
	proposal, err := t.splitter(side).Clauses(context.Background(), e.Pair(), side, model.Span{From: i, To: i + 1})
	if err != nil {
		return err
	}
	if err := proposal.Apply(e); err != nil {
		return err
	}
	return t.suggestBeads(e, side, i)
}

func (t *Tutor) suggestBeads(e *model.Edit, side model.Side, i int) error {
	if e.Pair().Text(model.Target) == nil {
		return nil
	}
	proposal, err := t.clauses.Suggest(context.Background(), e.Pair(), side, i)
	if err != nil {
		return err
	}
	return proposal.Apply(e)
}

// Prepare brings the suggestions of a sentence that is about to be looked at up to date.
func (t *Tutor) Prepare(e *model.Edit, side model.Side, i int) error {
	switch {
	case !t.asYouGo():
		return nil
	case e.Pair().Text(side).Sentence(i).Confirmed():
		return t.suggestBeads(e, side, i)
	}
	return t.suggest(e, side, i)
}

// follow suggests the markers and beads of clauses that a person has just edited.
func (t *Tutor) follow(e *model.Edit, side model.Side, i int) error {
	if !t.asYouGo() {
		return nil
	}
	t.RelearnBeads()
	if err := t.splitter(side).Markers(e.Pair(), side, i).Apply(e); err != nil {
		return err
	}
	return t.suggestBeads(e, side, i)
}

// FollowBeads suggests the rest of a sentence pair's clause beads around one
// that a person has just made.
func (t *Tutor) FollowBeads(e *model.Edit, side model.Side, i int) error {
	if !t.asYouGo() {
		return nil
	}
	t.RelearnBeads()
	return t.suggestBeads(e, side, i)
}
