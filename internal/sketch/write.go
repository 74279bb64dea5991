package sketch

import (
	"fmt"
	"slices"
	"strings"

	"anaphora/model"
)

// Write returns a pair in the notation, without annotators. Clauses and beads
// are named in order of appearance, so ids make no difference to the result.
func Write(p *model.Pair) string {
	w := writer{beads: map[string]map[string]int{"s": {}, "c": {}, "w": {}}}
	var lines []string
	for _, side := range p.Sides() {
		for _, s := range p.Text(side).All() {
			lines = append(lines, w.sentence(s))
		}
		lines = append(lines, "")
	}
	return strings.Join(lines, "\n")
}

type writer struct {
	beads map[string]map[string]int
}

func (w writer) seat(level string, seat model.Seat) string {
	numbers := w.beads[level]
	if numbers[seat.Bead] == 0 {
		numbers[seat.Bead] = len(numbers) + 1
	}
	return fmt.Sprint(level, numbers[seat.Bead], doubt(seat.Status))
}

func (w writer) sentence(s *model.Sentence) string {
	var fields []string
	if s.Seat.Bead != "" {
		fields = append(fields, w.seat("s", s.Seat)+":")
	}
	for i := range s.Words {
		c := s.GroupOf(model.ClauseLevel, i)
		if c >= 0 && s.GroupOf(model.ClauseLevel, i-1) != c {
			head := "[" + clauseName(c)
			if g := s.Clauses[c]; g.Words[0] == i {
				if head += doubt(g.Status); g.Seat.Bead != "" {
					head += "=" + w.seat("c", g.Seat)
				}
			}
			fields = append(fields, head)
		}
		field := w.word(s, i)
		if c >= 0 && s.GroupOf(model.ClauseLevel, i+1) != c {
			field += "]"
		}
		fields = append(fields, field)
	}
	if s.End.Suggested {
		fields = append(fields, "?")
	}
	return strings.Join(fields, " ")
}

func (w writer) word(s *model.Sentence, i int) string {
	field := s.Words[i].Form
	if s.Words[i].Empty() {
		field = emptyWord
	}
	if s.Words[i].Lemma != "" {
		field += "/" + s.Words[i].Lemma
	}
	if m := s.MarkerOf(i); m >= 0 {
		field += ">" + clauseName(s.ClauseByID(s.Markers[m].Other)) + ":" + s.Markers[m].Relation + doubt(s.Markers[m].Status)
	}
	var links []string
	for _, l := range s.Links {
		if l.Word == i {
			links = append(links, "@"+w.seat("w", l.Seat))
			if l.Fuzzy {
				links[len(links)-1] += ":fuzzy"
			}
		}
	}
	slices.Sort(links)
	return field + strings.Join(links, "")
}

func clauseName(position int) string { return string(rune('a' + position)) }

func doubt(status model.Status) string {
	if status.Suggested {
		return "?"
	}
	return ""
}
