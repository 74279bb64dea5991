package clause

import (
	"math/bits"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/segment/lexicon"
)

// The kinds of decision, which keep their features apart.
const (
	cutKind uint32 = iota + 1
	resumeKind
	markerKind
	noMarkerKind
	otherKind
	noOtherKind
	relationKind
)

// tokenHashes are a token's feature values.
type tokenHashes struct {
	text, lemma, tag uint32
	end2, end3, end1 uint32 // its last letters
	kind             uint32 // its classes, verb form and shape
	coarse           uint32 // the same in a few values
}

func hash(text string) uint32 {
	const offset, prime = 2166136261, 16777619 // FNV-1a
	h := uint32(offset)
	for i := range len(text) {
		h = (h ^ uint32(text[i])) * prime
	}
	return h
}

func ending(text string, letters int) uint32 {
	at := len(text)
	for ; letters > 0 && at > 0; letters-- {
		_, size := utf8.DecodeLastRuneInString(text[:at])
		at -= size
	}
	return hash(text[at:])
}

func flag(b bool) uint32 {
	if b {
		return 1
	}
	return 0
}

// scale buckets a distance: 0, 1, 2 to 3, 4 to 7, and more.
func scale(n int) uint32 { return uint32(min(bits.Len(uint(max(n, 0))), 4)) }

func (s *sentence) hashTokens() {
	s.hashes = make([]tokenHashes, len(s.tokens))
	for i := range s.tokens {
		t := &s.tokens[i]
		first, _ := utf8.DecodeRuneInString(t.text)
		shape := flag(t.capital && i > 0) + 2*flag(unicode.IsDigit(first))
		h := tokenHashes{text: hash(t.text), lemma: hash(t.lemma), end1: ending(t.text, 1), end2: ending(t.text, 2), end3: ending(t.text, 3)}
		h.kind = mix(mix(uint32(t.class), uint32(t.verb)), shape+4*flag(t.dependent)+8*uint32(t.evidence))
		switch {
		case t.verb != 0:
			h.coarse = uint32(t.verb | t.class&lexicon.Auxiliary)
		case t.is(closed):
			h.coarse = uint32(t.class & closed)
		case !s.knowsVerbs && utf8.RuneCountInString(t.text) <= 3: // a short word is likely to be a grammatical one
			h.coarse = h.text
		default:
			h.coarse = mix(shape, 1)
		}
		if h.tag = h.coarse; t.tag != "" {
			h.tag = hash(t.tag)
		}
		if t.lemma == "" {
			h.lemma = hash(t.text[:len(t.text)-len(afterLetters(t.text, 4))])
		}
		s.hashes[i] = h
	}
}

func afterLetters(text string, letters int) string {
	for at := range text {
		if letters--; letters < 0 {
			return text[at:]
		}
	}
	return ""
}

func (s *sentence) hashAt(i int) tokenHashes {
	if i < 0 || i >= len(s.hashes) {
		return tokenHashes{}
	}
	return s.hashes[i]
}

// ahead sums up the words from token i to the next pause or subordinate clause.
func (s *sentence) ahead(i int) uint32 {
	from := i + s.at(i).length
	end := s.stretchEnd(max(i, from-1))
	switch {
	case s.nextVerb[from] < end:
		return mix(uint32(s.at(s.nextVerb[from]).verb), flag(s.nextFinite[from] < end))
	case s.nextFinite[from] < len(s.tokens):
		return 1
	}
	return 0
}

func (c *part) state() uint32 {
	return uint32(c.opener)<<2 | flag(c.verb)<<1 | flag(c.finite)
}

func (p *parse) cutFeatures(c *choice, i int, reason cue) {
	const k = cutKind
	t, clause := p.at(i), p.current()
	h, b1, b2, n1, n2 := p.hashAt(i), p.hashAt(i-1), p.hashAt(i-2), p.hashAt(i+1), p.hashAt(i+2)
	cue, gap, nextGap, state, ahead := uint32(reason), uint32(t.gap), uint32(p.at(i+1).gap), clause.state(), p.ahead(i)
	paused, waiting, verb := flag(t.gap.has(pause)), flag(p.waiting() >= 0), flag(clause.verb)
	toVerb, toPause := scale(p.nextVerb[i]-i), scale(p.nextPause[i]-i)

	c.add(k, cue)
	c.add(k, cue, h.text)
	c.add(k, cue, gap)
	c.add(k, cue, b1.coarse)
	c.add(k, cue, h.kind)
	c.add(k, cue, n1.coarse)
	c.add(k, cue, n1.text)
	c.add(k, cue, state, waiting)
	c.add(k, cue, ahead, toVerb)
	c.add(k, cue, p.hashAt(p.nextVerb[i]).kind)

	c.add(k, h.text)
	c.add(k, h.text, paused)
	c.add(k, h.lemma)
	c.add(k, h.end2, paused)
	c.add(k, h.end3)
	c.add(k, h.end2, n1.coarse)
	c.add(k, b1.text, paused)
	c.add(k, b1.lemma, h.coarse)
	c.add(k, b1.end2, paused)
	c.add(k, b1.end3)
	c.add(k, n1.text)
	c.add(k, h.coarse, n1.end2)
	c.add(k, h.coarse, n1.end3)
	c.add(k, h.coarse, paused, n1.end1)
	c.add(k, h.coarse, paused, n2.end2)
	c.add(k, b1.text, h.text)
	c.add(k, h.text, n1.text)
	c.add(k, h.text, n1.tag)
	c.add(k, h.text, b1.tag)
	c.add(k, h.text, ahead, verb)

	c.add(k, gap)
	c.add(k, gap, h.tag)
	c.add(k, gap, b1.tag)
	c.add(k, paused, b1.tag, h.tag)
	c.add(k, paused, h.tag, n1.tag, nextGap)
	c.add(k, paused, b1.tag, h.tag, n1.tag)
	c.add(k, paused, b2.tag, b1.tag, h.tag)
	c.add(k, paused, h.tag, n1.tag, n2.tag)
	c.add(k, h.kind, verb, waiting)

	c.add(k, gap, state, waiting, ahead)
	c.add(k, paused, h.coarse, verb, ahead)
	c.add(k, paused, scale(clause.size), verb)
	c.add(k, paused, toPause, flag(p.nextPause[i] == len(p.tokens)))
	c.add(k, paused, p.hashAt(clause.first).text, flag(clause.first == 0))
	c.add(k, gap, uint32(clause.gap), uint32(clause.cue))
	c.add(k, h.coarse, p.hashAt(clause.lastVerb).lemma)
	c.add(k, paused, h.coarse, scale(i-clause.lastVerb), uint32(clause.lastForm))

	left, right, here := grade(clause.expected), p.predicatesIn(i, p.stretchEnd(i)), p.predicatesIn(i, i+1)
	c.add(k, cue, left)
	c.add(k, cue, right)
	c.add(k, cue, p.predicatesIn(i, len(p.tokens)))
	c.add(k, paused, left, right)
	c.add(k, paused, p.predicatesIn(p.stretchStart(i-1), i), right)
	c.add(k, paused, p.predicatesIn(0, i), here)
	c.add(k, paused, p.predicatesIn(i-1, i), here)
	c.add(k, h.coarse, p.predicatesIn(i+1, i+2))
	c.add(k, h.coarse, p.predicatesIn(i+1, i+4))
	c.add(k, h.coarse, right)
}

// stretchStart returns the token after the last pause up to token i, if that is near.
func (s *sentence) stretchStart(i int) int {
	const reach = 14
	for limit := max(0, i-reach); i > limit && !s.at(i).gap.has(pause); {
		i--
	}
	return i
}

func (p *parse) resumeFeatures(c *choice, i int, reason cue, target int, expected bool) {
	const k = resumeKind
	clause, old, h := p.current(), &p.clauses[target], p.hashAt(i)
	parent, gap := flag(clause.parent == target), uint32(p.at(i).gap)
	c.add(k, flag(expected), uint32(reason))
	c.add(k, parent, scale(len(p.clauses)-target))
	c.add(k, h.text)
	c.add(k, h.tag, gap)
	c.add(k, h.end2)
	c.add(k, old.state(), p.ahead(i))
	c.add(k, flag(old.verb), h.coarse)
	c.add(k, parent, clause.state())
	c.add(k, parent, p.hashAt(clause.first).text)
	c.add(k, parent, uint32(clause.gap), gap)
	c.add(k, scale(old.size), flag(old.first == 0))
	c.add(k, p.hashAt(old.last).tag)
}
