package revise

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"anaphora/internal/segment"
	"anaphora/model"
)

// Query says what to find within sentences, and what to put in its place.
type Query struct {
	Find, With string
	// Regex takes Find as a regular expression, in which \w is a letter or digit
	// of any script, and lets With name its groups as $1 or ${name}.
	Regex bool
	// Without MatchCase, a plain replacement takes the capital of what it replaces.
	MatchCase bool
	WholeWord bool
}

// Match is one replacement, to be shown before it is made.
type Match struct {
	Place           // of the first word that it touches
	Text     string // of the sentence
	From, To int    // bytes of Text
	With     string
}

// Find lists the replacements that a query would make, in text order.
func Find(ctx context.Context, p *model.Pair, sides []model.Side, q Query) ([]Match, error) {
	f, err := newFinder(q)
	if err != nil {
		return nil, err
	}
	var matches []Match
	for _, side := range sides {
		for i, s := range p.Text(side).All() {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			matches = f.appendMatches(matches, s, Place{Side: side, Sentence: i})
		}
	}
	return matches, nil
}

// Replace makes replacements that [Find] listed: all or some, in the same order.
// It refuses if one of their sentences has been corrected or moved since.
func Replace(e *model.Edit, matches []Match) error {
	// From the end, so that deleting a sentence moves none that is still to come.
	for len(matches) > 0 {
		last := matches[len(matches)-1]
		s, err := sentenceAt(e.Pair(), last.Side, last.Sentence)
		if err != nil || s.Text() != last.Text {
			return fmt.Errorf("sentence %d has changed since the search: search again", last.Sentence+1)
		}
		var parts []string
		end := len(last.Text)
		for ; len(matches) > 0; matches = matches[:len(matches)-1] {
			m := matches[len(matches)-1]
			if m.Side != last.Side || m.Sentence != last.Sentence {
				break
			}
			parts, end = append(parts, m.Text[m.To:end], m.With), m.From
		}
		parts = append(parts, last.Text[:end])
		slices.Reverse(parts)
		if err := Retype(e, last.Side, last.Sentence, strings.Join(parts, "")); err != nil {
			return err
		}
	}
	return nil
}

type finder struct {
	Query
	pattern      *regexp.Regexp
	opens, shuts bool // a match must start, and end, at the edge of a word
}

func newFinder(q Query) (*finder, error) {
	q.Find, q.With = norm.NFC.String(q.Find), norm.NFC.String(q.With)
	if q.Find == "" {
		return nil, errors.New("type what to find")
	}
	f := &finder{Query: q, opens: q.WholeWord, shuts: q.WholeWord}
	expression := regexp.QuoteMeta(q.Find)
	if q.Regex {
		var err error
		if expression, err = f.forAnyScript(q.Find); err != nil {
			return nil, err
		}
		// Go would read $1st as the group named "1st".
		f.With = groupNumber.ReplaceAllStringFunc(q.With, func(group string) string {
			if group == "$$" {
				return group
			}
			return "${" + group[1:] + "}"
		})
	}
	if !q.MatchCase {
		expression = "(?i)" + expression
	}
	var err error
	f.pattern, err = regexp.Compile(expression)
	if fault := (*syntax.Error)(nil); errors.As(err, &fault) {
		return nil, fmt.Errorf("the regular expression is not valid: %s", fault.Code)
	}
	return f, err
}

var groupNumber = regexp.MustCompile(`\$\$|\$\d+`)

// forAnyScript rewrites \w and \b, which in Go know only ASCII.
func (f *finder) forAnyScript(expression string) (string, error) {
	const letters = `\pL\pN\pM_`
	var out strings.Builder
	inClass := false
	for rest := expression; rest != ""; {
		token := rest[:1]
		if token == `\` && len(rest) > 1 {
			token = rest[:2]
		}
		first := len(rest) == len(expression)
		rest = rest[len(token):]
		switch {
		case token == "[" || token == "]":
			inClass = token == "["
		case token == `\w` && inClass:
			token = letters
		case token == `\w`:
			token = "[" + letters + "]"
		case token == `\W` && !inClass:
			token = "[^" + letters + "]"
		case token == `\b` && first:
			token, f.opens = "", true
		case token == `\b` && rest == "":
			token, f.shuts = "", true
		case token == `\b` || token == `\B`:
			return "", errors.New(`\b works only at the start or the end of the regular expression, and \B not at all`)
		}
		out.WriteString(token)
	}
	return out.String(), nil
}

func (f *finder) appendMatches(matches []Match, s *model.Sentence, at Place) []Match {
	text := s.Text()
	end := 0 // of word at.Word-1 in text
	for _, groups := range f.pattern.FindAllStringSubmatchIndex(text, -1) {
		m := Match{Text: text, From: groups[0], To: groups[1], With: f.With}
		found := text[m.From:m.To]
		if f.Regex {
			m.With = string(f.pattern.ExpandString(nil, f.With, text, groups))
		} else if !f.MatchCase && capital(found) && !capital(f.Find) {
			first, n := utf8.DecodeRuneInString(m.With)
			m.With = strings.Repeat(string(unicode.ToTitle(first)), min(n, 1)) + m.With[n:]
		}
		if m.With == found || f.opens && !atEdge(text, m.From) || f.shuts && !atEdge(text, m.To) {
			continue
		}
		for ; at.Word < len(s.Words) && end <= m.From; at.Word++ {
			if w := s.Words[at.Word]; !w.Empty() {
				if end += len(w.Form); !w.NoSpace {
					end++
				}
			}
		}
		m.Place = Place{at.Side, at.Sentence, at.Word - 1}
		matches = append(matches, m)
	}
	return matches
}

func capital(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsUpper(first) || unicode.IsTitle(first)
}

// atEdge reports whether a word may start or end at a byte of text.
func atEdge(text string, at int) bool {
	before, m := utf8.DecodeLastRuneInString(text[:at])
	after, n := utf8.DecodeRuneInString(text[at:])
	return notInWord(before) || notInWord(after) || len(segment.Words(text[at-m:at+n])) > 1
}
