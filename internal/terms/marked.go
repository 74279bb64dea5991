package terms

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"anaphora/internal/charset"
	"anaphora/internal/formats/sheet"
)

// A Mark is a verdict that a person wrote in an exported list.
type Mark struct {
	Wording [2]string
	Verdict Verdict
}

// LoadMarks reads the verdicts of a list in TSV, CSV or xlsx. Rows whose decision
// is blank are passed over, so an old copy of the list takes nothing back.
func LoadMarks(path string) ([]Mark, error) {
	rows, err := loadRows(path)
	if err != nil {
		return nil, err
	}
	var columns [3]int
	for n, name := range []string{sourceColumn, targetColumn, decisionColumn} {
		if columns[n] = -1; len(rows) > 0 {
			columns[n] = slices.IndexFunc(rows[0].Cells, func(cell string) bool { return strings.EqualFold(strings.TrimSpace(cell), name) })
		}
		if columns[n] < 0 {
			return nil, fmt.Errorf("%s: the first row names no column %q", path, name)
		}
	}
	verdicts := map[string]Verdict{"a": Accepted, "accept": Accepted, "accepted": Accepted, "r": Rejected, "reject": Rejected, "rejected": Rejected}
	var marks []Mark
	for _, row := range rows[1:] {
		cell := func(n int) string { return norm.NFC.String(sheet.Unguard(row.Cell(columns[n]))) }
		mark := Mark{[2]string{cell(0), cell(1)}, verdicts[strings.ToLower(cell(2))]}
		switch {
		case cell(2) == "":
		case mark.Verdict == Undecided:
			return nil, fmt.Errorf("%s, row %d: the decision is %.40q: write accepted, rejected, a, r or nothing", path, row.Line, cell(2))
		case slices.Contains(mark.Wording[:], ""):
			return nil, fmt.Errorf("%s, row %d: a decision needs both a source and a target", path, row.Line)
		default:
			marks = append(marks, mark)
		}
	}
	return marks, nil
}

func loadRows(path string) ([]sheet.Row, error) {
	const largestWorkbook = 1 << 30
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		book, err := sheet.ReadWorkbook(data, "", largestWorkbook)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		return book.Rows, nil
	}
	decoded, err := charset.Decode(data, "", "")
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	text, separator := strings.ReplaceAll(decoded.Text, "\r\n", "\n"), byte('\t')
	heading, _, _ := strings.Cut(text, "\n")
	if at := strings.IndexAny(heading, "\t,;"); at >= 0 {
		separator = heading[at]
	}
	return sheet.Split(text, separator), nil
}

// Apply records marks on the rows that they name. A mark that names none adds a term.
func (d *Decisions) Apply(marks []Mark, list []Term) {
	rows := map[[2]string]Row{}
	for _, row := range d.Rows(list) {
		for _, form := range append(row.forms(), row.Wording) {
			rows[keyOf(form)] = row
		}
	}
	for _, mark := range marks {
		row, listed := rows[keyOf(mark.Wording)]
		if !listed {
			row = Row{Term: &Term{Source: mark.Wording[0], Target: mark.Wording[1]}, Wording: mark.Wording}
		}
		row.Verdict = mark.Verdict
		d.Set(row)
	}
}
