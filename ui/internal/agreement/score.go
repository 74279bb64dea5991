package agreement

import (
	"context"
	"fmt"
	"image/color"
	"strings"

	"anaphora/internal/corpus"
	"anaphora/internal/measure"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/board"
	"anaphora/ui/internal/desk"
)

// score is the pane that scores the open pair's beads against a gold pair's.
type score struct {
	desk  desk.Desk
	pane  *desk.Pane
	board *board.Board

	gold   string
	tables []measure.Table
}

func newScore(d desk.Desk) *score {
	s := &score{desk: d}
	s.board = board.New(s.lay)
	s.pane = &desk.Pane{
		Title: "Scores", Content: s.board.Surface, OnKey: s.board.Key,
		Hints: func() []desk.Hint {
			return []desk.Hint{{Keys: "Up Down", What: "scroll"}, {Keys: "Esc", What: "back to the text"}}
		},
	}
	return s
}

func (s *score) ask() {
	s.desk.ChooseFile(desk.FileRequest{Title: "The gold pair: one of its texts", Extensions: []string{".xml"}, OnChosen: s.against})
}

func (s *score) against(path string) {
	snapshot := s.desk.Snapshot()
	s.desk.Job("Scoring", func(context.Context, func(int, int)) (func(), error) {
		gold, err := workspace.Load(corpus.WithPartner(path)...)
		// Shapes are told from the gold pair's source, and either text may have been chosen.
		if err == nil && len(gold.Sides()) == 2 && gold.Text(model.Source).Lang != snapshot.Text(model.Source).Lang {
			gold, err = model.NewPair(gold.Text(model.Target), gold.Text(model.Source))
		}
		if err != nil {
			return nil, err
		}
		report, err := measure.Evaluate(gold, snapshot, model.SentenceLevel, model.ClauseLevel, model.PhraseLevel, model.WordLevel)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		return func() {
			s.gold, s.tables = path, report.Tables()
			s.board.Reset()
			s.desk.Show(s.pane)
		}, nil
	})
}

func (s *score) lay(page *board.Page) {
	page.Card("", func(c *board.Card) {
		c.Text("This pair's beads, suggested or confirmed, as they were when scored. Only what the gold pair has confirmed is judged.", c.Font(), c.Ink)
		c.Note("Gold: " + s.gold)
	})
	page.Columns(2)
	for _, t := range s.tables {
		page.Card(strings.ToUpper(t.Title[:1])+t.Title[1:], func(c *board.Card) {
			var rows []board.Row
			for _, row := range t.Rows[1:] {
				rows = append(rows, board.Row{Cells: cells(row)})
			}
			if c.Table(t.Rows[0], rows, color.NRGBA{}); t.Note != "" {
				c.Note(t.Note)
			}
		})
	}
}
