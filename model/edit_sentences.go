package model

import (
	"errors"
	"slices"
)

// ToggleEnd splits the sentence after a word, or joins the next sentence to it
// if the word is its last. Both halves of a split sentence or clause stay in its
// bead, and joining merges the two beads.
func (e *Edit) ToggleEnd(side Side, i, word int) error {
	s, err := e.checkWords(side, i, word)
	switch {
	case err != nil:
		return err
	case s.nextReal(word) < len(s.Words) && s.Words[word].Empty():
		return errors.New("a sentence cannot end at an empty marker")
	case s.nextReal(word) < len(s.Words):
		e.splitSentence(side, i, word, Status{})
	case i+1 == e.pair.texts[side].Len():
		return errors.New("the last word of the text always ends a sentence")
	default:
		d := e.open(side, i)
		d.decline(word, unitKeys[SentenceLevel])
		e.sign(d, word)
		e.flush()
		e.joinSentences(side, i)
	}
	return nil
}

func (e *Edit) splitSentence(side Side, i, word int, end Status) {
	whole := e.pair.sentence(side, i)
	all := upTo(len(whole.Words))
	head, tail := newDraft(whole), newDraft(whole)
	head.reorder(all[:word+1])
	tail.reorder(all[word+1:])
	head.End, tail.ID = end, ""
	if !end.Suggested {
		head.undecline(word, unitKeys[SentenceLevel])
		e.sign(head, word)
	}
	for _, level := range []Level{ClauseLevel, PhraseLevel} {
		for g, first := range head.Groups(level) {
			if second := &tail.Groups(level)[g]; len(first.Words) > 0 && len(second.Words) > 0 {
				second.ID = next(&e.ids(side).units[level])
				if level == ClauseLevel {
					e.redirect(tail, first.ID, second.ID)
				}
			}
		}
	}
	for g, c := range whole.Compounds {
		first, second := &head.Compounds[g], &tail.Compounds[g]
		if len(first.Words) == 0 || len(second.Words) == 0 {
			continue
		}
		second.ID = ""
		e.notes.add("compound", "cut")
		for _, half := range []*Group{first, second} {
			if len(half.Words) < 2 || c.Status.Suggested {
				half.Words = nil
			}
		}
	}
	for _, half := range []*draft{head, tail} {
		// A guess that two clauses are linked does not outlive their sentence.
		half.Markers = slices.DeleteFunc(half.Markers, func(m Marker) bool {
			other := half.ClauseByID(m.Other)
			return m.Status.Suggested && (other < 0 || len(half.Clauses[other].Words) == 0)
		})
	}
	e.put(side, Span{i, i + 1}, head, tail)
}

func (e *Edit) joinSentences(side Side, i int) {
	seat := e.mergeBeads(SentenceLevel, e.pair.sentence(side, i).Seat, e.pair.sentence(side, i+1).Seat)
	e.flush()
	d, second := newDraft(e.pair.sentence(side, i)), e.pair.sentence(side, i+1)
	offset := len(d.Words)
	shift := func(words []int) []int {
		shifted := slices.Clone(words)
		for k := range shifted {
			shifted[k] += offset
		}
		return shifted
	}
	gather := func(into *[]Group, groups []Group) {
		for _, g := range groups {
			g.Words = shift(g.Words)
			// A file may have one group across the two sentences; this mends it.
			if k := slices.IndexFunc(*into, func(h Group) bool { return h.ID == g.ID }); k >= 0 {
				(*into)[k].Words = slices.Concat((*into)[k].Words, g.Words)
				if (*into)[k].Seat.Bead == "" {
					(*into)[k].Seat = g.Seat
				}
				continue
			}
			*into = append(*into, g)
		}
	}
	d.Words, d.ownsWords = slices.Concat(d.Words, second.Words), true
	d.End, d.Seat = second.End, seat
	gather(&d.Clauses, second.Clauses)
	gather(&d.Phrases, second.Phrases)
	gather(&d.Compounds, second.Compounds)
	for _, m := range second.Markers {
		m.Words = shift(m.Words)
		d.Markers = append(d.Markers, m)
	}
	for _, l := range second.Links {
		l.Word += offset
		d.Links = append(d.Links, l)
	}
	e.put(side, Span{i, i + 2}, d)
}

// mergeBeads makes one bead of two and returns the seat for a unit that is
// merged from both, confirmed if either was. Every other unit keeps its status,
// so a bead with a suggested half is neither gold nor open to the aligner.
func (e *Edit) mergeBeads(level Level, a, b Seat) Seat {
	switch {
	case b.Bead == "":
		return a
	case a.Bead == "":
		return b
	case a.Bead != b.Bead:
		e.eachSeat(level, b.Bead, func(_ *draft, _ int, seat *Seat) { seat.Bead = a.Bead })
		e.notes.add(beadNoun(level), "merged with another")
	}
	merged := Seat{Bead: a.Bead, Status: weaker(a.Status, b.Status), Null: a.Null && b.Null}
	if !a.Suggested || !b.Suggested {
		merged.Status = Status{}
	}
	return merged
}
