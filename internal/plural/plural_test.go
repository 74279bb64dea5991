package plural

import "testing"

func TestNumbersAndNouns(t *testing.T) {
	for _, c := range [][2]string{
		{Count(0, "word"), "0 words"}, {Count(1, "word"), "1 word"}, {Count(1200, "word"), "1200 words"},
		{Grouped(1, "word"), "1 word"}, {Grouped(999, "word"), "999 words"}, {Grouped(1234567, "word"), "1,234,567 words"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
