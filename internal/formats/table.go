package formats

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"anaphora/internal/formats/sheet"
	"anaphora/internal/plural"
	"anaphora/model"
)

func readTable(s *source) ([]text, error) {
	l := s.Layout
	if err := l.check(Roles(Table)); err != nil {
		return nil, err
	}
	rows, err := s.tableRows(&l)
	if err != nil {
		return nil, err
	}
	g := newGrid(rows, l.FirstRow)
	l.FirstRow = g.firstRow
	s.report.Languages = g.languages()
	if l.Columns == nil {
		l.Columns, err = g.roles(s.langs)
	}
	s.show(l, rows)
	if err != nil {
		return nil, err
	}
	columns := [2]int{l.column(SourceColumn), l.column(TargetColumn)}
	if columns[model.Source] < 0 {
		return nil, errors.New("no column is the source")
	}
	if last := max(columns[0], columns[1]); last >= widthOf(rows) {
		return nil, fmt.Errorf("it has no column %d, only %s", last+1, plural.Grouped(widthOf(rows), "column"))
	}
	b, err := g.beads(s, columns, l.Separator != "")
	if err != nil {
		return nil, err
	}
	var langs [2]string
	for side, column := range columns {
		// Our exports name the language in a column of its own.
		if heading := headingKey(g.header.Cell(column)); len(g.data) > 0 && heading != "" {
			langs[side] = g.data[0].Cell(g.named(strings.TrimPrefix(heading, "text") + "lang"))
		}
		langs[side] = cmp.Or(s.langs[side], tidyTag(langs[side]), languageNamed(g.header.Cell(column)))
	}
	for _, column := range g.textColumns() {
		if !slices.Contains(columns[:], column) && g.named("bead") < 0 {
			s.note("%s", strings.TrimSpace(fmt.Sprintf("skipped column %d %s", column+1, g.header.Cell(column))))
		}
	}
	if columns[model.Target] < 0 {
		return b.texts(langs)[:1], nil
	}
	return b.texts(langs), nil
}

// tableRows reads the cells, and completes the layout's separator or sheet.
func (s *source) tableRows(l *Layout) ([]sheet.Row, error) {
	if zipped(s.Data) {
		l.Separator = ""
		return s.officeRows(l)
	}
	body := s.text
	// Excel reads and may write a first line that names the separator.
	if line, _, _ := strings.Cut(body, "\n"); len(line) == len("sep=;") && strings.HasPrefix(line, "sep=") {
		if named, err := ParseLayout(line[len(line)-1:], ""); err == nil {
			l.Separator, body = cmp.Or(l.Separator, named.Separator), body[len(line):]
		}
	}
	if l.Separator == "" {
		l.Separator, _ = tableSeparator(body)
	}
	return sheet.Split(body, separatorByte(l.Separator)), nil
}

// tableSeparator returns the separator that gives the most even rows, and how
// even they are, from 0 to 1.
func tableSeparator(text string) (name string, evenness float64) {
	// A comma or semicolon of prose has a space after it. A tab is never prose.
	const proseFactor, tabBonus = 0.5, 0.25
	text, name = head(text), "tab"
	best := 0.0
	for _, separator := range Separators()[:len(Separators())-1] {
		mark := string(separatorByte(separator))
		rows := sheet.Split(text, mark[0])
		width, share := usualWidth(rows)
		spaced, filled := 0, 0
		for _, row := range rows {
			if row.Filled() > 1 {
				filled++
				if strings.HasPrefix(row.Cells[1], " ") && !strings.HasSuffix(row.Cells[0], " ") && mark != "\t" {
					spaced++
				}
			}
		}
		if 2*spaced > filled {
			share *= proseFactor
		}
		rank := share
		if mark == "\t" {
			rank += tabBonus
		}
		if width > 1 && filled > 0 && rank > best {
			name, evenness, best = separator, share, rank
		}
	}
	return name, evenness
}

func (g *grid) beads(s *source, columns [2]int, separated bool) (*bitext, error) {
	var b bitext
	ours := separated && max(g.named("sourcewords"), min(g.named("ids"), g.named("words"))) >= 0
	status, confidence, annotator, when := g.named("status"), g.named("confidence"), g.named("annotator"), g.named("time")
	ranges := [2]int{g.named("sourcewords"), g.named("targetwords")}
	if g.named("source") != columns[0] {
		ranges = [2]int{-1, -1}
	}
	width, _ := usualWidth(g.data)
	width = max(width, len(g.header.Cells))
	empty, repeated := 0, 0
	for _, row := range g.data {
		if separated && len(row.Cells) > width && (sheet.Row{Cells: row.Cells[width:]}).Filled() > 0 {
			return nil, fmt.Errorf("line %d has %d cells and the others have %d: a cell with the separator in it needs quotation marks around it", row.Line, len(row.Cells), width)
		}
		if len(g.header.Cells) > 0 && slices.Equal(row.Cells, g.header.Cells) {
			repeated++
			continue
		}
		cell := func(column int) string {
			if ours {
				return sheet.Unguard(row.Cell(column))
			}
			return row.Cell(column)
		}
		var halves [2]half
		for side, column := range columns {
			halves[side] = half{[]string{cell(column)}, row.Cell(ranges[side])}
		}
		var stamp *model.Stamp
		if by := cell(annotator); by != "" {
			stamp = &model.Stamp{By: by, At: parseTime(row.Cell(when))}
		}
		if !b.add(halves, parseStatus(row.Cell(status), row.Cell(confidence)), stamp) {
			empty++
		}
	}
	s.skipped(empty, "row", "with no text")
	s.skipped(repeated, "row", "repeating the headings")
	return &b, nil
}
