package agree

import (
	"maps"
	"slices"

	"anaphora/internal/contrast"
)

// ReportVersion is that of the JSON form of a [Report].
const ReportVersion = 1

// NoMarker stands in a [Confusion] for a marker that one version lacks.
const NoMarker = contrast.Unmarked

// Report is the agreement of two versions, where both have been annotated.
type Report struct {
	Version   int           `json:"version"`
	Suggested bool          `json:"includes_suggested"`
	Texts     []*TextReport `json:"texts"`

	SentenceBeads Measure `json:"sentence_beads"`
	ClauseBeads   Measure `json:"clause_beads"`
	PhraseBeads   Measure `json:"phrase_beads"`
	WordLinks     Measure `json:"word_links"`
}

// TextReport is the agreement within the texts of one language.
type TextReport struct {
	Lang           string `json:"lang"`
	Words          int    `json:"words"` // that both versions have
	DifferingWords int    `json:"differing_words"`

	SentenceEnds     Measure `json:"sentence_ends"`
	ClauseBoundaries Measure `json:"clause_boundaries"`
	// Relations compares the relation alone; Markers the words and the other clause too.
	Relations Measure   `json:"relations"`
	Markers   Measure   `json:"markers"`
	Confusion Confusion `json:"confusion"`
}

// Measure is the agreement on one kind of annotation.
type Measure struct {
	// How many each version has, and how many of them both have.
	First  int `json:"first"`
	Second int `json:"second"`
	Both   int `json:"both"`
	// Decisions is what kappa is taken over: gaps between words, or the markers
	// that both versions placed. Beads have no such number, and no kappa.
	Decisions int `json:"decisions,omitempty"`
	// F1 and Kappa are nil where they are undefined.
	F1    *float64 `json:"f1"`
	Kappa *float64 `json:"kappa"`
}

// Confusion counts markers by the first version's relation and then the second's.
type Confusion map[string]map[string]int

func (table Confusion) add(first, second string, n int) {
	if table[first] == nil {
		table[first] = map[string]int{}
	}
	table[first][second] += n
}

// Relations returns the names of the rows and the columns, [NoMarker] last.
func (table Confusion) Relations() []string {
	names := slices.Collect(maps.Keys(table))
	for _, row := range table {
		names = slices.AppendSeq(names, maps.Keys(row))
	}
	slices.Sort(names)
	return append(slices.DeleteFunc(slices.Compact(names), func(name string) bool { return name == NoMarker }), NoMarker)
}

func (table Confusion) measure() (m Measure) {
	first, second := map[string]int{}, map[string]int{}
	for a, row := range table {
		for b, n := range row {
			if a != NoMarker {
				m.First += n
			}
			if b != NoMarker {
				m.Second += n
			}
			if a == b {
				m.Both += n
			}
			if a != NoMarker && b != NoMarker {
				m.Decisions, first[a], second[b] = m.Decisions+n, first[a]+n, second[b]+n
			}
		}
	}
	chance := 0
	for name, n := range first {
		chance += n * second[name]
	}
	m.score()
	m.Kappa = kappa(m.Decisions, m.Both, chance)
	return m
}

// kappa is Cohen's (1960), for n decisions of which same are the same. chance is
// the sum over the categories of the product of the two annotators' counts.
func kappa(n, same, chance int) *float64 {
	if n*n == chance {
		return nil
	}
	return new(float64(n*same-chance) / float64(n*n-chance))
}

func (m *Measure) score() {
	if m.First+m.Second > 0 {
		m.F1 = new(2 * float64(m.Both) / float64(m.First+m.Second))
	}
	if n := m.Decisions; n > 0 {
		m.Kappa = kappa(n, n-m.First-m.Second+2*m.Both, m.First*m.Second+(n-m.First)*(n-m.Second))
	}
}

func (m *Measure) add(n Measure) {
	m.First, m.Second, m.Both, m.Decisions = m.First+n.First, m.Second+n.Second, m.Both+n.Both, m.Decisions+n.Decisions
}

func (r *Report) score() {
	for _, t := range r.Texts {
		t.Relations = t.Confusion.measure()
		for _, m := range []*Measure{&t.SentenceEnds, &t.ClauseBoundaries, &t.Markers} {
			m.score()
		}
	}
	for _, m := range []*Measure{&r.SentenceBeads, &r.ClauseBeads, &r.PhraseBeads, &r.WordLinks} {
		m.score()
	}
}

// Add pools another report's counts with these, language by language.
func (r *Report) Add(other Report) {
	r.Version, r.Suggested = other.Version, other.Suggested
	for _, t := range other.Texts {
		i := slices.IndexFunc(r.Texts, func(own *TextReport) bool { return own.Lang == t.Lang })
		if i < 0 {
			i, r.Texts = len(r.Texts), append(r.Texts, &TextReport{Lang: t.Lang, Confusion: Confusion{}})
		}
		own := r.Texts[i]
		own.Words, own.DifferingWords = own.Words+t.Words, own.DifferingWords+t.DifferingWords
		own.SentenceEnds.add(t.SentenceEnds)
		own.ClauseBoundaries.add(t.ClauseBoundaries)
		own.Markers.add(t.Markers)
		for a, row := range t.Confusion {
			for b, n := range row {
				own.Confusion.add(a, b, n)
			}
		}
	}
	r.SentenceBeads.add(other.SentenceBeads)
	r.ClauseBeads.add(other.ClauseBeads)
	r.PhraseBeads.add(other.PhraseBeads)
	r.WordLinks.add(other.WordLinks)
	r.score()
}
