package stats

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"anaphora/internal/contrast"
	"anaphora/internal/search"
	"anaphora/model"
)

// Kind says what a table is, so that a view can choose how to draw it.
type Kind int

// The kinds of table.
const (
	// Figures has a name and any figures in each row.
	Figures Kind = iota
	// Shares has a name, a count and a share in each row.
	Shares
	// Renderings has a marker, its count, and then a cell for each rendering,
	// the commonest first. Its rows differ in length.
	Renderings
)

// Table is a part of a report, laid out.
type Table struct {
	Kind    Kind
	Title   string
	Columns []string
	Rows    [][]Cell
}

// Cell is a name or a figure.
type Cell struct {
	Text string
	// Query, where there is one, has exactly Count hits.
	Query string
	Count int
	// Share is Count as a part of its table, or among renderings of its row.
	Share float64
}

// Title names the report by its languages and size.
func (r *Report) Title() string {
	names := make([]string, len(r.Texts))
	for side := range names {
		names[side] = r.name(side)
	}
	title := strings.Join(names, " – ")
	if r.Pairs > 1 {
		title += fmt.Sprintf(", %d %s", r.Pairs, [...]string{"texts", "pairs"}[len(r.Texts)-1])
	}
	return title
}

// Tables returns the tables that have something in them.
func (r *Report) Tables() []Table {
	tables := []Table{
		r.lengths("Sentences", model.SentenceLevel, func(t *Text) Lengths { return t.Sentences }),
		r.lengths("Clauses", model.ClauseLevel, func(t *Text) Lengths { return t.Clauses }),
		r.shapes("Clause beads", model.ClauseLevel, r.ClauseBeads),
		r.shapes("Sentence beads", model.SentenceLevel, r.SentenceBeads),
		r.reordering(),
	}
	for side, text := range r.Texts {
		tables = append(tables, r.shares("Relations, "+r.name(side), "relation", text.Relations, text.Relations.byCount(), r.side(side)))
	}
	for side, text := range r.Texts {
		if len(r.Texts) == 1 || len(text.Renderings) == 0 {
			tables = append(tables, r.shares("Connectives, "+r.name(side), "marker", text.Markers, text.Markers.byCount(), r.side(side)))
		} else {
			tables = append(tables, r.renderings(side))
		}
	}
	return slices.DeleteFunc(tables, func(t Table) bool { return len(t.Rows) == 0 })
}

// distinct reports whether the languages are enough to tell the texts apart.
func (r *Report) distinct() bool {
	codes := r.Languages()
	return !slices.Contains(codes, "") && (len(codes) == 1 || !strings.EqualFold(codes[0], codes[1]))
}

func (r *Report) name(side int) string {
	if r.distinct() {
		return r.Texts[side].Lang
	}
	return strings.TrimSpace(search.SideNames[side] + " " + r.Texts[side].Lang)
}

// side returns the part of a query that keeps to one text.
func (r *Report) side(side int) string {
	if r.distinct() {
		return search.Term("lang", r.Texts[side].Lang)
	}
	return search.Term("side", search.SideNames[side])
}

// scope adds what keeps a query to this report's pairs.
func (r *Report) scope(terms ...string) string {
	if len(r.parent.Reports) > 1 {
		terms = append(terms, search.Term("langs", strings.Join(r.Languages(), ",")))
	}
	return strings.Join(terms, " ")
}

// query is scope for annotation, which may count only where it is confirmed.
func (r *Report) query(terms ...string) string {
	if !r.parent.Suggested {
		terms = append(terms, "status:confirmed")
	}
	return r.scope(terms...)
}

func count(n, total int, query string) Cell {
	return Cell{Text: strconv.Itoa(n), Count: n, Share: ratio(n, total), Query: query}
}

// Percent writes a share as tables do.
func Percent(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }

func (r *Report) lengths(title string, level model.Level, of func(*Text) Lengths) Table {
	t := Table{Title: title, Columns: []string{"language", "number", "words", "mean words", "mean characters"}}
	query := r.query
	if level == model.SentenceLevel {
		query = r.scope
	}
	var units, words int
	for side, text := range r.Texts {
		l := of(text)
		units, words = units+l.Count, words+l.Words
		t.Rows = append(t.Rows, []Cell{
			{Text: r.name(side)}, count(l.Count, 0, query("level:"+level.String(), r.side(side))), {Text: strconv.Itoa(l.Words)},
			{Text: fmt.Sprintf("%.2f", l.MeanWords)}, {Text: fmt.Sprintf("%.2f", l.MeanCharacters)},
		})
	}
	if units == 0 {
		return Table{}
	}
	if len(r.Texts) > 1 {
		t.Rows = append(t.Rows, []Cell{{Text: "total"}, count(units, 0, query("level:"+level.String())), {Text: strconv.Itoa(words)}})
	}
	return t
}

func (r *Report) shapes(title string, level model.Level, shapes Tally) Table {
	order := slices.SortedFunc(maps.Keys(shapes), func(a, b string) int {
		a1, a2, _ := strings.Cut(a, ":")
		b1, b2, _ := strings.Cut(b, ":")
		return cmp.Or(cmp.Compare(len(a1), len(b1)), cmp.Compare(a1, b1), cmp.Compare(len(a2), len(b2)), cmp.Compare(a2, b2))
	})
	if len(r.Texts) > 1 {
		title += ", " + r.name(0) + ":" + r.name(1)
	}
	return r.shares(title, "shape", shapes, order, "level:"+level.String())
}

// shares lays out a tally whose names are values of a query's field.
func (r *Report) shares(title, field string, tally Tally, order []string, condition string) Table {
	t := Table{Kind: Shares, Title: title, Columns: []string{field, "number", "share"}}
	total := tally.total()
	for _, name := range order {
		cell := count(tally[name], total, r.query(search.Term(field, name), condition))
		t.Rows = append(t.Rows, []Cell{{Text: name}, cell, {Text: Percent(cell.Share)}})
	}
	return t
}

func (r *Report) reordering() Table {
	o := r.Reordering
	if o.Aligned == 0 {
		return Table{}
	}
	row := func(name string, n int, query string) []Cell {
		return []Cell{{Text: name}, count(n, o.Aligned, r.query(query)), {Text: Percent(ratio(n, o.Aligned))}}
	}
	return Table{Kind: Shares, Title: "Order of clauses", Columns: []string{"sentence pairs", "number", "share"}, Rows: [][]Cell{
		row("in order", o.Aligned-o.Reordered, "is:in-order"),
		row("reordered", o.Reordered, "is:reordered"),
	}}
}

func (r *Report) renderings(side int) Table {
	t := Table{
		Kind: Renderings, Title: "Connectives, " + r.name(side) + " to " + r.name(1-side),
		Columns: []string{"marker", "number", "rendered by"},
	}
	all, totals := r.Texts[side].Renderings, Tally{}
	for name, renderings := range all {
		totals[name] = renderings.total()
	}
	sum := totals.total()
	for _, name := range totals.byCount() {
		marker := search.Term("marker", name)
		row := []Cell{{Text: name}, count(totals[name], sum, r.query(marker, "rendered:*", r.side(side)))}
		for _, rendering := range all[name].byCount() {
			cell := count(all[name][rendering], totals[name], r.query(marker, search.Term("rendered", rendering), r.side(side)))
			cell.Text = rendering
			row = append(row, cell)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func (t Tally) total() (sum int) {
	for _, n := range t {
		sum += n
	}
	return sum
}

// byCount returns the names, the commonest first.
func (t Tally) byCount() []string {
	return slices.SortedFunc(maps.Keys(t), func(a, b string) int { return cmp.Or(cmp.Compare(t[b], t[a]), cmp.Compare(a, b)) })
}

// Legend explains the names in a table of renderings.
const Legend = contrast.Empty + " is the empty marker; " + contrast.Unmarked + ": the translation has no marker for it; " +
	contrast.Untranslated + ": the clause has no translation."
