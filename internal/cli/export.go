package cli

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"anaphora/internal/formats"
	"anaphora/model"
)

func init() { register(newExportCommand) }

func newExportCommand() *cobra.Command {
	var opt formats.ExportOptions
	var to formats.Destination
	var level string
	cmd := &cobra.Command{
		Use:   "export A.xml [B.xml] --format F [-o OUT]",
		Short: "Write the confirmed work in a format that other tools read",
		Long: `Export writes what a person has confirmed, and says how much it left out.
--include-suggested adds the suggestions.

A format with several files takes -o as their stem: -o out gives out.en and
out.bg. One with a single file goes to standard output unless -o names a file.
html, conllu, jsonl and xml hold all the levels that they can, whatever --level says.

Formats:
` + listFormats(formats.Exporters(), func(f formats.Format) string { return f.About }),
		Example: `  anaphora export story.en.xml story.bg.xml --format tmx -o story.tmx
  anaphora export story.en.xml --format xlsx --level clause -o clauses.xlsx
  anaphora export story.en.xml story.bg.xml --format moses --reorder -o train`,
		Args: cobra.RangeArgs(1, 2),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if opt.Level, err = model.ParseLevel(level); err != nil {
				return usageError{err}
			}
			if opt.Format == "" {
				return usagef("name a format with --format: %s", strings.Join(formats.Names(formats.Exporters()), ", "))
			}
			format, err := formats.Find(formats.Exporters(), opt.Format)
			if err == nil {
				err = format.Check(opt)
			}
			if err != nil {
				return usageError{err}
			}
			if isFolder(args) {
				return exportFolder(cmd, args[0], format, opt, to)
			}
			return exportPair(cmd, args, opt, to)
		},
	}
	takesFolder(cmd, true, "Given a folder, it exports all pairs as one; with a folder for -o, each on its own.")
	flags := cmd.Flags()
	flags.StringVar(&opt.Format, "format", "", "the `format` to write")
	flags.StringVar(&level, "level", model.SentenceLevel.String(), "the `level` of the beads: sentence or clause")
	flags.BoolVar(&opt.IncludeSuggested, "include-suggested", false, "add the work that nobody has confirmed")
	flags.BoolVar(&opt.Reorder, "reorder", false, "moses, pharaoh: put source clauses in the order of the target's")
	flags.StringVarP(&to.Path, "output", "o", "", "the `file` to write, or the stem of several")
	flags.BoolVar(&to.Force, "force", false, "replace another pair's annotation files; never this pair's")
	return cmd
}

// exportPair exports the pair in paths.
func exportPair(cmd *cobra.Command, paths []string, opt formats.ExportOptions, to formats.Destination) error {
	w, err := readPair(cmd, paths)
	if err != nil {
		return err
	}
	to.Own, opt.Title = w.Paths(), formats.Stem(w.Paths())
	return exportLoaded(cmd, w.Pair(), opt, to)
}

func exportLoaded(cmd *cobra.Command, pair *model.Pair, opt formats.ExportOptions, to formats.Destination) error {
	x, err := formats.Plan(pair, opt)
	if errors.Is(err, formats.ErrNothingConfirmed) {
		return fmt.Errorf("%w: confirm them in the window, or add --include-suggested", err)
	} else if err != nil {
		return err
	}
	files := x.Paths(to.Path)
	info, missing := os.Stat(to.Path)
	switch stdout, device := to.Path == "" || to.Path == "-", missing == nil && !info.Mode().IsRegular() && !info.IsDir(); {
	case stdout && len(files) > 1:
		return usagef("%s makes %d files: give their stem with -o", opt.Format, len(files))
	case to.Path == "" && strings.EqualFold(opt.Format, formats.XLSX):
		return usagef("a workbook is no text to show: name a file with -o")
	case stdout, device && len(files) == 1:
		files, err = nil, output(cmd, to.Path, x.Stream)
	default:
		err = x.Save(cmd.Context(), to)
	}
	if errors.Is(err, formats.ErrAnnotated) {
		return fmt.Errorf("%w; choose another name, or add --force", err)
	} else if err != nil {
		return err
	}
	sayExported(cmd, x, files)
	return nil
}

func sayExported(cmd *cobra.Command, x *formats.Export, files []string) {
	where := ""
	if len(files) > 0 {
		where = " to " + strings.Join(files, ", ")
	}
	say(cmd, "exported %s%s", strings.Join(x.Written, ", "), where)
	for _, line := range x.LeftOut {
		say(cmd, "  left out: %s", line)
	}
	for _, note := range x.Notes {
		say(cmd, "  %s", note)
	}
	if x.Unconfirmed {
		say(cmd, "  --include-suggested adds what is not confirmed")
	}
}
