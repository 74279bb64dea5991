package suggest_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"anaphora/align"
	"anaphora/internal/modeltest"
	"anaphora/internal/suggest"
	"anaphora/model"
)

func story() *model.Pair {
	return modeltest.Pair(
		"Mira came to Varna in 1984.|It rained.|Boris was late.|Marina waited, and Stefan slept.|Had he missed the tram?",
		"Мира дойде във Варна през 1984.|Валеше, а Борис закъсня.|Стефан спеше, а Марина чакаше.|Дали беше изпуснал трамвая?")
}

const storyBeads = "0=0 1,2=1 3=2 4=3"

// beadLayout lists a level's beads as "1,2=1", or with ":" where pinned. A clause is sentence.index.
func beadLayout(p *model.Pair, level model.Level) string {
	var beads []string
	for b := range p.Beads(level) {
		var sides [2][]string
		for side, units := range b.Units {
			for _, u := range units {
				name := fmt.Sprint(u.Sentence)
				if level == model.ClauseLevel {
					name += fmt.Sprint(".", u.Index)
				}
				sides[side] = append(sides[side], name)
			}
		}
		beads = append(beads, strings.Join(sides[0], ",")+map[bool]string{false: "=", true: ":"}[b.Pinned]+strings.Join(sides[1], ","))
	}
	return strings.Join(beads, " ")
}

func expectLayout(t *testing.T, p *model.Pair, level model.Level, want string) {
	t.Helper()
	if got := beadLayout(p, level); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func sentencePair(source, target int) [2][]model.Unit {
	return [2][]model.Unit{{{Sentence: source}}, {{Sentence: target}}}
}

func TestAlignSentencesIsOneUndoStep(t *testing.T) {
	p := story()
	before := modeltest.Dump(p)
	if proposal := alignWithin(t, p, suggest.AlignOptions{}); !strings.HasPrefix(proposal.Summary, "Suggested 4 sentence beads") {
		t.Error(proposal.Summary)
	}
	expectLayout(t, p, model.SentenceLevel, storyBeads)
	if p.Undo(); modeltest.Dump(p) != before {
		t.Error("undo left something behind")
	}
}

func TestAlignRespectsPeople(t *testing.T) {
	p := story()
	wordEdit(t, p, func(e *model.Edit) error { return e.MakeBead(model.SentenceLevel, sentencePair(2, 1)) })
	alignWithin(t, p, suggest.AlignOptions{})
	if got := beadLayout(p, model.SentenceLevel); !strings.HasSuffix(got, " 2:1 3=2 4=3") {
		t.Errorf("around a pin: %s", got)
	}
	wordEdit(t, p, func(e *model.Edit) error { return e.Dissolve(model.SentenceLevel, p.SentenceBead(model.Source, 4).ID) })
	alignWithin(t, p, suggest.AlignOptions{})
	if got := beadLayout(p, model.SentenceLevel); strings.Contains(got, " 4=3") || p.SentenceBead(model.Source, 4).ID == "" {
		t.Errorf("after declining 4=3: %s", got)
	}
}

func TestAlignARange(t *testing.T) {
	p := story()
	alignWithin(t, p, suggest.AlignOptions{Range: [2]model.Span{{From: 1, To: 4}, {From: 1, To: 3}}})
	expectLayout(t, p, model.SentenceLevel, "1,2=1 3=2")
	// This range cuts the 2:1 bead and runs past the end.
	alignWithin(t, p, suggest.AlignOptions{Range: [2]model.Span{{From: 2, To: 99}, {From: 1, To: 99}}})
	expectLayout(t, p, model.SentenceLevel, "1,2=1 3=2 4=3")
}

func TestAlignSparesTextEditedMeanwhile(t *testing.T) {
	p := story()
	proposal, err := suggest.Align(t.Context(), p.Snapshot(), suggest.AlignOptions{})
	if err != nil {
		t.Fatal(err)
	}
	wordEdit(t, p, func(e *model.Edit) error { return e.ReplaceWords(model.Source, 0, 0, 1, []model.Word{{Form: "Vera"}}) })
	wordEdit(t, p, proposal.Apply)
	expectLayout(t, p, model.SentenceLevel, "1,2=1 3=2 4=3")
}

// splitStory has sentence beads, and clauses in the one whose clauses cross.
func splitStory(t *testing.T) *model.Pair {
	p := story()
	alignWithin(t, p, suggest.AlignOptions{})
	wordEdit(t, p, func(e *model.Edit) (err error) {
		for _, words := range [][]int{{0, 1}, {2, 3, 4}} {
			err = errors.Join(err, e.MakeGroup(model.ClauseLevel, model.Source, 3, words), e.MakeGroup(model.ClauseLevel, model.Target, 2, words))
		}
		return err
	})
	return p
}

const crossedClauses = "3.0=2.1 3.1=2.0"

func TestAlignClausesNamesWhatItLeftOut(t *testing.T) {
	p := splitStory(t)
	proposal := alignWithin(t, p, suggest.AlignOptions{Level: model.ClauseLevel})
	expectLayout(t, p, model.ClauseLevel, crossedClauses)
	if len(proposal.Warnings) != 1 || !strings.Contains(proposal.Warnings[0], "3 sentence beads not yet split") {
		t.Error(proposal.Warnings)
	}
	p = splitStory(t)
	alignWithin(t, p, suggest.AlignOptions{Level: model.ClauseLevel, Range: [2]model.Span{{To: 3}, {To: 2}}})
	expectLayout(t, p, model.ClauseLevel, "")
}

func TestClauseAlignerFollowsTheLivePair(t *testing.T) {
	learned, err := suggest.LearnClauseAligner(t.Context(), story(), suggest.AlignOptions{})
	if err != nil {
		t.Fatal(err)
	}
	for _, aligner := range []*suggest.ClauseAligner{nil, learned} {
		p := splitStory(t)
		for sentence := range 3 {
			wordEdit(t, p, func(e *model.Edit) error {
				proposal, err := aligner.Suggest(t.Context(), p, model.Target, sentence)
				if err != nil {
					return err
				}
				return proposal.Apply(e)
			})
		}
		expectLayout(t, p, model.ClauseLevel, crossedClauses)
	}
}

func TestAlignCorpusTakesPairsEitherWayRound(t *testing.T) {
	reversed, err := model.NewPair(story().Text(model.Target), story().Text(model.Source))
	if err != nil {
		t.Fatal(err)
	}
	pairs := []*model.Pair{story(), reversed}
	proposals, err := suggest.AlignCorpus(t.Context(), pairs, suggest.AlignOptions{})
	if err != nil {
		t.Fatal(err)
	}
	for k, want := range []string{storyBeads, "0=0 1=1,2 2=3 3=4"} {
		wordEdit(t, pairs[k], proposals[k].Apply)
		expectLayout(t, pairs[k], model.SentenceLevel, want)
	}
}

func TestAlignKeepsPinsThroughRandomEdits(t *testing.T) {
	for seed := range uint64(40) {
		r, p := rand.New(rand.NewPCG(seed, 0)), modeltest.Small()
		for range 30 {
			_, _ = modeltest.Edit(p, r) // a refused edit changes nothing
			_, _ = modeltest.Suggest(p, r)
		}
		for _, level := range []model.Level{model.SentenceLevel, model.ClauseLevel} {
			pins := func() []string {
				return slices.Sorted(slices.Values(slices.DeleteFunc(strings.Fields(beadLayout(p, level)), func(b string) bool { return strings.Contains(b, "=") })))
			}
			before, methods := pins(), suggest.Methods(level)
			alignWithin(t, p, suggest.AlignOptions{Level: level, Method: methods[r.IntN(len(methods))]})
			if after := pins(); !slices.Equal(before, after) {
				t.Fatalf("seed %d: the %s pins %v became %v", seed, level, before, after)
			}
		}
	}
}

func TestDictionaryFiles(t *testing.T) {
	load := func(name string, content []byte) (align.Dictionary, error) {
		path := filepath.Join(t.TempDir(), name)
		if err := os.WriteFile(path, content, 0o600); err != nil {
			t.Fatal(err)
		}
		return suggest.LoadDictionary(path)
	}
	want := align.Dictionary{{Source: "rain", Target: "дъжд"}, {Source: "give up", Target: "отказвам се"}}
	for _, content := range [][]byte{
		suggest.FormatDictionary("a.tsv", want), suggest.FormatDictionary("a.dic", want),
		[]byte("дъжд @ rain\nотказвам се @ give up"), []byte("rain;дъжд\ngive up, отказвам се\n"),
		[]byte("\ufeff# en bg\r\nrain  дъжд\r\n\r\ngive up\tотказвам се\t0.7\r\n"),
	} {
		if got, err := load("d", content); err != nil || !slices.Equal(got, want) {
			t.Errorf("%q gave %v, %v", content, got, err)
		}
	}
	if got := string(suggest.FormatDictionary("a.dic", want[:1])); got != "дъжд @ rain\n" {
		t.Errorf("hunalign's form: %q", got)
	}
	for content, cause := range map[string]string{"a\tb\nthree words here\n": "d:2: expected two columns", "# nothing\n": "no entries"} {
		if _, err := load("d", []byte(content)); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q gave %v", content, err)
		}
	}
}
