package texttab

import (
	"fmt"
	"slices"
	"strings"

	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/textview"
)

// sentenceView shows the cursor's sentence in large words, a colour a clause.
type sentenceView struct {
	*paint.Surface
	desk   desk.Desk
	editor *editor.Editor
	side   model.Side

	font       paint.Font
	boxes      []flow.Box
	lineHeight float32
	marked     []bool // by word
	offers     []offer
	scroll     scroller
}

// offer is the faint ∅ at the start of a clause that has no marker.
type offer struct {
	area paint.Rect
	word int
}

const margin = 14

func newSentenceView(d desk.Desk, ed *editor.Editor, side model.Side) *sentenceView {
	v := &sentenceView{desk: d, editor: ed, side: side}
	v.Surface = paint.NewSurface(v.draw)
	v.OnScroll = v.scroll.by
	v.OnPress = func(m paint.Mouse) {
		for _, o := range v.offers {
			if o.area.Has(m) {
				ed.Put(side, editor.Spot{Sentence: ed.Cursor().Sentence, Word: o.word})
				ed.Mark(true)
				d.Changed()
				return
			}
		}
		v.click(m, m.Shift)
	}
	v.OnDrag = func(m paint.Mouse) {
		if ed.Picking() == nil {
			v.click(m, true)
		}
	}
	return v
}

func (v *sentenceView) click(m paint.Mouse, extend bool) {
	if len(v.boxes) == 0 {
		return
	}
	line := min(max(int((m.Y-v.scroll.origin())/v.lineHeight), 0), v.boxes[len(v.boxes)-1].Line)
	b := v.boxes[flow.Nearest(v.boxes, line, m.X-margin)]
	v.editor.Click(v.side, editor.Spot{Sentence: b.Sentence, Word: b.Word}, extend, m.Ctrl && !extend)
	v.desk.Changed()
}

func (v *sentenceView) badge() float32 { return float32(int(v.font.Size * 0.9)) }

// set lays the sentence out, and returns the group of each word.
func (v *sentenceView) set(s *model.Sentence, i int, width float32) []int {
	level := v.editor.Level
	owner := make([]int, len(s.Words))
	for g, group := range s.Groups(level) {
		for _, w := range group.Words {
			owner[w] = g + 1
		}
	}
	v.marked = make([]bool, len(s.Words))
	for _, m := range s.Markers {
		for _, w := range m.Words {
			v.marked[w] = true
		}
	}
	v.boxes = v.boxes[:0]
	last := -1
	for w := range s.Words {
		owner[w]--
		if s.Words[w].Empty() && (level != model.ClauseLevel || !v.marked[w]) {
			continue
		}
		b := flow.NewBox(s, i, w, v.font)
		if owner[w] != last && len(v.boxes) > 0 {
			v.boxes[len(v.boxes)-1].Gap = v.font.Size * 0.7
		}
		if owner[w] >= 0 && owner[w] != last {
			if b.Lead = v.badge() + 6; v.offered(s, owner[w], w) {
				b.Lead += v.font.Size
			}
		}
		if b.Text == "" { // its label must not run into the next marker's
			b.W = max(b.W, v.font.Size*1.1)
		}
		b.W += b.Lead
		v.boxes, last = append(v.boxes, b), owner[w]
	}
	flow.Wrap(v.boxes, width, v.editor.RTL[v.side])
	return owner
}

// offered reports whether word w starts a clause that could take an empty marker.
func (v *sentenceView) offered(s *model.Sentence, clause, w int) bool {
	if v.editor.Level != model.ClauseLevel || len(s.Clauses) < 2 {
		return false
	}
	for _, word := range s.Clauses[clause].Words {
		if v.marked[word] || word < w && !s.Words[word].Empty() {
			return false
		}
	}
	return true
}

func (v *sentenceView) draw(p *paint.Painter) {
	cursor, rtl, level := v.editor.Cursors[v.side], v.editor.RTL[v.side], v.editor.Level
	s := v.desk.Pair().Text(v.side).Sentence(cursor.Sentence)
	v.font = paint.Font{Size: float32(int(p.Reading * 1.3))}
	v.lineHeight = textview.TagHeight(v.font) + v.font.Height() + 12
	owner := v.set(s, cursor.Sentence, p.W-2*margin)
	translation := v.translation(p, cursor.Sentence)
	var height, cursorY float32
	for _, b := range v.boxes {
		if height = float32(b.Line+1) * v.lineHeight; b.Word == cursor.Word {
			cursorY = height - v.lineHeight
		}
	}
	total := height + margin
	for _, passage := range translation {
		total += passage.Height()
	}
	v.scroll.fit(p, total, v.editor.Moves[v.side], cursorY, v.lineHeight)

	p.Fill(p.All(), p.Paper, 0)
	wordY := func(b flow.Box) float32 {
		return v.scroll.origin() + float32(b.Line)*v.lineHeight + textview.TagHeight(v.font) + 5
	}
	shown := slices.DeleteFunc(slices.Clone(v.boxes), func(b flow.Box) bool { return wordY(b) > p.H+v.lineHeight || wordY(b) < -v.lineHeight })
	for run := range flow.Runs(shown, func(b flow.Box) int { return owner[b.Word] }) {
		r := paint.Rect{X: margin + run.X - 4, Y: wordY(run.First) - 2, W: run.W + 8, H: v.font.Height() + 4}
		suggested := s.Groups(level)[run.Key].Status.Suggested
		p.Fill(r, look.Fade(p.Hue(run.Key), look.Tint(suggested)), 4)
		p.Stroke(paint.Rect{X: r.X, Y: r.Y + r.H - 1, W: r.W, H: 2.5}, p.Hue(run.Key), suggested)
		if run.Key == v.editor.Chosen() {
			p.Frame(r.Grow(2, 2), p.Ink, 2, 5)
		}
	}
	for run := range flow.Runs(shown, func(b flow.Box) int { return s.CompoundOf(b.Word) }) {
		v.drawCompound(p, s, run, wordY(run.First))
	}
	v.offers = v.offers[:0]
	for _, b := range shown {
		r := paint.Rect{X: margin + b.Ink(rtl), Y: wordY(b), W: b.W - b.Lead, H: v.font.Height()}
		if b.Lead > 0 {
			v.drawLead(p, s, b, owner[b.Word], r)
		}
		v.drawWord(p, s, b, r)
	}
	y := v.scroll.origin() + height + margin
	for _, passage := range translation {
		passage.Draw(p, margin, y, p.Muted, textview.Marks{})
		y += passage.Height()
	}
	v.scroll.finish(p, fmt.Sprintf("Sentence %d of %d", cursor.Sentence+1, v.desk.Pair().Text(v.side).Len()), state(s), aboutWord(s.Words[cursor.Word]))
}

func (v *sentenceView) drawWord(p *paint.Painter, s *model.Sentence, b flow.Box, r paint.Rect) {
	if s.Words[b.Word].Review {
		p.Fill(r.Grow(2, 0), look.Fade(p.Warn, 0.35), 3)
	}
	if m := s.MarkerOf(b.Word); m >= 0 && v.editor.Level == model.ClauseLevel {
		p.Fill(r.Grow(2, -1), look.Fade(p.Paper, 0.85), 4)
		if marker := s.Markers[m]; marker.Words[0] == b.Word {
			width := textview.TagWidth(s, marker, v.font)
			x := r.X - 2
			if v.editor.RTL[v.side] {
				x = r.X + r.W + 2 - width
			}
			textview.DrawTag(p, s, marker, min(max(x, 2), p.W-width-2), r.Y-textview.TagHeight(v.font)-3, v.font)
		}
	}
	textview.DrawCursor(p, v.editor.Cursors[v.side], b, r)
	b.Draw(p, r.X, r.Y, v.font, p.Ink)
}

// drawLead draws the group's number before its words, and the empty marker on offer.
func (v *sentenceView) drawLead(p *paint.Painter, s *model.Sentence, b flow.Box, g int, word paint.Rect) {
	size := v.badge()
	badge := paint.Rect{X: margin + b.X, Y: word.Y + (word.H-size)/2, W: size, H: size}
	empty := paint.Rect{X: badge.X + size + 3, Y: word.Y, W: v.font.Size, H: word.H}
	if v.editor.RTL[v.side] {
		badge.X = margin + b.X + b.W - size
		empty.X = badge.X - empty.W - 3
	}
	textview.DrawNumber(p, g+1, badge, p.Hue(g), s.Groups(v.editor.Level)[g].Status.Suggested)
	if !v.offered(s, g, b.Word) {
		return
	}
	ink := look.Fade(p.Muted, 0.45)
	if pick := v.editor.Picking(); pick != nil && pick.Empty && pick.Own == g {
		ink = p.Accent
		p.Frame(empty, p.Accent, 1.5, 3)
	}
	p.EmptySign(empty, v.font.Size*0.85, ink)
	v.offers = append(v.offers, offer{empty, b.Word})
}

// drawCompound ties a compound's words together from below. The letter tells
// which pieces belong together where they are apart.
func (v *sentenceView) drawCompound(p *paint.Painter, s *model.Sentence, run flow.Run, y float32) {
	r := paint.Rect{X: margin + run.X, Y: y + v.font.Height() + 7, W: run.W - run.First.Lead, H: 1.5}
	if !v.editor.RTL[v.side] {
		r.X += run.First.Lead
	}
	c := s.Compounds[run.Key]
	p.Stroke(r, p.Ink, c.Status.Suggested)
	p.Fill(paint.Rect{X: r.X, Y: r.Y - 4, W: 1.5, H: 5}, p.Ink, 0)
	p.Fill(paint.Rect{X: r.X + r.W - 1.5, Y: r.Y - 4, W: 1.5, H: 5}, p.Ink, 0)
	if c.Words[len(c.Words)-1]-c.Words[0] >= len(c.Words) {
		const letters = 26
		p.Text(string(rune('a'+run.Key%letters)), r.X+r.W+2, r.Y-7, paint.Font{Size: 11}, p.Ink)
	}
}

// translation sets the sentences that this one is aligned with.
func (v *sentenceView) translation(p *paint.Painter, i int) []textview.Passage {
	const most = 4
	other := v.side.Other()
	units := v.desk.Pair().SentenceBead(v.side, i).Units[other]
	style := textview.Style{Font: paint.Font{Size: p.Reading}, Width: p.W - 2*margin, RTL: v.editor.RTL[other]}
	var passages []textview.Passage
	for _, u := range units[:min(len(units), most)] {
		s := v.desk.Pair().Text(other).Sentence(u.Sentence)
		passages = append(passages, textview.NewPassage(s, u.Sentence, s.Real(), 0, style))
	}
	return passages
}

func state(s *model.Sentence) string {
	switch {
	case s.NeedsReview():
		return "changed, to review"
	case s.Confirmed():
		return "confirmed"
	case len(s.Clauses) == 0:
		return "not split yet"
	}
	return "suggested"
}

func aboutWord(w model.Word) string {
	var facts []string
	if w.Lemma != "" {
		facts = append(facts, "lemma "+w.Lemma)
	}
	if w.Tag != "" {
		facts = append(facts, w.Tag)
	}
	if w.Annotated != nil && w.Annotated.By != "" {
		facts = append(facts, "by "+w.Annotated.By)
	}
	return strings.Join(facts, " · ")
}
