package terms

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/beevik/etree"

	"anaphora/internal/terms/termstest"
	"anaphora/internal/workspace"
)

func decisionsOf(t *testing.T, w *workspace.Workspace) *Decisions {
	t.Helper()
	d, err := ReadDecisions(w)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func TestDecisionsOutliveSavingSwappingAndTheTermItself(t *testing.T) {
	w := workspace.New(termstest.Pair())
	d := decisionsOf(t, w)
	d.Set(Row{&Term{Source: "pumps", Target: "pompes"}, Accepted, [2]string{"a pump", "une pompe"}})
	d.Set(Row{&Term{Source: "gone", Target: "parti"}, Rejected, [2]string{"gone", "parti"}})
	en, fr := filepath.Join(t.TempDir(), "en.xml"), filepath.Join(t.TempDir(), "fr.xml")
	if err := d.Keep(w); err != nil {
		t.Fatal(err)
	}
	if err := w.SaveAs(en, fr); err != nil {
		t.Fatal(err)
	}
	w.Close()
	swapped, err := workspace.Open([]string{fr, en}, workspace.Options{ReadOnly: true})
	if err != nil {
		t.Fatal(err)
	}
	d = decisionsOf(t, swapped)
	rows := d.Rows([]Term{{Source: "pompe", Target: "pump", Variants: [][2]string{{"Pompes", "Pumps"}}}})
	if len(rows) != 2 || rows[0].Verdict != Accepted || rows[0].Wording != [2]string{"une pompe", "a pump"} ||
		rows[1].Verdict != Rejected || rows[1].Wording != [2]string{"parti", "gone"} {
		t.Fatalf("got %+v", rows)
	}
	if d.Set(Row{Term: rows[0].Term}); d.Row(rows[0].Term).Verdict != Undecided {
		t.Error("the decision on another form stayed")
	}
}

func TestUnreadableDecisionsAreRefused(t *testing.T) {
	for content, want := range map[string]string{
		`{"version":2,"decisions":{}}`:                    "newer version",
		`{"version":1,"decisions":7}`:                     "damaged",
		`{"version":1,"decisions":[{"verdict":"maybe"}]}`: `decision 1 has the verdict "maybe"`,
	} {
		w := workspace.New(termstest.Pair())
		if err := w.SetSection(section, []byte(content)); err != nil {
			t.Fatal(err)
		}
		if _, err := ReadDecisions(w); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", content, err)
		}
	}
}

func TestMarksComeBackFromEachTable(t *testing.T) {
	rows := []Row{
		{&Term{}, Accepted, [2]string{"=sum, total", `la "somme"`}},
		{&Term{}, Undecided, [2]string{"pump", "pompe"}},
		{&Term{}, Rejected, [2]string{"table", "маса"}},
	}
	for _, format := range []string{"tsv", "csv", "xlsx"} {
		var out bytes.Buffer
		path := filepath.Join(t.TempDir(), "terms."+format)
		if err := Write(&out, format, rows, [2]string{}); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, out.Bytes(), 0o600); err != nil {
			t.Fatal(err)
		}
		marks, err := LoadMarks(path)
		if want := []Mark{{rows[0].Wording, Accepted}, {rows[2].Wording, Rejected}}; err != nil || !slices.Equal(marks, want) {
			t.Errorf("%s: got %v, %v", format, marks, err)
		}
	}
}

func TestTBX(t *testing.T) {
	term := find(extract(t, Options{}, termstest.Pair()), "air filter")
	var out bytes.Buffer
	if err := Write(&out, "tbx", []Row{{term, Accepted, [2]string{"air <&> filter", term.Target}}}, [2]string{"en", ""}); err != nil {
		t.Fatal(err)
	}
	doc := etree.NewDocument()
	if err := doc.ReadFromBytes(out.Bytes()); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{
		"langSet[@xml:lang='en']/tig/term":                     "air <&> filter",
		"langSet[@xml:lang='und']/tig/term":                    "filtre à air",
		"langSet/tig/termNote[@type='administrativeStatus']":   "preferredTerm-admn-sts",
		"langSet[@xml:lang='en']/tig/descrip[@type='context']": term.Examples[0].Sentences[0].Text(),
	} {
		if e := doc.FindElement("/martif/text/body/termEntry/" + path); e == nil || e.Text() != want {
			t.Errorf("%s is not %q in\n%s", path, want, &out)
		}
	}
}
