package xmlio_test

import (
	"encoding/xml"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"anaphora/model"
	"anaphora/xmlio"
)

func document(t testing.TB, header model.Header, words ...model.Word) *model.Document {
	t.Helper()
	d, err := model.NewDocument(header, []*model.Sentence{{Words: words}})
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// wellFormed asks a second parser, so that a fault shared by Read and Write shows.
func wellFormed(t testing.TB, file string) {
	t.Helper()
	if strings.Contains(file, "<!DOCTYPE") {
		return // it may use entities, which that parser does not know
	}
	for in := xml.NewDecoder(strings.NewReader(file)); ; {
		if _, err := in.Token(); errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			t.Fatalf("%v in\n%s", err, file)
		}
	}
}

func TestForbiddenCharactersNeverSpoilAFile(t *testing.T) {
	got := written(t, document(t, model.Header{Lang: "e\x00n"}, model.Word{
		Form: "a\vb\x01\xff\uFFFE", Lemma: "\t\r\n\"<&>", Annotated: &model.Stamp{By: "an\x1ba"},
		Extra: &model.Extra{Attrs: []model.Attr{{Name: "a b", Value: "1"}, {Name: "w", Value: "2"}}},
	}))
	wellFormed(t, got)
	w := read(t, got).Sentence(0).Words[0]
	if w.Form != "a b\uFFFD\uFFFD\uFFFD" || w.Lemma != "\t\r\n\"<&>" || w.Extra.Attrs[0].Name != "_a_b" {
		t.Errorf("read back as %+v from\n%s", w, got)
	}
}

func TestMarkupThatEditsUnbalancedIsMended(t *testing.T) {
	before := func(raw string) model.Word { return model.Word{Form: "a", Extra: &model.Extra{Before: raw}} }
	got := written(t, document(t, model.Header{}, before("</s><p><s>"), before("</p><q>"), before("<b -- ")))
	want := file("<!-- </s> --><p><s>", `<word w="a"/>`, "</s></p><q>", `<word w="a"/>`, "<!-- <b - - -->", `<word w="a" e="True" sen="1"/>`, "</q>")
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestAnEditReplacesWhatWasSetAside(t *testing.T) {
	p, _ := model.NewPair(read(t, `<text><word w="a" t="May" cl_al="lost" auto="cl_al:0.5"/></text>`), nil)
	_, err := p.Do("", model.Stamp{By: "first", At: 5}, func(e *model.Edit) error {
		if err := e.Repair(p.Check()[0]); err != nil {
			return err
		}
		return e.ConfirmSentences(model.Source, model.Span{To: 1})
	})
	want := file(`<word w="a" cl="1" e="True" sen="1" u="first" t="5"/>`)
	if got := written(t, p.Text(model.Source)); err != nil || got != want {
		t.Errorf("got %v and\n%swant\n%s", err, got, want)
	}
}

func TestAnEditNeverTurnsAMisplacedIDIntoABead(t *testing.T) {
	const text = `<text><word w="a" cl_al="lost"/><word w="b" e="True"/><word w="c" cl_al="kept"/></text>`
	p, _ := model.NewPair(read(t, text), nil)
	step, err := p.Do("", model.Stamp{}, func(e *model.Edit) error { return e.ConfirmSentences(model.Source, model.Span{To: 1}) })
	want := file(`<word w="a" cl="1"/>`, `<word w="b" cl="1" e="True" sen="1"/>`, `<word w="c" e="True" sen="2" cl_al="kept"/>`)
	if got := written(t, p.Text(model.Source)); err != nil || got != want || strings.Join(step.Notes, "") != "1 misplaced bead id removed" {
		t.Errorf("got %v, notes %q and\n%swant\n%s", err, step.Notes, got, want)
	}
	if p.Undo(); written(t, p.Text(model.Source)) != written(t, read(t, text)) {
		t.Error("undo did not bring the id back")
	}
}

func TestWriteFileRefusesWhatCouldNotBeReadAndLeavesTheOldFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.xml")
	if err := xmlio.WriteFile(path, document(t, model.Header{}, model.Word{Form: "old"})); err != nil {
		t.Fatal(err)
	}
	for _, words := range [][]model.Word{{{Form: strings.Repeat("a", 10_001)}}, make([]model.Word, 20_001)} {
		if err := xmlio.WriteFile(path, document(t, model.Header{}, words...)); !errors.Is(err, xmlio.ErrLimit) {
			t.Errorf("got %v, want a limit", err)
		}
	}
	entries, _ := os.ReadDir(filepath.Dir(path))
	if d, err := xmlio.ReadFile(path); err != nil || d.Sentence(0).Text() != "old" || len(entries) != 1 {
		t.Errorf("left %v: %v", entries, err)
	}
}

// Whatever can be read can be written, and what is written reads back to the same bytes.
func FuzzRead(f *testing.F) {
	f.Add(foreign)
	for _, c := range liberal {
		f.Add(c[0])
	}
	for _, c := range faulty {
		f.Add(c.xml)
	}
	f.Fuzz(func(t *testing.T, input string) {
		d, err := xmlio.Read(strings.NewReader(input))
		if err != nil {
			return
		}
		if p, err := model.NewPair(d, d); err == nil {
			p.Check()
		}
		first := written(t, d)
		wellFormed(t, first)
		if second := written(t, read(t, first)); second != first {
			t.Errorf("first written as\n%sthen as\n%s", first, second)
		}
	})
}

// Whatever a document holds, its file opens.
func FuzzWrite(f *testing.F) {
	f.Add("a\v", "x:y", "<s a='1'>", "</s><!-- c -->")
	f.Add("a", "e", "1", "")
	f.Add("====", "auto", "<!DOCTYPE x>]]", ">&amp;<word w=''/>")
	f.Fuzz(func(t *testing.T, form, name, one, two string) {
		attrs := []model.Attr{{Name: name, Value: one}}
		var b strings.Builder
		err := xmlio.Write(&b, document(t, model.Header{Attrs: attrs, Prolog: one, Tail: two, Epilog: two},
			model.Word{Form: form, Extra: &model.Extra{Attrs: attrs, Before: one, Inside: two, Declined: []string{name}}},
			model.Word{Form: form, Tag: name, Extra: &model.Extra{Before: two, Inside: one}}))
		if errors.Is(err, xmlio.ErrLimit) {
			return
		}
		wellFormed(t, b.String())
		if n := len(read(t, b.String()).Sentence(0).Words); n != 2 {
			t.Errorf("%d words in\n%s", n, b.String())
		}
	})
}
