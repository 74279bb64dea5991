package cli

import (
	"cmp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"anaphora/internal/corpus"
	"anaphora/internal/suggest"
	"anaphora/internal/workspace"
	"anaphora/model"
)

// edit opens an entry locked. The caller closes it.
func (r *folderRun) edit(e corpus.Entry) (*workspace.Workspace, error) {
	w, err := e.Open(workspace.Options{Program: "“" + r.cmd.CommandPath() + "”"})
	if err == nil {
		if err = w.ReadOnly(); err != nil {
			w.Close()
		}
	}
	return w, err
}

// apply makes a proposal's edit, and says what came of it.
func (r *folderRun) apply(w *workspace.Workspace, name string, proposal suggest.Proposal) error {
	step, err := w.Pair().Do("Suggest", model.Stamp{}, proposal.Apply)
	if err != nil {
		return err
	}
	say(r.cmd, "%s: %s", name, proposal.Summary)
	for _, note := range slices.Concat(proposal.Warnings, step.Notes) {
		say(r.cmd, "  %s", note)
	}
	return nil
}

func (r *folderRun) save(w *workspace.Workspace) error {
	if err := r.cmd.Context().Err(); err != nil || !w.Dirty() {
		return err
	}
	return w.Save()
}

// splitFolder learns once for each language, from all confirmed sentences in it.
func splitFolder(cmd *cobra.Command, folder string, teachers []teacher) error {
	r, err := openFolder(cmd, folder)
	if err != nil {
		return err
	}
	// A file that cannot be read is reported when its own turn comes.
	for _, l := range r.Each(cmd.Context(), corpus.Entry.Load) {
		for side := 0; l.Err == nil && side < len(l.Paths); side++ {
			if text := l.Pair.Text(model.Side(side)); suggest.Teaches(text) {
				teachers = append(teachers, teacher{l.Paths[side], text})
			}
		}
	}
	splitters := map[string]*suggest.Splitter{}
	splitterFor := func(text *model.Document) (_ *suggest.Splitter, err error) {
		lang := suggest.LanguageOf(text)
		if splitters[lang] == nil {
			own := slices.DeleteFunc(slices.Clone(teachers), func(t teacher) bool { return suggest.LanguageOf(t.text) != lang })
			if len(own) > 0 {
				text, own = own[0].text, own[1:] // or the first text would be learned from twice
			}
			splitters[lang], err = learnSplitter(cmd, text, own)
		}
		return splitters[lang], err
	}
	return r.each(func(e corpus.Entry) error {
		w, err := r.edit(e)
		if err != nil {
			return err
		}
		defer w.Close()
		for _, side := range w.Pair().Sides() {
			splitter, err := splitterFor(w.Pair().Text(side))
			if err != nil {
				return err
			}
			proposal, err := splitter.Clauses(cmd.Context(), w.Pair().Snapshot(), side, model.Span{})
			if err != nil {
				return err
			}
			if err := r.apply(w, e.Paths[side], proposal); err != nil {
				return err
			}
		}
		return r.save(w)
	})
}

// alignFolder aligns all pairs together, so that each learns from the others.
func alignFolder(cmd *cobra.Command, folder string, flags alignFlags, opt suggest.AlignOptions) error {
	if flags.links != "" {
		return usagef("--links is for one pair, not a folder")
	}
	r, err := openFolder(cmd, folder)
	if err != nil {
		return err
	}
	if r.skipAlone(); len(r.Entries) == 0 {
		return errNoPairs
	}
	if err := r.keepInputs(flags.lexicon); err != nil {
		return err
	}
	var entries []corpus.Entry
	var open []*workspace.Workspace
	var pairs []*model.Pair
	for _, e := range r.Entries {
		w, err := r.edit(e)
		if r.fail(e, err) {
			continue
		}
		defer w.Close()
		if !r.fail(e, checkAlignable(w.Pair(), opt.Level)) {
			entries, open, pairs = append(entries, e), append(open, w), append(pairs, w.Pair())
		}
	}
	var finish func()
	opt.Progress, finish = progress(cmd, "aligning "+opt.Level.String()+"s")
	proposals, err := suggest.AlignCorpus(cmd.Context(), pairs, opt)
	if finish(); err == nil && len(proposals) > 0 {
		err = saveLexicon(cmd, flags.lexicon, proposals[0])
	}
	if err != nil {
		return err
	}
	for i, w := range open {
		if !r.fail(entries[i], r.apply(w, entries[i].Name, proposals[i])) {
			r.fail(entries[i], r.save(w))
		}
	}
	return r.end()
}

// termsOfFolder makes one list, from the pairs in the commonest two languages.
func termsOfFolder(cmd *cobra.Command, folder string, f termsFlags) error {
	r, err := openFolder(cmd, folder)
	if err != nil {
		return err
	}
	if err := r.keepInputs(f.output); err != nil {
		return err
	}
	r.skipAlone()
	byLanguages, commonest := map[string][][]string{}, ""
	for l := range r.pairs("Reading") {
		languages := strings.Join(l.Langs, " and ")
		if byLanguages[languages] = append(byLanguages[languages], l.Paths); len(byLanguages[languages]) > len(byLanguages[commonest]) {
			commonest = languages
		}
	}
	if len(byLanguages) == 0 {
		return cmp.Or(r.end(), errNoPairs)
	}
	if len(byLanguages) > 1 {
		say(cmd, "note: only the pairs in %s were used, since a term list has two languages", commonest)
	}
	return cmp.Or(listTerms(cmd, byLanguages[commonest], f), r.end())
}
