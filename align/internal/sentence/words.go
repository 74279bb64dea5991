package sentence

import (
	"context"
	"slices"

	"anaphora/align/internal/chain"
	"anaphora/align/internal/fit"
	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/spread"
	"anaphora/align/internal/vocab"
)

// longestUnit bounds the stems of a unit that are compared, so that a text
// with no sentence ends costs no more than any other.
const longestUnit = 400

// flat holds the stems of a side's units end to end.
type flat struct {
	stems  []vocab.ID
	starts []int32
}

func flatten(units []*vocab.Unit) flat {
	f := flat{starts: make([]int32, len(units)+1)}
	for i, u := range units {
		f.starts[i+1] = f.starts[i] + int32(min(len(u.Stems), longestUnit))
	}
	f.stems = make([]vocab.ID, 0, f.starts[len(units)])
	for _, u := range units {
		f.stems = append(f.stems, u.Stems[:min(len(u.Stems), longestUnit)]...)
	}
	return f
}

func (f flat) of(from, to int) []vocab.ID { return f.stems[f.starts[from]:f.starts[to]] }

// explained tells how well each run of one side explains the units of the
// other side that can share a bead with it. A bead's lexical score is a sum
// of these, so all shapes share the work.
type explained struct {
	first []int32 // by the run's end: the first unit explained
	// sums holds, by the run's end, at [(unit-first)*widest+n-1] the score of
	// all units before that one given the run of n.
	sums [][]float32
}

// of returns the score of the units from up to to, given the n units before end.
func (e *explained) of(end, n, from, to int) float32 {
	sums, first := e.sums[end], int(e.first[end])
	return sums[(to-first)*widest+n-1] - sums[(from-first)*widest+n-1]
}

// partners is the most units that face a run of n in any shape.
var partners = func() (most [widest + 1]int) {
	for _, shape := range shapes {
		most[shape[0]] = max(most[shape[0]], shape[1])
	}
	return most
}()

const unitsAtOnce = 200

// explain scores the other side's units given the runs of this side, whose ends are the band's rows.
func (s *Stretch) explain(ctx context.Context, words *lexicon.Lexicon, side int, band chain.Band) *explained {
	given, other := s.flat[side], s.flat[1-side]
	rows := len(band.Lo)
	e := &explained{make([]int32, rows), make([][]float32, rows)}
	for end := range rows {
		e.first[end] = max(band.Lo[end]-widest, 0)
	}
	spread.Over(ctx, rows, unitsAtOnce, func(from, to int) {
		reader := words.Reader()
		defer reader.Close()
		var lifts [widest][]float32 // of the last few units, newest first
		var offsets [widest]int32   // where each starts among the other side's stems
		var sum []float32
		for end := max(from-widest+1, 1); end < to; end++ {
			lo, hi := int(e.first[end]), int(band.Hi[end])
			stems := other.of(lo, int(band.Hi[min(end+widest-1, rows-1)]))
			lift := slices.Grow(lifts[widest-1][:0], len(stems))[:len(stems)]
			reader.Lift(side, given.of(end-1, end), s.held(side, end-1, end), stems, lift)
			copy(lifts[1:], lifts[:])
			copy(offsets[1:], offsets[:])
			lifts[0], offsets[0] = lift, other.starts[lo]
			if end < from {
				continue
			}
			sums := make([]float32, (hi-lo+1)*widest)
			base, count := other.starts[lo], len(other.of(lo, hi))
			sum = slices.Grow(sum[:0], count)[:count]
			clear(sum)
			for n := 1; n <= min(widest, end); n++ {
				share := float32(1-chanceShare) / float32(max(len(given.of(end-n, end)), 1))
				lift, total := lifts[n-1], float32(0)
				for u := max(int(band.Lo[end])-partners[n], lo); u < hi; u++ {
					a, b := other.starts[u], other.starts[u+1]
					total += accumulate(sum[a-base:b-base], lift[a-offsets[n-1]:], share)
					sums[(u+1-lo)*widest+n-1] = total
				}
			}
			e.sums[end] = sums
		}
	})
	return e
}

// accumulate adds lift to sum, and returns the log-likelihood ratio of the stems that they describe.
func accumulate(sum, lift []float32, share float32) (score float32) {
	// Factors lie between chanceShare and the size of the text, so a product of this many stays in range.
	const batch = 32
	for len(sum) > 0 {
		n := min(len(sum), batch)
		part, more, product := sum[:n], lift[:n], 1.0
		for k := range part {
			part[k] += more[k]
			product *= float64(float32(chanceShare) + share*part[k])
		}
		score += fit.Log(product)
		sum, lift = sum[n:], lift[n:]
	}
	return score
}

// evidence is the lexical score of any bead in a band.
type evidence [2]*explained

func (e evidence) of(to chain.Point, shape chain.Shape) float32 {
	return float32(lexicalWeight) * (e[0].of(to[0], shape[0], to[1]-shape[1], to[1]) + e[1].of(to[1], shape[1], to[0]-shape[0], to[0]))
}

// add adds the evidence to a row of scores.
func (e evidence) add(i, lo, hi int, out []float32) {
	forth, first := e[0].sums[i], int(e[0].first[i])
	for j := max(lo, 1); j <= hi; j++ {
		back, scores := e[1].sums[j], out[(j-lo)*len(shapes):][:len(shapes)]
		column, row := (j-first)*widest-1, (i-int(e[1].first[j]))*widest-1
		for k := chain.Paired; k < len(shapes); k++ {
			if a, b := shapes[k][0], shapes[k][1]; a <= i && b <= j {
				scores[k] += float32(lexicalWeight) * (forth[column+a] - forth[column+a-b*widest] + back[row+b] - back[row+b-a*widest])
			}
		}
	}
}
