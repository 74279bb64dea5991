package clause

import (
	"context"
	"slices"

	"anaphora/internal/segment/lexicon"
	"anaphora/model"
)

// maxLearnedWords bounds the time and memory of learning. More adds little.
const maxLearnedWords = 100_000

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
				l.sentence++
			}
		}
	}
	// Markers come last, since their options depend on all the relations and marker words seen.
	for _, marked := range l.marked {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		l.sentence++
		l.addMarkers(marked.parse, marked.links)
	}
	if len(l.examples) > 0 {
		var err error
		if l.judge, err = teach(ctx, l.examples, l.sentences); err != nil {
			return nil, err
		}
	}
	return l.Model, nil
}

// learner turns confirmed sentences into examples of each decision.
type learner struct {
	*Model
	scratch  choice
	examples []*choice
	sentence int // numbers the examples, for holding out whole sentences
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
		l.examples = append(l.examples, new(l.scratch.example(right, l.sentence)))
	}
}

// Decided reports whether a sentence has clauses and all are confirmed.
func Decided(s *model.Sentence) bool {
	return len(s.Clauses) > 0 && !slices.ContainsFunc(s.Clauses, func(g model.Group) bool { return g.Status.Suggested })
}

// addClauses reads a sentence as a person split it, and reports whether one did.
func (l *learner) addClauses(s *model.Sentence, withMarkers bool) bool {
	if !Decided(s) {
		return false
	}
	confirmed, prepared := confirmedOwners(s), prepare(s.Words, l.lang)
	if slices.ContainsFunc(prepared.tokens, func(t token) bool { return confirmed[t.word] == none }) {
		return false
	}
	p, fixed := follow(prepared, confirmed, func(p *parse, i, target int, reason cue) {
		l.note(slices.Index(p.targetChoice(&l.scratch, i, reason, nothingClosed), target))
	})
	l.addCuts(prepared, p.owner)
	if withMarkers && len(p.clauses) > 1 && !slices.ContainsFunc(s.Markers, func(m model.Marker) bool { return m.Status.Suggested }) {
		l.keepMarkers(p, p.confirmedLinks(s, fixed))
	}
	return true
}

func nothingClosed(int) bool { return false }

// addCuts follows the rules' clauses, mistakes included, since the model will have to go on from its own.
func (l *learner) addCuts(s *sentence, right []int) {
	p := newParse(s)
	for i, t := range p.tokens {
		target, reason := 0, noCue
		if t.joined {
			target = p.currentIndex()
		} else if i > 0 {
			reason = p.cue(i)
			p.cutChoice(&l.scratch, i, reason)
			l.note(int(flag(right[i] != right[i-1])))
			target, _ = l.decide(p, &l.scratch, i, reason, nothingClosed)
		}
		p.take(target, reason)
	}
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
