// Package collate lines up two versions of a text word by word. [Match] finds the
// words that are the same, and [Words] also puts a corrected word opposite the one
// that it replaced.
package collate

import (
	"hash/maphash"

	"github.com/aymanbagabas/go-udiff/lcs"
)

// Text is one version. All its lists have one entry a word.
type Text struct {
	Forms []string
	// Starts is true where a sentence starts.
	Starts []bool
}

// Couple is a word's position in each version, or Absent.
type Couple [2]int32

// Absent is the position of a word that a version lacks.
const Absent = -1

// Words returns each word of both versions once, in order.
func Words(a, b Text) []Couple {
	c := collator{a: a, b: b, seed: maphash.MakeSeed()}
	c.diff(lcs.Diff{End: len(a.Forms), ReplEnd: len(b.Forms)})
	couples := make([]Couple, 0, max(len(a.Forms), len(b.Forms)))
	i, j := 0, 0
	for k, d := range c.diffs {
		next := len(a.Forms)
		if k+1 < len(c.diffs) {
			next = c.diffs[k+1].Start
		}
		d = c.slide(d, d.Start-i, next-d.End)
		for ; i < d.Start; i, j = i+1, j+1 {
			couples = append(couples, Couple{int32(i), int32(j)})
		}
		couples = c.pair(couples, d)
		i, j = d.End, d.ReplEnd
	}
	for ; i < len(a.Forms); i, j = i+1, j+1 {
		couples = append(couples, Couple{int32(i), int32(j)})
	}
	return couples
}

type collator struct {
	a, b  Text
	seed  maphash.Seed
	diffs []lcs.Diff
}

// exactEdits is how many edits the library finds before it starts to guess.
const exactEdits = 90

// phraseLength is the number of words in a phrase at which a stretch is cut.
const phraseLength = 4

// diff appends the differences within a stretch. Where they are too many for the
// library, it first cuts the stretch at phrases that each version has once.
func (c *collator) diff(d lcs.Diff) {
	for d.Start < d.End && d.ReplStart < d.ReplEnd && c.a.Forms[d.Start] == c.b.Forms[d.ReplStart] {
		d.Start, d.ReplStart = d.Start+1, d.ReplStart+1
	}
	for d.Start < d.End && d.ReplStart < d.ReplEnd && c.a.Forms[d.End-1] == c.b.Forms[d.ReplEnd-1] {
		d.End, d.ReplEnd = d.End-1, d.ReplEnd-1
	}
	a, b := c.a.Forms[d.Start:d.End], c.b.Forms[d.ReplStart:d.ReplEnd]
	if len(a) == 0 || len(b) == 0 {
		if len(a)+len(b) > 0 {
			c.diffs = append(c.diffs, d)
		}
		return
	}
	diffs, edits := lcs.DiffLines(a, b), 0
	for _, e := range diffs {
		edits += e.End - e.Start + e.ReplEnd - e.ReplStart
	}
	if edits > exactEdits {
		m := matcher{a: c.a.Forms, b: c.b.Forms, seed: c.seed}
		if anchors := m.anchors(stretch{d.Start, d.End, d.ReplStart, d.ReplEnd}, phraseLength); len(anchors) > 0 {
			i, j := d.Start, d.ReplStart
			for _, at := range anchors {
				c.diff(lcs.Diff{Start: i, End: at.a, ReplStart: j, ReplEnd: at.b})
				i, j = at.a+1, at.b+1
			}
			c.diff(lcs.Diff{Start: i, End: d.End, ReplStart: j, ReplEnd: d.ReplEnd})
			return
		}
	}
	for _, e := range diffs {
		c.diffs = append(c.diffs, lcs.Diff{Start: d.Start + e.Start, End: d.Start + e.End, ReplStart: d.ReplStart + e.ReplStart, ReplEnd: d.ReplStart + e.ReplEnd})
	}
}

// slide moves an insertion that could stand in several places, because it starts
// as the text after it does, to where it is whole sentences. left and right are
// the numbers of equal words beside it.
func (c *collator) slide(d lcs.Diff, left, right int) lcs.Diff {
	text, from, to := c.a, d.Start, d.End
	if from == to {
		text, from, to = c.b, d.ReplStart, d.ReplEnd
	} else if d.ReplStart != d.ReplEnd {
		return d
	}
	by := 0
	for by < right && text.Forms[from+by] == text.Forms[to+by] {
		by++
	}
	for ; ; by-- {
		if text.Starts[from+by] && (to+by == len(text.Forms) || text.Starts[to+by]) {
			return lcs.Diff{Start: d.Start + by, End: d.End + by, ReplStart: d.ReplStart + by, ReplEnd: d.ReplEnd + by}
		}
		if by <= -left || text.Forms[from+by-1] != text.Forms[to+by-1] {
			return d
		}
	}
}

// pair appends the words of a difference, with as many couples as there can be
// and the most alike together.
func (c *collator) pair(couples []Couple, d lcs.Diff) []Couple {
	const mostCells = 1 << 16
	n, m := d.End-d.Start, d.ReplEnd-d.ReplStart
	var best [][]float32 // for the words from i and j on
	gain := func(i, j int) float32 {
		return 1 + sharedEnds(c.a.Forms[d.Start+i], c.b.Forms[d.ReplStart+j]) + best[i+1][j+1]
	}
	if n != m && n*m <= mostCells {
		best = make([][]float32, n+1)
		for i := n; i >= 0; i-- {
			best[i] = make([]float32, m+1)
			for j := m - 1; j >= 0 && i < n; j-- {
				best[i][j] = max(gain(i, j), best[i+1][j], best[i][j+1])
			}
		}
	}
	for i, j := 0, 0; i < n || j < m; {
		couple := Couple{int32(d.Start + i), int32(d.ReplStart + j)}
		switch {
		case i < n && j < m && (best == nil || best[i][j] == gain(i, j)):
			i, j = i+1, j+1
		case j == m || i < n && best[i][j] == best[i+1][j]:
			couple[1], i = Absent, i+1
		default:
			couple[0], j = Absent, j+1
		}
		couples = append(couples, couple)
	}
	return couples
}

// sharedEnds is the part of the longer word that the two start or end with.
func sharedEnds(a, b string) float32 {
	head, tail, shorter := 0, 0, min(len(a), len(b))
	for head < shorter && a[head] == b[head] {
		head++
	}
	for head+tail < shorter && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	return float32(head+tail) / float32(max(len(a), len(b), 1))
}
