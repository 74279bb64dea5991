// Package columns lines up a table for a terminal. Unlike text/tabwriter it
// knows how wide a character is, which matters in Chinese and with accents.
package columns

import (
	"strings"

	"github.com/rivo/uniseg"
)

// Format returns the rows, indented, with figures set to the right of their
// column and other text to the left. The first row is the heading.
func Format(rows [][]string) string {
	var widths []int
	var wordy []bool
	for r, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths, wordy = append(widths, 0), append(wordy, i == 0)
			}
			widths[i] = max(widths[i], uniseg.StringWidth(cell))
			wordy[i] = wordy[i] || r > 0 && strings.Trim(cell, "0123456789.%-–") != ""
		}
	}
	var b strings.Builder
	for _, row := range rows {
		line := ""
		for i, cell := range row {
			if pad := strings.Repeat(" ", widths[i]-uniseg.StringWidth(cell)); wordy[i] {
				line += "  " + cell + pad
			} else {
				line += "  " + pad + cell
			}
		}
		b.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return b.String()
}
