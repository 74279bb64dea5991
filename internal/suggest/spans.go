package suggest

import (
	"fmt"
	"slices"

	"anaphora/internal/plural"
	"anaphora/model"
)

// touches reports whether a sentence bead has a sentence in the spans.
func touches(bead model.Bead, spans [2]model.Span) bool {
	for side, span := range spans {
		if slices.ContainsFunc(bead.Units[side], func(u model.Unit) bool { return span.From <= u.Sentence && u.Sentence < span.To }) {
			return true
		}
	}
	return false
}

// warnUnaligned tells of the sentences in the spans that have no bead to align inside.
func warnUnaligned(p *model.Pair, spans [2]model.Span) []string {
	unaligned := 0
	for side, span := range spans {
		for i := span.From; i < span.To; i++ {
			if p.Text(model.Side(side)).Sentence(i).Seat.Bead == "" {
				unaligned++
			}
		}
	}
	if unaligned == 0 {
		return nil
	}
	return []string{fmt.Sprintf("Left out %s with no sentence bead: align sentences first.", plural.Count(unaligned, "sentence"))}
}
