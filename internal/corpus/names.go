package corpus

import (
	"path/filepath"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"anaphora/internal/formats"
)

// splitName reads a text's name and language from its path: story.bg.txt,
// story_bg.txt, story.pt-BR.docx, story.bg, bg/story.txt. The language may be "".
func splitName(path string) (stem, lang string) {
	name := strings.TrimSuffix(filepath.Base(path), ".gz")
	stem = strings.TrimSuffix(name, filepath.Ext(name))
	for _, mark := range "._- " {
		if i := strings.LastIndexByte(stem, byte(mark)); i > 0 {
			if lang = languageOf(stem[i+1:]); lang != "" {
				return stem[:i], lang
			}
		}
	}
	if lang = languageOf(strings.TrimPrefix(filepath.Ext(name), ".")); lang == "" {
		lang = languageOf(filepath.Base(filepath.Dir(path)))
	}
	return stem, lang
}

// languageOf takes a language's name or its two-letter code. Almost any three
// letters are the code of some language, so those cannot be told from a word.
func languageOf(word string) string {
	tag, err := formats.ParseLanguage(word)
	code, _, _ := strings.Cut(tag, "-")
	if err != nil || len(code) != len("en") {
		return ""
	}
	if base, err := language.ParseBase(code); err != nil || display.English.Languages().Name(base) == "" {
		return ""
	}
	// "it-all" and "no-2" are words and numbers, not regions.
	if parsed, err := language.Parse(tag); err != nil || tag != code && parsed.String() != tag {
		return ""
	}
	return tag
}
