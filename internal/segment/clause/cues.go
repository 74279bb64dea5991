package clause

import "anaphora/internal/segment/lexicon"

// cue is what the rules see before a token: their reason for or against a change of clause.
type cue uint8

const (
	noCue cue = iota
	withinConnective
	afterConnective
	subordinate
	subordinateFarVerb
	subordinateNoVerb
	ambiguousWithVerb
	ambiguousNoVerb
	markedInfinitive
	prepositionGerund
	coordinatedVerb
	coordinatedClause
	coordinatedAfterPause
	coordinatedPhrase
	bracketWithVerb
	bracketCloses
	strongPause
	pauseBeforeParticiple
	pauseBeforeClause
	pauseAfterEmbedded
	pauseAfterFronted
	pauseAfterSubordinate
	pauseInClause
	plainPause
	plainPauseShort
	mainVerbResumes
	secondSubject
	secondFinite
	reportedClause
	bareNonFinite
	reducedRelative
	loneParticiple
	cueCount
)

// The log odds of a change of clause that a cue gives before anything is learned.
const (
	never    = -4.7
	seldom   = -2.3
	unlikely = -1.3
	probable = 1.2
	usual    = 2.2
)

var cueOdds = [cueCount]float32{
	noCue: never, withinConnective: never, afterConnective: never,
	subordinate: usual, subordinateFarVerb: probable, subordinateNoVerb: unlikely,
	ambiguousWithVerb: probable, ambiguousNoVerb: seldom,
	markedInfinitive: usual, prepositionGerund: probable,
	coordinatedVerb: usual, coordinatedClause: probable, coordinatedAfterPause: probable, coordinatedPhrase: unlikely,
	bracketWithVerb: probable, bracketCloses: usual, strongPause: probable,
	pauseBeforeParticiple: probable, pauseBeforeClause: probable, pauseAfterEmbedded: usual, pauseAfterFronted: probable,
	pauseAfterSubordinate: unlikely, pauseInClause: seldom, plainPause: probable, plainPauseShort: unlikely,
	mainVerbResumes: probable, secondSubject: probable, secondFinite: unlikely, reportedClause: probable,
	bareNonFinite: probable, reducedRelative: probable, loneParticiple: unlikely,
}

// minPlainClause is the fewest words that punctuation alone makes a clause of.
const minPlainClause = 3

// cue reads the place before token i, given the clauses so far.
func (p *parse) cue(i int) cue {
	t := p.at(i)
	switch {
	case t.inside:
		return withinConnective
	case t.gap.has(closeBracket) && p.current().gap.has(openBracket):
		return bracketCloses
	}
	found := noCue
	if t.connective != 0 {
		found = p.connectiveCue(i)
	}
	if cueOdds[found] > 0 || found == afterConnective {
		return found
	}
	var other cue
	if t.gap.has(pause) {
		other = p.pauseCue(i)
	} else if p.knowsVerbs {
		other = p.verbCue(i)
	}
	if found == noCue || cueOdds[other] > 0 && !t.connective.Has(lexicon.Coordinator) {
		return other
	}
	return found
}

// stretchEnd is where the words from token i on meet a pause or a subordinate clause.
func (s *sentence) stretchEnd(i int) int { return min(s.nextPause[i], s.nextConnective[i]) }

func (p *parse) connectiveCue(i int) cue {
	t, clause := p.at(i), p.current()
	body := i + t.length
	end := p.stretchEnd(body - 1)
	switch {
	case t.connective.Has(lexicon.InfinitiveMarker):
		if clause.size == clause.openerLength && !t.gap.has(pause) {
			return afterConnective
		}
		return markedInfinitive
	case t.connective.Has(lexicon.Coordinator):
		return p.coordinatorCue(i, body, end)
	case clause.size == clause.openerLength && t.connective.Has(lexicon.Relative) && !t.gap.has(pause) && clause.first > 0:
		return afterConnective // "and who"
	case p.ambiguous(i):
		if p.opensClause(i, body, end) {
			return ambiguousWithVerb
		}
		return ambiguousNoVerb
	case !p.knowsVerbs || p.nextVerb[body] < end || t.gap.has(comma) && p.lang.Has(lexicon.ClauseCommas) && t.connective.Has(lexicon.Relative):
		return subordinate
	case p.lang.Has(lexicon.ClauseCommas) && !t.gap.has(comma):
	case p.nextFinite[body] < len(p.tokens) || !p.lang.Has(lexicon.SubjectRequired): // no pronoun gives its verb away
		return subordinateFarVerb
	}
	return subordinateNoVerb
}

// opensClause decides a connective that may be a preposition or an article.
func (p *parse) opensClause(i, body, end int) bool {
	switch {
	case p.lang.Has(lexicon.VerbLast):
		return p.at(i).gap.has(comma) && p.at(p.nextPause[i]-1).verb != 0 && p.nextVerb[body] >= p.nextPause[i]-2
	case p.at(body).verb == lexicon.Gerund:
		return true
	case p.at(i).is(lexicon.Determiner) && p.at(body).is(lexicon.Determiner|lexicon.Preposition): // it cannot be "that" as in "that day"
		return p.nextFinite[body] < len(p.tokens)
	}
	return p.nextFinite[body] < end && p.current().verb
}

func (p *parse) coordinatorCue(i, body, end int) cue {
	t, clause := p.at(i), p.current()
	head := p.at(p.skipLight(body))
	switch {
	case !p.knowsVerbs:
		if t.gap.has(pause) && clause.size >= minPlainClause {
			return coordinatedAfterPause
		}
	case t.is(lexicon.Adverb) && !t.gap.has(pause) && (p.lang.Has(lexicon.ClauseCommas) || !head.is(lexicon.Subject)):
	case !clause.verb:
		// The first verb may have gone unrecognised.
		if clause.size > minPlainClause && head.verb == lexicon.Finite {
			return coordinatedVerb
		}
	default:
		return p.conjunctCue(i, body, end)
	}
	return coordinatedPhrase
}

// conjunctCue looks at what follows a coordinator, in a clause that has its verb.
func (p *parse) conjunctCue(i, body, end int) cue {
	t, clause, head := p.at(i), p.current(), p.at(p.skipLight(body))
	switch {
	case p.at(body).connective.Has(lexicon.Relative|lexicon.Subordinator) && !p.ambiguous(body) && p.nextFinite[body] < len(p.tokens):
		return coordinatedClause
	case head.verb == lexicon.Finite || head.is(lexicon.Subject) && p.nextVerb[body] < end:
		return coordinatedVerb
	case head.verb != 0 && head.verb == clause.lastForm || head.connective.Has(lexicon.InfinitiveMarker):
		return coordinatedVerb
	case p.nextVerb[body] > body && p.at(p.nextVerb[body]-1).connective.Has(lexicon.Coordinator) && !t.gap.has(pause):
		// That verb is the next coordinator's: "bread and cheese and went".
	case p.nextFinite[body] < end && p.waiting() < 0:
		return coordinatedClause
	case p.lang.Has(lexicon.VerbLast) && p.at(i-1).verb != 0 && p.nextVerb[body] < end:
		return coordinatedClause
	case (t.gap.has(pause) || p.at(body).gap.has(comma)) && p.nextFinite[body] < len(p.tokens):
		return coordinatedAfterPause
	}
	return coordinatedPhrase
}

func (p *parse) pauseCue(i int) cue {
	t, clause := p.at(i), p.current()
	if !p.knowsVerbs {
		if clause.size >= minPlainClause && p.nextPause[i]-i >= minPlainClause && !t.gap.has(openBracket|closeBracket) || t.gap.has(semicolon) {
			return plainPause
		}
		return plainPauseShort
	}
	end, later := p.stretchEnd(i), p.nextFinite[i] < len(p.tokens)
	head := p.at(p.skipLight(i))
	verbLast := p.lang.Has(lexicon.VerbLast)
	switch {
	case t.gap.has(openBracket):
		if p.nextVerb[i] < end {
			return bracketWithVerb
		}
	case t.gap.has(semicolon|colon|stop) && (clause.verb && later || t.gap.has(semicolon) && p.lang.Has(lexicon.NoCopula)):
		return strongPause
	case !verbLast && head.verb.Has(lexicon.Participle|lexicon.Gerund) && !head.dependent:
		return pauseBeforeParticiple
	case !clause.verb && (!clause.subordinate() || !p.lang.Has(lexicon.ClauseCommas)):
	case p.waiting() >= 0 && later && (p.nextFinite[i] < end || p.lang.Has(lexicon.ClauseCommas)):
		return pauseAfterEmbedded
	case p.nextFinite[i] < end || verbLast && p.nextVerb[i] < end:
		return pauseBeforeClause
	case len(p.clauses) == 1 && clause.subordinate() && later:
		return pauseAfterFronted
	case clause.subordinate():
		return pauseAfterSubordinate
	}
	return pauseInClause
}
