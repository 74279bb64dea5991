package suggest

import (
	"anaphora/align"
	"anaphora/model"
)

// addSentences adds the range as one text, and what lies before and after it as texts that teach.
func (job *beadJob) addSentences() {
	var before, after [2]model.Span
	for side := range job.spans {
		text, span := job.pair.Text(model.Side(side)), &job.spans[side]
		// Cutting a bead in two would leave its outer part unaligned.
		joined := func(i int) bool {
			return span.From < span.To && i > 0 && i < text.Len() &&
				text.Sentence(i).Seat.Bead != "" && text.Sentence(i).Seat.Bead == text.Sentence(i-1).Seat.Bead
		}
		for joined(span.From) {
			span.From--
		}
		for joined(span.To) {
			span.To++
		}
		before[side], after[side] = model.Span{To: span.From}, model.Span{From: span.To, To: text.Len()}
	}
	for trust, parts := range [][][2]model.Span{{before, after}, {job.spans}} {
		for _, spans := range parts {
			t := sentenceText(job.pair, spans)
			if t.trust = float64(trust); trust > 0 || len(t.units[0]) > 0 && len(t.units[1]) > 0 {
				job.constrain(&t)
				job.texts = append(job.texts, t)
			}
		}
	}
}

func sentenceText(p *model.Pair, spans [2]model.Span) (t beadText) {
	for side, span := range spans {
		t.Units[side], t.units[side] = make([]align.Unit, 0, span.To-span.From), make([]model.Unit, 0, span.To-span.From)
		for i := span.From; i < span.To; i++ {
			t.Units[side] = append(t.Units[side], sentenceUnit(p.Text(model.Side(side)).Sentence(i)))
			t.units[side] = append(t.units[side], model.Unit{Sentence: i})
		}
	}
	return t
}

func sentenceUnit(s *model.Sentence) align.Unit {
	u := align.Unit{Tokens: make([]align.Token, 0, len(s.Words))}
	for i := range s.Words {
		if w := &s.Words[i]; !w.Empty() {
			u.Tokens = append(u.Tokens, align.Token{Form: w.Form, Lemma: w.Lemma, Tag: w.Tag})
			u.EndsParagraph = w.ParagraphEnd
		}
	}
	return u
}

// Dots returns at most limit points of Church's dot plot for a snapshot: the
// pairs of sentences that share rare names, numbers or cognates. They are
// ordered by source sentence and then by target.
func Dots(snapshot *model.Pair, limit int) []align.Dot {
	if snapshot.Text(model.Target) == nil {
		return nil
	}
	return align.Dots(sentenceText(snapshot, AlignOptions{}.spans(snapshot)).Text, limit)
}
