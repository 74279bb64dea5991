package cli

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"anaphora/internal/corpus"
	"anaphora/internal/formats"
	"anaphora/internal/workspace"
)

func checkFolder(cmd *cobra.Command, folder string, mend bool) error {
	r, err := openFolder(cmd, folder)
	if err != nil {
		return err
	}
	return r.each(func(e corpus.Entry) error { return checkPair(cmd, e.Paths, mend) })
}

// exportFolder writes one export for each pair if the output is a folder, and
// otherwise one for all.
func exportFolder(cmd *cobra.Command, folder string, format formats.Format, opt formats.ExportOptions, to formats.Destination) error {
	r, err := openFolder(cmd, folder)
	if err != nil {
		return err
	}
	for _, e := range r.Entries {
		to.Own = append(to.Own, e.Paths...)
	}
	if format.NeedsPair || slices.ContainsFunc(r.Entries, func(e corpus.Entry) bool { return len(e.Paths) > 1 }) && !namesFolder(to.Path) {
		r.skipAlone()
	}
	if !namesFolder(to.Path) {
		pairs := slices.Collect(r.pairs("Reading"))
		if len(pairs) == 0 || cmd.Context().Err() != nil {
			return cmp.Or(r.end(), errNoPairs)
		}
		joined, err := corpus.Join(pairs)
		if err != nil {
			return usagef("%v: give -o a folder, ending in “/”, to export each pair on its own", err)
		}
		full, _ := filepath.Abs(folder)
		opt.Title = filepath.Base(full)
		return cmp.Or(exportLoaded(cmd, joined, opt, to), r.end())
	}
	if err := os.MkdirAll(to.Path, 0o777); err != nil {
		return err
	}
	written := 0
	for l := range r.pairs("Exporting") {
		opt.Title = l.Name
		x, err := formats.Plan(l.Pair, opt)
		if errors.Is(err, formats.ErrNothingConfirmed) {
			say(cmd, "note: %s: %v", l.Name, err)
			continue
		}
		one := to
		if one.Path = filepath.Join(to.Path, l.Name); err == nil && len(x.Paths(one.Path)) == 1 {
			one.Path += format.Extension
		}
		if !r.fail(l.Entry, err) && !r.fail(l.Entry, x.Save(cmd.Context(), one)) {
			sayExported(cmd, x, x.Paths(one.Path))
			written++
		}
	}
	if err := r.end(); err != nil || written > 0 {
		return err
	}
	return errors.New("nothing was exported: confirm some work in the window, or add --include-suggested")
}

var errNoPairs = errors.New("the folder has no text with a translation")

func namesFolder(path string) bool {
	return corpus.IsFolder(path) || path != "" && os.IsPathSeparator(path[len(path)-1])
}

// importFolder adds the texts in some folders to the corpus that -o names.
func (f *importFlags) importFolder(cmd *cobra.Command, folders []string, opt corpus.AddOptions) error {
	if len(f.outputs) != 1 || strings.EqualFold(filepath.Ext(f.outputs[0]), ".xml") || max(len(f.formats), len(f.encodings)) > 1 {
		return usagef("for a folder of texts, -o names one folder, and --format and --encoding take one value")
	}
	opt.Like.Format, opt.Like.Encoding, opt.Force = valueFor(f.formats, 0), valueFor(f.encodings, 0), f.force
	batches, err := corpus.Match(folders, opt.Langs[0])
	if err != nil {
		return err
	}
	if len(batches) == 0 {
		return errors.New(strings.Join(folders, " and ") + ": there are no files to import")
	}
	r := &folderRun{Corpus: &corpus.Corpus{Folder: folders[0], Entries: make([]corpus.Entry, len(batches))}, cmd: cmd}
	for _, added := range corpus.Add(cmd.Context(), f.outputs[0], batches, opt) {
		if errors.As(added.Err, new(*workspace.ExistsError)) {
			say(cmd, "note: %s is in the corpus already, and was left as it is; --force replaces it", added.Name)
		} else if !r.fail(corpus.Entry{Name: added.Name}, added.Err) {
			sayImported(cmd, added.Report, added.Written)
		}
	}
	return r.end()
}
