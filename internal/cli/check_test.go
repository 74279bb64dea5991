package cli

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"anaphora/assets"
	"anaphora/internal/workspace"
)

// invoke runs a command line in the current folder.
func invoke(line string) (status int, stdout, stderr string) {
	var out, errs strings.Builder
	status = Run(strings.Fields(line), &out, &errs, nil)
	return status, out.String(), errs.String()
}

// inFaultyPair moves to a folder with a.xml and b.xml, which break three rules and earn one warning.
func inFaultyPair(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, xml := range map[string]string{
		"a.xml": `<text partner="b.xml" pair="1">
			<word w="It" cl="1" cl_al="c1"/><word w="rained" cl="1"/><word w="hard." e="True" sen_al="s1"/>
			<word w="So" cl="2" cl2="9" m="N_N"/><word w="we" cl="2"/><word w="left." cl="1" e="True" sen_al="s2"/></text>`,
		"b.xml": `<text partner="a.xml" pair="1">
			<word w="Валя." cl="1" e="True" sen_al="s1"/><word w="Тръгнахме." cl="2" cl_al="c1" e="True" sen_al="s2"/></text>`,
	} {
		if err := os.WriteFile(name, []byte(xml), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestCheckListsProblemsAndRepairsThem(t *testing.T) {
	inFaultyPair(t)
	status, out, summary := invoke("check a.xml")
	for _, want := range []string{
		`a.xml: sentence 1, word 1: error: clause bead "c1" does not lie inside one sentence bead`,
		`a.xml: sentence 1, word 3: warning: “hard.” is in no clause`,
		`a.xml: sentence 2, word 1: error: the marker “So” points at clause "9"`,
		`a.xml: sentence 2, word 3: error: clause "1" runs across sentences`,
	} {
		if !strings.Contains(out, want) {
			t.Errorf("%s is not in\n%s", want, out)
		}
	}
	if left, _ := filepath.Glob("*"); status != exitBadInput || !strings.Contains(summary, "3 errors, 1 warning") || len(left) != 2 {
		t.Errorf("status %d, files %v: %s", status, left, summary)
	}
	if status, out, _ := invoke("check a.xml b.xml --repair"); status != exitOK || strings.Count(out, "repaired") != 4 {
		t.Errorf("repairing ends with %d:\n%s", status, out)
	}
	if status, out, summary := invoke("check b.xml"); status != exitOK || out != "" || !strings.Contains(summary, "no problems") {
		t.Errorf("afterwards, status %d: %s%s", status, out, summary)
	}
}

func TestACommandOnAnOpenPairMayOnlyRead(t *testing.T) {
	inFaultyPair(t)
	w, err := workspace.Open([]string{"b.xml"}, workspace.Options{Program: "the window"})
	if err != nil {
		t.Fatal(err)
	}
	defer w.Close()
	if status, _, message := invoke("check a.xml --repair"); status != exitBadInput || !strings.Contains(message, "a.xml is open in the window") {
		t.Errorf("status %d: %s", status, message)
	}
	if _, out, _ := invoke("check a.xml"); !strings.Contains(out, "error") {
		t.Errorf("reading gives %q", out)
	}
}

func TestExitStatusTellsBadInputFromBadUsage(t *testing.T) {
	inFaultyPair(t)
	if err := os.WriteFile("prose.txt", []byte("It rained."), 0o600); err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string]struct {
		status int
		text   string
	}{
		"--version":          {exitOK, assets.Version},
		"completion bash":    {exitOK, "bash completion"},
		"check absent.xml":   {exitBadInput, "cannot open absent.xml"},
		"check prose.txt":    {exitBadInput, "anaphora import"},
		"check":              {exitBadUsage, "check --help"},
		"check a.xml --mend": {exitBadUsage, "--mend"},
		"chek a.xml":         {exitBadUsage, "did you mean check?"},
		"a.xml b.xml c.xml":  {exitBadUsage, "one or two files"},
		"a.xml":              {exitBadUsage, "has no window"},
	} {
		if status, out, errs := invoke(line); status != want.status || !strings.Contains(out+errs, want.text) || status != exitOK && out != "" {
			t.Errorf("%s: status %d, %.200q, %q", line, status, out, errs)
		}
	}
}

func TestFilesWithoutACommandGoToTheWindow(t *testing.T) {
	var got []string
	status := Run([]string{"a.txt", "b.txt"}, io.Discard, io.Discard, func(files []string) error {
		got = files
		return nil
	})
	if status != exitOK || !slices.Equal(got, []string{"a.txt", "b.txt"}) {
		t.Errorf("status %d, files %v", status, got)
	}
}

func TestEveryCommandHasAnExample(t *testing.T) {
	for _, newCommand := range commands {
		if cmd := newCommand(); !strings.Contains(cmd.Example, "anaphora "+cmd.Name()) {
			t.Errorf("%s has none", cmd.Name())
		}
	}
}

func TestOutputNeverReplacesAnInputOrItsPartner(t *testing.T) {
	inFaultyPair(t)
	cmd := &cobra.Command{}
	if err := cmd.ParseFlags([]string{"a.xml"}); err != nil {
		t.Fatal(err)
	}
	for path, allowed := range map[string]bool{"./a.xml": false, "b.xml": false, "c.tsv": true} {
		err := output(cmd, path, func(w io.Writer) error {
			_, err := io.WriteString(w, "result")
			return err
		})
		if got, _ := os.ReadFile(path); (err == nil) != allowed || (string(got) == "result") != allowed {
			t.Errorf("%s: %v, and it holds %.20q", path, err, got)
		}
	}
}
