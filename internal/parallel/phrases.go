package parallel

import (
	"slices"

	"anaphora/align"
	"anaphora/model"
)

// Split cuts each sentence of one side into phrases, which it returns as tokens.
func (p *Passage) Split(aligner *align.PhraseAligner, side model.Side) (phrases [][]int) {
	split := aligner.SplitSource
	if side == model.Target {
		split = aligner.SplitTarget
	}
	words := p.Words[side]
	for from, to := 0, 0; from < len(words); from = to {
		for to < len(words) && words[to].Sentence == words[from].Sentence {
			to++
		}
		for _, phrase := range split(p.Tokens(side)[from:to]) {
			for k := range phrase {
				phrase[k] += from
			}
			phrases = append(phrases, phrase)
		}
	}
	return phrases
}

// Phrases returns the passage with the phrases and confirmed phrase beads that it
// has in pair, and where each phrase is. The pair must have the words that the
// passage was read from.
func (p *Passage) Phrases(pair *model.Pair) (align.PhrasePair, [2][]model.Unit) {
	var phrases [2][][]int
	var units [2][]model.Unit
	for _, side := range pair.Sides() {
		for _, u := range p.Bead.Units[side] {
			for at, g := range pair.Text(side).Sentence(u.Sentence).Phrases {
				if tokens := p.TokensOf(side, u.Sentence, g.Words); len(tokens) > 0 {
					phrases[side] = append(phrases[side], tokens)
					units[side] = append(units[side], model.Unit{Sentence: u.Sentence, Index: at})
				}
			}
		}
	}
	found := align.PhrasePair{Source: p.Source, Target: p.Target, SourcePhrases: phrases[0], TargetPhrases: phrases[1]}
	for _, bead := range pair.BeadsIn(model.PhraseLevel, p.Bead.Units) {
		if !bead.Pinned {
			continue
		}
		var members [2][]int
		for side := range members {
			for _, u := range bead.Units[side] {
				if at := slices.Index(units[side], u); at >= 0 {
					members[side] = append(members[side], at)
				}
			}
		}
		found.Confirmed = append(found.Confirmed, align.PhraseBead{Source: members[0], Target: members[1], Score: 1})
	}
	return found, units
}

// WithConfirmed returns links followed by the confirmed ones that join two words.
func (p *Passage) WithConfirmed(links []align.WordLink) []align.WordLink {
	links = slices.Clip(links)
	for _, link := range p.Confirmed {
		if link.Source >= 0 && link.Target >= 0 {
			links = append(links, link)
		}
	}
	return links
}
