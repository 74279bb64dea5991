// Package editor is the word cursor and the edits made at it. It draws nothing,
// so the text tabs and the Align tab share it, and the place in each text.
package editor

import (
	"slices"
	"strings"

	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
)

// Spot is a word of a text.
type Spot struct {
	Sentence, Word int
}

// Cursor is a place in a text, with a selection. It rests on real words only.
type Cursor struct {
	Spot
	// Anchor is the other end of the selection. If it is in another sentence,
	// whole sentences are selected.
	Anchor Spot
	// Kept holds further selected words of the sentence, apart from that range.
	Kept []int
	// Bare is set while only the Kept words count, and not the one at the cursor.
	Bare bool
}

// State is what undo puts back.
type State struct {
	Side    model.Side
	Cursors [2]Cursor
}

// Editor edits the pair of a desk.
type Editor struct {
	State
	// Level is the kind of group that the keys make: clauses or phrases.
	Level model.Level
	// RTL says which texts run right to left.
	RTL   [2]bool
	Tutor *Tutor
	// Moves counts the moves of each cursor, so that views know when to follow.
	Moves [2]int

	desk   desk.Desk
	pick   *Pick
	chosen int      // the clause clicked in the clause view, or -1
	found  []string // the relations in the file
}

// New returns an editor at the start of the desk's pair.
func New(d desk.Desk) *Editor {
	ed := &Editor{desk: d, Level: model.ClauseLevel, chosen: -1, Tutor: newTutor(d), found: relationsIn(d.Pair())}
	ed.Clamp()
	return ed
}

// SetLevel chooses between clauses and phrases. A choice among the others is dropped.
func (ed *Editor) SetLevel(level model.Level) {
	if level != ed.Level {
		ed.Level, ed.pick, ed.chosen = level, nil, -1
	}
}

// Cursor returns the cursor of the active side.
func (ed *Editor) Cursor() *Cursor { return &ed.Cursors[ed.Side] }

func (ed *Editor) text() *model.Document { return ed.desk.Pair().Text(ed.Side) }

// Sentence returns the sentence at the cursor.
func (ed *Editor) Sentence() *model.Sentence { return ed.text().Sentence(ed.Cursor().Sentence) }

// Put moves one side's cursor to the real word at or after a spot, and selects nothing else.
func (ed *Editor) Put(side model.Side, to Spot) {
	to = nearest(ed.desk.Pair().Text(side), to)
	if side == ed.Side {
		ed.pick, ed.chosen = nil, -1
	}
	ed.Cursors[side] = Cursor{Spot: to, Anchor: to}
	ed.Moves[side]++
}

func nearest(text *model.Document, to Spot) Spot {
	to.Sentence = min(max(to.Sentence, 0), text.Len()-1)
	words := text.Sentence(to.Sentence).Words
	to.Word = min(max(to.Word, 0), len(words)-1)
	for to.Word < len(words)-1 && words[to.Word].Empty() {
		to.Word++
	}
	for to.Word > 0 && words[to.Word].Empty() {
		to.Word--
	}
	return to
}

// Restore puts back a state that was saved at the pair's present revision.
func (ed *Editor) Restore(state State) {
	ed.State, ed.pick, ed.chosen = state, nil, -1
	ed.Moves[model.Source]++
	ed.Moves[model.Target]++
	ed.Clamp()
}

// Clamp brings the cursors back into texts that have changed under them.
func (ed *Editor) Clamp() {
	for _, side := range ed.desk.Pair().Sides() {
		text, c := ed.desk.Pair().Text(side), &ed.Cursors[side]
		c.Spot, c.Anchor = nearest(text, c.Spot), nearest(text, c.Anchor)
		if n := len(text.Sentence(c.Sentence).Words); slices.ContainsFunc(c.Kept, func(w int) bool { return w >= n }) {
			c.Kept, c.Bare = nil, false
		}
	}
}

// Track notes the words under the cursors before an edit. The function it
// returns puts them back on those words, which empty markers may have shifted.
func (ed *Editor) Track() (follow func()) {
	pair := ed.desk.Pair()
	var before [2]*model.Sentence
	for _, side := range pair.Sides() {
		before[side] = pair.Text(side).Sentence(ed.Cursors[side].Sentence)
	}
	return func() {
		for _, side := range pair.Sides() {
			text, c := pair.Text(side), &ed.Cursors[side]
			if c.Sentence = min(c.Sentence, text.Len()-1); text.Sentence(c.Sentence) == before[side] {
				continue
			}
			rank, _ := slices.BinarySearch(before[side].Real(), c.Word)
			if words := text.Sentence(c.Sentence).Real(); len(words) > 0 {
				c.Word = words[min(rank, len(words)-1)]
			}
			*c = Cursor{Spot: c.Spot, Anchor: c.Spot}
			if side == ed.Side {
				ed.pick, ed.chosen = nil, -1
			}
		}
		ed.Clamp()
	}
}

// Span returns the selected sentences, or the one at the cursor.
func (c Cursor) Span() model.Span {
	return model.Span{From: min(c.Sentence, c.Anchor.Sentence), To: max(c.Sentence, c.Anchor.Sentence) + 1}
}

// Selecting reports whether more than the word at the cursor is selected.
func (c Cursor) Selecting() bool { return c.Anchor != c.Spot || len(c.Kept) > 0 }

// Has reports whether a word is selected.
func (c Cursor) Has(at Spot) bool {
	if c.Anchor.Sentence != c.Sentence {
		return at.Sentence >= c.Span().From && at.Sentence < c.Span().To
	}
	inRange := !c.Bare && at.Word >= min(c.Word, c.Anchor.Word) && at.Word <= max(c.Word, c.Anchor.Word)
	return at.Sentence == c.Sentence && (inRange || slices.Contains(c.Kept, at.Word))
}

// Selection returns the selected real words of the sentence at the cursor.
func (ed *Editor) Selection() []int {
	c := ed.Cursor()
	return slices.DeleteFunc(ed.Sentence().Real(), func(w int) bool { return !c.Has(Spot{c.Sentence, w}) })
}

// Click moves the cursor of a side to a word. With extend it selects from the
// old place; with toggle it adds the word to the selection or takes it out.
func (ed *Editor) Click(side model.Side, to Spot, extend, toggle bool) {
	to = nearest(ed.desk.Pair().Text(side), to)
	if ed.pick != nil && side == ed.Side && to.Sentence == ed.Cursor().Sentence {
		ed.Choose(ed.Sentence().GroupOf(ed.Level, to.Word))
		return
	}
	if side != ed.Side {
		ed.Side, ed.pick, ed.chosen = side, nil, -1
	}
	c := ed.Cursor()
	switch {
	case toggle && to.Sentence == c.Sentence:
		kept := ed.Selection()
		had := slices.Contains(kept, to.Word)
		kept = slices.DeleteFunc(kept, func(w int) bool { return w == to.Word })
		*c = Cursor{Spot: to, Anchor: to, Kept: kept, Bare: had && len(kept) > 0}
	case extend:
		ed.step(to, true)
	default:
		ed.Put(side, to)
	}
}

// step moves the active cursor. Kept words stay selected within their sentence.
func (ed *Editor) step(to Spot, extend bool) {
	old := *ed.Cursor()
	ed.Put(ed.Side, to)
	c := ed.Cursor()
	if c.Sentence == old.Sentence {
		c.Kept = old.Kept
	}
	if extend {
		c.Anchor = old.Anchor
	}
}

// Keep holds the selection, so that moving on adds to it.
func (ed *Editor) Keep() {
	c := ed.Cursor()
	*c = Cursor{Spot: c.Spot, Anchor: c.Spot, Kept: ed.Selection()}
	ed.desk.Say("The selection is kept. Move on to add words; Esc clears it.")
}

// SelectAll selects the words of the sentence.
func (ed *Editor) SelectAll() {
	i := ed.Cursor().Sentence
	ed.Put(ed.Side, Spot{i, 0})
	ed.step(Spot{i, len(ed.Sentence().Words)}, true)
}

// Move acts on a key that moves the cursor through a text, and reports whether it was one.
func (ed *Editor) Move(key keys.Key) bool {
	const page = 10
	key, extend := key.Unshifted()
	c := *ed.Cursor()
	last := Spot{c.Sentence, len(ed.Sentence().Words)}
	to, ok := map[keys.Key]Spot{
		"Up": {c.Sentence - 1, 0}, "Down": {c.Sentence + 1, 0},
		"PageUp": {c.Sentence - page, 0}, "PageDown": {c.Sentence + page, 0},
		"Home": {c.Sentence, 0}, "End": last, "Ctrl+Home": {}, "Ctrl+End": {ed.text().Len(), 0},
	}[key]
	switch key {
	case "Left", "Right":
		ed.StepWord(ed.Direction(key == "Right"), extend)
	case "Ctrl+Left", "Ctrl+Right":
		ed.step(ed.nextStop(ed.Direction(key == "Ctrl+Right")), extend)
	case "Tab":
		ed.StepStop(extend)
	case "Esc":
		ed.Put(ed.Side, c.Spot)
	default:
		if ok {
			ed.step(to, extend)
		}
		return ok
	}
	return true
}

// Direction turns a step to the right or left into a step through the active text.
func (ed *Editor) Direction(right bool) int {
	if right != ed.RTL[ed.Side] {
		return 1
	}
	return -1
}

// StepWord moves one word on or back. A selection stops at the sentence's edge.
func (ed *Editor) StepWord(direction int, extend bool) {
	c, words := *ed.Cursor(), ed.Sentence().Real()
	rank, _ := slices.BinarySearch(words, c.Word)
	switch next, sentence := rank+direction, c.Sentence+direction; {
	case next >= 0 && next < len(words):
		ed.step(Spot{c.Sentence, words[next]}, extend)
	case extend || sentence < 0 || sentence >= ed.text().Len():
	case direction > 0:
		ed.step(Spot{sentence, 0}, false)
	default:
		ed.step(Spot{sentence, len(ed.text().Sentence(sentence).Words)}, false)
	}
}

// SelectedText returns the selection as it is written.
func (ed *Editor) SelectedText() string {
	span := ed.Cursor().Span()
	if span.To-span.From == 1 {
		return ed.Sentence().TextOf(ed.Selection(), " ")
	}
	var sentences []string
	for i := span.From; i < span.To; i++ {
		sentences = append(sentences, ed.text().Sentence(i).Text())
	}
	return strings.Join(sentences, " ")
}
