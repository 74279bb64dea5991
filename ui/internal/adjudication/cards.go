package adjudication

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"anaphora/internal/agree"
	"anaphora/model"
	"anaphora/ui/internal/board"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/textview"
)

// newStrip returns the overview: a mark for each difference, tall while it is open.
func (a *Adjudication) newStrip() *paint.Surface {
	const inset, widest = 12, 26
	step := func(width float32) float32 { return min((width-2*inset)/float32(max(len(a.outcomes), 1)), widest) }
	s := paint.NewSurface(func(p *paint.Painter) {
		w, last := step(p.W), float32(-inset)
		for i, outcome := range a.outcomes {
			mark := paint.Rect{X: inset + float32(i)*w, Y: 4, W: max(w-2, 2), H: p.H - 8}
			if outcome != agree.Open && w < 4 || mark.X < last+2 {
				continue // there are more than pixels
			}
			if last = mark.X; outcome == agree.Open {
				p.Fill(mark, p.Warn, 2)
			} else {
				p.Fill(mark.Grow(0, -mark.H/3), p.Hue(2), 1)
			}
		}
		if len(a.outcomes) > 0 {
			p.Frame(paint.Rect{X: inset + float32(a.at)*w - 2, Y: 1, W: max(w-2, 2) + 4, H: p.H - 2}, p.Ink, 1.5, 3)
		}
	})
	s.Min = func() fyne.Size { return fyne.NewSize(40, 20) }
	s.OnPress = func(m paint.Mouse) { a.goTo(int((m.X - inset) / step(s.Size().Width))) }
	s.OnDrag = s.OnPress
	return s
}

func (a *Adjudication) lay(page *board.Page) {
	if a.work == nil {
		return
	}
	if len(a.outcomes) == 0 {
		page.Card("The two versions agree", func(c *board.Card) {
			c.Text("The merged version is complete. There is nothing to decide.", c.Font(), c.Ink)
		})
		return
	}
	d, outcome, open := a.work.Disputes[a.at], a.outcomes[a.at], 0
	for _, o := range a.outcomes {
		if o == agree.Open {
			open++
		}
	}
	state := fmt.Sprintf("%d open", open)
	if open == 0 {
		state = "all settled"
	}
	page.Heading(fmt.Sprintf("Difference %d of %d, %s: %s in %s", a.at+1, len(a.outcomes), state, d.Topic(), a.work.Place(a.at)))
	views := []agree.View{a.work.View(a.at, agree.First), a.work.View(a.at, agree.Second)}
	merged := a.work.Merged(a.at)
	if same := func(x, y agree.Statement) bool { return x.Text == y.Text }; outcome == agree.Edited ||
		outcome == agree.Open && !slices.EqualFunc(merged.Statements, views[agree.First].Statements, same) {
		title := "Your own version"
		if outcome == agree.Open {
			title += ", not confirmed yet: Enter keeps it"
		}
		page.Card(title, func(c *board.Card) { a.version(c, d, merged, "Nothing is annotated here.") })
	}
	page.Columns(2)
	for v, view := range views {
		page.Card("", func(c *board.Card) {
			a.title(c, agree.Version(v), outcome == agree.TookFirst+agree.Outcome(v))
			absent := "Nothing is annotated here."
			if d.Unopposed {
				absent = "Not annotated yet."
			}
			a.version(c, d, view, absent)
		})
	}
}

func (a *Adjudication) title(c *board.Card, v agree.Version, taken bool) {
	font := paint.Font{Size: c.Control + 1, Bold: true}
	c.Add(board.Piece{Rect: paint.Rect{X: c.X - 4, Y: c.Y, W: c.W + 8, H: c.Line() + 2}, Open: func() { a.take(v) }, Draw: func(p *paint.Painter, r paint.Rect) {
		x := r.X + 4 + p.Key(fmt.Sprint(v+1), r.X+4, r.Y+3, c.Font()) + 8
		p.Text(font.Fit(a.labels[v], r.W*0.6), x, r.Y+3, font, p.Ink)
		if taken {
			badge := paint.Rect{X: r.X + r.W - font.Width("taken") - 22, Y: r.Y + 2, W: font.Width("taken") + 18, H: r.H - 4}
			p.Fill(badge, p.Hue(2), badge.H/2)
			p.Centred("taken", badge, paint.Font{Size: p.Control, Bold: true}, p.Paper)
		}
	}})
	c.Y += c.Line() + 4
}

// version shows the sentences, and below them the disputed annotation in words.
func (a *Adjudication) version(c *board.Card, d *agree.Dispute, view agree.View, absent string) {
	const mostStatements = 30
	beads := map[string]int{}
	for _, side := range view.Pair.Sides() {
		if view.Spans[side].To > 0 && (a.shown != a.panel || len(view.Words[side]) > 0 || side == view.Side) {
			c.Rule()
			a.sentences(c, d, view, side, beads)
			c.Y += 4
		}
	}
	if len(view.Statements) == 0 {
		c.Text(absent, paint.Font{Size: c.Control, Italic: true}, c.Muted)
	}
	// The rows above show whole units well enough, and the panel must have room for both versions.
	statements := slices.DeleteFunc(slices.Clone(view.Statements), func(s agree.Statement) bool { return s.Leading && !d.OnWords() || !s.Leading && a.shown == a.panel })
	for k, s := range statements {
		if k == mostStatements {
			c.Note(fmt.Sprintf("and %d more", len(statements)-k))
			break
		}
		if k == 0 || s.Topic != statements[k-1].Topic {
			c.Note(strings.ToUpper(s.Topic[:1]) + s.Topic[1:])
		}
		if s.Suggested && view.Pair != a.desk.Pair() {
			s.Text += " (only suggested)"
		}
		c.Text(s.Text, c.Font(), c.Ink)
	}
}

// sentences shows one side unit by unit. Units are numbered by their beads if the
// dispute is about those; beads holds the numbers given so far.
func (a *Adjudication) sentences(c *board.Card, d *agree.Dispute, view agree.View, side model.Side, beads map[string]int) {
	const mostSentences = 12
	level, aligning := d.Level()
	span, text := view.Spans[side], view.Pair.Text(side)
	if side == view.Side {
		span.From = max(span.From, min(view.Start.Sentence-1, span.To-mostSentences))
	}
	for i := span.From; i < min(span.To, span.From+mostSentences); i++ {
		s := text.Sentence(i)
		c.Text(fmt.Sprintf("%s %d", text.Lang, i+1), paint.Font{Size: c.Control - 2}, c.Muted)
		for k, unit := range units(s, level) {
			row := row{sentence: s, at: i, words: unit.Words, suggested: unit.Status.Suggested, rtl: a.rtl[side], faint: len(view.Words[side]) == 0 && side != view.Side}
			switch {
			case aligning && level <= model.ClauseLevel && unit.Seat.Bead != "":
				if beads[unit.Seat.Bead] == 0 {
					beads[unit.Seat.Bead] = len(beads) + 1
				}
				row.number, row.suggested = beads[unit.Seat.Bead], unit.Seat.Suggested
			case !aligning && level == model.ClauseLevel && unit.ID != "":
				row.number, row.markers = k+1, true
			}
			disputed := func(word int) bool { return slices.Contains(view.Words[side], model.Unit{Sentence: i, Index: word}) }
			if d.OnWords() {
				row.lit = func(at editor.Spot) bool { return disputed(at.Word) }
			} else {
				row.tinted = slices.ContainsFunc(unit.Words, disputed)
			}
			row.add(c)
		}
	}
	if more := span.To - span.From - mostSentences; more > 0 {
		c.Note(fmt.Sprintf("and %d more sentences", more))
	}
}

// units returns a sentence's clauses at the clause level, with any other words
// last, and at other levels the whole sentence.
func units(s *model.Sentence, level model.Level) []model.Group {
	rest := model.Group{Words: s.Real(), Status: s.End}
	if level != model.ClauseLevel {
		rest.Seat = s.Seat
		return []model.Group{rest}
	}
	if rest.Words = slices.DeleteFunc(rest.Words, func(w int) bool { return s.GroupOf(level, w) >= 0 }); len(rest.Words) == 0 {
		return s.Clauses
	}
	return append(slices.Clone(s.Clauses), rest)
}

// row is one unit, with its number.
type row struct {
	sentence                               *model.Sentence
	at, number                             int
	words                                  []int
	suggested, markers, rtl, faint, tinted bool
	lit                                    func(editor.Spot) bool
}

func (u row) add(c *board.Card) {
	font := paint.Font{Size: c.Reading}
	badge := font.Height() - 2
	passage := textview.NewPassage(u.sentence, u.at, u.words, u.words[0], textview.Style{Font: font, Width: c.W - badge - 14, RTL: u.rtl, Markers: u.markers})
	c.Add(board.Piece{Rect: paint.Rect{X: c.X - 4, Y: c.Y, W: c.W + 8, H: passage.Height() + 4}, Draw: func(p *paint.Painter, r paint.Rect) {
		hue, ink := p.Warn, p.Ink
		if u.number > 0 {
			hue = p.Hue(u.number - 1)
		}
		if u.faint {
			ink = p.Muted
		}
		if u.tinted {
			p.Fill(r, look.Fade(hue, 0.16), 4)
			p.Fill(paint.Rect{X: r.X - 4, Y: r.Y, W: 3, H: r.H}, p.Ink, 0)
		}
		if u.number > 0 {
			textview.DrawNumber(p, u.number, paint.Rect{X: r.X + 4, Y: r.Y + 4, W: badge, H: badge}, hue, u.suggested)
		}
		passage.Draw(p, r.X+badge+12, r.Y+2, ink, textview.Marks{Lit: u.lit})
	}})
	c.Y += passage.Height() + 6
}
