package align

import (
	"cmp"
	"context"
	"fmt"
	"runtime"

	"anaphora/align/internal/bitext"
	"anaphora/align/internal/linker"
)

// WordMethod names a way to link words.
type WordMethod string

// The methods for words.
const (
	// WordHMM is IBM model 1 and then a hidden Markov model, with the two
	// directions trained to agree. It is the default.
	WordHMM WordMethod = "hmm"
	// WordYawa links content words by log-likelihood, then chunks, then the gaps.
	WordYawa WordMethod = "yawa"
	// WordMeba links in stages, outwards from anchors.
	WordMeba WordMethod = "meba"
	// WordCowal filters the links of the other three with a classifier, which
	// learns from confirmed links where there are any.
	WordCowal WordMethod = "cowal"
)

// WordLink joins two words by their positions in a [WordPair].
type WordLink struct {
	Source, Target int
	// Fuzzy marks a loose correspondence, such as an article and the noun that
	// carries its meaning in the other language.
	Fuzzy bool
	// Score runs up to 1 for a sure link.
	Score float64
}

// WordPair is the two sides of a sentence bead, and what is decided about them.
type WordPair struct {
	Source, Target []Token
	// SourceGroups and TargetGroups confine the links: each is empty or has a
	// number for every token, and only tokens of equal number are linked. Empty
	// means all 0.
	SourceGroups, TargetGroups []int
	// Confirmed links teach the aligner, and their words get no other link.
	// A position of -1 says that the other word has no translation.
	Confirmed []WordLink
	// Declined links are not suggested.
	Declined []WordLink
	// LearnOnly makes the pair teach without getting links.
	LearnOnly bool
}

// WordOptions steers [Words]. The zero value is valid.
type WordOptions struct {
	Method WordMethod
	// SourceLanguage and TargetLanguage are codes such as "en". They select lists
	// of function words; with none, frequent short words take their place.
	SourceLanguage, TargetLanguage string
	// Dictionary holds known translations. Entries of one word a side are used.
	Dictionary Dictionary
	// Progress, if set, is told how much is done.
	Progress func(done, total int)
}

// largeCorpus is a number of cells, at about 20 bytes each.
const largeCorpus = 1 << 20

// Words learns translations from all the pairs and returns the new links of
// each, ordered by source and then target. A word may have several links or
// none. The same input gives the same links on any number of cores.
func Words(ctx context.Context, pairs []WordPair, opt WordOptions) ([][]WordLink, error) {
	method, known := map[WordMethod]linker.Method{
		WordHMM: linker.HMM, WordYawa: linker.Yawa, WordMeba: linker.Meba, WordCowal: linker.Cowal,
	}[cmp.Or(opt.Method, WordHMM)]
	if !known {
		return nil, fmt.Errorf("no method %q for words", opt.Method)
	}
	beads := make([]bitext.Bead, len(pairs))
	for n := range pairs {
		var err error
		if beads[n], err = pairs[n].bead(); err != nil {
			return nil, fmt.Errorf("pair %d: %w", n+1, err)
		}
	}
	var translations [][2]string
	for _, entry := range opt.Dictionary {
		translations = append(translations, [2]string{entry.Source, entry.Target})
	}
	corpus, err := bitext.New(ctx, beads, [2]string{opt.SourceLanguage, opt.TargetLanguage}, translations)
	if err != nil {
		return nil, err
	}
	if opt.Progress == nil {
		opt.Progress = func(int, int) {}
	}
	large := corpus.CellCount > largeCorpus
	found, err := method.Links(ctx, corpus, func(n int) bool { return !pairs[n].LearnOnly }, opt.Progress)
	if err != nil {
		return nil, err
	}
	if large {
		// The collector sized its next cycle by the matrices, which are done with.
		// Left to it, the caller's next step would double the peak.
		runtime.GC()
	}
	links := make([][]WordLink, len(pairs))
	for n := range found {
		links[n] = convertEach(found[n], func(l bitext.Link) WordLink { return WordLink(l) })
	}
	return links, nil
}

func (p *WordPair) bead() (bitext.Bead, error) {
	internal := func(l WordLink) bitext.Link { return bitext.Link(l) }
	sides := [2][]Token{p.Source, p.Target}
	bead := bitext.Bead{
		Length:    [2]int{len(p.Source), len(p.Target)},
		Word:      func(side, at int) bitext.Word { return bitext.Word(sides[side][at]) },
		Groups:    [2][]int{p.SourceGroups, p.TargetGroups},
		Confirmed: convertEach(p.Confirmed, internal),
		Declined:  convertEach(p.Declined, internal),
	}
	for side, tokens := range sides {
		if groups := len(bead.Groups[side]); groups != 0 && groups != len(tokens) {
			return bead, fmt.Errorf("%d group numbers for %d tokens", groups, len(tokens))
		}
	}
	return bead, cmp.Or(checkWordLinks(p.Confirmed, -1, p.Source, p.Target), checkWordLinks(p.Declined, -1, p.Source, p.Target))
}

func checkWordLinks(links []WordLink, least int, source, target []Token) error {
	for _, l := range links {
		if min(l.Source, l.Target) < least || l.Source >= len(source) || l.Target >= len(target) {
			return fmt.Errorf("link %d-%d lies outside %d and %d tokens", l.Source, l.Target, len(source), len(target))
		}
	}
	return nil
}

func convertEach[From, To any](list []From, convert func(From) To) []To {
	if len(list) == 0 {
		return nil
	}
	out := make([]To, len(list))
	for n, item := range list {
		out[n] = convert(item)
	}
	return out
}
