// Package concordance is the search pane: each hit's clause beside the one that
// it is aligned with, in the open pair or the whole corpus.
package concordance

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"anaphora/internal/formats/sheet"
	"anaphora/internal/search"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/library"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

// Concordance shows as a side panel, which is the window's Find, or as a tab.
type Concordance struct {
	desk    desk.Desk
	library *library.Library

	panel, tab *desk.Pane
	shown      *desk.Pane // the one in use, or nil
	entry      *parts.Entry
	bar        *parts.Bar
	summary    *paint.Surface
	rows       *parts.List

	whole bool
	// follow makes the text move with the chosen hit. It is off beside the
	// statistics, which that would put out of sight.
	follow bool

	asked   request
	results results
}

// New returns a concordance that is not in sight yet.
func New(d desk.Desk, l *library.Library) *Concordance {
	c := &Concordance{desk: d, library: l, entry: parts.NewEntry("A word, or a condition such as marker:because")}
	c.entry.OnChanged = func(string) { c.update() }
	c.bar = parts.NewBar(c.items)
	c.summary = paint.NewSurface(c.drawSummary)
	c.summary.Min = c.summarySize
	c.rows = parts.NewList(c.length, c.drawRow)
	c.rows.Empty, c.rows.OnOpen = c.whyEmpty, c.open
	content := container.NewBorder(container.NewVBox(c.entry, c.bar.Surface, c.summary), nil, nil, nil, c.rows.Surface)
	pane := func(title string, beside bool) *desk.Pane {
		p := &desk.Pane{Title: title, Beside: beside, Content: content, Focus: c.entry, Lasting: true, OnChange: c.update, OnKey: c.key, Hints: c.hints}
		p.OnHide = func() { c.shown = nil }
		return p
	}
	c.panel, c.tab = pane("Search", true), pane("Concordance", false)
	return c
}

// Commands returns the concordance's commands.
func (c *Concordance) Commands() []desk.Command {
	const group = 20
	return []desk.Command{
		{Menu: desk.CorpusMenu, Group: group, Name: "Search", Keys: []keys.Key{"Ctrl+F"}, Icon: theme.SearchIcon(), Run: func() { c.find(c.panel) }},
		{Menu: desk.CorpusMenu, Group: group, Name: "Search in a tab of its own", Keys: []keys.Key{"Ctrl+Shift+F"}, Run: func() { c.find(c.tab) }},
		{Menu: desk.CorpusMenu, Group: group, Name: "Next hit", Keys: []keys.Key{"F3"}, Run: func() { c.step(1) }},
		{Menu: desk.CorpusMenu, Group: group, Name: "Previous hit", Keys: []keys.Key{"Shift+F3"}, Run: func() { c.step(-1) }},
	}
}

func (c *Concordance) show(pane *desk.Pane) {
	if c.shown != nil && c.shown != pane {
		c.desk.Hide(c.shown)
	}
	c.shown = pane
	c.desk.Show(pane)
}

// find starts from the selected words if there are several, and else from the last query.
func (c *Concordance) find(pane *desk.Pane) {
	c.follow, c.whole = pane.Beside, c.whole || c.desk.Pair() == nil && c.library.HasCorpus()
	if c.desk.Pair() != nil && len(c.desk.Selection()) > 1 {
		place := c.desk.Place()
		c.entry.Fill(fmt.Sprintf("%q", c.desk.Pair().Text(place.Side).Sentence(place.Sentence).TextOf(c.desk.Selection(), " ")))
	}
	if snapshot := c.desk.Snapshot(); snapshot != nil {
		c.desk.Quietly("prepare the search", func(context.Context, func(int, int)) (func(), error) {
			prepare(snapshot)
			return nil, nil
		})
	}
	c.show(pane)
	c.entry.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// Examples lists the hits of a query in the side panel.
func (c *Concordance) Examples(query string, whole bool) {
	c.whole, c.follow = whole, false
	c.entry.Fill(query)
	c.show(c.panel)
}

func (c *Concordance) items() []parts.Item {
	other, label := c.tab, "Wide"
	if c.shown == c.tab {
		other, label = c.panel, "Beside the text"
	}
	return append(c.library.Choice(&c.whole, c.update),
		parts.Item{Label: label, Right: true, OnTap: func() { c.find(other) }},
		parts.Item{Label: "Export…", Key: exportKey.Label(), Right: true, Dim: c.results.total == 0, OnTap: c.export})
}

const exportKey keys.Key = "Ctrl+E"

func (c *Concordance) hints() []desk.Hint {
	return []desk.Hint{
		{Keys: "Up Down", What: "choose"}, {Keys: "Enter", What: "open"}, {Keys: "F3", What: "next hit, from any tab"},
		{Keys: library.ScopeKey.Label(), What: "pair or corpus"}, {Keys: exportKey.Label(), What: "export the hits"}, {Keys: "Esc", What: "back to the text"},
	}
}

func (c *Concordance) key(key keys.Key) bool {
	switch before := c.rows.Selected(); {
	case key == library.ScopeKey:
		c.library.Choose(&c.whole, !c.whole, c.update)
	case key == exportKey:
		c.export()
	case key == "Enter" && c.results.text != c.asked.text:
		c.asked.openFirst = true // typed faster than it was searched
	case !c.rows.Key(key):
		return false
	case c.follow && key != "Enter" && c.rows.Selected() != before && c.results.total > 0:
		if found, _ := c.results.at(c.rows.Selected()); c.library.IsOpen(found.Entry) {
			c.visit(c.rows.Selected(), c.desk.Peek)
		}
	}
	return true
}

func (c *Concordance) open(row int) {
	if c.helping() {
		c.entry.Fill(search.Fields()[row].Example)
		c.desk.Window().Canvas().Focus(c.entry)
		return
	}
	c.visit(row, c.desk.Go)
}

// visit keeps to the kind of tab in use, except that a bead shows best in Align.
func (c *Concordance) visit(row int, show func(desk.Place)) {
	found, h := c.results.at(row)
	place := c.desk.Place()
	place.Side, place.Sentence, place.Word = h.Side, h.Unit.Sentence, h.Word(found.Pair)
	if h.IsBead() {
		place.Align, place.Level = true, h.Level
	}
	c.library.Visit(found.Entry, place, show)
}

// step goes to the next hit after the cursor, or with -1 to the one before it.
func (c *Concordance) step(by int) {
	if strings.TrimSpace(c.entry.Text) == "" {
		c.find(c.panel)
		return
	}
	c.search(func() {
		if c.results.total == 0 {
			c.desk.Refuse(c.whyEmpty())
			return
		}
		row, on := c.rowAtCursor()
		if on || by < 0 {
			row += by
		}
		row = (row + c.results.total) % c.results.total
		c.rows.Select(row)
		c.visit(row, c.desk.Peek)
		c.desk.Say(fmt.Sprintf("Hit %d of %d.", row+1, c.results.total))
	})
}

// rowAtCursor returns the first hit that is not before the cursor, and whether it is at it.
func (c *Concordance) rowAtCursor() (row int, on bool) {
	place := c.desk.Place()
	for _, found := range c.results.pairs {
		if found.Pair != c.desk.Snapshot() {
			continue
		}
		spot := func(h search.Hit) []int { return []int{int(h.Side), h.Unit.Sentence, h.Word(found.Pair)} }
		cursor := []int{int(place.Side), place.Sentence, place.Word}
		if k := c.rows.Selected() - found.first; k >= 0 && k < len(found.hits) && slices.Equal(spot(found.hits[k]), cursor) {
			return found.first + k, true
		}
		k, on := slices.BinarySearchFunc(found.hits, cursor, func(h search.Hit, cursor []int) int { return slices.Compare(spot(h), cursor) })
		return found.first + k, on
	}
	return max(c.rows.Selected(), 0), c.whole
}

func (c *Concordance) export() {
	if c.results.total == 0 {
		c.desk.Refuse("There are no hits to export.")
		return
	}
	pairs := c.results.pairs
	c.library.Export("hits", func(ctx context.Context) sheet.Table {
		var lines []search.Line
		for _, found := range pairs {
			for i := 0; i < len(found.hits) && ctx.Err() == nil; i++ {
				lines = append(lines, search.Describe(found.Name, found.Pair, found.hits[i]))
			}
		}
		return search.Table(lines)
	})
}
