package editor

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"anaphora/align"
	"anaphora/internal/segment/lexicon"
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
	Lexicon align.Dictionary

	desk      desk.Desk
	languages [2]*lexicon.Language
	splitters [2]*suggest.Splitter
	// One lesson a side runs at a time. Another is due if work was confirmed meanwhile.
	learning, due [2]bool

	// learnedAt is how many sentences were confirmed when the last lesson began.
	learnedAt [2]int

	clauses  *suggest.ClauseAligner
	studying bool // clause beads are being learned
	chores   int  // edits left until they are learned again
}

// AsYouGoSetting names the setting that turns off suggestions made unasked.
const AsYouGoSetting = "suggest.asYouGo"

func newTutor(d desk.Desk) *Tutor { return &Tutor{desk: d} }

// AsYouGo reports whether suggestions are made unasked.
func AsYouGo(d desk.Desk) bool { return d.Settings().BoolWithFallback(AsYouGoSetting, true) }

// Restart forgets what was learned and learns again, as after a change of language.
func (t *Tutor) Restart() {
	for _, side := range t.desk.Pair().Sides() {
		t.languages[side], t.splitters[side], t.learning[side] = nil, nil, false
		t.Relearn(side)
	}
	t.clauses, t.studying, t.chores = nil, false, 0
}

// Relearn learns the clauses of one side again, in the background: after each
// sentence at first, and less often as one more comes to teach less.
func (t *Tutor) Relearn(side model.Side) {
	const growth = 40 // a lesson waits for a 40th more to learn from
	confirmed := t.desk.Pair().Text(side).Progress().Split
	if news := max(confirmed-t.learnedAt[side], t.learnedAt[side]-confirmed); t.splitters[side] != nil && news < confirmed/growth {
		return
	}
	if t.due[side] = t.learning[side]; t.learning[side] {
		return
	}
	t.learning[side], t.learnedAt[side] = true, confirmed
	learn := t.lesson(side)
	t.desk.Quietly(fmt.Sprint("learn the clauses of text ", side+1), func(ctx context.Context, _ func(int, int)) (func(), error) {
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
		lang := suggest.LanguageOf(text)
		add := func(other *model.Document) {
			if other.Progress().Split > 0 && suggest.LanguageOf(other) == lang {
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

// RelearnBeads counts one more piece of work on clause beads, and now and again
// learns them afresh. To keep that short in a book, it reads only the chapters
// around the cursor, which is where the words about to be met are.
func (t *Tutor) RelearnBeads() {
	const every, reach = 20, 2500
	if t.chores--; t.chores > 0 || t.studying || t.desk.Pair().Text(model.Target) == nil {
		return
	}
	t.chores, t.studying = every, true
	snapshot, options, corpus := t.desk.Snapshot(), suggest.AlignOptions{Dictionary: t.Dictionary}, t.corpus()
	place := t.desk.Place()
	var spans [2]model.Span
	for _, side := range snapshot.Sides() {
		n := snapshot.Text(side).Len()
		at := int(int64(place.Sentence) * int64(n) / int64(snapshot.Text(place.Side).Len()))
		if units := t.desk.Pair().SentenceBead(place.Side, place.Sentence).Units[side]; len(units) > 0 {
			at = units[0].Sentence
		}
		spans[side] = model.Span{From: max(at-reach, 0), To: min(at+reach, n)}
	}
	t.desk.Quietly("learn clause beads", func(ctx context.Context, _ func(int, int)) (func(), error) {
		if snapshot.Text(model.Source).Len() < reach {
			options.Corpus = corpus(ctx)
		}
		aligner, err := suggest.LearnClauseAligner(ctx, snapshot.Excerpt(spans), options)
		return func() { t.clauses, t.studying = aligner, false }, err
	})
}

func (t *Tutor) language(side model.Side) *lexicon.Language {
	if t.languages[side] == nil {
		// A faulty file of the user's is reported when the splitter learns.
		t.languages[side], _ = lexicon.Load(suggest.LanguageOf(t.desk.Pair().Text(side)))
	}
	return t.languages[side]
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

// Prepare brings the suggestions of a sentence that is about to be looked at up
// to date. Clauses suggested with no confidence came from a tree, another tool
// or another annotator, and only R replaces those.
func (t *Tutor) Prepare(e *model.Edit, side model.Side, i int) error {
	foreign := func(g model.Group) bool { return g.Status.Suggested && g.Status.Confidence == 0 }
	switch s := e.Pair().Text(side).Sentence(i); {
	case !AsYouGo(t.desk), slices.ContainsFunc(s.Clauses, foreign) && s.Clauses[0].Seat.Bead != "":
		return nil
	case s.Confirmed(), slices.ContainsFunc(s.Clauses, foreign):
		return t.suggestBeads(e, side, i)
	}
	return t.suggest(e, side, i)
}

// follow suggests the markers and beads of clauses that a person has just edited.
func (t *Tutor) follow(e *model.Edit, side model.Side, i int) error {
	if !AsYouGo(t.desk) {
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
	if !AsYouGo(t.desk) {
		return nil
	}
	t.RelearnBeads()
	return t.suggestBeads(e, side, i)
}
