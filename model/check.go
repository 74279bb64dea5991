package model

import (
	"cmp"
	"fmt"
	"slices"
)

// Problem is a place where a pair breaks the rules of annotation.
type Problem struct {
	Side           Side
	Sentence, Word int
	// Bead is the id of the bead at fault, at Level, and "" for a fault within a text.
	Bead    string
	Level   Level
	Message string
	// Warning is true for what is allowed but probably unfinished.
	Warning bool
	// Repair says what [Edit.Repair] would do; it is empty if only a person can tell.
	Repair string

	sentenceID string
	repair     func(e *Edit, side Side, i int)
}

// Check lists the problems, the source's first, in text order.
func (p *Pair) Check() []Problem {
	var problems []Problem
	seen := [levels]map[string]bool{{"": true}, {"": true}, {"": true}, {"": true}}
	for _, side := range p.Sides() {
		c := checker{pair: p, side: side, seen: seen, sentences: map[string]int{}, clauses: map[string]int{}, phrases: map[string]int{}}
		for i, s := range slices.Backward(p.texts[side].sentences) {
			c.sentences[s.ID] = i
			for _, g := range s.Clauses {
				c.clauses[g.ID] = i
			}
			for _, g := range s.Phrases {
				c.phrases[g.ID] = i
			}
		}
		for c.i, c.s = range p.texts[side].sentences {
			c.checkIDs()
			c.checkMarkers()
			c.checkBeads()
			c.checkWords()
		}
		slices.SortStableFunc(c.found, func(a, b Problem) int {
			return cmp.Or(cmp.Compare(a.Sentence, b.Sentence), cmp.Compare(a.Word, b.Word))
		})
		problems = append(problems, c.found...)
	}
	return problems
}

// Repair does what a problem's Repair says. The problem may come from a
// snapshot, but not from before an edit that moved its sentence.
func (e *Edit) Repair(problem Problem) error {
	if problem.repair == nil {
		return fmt.Errorf("there is no safe repair for this: %s", problem.Message)
	}
	if s, err := e.checkWords(problem.Side, problem.Sentence); err != nil || s.ID != problem.sentenceID {
		return fmt.Errorf("the text has changed since sentence %d was checked", problem.Sentence+1)
	}
	problem.repair(e, problem.Side, problem.Sentence)
	e.flush()
	return nil
}

// checker walks one text. Its maps give the first sentence that has each id.
type checker struct {
	pair                        *Pair
	side                        Side
	sentences, clauses, phrases map[string]int
	seen                        [levels]map[string]bool // the beads checked so far
	i                           int
	s                           *Sentence
	found                       []Problem
}

func (c *checker) report(word int, message string) *Problem {
	c.found = append(c.found, Problem{Side: c.side, Sentence: c.i, Word: word, Level: ClauseLevel, Message: message, sentenceID: c.s.ID})
	return &c.found[len(c.found)-1]
}

func (p *Problem) offer(what string, repair func(e *Edit, side Side, i int)) {
	p.Repair, p.repair = what, repair
}

func (c *checker) checkIDs() {
	if first := c.sentences[c.s.ID]; first != c.i {
		c.report(len(c.s.Words)-1, fmt.Sprintf("sentence id %q is also that of sentence %d", c.s.ID, first+1)).
			offer("Give this sentence a new id", func(e *Edit, side Side, i int) { e.open(side, i).ID = "" })
	}
	for _, level := range []Level{ClauseLevel, PhraseLevel} {
		firsts := c.clauses
		if level == PhraseLevel {
			firsts = c.phrases
		}
		for _, g := range c.s.Groups(level) {
			if first := firsts[g.ID]; first != c.i {
				c.report(g.Words[0], fmt.Sprintf("%s %q runs across sentences: it starts in sentence %d", level, g.ID, first+1)).
					offer(fmt.Sprintf("Make this part a %s of its own", level), renameGroup(level, g.ID))
			}
		}
	}
}

func renameGroup(level Level, id string) func(e *Edit, side Side, i int) {
	return func(e *Edit, side Side, i int) {
		d := e.open(side, i)
		if g := slices.IndexFunc(d.Groups(level), func(g Group) bool { return g.ID == id }); g >= 0 {
			fresh := next(&e.ids(side).units[level])
			d.Groups(level)[g].ID = fresh
			if level == ClauseLevel {
				e.redirect(d, id, fresh)
				e.survivors = append(e.survivors, clauseRef{side, id})
			}
		}
	}
}

func (c *checker) checkMarkers() {
	for _, m := range c.s.Markers {
		own := c.s.GroupOf(ClauseLevel, m.Words[0])
		_, exists := c.clauses[m.Other]
		var fault string
		switch {
		case own < 0:
			fault = "is in no clause"
		case m.Other == "":
			fault = "names no other clause"
		case !exists:
			fault = fmt.Sprintf("points at clause %q, which does not exist", m.Other)
		case c.s.Clauses[own].ID == m.Other:
			fault = "links its clause to itself"
		default:
			continue
		}
		name := cmp.Or(c.s.TextOf(m.Words, " … "), "∅")
		c.report(m.Words[0], fmt.Sprintf("the marker “%s” %s", name, fault)).
			offer("Remove the marker", func(e *Edit, side Side, i int) {
				d := e.open(side, i)
				d.Markers = slices.DeleteFunc(d.Markers, func(n Marker) bool {
					return n.Other == m.Other && n.Relation == m.Relation && cmp.Or(d.TextOf(n.Words, " … "), "∅") == name
				})
			})
	}
}

func (c *checker) checkBeads() {
	for level := range levels {
		for index, seat := range c.s.seats(level) {
			if c.seen[level][seat.Bead] {
				continue // a bead is reported at its first unit
			}
			c.seen[level][seat.Bead] = true
			b, f := c.pair.inspect(level, seat.Bead)
			var fault string
			switch {
			case f.lonely:
				fault = "has nothing in the other text, and is not marked as empty there"
			case f.stray:
				fault = "does not lie inside one sentence bead"
			default:
				continue
			}
			word := 0
			if level != SentenceLevel {
				word = c.s.carrier(level, index)
			}
			problem := c.report(word, fmt.Sprintf("%s %q %s", beadNoun(level), b.ID, fault))
			problem.Bead, problem.Level = b.ID, level
			if c.pair.texts[Target] != nil {
				problem.offer("Remove the "+beadNoun(level), func(e *Edit, _ Side, _ int) {
					e.eachSeat(level, b.ID, func(_ *draft, _ int, seat *Seat) { *seat = Seat{} })
				})
			}
		}
	}
}

func (c *checker) checkWords() {
	if len(c.s.Clauses) > 0 {
		if loose := c.s.loose(ClauseLevel); len(loose) > 0 {
			problem := c.report(loose[0], fmt.Sprintf("“%s” is in no clause", c.s.TextOf(loose[:min(len(loose), quoted)], " … ")))
			problem.Warning = true
			problem.offer("Add the words to the clause beside them", adoptLoose)
		}
	}
	if at := slices.IndexFunc(c.s.Words, func(w Word) bool { return w.Review }); at >= 0 {
		c.report(at, "changed by a revision of the text, and not reviewed yet").Warning = true
	}
	for at, w := range c.s.Words {
		if w.Extra == nil {
			continue
		}
		// A reader sets aside a bead id that has no unit, or is its unit's second.
		for _, a := range w.Extra.Attrs {
			if slices.Contains(beadKeys[:], a.Name) {
				c.report(at, fmt.Sprintf("%s=%q on “%s” belongs to no unit, or contradicts another word of its unit", a.Name, a.Value, w.Form)).
					offer("Remove the attribute", dropAttr(a))
			}
		}
	}
}

// quoted is how many words a message quotes at most.
const quoted = 8

func adoptLoose(e *Edit, side Side, i int) {
	d := e.open(side, i)
	if len(d.Clauses) == 0 {
		return
	}
	owner, last := owners(d.Clauses, len(d.Words)), 0
	added := make([][]int, len(d.Clauses))
	for _, w := range d.Real() {
		if owner[w] >= 0 {
			last = owner[w]
			continue
		}
		added[last] = append(added[last], w)
		d.undecline(w, unitKeys[ClauseLevel])
		e.sign(d, w)
	}
	for g := range d.Clauses {
		d.Clauses[g].Words = set(slices.Concat(d.Clauses[g].Words, added[g]))
	}
	d.leadWithEmpties(0)
}

func dropAttr(a Attr) func(e *Edit, side Side, i int) {
	return func(e *Edit, side Side, i int) {
		d := e.open(side, i)
		for at, w := range d.Words {
			if w.Extra != nil && slices.Contains(w.Extra.Attrs, a) {
				d.dropSetAside(at, a.Name)
			}
		}
	}
}
