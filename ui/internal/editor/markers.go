package editor

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
)

// Pick is an edit that waits for the choice of another group: the clause that a
// new marker links to, or the group that words are added to.
type Pick struct {
	Marker, Empty bool
	Words         []int
	// Own is the group that cannot be chosen, or -1; Other is the one offered now.
	Own, Other int
	moved      bool // Other is the person's choice, not the default
}

// Picking returns the edit that waits, or nil.
func (ed *Editor) Picking() *Pick { return ed.pick }

// Chosen returns the group that is offered in a pick or was clicked, or -1.
func (ed *Editor) Chosen() int {
	if ed.pick != nil {
		return ed.pick.Other
	}
	return ed.chosen
}

// Choose acts on a click on a group. Outside a pick, the group is held for the
// next A or relation.
func (ed *Editor) Choose(group int) {
	switch p := ed.pick; {
	case p == nil:
		ed.chosen = group
	case group < 0 || group == p.Own:
		ed.desk.Refuse(fmt.Sprintf("Choose another %s, or press Esc.", ed.Level))
	case p.Marker:
		p.Other, p.moved = group, true
	default:
		p.Other = group
		ed.finishPick("")
	}
}

// markerAt returns the marker that holds a word or stands, empty, just before it.
func markerAt(s *model.Sentence, word int) int {
	m := s.MarkerOf(word)
	for w := word - 1; m < 0 && w >= 0 && s.Words[w].Empty(); w-- {
		m = s.MarkerOf(w)
	}
	return m
}

// Mark starts a marker of the selection, or with empty of the clause's empty word.
func (ed *Editor) Mark(empty bool) {
	s, words := ed.Sentence(), ed.Selection()
	own := s.GroupOf(model.ClauseLevel, ed.Cursor().Word)
	switch {
	case ed.Level != model.ClauseLevel:
		ed.desk.Refuse("Markers link clauses. Switch to Clauses first.")
		return
	case own < 0 || len(s.Clauses) < 2:
		ed.desk.Refuse("A marker links two clauses. Split the sentence first: B breaks it before a word.")
		return
	}
	p := &Pick{Marker: true, Empty: empty, Words: words, Own: own, Other: neighbour(s, model.ClauseLevel, s.Clauses[own].Words[0], own)}
	if m := ed.clauseMarker(); m >= 0 {
		if other := s.ClauseByID(s.Markers[m].Other); other >= 0 && other != own {
			p.Other = other
		}
		if len(words) == 1 && slices.Contains(s.Markers[m].Words, words[0]) {
			p.Words = s.Markers[m].Words
		}
	}
	if ed.chosen >= 0 && ed.chosen != own {
		p.Other, p.moved = ed.chosen, true
	}
	ed.pick = p
}

// clauseMarker returns the marker at the cursor, or else its clause's first, or -1.
func (ed *Editor) clauseMarker() int {
	s, word := ed.Sentence(), ed.Cursor().Word
	if m := markerAt(s, word); m >= 0 {
		return m
	}
	own := s.GroupOf(model.ClauseLevel, word)
	return slices.IndexFunc(s.Markers, func(m model.Marker) bool { return own >= 0 && s.GroupOf(model.ClauseLevel, m.Words[0]) == own })
}

// Relate finishes a marker with a relation. Outside a pick it marks the selection
// if a clause was chosen or several words are selected. Otherwise it sets the
// relation of the marker that joins the cursor's clause to another, and makes an
// empty marker if there is none.
func (ed *Editor) Relate(relation string) {
	s := ed.Sentence()
	own, m := s.GroupOf(model.ClauseLevel, ed.Cursor().Word), ed.clauseMarker()
	incoming := slices.DeleteFunc(slices.Clone(s.Markers), func(m model.Marker) bool { return own < 0 || m.Other != s.Clauses[own].ID })
	switch {
	case ed.pick != nil:
	case ed.Cursor().Selecting() || ed.chosen >= 0 && ed.chosen != own:
		ed.Mark(false)
	case m >= 0:
		if ed.Mark(false); ed.pick != nil {
			ed.pick.Words = s.Markers[m].Words
		}
	case len(incoming) == 0 || ed.Level != model.ClauseLevel:
		ed.Mark(true)
	case len(incoming) == 1 && s.GroupOf(model.ClauseLevel, incoming[0].Words[0]) >= 0:
		words := incoming[0].Words
		ed.pick = &Pick{Marker: true, Words: words, Own: s.GroupOf(model.ClauseLevel, words[0]), Other: own, moved: true}
	default:
		ed.desk.Refuse("Several markers link to this clause. Move to the one you mean, or press Shift+M to give it its own.")
	}
	if ed.pick != nil && ed.pick.Marker {
		ed.finishPick(relation)
	}
}

func (ed *Editor) finishPick(relation string) {
	p, s := *ed.pick, ed.Sentence()
	ed.pick = nil
	if !p.Marker {
		ed.addTo(ed.named("Extend"), p.Other, p.Words)
		return
	}
	// The two kinds of subordination say on which side the main clause is.
	want := map[string]int{model.SubordinateAfter: -1, model.SubordinateBefore: 1}[relation]
	if other := s.Clauses[p.Other].Words; !p.moved && want*(other[0]-s.Clauses[p.Own].Words[0]) < 0 {
		if g := nextGroup(s, model.ClauseLevel, s.Clauses[p.Own].Words[0], p.Own, want); g >= 0 {
			p.Other = g
		}
	}
	other := s.Clauses[p.Other].ID
	ed.change("Mark "+relation, func(e *model.Edit, side model.Side, i int) error {
		if m := markerAt(s, s.Clauses[p.Own].Words[0]); p.Empty && m >= 0 && s.Words[s.Markers[m].Words[0]].Empty() {
			return e.Mark(side, i, s.Markers[m].Words, other, relation) // the one it has
		}
		if p.Empty {
			return e.MarkEmpty(side, model.Unit{Sentence: i, Index: p.Own}, other, relation)
		}
		return e.Mark(side, i, p.Words, other, relation)
	})
}

// offeredRelation is what Enter takes: the marker's present relation, or subordination.
func (ed *Editor) offeredRelation() string {
	if m := ed.clauseMarker(); m >= 0 && ed.Sentence().Markers[m].Relation != "" {
		old := ed.Sentence().Markers[m].Relation
		if old != model.SubordinateAfter && old != model.SubordinateBefore {
			return old
		}
	}
	if ed.pick.Other > ed.pick.Own {
		return model.SubordinateBefore
	}
	return model.SubordinateAfter
}

// PickKey acts on a key while an edit waits, and reports whether it used it.
func (ed *Editor) PickKey(key keys.Key) bool {
	p := ed.pick
	if p == nil {
		return false
	}
	direction := map[keys.Key]int{"Up": -1, "Down": 1, "Tab": 1, "Shift+Tab": -1, "Left": ed.Direction(false), "Right": ed.Direction(true)}[key]
	switch {
	case direction != 0:
		n := len(ed.Sentence().Groups(ed.Level))
		if p.Other = (p.Other + direction + n) % n; p.Other == p.Own {
			p.Other = (p.Other + direction + n) % n
		}
		p.moved = true
	case key == "Esc":
		ed.pick = nil
	case key == "M" && p.Marker:
		p.Empty = !p.Empty
	case key == "Enter" || key == "Space" || key == "A" && !p.Marker:
		ed.finishPick(ed.offeredRelation())
	default:
		return false
	}
	return true
}

// PickHints returns the keys of the edit that waits, or nil.
func (ed *Editor) PickHints() []desk.Hint {
	p := ed.pick
	if p == nil {
		return nil
	}
	if !p.Marker {
		return []desk.Hint{{Keys: "Arrows", What: "choose the " + ed.Level.String()}, {Keys: "Enter", What: fmt.Sprintf("add the words to %s %d", ed.Level, p.Other+1)}, {Keys: "Esc", What: "cancel"}}
	}
	hints := []desk.Hint{{Keys: "Arrows", What: fmt.Sprintf("other clause (now %d)", p.Other+1)}}
	for k, relation := range ed.Relations() {
		hints = append(hints, desk.Hint{Keys: strconv.Itoa(k + 1), What: strings.TrimSpace(relation + " " + Meaning(relation))})
	}
	kind := "empty marker instead"
	if p.Empty {
		kind = "written marker instead"
	}
	return append(hints, desk.Hint{Keys: "M", What: kind}, desk.Hint{Keys: "Esc", What: "cancel"})
}

// Meaning explains a built-in relation, and is "" for any other.
func Meaning(relation string) string {
	return map[string]string{
		model.Coordination: "coordinate", model.SubordinateAfter: "subordinate, after its main clause",
		model.SubordinateBefore: "subordinate, before it",
	}[relation]
}

const relationsSetting = "relations"

// Relations returns those on offer: the built-in ones, the user's, then the file's.
func (ed *Editor) Relations() []string {
	all := []string{model.Coordination, model.SubordinateAfter, model.SubordinateBefore}
	for _, relation := range slices.Concat(ed.OwnRelations(), ed.found) {
		if !slices.Contains(all, relation) {
			all = append(all, relation)
		}
	}
	return all
}

// OwnRelations returns the relations that the user has added.
func (ed *Editor) OwnRelations() []string { return ed.desk.Settings().StringList(relationsSetting) }

// SetOwnRelations replaces the relations that the user has added.
func (ed *Editor) SetOwnRelations(relations []string) {
	ed.desk.Settings().SetStringList(relationsSetting, relations)
	ed.found = relationsIn(ed.desk.Pair())
}

func relationsIn(pair *model.Pair) []string {
	seen := map[string]bool{"": true}
	var found []string
	for _, side := range pair.Sides() {
		for _, s := range pair.Text(side).All() {
			for _, m := range s.Markers {
				if !seen[m.Relation] {
					seen[m.Relation], found = true, append(found, m.Relation)
				}
			}
		}
	}
	slices.Sort(found)
	return found
}
