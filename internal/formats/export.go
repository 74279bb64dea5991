package formats

import (
	"errors"
	"fmt"
	"strings"

	"anaphora/internal/plural"
	"anaphora/model"
)

// ErrNothingConfirmed is wrapped by the error of an export that would have
// something to write only with IncludeSuggested.
var ErrNothingConfirmed = errors.New("nothing is confirmed yet")

// ExportOptions say what to export.
type ExportOptions struct {
	Format string
	// Level is the sentence or the clause level.
	Level model.Level
	// IncludeSuggested adds the work that no person has confirmed.
	IncludeSuggested bool
	// Reorder puts source clauses in the order of the target's.
	Reorder bool
	// Title heads a web page.
	Title string
}

// Export is what goes out, chosen and ready to be written.
type Export struct {
	ExportOptions
	// Written says what it holds, and LeftOut what it does not: "3 sentence
	// beads that are only suggested".
	Written, LeftOut []string
	// Notes say what the format made of it.
	Notes []string
	// Unconfirmed is true if IncludeSuggested would add to it.
	Unconfirmed bool

	format Format
	pair   *model.Pair
	// beads are those of the level that go out. A text alone has one for each unit.
	beads []model.Bead
	// units are those that go out, for a format that holds no beads.
	units [2][]model.Unit
	// offsets count the real words before each sentence.
	offsets [2][]int
	// stem is the path that the files' names are made from.
	stem string
}

// Plan chooses what goes out. It keeps pair, which nobody may edit afterwards:
// the window gives it a snapshot. Having nothing to write is an error.
func Plan(pair *model.Pair, opt ExportOptions) (*Export, error) {
	format, err := Find(Exporters(), opt.Format)
	if err != nil {
		return nil, err
	}
	if err := format.Check(opt); err != nil {
		return nil, err
	}
	if format.NeedsPair && pair.Text(model.Target) == nil {
		return nil, fmt.Errorf("%s needs a text and its translation", format.Name)
	}
	if opt.Level > model.ClauseLevel || format.AllLevels {
		opt.Level = model.SentenceLevel
	}
	x := &Export{ExportOptions: opt, format: format, pair: pair}
	for _, side := range pair.Sides() {
		words := 0
		for _, s := range pair.Text(side).All() {
			x.offsets[side] = append(x.offsets[side], words)
			words += len(s.Real())
		}
	}
	switch {
	case format.AllLevels:
		err = x.chooseAll()
	case format.unitsOnly || pair.Text(model.Target) == nil:
		err = x.chooseUnits()
	default:
		err = x.chooseBeads()
	}
	if err != nil {
		return nil, err
	}
	return x, nil
}

// Check refuses options that the format has no use for.
func (f Format) Check(opt ExportOptions) error {
	switch {
	case opt.Level > model.ClauseLevel && !f.AllLevels && (f.Name != Pharaoh || opt.Level != model.WordLevel):
		return fmt.Errorf("%s holds sentences or clauses; for the %s level, export jsonl or html, or pharaoh for word links", f.Name, opt.Level)
	case opt.Reorder && !f.Reorders:
		return fmt.Errorf("%s cannot reorder clauses: moses and pharaoh can", f.Name)
	case opt.Reorder && opt.Level == model.ClauseLevel:
		return errors.New("reordering moves clauses within their sentences, so it needs the sentence level")
	}
	return nil
}

func (x *Export) admits(status model.Status) bool { return x.IncludeSuggested || !status.Suggested }

func (x *Export) admitsBead(b model.Bead) bool { return b.ID != "" && !b.Broken && x.admits(b.Status) }

func (x *Export) wrote(n int, noun string) {
	if n > 0 {
		x.Written = append(x.Written, plural.Grouped(n, noun))
	}
}

func (x *Export) left(n int, noun, why string) {
	if n > 0 {
		x.LeftOut = append(x.LeftOut, plural.Grouped(n, noun)+" "+why)
		x.Unconfirmed = x.Unconfirmed || strings.HasPrefix(why, onlySuggested)
	}
}

const onlySuggested = "not confirmed"

func nothingConfirmed(suggested int, noun string) error {
	return fmt.Errorf("%w, with %s only suggested", ErrNothingConfirmed, plural.Grouped(suggested, noun))
}

func beadNoun(level model.Level) string {
	if level == model.WordLevel {
		return "word link"
	}
	return level.String() + " bead"
}

// sift returns the beads of a level that may go out, reports the others, and
// returns how many of those are suggestions.
func (x *Export) sift(level model.Level) (kept []model.Bead, suggested int) {
	var broken, oneSided int
	for b := range x.pair.Beads(level) {
		switch {
		case b.Broken:
			broken++
		case x.format.twoSided && !b.TwoSided():
			oneSided++
		case !x.admits(b.Status):
			suggested++
		default:
			kept = append(kept, b)
		}
	}
	x.wrote(len(kept), beadNoun(level))
	x.left(suggested, beadNoun(level), onlySuggested)
	x.left(broken, beadNoun(level), "against the rules of annotation (see the list of problems)")
	x.left(oneSided, beadNoun(level), "empty on one side")
	return kept, suggested
}

func (x *Export) chooseBeads() error {
	var suggested, unaligned, unsplit int
	x.beads, suggested = x.sift(x.Level)
	for _, side := range x.pair.Sides() {
		progress := x.pair.Text(side).Progress()
		unaligned += progress.Units[x.Level] - progress.Aligned[x.Level]
		unsplit += x.unsplit(side)
	}
	x.left(unaligned, x.Level.String(), "not aligned yet")
	x.left(unsplit, "sentence", "not split into clauses yet")
	switch {
	case len(x.beads) == 0 && suggested > 0:
		return nothingConfirmed(suggested, beadNoun(x.Level))
	case len(x.beads) == 0:
		return fmt.Errorf("there are no %ss that %s can hold: align the %ss first", beadNoun(x.Level), x.format.Name, x.Level)
	}
	if x.Reorder {
		if err := x.countReordered(); err != nil {
			return err
		}
	}
	if x.format.Name == Pharaoh {
		return x.countLinks()
	}
	return nil
}

// unsplit counts the sentences that have nothing to give at the clause level.
func (x *Export) unsplit(side model.Side) (n int) {
	for _, s := range x.pair.Text(side).All() {
		if x.Level == model.ClauseLevel && len(s.Clauses) == 0 {
			n++
		}
	}
	return n
}

func (x *Export) chooseUnits() error {
	var suggested, unsplit int
	for _, side := range x.pair.Sides() {
		unsplit += x.unsplit(side)
		for i, s := range x.pair.Text(side).All() {
			statuses := []model.Status{s.End}
			if x.Level == model.ClauseLevel {
				statuses = nil
				for _, g := range s.Clauses {
					statuses = append(statuses, g.Status)
				}
			}
			for index, status := range statuses {
				if !x.admits(status) {
					suggested++
					continue
				}
				unit := []model.Unit{{Sentence: i, Index: index}}
				x.units[side] = append(x.units[side], unit...)
				x.beads = append(x.beads, model.Bead{Units: [2][]model.Unit{unit}, Status: status})
			}
		}
	}
	x.wrote(len(x.beads), x.Level.String())
	x.left(suggested, x.Level.String(), onlySuggested)
	x.left(unsplit, "sentence", "not split into clauses yet")
	switch {
	case len(x.beads) > 0:
		return nil
	case suggested > 0:
		return nothingConfirmed(suggested, x.Level.String())
	}
	return fmt.Errorf("there are no %ss to export: split the text first", x.Level)
}
