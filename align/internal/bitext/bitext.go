// Package bitext prepares sentence pairs for the word aligners. It cuts words
// into pieces, numbers them and their stems, and lays each pair out as a matrix
// of cells: one for every two pieces that could be linked.
package bitext

import (
	"context"
	"slices"

	"anaphora/align/internal/spread"
	"anaphora/internal/wordclass"
)

// A Word is a word of the text, with its lemma and tag where it has them.
type Word struct{ Form, Lemma, Tag string }

// A Link joins a source word and a target word, by their places in a bead.
type Link struct {
	Source, Target int
	Fuzzy          bool
	Score          float64
}

// A Bead is a pair of sentences, source first, and what is decided about it.
type Bead struct {
	// Length and Word give the words of a side without a copy of them.
	Length [2]int
	Word   func(side, at int) Word
	// Groups is empty, or gives each word a number; only equal numbers link.
	Groups [2][]int
	// Confirmed links settle their words. A side of -1 makes a null link.
	Confirmed []Link
	Declined  []Link
}

// A Piece is what the aligners link: a word, a part of one, or a mark attached to one.
type Piece struct {
	Word, Type int32
	Class      wordclass.Class
	// Attached marks guide the alignment, but their links are not their word's.
	Attached bool
}

// A Rule is what a person's work says about a cell.
type Rule uint8

// The rules.
const (
	Free     Rule = iota
	Barred        // by a clause bead, or because a word is settled otherwise
	Declined      // the link was removed
	Pinned        // the link is confirmed
)

// A Segment is a bead, or a stretch of a very long one. The cell of source
// piece i and target piece j has the index i*len(Pieces[1])+j.
type Segment struct {
	Bead   int
	Pieces [2][]Piece
	// Cells holds the index in Corpus.Pairs for each cell.
	Cells []int32
	// Offset is the number of cells in earlier segments.
	Offset int
	rules  []Rule
}

// Size returns the number of source and of target pieces.
func (s *Segment) Size() (rows, columns int) { return len(s.Pieces[0]), len(s.Pieces[1]) }

// Rule returns the rule of a cell.
func (s *Segment) Rule(cell int) Rule {
	if s.rules == nil {
		return Free
	}
	return s.rules[cell]
}

// A Corpus is a bitext ready for alignment.
type Corpus struct {
	Beads    []Bead
	Segments []Segment
	Sides    [2]*Vocabulary
	// Pairs lists the pairs of types that share a segment.
	Pairs []Pair
	// PairCount is the number of distinct pairs at each level.
	PairCount [Levels]int
	CellCount int
}

// New prepares beads in two languages. Known lists translations, source first,
// that are to count as much as cognates.
func New(ctx context.Context, beads []Bead, languages [2]string, known [][2]string) (*Corpus, error) {
	c := &Corpus{Beads: beads}
	var pieces [2][][]Piece
	spread.Sides(func(side int) { c.Sides[side], pieces[side] = readSide(beads, side, languages[side]) })
	for n := range beads {
		c.cut(n, [2][]Piece{pieces[0][n], pieces[1][n]})
	}
	cells := make([]int32, c.CellCount)
	for n := range c.Segments {
		s := &c.Segments[n]
		rows, columns := s.Size()
		s.Cells = cells[s.Offset:][:rows*columns]
		s.rules = rulesOf(&beads[s.Bead], s)
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	c.numberPairs()
	return c, c.markCognates(ctx, known)
}

func rulesOf(bead *Bead, s *Segment) []Rule {
	if len(bead.Confirmed)+len(bead.Declined)+len(bead.Groups[0])+len(bead.Groups[1]) == 0 {
		return nil
	}
	decided := map[[2]int]Rule{}
	settled := [2]map[int]bool{{}, {}}
	for _, link := range bead.Declined {
		decided[[2]int{link.Source, link.Target}] = Declined
	}
	for _, link := range bead.Confirmed {
		decided[[2]int{link.Source, link.Target}] = Pinned
		settled[0][link.Source], settled[1][link.Target] = true, true
	}
	group := func(side, word int) int {
		if len(bead.Groups[side]) == 0 {
			return 0
		}
		return bead.Groups[side][word]
	}
	rules := make([]Rule, 0, len(s.Cells))
	for _, a := range s.Pieces[0] {
		for _, b := range s.Pieces[1] {
			i, j := int(a.Word), int(b.Word)
			rule := decided[[2]int{i, j}]
			switch {
			case a.Attached || b.Attached:
				rule = Free
			case rule == Free && (settled[0][i] || settled[1][j] || group(0, i) != group(1, j)):
				rule = Barred
			}
			rules = append(rules, rule)
		}
	}
	return rules
}

// Undecided returns the corpus without what a person has decided about its cells.
func (c *Corpus) Undecided() *Corpus {
	blind := *c
	blind.Segments = slices.Clone(c.Segments)
	for n := range blind.Segments {
		blind.Segments[n].rules = nil
	}
	return &blind
}
