package lexicon

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"anaphora/assets/languages"
)

// ownFile gives the test a settings folder of its own, with one language file in it.
func ownFile(t *testing.T, code, text string) string {
	t.Helper()
	home := t.TempDir()
	for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "AppData"} {
		t.Setenv(name, home)
	}
	folder, err := UserFolder()
	if err == nil {
		err = os.MkdirAll(folder, 0o755)
	}
	path := filepath.Join(folder, code+extension)
	if err == nil {
		err = os.WriteFile(path, []byte(text), 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	return path
}

func TestBuiltInFilesAreSoundAndCredited(t *testing.T) {
	files, _ := languages.Files.ReadDir(".")
	for _, file := range files {
		data, _ := languages.Files.ReadFile(file.Name())
		if err := (lists{}).read(file.Name(), string(data)); err != nil {
			t.Fatal(err)
		}
		code := strings.TrimSuffix(file.Name(), extension)
		if l := BuiltIn(code); l.Code != code || l.Name == code || !strings.Contains(string(data), "Model-written") {
			t.Errorf("%s: code %q, name %q, or no credit", file.Name(), l.Code, l.Name)
		}
	}
	for _, code := range []string{"bg", "de", "en", "es", "fr", "ru"} {
		if !BuiltIn(code).KnowsVerbs() {
			t.Errorf("%s knows no verbs", code)
		}
	}
}

func TestBaseCode(t *testing.T) {
	for tag, want := range map[string]string{
		"en-GB": "en", "PT_br": "pt", "deu": "de", "iw": "he", "nb": "no", "grc": "grc", "mylang": "mylang",
		"": "", "und": "", "../en": "", "a b": "",
	} {
		if got := BaseCode(tag); got != want {
			t.Errorf("BaseCode(%q) = %q, want %q", tag, got, want)
		}
	}
}

func TestClassifyPrefersWordsThenStemsThenLongEndings(t *testing.T) {
	for _, c := range []struct {
		code, word string
		class      Class
		evidence   Evidence
	}{
		{"en", "king", Noun, Listed}, {"en", "walks", Finite, ByStem}, {"en", "rowing", Gerund, ByEnding},
		{"en", "ferry", 0, Unknown}, {"fr", "ramer", Infinitive, ByEnding}, {"fr", "pommier", Noun, ByEnding},
		{"de", "verkauft", Finite, ByStem},
	} {
		if class, evidence := BuiltIn(c.code).Classify(c.word); class != c.class || evidence != c.evidence {
			t.Errorf("%s: class %b by %d, want %b by %d", c.word, class, evidence, c.class, c.evidence)
		}
	}
}

func TestOwnFileExtendsAndRemoves(t *testing.T) {
	ownFile(t, "en", "\uFEFF[Titles] # mine\r\nBrig. -Dr.\r\n[subordinating]\r\nseeing  as, -because\r\n")
	l, err := Load("en-US")
	if err != nil {
		t.Fatal(err)
	}
	if l.Abbreviation("BRIG") != Title || l.Abbreviation("brig") != NotAbbreviation || l.Abbreviation("Dr") != NotAbbreviation || l.Abbreviation("Mr") != Title {
		t.Error("the titles are not the built-in ones with Brig. and without Dr.")
	}
	if p := l.Phrases("seeing"); len(p) != 1 || !slices.Equal(p[0].Words, []string{"seeing", "as"}) || l.Listed("because") != 0 {
		t.Errorf("seeing: %v; because: %b", p, l.Listed("because"))
	}
	if BuiltIn("en").Abbreviation("Dr") != Title {
		t.Error("the user's file changed the built-in language")
	}
}

func TestOwnFileAddsALanguage(t *testing.T) {
	ownFile(t, "eo", "[name]\nEsperanto\n[subordinating]\nke\n")
	at := slices.IndexFunc(All(), func(l *Language) bool { return l.Code == "eo" })
	if at < 0 || All()[at].Name != "Esperanto" || All()[at].Listed("ke") != Subordinator {
		t.Error("Esperanto is not among the languages")
	}
}

func TestFaultsNameFileAndLine(t *testing.T) {
	for text, want := range map[string]string{
		"Dr.":                     `:1: "Dr." stands before any section`,
		"\n[abreviations]":        ":2: unknown section [abreviations]; the sections are [abbreviations]",
		"[titles\nDr.":            ":1: unknown section [titles",
		"[titles]\nDr.\n\xE4.":    ":3: the text is not UTF-8",
		"[grammar]\nverb-first":   `:2: unknown trait "verb-first"`,
		"[coordinating]\n*que":    ":2: \"*que\": [coordinating] takes whole words",
		"[abbreviations]\netc. .": `:2: "." has no letter`,
		"[format]\n2":             ":2: the file has format 2",
	} {
		path := ownFile(t, "en", text)
		l, err := Load("en")
		if err == nil || !strings.HasPrefix(err.Error(), path+want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
		if l.Abbreviation("Mr") != Title {
			t.Errorf("%q: the built-in language did not come with the error", text)
		}
		if SaveOwn("en", Entries{Titles: {"Brig."}}) == nil {
			t.Errorf("%q: a faulty file was saved over", text)
		}
	}
}

func TestSaveOwnKeepsTheRestOfTheFile(t *testing.T) {
	path := ownFile(t, "en", "# my notes\n[titles]\nOld. # ranks\n\n[nouns]\n*ship\n[titles]\nOlder.\n")
	if err := SaveOwn("en", Entries{Titles: {"Brig.", "-Dr."}, Subordinating: {"seeing as"}, Relatives: nil}); err != nil {
		t.Fatal(err)
	}
	want := "# my notes\n[titles]\nBrig.\n-Dr.\n# ranks\n\n[nouns]\n*ship\n[titles]\n\n[subordinating]\nseeing as\n"
	if got, _ := os.ReadFile(path); string(got) != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if own, err := OwnEntries("en"); err != nil || !slices.Equal(own[Titles], []string{"Brig.", "-Dr."}) {
		t.Errorf("read back %v, %v", own, err)
	}
	if err := SaveOwn("en", Entries{Titles: {"[x]"}}); err == nil {
		t.Error("saved an entry that cannot be read back")
	}
}
