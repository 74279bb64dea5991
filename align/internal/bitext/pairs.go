package bitext

import (
	"context"

	"anaphora/align/internal/spread"
	"anaphora/internal/wordclass"
)

// A Pair is a source type and a target type that share a segment.
type Pair struct {
	Types [2]int32
	// Stems numbers the pair of their stems, by level.
	Stems [WholeWord]int32
	// Cognate is how alike they are spelled, from 0 to 1; a known translation has 1.
	Cognate float32
}

// A numbering gives numbers to pairs that come grouped by their first member.
// Two arrays then do the work of a hash table with millions of entries.
type numbering struct {
	owner, number []int32
	count         int32
}

func newNumbering(seconds int) *numbering {
	return &numbering{owner: make([]int32, seconds), number: make([]int32, seconds)}
}

func (n *numbering) of(first, second int32) int32 {
	if n.owner[second] != first+1 {
		n.owner[second], n.number[second] = first+1, n.count
		n.count++
	}
	return n.number[second]
}

func (c *Corpus) numberPairs() {
	type place struct{ segment, row int32 }
	source, target := c.Sides[0], c.Sides[1]
	places := make([][]place, len(source.Types))
	for n := range c.Segments {
		for i, piece := range c.Segments[n].Pieces[0] {
			places[piece.Type] = append(places[piece.Type], place{int32(n), int32(i)})
		}
	}
	words := newNumbering(len(target.Types))
	firstPair := make([]int32, len(source.Types)+1)
	var partners []int32
	for a := range places {
		for _, at := range places[a] {
			s := &c.Segments[at.segment]
			row := s.Cells[int(at.row)*len(s.Pieces[1]):]
			for j, piece := range s.Pieces[1] {
				if row[j] = words.of(int32(a), piece.Type); int(row[j]) == len(partners) {
					partners = append(partners, piece.Type)
				}
			}
		}
		firstPair[a+1] = words.count
	}
	c.Pairs, c.PairCount[WholeWord] = make([]Pair, len(partners)), len(partners)
	for level := range WholeWord {
		members := make([][]int32, len(source.Frequency[level]))
		for a, t := range source.Types {
			members[t.Stem[level]] = append(members[t.Stem[level]], int32(a))
		}
		stems := newNumbering(len(target.Frequency[level]))
		for stem := range members {
			for _, a := range members[stem] {
				for p := firstPair[a]; p < firstPair[a+1]; p++ {
					c.Pairs[p].Types = [2]int32{a, partners[p]}
					c.Pairs[p].Stems[level] = stems.of(int32(stem), target.Types[partners[p]].Stem[level])
				}
			}
		}
		c.PairCount[level] = int(stems.count)
	}
}

func (c *Corpus) markCognates(ctx context.Context, known [][2]string) error {
	var spellings [2][]spelling
	for side, v := range c.Sides {
		spellings[side] = make([]spelling, len(v.Types))
		for n, t := range v.Types {
			spellings[side][n] = newSpelling(t)
		}
	}
	listed := map[[2]int32]bool{}
	for _, entry := range known {
		a, inSource := c.Sides[0].numbers[WholeWord][wordclass.Lower(entry[0])]
		b, inTarget := c.Sides[1].numbers[WholeWord][wordclass.Lower(entry[1])]
		if inSource && inTarget {
			listed[[2]int32{a, b}] = true
		}
	}
	const pairsPerBlock = 1 << 14
	return spread.Blocks(ctx, len(c.Pairs), pairsPerBlock, func(_, from, to int) {
		for p := from; p < to; p++ {
			pair := &c.Pairs[p]
			pair.Cognate = similarity(&spellings[0][pair.Types[0]], &spellings[1][pair.Types[1]])
			if listed[pair.Types] {
				pair.Cognate = 1
			}
		}
	})
}
