package terms

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/internal/parallel"
	"anaphora/internal/suggest"
	"anaphora/internal/terms/termstest"
	"anaphora/model"
)

func extract(t testing.TB, opt Options, pairs ...*model.Pair) []Term {
	t.Helper()
	list, err := Extract(t.Context(), pairs, opt)
	if err != nil {
		t.Fatal(err)
	}
	return list
}

func find(list []Term, source string) *Term {
	if at := slices.IndexFunc(list, func(t Term) bool { return t.Source == source }); at >= 0 {
		return &list[at]
	}
	return &Term{}
}

func TestExtract(t *testing.T) {
	list := extract(t, Options{}, termstest.Pair())
	for source, want := range map[string]Term{
		"hydraulic pump": {Target: "pompe hydraulique", Frequency: 4, Variants: [][2]string{{"hydraulic pumps", "pompes hydrauliques"}}},
		"air filter":     {Target: "filtre à air", Frequency: 3},
		"alternator":     {Target: "alternateur", Frequency: 3},
		"compartment":    {Target: "compartiment", Frequency: 2},
		"thermostat":     {},
		"the":            {},
	} {
		if got := find(list, source); got.Target != want.Target || got.Frequency != want.Frequency || !slices.Equal(got.Variants, want.Variants) {
			t.Errorf("%s: got %q, %d times, also %v", source, got.Target, got.Frequency, got.Variants)
		}
	}
	if find(list, "hydraulic").Score >= find(list, "hydraulic pump").Score {
		t.Error("a word that never stands alone outranks its term")
	}
	e := find(list, "air filter").Examples[1]
	if got := e.Sentences[1].TextOf(e.Words[1], " "); got != "filtre à air" || e.Positions != [2]int{5, 5} {
		t.Errorf("example %q at %v", got, e.Positions)
	}
	if !reflect.DeepEqual(list, extract(t, Options{}, termstest.Pair())) {
		t.Error("a second run differs")
	}
	if find(extract(t, Options{LeastFrequency: 1}, termstest.Pair()), "thermostat").Frequency != 1 {
		t.Error("the least frequency is not honoured")
	}
}

func TestExtractOverPairsInEitherOrder(t *testing.T) {
	other := termstest.Aligned("fr", "en", "Le thermostat est ici.|The thermostat is here.")
	got := find(extract(t, Options{}, termstest.Pair(), other), "thermostat")
	if got.Frequency != 2 || !slices.ContainsFunc(got.Examples, func(e Example) bool { return e.Pair == 1 }) {
		t.Errorf("got %+v", got)
	}
	if _, err := Extract(t.Context(), []*model.Pair{other, termstest.Aligned("en", "de", "a|b")}, Options{}); err == nil {
		t.Error("a pair in other languages was taken")
	}
}

func TestAConfirmedPhraseBeadIsACandidate(t *testing.T) {
	p := termstest.Aligned("en", "fr", "It is a rule of thumb.|C'est une approximation.")
	_, err := p.Do("", model.Stamp{}, func(e *model.Edit) error {
		return errors.Join(e.MakeGroup(model.PhraseLevel, model.Source, 0, []int{2, 3, 4, 5}),
			e.MakeGroup(model.PhraseLevel, model.Target, 0, []int{1, 2}), e.MakeBead(model.PhraseLevel, [2][]model.Unit{{{}}, {{}}}))
	})
	if got := find(extract(t, Options{}, p), "rule of thumb"); err != nil || got.Target != "approximation" {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestExtractFailsPlainly(t *testing.T) {
	if _, err := Extract(t.Context(), []*model.Pair{modeltest.Pair("a", "b")}, Options{}); !errors.Is(err, ErrNotAligned) {
		t.Errorf("unaligned: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := Extract(ctx, []*model.Pair{termstest.Pair()}, Options{Progress: func(int, int) { cancel() }}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

func TestExtractAfterAnyEdits(t *testing.T) {
	examples := 0
	for seed := range uint64(100) {
		p, r := modeltest.Small(), rand.New(rand.NewPCG(seed, 0))
		for _, level := range []model.Level{model.SentenceLevel, model.PhraseLevel} {
			proposal, _ := suggest.Align(t.Context(), p.Snapshot(), suggest.AlignOptions{Level: level})
			_, _ = p.Do("", model.Stamp{}, proposal.Apply)
		}
		for range 30 {
			_, _ = modeltest.Edit(p, r) // the model refuses some
		}
		list, err := Extract(t.Context(), []*model.Pair{p}, Options{LeastFrequency: 1})
		if err != nil && !errors.Is(err, ErrNotAligned) {
			t.Fatalf("seed %d: %v", seed, err)
		}
		for _, term := range list {
			for _, e := range term.Examples {
				if examples++; !(term.Score >= 0 && term.Score <= 100) || p.Text(model.Target).Sentence(e.Positions[1]) != e.Sentences[1] {
					t.Fatalf("seed %d: %+v", seed, term)
				}
			}
		}
	}
	if examples == 0 {
		t.Error("no terms to check")
	}
}

func TestAReferenceRemovesEverydayWords(t *testing.T) {
	for name, content := range map[string]string{
		"list":            "word\tcount\nthe\t6000\nis\t2000\ntable\t300\npump\t1\n",
		"ranked list":     "1,\"the\",6000\n2,is,2000\n3,table,300\n",
		"counts first":    "   6000 the\n   2000 is\n    300 Table\n",
		"shares":          "the 0.7\nis 0.25\ntable 0.04\n",
		"text":            strings.Repeat("The cat is on the table, and the dog is not in the house.\n", 200),
		"target language": strings.Repeat("Le chat est sur la table, et le chien est dans la maison.\n", 200),
	} {
		reference, err := parseReference(name, content)
		if err != nil {
			t.Fatal(err)
		}
		list := extract(t, Options{Reference: reference}, termstest.Pair())
		if find(list, "table").Frequency > 0 || find(list, "alternator").Frequency == 0 {
			t.Errorf("%s: table %v, alternator %v", name, find(list, "table").Score, find(list, "alternator").Score)
		}
	}
	if find(extract(t, Options{}, termstest.Pair()), "table").Frequency == 0 {
		t.Error("the word is missing without a reference too")
	}
}

func TestEverydayWordsOfEitherSideSink(t *testing.T) {
	p := termstest.Aligned("fr", "en", strings.Repeat("le gouvernement|the government\nle vilebrequin|the crankshaft\n", 3)+"oui|yes")
	if list := extract(t, Options{}, p); len(list) != 2 || list[0].Target != "crankshaft" || list[1].Score > 0.7*list[0].Score {
		t.Errorf("got %+v", list)
	}
}

func TestUselessReferences(t *testing.T) {
	if _, err := parseReference("empty.txt", " \n...\n"); err == nil || !strings.Contains(err.Error(), "empty.txt has no words") {
		t.Errorf("got %v", err)
	}
	reference, _ := parseReference("bg.txt", "Котката е на масата.")
	if _, err := Extract(t.Context(), []*model.Pair{termstest.Pair()}, Options{Reference: reference}); err == nil || !strings.Contains(err.Error(), "bg.txt has only 0%") {
		t.Errorf("got %v", err)
	}
}

func TestMeasures(t *testing.T) {
	// 2 × (10 ln(10/5.5) + ln(1/5.5))
	if got := keyness(10, 1000, 1, 1000); math.Abs(got-8.547) > 0.001 || keyness(1, 1000, 10, 1000) != 0 {
		t.Errorf("keyness %f", got)
	}
	// "a b c" less a word: "b c" twice, "a _ c" twice, "a b" once.
	text := newText(parallel.Read(termstest.Aligned("", "", "a b c b c a d c|x")), model.Source, "")
	if got := text.lessOneWord([]int32{0, 1, 2}); got != 5.0/3 {
		t.Errorf("mean count %f", got)
	}
}

func TestInflects(t *testing.T) {
	for words, want := range map[[2]string]bool{
		{"virus", "viruses"}: true, {"country", "countries"}: true, {"закон", "законите"}: true, {"школа", "школы"}: true,
		{"agent", "agency"}: false, {"protect", "protection"}: false, {"covid-1", "covid-19"}: false, {"car", "cat"}: false,
	} {
		if inflects(words[0], words[1]) != want {
			t.Errorf("%v: want %v", words, want)
		}
	}
}

// BenchmarkExtract takes the terms of 190,000 words a side.
func BenchmarkExtract(b *testing.B) {
	book := modeltest.Book(190_000)
	b.ReportAllocs()
	for b.Loop() {
		extract(b, Options{}, book)
	}
}
