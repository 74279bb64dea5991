package stats

import (
	"fmt"
	"strconv"
	"strings"

	"anaphora/internal/columns"
	"anaphora/internal/formats/sheet"
)

// Text returns all tables, for a terminal.
func (st *Statistics) Text() string {
	var parts []string
	for _, r := range st.Reports {
		parts = append(parts, "== "+r.Title()+" ==\n")
		for _, t := range r.Tables() {
			parts = append(parts, t.Title+"\n"+t.text())
		}
	}
	return strings.Join(parts, "\n")
}

func (t Table) text() string {
	rows := [][]string{t.Columns}
	for _, cells := range t.Rows {
		var row []string
		for i, c := range cells {
			if t.Kind == Renderings && i >= firstRendering {
				c.Text = fmt.Sprintf("%s %d", c.Text, c.Count)
			}
			row = append(row, c.Text)
		}
		if t.Kind == Renderings {
			row = append(row[:firstRendering], strings.Join(row[firstRendering:], ", "))
		}
		rows = append(rows, row)
	}
	return columns.Format(rows)
}

// firstRendering is where the renderings start in a row of them.
const firstRendering = 2

// Sheet returns one figure a row, the form that pivot tables and R take.
func (st *Statistics) Sheet() sheet.Table {
	var rows [][]string
	for _, r := range st.Reports {
		for _, t := range r.Tables() {
			for _, cells := range t.Rows {
				for i, c := range cells[1:] {
					row := []string{strings.Join(r.Languages(), ","), t.Title, cells[0].Text}
					switch figure, percent := strings.CutSuffix(c.Text, "%"); {
					case t.Kind == Renderings && i+1 >= firstRendering:
						rows = append(rows, append(row, c.Text, strconv.Itoa(c.Count)))
					case percent:
						rows = append(rows, append(row, "percent", figure))
					default:
						rows = append(rows, append(row, t.Columns[i+1], figure))
					}
				}
			}
		}
	}
	header := []string{"languages", "table", "row", "column", "value"}
	return sheet.Table{Header: header, Rows: rows, Numeric: []int{len(header) - 1}}
}

// LeftOut counts the suggestions that no report counted.
func (st *Statistics) LeftOut() (n int) {
	for _, r := range st.Reports {
		n += r.LeftOut
	}
	return n
}
