package agree

import (
	"slices"

	"anaphora/model"
)

// seating finds the bead of a unit: the one that all its words are in.
type seating struct {
	bead          *item
	seen, divided bool
}

func (s *seating) add(c *cell, beads layer) {
	switch bead := c.in[beads]; {
	case bead == nil && c.stray:
	case !s.seen:
		s.bead, s.seen = bead, true
	case bead != s.bead && (bead == nil || s.bead == nil || bead.id != s.bead.id):
		s.divided = true
	}
}

func (s *seating) seat() model.Seat {
	if s.bead == nil || s.divided {
		return model.Seat{}
	}
	return s.bead.seat()
}

func (it *item) seat() model.Seat { return model.Seat{Bead: it.id, Status: it.status, Null: it.null} }

// widenSuggestedBeads fits the suggested sentence beads to the sentences. They are
// part of no dispute, so a decision may leave a sentence partly in one, or across
// two. Dropping its seat would strand the clause beads and links inside.
func (g *grid) widenSuggestedBeads() {
	for _, cells := range g.cells {
		eachSentence(cells, func(_ *item, from, to int) {
			var seat seating
			for i := from; i < to; i++ {
				seat.add(&cells[i], sentenceBeadLayer)
			}
			if seat.divided {
				g.unite(cells[from:to])
			}
		})
	}
}

// unite makes one bead of the sentence beads that a sentence's words are in, and
// puts all of them in it, unless one is confirmed or the decision is about them.
func (g *grid) unite(sentence []cell) {
	var ids []string
	var united item
	for i := range sentence {
		switch bead := sentence[i].in[sentenceBeadLayer]; {
		case sentence[i].decided.has(sentenceBeadLayer):
			return
		case bead == nil || slices.Contains(ids, bead.id):
		case !bead.status.Suggested:
			return
		case ids == nil:
			ids, united = []string{bead.id}, *bead
		default:
			ids, united.null = append(ids, bead.id), united.null && bead.null
			united.status.Confidence = min(united.status.Confidence, bead.status.Confidence)
		}
	}
	for i := range sentence {
		sentence[i].in[sentenceBeadLayer] = &united
	}
	for _, cells := range g.cells {
		for i := range cells {
			if bead := cells[i].in[sentenceBeadLayer]; bead != nil && slices.Contains(ids, bead.id) {
				cells[i].in[sentenceBeadLayer] = &united
			}
		}
	}
}
