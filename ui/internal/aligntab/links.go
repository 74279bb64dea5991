package aligntab

import (
	"image/color"
	"slices"
	"strconv"

	"anaphora/model"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// wordPair is the words of the sentence pair at the cursor, with their links.
type wordPair struct {
	words [2][]model.Unit
	place [2]map[model.Unit]int
	links []model.Bead
}

func (t *Tab) wordPair() wordPair {
	sc := scope{t.desk.Pair(), model.WordLevel}
	sentences := home(sc.pair, t.editor.Side, t.editor.Cursor().Sentence)
	w := wordPair{place: [2]map[model.Unit]int{{}, {}}}
	for _, side := range sides {
		// Of a huge bead, the sentences around the cursor are enough.
		at := slices.Index(sentences[side], model.Unit{Sentence: t.editor.Cursors[side].Sentence})
		from := max(at, 0) / longestRun * longestRun
		sentences[side] = sentences[side][from:min(from+longestRun, len(sentences[side]))]
		for _, s := range sentences[side] {
			w.words[side] = append(w.words[side], sc.units(side, s.Sentence)...)
		}
		for k, u := range w.words[side] {
			w.place[side][u] = k
		}
	}
	w.links = sc.pair.BeadsIn(model.WordLevel, sentences)
	return w
}

// eachEnd calls do with the positions of each two words that a link joins.
func (w wordPair) eachEnd(link model.Bead, do func(source, target int)) {
	for _, a := range link.Units[model.Source] {
		for _, b := range link.Units[model.Target] {
			i, here := w.place[model.Source][a]
			if j, there := w.place[model.Target][b]; here && there {
				do(i, j)
			}
		}
	}
}

// links shows the two sentences as columns of words, with a line for each link.
type links struct {
	*paint.Surface
	tab *Tab

	pair   wordPair
	column [2]paint.Rect // of the first word of each side
	top    float32
	moves  int // with side, the cursor last brought into sight
	side   model.Side
}

func newLinks(t *Tab) *links {
	v := &links{tab: t}
	v.Surface = paint.NewSurface(v.draw)
	v.OnScroll = func(down float32) { v.top += down }
	v.OnPress = func(m paint.Mouse) { v.press(m, m.Shift) }
	v.OnDrag = func(m paint.Mouse) {
		if side, _, ok := v.wordAt(m); ok && side == t.editor.Side {
			v.press(m, true)
		}
	}
	v.OnHover = func(m paint.Mouse) bool {
		t.hover(v.wordAt(m))
		return false
	}
	return v
}

func (v *links) press(m paint.Mouse, extend bool) {
	if side, at, ok := v.wordAt(m); ok {
		v.tab.click(side, at, extend, m.Ctrl && !extend)
		v.tab.desk.Changed()
	}
}

func (v *links) wordAt(m paint.Mouse) (model.Side, editor.Spot, bool) {
	for _, side := range sides {
		r := v.column[side]
		if k := int((m.Y - r.Y) / r.H); m.Y >= r.Y && k < len(v.pair.words[side]) && m.X >= r.X && m.X < r.X+r.W {
			return side, editor.Spot{Sentence: v.pair.words[side][k].Sentence, Word: v.pair.words[side][k].Index}, true
		}
	}
	return 0, editor.Spot{}, false
}

func (v *links) area(side model.Side, k int) paint.Rect {
	r := v.column[side]
	r.Y += float32(k) * r.H
	return r
}

func (v *links) draw(p *paint.Painter) {
	t := v.tab
	t.sync()
	v.pair = t.wordPair()
	font := paint.Font{Size: p.Reading}
	rows := float32(max(len(v.pair.words[0]), len(v.pair.words[1])))
	height := min(max((p.H-2*edge)/rows, font.Height()), font.Height()+8)
	if side := t.editor.Side; t.editor.Moves[side] != v.moves || side != v.side {
		v.moves, v.side = t.editor.Moves[side], side
		y := float32(v.pair.place[side][t.cursorUnit(side)]) * height
		v.top = min(max(v.top, y+4*height-p.H), y-2*height)
	}
	v.top = max(min(v.top, rows*height+2*edge-p.H), 0)
	middle := min(max(p.W-2*font.Size*13, 90), 240)
	width := min((p.W-middle)/2-paint.ScrollbarWidth, font.Size*13)
	v.column = [2]paint.Rect{{X: (p.W-middle)/2 - width, Y: edge - v.top, W: width, H: height}, {X: (p.W + middle) / 2, Y: edge - v.top, W: width, H: height}}

	p.Fill(p.All(), p.Paper, 0)
	v.drawLinks(p)
	for _, side := range sides {
		for k, u := range v.pair.words[side] {
			if r := v.area(side, k); r.Y < p.H && r.Y+r.H > 0 {
				v.drawWord(p, side, k, u, font)
			}
		}
	}
	p.Scrollbar(v.top/(rows*height+2*edge), (v.top+p.H)/(rows*height+2*edge))
}

func (v *links) drawWord(p *paint.Painter, side model.Side, k int, u model.Unit, font paint.Font) {
	t, r := v.tab, v.area(side, k)
	s := t.scope().sentence(side, u.Sentence)
	if lit := t.lit(side); lit != nil && lit(editor.Spot{Sentence: u.Sentence, Word: u.Index}) {
		p.Fill(r, look.Fade(p.Warn, 0.3), 3)
	}
	if slices.Contains(t.selection.units[side], u) {
		if p.Fill(r, look.Fade(p.Accent, 0.13), 3); side == t.editor.Side || t.selection.held {
			p.Frame(r, p.Accent, 2, 3)
		}
	}
	number, small := strconv.Itoa(k+1), numberFont(p)
	room := r.W - small.Width("000") - 14
	word := font.Fit(flow.NewBox(s, u.Sentence, u.Index, font).Text, room)
	text := paint.Rect{X: r.X + 6, Y: r.Y, W: font.Width(word) + 1, H: r.H}
	numberX := r.X + r.W - small.Width(number) - 4
	if side == model.Source {
		text.X, numberX = r.X+r.W-6-text.W, r.X+4
	}
	flow.DrawLine(p, word, text, font, p.Ink)
	p.Text(number, numberX, r.Y+(r.H-small.Height())/2, small, p.Muted)
}

// linkColor tells sure links from fuzzy ones, as their thickness does too.
func linkColor(p look.Palette, link model.Bead) color.NRGBA {
	if link.Fuzzy {
		return p.Hue(3)
	}
	return p.Hue(0)
}

func (v *links) drawLinks(p *paint.Painter) {
	type line struct {
		from, to paint.Edge
		c        color.NRGBA
		dashed   bool
	}
	var lines []line
	left, right := v.column[0].X+v.column[0].W, v.column[1].X
	for _, link := range v.pair.links {
		c, half := look.Fade(linkColor(p.Palette, link), 0.6), float32(0.9)
		if link.Fuzzy {
			half = 0.45
		}
		if v.tab.concerns(link) {
			c.A, half = 0xff, half*1.9
		}
		v.pair.eachEnd(link, func(i, j int) {
			from, to := v.area(model.Source, i), v.area(model.Target, j)
			y0, y1 := from.Y+from.H/2, to.Y+to.H/2
			lines = append(lines, line{paint.Edge{X: left, Top: y0 - half, Bottom: y0 + half}, paint.Edge{X: right, Top: y1 - half, Bottom: y1 + half}, c, link.Suggested})
		})
		for _, side := range sides {
			for _, u := range link.Units[side] {
				if k, shown := v.pair.place[side][u]; shown && !link.TwoSided() {
					r := v.area(side, k)
					p.EmptySign(paint.Rect{X: []float32{left + 2, right - 20}[side], Y: r.Y, W: 18, H: r.H}, 15, p.Muted)
				}
			}
		}
	}
	p.Picture(paint.Rect{X: left, W: right - left, H: p.H}, func(px paint.Pixels) {
		for _, l := range lines {
			px.Ribbon(l.from, l.to, l.c, l.dashed)
		}
	})
}
