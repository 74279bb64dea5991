package tokens

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// closers gives the marks that may close each quotation mark, in any language's usage.
var closers = map[string]string{
	`"`: `"`, "'": "'", "``": `''"`, "`": "'", "„": `“”"`, "‚": "‘’", "“": "”", "”": "”", "‘": "’", "«": "»", "»": "«»", "‹": "›", "›": "‹",
}

var clitics = []string{"'s", "'m", "'re", "'ve", "'ll", "'d", "n't"}

// Space sets NoSpace as a writer would have, for tokens that come without spacing.
func Space(tokens []Token) {
	var quotes []string
	before := func(i int) {
		if i > 0 {
			tokens[i-1].NoSpace = true
		}
	}
	for i, t := range tokens {
		first, _ := utf8.DecodeRuneInString(t.Form)
		last, _ := utf8.DecodeLastRuneInString(t.Form)
		_, quote := closers[t.Form]
		switch plain := strings.ToLower(strings.ReplaceAll(t.Form, "’", "'")); {
		case t.Form == "":
		case len(quotes) > 0 && strings.Contains(closers[quotes[len(quotes)-1]], t.Form):
			quotes = quotes[:len(quotes)-1]
			before(i)
		case quote && !closesAnyway(tokens, i):
			quotes, tokens[i].NoSpace = append(quotes, t.Form), true
		case quote, trailing(t.Form), slices.Contains(clitics, plain):
			before(i)
		case Punctuation(t.Form) && (opening(t.Form) || t.Form == "$" || t.Form == "£"):
			tokens[i].NoSpace = true
		case elided(plain):
			tokens[i].NoSpace = true
		}
		if i > 0 && unspaced(first) {
			previous, _ := utf8.DecodeLastRuneInString(tokens[i-1].Form)
			tokens[i-1].NoSpace = tokens[i-1].NoSpace || unspaced(previous)
		}
		if unspaced(last) && Punctuation(t.Form) {
			tokens[i].NoSpace = true
		}
	}
	if n := len(tokens); n > 0 {
		last, _ := utf8.DecodeLastRuneInString(tokens[n-1].Form)
		tokens[n-1].NoSpace = unspaced(last)
	}
}

// closesAnyway is for a quotation mark that nothing has opened: the quotation
// began in an earlier sentence, or it is a possessive's apostrophe.
func closesAnyway(tokens []Token, i int) bool {
	switch form := tokens[i].Form; {
	case i == 0:
		return false
	case i == len(tokens)-1, form == "”", trailing(tokens[i+1].Form) && !strings.ContainsAny(tokens[i+1].Form, "…") && tokens[i+1].Form != "...":
		return true
	default:
		return form == "'" && strings.HasSuffix(tokens[i-1].Form, "s")
	}
}

func trailing(form string) bool {
	return form == "''" || form != "" && !strings.ContainsFunc(form, func(r rune) bool {
		return !unicode.In(r, unicode.Pe, unicode.Terminal_Punctuation) && !strings.ContainsRune("…%‰’", r)
	})
}

// elided recognises French, Italian and Catalan forms such as l' and jusqu'.
func elided(plain string) bool {
	stem, ok := strings.CutSuffix(plain, "'")
	return ok && !Punctuation(stem) && (len(stem) == 1 || stem == "un" || strings.HasSuffix(stem, "qu") || strings.HasSuffix(stem, "ll"))
}

// unspaced reports whether r is of a script that is written without spaces.
func unspaced(r rune) bool {
	return unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai) || strings.ContainsRune("。，、！？：；（）「」『』《》ー", r)
}
