package koeva

import (
	"math"
	"slices"
	"strings"
	"testing"
)

func TestNormalForms(t *testing.T) {
	var words []string
	for _, stem := range strings.Fields("want walk talk jump lock pack fold kind") {
		words = append(words, stem, stem+"ing", stem+"ed", "un"+stem)
	}
	words = append(words, "spring", "1984")
	forms := normalForms(words)
	for word, want := range map[string]string{"wanting": "want", "jumped": "jump", "unlock": "lock", "walk": "walk", "spring": "spring", "1984": "1984"} {
		if got := forms[slices.Index(words, word)]; got != want {
			t.Errorf("%s gave %s, want %s", word, got, want)
		}
	}
}

func TestSpelling(t *testing.T) {
	for pair, want := range map[[2]string]float64{
		{"boris", "boris"}: 1, {"komisia", "komisiya"}: math.Sqrt(0.5), {"parlament", "parlement"}: math.Sqrt(0.5),
		{"mira", "mina"}: 0, {"on", "on"}: 0, {"12", "12"}: 1, {"190000", "190001"}: 0,
	} {
		a, b := &word{latin: []rune(pair[0]), number: isNumber(pair[0])}, &word{latin: []rune(pair[1]), number: isNumber(pair[1])}
		if got := spelling(a, b); math.Abs(got-want) > 1e-9 {
			t.Errorf("%v: got %v, want %v", pair, got, want)
		}
	}
}

func TestCosines(t *testing.T) {
	// Source word 0 has the vector (2,1,1,0); the target words (1,1,1,1), (0,0,1,1) and (1,0,0,0).
	beads := [][2][]int32{{{0, 0}, {0, 2}}, {{0}, {0}}, {{0}, {0, 1}}, {{1}, {0, 1}}}
	s := newSpace(t.Context(), beads, [2]int{2, 3})
	if got, want := s.cosine(0, 0), 4/math.Sqrt(6*4); math.Abs(got-want) > 1e-6 {
		t.Errorf("got %v, want %v", got, want)
	}
	if low, rare := s.cosine(0, 1), s.cosine(0, 2); low != 0 || rare != 0 {
		t.Errorf("a low cosine gave %v and a rare word %v", low, rare)
	}
}

func TestStrongWeakAndFallbackLinks(t *testing.T) {
	g := graph{free: [2][]int{{0, 1, 2, 3}, {0, 1, 2, 3}}, bead: [2][]int{make([]int, 4), make([]int, 4)}, connections: []connection{
		{clauses: [2]int{0, 0}, weight: 5}, {clauses: [2]int{1, 0}, weight: 1.3}, // strong
		{clauses: [2]int{1, 1}, weight: 1.1}, // weak, and one end is taken
		{clauses: [2]int{2, 1}, weight: 0.5}, // weak, both ends dangling
		{clauses: [2]int{2, 2}, weight: 0.2}, // the fallback
		{clauses: [2]int{3, 0}},              // by length alone, too little for the fallback
	}}
	g.filter()
	want := [][2][]int{{{0, 1}, {0}}, {{2}, {1, 2}}, {{3}, nil}, {nil, {3}}}
	if got := g.components(); !slices.EqualFunc(got, want, func(b Bead, w [2][]int) bool {
		return slices.Equal(b.Units[0], w[0]) && slices.Equal(b.Units[1], w[1])
	}) {
		t.Errorf("got %v, want %v", got, want)
	}
}
