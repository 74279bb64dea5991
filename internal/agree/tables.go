package agree

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"anaphora/internal/columns"
	"anaphora/internal/formats/sheet"
)

// Row is a measure with its name.
type Row struct {
	Name string
	Measure
}

// Name returns the language of text i, or else its number.
func (r *Report) Name(i int) string {
	if r.Texts[i].Lang == "" {
		return fmt.Sprint("text ", i+1)
	}
	return r.Texts[i].Lang
}

// Rows returns the measures for which there was something to compare.
func (r *Report) Rows() []Row {
	var rows []Row
	for i, t := range r.Texts {
		in := ", " + r.Name(i)
		rows = append(rows, Row{"sentence ends" + in, t.SentenceEnds}, Row{"clause boundaries" + in, t.ClauseBoundaries},
			Row{"relations" + in, t.Relations}, Row{"whole markers" + in, t.Markers})
	}
	rows = append(rows, Row{"sentence beads", r.SentenceBeads}, Row{"clause beads", r.ClauseBeads},
		Row{"phrase beads", r.PhraseBeads}, Row{"word links", r.WordLinks})
	return slices.DeleteFunc(rows, func(row Row) bool { return row.F1 == nil })
}

const undefined = "–"

// Figure writes F1 or kappa as tables do.
func Figure(value *float64) string {
	if value == nil {
		return undefined
	}
	return fmt.Sprintf("%.3f", *value)
}

// Table returns the measures with a heading.
func (r *Report) Table() [][]string {
	table := [][]string{{"", "first", "second", "both", "F1", "kappa"}}
	for _, m := range r.Rows() {
		table = append(table, []string{m.Name, strconv.Itoa(m.First), strconv.Itoa(m.Second), strconv.Itoa(m.Both), Figure(m.F1), Figure(m.Kappa)})
	}
	return table
}

// Table returns the counts with a heading, the first version's relations down the side.
func (table Confusion) Table() [][]string {
	names := table.Relations()
	rows := [][]string{append([]string{""}, names...)}
	for _, a := range names {
		row := []string{a}
		for _, b := range names {
			row = append(row, strconv.Itoa(table[a][b]))
		}
		rows = append(rows, row)
	}
	rows[len(names)][len(names)] = undefined
	return rows
}

// Text returns the report for a terminal.
func (r *Report) Text() string {
	parts := []string{"Agreement\n" + columns.Format(r.Table())}
	for i, t := range r.Texts {
		if len(t.Confusion) > 0 {
			parts = append(parts, "Relations, "+r.Name(i)+": the first version's down, the second's across\n"+columns.Format(t.Confusion.Table()))
		}
	}
	return strings.Join(parts, "\n")
}

// Sheet returns one figure a row, the form that pivot tables and R take.
func (r *Report) Sheet() sheet.Table {
	t := sheet.Table{Header: []string{"table", "row", "column", "value"}}
	t.Numeric = []int{len(t.Header) - 1}
	add := func(title string, table [][]string) {
		for _, row := range table[1:] {
			for i := 1; i < len(row); i++ {
				if row[i] != undefined {
					t.Rows = append(t.Rows, []string{title, row[0], table[0][i], row[i]})
				}
			}
		}
	}
	add("Agreement", r.Table())
	for i, text := range r.Texts {
		add("Relations, "+r.Name(i), text.Confusion.Table())
	}
	return t
}

// Notes say what a reader of the figures should know.
func (r *Report) Notes() (notes []string) {
	if len(r.Rows()) == 0 {
		notes = append(notes, "There is nothing to measure: no part of the texts is confirmed in both versions.")
	}
	for i, t := range r.Texts {
		if t.DifferingWords > 0 {
			notes = append(notes, fmt.Sprintf("Words that differ between the versions in %s: %d.", r.Name(i), t.DifferingWords))
		}
	}
	return notes
}
