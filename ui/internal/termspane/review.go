package termspane

import (
	"slices"
	"strings"

	"anaphora/internal/fold"
	"anaphora/internal/terms"
)

// A view lists all rows, or those with one verdict.
type view int

const (
	allRows view = iota
	undecidedRows
	acceptedRows
	rejectedRows
	views
)

var (
	viewNames    = [views]string{"All", "Undecided", "Accepted", "Rejected"}
	viewVerdicts = [views]terms.Verdict{acceptedRows: terms.Accepted, rejectedRows: terms.Rejected}
)

func (v view) holds(row *terms.Row) bool { return v == allRows || row.Verdict == viewVerdicts[v] }

// A change is one verdict or correction, with the row as it was.
type change struct{ before, after terms.Row }

// A review is a term list being judged. Verdicts are no edits of the pair, so it
// has its own undo history.
type review struct {
	decisions *terms.Decisions
	rows      []terms.Row
	view      view
	// listed holds the positions of the rows in sight. A judged row stays among
	// them until the view changes, so that one can see what a key did.
	listed       []int
	done, undone []change
}

func (r *review) len() int {
	if r == nil {
		return 0
	}
	return len(r.listed)
}

func (r *review) row(place int) *terms.Row { return &r.rows[r.listed[place]] }

func (r *review) load(list []terms.Term, filter string) {
	r.rows = r.decisions.Rows(list)
	r.narrow(r.view, filter)
}

func (r *review) narrow(v view, filter string) {
	r.view, r.listed, filter = v, r.listed[:0], fold.Word(strings.TrimSpace(filter))
	for n := range r.rows {
		row := &r.rows[n]
		if v.holds(row) && (filter == "" || strings.Contains(fold.Word(row.Wording[0]+"\n"+row.Wording[1]), filter)) {
			r.listed = append(r.listed, n)
		}
	}
}

func same(a, b *terms.Row) bool { return a.Source == b.Source && a.Target == b.Target }

// place returns where a row is listed, or -1.
func (r *review) place(row *terms.Row) int {
	return slices.IndexFunc(r.listed, func(n int) bool { return row != nil && same(&r.rows[n], row) })
}

func (r *review) count(v view) (count int) {
	for n := range r.rows {
		if v.holds(&r.rows[n]) {
			count++
		}
	}
	return count
}

// nextUndecided returns the first undecided row after a place, going round, or -1.
func (r *review) nextUndecided(place int) int {
	for step := 1; step <= len(r.listed); step++ {
		if at := (place + step) % len(r.listed); r.row(at).Verdict == terms.Undecided {
			return at
		}
	}
	return -1
}

func (r *review) decide(before, after terms.Row) {
	if before != after {
		r.done, r.undone = append(r.done, change{before, after}), nil
		r.set(after)
	}
}

func (r *review) set(row terms.Row) {
	r.decisions.Set(row)
	for n := range r.rows {
		if same(&r.rows[n], &row) {
			r.rows[n] = r.decisions.Row(r.rows[n].Term)
		}
	}
}

// step undoes or redoes a change, and returns its row, or nil if there is none.
func (r *review) step(redo bool) *terms.Row {
	from, to := &r.done, &r.undone
	if redo {
		from, to = to, from
	}
	if len(*from) == 0 {
		return nil
	}
	last := (*from)[len(*from)-1]
	*from, *to = (*from)[:len(*from)-1], append(*to, change{last.after, last.before})
	r.set(last.before)
	return &last.before
}
