package ui

import (
	"flag"
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"

	"anaphora/ui/internal/uitest"
)

var update = flag.Bool("update", false, "rewrite the tables of docs/keys.md")

// The page has an introduction by hand, and then tables from the window's own list.
func TestTheKeysPageMatchesTheWindow(t *testing.T) {
	if runtime.GOOS == "darwin" {
		t.Skip("the page says Ctrl where macOS says Cmd")
	}
	const path, firstTable = "../docs/keys.md", "\n## Annotate\n"
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	want, _, _ := strings.Cut(string(page), firstTable)
	where := ""
	for _, row := range uitest.Start(t, features...).KeyList() {
		if row.Where != where {
			where = row.Where
			want += fmt.Sprintf("\n## %s\n\n| key | does |\n|---|---|\n", where)
		}
		want += fmt.Sprintf("| %s | %s |\n", strings.Join(row.Keys, ", "), row.What)
	}
	if *update {
		page, err = []byte(want), os.WriteFile(path, []byte(want), 0o644)
	}
	if err != nil || string(page) != want {
		t.Errorf("%s is out of date (%v); run: go test ./ui -update", path, err)
	}
}
