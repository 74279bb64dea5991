package cli_test

import (
	"flag"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"anaphora/internal/cli"
)

var updateManual = flag.Bool("update", false, "rewrite the sections of docs/commands.md")

// The page has an introduction by hand, and then each command's own help.
func TestTheCommandsPageMatchesTheHelp(t *testing.T) {
	const path = "../../docs/commands.md"
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	want, _, _ := strings.Cut(string(page), "\n## import\n")
	for command := range strings.FieldsSeq("import split align export check eval terms search stats compare") {
		var help strings.Builder
		if code := cli.Run([]string{command, "--help"}, &help, io.Discard, nil); code != 0 || !strings.Contains(help.String(), "Examples:") {
			t.Errorf("%s --help exits with %d, or has no example", command, code)
		}
		want += fmt.Sprintf("\n## %s\n\n```\n%s```\n", command, help.String())
	}
	if *updateManual {
		page, err = []byte(want), os.WriteFile(path, []byte(want), 0o644)
	}
	if err != nil || string(page) != want {
		t.Errorf("%s is out of date (%v); run: go test ./internal/cli -run CommandsPage -update", path, err)
	}
}
