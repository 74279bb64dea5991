package keys

import (
	"testing"

	"fyne.io/fyne/v2"
)

func TestLettersAreKnownByPlaceOnEachSystem(t *testing.T) {
	for _, c := range []struct {
		system string
		code   int
		want   fyne.KeyName
	}{
		{"linux", 56, "B"}, {"linux", 26, "E"}, {"linux", 44, "J"}, {"linux", 34, ""},
		{"windows", 0x30, "B"}, {"windows", 0x32, "M"},
		{"darwin", 11, "B"}, {"darwin", 38, "J"}, {"darwin", 45, "N"}, {"darwin", 46, "M"}, {"darwin", 35, "P"}, {"darwin", 18, ""},
	} {
		if got := letterAt(c.system, c.code); got != c.want {
			t.Errorf("%s code %d is %q, want %q", c.system, c.code, got, c.want)
		}
	}
}

func TestSplitIsTheInverseOfNaming(t *testing.T) {
	for _, key := range []Key{"B", "Shift+Enter", "Ctrl+Shift+S", "Esc", "Ctrl+PageDown", "Ctrl+=", "Delete"} {
		if name, modifiers := key.Split(); FromEvent(&fyne.KeyEvent{Name: name}, modifiers) != key {
			t.Errorf("%s came back as %s", key, FromEvent(&fyne.KeyEvent{Name: name}, modifiers))
		}
	}
}
