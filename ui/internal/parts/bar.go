package parts

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// Item is a button or a tab of a Bar. One with neither Label nor Icon is a divider.
type Item struct {
	Label string
	Icon  fyne.Resource
	Key   string // shown after the label
	Tip   string // passed to Bar.OnTip
	// Active marks the chosen one of a set. Dim marks one that would refuse.
	Active, Dim bool
	Right       bool // set at the right end
	OnTap       func()
	OnClose     func() // gives the item a cross
}

// Bar is a row of buttons or tabs that never takes the keyboard focus, so Space
// and Enter keep their meaning after a click. Short of room, it drops the key
// names, and then moves items from the end into a menu.
type Bar struct {
	*paint.Surface
	Items func() []Item
	// OnTip gets the Tip of the item under the pointer, and "" when it leaves.
	OnTip func(string)
	// Tabs draws the active item as a tab; Raised draws all as buttons.
	Tabs, Raised bool

	items   []Item
	places  []paint.Rect
	hovered int
}

const (
	barGap     = 3
	barPadding = 9
	iconSize   = 18
	crossWidth = 18
)

// NewBar returns a bar that asks for its items whenever it is refreshed.
func NewBar(items func() []Item) *Bar {
	b := &Bar{Items: items, hovered: -1}
	b.Surface = paint.NewSurface(b.draw)
	b.Min = func() fyne.Size { return fyne.NewSize(40, paint.Font{Size: look.Now().Control}.Height()+14) }
	b.OnPress = func(m paint.Mouse) {
		k := b.at(m)
		switch {
		case k < 0 || m.Secondary:
		case b.items[k].OnClose != nil && m.X > b.places[k].X+b.places[k].W-crossWidth-barPadding/2:
			b.items[k].OnClose()
		default:
			b.items[k].OnTap()
		}
	}
	b.OnHover = b.hover
	return b
}

func (b *Bar) at(m paint.Mouse) int {
	for k, r := range b.places {
		if r.Has(m) && b.items[k].OnTap != nil {
			return k
		}
	}
	return -1
}

func (b *Bar) hover(m paint.Mouse) bool {
	k := b.at(m)
	if k == b.hovered {
		return false
	}
	b.hovered = k
	if tip := ""; b.OnTip != nil {
		if k >= 0 {
			tip = b.items[k].Tip
		}
		b.OnTip(tip)
	}
	return true
}

func (item Item) width(font paint.Font, showKey bool) float32 {
	if item.Label == "" && item.Icon == nil {
		return barPadding
	}
	width := font.Width(item.Label) + 2*barPadding
	if item.Icon != nil {
		width += iconSize - 4
	}
	if item.Key != "" && showKey {
		width += keyFont(font).Width(item.Key) + 6
	}
	if item.OnClose != nil {
		width += crossWidth
	}
	return width
}

func keyFont(font paint.Font) paint.Font { return paint.Font{Size: font.Size - 2} }

func (b *Bar) draw(p *paint.Painter) {
	font := paint.Font{Size: p.Control}
	b.items = b.Items()
	b.places = make([]paint.Rect, len(b.items))
	showKeys := b.total(font, true) <= p.W
	if b.Tabs {
		p.Fill(paint.Rect{Y: p.H - 1, W: p.W, H: 1}, p.Rule, 0)
	}
	left, right := float32(barGap), p.W
	for k := len(b.items) - 1; k >= 0; k-- {
		if w := b.items[k].width(font, showKeys); b.items[k].Right {
			right -= w + barGap
			b.places[k] = paint.Rect{X: right, Y: 2, W: w, H: p.H - 4}
		}
	}
	more := Item{Label: "»", Tip: "More"}
	if b.total(font, showKeys) > p.W {
		right -= more.width(font, false)
	}
	var hidden []Item
	for k, item := range b.items {
		if w := item.width(font, showKeys); !item.Right {
			if len(hidden) > 0 || left+w > right {
				hidden = append(hidden, item)
				continue
			}
			b.places[k], left = paint.Rect{X: left, Y: 2, W: w, H: p.H - 4}, left+w+barGap
		}
		b.drawItem(p, k, font, showKeys)
	}
	if len(hidden) > 0 {
		r := paint.Rect{X: left, Y: 2, W: more.width(font, false), H: p.H - 4}
		more.OnTap = func() { b.showMenu(hidden, fyne.NewPos(r.X, r.Y+r.H)) }
		b.items, b.places = append(b.items, more), append(b.places, r)
		b.drawItem(p, len(b.items)-1, font, false)
	}
}

func (b *Bar) total(font paint.Font, showKeys bool) float32 {
	total := float32(barGap)
	for _, item := range b.items {
		total += item.width(font, showKeys) + barGap
	}
	return total
}

func (b *Bar) showMenu(items []Item, at fyne.Position) {
	menu := fyne.NewMenu("")
	for _, item := range items {
		if item.OnTap != nil {
			menu.Items = append(menu.Items, &fyne.MenuItem{Label: cmp.Or(item.Label, item.Tip), Checked: item.Active, Action: item.OnTap})
		}
	}
	widget.ShowPopUpMenuAtRelativePosition(menu, fyne.CurrentApp().Driver().CanvasForObject(b.Surface), at, b.Surface)
}

func (b *Bar) drawItem(p *paint.Painter, k int, font paint.Font, showKey bool) {
	item, r := b.items[k], b.places[k]
	if item.Label == "" && item.Icon == nil {
		p.Fill(paint.Rect{X: r.X + r.W/2, Y: r.Y + 4, W: 1, H: r.H - 8}, p.Rule, 0)
		return
	}
	ink := p.Ink
	switch {
	case item.Active && b.Tabs && !item.Right:
		p.Fill(paint.Rect{X: r.X, Y: r.Y, W: r.W, H: p.H + 4}, p.Paper, 5)
		p.Fill(paint.Rect{X: r.X, Y: p.H - 2, W: r.W, H: 2}, p.Accent, 0)
		ink = p.Accent
	case item.Active:
		p.Fill(r, p.Accent, 5)
		ink = p.Paper
	case k == b.hovered:
		p.Fill(r, look.Fade(p.Ink, 0.14), 5)
	case b.Raised:
		p.Fill(r, look.Fade(p.Ink, 0.07), 5)
	}
	if item.Dim {
		ink = p.Muted
	}
	x, y := r.X+barPadding, r.Y+(r.H-font.Height())/2
	if item.Icon != nil {
		p.Icon(item.Icon, paint.Rect{X: x - 2, Y: r.Y + (r.H-iconSize)/2, W: iconSize, H: iconSize})
		x += iconSize
	}
	x += p.Text(item.Label, x, y, font, ink)
	if item.Key != "" && showKey {
		if !item.Active {
			ink = p.Muted
		}
		p.Text(item.Key, x+6, y+2, keyFont(font), ink)
	}
	if item.OnClose != nil {
		p.Centred("×", paint.Rect{X: r.X + r.W - crossWidth - 3, Y: r.Y, W: crossWidth, H: r.H}, paint.Font{Size: font.Size + 2}, p.Muted)
	}
}
