package align

import (
	"context"
	"slices"

	"anaphora/align/internal/clause"
	"anaphora/align/internal/lexicon"
	"anaphora/align/internal/vocab"
)

// ClauseModel is what Lexical has learned about the clauses of a translation.
// It aligns one sentence bead again fast enough for an editor to
// follow each change. It is safe for concurrent use.
type ClauseModel struct {
	vocabulary *vocab.Vocabulary
	words      *lexicon.Lexicon
	model      *clause.Model
}

// LearnClauses learns from sentence beads as [Clauses] does with Lexical. A bead
// that is not split yet can be given as one unit a side. opt.Method is not used.
func LearnClauses(ctx context.Context, texts []Text, opt Options) (*ClauseModel, error) {
	if err := checkAll(texts); err != nil {
		return nil, err
	}
	m, _, err := learnClauses(ctx, texts, opt)
	return m, err
}

// learnClauses also returns a passage for each text, nil where that is too large.
func learnClauses(ctx context.Context, texts []Text, opt Options) (*ClauseModel, []*clause.Passage, error) {
	e := newEncoder()
	passages := make([]*clause.Passage, len(texts))
	for k := range texts {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		if passages[k] = e.passage(&texts[k]); passages[k] != nil {
			e.count(0, passages[k].Sides[0].Stems)
			e.count(1, passages[k].Sides[1].Stems)
		}
	}
	words := e.lexicon(opt.Dictionary)
	model, err := clause.Learn(ctx, searchable(passages), words, opt.progress())
	if err != nil {
		return nil, nil, err
	}
	return &ClauseModel{e.Vocabulary, words, model}, passages, nil
}

func searchable(passages []*clause.Passage) []*clause.Passage {
	return slices.DeleteFunc(slices.Clone(passages), func(p *clause.Passage) bool { return p == nil })
}

// Align returns the beads of one sentence bead, which may have words that the model has not met.
func (m *ClauseModel) Align(ctx context.Context, text Text) ([]Bead, error) {
	if err := text.check(); err != nil {
		return nil, err
	}
	// A model that has seen no text cannot even tell a comma from a name.
	if m.vocabulary.Size() > 0 {
		e := encoder{Vocabulary: m.vocabulary.Extend()}
		if p := e.passage(&text); p != nil {
			m.model.Align(p)
			return beadsOf(p), nil
		}
	}
	result, err := lexicalClauses(ctx, []Text{text}, Options{})
	if err != nil {
		return nil, err
	}
	return result.Texts[0].Beads, nil
}

func members(sets [2]clause.Set) [2][]int {
	return [2][]int{slices.Collect(sets[0].All()), slices.Collect(sets[1].All())}
}

func beadsOf(p *clause.Passage) []Bead {
	beads := make([]Bead, len(p.Beads))
	for k, b := range p.Beads {
		beads[k] = Bead{members(b.Sets), float64(b.Confidence)}
	}
	return beads
}

func lexicalClauses(ctx context.Context, texts []Text, opt Options) (Result, error) {
	m, passages, err := learnClauses(ctx, texts, opt)
	if err != nil {
		return Result{}, err
	}
	m.model.AlignAll(ctx, searchable(passages))
	found := make([]Alignment, len(texts))
	result := Result{found, func() Dictionary { return learned(m.vocabulary, m.words, texts, found) }}
	var large []Text
	var places []int
	for k, p := range passages {
		if p == nil {
			large, places = append(large, texts[k]), append(places, k)
		} else {
			found[k].Beads = beadsOf(p)
		}
	}
	if len(large) == 0 {
		return result, ctx.Err()
	}
	// So many clauses are most likely sentences whose ends were not marked.
	inOrder, err := lexicalSentences(ctx, large, Options{Dictionary: opt.Dictionary})
	if err != nil {
		return Result{}, err
	}
	for n, k := range places {
		found[k].Beads = inOrder.Texts[n].Beads
	}
	return result, nil
}
