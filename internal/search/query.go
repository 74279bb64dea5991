// Package search is the parallel concordance: it finds words, markers and beads
// in a pair, and shows each beside what it is aligned with.
//
// [Parse] reads a query, [Query.Find] lists the hits, and [Describe] turns one
// into text. docs/corpus.md describes the query language.
package search

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"anaphora/internal/contrast"
	"anaphora/model"
)

// Query is a parsed query. It may be used by several goroutines at once.
type Query struct {
	words []wordTerm      // a sequence
	text  *textExpression // in place of words: an expression for whole sentences

	level    model.Level
	anyLevel bool // clauses, and sentences where there are none

	texts   []func(p *model.Pair, side model.Side) bool
	markers []test // all must hold for one marker
	tests   []test
	// What the query is about, where it names no words.
	aboutBeads, aboutOrder, aboutRenderings bool
}

// term is one part of a query as it was typed.
type term struct {
	field, value    string
	negated         bool
	quoted, slashed bool
}

var (
	errEmpty   = errors.New("the query is empty: give a word, or a condition such as relation:N_S")
	fieldStart = regexp.MustCompile(`^(-?)([a-zA-Z]+):\S`)
)

// Parse reads a query. Its errors are for the user.
func Parse(query string) (*Query, error) {
	q := &Query{level: model.ClauseLevel, anyLevel: true}
	rest := strings.TrimSpace(query)
	if rest == "" {
		return nil, errEmpty
	}
	for rest != "" {
		t, after, err := nextTerm(rest)
		if err == nil {
			err = q.add(t)
		}
		if err != nil {
			return nil, err
		}
		rest = strings.TrimSpace(after)
	}
	if n := len(q.words); n > 0 && (q.words[0].gap || q.words[n-1].gap) {
		return nil, errors.New(`"..." stands for the words between two others, as in: not ... but`)
	}
	if q.text != nil && len(q.words) > 0 {
		return nil, errors.New("an expression for several words cannot be combined with other words")
	}
	return q, nil
}

func nextTerm(text string) (t term, rest string, err error) {
	if m := fieldStart.FindStringSubmatch(text); m != nil {
		t.negated, t.field = m[1] != "", strings.ToLower(m[2])
		text = text[len(m[1])+len(m[2])+1:]
	}
	switch text[0] {
	case '"':
		quoted, err := strconv.QuotedPrefix(text)
		if err != nil {
			return t, "", fmt.Errorf("%s has no closing quotation mark", text)
		}
		t.quoted = true
		t.value, err = strconv.Unquote(quoted)
		return t, text[len(quoted):], err
	case '/':
		for i := 1; i < len(text); i++ {
			switch text[i] {
			case '\\':
				i++
			case '/':
				t.value, t.slashed = text[1:i], true
				return t, text[i+1:], nil
			}
		}
		return t, "", fmt.Errorf("the regular expression %s has no closing slash", text)
	}
	end := strings.IndexFunc(text, unicode.IsSpace)
	if end < 0 {
		end = len(text)
	}
	t.value = text[:end]
	return t, text[end:], nil
}

// Term returns the part of a query that matches exactly this value of a field.
func Term(field, value string) string {
	plain := value != "" && value[0] != '/' && !strings.ContainsAny(value, `"*|`) && !strings.ContainsFunc(value, unicode.IsSpace)
	switch {
	case value == contrast.Empty && field != "relation":
		value = emptyName
	case !plain || value == emptyName || value == model.EmptyForm:
		value = strconv.Quote(value)
	}
	return field + ":" + value
}
