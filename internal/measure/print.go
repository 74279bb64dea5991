package measure

import (
	"fmt"
	"strings"
)

// String lays the report out for a terminal.
func (r *Report) String() string {
	var blocks []string
	for _, level := range r.Levels {
		var b strings.Builder
		const heading, row = "%-16s%9s%9s%9s%11s%8s%8s\n", "  %-14s%9d%9d%9d"
		fmt.Fprintf(&b, heading, level.Level+" level", "gold", "proposed", "right", "precision", "recall", "F1")
		for k, s := range []Score{level.Connections, level.Beads} {
			name := []string{"connections", "exact beads"}[k]
			fmt.Fprintf(&b, row+"%11.3f%8.3f%8.3f\n", name, s.Gold, s.Proposed, s.Right, s.Precision, s.Recall, s.F1)
		}
		for _, s := range level.Shapes {
			fmt.Fprintf(&b, row+"\n", fmt.Sprintf("  %d:%d", s.Source, s.Target), s.Gold, s.Proposed, s.Right)
		}
		if level.Resplit > 0 {
			fmt.Fprintf(&b, "  %ss split differently from gold, so in no right connection: %d\n", level.Level, level.Resplit)
		}
		blocks = append(blocks, b.String())
	}
	if w := r.Words; w != nil {
		blocks = append(blocks, fmt.Sprintf("%-16s%9s%9s%9s%11s%8s%8s\n  %-14s%9d%9d%9d%11.3f%8.3f%8.3f\n",
			"word level", "sure", "fuzzy", "proposed", "precision", "recall", "AER",
			"links", w.Sure, w.Fuzzy, w.Proposed, w.Precision, w.Recall, w.AER))
	}
	return strings.Join(blocks, "\n")
}
