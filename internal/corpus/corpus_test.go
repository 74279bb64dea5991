package corpus

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/internal/sketch"
	"anaphora/internal/workspace"
	"anaphora/model"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func write(t testing.TB, folder string, files map[string]string) {
	t.Helper()
	for name, content := range files {
		check(t, os.MkdirAll(filepath.Dir(filepath.Join(folder, name)), 0o755))
		check(t, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o644))
	}
}

func create(t testing.TB, p *model.Pair, folder string, names ...string) {
	t.Helper()
	for i, name := range names {
		names[i] = filepath.Join(folder, name)
	}
	check(t, workspace.Create(p, names, true))
}

func story() *model.Pair {
	return sketch.Pair("s1: [a=c1 He said] [b=c2? it rained.]\ns2?: [a? Bye.]\nLater.", "s1: [a=c1 Каза,] [b=c2? вали.]\ns2?: Чао.")
}

func bases(paths []string) (names []string) {
	for _, path := range paths {
		names = append(names, filepath.Base(path))
	}
	return names
}

func TestAFolderListsItsPairsAndItsBadFiles(t *testing.T) {
	folder := t.TempDir()
	create(t, story(), folder, "part10.en.xml", "part10.bg.xml")
	create(t, story(), folder, "part2.en.xml", "part2.bg.xml")
	create(t, sketch.Pair("Moved.", "Преместен."), folder, "old.en.xml", "old.bg.xml")
	check(t, os.Rename(filepath.Join(folder, "old.bg.xml"), filepath.Join(folder, "renamed.xml")))
	create(t, sketch.Pair("Torn.", "Скъсан."), folder, "torn.en.xml", "torn.bg.xml")
	copied, err := os.ReadFile(filepath.Join(folder, "part2.en.xml"))
	check(t, err)
	write(t, folder, map[string]string{
		"a copy.xml":    string(copied),
		"torn.bg.xml":   "",
		"legacy.de.xml": `<text><word w="Ja."/></text>`,
		"legacy.fr.xml": `<text><word w="Oui."/></text>`,
		"cut.xml":       `<text lang="en"><word w="a"`,
		"export.xml":    "\ufeff<cesAlign/>",
		"notes.txt":     "not a text of the corpus",
		"._part2.xml":   "a system's own",
	})
	c, err := Open(folder, "en")
	check(t, err)
	var got []string
	for i, p := range new(Cache).Progress(t.Context(), c.Entries) {
		got = append(got, fmt.Sprint(c.Entries[i].Name, " ", bases(c.Entries[i].Paths), " ", p.Words, " ", p.Err != nil))
	}
	want := []string{
		"a copy [a copy.xml] 6 false",
		"cut [cut.xml] 0 true",
		"legacy [legacy.de.xml legacy.fr.xml] 2 false",
		"old-renamed [old.en.xml renamed.xml] 2 false",
		"part2 [part2.en.xml part2.bg.xml] 9 false",
		"part10 [part10.en.xml part10.bg.xml] 9 false",
		"torn [torn.en.xml torn.bg.xml] 0 true",
	}
	if !slices.Equal(got, want) || !slices.Equal(bases(c.Foreign), []string{"export.xml"}) {
		t.Errorf("got\n%s\nforeign: %v", strings.Join(got, "\n"), c.Foreign)
	}
	if i := c.Find(filepath.Join(folder, "part10.bg.xml")); i != 5 {
		t.Errorf("part10 is entry %d", i)
	}
}

func TestProgressAtEachLevel(t *testing.T) {
	p := story()
	got := ProgressOf(p.Text(model.Source), p.Text(model.Target)).Stages
	want := [Stages]Share{Clauses: {2, 1, 5}, SentenceBeads: {2, 2, 5}, ClauseBeads: {0, 2, 5}, PhraseBeads: {0, 0, 5}, WordLinks: {0, 0, 5}}
	if got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTheCacheNoticesAChangedFile(t *testing.T) {
	folder := t.TempDir()
	create(t, story(), folder, "a.en.xml", "a.bg.xml")
	c, err := Open(folder, "")
	check(t, err)
	var cache Cache
	first, _ := cache.Load(c.Entries[0])
	if again, _ := cache.Load(c.Entries[0]); first == nil || again != first {
		t.Error("the pair was read twice")
	}
	for range cache.Progress(t.Context(), c.Entries) {
	}
	create(t, sketch.Pair("New.", "Нов."), folder, "a.en.xml", "a.bg.xml")
	fresh, _ := cache.Load(c.Entries[0])
	for _, p := range cache.Progress(t.Context(), c.Entries) {
		if words(fresh) != 2 || p.Words != 2 {
			t.Errorf("%d and %d words, want 2", words(fresh), p.Words)
		}
	}
}

func TestNames(t *testing.T) {
	for path, want := range map[string]string{
		"story.bg.txt": "story bg", "Story_EN.docx": "Story en", "story-fr.srt": "story fr", "a.b.pt-BR.txt.gz": "a.b pt-BR",
		"story.German.txt": "story de", "train.bg": "train bg", "en/story.txt": "story en", "old_man.txt": "old_man ", "v1.2.txt": "v1.2 ",
	} {
		if stem, lang := splitName(path); stem+" "+lang != want {
			t.Errorf("%s: got %q and %q, want %q", path, stem, lang, want)
		}
	}
}

func TestAddingPairsByNameAndGoesOnAfterABadFile(t *testing.T) {
	raw, folder := t.TempDir(), filepath.Join(t.TempDir(), "corpus")
	write(t, raw, map[string]string{
		"bad.en.txt": "Fine.", "bad.bg.txt": "\x00\x01\x02\x00\x00\xff",
		"en/boat.txt": "The boat left.", "bg/boat.txt": "Лодката тръгна.",
		"law.en.txt": "The law.", "law.fr.txt": "La loi.", "law.de.txt": "Das Gesetz.",
		"solo.en.txt": "Alone.", "twice.en.txt": "One.", "twice.en.srt": "Two.",
	})
	batches, err := Match([]string{raw}, "en")
	check(t, err)
	var got []string
	for _, added := range Add(t.Context(), folder, batches, AddOptions{}) {
		got = append(got, fmt.Sprint(added.Name, " ", bases(added.Written), " ", added.Err != nil))
	}
	want := []string{
		"bad [] true", "boat [boat.en.xml boat.bg.xml] false",
		"law.en+de [law.en+de.en.xml law.en+de.de.xml] false", "law.en+fr [law.en+fr.en.xml law.en+fr.fr.xml] false",
		"solo [solo.en.xml] false", "twice [] true",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
	if c, err := Open(folder, ""); err != nil || len(c.Entries) != 4 {
		t.Errorf("the corpus has %v: %v", c, err)
	}
	for _, added := range Add(t.Context(), folder, batches[1:2], AddOptions{}) {
		if !errors.As(added.Err, new(*workspace.ExistsError)) {
			t.Errorf("adding again: %v", added.Err)
		}
	}
}

func TestJoinKeepsBeadsApart(t *testing.T) {
	pairs := []Loaded{{Entry{Name: "a b"}, story()}, {Entry{Name: "c"}, story()}}
	joined, err := Join(pairs)
	check(t, err)
	var ids []string
	for b := range joined.Beads(model.ClauseLevel) {
		ids = append(ids, b.ID)
	}
	if !slices.Equal(ids, []string{"a_b.c1", "a_b.c2", "c.c1", "c.c2"}) || len(joined.Check()) > 0 {
		t.Errorf("beads %v, problems %v", ids, joined.Check())
	}
	if _, err := Join(append(pairs, Loaded{Entry{Name: "d"}, sketch.Pair("Alone.", "")})); err == nil {
		t.Error("a text alone was joined to pairs")
	}
}

// BenchmarkList lists 100 pairs, with 2 million words in all, and counts their progress.
func BenchmarkList(b *testing.B) {
	folder, pair := b.TempDir(), modeltest.Book(10_000)
	for i := range 100 {
		create(b, pair, folder, fmt.Sprint("text", i, ".en.xml"), fmt.Sprint("text", i, ".bg.xml"))
	}
	for b.Loop() {
		c, err := Open(folder, "")
		check(b, err)
		for _, p := range new(Cache).Progress(b.Context(), c.Entries) {
			check(b, p.Err)
		}
	}
}
