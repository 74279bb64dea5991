// Package lexicon learns which stems translate each other from beads, and
// tells how much likelier one side's stems are given the other side than by
// chance. Any examples can be held out of a query: without that, a lexicon
// only confirms the alignment it was learned from.
package lexicon

import (
	"sync"

	"anaphora/align/internal/vocab"
)

// Link is a fractional count of a source stem with a target stem.
type Link struct {
	Stems [2]vocab.ID
	Count float32
}

// Example is a pair of passages thought to translate each other.
type Example struct {
	Stems  [2][]vocab.ID
	Weight float32
}

// Held names the examples From up to To, whose counts a query leaves out.
type Held struct{ From, To int32 }

// Join returns the least range that covers both.
func (h Held) Join(other Held) Held {
	if h.From == h.To {
		return other
	}
	if other.From == other.To {
		return h
	}
	return Held{min(h.From, other.From), max(h.To, other.To)}
}

type cell struct {
	stem  vocab.ID
	count float32
}

// Lexicon holds link counts. Queries may run concurrently, but not with Train.
type Lexicon struct {
	size   int
	rarity [2][]float32 // 1/p(stem) on each side; 0 where it does not occur
	unseen [2]float32   // the rarity of a stem met after training
	given  []Link
	links  [][]Link     // what each example contributed
	rows   [2][][]cell  // by side and stem: the counts with stems of the other side
	totals [2][]float32 // by side and stem: all its counts, pruned ones included
	idle   [2][]float32 // the part of the total that no cell holds
	spare  sync.Pool
}

// New returns a lexicon that knows only the given links, and that a stem may
// translate itself. counts holds the frequency of each stem on each side,
// and telling marks the stems that may be rarer than they are here.
func New(counts [2][]int32, telling []bool, given []Link) *Lexicon {
	// A few sentences say little about how rare a word that they use once is.
	const leastText = 1000
	l := &Lexicon{size: len(counts[0]), given: given}
	for side, count := range counts {
		total := 0
		for _, n := range count {
			total += int(n)
		}
		l.unseen[side] = float32(max(total, leastText))
		l.rarity[side] = make([]float32, l.size)
		for stem, n := range count {
			if n == 0 {
				continue
			}
			size := float32(total)
			if telling[stem] {
				size += (l.unseen[side] - size) / float32(n) / float32(n)
			}
			l.rarity[side][stem] = size / float32(n)
		}
	}
	l.tally()
	return l
}

// Size is one more than the highest stem that the lexicon knows.
func (l *Lexicon) Size() int { return l.size }

func (l *Lexicon) knows(stem vocab.ID) bool { return int(stem) < l.size }

// self is the share of its base that a stem of the given side keeps for itself.
func (l *Lexicon) self(side int, stem vocab.ID) float32 {
	if l.knows(stem) && l.rarity[1-side][stem] > 0 {
		return float32(selfShare)
	}
	return 0
}

// Partner returns the likeliest translation of a stem of the given side, the
// count behind it and its probability, or vocab.None.
func (l *Lexicon) Partner(side int, stem vocab.ID) (partner vocab.ID, count, probability float32) {
	partner = vocab.None
	for _, c := range l.rows[side][stem] {
		if c.count > count {
			partner, count = c.stem, c.count
		}
	}
	return partner, count, count / (l.totals[side][stem] + float32(smoothing))
}

// Strong returns, by source stem, the target stems linked with it at least so
// often and with at least that Dice coefficient.
func (l *Lexicon) Strong(count, dice float32) map[vocab.ID][]vocab.ID {
	strong := map[vocab.ID][]vocab.ID{}
	for s, row := range l.rows[0] {
		for _, c := range row {
			if c.count >= count && 2*c.count >= dice*(l.totals[0][s]+l.totals[1][c.stem]) {
				strong[vocab.ID(s)] = append(strong[vocab.ID(s)], c.stem)
			}
		}
	}
	return strong
}
