package sheet

import (
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// Table is rows under a header.
type Table struct {
	Header []string
	Rows   [][]string
	// Numeric lists the columns that hold figures, not users' text.
	Numeric []int
}

// Write writes a workbook if extension is ".xlsx", commas if it is ".csv", and tabs otherwise.
func Write(w io.Writer, extension string, t Table) error {
	out := csv.NewWriter(w)
	switch strings.ToLower(extension) {
	case ".xlsx":
		return t.writeWorkbook(w)
	case ".csv":
		// Without this mark Excel reads a code page.
		if _, err := io.WriteString(w, "\ufeff"); err != nil {
			return err
		}
	default:
		out.Comma = '\t'
	}
	var cells []string
	for _, row := range slices.Concat([][]string{t.Header}, t.Rows) {
		cells = cells[:0]
		for column, cell := range row {
			if _, ok := t.number(column, cell); !ok {
				cell = guard(flat.Replace(cell))
			}
			cells = append(cells, cell)
		}
		if err := out.Write(cells); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// flat keeps a row on one line, for tools that know no quoting.
var flat = strings.NewReplacer("\t", " ", "\r", " ", "\n", " ")

func (t Table) number(column int, cell string) (float64, bool) {
	if !slices.Contains(t.Numeric, column) {
		return 0, false
	}
	n, err := strconv.ParseFloat(cell, 64)
	return n, err == nil && !math.IsNaN(n) && !math.IsInf(n, 0)
}

func formula(cell string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(cell, "' "))
	return strings.ContainsRune("=+-@＝＋－＠", first)
}

// guard puts an apostrophe before what a spreadsheet would run as a formula.
func guard(cell string) string {
	if formula(cell) {
		return "'" + cell
	}
	return cell
}

// Unguard takes off the apostrophe that [Write] puts before a would-be formula.
func Unguard(cell string) string {
	if formula(cell) {
		return strings.TrimPrefix(cell, "'")
	}
	return cell
}

func (t Table) writeWorkbook(w io.Writer) error {
	const textFormat = 49 // Excel's "@", under which a cell stays text when edited
	if len(t.Rows) >= excelize.TotalRows {
		return fmt.Errorf("a sheet holds %d rows, and there are %d: choose tsv", excelize.TotalRows-1, len(t.Rows))
	}
	book := excelize.NewFile()
	defer book.Close()
	var styles [3]int
	for i, style := range []*excelize.Style{
		{Font: &excelize.Font{Bold: true}},
		{NumFmt: textFormat, Alignment: &excelize.Alignment{WrapText: true, Vertical: "top"}},
		{Alignment: &excelize.Alignment{Vertical: "top"}},
	} {
		var err error
		if styles[i], err = book.NewStyle(style); err != nil {
			return err
		}
	}
	stream, err := t.openSheet(book)
	if err != nil {
		return err
	}
	for i, row := range slices.Concat([][]string{t.Header}, t.Rows) {
		cells := make([]any, len(row))
		for column, cell := range row {
			if len(cell) > excelize.TotalCellChars && utf8.RuneCountInString(cell) > excelize.TotalCellChars {
				return fmt.Errorf("row %d has a text longer than the %d characters that a cell holds: choose tsv", i+1, excelize.TotalCellChars)
			}
			cells[column] = excelize.Cell{StyleID: styles[min(i, 1)], Value: cell}
			if n, ok := t.number(column, cell); ok {
				cells[column] = excelize.Cell{StyleID: styles[2], Value: n}
			}
		}
		if err := stream.SetRow("A"+strconv.Itoa(i+1), cells); err != nil {
			return err
		}
	}
	if err := stream.Flush(); err != nil {
		return err
	}
	return book.Write(w)
}

// openSheet fits the columns to their content and keeps the header in view.
func (t Table) openSheet(book *excelize.File) (*excelize.StreamWriter, error) {
	const margin, broadest = 2, 60
	stream, err := book.NewStreamWriter(book.GetSheetName(0))
	if err != nil {
		return nil, err
	}
	for column, heading := range slices.Backward(t.Header) {
		width := len(heading)
		for _, row := range t.Rows {
			if column < len(row) && width < broadest {
				width = max(width, utf8.RuneCountInString(row[column]))
			}
		}
		if err := stream.SetColWidth(column+1, column+1, float64(min(width+margin, broadest))); err != nil {
			return nil, err
		}
	}
	return stream, stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})
}
