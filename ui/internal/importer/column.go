package importer

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"anaphora/internal/charset"
	"anaphora/internal/formats"
	"anaphora/internal/segment/lexicon"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

const (
	otherLanguage = "Another language…"
	noChoice      = "–"
)

// column is one side's controls.
type column struct {
	file, paste, remove, layout *parts.Button
	language, format, encoding  *parts.Select
	tags                        []string // of language's options
}

func (d *dialog) newColumn(side model.Side) fyne.CanvasObject {
	c := &d.columns[side]
	c.file = parts.NewButton("", theme.FolderOpenIcon(), func() { d.choose(side) })
	c.file.Alignment = widget.ButtonAlignLeading
	c.paste = parts.NewButton("Paste", theme.ContentPasteIcon(), func() { d.paste(side) })
	c.remove = parts.NewButton("", theme.ContentClearIcon(), func() { d.remove(side) })
	c.layout = parts.NewButton("Columns…", nil, func() { d.askColumns(side) })
	c.language = parts.NewSelect(nil, func(title string) {
		if title == otherLanguage {
			d.askLanguage(side)
		} else {
			d.setLanguage(side, c.tags[c.language.SelectedIndex()])
		}
	})
	c.format = parts.NewSelect(nil, func(string) { d.setFormat(side, formats.Importers()[c.format.SelectedIndex()].Name) })
	c.encoding = parts.NewSelect(nil, func(title string) {
		d.inputs[side].Encoding, _, _ = strings.Cut(title, " ")
		d.reread()
	})
	c.language.PlaceHolder, c.format.PlaceHolder, c.encoding.PlaceHolder = noChoice, noChoice, noChoice
	return container.New(layout.NewFormLayout(),
		widget.NewLabelWithStyle(sideTitles[side], fyne.TextAlignLeading, fyne.TextStyle{Bold: true}),
		container.NewBorder(nil, nil, nil, container.NewHBox(c.paste, c.remove), c.file),
		widget.NewLabel("Language"), c.language,
		widget.NewLabel("Format"), container.NewBorder(nil, nil, nil, c.layout, c.format),
		widget.NewLabel("Encoding"), c.encoding)
}

func (d *dialog) showColumn(side model.Side) {
	const nameWidth = 170
	c, found := &d.columns[side], d.file(side)
	filled := int(side) < len(d.inputs)
	shared := side == model.Target && !filled && d.file(model.Source).Pair
	var in formats.Input
	if filled {
		in = d.inputs[side]
	}
	name := cmp.Or(in.Name, "Choose a file…")
	if shared {
		name = "In the same file"
	}
	c.file.SetText(shorten(name, nameWidth))
	enable(c.file, !shared)
	enable(c.paste, !shared)
	enable(c.remove, filled)

	format := cmp.Or(in.Format, found.Format)
	var titles []string
	selected := ""
	for _, f := range formats.Importers() {
		if titles = append(titles, f.Title); f.Name == format {
			selected = f.Title
		}
	}
	offer(c.format, titles, selected)
	enable(c.format, filled)
	c.layout.Hidden = format != formats.Table && format != formats.Vertical

	encoding := cmp.Or(found.Encoding, in.Encoding)
	if d.busy {
		encoding = cmp.Or(in.Encoding, found.Encoding)
	}
	if in.Path == "" {
		encoding = ""
	}
	// The list keeps its order while the user steps through it.
	if in.Encoding == "" {
		c.encoding.Options = encodingTitles(found)
	}
	offer(c.encoding, c.encoding.Options, encodingTitle(encoding))
	enable(c.encoding, encoding != "")

	d.showLanguage(side)
	enable(c.language, filled || shared)
}

// shorten keeps the end of a name, where a pair's files differ.
func shorten(name string, width float32) string {
	font, runes := paint.Font{Size: theme.TextSize(), Bold: true}, []rune(name)
	for cut := 2; font.Width(name) > width && cut < len(runes); cut++ {
		name = "…" + string(runes[cut:])
	}
	return name
}

func encodingTitle(name string) string {
	for _, choice := range charset.Choices() {
		if choice.Name == name {
			return name + " (" + choice.Script + ")"
		}
	}
	return name
}

// encodingTitles puts the guess and its rivals first.
func encodingTitles(found formats.FileReport) (titles []string) {
	names := append([]string{found.Encoding}, found.Rivals...)
	for _, choice := range charset.Choices() {
		names = append(names, choice.Name)
	}
	for _, name := range names {
		if title := encodingTitle(name); name != "" && !slices.Contains(titles, title) {
			titles = append(titles, title)
		}
	}
	return titles
}

// showLanguage offers the languages of a file that has several, and else all that are known.
func (d *dialog) showLanguage(side model.Side) {
	c := &d.columns[side]
	tag := d.Langs[side]
	if tag == "" && d.pair != nil && d.pair.Text(side) != nil {
		tag = d.pair.Text(side).Lang
	}
	c.tags = slices.Clone(d.file(model.Source).Languages)
	limited := len(c.tags) > 1
	if !limited {
		c.tags = nil
		for _, lang := range lexicon.All() {
			c.tags = append(c.tags, lang.Code)
		}
	}
	if tag != "" && !slices.Contains(c.tags, tag) {
		c.tags = append(c.tags, tag)
	}
	var titles []string
	for _, t := range c.tags {
		titles = append(titles, languageTitle(t))
	}
	if !limited {
		titles = append(titles, otherLanguage)
	}
	if c.language.PlaceHolder = noChoice; d.pair != nil && d.pair.Text(side) != nil {
		c.language.PlaceHolder = "Not recognised: please choose"
	}
	offer(c.language, titles, languageTitle(tag))
}

func languageTitle(tag string) string {
	if name := formats.LanguageName(tag, ""); name != tag {
		return name + " (" + tag + ")"
	}
	return tag
}

func (d *dialog) askLanguage(side model.Side) {
	d.showLanguage(side)
	name, problem := parts.NewEntry("Such as Welsh, cy or pt-BR"), parts.Note("")
	problem.Importance = widget.DangerImportance
	var dismiss func()
	use := func() {
		tag, err := formats.ParseLanguage(name.Text)
		if err != nil {
			problem.SetText(sentence(err.Error()))
			return
		}
		dismiss()
		d.setLanguage(side, tag)
	}
	dismiss = d.desk.Ask(desk.Dialog{
		Title: "The language's name or code", Content: container.NewVBox(name, problem), Focus: name, Size: fyne.NewSize(460, 220),
		Buttons: []desk.Button{{Label: "OK", Run: use, Stay: true}, {Label: "Cancel"}},
	})
}
