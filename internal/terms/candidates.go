package terms

import (
	"slices"
	"strings"

	"anaphora/align"
	"anaphora/internal/parallel"
	"anaphora/internal/wordclass"
	"anaphora/model"
)

// The longest term, in words and in content words.
const longestTerm, mostContentWords = 8, 5

// An occurrence is a source span and its translation in one passage.
type occurrence struct {
	passage int
	spans   [2]span
	written [2]string
	// whole: no content word adjoins it on either side. firm: each of its content
	// words is linked. phrasal: it lies in aligned phrases. confirmed: by a person.
	whole, firm, phrasal, confirmed bool
}

// A candidate is all the occurrences of two strings, whatever their case.
type candidate struct {
	key         [2]string
	occurrences []occurrence
}

type collector struct {
	passages []parallel.Passage
	texts    [2]*text
	found    map[[2]string]*candidate
}

// A reading is one passage with its alignment.
type reading struct {
	words    [2][]word
	partners [2][][]int
	// aligned tells for each source token whether its phrase is in a bead.
	aligned []bool
}

// collect gathers the candidates of a passage, as in section 4.1: its phrases,
// runs of them and their parts, each with the words that it is linked to.
func (c *collector) collect(n int, pair *model.Pair, aligner *align.PhraseAligner, links []align.WordLink) error {
	p := &c.passages[n]
	links = p.WithConfirmed(links)
	phrases := align.PhrasePair{
		Source: p.Source, Target: p.Target, Links: links,
		SourcePhrases: p.Split(aligner, model.Source), TargetPhrases: p.Split(aligner, model.Target),
	}
	beads, err := aligner.Link(phrases)
	if err != nil {
		return err
	}
	r := reading{words: [2][]word{c.texts[0].passage(n), c.texts[1].passage(n)}, aligned: make([]bool, len(p.Source))}
	r.partners = [2][][]int{make([][]int, len(p.Source)), make([][]int, len(p.Target))}
	for _, link := range links {
		if r.words[0][link.Source].class.Open() && r.words[1][link.Target].class.Open() {
			r.partners[0][link.Source] = append(r.partners[0][link.Source], link.Target)
			r.partners[1][link.Target] = append(r.partners[1][link.Target], link.Source)
		}
	}
	for _, bead := range beads {
		for _, token := range tokensOf(phrases.SourcePhrases, bead.Source) {
			r.aligned[token] = true
		}
	}
	confirmed := r.confirmed(p, pair)
	for _, spans := range confirmed {
		c.add(occurrence{passage: n, spans: spans, whole: true, firm: true, phrasal: true, confirmed: true})
	}
	for from := range r.words[0] {
		for to := from + 1; to <= min(from+longestTerm, len(r.words[0])); to++ {
			source := span{from, to}
			if !shaped(r.words[0][from:to]) || slices.ContainsFunc(confirmed, func(spans [2]span) bool { return spans[0] == source }) {
				continue
			}
			for _, o := range r.translations(source) {
				o.passage = n
				c.add(o)
			}
		}
	}
	return nil
}

func tokensOf(phrases [][]int, members []int) (tokens []int) {
	for _, member := range members {
		tokens = append(tokens, phrases[member]...)
	}
	return tokens
}

// confirmed returns a person's phrase beads, less the function words at their ends.
func (r *reading) confirmed(p *parallel.Passage, pair *model.Pair) (found [][2]span) {
	phrases, _ := p.Phrases(pair)
	for _, bead := range phrases.Confirmed {
		var spans [2]span
		for side, tokens := range [2][]int{tokensOf(phrases.SourcePhrases, bead.Source), tokensOf(phrases.TargetPhrases, bead.Target)} {
			bearing := slices.DeleteFunc(slices.Clone(tokens), func(token int) bool { return !r.words[side][token].bears() })
			if len(bearing) == 0 {
				continue
			}
			s := span{slices.Min(bearing), slices.Max(bearing) + 1}
			inside := slices.DeleteFunc(tokens, func(token int) bool { return !s.holds(token) })
			if len(inside) == s.to-s.from && p.Words[side][s.from].Sentence == p.Words[side][s.to-1].Sentence {
				spans[side] = s
			}
		}
		if spans[0].to > 0 && spans[1].to > 0 {
			found = append(found, spans)
		}
	}
	return found
}

// shaped reports whether words could be a term: content words, with at most
// prepositions and their articles between them, and no verb in a longer one.
func shaped(words []word) bool {
	if len(words) > longestTerm || !words[0].bears() || !words[len(words)-1].bears() {
		return false
	}
	content := 0
	for k := range words {
		w := &words[k]
		switch {
		case k > 0 && (w.opens || words[k-1].closes):
			return false
		case w.bears():
			content++
			if w.class == wordclass.Verb && len(words) > 1 {
				return false
			}
		case !w.joins() || w.class == wordclass.Article && words[k-1].bears():
			return false
		}
	}
	return content <= mostContentWords && (len(words) > 1 || len(words[0].core) > 1)
}

// translations returns the target span that a source span is linked to, unless a
// link leaves the two. An unlinked neighbour may belong to the translation, as in
// "pomme de terre", so that is offered too; ranking tells which is right.
func (r *reading) translations(source span) []occurrence {
	target := span{len(r.words[1]), 0}
	for _, partners := range r.partners[0][source.from:source.to] {
		for _, j := range partners {
			target = span{min(target.from, j), max(target.to, j+1)}
		}
	}
	if target.to == 0 || !shaped(r.words[1][target.from:target.to]) {
		return nil
	}
	for _, partners := range r.partners[1][target.from:target.to] {
		if slices.ContainsFunc(partners, func(i int) bool { return !source.holds(i) }) {
			return nil
		}
	}
	var found []occurrence
	for _, wider := range []span{target, {r.loose(target.from, -1), target.to}, {target.from, r.loose(target.to-1, 1) + 1}} {
		if len(found) > 0 && (wider == target || !shaped(r.words[1][wider.from:wider.to])) {
			continue
		}
		o := occurrence{spans: [2]span{source, wider}, whole: true, firm: true}
		for side, s := range o.spans {
			o.whole = o.whole && !adjoins(r.words[side], s.from) && !adjoins(r.words[side], s.to)
			for token := s.from; token < s.to; token++ {
				o.firm = o.firm && (!r.words[side][token].bears() || len(r.partners[side][token]) > 0)
			}
		}
		o.phrasal = r.aligned[source.from] && r.aligned[source.to-1]
		found = append(found, o)
	}
	return found
}

// loose returns the next target content word from a token in one direction if it
// has no link, and otherwise that token.
func (r *reading) loose(token, step int) int {
	for at := token + step; at >= 0 && at < len(r.words[1]); at += step {
		if w := &r.words[1][at]; w.bears() && len(r.partners[1][at]) == 0 {
			return at
		} else if !w.joins() {
			break
		}
	}
	return token
}

// adjoins reports whether two content words meet just before a token.
func adjoins(words []word, at int) bool {
	return at > 0 && at < len(words) && words[at-1].bears() && words[at].bears() &&
		!words[at-1].closes && !words[at].opens && !words[at].elided
}

func (c *collector) add(o occurrence) {
	var key [2]string
	for side, t := range c.texts {
		o.written[side] = t.written(&c.passages[o.passage], o.passage, o.spans[side])
		key[side] = strings.ToLower(o.written[side])
	}
	if c.found[key] == nil {
		c.found[key] = &candidate{key: key}
	}
	c.found[key].occurrences = append(c.found[key].occurrences, o)
}
