package agree

import (
	"math"
	"strings"
	"testing"

	"anaphora/internal/sketch"
	"anaphora/model"
)

func compare(t testing.TB, first, second *model.Pair) *Comparison {
	t.Helper()
	c, err := Compare(first, second, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// expect takes NaN for a figure that is undefined.
func expect(t *testing.T, name string, m Measure, first, second, both int, f1, kappa float64) {
	t.Helper()
	near := func(got *float64, want float64) bool {
		return got == nil && math.IsNaN(want) || got != nil && math.Abs(*got-want) < 1e-9
	}
	if m.First != first || m.Second != second || m.Both != both || !near(m.F1, f1) || !near(m.Kappa, kappa) {
		t.Errorf("%s: got %d, %d, both %d, F1 %s, kappa %s; want %d, %d, %d, %.3f, %.3f",
			name, m.First, m.Second, m.Both, Figure(m.F1), Figure(m.Kappa), first, second, both, f1, kappa)
	}
}

var none = math.NaN()

func TestSentenceEnds(t *testing.T) {
	// 11 words have 10 gaps. Both end after 2 and 9, the first after 4 and 6, the second
	// after 7. Observed: 7/10. By chance: 0.4·0.3 + 0.6·0.7 = 0.54. Kappa: 0.16/0.46.
	c := compare(t, sketch.Pair("a b\nc d\ne f\ng h i\nj k", ""), sketch.Pair("a b\nc d e f g\nh i\nj k", ""))
	expect(t, "ends", c.Report.Texts[0].SentenceEnds, 4, 3, 2, 4.0/7, 0.16/0.46)
	expect(t, "clauses, which nobody has marked", c.Report.Texts[0].ClauseBoundaries, 0, 0, 0, none, none)
}

func TestClauseBoundariesAcrossATypo(t *testing.T) {
	// The two split sentences have 5 + 3 gaps. The first changes clause in gaps 2, 4 and 7,
	// the second in 2 and 4. Observed: 7/8. By chance: (3·2 + 5·6)/64. Kappa: (56-36)/(64-36).
	// The last sentence, which only one has split, does not count.
	c := compare(t,
		sketch.Pair("[a The boat,] [b wich sank,] [a came back.]\n[a I think] [b it did.]\n[a Go] [b see.]", ""),
		sketch.Pair("[x The boat,] [y which sank,] [x came right back.]\n[x I think it did.]\n[x? Go see.]", ""))
	text := c.Report.Texts[0]
	expect(t, "clauses", text.ClauseBoundaries, 3, 2, 2, 0.8, 20.0/28)
	expect(t, "ends", text.SentenceEnds, 2, 2, 2, 1, 1)
	if text.Words != 12 || text.DifferingWords != 2 {
		t.Errorf("%d words, %d differing; want 12 and 2", text.Words, text.DifferingWords)
	}
}

func TestRelations(t *testing.T) {
	var first, second strings.Builder
	add := func(n int, a, b string) {
		first.WriteString(strings.Repeat("[a one] [b "+a+" two]\n", n))
		second.WriteString(strings.Repeat("[a one] [b "+b+" two]\n", n))
	}
	// Both placed 50 markers: 20 + 15 alike, 5 + 10 not. Observed: 0.7. The first has 25 of
	// each relation and the second 30 and 20, so by chance: 0.5·0.6 + 0.5·0.4 = 0.5. Kappa: 0.4.
	add(19, "and>a:N_N", "and>a:N_N")
	add(1, "and>a:N_N", "∅>a:N_N and")
	add(5, "and>a:N_N", "and>a:N_S")
	add(10, "and>a:N_S", "and>a:N_N")
	add(15, "and>a:N_S", "and>a:N_S")
	add(2, "and>a:S_N", "and")
	add(7, "and>a:S_N", "and>a:N_N?")
	c := compare(t, sketch.Pair(first.String(), ""), sketch.Pair(second.String(), ""))
	expect(t, "relations", c.Report.Texts[0].Relations, 52, 50, 35, 70.0/102, 0.4)
	expect(t, "markers", c.Report.Texts[0].Markers, 52, 50, 34, 68.0/102, none)
	const table = `
          N_N  N_S  S_N  (none)
  N_N      20    5    0       0
  N_S      10   15    0       0
  S_N       0    0    0       2
  (none)    0    0    0       –
`
	if got := c.Report.Text(); !strings.HasSuffix(got, table) {
		t.Errorf("got\n%s", got)
	}

	lenient, err := Compare(c.Pair(First), c.Pair(Second), Options{IncludeSuggested: true})
	if err != nil || lenient.Report.Texts[0].Confusion["S_N"]["N_N"] != 7 {
		t.Errorf("with suggestions: %v\n%s", err, lenient.Report.Text())
	}
	var pooled Report
	pooled.Add(c.Report)
	pooled.Add(c.Report)
	expect(t, "twice the same", pooled.Texts[0].Relations, 104, 100, 70, 70.0/102, 0.4)
}

func TestAPassageThatOneVersionLacksDoesNotCount(t *testing.T) {
	const both = "[a We left] [b and>a:N_N it rained.]\n[a So be it.]"
	text := compare(t, sketch.Pair(both, ""), sketch.Pair("[a Go] [b ∅>a:N_N see.]\n"+both, "")).Report.Texts[0]
	expect(t, "relations", text.Relations, 1, 1, 1, 1, none)
	expect(t, "ends", text.SentenceEnds, 1, 1, 1, 1, 1)
}

func TestBeadsAndLinksWhateverTheirIDs(t *testing.T) {
	first := sketch.Pair(`
		s1: [a=c1 A@w1 B@w1] [b=c2 C@w2 D@w3]
		s2: [a=c3 E@w4]
		s3: [a=c4 F]
		s4: G`, `
		s1: [a=c1 а@w1] [b=c2 в@w2:fuzzy г]
		s2: [a=c3 д@w4]
		s3: [a=c4 е]
		s4: ж`)
	second := sketch.Pair(`
		s4: [a=c2 A@w1] [b=c2 B] [c=c1 C@w3 D@w2]
		s1: [a=c3 E]
		s1: [a=c4 F]
		s2?: G`, `
		s4: [a=c2 а@w1] [b=c1 в@w3 г@w2]
		s1: [a=c4 д]
		s1: [a=c3 е]
		s2?: ж`)
	swapped, _ := model.NewPair(second.Text(model.Target), second.Text(model.Source))
	for _, second := range []*model.Pair{second, swapped} {
		r := compare(t, first, second).Report
		expect(t, "sentence beads", r.SentenceBeads, 3, 2, 1, 0.4, none)
		expect(t, "clause beads", r.ClauseBeads, 4, 4, 2, 0.5, none)
		// A-а, B-а, C-в against A-а, C-в, D-г. The second has not linked E's sentence.
		expect(t, "links", r.WordLinks, 3, 3, 2, 2.0/3, none)
	}
}

func TestOtherTextsAreRefused(t *testing.T) {
	pair := sketch.Pair("one two three", "едно две три")
	for want, other := range map[string]*model.Pair{
		"the target texts have only 33%": sketch.Pair("one two three", "едно куче лае"),
		"a text alone":                   sketch.Pair("one two three", ""),
	} {
		if _, err := Compare(pair, other, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q in it", err, want)
		}
	}
}
