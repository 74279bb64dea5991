package formats

import (
	"fmt"
	"slices"
	"strings"

	"anaphora/internal/formats/sheet"
)

// Layout says how to read a vertical file or a table. What is left at its zero
// value is found from the content.
type Layout struct {
	Separator string // one of Separators
	FirstRow  int    // the line of the first token or bead, from 1
	Columns   []Role
	// SentenceMark is, in a vertical file, one of SentenceMarks, or else the
	// form or tag of the token that ends a sentence.
	SentenceMark string
	Sheet        string
}

// Role is what a column holds.
type Role string

// The roles of columns.
const (
	Ignored        Role = "-"
	WordColumn     Role = "word"
	LemmaColumn    Role = "lemma"
	TagColumn      Role = "tag"
	SentenceColumn Role = "sentence" // a sentence's id, or a token's number in its sentence
	SourceColumn   Role = "source"
	TargetColumn   Role = "target"
)

// Roles returns the roles that a format's columns can have.
func Roles(format string) []Role {
	if format == Vertical {
		return []Role{Ignored, WordColumn, LemmaColumn, TagColumn, SentenceColumn}
	}
	return []Role{Ignored, SourceColumn, TargetColumn}
}

// The ways in which a vertical file ends its sentences.
const (
	ByTags        = "<s>"
	ByBlankLines  = "blank"
	ByColumn      = "column"
	ByPunctuation = "punctuation" // it marks none, and they are suggested
)

// SentenceMarks lists the ways to end a sentence, other than by a token.
func SentenceMarks() []string { return []string{ByTags, ByBlankLines, ByColumn, ByPunctuation} }

// Separators names what may part cells, the likeliest first.
func Separators() []string { return []string{"tab", "semicolon", "comma", "bar", "space"} }

const separatorBytes = "\t;,| "

func separatorByte(name string) byte { return separatorBytes[slices.Index(Separators(), name)] }

// ParseLayout reads a separator, by name or as itself, and roles parted by commas.
func ParseLayout(separator, columns string) (Layout, error) {
	l := Layout{Separator: strings.ToLower(strings.ReplaceAll(separator, `\t`, "tab"))}
	if at := strings.Index(separatorBytes, separator); len(separator) == 1 && at >= 0 {
		l.Separator = Separators()[at]
	}
	if columns != "" {
		for name := range strings.SplitSeq(strings.ToLower(columns), ",") {
			l.Columns = append(l.Columns, Role(strings.TrimSpace(name)))
		}
	}
	return l, l.check(slices.Concat(Roles(Vertical), Roles(Table)[1:]))
}

func (l Layout) check(roles []Role) error {
	if l.Separator != "" && !slices.Contains(Separators(), l.Separator) {
		return fmt.Errorf("unknown separator %q: choose %s", l.Separator, strings.Join(Separators(), ", "))
	}
	for i, role := range l.Columns {
		if !slices.Contains(roles, role) {
			return fmt.Errorf("column %d cannot be %q: choose from %s", i+1, role, joinRoles(roles))
		}
		if first := slices.Index(l.Columns, role); first != i && role != Ignored {
			return fmt.Errorf("columns %d and %d cannot both be the %s", first+1, i+1, role)
		}
	}
	return nil
}

func joinRoles(roles []Role) string {
	names := make([]string, len(roles))
	for i, role := range roles {
		names[i] = string(role)
	}
	return strings.Join(names, ",")
}

func (l Layout) column(role Role) int { return slices.Index(l.Columns, role) }

// String describes a layout in the terms in which it can be changed.
func (l Layout) String() string {
	var parts []string
	for _, part := range [][2]string{{"sheet", l.Sheet}, {"separator", l.Separator}, {"columns", joinRoles(l.Columns)}, {"sentence mark", l.SentenceMark}} {
		if part[1] != "" {
			parts = append(parts, part[0]+" "+part[1])
		}
	}
	if l.FirstRow > 1 {
		parts = append(parts, fmt.Sprint("first row ", l.FirstRow))
	}
	return strings.Join(parts, "; ")
}

// probeRows of a file are enough to find its layout.
const probeRows = 2000

// head returns the first lines of a text.
func head(text string) string {
	end := 0
	for range probeRows {
		next := strings.IndexByte(text[end:], '\n')
		if next < 0 {
			return text
		}
		end += next + 1
	}
	return text[:end]
}

// usualWidth returns the commonest number of cells among the rows that are not
// blank, and the share of those rows that have it.
func usualWidth(rows []sheet.Row) (width int, share float64) {
	counts, total := map[int]int{}, 0
	for _, row := range rows {
		if n := len(row.Cells); row.Filled() > 0 {
			total++
			if counts[n]++; counts[n] > counts[width] || counts[n] == counts[width] && n > width {
				width = n
			}
		}
	}
	return width, float64(counts[width]) / float64(max(total, 1))
}

func widthOf(rows []sheet.Row) (width int) {
	for _, row := range rows {
		width = max(width, len(row.Cells))
	}
	return width
}

// rowsFrom returns the rows from a line on.
func rowsFrom(rows []sheet.Row, line int) []sheet.Row {
	at, _ := slices.BinarySearchFunc(rows, line, func(r sheet.Row, line int) int { return r.Line - line })
	return rows[at:]
}

// show puts the layout and the first rows in the report, and says what was passed over.
func (s *source) show(l Layout, rows []sheet.Row) {
	const shown = 8
	s.report.Layout = l
	data := rowsFrom(rows, l.FirstRow)
	for _, row := range data {
		if _, tag := structureTag(row); row.Filled() > 0 && !tag && len(s.report.Rows) < shown {
			s.report.Rows = append(s.report.Rows, row.Cells)
		}
	}
	above := slices.DeleteFunc(slices.Clone(rows[:len(rows)-len(data)]), func(r sheet.Row) bool { return r.Filled() == 0 })
	if len(above) > 0 {
		s.skipped(len(above), "row", "of titles or headings, from "+excerpt(oneLine(strings.TrimSpace(strings.Join(above[0].Cells, " ")))))
	}
}

var headingMarks = strings.NewReplacer("_", "", " ", "", "-", "", ".", "", "#", "", ":", "", "\u00a0", "")

// headingKey reduces a heading to its letters and digits in lower case.
func headingKey(heading string) string { return headingMarks.Replace(strings.ToLower(heading)) }
