// Package contrast tells how a translation differs from its source: the shape of
// a bead, whether clauses changed order, and what renders each connective. The
// statistics count these and the concordance finds them, so the two always agree.
package contrast

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"anaphora/internal/fold"
	"anaphora/model"
)

// Empty is the name of the empty marker.
const Empty = "∅"

// Gap stands for the words that a discontinuous clause or marker skips.
const Gap = " … "

// Shape returns a bead's numbers of units, such as "2:1".
func Shape(b model.Bead) string {
	return strconv.Itoa(len(b.Units[model.Source])) + ":" + strconv.Itoa(len(b.Units[model.Target]))
}

// Lower returns text in the one spelling under which words are compared. Accents
// stay, since "ou" and "où" are different connectives.
func Lower(text string) string {
	return strings.ReplaceAll(strings.ToLower(norm.NFC.String(text)), "’", "'")
}

// Key returns a word form in lower case, without the punctuation around it. A
// form that is all punctuation stays as it is.
func Key(form string) string {
	_, core, _ := fold.Split(form)
	return Lower(cmp.Or(core, form))
}

// Name returns what a marker is counted under: "even though", "if … then" or [Empty].
func Name(s *model.Sentence, m model.Marker) string {
	if len(m.Words) == 1 && !s.Words[m.Words[0]].Empty() {
		return unelided(Key(s.Words[m.Words[0]].Form))
	}
	words := strings.Fields(s.TextOf(m.Words, Gap))
	for i, w := range words {
		words[i] = Key(w)
	}
	if len(words) == 0 {
		return Empty
	}
	words[len(words)-1] = unelided(words[len(words)-1])
	return strings.Join(words, " ")
}

// unelided takes off the word that an elided connective is written together
// with, so that "qu'il" and "qu'elle" both count as "qu'".
func unelided(word string) string {
	head, _, elided := strings.Cut(word, "'")
	if elided && (len(head) == 1 || strings.HasSuffix(head, "qu")) {
		return head + "'"
	}
	return word
}

// Relation returns a marker's relation, or "?" where a file gave it none.
func Relation(m model.Marker) string { return cmp.Or(m.Relation, "?") }

// Languages returns the language codes of a pair's texts.
func Languages(p *model.Pair) []string {
	var codes []string
	for _, side := range p.Sides() {
		codes = append(codes, p.Text(side).Lang)
	}
	return codes
}

// Order describes the order of the clauses in one sentence bead.
type Order struct {
	// Aligned is true if the bead has two sides and each of its clauses is in a
	// bead. The other fields mean nothing without it.
	Aligned   bool
	Gold      bool // so are all these beads
	Several   bool // there are two clause beads or more that could change places
	Reordered bool
}

// ClauseOrder finds out whether two clause beads of a sentence bead cross
// (Koeva et al. 2012, section 5.5). A bead stands where its first clause starts.
func ClauseOrder(p *model.Pair, home model.Bead) Order {
	if !home.TwoSided() {
		return Order{}
	}
	order := Order{Aligned: true, Gold: home.Gold()}
	var beads [2][]string
	for side, units := range home.Units {
		for _, u := range units {
			clauses := p.Text(model.Side(side)).Sentence(u.Sentence).Clauses
			if len(clauses) == 0 {
				return Order{}
			}
			for _, c := range clauses {
				if c.Seat.Bead == "" {
					return Order{}
				}
				order.Gold = order.Gold && !c.Status.Suggested && !c.Seat.Suggested
				if !slices.Contains(beads[side], c.Seat.Bead) {
					beads[side] = append(beads[side], c.Seat.Bead)
				}
			}
		}
	}
	for side := range beads {
		beads[side] = slices.DeleteFunc(beads[side], func(id string) bool { return !slices.Contains(beads[1-side], id) })
	}
	order.Several = len(beads[model.Source]) > 1
	order.Reordered = !slices.Equal(beads[model.Source], beads[model.Target])
	return order
}
