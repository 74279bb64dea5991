package model

import (
	"fmt"
	"maps"
	"slices"
)

// Edit changes a pair inside [Pair.Do], and is good for that call only. After
// each of its methods, the pair shows the result and positions may have moved.
type Edit struct {
	pair   *Pair
	stamp  *Stamp
	change *change
	drafts map[spot]*draft
	notes  notes
	// heirs maps the id of a clause that was merged away to the clause that took it.
	heirs [2]map[string]string
	// survivors are clause ids that left one sentence but live on in another.
	survivors []clauseRef
}

// Pair returns the pair being edited, for reading.
func (e *Edit) Pair() *Pair { return e.pair }

// SetLanguage sets a text's language code.
func (e *Edit) SetLanguage(side Side, lang string) error {
	if err := checkText("language", lang); err != nil {
		return err
	}
	if err := e.checkSide(side); err != nil {
		return err
	}
	e.pair.texts[side].Lang = lang
	return nil
}

// Replace puts copies of sentences in place of a span, as they are: nothing is
// confirmed or stamped. Missing ids are filled in; the caller answers for the
// others. Beads that lose a side go when the step ends.
func (e *Edit) Replace(side Side, span Span, sentences []*Sentence) error {
	if err := e.checkSpan(side, span); err != nil {
		return err
	}
	if len(sentences) == 0 && span.To-span.From == e.pair.texts[side].Len() {
		return errLastWord
	}
	drafts := make([]*draft, len(sentences))
	for i, s := range sentences {
		drafts[i] = newDraft(s)
		if err := drafts[i].prepare(); err != nil {
			return fmt.Errorf("sentence %d: %w", span.From+i+1, err)
		}
		e.ids(side).observe(drafts[i].Sentence)
	}
	e.put(side, span, drafts...)
	return nil
}

// open returns the draft of a sentence. The pair shows it after flush.
func (e *Edit) open(side Side, i int) *draft {
	d := e.drafts[spot{side, i}]
	if d == nil {
		d = newDraft(e.pair.sentence(side, i))
		e.drafts[spot{side, i}] = d
	}
	return d
}

// flush puts the open drafts in the pair, in text order so that new ids are too.
func (e *Edit) flush() {
	if len(e.drafts) == 0 {
		return
	}
	for _, at := range slices.SortedFunc(maps.Keys(e.drafts), compareSpots) {
		e.put(at.side, Span{at.sentence, at.sentence + 1}, e.drafts[at])
	}
	e.drafts = map[spot]*draft{}
}

// put is the one place where an edit changes sentences.
func (e *Edit) put(side Side, span Span, drafts ...*draft) {
	fresh := make([]*Sentence, len(drafts))
	for i, d := range drafts {
		d.dropEmpties()
		d.tidy()
		e.ids(side).fill(d.Sentence)
		e.dropMisplaced(d)
		fresh[i] = d.Sentence
	}
	old := e.pair.texts[side].sentences[span.From:span.To]
	if slices.EqualFunc(old, fresh, sameSentence) {
		return
	}
	e.change.splices = append(e.change.splices, splice{side, span.From, slices.Clone(old), fresh})
	e.pair.splice(side, span.From, len(old), fresh)
}

func (e *Edit) ids(side Side) *counters { return &e.pair.index().ids[side] }

// sign stamps words as this person's annotation.
func (e *Edit) sign(d *draft, words ...int) {
	if e.stamp == nil {
		return
	}
	for _, i := range words {
		d.word(i).Annotated = e.stamp
	}
}

func (e *Edit) checkSide(side Side) error {
	if side != Source && side != Target || e.pair.texts[side] == nil {
		return fmt.Errorf("the pair has no second text")
	}
	return nil
}

func (e *Edit) checkSpan(side Side, span Span) error {
	if err := e.checkSide(side); err != nil {
		return err
	}
	if n := e.pair.texts[side].Len(); span.From < 0 || span.From > span.To || span.To > n {
		return fmt.Errorf("no sentences %d to %d: the text has %d", span.From+1, span.To, n)
	}
	return nil
}

// checkWords returns sentence i if it exists and has these words.
func (e *Edit) checkWords(side Side, i int, words ...int) (*Sentence, error) {
	if err := e.checkSpan(side, Span{i, i + 1}); err != nil {
		return nil, err
	}
	s := e.pair.sentence(side, i)
	for _, w := range words {
		if w < 0 || w >= len(s.Words) {
			return nil, fmt.Errorf("sentence %d has no word %d", i+1, w+1)
		}
	}
	return s, nil
}

// checkUnit returns the sentence of a unit that exists.
func (e *Edit) checkUnit(level Level, side Side, u Unit) (*Sentence, error) {
	s, err := e.checkWords(side, u.Sentence)
	if err != nil {
		return nil, err
	}
	if level < 0 || level >= levels {
		return nil, fmt.Errorf("no level %d", int(level))
	}
	if n := [levels]int{1, len(s.Clauses), len(s.Phrases), len(s.Words)}[level]; u.Index < 0 || u.Index >= n {
		return nil, fmt.Errorf("sentence %d has no %s %d", u.Sentence+1, level, u.Index+1)
	}
	return s, nil
}

// notes counts what an edit removed or set aside, in order of first mention.
type notes struct {
	kinds  []noteKind
	counts map[noteKind]int
}

type noteKind struct {
	noun, fate string
}

func (n *notes) add(noun, fate string) {
	kind := noteKind{noun, fate}
	if n.counts == nil {
		n.counts = map[noteKind]int{}
	}
	if n.counts[kind]++; n.counts[kind] == 1 {
		n.kinds = append(n.kinds, kind)
	}
}

func (n *notes) list() []string {
	var list []string
	for _, kind := range n.kinds {
		noun := kind.noun
		if n.counts[kind] > 1 {
			noun += "s"
		}
		list = append(list, fmt.Sprintf("%d %s %s", n.counts[kind], noun, kind.fate))
	}
	return list
}

// lost notes that an annotation could not hold. Suggestions go unmentioned.
func (e *Edit) lost(noun string, status Status) {
	if !status.Suggested {
		e.notes.add(noun, "removed")
	}
}

func beadNoun(level Level) string {
	if level == WordLevel {
		return "word link"
	}
	return level.String() + " bead"
}
