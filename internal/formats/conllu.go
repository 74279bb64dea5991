package formats

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"anaphora/internal/formats/tokens"
	"anaphora/internal/formats/trees"
	"anaphora/internal/plural"
	"anaphora/model"
)

const (
	conllColumns = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC"
	clauseColumn = "DCL:CLAUSE"
)

// treebank reads CoNLL-U and CoNLL-U Plus.
type treebank struct {
	columns   []string
	declared  bool // by global.columns
	lang      string
	sentences []*model.Sentence
	clauses   int // ids given out

	emptyNodes, fromTrees, brokenTrees int
}

// conllSentence is a sentence's rows.
type conllSentence struct {
	comments map[string]string
	tokens   []tokens.Token // as written: a multiword token is one
	misc     []string       // by token
	// By syntactic word:
	nodes   []trees.Node
	tokenOf []int
	labels  []string // the clause column

	covered  int // the last word of the latest multiword token
	headless bool
}

func readCoNLLU(s *source) ([]text, error) {
	t := treebank{columns: strings.Fields(conllColumns)}
	c := &conllSentence{}
	finish := func() {
		if len(c.tokens) > 0 {
			t.add(c)
			c = &conllSentence{}
		}
	}
	for i, line := range splitLines(s.text) {
		switch line = strings.Trim(line, " "); {
		case blank(line):
			finish()
		case line[0] == '#':
			finish()
			t.comment(c, line)
		default:
			if len(c.nodes) > 0 && (strings.HasPrefix(line, "1\t") || strings.HasPrefix(line, "1-")) {
				finish() // the blank line was lost
			}
			if err := t.row(c, line); err != nil {
				return nil, fmt.Errorf("line %d: %w", i+1, err)
			}
		}
	}
	finish()
	endParagraph(t.sentences)
	if t.fromTrees > 0 {
		s.note("suggested the clauses and markers of %s from the dependency trees", plural.Grouped(t.fromTrees, "sentence"))
	}
	s.skipped(t.brokenTrees, "tree", "whose heads do not form one")
	s.skipped(t.emptyNodes, "empty node", "")
	return []text{{model.Header{Lang: cmp.Or(s.langs[0], t.lang)}, uniqueIDs(t.sentences)}}, nil
}

func (t *treebank) comment(c *conllSentence, line string) {
	key, value, _ := strings.Cut(line[1:], "=")
	key, value = strings.TrimSpace(key), strings.TrimSpace(value)
	switch first, _, _ := strings.Cut(key, " "); first {
	case "global.columns":
		t.columns, t.declared = strings.Fields(strings.ToUpper(value)), true
	case "newpar", "newdoc":
		endParagraph(t.sentences)
	case "lang":
		t.lang = cmp.Or(t.lang, tidyTag(value))
	default:
		if c.comments == nil {
			c.comments = map[string]string{}
		}
		c.comments[key] = value
	}
}

func (t *treebank) row(c *conllSentence, line string) error {
	cells := strings.Split(strings.TrimRight(line, "\t"), "\t")
	if len(cells) == 1 {
		cells = strings.Fields(line) // an editor turned the tabs into spaces
	}
	if !t.declared && len(cells) == len(t.columns)+1 && clauseLabel.MatchString(cells[len(cells)-1]) {
		t.columns, t.declared = append(t.columns, clauseColumn), true
	}
	if len(cells) < len(t.columns) || len(cells) > len(t.columns) && !strings.Contains(line, "\t") {
		return fmt.Errorf("it has %s where %d are due: %s", plural.Grouped(len(cells), "column"), len(t.columns), excerpt(oneLine(line)))
	}
	cell := func(name string) string {
		if at := slices.Index(t.columns, name); at >= 0 && (cells[at] != "_" || name == "FORM") {
			return strings.TrimSpace(cells[at])
		}
		return ""
	}
	if cell("FORM") == "" {
		return errors.New("the word has no FORM")
	}
	due := len(c.nodes) + 1
	id := cmp.Or(cell("ID"), strconv.Itoa(due))
	first, last, multiword := strings.Cut(id, "-")
	switch {
	case strings.Contains(id, "."):
		t.emptyNodes++
		return nil
	case due > mostWords:
		return fmt.Errorf("the sentence runs on for over %s", plural.Grouped(mostWords, "word"))
	case atoi(first) != due:
		return fmt.Errorf("the word's ID is %q where %d is due", id, due)
	case multiword || due > c.covered:
		c.tokens = append(c.tokens, tokens.Token{Form: cell("FORM"), NoSpace: strings.EqualFold(miscValue(cell("MISC"), "SpaceAfter"), "No")})
		c.misc = append(c.misc, cell("MISC"))
	}
	if multiword {
		c.covered = atoi(last)
		return nil
	}
	token := &c.tokens[len(c.tokens)-1]
	token.Lemma, token.Tag = joinParts(token.Lemma, cell("LEMMA")), joinParts(token.Tag, cmp.Or(cell("UPOS"), cell("XPOS")))
	head, err := strconv.Atoi(cell("HEAD"))
	c.headless = c.headless || err != nil
	c.nodes = append(c.nodes, trees.Node{Head: head - 1, Relation: strings.ToLower(cell("DEPREL")), Class: strings.ToUpper(cell("UPOS")), Features: cell("FEATS")})
	c.tokenOf, c.labels = append(c.tokenOf, len(c.tokens)-1), append(c.labels, cell(clauseColumn))
	return nil
}

// joinParts gives French "aux" the lemma "à+le".
func joinParts(a, b string) string {
	if a == "" || b == "" {
		return a + b
	}
	return a + "+" + b
}

func miscValue(misc, key string) string {
	for item := range strings.SplitSeq(misc, "|") {
		if name, value, _ := strings.Cut(item, "="); strings.EqualFold(name, key) {
			return value
		}
	}
	return ""
}

func (t *treebank) add(c *conllSentence) {
	j := tokens.Join(c.tokens)
	if len(j.Words) == 0 {
		return
	}
	s := &model.Sentence{ID: c.comments["sent_id"], Words: j.Words, Compounds: j.Compounds, Seat: parseSeat(c.comments["bead"]), End: parseStatus(c.comments["end"], "")}
	var clauses []foundClause
	switch {
	case slices.ContainsFunc(c.labels, func(l string) bool { return l != "" }):
		clauses = c.labelledClauses(j)
	case !c.headless:
		if clauses = c.treeClauses(j); clauses == nil {
			t.brokenTrees++
		} else {
			t.fromTrees++
		}
	}
	t.annotate(s, clauses)
	t.sentences = append(t.sentences, s)
}

// matchTreebanks suggests beads for two files whose sentences have the same ids,
// as those of the parallel treebanks do. Mere counting proves nothing.
func matchTreebanks(last *source, texts []text) {
	a, b := texts[0].sentences, texts[1].sentences
	unaligned := func(x, y *model.Sentence) bool { return x.ID == y.ID && x.Seat.Bead+y.Seat.Bead == "" }
	if !slices.EqualFunc(a, b, unaligned) || a[0].ID == "" || numeric(a[0].ID) {
		return
	}
	for i := range a {
		a[i].Seat = model.Seat{Bead: sentenceBead(i + 1), Status: model.Suggestion(1)}
		b[i].Seat = a[i].Seat
	}
	last.note("the sentences of both files have the same ids, so they are suggested as beads")
}
