// Package fit estimates from a pair of texts how the lengths and the outward
// classes of aligned units go together. Scores are log-likelihood ratios
// against the units being unrelated.
package fit

import (
	"math"

	"anaphora/align/internal/vocab"
)

// Lengths models the lengths of beads. It works on square roots, where the
// variance that Gale and Church found to grow with length is constant.
type Lengths struct {
	ratio, spread float64
	scale         [2]float64 // brings both sides to one measure
	sharpness     float32
	peak          float32
	shape, mean   [2]float64 // the gamma distribution of single units
}

// NewLengths fits the lengths of single units, and takes the ratio of target
// to source from the totals.
func NewLengths(units [2][]*vocab.Unit) *Lengths {
	const usualShape = 2.5
	m := &Lengths{}
	var totals [2]float64
	for side, list := range units {
		var logs float64
		for _, u := range list {
			totals[side] += float64(u.Length + 1)
			logs += math.Log(float64(u.Length + 1))
		}
		n := float64(len(list))
		m.mean[side] = max(totals[side], 1) / max(n, 1)
		// The gap between the log of the mean and the mean of the logs is about 1/(2 shape).
		gap := (n*math.Log(m.mean[side]) - logs + guessWeight/(2*usualShape)) / (n + guessWeight)
		m.shape[side] = min(1/(2*gap), 4*usualShape)
	}
	m.set(max(totals[1], 1)/max(totals[0], 1), usualSpread)
	return m
}

// Ratio is the length of a translation over that of its source.
func (m *Lengths) Ratio() float64 { return m.ratio }

// UnitRatio is the ratio if units matched one to one. Unlike the ratio of
// the totals, it does not suffer when one text is only a part of the other.
func (m *Lengths) UnitRatio() float64 { return m.mean[1] / m.mean[0] }

// SetRatio replaces the ratio.
func (m *Lengths) SetRatio(ratio float64) { m.set(ratio, m.spread) }

func (m *Lengths) set(ratio, spread float64) {
	m.ratio, m.spread = ratio, spread
	m.scale = [2]float64{math.Sqrt(ratio), 1 / math.Sqrt(ratio)}
	m.sharpness = float32(1 / (tails * spread * spread))
	above, _ := math.Lgamma((tails + 1) / 2)
	below, _ := math.Lgamma(tails / 2)
	m.peak = float32(above - below - math.Log(math.Sqrt(tails*math.Pi)*spread))
}

// Sample is the lengths of a bead's two sides, and the probability of the bead.
type Sample struct {
	Lengths [2]int32
	Weight  float32
}

// Refit estimates the ratio, and the spread by a few rounds of the EM algorithm for Student's t.
func (m *Lengths) Refit(beads []Sample) {
	const rounds, leastSpread = 3, 0.2
	totals := [2]float64{guessWeight * m.mean[0], guessWeight * m.mean[0] * m.ratio}
	for _, b := range beads {
		totals[0] += float64(b.Weight) * float64(b.Lengths[0]+1)
		totals[1] += float64(b.Weight) * float64(b.Lengths[1]+1)
	}
	m.SetRatio(totals[1] / totals[0])
	variance := m.spread * m.spread
	for range rounds {
		squares, seen := guessWeight*usualSpread*usualSpread, float64(guessWeight)
		for _, b := range beads {
			gap := m.root(0, b.Lengths[0]) - m.root(1, b.Lengths[1])
			squares += float64(b.Weight) * gap * gap * (tails + 1) / (tails + gap*gap/variance)
			seen += float64(b.Weight)
		}
		variance = squares / seen
	}
	m.set(m.ratio, max(widen*math.Sqrt(variance), leastSpread))
}

func (m *Lengths) root(side int, length int32) float64 {
	return math.Sqrt(float64(length+1) * m.scale[side])
}

// Extent is one side of a bead, prepared for Match.
type Extent struct{ root, surprise float32 }

// Extent prepares a side of so many units with the given total length.
func (m *Lengths) Extent(side, units int, length int32) Extent {
	root := m.root(side, length)
	shape, x := float64(units)*m.shape[side], float64(length+1)*m.shape[side]/m.mean[side]
	// Stirling's series is close enough to the log of the gamma function here.
	logGamma := (shape-0.5)*float64(Log(shape)) - shape + math.Log(2*math.Pi)/2 + 1/(12*shape)
	chance := float32(shape)*Log(x) - float32(x+logGamma) + Log(2/root)
	return Extent{float32(root), -max(chance, Log(leastChance)) / 2}
}

// Match scores the lengths of a bead's two sides.
func (m *Lengths) Match(source, target Extent) float32 {
	gap := source.root - target.root
	return m.peak - float32((tails+1)/2)*Log(float64(1+gap*gap*m.sharpness)) + source.surprise + target.surprise
}

const logBits = 10

var logs = func() (table [1 << logBits]float32) {
	for k := range table {
		table[k] = float32(math.Log(1 + (float64(k)+0.5)/(1<<logBits)))
	}
	return table
}()

// Log is the natural logarithm of a positive number to three decimals. The
// aligners spend much of their time in it.
func Log(x float64) float32 {
	const mantissa, bias = 52, 1023
	bits := math.Float64bits(x)
	return float32(int(bits>>mantissa)-bias)*math.Ln2 + logs[bits>>(mantissa-logBits)%(1<<logBits)]
}
