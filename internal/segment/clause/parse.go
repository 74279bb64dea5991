package clause

import "anaphora/internal/segment/lexicon"

// resumeReach is how many of the latest clauses may be resumed.
const resumeReach = 6

// part is a clause as far as it has been read.
type part struct {
	first, last  int // tokens
	size         int
	parent       int // the clause that it interrupted or followed, or -1
	gap          marks
	cue          cue
	opener       lexicon.Class
	openerLength int
	verb, finite bool
	firstForm    lexicon.Class
	lastForm     lexicon.Class
	lastVerb     int
	expected     float32 // predicates, by what was learned
}

func (c *part) subordinate() bool {
	return c.opener.Has(lexicon.Subordinator|lexicon.Relative|lexicon.InfinitiveMarker) || c.opener == 0 && c.verb && !c.finite && c.firstForm != 0
}

// parse is a sentence being read from the left, a token at a time.
type parse struct {
	*sentence
	clauses []part
	owner   []int // the clause of each token read
}

func newParse(s *sentence) *parse {
	return &parse{sentence: s, owner: make([]int, 0, len(s.tokens))}
}

func (p *parse) currentIndex() int { return p.owner[len(p.owner)-1] }
func (p *parse) current() *part    { return &p.clauses[p.currentIndex()] }

// waiting returns the interrupted clause that still lacks its verb, or -1.
func (p *parse) waiting() int {
	c := p.current()
	for range resumeReach {
		if c.parent < 0 {
			break
		}
		parent := &p.clauses[c.parent]
		if !parent.verb {
			return c.parent
		}
		if !parent.subordinate() && !parent.opener.Has(lexicon.Coordinator) {
			break
		}
		c = parent
	}
	return -1
}

// take puts the next token in a clause; len(p.clauses) opens a new one.
func (p *parse) take(clause int, reason cue) {
	i := len(p.owner)
	t := p.at(i)
	if clause == len(p.clauses) {
		opened := part{first: i, parent: -1, gap: t.gap, cue: reason, opener: t.connective, openerLength: t.length, lastVerb: -1}
		if i > 0 {
			opened.parent = p.currentIndex()
		}
		if p.ambiguous(i) && reason != ambiguousWithVerb && (t.is(lexicon.Determiner) || p.nextVerb[i] >= p.stretchEnd(i)) {
			opened.opener, opened.openerLength = 0, 0
		}
		p.clauses = append(p.clauses, opened)
	}
	c := &p.clauses[clause]
	c.last, c.size = i, c.size+1
	c.expected += p.expected[i+1] - p.expected[i]
	if t.verb != 0 {
		if !c.verb {
			c.firstForm = t.verb
		}
		c.verb, c.finite, c.lastForm, c.lastVerb = true, c.finite || t.verb == lexicon.Finite, t.verb, i
	}
	p.owner = append(p.owner, clause)
}

// cutChoice sets out the decision before token i: option 0 stays in the clause, option 1 leaves it.
func (p *parse) cutChoice(c *choice, i int, reason cue) {
	c.reset(topic(reason))
	c.option(0)
	c.option(cueOdds[reason])
	p.cutFeatures(c, i, reason)
}

// targetChoice sets out where token i goes once it leaves its clause, and returns the clause of
// each option. The first is a new clause; closed tells which may not be resumed.
func (p *parse) targetChoice(c *choice, i int, reason cue, closed func(clause int) bool) []int {
	c.reset(resumeTopic)
	c.option(0)
	targets := []int{len(p.clauses)}
	expected := p.expectedResume(i, reason)
	for k := len(p.clauses) - 1; k >= max(0, len(p.clauses)-resumeReach); k-- {
		if k == p.currentIndex() || closed(k) {
			continue
		}
		if k == expected {
			c.option(usual)
		} else {
			c.option(2 * unlikely)
		}
		p.resumeFeatures(c, i, reason, k, k == expected)
		targets = append(targets, k)
	}
	return targets
}

// expectedResume returns the clause that the rules would go back to at token i, or -1.
func (p *parse) expectedResume(i int, reason cue) int {
	clause := p.current()
	switch reason {
	case bracketCloses:
		if p.at(i).connective == 0 {
			return clause.parent
		}
	case pauseAfterEmbedded, mainVerbResumes, secondSubject, secondFinite, pauseAfterSubordinate, pauseInClause, noCue:
		if waiting := p.waiting(); waiting >= 0 {
			return waiting
		}
		if p.nextVerb[i] >= p.stretchEnd(i) && p.knowsVerbs {
			return clause.parent
		}
	case plainPause, plainPauseShort:
		// Without verbs to go by, a relative clause between two commas is taken for an embedded one.
		if clause.opener.Has(lexicon.Relative) && clause.parent == 0 && p.at(i).gap.has(comma) {
			return clause.parent
		}
	}
	return -1
}
