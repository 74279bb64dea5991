package texttab

import (
	"fmt"
	"slices"

	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/textview"
)

// clauseView lists the sentence's clauses, each indented under the one it depends
// on, with an arrow from each marker to the clause that it links to.
type clauseView struct {
	*paint.Surface
	desk   desk.Desk
	editor *editor.Editor
	side   model.Side

	rows   []clauseRow
	scroll scroller
}

type clauseRow struct {
	area    paint.Rect // in the content
	passage textview.Passage
}

// arrow runs from the row of a marker's clause to that of the other clause.
type arrow struct {
	from, to, lane int
	suggested      bool
}

const (
	indent    = 18
	laneWidth = 9
	mostLanes = 5
	mostDepth = 5
	// A sentence of more clauses than this is unsplit text; only those near the cursor are set.
	mostRows = 200
)

func newClauseView(d desk.Desk, ed *editor.Editor, side model.Side) *clauseView {
	v := &clauseView{desk: d, editor: ed, side: side}
	v.Surface = paint.NewSurface(v.draw)
	v.OnScroll = v.scroll.by
	v.OnPress = func(m paint.Mouse) {
		y := m.Y - v.scroll.origin()
		g := slices.IndexFunc(v.rows, func(row clauseRow) bool { return y >= row.area.Y && y < row.area.Y+row.area.H })
		if g >= 0 && m.Double && ed.Picking() == nil {
			ed.Put(side, editor.Spot{Sentence: ed.Cursor().Sentence, Word: ed.Sentence().Groups(ed.Level)[g].Words[0]})
		} else {
			ed.Choose(g)
		}
		d.Changed()
	}
	return v
}

// depths nests a clause under the one that it is subordinate to, or else lies within.
func depths(s *model.Sentence) []int {
	depth := make([]int, len(s.Clauses))
	parent, step := slices.Repeat([]int{-1}, len(depth)), slices.Repeat([]int{1}, len(depth))
	for c, clause := range s.Clauses {
		for outer := range c {
			if slices.Max(s.Clauses[outer].Words) > clause.Words[0] {
				parent[c] = outer
			}
		}
	}
	for _, m := range s.Markers {
		if own, other := s.GroupOf(model.ClauseLevel, m.Words[0]), s.ClauseByID(m.Other); own >= 0 && other >= 0 {
			if parent[own], step[own] = other, 1; m.Relation == model.Coordination {
				step[own] = 0
			}
		}
	}
	for c := range depth {
		// The count of steps also ends a circle of markers.
		for at, steps := c, 0; parent[at] >= 0 && steps < len(depth); at, steps = parent[at], steps+1 {
			depth[c] = min(depth[c]+step[at], mostDepth)
		}
	}
	return depth
}

// arrows gives each link the innermost lane that is free along its length.
func (v *clauseView) arrows(s *model.Sentence) (all []arrow, lanes int) {
	for _, m := range s.Markers {
		if own, other := s.GroupOf(model.ClauseLevel, m.Words[0]), s.ClauseByID(m.Other); own >= 0 && other >= 0 && own != other {
			all = append(all, arrow{from: own, to: other, suggested: m.Status.Suggested})
		}
	}
	if pick := v.editor.Picking(); pick != nil && pick.Marker {
		all = slices.DeleteFunc(all, func(a arrow) bool { return a.from == pick.Own })
		all = append(all, arrow{from: pick.Own, to: pick.Other, suggested: true})
	}
	length := func(a arrow) int { return max(a.from-a.to, a.to-a.from) }
	slices.SortStableFunc(all, func(a, b arrow) int { return length(a) - length(b) })
	for k := range all {
		a := &all[k]
		for _, b := range all[:k] {
			if max(a.from, a.to) > min(b.from, b.to) && max(b.from, b.to) > min(a.from, a.to) {
				a.lane = min(max(a.lane, b.lane+1), mostLanes-1)
			}
		}
		lanes = max(lanes, a.lane+1)
	}
	return all, lanes
}

func (v *clauseView) draw(p *paint.Painter) {
	cursor, level := v.editor.Cursors[v.side], v.editor.Level
	s := v.desk.Pair().Text(v.side).Sentence(cursor.Sentence)
	groups := s.Groups(level)
	depth, lanes := make([]int, len(groups)), 0
	var arrows []arrow
	own := s.GroupOf(level, cursor.Word)
	if level == model.ClauseLevel && len(groups) <= mostRows {
		depth = depths(s)
		arrows, lanes = v.arrows(s)
	}
	style := textview.Style{Font: paint.Font{Size: p.Reading}, RTL: v.editor.RTL[v.side], Markers: level == model.ClauseLevel}
	badge, left := float32(int(p.Reading*1.2)), margin+float32(max(lanes, 1))*laneWidth+6
	v.rows = v.rows[:0]
	var y float32
	for g, group := range groups {
		if max(g-own, own-g) > mostRows {
			v.rows = append(v.rows, clauseRow{area: paint.Rect{Y: y}})
			continue
		}
		x := left + float32(depth[g])*indent
		style.Width = p.W - x - badge - 12 - margin
		passage := textview.NewPassage(s, cursor.Sentence, group.Words, cursor.Word, style)
		v.rows = append(v.rows, clauseRow{paint.Rect{X: x, Y: y, W: p.W - x - margin + 4, H: passage.Height() + 10}, passage})
		y += passage.Height() + 10
	}
	var focus paint.Rect
	for _, g := range []int{own, v.editor.Chosen()} { // the chosen one, if there is one
		if g >= 0 && g < len(v.rows) {
			focus = v.rows[g].area
		}
	}
	v.scroll.fit(p, y+4, v.editor.Moves[v.side]+v.editor.Chosen()<<16, focus.Y, focus.H)

	p.Fill(p.All(), p.Paper, 0)
	if len(groups) == 0 {
		p.Notice(map[model.Level]string{
			model.ClauseLevel: "No clauses yet. R suggests them, B breaks the sentence before a word, and Enter confirms it as one clause.",
			model.PhraseLevel: "No phrases yet. Select words and press Space.",
		}[level])
	}
	for g, row := range v.rows {
		r := row.area.Grow(0, -2)
		if r.Y += v.scroll.origin(); r.H <= 0 || r.Y > p.H || r.Y+r.H < 0 {
			continue
		}
		p.Fill(r, look.Fade(p.Hue(g), look.Tint(g != own)), 5)
		if g == v.editor.Chosen() {
			p.Frame(r, p.Ink, 2, 5)
		}
		textview.DrawNumber(p, g+1, paint.Rect{X: r.X + 4, Y: r.Y + 3 + (style.LineHeight()-badge)/2, W: badge, H: badge}, p.Hue(g), groups[g].Status.Suggested)
		row.passage.Draw(p, r.X+badge+12, r.Y+3, p.Ink, textview.Marks{})
	}
	for _, a := range arrows {
		v.drawArrow(p, a, left-6-float32(a.lane+1)*laneWidth, style.LineHeight())
	}
	title := map[model.Level]string{model.ClauseLevel: "Clauses", model.PhraseLevel: "Phrases"}[level]
	v.scroll.finish(p, title, v.prompt(), "")
}

func (v *clauseView) prompt() string {
	switch pick := v.editor.Picking(); {
	case pick == nil:
		return ""
	case pick.Marker:
		return fmt.Sprintf("Link %d to %d: choose the relation", pick.Own+1, pick.Other+1)
	}
	return "Choose where the words go"
}

func (v *clauseView) drawArrow(p *paint.Painter, a arrow, x, lineHeight float32) {
	const thickness, apart = 1.5, 4
	from, to := v.rows[a.from].area, v.rows[a.to].area
	// Arrows leave a row on the side they head for, so they miss those that arrive.
	shift := float32(apart)
	if a.to < a.from {
		shift = -apart
	}
	y0, y1 := v.scroll.origin()+from.Y+5+lineHeight/2+shift, v.scroll.origin()+to.Y+5+lineHeight/2-shift
	hue := p.Hue(a.to)
	p.Stroke(paint.Rect{X: x, Y: y0, W: from.X - x, H: thickness}, hue, a.suggested)
	top, bottom := max(min(y0, y1), 0), min(max(y0, y1), p.H)
	p.Stroke(paint.Rect{X: x, Y: top, W: thickness, H: bottom - top + thickness}, hue, a.suggested)
	p.Stroke(paint.Rect{X: x, Y: y1, W: to.X - x - 2, H: thickness}, hue, a.suggested)
	p.Arrowhead(to.X-1, y1+thickness/2, 4.5, hue)
}
