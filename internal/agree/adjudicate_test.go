package agree

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/internal/sketch"
	"anaphora/model"
)

var judge = model.Stamp{By: "judge", At: 1}

func diverging() (first, second *model.Pair) {
	return sketch.Pair(`
		s1: [a=c1 Mira said] [b=c2 ∅>a:N_S it rained.]
		s2: [a=c3 We left] [b=c4 and>a:N_N it stoped.]
		s3: [a=c5 I want] [b=c5 to>a:N_S go.]
		s4: [a=c6 Dr.]
		s4: [a=c6 Lee came.]
		s5: [a=c7 Good@w1 night.@w2]`, `
		s1: [a=c1 Мира каза,] [b=c2 че>a:N_S вали.]
		s2: [a=c3 Тръгнахме] [b=c4 и>a:N_N спря.]
		s3: [a=c5 Искам да вървя.]
		s4: [a=c6 Д-р Ли дойде.]
		s5: [a=c7 Лека@w1 нощ.@w2]`), sketch.Pair(`
		s5: [x=c7 Mira said] [y=c6 ∅>x:N_N it rained.]
		s4: [x=c5 We left] [y=c4 and>x:N_N it stopped.]
		s3: [x=c3 I want to go.]
		s2: [x=c2 Dr. Lee came.]
		s1: [x=c1 Good night.]`, `
		s5: [x=c7 Мира каза,] [y=c6 че>x:N_S вали.]
		s4: [x=c5 Тръгнахме] [y=c4 и спря.]
		s3: [x=c3 Искам да вървя.]
		s2: [x=c2 Д-р Ли дойде.]
		s1: [x=c1 Лека нощ.]`)
}

func begin(t testing.TB, first, second *model.Pair) (*Adjudication, *model.Pair) {
	t.Helper()
	c := compare(t, first, second)
	merged, err := c.Merge()
	if err != nil {
		t.Fatal(err)
	}
	return c.Adjudicate(merged), merged
}

func do(t testing.TB, p *model.Pair, edit func(e *model.Edit) error) {
	t.Helper()
	if _, err := p.Do("", judge, edit); err != nil {
		t.Fatal(err)
	}
}

func take(t testing.TB, a *Adjudication, i int, v Version) {
	t.Helper()
	do(t, a.merged, func(e *model.Edit) error { return a.Take(e, judge, i, v) })
}

func looksLike(t *testing.T, p *model.Pair, source, target string) {
	t.Helper()
	if got, want := sketch.Write(p), sketch.Write(sketch.Pair(source, target)); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func stands(t *testing.T, a *Adjudication, want ...Outcome) {
	t.Helper()
	if got := a.Outcomes(); !slices.Equal(got, want) {
		t.Errorf("outcomes %v, want %v", got, want)
	}
}

func TestTheAgreedIsMergedAndTheRestSuggested(t *testing.T) {
	first, second := diverging()
	a, merged := begin(t, first, second)
	looksLike(t, merged, `
		s1: [a=c1 Mira said] [b=c2 ∅>a:N_S? it rained.]
		s2: [a=c3 We left] [b=c4 and>a:N_N it stoped.]
		s3: [a?=c5 I want] [b?=c5 to>a:N_S? go.]
		s4: [a?=c6 Dr.] ?
		s4: [a?=c6 Lee came.] ?
		s5: [a=c7 Good@w1? night.@w2?]`, `
		s1: [a=c1 Мира каза,] [b=c2 че>a:N_S вали.]
		s2: [a=c3 Тръгнахме] [b=c4 и>a:N_N? спря.]
		s3: [a=c5 Искам да вървя.]
		s4: [a=c6 Д-р Ли дойде.]
		s5: [a=c7 Лека@w1? нощ.@w2?]`)
	var got []string
	for i, d := range a.Disputes {
		line := d.Topic()
		for _, v := range versions {
			line += " |"
			for _, s := range a.View(i, v).Statements {
				line += " " + s.Text
			}
		}
		got = append(got, fmt.Sprint(line, " ", d.Unopposed))
	}
	want := []string{
		"markers | ∅: N_S, from [it rained.] to [Mira said] | ∅: N_N, from [it rained.] to [Mira said] false",
		"text | stoped. | stopped. false",
		"markers | и: N_N, from [и спря.] to [Тръгнахме] | false",
		"clauses, markers | [I want] [to go.] to: N_S, from [to go.] to [I want] | [I want to go.] false",
		"sentences, clauses | [Dr.] [Lee came.] [Dr.] [Lee came.] | [Dr. Lee came.] [Dr. Lee came.] false",
		"word links | Good = Лека | true",
		"word links | night. = нощ. | true",
	}
	if !slices.Equal(got, want) {
		t.Errorf("disputes:\n%s", strings.Join(got, "\n"))
	}
	if merged.Text(model.Source).PairID == first.Text(model.Source).PairID {
		t.Error("the merged pair has the id of an original")
	}
}

func TestTakingEditingUndoingAndResuming(t *testing.T) {
	first, second := diverging()
	originals := modeltest.Dump(first) + modeltest.Dump(second)
	a, merged := begin(t, first, second)
	start := modeltest.Dump(merged)
	do(t, merged, func(e *model.Edit) error {
		return e.MarkEmpty(model.Source, model.Unit{Index: 1}, merged.Text(model.Source).Sentence(0).Clauses[0].ID, "quote")
	})
	take(t, a, 1, Second)
	take(t, a, 2, Second)
	take(t, a, 3, Second)
	take(t, a, 3, First)
	take(t, a, 4, Second)
	halfway := []Outcome{Edited, TookSecond, TookSecond, TookFirst, TookSecond, Open, Open}
	stands(t, a, halfway...)
	stands(t, compare(t, first, second).Adjudicate(merged.Snapshot()), halfway...)

	do(t, merged, func(e *model.Edit) error {
		n, err := a.TakeUnopposed(e, judge)
		if n != 2 {
			t.Errorf("%d unopposed, want 2", n)
		}
		return err
	})
	looksLike(t, merged, `
		s1: [a=c1 Mira said] [b=c2 ∅>a:quote it rained.]
		s2: [a=c3 We left] [b=c4 and>a:N_N it stopped.]
		s3: [a=c5 I want] [b=c5 to>a:N_S go.]
		s4: [a=c6 Dr. Lee came.]
		s5: [a=c7 Good@w1 night.@w2]`, `
		s1: [a=c1 Мира каза,] [b=c2 че>a:N_S вали.]
		s2: [a=c3 Тръгнахме] [b=c4 и спря.]
		s3: [a=c5 Искам да вървя.]
		s4: [a=c6 Д-р Ли дойде.]
		s5: [a=c7 Лека@w1 нощ.@w2]`)
	if by := merged.Text(model.Source).Sentence(3).Words[0].Annotated; by == nil || *by != judge {
		t.Errorf("stamped %v", by)
	}
	if problems := merged.Check(); len(problems) > 0 {
		t.Errorf("problems: %v", problems)
	}
	merged.Undo()
	stands(t, a, halfway...)
	for _, ok := merged.Undo(); ok; _, ok = merged.Undo() {
	}
	stands(t, a, make([]Outcome, len(halfway))...)
	if modeltest.Dump(merged) != start || modeltest.Dump(first)+modeltest.Dump(second) != originals {
		t.Error("undo did not lead back to the start, or an original has changed")
	}
}

func TestOnlyAPersonSettlesADispute(t *testing.T) {
	first, second := diverging()
	a, merged := begin(t, first, second)
	do(t, merged, func(e *model.Edit) error { return e.Unmark(model.Target, 1, 1) })
	stands(t, a, Open, Open, TookSecond, Open, Open, Open, Open)
	merged.Undo()
	do(t, merged, func(e *model.Edit) error {
		s := *merged.Text(model.Target).Sentence(1)
		s.Markers = nil // as when suggestions are cleared
		return e.Replace(model.Target, model.Span{From: 1, To: 2}, []*model.Sentence{&s})
	})
	stands(t, a, Open, Open, Open, Open, Open, Open, Open)
	do(t, merged, func(e *model.Edit) error { return a.Keep(e, judge, 2) })
	do(t, merged, func(e *model.Edit) error { return a.Keep(e, judge, 1) })
	stands(t, a, Open, TookFirst, TookSecond, Open, Open, Open, Open)
}

func TestAddedWordsComeWithTheirAnnotation(t *testing.T) {
	const source, target = "s1: [a=c1 He said] [b=c2 that>a:N_S it is so.]\ns2: [a=c3 He was right.]\ns3: [a=c4 He left us.]",
		"s1: [a=c1 Каза,] [b=c2 че>a:N_S е така.]\ns2: [a=c3 Прав беше.]\ns3: [a=c4 Отиде си.]"
	a, merged := begin(t, sketch.Pair("s1: [a=c1 He said] [b=c2 ∅>a:N_S it is so.]\ns3: [a=c4 He left us.]", target), sketch.Pair(source, target))
	for i := range a.Disputes {
		take(t, a, i, Second)
	}
	looksLike(t, merged, source, target)
}

func TestAWordTypedMeanwhileStays(t *testing.T) {
	a, merged := begin(t, sketch.Pair("[a I want] [b to>a:N_S go.]", ""), sketch.Pair("[a I want to go.]", ""))
	do(t, merged, func(e *model.Edit) error {
		return e.ReplaceWords(model.Source, 0, 1, 1, []model.Word{{Form: "really"}})
	})
	take(t, a, 0, Second)
	looksLike(t, merged, "[a I really want to go.]", "")
}

func TestJoiningSentencesJoinsTheirSuggestedBeads(t *testing.T) {
	a, merged := begin(t,
		sketch.Pair("s1?: [a=c1? We left;]\ns2?: [a=c2? it rained.]", "s1?: [a=c1? Тръгнахме.]\ns2?: [a=c2? Валеше.]"),
		sketch.Pair("[a We left;] [b it rained.]", "[a Тръгнахме.]\n[a Валеше.]"))
	stands(t, a, Open)
	take(t, a, 0, Second)
	looksLike(t, merged, "s1?: [a=c1? We left;] [b=c2? it rained.]", "s1?: [a=c1? Тръгнахме.]\ns1?: [a=c2? Валеше.]")
	if problems := faults(merged); len(problems) > 0 {
		t.Errorf("problems: %v", problems)
	}
}

func TestAnAddedWordLeavesItsSentenceInASuggestedBead(t *testing.T) {
	const target = "s1?: [a Тръгнахме си рано.]"
	a, merged := begin(t, sketch.Pair("s1?: We all left early.", target), sketch.Pair("We all left very early.", "[a Тръгнахме си рано.]"))
	stands(t, a, Open)
	take(t, a, 0, Second)
	looksLike(t, merged, "s1?: We all left very early.", target)
}

// annotate lets two people edit one pair at random, each in their own way.
func annotate(seed uint64) (pairs [2]*model.Pair) {
	r, base := rand.New(rand.NewPCG(seed, 7)), modeltest.Book(60)
	for range 10 {
		_, _ = modeltest.Edit(base, r) // a refused edit changes nothing
	}
	for v := range pairs {
		pairs[v] = base.Snapshot()
		for range r.IntN(20) {
			_, _ = modeltest.Edit(pairs[v], r)
		}
	}
	return pairs
}

func faults(p *model.Pair) []model.Problem {
	return slices.DeleteFunc(p.Check(), func(p model.Problem) bool { return p.Warning })
}

func TestAnyChoiceOfVersionsSettlesAllAndKeepsTheRules(t *testing.T) {
	disputes := 0
	for seed := range uint64(150) {
		pairs := annotate(seed)
		if len(faults(pairs[First]))+len(faults(pairs[Second])) > 0 {
			continue
		}
		a, merged := begin(t, pairs[First], pairs[Second])
		fail := func(format string, args ...any) {
			t.Helper()
			t.Fatalf("seed %d: %s\nfirst\n%ssecond\n%smerged\n%s", seed, fmt.Sprintf(format, args...),
				sketch.Write(pairs[First]), sketch.Write(pairs[Second]), sketch.Write(merged))
		}
		r, want := rand.New(rand.NewPCG(seed, 8)), make([]Outcome, len(a.Disputes))
		for _, i := range slices.Concat(r.Perm(len(want)), r.Perm(len(want))) {
			if !slices.Equal(a.Outcomes(), want) {
				fail("outcomes %v, want %v", a.Outcomes(), want)
			}
			v := Version(r.IntN(2))
			if _, err := merged.Do("", judge, func(e *model.Edit) error { return a.Take(e, judge, i, v) }); err != nil {
				fail("dispute %d, version %d, %v: %v", i, v, a.Merged(i).Statements, err)
			}
			if want[i] = TookFirst + Outcome(v); len(faults(merged)) > 0 {
				fail("dispute %d, version %d: %v", i, v, faults(merged)[0].Message)
			}
			if len(a.View(i, v).Statements) != len(a.Merged(i).Statements) {
				fail("dispute %d reads %v, want %v", i, a.Merged(i).Statements, a.View(i, v).Statements)
			}
			disputes++
		}
		if resumed := a.Adjudicate(merged).Outcomes(); !slices.Equal(resumed, want) {
			fail("resumed with %v, want %v", resumed, want)
		}
		for i := range want {
			take(t, a, i, Second)
		}
		if left := compare(t, pairs[Second], merged).Disputes; len(left) > 0 {
			fail("taking the second everywhere leaves a dispute on %s", left[0].Topic())
		}
	}
	if disputes < 500 {
		t.Errorf("only %d disputes were tried", disputes)
	}
}

// books returns two confirmed versions of a book that differ in every tenth sentence.
func books(b *testing.B) (first, second *model.Pair) {
	first = modeltest.Book(190_000)
	do(b, first, func(e *model.Edit) error {
		var ids []string
		for bead := range first.Beads(model.ClauseLevel) {
			ids = append(ids, bead.ID)
		}
		return e.ConfirmBeads(model.ClauseLevel, ids...)
	})
	second = first.Snapshot()
	for i := 0; i < second.Text(model.Source).Len(); i += 10 {
		do(b, second, func(e *model.Edit) error {
			if i%100 == 0 {
				return e.ReplaceWords(model.Source, i, 0, 1, []model.Word{{Form: "typo"}})
			}
			return e.BreakGroup(model.ClauseLevel, model.Source, i, 1)
		})
	}
	return first, second
}

func BenchmarkCompareAndMerge(b *testing.B) {
	first, second := books(b)
	for b.Loop() {
		a, _ := begin(b, first, second)
		a.Outcomes()
	}
}

func BenchmarkTake(b *testing.B) {
	first, second := books(b)
	a, _ := begin(b, first, second)
	a.Outcomes()
	for i := 0; b.Loop(); i++ {
		take(b, a, i%len(a.Disputes), Version(i/len(a.Disputes)%2))
		a.Outcomes()
	}
}
