package model

import (
	"errors"
	"fmt"
	"hash/fnv"
	"slices"
	"sync"
)

// Side names one of a pair's two texts.
type Side int

// The two sides.
const (
	Source Side = iota
	Target
)

// Other returns the opposite side.
func (s Side) Other() Side { return 1 - s }

// ErrOtherPartner is returned for two texts whose beads were not made for each
// other. [Document.Unpaired] gives copies that can be paired.
var ErrOtherPartner = errors.New("one of the texts is aligned with another partner")

// Pair is a text and its translation, or a text alone, with its undo history.
// One goroutine edits it. Any number may read a Pair that nobody edits.
type Pair struct {
	texts [2]*Document

	indexed sync.Once
	lookup  *index

	done, undone []*change
	steps        int // the last Step.ID given out
	base         int // the revision at the bottom of the undo history
}

// NewPair pairs two texts; target is nil for a text alone. The documents given
// are left as they are: use [Pair.Text] from here on. Texts that have no pair id
// yet get one, and their one-sided beads become null beads.
func NewPair(source, target *Document) (*Pair, error) {
	p := &Pair{texts: [2]*Document{source.clone(), target.clone()}}
	if target != nil && (source.PairID == "" || source.PairID != target.PairID) {
		id := fmt.Sprintf("%08x", source.digest()+target.digest())
		// Where just one of the two was ever saved with the id, they still belong together.
		strangers := source.PairID+target.PairID != "" && source.PairID+target.PairID != id
		if strangers && (source.hasBeads() || target.hasBeads()) {
			return nil, ErrOtherPartner
		}
		p.texts[Source].PairID, p.texts[Target].PairID = id, id
		p.markNullBeads()
	}
	p.index() // now, so that the first edit does not wait for it
	return p, nil
}

// Text returns one side's document, or nil for the target of a text alone.
func (p *Pair) Text(side Side) *Document { return p.texts[side] }

// Sides returns the sides that have a text.
func (p *Pair) Sides() []Side {
	if p.texts[Target] == nil {
		return []Side{Source}
	}
	return []Side{Source, Target}
}

// Snapshot returns a copy with the same revision and no history. It shares the
// sentences, so it costs one pointer for each.
func (p *Pair) Snapshot() *Pair {
	return &Pair{
		texts: [2]*Document{p.texts[Source].clone(), p.texts[Target].clone()},
		steps: p.steps, base: p.Revision(),
	}
}

// Excerpt returns a snapshot of a span of each side, which must lie within its
// text. Beads that reach outside the spans are broken in it.
func (p *Pair) Excerpt(spans [2]Span) *Pair {
	part := &Pair{}
	for _, side := range p.Sides() {
		d := &Document{Header: p.texts[side].Header, sentences: slices.Clone(p.texts[side].sentences[spans[side].From:spans[side].To])}
		for _, s := range d.sentences {
			d.progress.add(s, 1)
		}
		part.texts[side] = d
	}
	return part
}

func (p *Pair) sentence(side Side, i int) *Sentence { return p.texts[side].sentences[i] }

// splice puts fresh in place of n sentences and keeps all that is derived in step.
func (p *Pair) splice(side Side, at, n int, fresh []*Sentence) {
	d := p.texts[side]
	old := d.sentences[at : at+n]
	p.index().splice(side, at, old, fresh)
	for _, s := range old {
		d.progress.add(s, -1)
	}
	for _, s := range fresh {
		d.progress.add(s, 1)
	}
	if n == len(fresh) {
		copy(old, fresh)
		return
	}
	d.sentences = slices.Replace(d.sentences, at, at+n, fresh...)
}

func (p *Pair) markNullBeads() {
	for _, side := range p.Sides() {
		for i, s := range p.texts[side].sentences {
			var marked *draft
			for level := range levels {
				for _, seat := range s.seats(level) {
					if seat.Bead == "" || seat.Null || p.index().onSide(int(level), seat.Bead, side.Other()) {
						continue
					}
					if marked == nil {
						marked = newDraft(s)
					}
					marked.eachSeatIn(level, seat.Bead, func(_ int, seat *Seat) { seat.Null = true })
				}
			}
			if marked != nil {
				p.splice(side, i, 1, []*Sentence{marked.Sentence})
			}
		}
	}
}

func (d *Document) digest() uint32 {
	h := fnv.New32a()
	var line []byte
	for _, s := range d.sentences {
		line = line[:0]
		for i := range s.Words {
			if !s.Words[i].Empty() {
				line = append(append(line, s.Words[i].Form...), ' ')
			}
		}
		h.Write(line)
	}
	return h.Sum32()
}
