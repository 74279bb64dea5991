package shell

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/parts"
)

type dialog struct {
	desk.Dialog
	popup   *widget.PopUp
	buttons []*parts.Button
	dismiss func()
}

// Ask implements [desk.Desk].
func (s *Shell) Ask(spec desk.Dialog) (dismiss func()) {
	const messageWidth, margin = 500, 24
	d := &dialog{Dialog: spec}
	dismiss = func() {
		k := slices.Index(s.dialogs, d)
		if k < 0 {
			return
		}
		// Fyne takes down every overlay above the one that is hidden.
		above := slices.Clone(s.dialogs[k+1:])
		d.popup.Hide()
		s.dialogs = slices.Delete(s.dialogs, k, k+1)
		for _, other := range above {
			other.popup.Hide()
			other.popup.Show()
		}
		s.Changed()
	}
	d.dismiss = dismiss
	row := container.NewHBox(layout.NewSpacer())
	for k, b := range spec.Buttons {
		button := parts.NewButton(b.Label, nil, func() {
			s.together(func() {
				if !b.Stay {
					dismiss()
				}
				call(b.Run)
			})
		})
		if k == 0 {
			button.Importance = widget.HighImportance
		}
		d.buttons = append(d.buttons, button)
		row.Add(button)
	}
	title := widget.NewLabelWithStyle(spec.Title, fyne.TextAlignLeading, fyne.TextStyle{Bold: true})
	title.Truncation = fyne.TextTruncateEllipsis
	top, least := container.NewVBox(title), spec.Size.Max(fyne.NewSize(360, 0))
	if spec.Message != "" {
		top.Add(parts.Note(spec.Message))
		least = least.Max(fyne.NewSize(messageWidth, 0))
	}
	body := container.NewBorder(top, container.NewPadded(row), nil, nil)
	if spec.Content != nil {
		body.Add(spec.Content)
	}
	canvas := s.window.Canvas()
	d.popup = widget.NewModalPopUp(container.NewPadded(body), canvas)
	s.dialogs = append(s.dialogs, d)
	d.popup.Show()
	// Wrapped text knows its height only once it has its width.
	for range 2 {
		d.popup.Resize(least.Max(d.popup.MinSize()).Min(canvas.Size().SubtractWidthHeight(margin, margin)))
	}
	if spec.Focus != nil {
		canvas.Focus(spec.Focus)
	}
	s.Changed()
	return dismiss
}

func (d *dialog) key(key keys.Key) {
	switch {
	case d.OnKey != nil && d.OnKey(key), len(d.buttons) == 0:
	case key == "Enter" || key == "Ctrl+Enter":
		d.buttons[0].OnTapped()
	case key == "Esc":
		d.buttons[len(d.buttons)-1].OnTapped()
	case key == "Left" || key == "Right":
		canvas := d.popup.Canvas
		k := slices.IndexFunc(d.buttons, func(b *parts.Button) bool { return canvas.Focused() == fyne.Focusable(b) })
		if k >= 0 || canvas.Focused() == nil {
			canvas.Focus(d.buttons[min(max(max(k, 0)+map[keys.Key]int{"Left": -1, "Right": 1}[key], 0), len(d.buttons)-1)])
		}
	}
}

// Asking returns the title and message of the dialog in front, or "".
func (s *Shell) Asking() string {
	if len(s.dialogs) == 0 {
		return ""
	}
	d := s.dialogs[len(s.dialogs)-1]
	return strings.TrimSpace(d.Title + "\n" + d.Message)
}

// choose asks a question that may be answered by Cancel too.
func (s *Shell) choose(title, message string, buttons ...desk.Button) {
	s.Ask(desk.Dialog{Title: title, Message: message, Buttons: append(buttons, desk.Button{Label: "Cancel"})})
}

// Fail implements [desk.Desk].
func (s *Shell) Fail(what string, err error) {
	const longest = 1200
	message := []rune(sentenceCase(err.Error()))
	if len(message) > longest {
		message = append(message[:longest], '…')
	}
	s.Ask(desk.Dialog{Title: strings.TrimSuffix(what, "."), Message: string(message), Buttons: []desk.Button{{Label: "OK"}}})
}

// sentenceCase makes a sentence of an error. A leading file name keeps its case.
func sentenceCase(message string) string {
	first, _, _ := strings.Cut(message, " ")
	if r, size := utf8.DecodeRuneInString(message); size > 0 && !strings.ContainsAny(first, `./\_=`) {
		message = string(unicode.ToUpper(r)) + message[size:]
	}
	if !strings.HasSuffix(message, ".") && !strings.HasSuffix(message, "?") {
		message += "."
	}
	return message
}
