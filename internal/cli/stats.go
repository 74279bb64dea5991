package cli

import (
	"encoding/json"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"anaphora/internal/formats/sheet"
	"anaphora/internal/stats"
)

func init() { register(newStatsCommand) }

func newStatsCommand() *cobra.Command {
	var f figureFlags
	cmd := &cobra.Command{
		Use:   "stats (A.xml [B.xml] | FOLDER)",
		Short: "Count sentences, clauses, beads, relations and connectives",
		Long: `Stats gives the number and length of sentences and clauses, the shapes of beads,
the share of sentence pairs whose clauses changed order, the relations by type,
and each connective against what renders it in the other language.

It counts all sentences, but otherwise only confirmed work.
-o with .tsv, .csv or .xlsx writes one figure a row.`,
		Example: `  anaphora stats story.en.xml story.bg.xml
  anaphora stats corpus --source en --json`,
		Args: cobra.RangeArgs(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			r, pairs, err := readTexts(cmd, args, f.output, "Counting")
			if err != nil {
				return err
			}
			st := stats.New(f.suggested)
			for l := range pairs {
				st.Add(l.Pair)
			}
			if err := f.write(cmd, st); err != nil {
				return err
			}
			if n := st.LeftOut(); n > 0 {
				say(cmd, "Suggested clauses, markers and beads left out: %d. --include-suggested counts them.", n)
			}
			return r.end()
		},
	}
	takesFolder(cmd, true, "In a folder, the pairs with the same languages are counted together.")
	f.add(cmd)
	return cmd
}

// figureFlags are those of the commands that give tables of figures.
type figureFlags struct {
	output            string
	asJSON, suggested bool
}

func (f *figureFlags) add(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&f.output, "output", "o", "", "the `file` to write, in place of standard output")
	cmd.Flags().BoolVar(&f.asJSON, "json", false, "write JSON")
	cmd.Flags().BoolVar(&f.suggested, "include-suggested", false, "count the work that nobody has confirmed too")
}

// figures are also what their JSON is made from.
type figures interface {
	Text() string
	Sheet() sheet.Table
}

func (f *figureFlags) write(cmd *cobra.Command, result figures) error {
	if err := cmd.Context().Err(); err != nil {
		return err
	}
	return output(cmd, f.output, func(w io.Writer) error {
		switch extension := strings.ToLower(filepath.Ext(f.output)); {
		case f.asJSON || extension == ".json":
			out := json.NewEncoder(w)
			out.SetIndent("", "  ")
			return out.Encode(result)
		case slices.Contains([]string{".tsv", ".csv", ".xlsx"}, extension):
			return sheet.Write(w, extension, result.Sheet())
		}
		_, err := io.WriteString(w, result.Text())
		return err
	})
}
