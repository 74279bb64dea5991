package shell

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

// KeyRow is a line of the key list.
type KeyRow struct {
	Where, What string
	Keys        []string
	command     *desk.Command
}

// movements are the keys that belong to the views and not to a command.
var movements = []KeyRow{
	{Where: "In a text", What: "Previous or next word", Keys: []string{"Left", "Right"}},
	{Where: "In a text", What: "Previous or next sentence", Keys: []string{"Up", "Down"}},
	{Where: "In a text", What: "Select words, or sentences", Keys: []string{"Shift+arrows"}},
	{Where: "In Align", What: "Previous or next unit", Keys: []string{"Up", "Down"}},
	{Where: "In Align", What: "Go to the other side, and hold what is selected on this one", Keys: []string{"Left", "Right"}},
	{Where: "In Align", What: "Select several units", Keys: []string{"Shift+Up", "Shift+Down"}},
	{Where: "In Align", What: "Previous or next word; with Shift, select words", Keys: []string{"Ctrl+Left", "Ctrl+Right"}},
	{Where: "In both", What: "Next or previous likely boundary: a clause, punctuation or a connective", Keys: []string{"Tab", "Shift+Tab"}},
	{Where: "In both", What: "First or last word of the sentence or unit", Keys: []string{"Home", "End"}},
	{Where: "In both", What: "Further up or down", Keys: []string{"PageUp", "PageDown"}},
	{Where: "In both", What: "Start or end of the text", Keys: []string{"Ctrl+Home", "Ctrl+End"}},
	{Where: "In both", What: "Add a word or unit to the selection, or take it out", Keys: []string{"Ctrl+click"}},
	{Where: "In both", What: "Relation of the marker: N_N, N_S, S_N, then your own", Keys: []string{"1", "2", "3", "…"}},
	{Where: "In both", What: "Clear the selection; cancel", Keys: []string{"Esc"}},
}

// KeyList returns every command and key, those for annotating first.
func (s *Shell) KeyList() []KeyRow {
	var rows []KeyRow
	for _, menu := range []string{desk.AnnotateMenu, desk.AlignMenu, desk.SuggestMenu, "", desk.FileMenu, desk.EditMenu, desk.CorpusMenu, desk.ViewMenu, desk.HelpMenu} {
		if menu == "" {
			rows = append(rows, movements...)
			continue
		}
		for _, c := range s.inMenu(menu) {
			row := KeyRow{Where: menu, What: strings.TrimSuffix(c.Name, "…"), command: &c}
			for _, key := range c.Keys {
				row.Keys = append(row.Keys, key.Label())
			}
			rows = append(rows, row)
		}
	}
	return rows
}

// showKeys lists the keys. It also finds and runs any command by its name.
func (s *Shell) showKeys() {
	all := s.KeyList()
	rows := all
	list := parts.NewList(func() int { return len(rows) }, func(p *paint.Painter, k int, r paint.Rect) {
		row, font, ink := rows[k], paint.Font{Size: p.Control}, p.Ink
		if row.command != nil && s.missing(row.command.Needs) != "" {
			ink = p.Muted
		}
		if k == 0 || rows[k-1].Where != row.Where {
			p.Text(row.Where, r.X, r.Y, paint.Font{Size: p.Control, Bold: true}, p.Muted)
		}
		p.Text(row.What, r.X+p.Control*7, r.Y, font, ink)
		x, small := r.X+r.W, paint.Font{Size: p.Control - 1}
		for _, key := range slices.Backward(row.Keys) {
			x -= small.Width(key) + 14
			p.Key(key, x, r.Y, small)
		}
	})
	list.Empty = func() string { return "No command has these words in its name." }
	filter := parts.NewEntry("Type to find a command; Enter runs it")
	filter.OnChanged = func(text string) {
		rows = slices.DeleteFunc(slices.Clone(all), func(row KeyRow) bool {
			about := strings.ToLower(row.Where + " " + row.What + " " + strings.Join(row.Keys, " "))
			return slices.ContainsFunc(strings.Fields(strings.ToLower(text)), func(word string) bool { return !strings.Contains(about, word) })
		})
		list.Select(0)
	}
	list.DoubleClick = true
	dismiss := s.Ask(desk.Dialog{
		Title: "Keys and commands", Content: container.NewBorder(filter, nil, nil, nil, list), Size: fyne.NewSize(760, 620),
		Focus: filter, OnKey: list.Key, Buttons: []desk.Button{{Label: "Close"}},
	})
	list.OnOpen = func(k int) {
		if dismiss(); rows[k].command != nil {
			s.run(*rows[k].command)
		}
	}
}
