package agreement

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"anaphora/internal/agree"
	"anaphora/internal/corpus"
	"anaphora/internal/disk"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/parts"
)

var versionTitles = [2]string{"First version", "Second version"}

// question is the dialog that asks for the two versions. It stays until they have
// been read, so that a wrong file costs one correction.
type question struct {
	*Agreement
	entries [2]*parts.Entry
	fault   *widget.Label
	dismiss func()
	closed  bool
}

// Ask asks for the two versions.
func (a *Agreement) Ask() {
	files := a.files
	if w := a.desk.Workspace(); w != nil && len(w.Paths()) > 0 && !agree.Begun(w) && a.originals == nil {
		files[agree.First] = w.Paths()[0]
	}
	q := &question{Agreement: a, fault: parts.Note("")}
	q.fault.Importance = widget.DangerImportance
	form := container.New(layout.NewFormLayout())
	for v, title := range versionTitles {
		q.entries[v] = parts.NewEntry("One of its XML files; the partner comes with it")
		q.entries[v].Fill(files[v])
		form.Add(widget.NewLabel(title))
		form.Add(container.NewBorder(nil, nil, nil, parts.NewButton("Choose…", nil, func() { q.choose(v) }), q.entries[v]))
	}
	focus := q.entries[agree.First]
	if focus.Text != "" {
		focus = q.entries[agree.Second]
	}
	q.dismiss = a.desk.Ask(desk.Dialog{
		Title: "Compare two annotators", Message: "Choose two versions of the same texts. Neither is changed.",
		Content: container.NewBorder(form, nil, nil, nil, container.NewVScroll(q.fault)), Size: fyne.NewSize(720, 290), Focus: focus,
		Buttons: []desk.Button{{Label: "Compare", Run: q.submit, Stay: true}, {Label: "Cancel", Run: func() { q.closed = true }}},
	})
}

func (q *question) choose(v int) {
	q.desk.ChooseFile(desk.FileRequest{Title: versionTitles[v] + ": one of its texts", Extensions: []string{".xml"}, OnChosen: func(path string) {
		q.entries[v].Fill(path)
		q.fault.SetText("")
		q.desk.Window().Canvas().Focus(q.entries[v])
	}})
}

// submit does the next thing that is due: it asks for a missing file, or compares.
func (q *question) submit() {
	var files [2]string
	for v, entry := range q.entries {
		if files[v] = strings.Trim(entry.Text, `" `); files[v] == "" {
			q.choose(v)
			return
		}
	}
	second := disk.Resolve(files[agree.Second])
	if slices.ContainsFunc(corpus.WithPartner(files[agree.First]), func(path string) bool { return disk.Resolve(path) == second }) {
		q.fault.SetText("Both files belong to one version. Choose the other annotator's copy as the second.")
		return
	}
	q.compare(files, false, func(err error) bool {
		if err != nil {
			q.fault.SetText("Not compared: " + err.Error() + ".")
		} else if !q.closed {
			q.dismiss()
		}
		return !q.closed
	})
}
