package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"anaphora/internal/agree"
	"anaphora/internal/corpus"
)

func init() { register(newCompareCommand) }

type compareFlags struct {
	figureFlags
	list  bool
	merge []string
}

func newCompareCommand() *cobra.Command {
	var f compareFlags
	cmd := &cobra.Command{
		Use:   "compare (A1.xml B1.xml A2.xml B2.xml | A1.xml A2.xml | FOLDER1 FOLDER2)",
		Short: "Measure the agreement of two annotators",
		Long: `Compare takes two annotators' versions of the same texts. It gives F1 and Cohen's
kappa on sentence ends, clause boundaries and relations, a confusion table of
relations, and F1 on beads and word links. Only what both have annotated and
confirmed counts. The versions may differ by corrections to the text.

Given one file of each version, it takes their partners too.

--merge writes a new pair in which what the two agree on is confirmed. Open that
in the window to decide the rest. The originals are never changed.`,
		Example: `  anaphora compare first/story.en.xml first/story.bg.xml second/story.en.xml second/story.bg.xml
  anaphora compare first second --json
  anaphora compare first/story.en.xml second/story.en.xml --merge story.en.xml --merge story.bg.xml`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 2 && len(args) != 4 {
				return fmt.Errorf("give two versions, as 4 files, 2 files or 2 folders, not %d", len(args))
			}
			return nil
		},
		RunE: f.run,
	}
	takesFolder(cmd, false, "Two folders are compared pair by pair, by name, and the counts are pooled.")
	f.add(cmd)
	cmd.Flags().BoolVar(&f.list, "list", false, "list the differences after the figures")
	cmd.Flags().StringArrayVar(&f.merge, "merge", nil, "a new `file` for the merged version, once for each text")
	cmd.MarkFlagsMutuallyExclusive("list", "json")
	cmd.MarkFlagsMutuallyExclusive("list", "output")
	return cmd
}

func (f *compareFlags) run(cmd *cobra.Command, args []string) error {
	if err := checkOutput(cmd, f.output); err != nil {
		return err
	}
	half := len(args) / 2
	if isFolder(args[:half]) && isFolder(args[half:]) {
		return f.folders(cmd, args[0], args[1])
	}
	o, err := agree.Load([2][]string{args[:half], args[half:]}, agree.Options{IncludeSuggested: f.suggested})
	if err != nil {
		return err
	}
	if texts := len(o.Paths[agree.First]); len(f.merge) > 0 && len(f.merge) != texts {
		return usagef("give --merge %s", []string{"once", "twice, once for each text"}[texts-1])
	}
	if err := f.report(cmd, &o.Report, len(o.Disputes), f.differences("", o.Comparison)); err != nil || len(f.merge) == 0 {
		return err
	}
	if err := o.Create(f.merge); err != nil {
		return err
	}
	say(cmd, "Merged into %s. Open it in the window to adjudicate.", strings.Join(f.merge, " and "))
	return nil
}

func (f *compareFlags) report(cmd *cobra.Command, r *agree.Report, disputes int, differences string) error {
	if err := f.write(cmd, r); err != nil {
		return err
	}
	fmt.Fprint(cmd.OutOrStdout(), differences)
	for _, note := range r.Notes() {
		say(cmd, "%s", note)
	}
	say(cmd, "Differences to adjudicate: %d", disputes)
	return nil
}

func (f *compareFlags) differences(name string, c *agree.Comparison) string {
	if !f.list {
		return ""
	}
	var b strings.Builder
	for i, d := range c.Disputes {
		fmt.Fprintf(&b, "\n%s%s: %s\n", name, c.Place(i), d.Topic())
		for v, label := range []string{"first: ", "second:"} {
			statements := c.View(i, agree.Version(v)).Statements
			if len(statements) == 0 {
				fmt.Fprintf(&b, "  %s (nothing)\n", label)
			}
			for _, s := range statements {
				fmt.Fprintf(&b, "  %s %s\n", label, s.Text)
			}
		}
	}
	return b.String()
}

func (f *compareFlags) folders(cmd *cobra.Command, firstFolder, secondFolder string) error {
	if len(f.merge) > 0 {
		return usagef("--merge takes one pair at a time, not folders")
	}
	first, err := openFolder(cmd, firstFolder)
	if err != nil {
		return err
	}
	second, err := openFolder(cmd, secondFolder)
	if err != nil {
		return err
	}
	if err := errors.Join(first.keepInputs(f.output), second.keepInputs(f.output)); err != nil {
		return err
	}
	twin := func(r *folderRun, e corpus.Entry) int {
		return slices.IndexFunc(r.Entries, func(other corpus.Entry) bool { return other.Name == e.Name })
	}
	for _, e := range second.Entries {
		if twin(first, e) < 0 {
			say(cmd, "note: only %s has %s", secondFolder, e.Name)
		}
	}
	var pooled agree.Report
	var differences strings.Builder
	disputes := 0
	outcome := first.each(func(e corpus.Entry) error {
		i := twin(second, e)
		if i < 0 {
			say(cmd, "note: only %s has %s", firstFolder, e.Name)
			return nil
		}
		o, err := agree.Load([2][]string{e.Paths, second.Entries[i].Paths}, agree.Options{IncludeSuggested: f.suggested})
		if err == nil {
			pooled.Add(o.Report)
			disputes += len(o.Disputes)
			differences.WriteString(f.differences(e.Name+", ", o.Comparison))
		}
		return err
	})
	if len(pooled.Texts) == 0 {
		return fmt.Errorf("%s and %s have no pair of the same name that can be compared", firstFolder, secondFolder)
	}
	if err := f.report(cmd, &pooled, disputes, differences.String()); err != nil {
		return err
	}
	return outcome
}
