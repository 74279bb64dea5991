package clause

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/segment/lexicon"
)

const (
	// forms are the verb classes that exclude each other in a sentence.
	forms = lexicon.Finite | lexicon.Infinitive | lexicon.Participle | lexicon.Gerund
	// closed are the classes whose words are never guessed to be verbs.
	closed = lexicon.Connective | lexicon.Determiner | lexicon.Preposition | lexicon.Subject | lexicon.Clitic | lexicon.Adverb
)

// findVerbs decides from the left which tokens are verbs, and in which form.
func (s *sentence) findVerbs() {
	if !s.knowsVerbs {
		return
	}
	for i := range s.tokens {
		t := &s.tokens[i]
		before := s.governor(i)
		if t.verb = s.verbForm(i, before); t.verb == 0 && t.tagged {
			t.verb = firstOf(t.class, lexicon.Gerund, lexicon.Participle, lexicon.Infinitive, lexicon.Finite)
		}
		if t.verb != 0 && before.verb != 0 && before.is(lexicon.Auxiliary) && (t.verb != lexicon.Finite || !t.is(lexicon.Auxiliary)) {
			t.dependent = true
			if t.verb == lexicon.Finite {
				t.verb = lexicon.Participle
			}
		}
	}
}

// governor returns the token before i, passing over adverbs and the subject of a question.
func (s *sentence) governor(i int) *token {
	const reach = 4
	for k := i - 1; k >= i-reach && !s.at(k+1).gap.has(pause); k-- {
		t := s.at(k)
		inverted := t.is(lexicon.Subject) && s.at(k-1).is(lexicon.Auxiliary) && !t.gap.has(pause) && !s.at(k-2).is(lexicon.Subject) && !s.at(i).is(lexicon.Auxiliary)
		afterAuxiliary := t.is(lexicon.Clitic) && !t.is(lexicon.Connective) && s.at(k-1).is(lexicon.Auxiliary)
		if adverb := t.is(lexicon.Adverb) && !t.is(lexicon.Clitic); !adverb && !inverted && !afterAuxiliary {
			return t
		}
	}
	return &outside
}

func (s *sentence) verbForm(i int, before *token) lexicon.Class {
	t := &s.tokens[i]
	possible := t.class & forms
	switch {
	case s.ruledOut(i):
		return 0
	case s.lang.Has(lexicon.VerbLast):
		return s.verbLastForm(i, before)
	case before.verb != 0 && before.is(lexicon.Auxiliary):
		return firstOf(possible, lexicon.Participle, lexicon.Gerund, lexicon.Infinitive, lexicon.Finite)
	case before.is(lexicon.Clitic) && (!t.is(lexicon.Noun|lexicon.Adjective) || before.is(lexicon.InfinitiveMarker)):
		if possible == 0 && s.at(i-2).verb != 0 && !before.is(lexicon.InfinitiveMarker) && !before.gap.has(pause) {
			return 0 // the clitic leans on the verb before it
		}
		return firstOf(s.orGuess(t, lexicon.Finite), lexicon.Finite, lexicon.Infinitive, lexicon.Gerund, lexicon.Participle)
	case before.is(lexicon.Subject) && !before.is(lexicon.Determiner):
		if s.lang.Has(lexicon.SubjectRequired) && t.evidence == lexicon.Unknown && s.subjectAt(i-1) {
			return lexicon.Finite
		}
		return firstOf(possible, lexicon.Finite, lexicon.Infinitive, lexicon.Gerund, lexicon.Participle)
	case before.is(lexicon.InfinitiveMarker) && s.infinitiveAfterMarker(i):
		return lexicon.Infinitive
	case before.is(lexicon.Determiner|lexicon.Adjective) && before.verb == 0:
		return s.formAfterModifier(i, before)
	case before.is(lexicon.Preposition):
		return firstOf(possible, lexicon.Gerund)
	}
	return s.freeForm(i, before)
}

// ruledOut reports whether token i is no verb whatever its neighbours: a name, a number, a function word.
func (s *sentence) ruledOut(i int) bool {
	t := s.at(i)
	if t.tagged || t.evidence == lexicon.Listed && t.is(forms) {
		return !t.is(forms)
	}
	name := t.capital && i > 0 && !t.gap.has(quote|colon|stop|dash)
	if s.lang.Has(lexicon.CapitalNouns) && t.evidence < lexicon.ByStem {
		name = t.capital && !s.at(i+1).is(lexicon.Subject)
	}
	first, _ := utf8.DecodeRuneInString(t.text)
	return name || t.is(closed) || unicode.IsDigit(first)
}

// subjectAt reports whether token i is a subject pronoun that no verb or preposition governs.
func (s *sentence) subjectAt(i int) bool {
	before := s.at(i - 1)
	return s.at(i).is(lexicon.Subject) && (s.at(i).gap.has(pause) || before.verb == 0 && !before.is(lexicon.Preposition))
}

// orGuess returns a token's possible forms, or the guess if nothing is known of it.
func (s *sentence) orGuess(t *token, guess lexicon.Class) lexicon.Class {
	if t.class&forms == 0 {
		return guess
	}
	return t.class
}

// infinitiveAfterMarker also takes an unknown word for an infinitive if an object follows,
// in a language whose infinitives have no ending.
func (s *sentence) infinitiveAfterMarker(i int) bool {
	t, next := s.at(i), s.at(i+1)
	if t.is(lexicon.Infinitive) {
		return true
	}
	return s.lang.BareInfinitives() && t.evidence == lexicon.Unknown && !strings.HasSuffix(t.text, "s") &&
		(s.objectFollows(i) || s.at(i-2).verb != 0 && next.is(closed))
}

// objectFollows reports whether a noun phrase or pronoun begins right after token i.
func (s *sentence) objectFollows(i int) bool {
	next := s.at(i + 1)
	pronoun := next.is(lexicon.Subject|lexicon.Noun) && next.evidence == lexicon.Listed && s.lang.BareInfinitives()
	return !next.gap.has(pause) && (pronoun || next.is(lexicon.Determiner) && !next.is(lexicon.Subordinator))
}

// formAfterModifier decides a word after an article or adjective, which is seldom a verb.
func (s *sentence) formAfterModifier(i int, before *token) lexicon.Class {
	t, earlier := s.at(i), s.at(i-2)
	switch {
	case t.evidence == lexicon.Listed && t.is(lexicon.Finite) && (!t.is(lexicon.Participle) || before.is(lexicon.Adjective|lexicon.Relative|lexicon.Subordinator)):
		return lexicon.Finite
	case before.is(lexicon.Subordinator) || before.is(lexicon.Determiner) && earlier.is(lexicon.Subject|lexicon.Clitic|lexicon.Relative) && !earlier.is(lexicon.Determiner):
		return firstOf(t.class, lexicon.Finite) // "that works", "il le trouve"
	case before.is(lexicon.Adjective) && !s.lang.BareInfinitives():
		return s.freeForm(i, before)
	case t.is(lexicon.Infinitive) && earlier.is(lexicon.InfinitiveMarker) && !s.lang.BareInfinitives() && t.evidence > lexicon.ByEnding:
		return lexicon.Infinitive // "de le faire"
	}
	return 0
}

// freeForm decides a word that no neighbour governs.
func (s *sentence) freeForm(i int, before *token) lexicon.Class {
	t, next := s.at(i), s.at(i+1)
	switch {
	case t.evidence == lexicon.Unknown && before.is(lexicon.Coordinator) && s.objectFollows(i) && s.lang.BareInfinitives(),
		t.evidence == lexicon.Unknown && before.is(lexicon.Relative) && s.lang.Has(lexicon.SubjectRequired) && s.at(i+1).is(closed):
		return lexicon.Finite
	case t.is(lexicon.Finite) && t.is(lexicon.Participle):
		// "a house built by": a preposition follows, and the clause has its verb already or gets one.
		passive := next.is(lexicon.Preposition) && !next.gap.has(pause) && !before.is(lexicon.Connective) && s.finiteNearby(i)
		if passive || before.verb != 0 && !s.embeddedOnly(i) {
			return lexicon.Participle
		}
	case t.is(lexicon.Finite) && t.is(lexicon.Infinitive) && before.verb != 0:
		return lexicon.Infinitive
	}
	return firstOf(t.class, lexicon.Finite, lexicon.Infinitive, lexicon.Gerund, lexicon.Participle)
}

// embeddedOnly reports whether the one verb before token i is that of a clause inside the sentence's subject.
func (s *sentence) embeddedOnly(i int) bool {
	const reach = 12
	if i > reach {
		return false
	}
	earlier := s.tokens[1:max(i-1, 1)]
	return s.at(0).verb == 0 && !slices.ContainsFunc(earlier, func(t token) bool { return t.predicate() }) &&
		slices.ContainsFunc(earlier, func(t token) bool { return t.is(lexicon.Relative | lexicon.Subordinator) })
}

// finiteNearby reports whether a finite verb comes before token i, or an auxiliary after it, with no connective between.
func (s *sentence) finiteNearby(i int) bool {
	const reach = 20
	for k := i - 1; k >= max(0, i-reach) && !s.at(k).is(lexicon.Subordinator|lexicon.Relative); k-- {
		if s.at(k).verb == lexicon.Finite {
			return true
		}
	}
	for k := i + 1; k < min(len(s.tokens), i+reach) && !s.at(k).is(lexicon.Subordinator|lexicon.Relative|lexicon.Coordinator); k++ {
		if s.at(k).is(lexicon.Auxiliary) && s.at(k).is(lexicon.Finite) {
			return true
		}
	}
	return false
}

// verbLastForm decides a word in a language like German, where a capital rules out a verb.
func (s *sentence) verbLastForm(i int, before *token) lexicon.Class {
	t, next := s.at(i), s.at(i+1)
	closesClause := next.gap.has(pause) || next.is(lexicon.Coordinator)
	attributive := next.capital && !next.gap.has(pause) && before.is(lexicon.Determiner|lexicon.Preposition|lexicon.Adjective)
	switch {
	case before.is(lexicon.Clitic) && (t.is(lexicon.Infinitive) || closesClause):
		return lexicon.Infinitive
	case t.is(lexicon.Finite) && (t.evidence == lexicon.Listed || !attributive):
		return lexicon.Finite
	case t.evidence == lexicon.Unknown && next.is(lexicon.Subject) && !next.gap.has(pause):
		return lexicon.Finite
	case attributive || !closesClause && !next.is(lexicon.Auxiliary):
		return 0
	}
	return firstOf(t.class, lexicon.Infinitive, lexicon.Participle)
}

func firstOf(possible lexicon.Class, order ...lexicon.Class) lexicon.Class {
	for _, form := range order {
		if possible.Has(form) {
			return form
		}
	}
	return 0
}
