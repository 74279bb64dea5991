package shell

import (
	"context"
	"fmt"
	"io"
	"log"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/fontscan"

	"anaphora/model"
	"anaphora/ui/internal/desk"
)

// checkFonts names the fonts to install if the texts use a script that this
// computer cannot show. Latin, Greek and Cyrillic are built in.
func (s *Shell) checkFonts() {
	pair := s.Snapshot()
	s.Quietly("check the fonts", func(context.Context, func(int, int)) (func(), error) {
		letters := foreignLetters(pair)
		if len(letters) == 0 {
			return nil, nil
		}
		fonts, _ := fontscan.SystemFonts(log.New(io.Discard, "", 0), "") // with no list, none has the letters
		advice := fontAdvice(letters, func(r rune) bool {
			return slices.ContainsFunc(fonts, func(f fontscan.Footprint) bool { return f.Runes.Contains(r) })
		})
		if advice == "" {
			return nil, nil
		}
		return func() {
			s.Ask(desk.Dialog{Title: "A font is missing", Message: advice, Buttons: []desk.Button{{Label: "OK"}}})
		}, nil
	})
}

// foreignLetters returns one letter of each other script in a sample of the sentences.
func foreignLetters(pair *model.Pair) map[string]rune {
	const sample = 300
	letters := map[string]rune{}
	known := []*unicode.RangeTable{unicode.Latin, unicode.Cyrillic, unicode.Greek, unicode.Common}
	for _, side := range pair.Sides() {
		text := pair.Text(side)
		for i := 0; i < text.Len(); i += max(text.Len()/sample, 1) {
			for _, r := range text.Sentence(i).Text() {
				if !unicode.IsLetter(r) || unicode.In(r, known...) {
					continue
				}
				for name, script := range unicode.Scripts {
					if unicode.Is(script, r) {
						letters[name], known = r, append(known, script)
					}
				}
			}
		}
	}
	return letters
}

func fontAdvice(letters map[string]rune, covered func(rune) bool) string {
	var lines []string
	for _, script := range slices.Sorted(maps.Keys(letters)) {
		if covered(letters[script]) {
			continue
		}
		name := strings.ReplaceAll(script, "_", " ")
		font, debian := "Noto Sans "+name, "fonts-noto-core"
		if slices.Contains([]string{"Han", "Hiragana", "Katakana", "Hangul", "Bopomofo"}, script) {
			font, debian = "Noto Sans CJK", "fonts-noto-cjk"
		}
		lines = append(lines, fmt.Sprintf("No font on this computer has the %s script. Install %s (on Debian and Ubuntu, the package %s).", name, font, debian))
	}
	if len(lines) == 0 {
		return ""
	}
	return strings.Join(lines, "\n") + "\n\nThen start Anaphora again. The text itself is unharmed."
}
