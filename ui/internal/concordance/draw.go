package concordance

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"anaphora/internal/search"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/snippet"
)

// helping reports whether the list shows the kinds of condition in place of hits.
func (c *Concordance) helping() bool { return c.results.text == "" }

func (c *Concordance) length() int {
	if c.helping() {
		return len(search.Fields())
	}
	return c.results.total
}

// rowLines has room for a heading, and for the usual clause at the pane's width.
func (c *Concordance) rowLines() float32 {
	switch {
	case c.helping():
		return 2
	case c.shown == c.tab:
		return 3.1
	}
	return 4.1
}

func (c *Concordance) whyEmpty() string {
	switch {
	case c.results.err != nil:
		message := c.results.err.Error()
		return strings.ToUpper(message[:1]) + message[1:] + "."
	case c.desk.Pair() == nil && !c.whole:
		return "Open a pair to search it, or choose Corpus."
	case !c.whole:
		return "No hits in this pair. Words match whole: rain* finds “rained”. Corpus searches all pairs of the folder."
	}
	return "No hits in the corpus. Words match whole: rain* finds “rained”."
}

func (c *Concordance) summarySize() fyne.Size {
	return fyne.NewSize(40, paint.Font{Size: look.Now().Control}.Height()+4)
}

func (c *Concordance) drawSummary(p *paint.Painter) {
	r, font, ink := c.results, paint.Font{Size: p.Control - 1}, p.Muted
	var text string
	switch {
	case c.helping():
		text = "Type a word, or try one of these. They can be combined."
	case r.total == 1:
		text = "1 hit"
	case r.total > 1:
		text = fmt.Sprintf("%d hits", r.total)
	}
	if len(r.pairs) > 1 {
		text += fmt.Sprintf(" in %d pairs", len(r.pairs))
	}
	if len(r.unread) > 0 {
		text, ink = strings.TrimPrefix(text+". Could not be read: "+strings.Join(r.unread, ", "), ". "), p.Danger
	}
	p.Text(font.Fit(text, p.W-20), 10, 0, font, ink)
}

func (c *Concordance) drawRow(p *paint.Painter, row int, r paint.Rect) {
	const gutter = 16
	font, small := paint.Font{Size: p.Control}, paint.Font{Size: p.Control - 2}
	head := paint.Rect{X: r.X, Y: r.Y, W: r.W, H: small.Height()}
	body := paint.Rect{X: r.X, Y: r.Y + head.H + 3, W: r.W, H: r.H - head.H}
	if c.helping() {
		field := search.Fields()[row]
		p.Text(field.Example, r.X, r.Y, font, p.Accent)
		head.Y += font.Height()
		snippet.Plain(field.Meaning, small, r.W).Draw(p, head, p.Muted)
		return
	}
	found, h := c.results.at(row)
	line := search.Describe(found.Name, found.Pair, h)
	if !c.whole {
		line.Pair = ""
	}
	snippet.Plain(line.Heading(), small, r.W).Draw(p, head, p.Muted)
	p.Fill(paint.Rect{X: r.X, Y: r.Y + r.H + 3, W: r.W, H: 1}, p.Rule, 0)
	columns := []paint.Rect{body}
	if len(found.Pair.Sides()) > 1 {
		body.W = (body.W - gutter) / 2
		columns = slices.Repeat([]paint.Rect{body}, 2)
		columns[1].X += body.W + gutter
		other := columns[h.Side.Other()]
		snippet.Set(line.Aligned, font, body.W, found.rtl[h.Side.Other()]).Draw(p, other, p.Ink)
		p.Text(line.Absence, other.X, other.Y, paint.Font{Size: font.Size, Italic: true}, p.Muted)
	}
	snippet.Set(line.Own, font, body.W, found.rtl[h.Side]).Draw(p, columns[h.Side], p.Ink)
}
