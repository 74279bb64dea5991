package aligntab

import (
	"context"

	"fyne.io/fyne/v2"

	"anaphora/internal/suggest"
	"anaphora/model"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/watch"
)

// strip shows the whole source text from top to bottom: what is confirmed, and
// where the doubt is. It is also the lists' scrollbar.
type strip struct {
	*paint.Surface
	tab     *Tab
	shares  []share
	level   model.Level
	watcher watch.Watcher
}

const stripWidth = 22

func newStrip(t *Tab) *strip {
	s := &strip{tab: t, watcher: watch.Watcher{Desk: t.desk, Name: "survey the doubt"}}
	s.Surface = paint.NewSurface(s.draw)
	s.Min = func() fyne.Size { return fyne.NewSize(stripWidth, 20) }
	s.OnPress = func(m paint.Mouse) {
		n := t.desk.Pair().Text(model.Source).Len()
		t.jump(model.Source, t.scope().units(model.Source, s.worstNear(min(max(int(m.Y/s.Size().Height*float32(n)), 0), n-1)))[0])
		t.desk.Changed()
	}
	s.OnDrag = func(m paint.Mouse) {
		if n := t.desk.Pair().Text(model.Source).Len(); t.Level != model.WordLevel {
			t.list.scrollTo(min(max(int(m.Y/s.Size().Height*float32(n)), 0), n-1))
		}
	}
	return s
}

// worstNear returns the most doubtful sentence within two pixels of sentence i,
// since in a book one pixel stands for many.
func (s *strip) worstNear(i int) int {
	text := s.tab.desk.Pair().Text(model.Source)
	reach := int(2 * float32(text.Len()) / s.Size().Height)
	best, worst := i, float32(1-suggest.Doubtful)
	for k := max(i-reach, 0); k <= min(i+reach, text.Len()-1); k++ {
		if d := doubt(text.Sentence(k), s.tab.Level); d > worst {
			best, worst = k, d
		}
	}
	return best
}

// update surveys the text in the background, since that reads every sentence.
func (s *strip) update() {
	level := s.tab.Level
	if level != s.level {
		s.level = level
		s.watcher.Reset()
	}
	s.watcher.Update(func(_ context.Context, snapshot *model.Pair) func() {
		shares := survey(snapshot.Text(model.Source), level)
		return func() {
			s.shares = shares
			s.Refresh()
		}
	})
}

// share sums up a stretch of sentences.
type share struct {
	worst float32 // as doubt returns it
	mean  float32 // of the doubt; in a book nearly every stretch has some
}

func survey(text *model.Document, level model.Level) []share {
	const most = 500
	shares := make([]share, min(text.Len(), most))
	for k := range shares {
		from, to := k*text.Len()/len(shares), (k+1)*text.Len()/len(shares)
		s := share{worst: confirmed}
		for i := from; i < to; i++ {
			d := doubt(text.Sentence(i), level)
			if d > s.worst && d != confirmed || d == unaligned && s.worst == confirmed {
				s.worst = d
			}
			s.mean += max(d, 0) / float32(to-from)
		}
		shares[k] = s
	}
	return shares
}

func (s *strip) draw(p *paint.Painter) {
	p.Fill(p.All(), p.Chrome, 0)
	shares, height, palette := s.shares, p.H, p.Palette
	p.Picture(p.All(), func(px paint.Pixels) {
		const room = stripWidth - 6
		step := height / float32(len(shares))
		for k, share := range shares {
			r := paint.Rect{X: 3, Y: float32(k) * step, W: 4, H: step + 0.5}
			switch d := share.worst; {
			case d == unaligned:
			case d == confirmed:
				px.Fill(r, palette.Hue(2))
			case d <= 1-suggest.Doubtful:
				px.Fill(r, palette.Rule)
			default: // length as well as colour shows the doubt
				r.W, r.H = room*min(0.3+1.2*share.mean, 1), max(r.H, 1.5)
				px.Fill(r, palette.Warn)
			}
		}
	})
	n := float32(s.tab.desk.Pair().Text(model.Source).Len())
	from := s.tab.editor.Cursors[model.Source].Sentence
	to := from + 1
	if blocks := s.tab.list.blocks; len(blocks) > 0 && s.tab.Level != model.WordLevel {
		from, to = blocks[0].from[0], blocks[len(blocks)-1].to[0]
	}
	window := paint.Rect{X: 1, W: p.W - 2, H: max(float32(to-from)/n*p.H, 8)}
	window.Y = min(float32(from)/n*p.H, p.H-window.H)
	p.Frame(window, look.Fade(p.Ink, 0.6), 1.5, 3)
}
