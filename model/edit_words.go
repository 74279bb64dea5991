package model

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

var errLastWord = errors.New("a text cannot lose all its words")

// ReplaceWords corrects the text: it puts words in place of the real words at
// positions from up to to. Of the new words it takes Form, Lemma, Tag, NoSpace,
// ParagraphEnd and Review. They inherit the annotation of the old ones, shared
// out in order, so this also splits a word and joins several. With from equal to
// to it inserts, into the neighbour's clause; with no words it deletes, and a
// sentence goes with its last word. Empty markers stay.
func (e *Edit) ReplaceWords(side Side, i, from, to int, words []Word) error {
	s, err := e.checkWords(side, i)
	if err != nil {
		return err
	}
	if from < 0 || from > to || to > len(s.Words) {
		return fmt.Errorf("sentence %d has no words %d to %d", i+1, from+1, to)
	}
	if words, err = e.newWords(words); err != nil {
		return err
	}
	old := s.realOf(upTo(to)[from:])
	if len(words) == 0 && len(old) > 0 && len(old) == len(s.Real()) {
		return e.removeSentence(side, i)
	}
	d := e.open(side, i)
	origins := inherit(d.Words, old, words)
	var all []Word
	var sources [][]int
	at := -1 // where the new words start
	for k := 0; k <= len(s.Words); k++ {
		if len(old) == 0 && k == from || len(old) > 0 && k == old[0] {
			at, all, sources = len(all), append(all, words...), append(sources, origins...)
		}
		if k < len(s.Words) && !has(old, k) {
			all, sources = append(all, s.Words[k]), append(sources, []int{k})
		}
	}
	d.rebuild(all, sources)
	switch {
	case len(old) == 0 && len(words) > 0:
		d.adopt(at, len(words))
	case len(words) == 0 && len(old) > 0:
		e.bequeath(side, i, at, s, old)
	}
	e.dropHollow(d, s)
	e.flush()
	return nil
}

func (e *Edit) newWords(given []Word) ([]Word, error) {
	words := make([]Word, len(given))
	for k, w := range given {
		if strings.TrimSpace(w.Form) == "" {
			return nil, errors.New("a word cannot be blank")
		}
		if err := errors.Join(checkText("word", w.Form), checkText("lemma", w.Lemma), checkText("tag", w.Tag)); err != nil {
			return nil, err
		}
		words[k] = Word{
			Form: w.Form, Lemma: w.Lemma, Tag: w.Tag, Annotated: e.stamp, Literal: w.Form == EmptyForm,
			NoSpace: w.NoSpace, ParagraphEnd: w.ParagraphEnd, Review: w.Review,
		}
	}
	return words, nil
}

// inherit shares the old words out among the new ones, hands each old word's
// extras to its first heir, and returns each new word's origins.
func inherit(all []Word, old []int, words []Word) [][]int {
	origins := make([][]int, len(words))
	if len(old) == 0 || len(words) == 0 {
		return origins
	}
	served := 0
	for j := range words {
		from := j * len(old) / len(words)
		to := max(from+1, (j+1)*len(old)/len(words))
		origins[j] = old[from:to]
		for ; served < to; served++ {
			words[j].takeExtras(all[old[served]])
		}
	}
	last := &words[len(words)-1]
	last.ParagraphEnd = last.ParagraphEnd || all[old[len(old)-1]].ParagraphEnd
	return origins
}

func (w *Word) takeExtras(old Word) {
	if w.Aligned == nil {
		w.Aligned = old.Aligned
	}
	if w.Extra == nil || old.Extra == nil {
		if old.Extra != nil {
			w.Extra = old.Extra
		}
		return
	}
	w.editExtra(func(x *Extra) {
		x.Before, x.Inside = x.Before+old.Extra.Before, x.Inside+old.Extra.Inside
		for _, a := range old.Extra.Attrs {
			if !slices.ContainsFunc(x.Attrs, func(b Attr) bool { return a.Name == b.Name }) {
				x.Attrs = append(x.Attrs, a)
			}
		}
	})
}

// adopt puts n inserted words in the clause of the word before them, or at the
// start of a sentence or after an empty marker in that of their other
// neighbour, and in any phrase or marker that surrounds them.
func (d *draft) adopt(at, n int) {
	fresh := upTo(at + n)[at:]
	before, after := at-1, at+n
	c := d.GroupOf(ClauseLevel, before)
	if c < 0 {
		c = d.GroupOf(ClauseLevel, after)
	}
	if c >= 0 {
		d.Clauses[c].Words = set(slices.Concat(d.Clauses[c].Words, fresh))
	}
	if g := d.GroupOf(PhraseLevel, before); g >= 0 && g == d.GroupOf(PhraseLevel, after) {
		d.Phrases[g].Words = set(slices.Concat(d.Phrases[g].Words, fresh))
	}
	if m := d.MarkerOf(before); m >= 0 && m == d.MarkerOf(after) {
		d.Markers[m].Words = set(slices.Concat(d.Markers[m].Words, fresh))
	}
	if after == len(d.Words) && d.Words[before].ParagraphEnd {
		d.word(before).ParagraphEnd, d.word(after-1).ParagraphEnd = false, true
	}
	if c >= 0 {
		d.leadWithEmpties(c)
	}
}

// bequeath keeps what deleted words held for the text around them: a paragraph
// end, and other tools' nodes. at is the word that now follows them in sentence i.
func (e *Edit) bequeath(side Side, i, at int, s *Sentence, deleted []int) {
	var nodes strings.Builder
	paragraph := false
	for _, k := range deleted {
		if x := s.Words[k].Extra; x != nil {
			nodes.WriteString(x.Before)
		}
		paragraph = paragraph || s.Words[k].ParagraphEnd
	}
	d := e.open(side, i)
	if paragraph && at > 0 {
		d.word(at - 1).ParagraphEnd = true
	}
	if nodes.Len() == 0 {
		return
	}
	if at == len(d.Words) && i+1 < e.pair.texts[side].Len() {
		d, at = e.open(side, i+1), 0
	}
	if at == len(d.Words) {
		d.word(at - 1).editExtra(func(x *Extra) { x.Before += nodes.String() })
		return
	}
	d.word(at).editExtra(func(x *Extra) { x.Before = nodes.String() + x.Before })
}

func (e *Edit) removeSentence(side Side, i int) error {
	n := e.pair.texts[side].Len()
	if n == 1 {
		return errLastWord
	}
	s := e.pair.sentence(side, i)
	if i+1 < n {
		e.bequeath(side, i+1, 0, s, upTo(len(s.Words)))
	}
	if i > 0 {
		d := e.open(side, i-1)
		if i+1 == n {
			e.bequeath(side, i-1, len(d.Words), s, upTo(len(s.Words)))
		} else if s.Words[len(s.Words)-1].ParagraphEnd {
			d.word(len(d.Words) - 1).ParagraphEnd = true
		}
	}
	e.flush()
	for _, c := range s.Clauses {
		e.lost("clause", c.Status)
	}
	e.put(side, Span{i, i + 1})
	return nil
}

// dropHollow removes what a correction left without real words, and says so.
func (e *Edit) dropHollow(d *draft, old *Sentence) {
	for m := range d.Markers {
		if len(d.Markers[m].Words) == 0 {
			e.lost("marker", d.Markers[m].Status)
		}
	}
	for _, level := range []Level{ClauseLevel, PhraseLevel} {
		for g, group := range d.Groups(level) {
			if len(d.realOf(group.Words)) > 0 || len(old.realOf(old.Groups(level)[g].Words)) == 0 {
				continue
			}
			e.lost(level.String(), group.Status)
			d.Groups(level)[g].Words = nil
			if level == ClauseLevel {
				e.redirect(d, group.ID, "")
				d.Markers = slices.DeleteFunc(d.Markers, func(m Marker) bool { return len(m.Words) > 0 && has(group.Words, m.Words[0]) })
			}
		}
	}
	for g, c := range d.Compounds {
		if len(c.Words) < min(2, len(old.Compounds[g].Words)) {
			e.lost("compound", c.Status)
			d.Compounds[g].Words = nil
		}
	}
}
