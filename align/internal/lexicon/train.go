package lexicon

import (
	"context"
	"math"
	"slices"

	"anaphora/align/internal/spread"
	"anaphora/align/internal/vocab"
)

const (
	examplesAtOnce = 128
	stemsAtOnce    = 256
)

// Guess drops what was learned from examples, and makes a first guess from
// the stems that occur together in these. Train must follow.
func (l *Lexicon) Guess(ctx context.Context, examples []Example) {
	type place struct{ example, at int32 }
	places := make([][]place, l.size)
	for e, example := range examples {
		if example.usable() {
			for i, s := range example.Stems[0] {
				places[s] = append(places[s], place{int32(e), int32(i)})
			}
		}
	}
	l.links = make([][]Link, l.size)
	spread.Over(ctx, l.size, stemsAtOnce, func(from, to int) {
		r := l.Reader()
		defer r.Close()
		for s := from; s < to; s++ {
			var total float32
			met := r.distinct[:0]
			for _, p := range places[s] {
				example := &examples[p.example]
				target := example.Stems[1]
				weight := example.Weight / float32(len(target))
				here, step := (float32(p.at)+0.5)/float32(len(example.Stems[0])), 1/float32(len(target))
				for j, t := range target {
					if r.mass[t] == 0 {
						met = append(met, t)
					}
					count := weight * closeness(here-(float32(j)+0.5)*step)
					r.mass[t] += count
					total += count
				}
			}
			for _, t := range met {
				if r.mass[t] >= float32(seedShare)*total {
					l.links[s] = append(l.links[s], Link{[2]vocab.ID{vocab.ID(s), t}, r.mass[t]})
				}
				r.mass[t] = 0
			}
			r.distinct = met
		}
	})
	l.tally()
	l.links = nil
}

func (e *Example) usable() bool {
	a, b := len(e.Stems[0]), len(e.Stems[1])
	return e.Weight > 0 && min(a, b) > 0 && max(a, b) <= LongestExample
}

const closenessSteps = 64

// closenesses is the prior of a link by its distance from the diagonal; it averages about one.
var closenesses = func() (table [closenessSteps]float32) {
	pull := float64(diagonalPull)
	mean := 2/pull - 2*(1-math.Exp(-pull))/(pull*pull)
	for k := range table {
		table[k] = float32(math.Exp(-pull*(float64(k)+0.5)/closenessSteps) / mean)
	}
	return table
}()

func closeness(distance float32) float32 {
	const sign = 1 << 31
	distance = math.Float32frombits(math.Float32bits(distance) &^ sign)
	return closenesses[int(distance*closenessSteps)%closenessSteps]
}

// Train runs one round of expectation maximisation, in both directions at
// once. Afterwards Held refers to these examples.
func (l *Lexicon) Train(ctx context.Context, examples []Example) {
	links := make([][]Link, len(examples))
	spread.Over(ctx, len(examples), examplesAtOnce, func(from, to int) {
		r := l.Reader()
		defer r.Close()
		var found []Link
		for e := from; e < to; e++ {
			if examples[e].usable() {
				found = r.expect(&examples[e], found[:0])
				links[e] = slices.Clone(found)
			}
		}
	})
	l.links = links
	l.tally()
}

// tally sums the links into rows.
func (l *Lexicon) tally() {
	lists := append(slices.Clip(l.links), l.given)
	spread.Sides(func(side int) {
		ends := make([]int32, l.size+1)
		for _, links := range lists {
			for _, link := range links {
				ends[link.Stems[side]+1]++
			}
		}
		for s := range l.size {
			ends[s+1] += ends[s]
		}
		cells := make([]cell, ends[l.size])
		for _, links := range lists {
			for _, link := range links {
				s := link.Stems[side]
				cells[ends[s]] = cell{link.Stems[1-side], link.Count}
				ends[s]++
			}
		}
		l.merge(side, cells, ends)
	})
}

// merge builds one side's rows from cells grouped by stem.
func (l *Lexicon) merge(side int, cells []cell, ends []int32) {
	rows, totals, idle := make([][]cell, l.size), make([]float32, l.size), make([]float32, l.size)
	sums := make([]float32, l.size)
	var start int32
	var row []cell
	for s := range l.size {
		group := cells[start:ends[s]]
		start, row = ends[s], row[:0]
		for _, c := range group {
			sums[c.stem] += c.count
			totals[s] += c.count
		}
		for _, c := range group {
			count := sums[c.stem]
			sums[c.stem] = 0
			if totals[s] > float32(frequent) && count*l.rarity[1-side][c.stem] < float32(leastLift)*totals[s] && count < float32(mainShare)*totals[s] {
				idle[s] += count
			} else if count > 0 {
				row = append(row, cell{c.stem, count})
			}
		}
		rows[s] = slices.Clone(row)
	}
	l.rows[side], l.totals[side], l.idle[side] = rows, totals, idle
}
