package flow

import (
	"cmp"
	"slices"
	"strings"
	"testing"
)

// visual returns the words of each line from left to right, all being 10 wide.
func visual(text string, width float32, rtl bool) string {
	var boxes []Box
	for word := range strings.FieldsSeq(text) {
		boxes = append(boxes, Box{Text: word, W: 10, Gap: 2})
	}
	lines := make([]string, Wrap(boxes, width, rtl))
	slices.SortFunc(boxes, func(a, b Box) int { return cmp.Compare(a.X, b.X) })
	for _, b := range boxes {
		lines[b.Line] += "<" + b.Text + ">"
	}
	return strings.Join(lines, "/")
}

func TestWordsAreOrderedByTheirDirection(t *testing.T) {
	const alef, bet, gimel = "א", "ב", "ג"
	for _, c := range []struct {
		words []string
		width float32
		rtl   bool
		want  []string
	}{
		{[]string{"a", "b", "c"}, 25, false, []string{"<a><b>/<c>"}},
		{[]string{alef, bet, gimel}, 25, true, []string{"<", bet, "><", alef, ">/<", gimel, ">"}},
		{[]string{alef, "New", "York", "12", bet}, 99, true, []string{"<", bet, "><New><York><12><", alef, ">"}},
		{[]string{alef, "(Type", "2)", bet}, 99, true, []string{"<", bet, "><(Type><2)><", alef, ">"}},
		{[]string{"a", alef, "12", bet, "b"}, 99, false, []string{"<a><", bet, "><12><", alef, "><b>"}},
	} {
		if got, want := visual(strings.Join(c.words, " "), c.width, c.rtl), strings.Join(c.want, ""); got != want {
			t.Errorf("%q is set as %q, want %q", c.words, got, want)
		}
	}
}

func TestEdgePunctuationOfARightToLeftWordChangesSides(t *testing.T) {
	const word = "שלום"
	if got, want := visualPieces("("+word+"-7:30)."), []string{".", "(", "7:30", "-", word, ")"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
