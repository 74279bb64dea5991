package revise_test

import (
	"fmt"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/model"
)

var annotator = model.Stamp{By: "first", At: 1_800_000_000}

// annotated returns a pair whose source is written as shown returns it: "|"
// between sentences, and after a word, "/" and the id of its clause. Each
// sentence is in a bead with a target sentence of its own.
func annotated(t *testing.T, notation string) *model.Pair {
	t.Helper()
	var source, target []*model.Sentence
	for i, line := range strings.Split(notation, " | ") {
		seat := model.Seat{Bead: fmt.Sprint("s", i+1)}
		s := &model.Sentence{Seat: seat}
		for k, field := range strings.Fields(line) {
			form, clause, _ := strings.Cut(field, "/")
			form, glued := strings.CutSuffix(form, "+")
			s.Words = append(s.Words, model.Word{Form: form, NoSpace: glued})
			if clause != "" && s.ClauseByID(clause) < 0 {
				s.Clauses = append(s.Clauses, model.Group{ID: clause})
			}
			if g := s.ClauseByID(clause); g >= 0 {
				s.Clauses[g].Words = append(s.Clauses[g].Words, k)
			}
		}
		source = append(source, s)
		target = append(target, &model.Sentence{Seat: seat, Words: []model.Word{{Form: "x"}}})
	}
	a, errA := model.NewDocument(model.Header{}, source)
	b, errB := model.NewDocument(model.Header{}, target)
	p, err := model.NewPair(a, b)
	if errA != nil || errB != nil || err != nil {
		t.Fatal(errA, errB, err)
	}
	return p
}

// shown marks a word that no space follows with "+", and one to review with "*".
func shown(p *model.Pair) string {
	var lines []string
	for _, s := range p.Text(model.Source).All() {
		var fields []string
		for k, w := range s.Words {
			field := w.Form
			if w.NoSpace {
				field += "+"
			}
			if w.Review {
				field += "*"
			}
			if g := s.GroupOf(model.ClauseLevel, k); g >= 0 {
				field += "/" + s.Clauses[g].ID
			}
			fields = append(fields, field)
		}
		lines = append(lines, strings.Join(fields, " "))
	}
	return strings.Join(lines, " | ")
}

// edit makes one step, and checks that one undo takes it back.
func edit(t *testing.T, p *model.Pair, do func(*model.Edit) error) {
	t.Helper()
	before := modeltest.Dump(p)
	step, err := p.Do("correct", annotator, do)
	if err != nil {
		t.Fatal(err)
	}
	if step.ID == 0 {
		return
	}
	if p.Undo(); modeltest.Dump(p) != before {
		t.Fatalf("undo gives\n%swant\n%s", modeltest.Dump(p), before)
	}
	p.Redo()
}

func want(t *testing.T, p *model.Pair, notation string) {
	t.Helper()
	if got := shown(p); got != notation {
		t.Errorf("got  %s\nwant %s", got, notation)
	}
}
