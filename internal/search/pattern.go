package search

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"

	"anaphora/internal/contrast"
)

// pattern matches a value: one of some literals, or else an expression.
type pattern struct {
	literals   []string
	expression *regexp.Regexp
	// raw is true for an expression of the user's own, which may name case and punctuation.
	raw bool
}

// newPattern reads a term's value. normal gives the spelling that is compared.
func newPattern(t term, normal func(string) string) (pattern, error) {
	switch {
	case t.slashed:
		expression, err := compile(t.value)
		return pattern{expression: expression, raw: true}, err
	case t.quoted || t.value == "|":
		return pattern{literals: []string{normal(t.value)}}, nil
	}
	choices := strings.Split(t.value, "|")
	if !strings.Contains(t.value, "*") {
		for i, c := range choices {
			choices[i] = normal(c)
		}
		return pattern{literals: choices}, nil
	}
	for i, c := range choices {
		choices[i] = strings.ReplaceAll(regexp.QuoteMeta(contrast.Lower(c)), `\*`, ".*")
	}
	expression, err := compile("^(?:" + strings.Join(choices, "|") + ")$")
	return pattern{expression: expression}, err
}

func compile(source string) (*regexp.Regexp, error) {
	expression, err := regexp.Compile("(?i)" + source)
	if fault, ok := errors.AsType[*syntax.Error](err); ok {
		return nil, fmt.Errorf("the regular expression /%s/ cannot be read: %s", source, fault.Code)
	}
	return expression, err
}

// matches takes a value that is in its normal spelling already.
func (p pattern) matches(value string) bool {
	if p.expression != nil {
		return p.expression.MatchString(value)
	}
	return slices.Contains(p.literals, value)
}

// textExpression is a regular expression for the text of a sentence.
type textExpression struct {
	*regexp.Regexp
	// needs is a piece of a word that every match contains, or "". Looking for it
	// first spares most sentences the expression.
	needs string
}

// spansWords reports whether an expression is for more than one word: it has a
// space, or a script that is written without them.
func spansWords(source string) bool {
	return strings.Contains(source, `\s`) || strings.ContainsFunc(source, func(r rune) bool {
		return r == ' ' || unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai)
	})
}

func newTextExpression(source string) (*textExpression, error) {
	expression, err := compile(source)
	if err != nil {
		return nil, err
	}
	tree, err := syntax.Parse(source, syntax.Perl)
	if err != nil {
		return nil, err
	}
	x := &textExpression{Regexp: expression}
	for _, part := range tree.Sub {
		if tree.Op == syntax.OpConcat {
			x.need(part)
		}
	}
	x.need(tree)
	return x, nil
}

func (x *textExpression) need(part *syntax.Regexp) {
	if part.Op != syntax.OpLiteral {
		return
	}
	for piece := range strings.FieldsSeq(caseless(string(part.Rune))) {
		if len(piece) > len(x.needs) {
			x.needs = piece
		}
	}
}

// caseless also unites letters such as σ and ς, as an expression does.
func caseless(text string) string { return strings.ToLower(strings.ToUpper(text)) }
