package model

import (
	"slices"
	"strings"
)

// draft is a copy of a sentence that may be changed. It shares the words until
// one is written to, so aligning a book does not copy its text. The position
// lists of groups and markers stay shared: replace them, never write to them.
type draft struct {
	*Sentence
	ownsWords bool
}

func newDraft(old *Sentence) *draft {
	s := *old
	s.Clauses, s.Phrases, s.Compounds = slices.Clone(s.Clauses), slices.Clone(s.Phrases), slices.Clone(s.Compounds)
	s.Markers, s.Links = slices.Clone(s.Markers), slices.Clone(s.Links)
	return &draft{Sentence: &s}
}

func (d *draft) word(i int) *Word {
	if !d.ownsWords {
		d.Words, d.ownsWords = slices.Clone(d.Words), true
	}
	return &d.Words[i]
}

func (d *draft) decline(i int, what string) {
	if !d.Words[i].Declined(what) {
		d.word(i).editExtra(func(x *Extra) { x.Declined = append(x.Declined, what) })
	}
}

func (d *draft) undecline(i int, what string) {
	if d.Words[i].Declined(what) {
		d.word(i).editExtra(func(x *Extra) {
			x.Declined = slices.DeleteFunc(x.Declined, func(s string) bool { return s == what })
		})
	}
}

// forgetBeads drops the refusals of beads, which name another text's units.
func (d *draft) forgetBeads(i int) {
	if d.Words[i].Extra != nil {
		d.word(i).editExtra(func(x *Extra) {
			x.Declined = slices.DeleteFunc(x.Declined, func(s string) bool {
				name, _, _ := strings.Cut(s, ":")
				return slices.Contains(beadKeys[:], name)
			})
		})
	}
}

// rebuild gives the sentence new words. Word j takes its groups and marker from
// the first of origins[j], and the links of them all. Groups and markers that
// are left with no word stay, empty, until the sentence is tidied.
func (d *draft) rebuild(words []Word, origins [][]int) {
	heirs, linked := make([][]int, len(d.Words)), make([][]int, len(d.Words))
	for j, from := range origins {
		for k, i := range from {
			if k == 0 {
				heirs[i] = append(heirs[i], j)
			}
			linked[i] = append(linked[i], j)
		}
	}
	move := func(old []int) (moved []int) {
		for _, i := range old {
			moved = append(moved, heirs[i]...)
		}
		slices.Sort(moved)
		return moved
	}
	for _, groups := range [][]Group{d.Clauses, d.Phrases, d.Compounds} {
		for g := range groups {
			groups[g].Words = move(groups[g].Words)
		}
	}
	for m := range d.Markers {
		d.Markers[m].Words = move(d.Markers[m].Words)
	}
	type end struct {
		word int
		bead string
	}
	var links []Link
	seen := map[end]bool{}
	for _, l := range d.Links {
		for _, j := range linked[l.Word] {
			if !seen[end{j, l.Seat.Bead}] {
				seen[end{j, l.Seat.Bead}] = true
				links = append(links, Link{j, l.Seat, l.Fuzzy})
			}
		}
	}
	d.Words, d.ownsWords, d.Links = words, true, links
}

// reorder keeps the listed words, in that order; -1 stands for a new empty word.
func (d *draft) reorder(order []int) {
	words, origins := make([]Word, len(order)), make([][]int, len(order))
	for j, i := range order {
		if i < 0 {
			words[j].Form = EmptyForm
			continue
		}
		words[j], origins[j] = d.Words[i], order[j:j+1]
	}
	d.rebuild(words, origins)
}

// addEmpty returns the position of an unused empty word at the start of a
// clause, and makes one if there is none.
func (d *draft) addEmpty(clause int) int {
	c := &d.Clauses[clause]
	at := c.Words[0]
	free := func(i int) bool { return d.Words[i].Empty() && d.MarkerOf(i) < 0 }
	if free(at) {
		return at
	}
	if at > 0 && free(at-1) && d.GroupOf(ClauseLevel, at-1) < 0 {
		at--
	} else {
		d.reorder(slices.Insert(upTo(len(d.Words)), at, -1))
	}
	c.Words = append([]int{at}, c.Words...)
	return at
}

// dropEmpties removes the empty words that no marker uses, unless they are
// kept or carry another tool's data.
func (d *draft) dropEmpties() {
	unused := func(i int) bool {
		w := &d.Words[i]
		foreign := w.Extra != nil && len(w.Extra.Attrs)+len(w.Extra.Before)+len(w.Extra.Inside) > 0
		return w.Empty() && !w.Kept && !foreign && !w.ParagraphEnd && d.MarkerOf(i) < 0
	}
	for i := range d.Words {
		if !unused(i) {
			continue
		}
		if order := slices.DeleteFunc(upTo(len(d.Words)), unused); len(order) > 0 {
			d.reorder(order)
		}
		return
	}
}

// leadWithEmpties moves a clause's empty markers to its start, after an edit
// has changed where that is.
func (d *draft) leadWithEmpties(clause int) {
	words := d.Clauses[clause].Words
	text := d.realOf(words)
	empties := slices.DeleteFunc(without(words, text), func(i int) bool {
		return d.MarkerOf(i) < 0 || d.Words[i].ParagraphEnd
	})
	if len(empties) == 0 || len(text) == 0 {
		return
	}
	order := without(upTo(len(d.Words)), empties)
	order = slices.Insert(order, slices.Index(order, text[0]), empties...)
	if !slices.IsSorted(order) {
		d.reorder(order)
	}
}

func sameGroup(a, b Group) bool {
	return a.ID == b.ID && a.Status == b.Status && a.Seat == b.Seat && slices.Equal(a.Words, b.Words)
}

func sameSentence(a, b *Sentence) bool {
	return a.ID == b.ID && a.End == b.End && a.Seat == b.Seat && slices.Equal(a.Links, b.Links) &&
		slices.EqualFunc(a.Clauses, b.Clauses, sameGroup) && slices.EqualFunc(a.Phrases, b.Phrases, sameGroup) &&
		slices.EqualFunc(a.Compounds, b.Compounds, sameGroup) &&
		slices.EqualFunc(a.Markers, b.Markers, func(m, n Marker) bool {
			return m.Other == n.Other && m.Relation == n.Relation && m.Status == n.Status && slices.Equal(m.Words, n.Words)
		}) && sameWords(a.Words, b.Words)
}

func sameWords(a, b []Word) bool {
	return len(a) == len(b) && (&a[0] == &b[0] || slices.Equal(a, b))
}
