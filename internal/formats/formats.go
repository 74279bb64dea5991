// Package formats reads the files that linguists have and writes the corpora
// that their tools read.
//
// [Import] turns one or two inputs into a pair, whole or not at all, with a
// report. [Plan] chooses what an export holds and counts what it leaves out;
// [Export.Save] writes it. The commands and the window both go by [Importers]
// and [Exporters], so a new format is one file and one row of the table below.
package formats

import (
	"fmt"
	"slices"
	"strings"
)

// Format is a kind of file.
type Format struct {
	Name  string // as given to --format
	Title string // for menus
	About string // one sentence on what it holds

	// NeedsPair is true if it cannot export a single text.
	NeedsPair bool
	// AllLevels is true if an export holds all the levels that it can, whichever is asked for.
	AllLevels bool
	// Reorders is true if an export can put source clauses in the target's order.
	Reorders bool
	// Extension ends the names of exported files.
	Extension string

	read  func(*source) ([]text, error)
	write func(*Export) []output
	// unitsOnly is true if an export holds each text's units, aligned or not.
	unitsOnly bool
	// twoSided is true if an export cannot hold a bead that is empty on one side.
	twoSided bool
}

// The names of the formats that other code has to tell apart.
const (
	Text      = "text"
	Lines     = "lines"
	Aligned   = "aligned"
	Vertical  = "vertical"
	CoNLLU    = "conllu"
	Table     = "table"
	TMX       = "tmx"
	InterText = "intertext"
	XCES      = "xces"
	SRT       = "srt"
	Docx      = "docx"
	XML       = "xml"
	Pharaoh   = "pharaoh"
	XLSX      = "xlsx"
)

func table() []Format {
	return []Format{
		{Name: "tsv", Title: "Tab-separated table", Extension: ".tsv", write: writeTSV,
			About: "A bead a row, with ids, shape, markers and annotator, for scripts."},
		{Name: XLSX, Title: "Excel workbook", Extension: ".xlsx", write: writeTSV,
			About: "A bead a row, with ids, shape, markers and annotator, for spreadsheets."},
		{Name: "html", Title: "Web page", Extension: ".html", write: writeHTML, AllLevels: true,
			About: "One page of the texts side by side with coloured clauses, to read or to send."},
		{Name: Text, Title: "Plain text", Extension: ".txt", read: readText, write: writeText, unitsOnly: true,
			About: "Each text alone, a sentence or a clause a line."},
		{Name: Lines, Title: "One sentence a line", read: readLines},
		{Name: Aligned, Title: "Two files, line by line", read: readAligned},
		{Name: Docx, Title: "Word document", read: readDocx},
		{Name: SRT, Title: "Subtitles", read: readSRT},
		{Name: Table, Title: "Table of translations", read: readTable},
		{Name: Vertical, Title: "Vertical: one token a line", read: readVertical},
		{Name: TMX, Title: "TMX translation memory", Extension: ".tmx", read: readTMX, write: writeTMX, NeedsPair: true,
			About: "A bead a unit, for translation tools."},
		{Name: "moses", Title: "Moses: two files, line by line", write: writeMoses, NeedsPair: true, Reorders: true, twoSided: true,
			About: "A bead a line, to train machine translation."},
		{Name: Pharaoh, Title: "Pharaoh word links", Extension: ".links", write: writePharaoh, NeedsPair: true, Reorders: true, twoSided: true,
			About: "The word links of each line of the Moses files."},
		{Name: InterText, Title: "InterText", Extension: ".xml", read: readStandoff, write: writeInterText, NeedsPair: true,
			About: "Two texts and their alignment file, for the InterText editor."},
		{Name: XCES, Title: "XCES (OPUS)", Extension: ".xml", read: readStandoff, write: writeXCES, NeedsPair: true,
			About: "Two texts and their alignment file, as in the OPUS corpora."},
		{Name: CoNLLU, Title: "CoNLL-U", Extension: ".conllu", read: readCoNLLU, write: writeCoNLLU, AllLevels: true,
			About: "A token a line, with lemmas, tags and a column of clauses."},
		{Name: "jsonl", Title: "JSON Lines", Extension: ".jsonl", write: writeJSONL, AllLevels: true,
			About: "A sentence bead a line, with every level of annotation, for programs."},
		{Name: XML, Title: "Anaphora XML", Extension: ".xml", read: readXML, write: writeXML, AllLevels: true,
			About: "A copy of the annotated files."},
	}
}

// Importers lists the formats that can be read.
func Importers() []Format {
	return slices.DeleteFunc(table(), func(f Format) bool { return f.read == nil })
}

// Exporters lists the formats that can be written.
func Exporters() []Format {
	return slices.DeleteFunc(table(), func(f Format) bool { return f.write == nil })
}

// Names returns the formats' names.
func Names(formats []Format) []string {
	names := make([]string, len(formats))
	for i, f := range formats {
		names[i] = f.Name
	}
	return names
}

// Find returns the one of formats that has the name, in any letter case.
func Find(formats []Format, name string) (Format, error) {
	for _, f := range formats {
		if strings.EqualFold(f.Name, name) {
			return f, nil
		}
	}
	return Format{}, fmt.Errorf("unknown format %q: choose %s", name, strings.Join(Names(formats), ", "))
}
