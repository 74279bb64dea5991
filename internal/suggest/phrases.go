package suggest

import (
	"cmp"
	"context"

	"anaphora/align"
	"anaphora/internal/parallel"
	"anaphora/internal/plural"
	"anaphora/model"
)

// anchorMethod names the one method for phrases.
const anchorMethod = "anchor"

func (job *wordJob) proposePhrases(ctx context.Context, aligner *align.PhraseAligner) (Proposal, error) {
	var splits [2][]model.Split
	for n := range job.passages {
		if !job.passages[n].LearnOnly {
			for _, side := range job.pair.Sides() {
				splits[side] = appendSplits(splits[side], &job.passages[n], side, aligner)
			}
		}
	}
	base := job.pair
	split := func(e *model.Edit) error {
		_, source := e.SuggestGroups(base, model.PhraseLevel, model.Source, splits[model.Source])
		_, target := e.SuggestGroups(base, model.PhraseLevel, model.Target, splits[model.Target])
		return cmp.Or(source, target)
	}
	// The model decides how new phrases fit around a person's, so they are tried
	// on a copy, and the phrases that it then has are linked.
	trial := base.Snapshot()
	if _, err := trial.Do("", model.Stamp{}, split); err != nil {
		return Proposal{}, err
	}
	var beads []model.Bead
	for n := range job.passages {
		passage := &job.passages[n]
		if passage.LearnOnly {
			continue
		}
		pair, units := passage.Phrases(trial)
		pair.Links = passage.WithConfirmed(append(passage.Suggested, job.links[n]...))
		found, err := aligner.Link(pair)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return Proposal{}, err
		}
		for _, b := range found {
			beads = append(beads, model.Bead{Units: unitsAt(units, [2][]int{b.Source, b.Target}), Status: model.Suggestion(b.Score)})
		}
	}
	trial, cleared := trial.Snapshot(), job.cleared()
	return Proposal{
		Apply: func(e *model.Edit) error {
			if err := split(e); err != nil {
				return err
			}
			return replaceBeads(e, trial, model.PhraseLevel, cleared, beads)
		},
		Summary: "Suggested " + plural.Count(len(beads), "phrase bead"),
	}, nil
}

// appendSplits adds the phrases of each sentence of one side of a passage.
func appendSplits(splits []model.Split, passage *parallel.Passage, side model.Side, aligner *align.PhraseAligner) []model.Split {
	for _, phrase := range passage.Split(aligner, side) {
		sentence := passage.Words[side][phrase[0]].Sentence
		if len(splits) == 0 || splits[len(splits)-1].Sentence != sentence {
			splits = append(splits, model.Split{Sentence: sentence})
		}
		for k, token := range phrase {
			phrase[k] = passage.Words[side][token].Index
		}
		last := &splits[len(splits)-1]
		last.Groups = append(last.Groups, model.Group{Words: phrase, Status: model.Status{Suggested: true}})
	}
	return splits
}
