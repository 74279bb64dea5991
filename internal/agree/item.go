package agree

import (
	"cmp"
	"encoding/binary"
	"hash/maphash"
	"strconv"

	"anaphora/model"
)

// slot is a word's place in the two versions of one text together.
type slot = int32

const noSlot slot = -1

// layer is a kind of annotation. Each rests only on earlier ones.
type layer uint8

const (
	textLayer layer = iota
	sentenceLayer
	clauseLayer
	phraseLayer
	compoundLayer
	markerLayer
	sentenceBeadLayer
	clauseBeadLayer
	phraseBeadLayer
	linkLayer
	layers
)

var layerNames = [layers]string{
	"text", "sentences", "clauses", "phrases", "compounds", "markers",
	"sentence beads", "clause beads", "phrase beads", "word links",
}

func (l layer) isBead() bool { return l >= sentenceBeadLayer }

// level is for the layers of beads.
func (l layer) level() model.Level { return model.Level(l - sentenceBeadLayer) }

// overlapping reports whether a word can belong to several items of the layer.
func (l layer) overlapping() bool { return l == markerLayer || l == linkLayer }

// item is one annotation. A bead is the words that it covers, however they are
// divided into units.
type item struct {
	layer  layer
	fuzzy  bool
	null   bool
	status model.Status
	words  [2][]slot // by side, in text order
	label  string    // a word's spelling, or a marker's relation
	id     string    // in the version that it was read from
	*joint           // markers only
}

// joint is what a marker joins. The words of an empty marker are none.
type joint struct {
	side model.Side
	// start and other are the first words of its own clause and of the other one.
	start, other slot
	otherID      string
}

// key is equal for items that say the same.
type key uint64

var seed = maphash.MakeSeed()

func (it *item) key() key {
	var room [256]byte
	data := strconv.AppendBool(append(room[:0], byte(it.layer)), it.fuzzy)
	add := func(slots ...slot) {
		for _, at := range slots {
			data = binary.LittleEndian.AppendUint32(data, uint32(at))
		}
	}
	for _, words := range it.words {
		add(slot(len(words)))
		add(words...)
	}
	if it.joint != nil {
		if add(slot(it.side), it.other); it.emptyMarker() {
			add(it.start)
		}
	}
	return key(maphash.Bytes(seed, append(data, it.label...)))
}

func (it *item) emptyMarker() bool { return it.joint != nil && len(it.words[it.side]) == 0 }

func (it *item) twoSided() bool {
	return len(it.words[model.Source]) > 0 && len(it.words[model.Target]) > 0
}

// claim is a word in one layer. Differing items with a claim in common are rivals.
type claim struct {
	layer layer
	side  uint8
	slot  slot
}

func compareClaims(a, b claim) int {
	return cmp.Or(cmp.Compare(a.layer, b.layer), cmp.Compare(a.side, b.side), cmp.Compare(a.slot, b.slot))
}

// claims yields the item's words. A marker claims the start of its clause too,
// which makes a written and an empty one rivals.
func (it *item) claims(yield func(claim) bool) {
	for side, words := range it.words {
		for _, w := range words {
			if !yield(claim{it.layer, uint8(side), w}) {
				return
			}
		}
	}
	if it.joint != nil && it.start != noSlot {
		yield(claim{it.layer, uint8(it.side), it.start})
	}
}
