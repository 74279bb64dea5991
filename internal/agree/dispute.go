package agree

import (
	"cmp"
	"slices"

	"anaphora/model"
)

// Dispute is one difference between the versions, with all that depends on it:
// two ways to split a clause come with their markers and their beads.
type Dispute struct {
	// Unopposed is true if only the version By has been annotated here.
	Unopposed bool
	By        Version

	items  [2][]*item // by version, lowest layer first
	claims []claim    // sorted
	layers layerSet
	// extent is the first and the last slot concerned on each side, or noSlot.
	extent [2][2]slot
}

func (d *Dispute) has(c claim) bool {
	_, found := slices.BinarySearchFunc(d.claims, c, compareClaims)
	return found
}

// concerns reports whether an item of the merged pair is part of the dispute.
func (c *Comparison) concerns(d *Dispute, it *item) bool {
	if !d.layers.has(it.layer) {
		return false
	}
	for claim := range it.claims {
		if d.has(claim) {
			return !it.layer.overlapping() || !c.agreed[it.key()]
		}
	}
	return false
}

// restsOn lists the layers that an item needs to be as they are in its version.
var restsOn = [layers][]layer{
	clauseLayer:       {sentenceLayer},
	phraseLayer:       {sentenceLayer},
	compoundLayer:     {sentenceLayer},
	markerLayer:       {sentenceLayer, clauseLayer, compoundLayer},
	sentenceBeadLayer: {sentenceLayer},
	clauseBeadLayer:   {clauseLayer, sentenceBeadLayer},
	phraseBeadLayer:   {phraseLayer, sentenceBeadLayer},
	linkLayer:         {sentenceBeadLayer},
}

// dispute groups the differing items. Where both versions have only suggestions,
// and nothing confirmed rests on them, there is nothing to decide.
func (c *Comparison) dispute(rest [2][]*item) []*Dispute {
	t := &tangle{holder: map[claim]int{}}
	for _, v := range versions {
		for _, it := range rest[v] {
			t.add(v, it)
		}
	}
	t.tieEnclosed()
	for _, side := range c.sides() {
		c.addCorrections(t, side)
	}
	for l := layers - 1; l > textLayer; l-- {
		for i, it := range t.items {
			if it.layer == l && t.contested[t.root(i)] {
				c.tieDown(t, i)
			}
		}
	}
	var disputes []*Dispute
	byRoot := map[int]*Dispute{}
	for i, it := range t.items {
		root := t.root(i)
		if !t.contested[root] {
			if t.version[i] == First && it.layer.isBead() {
				c.unsettled = append(c.unsettled, it)
			}
			continue
		}
		if byRoot[root] == nil {
			byRoot[root] = &Dispute{}
			disputes = append(disputes, byRoot[root])
		}
		byRoot[root].items[t.version[i]] = append(byRoot[root].items[t.version[i]], it)
	}
	for _, d := range disputes {
		d.survey()
		c.findUnopposed(d)
	}
	c.sort(disputes)
	return disputes
}

// addCorrections adds each run of differing words. Where a version has no word in
// the run, the word beside it stands in, so that there is something to mark.
func (c *Comparison) addCorrections(t *tangle, side model.Side) {
	for from := slot(0); from < c.size(side); from++ {
		to, anchored := from, false
		for ; to < c.size(side) && (c.differs(side, to) || to > from && c.repeats(side, to)); to++ {
			anchored = anchored || c.shared(side, to)
		}
		switch {
		case to == from:
			continue
		case !anchored && from > 0:
			from--
		case !anchored:
			to++
		}
		first := len(t.items)
		for at := from; at < to; at++ {
			if held, ok := t.holder[claim{textLayer, uint8(side), at}]; ok {
				first = held // the run before has the same stand-in
				continue
			}
			for _, v := range versions {
				if w, ok := c.word(v, side, at); ok {
					t.join(first, t.add(v, wordItem(side, at, w)))
				}
			}
			if !c.shared(side, at) {
				t.tie(first, claim{sentenceLayer, uint8(side), at})
			}
		}
		from = to - 1
	}
}

func (c *Comparison) tieDown(t *tangle, i int) {
	it := t.items[i]
	tie := func(side uint8, at slot) {
		for _, l := range restsOn[it.layer] {
			t.tie(i, claim{l, side, at})
		}
		if !c.shared(model.Side(side), at) {
			t.tie(i, claim{textLayer, side, at})
		}
	}
	for claim := range it.claims {
		tie(claim.side, claim.slot)
	}
	if it.joint != nil && it.other != noSlot {
		tie(uint8(it.side), it.other)
	}
}

func (d *Dispute) survey() {
	d.extent = [2][2]slot{{noSlot, noSlot}, {noSlot, noSlot}}
	reach := func(side uint8, at slot) {
		if e := &d.extent[side]; e[0] == noSlot {
			*e = [2]slot{at, at}
		} else {
			*e = [2]slot{min(e[0], at), max(e[1], at)}
		}
	}
	for _, items := range d.items {
		slices.SortStableFunc(items, func(a, b *item) int { return cmp.Compare(a.layer, b.layer) })
		for _, it := range items {
			d.layers.add(it.layer)
			for claim := range it.claims {
				d.claims = append(d.claims, claim)
				reach(claim.side, claim.slot)
			}
			if it.joint != nil && it.other != noSlot {
				reach(uint8(it.side), it.other)
			}
		}
	}
	slices.SortFunc(d.claims, compareClaims)
	d.claims = slices.Clip(slices.Compact(d.claims))
}

func (c *Comparison) findUnopposed(d *Dispute) {
	for _, v := range versions {
		opposed := slices.ContainsFunc(d.items[v.other()], func(it *item) bool { return !it.status.Suggested }) ||
			slices.ContainsFunc(d.claims, func(at claim) bool { return c.editions[at.side][v.other()].done[at.slot].has(at.layer) })
		if !opposed {
			d.Unopposed, d.By = true, v
		}
	}
}

// sort puts disputes in the order of the source's sentence beads, and within one
// bead what others rest on first, the source before the target.
func (c *Comparison) sort(disputes []*Dispute) {
	p := c.pairs[First]
	var passage [2][]int // for each sentence, the first source sentence of its bead
	for _, side := range c.sides() {
		aligned := p.Text(side).Progress().Aligned[model.SentenceLevel] > 0
		at := 0
		for i := range p.Text(side).Len() {
			switch sources := p.SentenceBead(side, i).Units[model.Source]; {
			case len(sources) > 0:
				at = sources[0].Sentence
			case side == model.Source || !aligned:
				at = i * p.Text(model.Source).Len() / p.Text(side).Len()
			}
			passage[side] = append(passage[side], at)
		}
	}
	place := func(d *Dispute) int {
		first := d.claims[0]
		return passage[first.side][c.editions[first.side][First].sentence[first.slot]]
	}
	slices.SortFunc(disputes, func(a, b *Dispute) int {
		return cmp.Or(cmp.Compare(place(a), place(b)), compareClaims(a.claims[0], b.claims[0]))
	})
}
