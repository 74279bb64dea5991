package formats

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/formats/sheet"
	"anaphora/internal/formats/tokens"
)

// nearlyAll of a column's cells keep to a pattern for the column to have it.
const nearlyAll = 0.8

func shareOf(rows []sheet.Row, holds func(sheet.Row) bool) float64 {
	n := 0
	for _, row := range rows {
		if holds(row) {
			n++
		}
	}
	return float64(n) / float64(max(len(rows), 1))
}

func verticalSeparator(text string) string {
	text = head(text)
	best, evenness := "tab", 0.5
	for _, separator := range Separators() {
		rows := tokenRows(verticalRows(text, separator))
		if separator == "tab" && shareOf(rows, func(r sheet.Row) bool { return len(r.Cells) > 1 }) > evenness {
			return best
		}
		if width, share := usualWidth(rows); width > 1 && share > evenness {
			best, evenness = separator, share
		}
	}
	return best
}

// looksVertical tells tokens of running text from a table, a word list and prose.
func looksVertical(rows []sheet.Row) bool {
	const leastMarks, longestToken = 0.02, 40
	tagged := slices.ContainsFunc(rows, func(r sheet.Row) bool {
		name, _ := structureTag(r)
		return name == "s" || name == "g"
	})
	rows = tokenRows(rows)
	tokenLike := shareOf(rows, func(r sheet.Row) bool {
		return !slices.ContainsFunc(r.Cells[:min(len(r.Cells), 3)], func(c string) bool {
			return strings.Contains(strings.TrimSpace(c), " ") || len(c) > longestToken && !strings.Contains(c, "=")
		})
	})
	marks := shareOf(rows, func(r sheet.Row) bool {
		return slices.ContainsFunc(r.Cells, func(c string) bool {
			return utf8.RuneCountInString(c) == 1 && strings.ContainsAny(c, ".,!?。，।؟")
		})
	})
	headed := slices.ContainsFunc(rows[:min(len(rows), titleRows)], func(r sheet.Row) bool { return len(headedRoles(r)) > 1 })
	_, even := usualWidth(rows)
	return headed || len(rows) > 1 && tokenLike >= nearlyAll && (tagged || marks >= leastMarks && even >= nearlyAll)
}

var roleHeadings = map[Role][]string{
	WordColumn:     {"word", "form", "wordform", "token", "w", "surface", "orth", "дума", "словоформа", "токен", "слово", "wort", "mot"},
	LemmaColumn:    {"lemma", "l", "lem", "lempos", "base", "лема", "лемма", "lemme"},
	TagColumn:      {"pos", "tag", "upos", "xpos", "postag", "msd", "partofspeech", "таг", "тег"},
	SentenceColumn: {"sentence", "sent", "sen", "sentid", "sentenceid", "sid", "sentno", "sentenceno", "изречение"},
}

// headedRoles returns the column of each role that a row names.
func headedRoles(row sheet.Row) map[Role]int {
	columns := map[Role]int{}
	for column, cell := range slices.Backward(row.Cells) {
		for role, names := range roleHeadings {
			if slices.Contains(names, headingKey(cell)) {
				columns[role] = column
			}
		}
	}
	// The token "word" has the lemma "word", which no header has.
	if word, ok := columns[WordColumn]; !ok || slices.ContainsFunc(row.Cells[word+1:], func(c string) bool { return strings.EqualFold(c, row.Cells[word]) }) {
		return nil
	}
	return columns
}

// completeVertical fills in what the user left open.
func completeVertical(l *Layout, rows []sheet.Row) {
	sample := tokenRows(rows)
	var columns map[Role]int
	first := 1
	wide := shareOf(sample, func(r sheet.Row) bool { return r.Filled() > 1 }) > nearlyAll
	width, _ := usualWidth(sample)
	for _, row := range sample[:min(len(sample), titleRows)] {
		if named := headedRoles(row); len(named) > 1 || len(named) == 1 && width == 1 && row.Line == 1 {
			columns, first = named, row.Line+1
			break
		}
	}
	for _, row := range sample[:min(len(sample), titleRows)] {
		title := wide && (row.Filled() == 1 || len(row.Cells) != width) || !wide && strings.Contains(row.Cell(0), " ")
		if columns != nil || !title {
			break
		}
		first = row.Line + 1
	}
	l.FirstRow = cmp.Or(l.FirstRow, first)
	rows = rowsFrom(rows, l.FirstRow)
	sample = tokenRows(rows)
	if l.Columns == nil {
		found := guessRoles(sample)
		if columns == nil {
			columns = found
		} else if _, ok := columns[SentenceColumn]; !ok && found[SentenceColumn] >= 0 {
			columns[SentenceColumn] = found[SentenceColumn]
		}
		l.Columns = slices.Repeat([]Role{Ignored}, widthOf(rows[:min(len(rows), probeRows)]))
		for _, role := range slices.Backward(Roles(Vertical)) {
			if column, ok := columns[role]; ok && column >= 0 && column < len(l.Columns) {
				l.Columns[column] = role
			}
		}
	}
	l.SentenceMark = cmp.Or(l.SentenceMark, sentenceMark(*l, rows[:min(len(rows), probeRows)]))
}

// guessRoles goes by what the columns hold. Words vary most; lemmas resemble
// them; tags begin with a capital; numbers count tokens or sentences.
func guessRoles(rows []sheet.Row) map[Role]int {
	const leastLikeness = 0.4
	found := map[Role]int{WordColumn: -1, LemmaColumn: -1, TagColumn: -1, SentenceColumn: -1}
	width, _ := usualWidth(rows)
	var texts, tags []int
	for column := range width {
		cells := func(holds func(string) bool) float64 {
			return shareOf(rows, func(r sheet.Row) bool { return holds(r.Cell(column)) })
		}
		switch {
		case cells(func(c string) bool { return numeric(c) || isID(c) && !startsUpper(c) }) > nearlyAll:
			if found[SentenceColumn] < 0 && (countsTokens(rows, column) || namesSentences(rows, column)) {
				found[SentenceColumn] = column
			}
		case cells(func(c string) bool { return known(c) == "" || strings.HasPrefix(c, "TOK_") || strings.Contains(c, "=") }) > nearlyAll:
		case width > 1 && cells(func(c string) bool {
			return startsUpper(c) && c[0] < utf8.RuneSelf || tokens.Punctuation(c) || c == "punct"
		}) > nearlyAll+(1-nearlyAll)/2:
			tags = append(tags, column)
		default:
			texts = append(texts, column)
		}
	}
	if len(texts) == 0 && len(tags) > 0 {
		texts, tags = tags[:1], tags[1:]
	}
	if len(texts) == 0 {
		return found
	}
	word := slices.MaxFunc(texts, func(a, b int) int { return cmp.Compare(variety(rows, a), variety(rows, b)) })
	found[WordColumn] = word
	for _, column := range texts {
		likeness := shareOf(rows, func(r sheet.Row) bool { return alike(r.Cell(word), r.Cell(column)) })
		if column != word && likeness < leastLikeness {
			tags = append(tags, column)
		} else if column != word && found[LemmaColumn] < 0 {
			found[LemmaColumn] = column
		}
	}
	if len(tags) > 0 {
		found[TagColumn] = tags[0]
	}
	return found
}

func startsUpper(cell string) bool {
	r, _ := utf8.DecodeRuneInString(cell)
	return unicode.IsUpper(r)
}

// variety counts a column's different cells, and its capitals, which lemmas have fewer of.
func variety(rows []sheet.Row, column int) int {
	seen, capitals := map[string]bool{}, 0
	for _, row := range rows {
		seen[classSuffix.ReplaceAllString(row.Cell(column), "")] = true
		if startsUpper(row.Cell(column)) {
			capitals++
		}
	}
	return len(seen) + capitals
}

func alike(word, lemma string) bool {
	const prefix = 2
	a, b := []rune(strings.ToLower(word)), []rune(strings.ToLower(lemma))
	n := min(len(a), len(b), prefix)
	return n > 0 && slices.Equal(a[:n], b[:n])
}

// classSuffix ends Sketch Engine's lemmas: "run-v".
var classSuffix = regexp.MustCompile(`-[a-z]$`)

func hasClassSuffix(rows []sheet.Row, column int) bool {
	return shareOf(rows, func(r sheet.Row) bool { return classSuffix.MatchString(r.Cell(column)) }) > nearlyAll
}

// countsTokens reports whether a column counts up and starts again.
func countsTokens(rows []sheet.Row, column int) bool {
	var steps, restarts int
	for i := 1; i < len(rows); i++ {
		switch a, b := atoi(rows[i-1].Cell(column)), atoi(rows[i].Cell(column)); {
		case b == a+1:
			steps++
		case b < a && b <= 1:
			restarts++
		}
	}
	return restarts > 0 && float64(steps+restarts) > nearlyAll*float64(len(rows)-1)
}

// namesSentences reports whether a column keeps its value for a sentence's length at a time.
func namesSentences(rows []sheet.Row, column int) bool {
	changes := 0
	for i := 1; i < len(rows); i++ {
		if rows[i-1].Cell(column) != rows[i].Cell(column) {
			changes++
		}
	}
	return changes > 0 && 2*changes < len(rows) && len(rows) < longestUsualSentence*(changes+1)
}

// longestUsualSentence bounds the mean number of tokens between sentence marks.
const longestUsualSentence = 70

// endTags are the tags that TreeTagger's tag sets give to a sentence's last mark.
var endTags = []string{"SENT", "$.", "FS", "PT_SENT", "Fp"}

func sentenceMark(l Layout, rows []sheet.Row) string {
	var tags, blanks, afterStop, stops, words int
	stopped := false
	for i, row := range rows {
		switch name, tag := structureTag(row); {
		case tag && !slices.Contains([]string{"s", "/s", "sentence"}, name):
		case tag || endsInRow(row):
			tags++
		case row.Filled() > 0:
			word := row.Cell(l.column(WordColumn))
			stopped = tokens.Punctuation(word)
			if words++; stopped && strings.ContainsAny(word, ".!?。") {
				stops++
			}
		case words > 0 && i+1 < len(rows) && rows[i+1].Filled() > 0:
			if blanks++; stopped {
				afterStop++
			}
		}
	}
	switch {
	case tags > 0:
		return ByTags
	case l.column(SentenceColumn) >= 0:
		return ByColumn
	case blanks > 0 && 2*afterStop >= blanks && 2*(blanks+1) > stops && words < longestUsualSentence*(blanks+1):
		return ByBlankLines
	}
	for _, tag := range endTags {
		if slices.ContainsFunc(rows, func(r sheet.Row) bool { return strings.EqualFold(r.Cell(l.column(TagColumn)), tag) }) {
			return tag
		}
	}
	return ByPunctuation
}
