package terms

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"anaphora/internal/workspace"
	"anaphora/model"
)

// Verdict is what a person made of a term.
type Verdict string

// The verdicts. They are stored, and written in exported lists.
const (
	Undecided Verdict = ""
	Accepted  Verdict = "accepted"
	Rejected  Verdict = "rejected"
)

// The decisions are a section of the pair's side file.
const (
	section        = "terms"
	sectionVersion = 1
)

type stored struct {
	Version   int        `json:"version"`
	Decisions []decision `json:"decisions"`
}

// A decision names its languages, since either text may be the source next time.
type decision struct {
	Languages [2]string `json:"languages"`
	Found     [2]string `json:"found"`
	Verdict   Verdict   `json:"verdict"`
	// Wording is a person's correction of what was found.
	Wording [2]string `json:"wording,omitzero"`
}

func (d decision) swapped() decision {
	for _, both := range []*[2]string{&d.Languages, &d.Found, &d.Wording} {
		both[0], both[1] = both[1], both[0]
	}
	return d
}

// keyOf is the same for two strings in either order and any case.
func keyOf(both [2]string) [2]string {
	a, b := strings.ToLower(both[0]), strings.ToLower(both[1])
	return [2]string{min(a, b), max(a, b)}
}

// Decisions holds a person's verdicts on the terms of a pair.
type Decisions struct {
	languages [2]string
	byKey     map[[2]string]decision
}

// ReadDecisions returns the decisions that are kept with a pair.
func ReadDecisions(w *workspace.Workspace) (*Decisions, error) {
	d := &Decisions{languages: Languages(w.Pair()), byKey: map[[2]string]decision{}}
	content := w.Section(section)
	if content == nil {
		return d, nil
	}
	where := "the term decisions kept with " + cmp.Or(strings.Join(w.Paths(), " and "), "the pair")
	var file stored
	err := json.Unmarshal(content, &file)
	if file.Version > sectionVersion {
		return nil, fmt.Errorf("%s were written by a newer version of Anaphora", where)
	}
	if err != nil {
		return nil, fmt.Errorf("%s are damaged: %w", where, err)
	}
	for n, one := range file.Decisions {
		if one.Verdict != Accepted && one.Verdict != Rejected {
			return nil, fmt.Errorf("%s are damaged: decision %d has the verdict %q", where, n+1, one.Verdict)
		}
		d.byKey[keyOf(one.Found)] = one
	}
	return d, nil
}

// Languages returns the language codes of a pair, source first.
func Languages(p *model.Pair) (codes [2]string) {
	for _, side := range p.Sides() {
		codes[side] = p.Text(side).Lang
	}
	return codes
}

// Keep puts the decisions in the workspace, to be saved with the pair.
func (d *Decisions) Keep(w *workspace.Workspace) error {
	if len(d.byKey) == 0 {
		return w.SetSection(section, nil)
	}
	content, err := json.Marshal(stored{sectionVersion, d.sorted()})
	if err != nil {
		return err
	}
	return w.SetSection(section, content)
}

func (d *Decisions) sorted() []decision {
	return slices.SortedFunc(maps.Values(d.byKey), func(a, b decision) int { return slices.Compare(a.Found[:], b.Found[:]) })
}

// Adopt takes over the decisions of another pair on terms that d has none for.
func (d *Decisions) Adopt(other *Decisions) {
	for key, one := range other.byKey {
		if _, own := d.byKey[key]; !own {
			d.byKey[key] = one
		}
	}
}

// forms lists the forms of a term. A decision on one holds for all, since
// another may head the row once the texts have grown.
func (t *Term) forms() [][2]string { return append([][2]string{{t.Source, t.Target}}, t.Variants...) }

// A Row is a term with what a person decided about it.
type Row struct {
	*Term
	Verdict Verdict
	// Wording is the source and target as found, or as a person corrected them.
	Wording [2]string
}

// Row returns a term with its decision.
func (d *Decisions) Row(t *Term) Row {
	row := Row{Term: t, Wording: [2]string{t.Source, t.Target}}
	for _, form := range t.forms() {
		if one, ok := d.byKey[keyOf(form)]; ok {
			if strings.ToLower(one.Found[0]) != strings.ToLower(form[0]) { //nolint:staticcheck // The same folding as keyOf.
				one = one.swapped()
			}
			row.Verdict, row.Wording = one.Verdict, cmp.Or(one.Wording, row.Wording)
			break
		}
	}
	return row
}

// Set records the verdict and wording of a row. An undecided row keeps no wording.
func (d *Decisions) Set(row Row) {
	for _, form := range row.forms() {
		delete(d.byKey, keyOf(form))
	}
	if row.Verdict == Undecided {
		return
	}
	one := decision{Languages: d.languages, Found: [2]string{row.Source, row.Target}, Verdict: row.Verdict}
	if row.Wording != one.Found {
		one.Wording = row.Wording
	}
	d.byKey[keyOf(one.Found)] = one
}

// Rows returns the terms with their decisions, and after them, with no
// frequency, every term that was decided once but is not among them now.
func (d *Decisions) Rows(list []Term) []Row {
	rows, listed := make([]Row, len(list)), map[[2]string]bool{}
	for n := range list {
		rows[n] = d.Row(&list[n])
		for _, form := range list[n].forms() {
			listed[keyOf(form)] = true
		}
	}
	for _, one := range d.sorted() {
		if listed[keyOf(one.Found)] {
			continue
		}
		if one.Languages != d.languages && one.swapped().Languages == d.languages {
			one = one.swapped()
		}
		rows = append(rows, d.Row(&Term{Source: one.Found[0], Target: one.Found[1]}))
	}
	return rows
}
