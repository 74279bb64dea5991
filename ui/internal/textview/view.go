package textview

import (
	"strconv"

	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// View is the Text view: flowing prose with its sentence ends marked and its
// clauses or phrases underlined. It follows its side's cursor.
type View struct {
	*paint.Surface
	// Lit says which words to tint; nil means the cursor's sentence.
	Lit func(editor.Spot) bool

	desk   desk.Desk
	editor *editor.Editor
	side   model.Side

	set    setter
	blocks []block
	top    editor.Spot // a word of the block drawn at topY
	topY   float32
	moves  int // the cursor's count when last followed
	onBar  bool
}

const sideMargin = 14

// New returns the view of one side.
func New(d desk.Desk, ed *editor.Editor, side model.Side) *View {
	v := &View{desk: d, editor: ed, side: side, moves: -1}
	v.Surface = paint.NewSurface(v.draw)
	v.OnScroll = func(down float32) { v.topY -= down }
	v.OnPress = func(m paint.Mouse) {
		if v.onBar = m.X > v.Size().Width-paint.ScrollbarWidth; v.onBar {
			v.OnDrag(m)
			return
		}
		v.click(m, m.Shift)
	}
	v.OnDrag = func(m paint.Mouse) {
		if !v.onBar {
			v.click(m, true)
			return
		}
		share := min(max(m.Y/v.Size().Height, 0), 1)
		v.top, v.topY = editor.Spot{Sentence: int(share * float32(v.set.text.Len()))}, share*v.Size().Height/2
	}
	return v
}

func (v *View) click(m paint.Mouse, extend bool) {
	if len(v.blocks) == 0 {
		return
	}
	b := v.blocks[0]
	for _, next := range v.blocks {
		if next.y <= m.Y {
			b = next
		}
	}
	if len(b.boxes) == 0 {
		return
	}
	line := min(max(int((m.Y-b.y)/v.set.lineHeight), 0), b.boxes[len(b.boxes)-1].Line)
	box := b.boxes[flow.Nearest(b.boxes, line, m.X-sideMargin)]
	v.editor.Click(v.side, editor.Spot{Sentence: box.Sentence, Word: box.Word}, extend, m.Ctrl && !extend)
	if m.Y > 0 && m.Y < v.Size().Height {
		v.moves = v.editor.Moves[v.side] // the text must not move under the pointer
	}
	v.desk.Changed()
}

func (v *View) draw(p *paint.Painter) {
	font := paint.Font{Size: p.Reading}
	old := v.set
	v.set = setter{v.desk.Pair().Text(v.side), font, p.W - 2*sideMargin - paint.ScrollbarWidth/2, v.editor.RTL[v.side], font.Height() + 6}
	v.blocks = v.set.fill(v.set.at(v.top), v.topY, p.H)
	if moves := v.editor.Moves[v.side]; moves != v.moves || old.width != v.set.width || old.font != font {
		v.moves = moves
		v.follow(p.H)
	}
	v.top, v.topY = v.blocks[0].start, v.blocks[0].y

	p.Fill(p.All(), p.Paper, 0)
	first, last := -1, 0
	for _, b := range v.blocks {
		boxes := b.boxes
		for len(boxes) > 0 && b.y+float32(boxes[0].Line+1)*v.set.lineHeight < 0 {
			boxes = boxes[1:]
		}
		for len(boxes) > 0 && b.y+float32(boxes[len(boxes)-1].Line)*v.set.lineHeight > p.H {
			boxes = boxes[:len(boxes)-1]
		}
		if len(boxes) > 0 {
			if last = boxes[len(boxes)-1].Sentence; first < 0 {
				first = boxes[0].Sentence
			}
			v.drawBoxes(p, boxes, b.y)
		}
	}
	n := float32(v.set.text.Len())
	p.Scrollbar(float32(first)/n, float32(last+1)/n)
}

// follow scrolls if the cursor's line, or the rest of its sentence, is out of sight.
func (v *View) follow(height float32) {
	cursor := v.editor.Cursors[v.side].Spot
	b := v.set.at(cursor)
	var top, bottom float32
	for _, box := range b.boxes {
		if box.Sentence == cursor.Sentence {
			if bottom = float32(box.Line+1) * v.set.lineHeight; box.Word <= cursor.Word {
				top = bottom - v.set.lineHeight
			}
		}
	}
	bottom = min(bottom, top+height/2)
	for _, shown := range v.blocks {
		if shown.start == b.start && shown.y+top >= 0 && shown.y+bottom <= height {
			return
		}
	}
	lines := float32(int(height / 4 / v.set.lineHeight))
	v.blocks = v.set.fill(b, lines*v.set.lineHeight+4-top, height)
}

func (v *View) drawBoxes(p *paint.Painter, boxes []flow.Box, y float32) {
	text, font, level := v.set.text, v.set.font, v.editor.Level
	cursor := v.editor.Cursors[v.side]
	lineY := func(b flow.Box) float32 { return y + float32(b.Line)*v.set.lineHeight }
	lit := func(b flow.Box) int {
		if v.Lit == nil && b.Sentence == cursor.Sentence || v.Lit != nil && v.Lit(editor.Spot{Sentence: b.Sentence, Word: b.Word}) {
			return 0
		}
		return -1
	}
	for run := range flow.Runs(boxes, lit) {
		p.Fill(paint.Rect{X: sideMargin + run.X - 3, Y: lineY(run.First), W: run.W + 6, H: v.set.lineHeight}, look.Fade(p.Accent, 0.13), 0)
	}

	const groupsPerSentence = 1 << 16
	group := func(b flow.Box) int {
		if g := text.Sentence(b.Sentence).GroupOf(level, b.Word); g >= 0 {
			return (b.Sentence-boxes[0].Sentence)*groupsPerSentence + g
		}
		return -1
	}
	for run := range flow.Runs(boxes, group) {
		g, r := run.Key%groupsPerSentence, paint.Rect{X: sideMargin + run.X, Y: lineY(run.First) + font.Height() + 1, W: run.W - run.First.Lead, H: 2}
		if !v.set.rtl {
			r.X += run.First.Lead
		}
		p.Stroke(r, p.Hue(g), text.Sentence(run.First.Sentence).Groups(level)[g].Status.Suggested)
	}

	for _, b := range boxes {
		s := text.Sentence(b.Sentence)
		r := paint.Rect{X: sideMargin + b.Ink(v.set.rtl), Y: lineY(b) + 2, W: b.W - b.Lead, H: font.Height()}
		if s.Words[b.Word].Review {
			p.Fill(r.Grow(2, 0), look.Fade(p.Warn, 0.35), 3)
		}
		if v.side == v.editor.Side {
			DrawCursor(p, cursor, b, r)
		}
		ink := p.Ink
		if g := s.GroupOf(model.ClauseLevel, b.Word); g >= 0 && level == model.ClauseLevel && s.MarkerOf(b.Word) >= 0 {
			ink = p.Hue(g)
		}
		b.Draw(p, r.X, r.Y, font, ink)
		v.drawEdges(p, b, s, r)
	}
}

// drawEdges draws a sentence's number before its first word and a bar after its last.
func (v *View) drawEdges(p *paint.Painter, b flow.Box, s *model.Sentence, r paint.Rect) {
	numberX, barX := sideMargin+b.LeadAt(v.set.rtl), sideMargin+b.End+b.Gap*0.4
	if v.set.rtl {
		numberX, barX = numberX+4, sideMargin+b.End-b.Gap*0.4-1.5
	}
	if b.Word == 0 {
		p.Text(strconv.Itoa(b.Sentence+1), numberX, r.Y+1, v.set.numberFont(), p.Muted)
	}
	if b.Word == len(s.Words)-1 {
		p.Stroke(paint.Rect{X: barX, Y: r.Y, W: 1.5, H: r.H + 2}, look.Fade(p.Muted, 0.6), s.End.Suggested)
	}
}
