package bitext

import "anaphora/internal/wordclass"

// MaxPieces bounds a side of a segment, so that the cost of a bead grows with
// its length and not with the square of it.
const MaxPieces = 160

// cut adds a bead as one segment, or halves it until the parts are short enough.
func (c *Corpus) cut(bead int, pieces [2][]Piece) {
	rows, columns := len(pieces[0]), len(pieces[1])
	switch {
	case rows == 0 || columns == 0:
	case max(rows, columns) <= MaxPieces:
		c.Segments = append(c.Segments, Segment{Bead: bead, Pieces: pieces, Offset: c.CellCount})
		c.CellCount += rows * columns
	default:
		i, j := c.middle(pieces)
		c.cut(bead, [2][]Piece{pieces[0][:i], pieces[1][:j]})
		c.cut(bead, [2][]Piece{pieces[0][i:], pieces[1][j:]})
	}
}

// middle finds where to halve two sides: after a name, number or mark that the
// middle third of each has once, or else at the centre.
func (c *Corpus) middle(pieces [2][]Piece) (i, j int) {
	const repeated = -1
	var places [2]map[string]int
	for side, run := range pieces {
		places[side] = map[string]int{}
		for at := len(run) / 3; at < len(run)*2/3; at++ {
			if run[at].Class.Function() {
				continue
			}
			spelling := c.Sides[side].Types[run[at].Type].Folded
			if _, seen := places[side][spelling]; seen {
				places[side][spelling] = repeated
			} else {
				places[side][spelling] = at
			}
		}
	}
	rows, columns := len(pieces[0]), len(pieces[1])
	i, j = rows/2, columns/2
	best := 0
	for at, piece := range pieces[0] {
		spelling := c.Sides[0].Types[piece.Type].Folded
		own, here := places[0][spelling]
		other, there := places[1][spelling]
		if !here || !there || own != at || other == repeated {
			continue
		}
		merit := rows*columns - abs(at*columns-other*rows)
		if piece.Class == wordclass.Punctuation {
			merit /= 2
		}
		if merit > best {
			best, i, j = merit, at+1, other+1
		}
	}
	return i, j
}

func abs(n int) int { return max(n, -n) }
