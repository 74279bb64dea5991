package cli

import (
	"errors"
	"iter"
	"slices"

	"github.com/spf13/cobra"

	"anaphora/internal/corpus"
	"anaphora/internal/formats"
)

const sourceFlag = "source"

// takesFolder documents that a command takes a folder. With sided, where it
// matters which text of a pair is the source, it adds the flag that says so.
func takesFolder(cmd *cobra.Command, sided bool, help string) {
	cmd.Long += "\n\n" + help + "\nA bad file is reported and stops no other; the exit status is then 1."
	if sided {
		cmd.Flags().String(sourceFlag, "", "in a folder, the `language` of the source texts (default: the first code in the alphabet)")
	}
}

// isFolder reports whether the arguments are one folder.
func isFolder(args []string) bool { return len(args) == 1 && corpus.IsFolder(args[0]) }

// folderRun is a command's way through a corpus.
type folderRun struct {
	*corpus.Corpus
	cmd    *cobra.Command
	failed int
}

func openFolder(cmd *cobra.Command, folder string) (*folderRun, error) {
	source := ""
	if flag := cmd.Flags().Lookup(sourceFlag); flag != nil {
		var err error
		if source, err = formats.ParseLanguage(flag.Value.String()); err != nil {
			return nil, usageError{err}
		}
	}
	c, err := corpus.Open(folder, source)
	if err != nil {
		return nil, err
	}
	for _, path := range c.Foreign {
		say(cmd, "note: %s is XML of another kind, and was passed over", path)
	}
	return &folderRun{Corpus: c, cmd: cmd}, c.Empty()
}

// fail reports an entry's error, if it has one, and says whether it had.
func (r *folderRun) fail(e corpus.Entry, err error) bool {
	if err == nil {
		return false
	}
	if r.failed++; !errors.Is(err, errReported) && r.cmd.Context().Err() == nil {
		say(r.cmd, "anaphora: %s: %s", e.Name, explain(err))
	}
	return true
}

// pairs yields the entries that can be read, and reports the others.
func (r *folderRun) pairs(label string) iter.Seq[corpus.Loaded] {
	return func(yield func(corpus.Loaded) bool) {
		report, finish := progress(r.cmd, label)
		defer finish()
		for i, l := range r.Each(r.cmd.Context(), corpus.Entry.Load) {
			if report(i+1, len(r.Entries)); !r.fail(l.Entry, l.Err) && !yield(l) {
				return
			}
		}
	}
}

// each runs work on every entry, and returns what the command should.
func (r *folderRun) each(work func(corpus.Entry) error) error {
	for _, e := range r.Entries {
		if r.cmd.Context().Err() == nil && !r.fail(e, e.Err) {
			r.fail(e, work(e))
		}
	}
	return r.end()
}

// skipAlone leaves out the texts that have no partner, for work that needs one.
func (r *folderRun) skipAlone() {
	r.Entries = slices.DeleteFunc(r.Entries, func(e corpus.Entry) bool {
		if e.Err == nil && len(e.Paths) == 1 {
			say(r.cmd, "note: %s has no partner, and was passed over", e.Paths[0])
			return true
		}
		return false
	})
}

// end returns what the command should, once all entries have had their turn.
func (r *folderRun) end() error {
	if err := r.cmd.Context().Err(); err != nil || r.failed == 0 {
		return err
	}
	if r.Folder != "" {
		say(r.cmd, "%s: %d of %d had errors", r.Folder, r.failed, len(r.Entries))
	}
	return errReported
}

// keepInputs refuses an output path that is one of the corpus's own files.
func (r *folderRun) keepInputs(output string) error {
	if output != "" && r.Find(output) >= 0 {
		return replacesInput(output)
	}
	return nil
}

// readTexts goes through a folder, or through the one pair that args name. out is
// the file that the command will write.
func readTexts(cmd *cobra.Command, args []string, out, label string) (*folderRun, iter.Seq[corpus.Loaded], error) {
	if err := checkOutput(cmd, out); err != nil {
		return nil, nil, err
	}
	if isFolder(args) {
		r, err := openFolder(cmd, args[0])
		if err != nil {
			return nil, nil, err
		}
		return r, r.pairs(label), r.keepInputs(out)
	}
	w, err := readPair(cmd, args)
	if err != nil {
		return nil, nil, err
	}
	only := corpus.Loaded{Entry: corpus.Entry{Name: formats.Stem(w.Paths()), Paths: w.Paths()}, Pair: w.Pair()}
	return &folderRun{Corpus: &corpus.Corpus{}, cmd: cmd}, slices.Values([]corpus.Loaded{only}), nil
}
