package formats

import (
	"encoding/json"
	"slices"

	"anaphora/internal/contrast"
	"anaphora/model"
)

// jsonlFormat is raised when a reader of older lines would misread newer ones.
const jsonlFormat = 1

// jsonRow is a sentence bead, or a sentence that has none. Word positions count
// the real words of the row's side from 0, as Pharaoh links do.
type jsonRow struct {
	Format int    `json:"format"`
	Bead   string `json:"bead,omitempty"`
	Shape  string `json:"shape"`
	jsonStatus
	jsonStamp
	Source      jsonSide   `json:"source"`
	Target      *jsonSide  `json:"target,omitempty"`
	ClauseBeads []jsonBead `json:"clause_beads"`
	PhraseBeads []jsonBead `json:"phrase_beads"`
	WordLinks   []jsonLink `json:"word_links"`
}

type jsonStatus struct {
	Status     string  `json:"status"`
	Confidence float32 `json:"confidence,omitempty"`
}

type jsonStamp struct {
	Annotator string `json:"annotator,omitempty"`
	Time      string `json:"time,omitempty"`
}

type jsonSide struct {
	Lang      string       `json:"lang"`
	Text      string       `json:"text"`
	Words     []jsonWord   `json:"words"`
	Sentences []jsonGroup  `json:"sentences"`
	Clauses   []jsonGroup  `json:"clauses"`
	Markers   []jsonMarker `json:"markers"`
	Phrases   []jsonGroup  `json:"phrases"`
	Compounds []jsonGroup  `json:"compounds"`

	position map[place]int
}

type jsonWord struct {
	Form         string `json:"form"`
	Lemma        string `json:"lemma,omitempty"`
	Tag          string `json:"tag,omitempty"`
	NoSpace      bool   `json:"no_space,omitempty"`
	ParagraphEnd bool   `json:"paragraph_end,omitempty"`
	jsonStamp
	Other map[string]string `json:"other,omitempty"`
}

type jsonGroup struct {
	ID string `json:"id"`
	// Number is a sentence's place in its text, from 1.
	Number int    `json:"number,omitempty"`
	Text   string `json:"text"`
	Words  []int  `json:"words"`
	jsonStatus
}

type jsonMarker struct {
	Text     string `json:"text"`
	Words    []int  `json:"words"`
	Clause   string `json:"clause"`
	Other    string `json:"other"`
	Relation string `json:"relation"`
	jsonStatus
}

type jsonBead struct {
	ID     string   `json:"id"`
	Source []string `json:"source"`
	Target []string `json:"target"`
	jsonStatus
	jsonStamp
}

type jsonLink struct {
	Source []int  `json:"source"`
	Target []int  `json:"target"`
	Kind   string `json:"kind"`
	jsonStatus
}

func jsonStatusOf(s model.Status) jsonStatus { return jsonStatus{statusWord(s), s.Confidence} }

func jsonStampOf(s model.Stamp) jsonStamp { return jsonStamp{s.By, timeOf(s)} }

func writeJSONL(x *Export) []output {
	return x.oneFile(func(w sink) error {
		encoder := json.NewEncoder(w)
		encoder.SetEscapeHTML(false)
		for _, b := range x.beads {
			if err := encoder.Encode(x.jsonRow(b)); err != nil {
				return err
			}
		}
		return nil
	})
}

func (x *Export) jsonRow(b model.Bead) jsonRow {
	row := jsonRow{
		Format: jsonlFormat, Bead: b.ID, Shape: contrast.Shape(b), jsonStatus: jsonStatusOf(b.Status), jsonStamp: jsonStampOf(x.stampOf(b)),
		Source:      x.jsonSide(model.Source, b.Units[model.Source]),
		ClauseBeads: x.jsonBeads(model.ClauseLevel, b), PhraseBeads: x.jsonBeads(model.PhraseLevel, b), WordLinks: []jsonLink{},
	}
	if x.pair.Text(model.Target) == nil {
		return row
	}
	row.Target = new(x.jsonSide(model.Target, b.Units[model.Target]))
	for _, link := range x.pair.BeadsIn(model.WordLevel, b.Units) {
		ends := [2][]int{{}, {}}
		for side, words := range []*jsonSide{&row.Source, row.Target} {
			for _, u := range link.Units[side] {
				ends[side] = append(ends[side], words.positions(u.Sentence, []int{u.Index})...)
			}
		}
		kind := "sure"
		if !link.TwoSided() {
			kind = "null"
		} else if link.Fuzzy {
			kind = "fuzzy"
		}
		row.WordLinks = append(row.WordLinks, jsonLink{ends[model.Source], ends[model.Target], kind, jsonStatusOf(link.Status)})
	}
	return row
}

func (j *jsonSide) positions(sentence int, words []int) []int {
	positions := []int{}
	for _, w := range words {
		if at, ok := j.position[place{sentence, w}]; ok {
			positions = append(positions, at)
		}
	}
	return positions
}

func (x *Export) jsonSide(side model.Side, units []model.Unit) jsonSide {
	j := jsonSide{x.lang(side), x.textOf(side, units, " "), []jsonWord{}, []jsonGroup{}, []jsonGroup{}, []jsonMarker{}, []jsonGroup{}, []jsonGroup{}, map[place]int{}}
	for _, u := range units {
		s := x.sentence(side, u.Sentence)
		for _, w := range s.Real() {
			j.position[place{u.Sentence, w}], j.Words = len(j.Words), append(j.Words, jsonWordOf(s.Words[w]))
		}
		groups := func(all []model.Group) (out []jsonGroup) {
			for _, g := range all {
				out = append(out, jsonGroup{ID: g.ID, Text: s.TextOf(g.Words, " "), Words: j.positions(u.Sentence, g.Words), jsonStatus: jsonStatusOf(g.Status)})
			}
			return out
		}
		j.Sentences = append(j.Sentences, jsonGroup{s.ID, u.Sentence + 1, s.Text(), j.positions(u.Sentence, s.Real()), jsonStatusOf(s.End)})
		j.Clauses, j.Phrases = append(j.Clauses, groups(s.Clauses)...), append(j.Phrases, groups(s.Phrases)...)
		j.Compounds = append(j.Compounds, groups(s.Compounds)...)
		for _, m := range s.Markers {
			own := ""
			if g := s.GroupOf(model.ClauseLevel, m.Words[0]); g >= 0 {
				own = s.Clauses[g].ID
			}
			j.Markers = append(j.Markers, jsonMarker{markerText(s, m, ""), j.positions(u.Sentence, m.Words), own, m.Other, m.Relation, jsonStatusOf(m.Status)})
		}
	}
	return j
}

func jsonWordOf(w model.Word) jsonWord {
	word := jsonWord{Form: w.Form, Lemma: w.Lemma, Tag: w.Tag, NoSpace: w.NoSpace, ParagraphEnd: w.ParagraphEnd}
	if w.Annotated != nil {
		word.jsonStamp = jsonStampOf(*w.Annotated)
	}
	if w.Extra != nil {
		word.Other = map[string]string{}
		for _, a := range w.Extra.Attrs {
			word.Other[a.Name] = a.Value
		}
	}
	return word
}

func (x *Export) jsonBeads(level model.Level, row model.Bead) []jsonBead {
	beads := []jsonBead{}
	for _, b := range x.pair.BeadsIn(level, row.Units) {
		ids := [2][]string{{}, {}}
		var stamps []model.Stamp
		for _, side := range x.pair.Sides() {
			for _, u := range b.Units[side] {
				s := x.sentence(side, u.Sentence)
				ids[side], stamps = append(ids[side], s.Groups(level)[u.Index].ID), append(stamps, s.AlignedBy(level, u.Index))
			}
		}
		latest := slices.MaxFunc(stamps, func(a, b model.Stamp) int { return int(a.At - b.At) })
		beads = append(beads, jsonBead{b.ID, ids[model.Source], ids[model.Target], jsonStatusOf(b.Status), jsonStampOf(latest)})
	}
	return beads
}
