package terms

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"anaphora/internal/charset"
	"anaphora/internal/fold"
	"anaphora/internal/segment"
	"anaphora/internal/wordclass"
)

// A Reference holds the word frequencies of general language.
type Reference struct {
	// Name is for messages.
	Name   string
	counts map[string]float64
	total  float64
}

// listShare is the share of lines with a word and a number that makes a file a list.
const listShare = 0.8

// LoadReference reads a file in any encoding. It holds running text, or a frequency
// list: on each line a word and its count in either order, perhaps after a rank.
func LoadReference(path string) (*Reference, error) {
	text, err := charset.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return parseReference(path, norm.NFC.String(text))
}

func parseReference(name, content string) (*Reference, error) {
	r := &Reference{Name: name, counts: map[string]float64{}}
	lines, entries := 0, 0
	for line := range strings.Lines(content) {
		if strings.TrimSpace(line) == "" {
			continue
		}
		lines++
		if word, count, ok := listEntry(line); ok {
			entries++
			r.add(word, count)
		}
	}
	// One line may be a heading.
	if entries == 0 || float64(entries) < listShare*float64(lines-1) {
		r.counts, r.total, entries = map[string]float64{}, 0, 0
		for line := range strings.Lines(content) {
			for _, word := range segment.Words(line) {
				r.add(word.Form, 1)
			}
		}
	}
	if r.total == 0 {
		return nil, fmt.Errorf("%s has no words: a reference is running text, or a word and its count on each line", name)
	}
	// Shares of 1 say nothing of the size of the corpus; they are read as of a million words.
	const million = 1e6
	if r.total < 2 && entries > 0 {
		for word := range r.counts {
			r.counts[word] *= million
		}
		r.total *= million
	}
	return r, nil
}

func listEntry(line string) (word string, count float64, ok bool) {
	const mostColumns = 4
	fields := strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(" \t\r\n,;", r) })
	if len(fields) > mostColumns {
		return "", 0, false
	}
	for _, field := range fields {
		field = strings.Trim(field, `"`)
		n, err := strconv.ParseFloat(field, 64)
		switch numeric := err == nil && n >= 0 && !math.IsInf(n, 0); {
		case numeric && word != "":
			return word, n, true
		case numeric:
			count, ok = n, true
		case word == "":
			word = field
		}
	}
	return word, count, ok && word != ""
}

func (r *Reference) add(form string, count float64) {
	_, core, _ := fold.Split(wordclass.Lower(form))
	if core == "" {
		return
	}
	r.counts[core] += count
	r.total += count
	// The texts' words are counted without elisions: "l'eau" is "eau", and "cat's" is "cat".
	if before, after, elided := strings.Cut(core, "'"); elided {
		r.counts[before] += count
		r.counts[after] += count
	}
}
