package model

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"iter"
	"slices"
)

// Unit is a sentence, or the clause, phrase or word at Index within it.
type Unit struct {
	Sentence, Index int
}

func compareUnits(a, b Unit) int {
	return cmp.Or(cmp.Compare(a.Sentence, b.Sentence), cmp.Compare(a.Index, b.Index))
}

// Bead is units of the two texts that translate each other. At the word level
// it is one link. A Bead describes the pair at the time it was asked for.
type Bead struct {
	ID    string
	Units [2][]Unit // by Side, in text order
	// Status is suggested if any unit or its place in the bead is, and has the
	// lowest confidence of those places.
	Status
	Fuzzy bool // word links only
	// Pinned is true if a person put any of its units there. No suggestion moves it.
	Pinned bool
	// Broken is true if it is one-sided without being null, or lies across
	// sentence beads or outside them.
	Broken bool
}

// Gold reports whether the bead is confirmed and keeps the rules.
func (b Bead) Gold() bool { return b.ID != "" && !b.Suggested && !b.Broken }

// TwoSided reports whether the bead has units in both texts.
func (b Bead) TwoSided() bool { return len(b.Units[Source]) > 0 && len(b.Units[Target]) > 0 }

// Bead returns the bead with that id, or a zero Bead where there is none.
func (p *Pair) Bead(level Level, id string) Bead {
	b, _ := p.inspect(level, id)
	return b
}

// flaws says what is wrong with a bead.
type flaws struct {
	lonely    bool // one-sided but not null
	falseNull bool // two-sided but null
	stray     bool // not inside one sentence bead
}

func (p *Pair) inspect(level Level, id string) (Bead, flaws) {
	spots := p.index().find(int(level), id)
	if len(spots) == 0 {
		return Bead{}, flaws{}
	}
	b := Bead{ID: id}
	var f flaws
	null, softUnit := false, false
	home := p.sentence(spots[0].side, spots[0].sentence).Seat.Bead
	for _, at := range spots {
		s := p.sentence(at.side, at.sentence)
		f.stray = f.stray || home == "" || s.Seat.Bead != home
		s.eachSeatIn(level, id, func(index int, seat *Seat) {
			b.Units[at.side] = append(b.Units[at.side], Unit{at.sentence, index})
			b.Status = weaker(b.Status, seat.Status)
			b.Pinned = b.Pinned || !seat.Suggested
			null = null || seat.Null
			softUnit = softUnit || s.unitStatus(level, index).Suggested
		})
		if level == WordLevel {
			b.Fuzzy = b.Fuzzy || slices.ContainsFunc(s.Links, func(l Link) bool { return l.Fuzzy && l.Seat.Bead == id })
		}
	}
	b.Suggested = b.Suggested || softUnit
	f.lonely = !b.TwoSided() && !null && p.texts[Target] != nil
	f.falseNull = b.TwoSided() && null
	b.Broken = f.lonely || f.stray
	return b, f
}

// SentenceBead returns the bead of sentence i, or a zero Bead if it has none.
func (p *Pair) SentenceBead(side Side, i int) Bead {
	return p.Bead(SentenceLevel, p.sentence(side, i).Seat.Bead)
}

// BeadsIn returns the beads of a level that have a unit in the given
// sentences, such as a sentence bead's Units, in order of first appearance.
func (p *Pair) BeadsIn(level Level, sentences [2][]Unit) []Bead {
	var beads []Bead
	seen := map[string]bool{"": true}
	for _, side := range p.Sides() {
		for _, u := range sentences[side] {
			for _, seat := range p.sentence(side, u.Sentence).seats(level) {
				if !seen[seat.Bead] {
					seen[seat.Bead] = true
					beads = append(beads, p.Bead(level, seat.Bead))
				}
			}
		}
	}
	return beads
}

// Beads yields each bead of a level once, in the order of the source text. A
// bead with no source comes after the bead of the target unit before it.
func (p *Pair) Beads(level Level) iter.Seq[Bead] {
	return func(yield func(Bead) bool) {
		after := p.targetOnly(level) // keyed by the bead they follow
		emit := func(id string) bool {
			if id != "" && !yield(p.Bead(level, id)) {
				return false
			}
			for _, follower := range after[id] {
				if !yield(p.Bead(level, follower)) {
					return false
				}
			}
			return true
		}
		if !emit("") {
			return
		}
		seen := map[string]bool{"": true}
		for _, s := range p.texts[Source].sentences {
			for _, seat := range s.seats(level) {
				if seen[seat.Bead] {
					continue
				}
				seen[seat.Bead] = true
				if !emit(seat.Bead) {
					return
				}
			}
		}
	}
}

func (p *Pair) targetOnly(level Level) map[string][]string {
	after := map[string][]string{}
	if p.texts[Target] == nil {
		return after
	}
	last, seen := "", map[string]bool{}
	for _, s := range p.texts[Target].sentences {
		for _, seat := range s.seats(level) {
			switch id := seat.Bead; {
			case id == "" || seen[id]:
			case p.index().onSide(int(level), id, Source):
				last = id
			default:
				seen[id] = true
				after[last] = append(after[last], id)
			}
		}
	}
	return after
}

func (s *Sentence) eachSeatIn(level Level, id string, do func(index int, seat *Seat)) {
	for index, seat := range s.seats(level) {
		if seat.Bead == id {
			do(index, seat)
		}
	}
}

// refusal returns the entry for Extra.Declined that names a bead by its units.
// It covers their text, so a unit that has been corrected gets a new chance, and
// it is the same whichever text is the source.
func (p *Pair) refusal(level Level, units [2][]Unit) string {
	var sum uint32
	for _, side := range p.Sides() {
		h := fnv.New32a()
		for _, u := range units[side] {
			s := p.sentence(side, u.Sentence)
			switch level {
			case SentenceLevel:
				fmt.Fprintln(h, s.ID, s.Text())
			case WordLevel:
				fmt.Fprintln(h, s.ID, s.Words[u.Index].Form, len(s.realOf(upTo(u.Index))))
			default:
				g := s.Groups(level)[u.Index]
				fmt.Fprintln(h, s.ID, len(s.realOf(upTo(g.Words[0]))), s.TextOf(g.Words, " "))
			}
		}
		sum += h.Sum32()
	}
	return fmt.Sprintf("%s:%08x", beadKeys[level], sum)
}

// Declined reports whether a person dissolved the bead of exactly these units.
func (p *Pair) Declined(level Level, units [2][]Unit) bool {
	refusal := ""
	for _, side := range p.Sides() {
		if len(units[side]) == 0 {
			continue
		}
		u := units[side][0]
		words := p.sentence(side, u.Sentence).Words
		if level == WordLevel {
			words = words[u.Index : u.Index+1]
		}
		for i := range words {
			if words[i].Extra == nil || len(words[i].Extra.Declined) == 0 {
				continue
			}
			if refusal == "" {
				refusal = p.refusal(level, units)
			}
			if words[i].Declined(refusal) {
				return true
			}
		}
	}
	return false
}
