package segment

import (
	"strings"
	"unicode"
)

const (
	zeroWidthSpace = '\u200B'
	firstUnspaced  = 0x0E00 // Thai: no script before it is written without spaces
	tibetanTsheg   = '་'

	// Sentence-final marks other than the stop, which needs its context.
	questionMarks = "!?‼⁇⁈⁉‽؟！？\u037E፧"
	scriptStops   = "。｡।॥۔։።။។៕།᠃꓿"
	ellipsis      = '…'
	// Quotation marks face either way, depending on the language.
	quotes = "\"'‘’‚‛“”„‟«»‹›＂"
	dashes = "-‐‑‒–—―"
)

// ideographic reports whether r is a word by itself.
func ideographic(r rune) bool {
	return r >= firstUnspaced && (r == 'ー' || unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Yi))
}

// clustered reports whether r is a letter of an alphabet written without spaces.
func clustered(r rune) bool {
	return r >= firstUnspaced && unicode.IsLetter(r) &&
		unicode.In(r, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar, unicode.Javanese, unicode.Balinese)
}

// sameCluster reports whether no word can begin at letter r, given the character before it.
func sameCluster(before, r rune) bool {
	const (
		leadingVowels   = "เแโใไເແໂໃໄ"
		needConsonant   = "\u0E31\u0EB1\u17D2\u1039" // vowels of closed syllables; signs that stack the next letter
		followingVowels = "ะาำๅๆฯະາຳຽໆ"
	)
	return strings.ContainsRune(leadingVowels+needConsonant, before) || strings.ContainsRune(followingVowels, r)
}

func alphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) }

// wide reports whether a line break next to r stands for no space.
func wide(r rune) bool {
	const cjkPunctuation, cjkPunctuationEnd, fullWidth, fullWidthEnd = 0x3001, 0x303F, 0xFF01, 0xFF65
	return ideographic(r) || cjkPunctuation <= r && r <= cjkPunctuationEnd || fullWidth <= r && r <= fullWidthEnd
}

// parts separates a word form from the punctuation around it. A form without letters or digits is all trail.
func parts(form string) (lead, core, trail string) {
	start := strings.IndexFunc(form, alphanumeric)
	if start < 0 {
		return "", "", form
	}
	core = strings.TrimRightFunc(form[start:], func(r rune) bool { return !alphanumeric(r) && !unicode.IsMark(r) })
	return form[:start], core, form[start+len(core):]
}
