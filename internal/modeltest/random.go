package modeltest

import (
	"math/rand/v2"
	"slices"

	"anaphora/model"
)

// Small returns a short, model-written, unaligned pair, on which random edits collide often.
func Small() *model.Pair {
	return Pair(
		"The ferry whose bell rang left.|So long as it drifted, gulls circled.|Lamps dimmed; the deck emptied.|Rain fell.|We slept & dreamt <well>.",
		"Фериботът, чиято камбана би, отплава.|Чайки кръжаха, докато плаваше, и палубата съвсем опустя.|Валеше дъжд.|Заспахме.")
}

// Edit makes one random edit as one undo step. It may be an edit that the model
// refuses; the error is then returned and the pair is unchanged.
func Edit(p *model.Pair, r *rand.Rand) (model.Step, error) {
	move := moves[r.IntN(len(moves))]
	stamp := model.Stamp{By: []string{"a", "b"}[r.IntN(2)], At: 1_800_000_000 + r.Int64N(1000)}
	return p.Do(move.name, stamp, func(e *model.Edit) error { return move.make(newDice(e, r)) })
}

// Suggest applies one random suggestion as one undo step.
func Suggest(p *model.Pair, r *rand.Rand) (model.Step, error) {
	return p.Do("suggest", model.Stamp{}, func(e *model.Edit) error { return newDice(e, r).suggest() })
}

// dice is an edit with a random place to make it.
type dice struct {
	*rand.Rand
	e     *model.Edit
	p     *model.Pair
	side  model.Side
	i     int
	s     *model.Sentence
	word  int
	level model.Level // clause or phrase
}

func newDice(e *model.Edit, r *rand.Rand) dice {
	d := dice{Rand: r, e: e, p: e.Pair(), level: model.ClauseLevel}
	d.side = d.p.Sides()[r.IntN(len(d.p.Sides()))]
	d.i = r.IntN(d.p.Text(d.side).Len())
	d.s = d.p.Text(d.side).Sentence(d.i)
	d.word = r.IntN(len(d.s.Words))
	if r.IntN(4) == 0 {
		d.level = model.PhraseLevel
	}
	return d
}

var moves = []struct {
	name string
	make func(dice) error
}{
	{"toggle end", func(d dice) error {
		return d.e.ToggleEnd(d.side, d.i, []int{d.word, len(d.s.Words) - 1}[d.IntN(2)])
	}},
	{"make group", func(d dice) error { return d.e.MakeGroup(d.level, d.side, d.i, d.words()) }},
	{"extend", func(d dice) error { return d.e.ExtendGroup(d.level, d.side, d.group(), d.words()) }},
	{"join", func(d dice) error {
		if g := d.s.GroupOf(d.level, d.word); g >= 0 {
			return d.e.ExtendGroup(d.level, d.side, d.group(), d.s.Groups(d.level)[g].Words)
		}
		return nil
	}},
	{"trim", func(d dice) error { return d.e.TrimGroups(d.level, d.side, d.i, d.words()) }},
	{"break", func(d dice) error { return d.e.BreakGroup(d.level, d.side, d.i, d.word) }},
	{"mark", func(d dice) error { return d.e.Mark(d.side, d.i, d.words(), d.clauseID(), model.Coordination) }},
	{"mark empty", func(d dice) error { return d.e.MarkEmpty(d.side, d.group(), d.clauseID(), model.SubordinateAfter) }},
	{"unmark", func(d dice) error { return d.e.Unmark(d.side, d.i, d.word) }},
	{"compound", func(d dice) error { return d.e.MakeCompound(d.side, d.i, d.words()) }},
	{"ungroup", func(d dice) error { return d.e.RemoveCompound(d.side, d.i, d.word) }},
	{"confirm", func(d dice) error { return d.e.ConfirmSentences(d.side, model.Span{From: d.i, To: d.i + 1}) }},
	{"sentence bead", func(d dice) error { return d.e.MakeBead(model.SentenceLevel, d.units(model.SentenceLevel)) }},
	{"lower bead", func(d dice) error {
		level := model.Level(1 + d.IntN(3))
		return d.e.MakeBead(level, d.units(level))
	}},
	{"confirm bead", func(d dice) error { return d.onBead(d.e.ConfirmBeads) }},
	{"dissolve", func(d dice) error { return d.onBead(d.e.Dissolve) }},
	{"fuzzy", func(d dice) error {
		if len(d.s.Links) == 0 {
			return nil
		}
		return d.e.SetFuzzy(d.s.Links[0].Seat.Bead, d.IntN(2) == 0)
	}},
	{"correct", func(d dice) error {
		to := min(d.word+d.IntN(4), len(d.s.Words))
		return d.e.ReplaceWords(d.side, d.i, d.word, to, d.newWords(d.IntN(4)))
	}},
	{"insert sentence", func(d dice) error {
		return d.e.Replace(d.side, model.Span{From: d.i, To: d.i}, []*model.Sentence{{Words: d.newWords(1 + d.IntN(5))}})
	}},
	{"clear", func(d dice) error {
		if d.IntN(3) == 0 {
			d.e.ClearSuggestions()
		}
		return nil
	}},
	{"suggest", dice.suggest}, {"suggest", dice.suggest}, {"suggest", dice.suggest},
}

func (d dice) words() []int {
	var words []int
	for w := d.word; w < min(d.word+1+d.IntN(6), len(d.s.Words)); w++ {
		if w == d.word || d.IntN(5) > 0 {
			words = append(words, w)
		}
	}
	return words
}

func (d dice) newWords(n int) []model.Word {
	forms := []string{"and", "и", "\"so\"", "a<b", "====", "雨", "x&y"}
	words := make([]model.Word, n)
	for k := range words {
		words[k] = model.Word{Form: forms[d.IntN(len(forms))], Lemma: forms[0][:d.IntN(3)], NoSpace: d.IntN(8) == 0, Review: d.IntN(8) == 0}
		words[k].Literal = words[k].Form == model.EmptyForm
	}
	return words
}

func (d dice) group() model.Unit {
	return model.Unit{Sentence: d.i, Index: d.IntN(max(len(d.s.Groups(d.level)), 1))}
}

func (d dice) clauseID() string {
	if len(d.s.Clauses) == 0 {
		return ""
	}
	return d.s.Clauses[d.IntN(len(d.s.Clauses))].ID
}

// units picks up to two units a side: sentences near the place, or smaller
// units from its sentence bead.
func (d dice) units(level model.Level) (units [2][]model.Unit) {
	home := d.p.SentenceBead(d.side, d.i)
	for _, side := range d.p.Sides() {
		for range []int{0, 1, 1, 1, 1, 2}[d.IntN(6)] {
			text := d.p.Text(side)
			u := model.Unit{Sentence: min(d.i+d.IntN(2), text.Len()-1)}
			if level != model.SentenceLevel && len(home.Units[side]) > 0 {
				u = home.Units[side][d.IntN(len(home.Units[side]))]
				s := text.Sentence(u.Sentence)
				u.Index = d.IntN(max([]int{0, len(s.Clauses), len(s.Phrases), len(s.Words)}[level], 1))
			}
			units[side] = append(units[side], u)
		}
	}
	return units
}

func (d dice) onBead(do func(model.Level, ...string) error) error {
	level := model.Level(d.IntN(4))
	var here [2][]model.Unit
	here[d.side] = []model.Unit{{Sentence: d.i}}
	if beads := d.p.BeadsIn(level, here); len(beads) > 0 {
		return do(level, beads[d.IntN(len(beads))].ID)
	}
	return nil
}

func (d dice) suggest() error {
	status := model.Suggestion(d.Float64())
	base := d.p.Snapshot()
	switch d.IntN(7) {
	case 0:
		return d.e.SuggestEnds(base, d.side, []model.End{{Sentence: d.i, Word: d.word, Status: status}})
	case 1, 2, 3:
		inner := d.words()
		outer := slices.DeleteFunc(d.s.Real(), func(w int) bool { return slices.Contains(inner, w) })
		split := model.Split{Sentence: d.i, Groups: []model.Group{{Words: outer, Status: status}, {Words: inner, Status: status}}}
		split.Markers = []model.SplitMarker{{Clause: 1, Words: inner[:d.IntN(len(inner)+1)], Relation: model.SubordinateAfter, Status: status}}
		_, err := d.e.SuggestGroups(base, d.level, d.side, []model.Split{split})
		return err
	}
	level := model.Level(d.IntN(4))
	span := model.Span{From: d.i, To: d.i + 1}
	beads := []model.Bead{{Units: d.units(level), Status: status}}
	_, err := d.e.SuggestBeads(base, level, [2]model.Span{span, span}, beads)
	return err
}
