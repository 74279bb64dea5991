package formats

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"anaphora/model"
)

func contentOf(t *testing.T, opt ExportOptions) string {
	t.Helper()
	files, _ := exported(t, gate(t), opt)
	var all []string
	for _, f := range files {
		all = append(all, string(f.Data))
	}
	return strings.Join(all, "--\n")
}

func TestGoldByDefault(t *testing.T) {
	for _, f := range Exporters() {
		if f.Name == XLSX || f.Name == Pharaoh {
			continue // their own tests read them
		}
		level := model.ClauseLevel
		suggestion := map[bool]string{false: "Perhaps", true: "suggested"}[f.AllLevels]
		switch f.Name {
		case XML:
			suggestion = "auto="
		case "html":
			suggestion = ` soft"`
		}
		gold, all := contentOf(t, ExportOptions{Format: f.Name, Level: level}), contentOf(t, ExportOptions{Format: f.Name, Level: level, IncludeSuggested: true})
		if strings.Contains(gold, suggestion) || !strings.Contains(all, suggestion) {
			t.Errorf("%s: %q should be there only with the suggestions:\n%s", f.Name, suggestion, gold)
		}
		if f.Name != XML && strings.Contains(all, model.EmptyForm) {
			t.Errorf("%s shows an empty word", f.Name)
		}
		if all != contentOf(t, ExportOptions{Format: f.Name, Level: level, IncludeSuggested: true}) {
			t.Errorf("%s differs from run to run", f.Name)
		}
	}
	_, x := exported(t, gate(t), ExportOptions{Format: "moses"})
	same(t, strings.Join(slices.Concat(x.Written, x.LeftOut), "; "), "5 sentence beads; 1 sentence bead not confirmed; 2 sentence beads empty on one side")
}

func TestNothingConfirmed(t *testing.T) {
	pair, _ := mustImport(t, ImportOptions{}, file("a", story), file("b", story))
	for _, f := range Exporters() {
		_, err := Plan(pair, ExportOptions{Format: f.Name})
		if f.NeedsPair || f.Name == "tsv" || f.Name == XLSX {
			wantError(t, err, "align the sentences first")
		} else if !errors.Is(err, ErrNothingConfirmed) {
			t.Errorf("%s: %v", f.Name, err)
		}
	}
}

func TestTSV(t *testing.T) {
	clauses := contentOf(t, ExportOptions{Format: "tsv", Level: model.ClauseLevel})
	has(t, clauses,
		"bead\tsource\ttarget\tshape\tsource_ids\ttarget_ids\tsource_markers\ttarget_markers\tstatus\tconfidence\tannotator\ttime\t",
		"c1\tThe gate, … fell.\tПортата, … падна.\t1:1\t1\t1\t\t\tconfirmed\t\tfirst\t2026-12-20T00:00:00Z\ten\tbg\t1..2,5..5\t1..1,4..4\n",
		"\tas soon as (N_S 4→3)\tЩом (S_N 3→4)\t", "\t2:1\t5 6\t5\t∅ (X:Y 6→5)\t")
	has(t, contentOf(t, ExportOptions{Format: "tsv"}), "\t\"'=SUM(A1) <b>&\"\"x\"\"\"\t\"\"\"Сбор -1\"\t")
}

func TestMosesAndPharaoh(t *testing.T) {
	has(t, contentOf(t, ExportOptions{Format: "moses"}), "The gate, which creaked, fell.\nWe left as soon as it rained.\nNight Dogs barked; cats hid.\n=SUM", "--\nПортата,")
	has(t, contentOf(t, ExportOptions{Format: "moses", Reorder: true}), "The gate, which creaked, fell.\nas soon as it rained. We left\nNight Dogs", "\nЩом заваля, тръгнахме.\n")
	has(t, contentOf(t, ExportOptions{Format: "moses", Level: model.ClauseLevel}), "The gate, fell.\nwhich creaked,\n")
	same(t, contentOf(t, ExportOptions{Format: Pharaoh}), "0?0 1-0 2-1\n1-2\n\n\n\n")
	same(t, contentOf(t, ExportOptions{Format: Pharaoh, Reorder: true, IncludeSuggested: true}), "0?0 1-0 2-1 3-2\n6-2\n\n\n\n\n")
	same(t, contentOf(t, ExportOptions{Format: Pharaoh, Level: model.ClauseLevel}), "0?0 1-0\n0-0\n1-0\n\n\n")
}

func TestJSONL(t *testing.T) {
	var first jsonRow
	line, rest, _ := strings.Cut(contentOf(t, ExportOptions{Format: "jsonl"}), "\n")
	if err := json.Unmarshal([]byte(line), &first); err != nil {
		t.Fatal(err)
	}
	if first.Source.Words[1].Lemma != "gate" || !slices.Equal(first.Source.Clauses[0].Words, []int{0, 1, 4}) ||
		len(first.ClauseBeads) != 2 || len(first.PhraseBeads) != 1 || len(first.WordLinks) != 3 || first.WordLinks[0].Kind != "fuzzy" {
		t.Error(line)
	}
	has(t, rest, `{"text":"","words":[],"clause":"6","other":"5","relation":"X:Y"`, `"shape":"2:1"`, `"text":"Perhaps so."`)
}

func TestCoNLLUClaimsOnlyWhatItHolds(t *testing.T) {
	files, x := exported(t, gate(t), ExportOptions{Format: CoNLLU})
	has(t, string(files[0].Data), "\tC1:MAIN\n", "\tC4:SUB;head=C3;conj=_:as_soon_as\n", "3\t,\t,\tPUNCT\t")
	same(t, strings.Join(x.Written, ", "), "15 sentences, 11 clauses, 5 markers, 7 sentence beads, 5 clause beads")
	has(t, strings.Join(x.Notes, ""), "no place for phrases")
}

func TestHTML(t *testing.T) {
	page := contentOf(t, ExportOptions{Format: "html", Title: "<i>gate"})
	has(t, page, "&lt;i&gt;gate", "&lt;b&gt;&amp;&#34;x&#34;", `<span class="c k0 more" data-n="1">fell.</span>`,
		`<span class="p k0" data-n="1">`, `data-r="N_S→1"`, `<b data-r="X:Y→1"></b>`, `class="w k0 fuzzy"`, `class="none"`)
	if strings.Count(page, "<span") != strings.Count(page, "</span>") || strings.Contains(page, "http:") || strings.Contains(page, "src=") {
		t.Error("the page is not balanced and self-contained")
	}
}

func TestATextAlone(t *testing.T) {
	pair, _ := model.NewPair(gate(t).Text(model.Source), nil)
	files, _ := exported(t, pair, ExportOptions{Format: Text, Level: model.ClauseLevel})
	same(t, string(files[0].Data), "The gate, … fell.\nwhich creaked,\n\nWe left\nas soon as it rained.\n\nDogs barked;\ncats hid.\n")
	for _, format := range []string{"tsv", XLSX, CoNLLU, XML} {
		files, _ = exported(t, pair, ExportOptions{Format: format})
		back, _ := mustImport(t, ImportOptions{}, files...)
		if same(t, sentencesOf(back.Text(model.Source)), sentencesOf(pair.Text(model.Source))); len(back.Sides()) != 1 {
			t.Errorf("%s gave a pair", format)
		}
	}
	_, err := Plan(pair, ExportOptions{Format: TMX})
	wantError(t, err, "needs a text and its translation")
}

func TestSaveSparesAnnotation(t *testing.T) {
	folder := t.TempDir()
	own, other := filepath.Join(folder, "gate.bg.xml"), filepath.Join(folder, "other.xml")
	const content = `<text><word w="mine"/></text>`
	put(t, own, content)
	put(t, other, content)
	names := map[string]string{XML: "gate", InterText: "gate.xml", "tsv": "gate.bg.xml.bak", "jsonl": "gate.anaphora.json"}
	// Windows may refuse a link, and Wine reports one that it did not make.
	_ = os.Symlink(own, filepath.Join(folder, "link.tmx"))
	if _, err := os.Lstat(filepath.Join(folder, "link.tmx")); err == nil {
		names[TMX] = "link.tmx"
	}
	before, _ := os.ReadDir(folder)
	save := func(ctx context.Context, format, name string, force bool) error {
		x, err := Plan(gate(t), ExportOptions{Format: format})
		if err != nil {
			t.Fatal(err)
		}
		return x.Save(ctx, Destination{Path: filepath.Join(folder, name), Own: []string{own}, Force: force})
	}
	for format, name := range names {
		wantError(t, save(t.Context(), format, name, true), "own files")
	}
	if err := save(t.Context(), TMX, "other.xml", false); !errors.Is(err, ErrAnnotated) {
		t.Errorf("another annotated text: %v", err)
	}
	wantError(t, save(t.Context(), TMX, "missing/a.tmx", false), "folder does not exist")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	wantError(t, save(cancelled, "moses", "train", false), "cancel")

	entries, _ := os.ReadDir(folder)
	for _, path := range []string{own, other} {
		if now, _ := os.ReadFile(path); !bytes.Equal(now, []byte(content)) || len(entries) != len(before) {
			t.Errorf("%s holds %q, among %v", path, now, entries)
		}
	}
}
