package cli_test

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"anaphora/internal/cli"
)

func TestImportThenExport(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"en.txt": "The clock stopped.\nNobody knew why.\n",
		"bg.txt": "\xd7\xe0\xf1\xee\xe2\xed\xe8\xea\xfa\xf2 \xf1\xef\xf0\xff.\n\xcd\xe8\xea\xee\xe9 \xed\xe5 \xe7\xed\xe0\xe5\xf8\xe5.\n",
	} {
		if err := os.WriteFile(name, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	const both = "import en.txt bg.txt --format aligned --lang en,bg -o a.xml -o b.xml"
	for _, step := range []struct {
		line   string
		status int
		says   string
	}{
		{"import en.txt", 2, "-o"},
		{"import en.txt --format pdf -o a.xml", 2, "choose text, lines"},
		{"import en.txt --encoding runes -o a.xml", 2, "unknown encoding"},
		{"import en.txt bg.txt -o a.xml", 2, "give -o twice"},
		{"import en.txt -o en.txt --force", 2, "being read"},
		{"import missing.txt -o a.xml", 1, "missing.txt: "},
		{"import bg.txt --encoding utf-8 -o a.xml", 1, "line 1 has bytes that are not UTF-8"},
		{both + " --status suggested", 0, "Windows-1251; if the text looks wrong, name it with --encoding"},
		{"export a.xml b.xml --format tmx", 1, "--include-suggested"},
		{"export a.xml b.xml --format tmx --include-suggested", 0, "<seg>Часовникът спря.</seg>"},
		{both, 1, "--force"},
		{both + " --force", 0, "2 sentence beads, confirmed"},
		{"export a.xml --format tsv", 0, "Nobody knew why.\tНикой не знаеше."},
		{"export a.xml --format tsv -o b.xml --force", 1, "own files"},
		{"export a.xml --format moses", 2, "stem"},
		{"export a.xml --format moses -o train", 0, "train.en, train.bg"},
		{"export a.xml --format tmx --reorder", 2, "cannot reorder"},
		{"export a.xml --format tmx --level clause", 1, "align the clauses first"},
		{"export a.xml", 2, "--format"},
	} {
		var said bytes.Buffer
		if status := cli.Run(strings.Fields(step.line), &said, &said, nil); status != step.status || !strings.Contains(said.String(), step.says) {
			t.Errorf("%s: status %d, want %d and %q in:\n%s", step.line, status, step.status, step.says, &said)
		}
	}
}
