package align

import (
	"slices"

	"anaphora/align/internal/clause"
	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/vocab"
)

// encoder turns texts into stems, and counts them.
type encoder struct {
	*vocab.Vocabulary
	counts [2][]int32
	order  []placed
}

func newEncoder() *encoder { return &encoder{Vocabulary: vocab.New()} }

func (e *encoder) word(t *Token) *vocab.Word { return e.Lemmatised(t.Form, t.Lemma) }

func (e *encoder) count(side int, stems []vocab.ID) {
	e.counts[side] = append(e.counts[side], make([]int32, e.Size()-len(e.counts[side]))...)
	for _, stem := range stems {
		e.counts[side][stem]++
	}
}

func (e *encoder) units(t *Text) (encoded [2][]vocab.Unit) {
	var stems []vocab.ID
	for side, units := range t.Units {
		encoded[side] = make([]vocab.Unit, len(units))
		for i := range units {
			u := &encoded[side][i]
			u.Stems, u.Paragraph = stems[:0], units[i].EndsParagraph
			for k := range units[i].Tokens {
				u.Add(e.word(&units[i].Tokens[k]))
			}
			stems, u.Stems = u.Stems, slices.Clone(u.Stems)
			e.count(side, stems)
		}
	}
	return encoded
}

// passage encodes a sentence bead. It returns nil if that is too large for the clause search.
func (e *encoder) passage(t *Text) *clause.Passage {
	if max(len(t.Units[0]), len(t.Units[1])) > clause.MaxClauses {
		return nil
	}
	p := &clause.Passage{}
	if declined := t.Declined; declined != nil {
		p.Declined = func(sets [2]clause.Set) bool { return declined(members(sets)) }
	}
	for side, units := range t.Units {
		s := &p.Sides[side]
		s.Clauses = make([]clause.Clause, len(units))
		e.order = inTextOrder(units, e.order[:0])
		room := len(e.order) + len(e.order)/4
		s.Stems, s.Owner = make([]vocab.ID, 0, room), make([]uint8, 0, room)
		for _, at := range e.order {
			w := e.word(&units[at.unit].Tokens[at.token])
			s.Clauses[at.unit].Add(w)
			s.Stems = append(s.Stems, w.Stems...)
			for range w.Stems {
				s.Owner = append(s.Owner, uint8(at.unit))
			}
		}
		if len(s.Stems) > clause.MaxStems {
			return nil
		}
		for i, u := range units {
			for _, m := range u.Markers {
				s.Clauses[i].Marker = m.class()
				s.Clauses[i].Tied |= 1 << m.Other &^ (1 << i)
			}
		}
	}
	for _, pin := range t.Pins {
		bead := clause.Bead{Confidence: 1}
		for side, list := range pin.Units {
			for _, i := range list {
				bead.Sets[side] |= 1 << i
			}
		}
		p.Pins = append(p.Pins, bead)
	}
	return p
}

func (m Marker) class() clause.Marker {
	class := clause.Subordinate
	switch m.Relation {
	case "N_N":
		class = clause.Coordinate
	case "S_N":
		class = clause.Fronted
	}
	if m.Empty {
		class += clause.Unwritten
	}
	return class
}

// lexicon returns an untrained lexicon for all that was encoded.
func (e *encoder) lexicon(dictionary Dictionary) *lexicon.Lexicon {
	e.count(0, nil)
	e.count(1, nil)
	return lexicon.New(e.counts, e.Telling(), e.links(dictionary))
}
