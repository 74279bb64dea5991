// Package correct holds the dialogs that change a text under its annotation: a
// word, a sentence, find and replace, and loading a revised version.
package correct

import (
	"errors"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"anaphora/internal/revise"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/parts"
)

// Feature adds the commands.
func Feature(d desk.Desk) []desk.Command {
	const group = 30
	replace := newReplacer(d)
	return []desk.Command{
		{Menu: desk.EditMenu, Group: group, Name: "Correct…", Keys: []keys.Key{"F2"}, Needs: desk.Editing, Run: func() {
			if len(d.Selection()) > 1 {
				atCursor(d, (*correction).askSentence)
			} else {
				atCursor(d, (*correction).askWord)
			}
		}},
		{Menu: desk.EditMenu, Group: group, Name: "Retype the sentence…", Keys: []keys.Key{"Shift+F2"}, Needs: desk.Editing,
			Run: func() { atCursor(d, (*correction).askSentence) }},
		// On macOS, Cmd+H hides the program.
		{Menu: desk.EditMenu, Group: group, Name: "Find and replace…", Keys: []keys.Key{"Ctrl+H", "Ctrl+Shift+H"}, Needs: desk.AnyText, Run: replace.show},
		{Menu: desk.EditMenu, Group: group, Name: "Load a revised text…", Needs: desk.AnyText, Run: func() { askRevision(d) }},
	}
}

// correction is one dialog's hold on a word.
type correction struct {
	desk     desk.Desk
	pair     *model.Pair
	at       revise.Place
	sentence *model.Sentence

	dismiss func()
	fault   *widget.Label
}

// atCursor starts a correction of the cursor's word, or from an empty marker of the next.
func atCursor(d desk.Desk, ask func(*correction)) {
	place := d.Place()
	s := d.Pair().Text(place.Side).Sentence(place.Sentence)
	text := s.Real()
	if len(text) == 0 {
		d.Refuse("This sentence has no words to correct.")
		return
	}
	k, _ := slices.BinarySearch(text, place.Word)
	at := revise.Place{Side: place.Side, Sentence: place.Sentence, Word: text[min(k, len(text)-1)]}
	ask(&correction{desk: d, pair: d.Pair(), at: at, sentence: s})
}

// ask shows a dialog with room for an error, in place of any earlier one.
func (c *correction) ask(dialog desk.Dialog) {
	const width = 720
	if c.dismiss != nil {
		c.dismiss()
	}
	c.fault = widget.NewLabel("")
	c.fault.Importance, c.fault.Truncation = widget.DangerImportance, fyne.TextTruncateEllipsis
	dialog.Title += fmt.Sprintf(": sentence %d of %s", c.at.Sentence+1, c.desk.Name(c.at.Side))
	dialog.Content = container.NewBorder(nil, c.fault, nil, nil, dialog.Content)
	dialog.Size.Width, dialog.Buttons = width, append(dialog.Buttons, desk.Button{Label: "Cancel"})
	c.dismiss = c.desk.Ask(dialog)
}

// do makes one undo step and closes the dialog, or says in the dialog why not.
func (c *correction) do(name string, edit func(e *model.Edit, at revise.Place) error) {
	var err error
	c.desk.Do(name, func(e *model.Edit) error {
		// Suggestions that arrived meanwhile may have added empty markers, or moved sentence ends.
		text, at := c.pair.Text(c.at.Side), c.at
		if e.Pair() != c.pair || at.Sentence >= text.Len() || text.Sentence(at.Sentence).Text() != c.sentence.Text() {
			err = errors.New("the sentence has changed meanwhile: cancel, and start again")
			return err
		}
		at.Word = text.Sentence(at.Sentence).Real()[slices.Index(c.sentence.Real(), at.Word)]
		err = edit(e, at)
		return err
	})
	if err != nil {
		c.fault.SetText("Not done: " + err.Error() + ".")
		return
	}
	c.dismiss()
}

func (c *correction) askSentence() {
	// Fyne's text field takes seconds to lay out more.
	const mostWords, height = 1500, 320
	if len(c.sentence.Words) > mostWords {
		c.desk.Refuse(fmt.Sprintf("A sentence of over %d words is too long to retype. Mark sentence ends in it first.", mostWords))
		return
	}
	field := newSentenceField(c.sentence.Text())
	retype := func() {
		c.do("Retype the sentence", func(e *model.Edit, at revise.Place) error { return revise.Retype(e, at.Side, at.Sentence, field.Text) })
	}
	field.onEnter, field.onEscape = retype, func() { c.dismiss() }
	c.ask(desk.Dialog{
		Title: "Retype", Message: "Words that stay keep all their annotation, and new ones join the clause beside them.",
		Content: field, Focus: field, Size: fyne.NewSize(0, height), Buttons: []desk.Button{{Label: "Retype", Run: retype, Stay: true}},
	})
}

// sentenceField wraps its text, but takes Enter to mean "done": a sentence has no line ends.
type sentenceField struct {
	parts.Entry
	onEnter, onEscape func()
}

func newSentenceField(text string) *sentenceField {
	f := &sentenceField{}
	f.MultiLine, f.Wrapping = true, fyne.TextWrapWord
	f.ExtendBaseWidget(f)
	f.SetText(text)
	return f
}

func (f *sentenceField) TypedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		f.onEnter()
	case fyne.KeyEscape:
		f.onEscape()
	default:
		f.Entry.TypedKey(event)
	}
}
