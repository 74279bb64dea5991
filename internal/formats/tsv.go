package formats

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"

	"anaphora/internal/contrast"
	"anaphora/internal/formats/sheet"
	"anaphora/model"
)

func writeTSV(x *Export) []output {
	return x.oneFile(func(w sink) error { return sheet.Write(w, x.format.Extension, x.sheet()) })
}

// column is a heading and how to fill it.
type column struct {
	heading string
	cell    func(model.Bead) string
}

func (x *Export) columns() []column {
	paired := x.pair.Text(model.Target) != nil
	each := func(name string, cell func(model.Side, []model.Unit) string) (columns []column) {
		for _, side := range x.pair.Sides() {
			heading := cmp.Or(name, "text")
			if paired {
				heading = strings.TrimSuffix(sideNames[side]+"_"+name, "_")
			}
			columns = append(columns, column{heading, func(b model.Bead) string { return cell(side, b.Units[side]) }})
		}
		return columns
	}
	var id, shape []column
	if paired {
		id, shape = []column{{"bead", func(b model.Bead) string { return b.ID }}}, []column{{"shape", contrast.Shape}}
	}
	return slices.Concat(
		id,
		each("", func(side model.Side, units []model.Unit) string { return x.textOf(side, units, gapMark) }),
		shape,
		each("ids", x.idsOf),
		each("markers", x.markersOf),
		[]column{
			{"status", func(b model.Bead) string { return statusWord(b.Status) }},
			{"confidence", func(b model.Bead) string { return confidenceOf(b.Status) }},
			{"annotator", func(b model.Bead) string { return x.stampOf(b).By }},
			{"time", func(b model.Bead) string { return timeOf(x.stampOf(b)) }},
		},
		each("lang", func(side model.Side, _ []model.Unit) string { return x.lang(side) }),
		each("words", x.rangesOf),
	)
}

func (x *Export) sheet() sheet.Table {
	var t sheet.Table
	columns := x.columns()
	for _, c := range columns {
		t.Header = append(t.Header, c.heading)
	}
	t.Numeric = []int{slices.Index(t.Header, "confidence")}
	for _, b := range x.beads {
		row := make([]string, len(columns))
		for i, c := range columns {
			row[i] = c.cell(b)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func timeOf(stamp model.Stamp) string {
	if stamp.At == 0 {
		return ""
	}
	return time.Unix(stamp.At, 0).UTC().Format(time.RFC3339)
}

func (x *Export) idsOf(side model.Side, units []model.Unit) string {
	ids := make([]string, len(units))
	for i, u := range units {
		ids[i] = x.idOf(side, u)
	}
	return strings.Join(ids, " ")
}

// markersOf lists the units' markers, each with its relation, its own clause and
// the other: "that (N_S 2→1)".
func (x *Export) markersOf(side model.Side, units []model.Unit) string {
	var all []string
	for _, u := range units {
		s := x.sentence(side, u.Sentence)
		for _, m := range s.Markers {
			own := s.GroupOf(model.ClauseLevel, m.Words[0])
			if own >= 0 && x.admits(m.Status) && (x.Level == model.SentenceLevel || own == u.Index) {
				all = append(all, fmt.Sprintf("%s (%s %s→%s)", markerText(s, m, contrast.Empty), m.Relation, s.Clauses[own].ID, m.Other))
			}
		}
	}
	return strings.Join(all, "; ")
}

// trimMarks takes the punctuation off both ends, unless nothing else is there.
func trimMarks(text string) string {
	return cmp.Or(strings.TrimFunc(text, unicode.IsPunct), text)
}
