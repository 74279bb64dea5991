package correct

import (
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"anaphora/internal/revise"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

type wordEdit = func(e *model.Edit, at revise.Place) error

// action is something else to do to the word, with its key.
type action struct {
	label string
	key   keys.Key
	run   func()
}

func (c *correction) askWord() {
	old := c.sentence.Words[c.at.Word]
	form, lemma, tag := parts.NewEntry(""), parts.NewEntry(""), parts.NewEntry("")
	form.Fill(old.Form)
	lemma.Fill(old.Lemma)
	tag.Fill(old.Tag)
	correct := func(e *model.Edit, at revise.Place) error {
		return revise.Correct(e, at, form.Text, lemma.Text, tag.Text)
	}
	// What was typed is not lost by choosing another action.
	typedAnd := func(edit wordEdit) wordEdit {
		return func(e *model.Edit, at revise.Place) error {
			if form.Text != old.Form && len(strings.Fields(form.Text)) > 1 {
				return errors.New("the word has a space in it, which splits it: press Enter for that first")
			}
			if err := correct(e, at); err != nil {
				return err
			}
			return edit(e, at)
		}
	}
	split := func(e *model.Edit, at revise.Place) error {
		if form.CursorColumn == 0 || form.CursorColumn >= len([]rune(form.Text)) {
			return errors.New("put the cursor inside the word, where it is to be split")
		}
		return revise.Split(e, at, form.CursorColumn)
	}
	rows := [][]action{{
		{"Split at the cursor", "Ctrl+B", func() { c.do("Split the word", typedAnd(split)) }},
		{"Join with the next", "Ctrl+J", func() { c.do("Join the words", typedAnd(revise.Join)) }},
		{"Delete the word", "Ctrl+D", func() { c.do("Delete the word", revise.Delete) }},
	}, {
		{"Insert before…", "Ctrl+Shift+I", func() { c.askInsert(false, typedAnd) }},
		{"Insert after…", "Ctrl+I", func() { c.askInsert(true, typedAnd) }},
		{"Retype the sentence…", "F2", c.askSentence},
	}}
	content := container.NewVBox(c.context(), widget.NewForm(
		widget.NewFormItem("Word", form), widget.NewFormItem("Lemma", lemma), widget.NewFormItem("Tag", tag)))
	byKey := map[keys.Key]func(){}
	for _, row := range rows {
		var items []parts.Item
		for _, a := range row {
			byKey[a.key] = a.run
			items = append(items, parts.Item{Label: a.label, Key: a.key.Label(), OnTap: func() {
				c.desk.Window().Canvas().Focus(form) // the click took it away
				a.run()
			}})
		}
		bar := parts.NewBar(func() []parts.Item { return items })
		bar.Raised = true
		content.Add(bar.Surface)
	}
	c.ask(desk.Dialog{
		Title: "Correct a word", Content: content, Focus: form,
		Buttons: []desk.Button{{Label: "Correct", Stay: true, Run: func() { c.do("Correct the word", correct) }}},
		OnKey: func(key keys.Key) bool {
			run, ok := byKey[key]
			if ok {
				run()
			}
			return ok
		},
	})
}

func (c *correction) askInsert(after bool, typedAnd func(wordEdit) wordEdit) {
	field := parts.NewEntry("One word or several")
	insert := typedAnd(func(e *model.Edit, at revise.Place) error { return revise.Insert(e, at, field.Text, after) })
	title := "Insert before the word"
	if after {
		title = "Insert after the word"
	}
	c.ask(desk.Dialog{
		Title: title, Content: container.NewVBox(c.context(), field), Focus: field,
		Buttons: []desk.Button{{Label: "Insert", Stay: true, Run: func() { c.do("Insert words", insert) }}},
	})
}

// context shows the word among its neighbours.
func (c *correction) context() fyne.CanvasObject {
	const padding = 8
	line := excerpt{focus: slices.Index(c.sentence.Real(), c.at.Word), rtl: flow.RightToLeft(c.pair.Text(c.at.Side))}
	for _, w := range c.sentence.Real() {
		line.words, line.lit = append(line.words, c.sentence.Words[w]), append(line.lit, w == c.at.Word)
	}
	view := paint.NewSurface(func(p *paint.Painter) {
		p.Fill(p.All(), p.Paper, 4)
		line.draw(p, p.All().Grow(-padding, -padding), paint.Font{Size: p.Reading}, p.Accent, false)
	})
	view.Min = func() fyne.Size { return fyne.NewSize(0, paint.Font{Size: look.Now().Reading}.Height()+2*padding) }
	return view
}
