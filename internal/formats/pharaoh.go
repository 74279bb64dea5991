package formats

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"anaphora/model"
)

// wordLink joins two tokens of a line, counted from 0.
type wordLink struct {
	source, target int
	fuzzy          bool
}

// linksOf returns the links within one line, and how many were passed over as suggestions.
func (x *Export) linksOf(b model.Bead) (links []wordLink, suggested int) {
	var position [2]map[place]int
	var sentences [2][]model.Unit
	for _, side := range x.pair.Sides() {
		position[side] = map[place]int{}
		for i, p := range x.tokens(side, b) {
			position[side][p] = i
		}
	}
	sentences[model.Source] = b.Units[model.Source]
	for _, link := range x.pair.BeadsIn(model.WordLevel, sentences) {
		for _, s := range link.Units[model.Source] {
			for _, t := range link.Units[model.Target] {
				i, inSource := position[model.Source][place{s.Sentence, s.Index}]
				j, inTarget := position[model.Target][place{t.Sentence, t.Index}]
				switch {
				case !inSource || !inTarget:
				case x.admitsBead(link):
					links = append(links, wordLink{i, j, link.Fuzzy})
				default:
					suggested++
				}
			}
		}
	}
	slices.SortFunc(links, func(a, b wordLink) int { return cmp.Or(a.source-b.source, a.target-b.target) })
	return slices.Compact(links), suggested
}

func (x *Export) countLinks() error {
	var kept, suggested int
	for _, b := range x.beads {
		links, passed := x.linksOf(b)
		kept, suggested = kept+len(links), suggested+passed
	}
	x.wrote(kept, beadNoun(model.WordLevel))
	x.left(suggested, beadNoun(model.WordLevel), onlySuggested)
	switch {
	case kept > 0:
		return nil
	case suggested > 0:
		return nothingConfirmed(suggested, beadNoun(model.WordLevel))
	}
	return errors.New("there are no word links: align the words first")
}

func writePharaoh(x *Export) []output {
	return x.oneFile(func(w sink) error {
		for _, b := range x.beads {
			links, _ := x.linksOf(b)
			for i, link := range links {
				if i > 0 {
					w.put(" ")
				}
				mark := '-'
				if link.fuzzy {
					mark = '?'
				}
				fmt.Fprintf(w, "%d%c%d", link.source, mark, link.target)
			}
			w.put("\n")
		}
		return nil
	})
}
