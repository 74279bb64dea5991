package cli

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"anaphora/internal/segment/lexicon"
)

// enterSplitFixture moves to a folder that is also home, and holds a text and a file to learn from.
func enterSplitFixture(t *testing.T) {
	t.Helper()
	dir := t.TempDir()
	t.Chdir(dir)
	for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "AppData"} {
		t.Setenv(name, dir)
	}
	var gold strings.Builder
	for n, name := range strings.Fields("Juma Asha Neema Baraka Imani Zuri Pili Tatu Hamisi Amani") {
		fmt.Fprintf(&gold, `<word w="%s" cl="a%[2]d"/><word w="alisema" cl="a%[2]d"/>
<word w="kwamba" cl="b%[2]d" cl2="a%[2]d" m="N_S"/><word w="atakuja" cl="b%[2]d" e="True"/>`, name, n)
	}
	for path, text := range map[string]string{
		"text.xml":  `<text lang="sw"><word w="Rehema"/><word w="alijua"/><word w="kwamba"/><word w="ataondoka" e="True"/></text>`,
		"gold.xml":  `<text lang="sw">` + gold.String() + `</text>`,
		"other.xml": `<text lang="fr">` + gold.String() + `</text>`,
	} {
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func runSplit(args ...string) (code int, messages, file string) {
	var out, errs bytes.Buffer
	code = Run(append([]string{"split", "text.xml"}, args...), &out, &errs, nil)
	data, _ := os.ReadFile("text.xml")
	return code, errs.String(), string(data)
}

func TestSplitLearnsFromAnotherFile(t *testing.T) {
	enterSplitFixture(t)
	if code, messages, file := runSplit(); code != 0 || strings.Count(file, `auto="cl`) != 4 || strings.Contains(file, "N_S") {
		t.Fatalf("cold: exit %d, %s%s", code, messages, file)
	}
	code, messages, file := runSplit("--learn-from", "gold.xml")
	if code != 0 || !strings.Contains(messages, "2 clauses and 1 marker in 1 sentence, after learning from 10") || !strings.Contains(file, `m="N_S"`) {
		t.Errorf("learned: exit %d, %s%s", code, messages, file)
	}
}

func TestSplitRefusesBadInputAndChangesNothing(t *testing.T) {
	enterSplitFixture(t)
	refused := func(want string, args ...string) {
		t.Helper()
		if code, messages, file := runSplit(args...); code != 1 || !strings.Contains(messages, want) || strings.Contains(file, "cl=") {
			t.Errorf("exit %d, %s%s", code, messages, file)
		}
	}
	refused("missing.xml", "--learn-from", "missing.xml")
	refused("other.xml: its language is fr", "--learn-from", "other.xml")

	folder, _ := lexicon.UserFolder()
	if err := os.MkdirAll(folder, 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(folder, "sw.txt"), []byte("\n[conjunctions]\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	refused("sw.txt:2: unknown section")
}
