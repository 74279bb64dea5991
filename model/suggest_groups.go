package model

import (
	"cmp"
	"fmt"
	"slices"
)

// Split is a suggested division of one sentence into clauses or phrases.
type Split struct {
	Sentence int
	Groups   []Group // only Words and Status are read
	Markers  []SplitMarker
}

// SplitMarker is a suggested marker. Clause and Other are positions in
// Split.Groups; with no Words, it is the clause's empty marker.
type SplitMarker struct {
	Clause, Other int
	Words         []int
	Relation      string
	Status        Status
}

// SuggestGroups applies clauses with their markers, or phrases, made on the
// snapshot base, in place of the suggested ones of each sentence named. Words
// in confirmed groups stay there, and a marker of a group that has no other
// words goes to the confirmed clause, unless that has a confirmed marker.
// What a person declined is left out. A group that was there keeps its id and
// bead. It returns how many sentences it passed over because they were edited
// after base was taken.
func (e *Edit) SuggestGroups(base *Pair, level Level, side Side, splits []Split) (stale int, err error) {
	if err := e.checkSide(side); err != nil {
		return 0, err
	}
	if level != ClauseLevel && level != PhraseLevel {
		return 0, fmt.Errorf("only clauses and phrases can be suggested this way")
	}
	now := e.locate(base, side, WordLevel)
	for _, split := range splits {
		i := now(split.Sentence)
		if i < 0 {
			stale++
			continue
		}
		s := e.pair.sentence(side, i)
		if err := e.checkSplit(side, i, split); err != nil {
			return stale, err
		}
		d := newDraft(s)
		d.dropSuggested(level, e.firm(level, side, s))
		ids := e.addGroups(d, s, level, side, split.Groups)
		if level == ClauseLevel {
			d.addMarkers(split.Markers, ids)
		}
		e.put(side, Span{i, i + 1}, d)
	}
	return stale, nil
}

func (e *Edit) checkSplit(side Side, i int, split Split) error {
	for _, g := range split.Groups {
		if _, err := e.checkWords(side, i, g.Words...); err != nil {
			return err
		}
	}
	for _, m := range split.Markers {
		if _, err := e.checkWords(side, i, m.Words...); err != nil {
			return err
		}
		if min(m.Clause, m.Other) < 0 || max(m.Clause, m.Other) >= len(split.Groups) {
			return fmt.Errorf("sentence %d: a suggested marker names no clause", i+1)
		}
		if err := checkText("relation", m.Relation); err != nil {
			return err
		}
	}
	return nil
}

// firm returns a test for the groups that no suggestion may change: those that
// are confirmed, or that a confirmed bead or marker rests on.
func (e *Edit) firm(level Level, side Side, s *Sentence) func(Group) bool {
	return func(g Group) bool {
		if !g.Status.Suggested || g.Seat.Bead != "" && e.pair.Bead(level, g.Seat.Bead).Pinned {
			return true
		}
		return level == ClauseLevel && (e.pair.index().onSide(farClauses, g.ID, side) ||
			slices.ContainsFunc(s.Markers, func(m Marker) bool {
				return !m.Status.Suggested && (m.Other == g.ID || has(g.Words, m.Words[0]))
			}))
	}
}

func (d *draft) dropSuggested(level Level, firm func(Group) bool) {
	*d.groups(level) = slices.DeleteFunc(d.Groups(level), func(g Group) bool { return !firm(g) })
	if level == ClauseLevel {
		d.Markers = slices.DeleteFunc(d.Markers, func(m Marker) bool { return m.Status.Suggested })
		d.Compounds = slices.DeleteFunc(d.Compounds, func(g Group) bool { return g.Status.Suggested })
	}
}

// addGroups returns, for each suggested group, the ID of the group that stands
// for it in the sentence, or "".
func (e *Edit) addGroups(d *draft, old *Sentence, level Level, side Side, suggested []Group) []string {
	groups := d.groups(level)
	owner := owners(*groups, len(d.Words))
	ids := make([]string, len(suggested))
	for k, g := range suggested {
		asked := d.realOf(set(g.Words))
		words := slices.DeleteFunc(slices.Clone(asked), func(w int) bool { return owner[w] >= 0 || d.Words[w].Declined(unitKeys[level]) })
		if len(words) == 0 {
			if len(asked) > 0 && owner[asked[0]] >= 0 {
				ids[k] = (*groups)[owner[asked[0]]].ID
			}
			continue
		}
		made := Group{Words: words, Status: Status{true, g.Status.Confidence}}
		if was := old.GroupOf(level, words[0]); was >= 0 && slices.Equal(old.realOf(old.Groups(level)[was].Words), words) {
			made.ID, made.Seat = old.Groups(level)[was].ID, old.Groups(level)[was].Seat
		} else {
			made.ID = next(&e.ids(side).units[level])
		}
		for _, w := range words {
			owner[w] = len(*groups)
		}
		*groups, ids[k] = append(*groups, made), made.ID
	}
	return ids
}

// addMarkers adds the written markers first, since an empty one moves the words.
func (d *draft) addMarkers(suggested []SplitMarker, ids []string) {
	decided := map[int]bool{}
	for _, m := range d.Markers {
		decided[d.GroupOf(ClauseLevel, m.Words[0])] = true
	}
	suggested = slices.Clone(suggested)
	slices.SortStableFunc(suggested, func(a, b SplitMarker) int { return cmp.Compare(min(len(b.Words), 1), min(len(a.Words), 1)) })
	for _, m := range suggested {
		own, other := d.ClauseByID(ids[m.Clause]), ids[m.Other]
		if own < 0 || other == "" || other == ids[m.Clause] || decided[own] || m.Relation == "" {
			continue
		}
		status, clause := Status{true, m.Status.Confidence}, d.Clauses[own].Words
		words := d.realOf(set(m.Words))
		taken := func(w int) bool { return !has(clause, w) || d.Words[w].Declined(markerKey) || d.MarkerOf(w) >= 0 }
		switch {
		case len(m.Words) == 0 && !d.Words[d.nearestReal(clause[0])].Declined(markerKey):
			words = []int{d.addEmpty(own)}
		case len(words) == 0 || slices.ContainsFunc(words, taken):
			continue
		case apart(words) && !d.inOneCompound(words):
			if slices.ContainsFunc(words, func(w int) bool { return d.CompoundOf(w) >= 0 || d.Words[w].Declined(compoundKey) }) {
				continue
			}
			d.compound(words, status)
		}
		d.Markers = append(d.Markers, Marker{Words: words, Other: other, Relation: m.Relation, Status: status})
	}
}

// End is a suggested sentence end, after a word of a sentence.
type End struct {
	Sentence, Word int
	Status         Status
}

// SuggestEnds applies all the sentence ends found in a text, made on the
// snapshot base: it splits at each, and joins at every suggested end that is not
// among them. Sentences with confirmed clauses or beads, declined ends, and text
// edited after base was taken are left alone.
func (e *Edit) SuggestEnds(base *Pair, side Side, ends []End) error {
	if err := e.checkSide(side); err != nil {
		return err
	}
	bySentence := map[int][]End{}
	for _, end := range ends {
		bySentence[end.Sentence] = append(bySentence[end.Sentence], end)
	}
	locate := e.locate(base, side, WordLevel)
	now := make([]int, base.texts[side].Len()+1)
	for i := range now {
		if now[i] = locate(i); now[i] >= 0 && !e.untouched(side, e.pair.sentence(side, now[i])) {
			now[i] = -1
		}
	}
	// Backwards, so that the positions still to come do not move.
	for k := len(now) - 2; k >= 0; k-- {
		i, wanted := now[k], bySentence[k]
		if i < 0 {
			continue
		}
		s := e.pair.sentence(side, i)
		slices.SortFunc(wanted, func(a, b End) int { return cmp.Compare(b.Word, a.Word) })
		wanted = slices.CompactFunc(wanted, func(a, b End) bool { return a.Word == b.Word })
		if keep := len(wanted) > 0 && s.nextReal(wanted[0].Word) >= len(s.Words); !keep && s.End.Suggested && now[k+1] == i+1 {
			e.joinSentences(side, i)
		}
		for _, end := range wanted {
			if w := end.Word; w >= 0 && s.nextReal(w) < len(s.Words) && !s.Words[w].Empty() && !s.Words[w].Declined(unitKeys[SentenceLevel]) {
				e.splitSentence(side, i, w, Status{true, end.Status.Confidence})
			}
		}
	}
	return nil
}

// untouched reports whether nothing confirmed lies inside a sentence.
func (e *Edit) untouched(side Side, s *Sentence) bool {
	for level := range levels {
		if slices.ContainsFunc(s.Groups(level), e.firm(level, side, s)) {
			return false
		}
		for _, seat := range s.seats(level) {
			if e.pair.Bead(level, seat.Bead).Pinned {
				return false
			}
		}
	}
	return !slices.ContainsFunc(s.Compounds, func(g Group) bool { return !g.Status.Suggested })
}
