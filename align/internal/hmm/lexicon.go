package hmm

import (
	"math"

	"anaphora/align/internal/bitext"
	"anaphora/internal/wordclass"
)

const (
	// backOff is how many links a word needs before its own count for as much as its stem's.
	backOff = 25
	// A full cognate starts with these odds, and keeps a factor of cognateEdge whatever is counted.
	cognateOdds  = 300
	cognateEdge  = 5
	sameMarkOdds = 10
	// cognateFloor is the similarity that is worth nothing.
	cognateFloor = 0.4

	// The chances of having no translation, before anything is learned.
	openNull, closedNull = 0.1, 0.2
	nullSmoothing        = 2
	affinitySmoothing    = 5
	negligible           = 1e-5
)

// A lexicon counts links between stems, between words and between classes.
type lexicon struct {
	joint [bitext.Levels][]float32
	// linked counts the links of each stem, by side and level.
	linked   [2][bitext.Levels][]float32
	null     [2][]float32
	affinity [wordclass.Count][wordclass.Count]float32
}

func newLexicon(c *bitext.Corpus) lexicon {
	var l lexicon
	for level := range bitext.Levels {
		l.joint[level] = make([]float32, c.PairCount[level])
		for side, v := range c.Sides {
			l.linked[side][level] = make([]float32, len(v.Frequency[level]))
		}
	}
	for side, v := range c.Sides {
		for _, t := range v.Types {
			l.null[side] = append(l.null[side], firstNull(t.Class))
		}
	}
	for a := range l.affinity {
		for b := range l.affinity[a] {
			l.affinity[a][b] = firstAffinity(wordclass.Class(a), wordclass.Class(b))
		}
	}
	return l
}

func firstNull(class wordclass.Class) float32 {
	if class.Open() {
		return openNull
	}
	return closedNull
}

// firstAffinity gives the odds of a link between two classes, against chance.
func firstAffinity(a, b wordclass.Class) float32 {
	const markToWord, openToClosed, alike = 0.05, 0.2, 3
	switch {
	case (a == wordclass.Punctuation) != (b == wordclass.Punctuation):
		return markToWord
	case a.Open() != b.Open():
		return openToClosed
	case a == b && a != wordclass.Content:
		return alike
	}
	return 1
}

// evidence is what the rest of the corpus says about one piece, by level.
type evidence struct {
	class wordclass.Class
	// rarity is one over the stem's share of the text; trust one over its smoothed count of links.
	rarity, trust [bitext.Levels]float32
}

func (m *Model) evidence(side int, piece bitext.Piece, own float32) evidence {
	v := m.corpus.Sides[side]
	e := evidence{class: piece.Class}
	for level, stem := range v.Types[piece.Type].Stem {
		e.rarity[level] = float32(v.Total) / v.Frequency[level][stem]
		e.trust[level] = 1 / (max(0, m.linked[side][level][stem]-own) + backOff)
	}
	return e
}

// odds returns how much likelier two words are to translate each other than
// chance has it. Each level backs off to the one before. The cell's own count
// is left out, or a rare word would only confirm its first guess.
func (m *Model) odds(p int32, source, target *evidence, own float32) float32 {
	pair := &m.corpus.Pairs[p]
	forward, edge := m.affinity[source.class][target.class], float32(1)
	if pair.Cognate > 0 && source.class == wordclass.Punctuation {
		forward += sameMarkOdds
	} else if pair.Cognate > 0 {
		alike := (pair.Cognate - cognateFloor) / (1 - cognateFloor)
		forward += cognateOdds * alike * alike
		edge += cognateEdge * alike * alike
	}
	backward := forward
	for level, n := range [bitext.Levels]int32{pair.Stems[0], pair.Stems[1], p} {
		links := max(0, m.joint[level][n]-own)
		forward = (links*target.rarity[level] + backOff*forward) * source.trust[level]
		backward = (links*source.rarity[level] + backOff*backward) * target.trust[level]
	}
	return edge * float32(math.Sqrt(float64(forward*backward)))
}

// count renews the lexicon from the beliefs.
func (m *Model) count(withClasses bool) {
	c := m.corpus
	for level := range bitext.Levels {
		clear(m.joint[level])
		clear(m.linked[0][level])
		clear(m.linked[1][level])
	}
	var classes [wordclass.Count][wordclass.Count]float64
	explained := [2][]float32{make([]float32, len(m.null[0])), make([]float32, len(m.null[1]))}
	for n := range c.Segments {
		s := &c.Segments[n]
		cell := 0
		for _, a := range s.Pieces[0] {
			for _, b := range s.Pieces[1] {
				explained[0][a.Type] += m.belief[1][s.Offset+cell]
				explained[1][b.Type] += m.belief[0][s.Offset+cell]
				if weight := m.weight(s, cell); weight > negligible {
					m.add(s.Cells[cell], weight)
					classes[a.Class][b.Class] += float64(weight)
				}
				cell++
			}
		}
	}
	for side, v := range c.Sides {
		for n, t := range v.Types {
			first, seen := firstNull(t.Class), v.Frequency[bitext.WholeWord][n]
			learned := (max(0, seen-explained[side][n]) + nullSmoothing*first) / (seen + nullSmoothing)
			// Left to itself the estimate feeds on its own doubt, so it is held half way.
			m.null[side][n] = (learned + first) / 2
		}
	}
	if withClasses {
		m.learnAffinity(&classes)
	}
}

func (m *Model) add(p int32, weight float32) {
	pair := &m.corpus.Pairs[p]
	for level, n := range [bitext.Levels]int32{pair.Stems[0], pair.Stems[1], p} {
		m.joint[level][n] += weight
		for side, v := range m.corpus.Sides {
			m.linked[side][level][v.Types[pair.Types[side]].Stem[level]] += weight
		}
	}
}

func (m *Model) learnAffinity(links *[wordclass.Count][wordclass.Count]float64) {
	var sums [2][wordclass.Count]float64
	total := negligible
	for a := range links {
		for b, n := range links[a] {
			sums[0][a], sums[1][b], total = sums[0][a]+n, sums[1][b]+n, total+n
		}
	}
	for a := range links {
		for b, n := range links[a] {
			first := float64(firstAffinity(wordclass.Class(a), wordclass.Class(b)))
			m.affinity[a][b] = float32((n + affinitySmoothing*first) / (sums[0][a]*sums[1][b]/total + affinitySmoothing))
		}
	}
}

// Affinity returns how readily words of two classes link, from 0 to 1; chance is a half.
func (m *Model) Affinity(source, target wordclass.Class) float32 {
	odds := m.affinity[source][target]
	return odds / (1 + odds)
}

// Translation returns the chance of the target word given the source word, and the reverse.
func (m *Model) Translation(p int32) (forward, backward float32) {
	const smoothing = 0.5
	pair := &m.corpus.Pairs[p]
	var chance [2]float32
	for side, v := range m.corpus.Sides {
		stem := v.Types[pair.Types[side]].Stem[bitext.LongStem]
		chance[side] = m.joint[bitext.LongStem][pair.Stems[bitext.LongStem]] / (m.linked[side][bitext.LongStem][stem] + smoothing)
	}
	return chance[0], chance[1]
}

// Certainty returns, for each type of each side, one less the normalised entropy
// of its translations: 1 for a word that is always translated alike.
func (m *Model) Certainty() [2][]float32 {
	const leastCount = 0.05
	var scores [2][]float32
	for side, v := range m.corpus.Sides {
		entropy, choices := make([]float64, len(v.Types)), make([]float64, len(v.Types))
		for p, links := range m.joint[bitext.WholeWord] {
			if links > leastCount {
				t := m.corpus.Pairs[p].Types[side]
				chance := float64(links / m.linked[side][bitext.WholeWord][t])
				entropy[t] -= chance * math.Log(chance)
				choices[t]++
			}
		}
		scores[side] = make([]float32, len(v.Types))
		for t := range v.Types {
			scores[side][t] = float32(max(0, 1-entropy[t]/math.Log(max(2, choices[t]))))
		}
	}
	return scores
}
