package formats

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"anaphora/internal/contrast"
	"anaphora/model"
	"anaphora/xmlio"
)

// gate is a pair with a nested clause, an empty and a compound marker, a 2:1, a
// 1:0 and a 0:1 bead, crossings at two levels, awkward text and suggestions.
func gate(t testing.TB) *model.Pair {
	t.Helper()
	var docs [2]*model.Document
	for side, name := range []string{"gate.en.xml", "gate.bg.xml"} {
		var err error
		if docs[side], err = xmlio.ReadFile(filepath.Join("testdata", name)); err != nil {
			t.Fatal(err)
		}
	}
	pair, err := model.NewPair(docs[0], docs[1])
	if err != nil {
		t.Fatal(err)
	}
	return pair
}

func file(name, content string) Input { return Input{Name: name, Data: []byte(content)} }

func as(format string, in Input) Input {
	in.Format = format
	return in
}

func mustImport(t testing.TB, opt ImportOptions, inputs ...Input) (*model.Pair, Report) {
	t.Helper()
	pair, report, err := Import(t.Context(), inputs, opt)
	if err != nil {
		t.Fatal(err)
	}
	return pair, report
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("error %v, want one with %q", err, part)
		}
	}
}

func same(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func has(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%s", part, text)
		}
	}
}

func notesOf(r Report) string { return strings.Join(r.Files[len(r.Files)-1].Notes, "\n") }

// prose shows a text with " | " after a sentence, and " ¶ " after a paragraph.
func prose(doc *model.Document) string {
	var b strings.Builder
	for i, s := range doc.All() {
		b.WriteString(s.Text())
		if i+1 < doc.Len() {
			b.WriteString(map[bool]string{true: " ¶ ", false: " | "}[endsParagraph(s)])
		}
	}
	return b.String()
}

func sentencesOf(doc *model.Document) string { return strings.ReplaceAll(prose(doc), "¶", "|") }

// beadsOf shows a bead a line, with "~" for a suggested one.
func beadsOf(pair *model.Pair, level model.Level) string {
	var lines []string
	for b := range pair.Beads(level) {
		var sides [2][]string
		for side, units := range b.Units {
			for _, u := range units {
				s := pair.Text(model.Side(side)).Sentence(u.Sentence)
				if level == model.SentenceLevel {
					sides[side] = append(sides[side], s.Text())
				} else {
					sides[side] = append(sides[side], s.TextOf(s.Clauses[u.Index].Words, " "))
				}
			}
		}
		sign := map[bool]string{true: " = ", false: " ~ "}[b.Gold()]
		lines = append(lines, strings.Join(sides[0], " + ")+sign+strings.Join(sides[1], " + "))
	}
	return strings.Join(lines, "\n")
}

// clausesOf shows each sentence's clauses and markers, with "?" for a suggestion.
func clausesOf(doc *model.Document) string {
	var lines []string
	for _, s := range doc.All() {
		line := ""
		for _, c := range s.Clauses {
			line += "[" + s.TextOf(c.Words, gapMark) + when(c.Status.Suggested, "?") + "]"
		}
		for _, m := range s.Markers {
			line += fmt.Sprintf(" %s:%s:%d>%d", markerText(s, m, contrast.Empty), m.Relation, s.GroupOf(model.ClauseLevel, m.Words[0]), s.ClauseByID(m.Other))
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

// wordsOf shows each word as form/lemma/tag.
func wordsOf(doc *model.Document) string {
	var words []string
	for _, s := range doc.All() {
		for _, w := range s.Words {
			words = append(words, strings.TrimRight(w.Form+"/"+w.Lemma+"/"+w.Tag, "/"))
		}
	}
	return strings.Join(words, " ")
}

// exported saves an export in a new folder and loads its files as inputs.
func exported(t testing.TB, pair *model.Pair, opt ExportOptions) ([]Input, *Export) {
	t.Helper()
	x, err := Plan(pair, opt)
	if err != nil {
		t.Fatal(err)
	}
	to := Destination{Path: filepath.Join(t.TempDir(), "out"+x.format.Extension)}
	if err := x.Save(t.Context(), to); err != nil {
		t.Fatal(err)
	}
	var files []Input
	for _, path := range x.Paths(to.Path) {
		in, err := ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, in)
	}
	return files, x
}

// archive zips names and contents, given in turn.
func archive(t testing.TB, parts ...string) string {
	t.Helper()
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for i := 0; i < len(parts); i += 2 {
		part, err := w.Create(parts[i])
		if err == nil {
			_, err = part.Write([]byte(parts[i+1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func wordFile(t testing.TB, body string) Input {
	return file("a.docx", archive(t, "word/document.xml", `<w:document xmlns:w="urn:w"><w:body>`+body+`</w:body></w:document>`))
}

func put(t *testing.T, path, content string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
}
