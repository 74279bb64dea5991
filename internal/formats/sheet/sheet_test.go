package sheet

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

var awkward = Table{Header: []string{"text", "score"}, Numeric: []int{1}, Rows: [][]string{
	{"=1+1", "-0.5"}, {"- Yes", "-x"}, {"'@me", ""}, {"\"a\"\tb,\nc", "007"},
}}

func TestSeparatedTextStaysText(t *testing.T) {
	var b bytes.Buffer
	if err := Write(&b, ".tsv", awkward); err != nil {
		t.Fatal(err)
	}
	if want := "text\tscore\n'=1+1\t-0.5\n'- Yes\t'-x\n''@me\t\n\"\"\"a\"\" b, c\"\t007\n"; b.String() != want {
		t.Errorf("got %q, want %q", b.String(), want)
	}
	var texts []string
	for _, row := range Split(b.String(), '\t') {
		texts = append(texts, Unguard(row.Cell(0)))
	}
	if want := []string{"text", "=1+1", "- Yes", "'@me", `"a" b, c`}; !slices.Equal(texts, want) {
		t.Errorf("read back %q", texts)
	}
}

func TestWorkbookHasNoFormula(t *testing.T) {
	var b, again bytes.Buffer
	if err := Write(&b, ".XLSX", awkward); err != nil || Write(&again, ".xlsx", awkward) != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(b.Bytes(), again.Bytes()) {
		t.Error("the same table gave another file")
	}
	book, err := excelize.OpenReader(&b)
	if err != nil {
		t.Fatal(err)
	}
	value, _ := book.GetCellValue("Sheet1", "A2")
	formula, _ := book.GetCellFormula("Sheet1", "A2")
	if kind, _ := book.GetCellType("Sheet1", "B2"); value != "=1+1" || formula != "" || kind == excelize.CellTypeInlineString {
		t.Errorf("value %q, formula %q, type of the figure %v", value, formula, kind)
	}
	if err := Write(&b, ".xlsx", Table{Rows: [][]string{{strings.Repeat("a", excelize.TotalCellChars+1)}}}); err == nil {
		t.Error("a text too long for a cell was cut silently")
	}
}
