package segment

import (
	"math"
	"strings"
	"unicode"

	"anaphora/internal/segment/lexicon"
	"golang.org/x/text/unicode/norm"
)

const (
	// A long text is sampled in several places, since its front matter may be in another language.
	sampleCount, sampleBytes = 8, 4000
	// minKanaShare of a text's characters are kana where it is Japanese and not Chinese.
	minKanaShare = 0.05
	// minCommonShare of a text's words are on the list of its language.
	minCommonShare = 0.08
	// rankOffset flattens Zipf's law at the top of a list.
	rankOffset = 10
	// foreignLetterCost is what a word costs a language whose alphabet cannot spell it.
	foreignLetterCost = 1.0
)

// scripts lists each script with the language to assume when no word list decides.
var scripts = []struct {
	table *unicode.RangeTable
	code  string
}{
	{unicode.Latin, ""}, {unicode.Cyrillic, ""}, {unicode.Han, "zh"}, {unicode.Hangul, "ko"}, {unicode.Arabic, "ar"},
	{unicode.Hebrew, "he"}, {unicode.Greek, "el"}, {unicode.Devanagari, "hi"}, {unicode.Thai, "th"}, {unicode.Lao, "lo"},
	{unicode.Khmer, "km"}, {unicode.Myanmar, "my"}, {unicode.Tibetan, "bo"}, {unicode.Armenian, "hy"},
	{unicode.Georgian, "ka"}, {unicode.Ethiopic, "am"}, {unicode.Bengali, "bn"}, {unicode.Gurmukhi, "pa"},
	{unicode.Gujarati, "gu"}, {unicode.Oriya, "or"}, {unicode.Tamil, "ta"}, {unicode.Telugu, "te"},
	{unicode.Kannada, "kn"}, {unicode.Malayalam, "ml"}, {unicode.Sinhala, "si"},
}

// GuessLanguage returns the code of a text's language, or "" where it cannot tell.
// It goes by script, then by the common words and alphabets of the language files, the user's included.
func GuessLanguage(text string) string {
	text = lexicon.Fold(norm.NFC.String(sample(text)))
	script, code := mainScript(text)
	counts, total := map[string]int{}, 0
	for run := range strings.FieldsSeq(text) {
		if _, core, _ := parts(run); strings.ContainsFunc(core, func(r rune) bool { return unicode.Is(script, r) }) {
			counts[core]++
			total++
		}
	}
	best := 0.0
	for _, lang := range lexicon.All() {
		if score := fit(lang, counts, total); score > best {
			best, code = score, lang.Code
		}
	}
	return code
}

func sample(text string) string {
	if len(text) <= sampleCount*sampleBytes {
		return text
	}
	var pieces []string
	for i := range sampleCount {
		start := len(text) / sampleCount * i
		pieces = append(pieces, strings.ToValidUTF8(text[start:start+sampleBytes], ""))
	}
	return strings.Join(pieces, " ")
}

func mainScript(text string) (*unicode.RangeTable, string) {
	// A character of these scripts says as much as about three letters.
	const syllableWeight = 3
	weights, kana := make([]int, len(scripts)), 0
	for _, r := range text {
		weight := 1
		if unicode.In(r, unicode.Hiragana, unicode.Katakana) {
			kana, r = kana+syllableWeight, '字'
		}
		if ideographic(r) || unicode.Is(unicode.Hangul, r) {
			weight = syllableWeight
		}
		for i, s := range scripts {
			if unicode.Is(s.table, r) {
				weights[i] += weight
				break
			}
		}
	}
	best := 0
	for i, weight := range weights {
		if weight > weights[best] {
			best = i
		}
	}
	if scripts[best].table == unicode.Han && float64(kana) > minKanaShare*float64(weights[best]) {
		return unicode.Han, "ja"
	}
	return scripts[best].table, scripts[best].code
}

// fit scores a language for a text's word counts; 0 or less rules it out.
func fit(lang *lexicon.Language, counts map[string]int, total int) float64 {
	const rareRank = 1000 // stands for the words that are on no list
	score, common := 0.0, 0
	for rank, word := range lang.Common {
		common += counts[word]
		score += float64(counts[word]) * math.Log(rareRank/float64(rank+rankOffset))
	}
	if float64(common) < minCommonShare*float64(total) {
		return 0
	}
	if lang.Alphabet == "" {
		return score
	}
	foreign := 0
	for word, n := range counts {
		if strings.ContainsFunc(word, func(r rune) bool { return unicode.IsLetter(r) && !strings.ContainsRune(lang.Alphabet, r) }) {
			foreign += n
		}
	}
	return score - foreignLetterCost*math.Log(rareRank/rankOffset)*float64(foreign)
}
