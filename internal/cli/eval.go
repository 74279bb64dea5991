package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"anaphora/internal/measure"
	"anaphora/model"
)

func init() { register(newEvalCommand) }

func newEvalCommand() *cobra.Command {
	var level, out string
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "eval GOLD_A.xml GOLD_B.xml A.xml B.xml",
		Short: "Score an alignment against a gold one",
		Long: `Eval scores the beads of A and B, suggested or confirmed, against the confirmed
beads of a gold pair with the same words. Where the gold pair is only partly
confirmed, the rest is not judged.

Sentences, clauses and phrases get precision, recall and F1 by connections
(Koeva et al. 2012) and by exact beads, with the counts of each bead shape.
Word links get precision, recall and the alignment error rate.`,
		Example: `  anaphora eval gold.en.xml gold.bg.xml auto.en.xml auto.bg.xml
  anaphora eval gold.en.xml gold.bg.xml auto.en.xml auto.bg.xml --level clause --json`,
		Args: cobra.ExactArgs(4),
		RunE: func(cmd *cobra.Command, args []string) error {
			levels := []model.Level{model.SentenceLevel, model.ClauseLevel, model.PhraseLevel, model.WordLevel}
			if level != "" {
				only, err := model.ParseLevel(level)
				if err != nil {
					return usageError{err}
				}
				levels = []model.Level{only}
			}
			report, err := evaluate(cmd, args[:2], args[2:], levels)
			if err != nil {
				return err
			}
			return output(cmd, out, func(w io.Writer) error {
				if asJSON {
					encoder := json.NewEncoder(w)
					encoder.SetIndent("", "  ")
					return encoder.Encode(report)
				}
				_, err := fmt.Fprint(w, report)
				return err
			})
		},
	}
	cmd.Flags().StringVar(&level, "level", "", "score only this `level`: sentence, clause, phrase or word")
	cmd.Flags().BoolVar(&asJSON, "json", false, "write the figures as JSON")
	cmd.Flags().StringVarP(&out, "output", "o", "", "write to this `file`, not to standard output")
	return cmd
}

func evaluate(cmd *cobra.Command, goldPaths, testPaths []string, levels []model.Level) (*measure.Report, error) {
	gold, err := readPair(cmd, goldPaths)
	if err != nil {
		return nil, err
	}
	test, err := readPair(cmd, testPaths)
	if err != nil {
		return nil, err
	}
	report, err := measure.Evaluate(gold.Pair(), test.Pair(), levels...)
	if mismatch, ok := errors.AsType[*measure.MismatchError](err); ok {
		return nil, fmt.Errorf("%s and %s: %w", goldPaths[mismatch.Gold], testPaths[mismatch.Test], err)
	}
	if err != nil {
		return nil, fmt.Errorf("%s and %s: %w", goldPaths[0], goldPaths[1], err)
	}
	return report, nil
}
