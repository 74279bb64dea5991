package model

import (
	"errors"
	"fmt"
	"slices"
)

const (
	compoundKey = "p"
	markerKey   = "m"
)

// Mark makes words the marker of their clause, linking it to the clause whose
// ID is other. Any marker that held one of the words is replaced. Words that
// are not adjacent become a compound, which is what holds them together in a file.
func (e *Edit) Mark(side Side, i int, words []int, other, relation string) error {
	s, err := e.checkWords(side, i, words...)
	if err != nil {
		return err
	}
	if words = set(words); len(words) == 0 {
		return errNoWords
	}
	if text := s.realOf(words); len(text) > 0 {
		words = text
	} else {
		words = words[:1]
	}
	own := s.GroupOf(ClauseLevel, words[0])
	if own < 0 || len(without(words, s.Clauses[own].Words)) > 0 {
		return errors.New("the words of a marker must lie in one clause")
	}
	// A marker that a sentence end cut off from its other clause may keep it.
	m := s.MarkerOf(words[0])
	if err := checkLink(s, own, other, relation, m >= 0 && s.Markers[m].Other == other); err != nil {
		return err
	}
	d := e.open(side, i)
	for g, c := range d.Compounds {
		// A suggested compound would widen the marker now, and drop it later.
		if c.Status.Suggested && slices.Equal(c.Words, words) {
			d.Compounds[g].Status = Status{}
		} else if c.Status.Suggested && len(without(c.Words, words)) < len(c.Words) {
			d.Compounds[g].Words = nil
		}
	}
	if apart(words) && !d.inOneCompound(words) {
		d.compound(words, Status{})
	}
	e.mark(d, own, words, other, relation)
	return nil
}

// MarkEmpty gives a clause an empty marker that links it to the clause whose ID
// is other, in place of any empty marker that it has for that clause.
func (e *Edit) MarkEmpty(side Side, clause Unit, other, relation string) error {
	s, err := e.checkUnit(ClauseLevel, side, clause)
	if err != nil {
		return err
	}
	if err := checkLink(s, clause.Index, other, relation, false); err != nil {
		return err
	}
	d := e.open(side, clause.Sentence)
	k := slices.IndexFunc(d.Markers, func(m Marker) bool {
		w := m.Words[0]
		return d.Words[w].Empty() && has(d.Clauses[clause.Index].Words, w) && (m.Other == other || m.Status.Suggested)
	})
	if k >= 0 {
		e.mark(d, clause.Index, d.Markers[k].Words, other, relation)
	} else {
		e.mark(d, clause.Index, []int{d.addEmpty(clause.Index)}, other, relation)
	}
	return nil
}

func checkLink(s *Sentence, own int, other, relation string, mayBeFar bool) error {
	switch k := s.ClauseByID(other); {
	case k == own:
		return errors.New("a marker links its clause to another clause, not to itself")
	case k < 0 && !mayBeFar:
		return fmt.Errorf("the sentence has no clause %q to link to", other)
	case relation == "":
		return errors.New("a marker needs a relation")
	}
	return checkText("relation", relation)
}

// mark also drops the clause's suggested markers, which the person has answered,
// and an empty marker that stands just before the written one.
func (e *Edit) mark(d *draft, own int, words []int, other, relation string) {
	d.Markers = slices.DeleteFunc(d.Markers, func(m Marker) bool {
		first := m.Words[0]
		standsIn := d.Words[first].Empty() && d.nextReal(first) == words[0]
		return len(without(m.Words, words)) < len(m.Words) || (m.Status.Suggested || standsIn) && has(d.Clauses[own].Words, first)
	})
	d.Markers = append(d.Markers, Marker{Words: words, Other: other, Relation: relation})
	for _, w := range words {
		d.undecline(w, markerKey)
	}
	e.sign(d, words...)
	e.confirmGroup(d, ClauseLevel, own)
	if k := d.ClauseByID(other); k >= 0 {
		e.confirmGroup(d, ClauseLevel, k)
	}
	e.flush()
}

// Unmark removes the marker that holds a word. It is not suggested again.
func (e *Edit) Unmark(side Side, i, word int) error {
	s, err := e.checkWords(side, i, word)
	if err != nil {
		return err
	}
	m := s.MarkerOf(word)
	if m < 0 {
		return errors.New("this word is not a marker")
	}
	d := e.open(side, i)
	for _, w := range d.Markers[m].Words {
		if d.Words[w].Empty() {
			w = min(d.nextReal(w), len(d.Words)-1)
		}
		d.decline(w, markerKey)
		e.sign(d, w)
	}
	d.Markers[m].Words = nil
	e.flush()
	return nil
}

// MakeCompound groups two or more words, taking them out of any other compound.
func (e *Edit) MakeCompound(side Side, i int, words []int) error {
	s, err := e.checkWords(side, i, words...)
	if err != nil {
		return err
	}
	if words = s.realOf(set(words)); len(words) < 2 {
		return errors.New("a compound needs two words or more")
	}
	d := e.open(side, i)
	d.compound(words, Status{})
	for _, w := range words {
		d.undecline(w, compoundKey)
	}
	e.sign(d, words...)
	e.flush()
	return nil
}

// RemoveCompound ungroups the compound that holds a word.
func (e *Edit) RemoveCompound(side Side, i, word int) error {
	s, err := e.checkWords(side, i, word)
	if err != nil {
		return err
	}
	g := s.CompoundOf(word)
	if g < 0 {
		return errors.New("this word is in no compound")
	}
	d := e.open(side, i)
	for _, w := range d.Compounds[g].Words {
		d.decline(w, compoundKey)
	}
	e.sign(d, d.Compounds[g].Words...)
	d.Compounds[g].Words = nil
	e.flush()
	return nil
}

func (d *draft) compound(words []int, status Status) {
	made := Group{Words: words, Status: status}
	for g := range d.Compounds {
		c := &d.Compounds[g]
		rest := without(c.Words, words)
		if len(rest) == 0 && made.ID == "" {
			made.ID = c.ID
		}
		if len(rest) < min(len(c.Words), 2) {
			rest = nil
		}
		c.Words = rest
	}
	d.Compounds = append(d.Compounds, made)
}

func (s *Sentence) inOneCompound(words []int) bool {
	g := s.CompoundOf(words[0])
	return g >= 0 && len(without(words, s.Compounds[g].Words)) == 0
}

// apart reports whether ascending positions have a gap.
func apart(words []int) bool { return words[len(words)-1]-words[0] >= len(words) }
