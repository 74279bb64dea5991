package sentence

import (
	"context"
	"math"

	"anaphora/align/internal/chain"
	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/spread"
	"anaphora/align/internal/vocab"
)

func (s *Stretch) refine(ctx context.Context, m *model, chart *chain.Chart, words evidence) {
	steps := chart.Likely(1e-5)
	spread.Over(ctx, len(steps), 256, func(from, to int) {
		r := m.words.Reader()
		defer r.Close()
		for k := from; k < to; k++ {
			st := &steps[k]
			if !st.Paired() {
				continue
			}
			f := st.From()
			stems := [2][]vocab.ID{s.flat[0].of(f[0], st.To[0]), s.flat[1].of(f[1], st.To[1])}
			var total float64
			for side := range 2 {
				other := stems[1-side]
				n := len(stems[side])
				num, den := make([]float64, len(other)), make([]float64, len(other))
				out := make([]float32, len(other))
				at := 0
				for u := f[side]; u < st.To[side]; u++ {
					var held lexicon.Held = s.held(side, u)
					for _, stem := range s.flat[side].of(u, u+1) {
						r.Lift(side, []vocab.ID{stem}, held, other, out)
						for j := range other {
							d := math.Abs((float64(at)+0.5)/float64(n) - (float64(j)+0.5)/float64(len(other)))
							w := richFlat + (1-richFlat)*math.Exp(-richPull*d*math.Pow(float64(n+len(other))/50, rich-1))
							num[j] += w * float64(out[j])
							den[j] += w
						}
						at++
					}
				}
				for j := range other {
					total += math.Log(chanceShare + (1-chanceShare)*num[j]/den[j])
				}
			}
			st.Score = float32(temper) * (st.Score + float32(richWeight*total) - words.of(st.To, st.Shape))
		}
	})
	chart.Rescore(steps)
}
