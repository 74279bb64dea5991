package align

import (
	"fmt"
	"slices"

	"anaphora/align/internal/chunk"
	"anaphora/internal/wordclass"
)

// A PhraseAligner cuts sentences into phrases and links them. It is safe for
// concurrent use.
type PhraseAligner struct {
	languages [2]*wordclass.Language
}

// NewPhraseAligner prepares for a text and its translation. The languages are
// codes such as "en". For one with no list of function words, the frequent short
// words of the pairs take their place.
func NewPhraseAligner(pairs []WordPair, sourceLanguage, targetLanguage string) *PhraseAligner {
	forms := [2]map[string]int{{}, {}}
	for n := range pairs {
		for side, tokens := range [2][]Token{pairs[n].Source, pairs[n].Target} {
			for _, t := range tokens {
				forms[side][t.Form]++
			}
		}
	}
	return &PhraseAligner{[2]*wordclass.Language{wordclass.For(sourceLanguage, forms[0]), wordclass.For(targetLanguage, forms[1])}}
}

// SplitSource returns the phrases of a source sentence, each as the positions
// of its tokens. Every token is in one. Tags are used where tokens have them.
func (a *PhraseAligner) SplitSource(sentence []Token) [][]int { return a.split(0, sentence) }

// SplitTarget is [PhraseAligner.SplitSource] for the translation.
func (a *PhraseAligner) SplitTarget(sentence []Token) [][]int { return a.split(1, sentence) }

func (a *PhraseAligner) split(side int, sentence []Token) (phrases [][]int) {
	for position, number := range chunk.Split(a.words(side, sentence)) {
		if number == len(phrases) {
			phrases = append(phrases, nil)
		}
		phrases[number] = append(phrases[number], position)
	}
	return phrases
}

func (a *PhraseAligner) words(side int, tokens []Token) []chunk.Word {
	return convertEach(tokens, func(t Token) chunk.Word { return chunk.NewWord(a.languages[side].Parts(t.Form, t.Tag)) })
}

// PhrasePair is the two sides of a sentence bead with their phrases and word links.
type PhrasePair struct {
	Source, Target []Token
	// The phrases of a side come in the order of their first tokens, and need not cover it.
	SourcePhrases, TargetPhrases [][]int
	Links                        []WordLink
	// Confirmed beads keep their phrases and anchor their neighbours.
	Confirmed []PhraseBead
}

// PhraseBead is phrases that translate each other, by their positions in a [PhrasePair].
type PhraseBead struct {
	Source, Target []int
	// Score runs up to 1 for a sure bead.
	Score float64
}

// Link returns new beads in source order, by the anchor method of Macken, Lefever
// and Hoste (2008). It leaves phrases unaligned sooner than guess.
func (a *PhraseAligner) Link(pair PhrasePair) ([]PhraseBead, error) {
	if err := pair.check(); err != nil {
		return nil, err
	}
	beads := chunk.Anchor(&chunk.Pair{
		Words:  [2][]chunk.Word{a.words(0, pair.Source), a.words(1, pair.Target)},
		Chunks: [2][][]int{pair.SourcePhrases, pair.TargetPhrases},
		Links:  convertEach(pair.Links, func(l WordLink) chunk.Link { return chunk.Link{Words: [2]int{l.Source, l.Target}, Score: l.Score} }),
		Kept:   convertEach(pair.Confirmed, func(b PhraseBead) chunk.Bead { return chunk.Bead{Chunks: [2][]int{b.Source, b.Target}} }),
	})
	return convertEach(beads, func(b chunk.Bead) PhraseBead { return PhraseBead{b.Chunks[0], b.Chunks[1], b.Score} }), nil
}

func (p *PhrasePair) check() error {
	outside := func(positions []int, count int) bool {
		return slices.ContainsFunc(positions, func(at int) bool { return at < 0 || at >= count })
	}
	tokens := [2]int{len(p.Source), len(p.Target)}
	for side, phrases := range [2][][]int{p.SourcePhrases, p.TargetPhrases} {
		for _, phrase := range phrases {
			if len(phrase) == 0 || outside(phrase, tokens[side]) {
				return fmt.Errorf("phrase %v is empty or lies outside %d tokens", phrase, tokens[side])
			}
		}
	}
	for _, bead := range p.Confirmed {
		if outside(bead.Source, len(p.SourcePhrases)) || outside(bead.Target, len(p.TargetPhrases)) {
			return fmt.Errorf("bead %v:%v names a phrase that is not there", bead.Source, bead.Target)
		}
	}
	return checkWordLinks(p.Links, 0, p.Source, p.Target)
}
