package linker

import (
	"cmp"
	"slices"

	"anaphora/align/internal/bitext"
	"anaphora/align/internal/chunk"
	"anaphora/internal/wordclass"
)

// A link joins source piece i and target piece j.
type link struct {
	i, j  int
	score float32
	fuzzy bool
}

func (l link) end(side int) int {
	if side == 0 {
		return l.i
	}
	return l.j
}

// between returns the link from a piece on one side to a piece on the other.
func between(side, piece, other int) link {
	if side == 0 {
		return link{i: piece, j: other}
	}
	return link{i: other, j: piece}
}

// A grid is a segment with the links made so far, starting with the confirmed ones.
type grid struct {
	*bitext.Segment
	corpus        *bitext.Corpus
	rows, columns int
	links         []link
	linked        []bool // by cell
	degree        [2][]int
	chunks        [2][]int
}

func newGrid(c *bitext.Corpus, s *bitext.Segment) *grid {
	g := &grid{Segment: s, corpus: c, linked: make([]bool, len(s.Cells))}
	g.rows, g.columns = s.Size()
	g.links = make([]link, 0, max(g.rows, g.columns))
	for side, pieces := range s.Pieces {
		words := make([]chunk.Word, len(pieces))
		for k, piece := range pieces {
			words[k] = chunk.Word{First: piece.Class, Class: piece.Class}
		}
		g.degree[side], g.chunks[side] = make([]int, len(pieces)), chunk.Split(words)
	}
	for cell := range s.Cells {
		if s.Rule(cell) == bitext.Pinned {
			g.add(link{i: cell / g.columns, j: cell % g.columns, score: 1})
		}
	}
	return g
}

func (g *grid) cell(i, j int) int { return i*g.columns + j }

func (g *grid) pair(i, j int) *bitext.Pair { return &g.corpus.Pairs[g.Cells[g.cell(i, j)]] }

func (g *grid) class(side, piece int) wordclass.Class { return g.Pieces[side][piece].Class }

func (g *grid) inside(i, j int) bool { return i >= 0 && i < g.rows && j >= 0 && j < g.columns }

// has reports whether a link is made; any place may be asked about.
func (g *grid) has(i, j int) bool { return g.inside(i, j) && g.linked[g.cell(i, j)] }

// free reports whether a link may still be made.
func (g *grid) free(i, j int) bool {
	return g.inside(i, j) && !g.linked[g.cell(i, j)] && g.Rule(g.cell(i, j)) == bitext.Free
}

func (g *grid) add(l link) {
	g.links = append(g.links, l)
	g.linked[g.cell(l.i, l.j)] = true
	g.degree[0][l.i]++
	g.degree[1][l.j]++
}

// keep drops the suggested links that fail a test, which sees them all still in place.
func (g *grid) keep(test func(link) bool) {
	kept := slices.DeleteFunc(slices.Clone(g.links), func(l link) bool { return g.Rule(g.cell(l.i, l.j)) != bitext.Pinned && !test(l) })
	g.links = g.links[:0]
	clear(g.linked)
	clear(g.degree[0])
	clear(g.degree[1])
	for _, l := range kept {
		g.add(l)
	}
}

// compete is the competitive linking of Melamed (2001) among pieces that have
// no link yet: the best go first. A merit of 0 rules a link out. It reports
// whether it made any.
func (g *grid) compete(merit func(i, j int) float32) bool {
	var candidates []link
	for i := range g.rows {
		for j := 0; j < g.columns && g.degree[0][i] == 0; j++ {
			if g.degree[1][j] == 0 && g.free(i, j) {
				if score := merit(i, j); score > 0 {
					candidates = append(candidates, link{i: i, j: j, score: score})
				}
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b link) int { return cmp.Compare(b.score, a.score) })
	for _, l := range candidates {
		if g.degree[0][l.i] == 0 && g.degree[1][l.j] == 0 {
			g.add(l)
		}
	}
	return len(candidates) > 0
}

// projectedScore is the confidence of a link that rests on its neighbour alone.
const projectedScore = 0.4

// projectHeads is the paper's head linking projection: a function word with no
// partner follows the word it introduces. It applies only where the partner has
// no function word before it, and so may well express this one in its form.
func (g *grid) projectHeads() {
	for _, l := range slices.Clone(g.links) {
		if !g.class(0, l.i).Open() || !g.class(1, l.j).Open() {
			continue
		}
		for side := range g.Pieces {
			head, partner := l.end(side), l.end(1-side)
			if head == 0 || g.degree[side][head-1] > 0 || g.chunks[side][head-1] != g.chunks[side][head] || !g.class(side, head-1).Function() {
				continue
			}
			if partner > 0 && g.chunks[1-side][partner-1] == g.chunks[1-side][partner] && g.class(1-side, partner-1).Function() && g.degree[1-side][partner-1] == 0 {
				continue
			}
			if projected := between(side, head-1, partner); g.free(projected.i, projected.j) {
				projected.score, projected.fuzzy = projectedScore, true
				g.add(projected)
			}
		}
	}
}

// wordLinks returns the suggested links as links between words.
func (g *grid) wordLinks() []bitext.Link {
	links := make([]bitext.Link, 0, len(g.links))
	for _, l := range g.links {
		a, b := g.Pieces[0][l.i], g.Pieces[1][l.j]
		if !a.Attached && !b.Attached && g.Rule(g.cell(l.i, l.j)) == bitext.Free {
			links = append(links, bitext.Link{Source: int(a.Word), Target: int(b.Word), Fuzzy: l.fuzzy, Score: float64(min(1, l.score))})
		}
	}
	return links
}
