package formats

import (
	"strings"

	"anaphora/internal/segment"
	"anaphora/model"
)

func readText(s *source) ([]text, error) {
	return []text{{sentences: segment.Sentences(s.text, s.language(s.text))}}, nil
}

func readLines(s *source) ([]text, error) {
	var sentences []*model.Sentence
	for line := range strings.Lines(s.text) {
		if words := segment.Words(line); len(words) > 0 {
			sentences = append(sentences, &model.Sentence{Words: words})
		} else {
			endParagraph(sentences)
		}
	}
	endParagraph(sentences)
	return []text{{sentences: sentences}}, nil
}

// endParagraph ends a paragraph after the last of sentences, if there is one.
func endParagraph(sentences []*model.Sentence) {
	if len(sentences) > 0 {
		words := sentences[len(sentences)-1].Words
		words[len(words)-1].ParagraphEnd = true
	}
}

func endsParagraph(s *model.Sentence) bool { return s.Words[len(s.Words)-1].ParagraphEnd }

// writeText writes a unit a line. A blank line follows a paragraph of
// sentences, or a sentence of clauses.
func writeText(x *Export) []output {
	return x.eachText(".txt", func(w sink, side model.Side) error {
		doc, units := x.pair.Text(side), x.units[side]
		for i, u := range units {
			if i > 0 {
				if last := units[i-1].Sentence; last != u.Sentence && (x.Level == model.ClauseLevel || endsParagraph(doc.Sentence(last))) {
					w.put("\n")
				}
			}
			w.put(x.textOf(side, units[i:i+1], gapMark) + "\n")
		}
		return nil
	})
}
