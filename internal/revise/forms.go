package revise

import (
	"slices"
	"strings"

	"anaphora/internal/fold"
	"anaphora/model"
)

func notInWord(r rune) bool { return !fold.InWord(r) }

// key is a form without its case and outer punctuation.
func key(form string) string {
	if _, core, _ := fold.Split(form); core != "" {
		return strings.ToLower(core)
	}
	return form
}

// alike reports whether one form looks like another spelling of the other: they
// start or end alike, and share most of their letters.
func alike(a, b string) bool {
	x, y := []rune(key(a)), []rune(key(b))
	if len(x) == 0 || len(y) == 0 || x[0] != y[0] && x[len(x)-1] != y[len(y)-1] {
		return false
	}
	spare, shared := map[rune]int{}, 0
	for _, r := range x {
		spare[r]++
	}
	for _, r := range y {
		if spare[r]--; spare[r] >= 0 {
			shared++
		}
	}
	const least = 0.7
	return float64(2*shared) >= least*float64(len(x)+len(y))
}

func realWords(s *model.Sentence) []model.Word {
	return slices.DeleteFunc(slices.Clone(s.Words), model.Word.Empty)
}

func forms(words []model.Word) []string {
	list := make([]string, len(words))
	for i := range words {
		list[i] = words[i].Form
	}
	return list
}

func keys(words []model.Word) []string {
	list := forms(words)
	for i := range list {
		list[i] = key(list[i])
	}
	return list
}
