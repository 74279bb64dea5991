package suggest

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/internal/segment"
	"anaphora/internal/segment/lexicon"
	"anaphora/model"
)

// textAlone also keeps the developer's own language files out of the test.
func textAlone(t testing.TB, text *model.Document) *model.Pair {
	t.Helper()
	home := t.TempDir()
	for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "AppData"} {
		t.Setenv(name, home)
	}
	pair, err := model.NewPair(text, nil)
	if err != nil {
		t.Fatal(err)
	}
	return pair
}

func editText(t testing.TB, pair *model.Pair, edit func(*model.Edit) error) {
	t.Helper()
	if _, err := pair.Do("test", model.Stamp{By: "tester"}, edit); err != nil {
		t.Fatal(err)
	}
}

func splitSpan(t testing.TB, pair *model.Pair, span model.Span) {
	t.Helper()
	splitter, err := Learn(context.Background(), pair.Text(model.Source))
	if err != nil {
		t.Fatal(err)
	}
	proposal, err := splitter.Clauses(context.Background(), pair.Snapshot(), model.Source, span)
	if err != nil {
		t.Fatal(err)
	}
	editText(t, pair, proposal.Apply)
}

func clauseTexts(s *model.Sentence) string {
	var texts []string
	for _, c := range s.Clauses {
		texts = append(texts, s.TextOf(c.Words, " … "))
	}
	return strings.Join(texts, " | ")
}

func TestClausesAreOneRepeatableStep(t *testing.T) {
	pair := textAlone(t, modeltest.Text("", "The barge that we hired returned.", "Mira said it snowed.", "* * *"))
	before := modeltest.Dump(pair)
	splitSpan(t, pair, model.Span{})
	text := pair.Text(model.Source)
	for i, want := range []string{"The barge … returned. | that we hired", "Mira said | it snowed.", "* * *"} {
		if s := text.Sentence(i); clauseTexts(s) != want || s.Confirmed() {
			t.Errorf("got %q, want it suggested as %q", clauseTexts(s), want)
		}
	}
	if s := text.Sentence(1); len(s.Markers) != 1 || !s.Words[s.Markers[0].Words[0]].Empty() || len(pair.Check()) > 0 {
		t.Errorf("markers %v, problems %v", s.Markers, pair.Check())
	}
	first := modeltest.Dump(pair)
	if splitSpan(t, pair, model.Span{}); modeltest.Dump(pair) != first {
		t.Error("a second run changed the suggestions")
	}
	for ok := true; ok; {
		_, ok = pair.Undo()
	}
	if modeltest.Dump(pair) != before {
		t.Error("undo did not restore the text")
	}
}

func TestRejectedMarkerStaysAway(t *testing.T) {
	pair := textAlone(t, modeltest.Text("en", "We left because it rained."))
	splitSpan(t, pair, model.Span{})
	editText(t, pair, func(e *model.Edit) error { return e.Unmark(model.Source, 0, 2) })
	splitSpan(t, pair, model.Span{To: 1})
	if markers := pair.Text(model.Source).Sentence(0).Markers; len(markers) > 0 {
		t.Errorf("got %v", markers)
	}
}

func TestMarkersForAPersonsOwnClauses(t *testing.T) {
	pair := textAlone(t, modeltest.Text("en", "We left because it rained and it was late.", "Nobody came."))
	editText(t, pair, func(e *model.Edit) error { return e.BreakGroup(model.ClauseLevel, model.Source, 0, 2) })
	if splitSpan(t, pair, model.Span{}); len(pair.Text(model.Source).Sentence(0).Markers) > 0 {
		t.Error("a run over the whole text reopened a confirmed sentence")
	}
	editText(t, pair, ColdSplitter(pair.Text(model.Source)).Markers(pair, model.Source, 0).Apply)
	s := pair.Text(model.Source).Sentence(0)
	if clauseTexts(s) != "We left | because it rained and it was late." || len(s.Markers) != 1 ||
		!slices.Equal(s.Markers[0].Words, []int{2}) || s.Markers[0].Relation != model.SubordinateAfter {
		t.Errorf("got %q with %v", clauseTexts(s), s.Markers)
	}
}

func TestLearnsFromConfirmedSentencesInItsLanguageOnly(t *testing.T) {
	confirmed := func(lang string) *model.Document {
		pair := textAlone(t, modeltest.Text(lang, "One came.", "Two came."))
		splitSpan(t, pair, model.Span{})
		editText(t, pair, func(e *model.Edit) error { return e.ConfirmSentences(model.Source, model.Span{To: 1}) })
		return pair.Text(model.Source)
	}
	splitter, err := Learn(context.Background(), confirmed("en"), confirmed("en-GB"), confirmed("fr"))
	if err != nil || splitter.Learned() != 2 || len(splitter.Warnings) != 1 {
		t.Errorf("learned from %d, warnings %v, error %v", splitter.Learned(), splitter.Warnings, err)
	}
}

func TestClausesRefuseABadSpanAndStop(t *testing.T) {
	pair := textAlone(t, modeltest.Text("en", "Nobody came."))
	splitter := ColdSplitter(pair.Text(model.Source))
	ctx, cancel := context.WithCancel(context.Background())
	if _, err := splitter.Clauses(ctx, pair, model.Source, model.Span{To: 2}); err == nil {
		t.Error("a span past the end was taken")
	}
	if _, err := splitter.Clauses(ctx, pair, model.Target, model.Span{}); err == nil {
		t.Error("a missing text was taken")
	}
	cancel()
	if _, err := splitter.Clauses(ctx, pair, model.Source, model.Span{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestSentenceEndsFollowNewAbbreviationsAndSpareConfirmedOnes(t *testing.T) {
	sentences := segment.Sentences("We met Brig. Orlo there. He knew the Adj. Vesna did not.", lexicon.BuiltIn("en"))
	text, err := model.NewDocument(model.Header{Lang: "en"}, sentences)
	if err != nil || len(sentences) != 4 {
		t.Fatal(len(sentences), err)
	}
	pair := textAlone(t, text)
	editText(t, pair, func(e *model.Edit) error { return e.ConfirmSentences(model.Source, model.Span{From: 2, To: 3}) })
	if err := lexicon.SaveOwn("en", lexicon.Entries{lexicon.Titles: {"Brig.", "Adj."}}); err != nil {
		t.Fatal(err)
	}
	proposal, err := SentenceEnds(pair.Snapshot(), model.Source)
	if err != nil {
		t.Fatal(err)
	}
	editText(t, pair, proposal.Apply)
	var got []string
	for _, s := range pair.Text(model.Source).All() {
		got = append(got, s.Text())
	}
	if want := []string{"We met Brig. Orlo there.", "He knew the Adj.", "Vesna did not."}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

const benchmarkSentence = "When the barge that we had hired came back at noon, Mira said it was too late to leave, and we stayed."

func bookOfClauses(b *testing.B) *model.Pair {
	const words = 190_000
	return textAlone(b, modeltest.Text("en", slices.Repeat([]string{benchmarkSentence}, words/len(strings.Fields(benchmarkSentence)))...))
}

// BenchmarkClauses times the suggestion and its application, with a model that has learned.
func BenchmarkClauses(b *testing.B) {
	pair := bookOfClauses(b)
	splitSpan(b, pair, model.Span{To: 200})
	editText(b, pair, func(e *model.Edit) error { return e.ConfirmSentences(model.Source, model.Span{To: 200}) })
	splitter, _ := Learn(context.Background(), pair.Text(model.Source))
	for name, span := range map[string]model.Span{"sentence": {From: 500, To: 501}, "book": {}} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				proposal, _ := splitter.Clauses(context.Background(), pair, model.Source, span)
				editText(b, pair, proposal.Apply)
				pair.Undo()
			}
		})
	}
}

func BenchmarkLearnClauses(b *testing.B) {
	for _, name := range []string{"30", "book"} {
		b.Run(name, func(b *testing.B) {
			pair := bookOfClauses(b)
			span := model.Span{To: 30}
			if name == "book" {
				span.To = pair.Text(model.Source).Len()
			}
			splitSpan(b, pair, span)
			editText(b, pair, func(e *model.Edit) error { return e.ConfirmSentences(model.Source, span) })
			for b.Loop() {
				if _, err := Learn(context.Background(), pair.Text(model.Source)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
