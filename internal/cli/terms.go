package cli

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"anaphora/internal/disk"
	"anaphora/internal/parallel"
	"anaphora/internal/terms"
	"anaphora/internal/workspace"
	"anaphora/model"
)

func init() { register(newTermsCommand) }

type termsFlags struct {
	output, format, reference, decide string
	leastFrequency, limit             int
	onlyAccepted, includeRejected     bool
}

func newTermsCommand() *cobra.Command {
	var f termsFlags
	cmd := &cobra.Command{
		Use:   "terms A.xml B.xml [A.xml B.xml]...",
		Short: "Extract a bilingual term list",
		Long: `Terms lists the terms of a text with their translations, best first, each with
its frequency, score and examples. It needs only aligned sentences. Several pairs
give one list.

Rows that were rejected, in the window or with --decide, are left out. To decide
in a spreadsheet, write "a" or "r" in the list's decision column and give the
file to --decide, which keeps the decisions beside the pair.`,
		Example: `  anaphora terms manual.en.xml manual.fr.xml -o terms.xlsx --reference news.en.txt
  anaphora terms manual.en.xml manual.fr.xml --decide terms.xlsx --only-accepted -o terms.tbx`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := f.check(cmd); err != nil {
				return err
			}
			if isFolder(args) {
				return termsOfFolder(cmd, args[0], f)
			}
			if len(args) > 1 && len(args)%2 == 1 {
				return usagef("give the files two by two, each text with its translation")
			}
			return listTerms(cmd, slices.Collect(slices.Chunk(args, 2)), f)
		},
	}
	takesFolder(cmd, true, "Given a folder, it makes one list from all its pairs.")
	flags := cmd.Flags()
	flags.StringVarP(&f.output, "output", "o", "", "the `file` to write, in place of standard output")
	flags.StringVar(&f.format, "format", "", strings.Join(terms.Formats, ", ")+" (default: by the output's extension, or tsv)")
	flags.StringVar(&f.reference, "reference", "", "a `file` of general language to tell terms from: running text or a frequency list")
	flags.StringVar(&f.decide, "decide", "", "keep the decisions written in this exported `list`")
	flags.IntVar(&f.leastFrequency, "min-frequency", terms.DefaultLeastFrequency, "leave out rows found less often")
	flags.IntVar(&f.limit, "limit", 0, "write at most this many rows (default: all)")
	flags.BoolVar(&f.onlyAccepted, "only-accepted", false, "write only the accepted rows")
	flags.BoolVar(&f.includeRejected, "include-rejected", false, "write the rejected rows too")
	return cmd
}

// check refuses bad usage before any work is done, and settles the format.
func (f *termsFlags) check(cmd *cobra.Command) (err error) {
	switch {
	case f.leastFrequency < 1 || f.limit < 0:
		return usagef("--min-frequency must be 1 or more, and --limit cannot be negative")
	case f.onlyAccepted && f.includeRejected:
		return usagef("--only-accepted and --include-rejected rule each other out")
	case f.format == "":
		if f.format, err = terms.FormatOf(f.output); err != nil {
			return usagef("%v", err)
		}
	case !slices.Contains(terms.Formats, f.format):
		return usagef("there is no format %q for terms: choose %s", f.format, strings.Join(terms.Formats, ", "))
	}
	if f.format == "xlsx" && (f.output == "" || f.output == "-") {
		return usagef("a workbook needs a file: give -o")
	}
	for _, input := range []string{f.reference, f.decide} {
		if input != "" && disk.Same(input, f.output) {
			return replacesInput(input)
		}
	}
	return checkOutput(cmd, f.output)
}

func (f *termsFlags) selected(rows []terms.Row) []terms.Row {
	selection := terms.NotRejected
	if f.onlyAccepted {
		selection = terms.OnlyAccepted
	} else if f.includeRejected {
		selection = terms.Everything
	}
	if rows = selection.Of(rows); f.limit > 0 {
		rows = rows[:min(len(rows), f.limit)]
	}
	return rows
}

// listTerms writes one list for some pairs, each given by its one or two paths.
func listTerms(cmd *cobra.Command, files [][]string, f termsFlags) (err error) {
	opt := terms.Options{LeastFrequency: f.leastFrequency}
	if f.reference != "" {
		if opt.Reference, err = terms.LoadReference(f.reference); err != nil {
			return err
		}
	}
	var marks []terms.Mark
	if f.decide != "" {
		if marks, err = terms.LoadMarks(f.decide); err != nil {
			return err
		}
	}
	pairs, decisions, err := readTermPairs(cmd, files)
	if err != nil {
		return err
	}
	var finish func()
	opt.Progress, finish = progress(cmd, "Extracting terms")
	list, err := terms.Extract(cmd.Context(), pairs, opt)
	if finish(); err != nil {
		return fmt.Errorf("%s: %w", strings.Join(files[0], " and "), err)
	}
	if f.decide != "" {
		if err := keepMarks(cmd, files[0], marks, list); err != nil {
			return err
		}
		decisions.Apply(marks, list)
	}
	rows := f.selected(decisions.Rows(list))
	if err := output(cmd, f.output, func(w io.Writer) error { return terms.Write(w, f.format, rows, terms.Languages(pairs[0])) }); err != nil {
		return err
	}
	say(cmd, "Terms written: %d of the %d found", len(rows), len(list))
	return nil
}

// readTermPairs returns the pairs and their decisions; where those differ, the earlier pair's hold.
func readTermPairs(cmd *cobra.Command, files [][]string) (pairs []*model.Pair, all *terms.Decisions, err error) {
	for _, paths := range files {
		w, err := readPair(cmd, paths)
		if err != nil {
			return nil, nil, err
		}
		if w.Pair().Text(model.Target) == nil {
			return nil, nil, fmt.Errorf("%s has no partner: terms need a text and its translation", paths[0])
		}
		if pairs = append(pairs, w.Pair()); parallel.Oriented(pairs[0], w.Pair()) == nil {
			return nil, nil, fmt.Errorf("%s: its pair's languages are %q, but those of %s are %q",
				paths[0], terms.Languages(w.Pair()), files[0][0], terms.Languages(pairs[0]))
		}
		decisions, err := terms.ReadDecisions(w)
		if err != nil {
			return nil, nil, err
		}
		if all == nil {
			all = decisions
		}
		all.Adopt(decisions)
	}
	return pairs, all, nil
}

func keepMarks(cmd *cobra.Command, paths []string, marks []terms.Mark, list []terms.Term) error {
	err := editPair(cmd, paths, func(w *workspace.Workspace) error {
		decisions, err := terms.ReadDecisions(w)
		if err != nil {
			return err
		}
		decisions.Apply(marks, list)
		return decisions.Keep(w)
	})
	if err == nil {
		say(cmd, "Decisions kept with %s: %d", paths[0], len(marks))
	}
	return err
}
