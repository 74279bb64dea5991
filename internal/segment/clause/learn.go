package clause

import (
	"context"
	"slices"

	"anaphora/internal/segment/lexicon"
	"anaphora/model"
)

// maxLearnedWords bounds the time and memory of learning.
const maxLearnedWords = 100_000

// lesson is a sentence as a person split it.
type lesson struct {
	*parse
	links  []link
	marked bool // its markers are decided too
}

// Learn returns a model taught by the sentences of the texts whose clauses are all confirmed.
// Where there are very many, the earlier texts count. The same texts give the same model.
func Learn(ctx context.Context, lang *lexicon.Language, texts ...*model.Document) (*Model, error) {
	m := Cold(lang)
	lessons, err := readLessons(ctx, lang, texts)
	if err == nil && len(lessons) > 0 {
		err = m.learn(ctx, lessons)
	}
	if err != nil {
		return nil, err
	}
	return m, nil
}

// Decided reports whether a sentence has clauses and all are confirmed.
func Decided(s *model.Sentence) bool {
	return len(s.Clauses) > 0 && !slices.ContainsFunc(s.Clauses, func(g model.Group) bool { return g.Status.Suggested })
}

func readLessons(ctx context.Context, lang *lexicon.Language, texts []*model.Document) ([]lesson, error) {
	var lessons []lesson
	words := 0
	for _, text := range texts {
		marked := hasMarkerWork(text)
		for _, s := range text.All() {
			if words >= maxLearnedWords || !Decided(s) {
				continue
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			confirmed, prepared := confirmedOwners(s), prepare(s.Words, lang)
			if slices.ContainsFunc(prepared.tokens, func(t token) bool { return confirmed[t.word] == none }) {
				continue
			}
			p, fixed := follow(prepared, confirmed)
			open := slices.ContainsFunc(s.Markers, func(m model.Marker) bool { return m.Status.Suggested })
			lessons, words = append(lessons, lesson{p, p.confirmedLinks(s, fixed), marked && !open}), words+len(s.Words)
		}
	}
	return lessons, ctx.Err()
}

// hasMarkerWork reports whether a person decided on any marker. A text that has
// clauses alone says nothing about markers, and must not teach that there are none.
func hasMarkerWork(text *model.Document) bool {
	for _, s := range text.All() {
		if slices.ContainsFunc(s.Markers, func(m model.Marker) bool { return !m.Status.Suggested }) ||
			slices.ContainsFunc(s.Words, func(w model.Word) bool { return w.Declined("m") }) {
			return true
		}
	}
	return false
}

func (m *Model) learn(ctx context.Context, lessons []lesson) (err error) {
	m.sentences = len(lessons)
	m.collectMarkers(lessons)
	if m.predicates, err = fitPredicates(ctx, lessons); err != nil {
		return err
	}
	e := examples{Model: m}
	for n, l := range lessons {
		if err := ctx.Err(); err != nil {
			return err
		}
		e.sentence = n
		m.predicates.weigh(l.sentence)
		e.addCuts(l)
		e.addResumptions(l)
		if l.marked && len(l.clauses) > 1 {
			e.addMarkers(l)
		}
	}
	m.judge, err = teach(ctx, e.all, len(lessons), m.lang.KnowsVerbs())
	return err
}

// collectMarkers adds the relations and marker words of the lessons to the options.
func (m *Model) collectMarkers(lessons []lesson) {
	m.markerWords = map[string]bool{}
	for _, l := range lessons {
		for _, link := range l.links {
			if link.relation != "" && !slices.Contains(m.relations, link.relation) {
				m.relations = append(m.relations, link.relation)
			}
			if link.words.written() {
				m.markerWords[l.at(link.words.from).text] = true
			}
		}
	}
}

// examples turns lessons into choices with their answers.
type examples struct {
	*Model
	all      []*choice
	scratch  choice
	sentence int
}

// note keeps the choice in scratch, unless the person took none of its options.
func (e *examples) note(right int) {
	if right >= 0 && len(e.scratch.options) > 1 {
		e.all = append(e.all, new(e.scratch.example(right, e.sentence)))
	}
}

func nothingClosed(int) bool { return false }

// addCuts follows the rules' clauses, mistakes included, since the model will have to go on from its own.
func (e *examples) addCuts(l lesson) {
	p := newParse(l.sentence)
	for i, t := range p.tokens {
		target, reason := 0, noCue
		if t.joined {
			target = p.currentIndex()
		} else if i > 0 {
			reason = p.cue(i)
			p.cutChoice(&e.scratch, i, reason)
			e.note(int(flag(l.owner[i] != l.owner[i-1])))
			target, _ = e.decide(p, &e.scratch, i, reason, nothingClosed)
		}
		p.take(target, reason)
	}
}

func (e *examples) addResumptions(l lesson) {
	p := newParse(l.sentence)
	for i, target := range l.owner {
		reason := noCue
		if i > 0 && target != p.currentIndex() {
			reason = p.cue(i)
			e.note(slices.Index(p.targetChoice(&e.scratch, i, reason, nothingClosed), target))
		}
		p.take(target, reason)
	}
}

func (e *examples) addMarkers(l lesson) {
	for k, link := range l.links {
		e.note(slices.Index(l.wordsChoice(&e.scratch, k, e.markerWords), link.words))
		e.note(slices.Index(l.otherChoice(&e.scratch, k, link.words, l.links[:k]), link.other))
		if link.other != none {
			l.relationChoice(&e.scratch, k, link, e.relations)
			e.note(slices.Index(e.relations, link.relation))
		}
	}
}
