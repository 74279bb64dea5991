// Package clause suggests the clauses of a sentence, their markers and their relations.
//
// A sentence is read from the left. At each step, rules over the language's word
// lists score the options, and weights learned from confirmed sentences correct
// those scores. With nothing learned the rules decide alone.
package clause

import (
	"slices"

	"anaphora/internal/segment/lexicon"
	"anaphora/model"
)

// Model suggests clauses for one language. It never changes, so goroutines may share it.
type Model struct {
	lang        *lexicon.Language
	judge       judge
	predicates  predicates
	relations   []string
	markerWords map[string]bool // the first tokens of the markers learned
	sentences   int
}

// Cold returns a model that has learned nothing.
func Cold(lang *lexicon.Language) *Model {
	return &Model{lang: lang, relations: []string{model.Coordination, model.SubordinateAfter, model.SubordinateBefore}}
}

// Sentences returns how many sentences the model learned from.
func (m *Model) Sentences() int { return m.sentences }

// Split puts every real word of a sentence in a clause, and suggests markers. Confirmed clauses
// come back as they are, and the rest is split around them. The caller sets Split.Sentence.
func (m *Model) Split(s *model.Sentence) model.Split {
	p := newParse(prepare(s.Words, m.lang))
	m.predicates.weigh(p.sentence)
	confirmed := confirmedOwners(s)
	var c choice
	fixed, confidence := m.read(p, &c, confirmed)
	split := model.Split{Groups: groups(s, p, confirmed, fixed)}
	for k, sure := range confidence {
		split.Groups[k].Status = model.Suggestion(sure)
	}
	if len(p.clauses) > 1 {
		split.Markers = m.markers(p, &c, s, fixed)
	}
	return split
}

// Markers suggests markers for a sentence's clauses as they stand, confirmed or not.
// The groups that come back are those clauses. The caller sets Split.Sentence.
func (m *Model) Markers(s *model.Sentence) model.Split {
	split := model.Split{Groups: s.Clauses}
	prepared := prepare(s.Words, m.lang)
	owners := ownersOf(s, func(model.Group) bool { return true })
	p, fixed := follow(prepared, owners)
	for _, marker := range m.markers(p, &choice{}, s, fixed) {
		if marker.Clause, marker.Other = fixed[marker.Clause], fixed[marker.Other]; marker.Clause != none && marker.Other != none {
			split.Markers = append(split.Markers, marker)
		}
	}
	return split
}

// follow reads a sentence whose clause is given for each word. It returns the reading and the given
// clause for each of its own.
func follow(s *sentence, given []int) (p *parse, fixed []int) {
	p = newParse(s)
	for i, t := range p.tokens {
		target, reason := slices.Index(fixed, given[t.word]), noCue
		if target < 0 {
			target, fixed = len(fixed), append(fixed, given[t.word])
		}
		if i > 0 && target != p.currentIndex() {
			reason = p.cue(i)
		}
		p.take(target, reason)
	}
	return p, fixed
}

// confirmedOwners returns the confirmed clause of each word, or none.
func confirmedOwners(s *model.Sentence) []int {
	return ownersOf(s, func(g model.Group) bool { return !g.Status.Suggested })
}

func ownersOf(s *model.Sentence, counts func(model.Group) bool) []int {
	owners := slices.Repeat([]int{none}, len(s.Words))
	for k, clause := range s.Clauses {
		if counts(clause) {
			for _, w := range clause.Words {
				owners[w] = k
			}
		}
	}
	return owners
}

// read gives each token a clause. It returns, by clause, the confirmed clause that it
// stands for or none, and the probability of the least sure decision that shaped it.
func (m *Model) read(p *parse, c *choice, confirmed []int) (fixed []int, confidence []float64) {
	closed := func(k int) bool { return fixed[k] != none }
	for i := range p.tokens {
		given := confirmed[p.tokens[i].word]
		target, sure, reason := len(p.clauses), 1.0, noCue
		if i > 0 {
			reason = p.cue(i)
		}
		switch {
		case p.tokens[i].joined:
			target = p.currentIndex()
		case given != none:
			if k := slices.Index(fixed, given); k >= 0 {
				target = k
			}
		case i > 0:
			target, sure = m.decide(p, c, i, reason, closed)
			confidence[p.currentIndex()] = min(confidence[p.currentIndex()], sure)
		}
		if target == len(p.clauses) {
			fixed, confidence = append(fixed, given), append(confidence, 1)
		}
		confidence[target] = min(confidence[target], sure)
		p.take(target, reason)
	}
	return fixed, confidence
}

func (m *Model) decide(p *parse, c *choice, i int, reason cue, closed func(int) bool) (target int, sure float64) {
	sure = 1
	if !closed(p.currentIndex()) {
		p.cutChoice(c, i, reason)
		var leaves int
		if leaves, sure = m.judge.best(c); leaves == 0 {
			return p.currentIndex(), sure
		}
	} else if p.at(i).connective == 0 && cueOdds[reason] < 0 {
		reason = noCue
	}
	targets := p.targetChoice(c, i, reason, closed)
	best, probability := m.judge.best(c)
	return targets[best], min(sure, probability)
}

// groups turns the clauses of tokens into clauses of words, in the same order. Punctuation
// that stands alone goes with its token, or, if that is in a confirmed clause, with a free one.
func groups(s *model.Sentence, p *parse, confirmed, fixed []int) []model.Group {
	all := make([]model.Group, len(p.clauses))
	free := slices.Index(fixed, none)
	i := 0
	for _, w := range s.Real() {
		for i+1 < len(p.tokens) && p.tokens[i+1].from <= w {
			i++
		}
		var k int
		switch {
		case confirmed[w] != none:
			if k = slices.Index(fixed, confirmed[w]); k < 0 {
				continue
			}
		case len(p.tokens) > 0 && fixed[p.owner[i]] == none:
			k = p.owner[i]
			free = k
		case free == none:
			free, all = len(all), append(all, model.Group{Status: model.Suggestion(1)})
			fallthrough
		default:
			k = free
		}
		all[k].Words = append(all[k].Words, w)
	}
	return all
}

func (m *Model) markers(p *parse, c *choice, s *model.Sentence, fixed []int) []model.SplitMarker {
	links := p.confirmedLinks(s, fixed)
	var markers []model.SplitMarker
	for k := range p.clauses {
		if links[k].other != none {
			continue
		}
		spans := p.wordsChoice(c, k, m.markerWords)
		words, sureWords := m.judge.best(c)
		others := p.otherChoice(c, k, spans[words], links)
		other, sureOther := m.judge.best(c)
		l := link{words: spans[words], other: others[other]}
		if l.other == none {
			continue
		}
		p.relationChoice(c, k, l, m.relations)
		relation, sureRelation := m.judge.best(c)
		links[k] = l
		marker := model.SplitMarker{Clause: k, Other: l.other, Relation: m.relations[relation], Status: model.Suggestion(sureWords * sureOther * sureRelation)}
		for _, t := range p.tokens[l.words.from:l.words.to] {
			if !t.joined {
				marker.Words = append(marker.Words, t.word)
			}
		}
		markers = append(markers, marker)
	}
	return markers
}

// confirmedLinks returns, by clause, the first marker that a person gave it.
// Fixed says which of the sentence's clauses each stands for.
func (p *parse) confirmedLinks(s *model.Sentence, fixed []int) []link {
	links := slices.Repeat([]link{{other: none}}, len(p.clauses))
	for _, marker := range s.Markers {
		own, other := s.GroupOf(model.ClauseLevel, marker.Words[0]), s.ClauseByID(marker.Other)
		k, j := slices.Index(fixed, own), slices.Index(fixed, other)
		if marker.Status.Suggested || min(own, other, k, j) < 0 || k == j || links[k].other != none {
			continue
		}
		links[k] = link{other: j, relation: marker.Relation}
		if from := slices.IndexFunc(p.tokens, func(t token) bool { return slices.Contains(marker.Words, t.word) }); from >= 0 {
			to := from
			for to < len(p.tokens) && slices.Contains(marker.Words, p.tokens[to].word) {
				to++
			}
			links[k].words = span{from, to}
		}
	}
	return links
}
