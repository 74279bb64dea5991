// Package lexicon reads the language files: abbreviations, connectives, and the
// small word classes and verb endings that the clause rules lean on.
//
// [Load] gives a language's built-in file extended by the user's own.
// docs/splitting.md describes the format.
package lexicon

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Language is what is known of one language. It never changes, so goroutines may share it.
type Language struct {
	Code     string
	Name     string   // in English; the code where no file names it
	Alphabet string   // its lower-case letters; may be empty
	Common   []string // its most frequent words, folded, most frequent first

	traits        Trait
	abbreviations map[string]Abbreviation
	words         map[string]Class
	endings       map[string]Class
	stemEndings   map[string]Class
	stems         map[string]bool
	prefixes      []string
	common        map[string]bool
	phrases       map[string][]Phrase
}

// Phrase is a connective of one or more words.
type Phrase struct {
	Words []string // folded
	Class Class
}

// Evidence says how a word's classes were found. More is surer.
type Evidence uint8

// The kinds of evidence.
const (
	Unknown Evidence = iota
	ByEnding
	ByStem
	Listed
)

// minStem is how many letters must stand before a * ending.
const minStem = 2

// Fold gives the form under which a word is looked up: lower case, with a plain apostrophe.
func Fold(word string) string {
	return strings.Map(func(r rune) rune {
		switch r {
		case '’', 'ʼ':
			return '\''
		case '\u00AD', '\u0301': // soft hyphen, stress mark
			return -1
		case 'ё':
			return 'е'
		}
		return unicode.ToLower(r)
	}, word)
}

// Has reports whether the language has the trait.
func (l *Language) Has(t Trait) bool { return l.traits&t != 0 }

// KnowsVerbs reports whether the language's file tells verbs from other words.
func (l *Language) KnowsVerbs() bool { return len(l.endings)+len(l.stemEndings) > 0 }

// Phrases returns the connectives that begin with the folded word, longest first.
func (l *Language) Phrases(first string) []Phrase { return l.phrases[first] }

// Listed returns the classes in which the folded word itself is listed.
func (l *Language) Listed(word string) Class { return l.words[word] }

// IsFunctionWord reports whether the folded word is a frequent or grammatical one, and so no name.
func (l *Language) IsFunctionWord(word string) bool {
	return l.common[word] || l.words[word].Has(Connective|Determiner|Preposition|Subject|Adverb)
}

// Abbreviation looks up a word as written, without its last stop.
// An entry with a capital matches only words that have it.
func (l *Language) Abbreviation(word string) Abbreviation {
	if kind, ok := l.abbreviations[word]; ok {
		return kind
	}
	lower := strings.ToLower(word)
	_, size := utf8.DecodeRuneInString(word)
	if kind, ok := l.abbreviations[lower]; ok {
		return kind
	}
	return l.abbreviations[word[:size]+strings.ToLower(word[size:])]
}

// Classify returns the classes of a folded word: as listed, else as a form of
// a listed verb, else by its longest listed ending.
func (l *Language) Classify(word string) (Class, Evidence) {
	if class := l.words[word]; class&^Reporting != 0 {
		return class, Listed
	}
	var byStem, byEnding Class
	letters := 0
	for at := range word {
		if class := l.stemEndings[word[at:]]; class != 0 && l.isStem(word[:at]) {
			byStem |= class
		}
		if byEnding == 0 && letters >= minStem {
			byEnding = l.endings[word[at:]]
		}
		letters++
	}
	if class := l.stemEndings[""]; class != 0 && l.isStem(word) {
		byStem |= class
	}
	switch {
	case byStem != 0:
		return byStem, ByStem
	case byEnding != 0:
		return byEnding, ByEnding
	}
	return 0, Unknown
}

func (l *Language) isStem(stem string) bool {
	return l.stems[stem] || slices.ContainsFunc(l.prefixes, func(prefix string) bool {
		rest, ok := strings.CutPrefix(stem, prefix)
		return ok && l.stems[rest]
	})
}

// BareInfinitives reports whether a verb's stem is its infinitive, as in English.
func (l *Language) BareInfinitives() bool { return l.stemEndings[""].Has(Infinitive) }
