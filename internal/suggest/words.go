package suggest

import (
	"context"
	"fmt"
	"slices"

	"anaphora/align"
	"anaphora/internal/parallel"
	"anaphora/internal/plural"
	"anaphora/model"
)

// wordJob is one pair's part in a run of the word or the phrase aligner.
type wordJob struct {
	pair  *model.Pair
	spans [2]model.Span
	// passages that lie outside the spans are LearnOnly.
	passages []parallel.Passage
	links    [][]align.WordLink // by passage
}

func newWordJob(p *model.Pair, spans [2]model.Span) *wordJob {
	job := &wordJob{pair: p, spans: spans, passages: parallel.Read(p)}
	for n := range job.passages {
		job.passages[n].LearnOnly = !touches(job.passages[n].Bead, spans)
	}
	return job
}

// alignWords serves the word level and the phrase level.
func alignWords(ctx context.Context, snapshot *model.Pair, opt AlignOptions) (Proposal, error) {
	proposals, err := alignWordsOf(ctx, []*model.Pair{snapshot}, opt)
	if err != nil {
		return Proposal{}, err
	}
	return proposals[0], nil
}

// alignWordsOf makes a proposal for each of some pairs that have the same
// languages in the same order. It learns once, from them and from opt.Corpus.
func alignWordsOf(ctx context.Context, pairs []*model.Pair, opt AlignOptions) ([]Proposal, error) {
	jobs := make([]*wordJob, len(pairs))
	var input []align.WordPair
	for k, p := range pairs {
		jobs[k] = newWordJob(p, opt.spans(p))
		for _, passage := range jobs[k].passages {
			// Phrases follow the word links that are there, whichever method made them.
			passage.LearnOnly = passage.LearnOnly || opt.Level == model.PhraseLevel && len(passage.Suggested) > 0
			input = append(input, passage.WordPair)
		}
	}
	for _, other := range opt.Corpus {
		if oriented := parallel.Oriented(pairs[0], other); oriented != nil && !slices.Contains(pairs, other) {
			input = append(input, parallel.Pairs(newWordJob(oriented, [2]model.Span{}).passages)...)
		}
	}
	settings := align.WordOptions{
		SourceLanguage: pairs[0].Text(model.Source).Lang, TargetLanguage: pairs[0].Text(model.Target).Lang,
		Dictionary: opt.Dictionary, Progress: opt.Progress,
	}
	var phrases *align.PhraseAligner
	if opt.Level == model.PhraseLevel {
		phrases = align.NewPhraseAligner(input, settings.SourceLanguage, settings.TargetLanguage)
	} else {
		settings.Method = align.WordMethod(opt.Method)
	}
	links, err := make([][]align.WordLink, len(input)), ctx.Err()
	if slices.ContainsFunc(input, func(p align.WordPair) bool { return !p.LearnOnly }) {
		links, err = align.Words(ctx, input, settings)
	}
	if err != nil {
		return nil, err
	}
	proposals := make([]Proposal, len(jobs))
	for k, job := range jobs {
		job.links, links = links[:len(job.passages)], links[len(job.passages):]
		if phrases == nil {
			proposals[k] = job.proposeWords()
		} else if proposals[k], err = job.proposePhrases(ctx, phrases); err != nil {
			return nil, err
		}
		proposals[k].Warnings = warnUnaligned(job.pair, job.spans)
	}
	return proposals, nil
}

func (job *wordJob) proposeWords() Proposal {
	count := 0
	for _, links := range job.links {
		count += len(links)
	}
	beads, fuzzy := make([]model.Bead, 0, count), 0
	for n, links := range job.links {
		for _, link := range links {
			if beads = append(beads, job.passages[n].WordBead(link, model.Suggestion(link.Score))); link.Fuzzy {
				fuzzy++
			}
		}
	}
	base, cleared := job.pair, job.cleared()
	return Proposal{
		Apply:   func(e *model.Edit) error { return replaceBeads(e, base, model.WordLevel, cleared, beads) },
		Summary: fmt.Sprintf("Suggested %s, %d fuzzy", plural.Count(len(beads), "word link"), fuzzy),
	}
}

// cleared lists where old suggestions go: the spans, and the source sentences of
// each sentence bead that reaches out of them.
func (job *wordJob) cleared() [][2]model.Span {
	cleared := [][2]model.Span{job.spans}
	for n := range job.passages {
		for _, u := range job.passages[n].Bead.Units[model.Source] {
			if span := job.spans[model.Source]; !job.passages[n].LearnOnly && (u.Sentence < span.From || u.Sentence >= span.To) {
				cleared = append(cleared, [2]model.Span{{From: u.Sentence, To: u.Sentence + 1}})
			}
		}
	}
	return cleared
}

func replaceBeads(e *model.Edit, base *model.Pair, level model.Level, cleared [][2]model.Span, beads []model.Bead) error {
	for _, spans := range cleared[1:] {
		if _, err := e.SuggestBeads(base, level, spans, nil); err != nil {
			return err
		}
	}
	_, err := e.SuggestBeads(base, level, cleared[0], beads)
	return err
}
