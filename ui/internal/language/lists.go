package language

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2/widget"

	"anaphora/internal/segment/lexicon"
	"anaphora/ui/internal/parts"
)

// editable are the lists that the dialog edits. The rest are for a text editor.
var editable = [...]struct {
	section     lexicon.Section
	label, hint string
}{
	{lexicon.Titles, "Titles", "abbreviations that never end a sentence, like Dr. or e.g."},
	{lexicon.Abbreviations, "Other abbreviations", "those that may end a sentence, like etc."},
	{lexicon.Coordinating, "Coordinating", "connectives like and, but"},
	{lexicon.Subordinating, "Subordinating", "connectives like because, as soon as"},
	{lexicon.Relatives, "Relative", "words like who, which"},
}

// draft is the user's lists for one language, as saved and as typed.
type draft struct {
	saved lexicon.Entries
	typed [len(editable)]string
}

// lists is the fields for the user's lists. It keeps what was typed for each language shown.
type lists struct {
	fields  [len(editable)]*parts.Entry
	builtIn *widget.Label
	drafts  map[string]*draft
	shown   *draft // nil while the fields are disabled
}

func newLists() *lists {
	l := &lists{builtIn: parts.Note(""), drafts: map[string]*draft{}}
	for k, list := range editable {
		l.fields[k] = parts.NewEntry(list.hint)
		l.fields[k].OnChanged = func(text string) {
			if l.shown != nil {
				l.shown.typed[k] = text
			}
		}
	}
	return l
}

func (l *lists) addTo(form *widget.Form) {
	for k, list := range editable {
		form.Append(list.label, l.fields[k])
	}
}

// show turns to a language. It returns the fault, if any, in the user's file for it.
func (l *lists) show(code string) error {
	l.builtIn.SetText(describeBuiltIn(code))
	own, err := l.draft(code)
	l.shown = nil
	for k, field := range l.fields {
		if own == nil {
			field.Fill("")
			field.Disable()
		} else {
			field.Fill(own.typed[k])
			field.Enable()
		}
	}
	l.shown = own
	return err
}

func (l *lists) draft(code string) (*draft, error) {
	if own := l.drafts[code]; own != nil || code == "" {
		return own, nil
	}
	saved, err := lexicon.OwnEntries(code)
	if err != nil {
		return nil, err
	}
	own := &draft{saved: saved}
	for k, list := range editable {
		own.typed[k] = strings.Join(saved[list.section], ", ")
	}
	l.drafts[code] = own
	return own, nil
}

func describeBuiltIn(code string) string {
	entries := lexicon.BuiltInEntries(code)
	var lines []string
	for _, list := range editable {
		if words := entries[list.section]; len(words) > 0 {
			lines = append(lines, list.label+": "+strings.Join(words, ", "))
		}
	}
	if len(lines) == 0 {
		return "Nothing is built in for this language: suggestions start from punctuation and your lists."
	}
	return "Built in\n\n" + strings.Join(lines, "\n\n")
}

// save writes the lists that were changed.
func (l *lists) save() error {
	for _, code := range slices.Sorted(maps.Keys(l.drafts)) {
		own, changed := l.drafts[code], lexicon.Entries{}
		for k, list := range editable {
			entries := list.section.Split(own.typed[k])
			if err := list.section.Check(entries); err != nil {
				return fmt.Errorf("%s (%s): %w", list.label, lexicon.BuiltIn(code).Name, err)
			}
			if !slices.Equal(entries, own.saved[list.section]) {
				changed[list.section] = entries
			}
		}
		if len(changed) == 0 {
			continue
		}
		if err := lexicon.SaveOwn(code, changed); err != nil {
			return err
		}
		maps.Copy(own.saved, changed)
	}
	return nil
}
