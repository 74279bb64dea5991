package clause

import (
	"cmp"
	"slices"

	"anaphora/align/internal/fit"
	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/vocab"
)

// candidate is a bead that the search may use.
type candidate struct {
	sets  [2]Set
	score float32
	words float32 // the part of the score that comes from words
}

// worker holds one goroutine's memory for aligning passages.
type worker struct {
	*Model
	reader     *lexicon.Reader
	groups     [2][]group
	lifts      [2][]float32 // by side, at [clause*stems+k]: the clause's lift of the other side's stem k
	explained  [2][]float32 // by side, at [group*clauses+c]: the score of the other side's clause c
	sum        []float32
	grid, part lexicon.Grid
	places     [2][]int
	candidates []candidate
	search
}

func zeroed[T float32 | float64](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

// compare sums the lifts of a passage's stems by clause.
func (w *worker) compare(p *Passage) {
	source, target := &p.Sides[0], &p.Sides[1]
	grid := w.reader.Grid([2][]vocab.ID{source.Stems, target.Stems}, p.held)
	w.grid = grid
	rows, width := len(source.Stems), grid.Width
	w.lifts[0], w.lifts[1] = zeroed(w.lifts[0], len(source.Clauses)*width), zeroed(w.lifts[1], len(target.Clauses)*rows)
	for i, a := range source.Owner {
		forth, back, sums := grid.Lift[0][i*width:][:width], grid.Lift[1][i*width:][:width], w.lifts[0][int(a)*width:][:width]
		for j, b := range target.Owner {
			sums[j] += forth[j]
			w.lifts[1][int(b)*rows+i] += back[j]
		}
	}
}

// explain scores each clause of the other side given each group of this one.
func (w *worker) explain(p *Passage, side int) {
	other := &p.Sides[1-side]
	stems, clauses := len(other.Stems), len(other.Clauses)
	w.explained[side] = zeroed(w.explained[side], len(w.groups[side])*clauses)
	for g, group := range w.groups[side] {
		w.sum = zeroed(w.sum, stems)
		for c := range group.set.All() {
			for k, lift := range w.lifts[side][c*stems:][:stems] {
				w.sum[k] += lift
			}
		}
		share, scores := float32(1-chanceShare)/float32(max(group.stems, 1)), w.explained[side][g*clauses:]
		const large = 1e200
		product := 1.0
		for k, c := range other.Owner {
			product *= float64(float32(chanceShare) + share*w.sum[k])
			if k+1 == stems || other.Owner[k+1] != c || product > large || product < 1/large {
				scores[c] += float32(lexicalWeight) * fit.Log(product)
				product = 1
			}
		}
	}
}

const (
	// farthest is how far from the diagonal, in clauses, a bead of more than two may lie.
	farthest = 8
	// mostCandidates is how many beads are kept for each first source clause.
	mostCandidates = 40
)

// propose scores the possible beads of a passage and keeps the promising
// ones, ordered by first source clause. Their scores are less the most that
// their clauses could earn in any bead, which makes unfinished alignments
// comparable. It returns the same for each target clause left alone.
func (w *worker) propose(p *Passage, free [2]Set) (alone [MaxClauses]float32) {
	w.compare(p)
	for side := range w.groups {
		w.groups[side] = w.Model.groups(side, &p.Sides[side], free[side], w.groups[side][:0])
		w.explain(p, side)
	}
	counts := [2]int{len(p.Sides[0].Clauses), len(p.Sides[1].Clauses)}
	var rates [2][MaxClauses]float32 // the best score a stem
	w.candidates = w.candidates[:0]
	for s := range w.groups[0] {
		source := &w.groups[0][s]
		if source.size == 1 {
			w.candidates = append(w.candidates, candidate{sets: [2]Set{source.set}, score: -float32(aloneCost)})
		}
		facing := source.set.first() * counts[1] / counts[0]
		for t := range w.groups[1] {
			target := &w.groups[1][t]
			if away := target.set.first() - facing; max(away, -away) > farthest && source.size+target.size > 2 {
				continue
			}
			bead := candidate{sets: [2]Set{source.set, target.set}, score: w.outline(source, target)}
			for b := range target.set.All() {
				bead.words += w.explained[0][s*counts[1]+b]
			}
			for a := range source.set.All() {
				bead.words += w.explained[1][t*counts[0]+a]
			}
			bead.score += bead.words
			if crossesAny(bead.sets, p.Pins) {
				bead.score -= float32(crossingCost)
			}
			rate := bead.score / float32(max(source.stems+target.stems, 1))
			for side, set := range bead.sets {
				for c := range set.All() {
					rates[side][c] = max(rates[side][c], rate)
				}
			}
			w.candidates = append(w.candidates, bead)
		}
	}
	for side := range rates {
		for c := range counts[side] {
			rates[side][c] *= float32(len(p.Sides[side].Clauses[c].Stems))
		}
	}
	w.prune(&rates)
	for c := range counts[1] {
		alone[c] = -float32(aloneCost) - rates[1][c]
	}
	return alone
}

// outline scores a bead on everything but its words.
func (m *Model) outline(source, target *group) float32 {
	return m.priors[source.size][target.size] + float32(lengthWeight)*m.lengths.Match(source.extent, target.extent) +
		source.cohesion + target.cohesion + m.endings.Score[source.ending][target.ending] + m.heads.Score[source.head][target.head]
}

func crossesAny(sets [2]Set, pins []Bead) bool {
	for _, pin := range pins {
		if pin.Sets[0] != 0 && pin.Sets[1] != 0 &&
			(pin.Sets[0].first() < sets[0].first()) != (pin.Sets[1].first() < sets[1].first()) {
			return true
		}
	}
	return false
}

// prune subtracts what each clause could earn at most, and drops the worst candidates.
func (w *worker) prune(most *[2][MaxClauses]float32) {
	all := w.candidates
	for k := range all {
		for side, set := range all[k].sets {
			for c := range set.All() {
				all[k].score -= most[side][c]
			}
		}
	}
	w.candidates = all[:0]
	for len(all) > 0 {
		// Each run starts with its clause alone, which must stay so that the search can always finish.
		n := 1
		for n < len(all) && all[n].sets[1] != 0 {
			n++
		}
		best := all[0].score
		for _, c := range all[:n] {
			best = max(best, c.score)
		}
		kept := slices.DeleteFunc(all[1:n], func(c candidate) bool { return c.score < best-float32(candidateMargin) })
		if len(kept) > mostCandidates {
			slices.SortFunc(kept, func(a, b candidate) int { return cmp.Compare(b.score, a.score) })
		}
		w.candidates = append(w.candidates, all[:1+min(len(kept), mostCandidates)]...)
		all = all[n:]
	}
}
