package suggest

import (
	"context"
	"fmt"
	"sync"

	"anaphora/align"
	"anaphora/internal/plural"
	"anaphora/model"
)

// addClauses adds a text for each sentence bead. Those outside the range only teach.
func (job *beadJob) addClauses() {
	unsplit := 0
	for bead := range job.pair.Beads(model.SentenceLevel) {
		wanted := touches(bead, job.spans)
		if split := job.addSentenceBead(bead, wanted); wanted && !split {
			unsplit++
		}
	}
	job.warnings = append(job.warnings, warnUnaligned(job.pair, job.spans)...)
	if unsplit > 0 {
		job.warnings = append(job.warnings, fmt.Sprintf("Left out %s not yet split into clauses: split both texts first.", plural.Count(unsplit, "sentence bead")))
	}
}

// addSentenceBead adds the clauses of a sentence bead, and reports whether all
// its sentences have some. If not, the sentences stand in for them, and teach.
func (job *beadJob) addSentenceBead(bead model.Bead, wanted bool) (split bool) {
	var sentences [2][]*model.Sentence
	split = true
	for side, units := range bead.Units {
		for _, u := range units {
			s := job.pair.Text(model.Side(side)).Sentence(u.Sentence)
			sentences[side], split = append(sentences[side], s), split && len(s.Clauses) > 0
		}
	}
	var t beadText
	for side, list := range sentences {
		place := 0
		for k, s := range list {
			if !split {
				t.Units[side] = append(t.Units[side], sentenceUnit(s))
				continue
			}
			t.Units[side] = appendClauses(t.Units[side], s, place)
			for c := range s.Clauses {
				t.units[side] = append(t.units[side], model.Unit{Sentence: bead.Units[side][k].Sentence, Index: c})
			}
			place += len(s.Words)
		}
	}
	if wanted && split {
		// A clause bead is no surer than the sentence bead that it rests on.
		if t.trust = 1; !bead.Pinned && bead.Confidence > 0 {
			t.trust = float64(bead.Confidence)
		}
	}
	job.constrain(&t)
	job.texts = append(job.texts, t)
	return split
}

// appendClauses adds the clauses of a sentence whose first word is at the given place.
func appendClauses(units []align.Unit, s *model.Sentence, place int) []align.Unit {
	first := len(units)
	tokens, places := make([]align.Token, 0, len(s.Words)), make([]int, 0, len(s.Words))
	for _, clause := range s.Clauses {
		from := len(tokens)
		for _, i := range clause.Words {
			if w := &s.Words[i]; !w.Empty() {
				tokens, places = append(tokens, align.Token{Form: w.Form, Lemma: w.Lemma, Tag: w.Tag}), append(places, place+i)
			}
		}
		units = append(units, align.Unit{Tokens: tokens[from:], Places: places[from:]})
	}
	for _, m := range s.Markers {
		if own, other := s.GroupOf(model.ClauseLevel, m.Words[0]), s.ClauseByID(m.Other); own >= 0 && other >= 0 {
			marker := align.Marker{Other: first + other, Relation: m.Relation, Empty: s.Words[m.Words[0]].Empty()}
			units[first+own].Markers = append(units[first+own].Markers, marker)
		}
	}
	return units
}

// ClauseAligner suggests the clause beads of one sentence bead at a time, fast
// enough to follow each edit. A nil *ClauseAligner works too: having learned
// nothing, it goes by lengths, names, numbers, cognates and markers.
type ClauseAligner struct{ model *align.ClauseModel }

var unlearned = sync.OnceValues(func() (*align.ClauseModel, error) {
	return align.LearnClauses(context.Background(), nil, align.Options{})
})

// LearnClauseAligner learns from the sentence beads and the confirmed clause
// beads of a snapshot. Of opt it uses Dictionary, Corpus and Progress.
func LearnClauseAligner(ctx context.Context, snapshot *model.Pair, opt AlignOptions) (*ClauseAligner, error) {
	if snapshot.Text(model.Target) == nil {
		return nil, ErrNoPartner
	}
	jobs := append(teachingJobs(snapshot, model.ClauseLevel, opt.Corpus), newBeadJob(snapshot, model.ClauseLevel, [2]model.Span{}))
	learned, err := align.LearnClauses(ctx, inputs(jobs), align.Options{Dictionary: opt.Dictionary, Progress: opt.Progress})
	if err != nil {
		return nil, err
	}
	return &ClauseAligner{learned}, nil
}

// Suggest aligns the clauses in the sentence bead of one sentence. The pair
// may be the live one, even inside an edit, and may have changed in any way
// since learning. It takes no snapshot, so apply the proposal before any other
// edit. Where there is no such bead, or it is not split into clauses on both
// sides, the proposal changes nothing.
func (a *ClauseAligner) Suggest(ctx context.Context, pair *model.Pair, side model.Side, sentence int) (Proposal, error) {
	if pair.Text(model.Target) == nil {
		return Proposal{}, ErrNoPartner
	}
	job, bead := &beadJob{pair: pair, level: model.ClauseLevel}, pair.SentenceBead(side, sentence)
	if bead.ID == "" || !job.addSentenceBead(bead, true) {
		return Proposal{Apply: func(*model.Edit) error { return nil }}, nil
	}
	if a == nil {
		blank, err := unlearned()
		if err != nil {
			return Proposal{}, err
		}
		a = &ClauseAligner{blank}
	}
	beads, err := a.model.Align(ctx, job.texts[0].Text)
	if err != nil {
		return Proposal{}, err
	}
	return job.propose([]align.Alignment{{Beads: beads}}), nil
}
