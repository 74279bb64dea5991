package search

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"anaphora/internal/contrast"
	"anaphora/internal/formats/sheet"
	"anaphora/model"
)

// Piece is a run of text that either matched the query or did not.
type Piece struct {
	Text  string
	Match bool
}

// Passage is the text of some units. An empty marker shows only where it matched.
type Passage []Piece

// Mark returns the text with each match between open and end.
func (p Passage) Mark(open, end string) string {
	var b strings.Builder
	for _, piece := range p {
		if piece.Match {
			b.WriteString(open + piece.Text + end)
		} else {
			b.WriteString(piece.Text)
		}
	}
	return b.String()
}

// Matches returns what matched.
func (p Passage) Matches() string {
	var matches []string
	for _, piece := range p {
		if piece.Match {
			matches = append(matches, piece.Text)
		}
	}
	return strings.Join(matches, contrast.Gap)
}

func (p *Passage) add(text string, match bool) {
	if last := len(*p) - 1; last >= 0 && (*p)[last].Match == match {
		(*p)[last].Text += text
	} else if text != "" {
		*p = append(*p, Piece{text, match})
	}
}

// Line is a hit as the concordance shows it.
type Line struct {
	Pair, Lang string
	Sentence   int // counting from 1
	Level      model.Level
	// Own is the hit's unit, or its side of the bead. In Aligned, the words that
	// are linked to the match, or the marker that renders it, count as matches.
	Own, Aligned Passage
	// Absence says why nothing is aligned with it, where that is so.
	Absence string
	// Shape is that of the unit's bead. Without one, Aligned is what the whole
	// sentence is aligned with.
	Shape            string
	Marker, Relation string
	Status           string // confirmed, suggested or unaligned
	Annotators       []string
}

// Describe returns the line for a hit of the pair that has that name.
func Describe(name string, p *model.Pair, h Hit) Line {
	s, bead := h.sentence(p), p.Bead(h.Level, h.seat(p).Bead)
	line := Line{
		Pair: name, Lang: p.Text(h.Side).Lang, Sentence: h.Unit.Sentence + 1, Level: h.Level, Status: "confirmed",
		Annotators: slices.Compact(slices.Sorted(annotators(p, h))),
	}
	own := []model.Unit{h.Unit}
	if h.bead {
		own = bead.Units[h.Side]
	}
	if bead.ID != "" {
		line.Shape = contrast.Shape(bead)
	}
	switch f := (finder{Query: &Query{}, pair: p}); {
	case bead.Suggested || !f.confirmed(h):
		line.Status = "suggested"
	case bead.ID == "" && len(p.Sides()) > 1:
		line.Status = "unaligned"
	}
	var names, relations []string
	for i, m := range s.Markers {
		if i == h.marker || h.marker < 0 && h.Level == model.ClauseLevel && s.GroupOf(h.Level, m.Words[0]) == h.Unit.Index {
			names, relations = append(names, contrast.Name(s, m)), append(relations, m.Relation)
		}
	}
	line.Marker, line.Relation = strings.Join(names, "; "), strings.Join(relations, "; ")

	matched := func(word int) bool {
		if h.to > 0 {
			return h.from <= word && word < h.to && !s.Words[word].Empty()
		}
		return h.marker >= 0 && slices.Contains(s.Markers[h.marker].Words, word)
	}
	line.Own = passage(p.Text(h.Side), h.Level, own, func(sentence, word int) bool { return sentence == h.Unit.Sentence && matched(word) })
	switch level, units := opposite(p, h); {
	case len(p.Sides()) == 1:
	case len(units) > 0:
		line.Aligned = passage(p.Text(h.Side.Other()), level, units, answers(p, h, matched))
	case bead.ID == "" && s.Seat.Bead == "":
		line.Absence = "(not aligned)"
	default:
		line.Absence = contrast.Untranslated
	}
	return line
}

// answers returns a test for the words of the other text that translate the match.
func answers(p *model.Pair, h Hit, matched func(word int) bool) func(sentence, word int) bool {
	other := p.Text(h.Side.Other())
	if h.marker >= 0 && h.to == 0 {
		at := connectiveOf(contrast.Connectives(p, p.SentenceBead(h.Side, h.Unit.Sentence)), h).Partner
		return func(sentence, word int) bool {
			return at.Index >= 0 && sentence == at.Sentence && slices.Contains(other.Sentence(sentence).Markers[at.Index].Words, word)
		}
	}
	var links []string
	for _, l := range h.sentence(p).Links {
		if matched(l.Word) {
			links = append(links, l.Seat.Bead)
		}
	}
	return func(sentence, word int) bool {
		return slices.ContainsFunc(other.Sentence(sentence).Links, func(l model.Link) bool {
			return l.Word == word && slices.Contains(links, l.Seat.Bead)
		})
	}
}

// passage writes units in text order, with a gap wherever words are skipped.
func passage(doc *model.Document, level model.Level, units []model.Unit, match func(sentence, word int) bool) Passage {
	var text Passage
	space, lastMatched := "", false
	for k, u := range units {
		if k > 0 && units[k-1].Sentence == u.Sentence {
			continue
		}
		if k > 0 && units[k-1].Sentence != u.Sentence-1 {
			space = contrast.Gap
		}
		s := doc.Sentence(u.Sentence)
		for i, w := range s.Words {
			shown := level == model.SentenceLevel || slices.Contains(units, model.Unit{Sentence: u.Sentence, Index: s.GroupOf(level, i)})
			matched := shown && match(u.Sentence, i)
			switch {
			case w.Empty() && !matched:
				continue
			case w.Empty():
				w.Form = contrast.Empty
			case !shown:
				space, lastMatched = contrast.Gap, false
				continue
			}
			if len(text) > 0 {
				text.add(space, matched && lastMatched)
			}
			text.add(w.Form, matched)
			if space, lastMatched = " ", matched; w.NoSpace {
				space = ""
			}
		}
	}
	return text
}

// Heading says where the hit is and how it is annotated.
func (l Line) Heading() string {
	parts := []string{l.Pair, strings.TrimSpace(fmt.Sprint(l.Lang, " ", l.Sentence)), l.Shape, strings.TrimSpace(l.Marker + " " + l.Relation), l.Status, strings.Join(l.Annotators, ", ")}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

// record is a line with no markup, as it is exported.
type record struct {
	Pair         string   `json:"pair"`
	Lang         string   `json:"lang"`
	Sentence     int      `json:"sentence"`
	Level        string   `json:"level"`
	Match        string   `json:"match"`
	Text         string   `json:"text"`
	Aligned      string   `json:"aligned"`
	AlignedMatch string   `json:"aligned_match"`
	Shape        string   `json:"shape"`
	Marker       string   `json:"marker"`
	Relation     string   `json:"relation"`
	Status       string   `json:"status"`
	Annotators   []string `json:"annotators"`
}

// MarshalJSON gives the columns of [Table] as an object.
func (l Line) MarshalJSON() ([]byte, error) {
	return json.Marshal(record{
		l.Pair, l.Lang, l.Sentence, l.Level.String(), l.Own.Matches(), l.Own.Mark("", ""), l.Aligned.Mark("", ""), l.Aligned.Matches(),
		l.Shape, l.Marker, l.Relation, l.Status, append([]string{}, l.Annotators...),
	})
}

// Table returns one row for each line.
func Table(lines []Line) sheet.Table {
	t := sheet.Table{Header: []string{
		"pair", "lang", "sentence", "level", "match", "text", "aligned", "aligned_match", "shape", "marker", "relation", "status", "annotators",
	}}
	t.Numeric = []int{slices.Index(t.Header, "sentence")}
	for _, l := range lines {
		t.Rows = append(t.Rows, []string{
			l.Pair, l.Lang, strconv.Itoa(l.Sentence), l.Level.String(), l.Own.Matches(), l.Own.Mark("", ""), l.Aligned.Mark("", ""), l.Aligned.Matches(),
			l.Shape, l.Marker, l.Relation, l.Status, strings.Join(l.Annotators, "; "),
		})
	}
	return t
}
