package locale_test

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	_ "fyne.io/fyne/v2/lang"

	_ "anaphora/ui/internal/locale"
)

func TestFyneStartsQuietlyUnderTheCLocale(t *testing.T) {
	start := exec.Command(os.Args[0], "-test.list=^$")
	start.Env = append(os.Environ(), "LC_ALL=C.UTF-8", "LANGUAGE=")
	out, err := start.CombinedOutput()
	if err != nil || strings.Contains(string(out), "Fyne error") {
		t.Errorf("error %v, output:\n%s", err, out)
	}
}
