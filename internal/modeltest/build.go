// Package modeltest builds pairs and edits them at random, for the tests and
// benchmarks of any package.
package modeltest

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"anaphora/model"
)

// Text returns a document with one sentence for each string, split at spaces.
func Text(lang string, sentences ...string) *model.Document {
	var list []*model.Sentence
	for _, text := range sentences {
		s := &model.Sentence{}
		for form := range strings.FieldsSeq(text) {
			s.Words = append(s.Words, model.Word{Form: form})
		}
		list = append(list, s)
	}
	return must(model.NewDocument(model.Header{Lang: lang}, list))
}

// Pair returns an unaligned pair of two texts whose sentences are separated by "|".
func Pair(source, target string) *model.Pair {
	return must(model.NewPair(Text("en", strings.Split(source, "|")...), Text("bg", strings.Split(target, "|")...)))
}

// Book returns a pair of made-up texts with about that many words a side. Every
// sentence has suggested clauses, a marker, and suggested beads at both levels.
func Book(words int) *model.Pair {
	var texts [2]*model.Document
	for side, alphabet := range []string{"etaoinshrdlucmfw", "аеиотнрсвлкдпмзя"} {
		shape, spelling := rand.New(rand.NewPCG(1, 1)), rand.New(rand.NewPCG(2, uint64(side)))
		vocabulary := vocabulary(spelling, []rune(alphabet))
		pick := rand.NewZipf(spelling, 1.1, 2, uint64(len(vocabulary)-1))
		var sentences []*model.Sentence
		for total, clauses := 0, 0; total < words; {
			status := model.Suggestion(shape.Float64())
			s := &model.Sentence{Seat: model.Seat{Bead: fmt.Sprint("s", len(sentences)+1), Status: status}}
			for c := range 1 + shape.IntN(3) {
				clauses++
				g := model.Group{ID: fmt.Sprint(clauses), Status: status, Seat: model.Seat{Bead: fmt.Sprint("c", clauses), Status: status}}
				for range 3 + shape.IntN(9) {
					g.Words = append(g.Words, len(s.Words))
					s.Words = append(s.Words, model.Word{Form: vocabulary[pick.Uint64()]})
				}
				if s.Clauses = append(s.Clauses, g); c > 0 {
					s.Markers = append(s.Markers, model.Marker{Words: g.Words[:1], Other: s.Clauses[0].ID, Relation: model.SubordinateAfter, Status: status})
				}
			}
			last := &s.Words[len(s.Words)-1]
			last.Form, last.ParagraphEnd = last.Form+".", shape.IntN(6) == 0
			sentences, total = append(sentences, s), total+len(s.Words)
		}
		texts[side] = must(model.NewDocument(model.Header{Lang: []string{"en", "bg"}[side], PairID: "0000b00c"}, sentences))
	}
	return must(model.NewPair(texts[0], texts[1]))
}

func vocabulary(r *rand.Rand, letters []rune) []string {
	words := make([]string, 20_000)
	for i := range words {
		word := make([]rune, 2+r.IntN(min(2+i/20, 9)))
		for k := range word {
			word[k] = letters[r.IntN(len(letters))]
		}
		words[i] = string(word)
	}
	return words
}

// Dump describes all that a file would keep of a pair's sentences, one a line.
func Dump(p *model.Pair) string {
	var b strings.Builder
	for _, side := range p.Sides() {
		fmt.Fprintln(&b, "text", p.Text(side).Lang)
		for _, s := range p.Text(side).All() {
			fmt.Fprintf(&b, "%s %v %v:", s.ID, s.End, s.Seat)
			for _, w := range s.Words {
				fmt.Fprintf(&b, " %s/%s/%s/%v/%v/%v%v", w.Form, w.Lemma, w.Tag, w.Annotated, w.Aligned, w.Extra,
					[]bool{w.NoSpace, w.ParagraphEnd, w.Literal, w.Review})
			}
			fmt.Fprintln(&b, " cl", s.Clauses, "ph", s.Phrases, "p", s.Compounds, "m", s.Markers, "w", s.Links)
		}
	}
	return b.String()
}

func must[T *model.Document | *model.Pair](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
