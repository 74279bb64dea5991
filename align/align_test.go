package align_test

import (
	"context"
	"errors"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"anaphora/align"
)

var everyMethod = []struct {
	run    alignFunc
	method align.Method
}{
	{align.Sentences, align.Lexical}, {align.Sentences, align.GaleChurch},
	{align.Clauses, align.Lexical}, {align.Clauses, align.GaleChurch}, {align.Clauses, align.Bootstrap}, {align.Clauses, align.Flexible},
}

// checkPartition fails unless the beads and the pins hold each unit once.
func checkPartition(t rapid.TB, text align.Text, beads []align.Bead) {
	t.Helper()
	for side, units := range text.Units {
		times := make([]int, len(units))
		for _, b := range slices.Concat(beads, text.Pins) {
			for _, i := range b.Units[side] {
				times[i]++
			}
		}
		if slices.ContainsFunc(times, func(n int) bool { return n != 1 }) {
			t.Fatalf("the units of side %d are in %v beads: %s", side, times, layout(beads))
		}
	}
	for _, b := range beads {
		if !(b.Confidence >= 0 && b.Confidence <= 1) || len(b.Units[0])+len(b.Units[1]) == 0 || !slices.IsSorted(b.Units[0]) || !slices.IsSorted(b.Units[1]) {
			t.Fatalf("malformed bead %v", b)
		}
	}
}

func randomText(t *rapid.T) (text align.Text) {
	word := rapid.SampledFrom([]string{"a", "the", "Mira", "Мира,", "1984", "雨。", "?", "«", "rained.", "", strings.Repeat("long", 40)})
	var order [2][]int
	for side := range text.Units {
		for i, words := range rapid.SliceOfN(rapid.SliceOfN(word, 0, 8), 0, 24).Draw(t, "units") {
			var u align.Unit
			for _, form := range words {
				u.Tokens = append(u.Tokens, align.Token{Form: form})
			}
			if i > 0 && len(words)%2 == 0 {
				u.Markers = []align.Marker{{Other: rapid.IntRange(0, i).Draw(t, "other")}}
			}
			text.Units[side], order[side] = append(text.Units[side], u), append(order[side], i)
		}
		order[side] = rapid.Permutation(order[side]).Draw(t, "order")
	}
	for range rapid.IntRange(0, 4).Draw(t, "pins") {
		var b align.Bead
		for side, rest := range order {
			n := rapid.IntRange(0, min(2, len(rest))).Draw(t, "size")
			b.Units[side], order[side] = rest[:n], rest[n:]
		}
		text.Pins = append(text.Pins, b)
	}
	return text
}

func TestEveryFreeUnitGetsOneBead(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := randomText(t)
		for _, m := range everyMethod {
			result, err := m.run(context.Background(), []align.Text{text}, align.Options{Method: m.method})
			if err != nil {
				t.Fatal(err)
			}
			checkPartition(t, text, result.Texts[0].Beads)
		}
	})
}

func samples() [2][]align.Text {
	return [2][]align.Text{{newAuthor(1).translated(300).text}, newAuthor(1).clauseBeads(300)}
}

func TestResultsDoNotDependOnCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for k, m := range everyMethod {
		var results [2][]align.Alignment
		for n, cores := range []int{1, 4} {
			runtime.GOMAXPROCS(cores)
			result, err := m.run(t.Context(), samples()[min(k/2, 1)], align.Options{Method: m.method})
			if err != nil {
				t.Fatal(err)
			}
			results[n] = result.Texts
		}
		if !reflect.DeepEqual(results[0], results[1]) {
			t.Errorf("method %d, %s, gave two results", k, m.method)
		}
	}
}

func TestCancelAtAnyReport(t *testing.T) {
	for k, m := range everyMethod {
		texts := [2][]align.Text{{newAuthor(1).translated(60).text}, newAuthor(1).clauseBeads(30)}[min(k/2, 1)]
		for stop := 0; ; stop++ {
			ctx, cancel := context.WithCancel(t.Context())
			var shares []float64
			_, err := m.run(ctx, texts, align.Options{Method: m.method, Progress: func(done, total int) {
				if shares = append(shares, float64(done)/float64(total)); len(shares) > stop && done < total {
					cancel()
				}
			}})
			cancelled := ctx.Err() != nil
			cancel()
			if cancelled != errors.Is(err, context.Canceled) {
				t.Fatalf("%s, cancelled at report %d: %v", m.method, stop, err)
			}
			if !cancelled {
				if !slices.IsSorted(shares) || shares[len(shares)-1] != 1 {
					t.Errorf("%s reported %v", m.method, shares)
				}
				break
			}
		}
	}
}

func TestBadInputIsNamed(t *testing.T) {
	for want, spoil := range map[string]func(*align.Text, *align.Options){
		"target unit 7":          func(t *align.Text, _ *align.Options) { t.Pins = []align.Bead{pin(0, 7)} },
		"pinned twice":           func(t *align.Text, _ *align.Options) { t.Pins = []align.Bead{pin(0, 0), pin(0, 1)} },
		"names unit 9":           func(t *align.Text, _ *align.Options) { t.Units[0][0].Markers = []align.Marker{{Other: 9}} },
		"1 tokens but 2 places":  func(t *align.Text, _ *align.Options) { t.Units[0][0].Places = []int{0, 1} },
		`"flexible" for sentenc`: func(_ *align.Text, o *align.Options) { o.Method = align.Flexible },
	} {
		text, opt := textOf("a|b", "c|d"), align.Options{}
		spoil(&text, &opt)
		if _, err := align.Sentences(t.Context(), []align.Text{text}, opt); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
