package aligntab

import (
	"strconv"

	"anaphora/model"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// matrix shows the sentence pair as a grid, source words down and target words
// across, with a square for each word link and a patch for each phrase bead.
type matrix struct {
	*paint.Surface
	tab *Tab

	pair    wordPair
	grid    paint.Rect
	cell    float32
	first   [2]int // the first row and column in sight
	count   [2]int
	pointed [2]int // the cell under the pointer, or -1
}

func newMatrix(t *Tab) *matrix {
	m := &matrix{tab: t, pointed: [2]int{-1, -1}}
	m.Surface = paint.NewSurface(m.draw)
	m.OnHover = func(mouse paint.Mouse) bool {
		at, _ := m.cellAt(mouse)
		changed := at != m.pointed
		m.pointed = at
		return changed
	}
	m.OnPress = func(mouse paint.Mouse) {
		at, ok := m.cellAt(mouse)
		if !ok {
			return
		}
		words := [2]model.Unit{m.pair.words[0][at[0]], m.pair.words[1][at[1]]}
		if t.Level == model.WordLevel {
			t.toggleLink(words)
		}
		for _, side := range []model.Side{model.Target, model.Source} {
			t.click(side, editor.Spot{Sentence: words[side].Sentence, Word: words[side].Index}, false, false)
		}
		t.desk.Changed()
	}
	return m
}

func (m *matrix) cellAt(mouse paint.Mouse) ([2]int, bool) {
	if !m.grid.Grow(-0.5, -0.5).Has(mouse) {
		return [2]int{-1, -1}, false
	}
	return [2]int{m.first[0] + int((mouse.Y-m.grid.Y)/m.cell), m.first[1] + int((mouse.X-m.grid.X)/m.cell)}, true
}

// area returns a cell, and whether it is in sight.
func (m *matrix) area(i, j int) (paint.Rect, bool) {
	i, j = i-m.first[0], j-m.first[1]
	return paint.Rect{X: m.grid.X + float32(j)*m.cell, Y: m.grid.Y + float32(i)*m.cell, W: m.cell, H: m.cell}, i >= 0 && j >= 0 && i < m.count[0] && j < m.count[1]
}

// cursor returns the row and column of the two cursors.
func (m *matrix) cursor() (at [2]int) {
	for _, side := range sides {
		c := m.tab.editor.Cursors[side]
		at[side] = m.pair.place[side][model.Unit{Sentence: c.Sentence, Index: c.Word}]
	}
	return at
}

func (m *matrix) word(side model.Side, k int) string {
	u := m.pair.words[side][k]
	return flow.NewBox(m.tab.scope().sentence(side, u.Sentence), u.Sentence, u.Index, paint.Font{Size: 1}).Text
}

func (m *matrix) draw(p *paint.Painter) {
	const labels, smallest, largest = 92, 7, 26
	m.tab.sync()
	m.pair, m.grid = m.tab.wordPair(), paint.Rect{}
	p.Fill(p.All(), p.Paper, 0)
	n := [2]int{len(m.pair.words[0]), len(m.pair.words[1])}
	if n[0] == 0 || n[1] == 0 {
		p.Notice("This sentence has no partner. Align it under Sentences first.")
		return
	}
	font := paint.Font{Size: p.Control}
	top := 2*font.Height() + 12
	room := [2]float32{p.H - top - 8, p.W - labels - 10}
	m.cell = float32(int(min(max(min(room[0]/float32(n[0]), room[1]/float32(n[1])), smallest), largest)))
	cursor := m.cursor()
	for _, side := range sides {
		m.count[side] = max(min(int(room[side]/m.cell), n[side]), 1)
		m.first[side] = min(max(cursor[side]-m.count[side]/2, 0), n[side]-m.count[side])
	}
	m.grid = paint.Rect{X: labels, Y: top, W: float32(m.count[1]) * m.cell, H: float32(m.count[0]) * m.cell}
	focus := cursor
	if m.pointed[0] >= 0 && m.pointed[0] < n[0] && m.pointed[1] < n[1] {
		focus = m.pointed
	}
	if r, shown := m.area(focus[0], focus[1]); shown {
		p.Fill(paint.Rect{X: 4, Y: r.Y, W: m.grid.X + m.grid.W - 4, H: r.H}, look.Fade(p.Accent, 0.13), 0)
		p.Fill(paint.Rect{X: r.X, Y: m.grid.Y - font.Height(), W: r.W, H: m.grid.H + font.Height()}, look.Fade(p.Accent, 0.13), 0)
	}
	half := (p.W - 40) / 2
	left, right := font.Fit(m.word(model.Source, focus[0]), half), font.Fit(m.word(model.Target, focus[1]), half)
	flow.DrawLine(p, left, paint.Rect{X: 10, Y: 4, W: font.Width(left) + 1, H: font.Height()}, font, p.Ink)
	x := 18 + font.Width(left)
	x += 8 + p.Text("×", x, 4, font, p.Muted)
	flow.DrawLine(p, right, paint.Rect{X: x, Y: 4, W: font.Width(right) + 1, H: font.Height()}, font, p.Ink)
	m.drawAxes(p)
	m.drawPhrases(p)
	m.drawLinks(p)
}

// labelEvery thins out labels that need more room than a cell has.
func (m *matrix) labelEvery(needed float32) int {
	if m.cell >= needed {
		return 1
	}
	return 5
}

func (m *matrix) drawAxes(p *paint.Painter) {
	font := paint.Font{Size: min(max(float32(int(m.cell*0.72)), 9), p.Control)}
	every := m.labelEvery(11)
	for k := range m.count[0] + 1 {
		y := m.grid.Y + float32(k)*m.cell
		p.Fill(paint.Rect{X: m.grid.X, Y: y, W: m.grid.W, H: 1}, p.Rule, 0)
		if i := m.first[0] + k; k < m.count[0] && (i+1)%every == 0 {
			word := font.Fit(m.word(model.Source, i), m.grid.X-14)
			flow.DrawLine(p, word, paint.Rect{X: m.grid.X - 6 - font.Width(word), Y: y, W: font.Width(word) + 1, H: m.cell}, font, p.Ink)
		}
	}
	font.Size = min(font.Size, 10)
	every = m.labelEvery(15)
	for k := range m.count[1] + 1 {
		x := m.grid.X + float32(k)*m.cell
		p.Fill(paint.Rect{X: x, Y: m.grid.Y, W: 1, H: m.grid.H}, p.Rule, 0)
		if j := m.first[1] + k; k < m.count[1] && (j+1)%every == 0 {
			p.Centred(strconv.Itoa(j+1), paint.Rect{X: x, Y: m.grid.Y - font.Height() - 1, W: m.cell, H: font.Height()}, font, p.Muted)
		}
	}
}

// drawPhrases tints the cells of each phrase bead in the colour that the list gives it.
func (m *matrix) drawPhrases(p *paint.Painter) {
	sc := m.tab.scope()
	if sc.level != model.PhraseLevel {
		return
	}
	for _, b := range sc.pair.BeadsIn(sc.level, home(sc.pair, m.tab.editor.Side, m.tab.editor.Cursor().Sentence)) {
		var words model.Bead
		for _, side := range sides {
			for _, u := range b.Units[side] {
				for _, w := range sc.words(side, u) {
					words.Units[side] = append(words.Units[side], model.Unit{Sentence: u.Sentence, Index: w})
				}
			}
		}
		m.pair.eachEnd(words, func(i, j int) {
			if r, shown := m.area(i, j); shown {
				p.Fill(r, look.Fade(m.tab.list.hues[b.ID], 2.7*look.Tint(b.Suggested)), 0)
			}
		})
	}
}

// drawLinks draws a sure link as a square and a fuzzy one as a dot, hollow while suggested.
func (m *matrix) drawLinks(p *paint.Painter) {
	for _, link := range m.pair.links {
		m.pair.eachEnd(link, func(i, j int) {
			r, shown := m.area(i, j)
			if !shown {
				return
			}
			c, radius := linkColor(p.Palette, link), float32(1)
			if r = r.Grow(-m.cell*0.16, -m.cell*0.16); link.Fuzzy {
				radius = m.cell
			}
			if m.tab.Level == model.PhraseLevel {
				r, c = r.Grow(-m.cell*0.14, -m.cell*0.14), p.Ink
			}
			r.X, r.Y = r.X+0.5, r.Y+0.5
			if link.Suggested {
				p.Fill(r, look.Fade(c, 0.35*link.Confidence), radius)
				p.Frame(r, c, 1.2, radius)
			} else {
				p.Fill(r, c, radius)
			}
		})
	}
}
