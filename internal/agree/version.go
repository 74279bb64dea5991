package agree

import (
	"cmp"
	"slices"

	"anaphora/internal/collate"
	"anaphora/model"
)

// Version names one of the two annotators' versions.
type Version int

// The two versions.
const (
	First Version = iota
	Second
)

var versions = [2]Version{First, Second}

func (v Version) other() Version { return 1 - v }

// edition is one version of one text, by slot.
type edition struct {
	words    []*model.Word // nil where only the other version has a word
	sentence []int32       // the sentence of the word, or else of the last one before
	done     []layerSet    // the layers that the annotator has finished at the word
	slots    [][]slot      // by sentence and position; noSlot for an empty word
}

type layerSet uint16

func (s layerSet) has(l layer) bool { return s&(1<<l) != 0 }

func (s *layerSet) add(l layer) { *s |= 1 << l }

// flatten lists the real words of some sentences.
func flatten(doc *model.Document, span model.Span) (text collate.Text) {
	for i := span.From; i < span.To; i++ {
		s, first := doc.Sentence(i), len(text.Forms)
		for k := range s.Words {
			if !s.Words[k].Empty() {
				text.Starts = append(text.Starts, len(text.Forms) == first)
				text.Forms = append(text.Forms, s.Words[k].Form)
			}
		}
	}
	return text
}

// deal shares out the slots of flatten's words among their sentences.
func deal(doc *model.Document, span model.Span, flat []slot) [][]slot {
	all := make([][]slot, 0, span.To-span.From)
	for i := span.From; i < span.To; i++ {
		s := doc.Sentence(i)
		slots := make([]slot, len(s.Words))
		for k := range s.Words {
			if slots[k] = noSlot; !s.Words[k].Empty() {
				slots[k], flat = flat[0], flat[1:]
			}
		}
		all = append(all, slots)
	}
	return all
}

func whole(doc *model.Document) model.Span {
	if doc == nil {
		return model.Span{}
	}
	return model.Span{To: doc.Len()}
}

// lineUp gives the words of two versions of a text their slots. same is the share
// of the shorter version's words that the other has too.
func lineUp(docs [2]*model.Document) (editions [2]*edition, same float64) {
	texts := [2]collate.Text{flatten(docs[First], whole(docs[First])), flatten(docs[Second], whole(docs[Second]))}
	couples := collate.Words(texts[First], texts[Second])
	for v, doc := range docs {
		flat := make([]slot, 0, len(texts[v].Forms))
		for at, couple := range couples {
			if couple[v] != collate.Absent {
				flat = append(flat, slot(at))
			}
		}
		editions[v] = newEdition(doc, deal(doc, whole(doc), flat), len(couples))
	}
	for at := range couples {
		if a, b := editions[First].words[at], editions[Second].words[at]; a != nil && b != nil && a.Form == b.Form {
			same++
		}
	}
	return editions, same / float64(max(1, min(len(texts[First].Forms), len(texts[Second].Forms))))
}

func newEdition(doc *model.Document, slots [][]slot, size int) *edition {
	e := &edition{slots: slots, words: make([]*model.Word, size), sentence: make([]int32, size), done: make([]layerSet, size)}
	for i, s := range doc.All() {
		for k, at := range slots[i] {
			if at != noSlot {
				e.words[at], e.sentence[at] = &s.Words[k], int32(i)
			}
		}
	}
	for at := 1; at < size; at++ {
		e.sentence[at] = max(e.sentence[at], e.sentence[at-1])
	}
	return e
}

// finish notes where the annotator has made the decisions of each layer, so that
// work not done yet is not taken for disagreement. With lenient, suggestions count.
func (e *edition) finish(doc *model.Document, lenient bool) {
	counts := func(status model.Status) bool { return lenient || !status.Suggested }
	doubted := func(g model.Group) bool { return !counts(g.Status) }
	for i, s := range doc.All() {
		var done layerSet
		split := len(s.Clauses) > 0 && !slices.ContainsFunc(s.Clauses, doubted)
		marked := split && (lenient || s.Confirmed())
		for l, is := range [layers]bool{
			sentenceLayer: counts(s.End), clauseLayer: split, markerLayer: marked, compoundLayer: marked,
			phraseLayer:       slices.ContainsFunc(s.Phrases, func(g model.Group) bool { return !doubted(g) }),
			sentenceBeadLayer: s.Seat.Bead != "" && counts(s.Seat.Status),
			phraseBeadLayer:   slices.ContainsFunc(s.Phrases, func(g model.Group) bool { return g.Seat.Bead != "" && counts(g.Seat.Status) }),
			linkLayer:         slices.ContainsFunc(s.Links, func(l model.Link) bool { return counts(l.Seat.Status) }),
		} {
			if is {
				done.add(layer(l))
			}
		}
		for _, at := range e.slots[i] {
			if at != noSlot {
				e.done[at] = done
			}
		}
		for _, g := range s.Clauses {
			for _, k := range g.Words {
				if at := e.slots[i][k]; at != noSlot && g.Seat.Bead != "" && counts(g.Seat.Status) && !doubted(g) {
					e.done[at].add(clauseBeadLayer)
				}
			}
		}
	}
}

// word returns a version's word, or false if it has none in that slot. A lemma or
// tag that only the other version gives is no difference, and is filled in.
func (c *Comparison) word(v Version, side model.Side, at slot) (model.Word, bool) {
	own, other := c.editions[side][v].words[at], c.editions[side][v.other()].words[at]
	if own == nil {
		return model.Word{}, false
	}
	w := *own
	if other != nil && other.Form == w.Form {
		w.Lemma, w.Tag = cmp.Or(w.Lemma, other.Lemma), cmp.Or(w.Tag, other.Tag)
	}
	return w, true
}

func (c *Comparison) shared(side model.Side, at slot) bool {
	return c.editions[side][First].words[at] != nil && c.editions[side][Second].words[at] != nil
}

func (c *Comparison) size(side model.Side) slot { return slot(len(c.editions[side][First].words)) }

// differs reports whether the versions spell, lemmatise or tag a word differently.
func (c *Comparison) differs(side model.Side, at slot) bool {
	a, inFirst := c.word(First, side, at)
	b, inSecond := c.word(Second, side, at)
	return inFirst != inSecond || a.Form != b.Form || a.Lemma != b.Lemma || a.Tag != b.Tag
}

// repeats reports whether a word that both versions have is the same as the one
// before it in either, which leaves it open which of them was added or removed.
func (c *Comparison) repeats(side model.Side, at slot) bool {
	return slices.ContainsFunc(c.editions[side][:], func(e *edition) bool {
		return e.words[at-1] != nil && e.words[at-1].Form == e.words[at].Form
	})
}

func wordItem(side model.Side, at slot, w model.Word) *item {
	it := &item{layer: textLayer, label: w.Form + "\x00" + w.Lemma + "\x00" + w.Tag}
	it.words[side] = []slot{at}
	return it
}
