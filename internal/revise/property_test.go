package revise_test

import (
	"bytes"
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"anaphora/internal/modeltest"
	"anaphora/internal/revise"
	"anaphora/model"
	"anaphora/xmlio"
)

var vocabulary = strings.Fields("the The ferry, we it docked. and rain ==== (so) 雨 дъжд & late! —")

// mutated changes about one word in every so many.
func mutated(r *rand.Rand, text string, every int) string {
	var words []string
	for _, w := range strings.Fields(text) {
		switch other := vocabulary[r.IntN(len(vocabulary))]; r.IntN(4 * every) {
		case 0:
		case 1:
			words = append(words, other)
		case 2:
			words = append(words, other, w)
		case 3:
			words = append(words, w+"s")
		default:
			words = append(words, w)
		}
	}
	return cmp.Or(strings.Join(words, " "), "End.")
}

// revisedText changes words, and drops, adds and joins about one sentence in every so many.
func revisedText(r *rand.Rand, d *model.Document, every int) *model.Document {
	lines := []string{"Preface."}
	for _, s := range d.All() {
		switch line := mutated(r, s.Text(), 3*every); r.IntN(3 * every) {
		case 0:
		case 1:
			lines = append(lines, mutated(r, "A new one came.", 2), line)
		case 2:
			lines[len(lines)-1] += " " + line
		default:
			lines = append(lines, line)
		}
	}
	return modeltest.Text(d.Lang, lines...)
}

func ink(d *model.Document) string {
	var b strings.Builder
	for _, s := range d.All() {
		b.WriteString(s.Text())
	}
	return strings.Join(strings.Fields(b.String()), "")
}

// correctAtRandom makes one correction, and checks that it gives the text that was asked for.
func correctAtRandom(t *testing.T, r *rand.Rand, p *model.Pair) {
	side := model.Side(r.IntN(2))
	i := r.IntN(p.Text(side).Len())
	s := p.Text(side).Sentence(i)
	word := vocabulary[r.IntN(len(vocabulary))]
	at := revise.Place{Side: side, Sentence: i, Word: r.IntN(len(s.Words))}
	switch r.IntN(4) {
	case 0:
		typed := mutated(r, s.Text(), 3)
		edit(t, p, func(e *model.Edit) error { return revise.Retype(e, side, i, typed) })
		if got := p.Text(side).Sentence(i).Text(); got != typed {
			t.Fatalf("retyping %q as %q gives %q", s.Text(), typed, got)
		}
	case 1:
		wanted := strings.ReplaceAll(ink(p.Text(side)), "e", word)
		matches, _ := revise.Find(t.Context(), p, []model.Side{side}, revise.Query{Find: "e", With: word, MatchCase: true})
		if len(wanted) < 1000 {
			if edit(t, p, func(e *model.Edit) error { return revise.Replace(e, matches) }); ink(p.Text(side)) != wanted {
				t.Fatalf("replacing gives %q, want %q", ink(p.Text(side)), wanted)
			}
		}
	case 2:
		revised := revisedText(r, p.Text(side), 1+r.IntN(4))
		revision, err := revise.Compare(t.Context(), p.Snapshot(), side, revised)
		if err != nil {
			t.Fatal(err)
		}
		if edit(t, p, revision.Apply); ink(p.Text(side)) != ink(revised) {
			t.Fatalf("revising gives\n%q, want\n%q", ink(p.Text(side)), ink(revised))
		}
		if again, _ := revise.Compare(t.Context(), p, side, revised); len(again.Changes) > 0 {
			t.Fatalf("loading the same revision again changes %+v", again.Changes)
		}
	default:
		// These may be refused, at an empty marker for one.
		_, _ = p.Do("", annotator, []func(*model.Edit) error{
			func(e *model.Edit) error { return revise.Correct(e, at, word+" x", "a b", "T") },
			func(e *model.Edit) error { return revise.Insert(e, at, word, r.IntN(2) == 0) },
			func(e *model.Edit) error { return revise.Split(e, at, 1) },
			func(e *model.Edit) error { return revise.Join(e, at) },
			func(e *model.Edit) error { return revise.Delete(e, at) },
		}[r.IntN(5)])
	}
}

func TestRandomCorrectionsKeepTheRulesUndoAndReload(t *testing.T) {
	for seed := range uint64(60) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			r, p := rand.New(rand.NewPCG(seed, 2)), modeltest.Small()
			start := modeltest.Dump(p)
			for range 10 {
				_, _ = modeltest.Suggest(p, r)
				for range 5 {
					_, _ = modeltest.Edit(p, r)
				}
				correctAtRandom(t, r, p)
				for _, problem := range p.Check() {
					// Confirmed beads outlive their sentence bead, as the rules say.
					if !problem.Warning && !strings.Contains(problem.Message, "inside one sentence bead") {
						t.Fatalf("%s in\n%s", problem.Message, modeltest.Dump(p))
					}
				}
			}
			if got := modeltest.Dump(reloaded(t, p)); got != modeltest.Dump(p) {
				t.Fatalf("reloaded as\n%swant\n%s", got, modeltest.Dump(p))
			}
			for ok := true; ok; {
				_, ok = p.Undo()
			}
			if modeltest.Dump(p) != start {
				t.Error("undoing everything does not lead back to the start")
			}
		})
	}
}

func reloaded(t *testing.T, p *model.Pair) *model.Pair {
	var texts [2]*model.Document
	for _, side := range p.Sides() {
		var file bytes.Buffer
		err := xmlio.Write(&file, p.Text(side))
		if err == nil {
			texts[side], err = xmlio.Read(&file)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	back, err := model.NewPair(texts[0], texts[1])
	if err != nil {
		t.Fatal(err)
	}
	return back
}

func TestRevisionLeavesUnchangedSentencesOfABookAlone(t *testing.T) {
	p := modeltest.Book(20_000)
	before := p.Snapshot().Text(model.Source)
	revised := revisedText(rand.New(rand.NewPCG(1, 1)), before, 20)
	revision, err := revise.Compare(t.Context(), p, model.Source, revised)
	if err == nil {
		_, err = p.Do("", annotator, revision.Apply)
	}
	if err != nil {
		t.Fatal(err)
	}
	same, now := map[string]bool{}, map[string]*model.Sentence{}
	for _, s := range revised.All() {
		same[s.Text()] = true
	}
	for _, s := range p.Text(model.Source).All() {
		now[s.ID] = s
	}
	checked := 0
	for _, s := range before.All() {
		if !same[s.Text()] {
			continue
		}
		checked++
		if got := now[s.ID]; got == nil || got.Text() != s.Text() || got.Seat != s.Seat || len(got.Markers) != len(s.Markers) ||
			!slices.EqualFunc(got.Clauses, s.Clauses, func(a, b model.Group) bool { return a.Seat == b.Seat && slices.Equal(a.Words, b.Words) }) {
			t.Fatalf("%+v became %+v", s, got)
		}
	}
	if checked < before.Len()/2 || len(revision.Changes) < before.Len()/10 {
		t.Fatalf("%d of %d sentences stayed and %d changed: the test lacks one kind", checked, before.Len(), len(revision.Changes))
	}
}

func FuzzRetype(f *testing.F) {
	f.Add("We do+ n't know+ , it rained+ .", "We don't know; “it” snowed!")
	f.Add("他+ 说+ ==== 雨。", "他 说：下雨")
	f.Fuzz(func(t *testing.T, old, typed string) {
		if strings.TrimSpace(old) == "" || strings.ContainsAny(old, "|/") {
			t.Skip()
		}
		p := annotated(t, old)
		if _, err := p.Do("", annotator, func(e *model.Edit) error { return revise.Retype(e, 0, 0, typed) }); err != nil {
			t.Skip()
		}
		if got, want := norm.NFD.String(ink(p.Text(0))), norm.NFD.String(strings.Join(strings.Fields(typed), "")); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}

func BenchmarkRevision(b *testing.B) {
	p := modeltest.Book(190_000)
	revised := revisedText(rand.New(rand.NewPCG(1, 1)), p.Text(model.Source), 20)
	for b.Loop() {
		revision, err := revise.Compare(b.Context(), p, model.Source, revised)
		if err == nil {
			_, err = p.Do("", annotator, revision.Apply)
		}
		if err != nil {
			b.Fatal(err)
		}
		b.ReportMetric(float64(len(revision.Changes)), "sentences")
		p.Undo()
	}
}
