package agree

import (
	"slices"

	"anaphora/internal/contrast"
	"anaphora/model"
)

// measure counts only where both annotators have finished a layer, and only the
// words that both versions have.
func (c *Comparison) measure(items [2][]*item, opt Options) Report {
	var byLayer [layers][2][]*item
	for _, v := range versions {
		for _, it := range items[v] {
			byLayer[it.layer][v] = append(byLayer[it.layer][v], it)
		}
	}
	counted := func(l layer) (list [2][]*item) {
		for _, v := range versions {
			for _, it := range byLayer[l][v] {
				if it = c.common(v, it); (opt.IncludeSuggested || !it.status.Suggested) && c.reached(it) {
					list[v] = append(list[v], it)
				}
			}
		}
		return list
	}
	r := Report{Version: ReportVersion, Suggested: opt.IncludeSuggested}
	markers := counted(markerLayer)
	for _, side := range c.sides() {
		t := &TextReport{Lang: c.pairs[First].Text(side).Lang, Confusion: Confusion{}}
		c.measureBoundaries(t, side, byLayer[clauseLayer])
		var own [2][]*item
		for _, v := range versions {
			own[v] = slices.DeleteFunc(slices.Clone(markers[v]), func(it *item) bool { return it.side != side })
		}
		t.Markers = overlap(own)
		t.Confusion.count(own)
		r.Texts = append(r.Texts, t)
	}
	r.SentenceBeads, r.ClauseBeads = overlap(counted(sentenceBeadLayer)), overlap(counted(clauseBeadLayer))
	r.PhraseBeads = overlap(counted(phraseBeadLayer))
	links := counted(linkLayer)
	for _, v := range versions {
		links[v] = slices.DeleteFunc(links[v], func(it *item) bool { return !it.twoSided() })
	}
	r.WordLinks = overlap(links)
	r.score()
	return r
}

// common returns the item without the words that one version lacks, and without fuzziness.
func (c *Comparison) common(v Version, it *item) *item {
	same := !it.fuzzy && it.joint == nil
	for claim := range it.claims {
		same = same && c.shared(model.Side(claim.side), claim.slot)
	}
	if same {
		return it
	}
	reduced := *it
	reduced.fuzzy = false
	for side, words := range it.words {
		reduced.words[side] = slices.DeleteFunc(slices.Clone(words), func(at slot) bool { return !c.shared(model.Side(side), at) })
	}
	if it.joint != nil {
		reduced.joint = &joint{side: it.side, start: c.nextShared(v, it.side, it.start), other: c.nextShared(v, it.side, it.other)}
	}
	return &reduced
}

// nextShared looks no further than the end of the version's sentence.
func (c *Comparison) nextShared(v Version, side model.Side, from slot) slot {
	sentence := c.editions[side][v].sentence
	for at := from; at != noSlot && at < c.size(side) && sentence[at] == sentence[from]; at++ {
		if c.shared(side, at) {
			return at
		}
	}
	return noSlot
}

// reached reports whether both annotators have done the item's layer at one of its words.
func (c *Comparison) reached(it *item) bool {
	for claim := range it.claims {
		if c.bothDone(model.Side(claim.side), claim.slot, it.layer) {
			return true
		}
	}
	return false
}

func (c *Comparison) bothDone(side model.Side, at slot, l layer) bool {
	return (c.editions[side][First].done[at] & c.editions[side][Second].done[at]).has(l)
}

// measureBoundaries takes each gap between two words as one decision.
func (c *Comparison) measureBoundaries(t *TextReport, side model.Side, clauses [2][]*item) {
	var clause [2][]*item // by slot
	for _, v := range versions {
		clause[v] = make([]*item, c.size(side))
		for _, it := range clauses[v] {
			for _, at := range it.words[side] {
				clause[v][at] = it
			}
		}
	}
	before := noSlot
	for at := range c.size(side) {
		if c.differs(side, at) {
			t.DifferingWords++
		}
		if !c.shared(side, at) {
			continue
		}
		if t.Words++; before != noSlot {
			var ends, changes [2]bool
			for _, v := range versions {
				ends[v] = c.editions[side][v].sentence[before] != c.editions[side][v].sentence[at]
				changes[v] = ends[v] || clause[v][before] != clause[v][at]
			}
			if c.bothDone(side, before, sentenceLayer) {
				t.SentenceEnds.decide(ends)
			}
			if c.bothDone(side, before, clauseLayer) && c.bothDone(side, at, clauseLayer) && ends != [2]bool{true, true} {
				t.ClauseBoundaries.decide(changes)
			}
		}
		before = at
	}
}

func (m *Measure) decide(yes [2]bool) {
	m.Decisions++
	if yes[First] {
		m.First++
	}
	if yes[Second] {
		m.Second++
	}
	if yes[First] && yes[Second] {
		m.Both++
	}
}

func overlap(items [2][]*item) Measure {
	first, second := keys(items[First]), keys(items[Second])
	m := Measure{First: len(first), Second: len(second)}
	for _, k := range first {
		if _, found := slices.BinarySearch(second, k); found {
			m.Both++
		}
	}
	return m
}

// count pairs the versions' markers: first those that are the same, then those
// on the same words, and then those that introduce a clause at the same word.
func (table Confusion) count(markers [2][]*item) {
	site := func(it *item) key { return key(it.start) }
	words := func(it *item) key {
		bare := item{words: it.words, joint: &joint{side: it.side, start: it.start}}
		return bare.key()
	}
	for _, identity := range []func(*item) key{(*item).key, words, site} {
		waiting := map[key][]*item{}
		for _, it := range markers[Second] {
			waiting[identity(it)] = append(waiting[identity(it)], it)
		}
		paired := map[*item]bool{}
		for _, it := range markers[First] {
			if queue := waiting[identity(it)]; len(queue) > 0 {
				table.add(relation(it), relation(queue[0]), 1)
				paired[it], paired[queue[0]], waiting[identity(it)] = true, true, queue[1:]
			}
		}
		for _, v := range versions {
			markers[v] = slices.DeleteFunc(slices.Clone(markers[v]), func(it *item) bool { return paired[it] })
		}
	}
	for _, it := range markers[First] {
		table.add(relation(it), NoMarker, 1)
	}
	for _, it := range markers[Second] {
		table.add(NoMarker, relation(it), 1)
	}
}

func relation(it *item) string { return contrast.Relation(model.Marker{Relation: it.label}) }
