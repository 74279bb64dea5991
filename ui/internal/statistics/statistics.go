// Package statistics is the pane of tables and charts. Each count opens its
// examples in the concordance.
package statistics

import (
	"context"
	"fmt"
	"image/color"
	"strings"

	"fyne.io/fyne/v2/container"

	"anaphora/internal/corpus"
	"anaphora/internal/formats/sheet"
	"anaphora/internal/stats"
	"anaphora/ui/internal/board"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/library"
	"anaphora/ui/internal/parts"
)

// Statistics is the pane.
type Statistics struct {
	desk     desk.Desk
	library  *library.Library
	examples func(query string, whole bool)

	pane  *desk.Pane
	bar   *parts.Bar
	board *board.Board

	request
	asked   request
	figures *stats.Statistics // nil until counted
	unread  []string
	// unfolded has the markers, with their tables' titles, whose renderings all show.
	unfolded map[[2]string]bool
}

type request struct {
	whole, suggested bool
	version          library.Version
}

// New returns the pane. examples lists the hits of a query.
func New(d desk.Desk, l *library.Library, examples func(query string, whole bool)) *Statistics {
	s := &Statistics{desk: d, library: l, examples: examples, unfolded: map[[2]string]bool{}}
	s.bar, s.board = parts.NewBar(s.items), board.New(s.lay)
	s.board.Empty = func() string {
		if s.figures == nil && (s.whole || d.Pair() != nil) {
			return "Counting… If that is cancelled, " + keys.Key("Ctrl+I").Label() + " starts it again."
		}
		return "There is nothing to count. Open a pair, or choose Corpus and a folder that has some."
	}
	s.pane = &desk.Pane{
		Title: "Statistics", Lasting: true, Content: container.NewBorder(s.bar.Surface, nil, nil, nil, s.board.Surface),
		OnChange: s.update, OnKey: s.key,
		Hints: func() []desk.Hint {
			return []desk.Hint{
				{Keys: "Arrows", What: "choose a count"}, {Keys: "Enter", What: "list its examples (or click)"},
				{Keys: "F6", What: "between the examples and here"}, {Keys: "PageUp PageDown", What: "scroll"},
			}
		},
	}
	return s
}

// Commands returns the command that shows the pane.
func (s *Statistics) Commands() []desk.Command {
	const group = 20
	return []desk.Command{{Menu: desk.CorpusMenu, Group: group, Name: "Statistics", Keys: []keys.Key{"Ctrl+I"}, Run: func() {
		s.whole, s.asked = s.whole || s.desk.Pair() == nil && s.library.HasCorpus(), request{}
		s.desk.Show(s.pane)
	}}}
}

func (s *Statistics) items() []parts.Item {
	return append(s.library.Choice(&s.whole, s.update), parts.Item{},
		parts.Item{Label: "With suggestions", Key: "S", Active: s.suggested, OnTap: s.toggleSuggested},
		parts.Item{Label: "Export…", Key: keys.Key("Ctrl+E").Label(), Right: true, OnTap: s.export})
}

func (s *Statistics) key(key keys.Key) bool {
	switch key {
	case library.ScopeKey:
		s.library.Choose(&s.whole, !s.whole, s.update)
	case "S":
		s.toggleSuggested()
	case "Ctrl+E":
		s.export()
	default:
		return s.board.Key(key)
	}
	return true
}

func (s *Statistics) toggleSuggested() {
	s.suggested = !s.suggested
	s.update()
}

func (s *Statistics) export() {
	figures := s.figures
	if figures == nil || len(figures.Reports) == 0 {
		s.desk.Refuse("Nothing has been counted yet, so there is nothing to export.")
		return
	}
	s.library.Export("statistics", func(context.Context) sheet.Table { return figures.Sheet() })
}

func (s *Statistics) update() {
	defer s.bar.Refresh()
	if s.version = s.library.Version(s.whole); s.request == s.asked {
		return
	}
	if s.whole != s.asked.whole {
		s.figures = nil
		s.board.Reset()
	}
	s.asked = s.request
	scope, figures := s.library.Scope(s.whole), stats.New(s.suggested)
	s.desk.Job("Count", func(ctx context.Context, progress func(int, int)) (func(), error) {
		unread := scope(ctx, progress, func(l corpus.Loaded) { figures.Add(l.Pair) })
		return func() {
			s.figures, s.unread = figures, unread
			s.board.Update()
		}, nil
	})
}

func (s *Statistics) lay(page *board.Page) {
	if s.figures == nil {
		return
	}
	if len(s.unread) > 0 {
		page.Card("", func(c *board.Card) {
			c.Text("Not counted, since they could not be read: "+strings.Join(s.unread, ", "), c.Font(), c.Danger)
		})
	}
	for _, report := range s.figures.Reports {
		page.Heading(report.Title())
		tables := report.Tables()
		if note := advice(report, len(tables)); note != "" {
			page.Card("", func(c *board.Card) { c.Text(note, c.Font(), c.Muted) })
		}
		page.Columns(3)
		wide := false
		for k, t := range tables {
			if t.Kind == stats.Renderings && !wide {
				page.Columns(2)
				wide = true
			}
			page.Card(t.Title, func(c *board.Card) { s.table(c, t, page.Hue(k)) })
		}
	}
}

func advice(r *stats.Report, tables int) string {
	switch {
	case r.LeftOut > 0:
		return fmt.Sprintf("Only confirmed work is counted. S adds the suggested clauses, markers and beads (%d).", r.LeftOut)
	case tables == 1:
		return "More tables appear here as clauses are marked and aligned. R suggests them, in a text's tab and in the Align tab."
	}
	return ""
}

func (s *Statistics) opener(cell stats.Cell) func() {
	if cell.Query == "" || cell.Count == 0 {
		return nil
	}
	whole := s.asked.whole
	return func() { s.examples(cell.Query, whole) }
}

func (s *Statistics) table(c *board.Card, t stats.Table, hue color.NRGBA) {
	if t.Kind == stats.Renderings {
		s.renderings(c, t)
		return
	}
	var rows []board.Row
	for _, cells := range t.Rows {
		row := board.Row{Bar: cells[1].Share, Open: s.opener(cells[1])}
		for _, cell := range cells {
			row.Cells = append(row.Cells, board.Cell{Text: cell.Text})
		}
		rows = append(rows, row)
	}
	if t.Kind == stats.Figures {
		hue = color.NRGBA{}
	}
	c.Table(t.Columns, rows, hue)
}
