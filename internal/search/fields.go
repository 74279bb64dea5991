package search

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"anaphora/internal/contrast"
	"anaphora/model"
)

const (
	fieldForm  = "form"
	fieldLemma = "lemma"
	fieldTag   = "tag"
)

// Field is a kind of condition, with an example for a help text.
type Field struct {
	Name, Example, Meaning string
	add                    func(q *Query, t term) error
}

// test is a condition on a hit.
type test func(f *finder, h Hit) bool

// Fields lists the conditions that a query can have.
func Fields() []Field {
	return []Field{
		{fieldForm, "not ... but", "words in a row; * is any letters, a|b is either, ... is any words", addWords},
		{"regex", "/ing$/", "a regular expression, for one word, or with a space in it for a sentence", addExpression},
		{fieldLemma, "lemma:be", "a lemma; a word with no lemma goes by its form", addWords},
		{fieldTag, "tag:VERB", "a part-of-speech tag", addWords},
		{"marker", "marker:because", "a marker; marker:empty is ∅, marker:* is any", addMarker},
		{"relation", "relation:S_N", "a marker with that relation", addRelation},
		{"rendered", "rendered:empty", "a marker rendered by that one, or by (none) or (untranslated)", addRendered},
		{"shape", "shape:2:1", "a bead of that shape, source first; shape:*:0 is any untranslated", addShape},
		{"is", "is:reordered", "reordered or in-order (sentence pairs), discontinuous (clauses)", addIs},
		{"with", "with:word", "the aligned side has that word", addWith},
		{"by", "by:name", "annotated or aligned by that person", addAnnotator},
		{"status", "status:suggested", "confirmed, suggested or unaligned", addStatus},
		{"lang", "lang:en", "only the text in that language", addLanguage},
		{"side", "side:target", "only the source or the target", addSide},
		{"langs", "langs:en,bg", "only the pairs of a corpus that have this source and target", addLanguages},
		{"level", "level:sentence", "sentence, clause or phrase: the unit to find and show", addLevel},
	}
}

var fieldAliases = map[string]string{"": fieldForm, "word": fieldForm, "pos": fieldTag, "annotator": "by"}

func (q *Query) add(t term) error {
	if alias, ok := fieldAliases[t.field]; ok {
		t.field = alias
	}
	var names []string
	for _, f := range Fields() {
		if f.Name == t.field {
			return f.add(q, t)
		}
		names = append(names, f.Name)
	}
	return fmt.Errorf("there is no condition %q: choose from %s, or put a word with a colon in quotation marks", t.field+":", strings.Join(names, ", "))
}

func addWords(q *Query, t term) error {
	switch {
	case t.negated:
		return errors.New("a word cannot be negated; -with:word finds what is translated without it")
	case t.slashed && t.field == fieldForm && spansWords(t.value):
		if q.text != nil {
			return errors.New("a query takes only one expression for several words")
		}
		var err error
		q.text, err = newTextExpression(t.value)
		return err
	case !t.quoted && !t.slashed && (t.value == "..." || t.value == "…"):
		q.words = append(q.words, wordTerm{gap: true})
		return nil
	}
	values := []string{t.value}
	if t.quoted && t.field == fieldForm {
		if values = strings.Fields(t.value); len(values) == 0 {
			return errEmpty
		}
	}
	for _, t.value = range values {
		p, err := newPattern(t, contrast.Key)
		if err != nil {
			return err
		}
		q.words = append(q.words, wordTerm{pattern: p, field: t.field})
	}
	return nil
}

func addExpression(q *Query, t term) error {
	t.field, t.slashed, t.quoted = fieldForm, true, false
	return addWords(q, t)
}

// match adds to tests that a hit's value fits the term.
func match(tests *[]test, t term, normal func(string) string, value func(f *finder, h Hit) string) error {
	p, err := newPattern(t, normal)
	*tests = append(*tests, func(f *finder, h Hit) bool {
		v := value(f, h)
		return v != "" && p.matches(v) != t.negated
	})
	return err
}

// emptyName lets the empty marker be typed on any keyboard.
const emptyName = "empty"

func markerName(t term) func(string) string {
	return func(name string) string {
		if !t.quoted && (name == emptyName || name == model.EmptyForm) {
			return contrast.Empty
		}
		return strings.ReplaceAll(contrast.Lower(name), " ... ", contrast.Gap)
	}
}

func addMarker(q *Query, t term) error {
	return match(&q.markers, t, markerName(t), func(f *finder, h Hit) string {
		s := h.sentence(f.pair)
		return contrast.Name(s, s.Markers[h.marker])
	})
}

func addRelation(q *Query, t term) error {
	return match(&q.markers, t, contrast.Lower, func(f *finder, h Hit) string {
		return contrast.Lower(contrast.Relation(h.sentence(f.pair).Markers[h.marker]))
	})
}

func addRendered(q *Query, t term) error {
	q.aboutRenderings = true
	return match(&q.markers, t, markerName(t), func(f *finder, h Hit) string { return f.connective(h).Rendering })
}

var shapeSyntax = regexp.MustCompile(`^(\d+|\*):(\d+|\*)(\|(\d+|\*):(\d+|\*))*$`)

func addShape(q *Query, t term) error {
	if !shapeSyntax.MatchString(t.value) {
		return fmt.Errorf("%q is no bead shape: write it like shape:2:1", t.value)
	}
	q.aboutBeads = true
	return match(&q.tests, t, contrast.Lower, func(f *finder, h Hit) string {
		if b := f.bead(h); b.ID != "" {
			return contrast.Shape(b)
		}
		return ""
	})
}

// choose adds the test that a term names.
func (q *Query) choose(t term, names []string, tests ...test) error {
	i := slices.Index(names, strings.ToLower(t.value))
	if i < 0 {
		return fmt.Errorf("%s:%s is unknown: choose %s", t.field, t.value, strings.Join(names, ", "))
	}
	q.tests = append(q.tests, func(f *finder, h Hit) bool { return tests[i](f, h) != t.negated })
	return nil
}

func addIs(q *Query, t term) error {
	if !strings.EqualFold(t.value, "discontinuous") {
		q.aboutBeads, q.aboutOrder = true, true
	}
	return q.choose(t, []string{"reordered", "in-order", "discontinuous"},
		func(f *finder, h Hit) bool { return f.order(h).Reordered },
		func(f *finder, h Hit) bool { return f.order(h).Aligned && !f.order(h).Reordered },
		func(f *finder, h Hit) bool {
			s := h.sentence(f.pair)
			return h.Level != model.SentenceLevel && discontinuous(s, s.Groups(h.Level)[h.Unit.Index].Words)
		})
}

func discontinuous(s *model.Sentence, words []int) bool {
	for k := 1; k < len(words); k++ {
		if nextReal(s.Words, words[k-1]+1) < words[k] {
			return true
		}
	}
	return false
}

func addStatus(q *Query, t term) error {
	return q.choose(t, []string{"confirmed", "suggested", "unaligned"},
		(*finder).confirmed,
		func(f *finder, h Hit) bool { return !f.confirmed(h) || f.bead(h).Suggested },
		func(f *finder, h Hit) bool { return h.seat(f.pair).Bead == "" })
}

func addWith(q *Query, t term) error {
	inner := &Query{}
	if err := addWords(inner, term{field: fieldForm, value: t.value, quoted: t.quoted, slashed: t.slashed}); err != nil {
		return err
	}
	if inner.text == nil && inner.words[0].gap {
		return errors.New("with: needs a word")
	}
	q.tests = append(q.tests, func(f *finder, h Hit) bool {
		level, units := opposite(f.pair, h)
		found := false
		for _, u := range units {
			s := f.pair.Text(h.Side.Other()).Sentence(u.Sentence)
			f.matcher(inner).each(s, func(from, _ int) {
				found = found || level == model.SentenceLevel || s.GroupOf(level, from) == u.Index
			})
		}
		return len(units) > 0 && found != t.negated
	})
	return nil
}

func addAnnotator(q *Query, t term) error {
	p, err := newPattern(t, contrast.Lower)
	q.tests = append(q.tests, func(f *finder, h Hit) bool {
		found := false
		for name := range annotators(f.pair, h) {
			if found = p.matches(contrast.Lower(name)); found {
				break
			}
		}
		return found != t.negated
	})
	return err
}

// restrict limits the query to the texts whose value fits the term.
func (q *Query) restrict(t term, value func(p *model.Pair, side model.Side) string) error {
	pattern, err := newPattern(t, contrast.Lower)
	q.texts = append(q.texts, func(p *model.Pair, side model.Side) bool {
		return pattern.matches(contrast.Lower(value(p, side))) != t.negated
	})
	return err
}

func addLanguage(q *Query, t term) error {
	return q.restrict(t, func(p *model.Pair, side model.Side) string { return p.Text(side).Lang })
}

func addLanguages(q *Query, t term) error {
	return q.restrict(t, func(p *model.Pair, _ model.Side) string { return strings.Join(contrast.Languages(p), ",") })
}

// SideNames are the values of the condition "side".
var SideNames = [2]string{"source", "target"}

func addSide(q *Query, t term) error {
	if !slices.Contains(SideNames[:], strings.ToLower(t.value)) {
		return fmt.Errorf("side:%s is unknown: choose source or target", t.value)
	}
	return q.restrict(t, func(_ *model.Pair, side model.Side) string { return SideNames[side] })
}

func addLevel(q *Query, t term) error {
	level, err := model.ParseLevel(strings.ToLower(t.value))
	if err != nil || level == model.WordLevel || t.negated {
		return errors.New("level: takes sentence, clause or phrase")
	}
	q.level, q.anyLevel = level, false
	return nil
}
