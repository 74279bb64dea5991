package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"anaphora/internal/repair"
	"anaphora/internal/workspace"
	"anaphora/model"
)

func init() { register(newCheckCommand) }

func newCheckCommand() *cobra.Command {
	var mend bool
	cmd := &cobra.Command{
		Use:   "check A.xml [B.xml]",
		Short: "List what breaks the rules of annotation",
		Long: `Check lists the errors in a text or a pair, such as a marker that points at no
clause, a clause across sentences or a clause bead across sentence beads, and
warns of unfinished work, such as words in no clause. It exits with 1 if there
are errors. Given one file, it checks the partner that the file names too.

--repair makes every safe repair and saves. The previous version of each file is
kept as FILE.bak.`,
		Example: `  anaphora check story.en.xml story.bg.xml
  anaphora check story.en.xml --repair`,
		Args: cobra.RangeArgs(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			if isFolder(args) {
				return checkFolder(cmd, args[0], mend)
			}
			return checkPair(cmd, args, mend)
		},
	}
	takesFolder(cmd, false, "Given a folder, it checks each pair in it.")
	cmd.Flags().BoolVar(&mend, "repair", false, "make the safe repairs, in place")
	return cmd
}

// checkPair returns errReported if errors remain.
func checkPair(cmd *cobra.Command, paths []string, mend bool) error {
	if !mend {
		w, err := readPair(cmd, paths)
		if err != nil {
			return err
		}
		return listProblems(cmd, w)
	}
	var mended *workspace.Workspace
	var done []model.Problem
	var step model.Step
	err := editPair(cmd, paths, func(w *workspace.Workspace) (err error) {
		mended = w
		step, err = w.Pair().Do("Repair", model.Stamp{}, func(e *model.Edit) error {
			done = repair.All(e, true)
			return nil
		})
		return err
	})
	if err != nil {
		return err
	}
	for _, p := range done {
		fmt.Fprintf(cmd.OutOrStdout(), "%s: repaired: %s [%s]\n", problemPlace(mended, p), p.Message, p.Repair)
	}
	for _, note := range step.Notes {
		say(cmd, "note: %s", note)
	}
	return listProblems(cmd, mended)
}

func problemPlace(w *workspace.Workspace, p model.Problem) string {
	return fmt.Sprintf("%s: sentence %d, word %d", w.Paths()[p.Side], p.Sentence+1, p.Word+1)
}

func listProblems(cmd *cobra.Command, w *workspace.Workspace) error {
	problems := w.Pair().Check()
	for _, p := range problems {
		kind, offer := "error", ""
		if p.Warning {
			kind = "warning"
		}
		if p.Repair != "" {
			offer = " [repair: " + p.Repair + "]"
		}
		fmt.Fprintf(cmd.OutOrStdout(), "%s: %s: %s%s\n", problemPlace(w, p), kind, p.Message, offer)
	}
	count := repair.Count(problems)
	say(cmd, "%s: %s", strings.Join(w.Paths(), " and "), count)
	if count.Errors > 0 {
		return errReported
	}
	return nil
}
