package formats

import (
	"bytes"
	"compress/gzip"
	"path/filepath"
	"strings"
	"testing"

	"anaphora/internal/formats/sheet"
	"anaphora/model"
)

func TestTablesAsPeopleSaveThem(t *testing.T) {
	const want = "\"No,\" she said. = « Non », dit-elle.\n = Rien.\nIt rained. = Il a plu."
	const tabs = "\"No,\" she said.\t« Non », dit-elle.\n\tRien.\nIt rained.\tIl a plu.\n"
	const commas = "\"\"\"No,\"\" she said.\",\"« Non », dit-elle.\"\n,Rien.\n\"It\nrained.\",Il a plu.\n"
	var book bytes.Buffer
	if err := sheet.Write(&book, ".xlsx", sheet.Table{Header: []string{"My corpus"}, Rows: [][]string{
		{}, {"No", "French", "Source"}, {"1", "« Non », dit-elle.", `"No," she said.`}, {"2", "Rien."}, {}, {"3", "Il a plu.", "It rained."},
	}}); err != nil {
		t.Fatal(err)
	}
	for name, saved := range map[string]string{
		"raw.tsv": tabs, "quoted.csv": commas, "header.tsv": "SOURCE\tTARGET\n" + tabs, "languages.csv": "EN,fr_FR\n" + commas,
		"title.tsv": "My corpus\n" + tabs, "padded title.csv": "My corpus,\n,\n" + commas, "empty rows.tsv": "\n" + strings.ReplaceAll(tabs, "\n", "\n\t\n"),
		"title and header.tsv": "My corpus\t\nEnglish\tFrançais\n" + tabs, "book.xlsx": book.String(),
		"excel.csv":   "sep=;\n\"\"\"No,\"\" she said.\";« Non », dit-elle.\n;Rien.\nIt rained.;Il a plu.\n",
		"ids.tsv":     "Nr\tLeft\tRight\n1\t\"No,\" she said.\t« Non », dit-elle.\n2\t\tRien.\n3\tIt rained.\tIl a plu.",
		"swapped.tsv": "target\tsource\n« Non », dit-elle.\t\"No,\" she said.\nRien.\nIl a plu.\tIt rained.\n",
	} {
		t.Run(name, func(t *testing.T) {
			pair, _ := mustImport(t, ImportOptions{}, file(name, saved))
			same(t, beadsOf(pair, model.SentenceLevel), want)
		})
	}
}

func TestTableKeepsQuotationMarksThatAreText(t *testing.T) {
	pair, _ := mustImport(t, ImportOptions{}, file("a.tsv", "\"Go away\"\t\"Va-t'en\"\nHe left.\tIl partit.\n"))
	same(t, beadsOf(pair, model.SentenceLevel), "\"Go away\" = \"Va-t'en\"\nHe left. = Il partit.")
}

func TestTableChoices(t *testing.T) {
	in := file("a.csv", "id,en,fr,de\n1,Yes,Oui,Ja\n2,No,Non,Nein\n")
	pair, report := mustImport(t, ImportOptions{Langs: [2]string{"de", "en"}}, in)
	same(t, beadsOf(pair, model.SentenceLevel), "Ja = Yes\nNein = No")
	has(t, notesOf(report), "skipped column 3 fr")
	_, _, err := Import(t.Context(), []Input{in}, ImportOptions{Langs: [2]string{"bg"}})
	wantError(t, err, "no column in bg; it has en, fr, de")

	in.Layout = Layout{FirstRow: 3, Columns: []Role{Ignored, Ignored, TargetColumn, SourceColumn}}
	pair, _ = mustImport(t, ImportOptions{}, in)
	same(t, beadsOf(pair, model.SentenceLevel), "Nein = Non")

	_, _, err = Import(t.Context(), []Input{file("a.csv", "Yes,Oui\nNo,Non\nWell, yes,Eh bien\n")}, ImportOptions{})
	wantError(t, err, "line 3 has 3 cells")
}

func TestTableStamps(t *testing.T) {
	for _, when := range []string{"2026-12-20T02:00:00+02:00", "2026-12-20T02:00:00+0200", "2026/12/20 00:00", "20261220T000000Z"} {
		pair, _ := mustImport(t, ImportOptions{}, file("a.csv", "source,target,annotator,time\nYes,Oui,first,"+when+"\n"))
		if got := pair.Text(model.Source).Sentence(0).AlignedBy(model.SentenceLevel, 0); got != (model.Stamp{By: "first", At: 1797724800}) {
			t.Errorf("%s: %+v", when, got)
		}
	}
}

const memoryFile = `<?xml version="1.1"?><!DOCTYPE tmx SYSTEM "tmx14.dtd"><tmx><header srclang="EN-us"><prop type="x-sentbreak">|#|</prop></header><body>
<tu changeid="first" changedate="20261220T000000Z"><note>no</note>
 <tuv lang="EN-GB"><seg>Colour</seg></tuv><tuv lang="FR"><seg>Couleur</seg></tuv>
 <tuv xml:lang="en-US"><seg><bpt>&lt;b></bpt>Co<ept>&lt;/b></ept><hi>lor</hi><ph>&lt;br/></ph>it<ph>x<sub>alt</sub></ph>&#x1E;</seg></tuv></tu>
<tu><tuv xml:lang="en-us"><seg>One. |#| Two.</seg></tuv><tuv xml:lang="fr-CA"><seg>Un, deux.</seg></tuv></tu>
<tu><tuv xml:lang="fr"><seg>Seul.</seg></tuv></tu><tu><tuv xml:lang="de"><seg>Nur.</seg></tuv></tu></body></tmx>`

func TestTMX(t *testing.T) {
	pair, report := mustImport(t, ImportOptions{}, file("a.tmx", memoryFile))
	same(t, beadsOf(pair, model.SentenceLevel), "Color it = Couleur\nOne. + Two. = Un, deux.\n = Seul.")
	same(t, strings.Join(report.Files[0].Languages, " "), "fr en-US en-GB fr-CA de")
	same(t, pair.Text(model.Source).Sentence(0).AlignedBy(model.SentenceLevel, 0).By, "first")
	has(t, notesOf(report), "1 other segment in de", "1 unit with no text", "4 inline codes")

	pair, _ = mustImport(t, ImportOptions{Langs: [2]string{"fr", "en"}}, file("a.tmx", memoryFile))
	has(t, beadsOf(pair, model.SentenceLevel), "Couleur = Colour\nUn, deux. = One. + Two.")
	pair, _ = mustImport(t, ImportOptions{Langs: [2]string{"en-US", "en-GB"}}, file("a.tmx", memoryFile))
	same(t, beadsOf(pair, model.SentenceLevel), "Color it = Colour\nOne. + Two. = ")

	_, report, err := Import(t.Context(), []Input{file("a.tmx", memoryFile)}, ImportOptions{Langs: [2]string{"en", "bg"}})
	if wantError(t, err, "no text in bg; it has fr, en-US"); len(report.Files[0].Languages) == 0 {
		t.Error("the report offers no languages to choose from")
	}
}

// The two formats list a link's sides in opposite orders, which only an uneven bead shows.
func TestStandoffSides(t *testing.T) {
	folder := t.TempDir()
	put(t, filepath.Join(folder, "a.xml"), `<doc language="en"><p><s id="1">One <b>cat</b>.</s><s id="2">Two.</s></p><p><s id="3">Three.</s></p></doc>`)
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write([]byte(`<document><s id="1"><w lem="un" pos="DET">Un</w> <w>,</w> <w>deux</w></s><s id="2">Trois.</s><s id="3"/></document>`))
	w.Close()
	put(t, filepath.Join(folder, "fr", "b.xml.gz"), packed.String())
	read := func(links string, opt ImportOptions) (*model.Pair, error) {
		pair, _, err := Import(t.Context(), []Input{{Name: "links.xml", Path: filepath.Join(folder, "links.xml"), Data: []byte(links)}}, opt)
		return pair, err
	}
	const interText = `<linkGrp toDoc="fr/b.xml.gz" fromDoc="a.xml"><link xtargets="1;1 2" status="man"/><link xtargets="2 3;3" status="auto"/></linkGrp>`
	const xces = `<cesAlign><linkGrp fromDoc="a.xml" toDoc="fr/b.xml"><link xtargets="1 2;1"/><link xtargets="3;2" certainty="0.4"/></linkGrp></cesAlign>`
	for _, links := range []string{interText, xces} {
		pair, err := read(links, ImportOptions{})
		if err != nil {
			t.Fatal(err)
		}
		same(t, beadsOf(pair, model.SentenceLevel), "One cat. + Two. = Un, deux\nThree. ~ Trois.")
		same(t, prose(pair.Text(model.Source)), "One cat. | Two. ¶ Three.")
		same(t, pair.Text(model.Target).Lang+" "+wordsOf(pair.Text(model.Target)), "fr Un,/un/DET deux Trois.")
		pair, _ = read(links, ImportOptions{Langs: [2]string{"fr", "en"}, Trust: Confirmed})
		has(t, beadsOf(pair, model.SentenceLevel), "Trois. = Three.")
	}
	_, err := read(strings.Replace(xces, "3;2", "9;2", 1), ImportOptions{})
	wantError(t, err, `a.xml has no sentence "9"`)
	_, err = read(strings.Replace(xces, "3;2", "2;2", 1), ImportOptions{})
	wantError(t, err, "in two links")

	put(t, filepath.Join(folder, "..", "outside.xml"), `<doc><s id="1">No.</s></doc>`)
	_, err = read(strings.Replace(xces, "a.xml", "../outside.xml", 1), ImportOptions{})
	wantError(t, err, "not in its folder")
}
