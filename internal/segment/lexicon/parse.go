package lexicon

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// The signs that may open an entry.
const (
	removeSign     = "-" // takes a built-in entry away
	anyStemSign    = "*" // an ending of any word
	listedStemSign = "+" // an ending of a listed verb stem
)

const byteOrderMark = "\uFEFF"

// lists holds a language's entries in the order written.
type lists map[Section][]string

// read adds the entries of a language file. The name is for error messages.
func (l lists) read(name, text string) error {
	var section Section
	for i, line := range splitLines(text) {
		var err error
		if section, err = l.readLine(section, line); err != nil {
			return fmt.Errorf("%s:%d: %w", name, i+1, err)
		}
	}
	return nil
}

func splitLines(text string) []string {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(text, byteOrderMark))
	return strings.Split(text, "\n")
}

// readLine returns the section that the next line is in.
func (l lists) readLine(section Section, line string) (Section, error) {
	if !utf8.ValidString(line) || strings.ContainsRune(line, 0) {
		return "", fmt.Errorf("the text is not UTF-8; save the file in that encoding")
	}
	line = content(line)
	if next, ok := heading(line); ok {
		if !next.known() {
			return "", fmt.Errorf("unknown section %s; the sections are %s", line, sectionNames())
		}
		return next, nil
	}
	if line != "" && section == "" {
		return "", fmt.Errorf("%q stands before any section heading, such as [%s]", line, Abbreviations)
	}
	for _, entry := range section.Split(line) {
		if err := section.check(entry); err != nil {
			return "", err
		}
		if gone, ok := strings.CutPrefix(entry, removeSign); ok {
			l[section] = slices.DeleteFunc(l[section], func(e string) bool { return sameEntry(e, gone) })
		} else {
			l[section] = append(l[section], entry)
		}
	}
	return section, nil
}

func sameEntry(a, b string) bool {
	return Fold(strings.TrimSuffix(a, ".")) == Fold(strings.TrimSuffix(b, "."))
}

// content is a line without its comment.
func content(line string) string {
	line, _, _ = strings.Cut(line, "#")
	return strings.TrimSpace(line)
}

func heading(content string) (Section, bool) {
	name, ok := strings.CutPrefix(content, "[")
	name, closed := strings.CutSuffix(name, "]")
	if !closed {
		return Section(content), ok
	}
	return Section(strings.ToLower(strings.TrimSpace(name))), ok
}

// Split parts text into the section's entries. Commas and line breaks part them,
// and so do spaces, except in the sections whose entries may have several words.
func (s Section) Split(text string) []string {
	phrases := connectiveSections[s] != 0 || s == nameSection
	var entries []string
	for entry := range strings.FieldsFuncSeq(norm.NFC.String(text), func(r rune) bool {
		return strings.ContainsRune(",，、،\n\r", r) || !phrases && unicode.IsSpace(r)
	}) {
		if entry = strings.Join(strings.Fields(entry), " "); entry != "" {
			entries = append(entries, entry)
		}
	}
	return entries
}

func (s Section) check(entry string) error {
	bare := strings.TrimPrefix(entry, removeSign)
	switch {
	case s == formatSection:
		if entry != formatVersion {
			return fmt.Errorf("the file has format %s, and this version of Anaphora reads format %s", entry, formatVersion)
		}
	case s == grammarSection:
		if traitNames[bare] == 0 {
			return fmt.Errorf("unknown trait %q; the traits are %s", bare, strings.Join(slices.Sorted(maps.Keys(traitNames)), ", "))
		}
	case strings.ContainsAny(bare, "[]#"):
		return fmt.Errorf("%q: an entry cannot hold [, ] or #", entry)
	case wordSections[s] == 0 && strings.ContainsAny(bare, anyStemSign+listedStemSign):
		return fmt.Errorf("%q: [%s] takes whole words, without * or +", entry, s)
	case bare != listedStemSign && !strings.ContainsFunc(bare, unicode.IsLetter):
		return fmt.Errorf("%q has no letter", entry)
	}
	return nil
}

func allSections() []Section {
	all := slices.Clone(otherSections)
	all = slices.AppendSeq(all, maps.Keys(abbreviationSections))
	all = slices.AppendSeq(all, maps.Keys(connectiveSections))
	all = slices.AppendSeq(all, maps.Keys(wordSections))
	slices.Sort(all)
	return all
}

func (s Section) known() bool { return slices.Contains(allSections(), s) }

func sectionNames() string {
	var names []string
	for _, s := range allSections() {
		names = append(names, "["+string(s)+"]")
	}
	return strings.Join(names, ", ")
}
