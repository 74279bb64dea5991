// Package chunk cuts sentences into flat phrases and links them by the anchor
// method of Macken, Lefever and Hoste (2008).
package chunk

import "anaphora/internal/wordclass"

// A Word is what the chunker knows of a word.
type Word struct {
	// First is the class of its first part and Class that of its main part:
	// they differ in "l'eau".
	First, Class wordclass.Class
	// Opens and Closes tell that punctuation is attached before or after it.
	Opens, Closes bool
}

// NewWord describes a word by its parts.
func NewWord(parts []wordclass.Part) Word {
	w := Word{Class: wordclass.Main(parts), First: wordclass.Punctuation}
	for _, part := range parts {
		if part.Class != wordclass.Punctuation {
			w.First = part.Class
			break
		}
	}
	w.Opens = parts[0].Class == wordclass.Punctuation
	w.Closes = parts[len(parts)-1].Class == wordclass.Punctuation
	return w
}

// Split numbers the chunks of a sentence from 0, and returns each word's number.
// A chunk is function words and then the content words they introduce; where
// there are tags, noun groups, verb groups and adverbs are told apart too.
func Split(words []Word) []int {
	numbers := make([]int, len(words))
	for i := 1; i < len(words); i++ {
		numbers[i] = numbers[i-1]
		if words[i-1].Closes || words[i].Opens || breaks(words[i-1].Class, words[i].First) {
			numbers[i]++
		}
	}
	return numbers
}

// breaks reports whether a chunk ends between two classes of word.
func breaks(last, next wordclass.Class) bool {
	switch {
	case alone(last) || alone(next) || last == wordclass.Postposition:
		return true
	case next == wordclass.Postposition:
		return false
	case last.Open() && next.Function():
		return last != wordclass.Adverb || next != wordclass.Auxiliary
	}
	switch last {
	case wordclass.Pronoun:
		return next != wordclass.Pronoun && next != wordclass.Particle && next != wordclass.Content && next != wordclass.Verb && next != wordclass.Auxiliary
	case wordclass.Auxiliary, wordclass.Particle:
		return nominal(next) || next == wordclass.Preposition
	case wordclass.Article, wordclass.Determiner:
		return next == wordclass.Preposition || next == wordclass.Auxiliary || next == wordclass.Verb
	case wordclass.Verb:
		return next != wordclass.Verb
	case wordclass.Noun:
		return next != wordclass.Noun && next != wordclass.Adjective && next != wordclass.Content
	case wordclass.Adjective, wordclass.Number:
		return next == wordclass.Verb || next == wordclass.Adverb
	case wordclass.Content:
		return next == wordclass.Adverb || next == wordclass.Verb
	case wordclass.Adverb:
		return next == wordclass.Noun
	}
	return false
}

// alone reports whether words of a class are chunks by themselves.
func alone(class wordclass.Class) bool {
	return class == wordclass.Punctuation || class == wordclass.Conjunction
}

func nominal(class wordclass.Class) bool {
	switch class {
	case wordclass.Article, wordclass.Determiner, wordclass.Noun, wordclass.Adjective, wordclass.Number:
		return true
	}
	return false
}
