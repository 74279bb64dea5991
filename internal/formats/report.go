package formats

import (
	"fmt"
	"strings"

	"anaphora/internal/plural"
	"anaphora/model"
)

// Report says what an import read, guessed and skipped.
type Report struct {
	Files []FileReport // one for each input
	// GuessedLang is true for a side whose language nobody named.
	GuessedLang [2]bool
	// Read has a line for each text, and one for the beads if there are any.
	Read []string
	// Annotated is true if the files had beads or clauses, so that Trust matters.
	Annotated bool
}

// FileReport is what was found of one input.
type FileReport struct {
	Name, Format string
	Detected     bool // the format was found from the content
	Pair         bool // it holds both texts, or names them

	Encoding string // empty for a Word or Excel file
	Guessed  bool   // the encoding is a guess
	Rivals   []string

	// Languages are those that a file with several offers, most used first.
	Languages []string
	// Layout is how a vertical file or a table was read, Rows are its first
	// rows as cells, and Sheets are the sheets of a workbook.
	Layout Layout
	Rows   [][]string
	Sheets []string

	Notes []string // what was skipped or assumed
}

func (r *Report) count(pair *model.Pair) {
	for _, side := range pair.Sides() {
		doc := pair.Text(side)
		units := doc.Progress().Units
		lang := doc.Lang
		if lang == "" {
			lang = "language unknown"
		} else if r.GuessedLang[side] {
			lang += ", guessed"
		}
		line := fmt.Sprintf("%s (%s): %s, %s", sideNames[side], lang, plural.Grouped(units[model.SentenceLevel], "sentence"), plural.Grouped(units[model.WordLevel], "word"))
		if n := units[model.ClauseLevel]; n > 0 {
			line += ", " + plural.Grouped(n, "clause")
			r.Annotated = true
		}
		r.Read = append(r.Read, line)
	}
	for _, level := range []model.Level{model.SentenceLevel, model.ClauseLevel} {
		var all, gold, oneSided int
		for b := range pair.Beads(level) {
			all++
			if b.Gold() {
				gold++
			}
			if !b.TwoSided() {
				oneSided++
			}
		}
		if all == 0 {
			continue
		}
		line := plural.Grouped(all, level.String()+" bead")
		switch gold {
		case all:
			line += ", confirmed"
		case 0:
			line += ", suggested"
		default:
			line += fmt.Sprintf(", %d of them confirmed", gold)
		}
		if oneSided > 0 {
			line += fmt.Sprintf("; %d empty on one side", oneSided)
		}
		r.Read, r.Annotated = append(r.Read, line), true
	}
}

// Doubt puts a guess of the encoding in words. It is empty where there was none.
func (f FileReport) Doubt() string {
	switch {
	case !f.Guessed:
		return ""
	case len(f.Rivals) == 0:
		return "the encoding is not marked, and looks like " + f.Encoding
	}
	return fmt.Sprintf("the encoding is in doubt: read as %s, but it could be %s", f.Encoding, strings.Join(f.Rivals[:min(len(f.Rivals), 3)], " or "))
}
