package aligntab

import (
	"fmt"
	"slices"

	"anaphora/model"
)

// noun names a bead of the present level.
func (t *Tab) noun() string {
	if t.Level == model.WordLevel {
		return "word link"
	}
	return t.Level.String() + " bead"
}

// MakeBead makes the selected units a bead.
func (t *Tab) MakeBead() {
	t.sync()
	t.makeBead("Make "+t.noun(), t.selection.units)
}

// MakeNull says that the units selected on the active side have no translation.
func (t *Tab) MakeNull() {
	t.sync()
	var units [2][]model.Unit
	units[t.editor.Side] = t.selection.units[t.editor.Side]
	t.makeBead("Mark as untranslated", units)
}

func (t *Tab) makeBead(name string, units [2][]model.Unit) {
	if slices.ContainsFunc(slices.Concat(units[0], units[1]), func(u model.Unit) bool { return u.Index == loose }) {
		t.desk.Refuse(fmt.Sprintf("These words are in no %s yet. R suggests some, and C makes one of the words selected.", t.Level))
		return
	}
	side, i := t.editor.Side, t.editor.Cursor().Sentence
	t.desk.Do(name, func(e *model.Edit) error {
		if err := e.MakeBead(t.Level, units); err != nil || t.Level != model.ClauseLevel {
			return err
		}
		return t.editor.Tutor.FollowBeads(e, side, i)
	})
	t.editor.Put(side, t.editor.Cursor().Spot)
}

// MoveUnit moves the selected units to the bead above, or with direction 1 below.
func (t *Tab) MoveUnit(direction int) {
	t.sync()
	sc, side := t.scope(), t.editor.Side
	moving := t.selection.units[side]
	if t.Level == model.WordLevel || len(moving) == 0 {
		t.desk.Refuse("Select a sentence, clause or phrase to move.")
		return
	}
	beside, ok := sc.rowBeside(side, moving[max(direction, 0)*(len(moving)-1)], direction)
	if !ok {
		t.desk.Refuse(fmt.Sprintf("There is no %s there to move it to.", t.noun()))
		return
	}
	// In a row of two crossing beads, the one on this side is meant.
	from := side
	if len(beside[side]) == 0 {
		from = side.Other()
	}
	if id := sc.beadID(from, beside[from][0]); id != "" {
		beside = sc.pair.Bead(t.Level, id).Units
	}
	beside[side] = slices.Concat(beside[side], moving)
	t.makeBead("Move "+t.Level.String(), beside)
}

// selectedBeads returns the beads of the units selected on the active side. For
// words held on both sides, it returns only the links between them.
func (t *Tab) selectedBeads() []string {
	t.sync()
	sc, side := t.scope(), t.editor.Side
	var ids, across []string
	for _, u := range t.selection.units[side.Other()] {
		across = append(across, sc.beadIDs(side.Other(), u)...)
	}
	for _, u := range t.selection.units[side] {
		ids = append(ids, sc.beadIDs(side, u)...)
	}
	if t.Level == model.WordLevel && t.selection.held {
		ids = slices.DeleteFunc(ids, func(id string) bool { return !slices.Contains(across, id) })
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

// Dissolve dissolves the selected beads.
func (t *Tab) Dissolve() {
	ids := t.selectedBeads()
	if len(ids) == 0 {
		t.desk.Refuse(fmt.Sprintf("There is no %s here to dissolve.", t.noun()))
		return
	}
	t.desk.Do("Dissolve "+t.noun(), func(e *model.Edit) error { return e.Dissolve(t.Level, ids...) })
}

// ToggleFuzzy makes the selected word links fuzzy, or sure if they are fuzzy.
func (t *Tab) ToggleFuzzy() {
	ids := t.selectedBeads()
	if t.Level != model.WordLevel || len(ids) == 0 {
		t.desk.Refuse("Only word links are sure or fuzzy. Under Words, select a linked word.")
		return
	}
	name, fuzzy := "Make link fuzzy", true
	if t.desk.Pair().Bead(t.Level, ids[0]).Fuzzy {
		name, fuzzy = "Make link sure", false
	}
	t.desk.Do(name, func(e *model.Edit) error {
		for _, id := range ids {
			if err := e.SetFuzzy(id, fuzzy); err != nil {
				return err
			}
		}
		return nil
	})
}

// toggleLink links two words, or removes their link.
func (t *Tab) toggleLink(words [2]model.Unit) {
	sc := scope{t.desk.Pair(), model.WordLevel}
	for _, id := range sc.beadIDs(model.Source, words[0]) {
		if slices.Contains(sc.beadIDs(model.Target, words[1]), id) {
			t.desk.Do("Dissolve word link", func(e *model.Edit) error { return e.Dissolve(sc.level, id) })
			return
		}
	}
	t.desk.Do("Make word link", func(e *model.Edit) error { return e.MakeBead(sc.level, [2][]model.Unit{words[:1], words[1:]}) })
}
