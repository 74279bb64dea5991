package revise_test

import (
	"cmp"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/internal/revise"
	"anaphora/model"
)

func TestWordCorrections(t *testing.T) {
	const start = "Mira/1 said+/1 ,/1 anyone/2 may/2 come./2"
	at := func(word int) revise.Place { return revise.Place{Word: word} }
	for name, c := range map[string]struct {
		do   func(*model.Edit) error
		want string
	}{
		"respell":       {func(e *model.Edit) error { return revise.Correct(e, at(1), "says", "", "") }, "Mira/1 says+/1 ,/1 anyone/2 may/2 come./2"},
		"split typed":   {func(e *model.Edit) error { return revise.Correct(e, at(3), "any one", "", "") }, "Mira/1 said+/1 ,/1 any/2 one/2 may/2 come./2"},
		"split":         {func(e *model.Edit) error { return revise.Split(e, at(5), 4) }, "Mira/1 said+/1 ,/1 anyone/2 may/2 come+/2 ./2"},
		"join":          {func(e *model.Edit) error { return revise.Join(e, at(1)) }, "Mira/1 said,/1 anyone/2 may/2 come./2"},
		"insert before": {func(e *model.Edit) error { return revise.Insert(e, at(3), "so now", false) }, "Mira/1 said+/1 ,/1 so/2 now/2 anyone/2 may/2 come./2"},
		"insert after":  {func(e *model.Edit) error { return revise.Insert(e, at(2), "smiling,", true) }, "Mira/1 said+/1 ,/1 smiling,/1 anyone/2 may/2 come./2"},
		"delete":        {func(e *model.Edit) error { return revise.Delete(e, at(2)) }, "Mira/1 said/1 anyone/2 may/2 come./2"},
	} {
		t.Run(name, func(t *testing.T) {
			p := annotated(t, start)
			edit(t, p, c.do)
			want(t, p, c.want)
		})
	}
}

func TestBadCorrectionsAreRefused(t *testing.T) {
	p := annotated(t, "====/1 It/1 rained./1")
	for cause, do := range map[string]func(*model.Edit) error{
		"blank":         func(e *model.Edit) error { return revise.Correct(e, revise.Place{Word: 1}, " ", "", "") },
		"U+0001":        func(e *model.Edit) error { return revise.Retype(e, 0, 0, "It\x01 rained.") },
		"UTF-8":         func(e *model.Edit) error { return revise.Retype(e, 0, 0, "It\xff rained.") },
		"empty marker":  func(e *model.Edit) error { return revise.Delete(e, revise.Place{}) },
		"last word":     func(e *model.Edit) error { return revise.Join(e, revise.Place{Word: 2}) },
		"between two":   func(e *model.Edit) error { return revise.Split(e, revise.Place{Word: 1}, 2) },
		"no sentence 5": func(e *model.Edit) error { return revise.Retype(e, 0, 4, "x") },
		"all its words": func(e *model.Edit) error { return revise.Retype(e, 0, 0, "") },
	} {
		if _, err := p.Do("", annotator, do); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want an error with %q", err, cause)
		}
	}
	want(t, p, "====/1 It/1 rained./1")
}

func TestRetype(t *testing.T) {
	for _, c := range []struct{ name, before, typed, after string }{
		{"nested clause", "The/1 barge/1 that/2 we/2 hired/2 returned./1", "The old barge that we had hired came back.",
			"The/1 old/1 barge/1 that/2 we/2 had/2 hired/2 came/1 back./1"},
		{"a comma changes no clause", "He/1 left/1 and/2 she/2 stayed./2", "He left, and then she stayed.", "He/1 left,/1 and/2 then/2 she/2 stayed./2"},
		{"after a comma", "He/1 left,/1 she/2 stayed./2", "He left, but she stayed.", "He/1 left,/1 but/2 she/2 stayed./2"},
		{"an empty marker leads", "He/1 said/1 ====/2 it/2 rained./2", "He said it snowed.", "He/1 said/1 ====/2 it/2 snowed./2"},
		{"respelling beside a new word", "He/1 lefft/1 she/2 stayed./2", "He quickly left she stayed.", "He/1 quickly/1 left/1 she/2 stayed./2"},
		{"own cuts stay", "We/1 do+/1 n't/1 know+/1 ,/1 it/2 rained+/2 ./2", "We don't know, it snowed!", "We/1 do+/1 n't/1 know+/1 ,/1 it/2 snowed+/2 !/2"},
		{"spaced punctuation closes up", "It/1 rained/1 ./1", "It rained.", "It/1 rained+/1 ./1"},
		{"words join", "any/1 one/1 came./1", "anyone came.", "anyone/1 came./1"},
		{"Chinese", "他+/1 说+/1 下+/2 雨。+/2", "他说下大雨。", "他+/1 说+/1 下+/2 大+/2 雨。+/2"},
		{"a vertical tab is a space", "It/1 rained./1", "It\vrained hard.", "It/1 rained/1 hard./1"},
		{"blank deletes", "One./1 | Two./2", " ", "Two./2"},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := annotated(t, c.before)
			if strings.Contains(c.before, model.EmptyForm) {
				edit(t, p, func(e *model.Edit) error { return e.MarkEmpty(0, model.Unit{Index: 1}, "1", model.SubordinateAfter) })
			}
			edit(t, p, func(e *model.Edit) error { return revise.Retype(e, model.Source, 0, c.typed) })
			want(t, p, c.after)
		})
	}
}

func TestRetypingKeepsLemmasOfRespelledWordsOnly(t *testing.T) {
	p := annotated(t, "Teh cats sleeped")
	for word, lemma := range []string{"teh", "cat", "sleep"} {
		edit(t, p, func(e *model.Edit) error {
			return revise.Correct(e, revise.Place{Word: word}, p.Text(0).Sentence(0).Words[word].Form, lemma, "T")
		})
	}
	edit(t, p, func(e *model.Edit) error { return revise.Retype(e, 0, 0, "The dogs sleepd.") })
	var got []string
	for _, w := range p.Text(0).Sentence(0).Words {
		got = append(got, w.Lemma+"/"+w.Tag)
	}
	if strings.Join(got, " ") != "the/T / sleep/T" {
		t.Errorf("lemmas and tags are %q", got)
	}
}

func TestFindAndReplace(t *testing.T) {
	const start = "The/1 cat/1 saw/1 the/2 other/2 cat./2 | Котката/3 и/3 кот./3"
	for _, c := range []struct {
		query revise.Query
		words []int
		after string
	}{
		{revise.Query{Find: "the", With: "a", WholeWord: true}, []int{0, 3}, "A/1 cat/1 saw/1 a/2 other/2 cat./2 | Котката/3 и/3 кот./3"},
		{revise.Query{Find: "the", With: "th", MatchCase: true}, []int{3, 4}, "The/1 cat/1 saw/1 th/2 othr/2 cat./2 | Котката/3 и/3 кот./3"},
		{revise.Query{Find: "other ", With: ""}, []int{4}, "The/1 cat/1 saw/1 the/2 cat./2 | Котката/3 и/3 кот./3"},
		{revise.Query{Find: `\bкот\b`, With: "пес", Regex: true}, []int{2}, "The/1 cat/1 saw/1 the/2 other/2 cat./2 | Котката/3 и/3 пес./3"},
		{revise.Query{Find: `(\w+)та`, With: "$1x", Regex: true}, []int{0}, "The/1 cat/1 saw/1 the/2 other/2 cat./2 | Коткаx/3 и/3 кот./3"},
		{revise.Query{Find: "c.t", With: "x"}, nil, start},
	} {
		p := annotated(t, start)
		matches, err := revise.Find(t.Context(), p, p.Sides(), c.query)
		if err != nil || len(matches) != len(c.words) {
			t.Fatalf("%+v: %v, %v", c.query, matches, err)
		}
		for i, m := range matches {
			if m.Word != c.words[i] {
				t.Errorf("%+v: match %d is at word %d, want %d", c.query, i, m.Word, c.words[i])
			}
		}
		edit(t, p, func(e *model.Edit) error { return revise.Replace(e, matches) })
		want(t, p, c.after)
	}
}

func TestReplaceMakesOnlyTheChosenAndRefusesStaleOnes(t *testing.T) {
	p := annotated(t, "a b a | a c")
	matches, _ := revise.Find(t.Context(), p, []model.Side{0}, revise.Query{Find: "a", With: "z"})
	edit(t, p, func(e *model.Edit) error { return revise.Replace(e, matches[1:2]) })
	if _, err := p.Do("", annotator, func(e *model.Edit) error { return revise.Replace(e, matches) }); err == nil {
		t.Error("stale matches were replaced")
	}
	want(t, p, "a b z | a c")
	if _, err := revise.Find(t.Context(), p, p.Sides(), revise.Query{Find: "(a", Regex: true}); err == nil || !strings.Contains(err.Error(), "missing closing )") {
		t.Errorf("a bad expression gives %v", err)
	}
}

func TestRevision(t *testing.T) {
	const start = "The/1 barge/1 came./1 | We/2 boarded/2 when/3 it/3 docked./3 | The/4 rain/4 fell./4"
	for _, c := range []struct{ name, revised, after, beads string }{
		{"the same", "The barge came. We boarded|when it docked.|The rain fell.", start, "s1 s2 s3"},
		{"a word", "The barge came.|We boarded once it docked.|The rain fell.",
			"The/1 barge/1 came./1 | We/2 boarded/2 once*/3 it/3 docked./3 | The/4 rain/4 fell./4", "s1 s2 s3"},
		{"a word goes", "The barge came.|We boarded it docked.|The rain fell.",
			"The/1 barge/1 came./1 | We/2 boarded/2 it*/3 docked./3 | The/4 rain/4 fell./4", "s1 s2 s3"},
		{"a new sentence that starts like the next", "The barge came.|We boarded when it docked.|The wind rose.|The rain fell.",
			"The/1 barge/1 came./1 | We/2 boarded/2 when/3 it/3 docked./3 | The* wind* rose.* | The/4 rain/4 fell./4", "s1 s2 - s3"},
		{"a sentence goes", "The barge came.|The rain fell.", "The/1 barge/1 came./1 | The*/4 rain/4 fell./4", "s1 s3"},
		{"the last goes", "The barge came.|We boarded when it docked.", "The/1 barge/1 came./1 | We/2 boarded/2 when/3 it/3 docked.*/3", "s1 s2"},
		{"a new sentence beside a changed one", "Gulls cried.|The barge came late.|We boarded when it docked.|The rain fell.",
			"Gulls* cried.* | The/1 barge/1 came*/1 late.*/1 | We/2 boarded/2 when/3 it/3 docked./3 | The/4 rain/4 fell./4", "- s1 s2 s3"},
		{"reworded", "A boat arrived.|We boarded when it docked.|The rain fell.",
			"A*/1 boat*/1 arrived.*/1 | We/2 boarded/2 when/3 it/3 docked./3 | The/4 rain/4 fell./4", "s1 s2 s3"},
		{"two made one", "The barge came, and we boarded when it docked.|The rain fell.",
			"The/1 barge/1 came,*/1 | and*/2 we*/2 boarded/2 when/3 it/3 docked./3 | The/4 rain/4 fell./4", "s1 s2 s3"},
		{"another text", "Alpha.|Beta.", "Alpha.* | Beta.*", "- -"},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := annotated(t, start)
			r, err := revise.Compare(t.Context(), p.Snapshot(), model.Source, modeltest.Text("en", strings.Split(c.revised, "|")...))
			if err != nil {
				t.Fatal(err)
			}
			edit(t, p, r.Apply)
			want(t, p, c.after)
			var beads []string
			for _, s := range p.Text(model.Source).All() {
				beads = append(beads, cmp.Or(s.Seat.Bead, "-"))
			}
			if got := strings.Join(beads, " "); got != c.beads {
				t.Errorf("beads are %s, want %s", got, c.beads)
			}
		})
	}
}

func TestRevisionAllowsAnnotatingMeanwhileButNotCorrecting(t *testing.T) {
	p := annotated(t, "It rained. | We left.")
	r, _ := revise.Compare(t.Context(), p.Snapshot(), 0, modeltest.Text("en", "It snowed.", "We left."))
	edit(t, p, func(e *model.Edit) error { return revise.Retype(e, 0, 1, "We stayed.") })
	if _, err := p.Do("", annotator, r.Apply); err == nil {
		t.Error("a revision was applied to another text")
	}
	p.Undo()
	edit(t, p, func(e *model.Edit) error { return e.ConfirmSentences(0, model.Span{To: 1}) })
	edit(t, p, r.Apply)
	want(t, p, "It/1 snowed.*/1 | We left.")
}
