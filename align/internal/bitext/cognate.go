package bitext

import (
	"math/bits"
	"strings"

	"anaphora/internal/wordclass"
)

const (
	shortestCognate = 4
	longestCognate  = 32
	leastSimilarity = 0.45
)

// sounds evens out the ways in which languages spell the same loan word.
var sounds = strings.NewReplacer("ph", "f", "th", "t", "sz", "s", "ch", "c", "qu", "c", "x", "cs",
	"k", "c", "q", "c", "y", "i", "j", "i", "w", "v", "z", "s")

type spelling struct {
	text    string
	letters []rune
	class   wordclass.Class
	// bigrams has a bit for each two adjacent letters: cognates share some.
	bigrams uint64
}

func newSpelling(t Type) spelling {
	s := spelling{text: t.Folded, class: t.Class}
	if !t.Class.Open() || t.Class == wordclass.Number {
		return s
	}
	var last rune
	for _, r := range sounds.Replace(t.Folded) {
		if r != last && len(s.letters) < longestCognate {
			s.letters = append(s.letters, r)
			s.bigrams |= 1 << (uint32(last*31+r) * 2654435761 >> 26)
		}
		last = r
	}
	return s
}

// similarity is the SYM score of Tufiş et al., section 3.2: matching letters,
// which count for less where the gaps before them differ.
func similarity(a, b *spelling) float32 {
	if a.text == b.text && !a.class.Function() && !b.class.Function() {
		return 1
	}
	n, m := len(a.letters), len(b.letters)
	if min(n, m) < shortestCognate-1 || max(n, m) < shortestCognate || bits.OnesCount64(a.bigrams&b.bigrams) < 2 {
		return 0
	}
	// common[i][j] is the longest common subsequence of the letters from i and j on.
	var common [longestCognate + 1][longestCognate + 1]uint8
	for i := n - 1; i >= 0; i-- {
		for j := m - 1; j >= 0; j-- {
			if a.letters[i] == b.letters[j] {
				common[i][j] = common[i+1][j+1] + 1
			} else {
				common[i][j] = max(common[i+1][j], common[i][j+1])
			}
		}
	}
	if common[0][0] < shortestCognate-1 {
		return 0
	}
	var sum float32
	for i, j, drift := 0, 0, 0; i < n && j < m; {
		switch {
		case a.letters[i] == b.letters[j]:
			sum += 2 / float32(1+abs(drift))
			i, j, drift = i+1, j+1, 0
		case common[i+1][j] >= common[i][j+1]:
			i, drift = i+1, drift+1
		default:
			j, drift = j+1, drift-1
		}
	}
	if score := sum / float32(n+m); score >= leastSimilarity {
		return score
	}
	return 0
}
