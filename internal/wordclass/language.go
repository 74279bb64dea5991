package wordclass

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/assets/functionwords"
	"anaphora/internal/fold"
)

// A Language classes the words of one text.
type Language struct {
	closed map[string]Class
	listed bool
}

// Without a list, a function word is short and makes up a good share of the text.
const (
	frequentShare   = 0.003
	frequentCount   = 4
	frequentLetters = 4
	elidedLetters   = 2
)

// For returns the Language of a code such as "en" or "pt-BR". Where there is no
// list for it, function words are guessed from forms, which counts each word
// form of the text.
func For(code string, forms map[string]int) *Language {
	list, err := functionwords.Lists.ReadFile(Code(code) + ".txt")
	if err != nil {
		return guess(forms)
	}
	l := &Language{closed: map[string]Class{}, listed: true}
	for line := range strings.Lines(string(list)) {
		name, words, _ := strings.Cut(line, ":")
		for word := range strings.FieldsSeq(words) {
			if _, seen := l.closed[word]; !seen {
				l.closed[word] = listed[name]
			}
		}
	}
	return l
}

// Code returns a language's own code without its region or script: "pt" for "pt-BR".
func Code(language string) string {
	code, _, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(language), "_", "-"), "-")
	return code
}

func guess(forms map[string]int) *Language {
	l := &Language{closed: map[string]Class{}}
	counts, total := map[string]int{}, 0
	for form, n := range forms {
		for _, part := range l.Parts(form, "") {
			if part.Class == Content {
				counts[Lower(part.Text)] += n
				total += n
			}
		}
	}
	for word, n := range counts {
		if n >= frequentCount && float64(n) >= frequentShare*float64(total) && utf8.RuneCountInString(word) <= frequentLetters {
			l.closed[word] = Frequent
		}
	}
	return l
}

// Lower returns a word in lower case with straight apostrophes, as the lists spell it.
func Lower(word string) string {
	return strings.ReplaceAll(strings.ToLower(word), "’", "'")
}

// A Part is a word, an elided word or a punctuation mark within a word form.
type Part struct {
	Text  string
	Class Class
}

// Parts splits a form into parts whose texts add up to it: "(l'eau)" gives
// "(", "l'", "eau" and ")". The tag, which may be empty, classes the main part.
func (l *Language) Parts(form, tag string) []Part {
	lead, core, trail := fold.Split(form)
	if core == "" {
		return []Part{{form, Punctuation}}
	}
	// An elided word may stand alone, apostrophe and all.
	if _, ok := l.closed[Lower(form)]; ok {
		lead, core, trail = "", form, ""
	}
	parts := appendMarks(nil, lead)
	before, core, after := l.elisions(core)
	if before != "" {
		parts = append(parts, Part{before, l.class(before)})
	}
	parts = append(parts, Part{core, tagged(l.class(core), tag)})
	if after != "" {
		parts = append(parts, Part{after, l.class(after)})
	}
	return appendMarks(parts, trail)
}

// Main returns the class of a whole form, given its parts.
func Main(parts []Part) Class {
	class := Punctuation
	for _, part := range parts {
		if part.Class.Open() {
			return part.Class
		}
		if class == Punctuation {
			class = part.Class
		}
	}
	return class
}

func appendMarks(parts []Part, marks string) []Part {
	for marks != "" {
		r, size := utf8.DecodeRuneInString(marks)
		run := max(size, len(marks)-len(strings.TrimLeft(marks, string(r))))
		parts, marks = append(parts, Part{marks[:run], Punctuation}), marks[run:]
	}
	return parts
}

// elisions takes an elided word off either end of a word.
func (l *Language) elisions(word string) (before, core, after string) {
	at := strings.IndexAny(word, "'’")
	if _, whole := l.closed[Lower(word)]; at <= 0 || whole {
		return "", word, ""
	}
	_, size := utf8.DecodeRuneInString(word[at:])
	_, elided := l.closed[Lower(word[:at+size])]
	if elided || !l.listed && utf8.RuneCountInString(word[:at]) <= elidedLetters {
		return word[:at+size], word[at+size:], ""
	}
	if _, clitic := l.closed[Lower(word[at:])]; clitic {
		return "", word[:at], word[at:]
	}
	return "", word, ""
}

func (l *Language) class(word string) Class {
	// "WHO" and "US" are names, though "who" and "us" are listed.
	if class, ok := l.closed[Lower(word)]; ok && !isAcronym(word) {
		return class
	}
	if r, _ := utf8.DecodeRuneInString(word); unicode.IsDigit(r) {
		return Number
	}
	return Content
}

func isAcronym(word string) bool {
	capitals := 0
	for _, r := range word {
		if !unicode.IsUpper(r) {
			return false
		}
		capitals++
	}
	return capitals > 1
}
