package cli_test

import (
	"os"
	"strings"
	"testing"

	"anaphora/internal/cli"
	"anaphora/internal/modeltest"
	"anaphora/internal/terms/termstest"
	"anaphora/internal/workspace"
	"anaphora/model"
)

// termsFolder moves to a folder with pairs named by a letter: a.1.xml and a.2.xml.
func termsFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, pair := range map[string]*model.Pair{
		"a": termstest.Pair(), "b": termstest.Aligned("fr", "en", "Le thermostat.|The thermostat."),
		"g": termstest.Aligned("en", "de", "Yes.|Ja."), "u": modeltest.Pair("a", "b"),
	} {
		if err := workspace.Create(pair, []string{name + ".1.xml", name + ".2.xml"}, false); err != nil {
			t.Fatal(err)
		}
	}
	for name, content := range files {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func runTerms(args string) (code int, stdout, stderr string) {
	var out, messages strings.Builder
	code = cli.Run(append([]string{"terms"}, strings.Fields(args)...), &out, &messages, nil)
	return code, out.String(), messages.String()
}

func TestTermsKeepsDecisions(t *testing.T) {
	termsFolder(t, map[string]string{"marked.csv": "Decision;Source;Target\r\nR;table;table\r\na;hydraulic pumps;pompes hydrauliques\r\n"})
	const table, pump = "\ntable\ttable\t2\t", "\nhydraulic pump\tpompe hydraulique\t4\t"
	for _, step := range []struct{ args, has, lacks string }{
		{"a.1.xml a.2.xml", table, "thermostat\t"},
		{"a.1.xml a.2.xml b.1.xml b.2.xml", "\nthermostat\tthermostat\t2\t", "accepted"},
		{"a.1.xml --limit 1", "source\ttarget\tfrequency\tscore\t", table},
		{"a.1.xml --decide marked.csv", pump, table},
		{"a.1.xml --include-rejected", "\trejected\t", "<martif"},
		{"a.2.xml --only-accepted --format tbx", "<term>pompe hydraulique</term>", "<term>alternator"},
		{"b.2.xml b.1.xml a.1.xml a.2.xml", pump, table},
	} {
		if code, out, messages := runTerms(step.args); code != 0 || !strings.Contains(out, step.has) || strings.Contains(out, step.lacks) {
			t.Errorf("%s: exit %d\n%s%s", step.args, code, out, messages)
		}
	}
}

func TestTermsRefusals(t *testing.T) {
	termsFolder(t, map[string]string{"odd.tsv": "source\ttarget\tdecision\npump\tpompe\tperhaps\n", "bare.tsv": "pump\tpompe\n"})
	for _, c := range []struct {
		args string
		code int
		want string
	}{
		{"u.1.xml u.2.xml", 1, "align the sentences first"},
		{"a.1.xml a.2.xml g.1.xml g.2.xml", 1, "g.1.xml: its pair's languages"},
		{"a.1.xml --reference none.txt", 1, "none.txt"},
		{"a.1.xml --decide odd.tsv", 1, `odd.tsv, row 2: the decision is "perhaps"`},
		{"a.1.xml --decide bare.tsv", 1, `no column "source"`},
		{"a.1.xml --decide odd.tsv -o odd.tsv", 2, "would replace odd.tsv"},
		{"a.1.xml --format tbx -o a.2.xml", 2, "would replace"},
		{"a.1.xml -o list.pdf", 2, "choose tsv, xlsx, tbx"},
		{"a.1.xml --format xlsx", 2, "needs a file"},
		{"a.1.xml a.2.xml b.1.xml", 2, "two by two"},
	} {
		if code, _, messages := runTerms(c.args); code != c.code || !strings.Contains(messages, c.want) {
			t.Errorf("%s: exit %d: %s", c.args, code, messages)
		}
	}
}
