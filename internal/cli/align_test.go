package cli

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"anaphora/internal/measure"
)

// inRainyFolder holds one story twice: unaligned as a and b, and aligned line by line as gold.
func inRainyFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	putFiles(t, map[string]string{
		"en.txt": "Mira saw the rain.\nBoris said that the rain was cold.\nThe rain stopped in Varna.\nStefan liked rain.\n",
		"bg.txt": "Мира видя дъжда.\nБорис каза, че дъждът е студен.\nДъждът спря във Варна.\nСтефан обичаше дъжда.\n",
	})
	says(t, "import en.txt bg.txt --format lines --lang en,bg -o a.xml -o b.xml", exitOK)
	says(t, "import en.txt bg.txt --format aligned --lang en,bg -o gold.a.xml -o gold.b.xml", exitOK)
}

func TestAlignThenEval(t *testing.T) {
	inRainyFolder(t)
	putFiles(t, map[string]string{"dict.tsv": "cold\tстуден\n"})
	says(t, "align a.xml b.xml --dict dict.tsv --save-lexicon learned.dic", exitOK, "Suggested 4 sentence beads")
	if learned, err := os.ReadFile("learned.dic"); err != nil || !strings.Contains(string(learned), " @ rain\n") {
		t.Errorf("the lexicon is %q, %v", learned, err)
	}
	says(t, "eval gold.a.xml gold.b.xml b.xml a.xml", exitOK, "exact beads", "1.000", "1:1")
	var report measure.Report
	if err := json.Unmarshal([]byte(says(t, "eval gold.a.xml gold.b.xml a.xml b.xml --json", exitOK)), &report); err != nil || report.Levels[0].Beads.Right != 4 {
		t.Errorf("got %+v, %v", report, err)
	}
	says(t, "eval a.xml b.xml gold.a.xml gold.b.xml", exitBadInput, "a.xml and b.xml", "no confirmed beads")

	says(t, "align a.xml b.xml --level clause", exitBadInput, "anaphora split")
	says(t, "split a.xml", exitOK)
	says(t, "split b.xml", exitOK)
	says(t, "align a.xml --level clause --method flexible", exitOK, "Suggested 5 clause beads")
}

func TestAlignRefusesAndChangesNothing(t *testing.T) {
	inRainyFolder(t)
	putFiles(t, map[string]string{"bad.tsv": "rain\n"})
	before, _ := os.ReadFile("a.xml")
	for flags, cause := range map[string]string{
		"--level verse": "unknown level", "--method flexible": "choose lexical, gale-church",
		"--links x": "needs --level word", "--method gale-church --dict bad.tsv": "uses no dictionary",
		"--save-lexicon b.xml": "would replace", "--dict bad.tsv --save-lexicon bad.tsv": "would replace",
		"--level word --save-lexicon x": "sentence or clause level",
	} {
		says(t, "align a.xml b.xml "+flags, exitBadUsage, cause)
	}
	for flags, cause := range map[string]string{
		"--dict bad.tsv": "bad.tsv:1", "--dict none.tsv": "none.tsv", "--level clause": "no sentence beads", "--save-lexicon no/such.tsv": "such.tsv",
	} {
		says(t, "align a.xml b.xml "+flags, exitBadInput, cause)
	}
	if after, _ := os.ReadFile("a.xml"); string(after) != string(before) {
		t.Error("a refused command changed the file")
	}
}
