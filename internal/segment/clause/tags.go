package clause

import (
	"slices"
	"strings"

	"anaphora/internal/segment/lexicon"
)

// tagPrefixes reads the tags of Universal Dependencies, the Penn Treebank, STTS, MULTEXT-East
// and BulTreeBank, in upper case. The first match counts.
var tagPrefixes = []struct {
	prefix string
	class  lexicon.Class
}{
	{"AUX", lexicon.Auxiliary | forms}, {"MD", lexicon.Auxiliary | lexicon.Finite},
	{"VBG", lexicon.Gerund}, {"VBN", lexicon.Participle}, {"VBD", lexicon.Finite}, {"VBZ", lexicon.Finite}, {"VBP", lexicon.Finite},
	{"VVFIN", lexicon.Finite}, {"VVINF", lexicon.Infinitive}, {"VVIZU", lexicon.Infinitive}, {"VVPP", lexicon.Participle},
	{"V", forms},
	{"CC", lexicon.Coordinator}, {"KON", lexicon.Coordinator},
	{"SCONJ", lexicon.Subordinator}, {"CS", lexicon.Subordinator}, {"KOU", lexicon.Subordinator}, {"PREL", lexicon.Relative},
	{"DET", lexicon.Determiner}, {"DT", lexicon.Determiner}, {"ART", lexicon.Determiner},
	{"ADP", lexicon.Preposition}, {"APPR", lexicon.Preposition}, {"ADV", lexicon.Adverb}, {"RB", lexicon.Adverb},
}

func tagClass(tag string) lexicon.Class {
	tag = strings.ToUpper(tag)
	for _, known := range tagPrefixes {
		if strings.HasPrefix(tag, known.prefix) {
			return known.class
		}
	}
	return 0
}

// applyTags lets parts of speech and lemmas overrule the guesses from endings.
// Tags count only where one of them names a verb, which shows that the tag set is understood.
func (s *sentence) applyTags() {
	tagged := slices.ContainsFunc(s.tokens, func(t token) bool { return tagClass(t.tag).Has(forms) })
	s.knowsVerbs = s.knowsVerbs || tagged
	for i := range s.tokens {
		t := &s.tokens[i]
		if !tagged || t.tag == "" {
			s.applyLemma(t)
			continue
		}
		class := tagClass(t.tag)
		switch {
		case class.Has(lexicon.Auxiliary) && t.is(lexicon.Clitic): // some tag sets count "да" among the auxiliaries
		case class.Has(forms):
			form := t.class & class & forms
			if form == 0 {
				form = class & forms
			}
			t.class = form | (t.class|class)&lexicon.Auxiliary
		case t.is(closed) && t.evidence == lexicon.Listed:
			t.class &^= lexicon.Verb
		default:
			t.class = t.class&^lexicon.Verb | class
		}
		t.evidence, t.tagged = lexicon.Listed, true
	}
}

// applyLemma takes a form that says nothing for a verb if its lemma is one.
func (s *sentence) applyLemma(t *token) {
	if t.evidence == lexicon.Unknown && t.lemma != "" && t.lemma != t.text {
		if class, evidence := s.lang.Classify(t.lemma); class.Has(lexicon.Infinitive | lexicon.Finite) {
			t.class, t.evidence = lexicon.Finite|lexicon.Participle, evidence
		}
	}
}
