package model

import (
	"errors"
	"fmt"
	"slices"
)

var errNoWords = errors.New("select some words first")

// MakeGroup makes the words a clause or phrase of their own, taking them out of
// any other. Words from within one group stay in its bead; the beads of groups
// that are taken whole are merged.
func (e *Edit) MakeGroup(level Level, side Side, i int, words []int) error {
	d, words, err := e.openGroups(level, side, i, words)
	if err != nil {
		return err
	}
	groups := d.groups(level)
	var made Group
	if g := holder(*groups, words[0]); g >= 0 && len(without(words, (*groups)[g].Words)) == 0 {
		made.Seat = (*groups)[g].Seat
	}
	for _, g := range *groups {
		// The empty marker goes with the word that it stands before.
		if text := d.realOf(g.Words); len(text) > 0 && has(words, text[0]) {
			words = set(append(words, g.Words[:slices.Index(g.Words, text[0])]...))
		}
	}
	*groups = append(*groups, made)
	e.moveWords(d, level, side, words, len(*groups)-1)
	return nil
}

// ExtendGroup adds words to a clause or phrase. Given all the words of another
// group, it joins the two and merges their beads.
func (e *Edit) ExtendGroup(level Level, side Side, group Unit, words []int) error {
	if _, err := e.checkUnit(level, side, group); err != nil {
		return err
	}
	d, words, err := e.openGroups(level, side, group.Sentence, words)
	if err != nil {
		return err
	}
	e.moveWords(d, level, side, words, group.Index)
	return nil
}

// TrimGroups takes words out of their clauses or phrases, and so removes a group
// whose words are all given. They are not suggested for one again.
func (e *Edit) TrimGroups(level Level, side Side, i int, words []int) error {
	d, words, err := e.openGroups(level, side, i, words)
	if err != nil {
		return err
	}
	e.moveWords(d, level, side, words, -1)
	return nil
}

// BreakGroup starts a new clause or phrase at a word. Words in no clause count
// as one clause here, so a sentence that is not split yet can be broken too.
func (e *Edit) BreakGroup(level Level, side Side, i, word int) error {
	s, err := e.checkWords(side, i, word)
	if err != nil {
		return err
	}
	g := s.GroupOf(level, word)
	words := s.loose(level)
	if g >= 0 {
		words = s.realOf(s.Groups(level)[g].Words)
	}
	cut, _ := slices.BinarySearch(words, word)
	switch {
	case g < 0 && level != ClauseLevel:
		return fmt.Errorf("this word is in no %s", level)
	case g >= 0 && cut == 0:
		return fmt.Errorf("the %s already starts here", level)
	}
	if err := e.MakeGroup(level, side, i, words[cut:]); err != nil || g >= 0 || cut == 0 {
		return err
	}
	return e.MakeGroup(level, side, i, e.pair.sentence(side, i).loose(level))
}

// loose returns the real words that are in no group.
func (s *Sentence) loose(level Level) []int {
	owner := owners(s.Groups(level), len(s.Words))
	return slices.DeleteFunc(s.Real(), func(w int) bool { return owner[w] >= 0 })
}

// openGroups checks a selection and returns its real words.
func (e *Edit) openGroups(level Level, side Side, i int, words []int) (*draft, []int, error) {
	s, err := e.checkWords(side, i, words...)
	if err != nil {
		return nil, nil, err
	}
	if level != ClauseLevel && level != PhraseLevel {
		return nil, nil, errors.New("only clauses and phrases are made of selected words")
	}
	if words = s.realOf(set(words)); len(words) == 0 {
		return nil, nil, errNoWords
	}
	return e.open(side, i), words, nil
}

// moveWords puts words in the group at position into, or with -1 in none, and
// confirms each group that it changes.
func (e *Edit) moveWords(d *draft, level Level, side Side, words []int, into int) {
	groups := d.Groups(level)
	before := owners(groups, len(d.Words))
	var changed, gone []int
	for g := range groups {
		rest := without(groups[g].Words, words)
		switch {
		case g == into || len(rest) == len(groups[g].Words):
		case len(d.realOf(rest)) == 0:
			gone, words = append(gone, g), set(append(words, rest...))
			groups[g].Words = nil
		default:
			changed, groups[g].Words = append(changed, g), rest
		}
	}
	if into >= 0 {
		changed = append(changed, into)
		groups[into].Words = set(slices.Concat(groups[into].Words, words))
	}
	for _, w := range words {
		if into >= 0 {
			d.undecline(w, unitKeys[level])
		} else if before[w] >= 0 && !d.Words[w].Empty() {
			d.decline(w, unitKeys[level])
		}
	}
	for _, g := range gone {
		e.absorb(d, level, side, g, into)
	}
	e.sign(d, words...)
	for _, g := range changed {
		e.confirmGroup(d, level, g)
	}
	if level == ClauseLevel {
		e.followWords(d, before, words)
		for _, g := range changed {
			d.leadWithEmpties(g)
		}
	}
	e.flush()
}

// absorb hands the id, bead and incoming markers of a group that has lost its
// words to the group that took them, if any did.
func (e *Edit) absorb(d *draft, level Level, side Side, gone, into int) {
	groups, heir := d.Groups(level), ""
	if into >= 0 {
		if groups[into].ID == "" {
			groups[into].ID = groups[gone].ID
		}
		heir = groups[into].ID
		groups[into].Seat = e.mergeBeads(level, groups[into].Seat, groups[gone].Seat)
	} else if seat := groups[gone].Seat; seat.Null {
		e.lost(beadNoun(level), seat.Status)
	}
	if level != ClauseLevel || heir == groups[gone].ID {
		return
	}
	e.redirect(d, groups[gone].ID, heir)
	if e.heirs[side] == nil {
		e.heirs[side] = map[string]string{}
	}
	e.heirs[side][groups[gone].ID] = heir
}

// followWords removes the marker words that, having moved, are in no clause or
// in the very clause that they link to.
func (e *Edit) followWords(d *draft, before, moved []int) {
	now := owners(d.Clauses, len(d.Words))
	for i := range d.Markers {
		m := &d.Markers[i]
		if len(m.Words) == 0 {
			continue
		}
		// A marker that is pulled apart stays with the words that did not move.
		if stay := without(m.Words, moved); len(stay) > 0 && now[stay[0]] >= 0 {
			m.Words = slices.DeleteFunc(slices.Clone(m.Words), func(w int) bool { return now[w] != now[stay[0]] })
			continue
		}
		if w := m.Words[0]; now[w] != before[w] && (now[w] < 0 || d.Clauses[now[w]].ID == m.Other) {
			e.lost("marker", m.Status)
			m.Words = nil
		}
	}
}
