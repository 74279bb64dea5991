package clause

import (
	"slices"

	"anaphora/internal/segment/lexicon"
	"anaphora/model"
)

const (
	// markerReach is how many tokens from its clause's start an unlisted marker may end.
	markerReach = 4
	// linkReach is how many clauses away a marker may point.
	linkReach = 8
	// none stands for no clause.
	none = -1
)

// span is the tokens from up to to. The zero span is no written marker.
type span struct{ from, to int }

func (s span) written() bool { return s.to > s.from }

// link is the marker of one clause.
type link struct {
	words    span
	other    int // or none: the clause has no marker
	relation string
}

// wholeWords widens a span to the words that it touches.
func (p *parse) wholeWords(s span) span {
	for p.at(s.to).joined {
		s.to++
	}
	return s
}

// wordsChoice sets out which words, if any, are a clause's marker, and returns each option's.
func (p *parse) wordsChoice(c *choice, k int, learned map[string]bool) []span {
	clause := &p.clauses[k]
	var expected span
	// A coordinator that opens the sentence ties it to the one before, and to no clause here.
	if clause.opener != 0 && (clause.first > 0 || !clause.opener.Has(lexicon.Coordinator)) {
		expected = p.wholeWords(span{clause.first, clause.first + clause.openerLength})
	}
	spans := []span{{}}
	c.reset(wordsTopic)
	c.option(0)
	c.add(noMarkerKind, flag(k == 0), uint32(clause.opener))
	c.add(noMarkerKind, flag(k == 0), p.hashAt(clause.first).tag)
	c.add(noMarkerKind, uint32(clause.cue))
	for from := clause.first; from <= clause.last; from++ {
		t := p.at(from)
		if t.joined || p.owner[from] != k || from > clause.first+1 && t.connective == 0 && !t.is(lexicon.Clitic) && !learned[t.text] {
			continue
		}
		for to := from + 1; to <= max(from+max(t.length, 1), clause.first+markerReach) && to <= clause.last+1 && p.owner[to-1] == k; to++ {
			s := p.wholeWords(span{from, to})
			if spans[len(spans)-1] == s {
				continue
			}
			if s == expected {
				c.option(usual)
			} else {
				c.option(2 * unlikely)
			}
			p.wordsFeatures(c, k, s, s == expected)
			spans = append(spans, s)
		}
	}
	return spans
}

func (p *parse) spanHash(s span) uint32 {
	var h uint32
	for i := s.from; i < s.to; i++ {
		h = mix(h, p.hashAt(i).text)
	}
	return h
}

func (p *parse) wordsFeatures(c *choice, clause int, s span, expected bool) {
	const k = markerKind
	own := &p.clauses[clause]
	words, size, offset, first := p.spanHash(s), uint32(s.to-s.from), scale(s.from-own.first), flag(clause == 0)
	head, tail, next := p.hashAt(s.from), p.hashAt(s.to-1), p.hashAt(s.to)
	c.add(k, words)
	c.add(k, words, offset, first)
	c.add(k, words, next.tag)
	c.add(k, flag(expected), first, uint32(own.opener))
	c.add(k, flag(expected), uint32(own.cue))
	c.add(k, size, offset)
	c.add(k, head.text, min(size, 2), min(offset, 1))
	c.add(k, tail.text, min(size, 2), min(offset, 1))
	c.add(k, head.tag, tail.tag, size, offset)
	c.add(k, tail.tag, next.tag, min(offset, 1))
	c.add(k, next.text)
	c.add(k, tail.end2, min(size, 2))
}

// expectedOther returns the clause that the rules link clause k to, or none for the main clause.
func (p *parse) expectedOther(k int) int {
	clause := &p.clauses[k]
	if p.fronted(k) {
		for j := k + 1; j < len(p.clauses); j++ {
			if next := &p.clauses[j]; !next.subordinate() && !next.opener.Has(lexicon.Coordinator) {
				return j
			}
		}
		if k+1 < len(p.clauses) {
			return k + 1
		}
	}
	if clause.subordinate() || k == 0 {
		return clause.parent
	}
	// A coordinate clause goes with the latest of its own kind.
	j := clause.parent
	for j > 0 && clause.finite && (!p.clauses[j].finite || clause.gap.has(pause) && p.clauses[j].subordinate()) {
		j = p.clauses[j].parent
	}
	return j
}

// fronted reports whether clause k opens its sentence and depends on a later one.
func (p *parse) fronted(k int) bool {
	if k != 0 {
		return false
	}
	quoted := p.at(0).gap.has(quote|dash) && slices.ContainsFunc(p.clauses[1:], p.reporting)
	return p.clauses[0].subordinate() || quoted
}

// reporting reports whether a clause is the "she said" after a quotation.
func (p *parse) reporting(c part) bool {
	return c.gap.has(quote|dash) && p.lang.Listed(p.at(c.lastVerb).text).Has(lexicon.Reporting)
}

// otherChoice sets out which clause the marker of clause k links to, and returns each option's.
// It leaves out those that would close a circle with the links made so far.
func (p *parse) otherChoice(c *choice, k int, words span, links []link) []int {
	clause, expected := &p.clauses[k], p.expectedOther(k)
	if k == 0 && !clause.subordinate() && expected != none {
		expected = slices.IndexFunc(p.clauses[1:], p.reporting) + 1
	}
	marker := p.spanHash(words)
	others := []int{none}
	c.reset(otherTopic)
	switch {
	case words.written():
		c.option(never)
	case expected == none || leadsTo(links, expected, k):
		c.option(usual)
	default:
		c.option(unlikely)
	}
	c.add(noOtherKind, flag(words.written()))
	c.add(noOtherKind, flag(words.written()), flag(k == 0), clause.state())
	c.add(noOtherKind, flag(k == 0), uint32(clause.gap), p.hashAt(clause.first).tag)
	for j := max(0, k-linkReach); j < min(len(p.clauses), k+linkReach+1); j++ {
		if leadsTo(links, j, k) {
			continue
		}
		if j == expected {
			c.option(usual)
		} else {
			c.option(unlikely / 2 * float32(scale(max(j-k, k-j))))
		}
		other, later := &p.clauses[j], flag(j > k)
		c.add(otherKind, flag(j == expected), uint32(clause.opener))
		c.add(otherKind, later, scale(max(j-k, k-j)), flag(j == clause.parent), marker)
		c.add(otherKind, later, clause.state(), other.state())
		c.add(otherKind, later, uint32(clause.firstForm), uint32(other.firstForm), uint32(clause.opener))
		c.add(otherKind, later, flag(j == 0), flag(j == clause.parent), uint32(clause.gap))
		c.add(otherKind, later, uint32(other.gap), p.hashAt(other.first).tag)
		c.add(otherKind, later, p.hashAt(other.lastVerb).lemma)
		c.add(otherKind, later, flag(other.first < clause.first && clause.last < other.last), flag(clause.parent != none && !p.clauses[clause.parent].verb))
		others = append(others, j)
	}
	return others
}

// leadsTo reports whether following the links from one clause reaches another.
func leadsTo(links []link, from, to int) bool {
	for range len(links) + 1 {
		if from == to {
			return true
		}
		if from == none || from >= len(links) {
			break
		}
		from = links[from].other
	}
	return false
}

// expectedRelation is the relation that the rules give a link from clause k.
func (p *parse) expectedRelation(k int, l link) string {
	clause, other := &p.clauses[k], &p.clauses[l.other]
	unmarked := clause.opener == 0 && !clause.subordinate() && l.other < k
	if clause.opener.Has(lexicon.Coordinator) && l.other < k || unmarked && clause.gap.has(pause) && !clause.gap.has(quote) {
		return model.Coordination
	}
	// In "But if it rains, we stay" the main clause has begun, yet with nothing of substance.
	begun := l.other < k && (other.last < clause.first || clause.first-other.first > other.openerLength || clause.opener.Has(lexicon.Relative))
	if begun {
		return model.SubordinateAfter
	}
	return model.SubordinateBefore
}

func (p *parse) relationChoice(c *choice, k int, l link, relations []string) {
	clause, other := &p.clauses[k], &p.clauses[l.other]
	expected, marker := p.expectedRelation(k, l), p.spanHash(l.words)
	place := flag(l.other > k) + 2*flag(other.last > clause.last) + 4*flag(other.lastVerb > clause.first)
	c.reset(relationTopic)
	for _, relation := range relations {
		if relation == expected {
			c.option(usual)
		} else {
			c.option(0)
		}
		r := hash(relation)
		c.add(relationKind, r, hash(expected))
		c.add(relationKind, r, marker)
		c.add(relationKind, r, marker, place)
		c.add(relationKind, r, place, uint32(clause.opener))
		c.add(relationKind, r, flag(l.other > k))
		c.add(relationKind, r, flag(l.words.written()), uint32(clause.gap), uint32(clause.firstForm))
		c.add(relationKind, r, flag(l.words.written()), p.hashAt(clause.first).tag)
		c.add(relationKind, r, uint32(clause.cue))
	}
}
