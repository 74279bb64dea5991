package suggest_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/internal/suggest"
	"anaphora/model"
)

func wordEdit(t testing.TB, p *model.Pair, edit func(*model.Edit) error) {
	t.Helper()
	if _, err := p.Do("edit", model.Stamp{}, edit); err != nil {
		t.Fatal(err)
	}
}

// beadedPair pairs English and French sentences, separated by "|", one to one.
func beadedPair(t *testing.T, source, target string) *model.Pair {
	t.Helper()
	p, err := model.NewPair(modeltest.Text("en", strings.Split(source, "|")...), modeltest.Text("fr", strings.Split(target, "|")...))
	if err != nil {
		t.Fatal(err)
	}
	for i := range p.Text(model.Source).Len() {
		wordEdit(t, p, func(e *model.Edit) error { return e.MakeBead(model.SentenceLevel, unitPair(i, 0, 0)) })
	}
	return p
}

func unitPair(sentence, source, target int) [2][]model.Unit {
	return [2][]model.Unit{{{Sentence: sentence, Index: source}}, {{Sentence: sentence, Index: target}}}
}

func alignWithin(t testing.TB, p *model.Pair, opt suggest.AlignOptions) suggest.Proposal {
	t.Helper()
	proposal, err := suggest.Align(t.Context(), p.Snapshot(), opt)
	if err != nil {
		t.Fatal(err)
	}
	wordEdit(t, p, proposal.Apply)
	return proposal
}

// expectBeads compares word links or phrase beads; "!" marks a confirmed one and "?" a fuzzy one.
func expectBeads(t *testing.T, p *model.Pair, level model.Level, want string) {
	t.Helper()
	var got []string
	for bead := range p.Beads(level) {
		var sides [2][]string
		for side, units := range bead.Units {
			for _, u := range units {
				s, words := p.Text(model.Side(side)).Sentence(u.Sentence), []int{u.Index}
				if level == model.PhraseLevel {
					words = s.Phrases[u.Index].Words
				}
				sides[side] = append(sides[side], s.TextOf(words, " "))
			}
		}
		join := map[[2]bool]string{{false, false}: "=", {true, false}: "!", {false, true}: "?"}[[2]bool{bead.Pinned, bead.Fuzzy}]
		got = append(got, strings.Join(sides[0], " ")+join+strings.Join(sides[1], " "))
	}
	if strings.Join(got, "; ") != want {
		t.Errorf("got  %s\nwant %s", strings.Join(got, "; "), want)
	}
}

var wordLevel, phraseLevel = suggest.AlignOptions{Level: model.WordLevel}, suggest.AlignOptions{Level: model.PhraseLevel}

func TestWordLinksAreOneUndoStepAndRespectDecisions(t *testing.T) {
	p := beadedPair(t, "Anna Boris Clara", "Anna Boris Clara")
	before := modeltest.Dump(p)
	alignWithin(t, p, wordLevel)
	expectBeads(t, p, model.WordLevel, "Anna=Anna; Boris=Boris; Clara=Clara")
	if p.Undo(); modeltest.Dump(p) != before {
		t.Error("undo left something")
	}
	p.Redo()
	links := slices.Collect(p.Beads(model.WordLevel))
	wordEdit(t, p, func(e *model.Edit) error { return e.Dissolve(model.WordLevel, links[0].ID) })
	wordEdit(t, p, func(e *model.Edit) error { return e.ConfirmBeads(model.WordLevel, links[1].ID) })
	alignWithin(t, p, wordLevel)
	expectBeads(t, p, model.WordLevel, "Boris!Boris; Clara=Clara")
}

func TestConfirmedClauseBeadsConfineWordLinks(t *testing.T) {
	p := beadedPair(t, "run stop", "arrête cours")
	for _, side := range p.Sides() {
		wordEdit(t, p, func(e *model.Edit) error { return e.BreakGroup(model.ClauseLevel, side, 0, 1) })
	}
	wordEdit(t, p, func(e *model.Edit) error { return e.MakeBead(model.ClauseLevel, unitPair(0, 0, 1)) })
	wordEdit(t, p, func(e *model.Edit) error {
		return e.MarkEmpty(model.Source, model.Unit{Index: 1}, p.Text(model.Source).Sentence(0).Clauses[0].ID, model.Coordination)
	})
	alignWithin(t, p, wordLevel)
	expectBeads(t, p, model.WordLevel, "run=cours; stop=arrête")
}

func TestWordLinksOfARangeLearnFromTheCorpus(t *testing.T) {
	p := beadedPair(t, "Anna|black horse", "Anna|cheval noir")
	teacher := beadedPair(t, "black horse|"+strings.Repeat("it is so|", 20)+"yes", "cheval noir|"+strings.Repeat("il en est ainsi|", 20)+"oui")
	wordEdit(t, teacher, func(e *model.Edit) error { return e.MakeBead(model.WordLevel, unitPair(0, 0, 1)) })
	wordEdit(t, teacher, func(e *model.Edit) error { return e.MakeBead(model.WordLevel, unitPair(0, 1, 0)) })
	reversed, err := model.NewPair(teacher.Text(model.Target), teacher.Text(model.Source))
	if err != nil {
		t.Fatal(err)
	}
	opt := suggest.AlignOptions{Level: model.WordLevel, Range: [2]model.Span{model.Target: {From: 1, To: 2}}}
	alignWithin(t, p, opt)
	expectBeads(t, p, model.WordLevel, "black=cheval; horse=noir")
	opt.Corpus = []*model.Pair{reversed}
	alignWithin(t, p, opt)
	expectBeads(t, p, model.WordLevel, "black=noir; horse=cheval")
}

func TestWordLinksNeedSentenceBeads(t *testing.T) {
	if got := alignWithin(t, modeltest.Pair("a|b", "c"), wordLevel).Warnings; len(got) != 1 || !strings.Contains(got[0], "3 sentences") {
		t.Errorf("warnings: %q", got)
	}
}

func TestPhrasesFitAroundAPersonsOwn(t *testing.T) {
	p := beadedPair(t, "the president of the republic in Paris", "le président de la république à Paris")
	before := modeltest.Dump(p)
	alignWithin(t, p, phraseLevel)
	expectBeads(t, p, model.PhraseLevel, "the president=le président; of the republic=de la république; in Paris=à Paris")
	expectBeads(t, p, model.WordLevel, "")
	if p.Undo(); modeltest.Dump(p) != before {
		t.Error("undo left something")
	}
	wordEdit(t, p, func(e *model.Edit) error {
		return e.MakeGroup(model.PhraseLevel, model.Source, 0, []int{0, 1, 2, 3, 4})
	})
	alignWithin(t, p, phraseLevel)
	expectBeads(t, p, model.PhraseLevel, "the president of the republic=le président de la république; in Paris=à Paris")
}

func TestWordAndPhraseSuggestionsKeepConfirmedWork(t *testing.T) {
	state := func(p *model.Pair) (pinned []string, problems int) {
		for level := model.SentenceLevel; level <= model.WordLevel; level++ {
			for bead := range p.Beads(level) {
				if bead.Pinned {
					pinned = append(pinned, fmt.Sprint(level, bead.ID, len(bead.Units[0]), len(bead.Units[1])))
				}
			}
		}
		slices.Sort(pinned)
		return pinned, len(slices.DeleteFunc(p.Check(), func(problem model.Problem) bool { return problem.Warning }))
	}
	for seed := range uint64(150) {
		p, r := modeltest.Small(), rand.New(rand.NewPCG(seed, 0))
		alignWithin(t, p, suggest.AlignOptions{})
		for range 30 {
			_, _ = modeltest.Edit(p, r) // the model refuses some
		}
		pinned, problems := state(p)
		alignWithin(t, p, []suggest.AlignOptions{wordLevel, phraseLevel}[seed%2])
		if now, more := state(p); !slices.Equal(now, pinned) || more > problems {
			t.Fatalf("seed %d: %v became %v, with %d problems for %d", seed, pinned, now, more, problems)
		}
	}
}

func loadLinks(t *testing.T, p *model.Pair, content string) (suggest.Proposal, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "in.links")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return suggest.LoadLinks(p.Snapshot(), path)
}

func TestLoadLinks(t *testing.T) {
	p := beadedPair(t, "a b|c|d e", "v w|x|y z")
	wordEdit(t, p, func(e *model.Edit) error { return e.MakeBead(model.WordLevel, unitPair(2, 0, 0)) })
	alignWithin(t, p, wordLevel)
	proposal, err := loadLinks(t, p, "\ufeff0-1 1?0 1?0\r\n\r\n0-1 1p1\r\n\r\n")
	if err != nil {
		t.Fatal(err)
	}
	wordEdit(t, p, proposal.Apply)
	expectBeads(t, p, model.WordLevel, "a=w; b?v; d!y; e?z")
	if len(proposal.Warnings) != 1 || !strings.Contains(proposal.Warnings[0], "1 link") {
		t.Errorf("warnings: %q", proposal.Warnings)
	}
	for content, want := range map[string]string{
		"0-0\n":         "in.links has 1 line, but the pair has 3 two-sided",
		"0-0\n0-1\n\n":  "line 2: link 0-1 lies outside its bead, which has 1 and 1 words",
		"\n\n0-0 -1-0":  `line 3: "-1-0" is not a link`,
		"\n\nhello 0-0": `line 3: "hello" is not a link`,
	} {
		if _, err := loadLinks(t, p, content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", content, err, want)
		}
	}
}

// BenchmarkWordsAndPhrases suggests and applies each level for 190,000 words a side.
func BenchmarkWordsAndPhrases(b *testing.B) {
	book := modeltest.Book(190_000)
	for _, opt := range []suggest.AlignOptions{wordLevel, phraseLevel} {
		b.Run(opt.Level.String(), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				alignWithin(b, book.Snapshot(), opt)
			}
		})
	}
}
