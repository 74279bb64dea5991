package corpus

import (
	"slices"

	"anaphora/model"
)

// Stage is one part of the work on a pair.
type Stage int

// The stages, in the order in which they are usually done.
const (
	Clauses Stage = iota // splitting sentences and marking connectives
	SentenceBeads
	ClauseBeads
	PhraseBeads
	WordLinks
	Stages
)

func (s Stage) String() string {
	return [Stages]string{"Clauses", "Sentence beads", "Clause beads", "Phrase beads", "Word links"}[s]
}

// Share says how many sentences are confirmed at a stage, and how many more are
// suggested or partly done.
type Share struct {
	Confirmed, Suggested, Total int
}

// Progress is how far a pair, or several, has come.
type Progress struct {
	Words  int
	Stages [Stages]Share
	Err    error
}

// Add pools two counts.
func (p *Progress) Add(other Progress) {
	p.Words += other.Words
	for i, s := range other.Stages {
		own := &p.Stages[i]
		own.Confirmed, own.Suggested, own.Total = own.Confirmed+s.Confirmed, own.Suggested+s.Suggested, own.Total+s.Total
	}
}

// ProgressOf counts a pair's texts together. Every stage is counted in sentences,
// as in the window's status bar.
func ProgressOf(texts ...*model.Document) (all Progress) {
	paired := len(texts) > 1 && texts[model.Target] != nil
	for _, doc := range texts {
		if doc == nil {
			continue
		}
		counts := doc.Progress()
		p := Progress{Words: counts.Units[model.WordLevel]}
		p.Stages[Clauses] = share(doc, counts.Split, func(s *model.Sentence) bool { return len(s.Clauses) > 0 })
		for level, finished := range counts.Finished {
			if paired {
				p.Stages[SentenceBeads+Stage(level)] = share(doc, finished, func(s *model.Sentence) bool { return hasBead(s, model.Level(level)) })
			}
		}
		all.Add(p)
	}
	return all
}

func share(doc *model.Document, confirmed int, begun func(*model.Sentence) bool) Share {
	n := 0
	for _, s := range doc.All() {
		if begun(s) {
			n++
		}
	}
	return Share{Confirmed: confirmed, Suggested: n - confirmed, Total: doc.Len()}
}

func hasBead(s *model.Sentence, level model.Level) bool {
	switch level {
	case model.SentenceLevel:
		return s.Seat.Bead != ""
	case model.WordLevel:
		return len(s.Links) > 0
	}
	return slices.ContainsFunc(s.Groups(level), func(g model.Group) bool { return g.Seat.Bead != "" })
}
