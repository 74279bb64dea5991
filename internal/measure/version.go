package measure

import (
	"fmt"
	"iter"
	"slices"

	"anaphora/model"
)

// version is a pair whose real words are numbered through each text. Its
// sides are those of the gold pair.
type version struct {
	pair   *model.Pair
	sides  [2]model.Side // the pair's own name for each side
	forms  [2][]string
	starts [2][]int // by sentence: the number of its first word
}

func newVersion(p *model.Pair) *version {
	v := &version{pair: p, sides: [2]model.Side{model.Source, model.Target}}
	for side, own := range v.sides {
		for _, s := range p.Text(own).All() {
			v.starts[side] = append(v.starts[side], len(v.forms[side]))
			for _, i := range s.Real() {
				v.forms[side] = append(v.forms[side], s.Words[i].Form)
			}
		}
	}
	return v
}

func (v *version) swap() {
	slices.Reverse(v.sides[:])
	slices.Reverse(v.forms[:])
	slices.Reverse(v.starts[:])
}

// MismatchError says where a text departs from the gold one.
type MismatchError struct {
	Gold, Test model.Side // the two texts, each by its own pair's name for it
	Sentence   int        // of the gold text, counting from 1
	Want, Got  string     // words, or "" at the end of a text
}

func (e *MismatchError) Error() string {
	name := func(word string) string {
		if word == "" {
			return "the end of the text"
		}
		return fmt.Sprintf("%q", word)
	}
	return fmt.Sprintf("the words differ: in sentence %d the gold text has %s where the other has %s", e.Sentence, name(e.Want), name(e.Got))
}

// lineUp numbers the words of both pairs, and checks that they are the same.
func lineUp(gold, test *model.Pair) (g, t *version, err error) {
	g, t = newVersion(gold), newVersion(test)
	same := func(a, b []string) (n int) {
		for n < min(len(a), len(b)) && a[n] == b[n] {
			n++
		}
		return n
	}
	if same(g.forms[0], t.forms[1])+same(g.forms[1], t.forms[0]) > same(g.forms[0], t.forms[0])+same(g.forms[1], t.forms[1]) {
		t.swap()
	}
	for side, want := range g.forms {
		got := t.forms[side]
		if at := same(want, got); at < max(len(want), len(got)) {
			sentence, _ := slices.BinarySearch(g.starts[side], at+1)
			return nil, nil, &MismatchError{g.sides[side], t.sides[side], sentence, append(want, "")[at], append(got, "")[at]}
		}
	}
	return g, t, nil
}

// words returns the numbers of a unit's real words.
func (v *version) words(level model.Level, side int, u model.Unit) []int {
	s := v.pair.Text(v.sides[side]).Sentence(u.Sentence)
	real := s.Real()
	members := real
	if level == model.WordLevel {
		members = []int{u.Index}
	} else if level != model.SentenceLevel {
		members = s.Groups(level)[u.Index].Words
	}
	var numbers []int
	for _, i := range members {
		if n, found := slices.BinarySearch(real, i); found {
			numbers = append(numbers, v.starts[side][u.Sentence]+n)
		}
	}
	return numbers
}

// bead holds, by side and unit, the numbers of a bead's words.
type bead [2][][]int

// beads yields the beads of a level in both forms.
func (v *version) beads(level model.Level) iter.Seq2[bead, model.Bead] {
	return func(yield func(bead, model.Bead) bool) {
		for b := range v.pair.Beads(level) {
			var numbered bead
			for side, own := range v.sides {
				for _, u := range b.Units[own] {
					numbered[side] = append(numbered[side], v.words(level, side, u))
				}
			}
			if !yield(numbered, b) {
				return
			}
		}
	}
}

// scope marks the words on which the gold pair has ruled.
type scope [2][]bool

func (v *version) newScope() scope {
	return scope{make([]bool, len(v.forms[0])), make([]bool, len(v.forms[1]))}
}

func (s scope) add(b bead) {
	for side, units := range b {
		for _, word := range slices.Concat(units...) {
			s[side][word] = true
		}
	}
}

func (s scope) touches(b bead) bool {
	for side, units := range b {
		if slices.ContainsFunc(slices.Concat(units...), func(word int) bool { return s[side][word] }) {
			return true
		}
	}
	return false
}
