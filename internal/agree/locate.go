package agree

import (
	"slices"

	"anaphora/internal/collate"
	"anaphora/model"
)

// locate returns a slot for each word of a merged text that lies between two slots.
func (a *Adjudication) locate(side model.Side, text collate.Text, from, to slot) []slot {
	l := locator{editions: a.editions[side], text: text, from: from, to: to, slots: slices.Repeat([]slot{noSlot}, len(text.Forms))}
	var both collate.Text
	for at := from; at < to; at++ {
		e := l.editions[First]
		if e.words[at] == nil {
			e = l.editions[Second]
		}
		both.Forms, both.Starts = append(both.Forms, e.words[at].Form), append(both.Starts, at == 0 || e.sentence[at] != e.sentence[at-1])
	}
	for _, couple := range collate.Words(both, text) {
		if couple[0] != collate.Absent {
			l.words = append(l.words, couple[1])
		}
	}
	for at := from; at < to; at++ {
		if !l.plain(at) {
			at = l.correct(at) - 1
		}
	}
	for i, word := range l.words {
		if word != collate.Absent {
			l.slots[word] = from + slot(i)
		}
	}
	for i, at := range l.slots {
		if at == noSlot {
			l.slots[i] = a.spare[side]
			a.spare[side]++
		}
	}
	return l.slots
}

type locator struct {
	editions [2]*edition
	text     collate.Text
	from, to slot
	words    []int32 // for each slot from from on, its word in text
	slots    []slot
}

// plain reports whether the versions have the same form in a slot.
func (l *locator) plain(at slot) bool {
	a, b := l.editions[First].words[at], l.editions[Second].words[at]
	return a != nil && b != nil && a.Form == b.Form
}

// correct looks at the differing words that start at a slot, and returns where
// they end. A diff can only guess among repeated words; but if the text reads as
// one version does, that version's slots are the right ones.
func (l *locator) correct(start slot) slot {
	forms := map[string]bool{}
	doubtful := func(at slot) bool {
		if l.plain(at) && l.words[at-l.from] != collate.Absent && !forms[l.editions[First].words[at].Form] {
			return false
		}
		for _, e := range l.editions {
			if e.words[at] != nil {
				forms[e.words[at].Form] = true
			}
		}
		return true
	}
	end := start
	for end < l.to && doubtful(end) {
		end++
	}
	for start > l.from && doubtful(start-1) {
		start--
	}
	first, last := int32(0), int32(len(l.text.Forms))
	if start > l.from {
		first = l.words[start-1-l.from] + 1
	}
	if end < l.to {
		last = l.words[end-l.from]
	}
	for _, e := range l.editions {
		words, next := slices.Repeat([]int32{collate.Absent}, int(end-start)), first
		for at := start; at < end && next <= last; at++ {
			if e.words[at] == nil {
				continue
			}
			if next == last || e.words[at].Form != l.text.Forms[next] {
				next = last
			}
			words[at-start], next = next, next+1
		}
		if next == last {
			copy(l.words[start-l.from:], words)
		}
	}
	return end
}
