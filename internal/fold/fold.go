// Package fold reduces words to forms that compare across texts and
// scripts: lower case, no accents, Latin letters, no attached punctuation.
// Its functions are pure and safe for concurrent use.
package fold

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Word returns s in lower case and without accents, with Cyrillic, Greek,
// Georgian and Armenian written in Latin letters and all digits in ASCII.
// Other characters, punctuation included, stay as they are.
func Word(s string) string {
	if isASCII(s) {
		return strings.ToLower(s)
	}
	var out strings.Builder
	out.Grow(len(s))
	for _, r := range s {
		writeFolded(&out, unicode.ToLower(r))
	}
	return out.String()
}

func writeFolded(out *strings.Builder, r rune) {
	if r < utf8.RuneSelf {
		out.WriteByte(byte(r))
		return
	}
	if spelled, ok := latin[r]; ok {
		out.WriteString(spelled)
		return
	}
	switch {
	case isAccent(r) || unicode.Is(unicode.Cf, r):
	case unicode.IsDigit(r):
		out.WriteByte(asciiDigit(r))
	case hasAccents(r):
		plain := norm.NFKD.String(string(r))
		if plain == string(r) {
			out.WriteRune(r)
			return
		}
		for _, part := range plain {
			writeFolded(out, unicode.ToLower(part))
		}
	default:
		out.WriteRune(r)
	}
}

// hasAccents leaves out scripts such as Hangul, kana and the Indic ones,
// where decomposing a letter and dropping its marks would change the word.
func hasAccents(r rune) bool {
	return unicode.In(r, unicode.Latin, unicode.Cyrillic, unicode.Greek, unicode.Arabic)
}

// isAccent covers combining accents and the optional vowel points of Hebrew and Arabic.
func isAccent(r rune) bool {
	return unicode.Is(unicode.Mn, r) && (r <= 0x06FF || 0x1AB0 <= r && r <= 0x1AFF || 0x1DC0 <= r && r <= 0x1DFF)
}

// asciiDigit relies on Unicode laying out decimal digits in runs of ten, zero first.
func asciiDigit(r rune) byte {
	zero := r
	for unicode.IsDigit(zero - 1) {
		zero--
	}
	return '0' + byte((r-zero)%10)
}

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// Stem returns the first n characters of a folded word. A word that starts
// with a digit stays whole.
func Stem(word string, n int) string {
	if word != "" && '0' <= word[0] && word[0] <= '9' {
		return word
	}
	for i := range word {
		if n == 0 {
			return word[:i]
		}
		n--
	}
	return word
}
