package contrast

import (
	"cmp"
	"slices"

	"anaphora/model"
)

// What stands for a rendering where the other text has no marker.
const (
	Unmarked     = "(none)"         // the clause is translated, but no marker answers this one
	Untranslated = "(untranslated)" // the clause is in a bead that is empty on the other side
)

// Connective is a marker in an aligned clause, with what renders it.
type Connective struct {
	Side model.Side
	// At is the marker's sentence and its position among that sentence's markers.
	At model.Unit
	// Partner is the marker that renders it; its Index is -1 if there is none.
	Partner         model.Unit
	Name, Rendering string
	// Gold is true if both markers and the clause bead are confirmed.
	Gold bool
}

// joint is a marker seen from the beads of the two clauses that it joins.
type joint struct {
	Connective
	relation   string
	own, other string
	links      []string
}

// Connectives pairs the markers of a sentence bead one to one, and returns
// those of both sides. Markers in clauses that are not aligned are left out.
func Connectives(p *model.Pair, home model.Bead) []Connective {
	const usual = 8 // lists this short stay on the stack
	beads := clauseBeads(make([]clauseBead, 0, usual), p, home)
	sides := [2][]joint{
		joints(make([]joint, 0, usual), p, home, model.Source, beads),
		joints(make([]joint, 0, usual), p, home, model.Target, beads),
	}
	type match struct{ source, target, fit int }
	matches := make([]match, 0, usual)
	for i := range sides[model.Source] {
		for j := range sides[model.Target] {
			if fit := fitness(&sides[model.Source][i], &sides[model.Target][j]); fit > 0 {
				matches = append(matches, match{i, j, fit})
			}
		}
	}
	slices.SortStableFunc(matches, func(a, b match) int { return cmp.Compare(b.fit, a.fit) })
	for _, m := range matches {
		a, b := &sides[model.Source][m.source], &sides[model.Target][m.target]
		if a.Partner.Index < 0 && b.Partner.Index < 0 {
			a.Partner, a.Rendering = b.At, b.Name
			b.Partner, b.Rendering = a.At, a.Name
			a.Gold = a.Gold && b.Gold
			b.Gold = a.Gold
		}
	}
	all := make([]Connective, 0, len(sides[model.Source])+len(sides[model.Target]))
	for _, side := range sides {
		for _, j := range side {
			all = append(all, j.Connective)
		}
	}
	return all
}

// clauseBead is a bead as far as it lies in one sentence bead.
type clauseBead struct {
	id              string
	sides           [2]bool
	suggested, null bool
}

func clauseBeads(beads []clauseBead, p *model.Pair, home model.Bead) []clauseBead {
	for side, units := range home.Units {
		for _, u := range units {
			for _, c := range p.Text(model.Side(side)).Sentence(u.Sentence).Clauses {
				i := slices.IndexFunc(beads, func(b clauseBead) bool { return b.id == c.Seat.Bead })
				if i < 0 {
					i, beads = len(beads), append(beads, clauseBead{id: c.Seat.Bead})
				}
				b := &beads[i]
				b.sides[side], b.null = true, b.null || c.Seat.Null
				b.suggested = b.suggested || c.Seat.Suggested || c.Status.Suggested
			}
		}
	}
	return beads
}

func joints(list []joint, p *model.Pair, home model.Bead, side model.Side, beads []clauseBead) []joint {
	for _, u := range home.Units[side] {
		s := p.Text(side).Sentence(u.Sentence)
		for i, m := range s.Markers {
			own := s.GroupOf(model.ClauseLevel, m.Words[0])
			if own < 0 || s.Clauses[own].Seat.Bead == "" {
				continue
			}
			id := s.Clauses[own].Seat.Bead
			bead := beads[slices.IndexFunc(beads, func(b clauseBead) bool { return b.id == id })]
			twoSided := bead.sides == [2]bool{true, true}
			j := joint{relation: m.Relation, own: id, Connective: Connective{
				Side: side, At: model.Unit{Sentence: u.Sentence, Index: i}, Partner: model.Unit{Index: -1},
				Name: Name(s, m), Rendering: Unmarked, Gold: !bead.suggested && (twoSided || bead.null) && !m.Status.Suggested,
			}}
			if !twoSided {
				j.Rendering = Untranslated
			}
			if other := s.ClauseByID(m.Other); other >= 0 {
				j.other = s.Clauses[other].Seat.Bead
			}
			for _, l := range s.Links {
				if !l.Seat.Suggested && slices.Contains(m.Words, l.Word) {
					j.links = append(j.links, l.Seat.Bead)
				}
			}
			list = append(list, j)
		}
	}
	return list
}

// The reasons to think that two markers render each other. Each outweighs all
// that come before it.
const (
	sameRelation = 1 << iota
	sameClause   // they introduce aligned clauses
	turnedRound  // they join the same two beads from opposite ends: "B because A", "A, so B"
	sameJoint    // they join the same two beads in the same way
	linked       // a confirmed word link joins them
)

// fitness is 0 for markers that cannot render each other.
func fitness(a, b *joint) (fit int) {
	switch {
	case a.own == b.own && a.other == b.other:
		fit = sameJoint
	case a.own == b.other && a.other == b.own:
		fit = turnedRound
	case a.own == b.own && a.own != a.other && b.own != b.other:
		fit = sameClause
	}
	if slices.ContainsFunc(a.links, func(id string) bool { return slices.Contains(b.links, id) }) {
		fit |= linked
	}
	if fit > 0 && a.relation == b.relation {
		fit |= sameRelation
	}
	return fit
}
