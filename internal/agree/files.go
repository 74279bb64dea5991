package agree

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"anaphora/internal/workspace"
	"anaphora/model"
)

// Originals are two annotators' files with what was in them.
type Originals struct {
	*Comparison
	Paths [2][]string // by version

	digests [2][]string
}

// Load compares two versions, each one file or two. One file brings its partner.
// The files are only read.
func Load(paths [2][]string, opt Options) (*Originals, error) {
	return load(paths, false, func(first, second *model.Pair) (*Comparison, error) { return Compare(first, second, opt) })
}

func load(paths [2][]string, alone bool, compare func(first, second *model.Pair) (*Comparison, error)) (*Originals, error) {
	o := &Originals{}
	var pairs [2]*model.Pair
	for _, v := range versions {
		w, err := workspace.Open(paths[v], workspace.Options{ReadOnly: true, Alone: alone})
		if err != nil {
			return nil, err
		}
		pairs[v], o.Paths[v] = w.Pair(), w.Paths()
		for _, path := range o.Paths[v] {
			sum, err := digest(path)
			if err != nil {
				return nil, err
			}
			o.digests[v] = append(o.digests[v], sum)
		}
	}
	var err error
	if o.Comparison, err = compare(pairs[First], pairs[Second]); err != nil {
		return nil, fmt.Errorf("%s against %s: %w", strings.Join(o.Paths[First], " and "), strings.Join(o.Paths[Second], " and "), err)
	}
	return o, nil
}

func digest(path string) (string, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer f.Close()
	h := sha256.New()
	_, err = io.Copy(h, f)
	return fmt.Sprintf("%x", h.Sum(nil)), err
}

// The merged pair's side file says where the originals are. How far the work has
// come is in the pair itself.
const (
	section       = "adjudication"
	recordVersion = 1
)

type record struct {
	Version   int           `json:"version"`
	Originals [2][]original `json:"originals"`
}

// original has a path from the merged pair's folder, for when all is moved
// together, and a full one, for when the merged pair alone is.
type original struct {
	Path     string `json:"path"`
	FullPath string `json:"full_path"`
	SHA256   string `json:"sha256"`
}

// Create writes the merged pair to new files, one for each text, ready for
// [Resume]. It replaces no file.
func (o *Originals) Create(paths []string) error {
	if len(paths) != len(o.sides()) {
		return fmt.Errorf("the merged version needs %d files, not %d", len(o.sides()), len(paths))
	}
	merged, err := o.Merge()
	if err != nil {
		return err
	}
	folder, err := filepath.Abs(filepath.Dir(paths[0]))
	if err != nil {
		return err
	}
	r := record{Version: recordVersion}
	for _, v := range versions {
		for i, path := range o.Paths[v] {
			full, err := filepath.Abs(path)
			if err != nil {
				return err
			}
			relative, _ := filepath.Rel(folder, full) // there is none across drives
			r.Originals[v] = append(r.Originals[v], original{filepath.ToSlash(relative), full, o.digests[v][i]})
		}
	}
	content, err := json.Marshal(r)
	if err != nil {
		return err
	}
	w := workspace.New(merged)
	defer w.Close()
	if err := w.SetSection(section, content); err != nil {
		return err
	}
	return w.SaveAs(paths...)
}

// Begun reports whether a pair was made by [Originals.Create].
func Begun(w *workspace.Workspace) bool { return w.Section(section) != nil }

// Resume reads the originals of a merged pair again. snapshot is one of w's pair;
// the work then has to [Adjudication.Follow] the pair itself. The notes are for the user.
func Resume(w *workspace.Workspace, snapshot *model.Pair) (_ *Adjudication, paths [2][]string, notes []string, err error) {
	var r record
	switch err := json.Unmarshal(w.Section(section), &r); {
	case err != nil:
		return nil, paths, nil, fmt.Errorf("the side file's record of the adjudication cannot be read: %w", err)
	case r.Version > recordVersion:
		return nil, paths, nil, fmt.Errorf("this adjudication has format %d: it needs a newer version of Anaphora", r.Version)
	}
	for _, v := range versions {
		if len(r.Originals[v]) != len(snapshot.Sides()) {
			return nil, paths, nil, errors.New("open both texts of the merged pair to go on with the adjudication")
		}
		for _, file := range r.Originals[v] {
			path, err := file.find(w.Paths())
			if err != nil {
				return nil, paths, nil, err
			}
			paths[v] = append(paths[v], path)
		}
	}
	o, err := load(paths, true, func(first, second *model.Pair) (*Comparison, error) {
		return Compare(facing(first, snapshot), second, Options{})
	})
	if err != nil {
		return nil, paths, nil, err
	}
	for _, v := range versions {
		for i, file := range r.Originals[v] {
			if file.SHA256 != o.digests[v][i] {
				notes = append(notes, fmt.Sprintf("%s has changed since the adjudication began. Its new differences count as settled: look through them.", paths[v][i]))
			}
		}
	}
	a := o.Adjudicate(snapshot)
	a.Outcomes()
	return a, paths, notes, nil
}

func (o original) find(merged []string) (string, error) {
	var places []string
	for _, path := range merged {
		places = append(places, filepath.Join(filepath.Dir(path), filepath.FromSlash(o.Path)))
	}
	for _, path := range append(places, o.FullPath) {
		if info, err := os.Stat(path); err == nil && !info.IsDir() && !slices.Contains(merged, path) {
			return path, nil
		}
	}
	return "", fmt.Errorf("the original %s is missing: put it back to go on with the adjudication", o.FullPath)
}

// facing returns p with its texts in the order of like's, which may have been
// opened from its other side.
func facing(p, like *model.Pair) *model.Pair {
	if len(p.Sides()) == 1 {
		return p
	}
	source, target, wanted := p.Text(model.Source), p.Text(model.Target), like.Text(model.Source)
	if source.Lang != target.Lang && source.Lang == wanted.Lang {
		return p
	}
	_, straight := lineUp([2]*model.Document{source, wanted})
	if _, crossed := lineUp([2]*model.Document{target, wanted}); crossed > straight {
		return turned(p)
	}
	return p
}

// turned returns a pair with source and target exchanged.
func turned(p *model.Pair) *model.Pair {
	other, _ := model.NewPair(p.Text(model.Target), p.Text(model.Source)) // they share a pair id
	return other
}
