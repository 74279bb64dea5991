package shell

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"anaphora/assets"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/parts"
	"anaphora/ui/internal/welcome"
)

func (s *Shell) welcomeActions() []welcome.Action {
	actions := []welcome.Action{{
		Label: "Try the sample", Note: "A short story in English and Bulgarian, with a tour of the six keys that matter",
		Icon: theme.MediaPlayIcon(), Run: func() { s.openSample(!s.Settings().Bool(touredSetting)) },
	}}
	if s.hooks.Import != nil {
		actions = append(actions, welcome.Action{
			Label: "New pair from files", Note: "A text and its translation, or one text: plain, Word, subtitles, TMX, CoNLL-U…",
			Icon: theme.DocumentCreateIcon(), Run: func() { s.hooks.Import(nil) },
		})
	}
	if s.hooks.Paste != nil {
		actions = append(actions, welcome.Action{Label: "New pair from pasted text", Note: "Copy the texts from any program", Icon: theme.ContentPasteIcon(), Run: s.hooks.Paste})
	}
	actions = append(actions, welcome.Action{Label: "Open", Note: "Go on with a saved pair, or drop its files on this window", Icon: theme.FileTextIcon(), Run: s.askOpen})
	if s.hooks.OpenFolder != nil {
		actions = append(actions, welcome.Action{Label: "Open a corpus", Note: "A folder of many pairs", Icon: theme.FolderOpenIcon(), Run: func() { s.hooks.OpenFolder("") }})
	}
	return actions
}

func (s *Shell) wantsName() bool {
	return s.session != nil && !s.session.sample && !s.Settings().Bool(askedSetting)
}

// newNameBanner asks for the annotator's name without taking the keys.
func (s *Shell) newNameBanner() fyne.CanvasObject {
	name := parts.NewEntry("Your name or initials")
	name.OnSubmitted = s.setName
	buttons := container.NewHBox(parts.NewButton("OK", nil, func() { s.setName(name.Text) }), parts.NewButton("No name", nil, func() { s.setName("") }))
	field := container.NewGridWrap(fyne.NewSize(220, name.MinSize().Height), name)
	return container.NewPadded(container.NewHBox(widget.NewLabel("Who is annotating? The name is saved with each decision."), field, buttons))
}

func (s *Shell) setName(name string) {
	words := strings.FieldsFunc(name, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	s.Settings().SetString(nameSetting, strings.Join(words, " "))
	s.Settings().SetBool(askedSetting, true)
	s.giveKeysToTab()
	s.Changed()
}

func (s *Shell) askName() {
	name := parts.NewEntry("Your name or initials")
	name.Fill(s.Settings().String(nameSetting))
	s.Ask(desk.Dialog{
		Title: "Annotator's name", Message: "It is saved with each decision that you make from now on.", Content: container.NewVBox(name), Focus: name,
		Buttons: []desk.Button{{Label: "OK", Run: func() { s.setName(name.Text) }}, {Label: "Cancel"}},
	})
}

func (s *Shell) askSentence() {
	place := s.Place()
	n := s.Pair().Text(place.Side).Len()
	number := parts.NewEntry(fmt.Sprintf("1 to %d", n))
	jump := func() {
		i, err := strconv.Atoi(strings.TrimSpace(number.Text))
		if err != nil || i < 1 || i > n {
			s.Refuse(fmt.Sprintf("%s has sentences 1 to %d, and no “%s”.", s.Name(place.Side), n, number.Text))
			return
		}
		place.Sentence, place.Word = i-1, 0
		s.Go(place)
	}
	s.Ask(desk.Dialog{Title: "Go to sentence", Content: container.NewVBox(number), Focus: number, Buttons: []desk.Button{{Label: "Go", Run: jump}, {Label: "Cancel"}}})
}

func (s *Shell) copySelection() {
	ed := s.session.editor
	text, what := ed.Sentence().Text(), "sentence"
	if ed.Cursor().Selecting() {
		text, what = ed.SelectedText(), "selection"
	}
	s.app.Clipboard().SetContent(text)
	s.Say("Copied the " + what + ".")
}

func (s *Shell) clearSuggestions() {
	before := s.revision()
	s.Do("Clear all suggestions", func(e *model.Edit) error {
		e.ClearSuggestions()
		return nil
	})
	if s.revision() == before {
		s.Say("There are no suggestions to clear.")
	}
}

func (s *Shell) showAbout() {
	s.Ask(desk.Dialog{
		Title: assets.AppName + " " + assets.Version,
		Message: "Split a text and its translation into sentences and clauses, mark the connectives, align them, and export a gold corpus.\n\n" +
			"An independent implementation of the tool described by Borislav Rizov and Rositsa Dekova (EACL 2014). Free software under the MIT licence.",
		Buttons: []desk.Button{{Label: "OK"}},
	})
}
