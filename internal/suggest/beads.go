package suggest

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"anaphora/align"
	"anaphora/internal/plural"
	"anaphora/model"
)

// Doubtful is the confidence below which a suggested bead deserves a look.
const Doubtful = 0.9

// beadText is one input of the aligner, with the way back to the pair.
type beadText struct {
	align.Text
	units [2][]model.Unit
	// trust caps the confidence of its beads. It is 0 in a text that only teaches.
	trust float64
}

// beadJob is one pair's part in a run of the sentence or the clause aligner.
type beadJob struct {
	pair     *model.Pair
	level    model.Level
	spans    [2]model.Span
	swapped  bool // its languages are the other way round from the run's
	texts    []beadText
	warnings []string
}

// newBeadJob prepares the spans of a pair for aligning, and the rest for teaching.
func newBeadJob(p *model.Pair, level model.Level, spans [2]model.Span) *beadJob {
	job := &beadJob{pair: p, level: level, spans: spans}
	if level == model.SentenceLevel {
		job.addSentences()
	} else {
		job.addClauses()
	}
	return job
}

func alignBeads(ctx context.Context, snapshot *model.Pair, opt AlignOptions) (Proposal, error) {
	jobs := append([]*beadJob{newBeadJob(snapshot, opt.Level, opt.spans(snapshot))}, teachingJobs(snapshot, opt.Level, opt.Corpus)...)
	proposals, err := runBeadJobs(ctx, jobs, opt)
	if err != nil {
		return Proposal{}, err
	}
	return proposals[0], nil
}

// teachingJobs prepares the pairs of a corpus that are in the languages of p.
func teachingJobs(p *model.Pair, level model.Level, corpus []*model.Pair) (jobs []*beadJob) {
	for _, other := range corpus {
		if same, swapped := sameLanguages(p, other); same && other != p {
			job := newBeadJob(other, level, [2]model.Span{})
			job.swapped = swapped
			jobs = append(jobs, job)
		}
	}
	return jobs
}

func sameLanguages(p, q *model.Pair) (same, swapped bool) {
	if q.Text(model.Target) == nil {
		return false, false
	}
	language := func(p *model.Pair, side model.Side) string {
		code, _, _ := strings.Cut(strings.ToLower(p.Text(side).Lang), "-")
		return code
	}
	for _, side := range q.Sides() {
		if language(p, model.Source) == language(q, side) && language(p, model.Target) == language(q, side.Other()) {
			return true, side == model.Target
		}
	}
	return false, false
}

// AlignCorpus suggests beads for the whole of each pair, learning from all
// that share its languages. It learns once for each pair of languages, so it
// is far quicker than Align for each. opt.Range and opt.Corpus are not used.
func AlignCorpus(ctx context.Context, pairs []*model.Pair, opt AlignOptions) ([]Proposal, error) {
	if slices.ContainsFunc(pairs, func(p *model.Pair) bool { return p.Text(model.Target) == nil }) {
		return nil, ErrNoPartner
	}
	if err := CheckMethod(opt.Level, opt.Method); err != nil {
		return nil, err
	}
	opt.Range, opt.Corpus = [2]model.Span{}, pairs
	proposals := make([]Proposal, len(pairs))
	for first, p := range pairs {
		if proposals[first].Apply != nil {
			continue
		}
		var group []*model.Pair
		var places []int
		for k, other := range pairs {
			// The word aligner takes pairs that are the other way round only as teachers.
			if same, swapped := sameLanguages(p, other); same && (!swapped || opt.Level <= model.ClauseLevel) {
				group, places = append(group, other), append(places, k)
			}
		}
		found, err := alignTogether(ctx, group, opt)
		if err != nil {
			return nil, err
		}
		for n, k := range places {
			proposals[k] = found[n]
		}
	}
	return proposals, nil
}

func alignTogether(ctx context.Context, pairs []*model.Pair, opt AlignOptions) ([]Proposal, error) {
	if opt.Level > model.ClauseLevel {
		return alignWordsOf(ctx, pairs, opt)
	}
	jobs := make([]*beadJob, len(pairs))
	for k, p := range pairs {
		jobs[k] = newBeadJob(p, opt.Level, opt.spans(p))
		_, jobs[k].swapped = sameLanguages(pairs[0], p)
	}
	return runBeadJobs(ctx, jobs, opt)
}

// inputs returns the texts of some jobs, all with the same language first.
func inputs(jobs []*beadJob) (texts []align.Text) {
	for _, job := range jobs {
		for _, t := range job.texts {
			text := t.Text
			if job.swapped {
				text.Units, text.Pins = swapSides(text.Units), slices.Clone(text.Pins)
				for k, pin := range text.Pins {
					text.Pins[k].Units = swapSides(pin.Units)
				}
				if declined := text.Declined; declined != nil {
					text.Declined = func(units [2][]int) bool { return declined(swapSides(units)) }
				}
			}
			texts = append(texts, text)
		}
	}
	return texts
}

func swapSides[T any](sides [2]T) [2]T { return [2]T{sides[1], sides[0]} }

func runBeadJobs(ctx context.Context, jobs []*beadJob, opt AlignOptions) ([]Proposal, error) {
	run := align.Sentences
	if opt.Level == model.ClauseLevel {
		run = align.Clauses
	}
	result, err := run(ctx, inputs(jobs), align.Options{Method: align.Method(opt.Method), Dictionary: opt.Dictionary, Progress: opt.Progress})
	if err != nil {
		return nil, err
	}
	proposals, found := make([]Proposal, len(jobs)), result.Texts
	for k, job := range jobs {
		proposals[k] = job.propose(found[:len(job.texts)])
		found = found[len(job.texts):]
		if opt.Method == "" || opt.Method == string(align.Lexical) {
			proposals[k].Lexicon = result.Lexicon
		}
	}
	return proposals, nil
}

// propose turns the aligner's result for each of the job's texts into an edit.
func (job *beadJob) propose(found []align.Alignment) Proposal {
	var beads []model.Bead
	doubtful, warnings := 0, job.warnings
	for k, t := range job.texts {
		if t.trust == 0 {
			continue
		}
		if found[k].Unrelated && len(job.texts) > 1 {
			warnings = append(warnings, "The two passages do not seem to translate each other, so no bead in them can be trusted.")
		} else if found[k].Unrelated {
			warnings = append(warnings, "The two texts do not seem to translate each other, so no bead can be trusted. Check that these are the right files.")
		}
		for _, b := range found[k].Beads {
			if job.swapped {
				b.Units = swapSides(b.Units)
			}
			bead := model.Bead{Units: unitsAt(t.units, b.Units), Status: model.Suggestion(min(b.Confidence, t.trust))}
			if beads = append(beads, bead); bead.Confidence < Doubtful {
				doubtful++
			}
		}
	}
	base, level, spans := job.pair, job.level, job.spans
	return Proposal{
		Apply: func(e *model.Edit) error {
			_, err := e.SuggestBeads(base, level, spans, beads)
			return err
		},
		Summary:  fmt.Sprintf("Suggested %s, %d doubtful", plural.Count(len(beads), level.String()+" bead"), doubtful),
		Warnings: warnings,
	}
}

func unitsAt(all [2][]model.Unit, indexes [2][]int) (units [2][]model.Unit) {
	for side, list := range indexes {
		for _, i := range list {
			units[side] = append(units[side], all[side][i])
		}
	}
	return units
}

// constrain sets the pins of a text, and the test for declined beads. A text
// that only teaches keeps its sure suggestions too, which saves aligning them again.
func (job *beadJob) constrain(t *beadText) {
	var seats []model.Seat // of each bead, its firmest
	var beads []align.Bead
	place, declined := map[string]int{}, false
	for side, units := range t.units {
		for i, u := range units {
			s := job.pair.Text(model.Side(side)).Sentence(u.Sentence)
			seat := s.Seat
			if job.level == model.ClauseLevel {
				seat = s.Clauses[u.Index].Seat
			}
			if u.Index == 0 && !declined {
				declined = slices.ContainsFunc(s.Words, func(w model.Word) bool { return w.Extra != nil && len(w.Extra.Declined) > 0 })
			}
			if seat.Bead == "" {
				continue
			}
			k, known := place[seat.Bead]
			if !known {
				k, place[seat.Bead] = len(beads), len(beads)
				seats, beads = append(seats, seat), append(beads, align.Bead{})
			}
			seats[k].Suggested = seats[k].Suggested && seat.Suggested
			beads[k].Units[side] = append(beads[k].Units[side], i)
		}
	}
	for k, seat := range seats {
		sure := t.trust == 0 && job.level == model.SentenceLevel && seat.Confidence >= Doubtful
		if !seat.Suggested || sure {
			t.Pins = append(t.Pins, beads[k])
		}
	}
	if pair, level, all := job.pair, job.level, t.units; declined {
		t.Declined = func(units [2][]int) bool { return pair.Declined(level, unitsAt(all, units)) }
	}
}
