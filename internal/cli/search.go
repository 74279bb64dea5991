package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"anaphora/internal/columns"
	"anaphora/internal/formats/sheet"
	"anaphora/internal/search"
)

func init() { register(newSearchCommand) }

type searchFlags struct {
	output        string
	asJSON, count bool
	limit         int
}

func newSearchCommand() *cobra.Command {
	var f searchFlags
	var help [][]string
	for _, field := range search.Fields() {
		help = append(help, []string{field.Example, field.Meaning})
	}
	cmd := &cobra.Command{
		Use:   "search QUERY (A.xml [B.xml] | FOLDER)",
		Short: "Find words, markers and beads, each beside its translation",
		Long: `Search shows the clause of each hit above the one that it is aligned with.
Words match whatever their case and the punctuation around them. All parts of a
query must hold. A "-" before a condition negates it, and a value in quotation
marks is taken as it stands.

` + columns.Format(help) + `
-o writes a table: .tsv, .csv or .xlsx.`,
		Example: `  anaphora search because story.en.xml story.bg.xml
  anaphora search 'marker:empty relation:N_S lang:en' corpus -o empty.xlsx
  anaphora search 'shape:2:1 status:suggested' story.en.xml --count`,
		Args: cobra.RangeArgs(2, 3),
		RunE: f.run,
	}
	takesFolder(cmd, true, "A folder is searched pair by pair.")
	cmd.Flags().StringVarP(&f.output, "output", "o", "", "the `file` to write; - gives the table on standard output")
	cmd.Flags().BoolVar(&f.asJSON, "json", false, "write one JSON object for each hit")
	cmd.Flags().BoolVar(&f.count, "count", false, "write only the number of hits")
	cmd.Flags().IntVar(&f.limit, "limit", 0, "write at most this many hits (default: all)")
	cmd.MarkFlagsMutuallyExclusive("json", "count")
	return cmd
}

func (f *searchFlags) run(cmd *cobra.Command, args []string) error {
	query, err := search.Parse(args[0])
	if err != nil {
		return usageError{err}
	}
	if f.limit < 0 {
		return usagef("--limit cannot be negative")
	}
	r, pairs, err := readTexts(cmd, args[1:], f.output, "Searching")
	if err != nil {
		return err
	}
	var lines []search.Line
	total := 0
	for l := range pairs {
		hits, err := query.Find(cmd.Context(), l.Pair)
		if err != nil {
			return err
		}
		total += len(hits)
		for i := 0; i < len(hits) && !f.count && (f.limit == 0 || len(lines) < f.limit); i++ {
			lines = append(lines, search.Describe(l.Name, l.Pair, hits[i]))
		}
	}
	if err := cmd.Context().Err(); err != nil {
		return err
	}
	if err := output(cmd, f.output, func(w io.Writer) error { return f.write(w, lines, total) }); err != nil {
		return err
	}
	if !f.count {
		say(cmd, "Hits: %d", total)
	}
	return r.end()
}

// write leaves errors to the flush of w's buffer.
func (f *searchFlags) write(w io.Writer, lines []search.Line, total int) error {
	switch {
	case f.count:
		fmt.Fprintln(w, total)
	case f.asJSON:
		for _, line := range lines {
			if err := json.NewEncoder(w).Encode(line); err != nil {
				return err
			}
		}
	case f.output != "":
		return sheet.Write(w, strings.ToLower(filepath.Ext(f.output)), search.Table(lines))
	default:
		for _, line := range lines {
			fmt.Fprintf(w, "%s\n  %s\n", line.Heading(), line.Own.Mark("⟦", "⟧"))
			if opposite := line.Aligned.Mark("⟦", "⟧") + line.Absence; opposite != "" {
				fmt.Fprintf(w, "  %s\n", opposite)
			}
		}
	}
	return nil
}
