package aligntab

import (
	"math/rand/v2"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/model"
)

// However tangled the beads, the rows show each sentence once, from either end.
func TestRowsCoverBothTexts(t *testing.T) {
	for seed := range uint64(60) {
		r, pair := rand.New(rand.NewPCG(seed, 3)), modeltest.Book(200)
		for range 60 {
			_, _ = modeltest.Edit(pair, r) // refusals do no harm
		}
		c := sentenceColumns(pair)
		if rows := c.all(); rows[len(rows)-1].to != c.length {
			t.Fatalf("seed %d: the rows end at %v of %v", seed, rows[len(rows)-1].to, c.length)
		}
		at := c.length
		for r, ok := c.next(at, -1); ok; r, ok = c.next(at, -1) {
			at = r.from
		}
		if at != [2]int{} {
			t.Fatalf("seed %d: going up, the rows end at %v", seed, at)
		}
		for _, side := range sides {
			for i := range c.length[side] {
				if !c.around(side, i).has(side, i) {
					t.Fatalf("seed %d: the row around sentence %d lacks it", seed, i)
				}
			}
		}
	}
}

func TestBeadsStayLevelPastAMovedSentence(t *testing.T) {
	pair := modeltest.Pair("x|a|b|c", "A|B|C|X")
	if _, err := pair.Do("align", model.Stamp{}, func(e *model.Edit) (err error) {
		for i := 0; i < 4 && err == nil; i++ {
			err = e.MakeBead(model.SentenceLevel, [2][]model.Unit{{{Sentence: i}}, {{Sentence: (i + 3) % 4}}})
		}
		return err
	}); err != nil {
		t.Fatal(err)
	}
	c := sentenceColumns(pair)
	for i := 1; i < 4; i++ {
		if got, want := c.around(model.Source, i), (row{[2]int{i, i - 1}, [2]int{i + 1, i}}); got != want {
			t.Errorf("sentence %d is in row %v, want %v", i, got, want)
		}
	}
}
