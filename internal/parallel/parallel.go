// Package parallel reads the sentence beads of a pair as the word and phrase
// aligners take them: real words in a row, with what a person has decided.
package parallel

import (
	"slices"

	"anaphora/align"
	"anaphora/internal/wordclass"
	"anaphora/model"
)

// A Passage is a two-sided sentence bead. Its words are counted through all its
// sentences, without the empty ones, as in Pharaoh links.
type Passage struct {
	Bead model.Bead
	// Words says where each token is in its text.
	Words [2][]model.Unit
	align.WordPair
	// Suggested holds the word links that are there but not confirmed.
	Suggested []align.WordLink

	pair *model.Pair
	// tokens maps a sentence and a word in it to a token, or to -1.
	tokens [2]map[int][]int
}

// Read returns the passages of a pair, in the order of the source.
func Read(p *model.Pair) []Passage {
	var passages []Passage
	if p.Text(model.Target) == nil {
		return nil
	}
	for bead := range p.Beads(model.SentenceLevel) {
		if bead.TwoSided() {
			passage := Passage{Bead: bead, pair: p}
			passage.Source, passage.Target = passage.readWords(model.Source), passage.readWords(model.Target)
			passage.readLinks()
			passage.readDeclined()
			passage.confine()
			passages = append(passages, passage)
		}
	}
	return passages
}

// Pairs returns what the word aligner needs of each passage.
func Pairs(passages []Passage) []align.WordPair {
	pairs := make([]align.WordPair, len(passages))
	for n := range passages {
		pairs[n] = passages[n].WordPair
	}
	return pairs
}

// Tokens returns the tokens of one side.
func (p *Passage) Tokens(side model.Side) []align.Token {
	if side == model.Source {
		return p.Source
	}
	return p.Target
}

// Sentence returns the sentence that holds a token.
func (p *Passage) Sentence(side model.Side, token int) *model.Sentence {
	return p.pair.Text(side).Sentence(p.Words[side][token].Sentence)
}

// TokensOf returns the tokens that are the given words of a sentence of the passage.
func (p *Passage) TokensOf(side model.Side, sentence int, words []int) []int {
	var tokens []int
	for _, word := range words {
		if token := p.tokens[side][sentence][word]; token >= 0 {
			tokens = append(tokens, token)
		}
	}
	return tokens
}

// WordBead returns a link between two tokens as a suggestion.
func (p *Passage) WordBead(link align.WordLink, status model.Status) model.Bead {
	return model.Bead{
		Units:  [2][]model.Unit{p.Words[0][link.Source:][:1:1], p.Words[1][link.Target:][:1:1]},
		Status: status, Fuzzy: link.Fuzzy,
	}
}

func (p *Passage) readWords(side model.Side) []align.Token {
	var tokens []align.Token
	p.tokens[side] = map[int][]int{}
	for _, u := range p.Bead.Units[side] {
		words := p.pair.Text(side).Sentence(u.Sentence).Words
		tokens, p.Words[side] = slices.Grow(tokens, len(words)), slices.Grow(p.Words[side], len(words))
		places := slices.Repeat([]int{-1}, len(words))
		for at, word := range words {
			if !word.Empty() {
				places[at] = len(tokens)
				tokens = append(tokens, align.Token{Form: word.Form, Lemma: word.Lemma, Tag: word.Tag})
				p.Words[side] = append(p.Words[side], model.Unit{Sentence: u.Sentence, Index: at})
			}
		}
		p.tokens[side][u.Sentence] = places
	}
	return tokens
}

// token returns the token that is a word, or -1 if it is empty or not in the passage.
func (p *Passage) token(side int, word model.Unit) int {
	if places, inside := p.tokens[side][word.Sentence]; inside {
		return places[word.Index]
	}
	return -1
}

func (p *Passage) readLinks() {
	for _, bead := range p.pair.BeadsIn(model.WordLevel, p.Bead.Units) {
		ends := [2][]int{{-1}, {-1}}
		for side, words := range bead.Units {
			if len(words) > 0 {
				ends[side] = ends[side][:0]
			}
			for _, word := range words {
				ends[side] = append(ends[side], p.token(side, word))
			}
		}
		for _, i := range ends[0] {
			for _, j := range ends[1] {
				link := align.WordLink{Source: i, Target: j, Fuzzy: bead.Fuzzy, Score: 1}
				if bead.Pinned {
					p.Confirmed = append(p.Confirmed, link)
				} else if i >= 0 && j >= 0 {
					if bead.Confidence > 0 {
						link.Score = float64(bead.Confidence)
					}
					p.Suggested = append(p.Suggested, link)
				}
			}
		}
	}
}

func (p *Passage) readDeclined() {
	for side, words := range p.Words {
		for token, word := range words {
			if extra := p.Sentence(model.Side(side), token).Words[word.Index].Extra; extra == nil || len(extra.Declined) == 0 {
				continue
			}
			for other := range p.Words[1-side] {
				link := align.WordLink{Source: token, Target: other}
				if side == 1 {
					link.Source, link.Target = other, token
				}
				if p.pair.Declined(model.WordLevel, p.WordBead(link, model.Status{}).Units) {
					p.Declined = append(p.Declined, link)
				}
			}
		}
	}
}

// confine numbers the tokens by the confirmed clause bead and phrase bead that hold them.
func (p *Passage) confine() {
	type holders struct{ clause, phrase string }
	numbers := map[holders]int{{}: 0}
	var groups [2][]int
	for side, words := range p.Words {
		held := make([]holders, len(words))
		for _, u := range p.Bead.Units[side] {
			s := p.pair.Text(model.Side(side)).Sentence(u.Sentence)
			for _, level := range []model.Level{model.ClauseLevel, model.PhraseLevel} {
				for _, g := range s.Groups(level) {
					if g.Seat.Bead == "" || g.Seat.Suggested || !p.pair.Bead(level, g.Seat.Bead).Gold() {
						continue
					}
					for _, token := range p.TokensOf(model.Side(side), u.Sentence, g.Words) {
						if level == model.ClauseLevel {
							held[token].clause = g.Seat.Bead
						} else {
							held[token].phrase = g.Seat.Bead
						}
					}
				}
			}
		}
		groups[side] = make([]int, len(words))
		for token, by := range held {
			if _, seen := numbers[by]; !seen {
				numbers[by] = len(numbers)
			}
			groups[side][token] = numbers[by]
		}
	}
	if len(numbers) > 1 {
		p.SourceGroups, p.TargetGroups = groups[0], groups[1]
	}
}

// Oriented returns other with its texts in the order of p's languages, or nil if
// it is in other languages.
func Oriented(p, other *model.Pair) *model.Pair {
	if other.Text(model.Target) == nil {
		return nil
	}
	languages := func(p *model.Pair) (codes [2]string) {
		for side := range codes {
			codes[side] = wordclass.Code(p.Text(model.Side(side)).Lang)
		}
		return codes
	}
	switch ours, theirs := languages(p), languages(other); ours {
	case theirs:
		return other
	case [2]string{theirs[1], theirs[0]}:
		// Two texts that are a pair one way round are one the other way too.
		swapped, _ := model.NewPair(other.Text(model.Target), other.Text(model.Source))
		return swapped
	}
	return nil
}
