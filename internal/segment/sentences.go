package segment

import (
	"anaphora/internal/segment/lexicon"
	"anaphora/model"
	"golang.org/x/text/unicode/norm"
)

// Sentences parts prose into sentences, whose ends are suggestions. A blank line ends a
// paragraph, and so does any line break unless the text is hard-wrapped. Blank text gives none.
func Sentences(text string, lang *lexicon.Language) []*model.Sentence {
	return Group(paragraphWords(norm.NFC.String(text)), lang)
}

// Group parts words into sentences, for a text whose paragraph ends are already flagged.
// The sentences take over the words.
func Group(words []model.Word, lang *lexicon.Language) []*model.Sentence {
	var sentences []*model.Sentence
	start := 0
	for i, confidence := range Ends(words, lang) {
		if confidence != noEnd {
			sentences = append(sentences, &model.Sentence{Words: words[start : i+1 : i+1], End: model.Suggestion(float64(confidence))})
			start = i + 1
		}
	}
	return sentences
}
