package model

import (
	"slices"
	"strings"
)

// dropMisplaced removes the bead ids that a reader set aside, where an edit has
// left them so that the next reader would take them for their unit's own.
func (e *Edit) dropMisplaced(d *draft) {
	for i, w := range d.Words {
		if w.Extra == nil {
			continue
		}
		for _, a := range w.Extra.Attrs {
			if a.Name == "sen" && (i == len(d.Words)-1 || a.Value == d.ID) {
				d.dropSetAside(i, a.Name) // the sentence's own id stands in its place
			}
			level := Level(slices.Index(beadKeys[:WordLevel], a.Name))
			if level < 0 {
				continue
			}
			unit := 0
			if level != SentenceLevel {
				if unit = d.GroupOf(level, i); unit < 0 {
					continue
				}
			}
			bead := d.seat(level, unit).Bead
			if bead != "" && bead != a.Value && i != d.carrier(level, unit) {
				continue
			}
			if d.dropSetAside(i, a.Name); bead != a.Value {
				e.notes.add("misplaced bead id", "removed")
			}
		}
	}
}

// dropSetAside removes a word's set-aside id, and what auto and null say of it.
func (d *draft) dropSetAside(i int, name string) {
	d.word(i).editExtra(func(x *Extra) {
		var kept []Attr
		for _, a := range x.Attrs {
			list := a.Name == "auto" || a.Name == "null"
			if list {
				a.Value = strings.Join(slices.DeleteFunc(strings.Fields(a.Value), func(item string) bool {
					return item == name || strings.HasPrefix(item, name+":")
				}), " ")
			}
			if a.Name != name && (!list || a.Value != "") {
				kept = append(kept, a)
			}
		}
		x.Attrs = kept
	})
}
