package editor

import (
	"fmt"
	"slices"

	"anaphora/model"
)

// change makes an edit in the sentence at the cursor. In the same undo step, the
// suggestions that rest on its clauses are made again.
func (ed *Editor) change(name string, edit func(e *model.Edit, side model.Side, i int) error) {
	side, c := ed.Side, *ed.Cursor()
	if c.Anchor.Sentence != c.Sentence {
		ed.desk.Refuse("That works within one sentence, and several are selected. Esc clears the selection.")
		return
	}
	ed.desk.Do(name, func(e *model.Edit) error {
		if err := edit(e, side, c.Sentence); err != nil || ed.Level != model.ClauseLevel {
			return err
		}
		return ed.Tutor.follow(e, side, c.Sentence)
	})
}

func (ed *Editor) named(verb string) string { return verb + " " + ed.Level.String() }

// Toggle makes the selection a group, or takes it out of the one it lies in.
func (ed *Editor) Toggle() {
	words, s := ed.Selection(), ed.Sentence()
	g := s.GroupOf(ed.Level, ed.Cursor().Word)
	if g < 0 || slices.ContainsFunc(words, func(w int) bool { return s.GroupOf(ed.Level, w) != g }) {
		ed.Group()
		return
	}
	ed.change(ed.named("Trim"), func(e *model.Edit, side model.Side, i int) error { return e.TrimGroups(ed.Level, side, i, words) })
}

// Group makes the selection a group of its own.
func (ed *Editor) Group() {
	words := ed.Selection()
	ed.change(ed.named("Make"), func(e *model.Edit, side model.Side, i int) error { return e.MakeGroup(ed.Level, side, i, words) })
}

// Break starts a new group at the cursor.
func (ed *Editor) Break() {
	word := ed.Cursor().Word
	ed.change(ed.named("Break"), func(e *model.Edit, side model.Side, i int) error { return e.BreakGroup(ed.Level, side, i, word) })
}

// piece returns the unbroken run of real words around the cursor that share its
// group, and the groups of the runs before it, nearest first.
func (ed *Editor) piece() (words, before []int) {
	s, at := ed.Sentence(), ed.Cursor().Word
	last := -2
	for _, w := range s.Real() {
		g := s.GroupOf(ed.Level, w)
		if g != last && w > at {
			break
		}
		if g != last {
			if last >= 0 {
				before = append([]int{last}, before...)
			}
			words, last = nil, g
		}
		words = append(words, w)
	}
	return words, before
}

// Join joins the group at the cursor to the one before it.
func (ed *Editor) Join() {
	ed.joinTo(0, fmt.Sprintf("No %s comes before this one in its sentence.", ed.Level))
}

// Resume gives the words from the cursor on to the group that was interrupted before them.
func (ed *Editor) Resume() {
	ed.joinTo(1, fmt.Sprintf("To resume a %s, another must lie between it and these words.", ed.Level))
}

func (ed *Editor) joinTo(skip int, refusal string) {
	words, before := ed.piece()
	s := ed.Sentence()
	own := s.GroupOf(ed.Level, ed.Cursor().Word)
	var others []int
	for _, g := range before {
		if g != own && !slices.Contains(others, g) {
			others = append(others, g)
		}
	}
	if cut, _ := slices.BinarySearch(words, ed.Cursor().Word); skip > 0 && cut > 0 && len(others) > 0 {
		ed.addTo(ed.named("Resume"), others[0], words[cut:]) // the interruption ends at the cursor
		return
	}
	if skip >= len(others) {
		ed.desk.Refuse(refusal)
		return
	}
	if own >= 0 && !slices.Contains(before, own) {
		words = s.Groups(ed.Level)[own].Words // at its first piece, the whole group is meant
	}
	ed.addTo(ed.named("Join"), others[skip], words)
}

func (ed *Editor) addTo(name string, group int, words []int) {
	ed.change(name, func(e *model.Edit, side model.Side, i int) error {
		return e.ExtendGroup(ed.Level, side, model.Unit{Sentence: i, Index: group}, words)
	})
}

// MoveBoundary moves the nearer edge of the group to just before the cursor.
func (ed *Editor) MoveBoundary() {
	words, before := ed.piece()
	s := ed.Sentence()
	cut, _ := slices.BinarySearch(words, ed.Cursor().Word)
	after := -1
	if rest := slices.DeleteFunc(s.Real(), func(w int) bool { return w <= words[len(words)-1] }); len(rest) > 0 {
		after = s.GroupOf(ed.Level, rest[0])
	}
	switch name := "Move boundary"; {
	case cut == 0:
		ed.desk.Refuse("There is a boundary here already.")
	case len(before) > 0 && (after < 0 || cut <= len(words)-cut):
		ed.addTo(name, before[0], words[:cut])
	case after >= 0:
		ed.addTo(name, after, words[cut:])
	default:
		ed.desk.Refuse("This sentence has no boundary to move. B makes one.")
	}
}

// Add adds the selection to the chosen group, or asks which.
func (ed *Editor) Add() {
	words, s := ed.Selection(), ed.Sentence()
	own := s.GroupOf(ed.Level, ed.Cursor().Word)
	if slices.ContainsFunc(words, func(w int) bool { return s.GroupOf(ed.Level, w) != own }) {
		own = -1
	}
	pick := &Pick{Own: own, Words: words, Other: neighbour(s, ed.Level, words[0], own)}
	candidates := len(s.Groups(ed.Level)) - min(own+1, 1)
	switch {
	case pick.Other < 0:
		ed.desk.Refuse(fmt.Sprintf("There is no other %s to add the words to. C makes one.", ed.Level))
	case ed.chosen >= 0 && ed.chosen != own:
		ed.addTo(ed.named("Extend"), ed.chosen, words)
	case candidates == 1:
		ed.addTo(ed.named("Extend"), pick.Other, words)
	default:
		ed.pick = pick
	}
}

// neighbour returns the nearest group but own before a word, or else after it, or -1.
func neighbour(s *model.Sentence, level model.Level, word, own int) int {
	if g := nextGroup(s, level, word, own, -1); g >= 0 {
		return g
	}
	return nextGroup(s, level, word, own, 1)
}

func nextGroup(s *model.Sentence, level model.Level, word, own, direction int) int {
	for w := word; w >= 0 && w < len(s.Words); w += direction {
		if g := s.GroupOf(level, w); g >= 0 && g != own {
			return g
		}
	}
	return -1
}

// Remove removes the marker at the cursor, or else the group there.
func (ed *Editor) Remove() {
	s, word := ed.Sentence(), ed.Cursor().Word
	if m := markerAt(s, word); m >= 0 && ed.Level == model.ClauseLevel {
		ed.change("Remove marker", func(e *model.Edit, side model.Side, i int) error { return e.Unmark(side, i, s.Markers[m].Words[0]) })
		return
	}
	g := s.GroupOf(ed.Level, word)
	if g < 0 {
		ed.desk.Refuse(fmt.Sprintf("There is no %s or marker here to remove.", ed.Level))
		return
	}
	ed.change(ed.named("Remove"), func(e *model.Edit, side model.Side, i int) error {
		return e.TrimGroups(ed.Level, side, i, s.Groups(ed.Level)[g].Words)
	})
}

// Compound groups the selection as a compound, or ungroups the compound it is in.
func (ed *Editor) Compound() {
	words, s := ed.Selection(), ed.Sentence()
	g := s.CompoundOf(ed.Cursor().Word)
	if g >= 0 && (len(words) == 1 || slices.Equal(words, s.Compounds[g].Words)) {
		word := ed.Cursor().Word
		ed.change("Ungroup compound", func(e *model.Edit, side model.Side, i int) error { return e.RemoveCompound(side, i, word) })
		return
	}
	ed.change("Make compound", func(e *model.Edit, side model.Side, i int) error { return e.MakeCompound(side, i, words) })
}

// ToggleEnd ends the sentence at the cursor, or joins the next one to it.
func (ed *Editor) ToggleEnd() {
	c, name := *ed.Cursor(), "Split sentence"
	if words := ed.Sentence().Real(); len(words) == 0 || words[len(words)-1] == c.Word {
		name = "Join sentences"
	}
	ed.desk.Do(name, func(e *model.Edit) error { return e.ToggleEnd(ed.Side, c.Sentence, c.Word) })
}

// BreakSentence starts a new sentence at the cursor.
func (ed *Editor) BreakSentence() {
	c, words := *ed.Cursor(), ed.Sentence().Real()
	rank, _ := slices.BinarySearch(words, c.Word)
	if rank == 0 {
		ed.desk.Refuse("The sentence already starts here.")
		return
	}
	if ed.desk.Do("Split sentence", func(e *model.Edit) error { return e.ToggleEnd(ed.Side, c.Sentence, words[rank-1]) }) {
		ed.Put(ed.Side, Spot{c.Sentence + 1, 0})
	}
}

// JoinSentence joins the sentence at the cursor to the one before it.
func (ed *Editor) JoinSentence() {
	i := ed.Cursor().Sentence - 1
	if i < 0 {
		ed.desk.Refuse("This is the first sentence.")
		return
	}
	n := len(ed.text().Sentence(i).Words)
	last := nearest(ed.text(), Spot{i, n}).Word
	if ed.desk.Do("Join sentences", func(e *model.Edit) error { return e.ToggleEnd(ed.Side, i, last) }) {
		ed.Put(ed.Side, Spot{i, n})
	}
}
