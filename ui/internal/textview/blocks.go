package textview

import (
	"strconv"

	"anaphora/model"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/paint"
)

// A block is a paragraph, set in lines. Long paragraphs and sentences are cut
// into blocks at places that can be found without reading from the start, so the
// cost of showing any part of a text does not depend on its length.
const (
	blockSentences = 24
	blockWords     = 400
)

type block struct {
	start, end editor.Spot // end is the next block's start
	boxes      []flow.Box
	height     float32
	y          float32 // where it was drawn
}

// setter sets the blocks of a text.
type setter struct {
	text       *model.Document
	font       paint.Font
	width      float32
	rtl        bool
	lineHeight float32
}

func (t setter) endsParagraph(i int) bool {
	words := t.text.Sentence(i).Words
	return words[len(words)-1].ParagraphEnd
}

func (t setter) startsBlock(i int) bool {
	long := func(i int) bool { return len(t.text.Sentence(i).Words) > blockWords }
	if i == 0 || t.endsParagraph(i-1) || long(i) || long(i-1) {
		return true
	}
	if i%blockSentences != 0 {
		return false
	}
	for k := i - blockSentences; k < i; k++ {
		if t.endsParagraph(k) {
			return false
		}
	}
	return true
}

// at returns the block that holds a word.
func (t setter) at(spot editor.Spot) block {
	spot.Sentence = min(spot.Sentence, t.text.Len()-1)
	spot.Word = min(spot.Word, len(t.text.Sentence(spot.Sentence).Words)-1) / blockWords * blockWords
	for spot.Word == 0 && !t.startsBlock(spot.Sentence) {
		spot.Sentence--
	}
	b := block{start: spot}
	for {
		s := t.text.Sentence(spot.Sentence)
		to := min(spot.Word+blockWords, len(s.Words))
		for w := spot.Word; w < to; w++ {
			if s.Words[w].Empty() && s.MarkerOf(w) < 0 && w > 0 {
				continue
			}
			box := flow.NewBox(s, spot.Sentence, w, t.font)
			if w == 0 {
				box.Lead = t.numberFont().Width(strconv.Itoa(spot.Sentence+1)) + 4
				box.W += box.Lead
			}
			if w == len(s.Words)-1 {
				box.Gap = t.font.Size * 0.9 // room for the end mark
			}
			b.boxes = append(b.boxes, box)
		}
		if to < len(s.Words) {
			spot.Word = to
			break
		}
		if spot = (editor.Spot{Sentence: spot.Sentence + 1}); spot.Sentence == t.text.Len() || t.startsBlock(spot.Sentence) {
			break
		}
	}
	b.end, b.height = spot, float32(flow.Wrap(b.boxes, t.width, t.rtl))*t.lineHeight
	if spot.Word == 0 && t.endsParagraph(spot.Sentence-1) {
		b.height += t.lineHeight * 0.35
	}
	return b
}

func (t setter) numberFont() paint.Font {
	return paint.Font{Size: max(float32(int(t.font.Size*0.66)), 9)}
}

func (t setter) before(b block) (block, bool) {
	switch {
	case b.start.Word > 0:
		return t.at(editor.Spot{Sentence: b.start.Sentence, Word: b.start.Word - 1}), true
	case b.start.Sentence > 0:
		return t.at(editor.Spot{Sentence: b.start.Sentence - 1, Word: len(t.text.Sentence(b.start.Sentence - 1).Words)}), true
	}
	return block{}, false
}

func (t setter) after(b block) (block, bool) {
	if b.end.Sentence == t.text.Len() {
		return block{}, false
	}
	return t.at(b.end), true
}

// fill returns the blocks in sight when anchor is drawn at y, shifted if need be
// so that no blank shows above the text, nor more than a little below it.
func (t setter) fill(anchor block, y, height float32) []block {
	const margin = 8
	anchor.y = y
	blocks := []block{anchor}
	shift := func(by float32) {
		for k := range blocks {
			blocks[k].y += by
		}
	}
	extendDown := func() (short float32) {
		for last := blocks[len(blocks)-1]; last.y+last.height < height; last = blocks[len(blocks)-1] {
			next, ok := t.after(last)
			if !ok {
				return height - last.y - last.height
			}
			next.y = last.y + last.height
			blocks = append(blocks, next)
		}
		return 0
	}
	shift(max(extendDown()-margin, 0))
	for blocks[0].y > 0 {
		previous, ok := t.before(blocks[0])
		if !ok {
			shift(min(margin-blocks[0].y, 0))
			extendDown()
			break
		}
		previous.y = blocks[0].y - previous.height
		blocks = append([]block{previous}, blocks...)
	}
	for len(blocks) > 1 && blocks[1].y <= 0 {
		blocks = blocks[1:]
	}
	return blocks
}
