package aligntab

import (
	"slices"

	"anaphora/model"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/keys"
)

// selection is the units that Space would make a bead. On the active side they
// are at the word cursor. The other side shows their partners, unless the user
// has just come from it: then it holds what was picked there.
type selection struct {
	anchor [2]*model.Unit
	kept   [2][]model.Unit
	bare   [2]bool // only the kept units count, not the one at the cursor
	held   bool

	units [2][]model.Unit // the outcome, as of the last sync
	// What it was made for. An edit or a jump from elsewhere starts it afresh.
	revision, moves int
	level           model.Level
	side            model.Side
}

func (t *Tab) scope() scope { return scope{t.desk.Pair(), t.Level} }

func (t *Tab) cursorUnit(side model.Side) model.Unit {
	c := t.editor.Cursors[side]
	return t.scope().unitAt(side, c.Sentence, c.Word)
}

func (t *Tab) picked(side model.Side) []model.Unit {
	units := slices.Clone(t.selection.kept[side])
	switch here, anchor := t.cursorUnit(side), t.selection.anchor[side]; {
	case anchor != nil:
		units = append(units, t.scope().between(side, *anchor, here)...)
	case !t.selection.bare[side]:
		units = append(units, here)
	}
	return sorted(units)
}

// sync works out the selection, and moves the other side's cursor to follow.
func (t *Tab) sync() {
	sel, side := &t.selection, t.editor.Side
	other, revision := side.Other(), t.desk.Pair().Revision()
	if sel.revision != revision || sel.level != t.Level || sel.side != side || sel.moves != t.editor.Moves[side] {
		*sel = selection{}
	}
	sel.revision, sel.level, sel.side, sel.moves = revision, t.Level, side, t.editor.Moves[side]
	sel.units[side] = t.picked(side)
	if sel.held {
		sel.units[other] = t.picked(other)
		return
	}
	sel.anchor[other], sel.kept[other], sel.bare[other] = nil, nil, false
	sel.units[other] = t.scope().partners(side, sel.units[side])
	if here := t.cursorUnit(other); !slices.Contains(sel.units[other], here) {
		to := t.opposite()
		if len(sel.units[other]) > 0 {
			to = sel.units[other][0]
		}
		if to != here {
			t.editor.Put(other, editor.Spot{Sentence: to.Sentence, Word: t.scope().firstWord(other, to)})
		}
	}
}

// opposite returns the other side's unit nearest to an active unit with no partner.
func (t *Tab) opposite() model.Unit {
	sc, side := t.scope(), t.editor.Side
	here, other := t.cursorUnit(side), side.Other()
	if selected := t.selection.units[side]; len(selected) > 0 {
		here = selected[0]
	}
	outer := sentenceColumns(sc.pair).around(side, here.Sentence)
	if partners := home(sc.pair, side, here.Sentence)[other]; len(partners) > 0 && !outer.has(other, partners[0].Sentence) {
		return sc.units(other, partners[0].Sentence)[0]
	}
	units, rows := sc.inner(outer)
	at := slices.Index(units[side], here)
	switch k := slices.IndexFunc(rows, func(r row) bool { return r.has(side, at) }); {
	case len(units[other]) == 0 || k < 0:
		return sc.units(other, min(outer.from[other], sc.pair.Text(other).Len()-1))[0]
	case sc.level == model.WordLevel:
		return units[other][at*len(units[other])/len(units[side])]
	default:
		return units[other][min(rows[k].from[other], len(units[other])-1)]
	}
}

// moveTo moves the cursor to a word as a step of making a selection.
func (t *Tab) moveTo(side model.Side, to editor.Spot, extend bool) {
	sel := &t.selection
	if side != t.editor.Side {
		sel.held, t.editor.Side = true, side
		if !extend {
			sel.anchor[side] = nil
		}
	} else if sel.held && len(sel.kept[side.Other()]) == 0 && !t.inSight(side.Other()) {
		sel.held = false
	}
	if from := t.cursorUnit(side); !extend {
		sel.anchor[side] = nil
	} else if sel.anchor[side] == nil {
		sel.anchor[side] = &from
	}
	t.editor.Put(side, to)
	sel.bare[side], sel.side, sel.moves = false, side, t.editor.Moves[side]
	if other := side.Other(); t.Level != model.SentenceLevel && t.homeID(side) != t.homeID(other) {
		sel.held = false // a bead cannot leave its sentence pair
	}
}

func (t *Tab) homeID(side model.Side) string {
	return t.scope().sentence(side, t.editor.Cursors[side].Sentence).Seat.Bead
}

func (t *Tab) inSight(side model.Side) bool {
	return t.Level == model.WordLevel || t.list.shows(side, t.cursorUnit(side))
}

func (t *Tab) moveToUnit(side model.Side, u model.Unit, extend bool) {
	t.moveTo(side, editor.Spot{Sentence: u.Sentence, Word: t.scope().firstWord(side, u)}, extend)
}

// jump moves the cursor to a unit and starts the selection afresh.
func (t *Tab) jump(side model.Side, u model.Unit) {
	t.editor.Side = side
	t.editor.Put(side, editor.Spot{Sentence: u.Sentence, Word: t.scope().firstWord(side, u)})
}

// click acts on a click on a word of a unit.
func (t *Tab) click(side model.Side, at editor.Spot, extend, toggle bool) {
	sel, u := &t.selection, t.scope().unitAt(side, at.Sentence, at.Word)
	if t.editor.Picking() != nil && side == t.editor.Side && at.Sentence == t.editor.Cursor().Sentence {
		t.editor.Click(side, at, false, false)
		return
	}
	before := slices.Clone(sel.units[side])
	t.moveTo(side, at, extend)
	switch {
	case toggle:
		sel.bare[side] = slices.Contains(before, u)
		sel.kept[side] = slices.DeleteFunc(before, func(v model.Unit) bool { return v == u })
	case !extend:
		sel.kept[side] = nil
	}
}

// Keep holds the selected units, so that moving on adds to them.
func (t *Tab) Keep() {
	if t.editor.Cursor().Selecting() {
		t.editor.Keep()
		return
	}
	side := t.editor.Side
	t.selection.kept[side], t.selection.anchor[side] = t.picked(side), nil
	t.desk.Say("The selection is kept. Move on to add to it; Esc clears it.")
}

// Key acts on the keys that move the cursor, and reports whether it did.
func (t *Tab) Key(key keys.Key) bool {
	const page = 10
	t.sync()
	sc, side := t.scope(), t.editor.Side
	key, extend := key.Unshifted()
	here, last := t.cursorUnit(side), sc.pair.Text(side).Len()-1
	toSentence := func(i int) { t.jump(side, sc.units(side, min(max(i, 0), last))[0]) }
	switch key {
	case "Up", "Down":
		t.moveToUnit(side, sc.step(side, here, map[keys.Key]int{"Up": -1, "Down": 1}[key]), extend)
	case "Tab":
		t.editor.StepStop(extend)
	case "Left", "Right":
		if to := map[keys.Key]model.Side{"Left": model.Source, "Right": model.Target}[key]; to != side {
			t.moveTo(to, t.editor.Cursors[to].Spot, false)
		}
	case "Ctrl+Left", "Ctrl+Right":
		t.editor.StepWord(t.editor.Direction(key == "Ctrl+Right"), extend)
	case "Home", "End":
		if words := sc.words(side, here); len(words) > 0 {
			t.editor.Click(side, editor.Spot{Sentence: here.Sentence, Word: words[map[keys.Key]int{"End": len(words) - 1}[key]]}, extend, false)
		}
	case "PageUp", "PageDown":
		steps := map[keys.Key]int{"PageUp": -1, "PageDown": 1}[key]
		if t.Level == model.SentenceLevel {
			toSentence(here.Sentence + steps*page)
		} else if own := home(sc.pair, side, here.Sentence)[side]; steps > 0 {
			toSentence(own[len(own)-1].Sentence + 1)
		} else {
			toSentence(own[0].Sentence - 1)
		}
	case "Ctrl+Home":
		toSentence(0)
	case "Ctrl+End":
		toSentence(last)
	case "Esc":
		t.editor.Put(side, t.editor.Cursor().Spot)
	default:
		return false
	}
	return true
}
