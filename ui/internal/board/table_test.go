package board_test

import (
	"image/color"
	"testing"

	"fyne.io/fyne/v2"

	"anaphora/ui/internal/board"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/uitest"
)

func TestGapsGiveWayBeforeAHeadingIsCut(t *testing.T) {
	heading := []string{"language", "number", "words", "mean", "characters"}
	w := uitest.Start(t)
	b := board.New(func(page *board.Page) {
		page.Card("", func(c *board.Card) {
			c.W = 0
			for _, name := range heading {
				c.W += paint.Font{Size: c.Control - 1}.Width(name) + 8
			}
			c.Table(heading, nil, color.NRGBA{})
		})
	})
	w.Ask(desk.Dialog{Content: b.Surface, Size: fyne.NewSize(700, 300), Buttons: []desk.Button{{Label: "OK"}}})
	w.Sees("language number words mean characters")
}
