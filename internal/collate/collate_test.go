package collate

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func text(words string) Text {
	t := Text{Forms: strings.Fields(words)}
	for i := range t.Forms {
		t.Starts = append(t.Starts, i == 0 || strings.HasSuffix(t.Forms[i-1], "."))
	}
	return t
}

func TestCorrectionsStandOppositeWhatTheyReplaced(t *testing.T) {
	for _, c := range [][3]string{
		{"a teh cat", "a the cat", "a teh/the cat"},
		{"a cat", "a big catt", "a /big cat/catt"},
		{"oneof them", "one of them", "oneof/one /of them"},
		{"A. The y.", "A. The x. The y.", "A. /The /x. The y."},
		{"He ran. She ran. End.", "He ran. End.", "He ran. She/ ran./ End."},
		{"", "a", "/a"},
	} {
		a, b := text(c[0]), text(c[1])
		var got []string
		for _, at := range Words(a, b) {
			var x, y string
			if at[0] != Absent {
				x = a.Forms[at[0]]
			}
			if at[1] != Absent {
				y = b.Forms[at[1]]
			}
			if x != y {
				x += "/" + y
			}
			got = append(got, x)
		}
		if strings.Join(got, " ") != c[2] {
			t.Errorf("%q and %q: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestThousandsOfCorrectionsAndAMissingChapter(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	var a, b []string
	var want []int32 // b's position of each word of a
	for i := range 50_000 {
		word := fmt.Sprint("w", r.IntN(500))
		if a, want = append(a, word), append(want, Absent); i >= 20_000 && i < 23_000 {
			continue
		}
		if i%25 == 10 {
			word += "x"
		}
		want[i], b = int32(len(b)), append(b, word)
	}
	for _, at := range Words(text(strings.Join(a, " ")), text(strings.Join(b, " "))) {
		if at[0] == Absent || want[at[0]] != at[1] {
			t.Fatalf("wrong couple %v", at)
		}
	}
}
