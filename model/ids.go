package model

import "strconv"

// counters hand out ids. Each stays above every number seen at the end of an
// id of its kind, so a new id is unused whatever style the file's own ids have.
type counters struct {
	units    [levels]int64
	beads    [levels]int64
	compound int64
}

var beadPrefixes = [levels]string{"s", "c", "h", "w"}

func (c *counters) observe(s *Sentence) {
	raise(&c.units[SentenceLevel], s.ID)
	for level := range levels {
		for _, g := range s.Groups(level) {
			raise(&c.units[level], g.ID)
		}
		for _, seat := range s.seats(level) {
			raise(&c.beads[level], seat.Bead)
		}
	}
	for _, g := range s.Compounds {
		raise(&c.compound, g.ID)
	}
	for _, m := range s.Markers {
		raise(&c.units[ClauseLevel], m.Other)
	}
}

// fill gives an id to all in s that lacks one.
func (c *counters) fill(s *Sentence) {
	if s.ID == "" {
		s.ID = next(&c.units[SentenceLevel])
	}
	name := func(groups []Group, counter *int64) {
		for i := range groups {
			if groups[i].ID == "" {
				groups[i].ID = next(counter)
			}
		}
	}
	name(s.Clauses, &c.units[ClauseLevel])
	name(s.Phrases, &c.units[PhraseLevel])
	name(s.Compounds, &c.compound)
}

func next(counter *int64) string {
	*counter++
	return strconv.FormatInt(*counter, 10)
}

// raise skips numbers too long to be ours, which could overflow the counter.
func raise(counter *int64, id string) {
	const longest = 15
	var n, scale int64 = 0, 1
	for i := len(id) - 1; i >= 0 && '0' <= id[i] && id[i] <= '9'; i-- {
		if len(id)-i > longest {
			return
		}
		n, scale = n+int64(id[i]-'0')*scale, scale*10
	}
	*counter = max(*counter, n)
}
