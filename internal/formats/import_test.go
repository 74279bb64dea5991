package formats

import (
	"context"
	"errors"
	"strings"
	"testing"

	"anaphora/model"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

const story = "Той дойде в града. Никой не го чакаше.\n\nВалеше, и улицата беше празна.\n"

func TestTextAsPeopleSaveIt(t *testing.T) {
	legacy, _ := charmap.Windows1251.NewEncoder().String(story)
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(story)
	for name, saved := range map[string]string{
		"clean": story, "BOM": "\ufeff" + story, "UTF-16": wide, "code page": legacy, "NFD": norm.NFD.String(story),
		"CRLF": strings.ReplaceAll(story, "\n", "\r\n"), "CR": strings.ReplaceAll(story, "\n", "\r"), "CRCRLF": strings.ReplaceAll(story, "\n", "\r\r\n"),
		"no-break spaces": strings.ReplaceAll(story, " ", "\u00a0"), "DOS end": story + "\x1a", "stray zero": strings.Replace(story, ",", ",\x00", 1),
		"colours": strings.Replace(story, "Той", "\x1b[32mТой\x1b[0m", 1),
	} {
		t.Run(name, func(t *testing.T) {
			pair, report := mustImport(t, ImportOptions{}, file("a.txt", saved))
			doc := pair.Text(model.Source)
			same(t, prose(doc), "Той дойде в града. | Никой не го чакаше. ¶ Валеше, и улицата беше празна.")
			same(t, doc.Lang, "bg")
			if guessed := report.Files[0].Doubt() != ""; guessed != (name == "code page") || !doc.Sentence(0).End.Suggested {
				t.Errorf("encoding guessed: %v; first end: %+v", guessed, doc.Sentence(0).End)
			}
		})
	}
}

func TestLinesAreConfirmedSentences(t *testing.T) {
	pair, _ := mustImport(t, ImportOptions{Langs: [2]string{"en"}}, as(Lines, file("a", "\nOne. Two\n====\n \nThree\n")))
	doc := pair.Text(model.Source)
	same(t, prose(doc), "One. Two | ==== ¶ Three")
	if doc.Sentence(0).End.Suggested || doc.Lang != "en" {
		t.Errorf("end %+v, language %q", doc.Sentence(0).End, doc.Lang)
	}
}

func TestAligned(t *testing.T) {
	a, b := as(Aligned, file("a", "One\n\nThree\n\nFive\n\n\n")), as(Aligned, file("b", "Un\nDeux\n\n\nCinq"))
	pair, _ := mustImport(t, ImportOptions{}, a, b)
	same(t, beadsOf(pair, model.SentenceLevel), "One = Un\n = Deux\nThree = \nFive = Cinq")
	same(t, prose(pair.Text(model.Source)), "One | Three ¶ Five")

	pair, _ = mustImport(t, ImportOptions{Trust: Suggested}, a, b)
	has(t, beadsOf(pair, model.SentenceLevel), "One ~ Un")

	_, _, err := Import(t.Context(), []Input{a, as(Aligned, file("b", "Un\nDeux\n"))}, ImportOptions{})
	wantError(t, err, "a has 7 lines and b has 2 lines")
	_, _, err = Import(t.Context(), []Input{a}, ImportOptions{})
	wantError(t, err, "two files")
}

const (
	englishLines = "Yes.\nThe road went on for many miles through the hills.\nWe stopped.\nIt was too dark to see the river below us.\nThen it rained.\n"
	frenchLines  = "Oui.\nLa route continuait longtemps à travers les collines.\nOn s'arrêta.\nIl faisait trop sombre pour voir la rivière.\nPuis il plut.\n"
)

func TestAGuessMakesNoGold(t *testing.T) {
	pair, report := mustImport(t, ImportOptions{}, file("a.txt", englishLines), file("b.txt", frenchLines))
	has(t, beadsOf(pair, model.SentenceLevel), "Yes. ~ Oui.")
	has(t, notesOf(report), "seem to match")
}

func TestDetection(t *testing.T) {
	for _, c := range [][2]string{
		{Text, story}, {Lines, englishLines}, {Lines, englishLines + "\n\n \n"},
		{Text, "Well, no.\nYes, it is. Come in.\nOh, dear. It is late.\nSo, go. Now.\n"},
		{Text, "\tIt was late. We left.\n\tNobody saw us. It rained.\n"},
		{Text, "<b>Bold</b> it was. And so on."}, {Text, "Word"},
		{Table, "It rained.\tIl a plu.\nWe left.\tOn est partis.\n"}, {Table, "cat\tchat\ndog\tchien\n"},
		{Table, "en;fr\nYes, sir.;Oui.\n"}, {Vertical, "It\nrained\n.\nWe\nleft\n.\n"},
		{Vertical, "It PP it\nrained VVD rain\n. SENT .\n"}, {SRT, "00:00:01,000 --> 00:00:02,000\nHi.\n"},
		{CoNLLU, "1\tHi\thi\tINTJ\t_\t_\t0\troot\t_\t_\n"}, {XML, `<text><word w="Hi"/></text>`},
		{InterText, `<doc><p><s id="1">Hi.</s></p></doc>`}, {XCES, `<document><s id="1"><w>Hi</w></s></document>`},
	} {
		if _, report := mustImport(t, ImportOptions{}, file("pasted", c[1])); report.Files[0].Format != c[0] {
			t.Errorf("%q was read as %s, want %s", c[1], report.Files[0].Format, c[0])
		}
	}
}

func TestBadInputNamesItsCause(t *testing.T) {
	laughs := `<!DOCTYPE tmx [<!ENTITY a "ha"><!ENTITY b "&a;&a;">]><tmx><tu><tuv lang="en"><seg>&b;</seg></tuv></tu></tmx>`
	for cause, in := range map[string]Input{
		"it is empty":                 file("x", ""),
		"only white space":            file("x", " \n"),
		"binary":                      file("x", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01"),
		"PDF":                         file("x", "%PDF-1.4"),
		"old Word":                    file("x", "\xd0\xcf\x11\xe0\xa1"),
		"OpenDocument":                file("x", archive(t, "content.xml", "<a/>")),
		"not complete":                file("x", wordFileCut(t)),
		"far more than a text":        file("x", archive(t, "word/document.xml", strings.Repeat(" ", 40<<20))),
		"line 2 has bytes":            file("x", "Той дойде в града\n\xff"),
		"its root is <html>":          file("x", "<html><p>Hi</p></html>"),
		"line 2: the XML stops short": file("x", "<tmx>\n<tu>"),
		"entity &b;":                  file("x", laughs),
		"nested more than":            file("x", "<tmx>"+strings.Repeat("<a>", 300)),
		"no translation units":        as(TMX, file("x", "Plain.")),
		"no subtitles":                as(SRT, file("x", "Plain.")),
		"line 1: it has 1 column":     as(CoNLLU, file("x", "Plain.")),
		"not a Word":                  as(Docx, file("x", "Plain.")),
		"runs on for 20,001 words":    as(Lines, file("x", strings.Repeat("a ", 20_001))),
		"a word of over":              as(Vertical, file("x", strings.Repeat("a", 10_001))),
		"unknown format":              as("pdf", file("x", "Plain.")),
	} {
		pair, _, err := Import(t.Context(), []Input{in}, ImportOptions{})
		if wantError(t, err, "x: ", cause); pair != nil {
			t.Errorf("%s: a part was imported", cause)
		}
	}
}

func wordFileCut(t *testing.T) string { return string(wordFile(t, "<w:p/>").Data[:40]) }

func TestImportStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, _, err := Import(ctx, []Input{file("a", story)}, ImportOptions{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestFlatXMLInACodePage(t *testing.T) {
	saved, _ := charmap.KOI8R.NewEncoder().String(`<?xml version="1.0" encoding="KOI8-R"?><text><word w="Да" cl="1" s="x"/></text>`)
	pair, _ := mustImport(t, ImportOptions{}, file("a.xml", saved))
	same(t, clausesOf(pair.Text(model.Source)), "[Да]")
}

func TestSubtitles(t *testing.T) {
	const subtitles = "1\n00:00:01,000 --> 00:00:02,000\n<i>We waited</i>\n\n2\n00:00:02.1 --> 00:00:03 X1:4\n{\\an8}for\n42\n\n" +
		"00:00:03,000 --> 00:00:04,000\ndays &amp; a < b. Then?\n4\n00:00:04,000 --> 00:00:05,000\n- Yes\n- No\n\n5\n00:00:05,000 --> 00:00:06,000\n[door]\n"
	pair, report := mustImport(t, ImportOptions{}, file("a.srt", subtitles))
	same(t, prose(pair.Text(model.Source)), "We waited for 42 days & a < b. | Then? ¶ - Yes ¶ - No ¶ [door]")
	has(t, notesOf(report), "5 subtitles")

	pair, _ = mustImport(t, ImportOptions{}, file("a.vtt", "WEBVTT\n\nNOTE by us\n\nintro\n00:01.000 --> 00:02.000\n<v Mira>Hello.\n\nNOTE\nmore\n"))
	same(t, prose(pair.Text(model.Source)), "Hello.")
}

func TestWordDocument(t *testing.T) {
	pair, report := mustImport(t, ImportOptions{}, wordFile(t, `
<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>Ti</w:t></w:r><w:r><w:t>tle</w:t></w:r></w:p><w:p/>
<w:p><w:r><w:t xml:space="preserve">We </w:t></w:r><w:del><w:r><w:delText>never</w:delText></w:r></w:del>
<w:ins><w:r><w:t>left.</w:t><w:footnoteReference/><w:br/></w:r></w:ins><w:r><w:instrText>PAGE</w:instrText></w:r>
<w:r><w:rPr><w:vanish/></w:rPr><w:t>secret</w:t></w:r><w:hyperlink><w:r><w:t>It</w:t><w:tab/><w:t>rained.</w:t></w:r></w:hyperlink></w:p>`))
	same(t, prose(pair.Text(model.Source)), "Title ¶ We left. | It rained.")
	has(t, notesOf(report), "1 note", "1 tracked deletion", "1 hidden passage")

	cell := func(text string) string { return "<w:tc><w:p><w:r><w:t>" + text + "</w:t></w:r></w:p></w:tc>" }
	pair, _ = mustImport(t, ImportOptions{}, wordFile(t, "<w:tbl><w:tr>"+cell("English")+cell("French")+"</w:tr><w:tr>"+cell("Yes.")+cell("Oui.")+"</w:tr></w:tbl>"))
	same(t, beadsOf(pair, model.SentenceLevel)+pair.Text(model.Target).Lang, "Yes. = Oui.fr")
}
