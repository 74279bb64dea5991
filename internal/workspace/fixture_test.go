package workspace

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"anaphora/model"
)

func describe(p *model.Pair) string {
	var b strings.Builder
	for level := model.SentenceLevel; level <= model.WordLevel; level++ {
		for bead := range p.Beads(level) {
			fmt.Fprintf(&b, "%s %d:%d", bead.ID, len(bead.Units[0]), len(bead.Units[1]))
			if bead.Fuzzy {
				b.WriteString(" fuzzy")
			}
			if !bead.Gold() {
				fmt.Fprint(&b, " ", bead.Confidence)
			}
			b.WriteString(", ")
		}
	}
	for _, s := range p.Text(model.Source).All() {
		b.WriteString("\n" + s.Text())
		for _, g := range slices.Concat(s.Clauses, s.Phrases, s.Compounds) {
			fmt.Fprint(&b, " ", g.Words)
		}
		for _, m := range s.Markers {
			fmt.Fprintf(&b, " %s>%s", m.Relation, m.Other)
		}
	}
	return b.String()
}

const fixtureContent = `s1 1:1, s2 2:1 0.66, s3 1:0, c1 1:1, c2 1:1, c3 1:1, c4 1:0, c5 1:1 0.71, h1 1:1, h2 1:1 0.55, ` +
	`w1 2:1, w2 1:1 fuzzy, w3 1:1 0.83, w4 1:1 fuzzy 0.4, w5 1:0, 
The dog that barked gave up. [0 1 4 5] [2 3] [0 1] [4 5] [4 5] N_S>1
Dr. Lee said it's "fine". [0 1 2] [3 4 5 6] N_S>3
If only ==== fitted, we smiled. [0 1 2 3] [4 5] [0 1] COND>6
Goodbye.`

func TestFilesOfFormat1OpenWholeAndSaveByteForByte(t *testing.T) {
	const fixture = "testdata/format1"
	w, err := Open(in(fixture, "walk.en.xml"), Options{ReadOnly: true})
	must(t, err)
	defer w.Close()
	if got := describe(w.Pair()); got != fixtureContent || w.Section("a later tool") == nil {
		t.Errorf("opened as\n%s", got)
	}
	folder := t.TempDir()
	must(t, w.SaveAs(in(folder, "walk.en.xml", "walk.bg.xml")...))
	for _, name := range []string{"walk.en.xml", "walk.bg.xml", "walk.bg.anaphora.json"} {
		if got := contentOf(t, in(folder, name)[0]); got != contentOf(t, in(fixture, name)[0]) {
			t.Errorf("%s is saved as\n%s", name, got)
		}
	}
}

// The store holds the model's types by their field names, so this fails if one is renamed.
func TestUnsavedWorkOfFormat1IsRestored(t *testing.T) {
	store := &Recovery{folder: t.TempDir()}
	must(t, os.CopyFS(store.folder, os.DirFS("testdata/recovery1")))
	w := restored(t, store)
	folder := t.TempDir()
	must(t, w.SaveAs(in(folder, "walk.en.xml", "walk.bg.xml")...))
	want := strings.Replace(contentOf(t, "testdata/format1/walk.en.xml"), `lang="en"`, `lang="en-GB"`, 1)
	if got := contentOf(t, in(folder, "walk.en.xml")[0]); got != want || w.Section("a later tool") == nil {
		t.Errorf("restored as\n%s", got)
	}
}
