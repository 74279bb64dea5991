package xmlio_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"anaphora/model"
	"anaphora/xmlio"
)

// Each case is read, and must be written in the strict form.
var liberal = map[string][2]string{
	"a unit's attributes on any word": {
		`<text><word cl="7" sen_al="x" w="It"/><word auto="cl cl_al:0.5" cl_al="k" cl="7" sen="a" w="did"/><word cl="7" cl_al="k" e="true" w="."/></text>`,
		file(`<word w="It" cl="7" cl_al="k" auto="cl cl_al:0.5"/>`, `<word w="did" cl="7" auto="cl"/>`, `<word w="." cl="7" e="True" sen="a" sen_al="x" auto="cl"/>`)},
	"no e, sen on every word": {
		`<text><word w="a" sen="1"/><word w="b" sen="1"/><word w="c" sen="2"/></text>`,
		file(`<word w="a"/>`, `<word w="b" e="True" sen="1"/>`, `<word w="c" e="True" sen="2"/>`)},
	"no e, sen on first words": {
		`<text><word w="a" sen="1"/><word w="b"/><word w="c" sen="2"/><word w="d"/></text>`,
		file(`<word w="a"/>`, `<word w="b" e="True" sen="1"/>`, `<word w="c"/>`, `<word w="d" e="True" sen="2"/>`)},
	"no e, sen on last words": {
		`<text><word w="a"/><word w="b" sen="1"/><word w="c"/><word w="d" sen="2"/></text>`,
		file(`<word w="a"/>`, `<word w="b" e="True" sen="1"/>`, `<word w="c"/>`, `<word w="d" e="True" sen="2"/>`)},
	"a compound extends a marker": {
		`<text><word w="so" cl="1" cl2="2" m="X" p="-1"/><word w="x" cl="1"/><word w="that" cl="1" p="-1"/></text>`,
		file(`<word w="so" p="-1" cl="1" cl2="2" m="X"/>`, `<word w="x" cl="1"/>`, `<word w="that" p="-1" cl="1" cl2="2" m="X" e="True" sen="1"/>`)},
	"one word says that a marker is suggested": {
		`<text><word w="so" cl2="2" m="X" p="1"/><word w="x"/><word w="as" cl2="2" m="X" p="1"/><word w="to" cl2="2" m="X" auto="m:0.4"/></text>`,
		file(`<word w="so" p="1" cl2="2" m="X" auto="m:0.4"/>`, `<word w="x"/>`, `<word w="as" p="1" cl2="2" m="X" auto="m:0.4"/>`,
			`<word w="to" cl2="2" m="X" e="True" sen="1" auto="m:0.4"/>`)},
	"any XML syntax": {
		"\uFEFF<?xml version='1.0'?>\r\n<text >\r\n<word\r\n\tw = 'a&#x22;&#1078;&apos;'\tl='x\ty&#9;' e=\"False\" cl=''></word ></text >",
		file(`<word w="a&quot;ж'" l="x y&#x9;" e="True" sen="1"/>`)},
}

func TestLiberalReading(t *testing.T) {
	for name, c := range liberal {
		if got := written(t, read(t, c[0])); got != c[1] {
			t.Errorf("%s: got\n%swant\n%s", name, got, c[1])
		}
	}
}

const foreign = declaration + `<?xml-stylesheet href="a.xsl"?>
<!DOCTYPE text SYSTEM "absent.dtd" [
<!ENTITY who "a > b"> <!-- it's [here] -->
]>
<text lang="en" format="1" xmlns:x="urn:x" източник="a &amp; b">
<!-- <word w="not one"/> -->
<p n="1">
  <s>
<word w="It" cl="1" cl_al="a" auto="cl_al:0.25 ne:0.9" null="cl_al x_al" x:id="&lt;1&gt;" t="2012-03-04"/>
<word w="did" cl="1" sen="other" cl_al="b" nsp="maybe"><ana by='&who;'> v </ana><![CDATA[<word>]]></word>
loose text <br/>
<word w="." e="True" sen="1" w_al="a:b w1:fuzzy:0.5 w2:null" ph_al="none"/>
</s></p>
</text>
<!-- the end -->
`

func TestOtherToolsMarkupSurvivesInPlace(t *testing.T) {
	want := strings.Replace(foreign, `sen="other" cl_al="b" nsp="maybe"`, `nsp="maybe" sen="other" cl_al="b"`, 1)
	d, err := xmlio.Read(iotest.OneByteReader(strings.NewReader(foreign)))
	if err != nil {
		t.Fatal(err)
	}
	if got := written(t, d); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	p, _ := model.NewPair(d, nil)
	report := fmt.Sprint(p.Check())
	for _, aside := range []string{`cl_al="b"`, `ph_al="none"`} {
		if !strings.Contains(report, aside) {
			t.Errorf("%s is not among the problems: %s", aside, report)
		}
	}
}

func TestOnlyTheEmptyWordOfASuggestedMarkerMayGo(t *testing.T) {
	d := read(t, `<text><word w="===="/><word w="====" cl2="1" m="X"/><word w="====" cl2="2" m="X" auto="m"/><word w="====" lit="True"/></text>`)
	for i, w := range d.Sentence(0).Words {
		if w.Kept != (i < 2) || w.Empty() != (i < 3) {
			t.Errorf("word %d is %+v", i, w)
		}
	}
}

func TestEncodings(t *testing.T) {
	for name, enc := range map[string]encoding.Encoding{
		"windows-1251": charmap.Windows1251,
		"KOI8-R":       charmap.KOI8R,
		"IBM855":       charmap.CodePage855,
		"UTF-16":       unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":     unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"utf-16":       unicode.UTF8, // converted by an editor that left the declaration
	} {
		xml, err := enc.NewEncoder().String(`<?xml version="1.0" encoding="` + name + `"?><text><word w="дъжд"/></text>`)
		if err != nil {
			t.Fatal(err)
		}
		if got := read(t, xml).Sentence(0).Text(); got != "дъжд" {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

var faulty = []struct {
	xml   string
	line  int
	cause string
	is    error
}{
	{"", 0, "empty", xmlio.ErrNotText},
	{"Once upon a time", 0, "does not start with a tag", xmlio.ErrNotText},
	{"PK\x03\x04\x00\xff<a>", 0, "does not start with a tag", xmlio.ErrNotText},
	{`<tmx version="1.4"/>`, 0, "root element is “tmx”", xmlio.ErrNotText},
	{`<text><s id="1">Prose.</s></text>`, 0, "no <word>", xmlio.ErrNotText},
	{`<text format="2"><w/></text>`, 0, `format "2"`, xmlio.ErrNewerFormat},
	{"<text>\n<word w=\"a\"/>\n", 3, "ends before </text>", nil},
	{"<text>\n<word w=\"a\"/>\n<word w=\"b", 3, "cut short", nil},
	{"<text>\n<word w=\"a/>\n<word w=\"b\"/></text>", 2, "closing quote", nil},
	{"<text>\n<word w=\"a\">\n<word w=\"b\"/></text>", 3, "inside the word “a”", nil},
	{"<text>\n\n<word w=\"a\" w=\"b\"/></text>", 3, "given twice", nil},
	{"<text>\n<word l=\"a\"/></text>", 2, "no attribute w", nil},
	{"<text>\n<word w=\"R&D\"/></text>", 2, "broken XML", nil},
	{"<text>\n<word w=\"a\vb\"/></text>", 2, "U+000B", nil},
	{"<text>\n<word w=\"a&#11;b\"/></text>", 2, "U+000B", nil},
	{"<text>\n<word w=\"caf\xe9\"/></text>", 2, "not valid UTF-8", nil},
	{"<text><p>\n<word w=\"a\"/>\n</text>", 3, "where </p> should", nil},
	{"<text><word w=\"a\"/>\n<<<<<<< HEAD\n</text>", 2, "unresolved merge", nil},
	{"<text><word w=\"a\"/></text>\n<text/>", 2, "after </text>", nil},
	{`<?xml version="1.0" encoding="x-9"?><text/>`, 1, `"x-9" is not known`, nil},
	{"<?xml version=\"1.0\" encoding=\"Shift_JIS\"?><text>\n<word w=\"\x81\"/></text>", 2, "not valid Shift_JIS", nil},
	{"<!DOCTYPE text [<!ENTITY a \"aaaa\"><!ENTITY b \"&a;&a;\">]>\n<text><word w=\"&b;\"/></text>", 2, "&b; is not one of XML's own", nil},
}

func TestFaultsNameTheFileLineAndCause(t *testing.T) {
	path := filepath.Join(t.TempDir(), "story.xml")
	for _, c := range faulty {
		if err := os.WriteFile(path, []byte(c.xml), 0o600); err != nil {
			t.Fatal(err)
		}
		_, err := xmlio.ReadFile(path)
		var fault *xmlio.Error
		if !errors.As(err, &fault) || fault.Line != c.line || c.is != nil && !errors.Is(err, c.is) ||
			!strings.HasPrefix(err.Error(), path) || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%q: got %v, want line %d and %q", c.xml, err, c.line, c.cause)
		}
	}
}

func TestLinesAreCountedFarIntoAFile(t *testing.T) {
	_, err := xmlio.Read(strings.NewReader("<text>\n" + strings.Repeat("<word w=\"a\" e=\"True\"/>\n", 50_000) + "<word w/>"))
	if err == nil || !strings.HasPrefix(err.Error(), "line 50002:") {
		t.Errorf("got %v", err)
	}
}

// endless repeats a string for ever, so a test ends only if the reader gives up.
type endless struct {
	unit string
	at   int
}

func (e *endless) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = e.unit[(e.at+i)%len(e.unit)]
	}
	e.at += len(p)
	return len(p), nil
}

func TestLimitsStopReadingEarly(t *testing.T) {
	crowded := "<text><word"
	for i := range 1001 {
		crowded += fmt.Sprintf(` a%d=""`, i)
	}
	for cause, parts := range map[string][2]string{
		"1000 attributes": {crowded + "/>", " "},
		"20000 words":     {"<text>", `<word w="a"/>`},
		"100 levels":      {"<text>", "<a>"},
		"1 MiB":           {`<text><word w="`, "a"},
		"10000 bytes":     {`<text><word w="` + strings.Repeat("a", 10_001) + `"/>`, " "},
	} {
		_, err := xmlio.Read(io.MultiReader(strings.NewReader(parts[0]), &endless{unit: parts[1]}))
		if !errors.Is(err, xmlio.ErrLimit) || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want the limit of %s", err, cause)
		}
	}
	_, err := xmlio.Read(strings.NewReader("<text>" + strings.Repeat(`<word w="a" cl="1" cl_al="all" e="True"/>`, 10_001) + "</text>"))
	if !errors.Is(err, xmlio.ErrLimit) || !strings.Contains(err.Error(), `clause bead "all"`) {
		t.Errorf("got %v, want the limit of a bead", err)
	}
}

func TestALongFileWithoutEndsIsCutWhereSenChanges(t *testing.T) {
	var b strings.Builder
	for i := range 45_000 {
		fmt.Fprintf(&b, `<word w="a" sen="%d"/>`, i/7)
	}
	d := read(t, "<text>"+b.String()+"</text>")
	for i, s := range d.All() {
		if s.ID != fmt.Sprint(i) || len(s.Words) != min(7, 45_000-7*i) {
			t.Fatalf("sentence %d has id %s and %d words", i, s.ID, len(s.Words))
		}
	}
}

func TestReadHeaderStopsAtTheRoot(t *testing.T) {
	h, err := xmlio.ReadHeader(io.MultiReader(strings.NewReader(`<text lang="bg" partner="a.xml" pair="7">`), &endless{unit: "<"}))
	if err != nil || h.Lang != "bg" || h.Partner != "a.xml" || h.PairID != "7" {
		t.Errorf("got %+v, %v", h, err)
	}
}
