package workspace

import (
	"maps"
	"slices"

	"anaphora/model"
)

// content is what the recovery store keeps of a workspace. Unlike a Snapshot it
// can be refilled in place: at two million words, allocating one for each edit
// makes the garbage collector hold up the window.
type content struct {
	headers   []model.Header
	sentences [2][]*model.Sentence
	sections  sections
	revision  int
}

func (s *Snapshot) content() *content {
	var c content
	c.fill(s.pair, s.sections)
	return &c
}

func (c *content) fill(pair *model.Pair, sections sections) {
	c.headers, c.sections, c.revision = nil, sections, pair.Revision()
	for _, side := range pair.Sides() {
		text := pair.Text(side)
		c.headers = append(c.headers, text.Header)
		c.refill(side, text.Len(), text.Sentence)
	}
}

func (c *content) fillFrom(other *content) {
	c.headers, c.sections, c.revision = other.headers, other.sections, other.revision
	for side, list := range other.sentences {
		c.refill(model.Side(side), len(list), func(i int) *model.Sentence { return list[i] })
	}
}

// refill stores only what differs, since storing a pointer costs more than comparing one.
func (c *content) refill(side model.Side, n int, sentence func(int) *model.Sentence) {
	const spare = 1000 // sentences that edits may add before the list has to move
	list := c.sentences[side]
	if cap(list) < n {
		list = slices.Grow(list[:0], n+spare)
	}
	list = list[:n]
	for i := range list {
		if s := sentence(i); list[i] != s {
			list[i] = s
		}
	}
	c.sentences[side] = list
}

func (c *content) same(revision int, sections sections) bool {
	return c.revision == revision && maps.Equal(c.sections, sections)
}

func (c *content) pair() (*model.Pair, error) {
	var texts [2]*model.Document
	for side, header := range c.headers {
		if len(c.sentences[side]) == 0 {
			return nil, errDamaged
		}
		var err error
		if texts[side], err = model.NewDocument(header, c.sentences[side]); err != nil {
			return nil, err
		}
	}
	if texts[model.Source] == nil {
		return nil, errDamaged
	}
	return model.NewPair(texts[model.Source], texts[model.Target])
}
