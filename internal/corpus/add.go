package corpus

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"anaphora/internal/disk"
	"anaphora/internal/formats"
	"anaphora/internal/workspace"
	"anaphora/model"
)

// Batch is the one or two files that become one entry.
type Batch struct {
	Name  string
	Paths []string
	Langs [2]string // as the names give them
	Err   error     // why the files cannot be paired
}

// Match pairs files by name. A folder stands for the files in it and in its
// folders that are named for a language. A text in more than two languages gives a
// pair of each with source, or with the one whose code comes first.
func Match(paths []string, source string) ([]Batch, error) {
	files, err := expand(paths, true)
	if err != nil {
		return nil, err
	}
	type text struct{ path, lang string }
	var stems []string
	byStem := map[string][]text{}
	for _, path := range files {
		stem, lang := splitName(path)
		key := strings.ToLower(stem)
		if byStem[key] == nil {
			stems = append(stems, stem)
		}
		byStem[key] = append(byStem[key], text{path, lang})
	}
	var batches []Batch
	for _, stem := range stems {
		texts := byStem[strings.ToLower(stem)]
		slices.SortStableFunc(texts, func(a, b text) int { return sourceFirst(source, a.lang, b.lang) })
		first, clash := texts[0], Batch{Name: stem}
		for i, t := range texts {
			if clash.Paths = append(clash.Paths, t.path); len(texts) > 1 && (t.lang == "" || i > 0 && t.lang == texts[i-1].lang) {
				clash.Err = errUnclear
			}
		}
		switch {
		case clash.Err != nil:
			clash.Err = fmt.Errorf("%s: %w", strings.Join(clash.Paths, ", "), clash.Err)
			batches = append(batches, clash)
		case len(texts) == 1:
			batches = append(batches, alone(first.path))
		}
		for _, t := range texts[1:] {
			b := Batch{Name: stem, Paths: []string{first.path, t.path}, Langs: [2]string{first.lang, t.lang}}
			if len(texts) > 2 {
				b.Name += "." + first.lang + "+" + t.lang
			}
			if clash.Err == nil {
				batches = append(batches, b)
			}
		}
	}
	return batches, nil
}

var errUnclear = errors.New("these cannot be paired by name: each needs a language of its own in its name, as in story.bg.txt")

// alone trusts only a language that follows a dot: with no namesake to compare,
// "let-it-be.txt" is more likely a title than a text in Belarusian.
func alone(path string) Batch {
	name := strings.TrimSuffix(filepath.Base(path), ".gz")
	b := Batch{Name: strings.TrimSuffix(name, filepath.Ext(name)), Paths: []string{path}}
	if stem, lang := splitName(path); strings.HasPrefix(name, stem+".") {
		b.Name, b.Langs[0] = stem, lang
	}
	return b
}

func expand(paths []string, descend bool) (files []string, err error) {
	for _, path := range paths {
		if !IsFolder(path) {
			files = append(files, path)
			continue
		}
		listing, err := os.ReadDir(path)
		if err != nil {
			return nil, err
		}
		for _, item := range listing {
			switch inner := filepath.Join(path, item.Name()); {
			case hidden(item.Name()) || ours(inner):
			case !IsFolder(inner):
				files = append(files, inner)
			case descend && languageOf(item.Name()) != "":
				deeper, err := expand([]string{inner}, false)
				if err != nil {
					return nil, err
				}
				files = append(files, deeper...)
			}
		}
	}
	return files, nil
}

// ours reports whether a file is an annotated text, or is kept beside one. Such
// files are passed over, so that a corpus can live among its raw texts.
func ours(path string) bool {
	if slices.Contains([]string{".bak", ".json", ".lock"}, filepath.Ext(path)) {
		return true
	}
	return strings.EqualFold(filepath.Ext(path), ".xml") && readFile(path).err == nil
}

// AddOptions are the choices that hold for all texts that are added.
type AddOptions struct {
	formats.ImportOptions
	// Like has the format, encoding and layout for every file; empty ones are found.
	Like  formats.Input
	Force bool // replace existing files
}

// Added is what became of a batch.
type Added struct {
	Batch
	Written []string
	Report  formats.Report
}

// Add imports each batch into the folder, which it makes if need be, and yields
// the results in order. Each is written whole or not at all.
func Add(ctx context.Context, folder string, batches []Batch, opt AddOptions) iter.Seq2[int, Added] {
	return inOrder(ctx, len(batches), func(i int) Added {
		added := Added{Batch: batches[i]}
		if added.Err == nil {
			added.Err = added.add(ctx, folder, opt)
		}
		return added
	})
}

func (a *Added) add(ctx context.Context, folder string, opt AddOptions) error {
	var inputs []formats.Input
	for _, path := range a.Paths {
		in, err := formats.ReadFile(path)
		if err != nil {
			return err
		}
		in.Format, in.Encoding, in.Layout = opt.Like.Format, opt.Like.Encoding, opt.Like.Layout
		inputs = append(inputs, in)
	}
	if a.Langs[0] != "" {
		opt.Langs = a.Langs
	}
	pair, report, err := formats.Import(ctx, inputs, opt.ImportOptions)
	if a.Report = report; err != nil {
		return err
	}
	paths := FileNames(filepath.Join(folder, a.Name), pair)
	for _, path := range paths {
		if slices.ContainsFunc(a.Paths, func(input string) bool { return disk.Resolve(input) == disk.Resolve(path) }) {
			return fmt.Errorf("%s would be replaced by its own import: choose another folder", path)
		}
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	if err := workspace.Create(pair, paths, opt.Force); err != nil {
		return err
	}
	a.Written = paths
	return nil
}

// FileNames returns the usual name of each text's file: stem.lang.xml.
func FileNames(stem string, pair *model.Pair) (paths []string) {
	for _, side := range pair.Sides() {
		lang := pair.Text(side).Lang
		tag := strings.Map(safeInName, cmp.Or(lang, fmt.Sprint(side+1)))
		if side == model.Target && lang != "" && strings.EqualFold(lang, pair.Text(model.Source).Lang) {
			tag += "2"
		}
		paths = append(paths, stem+"."+tag+".xml")
	}
	return paths
}

// safeInName keeps a language code that a file states from leading out of the folder.
func safeInName(r rune) rune {
	if strings.ContainsRune(`/\:*?"<>|.`, r) {
		return '-'
	}
	return r
}
