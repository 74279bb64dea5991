// Package koeva aligns clauses by the bootstrapping and the combined, or
// flexible, method of Koeva et al. 2012, "Application of Clause Alignment for
// Statistical Machine Translation", section 3.
package koeva

import (
	"context"
	"strings"

	"anaphora/align/internal/gale"
	"anaphora/internal/fold"
)

// Clause is a clause's word forms and its length in characters.
type Clause struct {
	Forms  []string
	Length int
}

// Bead holds the indexes of clauses on each side.
type Bead struct {
	Units      [2][]int
	Confidence float64
}

// Passage is the clauses of one sentence bead.
type Passage struct {
	Clauses  [2][]Clause
	Pins     []Bead
	ByLength []Bead // Gale and Church's beads of the other clauses
}

// The two ways to identify a word.
const (
	actual = iota
	normal
)

// word is an analysed word form.
type word struct {
	lead, trail string // punctuation
	latin       []rune
	number      bool
	ids         [2]int32 // of its actual and its normal form
}

// Model holds the similarities of words, learned from training beads.
type Model struct {
	measure gale.Measure
	words   [2]map[string]*word
	// all and openings are the two vector spaces, each for actual and for normal forms.
	all, openings [2]space
}

// Learn builds the vector spaces from the pins and from those beads by length
// that are likely to be right (section 3.2).
func Learn(ctx context.Context, passages []*Passage, measure gale.Measure) *Model {
	m := &Model{measure: measure}
	var sizes [2][2]int // by kind of form and side
	for side := range m.words {
		sizes[actual][side], sizes[normal][side] = m.analyse(passages, side)
	}
	for kind, size := range sizes {
		var all, openings [][2][]int32
		for _, p := range passages {
			for _, bead := range m.training(p) {
				var words, first [2][]int32
				for side, list := range bead.Units {
					for _, c := range list {
						for i, form := range p.Clauses[side][c].Forms {
							id := m.words[side][form].ids[kind]
							words[side] = append(words[side], id)
							if i < openingWords {
								first[side] = append(first[side], id)
							}
						}
					}
				}
				if max(len(words[0]), len(words[1])) <= mostWords {
					all, openings = append(all, words), append(openings, first)
				}
			}
		}
		m.all[kind], m.openings[kind] = newSpace(ctx, all, size), newSpace(ctx, openings, size)
	}
	return m
}

func (m *Model) training(p *Passage) []Bead {
	var beads []Bead
	for _, bead := range p.ByLength {
		var lengths [2]int
		for side, list := range bead.Units {
			for _, c := range list {
				lengths[side] += p.Clauses[side][c].Length
			}
		}
		if min(lengths[0], lengths[1]) > 0 && bead.Confidence >= trainingConfidence &&
			m.measure.Distance(lengths[0], lengths[1]) <= trainingDistance {
			beads = append(beads, bead)
		}
	}
	return append(beads, p.Pins...)
}

// analyse numbers the words of one side, and returns how many actual and normal forms there are.
func (m *Model) analyse(passages []*Passage, side int) (actuals, normals int) {
	words, ids := map[string]*word{}, map[string]int32{}
	var cores []string
	for _, p := range passages {
		for _, c := range p.Clauses[side] {
			for _, form := range c.Forms {
				if words[form] != nil {
					continue
				}
				lead, core, trail := fold.Split(form)
				w := &word{lead: strings.Map(fold.Punctuation, lead), trail: strings.Map(fold.Punctuation, trail), number: isNumber(core)}
				if len(core) <= longestWord {
					w.latin = []rune(fold.Word(core))
				}
				if core = strings.ToLower(core); core == "" {
					core = form
				}
				id, known := ids[core]
				if !known {
					id = int32(len(cores))
					ids[core], cores = id, append(cores, core)
				}
				w.ids[actual], words[form] = id, w
			}
		}
	}
	clear(ids)
	forms := normalForms(cores)
	for _, form := range forms {
		if _, known := ids[form]; !known {
			ids[form] = int32(len(ids))
		}
	}
	for _, w := range words {
		w.ids[normal] = ids[forms[w.ids[actual]]]
	}
	m.words[side] = words
	return len(cores), len(ids)
}
