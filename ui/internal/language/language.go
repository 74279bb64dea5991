// Package language is the dialog that corrects a text's language, and edits
// the user's own abbreviations and connectives for it.
package language

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"anaphora/internal/segment/lexicon"
	"anaphora/internal/suggest"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/parts"
)

const (
	stepName      = "Language and sentence ends"
	otherLanguage = "Other: type its code"
)

// Feature adds the command that opens the dialog for the text under the cursor.
func Feature(d desk.Desk) []desk.Command {
	return []desk.Command{{
		Menu: desk.AnnotateMenu, Group: 50, Name: "Language and word lists…", Needs: desk.AnyText,
		Run: func() { ask(d, d.Place().Side) },
	}}
}

type dialog struct {
	desk    desk.Desk
	side    model.Side
	known   []*lexicon.Language
	name    *parts.Select
	tag     *parts.Entry
	lists   *lists
	problem *widget.Label
	content *fyne.Container
	dismiss func()
}

func ask(d desk.Desk, side model.Side) {
	g := &dialog{desk: d, side: side, known: lexicon.All(), tag: parts.NewEntry("such as en or pt-BR"), lists: newLists(), problem: parts.Note("")}
	g.problem.Importance = widget.DangerImportance
	var names []string
	for _, l := range g.known {
		names = append(names, l.Name)
	}
	g.name = parts.NewSelect(append(names, otherLanguage), func(string) { g.nameChosen() })
	g.tag.OnChanged = func(string) { g.tagChanged() }

	text := d.Pair().Text(side)
	tag, message := text.Lang, "Your word lists serve every text in this language. Put commas between entries; “-etc.” takes a built-in one away."
	if tag == "" {
		if tag = suggest.LanguageOf(text); tag != "" {
			message = "This text names no language, so the one below is a guess. " + message
		}
	}
	g.tag.Fill(tag)
	g.tagChanged()

	form := widget.NewForm(widget.NewFormItem("Language", container.NewGridWithColumns(2, g.name, g.tag)))
	g.lists.addTo(form)
	g.content = container.NewBorder(container.NewVBox(form, g.problem), nil, nil, nil, container.NewVScroll(g.lists.builtIn))
	g.dismiss = d.Ask(desk.Dialog{
		Title: "Language of " + d.Name(side), Message: message, Size: fyne.NewSize(820, 620), Focus: g.name,
		Content: g.content,
		Buttons: []desk.Button{{Label: "Apply", Run: g.apply, Stay: true}, {Label: "Cancel"}},
	})
}

func (g *dialog) code() string { return lexicon.BaseCode(g.tag.Text) }

// position returns the place of the typed language among the names.
func (g *dialog) position() int {
	if k := slices.IndexFunc(g.known, func(l *lexicon.Language) bool { return l.Code == g.code() }); k >= 0 {
		return k
	}
	return len(g.known)
}

func (g *dialog) nameChosen() {
	switch k := g.name.SelectedIndex(); {
	case k == g.position(): // the name followed the code, which may say more: "pt-BR"
	case k < len(g.known):
		g.tag.Fill(g.known[k].Code)
	default:
		g.tag.Fill("")
	}
}

func (g *dialog) tagChanged() {
	g.name.SetSelectedIndex(g.position())
	if err := g.lists.show(g.code()); err != nil {
		g.complain("Your file for this language has a fault, so it is not used and cannot be edited here. " + err.Error())
	} else {
		g.complain("")
	}
}

func (g *dialog) complain(message string) {
	g.problem.Hidden = message == ""
	g.problem.SetText(message)
	if g.content != nil {
		g.content.Refresh()
	}
}

func (g *dialog) apply() {
	tag := strings.TrimSpace(g.tag.Text)
	if g.code() == "" && tag != "und" || strings.ContainsAny(tag, " /\\") {
		g.complain("Choose a language, or type a code of Latin letters, such as en or pt-BR.")
		return
	}
	if err := g.lists.save(); err != nil {
		g.complain("Not saved: " + err.Error())
		return
	}
	g.dismiss()
	resplit(g.desk, g.side, tag)
}

// resplit sets the language and suggests the sentence ends again, as one undo step.
func resplit(d desk.Desk, side model.Side, tag string) {
	snapshot := d.Snapshot()
	setLanguage := func(e *model.Edit) error { return e.SetLanguage(side, tag) }
	d.Job(stepName+" of "+d.Name(side), func(context.Context, func(int, int)) (func(), error) {
		trial := snapshot.Snapshot()
		if _, err := trial.Do(stepName, model.Stamp{}, setLanguage); err != nil {
			return nil, err
		}
		proposal, err := suggest.SentenceEnds(trial, side)
		return func() {
			before := d.Pair().Text(side).Len()
			if d.Do(stepName, func(e *model.Edit) error { return errors.Join(setLanguage(e), proposal.Apply(e)) }) {
				d.Relearn()
				d.Say(summary(before, d.Pair().Text(side).Len()))
			}
		}, err
	})
}

func summary(before, after int) string {
	const advice = "Shift+R suggests the clauses again."
	if before == after {
		return fmt.Sprintf("Sentences: still %d. %s", after, advice)
	}
	return fmt.Sprintf("Sentences: %d, were %d. %s", after, before, advice)
}
