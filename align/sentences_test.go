package align_test

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"anaphora/align"
)

func TestSentencesSurviveRealBooks(t *testing.T) {
	footnotes, nameless := newAuthor(4), newAuthor(6)
	for range 12 {
		footnotes.translated(15).alone(1, 1)
	}
	nameless.names = false
	for name, a := range map[string]*author{
		"complete":               newAuthor(1).translated(200),
		"missing chapter":        newAuthor(2).translated(100).alone(0, 120).translated(100),
		"preface and afterword":  newAuthor(3).alone(1, 50).translated(150).alone(0, 50),
		"footnotes":              footnotes,
		"excerpt":                newAuthor(5).alone(0, 400).translated(80).alone(0, 200),
		"no word shared":         nameless.translated(150).alone(0, 80).translated(100),
		"long, far off diagonal": newAuthor(7).translated(500).alone(1, 1500).translated(5000),
	} {
		found := first(t, align.Sentences, align.Options{}, a.text)
		if recall := a.recall(found.Beads); recall < 0.97 || found.Unrelated {
			t.Errorf("%s: found %.3f of the beads; unrelated: %v", name, recall, found.Unrelated)
		}
	}
}

func TestUnrelatedTextsAreNotTrusted(t *testing.T) {
	found := first(t, align.Sentences, align.Options{}, newAuthor(1).alone(0, 150).alone(1, 150).text)
	surest := slices.MaxFunc(found.Beads, func(a, b align.Bead) int { return cmp.Compare(a.Confidence, b.Confidence) })
	if !found.Unrelated || surest.Confidence > 0.1 {
		t.Errorf("unrelated: %v; surest bead: %v", found.Unrelated, surest)
	}
}

// refrain returns verses that repeat in length and share no word. The source
// has one verse more at the start, and the target a different one at the end.
func refrain() align.Text {
	lengths, ending := []int{4, 12, 7, 18, 5, 10}, []int{5, 11, 8, 16, 6, 9}
	var text align.Text
	next := 0
	for side, counts := range [][]int{slices.Repeat(lengths, 5), append(slices.Repeat(lengths, 4), ending...)} {
		for _, n := range counts {
			var words []string
			for range n {
				next++
				words = append(words, spell(side, 5*7*next))
			}
			text.Units[side] = append(text.Units[side], unitOf(strings.Join(words, " ")+"."))
		}
	}
	return text
}

func TestOnePinRepairsADrift(t *testing.T) {
	text := refrain()
	right := func() (n int) {
		for _, b := range first(t, align.Sentences, align.Options{}, text).Beads {
			if len(b.Units[0]) == 1 && slices.Equal(b.Units[1], []int{b.Units[0][0] - 6}) {
				n++
			}
		}
		return n
	}
	before := right()
	text.Pins = []align.Bead{pin(6, 0)}
	if after := right(); before > 0 || after < 20 {
		t.Errorf("of 23 beads, %d were right without the pin and %d with it", before, after)
	}
}

// riddle has two readings that lengths cannot tell apart: only the meaning of
// the middle sentence shows that it goes with the last.
func riddle() align.Text {
	return textOf("aaaa bbbb dddd eeee.|mill river.|ffff gggg hhhh llll.", "אאאא בבבב גגגג דדדד הההה.|טחנה נהר זזזז חחחח טטטט.")
}

const riddleSolved = "[0] [0], [1 2] [1]"

func TestKnowledgeDecides(t *testing.T) {
	if got := layout(first(t, align.Sentences, align.Options{}, riddle()).Beads); got == riddleSolved {
		t.Fatal("the riddle needs no knowledge")
	}
	taught := textOf("the old mill.|a wide river.|mill and river.", "טחנה ישנה.|נהר רחב.|טחנה עם נהר.")
	taught.Pins = []align.Bead{pin(0, 0), pin(1, 1), pin(2, 2)}
	for name, found := range map[string]align.Alignment{
		"dictionary":          first(t, align.Sentences, align.Options{Dictionary: align.Dictionary{{Source: "Mill", Target: "טחנה"}, {Source: "rivers", Target: "נהר"}}}, riddle()),
		"reversed dictionary": first(t, align.Sentences, align.Options{Dictionary: align.Dictionary{{Source: "טחנה", Target: "mill"}, {Source: "נהר", Target: "river"}}}, riddle()),
		"pins elsewhere":      first(t, align.Sentences, align.Options{}, riddle(), taught),
	} {
		if got := layout(found.Beads); got != riddleSolved {
			t.Errorf("with %s: %s", name, got)
		}
	}
}

func TestLexiconListsTranslations(t *testing.T) {
	result, err := align.Sentences(t.Context(), []align.Text{newAuthor(1).translated(300).text}, align.Options{})
	if err != nil {
		t.Fatal(err)
	}
	lexicon := result.Lexicon()
	for n := range 30 {
		if want := (align.Entry{Source: spell(0, n), Target: spell(1, n)}); !slices.Contains(lexicon[:min(60, len(lexicon))], want) {
			t.Errorf("%v is not among the commonest entries", want)
		}
	}
}

func TestLemmasCountAsTheWord(t *testing.T) {
	text := riddle()
	text.Units[0][1].Tokens = []align.Token{{Form: "went", Lemma: "go"}, {Form: "mice.", Lemma: "mouse"}}
	opt := align.Options{Dictionary: align.Dictionary{{Source: "go", Target: "טחנה"}, {Source: "mouse", Target: "נהר"}}}
	if got := layout(first(t, align.Sentences, opt, text).Beads); got != riddleSolved {
		t.Error(got)
	}
}

func TestConfidenceRanksWrongBeadsFirst(t *testing.T) {
	a := newAuthor(8).translated(400)
	beads := first(t, align.Sentences, align.Options{Method: align.GaleChurch}, a.text).Beads
	slices.SortStableFunc(beads, func(a, b align.Bead) int { return cmp.Compare(a.Confidence, b.Confidence) })
	wrong := func(beads []align.Bead) int {
		return len(slices.DeleteFunc(slices.Clone(beads), func(b align.Bead) bool { return a.truth[fmt.Sprint(b.Units)] }))
	}
	if early, all := wrong(beads[:len(beads)/4]), wrong(beads); all == 0 || all > 80 || 3*early < 2*all {
		t.Errorf("%d of %d wrong beads are in the least confident quarter", early, all)
	}
}

func TestGaleChurchTakesTheRatioFromTheText(t *testing.T) {
	var text align.Text
	for side, lengths := range [][]int{{100, 20, 20, 60, 30, 30, 30, 150}, {300, 120, 90, 90, 270, 450}} {
		for _, n := range lengths {
			text.Units[side] = append(text.Units[side], unitOf(strings.Repeat("x", n)))
		}
	}
	const want = "[0] [0], [1 2] [1], [3] [2 3], [4 5 6] [4], [7] [5]"
	if got := layout(first(t, align.Sentences, align.Options{Method: align.GaleChurch}, text).Beads); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestDots(t *testing.T) {
	text := textOf("Mira left.|It rained.|In 1984 Boris came.|So.", "Валеше.|Мира тръгна.|Да.|Борис дойде през 1984.")
	dots := align.Dots(text, 100)
	if len(dots) != 2 || dots[0].Units != [2]int{0, 1} || dots[1].Units != [2]int{2, 3} || dots[1].Weight <= dots[0].Weight {
		t.Errorf("got %v", dots)
	}
	if n := len(align.Dots(newAuthor(1).translated(500).text, 300)); n < 200 || n > 300 {
		t.Errorf("got %d dots for a limit of 300", n)
	}
}

func BenchmarkSentences(b *testing.B) {
	text := newAuthor(1).translated(12_000).text // about 190,000 words a side
	b.ReportAllocs()
	for b.Loop() {
		first(b, align.Sentences, align.Options{}, text)
	}
}

func ExampleSentences() {
	sentences := func(lines ...string) (units []align.Unit) {
		for _, line := range lines {
			var u align.Unit
			for _, form := range strings.Fields(line) {
				u.Tokens = append(u.Tokens, align.Token{Form: form})
			}
			units = append(units, u)
		}
		return units
	}
	text := align.Text{Units: [2][]align.Unit{
		sentences("Mira came to Varna in 1984.", "It rained.", "Boris was late.", "Had he missed the tram?"),
		sentences("Мира дойде във Варна през 1984.", "Валеше, а Борис закъсня.", "Дали беше изпуснал трамвая?"),
	}}
	result, err := align.Sentences(context.Background(), []align.Text{text}, align.Options{})
	if err != nil {
		panic(err)
	}
	for _, bead := range result.Texts[0].Beads {
		fmt.Println(bead.Units[0], bead.Units[1])
	}
	// Output:
	// [0] [0]
	// [1 2] [1]
	// [3] [2]
}
