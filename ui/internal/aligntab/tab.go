// Package aligntab is the Align tab: the two texts, and their sentences,
// clauses, phrases or words with the beads between them.
package aligntab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/textview"
)

// Tab is the Align tab.
type Tab struct {
	Level model.Level
	// Splits are its dividers, outermost first, for the window to remember.
	Splits []*container.Split

	desk      desk.Desk
	editor    *editor.Editor
	selection selection
	// hovered is the word under the pointer and those that it is linked to.
	hovered [2][]model.Unit

	texts  [2]*textview.View
	list   *list
	strip  *strip
	links  *links
	matrix *matrix

	lower, left *fyne.Container
	shown       model.Level // the level that lower is arranged for
}

// New returns the tab, at the sentence level.
func New(d desk.Desk, ed *editor.Editor) *Tab {
	t := &Tab{desk: d, editor: ed, shown: -1, lower: container.NewStack(), left: container.NewStack()}
	t.list, t.strip, t.links, t.matrix = newList(t), newStrip(t), newLinks(t), newMatrix(t)
	for _, side := range sides {
		t.texts[side] = textview.New(d, ed, side)
		t.texts[side].Lit = func(at editor.Spot) bool {
			level := scope{d.Pair(), t.Level}
			if level.level == model.WordLevel {
				return at.Sentence == ed.Cursors[side].Sentence
			}
			_, found := slices.BinarySearchFunc(t.selection.units[side], level.unitAt(side, at.Sentence, at.Word), compareUnits)
			return found
		}
	}
	texts := container.New(halves{}, t.texts[0].Surface, t.texts[1].Surface)
	whole := container.NewVSplit(texts, container.NewBorder(nil, nil, nil, t.strip.Surface, t.lower))
	beside := container.NewHSplit(t.left, t.matrix.Surface)
	whole.Offset, beside.Offset = 0.26, 0.6
	t.Splits = []*container.Split{whole, beside}
	return t
}

// halves sets two objects side by side, with a hairline between them.
type halves struct{}

func (halves) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(40, 8) }

func (halves) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const gap = 4
	width := (size.Width - stripWidth - 2*gap) / 2
	objects[0].Resize(fyne.NewSize(width, size.Height))
	objects[1].Move(fyne.NewPos(width+gap, 0))
	objects[1].Resize(fyne.NewSize(size.Width-width-gap, size.Height))
}

// Content returns the tab's views.
func (t *Tab) Content() fyne.CanvasObject { return t.Splits[0] }

// Refresh draws the views again.
func (t *Tab) Refresh() {
	t.sync()
	if t.shown != t.Level {
		t.shown, t.hovered = t.Level, [2][]model.Unit{}
		t.left.Objects, t.lower.Objects = nil, []fyne.CanvasObject{t.list.Surface}
		switch t.Level {
		case model.PhraseLevel:
			t.left.Objects, t.lower.Objects = t.lower.Objects, []fyne.CanvasObject{t.Splits[1]}
		case model.WordLevel:
			t.left.Objects, t.lower.Objects = []fyne.CanvasObject{t.links.Surface}, []fyne.CanvasObject{t.Splits[1]}
		case model.ClauseLevel:
			t.editor.Tutor.RelearnBeads()
		}
		t.lower.Refresh()
	}
	t.strip.update()
	t.texts[0].Refresh()
	t.texts[1].Refresh()
	t.refreshLower()
}

func (t *Tab) refreshLower() {
	if t.Level == model.WordLevel {
		t.links.Refresh()
		t.strip.Refresh()
	} else {
		t.list.Refresh()
	}
	if t.Level >= model.PhraseLevel {
		t.matrix.Refresh()
	}
}

// hover lights the word under the pointer and its partners.
func (t *Tab) hover(side model.Side, at editor.Spot, onWord bool) {
	var now [2][]model.Unit
	if onWord {
		words := scope{t.desk.Pair(), model.WordLevel}
		now[side] = []model.Unit{{Sentence: at.Sentence, Index: at.Word}}
		now[side.Other()] = words.partners(side, now[side])
		if phrases := t.scope(); len(now[side.Other()]) == 0 && t.Level == model.PhraseLevel {
			for _, u := range phrases.partners(side, []model.Unit{phrases.unitAt(side, at.Sentence, at.Word)}) {
				for _, w := range phrases.words(side.Other(), u) {
					now[side.Other()] = append(now[side.Other()], model.Unit{Sentence: u.Sentence, Index: w})
				}
			}
		}
	}
	if !slices.Equal(now[0], t.hovered[0]) || !slices.Equal(now[1], t.hovered[1]) {
		t.hovered = now
		t.refreshLower()
	}
}

// lit returns a test for the hovered words of a side, or nil if there are none.
func (t *Tab) lit(side model.Side) func(editor.Spot) bool {
	if len(t.hovered[side]) == 0 {
		return nil
	}
	return func(at editor.Spot) bool {
		return slices.Contains(t.hovered[side], model.Unit{Sentence: at.Sentence, Index: at.Word})
	}
}

// concerns reports whether a word link is one of the selected or hovered word's.
func (t *Tab) concerns(link model.Bead) bool {
	touches := func(side model.Side, words []model.Unit) bool {
		return slices.ContainsFunc(link.Units[side], func(u model.Unit) bool { return slices.Contains(words, u) })
	}
	return touches(t.editor.Side, t.selection.units[t.editor.Side]) || touches(model.Source, t.hovered[0]) && touches(model.Target, t.hovered[1])
}

// Hints returns the keys that matter now.
func (t *Tab) Hints() []desk.Hint {
	progress := t.desk.Pair().Text(model.Source).Progress()
	hints := []desk.Hint{{Keys: "Enter", What: "confirm, go on"}, {Keys: "N", What: "next doubtful"}}
	if progress.Aligned[t.Level] == 0 {
		hints = []desk.Hint{{Keys: "R", What: "align the " + t.Level.String() + "s automatically"}}
	}
	hints = append(hints, desk.Hint{Keys: "Arrows", What: "select"})
	if t.Level == model.WordLevel {
		return append(hints, desk.Hint{Keys: "Space", What: "link"}, desk.Hint{Keys: "Delete", What: "unlink"}, desk.Hint{Keys: "F", What: "fuzzy or sure"},
			desk.Hint{Keys: "X", What: "untranslated"}, desk.Hint{Keys: "PageDown", What: "next pair"})
	}
	hints = append(hints, desk.Hint{Keys: "Space", What: "bead"}, desk.Hint{Keys: "Ctrl+Up/Down", What: "move"}, desk.Hint{Keys: "Tab", What: "likely boundary"}, desk.Hint{Keys: "Ctrl+Left/Right", What: "word"},
		desk.Hint{Keys: "B", What: "break"}, desk.Hint{Keys: "J", What: "join"})
	if t.Level == model.ClauseLevel {
		hints = append(hints, desk.Hint{Keys: "M", What: "marker"})
	}
	return append(hints, desk.Hint{Keys: "Delete", What: "dissolve"}, desk.Hint{Keys: "X", What: "untranslated"})
}
