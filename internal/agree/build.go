package agree

import (
	"slices"

	"anaphora/model"
)

// builder turns one side of a grid back into sentences.
type builder struct {
	*grid
	side      model.Side
	sentences []*model.Sentence
	places    []model.Unit      // by cell: its sentence, and its position there
	free      map[int][]int     // by cell: the positions of the empty words before it
	named     map[unitName]bool // an item that was cut in two gives its id to the first part
}

type unitName struct {
	layer layer
	id    string
}

func (gr *grid) build() (sentences [2][]*model.Sentence) {
	gr.renameBrokenLinks()
	gr.widenSuggestedBeads()
	for side, cells := range gr.cells {
		b := builder{grid: gr, side: model.Side(side), free: map[int][]int{}, named: map[unitName]bool{}}
		b.makeRoomForEmptyMarkers()
		eachSentence(cells, b.sentence)
		for _, it := range gr.loose {
			if it.layer == linkLayer {
				b.link(it)
			} else if it.side == b.side {
				b.marker(it)
			}
		}
		sentences[side] = b.sentences
	}
	return sentences
}

// eachSentence calls do for the cells of each sentence, from up to to. Cells that
// are in none go with their neighbours; unit is nil if all are so.
func eachSentence(cells []cell, do func(unit *item, from, to int)) {
	for from := 0; from < len(cells); {
		unit, to := cells[from].in[sentenceLayer], from
		for ; to < len(cells) && (unit == nil || cells[to].in[sentenceLayer] == nil || cells[to].in[sentenceLayer] == unit); to++ {
			if unit == nil {
				unit = cells[to].in[sentenceLayer]
			}
		}
		do(unit, from, to)
		from = to
	}
}

// renameBrokenLinks gives ids of their own to the couples of a many-to-many link
// that no longer has them all, or not all alike.
func (gr *grid) renameBrokenLinks() {
	byID := map[string][]*item{}
	for _, it := range gr.loose {
		if it.layer == linkLayer {
			byID[it.id] = append(byID[it.id], it)
		}
	}
	for _, it := range gr.loose {
		couples := byID[it.id]
		if it.layer != linkLayer || len(couples) < 2 {
			continue
		}
		delete(byID, it.id)
		words, alike := [2]map[slot]bool{{}, {}}, true
		for _, couple := range couples {
			alike = alike && couple.status == it.status && couple.fuzzy == it.fuzzy
			for claim := range couple.claims {
				words[claim.side][claim.slot] = true
			}
		}
		if !alike || len(couples) != max(1, len(words[model.Source]))*max(1, len(words[model.Target])) {
			for _, couple := range couples[1:] {
				couple.id = gr.ids.next(idPrefixes[linkLayer])
			}
		}
	}
}

func (b *builder) makeRoomForEmptyMarkers() {
	needed := map[slot]int{}
	for _, it := range b.loose {
		if !it.emptyMarker() || it.side != b.side {
			continue
		}
		if needed[it.start]++; b.cell(b.side, it.start) != nil {
			if c := b.cell(b.side, it.start); len(c.empties) < needed[it.start] {
				c.empties = append(slices.Clip(c.empties), model.Word{Form: model.EmptyForm})
			}
		}
	}
}

func (b *builder) name(it *item) string {
	if b.named[unitName{it.layer, it.id}] {
		return b.ids.next("")
	}
	b.named[unitName{it.layer, it.id}] = true
	return it.id
}

// sentence builds the cells from up to to. unit is nil if none of them is in a sentence.
func (b *builder) sentence(unit *item, from, to int) {
	s, cells := &model.Sentence{Words: make([]model.Word, 0, to-from)}, b.cells[b.side][from:to]
	if unit != nil {
		s.ID, s.End = b.name(unit), unit.status
	}
	for i, c := range cells {
		for _, empty := range c.empties {
			b.free[from+i], s.Words = append(b.free[from+i], len(s.Words)), append(s.Words, empty)
		}
		b.places = append(b.places, model.Unit{Sentence: len(b.sentences), Index: len(s.Words)})
		s.Words = append(append(s.Words, c.word), c.trailing...)
	}
	var seat seating
	for i := range cells {
		seat.add(&cells[i], sentenceBeadLayer)
	}
	s.Seat = seat.seat()
	s.Clauses = b.groups(clauseLayer, clauseBeadLayer, from, to)
	s.Phrases = b.groups(phraseLayer, phraseBeadLayer, from, to)
	s.Compounds = b.groups(compoundLayer, textLayer, from, to)
	b.sentences = append(b.sentences, s)
}

func (b *builder) groups(l, beads layer, from, to int) []model.Group {
	var groups []model.Group
	var units []*item
	var seats []seating
	cells := b.cells[b.side]
	for i := from; i < to; i++ {
		unit := cells[i].in[l]
		if unit == nil && l == clauseLayer && cells[i].stray {
			if i > from {
				unit = cells[i-1].in[l]
			} else if k := slices.IndexFunc(cells[i:to], func(c cell) bool { return c.in[l] != nil }); k >= 0 {
				unit = cells[i+k].in[l]
			}
			cells[i].in[l] = unit
		}
		if unit == nil {
			continue
		}
		g := slices.Index(units, unit)
		if g < 0 {
			g, units, seats = len(units), append(units, unit), append(seats, seating{})
			groups = append(groups, model.Group{ID: b.name(unit), Status: unit.status})
		}
		if l == clauseLayer {
			groups[g].Words = append(groups[g].Words, b.free[i]...)
		}
		groups[g].Words = append(groups[g].Words, b.places[i].Index)
		seats[g].add(&cells[i], beads)
	}
	for g := range groups {
		groups[g].Seat = seats[g].seat()
	}
	return groups
}

func (b *builder) link(it *item) {
	for _, at := range it.words[b.side] {
		i, ok := b.at[b.side][at]
		if !ok {
			continue
		}
		s := b.sentences[b.places[i].Sentence]
		if link := (model.Link{Word: b.places[i].Index, Seat: it.seat(), Fuzzy: it.fuzzy}); !slices.Contains(s.Links, link) {
			s.Links = append(s.Links, link)
		}
	}
}

// marker leaves out one whose words are gone, or whose two clauses have become one.
func (b *builder) marker(it *item) {
	m := model.Marker{Other: it.otherID, Relation: it.label, Status: it.status}
	var s *model.Sentence
	for _, at := range it.words[b.side] {
		if i, ok := b.at[b.side][at]; ok && (s == nil || s == b.sentences[b.places[i].Sentence]) {
			s, m.Words = b.sentences[b.places[i].Sentence], append(m.Words, b.places[i].Index)
		}
	}
	if i, ok := b.at[b.side][it.start]; ok && it.emptyMarker() {
		s, m.Words, b.free[i] = b.sentences[b.places[i].Sentence], b.free[i][:1], b.free[i][1:]
	}
	if s == nil {
		return
	}
	if i, ok := b.at[b.side][it.other]; ok {
		home := b.sentences[b.places[i].Sentence]
		other, own := home.GroupOf(model.ClauseLevel, b.places[i].Index), s.GroupOf(model.ClauseLevel, m.Words[0])
		if other < 0 || own < 0 || home == s && other == own {
			return
		}
		m.Other = home.Clauses[other].ID
	}
	s.Markers = append(s.Markers, m)
}
