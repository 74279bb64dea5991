// Package wordclass gives words a coarse part of speech: from a tag where the
// text has one, else from a list of the language's function words, else from
// frequency alone.
package wordclass

import "strings"

// Class is a coarse part of speech that compares across languages.
type Class uint8

// The classes: open ones first, then function words, then punctuation.
const (
	Content Class = iota // an open-class word of unknown kind
	Noun
	Verb
	Adjective
	Adverb
	Number
	Article
	Determiner
	Preposition
	Postposition
	Conjunction
	Pronoun
	Auxiliary
	Particle
	Frequent // a function word of unknown kind
	Punctuation

	// Count is the number of classes.
	Count = int(Punctuation) + 1
)

// Open reports whether words of the class carry meaning of their own.
func (c Class) Open() bool { return c < Article }

// Function reports whether the class holds function words.
func (c Class) Function() bool { return c >= Article && c < Punctuation }

var listed = map[string]Class{
	"article": Article, "determiner": Determiner, "preposition": Preposition, "postposition": Postposition,
	"conjunction": Conjunction, "pronoun": Pronoun, "auxiliary": Auxiliary, "particle": Particle, "adverb": Adverb,
}

// tags holds the tags of Universal Dependencies and of the Penn Treebank.
var tags = func() map[string]Class {
	all := map[string]Class{}
	for class, names := range map[Class]string{
		Noun:        "NOUN PROPN NN NNS NNP NNPS",
		Verb:        "VERB VB VBD VBG VBN VBP VBZ",
		Adjective:   "ADJ JJ JJR JJS",
		Adverb:      "ADV RB RBR RBS",
		Number:      "NUM CD",
		Determiner:  "DET DT PDT PRP$ WDT",
		Preposition: "ADP IN TO",
		Conjunction: "CCONJ SCONJ CONJ CC",
		Pronoun:     "PRON PRP WP EX",
		Auxiliary:   "AUX MD",
		Particle:    "PART RP POS",
	} {
		for name := range strings.FieldsSeq(names) {
			all[name] = class
		}
	}
	return all
}()

// tagged refines the class that a word has by its form with its tag. Of other
// tagsets, such as MULTEXT-East and STTS, only the first letter of the open
// classes is common ground.
func tagged(byForm Class, tag string) Class {
	tag, _, _ = strings.Cut(tag, "+") // a contraction goes by its first word
	class, known := tags[tag]
	switch {
	case known && class == Determiner && byForm == Article,
		known && class == Preposition && byForm == Postposition:
		return byForm
	case known && class == Verb && byForm == Auxiliary && strings.HasPrefix(tag, "VB"):
		return byForm // Penn tags "is" and "has" as any other verb
	case known:
		return class
	case tag == "" || byForm != Content:
		return byForm
	}
	switch tag[0] {
	case 'N':
		return Noun
	case 'V':
		return Verb
	case 'A':
		return Adjective
	}
	return byForm
}
