package segment

import (
	"slices"
	"strings"
	"unicode"

	"anaphora/internal/segment/lexicon"
)

const (
	// asideReach is how many words from a bracket a stop still counts as part of an aside.
	asideReach = 12
	// speakerReach is the most characters that name a speaker in Chinese.
	speakerReach = 24
)

// inAside reports whether the gap lies in short brackets that opened in mid-sentence.
func (p *paragraph) inAside(g gap) bool {
	const opening, closing = "([（《", ")]）》"
	if p.first < 0 || strings.ContainsAny(g.closing, closing) {
		return false
	}
	open := false
	for _, t := range p.tokens[min(max(p.first+1, g.word-asideReach), g.word+1) : g.word+1] {
		open = (open || strings.ContainsAny(t.lead, opening)) && !strings.ContainsAny(t.trail, closing)
	}
	return open && slices.ContainsFunc(p.tokens[g.next:min(g.next+asideReach, len(p.tokens))], func(t token) bool {
		return strings.ContainsAny(t.trail, closing)
	})
}

// reportedAfter reports whether a quotation's sentence goes on with its speaker: "Why?" Mira asked.
// The speaker may come before the verb only if named is set.
func (p *paragraph) reportedAfter(g gap, named bool) bool {
	const longestName = 2
	if strings.ContainsAny(g.opening, quotes+"「『") {
		return false
	}
	if unicode.Is(unicode.Han, p.tokens[g.next].initial()) {
		return p.speakerFollows(g.next)
	}
	reach := 0
	if named {
		reach = longestName
	}
	for _, t := range p.tokens[g.next:min(g.next+reach+1, len(p.tokens))] {
		if p.lang.Listed(t.folded).Has(lexicon.Reporting) {
			return named || !unicode.IsUpper(t.initial())
		}
		if t.trail != "" {
			break
		}
	}
	return false
}

// speakerFollows reports whether the characters from start to the next mark end in a verb of saying,
// and introduce no new quotation.
func (p *paragraph) speakerFollows(start int) bool {
	for i := start; i < min(start+speakerReach, len(p.tokens)); i++ {
		t := p.tokens[i]
		if t.trail == "" || !strings.ContainsAny(t.trail, "。，：！？") {
			continue
		}
		said := p.lang.Listed(t.folded) | p.lang.Listed(p.tokens[i-1].folded+t.folded)
		return said.Has(lexicon.Reporting) && t.trail == "。"
	}
	return false
}

// quotedInPassing reports whether a short quotation that closes at the gap opened in
// mid-clause, as a title does, in a script where no capital shows what follows.
func (p *paragraph) quotedInPassing(g gap) bool {
	if !ideographic(p.tokens[g.next].initial()) || g.opening != "" {
		return false
	}
	for i := g.word; i > max(p.first, 0, g.word-asideReach); i-- {
		if strings.ContainsAny(p.tokens[i].lead, quotes+"「『") {
			before := p.tokens[i-1]
			return before.trail == "" && !p.lang.Listed(before.folded).Has(lexicon.Reporting)
		}
	}
	return false
}
