// Package picker asks for a path. Fyne's own dialog empties the chosen file
// before it reports it, and cannot be used without a mouse.
package picker

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

const folderSetting = "picker.folder"

type picker struct {
	desk.FileRequest
	desk    desk.Desk
	dismiss func()

	folder  string
	entries []entry // of the folder
	shown   []entry // those that match what is typed
	pointed bool    // the list, not the typed name, says what is meant

	name    *parts.Entry
	list    *parts.List
	trail   *parts.Bar
	problem *widget.Label
}

// Show asks for a path in a dialog.
func Show(d desk.Desk, request desk.FileRequest) {
	p := &picker{FileRequest: request, desk: d, problem: parts.Note("")}
	p.problem.Importance = widget.DangerImportance
	p.name = parts.NewEntry("Type part of a name, or a whole path")
	p.list = parts.NewList(func() int { return len(p.shown) }, p.drawRow)
	p.list.DoubleClick = true
	p.list.Empty = func() string { return "Nothing here matches." }
	p.list.OnSelect = func(int) {
		p.pointed = true
		d.Window().Canvas().Focus(p.name)
	}
	p.list.OnOpen = func(row int) { p.take(filepath.Join(p.folder, p.shown[row].name), true) }
	p.trail = parts.NewBar(p.trailItems)
	placesBar := parts.NewBar(p.placeItems)
	placesBar.Raised = true

	start, name := request.Start, ""
	if request.Save {
		start, name = filepath.Split(start)
	}
	home, _ := os.UserHomeDir()
	for _, folder := range []string{start, d.Settings().String(folderSetting), home, "."} {
		if folder != "" && p.enter(folder) {
			break
		}
	}
	p.name.Fill(name)
	p.name.OnChanged = func(string) { p.filter() }

	buttons := []desk.Button{{Label: "Open", Run: p.accept, Stay: true}, {Label: "Cancel"}}
	switch {
	case request.Save:
		buttons[0].Label = "Save"
	case request.Folder:
		choose := desk.Button{Label: "Choose this folder", Run: p.chooseFolder, Stay: true}
		buttons = []desk.Button{choose, buttons[1]}
	}
	bottom := container.NewVBox(container.NewBorder(nil, nil, widget.NewLabel("Name"), nil, p.name), p.problem)
	p.dismiss = d.Ask(desk.Dialog{
		Title: request.Title, Buttons: buttons, Size: fyne.NewSize(720, 540), Focus: p.name, OnKey: p.key,
		Content: container.NewBorder(container.NewVBox(placesBar, p.trail), bottom, nil, nil, p.list),
	})
}

func (p *picker) key(key keys.Key) bool {
	switch key {
	case "Alt+Up", "Ctrl+Up":
		p.enter(filepath.Dir(p.folder))
	case "Enter":
		if p.Folder && !p.pointed && p.name.Text == "" {
			return false
		}
		p.accept()
	default:
		return p.list.Key(key)
	}
	return true
}

// enter shows a folder, and reports whether it could be read.
func (p *picker) enter(folder string) bool {
	folder, err := filepath.Abs(folder)
	if err != nil {
		return false
	}
	entries, err := list(folder, p.Extensions, p.Folder)
	if err != nil {
		p.problem.SetText(explain(folder, err))
		return false
	}
	p.folder, p.entries = folder, entries
	if !p.Save {
		p.name.SetText("")
	}
	p.filter()
	p.trail.Refresh()
	return true
}

func (p *picker) filter() {
	typed := strings.ToLower(p.name.Text)
	p.shown = p.shown[:0]
	for _, e := range p.entries {
		if p.Save || strings.Contains(strings.ToLower(e.name), typed) {
			p.shown = append(p.shown, e)
		}
	}
	onSelect := p.list.OnSelect
	p.list.OnSelect = nil
	p.list.Select(0)
	p.list.OnSelect, p.pointed = onSelect, false
	p.problem.SetText("")
}

// typed returns the path that the name field spells.
func (p *picker) typed() string {
	name := strings.Trim(p.name.Text, `" `)
	if rest, found := strings.CutPrefix(name, "~"+string(filepath.Separator)); found {
		home, _ := os.UserHomeDir()
		return filepath.Join(home, rest)
	}
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	return filepath.Join(p.folder, name)
}

func (p *picker) accept() {
	path := p.typed()
	_, err := os.Stat(path)
	guess := !p.Save && (err != nil || p.name.Text == "")
	if row := p.list.Selected(); row >= 0 && (p.pointed || guess) {
		p.take(filepath.Join(p.folder, p.shown[row].name), true)
		return
	}
	p.take(path, false)
}

func (p *picker) chooseFolder() {
	if row := p.list.Selected(); p.pointed && row >= 0 && p.shown[row].name != ".." {
		p.finish(filepath.Join(p.folder, p.shown[row].name))
		return
	}
	if info, err := os.Stat(p.typed()); err != nil || !info.IsDir() {
		p.problem.SetText("There is no folder " + p.typed() + ".")
		return
	}
	p.finish(p.typed())
}

func (p *picker) take(path string, listed bool) {
	info, err := os.Stat(path)
	switch {
	case err == nil && info.IsDir() && p.Folder && !listed:
		p.finish(path)
	case err == nil && info.IsDir():
		if p.enter(path) && p.Save && !listed {
			p.name.Fill(filepath.Base(p.Start))
		}
	case p.Folder:
		p.problem.SetText("There is no folder " + path + ".")
	case p.Save && err == nil:
		p.desk.Ask(desk.Dialog{
			Title: "Replace the file?", Message: path + " exists already.",
			Buttons: []desk.Button{{Label: "Replace", Run: func() { p.finish(path) }}, {Label: "Cancel"}},
		})
	case p.Save && errors.Is(err, fs.ErrNotExist):
		if _, err := os.Stat(filepath.Dir(path)); err != nil {
			p.problem.SetText(explain(filepath.Dir(path), err))
		} else if filepath.Ext(path) == "" && len(p.Extensions) > 0 {
			p.take(path+p.Extensions[0], false)
		} else {
			p.finish(path)
		}
	case err != nil:
		p.problem.SetText(explain(path, err))
	default:
		p.finish(path)
	}
}

func (p *picker) finish(path string) {
	p.desk.Settings().SetString(folderSetting, filepath.Dir(path))
	p.dismiss()
	p.OnChosen(path)
}

func explain(path string, err error) string {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Sprintf("%s does not exist.", path)
	case errors.Is(err, fs.ErrPermission):
		return fmt.Sprintf("You have no permission to read %s.", path)
	}
	return err.Error()
}

func (p *picker) drawRow(painter *paint.Painter, row int, r paint.Rect) {
	e, font := p.shown[row], paint.Font{Size: painter.Control}
	name, note := e.name, e.modified
	if e.folder {
		font.Bold, name, note = true, name+string(filepath.Separator), ""
	}
	if e.name == ".." {
		note = "the folder above"
	}
	small := paint.Font{Size: painter.Control - 1}
	painter.Text(note, r.X+r.W-small.Width(note), r.Y+1, small, painter.Muted)
	painter.Text(font.Fit(name, r.W-small.Width(note)-12), r.X, r.Y, font, painter.Ink)
}

func (p *picker) trailItems() []parts.Item {
	const most = 5
	var items []parts.Item
	for folder := p.folder; len(items) < most; folder = filepath.Dir(folder) {
		label := paint.Font{Size: theme.TextSize()}.Fit(filepath.Base(folder), 130)
		if folder == filepath.Dir(folder) {
			label = folder
		}
		items = append([]parts.Item{{Label: label, Active: folder == p.folder, OnTap: func() { p.enter(folder) }}}, items...)
		if folder == filepath.Dir(folder) {
			break
		}
	}
	return items
}

func (p *picker) placeItems() []parts.Item {
	var items []parts.Item
	for _, place := range places() {
		items = append(items, parts.Item{Label: place.name, OnTap: func() { p.enter(place.path) }})
	}
	if p.Save || p.Folder {
		items = append(items, parts.Item{Label: "New folder", Icon: theme.FolderNewIcon(), Right: true, OnTap: p.newFolder})
	}
	return items
}

func (p *picker) newFolder() {
	name := parts.NewEntry("Name")
	create := func() {
		path := filepath.Join(p.folder, name.Text)
		if err := os.Mkdir(path, 0o777); err != nil {
			p.problem.SetText(err.Error())
			return
		}
		p.enter(path)
	}
	p.desk.Ask(desk.Dialog{Title: "New folder", Content: name, Focus: name, Buttons: []desk.Button{{Label: "Create", Run: create}, {Label: "Cancel"}}})
}
