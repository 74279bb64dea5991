package aligntab

import (
	"image/color"
	"slices"
	"strconv"

	"anaphora/model"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/textview"
)

// list is the two lists of sentences, clauses or phrases, with the ribbons between them.
type list struct {
	*paint.Surface
	tab *Tab

	geometry
	blocks []block
	hues   map[string]color.NRGBA // of the beads last drawn
	top    [2]int                 // the boundary between rows that is drawn at topY
	topY   float32
	seen   listState
}

// listState is what the list last scrolled for.
type listState struct {
	revision, moves int
	side            model.Side
	level           model.Level
	width           float32
}

// geometry is where the columns lie.
type geometry struct {
	x             [2]float32
	width, number float32 // of a column, and of the numbers in it
	styles        [2]textview.Style
}

// block is a row of sentences, set as cells.
type block struct {
	row
	cells     []cell
	y, height float32
}

// cell is one unit. Its area is measured from the top of its block.
type cell struct {
	side    model.Side
	unit    model.Unit
	bead    string
	area    paint.Rect
	passage textview.Passage
}

const (
	gutter      = 72
	edge        = 6
	cellPadding = 4
	cellGap     = 3
)

func newList(t *Tab) *list {
	l := &list{tab: t, hues: map[string]color.NRGBA{}, seen: listState{moves: -1}}
	l.Surface = paint.NewSurface(l.draw)
	l.OnScroll = func(down float32) { l.topY -= down }
	l.OnPress = func(m paint.Mouse) { l.press(m, m.Shift) }
	l.OnDrag = func(m paint.Mouse) {
		if side, at, ok := l.wordAt(m); ok && side == t.editor.Side && t.editor.Picking() == nil {
			// Within a unit a drag selects words; across units, units.
			if t.scope().unitAt(side, at.Sentence, at.Word) == t.cursorUnit(side) && t.selection.anchor[side] == nil {
				if at != t.editor.Cursor().Spot {
					t.editor.Click(side, at, true, false)
				}
				t.desk.Changed()
				return
			}
			l.press(m, true)
		}
	}
	l.OnHover = func(m paint.Mouse) bool {
		side, at, ok := l.wordAt(m)
		t.hover(side, at, ok && t.Level == model.PhraseLevel)
		return false
	}
	return l
}

func (l *list) press(m paint.Mouse, extend bool) {
	if side, at, ok := l.wordAt(m); ok {
		l.tab.click(side, at, extend, m.Ctrl && !extend)
		l.seen.moves, l.seen.side = l.tab.editor.Moves[side], side // the list must not move under the pointer
		l.tab.desk.Changed()
	}
}

func (l *list) wordAt(m paint.Mouse) (model.Side, editor.Spot, bool) {
	for _, b := range l.blocks {
		for _, c := range b.cells {
			if r := c.place(b); r.Grow(0, cellGap).Has(m) {
				word := c.passage.WordAt(m.X-l.textX(c.side), m.Y-r.Y-cellPadding)
				return c.side, editor.Spot{Sentence: c.unit.Sentence, Word: max(word, 0)}, true
			}
		}
	}
	return 0, editor.Spot{}, false
}

func (c cell) place(b block) paint.Rect {
	c.area.Y += b.y
	return c.area
}

func (g geometry) textX(side model.Side) float32 { return g.x[side] + g.number }

// find returns where a unit is set, which may be a little out of sight.
func (l *list) find(side model.Side, u model.Unit) (block, paint.Rect, bool) {
	for _, b := range l.blocks {
		if k := slices.IndexFunc(b.cells, func(c cell) bool { return c.side == side && c.unit == u }); k >= 0 {
			return b, b.cells[k].place(b), true
		}
	}
	return block{}, paint.Rect{}, false
}

func (l *list) shows(side model.Side, u model.Unit) bool {
	_, r, found := l.find(side, u)
	return found && r.Y+r.H > 0 && r.Y < l.Size().Height
}

func (l *list) measure(p *paint.Painter) {
	pair, font := l.tab.desk.Pair(), paint.Font{Size: p.Reading}
	l.width = (p.W - gutter - 2*edge) / 2
	l.x = [2]float32{edge, edge + l.width + gutter}
	l.number = numberFont(p).Width(strconv.Itoa(max(pair.Text(model.Source).Len(), pair.Text(model.Target).Len()))) + 16
	if l.tab.Level != model.SentenceLevel {
		l.number += badgeSize(p) + 4
	}
	for _, side := range sides {
		l.styles[side] = textview.Style{Font: font, Width: l.width - l.number - 12, RTL: l.tab.editor.RTL[side], Markers: l.tab.Level == model.ClauseLevel}
	}
}

// set lays out a row of sentences. The two sides of each inner row end level.
func (l *list) set(outer row) block {
	sc := l.tab.scope()
	b := block{row: outer}
	units, rows := sc.inner(outer)
	for _, r := range rows {
		var last [2]int
		bottom := b.height
		for _, side := range sides {
			y := b.height
			last[side] = -1
			for _, u := range units[side][r.from[side]:r.to[side]] {
				focus := 0
				if c := l.tab.editor.Cursors[side]; c.Sentence == u.Sentence {
					focus = c.Word
				}
				passage := textview.NewPassage(sc.sentence(side, u.Sentence), u.Sentence, sc.words(side, u), focus, l.styles[side])
				area := paint.Rect{X: l.x[side], Y: y, W: l.width, H: passage.Height() + 2*cellPadding}
				last[side], b.cells = len(b.cells), append(b.cells, cell{side, u, sc.beadID(side, u), area, passage})
				y += area.H + cellGap
			}
			bottom = max(bottom, y)
		}
		for _, k := range last {
			if k >= 0 {
				b.cells[k].area.H = bottom - cellGap - b.cells[k].area.Y
			}
		}
		b.height = bottom
	}
	if b.height += 2; sc.level != model.SentenceLevel {
		b.height += 12
	}
	return b
}

// fill sets the blocks in sight and a little beyond, with a boundary at y.
func (l *list) fill(boundary [2]int, y, height float32) {
	const beyond = 60
	rows := sentenceColumns(l.tab.desk.Pair())
	boundary = [2]int{min(boundary[0], rows.length[0]), min(boundary[1], rows.length[1])}
	l.blocks = l.blocks[:0]
	up, down, top, bottom := boundary, boundary, y, y
	shift := func(by float32) {
		top, bottom = top+by, bottom+by
		for k := range l.blocks {
			l.blocks[k].y += by
		}
	}
	extendDown := func() (ended bool) {
		for bottom < height+beyond {
			r, ok := rows.next(down, 1)
			if !ok {
				return true
			}
			b := l.set(r)
			b.y = bottom
			l.blocks, down, bottom = append(l.blocks, b), r.to, bottom+b.height
		}
		return false
	}
	if extendDown() {
		shift(max(height-bottom, 0))
	}
	for top > -beyond {
		r, ok := rows.next(up, -1)
		if !ok {
			shift(min(edge-top, 0))
			extendDown()
			break
		}
		b := l.set(r)
		b.y = top - b.height
		l.blocks, up, top = slices.Insert(l.blocks, 0, b), r.from, b.y
	}
	for len(l.blocks) > 1 && l.blocks[1].y < -beyond {
		l.blocks = l.blocks[1:]
	}
	l.top, l.topY = l.blocks[0].from, l.blocks[0].y
}

// scrollTo shows a sentence of the source text, and leaves the cursor.
func (l *list) scrollTo(i int) {
	l.top, l.topY = sentenceColumns(l.tab.desk.Pair()).around(model.Source, i).from, l.Size().Height/3
	l.Refresh()
}

// arrange lays the list out. After an edit the cursor's block stays where it was
// on the screen; after a move the list scrolls as far as it must to show it.
func (l *list) arrange(height float32) {
	ed, pair := l.tab.editor, l.tab.desk.Pair()
	now := listState{pair.Revision(), ed.Moves[ed.Side], ed.Side, l.tab.Level, l.width}
	was := l.seen
	l.seen = now
	moved := now.moves != was.moves || now.side != was.side || now.level != was.level || now.width != was.width
	here := l.tab.cursorUnit(ed.Side)
	k := slices.IndexFunc(l.blocks, func(b block) bool { return b.has(ed.Side, here.Sentence) })
	switch {
	case k >= 0 && (now.revision != was.revision || now.level != was.level || now.width != was.width):
		l.fill(sentenceColumns(pair).around(ed.Side, here.Sentence).from, l.blocks[k].y, height)
	case k < 0 && moved:
		l.fill(sentenceColumns(pair).around(ed.Side, here.Sentence).from, height/4, height)
	default:
		l.fill(l.top, l.topY, height)
	}
	b, r, found := l.find(ed.Side, here)
	if !moved || !found {
		return
	}
	// The whole sentence pair if it fits, and some of what comes next.
	context := min(height/4, 90)
	if b.height+context < height {
		r.Y, r.H = b.y, b.height
	}
	context = min(context, max(height-r.H, 0)/2)
	by := max(min(height-context-r.Y-r.H, 0), min(context, 24)-r.Y)
	if by != 0 {
		l.fill(b.from, b.y+by, height)
	}
}
