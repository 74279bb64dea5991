package align

import (
	"cmp"
	"slices"
	"strings"

	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/vocab"
	"anaphora/internal/fold"
)

// Entry is a word or phrase and one translation of it.
type Entry struct {
	Source, Target string
}

// Dictionary is a list of entries. A word may have several.
type Dictionary []Entry

// entryWeight is how many observed links one entry of a dictionary is worth.
const entryWeight = 2

// links turns a dictionary into counts for the lexicon. One that fits the
// texts far better the other way round is read that way.
func (e *encoder) links(dictionary Dictionary) []lexicon.Link {
	links := e.linksFrom(dictionary, 0)
	if reversed := e.linksFrom(dictionary, 1); len(reversed) > 2*len(links) {
		return reversed
	}
	return links
}

// linksFrom takes the entries whose words occur in the texts, with their Source on the given side.
func (e *encoder) linksFrom(dictionary Dictionary, source int) []lexicon.Link {
	var links []lexicon.Link
	seen := map[[2]vocab.ID]bool{}
	known := e.Extend()
	for _, entry := range dictionary {
		var stems [2][]vocab.ID
		whole := true
		for column, phrase := range [2]string{entry.Source, entry.Target} {
			side := column ^ source
			for form := range strings.FieldsSeq(phrase) {
				stems[side] = append(stems[side], known.Word(form).Stems...)
			}
			whole = whole && !slices.ContainsFunc(stems[side], func(s vocab.ID) bool { return int(s) >= e.Size() || e.counts[side][s] == 0 })
		}
		if !whole {
			continue
		}
		for _, s := range stems[0] {
			for _, t := range stems[1] {
				// The inflected forms of one entry must not add up.
				if pair := [2]vocab.ID{s, t}; !seen[pair] {
					seen[pair] = true
					links = append(links, lexicon.Link{Stems: pair, Count: entryWeight / float32(len(stems[0])*len(stems[1]))})
				}
			}
		}
	}
	return links
}

// The least evidence for a pair of stems to be listed: links, and Dice's coefficient.
const leastLinks, leastDice = 1.5, 0.2

// learned spells out the lexicon's strong pairs of stems, each by the two
// words that most often stand for it in one bead. The commonest come first.
func learned(v *vocab.Vocabulary, words *lexicon.Lexicon, texts []Text, found []Alignment) Dictionary {
	type spelling struct {
		stems [2]vocab.ID
		Entry
	}
	v = v.Extend()
	partners := words.Strong(leastLinks, leastDice)
	times := map[spelling]int{}
	for k, text := range texts {
		for _, bead := range slices.Concat(text.Pins, found[k].Beads) {
			targets := headwords(v, text.Units[1], bead.Units[1])
			for s, source := range headwords(v, text.Units[0], bead.Units[0]) {
				for _, t := range partners[s] {
					if target, ok := targets[t]; ok {
						times[spelling{[2]vocab.ID{s, t}, Entry{source, target}}]++
					}
				}
			}
		}
	}
	spellings := make([]spelling, 0, len(times))
	for s := range times {
		spellings = append(spellings, s)
	}
	slices.SortFunc(spellings, func(a, b spelling) int {
		return cmp.Or(cmp.Compare(times[b], times[a]), cmp.Compare(a.Source, b.Source), cmp.Compare(a.Target, b.Target))
	})
	var dictionary Dictionary
	listed := map[[2]vocab.ID]bool{}
	for _, s := range spellings {
		if !listed[s.stems] {
			listed[s.stems] = true
			dictionary = append(dictionary, s.Entry)
		}
	}
	return dictionary
}

// headwords returns the words of some units, in lower case and without punctuation, by their main stem.
func headwords(v *vocab.Vocabulary, units []Unit, indexes []int) map[vocab.ID]string {
	words := map[vocab.ID]string{}
	for _, i := range indexes {
		for _, token := range units[i].Tokens {
			if main := v.Lemmatised(token.Form, token.Lemma).Main; main != vocab.None {
				_, core, _ := fold.Split(cmp.Or(token.Lemma, token.Form))
				words[main] = strings.ToLower(core)
			}
		}
	}
	return words
}
