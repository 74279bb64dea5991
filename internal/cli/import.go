package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"anaphora/internal/charset"
	"anaphora/internal/corpus"
	"anaphora/internal/formats"
	"anaphora/internal/workspace"
)

func init() { register(newImportCommand) }

type importFlags struct {
	outputs                    []string
	formats, langs, encodings  []string
	status, separator, columns string
	sentenceMark, sheet        string
	firstRow                   int
	force                      bool
}

func newImportCommand() *cobra.Command {
	var f importFlags
	cmd := &cobra.Command{
		Use:   "import IN [IN] -o OUT.xml [-o OUT.xml]",
		Short: "Make annotation files from texts, tables and other tools' formats",
		Long: `Import reads a text, a text and its translation, or one file that holds both,
and writes an XML file for each text. It writes all or nothing, and says what it
read, guessed and skipped.

Format, encoding, languages and columns are found from the content unless they
are named. --format, --lang and --encoding take one value for each text.

Formats:
` + listFormats(formats.Importers(), func(f formats.Format) string { return f.Title }),
		Example: `  anaphora import story.en.txt story.bg.docx -o story.en.xml -o story.bg.xml
  anaphora import memory.tmx --lang en,bg -o memory.en.xml -o memory.bg.xml
  anaphora import tagged.tsv --columns word,tag,lemma --encoding windows-1251 -o tagged.xml`,
		Args: cobra.RangeArgs(1, 2),
		RunE: f.run,
	}
	takesFolder(cmd, false, "Given a folder, and one for -o, it imports all texts, paired by name: story.en.txt\nwith story.bg.txt, or en/story.txt with bg/story.txt.")
	flags := cmd.Flags()
	flags.StringArrayVarP(&f.outputs, "output", "o", nil, "the `file` to write, once for each text")
	flags.StringSliceVar(&f.formats, "format", nil, "the `format` of the input")
	flags.StringSliceVar(&f.langs, "lang", nil, "language `codes`, such as en,bg; they choose among a file's languages")
	flags.StringSliceVar(&f.encodings, "encoding", nil, "the `name` of the input's encoding, such as windows-1251")
	flags.StringVar(&f.status, "status", "", "take beads and clauses as `confirmed|suggested`, whatever the file says")
	flags.StringVar(&f.separator, "separator", "", "vertical, table: the `name` of what parts cells: "+strings.Join(formats.Separators(), ", "))
	flags.StringVar(&f.columns, "columns", "", "vertical, table: the columns' `roles` in order: word, lemma, tag, sentence; source, target; - to skip one")
	flags.IntVar(&f.firstRow, "first-row", 0, "vertical, table: the `line` where the data begins")
	flags.StringVar(&f.sentenceMark, "sentence-mark", "", "vertical: the `mark` that ends a sentence: "+strings.Join(formats.SentenceMarks(), ", ")+", or a tag such as SENT")
	flags.StringVar(&f.sheet, "sheet", "", "the `name` of the sheet to read from a workbook")
	flags.BoolVar(&f.force, "force", false, "replace existing files")
	return cmd
}

func listFormats(all []formats.Format, about func(formats.Format) string) string {
	lines := make([]string, len(all))
	for i, f := range all {
		lines[i] = fmt.Sprintf("  %-10s %s", f.Name, about(f))
	}
	return strings.Join(lines, "\n")
}

// options checks all that can be checked before a file is read.
func (f *importFlags) options() (opt formats.ImportOptions, layout formats.Layout, err error) {
	trust := slices.Index([]string{"", "confirmed", "suggested"}, f.status)
	switch {
	case len(f.outputs) == 0:
		return opt, layout, errors.New("name the file to write with -o, once for each text")
	case max(len(f.outputs), len(f.formats), len(f.langs), len(f.encodings)) > len(opt.Langs):
		return opt, layout, errors.New("-o, --format, --lang and --encoding take at most two values, one for each text")
	case trust < 0:
		return opt, layout, fmt.Errorf("unknown status %q: choose confirmed or suggested", f.status)
	case f.firstRow < 0:
		return opt, layout, errors.New("--first-row counts from 1")
	}
	opt.Trust = formats.Trust(trust)
	for side, lang := range f.langs {
		if opt.Langs[side], err = formats.ParseLanguage(lang); err != nil {
			return opt, layout, err
		}
	}
	for _, name := range f.formats {
		if _, err := formats.Find(formats.Importers(), name); name != "" && err != nil {
			return opt, layout, err
		}
	}
	for _, name := range f.encodings {
		if err := charset.Check(name); name != "" && err != nil {
			return opt, layout, err
		}
	}
	layout, err = formats.ParseLayout(f.separator, f.columns)
	layout.FirstRow, layout.SentenceMark, layout.Sheet = f.firstRow, f.sentenceMark, f.sheet
	return opt, layout, err
}

// valueFor lets one value stand for both files.
func valueFor(values []string, i int) string {
	if len(values) == 0 {
		return ""
	}
	return values[min(i, len(values)-1)]
}

func (f *importFlags) run(cmd *cobra.Command, paths []string) error {
	opt, layout, err := f.options()
	if err != nil {
		return usageError{err}
	}
	if !slices.ContainsFunc(paths, func(path string) bool { return !corpus.IsFolder(path) }) {
		return f.importFolder(cmd, paths, corpus.AddOptions{ImportOptions: opt, Like: formats.Input{Layout: layout}})
	}
	for _, path := range f.outputs {
		if err := checkNotInput(cmd, path); err != nil {
			return err
		}
	}
	inputs := make([]formats.Input, len(paths))
	for i, path := range paths {
		if inputs[i], err = formats.ReadFile(path); err != nil {
			return err
		}
		inputs[i].Format, inputs[i].Encoding, inputs[i].Layout = valueFor(f.formats, i), valueFor(f.encodings, i), layout
	}
	pair, report, err := formats.Import(cmd.Context(), inputs, opt)
	if errors.Is(err, charset.ErrMismatch) {
		return fmt.Errorf("%w\nName the encoding with --encoding", err)
	} else if err != nil {
		return err
	}
	if texts := len(pair.Sides()); texts != len(f.outputs) {
		return usagef("the input holds %s: give -o %s", []string{"one text", "two texts"}[texts-1], []string{"once", "twice"}[texts-1])
	}
	if err := workspace.Create(pair, f.outputs, f.force); errors.As(err, new(*workspace.ExistsError)) {
		return fmt.Errorf("%w: add --force to replace", err)
	} else if err != nil {
		return err
	}
	sayImported(cmd, report, f.outputs)
	return nil
}

func sayImported(cmd *cobra.Command, report formats.Report, outputs []string) {
	for _, file := range report.Files {
		say(cmd, "%s: read as %s", file.Name, strings.Join(slices.DeleteFunc([]string{file.Format, file.Encoding, file.Layout.String()}, func(s string) bool { return s == "" }), "; "))
		if doubt := file.Doubt(); doubt != "" {
			say(cmd, "  %s; if the text looks wrong, name it with --encoding", doubt)
		}
		for _, note := range file.Notes {
			say(cmd, "  %s", note)
		}
	}
	for i, line := range report.Read {
		if i < len(outputs) {
			line = outputs[i] + ": " + line
		}
		say(cmd, "%s", line)
	}
}
