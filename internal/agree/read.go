package agree

import (
	"slices"

	"anaphora/model"
)

// reading is the annotation of some sentences of a pair.
type reading struct {
	// items has a bead as one piece for each of its units, until gather joins them.
	items   []*item
	clauses [2]map[string]slot // the first word of each, by id
}

// read takes slots with one entry for each word of each sentence.
func read(p *model.Pair, spans [2]model.Span, slots [2][][]slot) []*item {
	r := reading{clauses: [2]map[string]slot{{}, {}}}
	for _, side := range p.Sides() {
		for i := spans[side].From; i < spans[side].To; i++ {
			r.sentence(side, p.Text(side).Sentence(i), slots[side][i])
		}
	}
	for _, it := range r.items {
		if it.joint != nil && it.other == noSlot {
			if first, ok := r.clauses[it.side][it.otherID]; ok {
				it.other = first
			}
		}
	}
	return r.items
}

func (r *reading) sentence(side model.Side, s *model.Sentence, slots []slot) {
	add := func(l layer, words []slot, id string, status model.Status) *item {
		it := &item{layer: l, id: id, status: status}
		if it.words[side] = words; len(words) > 0 || l == markerLayer {
			r.items = append(r.items, it)
		}
		return it
	}
	seat := func(l layer, words []slot, seat model.Seat) *item {
		if seat.Bead == "" {
			return nil
		}
		it := add(l, words, seat.Bead, seat.Status)
		it.null = seat.Null
		return it
	}
	of := func(positions []int) []slot {
		words := make([]slot, 0, len(positions))
		for _, i := range positions {
			if slots[i] != noSlot {
				words = append(words, slots[i])
			}
		}
		return words
	}
	first := func(clause int) slot {
		if clause >= 0 {
			if words := of(s.Clauses[clause].Words); len(words) > 0 {
				return words[0]
			}
		}
		return noSlot
	}
	all := of(s.Real())
	add(sentenceLayer, all, s.ID, s.End)
	seat(sentenceBeadLayer, all, s.Seat)
	for k, g := range s.Clauses {
		seat(clauseBeadLayer, add(clauseLayer, of(g.Words), g.ID, g.Status).words[side], g.Seat)
		r.clauses[side][g.ID] = first(k)
	}
	for _, g := range s.Phrases {
		seat(phraseBeadLayer, add(phraseLayer, of(g.Words), g.ID, g.Status).words[side], g.Seat)
	}
	for _, g := range s.Compounds {
		add(compoundLayer, of(g.Words), g.ID, g.Status)
	}
	for _, m := range s.Markers {
		j := &joint{side, first(s.GroupOf(model.ClauseLevel, m.Words[0])), first(s.ClauseByID(m.Other)), m.Other}
		if words := of(m.Words); len(words) > 0 || j.start != noSlot {
			it := add(markerLayer, words, "", m.Status)
			it.label, it.joint = m.Relation, j
		}
	}
	for _, l := range s.Links {
		if slots[l.Word] != noSlot {
			seat(linkLayer, slots[l.Word:l.Word+1], l.Seat).fuzzy = l.Fuzzy
		}
	}
}

// gather joins the pieces of each bead, and gives a word link that has several
// words on a side as one item for each couple of words.
func gather(pieces []*item) []*item {
	type name struct {
		layer layer
		id    string
	}
	var joined []*item
	beads := map[name]*item{}
	for _, piece := range pieces {
		if !piece.layer.isBead() {
			joined = append(joined, piece)
			continue
		}
		bead := beads[name{piece.layer, piece.id}]
		if bead == nil {
			bead = &item{layer: piece.layer, id: piece.id}
			beads[name{piece.layer, piece.id}], joined = bead, append(joined, bead)
		}
		for side, words := range piece.words {
			bead.words[side] = append(bead.words[side], words...)
		}
		if bead.fuzzy, bead.null = bead.fuzzy || piece.fuzzy, bead.null || piece.null; piece.status.Suggested {
			bead.status = piece.status
		}
	}
	items := make([]*item, 0, len(joined))
	for _, it := range joined {
		if it.layer.isBead() {
			slices.Sort(it.words[model.Source])
			slices.Sort(it.words[model.Target])
		}
		if it.layer != linkLayer || len(it.words[model.Source]) < 2 && len(it.words[model.Target]) < 2 {
			items = append(items, it)
			continue
		}
		for _, a := range singly(it.words[model.Source]) {
			for _, b := range singly(it.words[model.Target]) {
				link := *it
				link.words = [2][]slot{a, b}
				items = append(items, &link)
			}
		}
	}
	return items
}

// singly returns a list for each word, or one empty list.
func singly(words []slot) [][]slot {
	if len(words) == 0 {
		return [][]slot{nil}
	}
	return slices.Collect(slices.Chunk(words, 1))
}
