package agree

import (
	"errors"
	"fmt"

	"anaphora/model"
)

// Comparison is what two versions have in common and where they differ. It never
// changes, and keeps snapshots of its own.
type Comparison struct {
	// Report measures the agreement.
	Report Report
	// Disputes are in text order.
	Disputes []*Dispute
	// Agreed counts the confirmed annotations that both versions have.
	Agreed int

	pairs    [2]*model.Pair
	editions [2][2]*edition // by side and version
	// agreed has the keys of the agreed markers and links, which may share words
	// with disputed ones.
	agreed map[key]bool
	// seconded are the first version's suggestions that the second has confirmed.
	seconded []*item
	// unsettled are its beads that differ but are gold in neither. They are merged
	// as mere suggestions, which give way when a dispute around them is settled.
	unsettled []*item
}

// Options say what counts in a [Report].
type Options struct {
	// IncludeSuggested counts suggestions as if they were confirmed.
	IncludeSuggested bool
}

// leastSame is the share of its words that a version must have in common with the other.
const leastSame = 0.6

// Compare takes two pairs, or two texts alone. The second's texts may be in either order.
func Compare(first, second *model.Pair, opt Options) (*Comparison, error) {
	if len(first.Sides()) != len(second.Sides()) {
		return nil, errors.New("one version is a pair and the other a text alone: give both texts of each, or one text of each")
	}
	c := &Comparison{pairs: [2]*model.Pair{own(first), own(second)}, agreed: map[key]bool{}}
	err := c.lineUp()
	if err != nil && len(second.Sides()) > 1 {
		if c.pairs[Second] = turned(second); c.lineUp() == nil {
			err = nil
		}
	}
	if err != nil {
		return nil, err
	}
	var items [2][]*item
	for _, v := range versions {
		items[v] = c.items(v)
	}
	c.finish(opt.IncludeSuggested)
	c.Report = c.measure(items, opt)
	if opt.IncludeSuggested {
		c.finish(false)
	}
	c.Disputes = c.dispute(c.setAside(items))
	return c, nil
}

// own returns a snapshot. A text alone loses its beads, whose other sides are out of sight.
func own(p *model.Pair) *model.Pair {
	if len(p.Sides()) > 1 {
		return p.Snapshot()
	}
	alone, _ := model.NewPair(p.Text(model.Source).Unpaired(), nil) // only two texts can fail to pair
	return alone
}

// Pair returns a version, with its texts in the order of the first's.
func (c *Comparison) Pair(v Version) *model.Pair { return c.pairs[v] }

func (c *Comparison) sides() []model.Side { return c.pairs[First].Sides() }

func (c *Comparison) lineUp() error {
	for _, side := range c.sides() {
		var same float64
		c.editions[side], same = lineUp([2]*model.Document{c.pairs[First].Text(side), c.pairs[Second].Text(side)})
		if same < leastSame {
			which := "the texts"
			if len(c.sides()) > 1 {
				which = [...]string{"the source texts", "the target texts"}[side]
			}
			return fmt.Errorf("these are not versions of one text: %s have only %.0f%% of their words in common", which, 100*same)
		}
	}
	return nil
}

func (c *Comparison) finish(lenient bool) {
	for _, side := range c.sides() {
		for _, v := range versions {
			c.editions[side][v].finish(c.pairs[v].Text(side), lenient)
		}
	}
}

func (c *Comparison) pieces(v Version) []*item {
	var spans [2]model.Span
	var slots [2][][]slot
	for _, side := range c.sides() {
		spans[side], slots[side] = whole(c.pairs[v].Text(side)), c.editions[side][v].slots
	}
	return read(c.pairs[v], spans, slots)
}

// items returns a version's annotation. A bead that is not gold counts as a suggestion.
func (c *Comparison) items(v Version) []*item {
	items := gather(c.pieces(v))
	for _, it := range items {
		if it.layer.isBead() && !it.status.Suggested && !c.pairs[v].Bead(it.layer.level(), it.id).Gold() {
			it.status.Suggested = true
		}
	}
	return items
}

// setAside notes the items that both versions have, and returns the others.
func (c *Comparison) setAside(items [2][]*item) (rest [2][]*item) {
	unmatched := make(map[key]*item, len(items[First]))
	for _, it := range items[First] {
		unmatched[it.key()] = it
	}
	matched := make(map[key]bool, len(items[First]))
	for _, it := range items[Second] {
		k := it.key()
		twin := unmatched[k]
		if twin == nil {
			rest[Second] = append(rest[Second], it)
			continue
		}
		if matched[k] = true; it.layer.overlapping() {
			c.agreed[k] = true
		}
		if !it.status.Suggested || !twin.status.Suggested {
			c.Agreed++
		}
		if !it.status.Suggested && twin.status.Suggested {
			c.seconded = append(c.seconded, twin)
		}
	}
	for _, it := range items[First] {
		if !matched[it.key()] {
			rest[First] = append(rest[First], it)
		}
	}
	return rest
}
