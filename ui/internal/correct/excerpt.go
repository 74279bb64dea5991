package correct

import (
	"image/color"

	"anaphora/internal/segment"
	"anaphora/model"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// excerpt is a sentence to be shown on one line, with some words pointed out.
type excerpt struct {
	words []model.Word
	lit   []bool
	focus int // the word to keep in sight
	rtl   bool
}

// contrast returns two versions of a sentence, each with the words that the other lacks lit.
func contrast(before, after string) (old, fresh excerpt) {
	old.words, fresh.words = segment.Words(before), segment.Words(after)
	head, tail, shorter := 0, 0, min(len(old.words), len(fresh.words))
	for head < shorter && old.words[head].Form == fresh.words[head].Form {
		head++
	}
	for head+tail < shorter && old.words[len(old.words)-1-tail].Form == fresh.words[len(fresh.words)-1-tail].Form {
		tail++
	}
	light := func(x *excerpt, other []model.Word) {
		spare := map[string]int{}
		for _, w := range other[head : len(other)-tail] {
			spare[w.Form]++
		}
		x.lit, x.focus = make([]bool, len(x.words)), head
		for k := head; k < len(x.words)-tail; k++ {
			spare[x.words[k].Form]--
			x.lit[k] = spare[x.words[k].Form] < 0
		}
	}
	light(&old, fresh.words)
	light(&fresh, old.words)
	return old, fresh
}

// drawChange draws a sentence before a change and, on the next line, after it.
func drawChange(p *paint.Painter, r paint.Rect, before, after string, rtl bool) {
	font := paint.Font{Size: p.Control}
	old, fresh := contrast(before, after)
	old.rtl, fresh.rtl = rtl, rtl
	old.draw(p, r, font, p.Danger, true)
	r.Y += font.Height()
	fresh.draw(p, r, font, p.Accent, false)
}

// draw shows as much as fits around the focus. Lit words are tinted,
// and struck out or underlined, so that colour is not the only cue.
func (x excerpt) draw(p *paint.Painter, r paint.Rect, font paint.Font, tint color.NRGBA, struck bool) {
	if len(x.words) == 0 {
		return
	}
	s := &model.Sentence{Words: x.words}
	box := func(k int) flow.Box { return flow.NewBox(s, 0, k, font) }
	dots := flow.Box{Word: -1, Text: "…", W: font.Width("…"), Gap: font.Size / 3}
	focus := min(x.focus, len(x.words)-1)
	from := focus
	for room := r.W * 0.4; from > 0; from-- {
		b := box(from - 1)
		if room -= b.W + b.Gap; room < 0 {
			break
		}
	}
	var boxes []flow.Box
	room := r.W - dots.W - dots.Gap
	if from > 0 {
		boxes, room = append(boxes, dots), room-dots.W-dots.Gap
	}
	for k := from; k < len(x.words); k++ {
		b := box(k)
		if b.W > room && k <= focus {
			b.Text = font.Fit(b.Text, room)
			b.W = font.Width(b.Text)
		}
		if b.W > room {
			boxes = append(boxes, dots)
			break
		}
		boxes, room = append(boxes, b), room-b.W-b.Gap
	}
	flow.Wrap(boxes, r.W, x.rtl)
	for _, b := range boxes {
		left := r.X + b.X
		if b.Word >= 0 && x.lit[b.Word] {
			area := paint.Rect{X: left, Y: r.Y, W: b.W, H: font.Height()}
			p.Fill(area.Grow(1, 0), look.Fade(tint, 0.18), 3)
			if area.Y += area.H - 2; struck {
				area.Y -= area.H * 0.38
			}
			area.H = 1
			p.Fill(area, tint, 0)
		}
		b.Draw(p, left, r.Y, font, p.Ink)
	}
}
