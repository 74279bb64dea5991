package columns

import "testing"

func TestWideCharactersLineUp(t *testing.T) {
	got := Format([][]string{{"marker", "n", "by"}, {"因为", "12", "because"}, {"if", "3"}})
	if want := "  marker   n  by\n  因为    12  because\n  if       3\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
