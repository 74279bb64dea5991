package lexicon

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

func newLanguage(code string, from lists) *Language {
	l := &Language{
		Code: code, Name: code, Alphabet: strings.Join(from[alphabetSection], ""),
		abbreviations: map[string]Abbreviation{}, words: map[string]Class{}, endings: map[string]Class{},
		stemEndings: map[string]Class{}, stems: map[string]bool{}, common: map[string]bool{},
		phrases: map[string][]Phrase{},
	}
	if names := from[nameSection]; len(names) > 0 {
		l.Name = names[len(names)-1]
	}
	for _, section := range allSections() {
		for _, entry := range from[section] {
			l.add(section, entry)
		}
	}
	for _, phrases := range l.phrases {
		slices.SortStableFunc(phrases, func(a, b Phrase) int { return cmp.Compare(len(b.Words), len(a.Words)) })
	}
	return l
}

func (l *Language) add(section Section, entry string) {
	folded := Fold(entry)
	switch {
	case section == grammarSection:
		l.traits |= traitNames[entry]
	case section == commonSection:
		l.Common = append(l.Common, folded)
		l.common[folded] = true
	case section == stemSection:
		l.stems[folded] = true
	case section == prefixSection:
		l.prefixes = append(l.prefixes, folded)
	case abbreviationSections[section] != NotAbbreviation:
		key := strings.TrimSuffix(entry, ".")
		l.abbreviations[key] = max(l.abbreviations[key], abbreviationSections[section])
	case connectiveSections[section] != 0:
		l.addPhrase(phraseWords(folded), connectiveSections[section])
	case strings.HasPrefix(folded, anyStemSign):
		l.endings[folded[len(anyStemSign):]] |= wordSections[section]
	case strings.HasPrefix(folded, listedStemSign):
		l.stemEndings[folded[len(listedStemSign):]] |= wordSections[section]
	case wordSections[section] != 0:
		l.words[folded] |= wordSections[section]
	}
}

// phraseWords parts a connective as texts are parted: at spaces, and between Chinese or Japanese characters.
func phraseWords(phrase string) []string {
	var spaced strings.Builder
	for _, r := range phrase {
		if unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana) {
			spaced.WriteString(" " + string(r) + " ")
		} else {
			spaced.WriteRune(r)
		}
	}
	return strings.Fields(spaced.String())
}

func (l *Language) addPhrase(words []string, class Class) {
	first := words[0]
	if len(words) == 1 {
		l.words[first] |= class
	}
	for i, known := range l.phrases[first] {
		if slices.Equal(known.Words, words) {
			l.phrases[first][i].Class |= class
			return
		}
	}
	l.phrases[first] = append(l.phrases[first], Phrase{words, class})
}
