package paint

import (
	"image/color"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"anaphora/ui/internal/look"
)

// Rect is an area of a Surface.
type Rect struct {
	X, Y, W, H float32
}

// Has reports whether the mouse is in r.
func (r Rect) Has(m Mouse) bool { return m.X >= r.X && m.X < r.X+r.W && m.Y >= r.Y && m.Y < r.Y+r.H }

// Grow returns r with a margin on all sides; a negative one shrinks it.
func (r Rect) Grow(dx, dy float32) Rect { return Rect{r.X - dx, r.Y - dy, r.W + 2*dx, r.H + 2*dy} }

// Painter draws on a Surface, later things over earlier ones.
type Painter struct {
	look.Palette
	W, H float32

	scale   float32
	origin  fyne.Position // of the Surface in its window
	objects []fyne.CanvasObject
	texts   pool[canvas.Text]
	rects   pool[canvas.Rectangle]
	lines   pool[canvas.Line]
	bitmaps pool[bitmap]
	icons   map[string]*canvas.Image
}

type pool[T canvas.Text | canvas.Rectangle | canvas.Line | bitmap] struct {
	items []*T
	used  int
}

func (p *pool[T]) take() *T {
	if p.used == len(p.items) {
		p.items = append(p.items, new(T))
	}
	p.used++
	return p.items[p.used-1]
}

func (p *Painter) begin(size fyne.Size) {
	palette := look.Now()
	if palette != p.Palette {
		p.icons = map[string]*canvas.Image{}
	}
	p.Palette, p.W, p.H = palette, size.Width, size.Height
	p.objects = p.objects[:0]
	p.texts.used, p.rects.used, p.lines.used, p.bitmaps.used = 0, 0, 0, 0
}

// All returns the whole Surface.
func (p *Painter) All() Rect { return Rect{0, 0, p.W, p.H} }

func (p *Painter) hidden(r Rect) bool { return r.Y > p.H || r.Y+r.H < 0 || r.X > p.W || r.X+r.W < 0 }

// round and snap keep to whole pixels, off which Fyne blurs text and thin bars.
func (p *Painter) round(v float32) float32 { return float32(math.Round(float64(v*p.scale))) / p.scale }

func (p *Painter) snap(x, y float32) fyne.Position {
	return fyne.NewPos(p.round(p.origin.X+x)-p.origin.X, p.round(p.origin.Y+y)-p.origin.Y)
}

func (p *Painter) place(object fyne.CanvasObject, r Rect) {
	object.Move(p.snap(r.X, r.Y))
	object.Resize(fyne.NewSize(p.round(r.W), p.round(r.H)))
	p.objects = append(p.objects, object)
}

// Fill paints an area, with corners of the given radius.
func (p *Painter) Fill(r Rect, c color.NRGBA, radius float32) { p.box(r, c, color.NRGBA{}, 0, radius) }

// Frame outlines an area.
func (p *Painter) Frame(r Rect, c color.NRGBA, width, radius float32) {
	p.box(r, color.NRGBA{}, c, width, radius)
}

func (p *Painter) box(r Rect, fill, stroke color.NRGBA, width, radius float32) {
	if p.hidden(r) || r.W <= 0 || r.H <= 0 {
		return
	}
	rect := p.rects.take()
	rect.FillColor, rect.StrokeColor, rect.StrokeWidth, rect.CornerRadius = fill, stroke, width, min(radius, r.W/2, r.H/2)
	p.place(rect, r)
}

// Line joins two points.
func (p *Painter) Line(x1, y1, x2, y2 float32, c color.NRGBA, width float32) {
	line := p.lines.take()
	line.StrokeColor, line.StrokeWidth = c, width
	line.Position1, line.Position2 = fyne.NewPos(x1, y1), fyne.NewPos(x2, y2)
	p.objects = append(p.objects, line)
}

// Stroke paints a thin bar, dashed along its length for a suggestion.
func (p *Painter) Stroke(r Rect, c color.NRGBA, dashed bool) {
	if dashed {
		p.dashes(r, c)
		return
	}
	p.Fill(r, c, 0)
}

// Text draws one line with its top left corner at x, y, and returns its width.
// For words of the annotated texts, which may run right to left, see package flow.
func (p *Painter) Text(text string, x, y float32, font Font, c color.NRGBA) float32 {
	width := font.Width(text)
	if text == "" || p.hidden(Rect{x, y, width, font.Height()}) {
		return width
	}
	t := p.texts.take()
	t.Color, t.TextSize, t.TextStyle = c, font.Size, font.style()
	if t.Text, t.FontSource = face(text); t.FontSource != nil {
		y -= rise(font.Size, p.scale)
	}
	t.Move(p.snap(x, y))
	p.objects = append(p.objects, t)
	return width
}

// Centred draws one line in the middle of an area.
func (p *Painter) Centred(text string, r Rect, font Font, c color.NRGBA) {
	p.Text(text, r.X+(r.W-font.Width(text))/2, r.Y+(r.H-font.Height())/2, font, c)
}

// Icon draws a themed icon, at most once for each drawing of the Surface.
func (p *Painter) Icon(resource fyne.Resource, r Rect) {
	icon := p.icons[resource.Name()]
	if icon == nil {
		icon = canvas.NewImageFromResource(resource)
		icon.FillMode = canvas.ImageFillContain
		p.icons[resource.Name()] = icon
	}
	p.place(icon, r)
}

// EmptySign draws ∅ in the middle of an area. The bundled font lacks the character.
func (p *Painter) EmptySign(r Rect, size float32, c color.NRGBA) {
	if p.hidden(r) {
		return
	}
	x, y, radius := r.X+r.W/2, r.Y+r.H/2, size*0.33
	p.Frame(Rect{x - radius, y - radius, 2 * radius, 2 * radius}, c, max(1.2, size/13), radius)
	p.Line(x-radius*1.1, y+radius*1.1, x+radius*1.1, y-radius*1.1, c, max(1.2, size/13))
}

// Arrowhead draws the tip of an arrow at x, y: pointing right for a positive
// size, and left for a negative one.
func (p *Painter) Arrowhead(x, y, size float32, c color.NRGBA) {
	p.Line(x-size, y-size*0.8, x, y, c, 1.5)
	p.Line(x-size, y+size*0.8, x, y, c, 1.5)
}

// Key draws a key's name as a key cap, and returns its width.
func (p *Painter) Key(label string, x, y float32, font Font) float32 {
	r := Rect{x, y, font.Width(label) + 10, font.Height() + 1}
	p.box(r, p.Paper, look.Fade(p.Muted, 0.5), 1, 3)
	p.Centred(label, r, font, p.Ink)
	return r.W
}

// Notice fills an empty Surface with lines that say what to do next.
func (p *Painter) Notice(lines ...string) {
	font := Font{Size: p.Control + 1}
	var wrapped []string
	for _, line := range lines {
		wrapped = append(wrapped, font.Wrap(line, p.W-32)...)
	}
	step := font.Height() + 4
	for k, line := range wrapped {
		p.Centred(line, Rect{0, (p.H-step*float32(len(wrapped)))/2 + step*float32(k), p.W, step}, font, p.Muted)
	}
}

// ScrollbarWidth is the room that [Painter.Scrollbar] takes at the right edge.
const ScrollbarWidth = 12

// Scrollbar shows that the part from one share of the whole to another is in sight.
func (p *Painter) Scrollbar(from, to float32) {
	const shortest = 24
	if from <= 0 && to >= 1 {
		return
	}
	length := max((to-from)*p.H, shortest)
	y := min(from/max(1-(to-from), 1e-6), 1) * (p.H - length)
	p.Fill(Rect{p.W - ScrollbarWidth + 3, y, ScrollbarWidth - 6, length}, look.Fade(p.Muted, 0.45), 3)
}
