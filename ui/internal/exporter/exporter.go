// Package exporter is the dialog that writes the open pair in another tool's
// format. It says what would go out, and what would not, before anything is written.
package exporter

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"anaphora/internal/formats"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
)

const (
	menuGroup                   = 40
	formatSetting, levelSetting = "export.format", "export.level"
)

// Feature adds the Export command.
func Feature(d desk.Desk) []desk.Command {
	return []desk.Command{{Menu: desk.FileMenu, Group: menuGroup, Name: "Export…", Keys: []keys.Key{"Ctrl+E"}, Needs: desk.AnyText, Run: func() { ask(d) }}}
}

// dialog is one use of the dialog.
type dialog struct {
	desk desk.Desk
	view
	pair    *model.Pair // a snapshot
	own     []string
	formats []formats.Format
	// folder and stem make the path that is offered.
	folder, stem string
	offered      string

	plan   *formats.Export // nil while it is being made, or where there is nothing to export
	fault  error
	wanted bool // Export was pressed before the plan was there
}

func ask(window desk.Desk) {
	d := &dialog{desk: window, pair: window.Snapshot(), own: window.Workspace().Paths()}
	d.formats = slices.DeleteFunc(formats.Exporters(), func(f formats.Format) bool { return f.NeedsPair && len(d.pair.Sides()) == 1 })
	var names []string
	for _, side := range d.pair.Sides() {
		names = append(names, window.Name(side)+".xml")
	}
	home, _ := os.UserHomeDir()
	d.stem, d.folder = formats.Stem(names), cmp.Or(window.Settings().String("picker.folder"), home)
	if len(d.own) > 0 {
		d.folder = filepath.Dir(d.own[0])
	}
	d.build()
}

func (d *dialog) format() formats.Format { return d.formats[d.list.Selected()] }

func (d *dialog) options() formats.ExportOptions {
	f := d.format()
	opt := formats.ExportOptions{Format: f.Name, IncludeSuggested: d.suggested.Checked, Title: d.stem}
	if !f.AllLevels {
		opt.Level = model.Level(d.level.SelectedIndex())
	}
	opt.Reorder = d.reorder.Checked && f.Reorders && opt.Level == model.SentenceLevel
	return opt
}

// offerPath names the file after the choices. A name that the user gave only
// gets the format's extension.
func (d *dialog) offerPath() {
	f, opt := d.format(), d.options()
	if typed := d.path.Text; typed != d.offered {
		if slices.ContainsFunc(d.formats, func(f formats.Format) bool { return f.Extension == filepath.Ext(typed) }) {
			d.path.Fill(strings.TrimSuffix(typed, filepath.Ext(typed)) + f.Extension)
		}
		return
	}
	kind := opt.Level.String() + "s"
	if opt.Reorder {
		kind = "reordered"
	} else if f.AllLevels {
		kind = "export"
	}
	if f.Name == formats.InterText || f.Name == formats.XCES { // which share their extension
		kind += "-" + f.Name
	}
	d.offered = filepath.Join(d.folder, d.stem+"-"+kind+f.Extension)
	d.path.Fill(d.offered)
}

func (d *dialog) destination() formats.Destination {
	path := strings.TrimSpace(d.path.Text)
	if rest, ok := strings.CutPrefix(path, "~"+string(filepath.Separator)); ok {
		home, _ := os.UserHomeDir()
		path = filepath.Join(home, rest)
	}
	if path != "" && !filepath.IsAbs(path) {
		path = filepath.Join(d.folder, path)
	}
	if path != "" && filepath.Ext(path) == "" && !os.IsPathSeparator(path[len(path)-1]) {
		path += d.format().Extension
	}
	return formats.Destination{Path: path, Own: d.own}
}

// replan counts in the background what the choices would export.
func (d *dialog) replan() {
	opt := d.options()
	d.plan, d.fault, d.wanted = nil, nil, false
	d.offerPath()
	d.show()
	d.desk.Quietly("Count the export", func(context.Context, func(int, int)) (func(), error) {
		plan, err := formats.Plan(d.pair, opt)
		return func() {
			d.plan, d.fault = plan, err
			if d.show(); d.wanted {
				d.accept()
			}
		}, nil
	})
}

func (d *dialog) accept() {
	if d.wanted = d.plan == nil && d.fault == nil; d.plan == nil {
		return
	}
	to := d.destination()
	if err := d.plan.Check(to); err != nil {
		d.desk.Fail("The export cannot go there", err)
		return
	}
	existing := slices.DeleteFunc(d.plan.Paths(to.Path), func(path string) bool {
		_, err := os.Stat(path)
		return err != nil || path == d.agreed
	})
	if len(existing) == 0 {
		d.save(to)
		return
	}
	d.desk.Ask(desk.Dialog{
		Title: "Replace?", Message: "The folder already has " + baseNames(existing) + ".",
		Buttons: []desk.Button{{Label: "Replace", Run: func() { d.save(to) }}, {Label: "Cancel"}},
	})
}

func baseNames(paths []string) string {
	names := make([]string, len(paths))
	for i, path := range paths {
		names[i] = filepath.Base(path)
	}
	return strings.Join(names, ", ")
}

func (d *dialog) save(to formats.Destination) {
	d.dismiss()
	d.desk.Settings().SetString(formatSetting, d.format().Name)
	d.desk.Settings().SetInt(levelSetting, d.level.SelectedIndex())
	plan := d.plan
	paths := plan.Paths(to.Path)
	d.desk.Job("Export "+baseNames(paths[:1]), func(ctx context.Context, _ func(int, int)) (func(), error) {
		err := plan.Save(ctx, to)
		if errors.Is(err, formats.ErrAnnotated) {
			to.Force = true
			return func() {
				d.desk.Ask(desk.Dialog{
					Title: "That file holds annotation", Message: err.Error() + ". Replace it only if it is an earlier export.",
					Buttons: []desk.Button{{Label: "Keep it"}, {Label: "Replace it", Run: func() { d.save(to) }}, {Label: "Cancel"}},
				})
			}, nil
		}
		return func() {
			d.desk.Say("Exported " + strings.Join(plan.Written, ", ") + " to " + baseNames(paths) + " in " + filepath.Dir(paths[0]))
		}, err
	})
}
