// Package stats counts what is annotated in a pair or a corpus: the tables 1 to
// 3 of Koeva et al. 2012, reordering, relations, and each connective against what
// renders it. [Report] holds the figures, and [Report.Tables] lays them out with
// the concordance query that lists each cell's examples.
package stats

import (
	"slices"
	"unicode/utf8"

	"anaphora/internal/contrast"
	"anaphora/model"
)

// Version is that of the JSON form of [Statistics].
const Version = 1

// Statistics has a report for each combination of languages.
type Statistics struct {
	Version int `json:"version"`
	// Suggested says whether suggestions count. Without it only confirmed work does.
	Suggested bool      `json:"includes_suggested"`
	Reports   []*Report `json:"reports"`
}

// Report is the figures of all pairs that have the same languages.
type Report struct {
	Pairs int     `json:"pairs"`
	Texts []*Text `json:"texts"` // the source, and the target if there is one
	// The beads by shape, such as "2:1".
	SentenceBeads Tally      `json:"sentence_beads"`
	ClauseBeads   Tally      `json:"clause_beads"`
	Reordering    Reordering `json:"reordering"`
	// LeftOut counts the suggested clauses, markers and beads that were not counted.
	LeftOut int `json:"suggestions_left_out"`

	parent *Statistics
}

// Tally counts things by name.
type Tally map[string]int

// Text is the figures of one language.
type Text struct {
	Lang      string  `json:"lang"`
	Sentences Lengths `json:"sentences"`
	Clauses   Lengths `json:"clauses"`
	Relations Tally   `json:"relations"`
	Markers   Tally   `json:"markers"`
	// Renderings counts, for each marker in an aligned clause, what renders it.
	Renderings map[string]Tally `json:"renderings"`
}

// Lengths counts units and their size. Characters include punctuation but not spaces.
type Lengths struct {
	Count          int     `json:"count"`
	Words          int     `json:"words"`
	Characters     int     `json:"characters"`
	MeanWords      float64 `json:"mean_words"`
	MeanCharacters float64 `json:"mean_characters"`
}

// Reordering counts the two-sided sentence beads whose clauses are all aligned.
type Reordering struct {
	Aligned   int     `json:"sentence_pairs"`
	Several   int     `json:"with_several_clause_beads"`
	Reordered int     `json:"reordered"`
	Share     float64 `json:"share"` // of Aligned
}

// New returns statistics of nothing yet.
func New(includeSuggested bool) *Statistics {
	return &Statistics{Version: Version, Suggested: includeSuggested, Reports: []*Report{}}
}

// Add counts a pair in. Nobody may edit it meanwhile.
func (st *Statistics) Add(p *model.Pair) {
	r := st.report(contrast.Languages(p))
	r.Pairs++
	for side, text := range r.Texts {
		for _, s := range p.Text(model.Side(side)).All() {
			r.addSentence(text, s)
		}
		text.Sentences.average()
		text.Clauses.average()
	}
	if len(r.Texts) == 1 {
		return
	}
	for b := range p.Beads(model.ClauseLevel) {
		r.addBead(r.ClauseBeads, b)
	}
	for b := range p.Beads(model.SentenceLevel) {
		r.addBead(r.SentenceBeads, b)
		r.addContrasts(p, b)
	}
	r.Reordering.Share = ratio(r.Reordering.Reordered, r.Reordering.Aligned)
}

func (st *Statistics) report(languages []string) *Report {
	for _, r := range st.Reports {
		if slices.Equal(r.Languages(), languages) {
			return r
		}
	}
	r := &Report{SentenceBeads: Tally{}, ClauseBeads: Tally{}, parent: st}
	for _, lang := range languages {
		r.Texts = append(r.Texts, &Text{Lang: lang, Relations: Tally{}, Markers: Tally{}, Renderings: map[string]Tally{}})
	}
	st.Reports = append(st.Reports, r)
	return r
}

// Languages returns the report's language codes, the source's first.
func (r *Report) Languages() []string {
	var codes []string
	for _, text := range r.Texts {
		codes = append(codes, text.Lang)
	}
	return codes
}

// counts reports whether something of that status is counted, and notes it if not.
func (r *Report) counts(status model.Status) bool {
	if status.Suggested && !r.parent.Suggested {
		r.LeftOut++
		return false
	}
	return true
}

// addSentence counts every sentence, confirmed or not, as the size of the text.
func (r *Report) addSentence(text *Text, s *model.Sentence) {
	text.Sentences.Count++
	for i := range s.Words {
		text.Sentences.add(&s.Words[i])
	}
	for _, c := range s.Clauses {
		if r.counts(c.Status) {
			text.Clauses.Count++
			for _, i := range c.Words {
				text.Clauses.add(&s.Words[i])
			}
		}
	}
	for _, m := range s.Markers {
		if r.counts(m.Status) {
			text.Relations[contrast.Relation(m)]++
			text.Markers[contrast.Name(s, m)]++
		}
	}
}

func (r *Report) addBead(shapes Tally, b model.Bead) {
	if r.counts(b.Status) && (r.parent.Suggested || b.Gold()) {
		shapes[contrast.Shape(b)]++
	}
}

func (r *Report) addContrasts(p *model.Pair, home model.Bead) {
	if order := contrast.ClauseOrder(p, home); order.Gold || order.Aligned && r.parent.Suggested {
		r.Reordering.Aligned++
		if order.Several {
			r.Reordering.Several++
		}
		if order.Reordered {
			r.Reordering.Reordered++
		}
	}
	for _, c := range contrast.Connectives(p, home) {
		if !c.Gold && !r.parent.Suggested {
			continue
		}
		renderings := r.Texts[c.Side].Renderings
		if renderings[c.Name] == nil {
			renderings[c.Name] = Tally{}
		}
		renderings[c.Name][c.Rendering]++
	}
}

func (l *Lengths) add(w *model.Word) {
	if !w.Empty() {
		l.Words++
		l.Characters += utf8.RuneCountInString(w.Form)
	}
}

func (l *Lengths) average() {
	l.MeanWords, l.MeanCharacters = ratio(l.Words, l.Count), ratio(l.Characters, l.Count)
}

func ratio(part, whole int) float64 {
	if whole == 0 {
		return 0
	}
	return float64(part) / float64(whole)
}
