package aligntab

import (
	"context"
	"fmt"
	"image/color"
	"math"

	"anaphora/align"
	"anaphora/internal/suggest"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/watch"
)

// dotMap plots the path of the sentence beads over the dots of shared words
// (Church 1993). Where the path leaves the line of dots, the alignment has drifted.
type dotMap struct {
	*paint.Surface
	desk desk.Desk

	dots    []align.Dot
	path    []pathPoint
	of      *model.Pair
	watcher watch.Watcher
	lengths [2]int // the numbers of sentences that the dots are of
	zoom    float32
	plot    paint.Rect
	view    [2][2]float32 // the first and last sentence in sight, by side
}

type pathPoint struct {
	at    [2]int
	doubt float32
}

// NewMap returns the map as a pane.
func NewMap(d desk.Desk) *desk.Pane {
	m := &dotMap{desk: d, zoom: 1, watcher: watch.Watcher{Desk: d, Name: "draw the map"}}
	m.Surface = paint.NewSurface(m.draw)
	m.OnScroll = func(down float32) { m.zoomBy(float32(math.Exp2(-float64(down) / 100))) }
	m.OnPress = m.press
	return &desk.Pane{
		Title: "Map", Content: m.Surface, Beside: true, OnChange: m.update,
		OnKey: func(key keys.Key) bool {
			factor, ok := map[keys.Key]float32{"Up": 2, "=": 2, "Down": 0.5, "-": 0.5}[key]
			if ok {
				m.zoomBy(factor)
			}
			return ok
		},
		Hints: func() []desk.Hint {
			return []desk.Hint{{Keys: "Click", What: "go there"}, {Keys: "Up Down", What: "zoom around the cursor (or the wheel)"}, {Keys: "Esc", What: "back to the lists"}}
		},
	}
}

func (m *dotMap) zoomBy(factor float32) {
	const fewest = 20
	m.zoom = max(min(m.zoom*factor, float32(m.lengths[0])/fewest), 1)
	m.Refresh()
}

func (m *dotMap) update() {
	pair, dots, old := m.desk.Pair(), m.dots, m.lengths
	if pair != m.of {
		m.of, m.lengths, m.dots, dots = pair, [2]int{}, nil, nil
	}
	m.watcher.Update(func(_ context.Context, snapshot *model.Pair) func() {
		const mostDots = 60_000
		lengths := sentenceColumns(snapshot).length
		if dots == nil || lengths != old {
			dots = suggest.Dots(snapshot, mostDots)
		}
		path := pathOf(snapshot)
		return func() {
			m.dots, m.path, m.lengths = dots, path, lengths
			m.Refresh()
		}
	})
	m.Refresh()
}

func pathOf(pair *model.Pair) []pathPoint {
	targets := map[string][]int{}
	for j, s := range pair.Text(model.Target).All() {
		if s.Seat.Bead != "" && len(targets[s.Seat.Bead]) < longestRun {
			targets[s.Seat.Bead] = append(targets[s.Seat.Bead], j)
		}
	}
	var path []pathPoint
	for i, s := range pair.Text(model.Source).All() {
		for _, j := range targets[s.Seat.Bead] {
			path = append(path, pathPoint{[2]int{i, j}, doubt(s, model.SentenceLevel)})
		}
	}
	return path
}

func (m *dotMap) press(mouse paint.Mouse) {
	if m.lengths[0] == 0 || !m.plot.Grow(8, 8).Has(mouse) {
		return
	}
	view := m.view[model.Source]
	i := int(view[0] + (mouse.Y-m.plot.Y)/m.plot.H*(view[1]-view[0]))
	m.desk.Go(desk.Place{Sentence: i, Align: true, Level: model.SentenceLevel})
}

// cursor returns the sentences of both texts at the cursor.
func (m *dotMap) cursor() (at [2]int) {
	place := m.desk.Place()
	at = sentenceColumns(m.desk.Pair()).around(place.Side, place.Sentence).from
	at[place.Side] = place.Sentence
	return at
}

func (m *dotMap) draw(p *paint.Painter) {
	p.Fill(p.All(), p.Paper, 0)
	if m.lengths[0] == 0 || m.desk.Pair() == nil {
		p.Notice("Finding the words that the texts share…")
		return
	}
	font := paint.Font{Size: p.Control - 1}
	line := font.Height() + 4
	m.plot = paint.Rect{X: 12, Y: line + 6, W: p.W - 24, H: min(p.H-6*line, (p.W-24)*1.4)}
	cursor := m.cursor()
	for _, side := range sides {
		n := float32(m.lengths[side])
		from := min(max(float32(cursor[side])-n/m.zoom/2, 0), n-n/m.zoom)
		m.view[side] = [2]float32{from, from + n/m.zoom}
	}
	plot, view, dots, path, palette := m.plot, m.view, m.dots, m.path, p.Palette
	cellW, cellH := plot.W/(view[1][1]-view[1][0]), plot.H/(view[0][1]-view[0][0])
	cellsShown := 1 / (m.zoom * m.zoom) // as a share of all
	point := func(at [2]int, size float32) paint.Rect {
		return paint.Rect{X: plot.X + (float32(at[1])+0.5-view[1][0])*cellW - size/2, Y: plot.Y + (float32(at[0])+0.5-view[0][0])*cellH - size/2, W: size, H: size}
	}
	p.Picture(plot, func(px paint.Pixels) {
		size := min(max(min(cellW, cellH), 2), 9)
		// The dots of a book are faint, or chance matches would hide the line.
		const crowd = 2500
		strength := min(crowd/(float32(len(dots))*cellsShown), 1)
		for _, dot := range dots {
			px.Fill(point(dot.Units, max(size*0.7, 1.5)), look.Fade(palette.Ink, max(strength, 0.07)*(0.2+0.6*min(float32(dot.Weight), 1))))
		}
		for _, doubtful := range []bool{false, true} { // doubt on top
			for _, step := range path {
				switch {
				case doubtful != (step.doubt > 1-suggest.Doubtful):
				case doubtful:
					px.Fill(point(step.at, size+1), palette.Warn)
				case step.doubt == confirmed:
					px.Fill(point(step.at, size), look.Fade(palette.Hue(2), 0.7))
				default:
					px.Fill(point(step.at, size), look.Fade(palette.Accent, 0.5))
				}
			}
		}
	})
	p.Frame(plot, p.Rule, 1, 0)
	p.Frame(point(cursor, 16), p.Ink, 1.5, 8)
	span := func(side model.Side) string {
		return fmt.Sprintf("%s, sentences %d–%d", m.desk.Name(side), int(view[side][0])+1, int(view[side][1]))
	}
	p.Text(font.Fit("Across: "+span(model.Target), plot.W), plot.X, 4, font, p.Muted)
	y := plot.Y + plot.H + 4
	p.Text(font.Fit("Down: "+span(model.Source), plot.W), plot.X, y, font, p.Muted)
	for k, label := range []string{"shared word", "confirmed", "suggested", "in doubt"} {
		x, y := plot.X+float32(k%2)*plot.W/2, y+line*float32(1+k/2)+4
		p.Fill(paint.Rect{X: x, Y: y + line/2 - 6, W: 8, H: 8}, []color.NRGBA{p.Muted, p.Hue(2), p.Accent, p.Warn}[k], 0)
		p.Text(label, x+14, y, font, p.Ink)
	}
}
