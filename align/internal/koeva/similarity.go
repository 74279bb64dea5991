package koeva

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
)

// connection is a weighted edge between a source and a target clause.
type connection struct {
	clauses [2]int
	weight  float64
	// distance is Gale and Church's, and orders connections of equal weight.
	distance float64
}

// token is a word in its clause.
type token struct {
	*word
	clause  int
	opening bool
	place   float64 // within its side, from 0 to 1
}

// similarity is the weighted sum of the measures of section 3.3.1.
func (m *Model) similarity(a, b *token) float64 {
	var sum float64
	for kind, id := range a.ids {
		sum += m.all[kind].cosine(id, b.ids[kind])
		if a.opening && b.opening {
			sum += m.openings[kind].cosine(id, b.ids[kind])
		}
	}
	sum += levenshteinWeight * spelling(a.word, b.word)
	for _, marks := range [2][2]string{{a.lead, b.lead}, {a.trail, b.trail}} {
		if marks[0] != "" && marks[0] == marks[1] {
			sum += punctuationWeight * markWeight([]rune(marks[0])[0])
		}
	}
	return sum
}

// markWeight tells robust marks from those that each language uses in its own way.
func markWeight(mark rune) float64 {
	if unicode.IsSymbol(mark) || strings.ContainsRune("%‰§#&@()[]{}?!", mark) {
		return 1
	}
	return fragileMark
}

// spelling is the Levenshtein similarity of two words, or 0 beyond the tolerance.
func spelling(a, b *word) float64 {
	shorter := min(len(a.latin), len(b.latin))
	tolerance := shorter / lettersPerEdit
	if a.number || b.number {
		tolerance = 0
	} else if shorter < leastCognate {
		return 0
	}
	if shorter == 0 || max(len(a.latin), len(b.latin))-shorter > tolerance {
		return 0
	}
	distance := levenshtein(a.latin, b.latin, tolerance)
	return math.Sqrt(max(1-float64(distance)/float64(tolerance+1), 0))
}

// levenshtein returns the edit distance, or limit+1 as soon as it must exceed limit.
func levenshtein(a, b []rune, limit int) int {
	row := make([]int, 0, longestWord)
	for j := range len(b) + 1 {
		row = append(row, j)
	}
	for i := range a {
		diagonal, least := row[0], i+1
		row[0] = i + 1
		for j := range b {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
			least = min(least, row[j+1])
		}
		if least > limit {
			return limit + 1
		}
	}
	return row[len(b)]
}

// linkWords links each word at most once, the most similar first, and sums
// the links' weights by pair of clauses.
func (m *Model) linkWords(p *Passage, free [2][]int) map[[2]int]float64 {
	var tokens [2][]token
	for side, list := range free {
		for _, c := range list {
			for i, form := range p.Clauses[side][c].Forms {
				tokens[side] = append(tokens[side], token{word: m.words[side][form], clause: c, opening: i < openingWords})
			}
		}
		for i := range tokens[side] {
			tokens[side][i].place = (float64(i) + 0.5) / float64(len(tokens[side]))
		}
	}
	type link struct {
		source, target int
		weight, apart  float64
	}
	var links []link
	for i := range tokens[0] {
		for j := range tokens[1] {
			if weight := m.similarity(&tokens[0][i], &tokens[1][j]); weight > 0 {
				links = append(links, link{i, j, weight, math.Abs(tokens[0][i].place - tokens[1][j].place)})
			}
		}
	}
	slices.SortStableFunc(links, func(a, b link) int { return cmp.Or(cmp.Compare(b.weight, a.weight), cmp.Compare(a.apart, b.apart)) })
	weights := map[[2]int]float64{}
	linked := [2][]bool{make([]bool, len(tokens[0])), make([]bool, len(tokens[1]))}
	for _, l := range links {
		if !linked[0][l.source] && !linked[1][l.target] {
			linked[0][l.source], linked[1][l.target] = true, true
			weights[[2]int{tokens[0][l.source].clause, tokens[1][l.target].clause}] += l.weight
		}
	}
	return weights
}

// marks lists the punctuation attached to the words of a clause, sorted.
func (m *Model) marks(side int, c Clause) []rune {
	var marks []rune
	for _, form := range c.Forms {
		w := m.words[side][form]
		marks = append(marks, []rune(w.lead+w.trail)...)
	}
	slices.Sort(marks)
	return marks
}

// sharedMarks is the weighted punctuation similarity of section 3.3.3.
func sharedMarks(a, b []rune) (sum float64) {
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] < b[0]:
			a = a[1:]
		case a[0] > b[0]:
			b = b[1:]
		default:
			sum += punctuationWeight * markWeight(a[0])
			a, b = a[1:], b[1:]
		}
	}
	return sum
}

// connections returns the edges between the given clauses, heaviest first.
func (m *Model) connections(p *Passage, free [2][]int) []connection {
	words := m.linkWords(p, free)
	targetMarks := make([][]rune, len(p.Clauses[1]))
	for _, t := range free[1] {
		targetMarks[t] = m.marks(1, p.Clauses[1][t])
	}
	var all []connection
	for _, s := range free[0] {
		marks := m.marks(0, p.Clauses[0][s])
		for _, t := range free[1] {
			c := connection{clauses: [2]int{s, t}, distance: m.measure.Distance(p.Clauses[0][s].Length, p.Clauses[1][t].Length)}
			c.weight = words[c.clauses] + sharedMarks(marks, targetMarks[t])
			if c.weight > 0 || c.distance <= lengthDistance {
				all = append(all, c)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b connection) int {
		return cmp.Or(cmp.Compare(b.weight, a.weight), cmp.Compare(a.distance, b.distance))
	})
	return all
}
