package agreement

import (
	"fmt"
	"image/color"

	"anaphora/internal/agree"
	"anaphora/ui/internal/board"
	"anaphora/ui/internal/look"
)

func (a *Agreement) lay(page *board.Page) {
	o := a.originals
	if o == nil {
		return
	}
	page.Heading(a.labels[agree.First] + " and " + a.labels[agree.Second])
	page.Card("", func(c *board.Card) {
		c.Text(fmt.Sprintf("Annotations that they agree on: %d. Differences to adjudicate: %d.", o.Agreed, len(o.Disputes)), c.Font(), c.Ink)
		if a.unsaved {
			c.Text("The open pair has unsaved changes, which are not compared. Save it and compare again.", c.Font(), c.Danger)
		}
		for _, note := range o.Report.Notes() {
			c.Text(note, c.Font(), c.Ink)
		}
		c.Note(fmt.Sprintf("First: %s. Second: %s.", o.Paths[agree.First][0], o.Paths[agree.Second][0]))
	})
	page.Columns(2)
	if len(o.Report.Rows()) > 0 {
		page.Card("Agreement", a.measures)
	}
	for i, text := range o.Report.Texts {
		if len(text.Confusion) > 0 {
			page.Card("Relations, "+o.Report.Name(i), func(c *board.Card) { a.confusion(c, text.Confusion) })
		}
	}
}

func cells(texts []string) (cells []board.Cell) {
	for _, text := range texts {
		cells = append(cells, board.Cell{Text: text})
	}
	return cells
}

func (a *Agreement) measures(c *board.Card) {
	table := a.originals.Report.Table()
	var rows []board.Row
	for i, m := range a.originals.Report.Rows() {
		rows = append(rows, board.Row{Cells: cells(table[i+1]), Bar: *m.F1})
	}
	c.Table(table[0], rows, c.Accent)
	c.Note("The bars show F1. Only what both have annotated counts. Kappa is over the gaps between words, and for relations over the markers that both placed.")
}

// confusion tints each cell by its part of the largest: green where the two agree.
func (a *Agreement) confusion(c *board.Card, counts agree.Confusion) {
	names, table, largest := counts.Relations(), counts.Table(), 1
	for _, row := range counts {
		for _, n := range row {
			largest = max(largest, n)
		}
	}
	var rows []board.Row
	for i, first := range names {
		row := board.Row{Cells: cells(table[i+1])}
		for j, second := range names {
			hue := c.Warn
			if first == second {
				hue = c.Hue(2)
			}
			if n := counts[first][second]; n > 0 {
				row.Cells[j+1].Tint = look.Fade(hue, 0.18+0.4*float32(n)/float32(largest))
			}
		}
		rows = append(rows, row)
	}
	c.Table(table[0], rows, color.NRGBA{})
	c.Note(fmt.Sprintf("Down: %s. Across: %s. %s: that version has no marker there.", a.labels[agree.First], a.labels[agree.Second], agree.NoMarker))
}
