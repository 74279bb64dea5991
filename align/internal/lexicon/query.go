package lexicon

import "anaphora/align/internal/vocab"

// Reader holds the working memory for one goroutine's queries.
type Reader struct {
	*Lexicon
	mass, weight []float32
	times        []int32
	distinct     []vocab.ID
	first        [2][]int32 // by stem: one more than its first place in the passage
	next         [2][]int32 // by place: one more than the next place of that stem
	totals, idle [2][]float32
	grid         Grid
	hmm          hmm
}

// Reader returns a reader, to be given back with Close.
func (l *Lexicon) Reader() *Reader {
	if r, ok := l.spare.Get().(*Reader); ok {
		return r
	}
	return &Reader{
		Lexicon: l,
		mass:    make([]float32, l.size),
		weight:  make([]float32, l.size),
		times:   make([]int32, l.size),
		first:   [2][]int32{make([]int32, l.size), make([]int32, l.size)},
	}
}

// Close lets another goroutine reuse the reader's memory.
func (r *Reader) Close() { r.spare.Put(r) }

// Lift sets out[k] to the sum, over the stems s of a unit on the given side,
// of p(others[k] | s) / p(others[k]). All stems must be known to the lexicon.
func (r *Reader) Lift(side int, unit []vocab.ID, held Held, others []vocab.ID, out []float32) {
	r.distinct = r.distinct[:0]
	for _, s := range unit {
		if r.times[s] == 0 {
			r.distinct = append(r.distinct, s)
			r.weight[s] = r.Lexicon.totals[side][s]
		}
		r.times[s]++
	}
	for _, links := range r.links[held.From:held.To] {
		for _, link := range links {
			if s := link.Stems[side]; r.times[s] > 0 {
				r.weight[s] -= link.Count
			}
		}
	}
	var chance float32
	mass := r.mass
	for _, s := range r.distinct {
		weight := float32(r.times[s]) / (max(r.weight[s], 0) + float32(smoothing))
		r.weight[s] = weight
		for _, c := range r.rows[side][s] {
			mass[c.stem] += weight * c.count
		}
		self := r.self(side, s)
		mass[s] += weight * float32(smoothing) * self
		chance += weight * (float32(smoothing)*(1-self) + r.Lexicon.idle[side][s])
	}
	for _, links := range r.links[held.From:held.To] {
		for _, link := range links {
			if s, t := link.Stems[side], link.Stems[1-side]; r.times[s] > 0 {
				mass[t] = max(mass[t]-r.weight[s]*link.Count, 0)
			}
		}
	}
	rarity := r.rarity[1-side]
	for k, t := range others {
		out[k] = chance + mass[t]*rarity[t]
	}
	for _, s := range r.distinct {
		r.times[s], mass[s] = 0, 0
		for _, c := range r.rows[side][s] {
			mass[c.stem] = 0
		}
	}
}

// Grid holds, for source place i and target place j at [i*Width+j], how much
// likelier the stem of one side is given the other's than by chance.
// Lift[0] is given the source, Lift[1] given the target.
type Grid struct {
	Height, Width int
	Lift          [2][]float32
}

// Part sets part to the given source and target places of the grid.
func (g Grid) Part(places [2][]int, part *Grid) {
	part.Height, part.Width = len(places[0]), len(places[1])
	for side, lifts := range g.Lift {
		out := sized(part.Lift[side], part.Height*part.Width)[:0]
		for _, i := range places[0] {
			row := lifts[i*g.Width:][:g.Width]
			for _, j := range places[1] {
				out = append(out, row[j])
			}
		}
		part.Lift[side] = out
	}
}

// Grid compares every stem of one passage with every stem of the other.
// Stems that the lexicon does not know can only match themselves. The result
// is valid until the next call.
func (r *Reader) Grid(stems [2][]vocab.ID, held Held) Grid {
	source, target := stems[0], stems[1]
	width := len(target)
	g := &r.grid
	g.Height, g.Width = len(source), width
	g.Lift[0], g.Lift[1] = sized(g.Lift[0], len(source)*width), sized(g.Lift[1], len(source)*width)
	counts := g.Lift[0]
	r.count(stems, held, counts)

	// From here on totals holds each place's normaliser, and idle its lift by chance.
	for side, passage := range stems {
		for i, s := range passage {
			r.totals[side][i] = 1 / (max(r.totals[side][i], 0) + float32(smoothing))
			r.idle[side][i] = r.totals[side][i] * (r.idle[side][i] + float32(smoothing)*(1-r.self(side, s)))
		}
	}
	for i, s := range source {
		forth, back := g.Lift[0][i*width:][:width], g.Lift[1][i*width:][:width]
		chance := r.idle[0][i]
		copy(back, r.idle[1])
		for j, t := range target {
			count := forth[j]
			forth[j] = chance
			if s == t {
				count += float32(smoothing * selfShare)
			}
			if count > 0 {
				forth[j] += count * r.totals[0][i] * r.rarityOf(1, t)
				back[j] += count * r.totals[1][j] * r.rarityOf(0, s)
			}
		}
	}
	return *g
}

func (l *Lexicon) rarityOf(side int, stem vocab.ID) float32 {
	if l.knows(stem) && l.rarity[side][stem] > 0 {
		return l.rarity[side][stem]
	}
	return l.unseen[side]
}

// count fills counts, totals and idle for the places of two passages.
func (r *Reader) count(stems [2][]vocab.ID, held Held, counts []float32) {
	clear(counts)
	width := len(stems[1])
	for side, passage := range stems {
		r.next[side] = sized(r.next[side], len(passage))
		r.totals[side], r.idle[side] = sized(r.totals[side], len(passage)), sized(r.idle[side], len(passage))
		for i := len(passage) - 1; i >= 0; i-- {
			r.totals[side][i], r.idle[side][i] = 0, 0
			if s := passage[i]; r.knows(s) {
				r.next[side][i], r.first[side][s] = r.first[side][s], int32(i+1)
				r.totals[side][i], r.idle[side][i] = r.Lexicon.totals[side][s], r.Lexicon.idle[side][s]
			}
		}
	}
	first, next := r.first[1], r.next[1]
	for i, s := range stems[0] {
		if !r.knows(s) {
			continue
		}
		row := counts[i*width:][:width]
		if earlier := int(r.first[0][s]) - 1; earlier < i {
			copy(row, counts[earlier*width:])
			continue
		}
		for _, c := range r.rows[0][s] {
			for j := first[c.stem]; j > 0; j = next[j-1] {
				row[j-1] = c.count
			}
		}
	}
	for _, links := range r.links[held.From:held.To] {
		for _, link := range links {
			for j := first[link.Stems[1]]; j > 0; j = next[j-1] {
				r.totals[1][j-1] -= link.Count
			}
			for i := r.first[0][link.Stems[0]]; i > 0; i = r.next[0][i-1] {
				r.totals[0][i-1] -= link.Count
				for j := first[link.Stems[1]]; j > 0; j = next[j-1] {
					at := int(i-1)*width + int(j-1)
					counts[at] = max(counts[at]-link.Count, 0)
				}
			}
		}
	}
	for side, passage := range stems {
		for _, s := range passage {
			if r.knows(s) {
				r.first[side][s] = 0
			}
		}
	}
}

// sized returns a slice of length n with undefined contents, reusing s if it can.
func sized[T float32 | int32](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n, n+n/2)
	}
	return s[:n]
}
