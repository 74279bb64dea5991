package clause

import "anaphora/internal/segment/lexicon"

// findConnectives marks the longest connective at each place. A preposition joins the relative word after it.
func (s *sentence) findConnectives() {
	for i := 0; i < len(s.tokens); i++ {
		t := &s.tokens[i]
		t.connective, t.length = s.connectiveAt(i)
		if t.length <= 1 && t.is(lexicon.Preposition) && s.at(i+1).gap == 0 && (t.gap != 0 || !s.at(i+1).is(lexicon.Determiner)) {
			if class, length := s.connectiveAt(i + 1); class.Has(lexicon.Relative) {
				t.connective, t.length = lexicon.Relative, length+1
			}
		}
		for k := 1; k < t.length; k++ {
			i++
			s.tokens[i].inside, s.tokens[i].verb = true, 0
		}
		if t.connective.Has(lexicon.SetPhrase) {
			t.connective, t.length = 0, 0
		}
	}
}

func (s *sentence) connectiveAt(i int) (class lexicon.Class, length int) {
	for _, phrase := range s.lang.Phrases(s.at(i).text) {
		if class = phrase.Class; s.matches(i, phrase.Words) {
			length = len(phrase.Words)
			break
		}
	}
	if length == 0 { // it may be known by its tag
		class, length = s.at(i).class&lexicon.Connective, 1
	}
	if class.Has(lexicon.InfinitiveMarker) && !s.infinitiveFollows(i+length) {
		class &^= lexicon.InfinitiveMarker
	}
	if class == 0 {
		return 0, 0
	}
	return class, length
}

func (s *sentence) matches(i int, words []string) bool {
	for k, word := range words {
		if t := s.at(i + k); t.text != word || k > 0 && t.gap.has(pause) {
			return false
		}
	}
	return true
}

// infinitiveFollows reports whether an infinitive marker just before token i is one.
func (s *sentence) infinitiveFollows(i int) bool {
	marker := s.at(i - 1)
	switch {
	case !s.knowsVerbs || marker.is(lexicon.Clitic): // the Balkan "да" takes a finite verb
		return true
	case s.lang.Has(lexicon.VerbLast):
		return marker.gap.has(comma)
	}
	return s.at(s.skipLight(i)).verb == lexicon.Infinitive
}

// skipLight returns the first token from i on that is no clitic or adverb.
func (s *sentence) skipLight(i int) int {
	const most = 4
	for end := i + most; i < end && s.light(i) && !s.at(i+1).gap.has(pause); {
		i++
	}
	return i
}

// light reports whether token i may stand between a verb and its subject or marker.
func (s *sentence) light(i int) bool {
	t := s.at(i)
	return t.verb == 0 && (t.is(lexicon.Clitic|lexicon.Adverb) || t.is(lexicon.Determiner) && s.at(i+1).verb != 0)
}

func (s *sentence) index() {
	n := len(s.tokens)
	all := make([]int, 4*(n+1))
	s.nextVerb, s.nextFinite, s.nextPause, s.nextConnective = all[:n+1], all[n+1:2*(n+1)], all[2*(n+1):3*(n+1)], all[3*(n+1):]
	verb, finite, paused, connective := n, n, n, n
	for i := n; i >= 0; i-- {
		t := s.at(i)
		if t.predicate() {
			verb = i
		}
		if t.verb == lexicon.Finite {
			finite = i
		}
		s.nextVerb[i], s.nextFinite[i], s.nextPause[i], s.nextConnective[i] = verb, finite, paused, connective
		if t.gap.has(pause) {
			paused = i
		}
		if t.connective&^lexicon.Coordinator != 0 && !s.ambiguous(i) {
			connective = i
		}
	}
}

// ambiguous reports whether the connective at i is as often a word of a noun phrase: "since", "der".
func (s *sentence) ambiguous(i int) bool {
	t := s.at(i)
	last, next := s.at(i+t.length-1), s.at(i+t.length)
	switch {
	case !t.connective.Has(lexicon.Subordinator|lexicon.Relative) || t.connective.Has(lexicon.InfinitiveMarker):
		return false
	case t.length > 1 && (!last.is(lexicon.Determiner) || !last.is(lexicon.Relative)):
		return false
	case s.lang.Has(lexicon.VerbLast):
		return last.is(lexicon.Preposition|lexicon.Determiner|lexicon.Adverb) && (!t.gap.has(pause) || !next.is(lexicon.Subject))
	}
	return last.is(lexicon.Preposition|lexicon.Determiner) && !next.is(lexicon.Subject) && next.verb != lexicon.Finite
}
