package formats

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"anaphora/internal/formats/sheet"
	"anaphora/internal/formats/tokens"
	"anaphora/internal/plural"
	"anaphora/internal/segment"
	"anaphora/model"
)

var tagPattern = regexp.MustCompile(`^<(/?[A-Za-z?!][\w:.-]*)(\s.*|/)?>$`)

// structureTag returns the name of the tag that a row is: "s", "/s", "g".
func structureTag(row sheet.Row) (string, bool) {
	if cell := row.Cell(0); strings.HasPrefix(cell, "<") {
		if m := tagPattern.FindStringSubmatch(cell); m != nil {
			return strings.ToLower(m[1]), true
		}
	}
	return "", false
}

func readVertical(s *source) ([]text, error) {
	l := s.Layout
	if err := l.check(Roles(Vertical)); err != nil {
		return nil, err
	}
	var rows []sheet.Row
	if zipped(s.Data) {
		var err error
		if rows, err = s.officeRows(&l); err != nil {
			return nil, err
		}
	} else {
		l.Separator = cmp.Or(l.Separator, verticalSeparator(s.text))
		rows = verticalRows(s.text, l.Separator)
	}
	completeVertical(&l, rows)
	s.show(l, rows)
	switch word := l.column(WordColumn); {
	case word < 0:
		return nil, errors.New("no column holds the words")
	case word >= widthOf(rows):
		return nil, fmt.Errorf("it has no column %d, only %s", word+1, plural.Grouped(widthOf(rows), "column"))
	case l.SentenceMark == ByColumn && l.column(SentenceColumn) < 0:
		return nil, errors.New("sentences are to end by a column, but no column holds the sentence")
	}
	rows = rowsFrom(rows, l.FirstRow)
	v := vertical{source: s, layout: l, spaced: slices.ContainsFunc(rows, func(r sheet.Row) bool {
		name, _ := structureTag(r)
		return name == "g"
	})}
	v.read(rows)
	if !slices.Contains(SentenceMarks(), l.SentenceMark) && v.marks == 0 {
		return nil, fmt.Errorf("no token has the form or the tag %q, which is to end sentences", l.SentenceMark)
	}
	s.skipped(v.wordless, "row", "with no word")
	s.skipped(v.comments, "comment", "")
	if l.SentenceMark == ByPunctuation {
		v.findEnds()
	}
	return []text{{header: model.Header{Lang: cmp.Or(s.langs[0], v.lang)}, sentences: v.sentences}}, nil
}

// verticalRows parts each line by itself, since a token may be a bare quotation
// mark or the separator. Of a line's readings it takes that of the usual width.
func verticalRows(text, separator string) []sheet.Row {
	mark := separatorByte(separator)
	var rows []sheet.Row
	lines := splitLines(text)
	for i, line := range lines {
		row := sheet.Row{Line: i + 1, Cells: []string{line}}
		if _, tag := structureTag(row); mark == ' ' && !tag {
			row.Cells = strings.Fields(line)
		} else if !tag || strings.Contains(line, ">"+string(mark)) {
			row.Cells = sheet.SplitLine(line, mark, true)
		}
		rows = append(rows, row)
	}
	width, _ := usualWidth(tokenRows(rows))
	for i, row := range rows {
		if _, tag := structureTag(row); tag || mark == ' ' || row.Filled() == 0 && len(row.Cells) <= width {
			continue
		}
		if len(row.Cells) < width || mark == '\t' && slices.ContainsFunc(row.Cells, func(c string) bool { return strings.Contains(c, "\t") }) {
			if raw := sheet.SplitLine(lines[i], mark, false); len(raw) <= width || mark == '\t' {
				rows[i].Cells = raw
			}
		}
		// An unquoted comma among commas leaves two empty cells.
		for at := 0; at < width && len(rows[i].Cells) > width && mark != '\t'; at++ {
			if cells := rows[i].Cells; cells[at] == "" && cells[at+1] == "" {
				rows[i].Cells = slices.Replace(cells, at, at+2, string(mark))
			}
		}
	}
	return rows
}

func comment(row sheet.Row) bool { return strings.HasPrefix(row.Cell(0), "# ") }

// tokenRows returns the first rows that are neither blank, tags nor comments.
func tokenRows(rows []sheet.Row) []sheet.Row {
	return slices.DeleteFunc(slices.Clone(rows[:min(len(rows), probeRows)]), func(r sheet.Row) bool {
		_, tag := structureTag(r)
		return tag || r.Filled() == 0 || comment(r)
	})
}

// vertical gathers tokens into sentences.
type vertical struct {
	*source
	layout Layout
	spaced bool // the file marks where there is no space

	pending   []tokens.Token
	ends      []int // the pending tokens that are sentence marks
	sentences []*model.Sentence
	lang      string

	marks, wordless, comments int
}

var langAttribute = regexp.MustCompile(`\blang(?:uage)?=["']([^"']+)`)

func (v *vertical) read(rows []sheet.Row) {
	l := v.layout
	word, lemma, tag, sentence := l.column(WordColumn), l.column(LemmaColumn), l.column(TagColumn), l.column(SentenceColumn)
	restarts, suffixed := countsTokens(tokenRows(rows), sentence), hasClassSuffix(tokenRows(rows), lemma)
	previous, byToken := "", !slices.Contains(SentenceMarks(), l.SentenceMark)
	for _, row := range rows {
		if name, ok := structureTag(row); ok {
			v.structure(name, row.Cell(0))
			continue
		}
		switch {
		case row.Filled() == 0:
			if l.SentenceMark == ByBlankLines || l.SentenceMark == ByPunctuation {
				v.flush(l.SentenceMark == ByPunctuation)
			}
			continue
		case comment(row):
			v.comments++
			continue
		case row.Cell(word) == "":
			v.wordless++
			continue
		}
		if id := row.Cell(sentence); l.SentenceMark == ByColumn && id != "" {
			if n, _ := strconv.Atoi(id); restarts && n <= atoi(previous) || !restarts && id != previous {
				v.flush(false)
			}
			previous = id
		}
		t := tokens.Token{Form: row.Cell(word), Lemma: known(row.Cell(lemma)), Tag: known(row.Cell(tag))}
		if suffixed && classSuffix.MatchString(t.Lemma) {
			t.Lemma = t.Lemma[:len(t.Lemma)-len("-n")]
		}
		if byToken && (t.Form == l.SentenceMark || strings.EqualFold(t.Tag, l.SentenceMark)) {
			v.ends, v.marks = append(v.ends, len(v.pending)), v.marks+1
		}
		v.pending = append(v.pending, t)
		if l.SentenceMark == ByTags && endsInRow(row) {
			v.flush(false)
		}
	}
	v.flush(true)
}

// endsInRow is for taggers that put the sentence mark in a cell of the last token.
func endsInRow(row sheet.Row) bool {
	return slices.ContainsFunc(row.Cells, func(c string) bool {
		return strings.HasSuffix(c, "<S>") || strings.HasSuffix(c, "</S>") || strings.HasSuffix(c, "</s>")
	})
}

func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// known drops what taggers write where they have no answer.
func known(cell string) string {
	if cell == "_" || cell == "<unknown>" || cell == "@card@" || cell == "@ord@" {
		return ""
	}
	return cell
}

func (v *vertical) structure(name, tag string) {
	switch strings.TrimPrefix(name, "/") {
	case "g":
		if n := len(v.pending); n > 0 {
			v.pending[n-1].NoSpace = true
		}
	case "s", "sentence":
		if v.layout.SentenceMark == ByTags {
			v.flush(false)
		}
	case "p", "doc", "text", "head", "div":
		v.flush(true)
		if m := langAttribute.FindStringSubmatch(tag); m != nil && v.lang == "" {
			v.lang = languageWord(strings.ToLower(m[1]))
		}
	}
}

// flush makes sentences of the pending tokens.
func (v *vertical) flush(paragraph bool) {
	if !v.spaced {
		tokens.Space(v.pending)
	}
	j := tokens.Join(v.pending)
	var ends []int
	for k, t := range v.ends {
		if k+1 == len(v.ends) || v.ends[k+1] != t+1 { // "?" "!" end one sentence
			ends = append(ends, j.WordOf[t]+1)
		}
	}
	v.sentences = append(v.sentences, cutWords(j.Words, j.Compounds, ends)...)
	v.pending, v.ends = v.pending[:0], v.ends[:0]
	if paragraph {
		endParagraph(v.sentences)
	}
}

// cutWords makes a sentence of the words before each end, and one of the rest.
// A compound that an end would cut is dropped.
func cutWords(words []model.Word, compounds []model.Group, ends []int) (sentences []*model.Sentence) {
	from := 0
	for _, to := range append(ends, len(words)) {
		if to <= from {
			continue
		}
		s := &model.Sentence{Words: words[from:to:to]}
		for ; len(compounds) > 0 && compounds[0].Words[0] < to; compounds = compounds[1:] {
			if members := compounds[0].Words; members[len(members)-1] < to {
				for i := range members {
					members[i] -= from
				}
				s.Compounds = append(s.Compounds, compounds[0])
			}
		}
		sentences, from = append(sentences, s), to
	}
	return sentences
}

// findEnds parts the paragraphs read into suggested sentences.
func (v *vertical) findEnds() {
	var words []model.Word
	var compounds []model.Group
	for _, s := range v.sentences {
		for _, c := range s.Compounds {
			for i := range c.Words {
				c.Words[i] += len(words)
			}
		}
		words, compounds = append(words, s.Words...), append(compounds, s.Compounds...)
	}
	found := segment.Group(words, v.language(sampleOf(v.sentences)))
	var ends []int
	end := 0
	for _, s := range found {
		end += len(s.Words)
		ends = append(ends, end)
	}
	v.sentences = cutWords(words, compounds, ends)
	for i, s := range found {
		v.sentences[i].End = s.End
	}
}
