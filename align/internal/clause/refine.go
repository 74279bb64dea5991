package clause

import "slices"

// refine keeps the likely candidates of a passage that is in doubt, and scores
// their words again with regard to order. It reports whether it did.
func (w *worker) refine(p *Passage) bool {
	if !slices.ContainsFunc(p.Beads, func(b Bead) bool { return b.Confidence < float32(1-beyondDoubt) }) {
		return false
	}
	kept := w.candidates[:0]
	for k, c := range w.candidates {
		if c.sets[1] != 0 {
			if w.posteriors[k] < float32(refineFloor) {
				continue
			}
			for side, set := range c.sets {
				w.places[side] = w.places[side][:0]
				for i, owner := range p.Sides[side].Owner {
					if set>>owner&1 != 0 {
						w.places[side] = append(w.places[side], i)
					}
				}
			}
			w.grid.Part(w.places, &w.part)
			c.score += float32(orderShare) * (float32(lexicalWeight*w.reader.Likelihood(w.part)) - c.words)
		}
		kept = append(kept, c)
	}
	w.candidates = kept
	return true
}
