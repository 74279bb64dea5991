package corpus

import "anaphora/model"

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

// Share says how many of a stage's units are confirmed, and how many more are suggested.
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

// ProgressOf counts a pair's texts together. A sentence that is not split yet
// counts as one clause to align, so that a pair cannot look done before it is.
func ProgressOf(texts ...*model.Document) (all Progress) {
	for _, doc := range texts {
		if doc == nil {
			continue
		}
		counts, unsplit := doc.Progress(), 0
		for _, s := range doc.All() {
			if len(s.Clauses) == 0 {
				unsplit++
			}
		}
		p := Progress{Words: counts.Units[model.WordLevel]}
		p.Stages[Clauses] = Share{counts.Split, doc.Len() - unsplit - counts.Split, doc.Len()}
		counts.Units[model.ClauseLevel] += unsplit
		for level, units := range counts.Units {
			if len(texts) > 1 && texts[model.Target] != nil {
				p.Stages[SentenceBeads+Stage(level)] = Share{counts.Confirmed[level], counts.Aligned[level] - counts.Confirmed[level], units}
			}
		}
		all.Add(p)
	}
	return all
}
