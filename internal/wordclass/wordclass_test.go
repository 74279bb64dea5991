package wordclass

import (
	"io/fs"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"anaphora/assets/functionwords"
)

func TestParts(t *testing.T) {
	for _, c := range []struct {
		lang, form, tag string
		want            []Part
	}{
		{"fr", "(l’eau),", "", []Part{{"(", Punctuation}, {"l’", Article}, {"eau", Content}, {")", Punctuation}, {",", Punctuation}}},
		{"fr-CA", "L'", "", []Part{{"L'", Article}}},
		{"fr", "aujourd'hui", "", []Part{{"aujourd'hui", Content}}},
		{"en", "cat's...", "", []Part{{"cat", Content}, {"'s", Preposition}, {"...", Punctuation}}},
		{"en", "WHO", "", []Part{{"WHO", Content}}},
		{"en", "Who", "", []Part{{"Who", Pronoun}}},
		{"en", "1,200", "", []Part{{"1,200", Number}}},
		{"en", "will", "NOUN", []Part{{"will", Noun}}},
		{"en", "the", "DET", []Part{{"the", Article}}},
		{"en", "is", "VBZ", []Part{{"is", Auxiliary}}},
		{"de", "in", "APPR", []Part{{"in", Preposition}}},
		{"ca", "del", "ADP+DET", []Part{{"del", Preposition}}},
		{"bg", "книга", "Ncfsi", []Part{{"книга", Noun}}},
	} {
		if got := For(c.lang, nil).Parts(c.form, c.tag); !slices.Equal(got, c.want) {
			t.Errorf("%s %q: got %v, want %v", c.lang, c.form, got, c.want)
		}
	}
}

func TestLanguageWithNoListGoesByFrequency(t *testing.T) {
	l := For("sw", map[string]int{"na": 30, "Na": 2, "serikali": 30, "mti": 1})
	for form, want := range map[string]Class{"Na": Frequent, "serikali": Content, "mti": Content} {
		if got := Main(l.Parts(form, "")); got != want {
			t.Errorf("%s: class %d, want %d", form, got, want)
		}
	}
}

func TestPartsLoseNothing(t *testing.T) {
	languages := []*Language{For("fr", nil), For("en", nil), For("", nil)}
	rapid.Check(t, func(t *rapid.T) {
		form := rapid.OneOf(rapid.String(), rapid.StringMatching(`[ld'’s(.é1-]{1,6}`)).Draw(t, "form")
		joined := ""
		for _, part := range rapid.SampledFrom(languages).Draw(t, "language").Parts(form, "") {
			if joined += part.Text; part.Text == "" && form != "" {
				t.Fatal("an empty part")
			}
		}
		if joined != form {
			t.Fatalf("parts make %q", joined)
		}
	})
}

func TestListsNameKnownClassesInLowerCase(t *testing.T) {
	files, _ := fs.Glob(functionwords.Lists, "*.txt")
	if len(files) == 0 {
		t.Fatal("no lists")
	}
	for _, file := range files {
		content, _ := functionwords.Lists.ReadFile(file)
		for line := range strings.Lines(string(content)) {
			if name, _, _ := strings.Cut(line, ":"); listed[name] == Content || line != Lower(line) {
				t.Errorf("%s: bad line %q", file, line)
			}
		}
	}
}
