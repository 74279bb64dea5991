package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"anaphora/internal/segment/lexicon"
	"anaphora/internal/suggest"
	"anaphora/internal/workspace"
	"anaphora/model"
)

func init() { register(newSplitCommand) }

func newSplitCommand() *cobra.Command {
	var learnFrom []string
	cmd := &cobra.Command{
		Use:   "split FILE.xml",
		Short: "Suggest clauses and markers",
		Long: `Split puts every word of a text in a clause, and suggests each clause's marker,
the clause that it links to and the relation. The file is changed in place.
Confirmed work stays as it is, and earlier suggestions are replaced.

It starts from the word lists of the text's language, and learns from the
confirmed sentences of the text and of each --learn-from file.`,
		Example: `  anaphora split story.en.xml
  anaphora split story.en.xml --learn-from chapter1.en.xml --learn-from chapter2.en.xml`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			teachers, err := readTeachers(cmd, learnFrom)
			if err != nil {
				return err
			}
			if isFolder(args) {
				return splitFolder(cmd, args[0], teachers)
			}
			return splitFile(cmd, args[0], teachers)
		},
	}
	takesFolder(cmd, false, "Given a folder, it splits every text, learning from all in the same language.")
	cmd.Flags().StringArrayVar(&learnFrom, "learn-from", nil, "an annotated `file` in the same language; may be repeated")
	return cmd
}

// teacher is a text to learn from.
type teacher struct {
	path string
	text *model.Document
}

func readTeachers(cmd *cobra.Command, paths []string) ([]teacher, error) {
	var teachers []teacher
	for _, path := range paths {
		w, err := openPair(cmd, []string{path}, workspace.Options{ReadOnly: true, Alone: true})
		if err != nil {
			return nil, err
		}
		text := w.Pair().Text(model.Source)
		if !suggest.Teaches(text) {
			say(cmd, "warning: %s has no sentence with confirmed clauses to learn from", path)
		}
		teachers = append(teachers, teacher{path, text})
	}
	return teachers, nil
}

// splitFile opens the partner too, since a changed clause leaves its bead.
func splitFile(cmd *cobra.Command, path string, teachers []teacher) error {
	var summary string
	err := editPair(cmd, []string{path}, func(w *workspace.Workspace) error {
		pair := w.Pair()
		splitter, err := learnSplitter(cmd, pair.Text(model.Source), teachers)
		if err != nil {
			return err
		}
		proposal, err := splitter.Clauses(cmd.Context(), pair.Snapshot(), model.Source, model.Span{})
		if err != nil {
			return err
		}
		summary = proposal.Summary
		step, err := pair.Do("Suggest clauses", model.Stamp{}, proposal.Apply)
		for _, note := range step.Notes {
			say(cmd, "note: %s", note)
		}
		return err
	})
	if err == nil {
		say(cmd, "%s: %s", path, summary)
	}
	return err
}

func learnSplitter(cmd *cobra.Command, text *model.Document, teachers []teacher) (*suggest.Splitter, error) {
	code := suggest.LanguageOf(text)
	if _, err := lexicon.Load(code); err != nil {
		return nil, err
	}
	var others []*model.Document
	for _, t := range teachers {
		if other := suggest.LanguageOf(t.text); other != code && other != "" && code != "" {
			return nil, fmt.Errorf("%s: its language is %s, so it cannot teach the splitting of a text in %s", t.path, other, code)
		}
		others = append(others, t.text)
	}
	return suggest.Learn(cmd.Context(), text, others...)
}
