package terms

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/assets/everydaywords"
	"anaphora/internal/fold"
	"anaphora/internal/wordclass"
)

const (
	// leastKeyness is the log-likelihood that chance gives one time in twenty.
	leastKeyness = 3.84
	// halfKeyness is the log-likelihood that makes a word half specific.
	halfKeyness = 20
	// halfRatio is how many times commoner than in general a half specific word is.
	halfRatio        = 10
	leastSpecificity = 0.05
	// leastCoverage is the share of a text's words that a reference of its language knows.
	leastCoverage = 0.2
)

// specificity rates from 0 to 1 how far a word belongs to the subject of the
// texts and not to the language at large.
type specificity struct {
	side int
	// byWord is by word id; it is 0 for a word that the reference has as often.
	byWord []float64
}

func newSpecificity(texts [2]*text, reference *Reference) (*specificity, error) {
	if reference == nil {
		side := 0
		if everydayWords(texts[0].language) == nil && everydayWords(texts[1].language) != nil {
			side = 1
		}
		return &specificity{side, guessSpecificity(texts[side])}, nil
	}
	var coverage [2]float64
	for side, t := range texts {
		for id, spelling := range t.spellings {
			if reference.counts[spelling] > 0 {
				coverage[side] += float64(len(t.places[id])) / float64(len(t.words))
			}
		}
	}
	s := &specificity{}
	if coverage[1] > coverage[0] {
		s.side = 1
	}
	if coverage[s.side] < leastCoverage {
		return nil, fmt.Errorf("%s has only %.0f%% of the words of either text: a reference must be in one of their languages",
			reference.Name, 100*coverage[s.side])
	}
	t := texts[s.side]
	for id, spelling := range t.spellings {
		here, there, size := float64(len(t.places[id])), reference.counts[spelling], float64(len(t.words))
		score := keyness(here, size, there, reference.total)
		// A long text makes any difference significant, so its size counts too.
		ratio := here / size / ((there + 0.5) / reference.total)
		s.byWord = append(s.byWord, one(score >= leastKeyness)*math.Sqrt(score/(score+halfKeyness)*ratio/(ratio+halfRatio)))
	}
	return s, nil
}

// keyness is the log-likelihood of Rayson and Garside (2000) for a word seen a
// times in aTotal words and b times in bTotal. It is 0 unless the first share is the larger.
func keyness(a, aTotal, b, bTotal float64) float64 {
	if a*bTotal <= b*aTotal {
		return 0
	}
	share := (a + b) / (aTotal + bTotal)
	sum := a * math.Log(a/(aTotal*share))
	if b > 0 {
		sum += b * math.Log(b/(bTotal*share))
	}
	return 2 * sum
}

// guessSpecificity does without a reference. Everyday words are short and spread
// evenly; a subject's words are longer, or abbreviations, and come in bursts.
func guessSpecificity(t *text) []float64 {
	const longWord, burstWindow, everydayPenalty = 9, 200, 0.4
	everyday := everydayWords(t.language)
	scores := make([]float64, len(t.spellings))
	for id, places := range t.places {
		w := &t.words[places[len(places)-1]]
		length := min(1, float64(utf8.RuneCountInString(w.core))/longWord)
		_, size := utf8.DecodeRuneInString(w.core)
		if strings.ContainsFunc(w.core[size:], func(r rune) bool { return unicode.IsUpper(r) || unicode.IsDigit(r) }) {
			length = 1
		}
		near := 0.0
		for k := 1; k < len(places); k++ {
			near += one(places[k]-places[k-1] <= burstWindow)
		}
		chance := 1 - math.Exp(-burstWindow*float64(len(places))/float64(len(t.words)))
		burst := max(0, (near/float64(len(places))-chance)/(1.01-chance))
		scores[id] = length * (1 + burst) / 2
		if spelling := t.spellings[id]; slices.ContainsFunc(everyday[fold.Stem(spelling, shortestStem)], func(word string) bool { return inflects(word, spelling) }) {
			scores[id] *= everydayPenalty
		}
	}
	return scores
}

// everydayWords returns the basic vocabulary of a language by stem, or nil.
func everydayWords(language string) map[string][]string {
	list, err := everydaywords.Lists.ReadFile(wordclass.Code(language) + ".txt")
	if err != nil {
		return nil
	}
	words := map[string][]string{}
	for word := range strings.FieldsSeq(string(list)) {
		stem := fold.Stem(word, shortestStem)
		words[stem] = append(words[stem], word)
	}
	return words
}

// of rates a term by its most specific word. A term of several everyday words,
// such as "seat belt", is left to the test of cohesion.
func (s *specificity) of(source, target []word) float64 {
	words := [2][]word{source, target}[s.side]
	best := leastSpecificity * one(len(words) > 1)
	for k := range words {
		if words[k].bears() {
			best = max(best, s.byWord[words[k].id])
		}
	}
	return best
}
