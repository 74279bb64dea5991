package charset

import (
	"bytes"
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/segment/lexicon"
)

// A guess is the encoding and language under which the bytes are likeliest.
// Costs are negative log probabilities, in nats.
const (
	everydayMark  = 5.0  // quotation marks, dashes
	otherMark     = 10.0 // box drawing, fractions
	foreignLetter = 10.0
	impossible    = 25.0 // a control or unassigned character
	misplaced     = 8.0  // a capital or a mark inside a word, a change of script
	capital       = 2.0
	accentedShare = 2.5 // about one Latin letter in twelve has an accent
	hebrewLetter  = 2.9
	thaiLetter    = 3.8
	spacedHan     = 4.0 // Korean read as Chinese has spaces between its characters
	kana          = 4.3
	wideLetter    = 6.5
	everydayHan   = 7.5
	rareHan       = 13.0
	commonWord    = -2.5
	namedLanguage = -12.0
	// doubtMargin is how near to the best guess a rival comes.
	doubtMargin = 10.0
)

const everydayMarks = "\u00a0‘’‚“”„«»–—…•§°€£©№¿¡·،؛؟。，、！？：；（）「」『』《》・\u3000"

const hebrewFinals = "ךםןףץ"

// joiningMarks may stand between two letters.
const joiningMarks = "\u00a0\u00ad’–—…·"

func guess(data []byte, lang string) (Decoded, error) {
	type reading struct {
		codec codec
		text  string
		cost  float64
	}
	piece, named := sample(data), lexicon.BaseCode(lang)
	var readings []reading
	for _, c := range codecs {
		r := reading{c, c.lenient(piece), math.Inf(1)}
		for code := range strings.FieldsSeq(c.langs) {
			cost := c.rarity + newSpelling(c, code).cost(r.text)
			if code == named {
				cost += namedLanguage
			}
			r.cost = min(r.cost, cost)
		}
		readings = append(readings, r)
	}
	slices.SortStableFunc(readings, func(a, b reading) int { return cmp.Compare(a.cost, b.cost) })
	best := readings[0]
	decoded, err := best.codec.decode(data)
	decoded.Guessed = true
	seen := map[string]bool{best.text: true}
	for _, r := range readings[1:] {
		if r.cost < best.cost+doubtMargin && !seen[r.text] {
			seen[r.text] = true
			decoded.Rivals = append(decoded.Rivals, r.codec.name)
		}
	}
	return decoded, err
}

// sample gathers the stretches around bytes outside ASCII, cut where no
// character of any code page can be split.
func sample(data []byte) []byte {
	const enough, around, longest = 6000, 60, 2000
	safe := func(c byte) bool { return c < '0' }
	var piece []byte
	for len(piece) < enough {
		first := slices.IndexFunc(data, func(c byte) bool { return c >= utf8.RuneSelf })
		if first < 0 {
			break
		}
		from, to := max(first-around, 0), min(first+around, len(data))
		for to < len(data) && to < first+longest && !safe(data[to]) {
			to++
		}
		piece = append(append(piece, data[from:to]...), '\n')
		next := slices.IndexFunc(data[to:], safe)
		if next < 0 {
			break
		}
		data = data[to+next:]
	}
	return bytes.TrimSpace(piece)
}

// spelling knows how likely each character is in one language.
type spelling struct {
	codec   codec
	code    string
	letters map[rune]float64
	common  map[string]bool
}

// newSpelling estimates letter frequencies from the language's common words.
func newSpelling(c codec, code string) spelling {
	lang := lexicon.BuiltIn(code)
	s := spelling{c, code, map[rune]float64{}, map[string]bool{}}
	counts, total := map[rune]float64{}, 0.0
	for _, word := range lang.Common {
		s.common[word] = true
	}
	for _, r := range lang.Alphabet + strings.Join(lang.Common, "") {
		if r >= utf8.RuneSelf {
			counts[r]++
			total++
		}
	}
	for r, n := range counts {
		s.letters[r] = -math.Log(n / total)
		if unicode.Is(unicode.Latin, r) {
			s.letters[r] += accentedShare
		}
	}
	return s
}

func (s spelling) cost(text string) float64 {
	total := 0.0
	runes := []rune(" " + text + " ")
	for i := 1; i < len(runes)-1; i++ {
		before, r, after := runes[i-1], runes[i], runes[i+1]
		if r >= utf8.RuneSelf {
			total += s.character(r)
		}
		switch {
		case r < utf8.RuneSelf && before < utf8.RuneSelf, !unicode.IsLetter(before):
		case s.codec.frequent[0] > 0: // East Asian scripts have no case, and mix freely
			if r == ' ' && unicode.Is(unicode.Han, before) && unicode.Is(unicode.Han, after) {
				total += spacedHan
			}
		case unicode.IsLetter(r):
			if unicode.IsLower(before) && unicode.IsUpper(r) || strings.ContainsRune(hebrewFinals, before) || unicode.Is(unicode.Latin, before) != unicode.Is(unicode.Latin, r) {
				total += misplaced
			}
		case r >= utf8.RuneSelf && unicode.IsLetter(after) && !unicode.IsMark(r) && !strings.ContainsRune(joiningMarks, r):
			total += misplaced
		}
	}
	for word := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return r < utf8.RuneSelf && !unicode.IsLetter(r) || unicode.IsPunct(r) }) {
		if s.common[word] && utf8.RuneCountInString(word) > 1 {
			total += commonWord
		}
	}
	return total
}

func (s spelling) character(r rune) float64 {
	if cost, ok := s.letters[unicode.ToLower(r)]; ok {
		if unicode.IsUpper(r) {
			cost += capital
		}
		return cost
	}
	switch {
	case r == utf8.RuneError || unicode.In(r, unicode.Cc, unicode.Co):
		return impossible
	case strings.ContainsRune(everydayMarks, r):
		return everydayMark
	case s.code == "he" && unicode.Is(unicode.Hebrew, r) && unicode.IsLetter(r):
		return hebrewLetter
	case s.code == "th" && unicode.Is(unicode.Thai, r):
		return thaiLetter
	case s.code == "ja" && 'ぁ' <= r && r <= 'ヾ':
		return kana
	case s.code == "ko" && unicode.Is(unicode.Hangul, r), s.code != "ko" && unicode.Is(unicode.Han, r):
		code, _ := s.codec.encoding.NewEncoder().String(string(r))
		// GB18030 and EUC-KR put their additions under the same lead bytes, with low second bytes.
		addition := len(code) == 2 && code[1] <= 0xA0 && s.codec.frequent[0] == 0xB0
		if len(code) == 2 && s.codec.frequent[0] <= code[0] && code[0] <= s.codec.frequent[1] && !addition {
			return everydayHan
		}
		return rareHan
	case unicode.In(r, unicode.Han, unicode.Hangul, unicode.Hiragana, unicode.Katakana):
		return rareHan
	case s.codec.frequent[0] > 0 && unicode.In(r, unicode.Cyrillic, unicode.Latin): // the other side of a bilingual file
		return wideLetter
	case unicode.IsLetter(r):
		return foreignLetter
	}
	return otherMark
}
