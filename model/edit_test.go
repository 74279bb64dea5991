package model_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/model"
)

const (
	src, tgt = model.Source, model.Target
	sentence = model.SentenceLevel
	clause   = model.ClauseLevel
)

// bench applies edits, and checks each one's undo and redo on the way.
type bench struct {
	*testing.T
	*model.Pair
}

func start(t *testing.T, source, target string) bench {
	return bench{t, modeltest.Pair(source, target)}
}

func (b bench) do(edit func(*model.Edit) error) model.Step {
	b.Helper()
	before := modeltest.Dump(b.Pair)
	step, err := b.Do("edit", model.Stamp{By: "x", At: 7}, edit)
	if err != nil || step.ID == 0 {
		b.Fatalf("the edit made no step: %v", err)
	}
	after := modeltest.Dump(b.Pair)
	if b.Undo(); modeltest.Dump(b.Pair) != before {
		b.Fatal("undo left a trace")
	}
	if b.Redo(); modeltest.Dump(b.Pair) != after {
		b.Fatal("redo differs from the edit")
	}
	return step
}

func (b bench) breakAt(side model.Side, i int, words ...int) {
	b.Helper()
	for _, w := range words {
		b.do(func(e *model.Edit) error { return e.BreakGroup(clause, side, i, w) })
	}
}

func (b bench) bead(level model.Level, source, target []model.Unit) model.Step {
	b.Helper()
	return b.do(func(e *model.Edit) error { return e.MakeBead(level, [2][]model.Unit{source, target}) })
}

func sentences(positions ...int) (units []model.Unit) {
	for _, i := range positions {
		units = append(units, model.Unit{Sentence: i})
	}
	return units
}

func inFirst(indexes ...int) (units []model.Unit) {
	for _, k := range indexes {
		units = append(units, model.Unit{Index: k})
	}
	return units
}

// wantClauses compares with a form like "a b|∅>1 c": clauses, and on each marker word its other clause.
func (b bench) wantClauses(side model.Side, i int, want string) {
	b.Helper()
	s := b.Text(side).Sentence(i)
	var clauses []string
	for _, g := range s.Clauses {
		var words []string
		for _, w := range g.Words {
			form := strings.ReplaceAll(s.Words[w].Form, model.EmptyForm, "∅")
			if m := s.MarkerOf(w); m >= 0 {
				form += fmt.Sprint(">", s.ClauseByID(s.Markers[m].Other)+1)
			}
			words = append(words, form)
		}
		clauses = append(clauses, strings.Join(words, " "))
	}
	if got := strings.Join(clauses, "|"); got != want {
		b.Fatalf("clauses are %q, want %q", got, want)
	}
}

// wantBeads compares with a form like "1:1 2:1? 0:1!": shapes, ? if suggested, ! if broken.
func (b bench) wantBeads(level model.Level, want string) {
	b.Helper()
	var shapes []string
	for bead := range b.Beads(level) {
		shapes = append(shapes, fmt.Sprintf("%d:%d%s%s", len(bead.Units[src]), len(bead.Units[tgt]),
			map[bool]string{true: "?"}[bead.Suggested], map[bool]string{true: "!"}[bead.Broken]))
	}
	if got := strings.Join(shapes, " "); got != want {
		b.Fatalf("%s beads are %q, want %q", level, got, want)
	}
}

func (b bench) clauseID(i, k int) string { return b.Text(src).Sentence(i).Clauses[k].ID }

func TestClausesNestAndResume(t *testing.T) {
	b := start(t, "The barge that we hired returned.", "x")
	b.do(func(e *model.Edit) error { return e.MakeGroup(clause, src, 0, []int{0, 1, 2, 3, 4, 5}) })
	b.do(func(e *model.Edit) error { return e.MakeGroup(clause, src, 0, []int{2, 3, 4}) })
	b.wantClauses(src, 0, "The barge returned.|that we hired")
	b.do(func(e *model.Edit) error { return e.TrimGroups(clause, src, 0, []int{5}) })
	b.wantClauses(src, 0, "The barge|that we hired")
	if problems := b.Check(); len(problems) != 1 || !problems[0].Warning || problems[0].Word != 5 {
		t.Fatalf("a loose word should be one warning, got %+v", problems)
	}
	b.do(func(e *model.Edit) error { return e.ExtendGroup(clause, src, model.Unit{}, []int{5}) })
	b.wantClauses(src, 0, "The barge returned.|that we hired")
}

func TestEmptyMarkerIsWrittenOnlyWhileUsedAndLeadsItsClause(t *testing.T) {
	b := start(t, "She said then it rained.", "x")
	b.breakAt(src, 0, 3)
	b.do(func(e *model.Edit) error { return e.MarkEmpty(src, model.Unit{Index: 1}, b.clauseID(0, 0), "N_S") })
	b.wantClauses(src, 0, "She said then|∅>1 it rained.")
	b.do(func(e *model.Edit) error { return e.ExtendGroup(clause, src, model.Unit{Index: 1}, []int{2}) })
	b.wantClauses(src, 0, "She said|∅>1 then it rained.")
	if got := b.Text(src).Sentence(0).Text(); got != "She said then it rained." {
		t.Errorf("the empty word shows in the text: %q", got)
	}
	step := b.do(func(e *model.Edit) error { return e.ExtendGroup(clause, src, model.Unit{}, []int{3, 4, 5}) })
	b.wantClauses(src, 0, "She said then it rained.")
	if !slices.Equal(step.Notes, []string{"1 marker removed"}) {
		t.Errorf("notes: %q", step.Notes)
	}
}

func TestMarkerFollowsItsClauseAcrossASentenceEnd(t *testing.T) {
	b := start(t, "We left and it rained", "x")
	b.breakAt(src, 0, 2)
	b.do(func(e *model.Edit) error { return e.Mark(src, 0, []int{2}, b.clauseID(0, 0), "N_N") })
	b.do(func(e *model.Edit) error { return e.ToggleEnd(src, 0, 1) })
	b.do(func(e *model.Edit) error { return e.ToggleEnd(src, 0, 1) })
	b.wantClauses(src, 0, "We left|and>1 it rained")

	b.do(func(e *model.Edit) error { return e.ToggleEnd(src, 0, 1) })
	b.do(func(e *model.Edit) error { return e.TrimGroups(clause, src, 0, []int{0, 1}) })
	b.wantClauses(src, 1, "and it rained")
}

func TestSplittingKeepsBeadsAndJoiningMergesThem(t *testing.T) {
	b := start(t, "a b c d|e f", "A B|E")
	b.bead(sentence, sentences(0), sentences(0))
	b.bead(sentence, sentences(1), sentences(1))
	b.do(func(e *model.Edit) error {
		return errors.Join(e.ConfirmSentences(src, model.Span{To: 1}), e.ConfirmSentences(tgt, model.Span{To: 1}))
	})
	b.bead(clause, inFirst(0), inFirst(0))
	b.breakAt(src, 0, 3)
	b.wantBeads(clause, "2:1")
	b.do(func(e *model.Edit) error { return e.ToggleEnd(src, 0, 1) })
	b.wantBeads(sentence, "2:1 1:1")
	b.wantBeads(clause, "3:1")
	b.do(func(e *model.Edit) error { return e.ToggleEnd(src, 1, 1) })
	b.wantBeads(sentence, "2:2")
	b.wantBeads(clause, "3:1")
}

func TestConfirmedClauseBeadsOutliveTheirSentenceBead(t *testing.T) {
	b := start(t, "a b", "A B")
	b.bead(sentence, sentences(0), sentences(0))
	b.breakAt(src, 0, 1)
	b.breakAt(tgt, 0, 1)
	b.bead(clause, inFirst(0), inFirst(1))
	b.do(func(e *model.Edit) error {
		_, err := e.SuggestBeads(b.Snapshot(), clause, [2]model.Span{}, []model.Bead{{Units: [2][]model.Unit{inFirst(1), inFirst(0)}}})
		return err
	})
	b.wantBeads(clause, "1:1 1:1?")
	step := b.do(func(e *model.Edit) error { return e.Dissolve(sentence, b.SentenceBead(src, 0).ID) })
	b.wantBeads(clause, "1:1!")
	if len(step.Notes) != 1 || len(b.Check()) != 1 {
		t.Errorf("notes %q, problems %+v", step.Notes, b.Check())
	}
	b.bead(sentence, sentences(0), sentences(0))
	b.wantBeads(clause, "1:1")
}

func TestABeadThatLosesASideGoes(t *testing.T) {
	b := start(t, "a|b|c", "A|B|C")
	b.bead(sentence, sentences(0), sentences(0))
	b.bead(sentence, sentences(1), sentences(1))
	b.bead(sentence, nil, sentences(2))
	step := b.bead(sentence, sentences(0), sentences(0, 1))
	b.wantBeads(sentence, "1:2 0:1")
	if !slices.Equal(step.Notes, []string{"1 sentence bead removed"}) {
		t.Errorf("notes: %q", step.Notes)
	}
}

func oneToOne(n int) (beads []model.Bead) {
	for i := range n {
		beads = append(beads, model.Bead{Units: [2][]model.Unit{sentences(i), sentences(i)}, Status: model.Suggestion(0.5)})
	}
	return beads
}

func TestSuggestionsSparePinsRefusalsAndEditedText(t *testing.T) {
	b := start(t, "a|b|c|d e|f", "A|B|C|D|F")
	b.bead(sentence, sentences(0), nil)
	b.bead(sentence, sentences(1), sentences(1))
	b.do(func(e *model.Edit) error { return e.Dissolve(sentence, b.SentenceBead(src, 1).ID) })
	base := b.Snapshot()
	b.do(func(e *model.Edit) error { return e.ToggleEnd(src, 3, 0) })
	b.do(func(e *model.Edit) error {
		stale, err := e.SuggestBeads(base, sentence, [2]model.Span{{To: 5}, {To: 5}}, oneToOne(5))
		if stale != 1 {
			t.Errorf("%d beads were stale, want 1", stale)
		}
		return err
	})
	b.wantBeads(sentence, "1:0 1:1? 1:1?")
	if got := b.SentenceBead(tgt, 4).Units[src]; !slices.Equal(got, sentences(5)) {
		t.Errorf("the last bead should have followed its sentence, has %v", got)
	}
}

func TestConfirmingAClauseBeadConfirmsWhatItRestsOn(t *testing.T) {
	b := bench{t, modeltest.Book(30)}
	b.do(func(e *model.Edit) error { return e.ConfirmBeads(clause, "c1") })
	s := b.Text(tgt).Sentence(0)
	if !b.Bead(clause, "c1").Gold() || !b.SentenceBead(src, 0).Gold() || s.Clauses[0].Status.Suggested {
		t.Errorf("not all confirmed: %+v", s)
	}
	if want := (model.Stamp{By: "x", At: 7}); s.AlignedBy(clause, 0) != want || *s.Words[0].Annotated != want {
		t.Errorf("not stamped: %+v", s.Words[0])
	}
	if b.SentenceBead(src, 1).Gold() {
		t.Error("the next sentence bead was confirmed too")
	}
}

func TestWordLinksAreManyToManyOrNull(t *testing.T) {
	b := start(t, "a b c", "A B")
	b.bead(sentence, sentences(0), sentences(0))
	b.bead(model.WordLevel, inFirst(0, 1), inFirst(0))
	b.bead(model.WordLevel, inFirst(2), nil)
	b.wantBeads(model.WordLevel, "1:1 1:1 1:0")
	b.bead(model.WordLevel, inFirst(2), inFirst(1))
	b.bead(model.WordLevel, nil, inFirst(0))
	b.wantBeads(model.WordLevel, "0:1 1:1")
}

func TestCorrectionsKeepAnnotation(t *testing.T) {
	b := start(t, "We left assoon as it rained", "x")
	b.breakAt(src, 0, 2)
	b.do(func(e *model.Edit) error { return e.Mark(src, 0, []int{2, 3}, b.clauseID(0, 0), "N_S") })
	correct := func(from, to int, text string) model.Step {
		var words []model.Word
		for form := range strings.FieldsSeq(text) {
			words = append(words, model.Word{Form: form})
		}
		return b.do(func(e *model.Edit) error { return e.ReplaceWords(src, 0, from, to, words) })
	}
	correct(2, 3, "as soon")
	correct(2, 2, "early")
	correct(6, 8, "itrained")
	b.wantClauses(src, 0, "We left early|as>1 soon>1 as>1 itrained")
	if step := correct(0, 3, ""); !slices.Equal(step.Notes, []string{"1 clause removed", "1 marker removed"}) {
		t.Errorf("notes: %q", step.Notes)
	}
	b.wantClauses(src, 0, "as soon as itrained")
}

func TestAFailedEditLeavesNothingBehind(t *testing.T) {
	b := start(t, "a b", "A")
	before := modeltest.Dump(b.Pair)
	_, err := b.Do("edit", model.Stamp{}, func(e *model.Edit) error {
		return errors.Join(e.ToggleEnd(src, 0, 0), e.ReplaceWords(src, 0, 0, 1, []model.Word{{Form: "a\vb"}}))
	})
	if err == nil || !strings.Contains(err.Error(), "U+000B") {
		t.Errorf("error: %v", err)
	}
	if _, undone := b.Undo(); undone || modeltest.Dump(b.Pair) != before {
		t.Error("the failed edit left a step or a change")
	}
}

func TestPairing(t *testing.T) {
	text := func(pairID, bead string) *model.Document {
		d, err := model.NewDocument(model.Header{PairID: pairID}, []*model.Sentence{{Words: []model.Word{{Form: "a"}}, Seat: model.Seat{Bead: bead}}})
		if err != nil {
			t.Fatal(err)
		}
		return d
	}
	pair := func(a, b *model.Document) bench {
		p, err := model.NewPair(a, b)
		if err != nil {
			t.Fatal(err)
		}
		return bench{t, p}
	}
	pair(text("", "x"), text("", "y")).wantBeads(sentence, "0:1 1:0")
	pair(text("p", "x"), text("p", "y")).wantBeads(sentence, "0:1! 1:0!")
	if _, err := model.NewPair(text("p", "x"), text("q", "x")); !errors.Is(err, model.ErrOtherPartner) {
		t.Errorf("texts of two pairs were paired: %v", err)
	}
	pair(text("p", "x").Unpaired(), text("", "")).wantBeads(sentence, "")
}

func TestRepairsClearTheProblemsOfAFile(t *testing.T) {
	two := func(id string, markers ...model.Marker) *model.Sentence {
		return &model.Sentence{
			ID: id, Words: []model.Word{{Form: "a"}, {Form: "b"}}, Markers: markers,
			Clauses: []model.Group{{ID: "1", Words: []int{0}, Seat: model.Seat{Bead: "c"}}},
		}
	}
	d, err := model.NewDocument(model.Header{PairID: "p"}, []*model.Sentence{two("1", model.Marker{Words: []int{0}, Other: "9"}), two("1")})
	if err != nil {
		t.Fatal(err)
	}
	other := modeltest.Text("bg", "x")
	other.PairID = "p"
	p, err := model.NewPair(d, other)
	if err != nil {
		t.Fatal(err)
	}
	problems := p.Check()
	if len(problems) != 6 {
		t.Fatalf("want a marker, a bead, an id, a clause and two loose words; got %+v", problems)
	}
	for len(problems) > 0 {
		bench{t, p}.do(func(e *model.Edit) error { return e.Repair(problems[0]) })
		problems = p.Check()
	}
	bench{t, p}.wantClauses(src, 1, "a b")
}

func TestARefusalDoesNotOutliveTheCorrectionOfItsUnits(t *testing.T) {
	b := start(t, "a b", "A")
	b.bead(sentence, sentences(0), sentences(0))
	b.do(func(e *model.Edit) error { return e.Dissolve(sentence, b.SentenceBead(src, 0).ID) })
	units := oneToOne(1)[0].Units
	if !b.Declined(sentence, units) {
		t.Fatal("the dissolved bead is not declined")
	}
	b.do(func(e *model.Edit) error { return e.ToggleEnd(src, 0, 0) })
	if b.Declined(sentence, units) {
		t.Error("the bead of the shorter sentence is declined too")
	}
}

func TestASentenceWithUndecidedWordsIsNotConfirmed(t *testing.T) {
	b := start(t, "a b c .", "A")
	b.do(func(e *model.Edit) error { return e.MakeGroup(clause, src, 0, []int{0, 1}) })
	if b.Text(src).Sentence(0).Confirmed() {
		t.Error("confirmed with a word in no clause")
	}
	b.do(func(e *model.Edit) error { return e.ConfirmSentences(src, model.Span{To: 1}) })
	if b.wantClauses(src, 0, "a b"); b.Text(src).Progress().Split != 1 {
		t.Error("not confirmed after confirming")
	}
}

func TestAnExcerptHoldsItsSpansAlone(t *testing.T) {
	book := modeltest.Book(100)
	part := bench{t, book.Excerpt([2]model.Span{{From: 1, To: 3}, {From: 1, To: 2}})}
	part.wantBeads(sentence, "1:1? 1:0?!")
	if part.Text(src).Sentence(0) != book.Text(src).Sentence(1) || part.Text(src).Progress().Units[sentence] != 2 {
		t.Errorf("the excerpt starts at %q, with counts %+v", part.Text(src).Sentence(0).Text(), part.Text(src).Progress())
	}
}
