// Package hmm learns word translations from a bitext: IBM model 1 with a
// preference for the diagonal, then the hidden Markov model of Vogel et al.
// (1996). The two directions are trained to agree, as in Liang et al. (2006):
// a link counts as far as both believe in it.
package hmm

import (
	"context"
	"math"
	"sync"

	"anaphora/align/internal/bitext"
	"anaphora/align/internal/spread"
)

const (
	modelOneRounds = 2
	markovRounds   = 4
	// Rounds is how many times Train calls its tick.
	Rounds = modelOneRounds + markovRounds

	segmentsPerBlock = 64
	// diagonalPull is how fast model 1 loses interest away from the diagonal.
	diagonalPull = 3
	// usualLength is the longest sentence that the weights of moves suit as they are.
	usualLength = 30
	// crowding is how much a word that is taken repels a second partner.
	crowding = 0.8
	// pinnedOdds makes a confirmed link outweigh any other reading.
	pinnedOdds = 1e5
	// pinnedWeight is how many suggested links a confirmed one teaches as much as.
	pinnedWeight = 3
)

// A Model holds what was learned from a corpus, and its belief in each cell.
type Model struct {
	corpus *bitext.Corpus
	// belief[side] is the chance that a cell's piece on that side is the one
	// that its piece on the other side translates.
	belief [2][]float32
	lexicon
	jumps [2]jumpTable
}

// Train learns from a corpus, calling tick after each round.
func Train(ctx context.Context, c *bitext.Corpus, tick func()) (*Model, error) {
	m := &Model{corpus: c, lexicon: newLexicon(c)}
	for side := range m.belief {
		m.belief[side] = make([]float32, c.CellCount)
		m.jumps[side] = firstJumps()
	}
	workspaces := sync.Pool{New: func() any { return new(workspace) }}
	jumps := make([][2]jumpTable, len(c.Segments)/segmentsPerBlock+1)
	for round := range Rounds {
		clear(jumps)
		err := spread.Blocks(ctx, len(c.Segments), segmentsPerBlock, func(block, from, to int) {
			w := workspaces.Get().(*workspace)
			defer workspaces.Put(w)
			for n := from; n < to; n++ {
				m.expect(&c.Segments[n], round, w, &jumps[block])
			}
		})
		if err != nil {
			return nil, err
		}
		m.count(round >= modelOneRounds)
		if round >= modelOneRounds {
			m.learnJumps(jumps)
		}
		tick()
	}
	return m, nil
}

// Belief returns the chance of a link, from 0 to 1, as the mean of the two directions.
func (m *Model) Belief(s *bitext.Segment, cell int) float32 {
	return min(1, (m.belief[0][s.Offset+cell]+m.belief[1][s.Offset+cell])/2)
}

// Agreement returns the belief of the less convinced direction.
func (m *Model) Agreement(s *bitext.Segment, cell int) float32 {
	return min(1, m.belief[0][s.Offset+cell], m.belief[1][s.Offset+cell])
}

// weight returns how much a cell adds to the counts.
func (m *Model) weight(s *bitext.Segment, cell int) float32 {
	if s.Rule(cell) == bitext.Pinned {
		return pinnedWeight
	}
	return m.belief[0][s.Offset+cell] * m.belief[1][s.Offset+cell]
}

// A workspace is scratch memory that one goroutine reuses between segments.
type workspace struct {
	odds  [2][]float32
	taken [2][]float32
	null  []float32
	trellis
}

// sized returns n zeroes, in the memory of s if they fit.
func sized(s []float32, n int) []float32 {
	if cap(s) < n {
		return make([]float32, n, 2*n)
	}
	s = s[:n]
	clear(s)
	return s
}

// expect renews the beliefs of one segment, and adds its jumps to counts.
func (m *Model) expect(s *bitext.Segment, round int, w *workspace, counts *[2]jumpTable) {
	m.fillOdds(s, round > modelOneRounds, w)
	for side, odds := range w.odds {
		emitted := s.Pieces[1-side]
		w.null = w.null[:0]
		for _, piece := range emitted {
			w.null = append(w.null, m.null[1-side][piece.Type])
		}
		if round < modelOneRounds {
			modelOne(odds, w.null)
		} else {
			w.forwardBackward(odds, w.null, emitted, m.jumps[side], &counts[side])
		}
	}
	rows, columns := s.Size()
	copy(m.belief[1][s.Offset:], w.odds[1])
	for i := range rows {
		for j := range columns {
			m.belief[0][s.Offset+i*columns+j] = w.odds[0][j*rows+i]
		}
	}
}

// fillOdds weighs each cell by its words alone. odds[side] has a row for each
// piece of the other side.
func (m *Model) fillOdds(s *bitext.Segment, crowded bool, w *workspace) {
	rows, columns := s.Size()
	for side := range w.odds {
		w.odds[side] = sized(w.odds[side], rows*columns)
		w.taken[side] = sized(w.taken[side], len(s.Pieces[side]))
	}
	for i := range rows {
		for j := range columns {
			own := m.weight(s, i*columns+j)
			w.taken[0][i] += own
			w.taken[1][j] += own
		}
	}
	var targets [bitext.MaxPieces]evidence
	for j, piece := range s.Pieces[1] {
		targets[j] = m.evidence(1, piece, w.taken[1][j])
	}
	for i, piece := range s.Pieces[0] {
		source := m.evidence(0, piece, w.taken[0][i])
		for j := range columns {
			cell := i*columns + j
			switch s.Rule(cell) {
			case bitext.Pinned:
				w.odds[0][j*rows+i], w.odds[1][cell] = pinnedOdds, pinnedOdds
			case bitext.Free:
				own := m.weight(s, cell)
				odds := m.odds(s.Cells[cell], &source, &targets[j], own)
				w.odds[0][j*rows+i], w.odds[1][cell] = odds, odds
				if crowded {
					w.odds[0][j*rows+i] *= 1 - crowding*min(1, w.taken[0][i]-own)
					w.odds[1][cell] *= 1 - crowding*min(1, w.taken[1][j]-own)
				}
			}
		}
	}
}

// nearness[d] weighs a cell that lies d hundredths of a sentence off the diagonal.
var nearness = func() (table [101]float32) {
	for d := range table {
		table[d] = float32(math.Exp(-diagonalPull * float64(d) / 100))
	}
	return table
}()

// modelOne turns each row of odds into beliefs, with no regard to the other rows.
func modelOne(odds, null []float32) {
	width := len(odds) / len(null)
	// In a paragraph, words stray no farther than in a sentence.
	scale := 100 * max(width, usualLength) / usualLength
	for t := range null {
		row := odds[t*width:][:width]
		var total, near float32
		for k := range row {
			d := (scale*k+scale/2)/width - (scale*t+scale/2)/len(null)
			weight := nearness[min(100, max(d, -d))]
			row[k] *= weight
			total, near = total+row[k], near+weight
		}
		total += near * null[t] / (1 - null[t])
		for k := range row {
			row[k] /= total
		}
	}
}
