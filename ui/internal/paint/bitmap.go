package paint

import (
	"image"
	"image/color"
	"math"

	"fyne.io/fyne/v2/canvas"
)

// bitmap is a pooled raster, for what Fyne has no shape for.
type bitmap struct {
	raster *canvas.Raster
	pixels *image.RGBA
	area   Rect
	draw   func(Pixels)
	dashes dashKey // what it shows, if that is dashes
}

type dashKey struct {
	w, h float32
	c    color.NRGBA
}

// Pixels is an area of a Surface drawn pixel by pixel, in the Surface's coordinates.
type Pixels struct {
	image *image.RGBA
	area  Rect
	scale float32
}

// Picture has draw paint an area when the window is next shown, so draw must
// not depend on anything that changes before the Surface is drawn again.
func (p *Painter) Picture(r Rect, draw func(Pixels)) { p.picture(r, dashKey{}, draw) }

func (p *Painter) picture(r Rect, key dashKey, draw func(Pixels)) {
	if p.hidden(r) || r.W < 1 || r.H < 1 {
		return
	}
	b := p.bitmaps.take()
	if b.raster == nil {
		b.raster = canvas.NewRaster(b.render)
	}
	b.area, b.draw = r, draw
	p.place(b.raster, r)
	if key == (dashKey{}) || key != b.dashes {
		b.dashes = key
		b.raster.Refresh()
	}
}

func (b *bitmap) render(w, h int) image.Image {
	if bounds := image.Rect(0, 0, max(w, 1), max(h, 1)); b.pixels == nil || b.pixels.Rect != bounds {
		b.pixels = image.NewRGBA(bounds)
	}
	clear(b.pixels.Pix)
	b.draw(Pixels{b.pixels, b.area, max(float32(w)/b.area.W, float32(h)/b.area.H)})
	return b.pixels
}

func (p *Painter) dashes(r Rect, c color.NRGBA) {
	const dash, period = 5, 9
	p.picture(r, dashKey{r.W, r.H, c}, func(px Pixels) {
		for at := float32(0); at < max(r.W, r.H); at += period {
			if r.W >= r.H {
				px.Fill(Rect{r.X + at, r.Y, dash, r.H + 1}, c)
			} else {
				px.Fill(Rect{r.X, r.Y + at, r.W + 1, dash}, c)
			}
		}
	})
}

// Fill paints an area, at least one pixel of it.
func (px Pixels) Fill(r Rect, c color.NRGBA) {
	left, top := int((r.X-px.area.X)*px.scale), int((r.Y-px.area.Y)*px.scale)
	box := image.Rect(left, top, left+max(int(r.W*px.scale+0.5), 1), top+max(int(r.H*px.scale+0.5), 1)).Intersect(px.image.Rect)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			px.blend(x, y, c, 1)
		}
	}
}

// Edge is a vertical stretch at one end of a ribbon.
type Edge struct {
	X, Top, Bottom float32
}

// Ribbon fills an S-shaped band between two edges, striped for a suggestion.
func (px Pixels) Ribbon(from, to Edge, c color.NRGBA, striped bool) {
	const period, stripe = 9, 6
	x0, x1 := (from.X-px.area.X)*px.scale, (to.X-px.area.X)*px.scale
	at := func(x float32, a, b float32) float32 {
		t := min(max((x-x0)/(x1-x0), 0), 1)
		return (a + (b-a)*t*t*(3-2*t) - px.area.Y) * px.scale
	}
	for x := max(int(x0), 0); x < min(int(x1+0.5), px.image.Rect.Dx()); x++ {
		if striped && int((float32(x)-x0)/px.scale)%period >= stripe {
			continue
		}
		// Taking both sides of the pixel keeps a steep, thin ribbon unbroken.
		top := min(at(float32(x), from.Top, to.Top), at(float32(x+1), from.Top, to.Top))
		bottom := max(at(float32(x), from.Bottom, to.Bottom), at(float32(x+1), from.Bottom, to.Bottom))
		for y := max(int(math.Floor(float64(top))), 0); y < min(int(bottom)+1, px.image.Rect.Dy()); y++ {
			px.blend(x, y, c, min(float32(y+1), bottom)-max(float32(y), top))
		}
	}
}

func (px Pixels) blend(x, y int, c color.NRGBA, cover float32) {
	alpha := uint32(float32(c.A) * max(cover, 0))
	pixel := px.image.Pix[px.image.PixOffset(x, y):]
	for k, v := range [4]uint8{c.R, c.G, c.B, 0xff} {
		pixel[k] = uint8((uint32(v)*alpha + uint32(pixel[k])*(0xff-alpha)) / 0xff)
	}
}
