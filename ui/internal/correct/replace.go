package correct

import (
	"context"
	"fmt"
	"slices"

	"anaphora/internal/revise"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/parts"
	"anaphora/ui/internal/watch"
)

// replacer is the pane that lists replacements before they are made.
type replacer struct {
	desk    desk.Desk
	watcher watch.Watcher
	view    *desk.Pane

	find, with              *parts.Entry
	matchCase, whole, regex *parts.Check
	scope                   *parts.Select
	list                    *parts.List
	actions                 *parts.Bar

	matches []revise.Match
	ticked  []bool // by match
	count   int    // of the ticked
	fault   error
	rtl     [2]bool
	// spared holds what the user has unticked, so that it stays so after an edit.
	spared map[sentenceKey]spared
	// resume is where the last single replacement ended.
	resume *revise.Match
}

type sentenceKey struct {
	side model.Side
	id   string
}

type spared struct {
	text string
	at   []int
}

const bothTexts = "Both texts"

func (r *replacer) show() {
	scopes := []string{r.desk.Name(model.Source)}
	if len(r.desk.Pair().Sides()) == 2 {
		scopes = append(scopes, r.desk.Name(model.Target), bothTexts)
	}
	r.scope.SetOptions(scopes)
	r.scope.SetSelectedIndex(int(r.desk.Place().Side))
	if place, words := r.desk.Place(), r.desk.Selection(); len(words) > 1 {
		r.regex.SetChecked(false)
		r.find.Fill(r.desk.Pair().Text(place.Side).Sentence(place.Sentence).TextOf(words, " "))
	}
	r.desk.Show(r.view)
}

func (r *replacer) queryChanged() {
	r.spared, r.resume = map[sentenceKey]spared{}, &revise.Match{}
	r.watcher.Reset()
	r.update()
}

func (r *replacer) update() {
	defer r.refresh()
	if r.desk.Pair() == nil {
		return
	}
	query := revise.Query{Find: r.find.Text, With: r.with.Text, Regex: r.regex.Checked, MatchCase: r.matchCase.Checked, WholeWord: r.whole.Checked}
	sides := r.desk.Pair().Sides()
	if side := r.scope.SelectedIndex(); side >= 0 && side < len(sides) {
		sides = sides[side : side+1]
	}
	r.watcher.Update(func(ctx context.Context, snapshot *model.Pair) func() {
		matches, err := revise.Find(ctx, snapshot, sides, query)
		return func() {
			r.matches, r.fault = matches, err
			r.present(snapshot)
		}
	})
}

func (r *replacer) present(snapshot *model.Pair) {
	for _, side := range snapshot.Sides() {
		r.rtl[side] = flow.RightToLeft(snapshot.Text(side))
	}
	r.ticked, r.count = make([]bool, len(r.matches)), 0
	for k, m := range r.matches {
		// Once a sentence has changed, there is no telling which of its matches was spared.
		kept := r.spared[keyOf(snapshot, m)]
		if r.ticked[k] = len(kept.at) == 0 || kept.text == m.Text && !slices.Contains(kept.at, m.From); r.ticked[k] {
			r.count++
		}
	}
	if from := r.resume; from != nil {
		r.resume = nil
		next, _ := slices.BinarySearchFunc(r.matches, from, func(m revise.Match, from *revise.Match) int {
			return slices.Compare([]int{int(m.Side), m.Sentence, m.From}, []int{int(from.Side), from.Sentence, from.To})
		})
		r.list.Select(next)
	}
	r.refresh()
}

func keyOf(pair *model.Pair, m revise.Match) sentenceKey {
	return sentenceKey{m.Side, pair.Text(m.Side).Sentence(m.Sentence).ID}
}

func (r *replacer) refresh() {
	r.list.Refresh()
	r.actions.Refresh()
}

func (r *replacer) place(row int) desk.Place {
	m := r.matches[row]
	return desk.Place{Side: m.Side, Sentence: m.Sentence, Word: m.Word}
}

func (r *replacer) key(key keys.Key) bool {
	switch key {
	case "Enter":
		r.replaceOne()
	case "Ctrl+Enter":
		r.replaceAll()
	case "Ctrl+K", "Space":
		r.toggle(r.list.Selected())
	default:
		return r.list.Key(key)
	}
	return true
}

func (r *replacer) ready() bool {
	return r.watcher.Ready(len(r.matches), "There is nothing to replace.")
}

func (r *replacer) toggle(row int) {
	if !r.ready() {
		return
	}
	r.ticked[row] = !r.ticked[row]
	key, kept := keyOf(r.desk.Pair(), r.matches[row]), spared{text: r.matches[row].Text}
	r.count = 0
	for k, m := range r.matches {
		if r.ticked[k] {
			r.count++
		} else if keyOf(r.desk.Pair(), m) == key {
			kept.at = append(kept.at, m.From)
		}
	}
	r.spared[key] = kept
	r.refresh()
}

func (r *replacer) replaceOne() {
	if !r.ready() {
		return
	}
	row := r.list.Selected()
	m := r.matches[row]
	r.desk.Peek(r.place(row))
	if r.replace("Replace", m) {
		m.To = m.From + len(m.With)
		r.resume = &m
	}
}

func (r *replacer) replaceAll() {
	if !r.ready() {
		return
	}
	var chosen []revise.Match
	for k, m := range r.matches {
		if r.ticked[k] {
			chosen = append(chosen, m)
		}
	}
	if len(chosen) == 0 {
		r.desk.Refuse("No replacement is ticked.")
		return
	}
	r.replace(fmt.Sprintf("Replace %d of %d", len(chosen), len(r.matches)), chosen...)
}

// replace takes the focus out of the fields, or Undo would take back the typing instead.
func (r *replacer) replace(name string, matches ...revise.Match) bool {
	r.view.Focus = nil
	r.desk.Show(r.view)
	r.view.Focus = r.find
	return r.desk.Do(name, func(e *model.Edit) error { return revise.Replace(e, matches) })
}
