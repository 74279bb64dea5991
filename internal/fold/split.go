package fold

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Split separates a word form from the punctuation attached to it, so that
// lead+core+trail is the form. A form with no letter or digit is all lead.
func Split(form string) (lead, core, trail string) {
	start := strings.IndexFunc(form, InWord)
	if start < 0 {
		return form, "", ""
	}
	core = strings.TrimRightFunc(form[start:], func(r rune) bool { return !InWord(r) })
	return form[:start], core, form[start+len(core):]
}

// InWord reports whether r is a letter, a digit or a mark that combines with one.
func InWord(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r)
}

// Kind tells what a piece of a word form is.
type Kind uint8

// The kinds of piece.
const (
	Letters   Kind = iota // a run of letters
	Number                // a run of digits
	Ideograph             // one character of a script written without spaces
	Mark                  // one punctuation mark or symbol
)

// Pieces yields the folded parts of a word form in order: "L'été," gives
// "l", "'", "ete" and ",". A number loses the separators between its digits,
// which differ by language, and marks are unified as by [Punctuation].
func Pieces(form string) iter.Seq2[string, Kind] {
	return func(yield func(string, Kind) bool) {
		for rest := Word(form); rest != ""; {
			r, size := utf8.DecodeRuneInString(rest)
			piece, kind := rest[:size], Mark
			switch {
			case unicode.IsSpace(r):
				piece = ""
			case isIdeograph(r):
				kind = Ideograph
			case isDigit(r):
				piece, size = number(rest)
				kind = Number
			case InWord(r):
				if size = strings.IndexFunc(rest, endsLetters); size < 0 {
					size = len(rest)
				}
				piece, kind = rest[:size], Letters
			case strings.HasPrefix(rest, "..."):
				piece, size = "…", len(rest)-len(strings.TrimLeft(rest, "."))
			default:
				piece = string(Punctuation(r))
			}
			if piece != "" && !yield(piece, kind) {
				return
			}
			rest = rest[size:]
		}
	}
}

func endsLetters(r rune) bool { return !InWord(r) || isDigit(r) || isIdeograph(r) }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isIdeograph(r rune) bool {
	const firstKana = 0x3005
	return r >= firstKana && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

// number returns the digits of the number that starts s, and the bytes it takes.
func number(s string) (digits string, size int) {
	var out []byte
	for ; size < len(s); size++ {
		switch c := s[size]; {
		case isDigit(rune(c)):
			out = append(out, c)
		case (c == '.' || c == ',') && size+1 < len(s) && isDigit(rune(s[size+1])):
		default:
			return string(out), size
		}
	}
	return string(out), size
}

// Punctuation maps a mark to the one that plays its part in English: all
// quotation marks to the straight ones, all dashes to the em dash, and the
// stops and commas of other scripts to ASCII.
func Punctuation(r rune) rune {
	switch r {
	case '“', '”', '„', '‟', '«', '»', '「', '」', '『', '』', '《', '》':
		return '"'
	case '‘', '’', '‚', '‹', '›', '`', '´':
		return '\''
	case '–', '―', '−':
		return '—'
	case '‐', '‑':
		return '-'
	case '。', '।', '۔', '։', '።':
		return '.'
	case '、', '،':
		return ','
	case '؟':
		return '?'
	case '؛':
		return ';'
	}
	if '！' <= r && r <= '～' {
		return r - '！' + '!'
	}
	return r
}
