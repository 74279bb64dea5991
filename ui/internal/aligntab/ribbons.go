package aligntab

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"

	"anaphora/internal/suggest"
	"anaphora/model"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/textview"
)

// shownBead is a bead with the stretches that its cells take in each column.
type shownBead struct {
	model.Bead
	hue      color.NRGBA
	edges    [2][]paint.Edge
	selected bool
	presence float32 // 1, or less outside the sentence pair that is being worked on
}

func numberFont(p *paint.Painter) paint.Font { return paint.Font{Size: max(p.Reading-4, 10)} }

func badgeSize(p *paint.Painter) float32 { return float32(int(p.Reading * 1.1)) }

func (l *list) draw(p *paint.Painter) {
	l.tab.sync()
	l.measure(p)
	l.arrange(p.H)
	p.Fill(p.All(), p.Paper, 0)
	beads := map[string]*shownBead{}
	var order []*shownBead
	for _, b := range l.blocks {
		current := l.current(b)
		if l.tab.Level != model.SentenceLevel {
			l.drawFrame(p, b, current)
		}
		first := len(order)
		for _, c := range b.cells {
			bead := beads[c.bead]
			if bead == nil && c.bead != "" {
				bead = &shownBead{Bead: l.tab.desk.Pair().Bead(l.tab.Level, c.bead), presence: 1}
				if !current {
					bead.presence = 0.55
				}
				if bead.hue = p.Hue(len(order) - first); l.tab.Level == model.SentenceLevel {
					bead.hue = p.Hue(slices.Concat(bead.Units[0], bead.Units[1])[0].Sentence)
				}
				beads[c.bead], order = bead, append(order, bead)
			}
			l.drawCell(p, c, c.place(b), bead, current)
		}
	}
	l.drawRibbons(p, order)
	clear(l.hues)
	for id, bead := range beads {
		l.hues[id] = bead.hue
	}
	l.tab.strip.Refresh() // it frames what the list shows
}

// current reports whether a block is drawn at full strength.
func (l *list) current(b block) bool {
	ed := l.tab.editor
	return l.tab.Level == model.SentenceLevel || b.has(ed.Side, ed.Cursor().Sentence) ||
		b.has(ed.Side.Other(), ed.Cursors[ed.Side.Other()].Sentence) && l.tab.homeID(ed.Side) == l.tab.homeID(ed.Side.Other())
}

// drawFrame sets a sentence pair off from the next.
func (l *list) drawFrame(p *paint.Painter, b block, current bool) {
	if current {
		p.Fill(paint.Rect{Y: b.y - 7, W: p.W, H: b.height - 1}, look.Fade(p.Ink, 0.05), 0)
	}
	p.Fill(paint.Rect{Y: b.y + b.height - 8, W: p.W, H: 1}, p.Rule, 0)
}

func (l *list) drawCell(p *paint.Painter, c cell, r paint.Rect, bead *shownBead, current bool) {
	ed := l.tab.editor
	selected := slices.Contains(l.tab.selection.units[c.side], c.unit)
	if bead == nil {
		p.Frame(r, p.Rule, 1, 4)
	} else {
		bead.selected = bead.selected || selected
		bead.join(c.side, paint.Edge{X: l.x[0] + l.width + float32(c.side)*gutter, Top: r.Y, Bottom: r.Y + r.H})
		p.Fill(r, look.Fade(bead.hue, bead.strength()), 3)
		bar := paint.Rect{X: r.X + r.W - 3, Y: r.Y, W: 3, H: r.H}
		if c.side == model.Target {
			bar.X = r.X
		}
		p.Stroke(bar, look.Fade(bead.hue, bead.presence), bead.Suggested)
	}
	active := c.side == ed.Side && c.unit.Sentence == ed.Cursor().Sentence
	switch {
	case active && ed.Picking() != nil && c.unit.Index == ed.Chosen():
		p.Frame(r, p.Ink, 2.5, 4)
	case selected && (c.side == ed.Side || l.tab.selection.held):
		p.Frame(r, p.Accent, 2.5, 4)
	case selected:
		p.Frame(r, look.Fade(p.Accent, 0.65), 1.5, 4)
	}
	l.drawLabel(p, c, r)
	marks, ink := textview.Marks{Lit: l.tab.lit(c.side)}, p.Ink
	if active {
		marks.Cursor = ed.Cursor()
	}
	if !current || c.unit.Index == loose {
		ink = p.Muted
	}
	c.passage.Draw(p, l.textX(c.side), r.Y+cellPadding, ink, marks)
}

// drawLabel draws the number of the sentence, and of the clause or phrase in it.
func (l *list) drawLabel(p *paint.Painter, c cell, r paint.Rect) {
	s, font, line := l.tab.scope().sentence(c.side, c.unit.Sentence), numberFont(p), l.styles[c.side].LineHeight()
	groups := s.Groups(l.tab.Level)
	if c.unit.Index == 0 || len(groups) == 0 {
		ink := p.Muted
		if s.NeedsReview() {
			ink, font.Bold = p.Warn, true
		}
		p.Text(strconv.Itoa(c.unit.Sentence+1), r.X+8, r.Y+cellPadding+(line-font.Height())/2, font, ink)
	}
	if size := badgeSize(p); len(groups) > 0 && c.unit.Index != loose {
		badge := paint.Rect{X: r.X + l.number - size - 7, Y: r.Y + cellPadding + (line-size)/2, W: size, H: size}
		textview.DrawNumber(p, c.unit.Index+1, badge, p.Hue(c.unit.Index), groups[c.unit.Index].Status.Suggested)
	}
}

func (b *shownBead) strength() float32 {
	return look.Tint(b.Suggested) * b.presence
}

// join adds a cell's edge, as part of the last one if they touch.
func (b *shownBead) join(side model.Side, e paint.Edge) {
	if n := len(b.edges[side]); n > 0 && e.Top-b.edges[side][n-1].Bottom <= cellGap+0.5 {
		b.edges[side][n-1].Bottom = e.Bottom
		return
	}
	b.edges[side] = append(b.edges[side], e)
}

func (l *list) drawRibbons(p *paint.Painter, beads []*shownBead) {
	type ribbon struct {
		from, to paint.Edge
		c        color.NRGBA
		striped  bool
	}
	var ribbons []ribbon
	for _, b := range beads {
		edges := b.edges
		for _, side := range sides {
			if len(edges[side]) == 0 && len(b.Units[side]) > 0 { // the other end is out of sight
				y := p.H + 40
				if b.Units[side][0].Sentence < l.top[side] {
					y = -60
				}
				edges[side] = []paint.Edge{{X: l.x[0] + l.width + float32(side)*gutter, Top: y, Bottom: y + 20}}
			}
		}
		opacity := b.strength() + 0.14
		if b.selected {
			opacity += 0.2
		}
		for _, from := range edges[0] {
			for _, to := range edges[1] {
				ribbons = append(ribbons, ribbon{from, to, look.Fade(b.hue, opacity), b.Suggested})
			}
		}
	}
	p.Picture(paint.Rect{X: l.x[0] + l.width, W: gutter, H: p.H}, func(px paint.Pixels) {
		for _, r := range ribbons {
			px.Ribbon(r.from, r.to, r.c, r.striped)
		}
	})
	for _, b := range beads {
		l.drawVerdict(p, b)
	}
}

// drawVerdict writes in the gutter what is special about a bead: that it is
// empty on one side, broken, or in doubt.
func (l *list) drawVerdict(p *paint.Painter, b *shownBead) {
	first := slices.Concat(b.edges[0], b.edges[1])[0]
	font := paint.Font{Size: 11, Bold: true}
	r := paint.Rect{X: l.x[0] + l.width + gutter/2 - 19, Y: (first.Top+first.Bottom)/2 - 9, W: 38, H: 18}
	if !b.TwoSided() {
		sign := paint.Rect{X: l.x[1] + 4, Y: r.Y, W: 18, H: r.H}
		if len(b.Units[model.Source]) == 0 {
			sign.X = l.x[0] + l.width - 22
		}
		p.Stroke(paint.Rect{X: l.x[0] + l.width, Y: r.Y + 8, W: gutter, H: 2}, b.hue, b.Suggested)
		p.EmptySign(sign, 17, b.hue)
	}
	var label string
	ink := p.Warn
	switch {
	case b.Broken:
		label, ink = "!", p.Danger
	case b.Suggested && b.Confidence > 0 && b.Confidence < suggest.Doubtful:
		label = fmt.Sprintf("%d%%", int(b.Confidence*100))
	default:
		return
	}
	p.Fill(r, p.Paper, 9)
	p.Frame(r, ink, 1.2, 9)
	p.Centred(label, r, font, ink)
}
