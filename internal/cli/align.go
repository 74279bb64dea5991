package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"anaphora/internal/disk"
	"anaphora/internal/suggest"
	"anaphora/internal/workspace"
	"anaphora/model"
)

func init() { register(newAlignCommand) }

// alignFlags are the options of the align command as typed.
type alignFlags struct {
	level, method, dictionary, lexicon, links string
}

func newAlignCommand() *cobra.Command {
	var flags alignFlags
	var methods strings.Builder
	for level := model.SentenceLevel; level <= model.WordLevel; level++ {
		fmt.Fprintf(&methods, "\n  %-10s%s", level, strings.Join(suggest.Methods(level), ", "))
	}
	cmd := &cobra.Command{
		Use:   "align A.xml B.xml",
		Short: "Suggest beads between a text and its translation",
		Long: `Align suggests beads, each with a confidence, and changes both files in place.
Confirmed beads stay as they are and teach the aligner; earlier suggestions at
that level are replaced. Clauses, phrases and words are aligned inside sentence
beads, so align sentences first. Clauses also need “anaphora split”.

The methods of each level, the default first:` + methods.String(),
		Example: `  anaphora align story.en.xml story.bg.xml
  anaphora align story.en.xml story.bg.xml --level clause --method flexible
  anaphora align story.en.xml story.bg.xml --dict en-bg.tsv --save-lexicon learned.tsv`,
		Args: cobra.RangeArgs(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			opt, err := flags.options(cmd)
			if err != nil {
				return err
			}
			if isFolder(args) {
				return alignFolder(cmd, args[0], flags, opt)
			}
			return alignPair(cmd, args, flags, opt)
		},
	}
	takesFolder(cmd, true, "Given a folder, it aligns every pair, learning from all in the same languages.")
	f := cmd.Flags()
	f.StringVar(&flags.level, "level", model.SentenceLevel.String(), "the `level` to align: sentence, clause, phrase or word")
	f.StringVar(&flags.method, "method", "", "the `method`, if not the level's default")
	f.StringVar(&flags.dictionary, "dict", "", "a dictionary `file`: two columns, or hunalign's “target @ source”")
	f.StringVar(&flags.lexicon, "save-lexicon", "", "write the learned translations to this `file`, as hunalign's if it ends in .dic")
	f.StringVar(&flags.links, "links", "", "with --level word, read Pharaoh links from this `file` instead of aligning")
	return cmd
}

// options checks the flags and loads the dictionary.
func (f alignFlags) options(cmd *cobra.Command) (opt suggest.AlignOptions, err error) {
	if opt.Level, err = model.ParseLevel(f.level); err != nil {
		return opt, usageError{err}
	}
	if err := suggest.CheckMethod(opt.Level, f.method); err != nil {
		return opt, usageError{err}
	}
	opt.Method = f.method
	beads := opt.Level <= model.ClauseLevel
	baseline := beads && f.method != "" && f.method != suggest.Methods(opt.Level)[0]
	switch {
	case f.links != "" && opt.Level != model.WordLevel:
		return opt, usagef("--links needs --level word")
	case f.links != "" && f.method+f.dictionary != "":
		return opt, usagef("--links reads links in, so it takes no --method or --dict")
	case f.lexicon != "" && (baseline || !beads):
		return opt, usagef("--save-lexicon needs the default method at the sentence or clause level")
	case f.dictionary != "" && baseline:
		return opt, usagef("the method %s uses no dictionary", f.method)
	case f.lexicon != "" && disk.Same(f.lexicon, f.dictionary):
		return opt, usagef("--save-lexicon would replace the dictionary %s: choose another name", f.dictionary)
	}
	if err := checkOutput(cmd, f.lexicon); err != nil {
		return opt, err
	}
	if f.dictionary != "" {
		opt.Dictionary, err = suggest.LoadDictionary(f.dictionary)
	}
	return opt, err
}

func alignPair(cmd *cobra.Command, paths []string, flags alignFlags, opt suggest.AlignOptions) error {
	var proposal suggest.Proposal
	err := editPair(cmd, paths, func(w *workspace.Workspace) (err error) {
		if w.Pair().Text(model.Target) == nil {
			return fmt.Errorf("%s has no partner yet: name its translation too", paths[0])
		}
		if err := checkAlignable(w.Pair(), opt.Level); err != nil {
			return fmt.Errorf("%s: %w", strings.Join(paths, " and "), err)
		}
		if flags.links != "" {
			proposal, err = suggest.LoadLinks(w.Pair().Snapshot(), flags.links)
		} else {
			var finish func()
			opt.Progress, finish = progress(cmd, "aligning "+opt.Level.String()+"s")
			proposal, err = suggest.Align(cmd.Context(), w.Pair().Snapshot(), opt)
			finish()
		}
		if err != nil {
			return err
		}
		if err := saveLexicon(cmd, flags.lexicon, proposal); err != nil {
			return err
		}
		_, err = w.Pair().Do("Align", model.Stamp{}, proposal.Apply)
		return err
	})
	if err != nil {
		return err
	}
	for _, warning := range proposal.Warnings {
		say(cmd, "warning: %s", warning)
	}
	say(cmd, "%s", proposal.Summary)
	return nil
}

// checkAlignable names the step that must come before a level can be aligned at all.
func checkAlignable(p *model.Pair, level model.Level) error {
	source, target := p.Text(model.Source).Progress(), p.Text(model.Target).Progress()
	switch {
	case level != model.SentenceLevel && source.Aligned[model.SentenceLevel] == 0:
		return errors.New("there are no sentence beads yet: run “anaphora align --level sentence” first")
	case level == model.ClauseLevel && min(source.Units[level], target.Units[level]) == 0:
		return errors.New("both texts need clauses: run “anaphora split” on each first")
	}
	return nil
}

func saveLexicon(cmd *cobra.Command, path string, proposal suggest.Proposal) error {
	if path == "" {
		return nil
	}
	return output(cmd, path, func(w io.Writer) error {
		_, err := w.Write(suggest.FormatDictionary(path, proposal.Lexicon()))
		return err
	})
}
