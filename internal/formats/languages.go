package formats

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"anaphora/internal/segment/lexicon"
	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
)

// tidyTag spells a language tag the usual way: "en-US" for "EN_us".
func tidyTag(tag string) string {
	parts := strings.FieldsFunc(strings.ToLower(strings.TrimSpace(tag)), func(r rune) bool { return r == '-' || r == '_' })
	for i := 1; i < len(parts); i++ {
		switch len(parts[i]) {
		case len("US"):
			parts[i] = strings.ToUpper(parts[i])
		case len("Latn"):
			parts[i] = strings.ToUpper(parts[i][:1]) + parts[i][1:]
		}
	}
	if tag = strings.ToValidUTF8(strings.Join(parts, "-"), ""); tag == undetermined {
		return ""
	}
	return tag
}

const undetermined = "und"

var tagShape = regexp.MustCompile(`^[A-Za-z]{1,8}([-_][A-Za-z0-9]{1,8})*$`)

// ParseLanguage takes a language's code, or its name in English or in itself.
func ParseLanguage(name string) (string, error) {
	name = strings.TrimSpace(name)
	if code, ok := languageNames()[strings.ToLower(name)]; ok {
		return code, nil
	}
	if name != "" && !tagShape.MatchString(name) {
		return "", fmt.Errorf("%q is not a language code, such as en, bg or pt-BR", name)
	}
	return tidyTag(name), nil
}

// How well a file's language tag answers the one asked for.
const (
	otherLanguage = iota
	sameLanguage  // "en" for "en-GB", or the reverse
	sameTag
)

func fitOf(asked, found string) int {
	base := lexicon.BaseCode(asked)
	switch {
	case strings.EqualFold(asked, found):
		return sameTag
	case base == "" || base != lexicon.BaseCode(found), strings.Contains(asked, "-") && strings.Contains(found, "-"):
		return otherLanguage
	}
	return sameLanguage
}

// languageNamed reads a heading such as "EN", "en-GB", "Bulgarian", "English
// text" or "Source (fr)" as a language tag, or returns "".
func languageNamed(heading string) string {
	words := strings.FieldsFunc(strings.ToLower(heading), func(r rune) bool { return strings.ContainsRune(" ()[]:\u00a0", r) })
	if len(words) == 1 && languageWord(words[0]) == "" {
		words = strings.Split(words[0], "_")
	}
	words = slices.DeleteFunc(words, func(w string) bool {
		return w == "text" || w == "sentence" || slices.Contains(sideHeadings[0], w) || slices.Contains(sideHeadings[1], w)
	})
	if len(words) == 0 || len(words) > 1 && !strings.Contains(heading, "(") {
		return ""
	}
	return languageWord(words[0])
}

// languageWord returns the tag for a language's code or name in lower case, or "".
func languageWord(word string) string {
	if code, ok := languageNames()[word]; ok {
		return code
	}
	// Any three letters are some language's code, so only the well-known count.
	if _, err := language.Parse(word); err == nil && languageNames()[lexicon.BaseCode(word)] != "" {
		return tidyTag(word)
	}
	return ""
}

// languageNames maps two-letter codes, English names and own names to codes.
var languageNames = sync.OnceValue(func() map[string]string {
	names := map[string]string{}
	for _, tag := range append(display.Supported.Tags(), language.Norwegian, language.MustParse("la")) {
		if code := tag.String(); len(code) == len("en") {
			for _, name := range []string{code, display.English.Languages().Name(tag), display.Self.Name(tag)} {
				names[strings.ToLower(name)] = code
			}
		}
	}
	names["norwegian"] = "no"
	delete(names, "")
	return names
})

// LanguageName returns a language's English name, or else its tag, or else fallback.
func LanguageName(tag, fallback string) string {
	if known := lexicon.BuiltIn(tag); known.Code == tag && known.Name != tag {
		return known.Name
	}
	if parsed, err := language.Parse(tag); err == nil && parsed != language.Und {
		return cmp.Or(display.English.Tags().Name(parsed), tag)
	}
	return cmp.Or(tag, fallback)
}
