package align_test

import (
	"slices"
	"strings"
	"testing"

	"anaphora/align"
)

// clauseOf returns a clause made of the given words of a language.
func clauseOf(side int, words ...int) align.Unit {
	var forms []string
	for _, n := range words {
		forms = append(forms, spell(side, n))
	}
	return unitOf(strings.Join(forms, " "))
}

func crossing() align.Text {
	return align.Text{Units: [2][]align.Unit{
		{clauseOf(0, 1, 2, 3, 4, 5), clauseOf(0, 6, 7, 8, 9, 10)},
		{clauseOf(1, 6, 7, 8, 9, 10), clauseOf(1, 1, 2, 3, 4, 5)},
	}}
}

func TestClausesCrossByLearnedWords(t *testing.T) {
	texts := append([]align.Text{crossing()}, newAuthor(1).clauseBeads(300)...)
	for method, want := range map[align.Method]string{
		align.Lexical: "[0] [1], [1] [0]", align.Bootstrap: "[0] [1], [1] [0]", align.Flexible: "[0] [1], [1] [0]",
		align.GaleChurch: "[0] [0], [1] [1]",
	} {
		if got := layout(first(t, align.Clauses, align.Options{Method: method}, texts...).Beads); got != want {
			t.Errorf("%s: got %s, want %s", method, got, want)
		}
	}
}

func TestClausesJoinAcrossAnother(t *testing.T) {
	text := align.Text{Units: [2][]align.Unit{
		{clauseOf(0, 11, 12, 13, 14), clauseOf(0, 6, 7, 8, 9, 10, 19), clauseOf(0, 15, 16, 17, 18)},
		{clauseOf(1, 11, 12, 13, 14, 15, 16, 17, 18), clauseOf(1, 6, 7, 8, 9, 10, 19)},
	}}
	found := first(t, align.Clauses, align.Options{}, append([]align.Text{text}, newAuthor(1).clauseBeads(300)...)...)
	if got := layout(found.Beads); got != "[0 2] [0], [1] [1]" {
		t.Error(got)
	}
}

func TestMarkersShowWhereAClauseBelongs(t *testing.T) {
	for other, want := range map[int]string{0: "[0 1] [0], [2] [1]", 2: "[0] [0], [1 2] [1]"} {
		text := textOf("aaaa bbbb dddd eeee|mill|ffff gggg hhhh llll", "אאאא בבבב גגגג דדדד הה|וווו זזזז חחחח טטטט כל")
		text.Units[0][1].Markers = []align.Marker{{Other: other, Relation: "N_S"}}
		if got := layout(first(t, align.Clauses, align.Options{}, text).Beads); got != want {
			t.Errorf("tied to clause %d: got %s, want %s", other, got, want)
		}
	}
}

func TestFlexibleKeepsLengthBeadsUnlessWordsContradictThem(t *testing.T) {
	for text, want := range map[[2]string]string{
		{"he said|so|that it had rained all night", "той каза тъй|че беше валяло цялата нощ"}: "[0 1] [0], [2] [1]",
		{"Boris stayed home|when Marina went out", "когато Марина излезе|Борис остана вкъщи"}: "[0] [1], [1] [0]",
	} {
		if got := layout(first(t, align.Clauses, align.Options{Method: align.Flexible}, textOf(text[0], text[1])).Beads); got != want {
			t.Errorf("%s: got %s, want %s", text[0], got, want)
		}
	}
}

func TestClauseModelCopesWithNewWords(t *testing.T) {
	model, err := align.LearnClauses(t.Context(), newAuthor(1).clauseBeads(300), align.Options{})
	if err != nil {
		t.Fatal(err)
	}
	known := crossing()
	known.Units[0][0].Tokens = append(known.Units[0][0].Tokens, align.Token{Form: "zyzzyva"})
	for _, text := range []align.Text{known, textOf("Boris waited in Varna|Marina called from Sofia", "Марина звънна от София|Борис чакаше във Варна")} {
		if beads, err := model.Align(t.Context(), text); err != nil || layout(beads) != "[0] [1], [1] [0]" {
			t.Errorf("got %s, %v", layout(beads), err)
		}
	}
}

func TestHugeSentencesAreAligned(t *testing.T) {
	for _, clauses := range []int{40, 300} {
		a := newAuthor(2).translated(clauses)
		for _, method := range []align.Method{align.Lexical, align.Flexible} {
			beads := first(t, align.Clauses, align.Options{Method: method}, a.text).Beads
			checkPartition(t, a.text, beads)
			if recall := a.recall(beads); method == align.Lexical && recall < 0.8 {
				t.Errorf("%d clauses: found %.2f of the beads", clauses, recall)
			}
		}
	}
	var endless align.Text
	for side, units := range newAuthor(3).translated(3000).text.Units {
		var whole align.Unit
		for _, u := range units {
			whole.Tokens = append(whole.Tokens, u.Tokens...)
		}
		endless.Units[side] = []align.Unit{whole}
	}
	for _, run := range []alignFunc{align.Sentences, align.Clauses} {
		if got := layout(first(t, run, align.Options{}, endless).Beads); got != "[0] [0]" {
			t.Errorf("a text with no sentence ends: %s", got)
		}
	}
}

func TestDeclinedBeadsGiveWay(t *testing.T) {
	for _, run := range []alignFunc{align.Sentences, align.Clauses} {
		text := newAuthor(1).translated(6).text
		declined := first(t, run, align.Options{}, text).Beads[2].Units
		text.Declined = func(units [2][]int) bool {
			return slices.Equal(units[0], declined[0]) && slices.Equal(units[1], declined[1])
		}
		beads := first(t, run, align.Options{}, text).Beads
		checkPartition(t, text, beads)
		if slices.ContainsFunc(beads, func(b align.Bead) bool { return text.Declined(b.Units) }) {
			t.Errorf("%v came back in %s", declined, layout(beads))
		}
	}
}

func BenchmarkClauseBeads(b *testing.B) {
	texts := newAuthor(1).clauseBeads(12_000) // about 190,000 words a side
	b.ReportAllocs()
	for b.Loop() {
		first(b, align.Clauses, align.Options{}, texts...)
	}
}

func BenchmarkOneSentenceBead(b *testing.B) {
	model, err := align.LearnClauses(b.Context(), newAuthor(1).clauseBeads(12_000), align.Options{})
	if err != nil {
		b.Fatal(err)
	}
	text := newAuthor(2).translated(4).text
	for b.Loop() {
		if _, err := model.Align(b.Context(), text); err != nil {
			b.Fatal(err)
		}
	}
}
