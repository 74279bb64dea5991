package clause

import (
	"context"
	"slices"

	"anaphora/internal/segment/lexicon"
	"anaphora/model"
)

// maxLearnedWords bounds the time and memory of learning. More adds little.
const maxLearnedWords = 200_000

// Learn returns a model taught by the sentences of the texts whose clauses are all confirmed.
// Where there are very many, the earlier texts count. The same texts give the same model.
func Learn(ctx context.Context, lang *lexicon.Language, texts ...*model.Document) (*Model, error) {
	l := learner{Model: Cold(lang)}
	l.markerWords = map[string]bool{}
	words := 0
	for _, text := range texts {
		marks := hasMarkerWork(text)
		for _, s := range text.All() {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if words < maxLearnedWords && l.addClauses(s, marks) {
				words += len(s.Words)
				l.sentences++
			}
		}
	}
	// Markers come last, since their options depend on all the relations and marker words seen.
	for _, marked := range l.marked {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		l.addMarkers(marked.parse, marked.links)
	}
	var err error
	if len(l.examples) > 0 {
		if l.weights, err = train(ctx, l.examples); err != nil {
			return nil, err
		}
	}
	return l.Model, nil
}

// learner turns confirmed sentences into examples of each decision.
type learner struct {
	*Model
	scratch  choice
	examples []choice
	marked   []markedSentence
}

type markedSentence struct {
	parse *parse
	links []link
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

func (l *learner) note(right int) {
	if right >= 0 && len(l.scratch.options) > 1 {
		l.examples = append(l.examples, l.scratch.example(right))
	}
}

// addClauses reads a sentence as a person split it, and reports whether one did.
func (l *learner) addClauses(s *model.Sentence, withMarkers bool) bool {
	if len(s.Clauses) == 0 || slices.ContainsFunc(s.Clauses, func(g model.Group) bool { return g.Status.Suggested }) {
		return false
	}
	confirmed, prepared := confirmedOwners(s), prepare(s.Words, l.lang)
	if slices.ContainsFunc(prepared.tokens, func(t token) bool { return confirmed[t.word] == none }) {
		return false
	}
	p := newParse(prepared)
	var fixed []int
	for i, t := range p.tokens {
		target, reason := slices.Index(fixed, confirmed[t.word]), noCue
		if target < 0 {
			target, fixed = len(fixed), append(fixed, confirmed[t.word])
		}
		if i > 0 && !t.joined {
			reason = p.cue(i)
			leaves := target != p.currentIndex()
			p.cutChoice(&l.scratch, i, reason)
			l.note(int(flag(leaves)))
			if leaves {
				l.note(slices.Index(p.targetChoice(&l.scratch, i, reason, func(int) bool { return false }), target))
			}
		}
		p.take(target, reason)
	}
	if withMarkers && len(p.clauses) > 1 && !slices.ContainsFunc(s.Markers, func(m model.Marker) bool { return m.Status.Suggested }) {
		l.keepMarkers(p, p.confirmedLinks(s, fixed))
	}
	return true
}

func (l *learner) keepMarkers(p *parse, links []link) {
	l.marked = append(l.marked, markedSentence{p, links})
	for _, link := range links {
		if link.relation != "" && !slices.Contains(l.relations, link.relation) {
			l.relations = append(l.relations, link.relation)
		}
		if link.words.written() {
			l.markerWords[p.at(link.words.from).text] = true
		}
	}
}

func (l *learner) addMarkers(p *parse, links []link) {
	for k, link := range links {
		l.note(slices.Index(p.wordsChoice(&l.scratch, k, l.markerWords), link.words))
		l.note(slices.Index(p.otherChoice(&l.scratch, k, link.words, links[:k]), link.other))
		if link.other != none {
			p.relationChoice(&l.scratch, k, link, l.relations)
			l.note(slices.Index(l.relations, link.relation))
		}
	}
}
