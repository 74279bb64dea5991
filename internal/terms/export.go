package terms

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"anaphora/internal/formats/sheet"
)

// Formats lists the formats of a term list by their extensions, the default first.
var Formats = []string{"tsv", "xlsx", "tbx", "csv"}

// FormatOf returns the format that a file name asks for.
func FormatOf(path string) (string, error) {
	format := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	switch {
	case format == "" || format == "txt":
		return Formats[0], nil
	case slices.Contains(Formats, format):
		return format, nil
	}
	return "", fmt.Errorf("%s: a term list cannot be written as .%s: choose %s", path, format, strings.Join(Formats, ", "))
}

// Selection says which rows to export.
type Selection int

// The selections.
const (
	NotRejected Selection = iota
	OnlyAccepted
	Everything
)

// Of returns the selected rows.
func (s Selection) Of(rows []Row) []Row {
	return slices.DeleteFunc(slices.Clone(rows), func(r Row) bool {
		return s == NotRejected && r.Verdict == Rejected || s == OnlyAccepted && r.Verdict != Accepted
	})
}

const exportedExamples = 2

// The columns that LoadMarks looks for.
const sourceColumn, targetColumn, decisionColumn = "source", "target", "decision"

// Write writes rows in one of the Formats. The languages are codes, source first.
func Write(w io.Writer, format string, rows []Row, languages [2]string) error {
	if format == "tbx" {
		return writeTBX(w, rows, languages)
	}
	table := sheet.Table{Header: []string{sourceColumn, targetColumn, "frequency", "score", decisionColumn, "other forms"}, Numeric: []int{2, 3}}
	for n := 1; n <= exportedExamples; n++ {
		table.Header = append(table.Header, fmt.Sprint("source example ", n), fmt.Sprint("target example ", n))
	}
	for _, row := range rows {
		cells := []string{
			row.Wording[0], row.Wording[1], strconv.Itoa(row.Frequency), strconv.FormatFloat(row.Score, 'f', 1, 64),
			string(row.Verdict), row.OtherForms(),
		}
		for _, example := range row.Examples[:min(len(row.Examples), exportedExamples)] {
			cells = append(cells, example.Sentences[0].Text(), example.Sentences[1].Text())
		}
		table.Rows = append(table.Rows, append(cells, make([]string, len(table.Header)-len(cells))...))
	}
	return sheet.Write(w, "."+format, table)
}

// OtherForms returns the variants on one line.
func (t *Term) OtherForms() string {
	forms := make([]string, len(t.Variants))
	for n, variant := range t.Variants {
		forms[n] = variant[0] + " = " + variant[1]
	}
	return strings.Join(forms, "; ")
}
