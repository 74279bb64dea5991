package measure

import (
	"fmt"
	"strconv"
	"strings"

	"anaphora/internal/columns"
)

// Table is one level's figures. Its first row is the heading.
type Table struct {
	Title string
	Rows  [][]string
	Note  string // may be ""
}

// Tables returns a table for each level that was scored.
func (r *Report) Tables() []Table {
	var tables []Table
	for _, level := range r.Levels {
		t := Table{Title: level.Level + " level", Rows: [][]string{{"", "gold", "proposed", "right", "precision", "recall", "F1"}}}
		for k, s := range []Score{level.Connections, level.Beads} {
			t.Rows = append(t.Rows, row([]string{"connections", "exact beads"}[k], s.Gold, s.Proposed, s.Right, s.Precision, s.Recall, s.F1))
		}
		for _, s := range level.Shapes {
			t.Rows = append(t.Rows, append(row(fmt.Sprintf("%d:%d", s.Source, s.Target), s.Gold, s.Proposed, s.Right), "", "", ""))
		}
		if level.Resplit > 0 {
			t.Note = fmt.Sprintf("%ss split differently from gold, so in no right connection: %d", level.Level, level.Resplit)
		}
		tables = append(tables, t)
	}
	if w := r.Words; w != nil {
		tables = append(tables, Table{Title: "word level", Rows: [][]string{
			{"", "sure", "fuzzy", "proposed", "precision", "recall", "AER"},
			row("links", w.Sure, w.Fuzzy, w.Proposed, w.Precision, w.Recall, w.AER),
		}})
	}
	return tables
}

func row(name string, a, b, c int, rates ...float64) []string {
	cells := []string{name, strconv.Itoa(a), strconv.Itoa(b), strconv.Itoa(c)}
	for _, rate := range rates {
		cells = append(cells, fmt.Sprintf("%.3f", rate))
	}
	return cells
}

// String lays the report out for a terminal.
func (r *Report) String() string {
	var blocks []string
	for _, t := range r.Tables() {
		block := t.Title + "\n" + columns.Format(t.Rows)
		if t.Note != "" {
			block += "  " + t.Note + "\n"
		}
		blocks = append(blocks, block)
	}
	return strings.Join(blocks, "\n")
}
