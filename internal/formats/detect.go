package formats

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"anaphora/internal/formats/sheet"
	"anaphora/internal/plural"
	"anaphora/internal/segment"
	"anaphora/internal/segment/lexicon"
)

// foreign lists the files that people try and that cannot be read, with the way out.
var foreign = []struct{ start, advice string }{
	{"%PDF-", "it is a PDF file: save its text as .txt or .docx first"},
	{`{\rtf`, "it is an RTF file: save it as .docx or .txt first"},
	{"\xd0\xcf\x11\xe0", "it is an old Word or Excel file (.doc, .xls), or one with a password: save it as .docx or .xlsx, with no password"},
}

func refuseForeign(data []byte) error {
	for _, f := range foreign {
		if bytes.HasPrefix(data, []byte(f.start)) {
			return errors.New(f.advice)
		}
	}
	return nil
}

var (
	conllRow    = regexp.MustCompile(`(?m)^1(-\d+)?(\t[^\t\n]*){5}\t(\d+|_)(\t[^\t\n]*){3}`)
	conllHeader = regexp.MustCompile(`(?m)^# *(global\.columns|sent_id) *=`)
	flatWord    = regexp.MustCompile(`<word\s[^>]*\bw\s*=`)
	sentenceTag = regexp.MustCompile(`(?i)<s\s[^>]*\bid\s*=[^>]*>\s*(<w\b|[^\n\t]*</s>)`)
)

// detect finds a format from the content. The extension only settles a doubt.
func (s *source) detect() (string, error) {
	if zipped(s.Data) {
		return s.detectOffice()
	}
	top := head(s.text)
	root := s.rootName()
	switch {
	case root == "tmx":
		return TMX, nil
	case root == "linkgrp":
		return InterText, nil
	case root == "cesalign":
		return XCES, nil
	case root != "" && flatWord.MatchString(top):
		return XML, nil
	case root != "" && sentenceTag.MatchString(top):
		if root == "document" || root == "cesdoc" || root == "cesana" {
			return XCES, nil
		}
		return InterText, nil
	case conllHeader.MatchString(top) || conllRow.MatchString(top):
		return CoNLLU, nil
	case slices.ContainsFunc(splitLines(top), cueTiming.MatchString):
		return SRT, nil
	case looksVertical(verticalRows(top, cmp.Or(s.Layout.Separator, verticalSeparator(top)))):
		return Vertical, nil
	case root == "text" && s.extension() == ".xml":
		return XML, nil
	case root != "" && (xmlDeclaration.MatchString(top) || root == "html" || s.extension() == ".xml"):
		return "", fmt.Errorf("it is XML of a kind that cannot be imported: its root is <%s>, not that of TMX, InterText, XCES or Anaphora", root)
	}
	if format, ok := formatOfExtension[s.extension()]; ok {
		return format, nil
	}
	switch {
	case xmlDeclaration.MatchString(top):
		return XML, nil // whose reader names the fault
	case looksTabular(top):
		return Table, nil
	case s.looksLikeLines(top):
		return Lines, nil
	}
	return Text, nil
}

var formatOfExtension = map[string]string{
	".csv": Table, ".tsv": Table, ".tab": Table, ".tmx": TMX, ".srt": SRT, ".conllu": CoNLLU, ".conllup": CoNLLU, ".vert": Vertical, ".vrt": Vertical,
}

func (s *source) detectOffice() (string, error) {
	o, err := openOffice(s.Data)
	switch {
	case err != nil:
		return "", err
	case o.part(wordBody) != nil:
		if d, err := s.wordDocument(); err == nil && d.mostlyTable() {
			return Table, nil
		}
		return Docx, nil
	case o.part(excelBook) != nil:
		if book, err := sheet.ReadWorkbook(s.Data, s.Layout.Sheet, o.limit); err == nil && looksVertical(book.Rows) {
			return Vertical, nil
		}
		return Table, nil
	case o.part("content.xml") != nil:
		return "", errors.New("it is an OpenDocument file: save it as .docx or .xlsx first")
	}
	return "", errors.New("it is a zip archive: unpack it first")
}

// looksTabular asks more of commas than of tabs, which prose has only to indent.
func looksTabular(text string) bool {
	const evenTabs, evenOthers, leastRows = 0.7, 0.9, 3
	separator, evenness := tableSeparator(text)
	rows := tokenRows(sheet.Split(text, separatorByte(separator)))
	filled := shareOf(rows, func(r sheet.Row) bool { return r.Filled() > 1 })
	if separator == "tab" {
		return evenness >= evenTabs && filled > 0.5
	}
	if len(newGrid(rows, 0).header.Cells) > 1 && evenness >= evenTabs {
		return true
	}
	// Chinese and Japanese prose has no spaces to tell its commas by.
	return evenness >= evenOthers && filled > 0.5 && len(rows) >= leastRows && strings.Contains(text, " ")
}

// looksLikeLines holds where nearly every line is one whole sentence.
func (s *source) looksLikeLines(text string) bool {
	const leastLines, mostLines, mostSplit, leastFinished = 4, 300, 0.04, 0.7
	lang := lexicon.BuiltIn(cmp.Or(s.langs[0], segment.GuessLanguage(text)))
	var lines, blanks, split, finished int
	all := splitLines(strings.TrimSpace(text))
	for i, line := range all {
		if lines == mostLines {
			break
		}
		if blank(line) {
			if !blank(all[max(i-1, 0)]) {
				blanks++
			}
			continue
		}
		lines++
		if len(segment.Group(segment.Words(line), lang)) > 1 {
			split++
		}
		if last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(line, " \t\u00a0\"'”“’»«)」』")); strings.ContainsRune(".!?…:;。！？；।؟", last) {
			finished++
		}
	}
	return lines >= leastLines && blanks < lines-1 && float64(split) <= mostSplit*float64(lines) && float64(finished) >= leastFinished*float64(lines)
}

// detectPair takes two plain texts for aligned ones if they have as many lines,
// of lengths that go together.
func detectPair(a, b *source) {
	const leastLines, leastCorrelation = 5, 0.8
	plain := func(s *source) bool { return s.Format == Text || s.Format == Lines }
	x, y := splitLines(a.text), splitLines(b.text)
	if !plain(a) || !plain(b) || len(x) != len(y) || a.Format != Lines && b.Format != Lines {
		return
	}
	if len(x) < leastLines || !(correlation(x, y) >= leastCorrelation) {
		b.note("both files have %s: if line n translates line n, choose the format aligned (two files, line by line)", plural.Grouped(len(x), "line"))
		return
	}
	for _, s := range []*source{a, b} {
		s.Format, s.report.Format = Aligned, Aligned
	}
	b.note("the lines seem to match one to one, so they are suggested as beads; name the format or the status to have them confirmed")
}

// correlation is Pearson's, of the lengths of the lines that are not blank in both.
func correlation(a, b []string) float64 {
	var n, sumX, sumY, sumXX, sumYY, sumXY float64
	for i := range a {
		if x, y := float64(len(a[i])), float64(len(b[i])); x+y > 0 {
			n, sumX, sumY, sumXX, sumYY, sumXY = n+1, sumX+x, sumY+y, sumXX+x*x, sumYY+y*y, sumXY+x*y
		}
	}
	return (n*sumXY - sumX*sumY) / math.Sqrt((n*sumXX-sumX*sumX)*(n*sumYY-sumY*sumY))
}
