package assets_test

import (
	"bytes"
	"slices"
	"testing"

	"anaphora/assets"
	"anaphora/model"
	"anaphora/xmlio"
)

func sample(t *testing.T) *model.Pair {
	t.Helper()
	var texts [2]*model.Document
	for side, file := range assets.Sample() {
		var err error
		if texts[side], err = xmlio.Read(bytes.NewReader(file.Data)); err != nil {
			t.Fatalf("%s: %v", file.Name, err)
		}
	}
	pair, err := model.NewPair(texts[model.Source], texts[model.Target])
	if err != nil {
		t.Fatal(err)
	}
	return pair
}

func TestSampleHasNoProblemsAndSavesUnchanged(t *testing.T) {
	pair, files := sample(t), assets.Sample()
	for _, problem := range pair.Check() {
		t.Errorf("%s, sentence %d: %s", files[problem.Side].Name, problem.Sentence+1, problem.Message)
	}
	for _, side := range pair.Sides() {
		text := pair.Text(side)
		if want := files[side.Other()].Name; text.Partner != want {
			t.Errorf("partner is %q, want %q", text.Partner, want)
		}
		var saved bytes.Buffer
		if err := xmlio.Write(&saved, text); err != nil {
			t.Fatal(err)
		}
		if !bytes.Equal(saved.Bytes(), files[side].Data) {
			t.Errorf("saving changes %s", files[side].Name)
		}
	}
}

func TestSampleOpensWithEachKindOfAnnotation(t *testing.T) {
	pair := sample(t)
	english := pair.Text(model.Source).Sentence

	if s := english(0); s.TextOf(s.Clauses[0].Words, " … ") != "The old clock, … stopped on Monday." {
		t.Errorf("no nested clause in %q", s.Text())
	}
	if s := english(1); !s.Words[s.Markers[0].Words[0]].Empty() {
		t.Errorf("no empty marker in %q", s.Text())
	}
	if s := english(2); len(s.Compounds) != 1 || !slices.Equal(s.Markers[0].Words, s.Compounds[0].Words) {
		t.Errorf("no compound marker in %q", s.Text())
	}
	crossing := pair.Bead(model.ClauseLevel, english(2).Clauses[0].Seat.Bead)
	if !crossing.Gold() || crossing.Units[model.Target][0].Index != 1 {
		t.Errorf("the first clause of sentence 3 does not cross: %+v", crossing)
	}
	if b := pair.SentenceBead(model.Source, 3); !b.Gold() || len(b.Units[model.Source]) != 2 || len(b.Units[model.Target]) != 1 {
		t.Errorf("sentence 4 is in no 2:1 bead: %+v", b)
	}
	for i := range 2 {
		for _, level := range []model.Level{model.PhraseLevel, model.WordLevel} {
			beads := pair.BeadsIn(level, pair.SentenceBead(model.Source, i).Units)
			if len(beads) == 0 || slices.ContainsFunc(beads, func(b model.Bead) bool { return !b.Gold() }) {
				t.Errorf("sentence %d is not aligned at the %s level", i+1, level)
			}
		}
	}
}

func TestSampleLeavesWorkToDo(t *testing.T) {
	pair := sample(t)
	for _, side := range pair.Sides() {
		var stages []string
		for i, s := range pair.Text(side).All() {
			switch bead := pair.SentenceBead(side, i); {
			case s.Confirmed() && bead.Gold():
				stages = append(stages, "confirmed")
			case bead.Suggested && len(s.Clauses) > 0:
				stages = append(stages, "suggested")
			case bead.Suggested:
				stages = append(stages, "not split")
			default:
				t.Errorf("sentence %d is at no stage", i+1)
			}
		}
		if got := slices.Compact(stages); !slices.Equal(got, []string{"confirmed", "suggested", "not split"}) {
			t.Errorf("the stages are %q", got)
		}
	}

	var doubtful []string
	for b := range pair.Beads(model.ClauseLevel) {
		if b.Suggested && b.Confidence < 0.5 {
			for _, u := range b.Units[model.Source] {
				s := pair.Text(model.Source).Sentence(u.Sentence)
				doubtful = append(doubtful, s.TextOf(s.Clauses[u.Index].Words, " "))
			}
		}
	}
	if want := []string{"The children cheered,", "and the mayor nodded"}; !slices.Equal(doubtful, want) {
		t.Errorf("the bead to correct holds %q, want %q", doubtful, want)
	}
}
