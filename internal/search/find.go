package search

import (
	"context"
	"iter"
	"slices"
	"sync"

	"anaphora/internal/contrast"
	"anaphora/model"
)

// Hit is one place that a query found. It is good for the pair as it was then.
type Hit struct {
	Side model.Side
	// Level and Unit are the clause, phrase or sentence that is shown.
	Level model.Level
	Unit  model.Unit

	from, to int  // the words that matched
	marker   int  // the marker that matched, or -1
	bead     bool // the hit is the unit's whole bead
}

func (h Hit) sentence(p *model.Pair) *model.Sentence { return p.Text(h.Side).Sentence(h.Unit.Sentence) }

func (h Hit) seat(p *model.Pair) model.Seat {
	if h.Level == model.SentenceLevel {
		return h.sentence(p).Seat
	}
	return h.sentence(p).Groups(h.Level)[h.Unit.Index].Seat
}

// IsBead reports whether the hit is a whole bead.
func (h Hit) IsBead() bool { return h.bead }

// Word returns the position in its sentence of the word at which the hit starts.
func (h Hit) Word(p *model.Pair) int {
	switch s := h.sentence(p); {
	case h.to > 0:
		return h.from
	case h.marker >= 0:
		return s.Markers[h.marker].Words[0]
	case h.Level != model.SentenceLevel:
		return s.Groups(h.Level)[h.Unit.Index].Words[0]
	}
	return 0
}

// Find returns the hits, the source's first, in text order. There is one for
// each match of the query's words; failing words, for each marker or bead that it
// describes; and otherwise for each unit. Nobody may edit p meanwhile.
func (q *Query) Find(ctx context.Context, p *model.Pair) ([]Hit, error) {
	var finders []*finder
	for _, side := range p.Sides() {
		if !slices.ContainsFunc(q.texts, func(wanted func(*model.Pair, model.Side) bool) bool { return !wanted(p, side) }) {
			finders = append(finders, &finder{Query: q, pair: p, side: side, sourceToo: len(finders) > 0, matchers: map[*Query]matcher{}})
		}
	}
	var running sync.WaitGroup
	for _, f := range finders {
		running.Go(func() { f.run(ctx) })
	}
	running.Wait()
	var hits [][]Hit
	for _, f := range finders {
		hits = append(hits, f.hits)
	}
	return slices.Concat(hits...), ctx.Err()
}

type matcher interface {
	each(s *model.Sentence, found func(from, to int))
}

// finder searches one text.
type finder struct {
	*Query
	pair      *model.Pair
	side      model.Side
	sourceToo bool // another finder lists the beads that have a source
	matchers  map[*Query]matcher
	hits      []Hit

	// Hits come in text order, so it pays to remember the last answers.
	beads       [model.WordLevel]model.Bead
	orderOf     string
	lastOrder   contrast.Order
	markersOf   string
	connectives []contrast.Connective
}

func (f *finder) run(ctx context.Context) {
	const sentencesBetweenChecks = 256
	for i, s := range f.pair.Text(f.side).All() {
		if i%sentencesBetweenChecks == 0 && ctx.Err() != nil {
			return
		}
		switch {
		case len(f.words) > 0 || f.text != nil:
			f.findWords(i, s)
		case len(f.markers) > 0:
			for m := range s.Markers {
				h, ok := f.around(i, s, s.Markers[m].Words[0])
				if h.marker = m; ok && f.passes(f.markers, h) {
					f.offer(h)
				}
			}
		default:
			f.findUnits(i, s)
		}
	}
}

func (f *finder) matcher(q *Query) matcher {
	if m := f.matchers[q]; m != nil {
		return m
	}
	var seq sequence
	for _, t := range q.words {
		seq = append(seq, newMatcher(t))
	}
	if f.matchers[q] = seq; q.text != nil {
		f.matchers[q] = &textMatcher{textExpression: q.text, promising: map[string]bool{}}
	}
	return f.matchers[q]
}

func (f *finder) findWords(i int, s *model.Sentence) {
	f.matcher(f.Query).each(s, func(from, to int) {
		h, ok := f.around(i, s, from)
		if !ok {
			return
		}
		if f.anyLevel && h.Level != model.SentenceLevel && s.GroupOf(h.Level, to-1) != h.Unit.Index {
			h.Level, h.Unit.Index = model.SentenceLevel, 0 // so that all of the match shows
		}
		h.from, h.to = from, to
		if len(f.markers) == 0 {
			f.offer(h)
			return
		}
		for m := range s.Markers {
			inside := h.Level == model.SentenceLevel || s.GroupOf(h.Level, s.Markers[m].Words[0]) == h.Unit.Index
			if h.marker = m; inside && f.passes(f.markers, h) && f.offer(h) {
				return
			}
		}
	})
}

func (f *finder) findUnits(i int, s *model.Sentence) {
	level, n := f.level, len(s.Groups(f.level))
	if level == model.SentenceLevel || f.anyLevel && (n == 0 || f.aboutOrder) {
		level, n = model.SentenceLevel, 1
	}
	for index := range n {
		h := Hit{Side: f.side, Level: level, Unit: model.Unit{Sentence: i, Index: index}, marker: -1, bead: f.aboutBeads}
		if h.bead && f.sourceToo && len(f.bead(h).Units[model.Source]) > 0 {
			continue
		}
		if !h.bead || f.bead(h).ID != "" && f.bead(h).Units[f.side][0] == h.Unit {
			f.offer(h)
		}
	}
}

// around returns the hit for the unit that holds a word.
func (f *finder) around(i int, s *model.Sentence, word int) (Hit, bool) {
	h := Hit{Side: f.side, Level: model.SentenceLevel, Unit: model.Unit{Sentence: i}, marker: -1}
	if g := s.GroupOf(f.level, word); g >= 0 {
		h.Level, h.Unit.Index = f.level, g
	}
	return h, f.anyLevel || h.Level == f.level
}

func (f *finder) passes(tests []test, h Hit) bool {
	return !slices.ContainsFunc(tests, func(t test) bool { return !t(f, h) })
}

func (f *finder) offer(h Hit) bool {
	if !f.passes(f.tests, h) {
		return false
	}
	f.hits = append(f.hits, h)
	return true
}

func (f *finder) beadOf(level model.Level, id string) model.Bead {
	if f.beads[level].ID != id {
		f.beads[level] = f.pair.Bead(level, id)
	}
	return f.beads[level]
}

func (f *finder) bead(h Hit) model.Bead { return f.beadOf(h.Level, h.seat(f.pair).Bead) }

func (f *finder) order(h Hit) contrast.Order {
	if id := h.sentence(f.pair).Seat.Bead; id != f.orderOf {
		f.orderOf, f.lastOrder = id, contrast.ClauseOrder(f.pair, f.beadOf(model.SentenceLevel, id))
	}
	return f.lastOrder
}

// connective is zero for a marker whose clause is not aligned.
func (f *finder) connective(h Hit) contrast.Connective {
	if id := h.sentence(f.pair).Seat.Bead; id != f.markersOf {
		f.markersOf, f.connectives = id, contrast.Connectives(f.pair, f.beadOf(model.SentenceLevel, id))
	}
	return connectiveOf(f.connectives, h)
}

func connectiveOf(all []contrast.Connective, h Hit) contrast.Connective {
	for _, c := range all {
		if c.Side == h.Side && c.At == (model.Unit{Sentence: h.Unit.Sentence, Index: h.marker}) {
			return c
		}
	}
	return contrast.Connective{Partner: model.Unit{Index: -1}}
}

// confirmed reports whether a person stands behind all that the query asks about.
func (f *finder) confirmed(h Hit) bool {
	s := h.sentence(f.pair)
	switch {
	case f.aboutOrder && !f.order(h).Gold, f.aboutBeads && !f.bead(h).Gold(), f.aboutRenderings && !f.connective(h).Gold:
		return false
	case h.marker >= 0:
		return !s.Markers[h.marker].Status.Suggested
	case h.Level == model.SentenceLevel:
		return !s.End.Suggested
	}
	return !s.Groups(h.Level)[h.Unit.Index].Status.Suggested
}

// opposite returns what a hit is aligned with: the units of its own bead, or
// while it has none, those of its sentence's.
func opposite(p *model.Pair, h Hit) (model.Level, []model.Unit) {
	level, id := h.Level, h.seat(p).Bead
	if id == "" {
		level, id = model.SentenceLevel, h.sentence(p).Seat.Bead
	}
	return level, p.Bead(level, id).Units[h.Side.Other()]
}

// annotators yields the names stamped on a hit's unit, some more than once.
func annotators(p *model.Pair, h Hit) iter.Seq[string] {
	return func(yield func(string) bool) {
		s, last := h.sentence(p), ""
		var words []int
		if h.Level != model.SentenceLevel {
			words = s.Groups(h.Level)[h.Unit.Index].Words
		}
		for i := range s.Words {
			for _, stamp := range [...]*model.Stamp{s.Words[i].Annotated, s.Words[i].Aligned} {
				if stamp == nil || stamp.By == last || stamp.By == "" || words != nil && !slices.Contains(words, i) {
					continue
				}
				if last = stamp.By; !yield(last) {
					return
				}
			}
		}
	}
}
