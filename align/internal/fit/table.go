package fit

import "math"

// Classes bounds the class numbers of a Table.
const Classes = 128

// Table learns how much more often two classes occur together than by chance.
// The zero Table has seen nothing and scores every pair as 0.
type Table struct {
	counts [Classes][Classes]float32
	Score  [Classes][Classes]float32
}

// Add counts one co-occurrence.
func (t *Table) Add(a, b int, weight float32) { t.counts[a][b] += weight }

// Fit turns the counts into scores, times weight, and starts counting afresh.
func (t *Table) Fit(weight float64) {
	var rows, columns [Classes]float64
	var total float64
	for a := range t.counts {
		for b, n := range t.counts[a] {
			rows[a] += float64(n)
			columns[b] += float64(n)
			total += float64(n)
		}
	}
	for a := range t.counts {
		for b, n := range t.counts[a] {
			t.Score[a][b] = 0
			if rows[a] > 0 && columns[b] > 0 {
				expected := rows[a] * columns[b] / total
				t.Score[a][b] = float32(weight * math.Log((float64(n)+tableSmoothing)/(expected+tableSmoothing)))
			}
		}
		clear(t.counts[a][:])
	}
}
