package suggest

import (
	"errors"

	"anaphora/internal/segment"
	"anaphora/model"
)

var errNoText = errors.New("there is no text on that side")

// SentenceEnds proposes a text's sentence ends afresh, by its present language and the user's
// present abbreviations. Confirmed ends stay, and so do sentences that hold confirmed work.
func SentenceEnds(snapshot *model.Pair, side model.Side) (Proposal, error) {
	text := snapshot.Text(side)
	if text == nil {
		return Proposal{}, errNoText
	}
	lang, warnings := loadLanguage(text)
	var words []model.Word
	var places []model.End
	for i, s := range text.All() {
		for _, w := range s.Real() {
			words, places = append(words, s.Words[w]), append(places, model.End{Sentence: i, Word: w})
		}
	}
	var ends []model.End
	for k, confidence := range segment.Ends(words, lang) {
		end := places[k]
		// A sentence whose end is confirmed is a person's, or a line of a file of sentences: it stays whole.
		if confidence > 0 && text.Sentence(end.Sentence).End.Suggested {
			end.Status = model.Suggestion(float64(confidence))
			ends = append(ends, end)
		}
	}
	return Proposal{Summary: "Suggested the sentence ends again.", Warnings: warnings, Apply: func(e *model.Edit) error {
		return e.SuggestEnds(snapshot, side, ends)
	}}, nil
}
