package agree

import (
	"strconv"
	"strings"

	"anaphora/model"
)

// counter hands out ids that a pair does not use. A marker names a clause, so a
// new clause needs its id before the model would give it one.
type counter struct{ last int64 }

func (c *counter) next(prefix string) string {
	c.last++
	return prefix + strconv.FormatInt(c.last, 10)
}

func (c *counter) observe(s *model.Sentence) {
	see := func(id string) {
		const bits = 48 // longer numbers are not ours, and could overflow
		if n, err := strconv.ParseInt("0"+id[len(strings.TrimRight(id, "0123456789")):], 10, bits); err == nil {
			c.last = max(c.last, n)
		}
	}
	see(s.ID)
	see(s.Seat.Bead)
	for _, groups := range [][]model.Group{s.Clauses, s.Phrases, s.Compounds} {
		for _, g := range groups {
			see(g.ID)
			see(g.Seat.Bead)
		}
	}
	for _, m := range s.Markers {
		see(m.Other)
	}
	for _, l := range s.Links {
		see(l.Seat.Bead)
	}
}

var idPrefixes = [layers]string{sentenceBeadLayer: "s", clauseBeadLayer: "c", phraseBeadLayer: "h", linkLayer: "w"}
