package clause

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"anaphora/internal/segment/lexicon"
	"anaphora/model"
	"pgregory.net/rapid"
)

// In the tests' notation "[1]" starts or resumes clause 1, "if/N_S0" is a word of a
// marker that links to clause 0, "∅" is an empty word, and "ran_VERB" has a tag.
var markerNote = regexp.MustCompile(`^(.+)/(\D+)(\d+)$`)

func annotated(text string) *model.Sentence {
	s, k := &model.Sentence{}, none
	for field := range strings.FieldsSeq(text) {
		if _, err := fmt.Sscanf(field, "[%d]", &k); err == nil {
			if k == len(s.Clauses) {
				s.Clauses = append(s.Clauses, model.Group{ID: fmt.Sprint(k)})
			}
			continue
		}
		w := len(s.Words)
		if m := markerNote.FindStringSubmatch(field); m != nil {
			field = strings.Replace(m[1], "∅", model.EmptyForm, 1)
			if n := len(s.Markers) - 1; n >= 0 && slices.Contains(s.Clauses[k].Words, s.Markers[n].Words[0]) {
				s.Markers[n].Words = append(s.Markers[n].Words, w)
			} else {
				s.Markers = append(s.Markers, model.Marker{Words: []int{w}, Relation: m[2], Other: m[3]})
			}
		}
		form, tag, _ := strings.Cut(field, "_")
		s.Words = append(s.Words, model.Word{Form: form, Tag: tag})
		if k != none {
			s.Clauses[k].Words = append(s.Clauses[k].Words, w)
		}
	}
	return s
}

func bare(text string) *model.Sentence {
	return &model.Sentence{Words: slices.DeleteFunc(annotated(text).Words, model.Word.Empty)}
}

func notation(s *model.Sentence, split model.Split) string {
	var fields []string
	last := none
	for w, word := range s.Words {
		k := slices.IndexFunc(split.Groups, func(g model.Group) bool { return slices.Contains(g.Words, w) })
		if k != last {
			fields, last = append(fields, fmt.Sprintf("[%d]", k)), k
		}
		form := strings.TrimSuffix(word.Form+"_"+word.Tag, "_")
		for _, m := range split.Markers {
			note := fmt.Sprintf("/%s%d", m.Relation, m.Other)
			if slices.Contains(m.Words, w) {
				form += note
			} else if len(m.Words) == 0 && split.Groups[m.Clause].Words[0] == w {
				fields = append(fields, "∅"+note)
			}
		}
		fields = append(fields, form)
	}
	return strings.Join(fields, " ")
}

func expect(t *testing.T, m *Model, wants ...string) {
	t.Helper()
	for _, want := range wants {
		s := bare(want)
		if got := notation(s, m.Split(s)); got != want {
			t.Errorf("\ngot  %s\nwant %s", got, want)
		}
	}
}

func document(t testing.TB, texts ...string) *model.Document {
	t.Helper()
	var sentences []*model.Sentence
	for n, text := range texts {
		s := annotated(text)
		for k := range s.Clauses {
			s.Clauses[k].ID = fmt.Sprint(n, ".", k)
		}
		for k := range s.Markers {
			s.Markers[k].Other = fmt.Sprint(n, ".", s.Markers[k].Other)
		}
		sentences = append(sentences, s)
	}
	d, err := model.NewDocument(model.Header{}, sentences)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func taught(t testing.TB, code string, texts ...string) *Model {
	t.Helper()
	m, err := Learn(context.Background(), lexicon.BuiltIn(code), document(t, texts...))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestRules(t *testing.T) {
	for code, wants := range map[string][]string{
		"en": {
			"[0] The barge [1] that/N_S0 we hired [0] returned.",
			"[0] As/S_N1 soon/S_N1 as/S_N1 it stopped, [1] we jumped.",
			"[0] Mira said [1] ∅/N_S0 it rained.",
			"[0] We bought bread and cheese [1] and/N_N0 went home.",
			"[0] Nobody spoke; [1] ∅/N_N0 it was late.",
			"[0] She has gone to the harbour [1] to/N_S0 see the boats.",
			"[0] But he sold apples, pears and plums as well as figs.",
			`[0] ∅/S_N1 "It is late," [1] said Mira.`,
			"[0] It's the town [1] in/N_S0 which/N_S0 she was born.",
		},
		"bg": {
			"[0] Корабът, [1] който/N_S0 наехме, [0] се върна.",
			"[0] Когато/S_N1 дойде, [1] тя поиска [2] да/N_S1 си тръгне.",
		},
		"fr": {
			"[0] Elle dit [1] qu'il/N_S0 pleut [2] parce/N_S1 que/N_S1 le vent tourne.",
			"[0] L'homme [1] qui/N_S0 parle [0] est mon frère.",
		},
		"es": {"[0] Salió temprano [1] para/N_S0 ver el mar, [2] pero/N_N0 no llegó."},
		"de": {"[0] Der Mann, [1] der/N_S0 dort steht, [0] sagt, [2] dass/N_S0 es regnet."},
		"ru": {"[0] Паром, [1] на/N_S0 который/N_S0 мы опоздали, [0] вернулся [2] и/N_N0 причалил."},
		"cs": {"[0] Mira řekla, [1] že/N_S0 prší."},
		"zh": {"[0] 我 们 想 走， [1] 但/N_N0 是/N_N0 下 雨 了。"},
		"sw": {"[0] Mvua ilinyesha sana, [1] ∅/N_N0 tulibaki nyumbani wote.", "[0] Ndiyo, tulibaki nyumbani wote."},
	} {
		expect(t, Cold(lexicon.BuiltIn(code)), wants...)
	}
}

func TestTagsShowTheVerbs(t *testing.T) {
	expect(t, Cold(lexicon.BuiltIn("sw")),
		"[0] Juma_PROPN na_CCONJ Asha_PROPN walikuja_VERB")
	s := bare("Juma_PROPN alikuja_VERB na_CCONJ akaondoka_VERB")
	if got := Cold(lexicon.BuiltIn("sw")).Split(s); len(got.Groups) != 2 || !slices.Equal(got.Markers[0].Words, []int{2}) {
		t.Error(notation(s, got))
	}
}

func TestLemmasShowTheVerbs(t *testing.T) {
	s, m := bare("He stood up and slunk away"), Cold(lexicon.BuiltIn("en"))
	without := len(m.Split(s).Groups)
	s.Words[4].Lemma = "go"
	if with := len(m.Split(s).Groups); without != 1 || with != 2 {
		t.Errorf("%d clauses without the lemma, %d with it", without, with)
	}
}

// variations fills a pattern's two places with different words.
func variations(pattern string, first, second string) []string {
	var all []string
	for _, a := range strings.Fields(first) {
		for _, b := range strings.Fields(second) {
			all = append(all, fmt.Sprintf(pattern, a, b))
		}
	}
	return all
}

func TestLearnsALanguageAndItsOwnRelation(t *testing.T) {
	texts := variations("[0] %s alisema [1] kwa/CAUSE0 sababu/CAUSE0 %s ilianguka", "Juma Asha Neema Baraka", "mvua miti nyumba")
	expect(t, taught(t, "sw", texts...), "[0] Zawadi alilia [1] kwa/CAUSE0 sababu/CAUSE0 meli iliondoka", "[0] Zawadi alilia sana")
}

func TestLearnsAnotherConvention(t *testing.T) {
	texts := variations("[0] %s wanted to %s the boat.", "She He We They", "see sell buy")
	expect(t, taught(t, "en", texts...), "[0] Mira hoped to find the key.", "[0] She left [1] because/N_S0 it rained.")
}

func TestOneOddSentenceDoesNotOverturnTheRules(t *testing.T) {
	expect(t, taught(t, "en", "[0] She left because it rained and we stayed because it was late."), "[0] He ran [1] because/N_S0 it snowed.")
}

func TestClausesWithoutMarkersTeachNoMarkers(t *testing.T) {
	texts := variations("[0] %s left [1] because it %s.", "She He We They", "rained snowed hailed")
	expect(t, taught(t, "en", texts...), "[0] I ran [1] because/N_S0 it thundered.")
}

func TestWorksAroundConfirmedClauses(t *testing.T) {
	s := bare("The man in the grey coat left , and we stayed because it rained.")
	s.Clauses = []model.Group{{ID: "a", Words: []int{2, 3, 4, 5}}}
	want := "[0] The man [1] ∅/N_S0 in the grey coat [0] left , [2] and/N_N0 we stayed [3] because/N_S2 it rained."
	if got := notation(s, Cold(lexicon.BuiltIn("en")).Split(s)); got != want {
		t.Errorf("\ngot  %s\nwant %s", got, want)
	}
}

func TestLearningIsRepeatableAndStops(t *testing.T) {
	texts := variations("[0] %s said [1] ∅/N_S0 it %s.", "She He", "rained snowed")
	if a, b := taught(t, "en", texts...), taught(t, "en", texts...); !reflect.DeepEqual(a, b) || a.Sentences() != len(texts) {
		t.Error("two runs differ, or hired a sentence")
	}
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	if _, err := Learn(ctx, lexicon.BuiltIn("en"), document(t, texts...)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestEveryWordIsInOneClause(t *testing.T) {
	vocabulary := strings.Fields(`and that who to as soon if he it's was said go walking the barge barge, (it) " « — , ; ==== qu'il d' der zu да се`)
	models := []*Model{taught(t, "en", variations("[0] %s said [1] ∅/X0 it %s.", "She He We", "rained snowed hailed")...)}
	for _, code := range []string{"en", "fr", "de", "bg", ""} {
		models = append(models, Cold(lexicon.BuiltIn(code)))
	}
	rapid.Check(t, func(t *rapid.T) {
		s := &model.Sentence{Clauses: []model.Group{{ID: "a"}, {ID: "b"}}}
		for w, form := range rapid.SliceOfN(rapid.SampledFrom(vocabulary), 1, 30).Draw(t, "words") {
			s.Words = append(s.Words, model.Word{Form: form})
			if k := rapid.IntRange(-12, 1).Draw(t, "clause"); k >= 0 {
				s.Clauses[k].Words = append(s.Clauses[k].Words, w)
			}
		}
		m := models[rapid.IntRange(0, len(models)-1).Draw(t, "model")]
		split, confirmed := m.Split(s), confirmedOwners(s)
		var placed []int
		for _, g := range split.Groups {
			if len(g.Words) == 0 || slices.ContainsFunc(g.Words, func(w int) bool { return confirmed[w] != confirmed[g.Words[0]] }) {
				t.Fatalf("clause %v is empty or crosses a confirmed one", g.Words)
			}
			placed = append(placed, g.Words...)
		}
		for _, w := range s.Real() {
			if at := slices.Index(placed, w); at < 0 && confirmed[w] == none || slices.Contains(placed[at+1:], w) {
				t.Fatalf("word %d is not in one clause: %v", w, split.Groups)
			}
		}
		for _, split := range []model.Split{split, m.Markers(s)} {
			for _, marker := range split.Markers {
				outside := func(w int) bool { return !slices.Contains(split.Groups[marker.Clause].Words, w) }
				if marker.Clause == marker.Other || slices.ContainsFunc(marker.Words, outside) {
					t.Fatalf("bad marker %+v in %v", marker, split.Groups)
				}
			}
		}
	})
}
