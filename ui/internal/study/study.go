// Package study joins the panes for work on a whole corpus: the list of pairs,
// the concordance, the statistics, agreement and adjudication.
package study

import (
	"slices"

	"anaphora/ui/internal/adjudication"
	"anaphora/ui/internal/agreement"
	"anaphora/ui/internal/concordance"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/library"
	"anaphora/ui/internal/statistics"
)

// Feature is a [desk.Feature].
func Feature(d desk.Desk) []desk.Command {
	corpus := library.New(d)
	hits := concordance.New(d, corpus)
	judge := adjudication.New(d)
	measures := agreement.New(d, corpus, judge.Resume)
	judge.Compare = measures.Ask
	d.Hooks().Opened = func() {
		corpus.Opened()
		judge.Opened()
	}
	return slices.Concat(corpus.Commands(), hits.Commands(), statistics.New(d, corpus, hits.Examples).Commands(), measures.Commands(), judge.Commands())
}
