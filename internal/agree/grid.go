package agree

import (
	"slices"

	"anaphora/model"
)

// grid is some sentences of a pair laid out word by word, a form in which one
// layer can be replaced while the others stay.
type grid struct {
	cells [2][]cell
	at    [2]map[slot]int
	// loose are the markers and the word links, of which a word may have several.
	loose []*item
	ids   *counter
}

// cell is a real word with the items that it is in.
type cell struct {
	slot slot
	// stray is true for a word that neither version has, once its items are gone. It
	// goes with the word before it.
	stray bool
	// decided has the layers in which the decision being made concerns the word.
	decided layerSet
	word    model.Word
	// empties stand before the word, and trailing after it at the end of a sentence.
	empties, trailing []model.Word
	in                [layers]*item
}

func openGrid(p *model.Pair, spans [2]model.Span, slots [2][][]slot, ids *counter) *grid {
	g := &grid{ids: ids}
	for _, side := range p.Sides() {
		size := 0
		for _, words := range slots[side][spans[side].From:spans[side].To] {
			size += len(words)
		}
		g.cells[side] = make([]cell, 0, size)
		var empties []model.Word
		for i := spans[side].From; i < spans[side].To; i++ {
			s := p.Text(side).Sentence(i)
			for k, w := range s.Words {
				if w.Empty() {
					// One that a marker uses must go with its marker.
					w.Kept = w.Kept && s.MarkerOf(k) < 0
					empties = append(empties, w)
					continue
				}
				g.cells[side], empties = append(g.cells[side], cell{slot: slots[side][i][k], word: w, empties: empties}), nil
			}
			if last := len(g.cells[side]) - 1; last >= 0 {
				g.cells[side][last].trailing, empties = append(g.cells[side][last].trailing, empties...), nil
			}
		}
		g.index(side)
	}
	var links []*item
	for _, it := range read(p, spans, slots) {
		if it.layer == linkLayer {
			links = append(links, it)
		} else {
			g.put(it)
		}
	}
	g.loose = append(g.loose, gather(links)...)
	return g
}

func (g *grid) index(side model.Side) {
	g.at[side] = make(map[slot]int, len(g.cells[side]))
	for i, c := range g.cells[side] {
		g.at[side][c.slot] = i
	}
}

// cell returns nil for a word that the grid does not have.
func (g *grid) cell(side model.Side, at slot) *cell {
	if i, ok := g.at[side][at]; ok {
		return &g.cells[side][i]
	}
	return nil
}

// cellsOf yields the cells of an item's words.
func (g *grid) cellsOf(it *item) func(yield func(*cell) bool) {
	return func(yield func(*cell) bool) {
		for claim := range it.claims {
			if c := g.cell(model.Side(claim.side), claim.slot); c != nil && !yield(c) {
				return
			}
		}
	}
}

// put adds an item, taking its words out of any other of its layer.
func (g *grid) put(it *item) {
	if it.layer.overlapping() {
		g.loose = append(g.loose, it)
		return
	}
	for c := range g.cellsOf(it) {
		c.in[it.layer] = it
	}
}

// retype puts in a version's words for the slots that a dispute claims.
func (g *grid) retype(c *Comparison, d *Dispute, v Version, side model.Side) {
	var slots []slot
	for _, claim := range d.claims {
		if claim.layer == textLayer && model.Side(claim.side) == side {
			slots = append(slots, claim.slot)
		}
	}
	var cells []cell
	insertBefore := func(limit slot) {
		for ; len(slots) > 0 && slots[0] < limit; slots = slots[1:] {
			if w, ok := c.word(v, side, slots[0]); ok {
				w.Review = false
				cells = append(cells, cell{slot: slots[0], word: w})
			}
		}
	}
	var orphans []model.Word
	for _, old := range g.cells[side] {
		if old.slot < c.size(side) {
			insertBefore(old.slot)
		}
		old.empties, orphans = slices.Concat(orphans, old.empties), nil
		if len(slots) > 0 && slots[0] == old.slot {
			w, ok := c.word(v, side, old.slot)
			if slots = slots[1:]; !ok {
				orphans = old.empties
				continue
			}
			w.Review, w.Extra, w.Aligned = false, old.word.Extra, old.word.Aligned
			old.word = w
		}
		cells = append(cells, old)
	}
	insertBefore(c.size(side))
	g.cells[side] = cells
	g.index(side)
}
