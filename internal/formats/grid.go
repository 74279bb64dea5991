package formats

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"anaphora/internal/formats/sheet"
)

// grid is a table with its headings told from its data.
type grid struct {
	header   sheet.Row // empty if it has none
	data     []sheet.Row
	firstRow int
}

// titleRows may come before a table's headings.
const titleRows = 12

// sideHeadings begin the headings of the source's and the target's column.
var sideHeadings = [2][]string{
	{"source", "src", "original", "оригинал", "източник", "ausgangstext", "quelle", "原文"},
	{"target", "tgt", "trg", "translation", "превод", "перевод", "zieltext", "übersetzung", "traduction", "cible", "traducción", "译文"},
}

// sideNamed returns the side whose text a heading announces, or -1.
func sideNamed(heading string) int {
	words := strings.FieldsFunc(strings.ToLower(heading), func(r rune) bool { return strings.ContainsRune(" _()[]:\u00a0", r) })
	if len(words) == 0 || len(words) > 3 {
		return -1
	}
	for _, word := range words[1:] {
		if !slices.Contains([]string{"text", "sentence", "segment"}, word) && (languageWord(word) == "" || word == "id") {
			return -1
		}
	}
	return slices.IndexFunc(sideHeadings[:], func(names []string) bool { return slices.Contains(names, words[0]) })
}

// newGrid finds the headings and the first row, unless the user has named that.
func newGrid(rows []sheet.Row, firstRow int) *grid {
	g := &grid{firstRow: firstRow}
	top := rows[:min(len(rows), titleRows)]
	if firstRow > 0 {
		top = rows[:len(rows)-len(rowsFrom(rows, firstRow))]
	}
	start := slices.IndexFunc(top, func(r sheet.Row) bool { return isHeader(r, rows) })
	if start >= 0 {
		g.header = rows[start]
		start++
	} else {
		start = afterTitles(rows)
	}
	if firstRow == 0 && len(rows) > 0 {
		if g.firstRow = rows[len(rows)-1].Line + 1; start < len(rows) {
			g.firstRow = rows[start].Line
		}
	}
	g.data = rowsFrom(rows, g.firstRow)
	return g
}

// isHeader looks for sides or languages, or for a name above a column of numbers.
func isHeader(row sheet.Row, rows []sheet.Row) bool {
	const longest = 30
	named, overNumbers := map[string]bool{}, false
	below := rowsFrom(rows, row.Line+1)
	below = below[:min(len(below), titleRows)]
	for column := range row.Cells {
		cell := row.Cell(column)
		if len([]rune(cell)) > longest {
			return false
		}
		if sideNamed(cell) >= 0 || languageNamed(cell) != "" || strings.EqualFold(cell, "text") {
			named[strings.ToLower(cell)] = true
		}
		overNumbers = overNumbers || cell != "" && !numeric(cell) && len(below) > 1 && numeric(below[0].Cell(column)) && numeric(below[1].Cell(column))
	}
	// A row of text that reads "No", "Ne" is no header if such rows came before it.
	first := !slices.ContainsFunc(rows[:len(rows)-len(rowsFrom(rows, row.Line))], func(r sheet.Row) bool { return r.Filled() >= row.Filled() })
	return (len(named) > 1 || overNumbers && row.Filled() > 1) && (first || slices.ContainsFunc(row.Cells, func(c string) bool { return sideNamed(c) >= 0 }))
}

// afterTitles passes the lone cells that are narrower than the table, or set off from it by a blank row.
func afterTitles(rows []sheet.Row) int {
	width, _ := usualWidth(rows)
	start := 0
	for i, row := range rows[:min(len(rows), titleRows)] {
		switch {
		case row.Filled() > 1:
			return start
		case row.Filled() == 0, len(row.Cells) < width && i == start:
			start = i + 1
		}
	}
	return 0
}

func numeric(cell string) bool {
	return strings.ContainsFunc(cell, unicode.IsDigit) && !strings.ContainsFunc(cell, unicode.IsLetter)
}

// named returns the column with that [headingKey], or -1.
func (g *grid) named(key string) int {
	return slices.IndexFunc(g.header.Cells, func(c string) bool { return headingKey(c) == key })
}

// textColumns returns the columns with enough text to be a side, rather than ids or remarks.
func (g *grid) textColumns() []int {
	const leastShare = 0.2
	rows := g.data[:min(len(g.data), probeRows)]
	letters, numbers := make([]int, widthOf(rows)), make([]int, widthOf(rows))
	for _, row := range rows {
		for column, cell := range row.Cells {
			if cell = strings.TrimSpace(cell); numeric(cell) || isID(cell) {
				numbers[column]++
				continue
			}
			letters[column] += len(cell)
		}
	}
	var columns []int
	most := slices.Max(append(letters, 0))
	for column, n := range letters {
		if n > numbers[column] && (float64(n) >= leastShare*float64(most) || languageNamed(g.header.Cell(column)) != "") {
			columns = append(columns, column)
		}
	}
	return columns
}

// isID recognises the likes of "s12" and "doc_4.xml".
func isID(cell string) bool {
	return strings.ContainsFunc(cell, unicode.IsDigit) && !strings.ContainsFunc(cell, func(r rune) bool { return r == ' ' || r > unicode.MaxASCII })
}

func (g *grid) languages() []string {
	var langs []string
	for _, column := range g.textColumns() {
		if lang := languageNamed(g.header.Cell(column)); lang != "" {
			langs = append(langs, lang)
		}
	}
	return langs
}

// roles takes the columns of the languages asked for, else those headed source
// and target, else the first two with text.
func (g *grid) roles(asked [2]string) ([]Role, error) {
	texts := g.textColumns()
	if len(texts) == 0 {
		return nil, errors.New("no column has text in it")
	}
	columns := [2]int{-1, -1}
	for side, tag := range asked {
		best := otherLanguage
		for _, column := range texts {
			if fit := fitOf(tidyTag(tag), languageNamed(g.header.Cell(column))); tag != "" && fit > best && column != columns[0] {
				best, columns[side] = fit, column
			}
		}
		if langs := g.languages(); tag != "" && best == otherLanguage && len(langs) > 1 {
			return nil, fmt.Errorf("it has no column in %s; it has %s", tag, strings.Join(langs, ", "))
		}
	}
	if only := g.named("text"); only >= 0 && g.named("ids") >= 0 { // our export of a text alone
		texts = []int{only}
	}
	for side := range columns {
		if at := slices.IndexFunc(g.header.Cells, func(c string) bool { return sideNamed(c) == side }); columns[side] < 0 && at != columns[1-side] {
			columns[side] = at
		}
	}
	for side := range columns {
		if at := slices.IndexFunc(texts, func(c int) bool { return c != columns[1-side] }); columns[side] < 0 && at >= 0 {
			columns[side] = texts[at]
		}
	}
	roles := slices.Repeat([]Role{Ignored}, max(columns[0], columns[1])+1)
	for side, role := range []Role{SourceColumn, TargetColumn} {
		if columns[side] >= 0 {
			roles[columns[side]] = role
		}
	}
	return roles, nil
}
