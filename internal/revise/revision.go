package revise

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"anaphora/model"
)

// Revision is the difference between a text and a revised version of it.
type Revision struct {
	// Changes lists the sentences whose words differ, in text order.
	Changes []Change
	// The counts are of sentences. Respaced ones differ only in spaces or paragraph ends.
	Unchanged, Respaced, Changed, Added, Removed int

	side  model.Side
	base  *model.Document
	edits []sentenceEdit
}

// Change is a sentence before and after. A new one has no Before, and a removed one no After.
type Change struct {
	Sentence      int // in the text as it is now; a new one goes before this
	Before, After string
}

// sentenceEdit adds a sentence before sentence at, or applies a plan to that.
type sentenceEdit struct {
	at    int
	added *model.Sentence
	plan  plan
}

// Compare finds how a revised version differs from one side of a snapshot, by a
// word diff. The text's own sentence ends stay; those of revised count only for
// sentences that are new. Any annotation in revised is ignored, except lemmas and tags.
func Compare(ctx context.Context, snapshot *model.Pair, side model.Side, revised *model.Document) (*Revision, error) {
	base := snapshot.Text(side)
	old, fresh := flatten(base), flatten(revised)
	if len(fresh.words) == 0 {
		return nil, errors.New("the revised text has no words")
	}
	shares, err := shareWords(ctx, old, fresh)
	if err != nil {
		return nil, err
	}
	r := &Revision{side: side, base: base}
	for _, share := range shares {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if share.added {
			r.add(share, fresh, revised)
		} else {
			r.change(share, old, fresh, revised)
		}
	}
	return r, nil
}

func (r *Revision) add(sh share, fresh *flat, revised *model.Document) {
	n := fresh.sentenceOf(sh.from)
	added := &model.Sentence{Words: slices.Clone(fresh.words[sh.from:sh.to]), End: revised.Sentence(n).End}
	if sh.from == fresh.starts[n] && sh.to == fresh.starts[n+1] {
		added.Words = realWords(revised.Sentence(n))
	}
	for k, w := range added.Words {
		added.Words[k] = model.Word{Form: w.Form, Lemma: w.Lemma, Tag: w.Tag, Literal: w.Literal, Review: true}
		takeLayout(&added.Words[k], w)
	}
	r.Added++
	r.edits = append(r.edits, sentenceEdit{at: sh.sentence, added: added})
	r.Changes = append(r.Changes, Change{Sentence: sh.sentence, After: added.Text()})
}

func (r *Revision) change(sh share, old, fresh *flat, revised *model.Document) {
	typed, s := fresh.words[sh.from:sh.to], r.base.Sentence(sh.sentence)
	if slices.Equal(old.sentence(sh.sentence), typed) {
		r.Unchanged++
		return
	}
	p := newPlan(s, typed)
	r.edits = append(r.edits, sentenceEdit{at: sh.sentence, plan: p})
	switch {
	case len(p.steps) == 0:
		r.Respaced++
		return
	case len(typed) == 0:
		r.Removed++
	default:
		r.Changed++
		for n := fresh.sentenceOf(sh.from); n <= fresh.sentenceOf(sh.to-1); n++ {
			p.takeLemmas(revised.Sentence(n))
		}
	}
	r.Changes = append(r.Changes, Change{sh.sentence, s.Text(), (&model.Sentence{Words: typed}).Text()})
}

// takeLemmas gives changed words the lemmas and tags that a tagged revision has for them.
func (p plan) takeLemmas(revised *model.Sentence) {
	tagged := map[string]model.Word{}
	for _, w := range revised.Words {
		if w.Lemma != "" || w.Tag != "" {
			tagged[w.Form] = w
		}
	}
	for _, step := range p.steps {
		for k := step.bFrom; k < step.bTo; k++ {
			if w, ok := tagged[p.fresh[k].Form]; ok {
				p.fresh[k].Lemma, p.fresh[k].Tag = w.Lemma, w.Tag
			}
		}
	}
}

// Apply makes the text the revised one. Changed and new words, and the word
// after any that went, are marked for review. It refuses if the text was
// corrected, or its sentence ends moved, since [Compare].
func (r *Revision) Apply(e *model.Edit) error {
	live := e.Pair().Text(r.side)
	for i, s := range r.base.All() {
		if live.Len() != r.base.Len() || live.Sentence(i) != s && !slices.Equal(forms(realWords(s)), forms(realWords(live.Sentence(i)))) {
			return errors.New("the text has changed since it was compared: load the revised text again")
		}
	}
	var holes []int // how many sentences follow each removed one
	for _, edit := range slices.Backward(r.edits) {
		var err error
		switch {
		case edit.added != nil:
			err = e.Replace(r.side, model.Span{From: edit.at, To: edit.at}, []*model.Sentence{edit.added})
		case len(edit.plan.fresh) == 0:
			holes = append(holes, live.Len()-edit.at-1)
			err = remove(e, r.side, edit)
		default:
			err = edit.plan.apply(e, r.side, edit.at, true)
		}
		if err != nil {
			return err
		}
	}
	for _, following := range slices.Compact(holes) {
		err := amend(e, r.side, live.Len()-max(following, 1), func(s *model.Sentence) {
			if text := s.Real(); len(text) > 0 && following > 0 {
				s.Words[text[0]].Review = true
			} else if len(text) > 0 {
				s.Words[text[len(text)-1]].Review = true
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// remove deletes a sentence without handing its paragraph end on: the revision says where those are.
func remove(e *model.Edit, side model.Side, edit sentenceEdit) error {
	err := amend(e, side, edit.at, func(s *model.Sentence) {
		for k := range s.Words {
			s.Words[k].ParagraphEnd = false
		}
	})
	if err != nil {
		return err
	}
	return edit.plan.apply(e, side, edit.at, true)
}

// Summary counts the changes in a line.
func (r *Revision) Summary() string {
	switch {
	case len(r.edits) == 0:
		return "The revised text is the same."
	case len(r.Changes) == 0:
		return "The revised text differs only in spaces and paragraph ends."
	}
	return fmt.Sprintf("Sentences: %d changed, %d new, %d removed, %d the same.", r.Changed, r.Added, r.Removed, r.Unchanged+r.Respaced)
}

// Same reports whether Apply would change nothing.
func (r *Revision) Same() bool { return len(r.edits) == 0 }
