package xmlio

import (
	"slices"

	"anaphora/model"
)

// assembler gathers words into sentences, and a sentence's words into its units.
type assembler struct {
	decoder   decoder
	pending   []record
	sentences []*model.Sentence
	words     int

	sawEnd bool // the file marks sentence ends with e
	// decided is set once it is known on which of its words a sentence's id
	// stands: with idLeads on its first, and perhaps on others.
	decided, idLeads bool

	groupOf map[string]int
	owner   []int
	sizes   []int
}

func (a *assembler) add(r *record) error {
	if a.words++; a.words > maxWords {
		return errWordCount
	}
	a.pending = append(a.pending, *r)
	if len(a.pending) > maxSentenceWords && !a.sawEnd {
		a.cutAtIDs()
	}
	if len(a.pending) > maxSentenceWords {
		return errSentence
	}
	if r.ids[keyEnd] != "" {
		a.sawEnd = true
		a.sentence(a.pending)
		a.pending = a.pending[:0]
	}
	return nil
}

func (a *assembler) finish() {
	if !a.sawEnd {
		a.cutAtIDs()
	}
	if len(a.pending) > 0 {
		a.sentence(a.pending)
	}
	a.pending = nil
}

// cutAtIDs ends sentences where sen changes, and leaves the last one pending.
func (a *assembler) cutAtIDs() {
	if !a.decided && len(a.pending) > 0 {
		a.decided, a.idLeads = true, a.pending[0].ids[keySentence] != ""
	}
	from, last := 0, -1 // last is the latest word with an id
	for i := range a.pending {
		id := a.pending[i].ids[keySentence]
		if id == "" {
			continue
		}
		if last >= 0 && id != a.pending[last].ids[keySentence] {
			to := last + 1
			if a.idLeads {
				to = i
			}
			a.sentence(a.pending[from:to])
			from = to
		}
		last = i
	}
	a.pending = slices.Delete(a.pending, 0, from)
}

func (a *assembler) sentence(records []record) {
	s := &model.Sentence{Words: make([]model.Word, len(records))}
	last := &records[len(records)-1]
	s.End = last.status[keyEnd]
	s.ID = last.ids[keySentence]
	s.Seat.Bead = last.ids[keySentenceBead]
	links := 0
	for i := range records {
		r := &records[i]
		if id := r.ids[keySentence]; s.ID == "" {
			s.ID = id
		} else if id != "" && id != s.ID {
			r.setAside(keyNames[keySentence], id)
		}
		r.sit(keySentenceBead, &s.Seat)
		links += len(r.links)
	}
	s.Clauses = a.groups(records, keyClause, keyClauseBead)
	s.Phrases = a.groups(records, keyPhrase, keyPhraseBead)
	s.Compounds = a.groups(records, keyCompound, keys)
	s.Markers = markers(records)
	s.Links = slices.Grow(s.Links, links)
	for i := range records {
		r := &records[i]
		for _, l := range r.links {
			l.Word = i
			s.Links = append(s.Links, l)
		}
		r.Kept = r.Empty() && (!r.marks() || !r.status[keyRelation].Suggested)
		s.Words[i] = r.Word
	}
	a.sentences = append(a.sentences, s)
}

// groups returns the units that one key makes, with their places in beads.
func (a *assembler) groups(records []record, unit, bead key) []model.Group {
	if a.groupOf == nil || len(a.groupOf) > 0 && len(a.sizes) > smallSentence {
		a.groupOf = map[string]int{} // clearing a map costs as much as its largest size
	}
	clear(a.groupOf)
	a.owner, a.sizes = a.owner[:0], a.sizes[:0]
	members, g, lastID := 0, -1, ""
	for i := range records {
		if id := records[i].ids[unit]; id != lastID {
			g, lastID = a.groupNamed(id), id
		}
		if a.owner = append(a.owner, g); g >= 0 {
			a.sizes[g]++
			members++
		}
	}
	var groups []model.Group
	if members > 0 {
		groups = make([]model.Group, len(a.sizes))
		room := make([]int, members)
		for g, n := range a.sizes {
			groups[g].Words, room = room[:0:n], room[n:]
		}
	}
	for i, g := range a.owner {
		r := &records[i]
		var seat *model.Seat
		if g >= 0 {
			group := &groups[g]
			group.ID, group.Words, seat = r.ids[unit], append(group.Words, i), &group.Seat
			weaken(&group.Status, r.status[unit])
		}
		if bead != keys {
			r.sit(bead, seat)
		}
	}
	return groups
}

const smallSentence = 64

func (a *assembler) groupNamed(id string) int {
	if id == "" {
		return -1
	}
	g, ok := a.groupOf[id]
	if !ok {
		g = len(a.sizes)
		a.groupOf[id], a.sizes = g, append(a.sizes, 0)
	}
	return g
}

// sit adds what a word says of its unit's bead to the unit's seat. An id that
// has no unit (seat is nil) or contradicts the seat is set aside.
func (r *record) sit(bead key, seat *model.Seat) {
	switch id := r.ids[bead]; {
	case id != "" && (seat == nil || seat.Bead != "" && seat.Bead != id):
		r.setAside(keyNames[bead], id)
		if r.status[bead].Suggested {
			r.setAsideItem("auto", string(appendStatus(nil, bead, r.status[bead])))
		}
		if r.null[bead] {
			r.setAsideItem("null", keyNames[bead])
		}
	case seat != nil && (id != "" || seat.Bead != ""):
		if id != "" {
			seat.Bead = id
		}
		weaken(&seat.Status, r.status[bead])
		seat.Null = seat.Null || r.null[bead]
	}
}

// weaken makes a unit suggested if any of its words says so. The first
// confidence that is given counts.
func weaken(status *model.Status, by model.Status) {
	if by.Suggested && status.Confidence == 0 {
		*status = by
	}
}

func (r *record) marks() bool { return r.ids[keyOther] != "" || r.ids[keyRelation] != "" }

// markers returns one marker for each run of marked words. The model joins
// those that share a compound, so those must agree on being suggested.
func markers(records []record) []model.Marker {
	var found []model.Marker
	for i := range records {
		r := &records[i]
		if !r.marks() {
			continue
		}
		if len(found) == 0 || !continuesMarker(records, i) {
			found = append(found, model.Marker{Other: r.ids[keyOther], Relation: r.ids[keyRelation]})
		}
		m := &found[len(found)-1]
		m.Words = append(m.Words, i)
		weaken(&m.Status, r.status[keyRelation])
	}
	if len(found) < 2 {
		return found
	}
	type whole struct{ compound, clause, other, relation string }
	statuses := map[whole]model.Status{}
	for range 2 { // gather, then hand out
		for k := range found {
			m := &found[k]
			for _, i := range m.Words {
				if w := (whole{records[i].ids[keyCompound], records[i].ids[keyClause], m.Other, m.Relation}); w.compound != "" {
					weaken(&m.Status, statuses[w])
					statuses[w] = m.Status
				}
			}
		}
	}
	return found
}

// continuesMarker reports whether word i is in one marker with the word before it.
func continuesMarker(records []record, i int) bool {
	a, b := &records[i-1], &records[i]
	return a.ids[keyOther] == b.ids[keyOther] && a.ids[keyRelation] == b.ids[keyRelation] &&
		a.ids[keyClause] == b.ids[keyClause] && !a.Empty() && !b.Empty()
}
