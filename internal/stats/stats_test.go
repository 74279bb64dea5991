package stats

import (
	"math/rand/v2"
	"slices"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/internal/search"
	"anaphora/internal/sketch"
	"anaphora/model"
)

func story() *model.Pair {
	return sketch.Pair(`
		s1: [a=c1 He said] [b=c2 ∅>a:N_S it rained.]
		s2: [a=c3 I left] [b=c4 because>a:N_S it rained.]
		s3: [a=c5 Because>b:S_N I ran,] [b=c5 I fell.]
		s4: [a=c6 Bye.]
		s5?: [a?=c7? Go] [b?=c8? and>a:N_N? see.]`, `
		s1: [a=c1 Каза,] [b=c2 че>a:N_S вали.]
		s2: [a=c4 Понеже>b:S_N вали,] [b=c3 тръгнах.]
		s3: [a=c5 Паднах тичешком.]
		s5?: [a?=c7? Иди] [b?=c8? ∅>a:N_N? виж.]`)
}

// The figures are counted on paper. English has 4+5+5+1+3 = 18 words of
// 15+21+18+4+9 = 67 characters; its confirmed clauses leave out the last sentence,
// so 15 words and 58 characters in 7. Bulgarian has 3+3+2+2 = 10 words of
// 12+19+15+7 = 53 characters; 8 words and 46 characters in 5 confirmed clauses.
const storyTables = `== en – bg ==

Sentences
  language  number  words  mean words  mean characters
  en             5     18        3.60            13.40
  bg             4     10        2.50            13.25
  total          9     28

Clauses
  language  number  words  mean words  mean characters
  en             7     15        2.14             8.29
  bg             5      8        1.60             9.20
  total         12     23

Clause beads, en:bg
  shape  number  share
  1:0         1  16.7%
  1:1         4  66.7%
  2:1         1  16.7%

Sentence beads, en:bg
  shape  number  share
  1:0         1  25.0%
  1:1         3  75.0%

Order of clauses
  sentence pairs  number  share
  in order             2  66.7%
  reordered            1  33.3%

Relations, en
  relation  number  share
  N_S            2  66.7%
  S_N            1  33.3%

Relations, bg
  relation  number  share
  N_S            1  50.0%
  S_N            1  50.0%

Connectives, en to bg
  marker   number  rendered by
  because       2  (none) 1, понеже 1
  ∅             1  че 1

Connectives, bg to en
  marker  number  rendered by
  понеже       1  because 1
  че           1  ∅ 1
`

func TestCountsMatchACaseWorkedOutOnPaper(t *testing.T) {
	st := New(false)
	st.Add(story())
	if got := st.Text(); got != storyTables {
		t.Errorf("got\n%s", got)
	}
	// 4 clauses, 2 markers, 2 clause beads and a sentence bead.
	if st.LeftOut() != 9 {
		t.Errorf("%d suggestions left out, want 9", st.LeftOut())
	}
	want := []string{"en,bg", "Connectives, en to bg", "because", "понеже", "1"}
	if !slices.ContainsFunc(st.Sheet().Rows, func(row []string) bool { return slices.Equal(row, want) }) {
		t.Errorf("no row %q in %q", want, st.Sheet().Rows)
	}
}

func TestSuggestionsCountOnRequestAndPairsAddUp(t *testing.T) {
	st := New(true)
	st.Add(story())
	st.Add(story())
	st.Add(sketch.Pair("[a Alone.]", ""))
	r := st.Reports[0]
	if len(st.Reports) != 2 || r.Title() != "en – bg, 2 pairs" || st.LeftOut() != 0 {
		t.Fatalf("%d reports, the first %q; %d left out", len(st.Reports), r.Title(), st.LeftOut())
	}
	if r.ClauseBeads["1:1"] != 12 || r.Texts[0].Renderings["and"]["∅"] != 2 || r.Texts[0].Sentences.MeanWords != 3.6 ||
		r.Reordering != (Reordering{Aligned: 8, Several: 6, Reordered: 2, Share: 0.25}) {
		t.Errorf("got\n%s", st.Text())
	}
}

func TestEachCellsQueryFindsWhatItCounts(t *testing.T) {
	cells := 0
	for seed := range uint64(60) {
		r := rand.New(rand.NewPCG(seed, 0))
		pairs := []*model.Pair{story(), story(), sketch.Pair("[a A] [b *>a:x|y B]", "")}
		for range 25 {
			// Refused edits change nothing.
			_, _ = modeltest.Edit(pairs[0], r)
			_, _ = modeltest.Suggest(pairs[0], r)
		}
		st := New(seed%2 == 0)
		for _, p := range pairs {
			st.Add(p)
		}
		for _, report := range st.Reports {
			for _, table := range report.Tables() {
				for _, cell := range slices.Concat(table.Rows...) {
					if cell.Query == "" {
						continue
					}
					cells++
					if got := hits(t, cell.Query, pairs); got != cell.Count {
						t.Fatalf("seed %d: %s has %d hits, but its cell says %d\n%s", seed, cell.Query, got, cell.Count, sketch.Write(pairs[0]))
					}
				}
			}
		}
	}
	if cells < 1000 {
		t.Errorf("only %d cells were checked", cells)
	}
}

func hits(t *testing.T, query string, pairs []*model.Pair) (n int) {
	t.Helper()
	q, err := search.Parse(query)
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range pairs {
		found, err := q.Find(t.Context(), p)
		if err != nil {
			t.Fatal(err)
		}
		n += len(found)
	}
	return n
}

func BenchmarkStatistics(b *testing.B) {
	book := modeltest.Book(190_000)
	for b.Loop() {
		st := New(true)
		st.Add(book.Snapshot())
		st.Reports[0].Tables()
	}
}
