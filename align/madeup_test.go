package align_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"anaphora/align"
)

// author writes a made-up text and its translation. The two languages share no
// words but names, so all else must be learned.
type author struct {
	*rand.Rand
	zipf  *rand.Zipf
	names bool
	text  align.Text
	truth map[string]bool
}

func newAuthor(seed uint64) *author {
	r := rand.New(rand.NewPCG(seed, 1))
	return &author{Rand: r, zipf: rand.NewZipf(r, 1.1, 3, 1500), names: true, truth: map[string]bool{}}
}

// spell returns word n of a language.
func spell(side, n int) string {
	letters := []rune([]string{"abdefghiklmnoprstuv", "אבגדהוזחטיכלמנסעפצק"}[side])
	var word []rune
	for rest := n*7 + 400; rest > 0; rest /= len(letters) {
		word = append(word, letters[rest%len(letters)])
	}
	return string(word) + strings.Repeat(string(letters[0]), (n+side*n/7)%5)
}

// phrase returns a few words and their translation.
func (a *author) phrase() (sides [2]string) {
	for range 3 + a.IntN(12) {
		n := int(a.zipf.Uint64())
		name := fmt.Sprint("N", 1000+a.IntN(400))
		named := a.names && a.IntN(15) == 0
		for side := range sides {
			if named {
				sides[side] += name + " "
			} else if a.IntN(10) > 0 || sides[side] == "" {
				sides[side] += spell(side, n) + " "
			}
		}
	}
	return sides
}

// bead writes sentences that translate each other, joining two on one side at times.
func (a *author) bead() {
	first, second := a.phrase(), a.phrase()
	var sentences [2][]string
	kind := a.IntN(12)
	for side := range sentences {
		if sentences[side] = []string{first[side] + second[side]}; kind == side {
			sentences[side] = []string{first[side], second[side]}
		}
	}
	a.add(sentences)
}

func (a *author) add(sentences [2][]string) {
	var bead [2][]int
	for side, list := range sentences {
		for _, s := range list {
			bead[side] = append(bead[side], len(a.text.Units[side]))
			a.text.Units[side] = append(a.text.Units[side], unitOf(strings.TrimSpace(s)+"."))
		}
	}
	a.truth[fmt.Sprint(bead)] = true
}

func (a *author) translated(n int) *author {
	for range n {
		a.bead()
	}
	return a
}

// alone writes n sentences on one side only.
func (a *author) alone(side, n int) *author {
	for range n {
		var sentences [2][]string
		sentences[side] = []string{a.phrase()[side] + a.phrase()[side]}
		a.add(sentences)
	}
	return a
}

// recall is the share of the true beads that were found.
func (a *author) recall(beads []align.Bead) float64 {
	right := 0
	for _, b := range beads {
		if a.truth[fmt.Sprint(b.Units)] {
			right++
		}
	}
	return float64(right) / float64(len(a.truth))
}

// clauseBeads writes n sentence beads of one to three clauses in the same order.
func (a *author) clauseBeads(n int) []align.Text {
	texts := make([]align.Text, n)
	for k := range texts {
		for range 1 + a.IntN(3) {
			for side, words := range a.phrase() {
				texts[k].Units[side] = append(texts[k].Units[side], unitOf(words))
			}
		}
	}
	return texts
}

func unitOf(words string) (u align.Unit) {
	for _, form := range strings.Fields(words) {
		u.Tokens = append(u.Tokens, align.Token{Form: form})
	}
	return u
}

// textOf makes a text from two strings whose units are separated by "|".
func textOf(source, target string) (t align.Text) {
	for side, s := range []string{source, target} {
		for unit := range strings.SplitSeq(s, "|") {
			t.Units[side] = append(t.Units[side], unitOf(unit))
		}
	}
	return t
}

type alignFunc func(context.Context, []align.Text, align.Options) (align.Result, error)

// first aligns some texts and returns the result for the first.
func first(t testing.TB, run alignFunc, opt align.Options, texts ...align.Text) align.Alignment {
	t.Helper()
	result, err := run(t.Context(), texts, opt)
	if err != nil {
		t.Fatal(err)
	}
	return result.Texts[0]
}

func layout(beads []align.Bead) string {
	var parts []string
	for _, b := range beads {
		parts = append(parts, fmt.Sprint(b.Units[0], b.Units[1]))
	}
	return strings.Join(parts, ", ")
}

func pin(source, target int) align.Bead { return align.Bead{Units: [2][]int{{source}, {target}}} }
