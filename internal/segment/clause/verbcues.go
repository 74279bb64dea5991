package clause

import "anaphora/internal/segment/lexicon"

// subjectReach is the most words in a subject that no connective or comma announces.
const subjectReach = 5

// verbCue finds the clauses that only their verb gives away.
func (p *parse) verbCue(i int) cue {
	t, before, next, clause := p.at(i), p.at(i-1), p.at(i+1), p.current()
	switch {
	case clause.size == clause.openerLength || !clause.verb && p.skipLight(clause.first+clause.openerLength) == i:
		return afterConnective
	case p.lang.Has(lexicon.VerbLast):
		if t.verb == lexicon.Finite && before.verb == lexicon.Finite && clause.subordinate() && next.is(lexicon.Subject) {
			return mainVerbResumes // the comma is missing
		}
		return noCue
	case t.is(lexicon.Preposition) && next.verb == lexicon.Gerund && !next.gap.has(pause):
		return prepositionGerund
	case t.is(lexicon.Subject) && before.is(lexicon.Auxiliary) && clause.size <= clause.openerLength+1:
		return noCue // a question: "How could you have known?"
	case clause.verb && p.pronounClauseAt(i):
		return secondSubject
	case before.verb != 0 && !before.is(lexicon.Auxiliary) && p.reportedAt(i):
		return reportedClause
	case before.is(lexicon.Clitic|lexicon.Subject) || t.verb == 0 && !t.is(lexicon.Clitic):
		return noCue
	}
	return p.verbGroupCue(i)
}

// verbGroupCue reads the start of a verb with its clitics.
func (p *parse) verbGroupCue(i int) cue {
	before, next, head, clause := p.at(i-1), p.at(i+1), p.at(p.skipLight(i)), p.current()
	// An English infinitive or gerund away from another verb is as likely a noun.
	distinct := before.verb != 0 || !p.lang.BareInfinitives()
	switch {
	case head.verb == lexicon.Finite && !clause.verb:
		return noCue
	case head.verb == lexicon.Finite && p.waiting() >= 0:
		return mainVerbResumes
	case head.verb == lexicon.Finite:
		return secondFinite
	case !head.predicate() || before.is(lexicon.Preposition|lexicon.Connective):
		return noCue
	case distinct && (head.verb == lexicon.Infinitive && clause.verb || head.verb == lexicon.Gerund):
		return bareNonFinite
	case before.verb != 0 || next.gap.has(pause) || p.lang.Has(lexicon.ClauseCommas):
	case head.verb == lexicon.Participle && next.is(lexicon.Preposition),
		head.verb == lexicon.Gerund && next.is(lexicon.Preposition|lexicon.Determiner):
		return reducedRelative
	}
	return loneParticiple
}

// pronounClauseAt reports whether a subject pronoun and its verb start at token i: "she said it rained".
func (p *parse) pronounClauseAt(i int) bool {
	return p.lang.Has(lexicon.SubjectRequired) && p.at(i).is(lexicon.Subject) && !p.at(i-1).is(lexicon.Subject) &&
		p.at(p.skipLight(i+1)).verb == lexicon.Finite
}

// reportedAt reports whether a subject and its verb start at token i: "I think the ferry is late".
func (p *parse) reportedAt(i int) bool {
	t, verb := p.at(i), p.nextFinite[i]
	return p.lang.BareInfinitives() && p.waiting() < 0 && (t.is(lexicon.Determiner) || t.capital) &&
		verb < min(p.stretchEnd(i), i+subjectReach) && p.at(verb).evidence == lexicon.Listed && !p.at(verb-1).is(lexicon.Subject|lexicon.Connective)
}
