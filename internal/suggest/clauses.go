package suggest

import (
	"context"
	"fmt"
	"strings"

	"anaphora/internal/plural"
	"anaphora/internal/segment"
	"anaphora/internal/segment/clause"
	"anaphora/internal/segment/lexicon"
	"anaphora/model"
)

// Splitter suggests clauses and markers for one text. It never changes, so goroutines may share it.
type Splitter struct {
	model *clause.Model
	// Warnings say what learning had to do without: a faulty language file, a text in another language.
	Warnings []string
}

// ColdSplitter returns a splitter that has learned nothing, for use until [Learn] is done.
func ColdSplitter(text *model.Document) *Splitter {
	lang, warnings := loadLanguage(text)
	return &Splitter{clause.Cold(lang), warnings}
}

// Learn returns a splitter taught by the confirmed sentences of a text, and of the others
// that are in its language. No one may edit them meanwhile. It fails only when ctx ends.
func Learn(ctx context.Context, text *model.Document, others ...*model.Document) (*Splitter, error) {
	lang, warnings := loadLanguage(text)
	texts := []*model.Document{text}
	for _, other := range others {
		if code := LanguageOf(other); code == lang.Code || code == "" || lang.Code == "" {
			texts = append(texts, other)
		} else {
			warnings = append(warnings, fmt.Sprintf("Did not learn from a text in another language (%s, not %s).", code, lang.Code))
		}
	}
	learned, err := clause.Learn(ctx, lang, texts...)
	if err != nil {
		return nil, err
	}
	return &Splitter{learned, warnings}, nil
}

// Teaches reports whether a text has a sentence to learn from.
func Teaches(text *model.Document) bool {
	for _, s := range text.All() {
		if clause.Decided(s) {
			return true
		}
	}
	return false
}

// Learned returns how many confirmed sentences the splitter learned from.
func (s *Splitter) Learned() int { return s.model.Sentences() }

// Clauses proposes clauses and markers for the sentences of a span, or for all if it is zero.
// Confirmed sentences are passed over, except by a span of one: there it proposes the markers
// that a person's own clauses lack. It fails only when ctx ends or the span is not in the text.
func (s *Splitter) Clauses(ctx context.Context, snapshot *model.Pair, side model.Side, span model.Span) (Proposal, error) {
	text := snapshot.Text(side)
	if text == nil {
		return Proposal{}, errNoText
	}
	single := span.To-span.From == 1
	if span == (model.Span{}) {
		span.To = text.Len()
	}
	if span.From < 0 || span.From > span.To || span.To > text.Len() {
		return Proposal{}, fmt.Errorf("the text has no sentences %d to %d", span.From+1, span.To)
	}
	var splits []model.Split
	clauses, markers := 0, 0
	for i := span.From; i < span.To; i++ {
		if err := ctx.Err(); err != nil {
			return Proposal{}, err
		}
		if sentence := text.Sentence(i); single || !sentence.Confirmed() {
			split := s.model.Split(sentence)
			split.Sentence = i
			splits, clauses, markers = append(splits, split), clauses+len(split.Groups), markers+len(split.Markers)
		}
	}
	summary := fmt.Sprintf("Suggested %s and %s in %s", plural.Count(clauses, "clause"), plural.Count(markers, "marker"), plural.Count(len(splits), "sentence"))
	if n := s.Learned(); n > 0 {
		summary += ", after learning from " + plural.Count(n, "confirmed sentence")
	}
	if len(splits) == 0 {
		summary = "No sentence is left to split"
	}
	return Proposal{Summary: summary + ".", Warnings: s.Warnings, Apply: applySplits(snapshot, side, splits)}, nil
}

// Markers proposes markers for the clauses of sentence i exactly as they stand, and changes no clause.
func (s *Splitter) Markers(snapshot *model.Pair, side model.Side, i int) Proposal {
	text := snapshot.Text(side)
	if text == nil || i < 0 || i >= text.Len() {
		return Proposal{Apply: func(*model.Edit) error { return fmt.Errorf("the text has no sentence %d", i+1) }}
	}
	split := s.model.Markers(text.Sentence(i))
	split.Sentence = i
	return Proposal{Summary: "Suggested " + plural.Count(len(split.Markers), "marker") + ".", Apply: applySplits(snapshot, side, []model.Split{split})}
}

func applySplits(snapshot *model.Pair, side model.Side, splits []model.Split) func(*model.Edit) error {
	return func(e *model.Edit) error {
		_, err := e.SuggestGroups(snapshot, model.ClauseLevel, side, splits)
		return err
	}
}

// LanguageOf returns the base code of a text's language, guessed if the text names none, or "".
func LanguageOf(text *model.Document) string {
	const sampled = 200 // sentences
	if code := lexicon.BaseCode(text.Lang); code != "" {
		return code
	}
	var sample strings.Builder
	for i := 0; i < text.Len(); i += text.Len()/sampled + 1 {
		sample.WriteString(text.Sentence(i).Text() + "\n")
	}
	return segment.GuessLanguage(sample.String())
}

func loadLanguage(text *model.Document) (*lexicon.Language, []string) {
	lang, err := lexicon.Load(LanguageOf(text))
	if err != nil {
		return lang, []string{"Your language file was not used: " + err.Error()}
	}
	return lang, nil
}
