// Package texttab is the tab of one text, with its Text, Sentence and Clause views.
package texttab

import (
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/parts"
	"anaphora/ui/internal/textview"
)

// Tab is one text's tab.
type Tab struct {
	// Splits are its dividers, outermost first, for the window to remember.
	Splits []*container.Split

	desk   desk.Desk
	editor *editor.Editor
	views  []fyne.CanvasObject
}

// New returns the tab of one side.
func New(d desk.Desk, ed *editor.Editor, side model.Side) *Tab {
	t := &Tab{desk: d, editor: ed}
	text := textview.New(d, ed, side)
	sentence, clauses := newSentenceView(d, ed, side), newClauseView(d, ed, side)
	relations := RelationBar(d, ed)
	lower := container.NewHSplit(sentence.Surface, container.NewBorder(nil, relations.Surface, nil, nil, clauses.Surface))
	whole := container.NewVSplit(text.Surface, lower)
	whole.Offset, lower.Offset = 0.46, 0.58
	t.Splits = []*container.Split{whole, lower}
	t.views = []fyne.CanvasObject{text.Surface, sentence.Surface, clauses.Surface, relations.Surface}
	return t
}

// Content returns the tab's views.
func (t *Tab) Content() fyne.CanvasObject { return t.Splits[0] }

// Refresh draws the views again.
func (t *Tab) Refresh() {
	for _, view := range t.views {
		view.Refresh()
	}
}

// Key acts on the keys that move the cursor, and reports whether it did.
func (t *Tab) Key(key keys.Key) bool { return t.editor.Move(key) }

// Hints returns the keys that matter now.
func (t *Tab) Hints() []desk.Hint {
	group, c := t.editor.Level.String(), t.editor.Cursor()
	switch {
	case c.Anchor.Sentence != c.Sentence:
		return []desk.Hint{{Keys: "Enter", What: "confirm these sentences"}, {Keys: "R", What: "suggest for them"}, {Keys: "Esc", What: "clear selection"}}
	case c.Selecting():
		return []desk.Hint{
			{Keys: "C", What: "own " + group}, {Keys: "Space", What: "make a " + group + ", or leave it"}, {Keys: "A", What: "add to a " + group},
			{Keys: "M", What: "marker"}, {Keys: "G", What: "compound"}, {Keys: "S", What: "keep and add more"}, {Keys: "Esc", What: "clear selection"},
		}
	}
	return []desk.Hint{
		{Keys: "Enter", What: "confirm, go on"}, {Keys: "B", What: "break here"}, {Keys: "J", What: "join"}, {Keys: "M", What: "marker"},
		{Keys: "1 2 3", What: "relation"}, {Keys: "E", What: "sentence end"}, {Keys: "Tab", What: "next boundary"},
		{Keys: "Shift+arrows", What: "select"}, {Keys: "N", What: "next unconfirmed"},
	}
}

// RelationBar returns the buttons that give a marker its relation.
func RelationBar(d desk.Desk, ed *editor.Editor) *parts.Bar {
	const lastDigit = 9
	bar := parts.NewBar(func() []parts.Item {
		var items []parts.Item
		for k, relation := range ed.Relations() {
			item := parts.Item{Label: relation, Tip: strings.TrimSuffix(relation+": "+editor.Meaning(relation), ": "), OnTap: func() {
				ed.Relate(relation)
				d.Changed()
			}}
			if k < lastDigit {
				item.Key = strconv.Itoa(k + 1)
			}
			items = append(items, item)
		}
		return append(items, parts.Item{Label: "More…", Tip: "All relations, and your own", Right: true, OnTap: func() { AskRelation(d, ed) }})
	})
	bar.Raised, bar.OnTip = true, d.Say
	return bar
}

// AskRelation offers every relation, and lets the user keep a list of their own.
func AskRelation(d desk.Desk, ed *editor.Editor) {
	own := parts.NewEntry("such as CAUSE CONDITION PURPOSE")
	own.Fill(strings.Join(ed.OwnRelations(), " "))
	use := parts.NewSelect(ed.Relations(), nil)
	use.PlaceHolder = "Leave the marker as it is"
	d.Ask(desk.Dialog{
		Title: "Relations", Focus: own, Size: fyne.NewSize(480, 0),
		Content: container.NewVBox(
			parts.Note("Your own relations, separated by spaces. They get the keys from 4 up."), own,
			parts.Note("Give the marker at the cursor this relation:"), use),
		Buttons: []desk.Button{{Label: "OK", Run: func() {
			ed.SetOwnRelations(strings.Fields(own.Text))
			if use.Selected != "" {
				ed.Relate(use.Selected)
			}
			d.Changed()
		}}, {Label: "Cancel"}},
	})
}
