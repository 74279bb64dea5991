package cli

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"anaphora/internal/agree"
	"anaphora/internal/sketch"
	"anaphora/internal/stats"
	"anaphora/internal/workspace"
)

func putFiles(t *testing.T, files map[string]string) {
	t.Helper()
	for name, content := range files {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func putPair(t *testing.T, stem, source, target string) {
	t.Helper()
	if err := workspace.Create(sketch.Pair(source, target), []string{stem + ".en.xml", stem + ".bg.xml"}, false); err != nil {
		t.Fatal(err)
	}
}

// inFolders moves to a new folder that has these in it.
func inFolders(t *testing.T, folders ...string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for _, folder := range folders {
		if err := os.Mkdir(folder, 0o700); err != nil {
			t.Fatal(err)
		}
	}
}

// says runs a command, checks its status and looks for texts in all that it wrote.
func says(t *testing.T, line string, status int, texts ...string) (stdout string) {
	t.Helper()
	got, stdout, stderr := invoke(line)
	if got != status {
		t.Errorf("%s: status %d, want %d\n%s", line, got, status, stderr)
	}
	for _, text := range texts {
		if !strings.Contains(stdout+stderr, text) {
			t.Errorf("%s: no %q in\n%s%s", line, text, stdout, stderr)
		}
	}
	return stdout
}

func TestAFolderFromRawTextsToExportsDespiteABadFile(t *testing.T) {
	inFolders(t, "raw")
	putFiles(t, map[string]string{
		"raw/rain.en.txt": "Mira said that it rained. We stayed at home.", "raw/rain.bg.txt": "Мира каза, че вали. Останахме си у дома.",
		"raw/boat.en.txt": "The boat left because the wind rose.", "raw/boat.bg.txt": "Лодката тръгна, защото излезе вятър.",
		"raw/bad.en.txt": "", "raw/bad.bg.txt": "Текст.",
	})
	says(t, "import raw -o c", 1, "anaphora: bad: ", "boat.en.xml", "rain.bg.xml", "1 of 3 had errors")
	says(t, "import raw -o c", 1, "rain is in the corpus already")
	says(t, "align c --level clause", 1, "no sentence beads yet")
	putFiles(t, map[string]string{"c/cut.xml": `<text lang="en" partner="gone.xml"><word w="a"/><word w=`})
	putPair(t, "c/0first", "s1: [a=c1 One.]", "s1: [a=c1 Едно.]")
	for _, line := range []string{"split c", "check c", "stats c", "search a c"} {
		says(t, line, 1, "cut.xml", "1 of 4 had errors")
	}
	if err := os.Remove("c/cut.xml"); err != nil {
		t.Fatal(err)
	}
	says(t, "align c", 0, "boat: ", "rain: ")
	says(t, "align c --level clause", 0)
	says(t, "check c", 0)
	says(t, "search marker:because c", 0, "boat · en 1 · 1:1 · because N_S · suggested\n  ⟦because⟧ the wind rose.\n  ⟦защото⟧ излезе вятър.\n")

	var st stats.Statistics
	if err := json.Unmarshal([]byte(says(t, "stats c --source en --json --include-suggested", 0)), &st); err != nil {
		t.Fatal(err)
	}
	if r := st.Reports[0]; r.Pairs != 3 || r.Texts[0].Lang != "en" || r.SentenceBeads["1:1"] != 4 || r.Texts[0].Renderings["that"]["че"] != 1 {
		t.Errorf("statistics: %+v", r)
	}
	says(t, "stats c", 0, "--include-suggested counts them")

	says(t, "export c --format moses --include-suggested -o all", 0)
	says(t, "export c --format tmx -o each/", 0, "note: boat: ")
	all, _ := os.ReadFile("all.en")
	if each, _ := os.ReadDir("each"); strings.Count(string(all), "\n") != 4 || len(each) != 1 || each[0].Name() != "0first.tmx" {
		t.Errorf("exported\n%s\nand %v", all, each)
	}
	says(t, "terms c --source en --min-frequency 1", 0, "Terms written")
	for _, line := range []string{"search a c", "stats c", "terms c --format tsv"} {
		says(t, line+" -o c/boat.en.xml", 2, "would replace")
	}
	says(t, "stats raw", 1, "holds no Anaphora XML files")
}

func TestSplitLearnsFromTheOtherTextsOfAFolder(t *testing.T) {
	inFolders(t, "c")
	var taught strings.Builder
	for _, verb := range strings.Fields("ran sang slept ate left fell won sat lied came") {
		taught.WriteString("[a Mira " + verb + "] [b zorp>a:N_S Lee " + verb + " too.]\n[a Lee " + verb + " at home today.]\n")
	}
	putPair(t, "c/taught", taught.String(), "Текст.")
	putPair(t, "c/new", "Ana stayed zorp Boris went away.", "Текст.")
	says(t, "split c/new.en.xml", 0)
	says(t, "search marker:zorp c/new.en.xml", 0, "Hits: 0")
	says(t, "split c", 0)
	says(t, "search marker:zorp c/new.en.xml", 0, "Hits: 1")
}

func TestSearchWritesTablesAndRefusesBadQueries(t *testing.T) {
	inFolders(t)
	putPair(t, "a", "s1: [a=c1 =Mira said] [b=c2 ∅>a:N_S it rained.]", "s1: [a=c1 Каза,] [b=c2 че>a:N_S вали.]")
	says(t, "search said a.en.xml a.bg.xml -o -", 0, "a\ten\t1\tclause\tsaid\t'=Mira said\tКаза,")
	says(t, "search marker:empty a.en.xml --json", 0, `"match":"∅","text":"∅ it rained.","aligned":"че вали.","aligned_match":"че"`)
	if out := says(t, "search * a.en.xml --count", 0); out != "7\n" {
		t.Errorf("counted %q", out)
	}
	if out := says(t, "search * a.en.xml --json --limit 2", 0, "Hits: 7"); strings.Count(out, "\n") != 2 {
		t.Errorf("limited to %q", out)
	}
	says(t, "search /(/ a.en.xml", 2, "regular expression")
	says(t, "search a missing.xml", 1, "missing.xml")
}

func TestCompareMeasuresListsAndMerges(t *testing.T) {
	inFolders(t, "first", "second")
	const target = "s1: [a=c1 Каза,] [b=c2 че>a:N_S вали.]"
	putPair(t, "first/a", "s1: [a=c1 He siad] [b=c2 that>a:N_S it rained.]", target)
	putPair(t, "second/a", "s1: [a=c1 He said] [b=c2 that>a:N_N it rained.]", target)
	putPair(t, "first/b", "Something else.", "Друго.")
	const four = "compare first/a.en.xml first/a.bg.xml second/a.en.xml second/a.bg.xml"
	says(t, four+" --list", 0, "clause boundaries, en      1       1     1  1.000  1.000", "en sentence 1: text\n  first:  siad\n  second: said\n", "Differences to adjudicate: 2")
	var r agree.Report
	if err := json.Unmarshal([]byte(says(t, "compare first second --json", 0, "only first has b")), &r); err != nil {
		t.Fatal(err)
	}
	if r.Texts[1].Confusion["N_S"]["N_N"] != 1 || *r.ClauseBeads.F1 != 1 {
		t.Errorf("report: %+v", r)
	}
	says(t, four+" --merge first/a.en.xml --merge gold.bg.xml", 1, "first/a.en.xml")
	says(t, four+" --merge gold.en.xml", 2, "twice")
	says(t, four+" --merge gold.en.xml --merge gold.bg.xml", 0)
	says(t, "search marker:*|that gold.en.xml", 0, "that N_S · suggested", "че N_S · confirmed")
	says(t, "compare first/a.en.xml first/b.en.xml", 1, "not versions of one text")
	says(t, "compare a b c", 2)
}

func TestNoResultIsWrittenOverAnnotation(t *testing.T) {
	inFolders(t)
	for _, stem := range []string{"a", "other"} {
		putPair(t, stem, "s1: [a=c1 It rained.]", "s1: [a=c1 Валеше.]")
	}
	for name, content := range map[string]string{
		"other.bg.anaphora.json": `{"format": 1}`,
		"other.en.xml.bak":       `<text><word w="It"/></text>`,
		"conflict.xml":           "<?xml version=\"1.0\"?>\n<<<<<<< HEAD\n<text>",
	} {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	const pair = " a.en.xml a.bg.xml "
	for _, name := range []string{"other.en.xml", "other.bg.anaphora.json", "other.en.xml.bak", "conflict.xml"} {
		before, _ := os.ReadFile(name)
		for _, line := range []string{
			"stats" + pair + "-o ", "search rained" + pair + "-o ", "terms" + pair + "--format tsv -o ",
			"eval" + pair + pair + "-o ", "compare" + pair + pair + "-o ", "align" + pair + "--save-lexicon ",
		} {
			says(t, line+name, 2, name+", which holds annotation")
		}
		says(t, "export"+pair+"--format tsv -o "+name, 1, name)
		if after, _ := os.ReadFile(name); len(after) == 0 || string(after) != string(before) {
			t.Errorf("%s was replaced", name)
		}
	}
	for range 2 { // an earlier result may be replaced
		says(t, "stats"+pair+"-o figures.json", 0)
		says(t, "export"+pair+"--format xces -o out.xml", 0)
	}
}
