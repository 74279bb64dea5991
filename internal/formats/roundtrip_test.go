package formats

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"anaphora/internal/segment"
	"anaphora/model"
	"pgregory.net/rapid"
)

var twoWayFormats = []string{"tsv", XLSX, TMX, InterText, XCES, CoNLLU, XML}

func roundTrip(t testing.TB, pair *model.Pair, opt ExportOptions) *model.Pair {
	t.Helper()
	files, _ := exported(t, pair, opt)
	back, _ := mustImport(t, ImportOptions{}, files...)
	return back
}

func TestRoundTrip(t *testing.T) {
	pair := gate(t)
	for _, format := range twoWayFormats {
		t.Run(format, func(t *testing.T) {
			back := roundTrip(t, pair, ExportOptions{Format: format, IncludeSuggested: true})
			same(t, beadsOf(back, model.SentenceLevel), beadsOf(pair, model.SentenceLevel))
			for _, side := range pair.Sides() {
				same(t, back.Text(side).Lang+sentencesOf(back.Text(side)), pair.Text(side).Lang+sentencesOf(pair.Text(side)))
			}
			if format == CoNLLU || format == XML {
				same(t, beadsOf(back, model.ClauseLevel), beadsOf(pair, model.ClauseLevel))
				doc, was := back.Text(model.Source), pair.Text(model.Source)
				same(t, prose(doc)+clausesOf(doc)+wordsOf(doc), prose(was)+clausesOf(was)+wordsOf(was))
				return
			}
			// The other formats hold one level, so clauses come back as sentences.
			back = roundTrip(t, pair, ExportOptions{Format: format, Level: model.ClauseLevel, IncludeSuggested: true})
			same(t, beadsOf(back, model.SentenceLevel), beadsOf(pair, model.ClauseLevel))
		})
	}
}

func TestRoundTripOfPlainFiles(t *testing.T) {
	pair := gate(t)
	files, _ := exported(t, pair, ExportOptions{Format: "moses"})
	back, _ := mustImport(t, ImportOptions{}, as(Aligned, files[0]), as(Aligned, files[1]))
	has(t, beadsOf(back, model.SentenceLevel), "Night Dogs barked; cats hid. = Нощем лаеха.\n", "Last one. = Последно.")

	files, _ = exported(t, pair, ExportOptions{Format: Text})
	back, _ = mustImport(t, ImportOptions{}, as(Lines, files[1]))
	same(t, prose(back.Text(model.Source)), prose(pair.Text(model.Target)))
}

// drawPair draws two texts of awkward words, in beads of any shape and order.
func drawPair(t *rapid.T) *model.Pair {
	word := rapid.SampledFrom([]string{"a", "Да,", `"`, `"q"`, "=1", "'=x", "-", "<s>", "&amp;", "a;b", "字", "…", "====", "_", "#", "|#|", "e.g.", "(x)", "1"})
	beads := rapid.IntRange(1, 5).Draw(t, "beads")
	var docs [2]*model.Document
	for side := range docs {
		var sentences []*model.Sentence
		for range rapid.IntRange(1, 6).Draw(t, "sentences") {
			line := strings.Join(rapid.SliceOfN(word, 1, 4).Draw(t, "words"), " ")
			bead := rapid.IntRange(1, beads).Draw(t, "bead")
			sentences = append(sentences, &model.Sentence{Words: segment.Words(line), Seat: model.Seat{Bead: fmt.Sprint("s", bead), Status: model.Status{Suggested: bead == 2}}})
		}
		docs[side], _ = model.NewDocument(model.Header{Lang: rapid.SampledFrom([]string{"en", "bg", ""}).Draw(t, "lang")}, sentences)
	}
	pair, err := model.NewPair(docs[0], docs[1])
	if err != nil {
		t.Fatal(err)
	}
	return pair
}

func TestAnyPairSurvivesARoundTrip(t *testing.T) {
	if seed := flag.Lookup("rapid.seed"); seed.Value.String() == "0" {
		_ = seed.Value.Set("1")
	}
	rapid.Check(t, func(r *rapid.T) {
		pair := drawPair(r)
		format := rapid.SampledFrom(twoWayFormats).Draw(r, "format")
		files, _ := exported(t, pair, ExportOptions{Format: format, IncludeSuggested: true})
		back, _, err := Import(t.Context(), files, ImportOptions{})
		if err != nil {
			r.Fatal(err)
		}
		show := func(p *model.Pair) []string {
			return []string{sentencesOf(p.Text(model.Source)), sentencesOf(p.Text(model.Target)), beadsOf(p, model.SentenceLevel)}
		}
		if got, want := show(back), show(pair); !slices.Equal(got, want) {
			r.Fatalf("%s gave\n%q, want\n%q", format, got, want)
		}
	})
}
