// Package sentence is the default method for units that keep their order. It
// scores a bead by a log-likelihood ratio against its sides being unrelated,
// and learns every part of that score from the texts over a few passes.
package sentence

import (
	"math"

	"anaphora/align/internal/chain"
	"anaphora/align/internal/fit"
	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/vocab"
)

// widest is the most sentences on one side of a bead.
const widest = 5

// shapes lists the beads that are tried. The first roughShapes serve to find the corridor.
var shapes = [...]chain.Shape{
	{1, 0}, {0, 1}, {1, 1}, {1, 2}, {2, 1}, {1, 3}, {3, 1},
	{2, 2}, {2, 3}, {3, 2}, {3, 3}, {1, 4}, {4, 1}, {1, 5}, {5, 1}, {2, 4}, {4, 2},
}

const roughShapes, roughWidest = 7, 3

// model holds everything that is learned.
type model struct {
	words   *lexicon.Lexicon
	lengths *fit.Lengths
	// tilt is how many target units there are to a source unit, gaps apart.
	tilt float64
	// gapOpens and gapGoesOn are the probabilities that a sentence with no
	// partner follows a two-sided bead, and another such sentence.
	gapOpens, gapGoesOn float64
	priors              [len(shapes)]float32
	// openings and closings pair the classes of a bead's two sides. seams pairs
	// the class of a sentence boundary with whether it lies inside a bead.
	openings, closings fit.Table
	seams              [2]fit.Table
}

// follow is the log probability of each kind of bead after each kind. A long
// gap costs little more than a short one.
func (m *model) follow() (f [3][3]float64) {
	goesOn, turns, ends := math.Log(m.gapGoesOn), math.Log((1-m.gapGoesOn)*gapTurns), math.Log((1-m.gapGoesOn)*(1-gapTurns))
	f[chain.SourceOnly] = [3]float64{goesOn, turns, ends}
	f[chain.TargetOnly] = [3]float64{turns, goesOn, ends}
	f[chain.Paired] = [3]float64{math.Log(m.gapOpens), math.Log(m.gapOpens), 0}
	return f
}

// assume sets the length ratio, and the priors that go with it.
func (m *model) assume(ratio float64) {
	const steepest = 1.7
	m.lengths.SetRatio(ratio)
	m.gapOpens, m.gapGoesOn = gapOpens, gapGoesOn
	m.tilt = min(max(ratio/m.lengths.UnitRatio(), 1/steepest), steepest)
	m.fitShapes([len(shapes)]float64{})
}

// fitShapes sets the priors from counts of beads by shape. They are smoothed
// toward a guess in which each further sentence makes a shape rarer by the
// same factor, so a free translation keeps rare shapes open and a close one
// does not.
func (m *model) fitShapes(counts [len(shapes)]float64) {
	const oneToOne, oneToTwo, twoToOne = 2, 3, 4
	decay := (counts[oneToTwo] + counts[twoToOne] + shapeGuessWeight*shapeDecay) / (counts[oneToOne] + shapeGuessWeight)
	decay = min(max(decay, leastDecay), mostDecay)
	var guesses [len(shapes)]float64
	var guessed, seen float64
	for k := chain.Paired; k < len(shapes); k++ {
		source, target := float64(shapes[k][0]), float64(shapes[k][1])
		guesses[k] = math.Pow(decay, source+target-2) * math.Pow(m.tilt, 2*(target-source))
		guessed, seen = guessed+guesses[k], seen+counts[k]
	}
	for k := chain.Paired; k < len(shapes); k++ {
		// A bead must not vouch for its own shape.
		others := max(counts[k]-1, 0)
		m.priors[k] = float32(math.Log((others + shapeGuessWeight*guesses[k]/guessed) / (seen + shapeGuessWeight)))
	}
}

func closing(u *vocab.Unit) int {
	if u.Paragraph {
		return int(vocab.Closings + u.Closing)
	}
	return int(u.Closing)
}

// seam classifies the boundary between two sentences.
func seam(before, after *vocab.Unit) int {
	if before.Paragraph {
		return int(vocab.Closings) * int(vocab.Openings)
	}
	return int(before.Closing)*int(vocab.Openings) + int(after.Opening)
}

// The places of a seam.
const (
	between = iota
	inside
)

// lesson is a two-sided bead to learn from.
type lesson struct {
	units  [2][]*vocab.Unit
	next   [2]*vocab.Unit // the units after it, where known
	weight float32
}

// fitOutline learns all but the lexicon.
func (m *model) fitOutline(lessons []lesson) {
	var counts [len(shapes)]float64
	lengths := make([]fit.Sample, 0, len(lessons))
	for _, l := range lessons {
		source, target := l.units[0], l.units[1]
		for k, shape := range shapes {
			if shape == (chain.Shape{len(source), len(target)}) {
				counts[k] += float64(l.weight)
				break
			}
		}
		m.openings.Add(int(source[0].Opening), int(target[0].Opening), l.weight)
		m.closings.Add(closing(source[len(source)-1]), closing(target[len(target)-1]), l.weight)
		var length [2]int32
		for side, units := range l.units {
			for i, u := range units {
				length[side] += u.Length
				if i+1 < len(units) {
					m.seams[side].Add(seam(u, units[i+1]), inside, l.weight)
				} else if l.next[side] != nil {
					m.seams[side].Add(seam(u, l.next[side]), between, l.weight)
				}
			}
		}
		lengths = append(lengths, fit.Sample{Lengths: length, Weight: l.weight})
	}
	m.fitShapes(counts)
	m.lengths.Refit(lengths)
	m.openings.Fit(edgeWeight)
	m.closings.Fit(edgeWeight)
	m.seams[0].Fit(seamWeight)
	m.seams[1].Fit(seamWeight)
}

// run is up to widest units that end at one place, as one side of a bead.
type run struct {
	extent           fit.Extent
	seams            float32
	opening, closing uint8
}

// runs prepares every run of a side: at [end*widest+n-1], the n units before end.
func (m *model) runs(side int, units []*vocab.Unit) []run {
	runs := make([]run, (len(units)+1)*widest)
	for end := 1; end <= len(units); end++ {
		var length int32
		var seams float32
		for n := 1; n <= min(widest, end); n++ {
			u := units[end-n]
			length += u.Length
			if n > 1 {
				scores := &m.seams[side].Score[seam(u, units[end-n+1])]
				seams += scores[inside] - scores[between]
			}
			runs[end*widest+n-1] = run{m.lengths.Extent(side, n, length), seams, uint8(u.Opening), uint8(closing(units[end-1]))}
		}
	}
	return runs
}

// outline scores a row of beads on everything but their words.
func (m *model) outline(runs [2][]run, shapeCount, i, lo, hi int, out []float32) {
	sources := runs[0][i*widest:][:widest]
	for j := lo; j <= hi; j++ {
		targets, scores := runs[1][j*widest:][:widest], out[(j-lo)*shapeCount:][:shapeCount]
		scores[chain.SourceOnly], scores[chain.TargetOnly] = 0, 0
		closings := m.closings.Score[sources[0].closing][targets[0].closing]
		for k := chain.Paired; k < shapeCount; k++ {
			s, t := &sources[shapes[k][0]-1], &targets[shapes[k][1]-1]
			scores[k] = m.priors[k] + m.lengths.Match(s.extent, t.extent) +
				s.seams + t.seams + closings + m.openings.Score[s.opening][t.opening]
		}
	}
}
