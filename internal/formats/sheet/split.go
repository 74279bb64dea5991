// Package sheet reads and writes rows of cells: separated text and Excel workbooks.
//
// What [Write] writes stays text in a spreadsheet: no cell becomes a formula, and
// no tab, quote or line end shifts a column.
package sheet

import "strings"

// widest bounds a row. Each later step takes time for every column, and one cell
// in a sheet's last column would make room for 16,384.
const widest = 256

// Row is a row of cells, with its line in a file or its number in a sheet.
type Row struct {
	Line  int
	Cells []string
}

// Cell returns the trimmed cell of a column, or "" if the row has none.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return strings.TrimSpace(r.Cells[column])
}

// Filled counts the cells that are not blank.
func (r Row) Filled() (n int) {
	for column := range r.Cells {
		if r.Cell(column) != "" {
			n++
		}
	}
	return n
}

// Split parts text, whose line ends are "\n", into rows. Unlike encoding/csv
// it takes a quotation mark that quotes no cell for text. Between tabs, marks
// quote cells only if the whole file keeps to that convention.
func Split(text string, separator byte) []Row {
	p := parser{separator: separator, quoting: true}
	rows := p.rows(text)
	if separator == '\t' && p.quoted > 0 && (p.bare > 0 || p.needless > 0 && p.plain > 0 && !p.doubled) {
		p.quoting = false
		return p.rows(text)
	}
	return rows
}

// SplitLine parts one line into cells, with or without regard to quoting.
func SplitLine(line string, separator byte, quoting bool) []string {
	p := parser{separator: separator, quoting: quoting}
	cells, _ := p.row(line)
	return cells
}

type parser struct {
	separator byte
	quoting   bool
	// quoted counts the quoted cells, and needless those that no spreadsheet would quote.
	quoted, needless int
	// bare counts the other cells that have a quotation mark, and plain those that have a space.
	bare, plain int
	doubled     bool // a quoted cell has a doubled quotation mark
}

func (p *parser) rows(text string) []Row {
	var rows []Row
	for line := 1; text != ""; {
		cells, rest := p.row(text)
		rows = append(rows, Row{line, cells})
		line += strings.Count(text[:len(text)-len(rest)], "\n")
		text = rest
	}
	return rows
}

func (p *parser) row(text string) (cells []string, rest string) {
	for {
		cell, end := p.cell(text)
		if len(cells) < widest {
			cells = append(cells, cell)
		}
		if end == len(text) {
			return cells, ""
		}
		if text[end] == '\n' {
			return cells, text[end+1:]
		}
		text = text[end+1:]
	}
}

// cell returns the cell at the start of text, and where its separator is.
func (p *parser) cell(text string) (string, int) {
	if p.quoting {
		if cell, end, ok := p.unquote(text); ok {
			p.quoted++
			p.doubled = p.doubled || strings.Contains(cell, `"`)
			if !strings.ContainsAny(cell, "\"\t\n,;") {
				p.needless++
			}
			return cell, end
		}
	}
	end := 0
	for end < len(text) && text[end] != p.separator && text[end] != '\n' {
		end++
	}
	if strings.Contains(text[:end], `"`) {
		p.bare++
	} else if strings.Contains(text[:end], " ") {
		p.plain++
	}
	return text[:end], end
}

func (p *parser) unquote(text string) (cell string, end int, ok bool) {
	pad := func(at int) int {
		for at < len(text) && text[at] == ' ' {
			at++
		}
		return at
	}
	open := pad(0)
	if open == len(text) || text[open] != '"' {
		return "", 0, false
	}
	for at := open + 1; ; at += 2 {
		next := strings.IndexByte(text[at:], '"')
		if next < 0 {
			return "", 0, false
		}
		if at += next; !strings.HasPrefix(text[at+1:], `"`) {
			end = pad(at + 1)
			ok = end == len(text) || text[end] == p.separator || text[end] == '\n'
			return strings.ReplaceAll(text[open+1:at], `""`, `"`), end, ok
		}
	}
}
