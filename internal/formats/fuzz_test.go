package formats

import (
	"bytes"
	"io"
	"testing"

	"anaphora/model"
	"anaphora/xmlio"
)

// mustHoldOrRefuse checks that whatever imports can be saved, opened and exported.
func mustHoldOrRefuse(t *testing.T, inputs ...Input) {
	pair, _, err := Import(t.Context(), inputs, ImportOptions{Langs: [2]string{"en", "fr"}})
	if err != nil {
		return
	}
	for _, side := range pair.Sides() {
		var saved bytes.Buffer
		if err := xmlio.Write(&saved, pair.Text(side)); err != nil {
			t.Fatal(err)
		}
		doc, err := xmlio.Read(&saved)
		if err != nil {
			t.Fatal(err)
		}
		same(t, sentencesOf(doc), sentencesOf(pair.Text(side)))
	}
	for _, format := range []string{"tsv", "html", "jsonl", CoNLLU} {
		if x, err := Plan(pair, ExportOptions{Format: format, IncludeSuggested: true}); err == nil {
			outputs, _ := x.outputs("out")
			if err := outputs[model.Source].writeTo(io.Discard); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func fuzzFormat(f *testing.F, format string, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data string) { mustHoldOrRefuse(t, as(format, file("a", data))) })
}

func seedOf(f *testing.F, format string) string {
	files, _ := exported(f, gate(f), ExportOptions{Format: format, IncludeSuggested: true})
	return string(files[0].Data)
}

const (
	subtitleSeed = "1\n00:00:01,000 --> 00:00:02,000\n<i>We &amp;</i>\n- they\n\n2\n00:00:09,000 --> 00:00:10,000\n[door]\n"
	verticalSeed = "word\ttag\tlemma\n<s>\nNew York\tNP\tx\n<g/>\n\"\tP\t\"\n.\tSENT\t.\n</s>\n"
)

func FuzzDetect(f *testing.F) {
	fuzzFormat(f, "", story, englishLines, memoryFile, clauseFile, subtitleSeed, verticalSeed, "en;fr\na;b\n", "\xff\xfea\x00", "\xc4\xe0, \xed\xe5", seedOf(f, XML))
}

func FuzzTMX(f *testing.F) { fuzzFormat(f, TMX, memoryFile) }

func FuzzTable(f *testing.F) {
	fuzzFormat(f, Table, seedOf(f, "tsv"), "sep=;\nT\n\nid;en;fr\n1;\"a\n\"\"b\";c\n")
}

func FuzzVertical(f *testing.F) {
	fuzzFormat(f, Vertical, verticalSeed, "1,a b,N\n2,,,P\n1,\",Q\n\n2,.,P\n", "a\n.\nB c\n?\n")
}

func FuzzCoNLLU(f *testing.F) { fuzzFormat(f, CoNLLU, treebankFile, clauseFile, seedOf(f, CoNLLU)) }

func FuzzSRT(f *testing.F) {
	fuzzFormat(f, SRT, subtitleSeed, "WEBVTT\n\nNOTE\n\na\n00:01.0 --> 00:02.0\nHi")
}

func FuzzStandoff(f *testing.F) {
	f.Add(`<linkGrp toDoc="a" fromDoc="a"><link xtargets="1;1 2" status="auto"/></linkGrp>`, `<doc><p><s id="1">A <b>b</b></s><s id="2"><w lem="c">c</w>.</s></p></doc>`)
	f.Fuzz(func(t *testing.T, links, document string) {
		mustHoldOrRefuse(t, as(InterText, file("links", links)), as(InterText, file("a", document)))
	})
}

// The office formats are fuzzed inside their archive, whose checksums would stop every change.
func FuzzDocx(f *testing.F) {
	f.Add(`<w:p><w:r><w:t>A.</w:t><w:br/></w:r><w:del/></w:p><w:tr><w:tc><w:p><w:t>a</w:t></w:p></w:tc><w:tc><w:p><w:t>b</w:t></w:p></w:tc></w:tr>`)
	f.Fuzz(func(t *testing.T, body string) { mustHoldOrRefuse(t, wordFile(t, body)) })
}

func FuzzWorkbook(f *testing.F) {
	f.Add(`<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="inlineStr"><is><t>Oui</t></is></c></row><row r="3"><c r="B3" s="1"><v>2</v></c></row>`)
	f.Fuzz(func(t *testing.T, rows string) {
		mustHoldOrRefuse(t, file("a.xlsx", archive(t,
			"_rels/.rels", `<Relationships><Relationship Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
			"xl/workbook.xml", `<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets><sheet name="S" sheetId="1" r:id="r1"/></sheets></workbook>`,
			"xl/_rels/workbook.xml.rels", `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r1" Target="worksheets/sheet1.xml"/></Relationships>`,
			"xl/sharedStrings.xml", `<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><si><t>Yes</t></si></sst>`,
			"xl/worksheets/sheet1.xml", "<worksheet><sheetData>"+rows+"</sheetData></worksheet>")))
	})
}
