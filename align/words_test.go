package align_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"anaphora/align"
)

var wordMethods = []align.WordMethod{align.WordHMM, align.WordYawa, align.WordMeba, align.WordCowal}

func wordTokens(text string) (tokens []align.Token) {
	for word := range strings.FieldsSeq(text) {
		form, tag, _ := strings.Cut(word, "/")
		tokens = append(tokens, align.Token{Form: form, Tag: tag})
	}
	return tokens
}

func wordPair(source, target string) align.WordPair {
	return align.WordPair{Source: wordTokens(source), Target: wordTokens(target)}
}

func pharaoh(links []align.WordLink) string {
	var fields []string
	for _, l := range links {
		fields = append(fields, fmt.Sprintf("%d-%d", l.Source, l.Target))
	}
	return strings.Join(fields, " ")
}

// cipher returns sentences in two made-up languages that share no letter, and
// their true links. The target swaps some neighbours and leaves some words out.
func cipher(sentences, length, vocabulary int) (pairs []align.WordPair, truth []map[[2]int]bool) {
	r := rand.New(rand.NewPCG(1, 2))
	var words [2][]string
	for side, letters := range [2]string{"abdefglm", "noprstuv"} {
		for range vocabulary {
			word := make([]byte, 5+r.IntN(4))
			for k := range word {
				word[k] = letters[r.IntN(len(letters))]
			}
			words[side] = append(words[side], string(word))
		}
	}
	zipf := rand.NewZipf(r, 1.1, 3, uint64(vocabulary-1))
	for range sentences {
		var pair align.WordPair
		var ids, order []int
		for i := range length/2 + r.IntN(length) {
			ids = append(ids, int(zipf.Uint64()))
			pair.Source = append(pair.Source, align.Token{Form: words[0][ids[i]]})
			if i > 0 && r.IntN(12) == 0 {
				continue
			}
			if order = append(order, i); len(order) > 1 && r.IntN(5) == 0 {
				slices.Reverse(order[len(order)-2:])
			}
		}
		links := map[[2]int]bool{}
		for j, i := range order {
			pair.Target, links[[2]int{i, j}] = append(pair.Target, align.Token{Form: words[1][ids[i]]}), true
		}
		pairs, truth = append(pairs, pair), append(truth, links)
	}
	return pairs, truth
}

func linkWords(t testing.TB, pairs []align.WordPair, opt align.WordOptions) [][]align.WordLink {
	t.Helper()
	links, err := align.Words(t.Context(), pairs, opt)
	if err != nil {
		t.Fatal(err)
	}
	return links
}

func wordErrorRate(links [][]align.WordLink, truth []map[[2]int]bool) float64 {
	right, all := 0, 0
	for n := range links {
		all += len(links[n]) + len(truth[n])
		for _, l := range links[n] {
			if truth[n][[2]int{l.Source, l.Target}] {
				right += 2
			}
		}
	}
	return 1 - float64(right)/float64(all)
}

func TestWordsLearnUnknownLanguagesAlikeOnAnyCores(t *testing.T) {
	pairs, truth := cipher(300, 12, 150)
	for _, method := range wordMethods {
		links := linkWords(t, pairs, align.WordOptions{Method: method})
		if rate := wordErrorRate(links, truth); rate > 0.1 {
			t.Errorf("%s: error rate %.3f", method, rate)
		}
		cores := runtime.GOMAXPROCS(1)
		again := linkWords(t, pairs, align.WordOptions{Method: method})
		runtime.GOMAXPROCS(cores)
		if !reflect.DeepEqual(links, again) {
			t.Errorf("%s: one core gives other links", method)
		}
	}
}

func TestWordsOfOneSentenceFollowWhatIsKnown(t *testing.T) {
	lemmas := wordPair("mice ate", "ядяха мишките")
	lemmas.Source[0].Lemma, lemmas.Source[1].Lemma, lemmas.Target[0].Lemma, lemmas.Target[1].Lemma = "mouse", "eat", "ям", "мишка"
	confined := wordPair("red wine", "vin rouge")
	confined.SourceGroups, confined.TargetGroups = []int{1, 2}, []int{2, 1}
	declined := wordPair("Anna Boris", "Anna Boris")
	declined.Declined = []align.WordLink{{Source: 0, Target: 0}}
	null := wordPair("Anna Boris", "Anna Boris")
	null.Confirmed = []align.WordLink{{Source: -1, Target: 1}}
	dictionary := align.Dictionary{{Source: "mouse", Target: "мишка"}, {Source: "eat", Target: "ям"}}
	for name, c := range map[string]struct {
		pair align.WordPair
		want string
	}{
		"cognates across scripts":  {wordPair("Parliament, president: 1984", "1984 президентът (парламент)"), "0-2 1-1 2-0"},
		"lemmas in the dictionary": {lemmas, "0-1 1-0"},
		"groups":                   {confined, "0-1 1-0"},
		"a declined link":          {declined, "1-1"},
		"a null link":              {null, "0-0"},
		"a word left out":          {wordPair("Anna sneezed Boris", "Anna Boris"), "0-0 2-1"},
		"two words for one":        {wordPair("Anna Maria", "Anna-Maria"), "0-0 1-0"},
	} {
		if got := pharaoh(linkWords(t, []align.WordPair{c.pair}, align.WordOptions{Dictionary: dictionary})[0]); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestConfirmedWordLinksTeach(t *testing.T) {
	pairs, _ := cipher(50, 12, 100)
	pairs = append(pairs, wordPair("black horse", "zirgs melns"), wordPair("black horse", "zirgs melns"))
	if got := pharaoh(linkWords(t, pairs, align.WordOptions{})[51]); got != "0-0 1-1" {
		t.Fatalf("untaught: %s", got)
	}
	pairs[50].Confirmed = []align.WordLink{{Source: 0, Target: 1}, {Source: 1, Target: 0}}
	if links := linkWords(t, pairs, align.WordOptions{}); len(links[50]) > 0 || pharaoh(links[51]) != "0-1 1-0" {
		t.Errorf("taught: %s, and %s in the confirmed pair", pharaoh(links[51]), pharaoh(links[50]))
	}
}

func TestCowalLearnsWhetherArticlesAreLinked(t *testing.T) {
	const taught = 60
	for _, linked := range []bool{false, true} {
		pairs, truth := cipher(200, 8, 60)
		articles := make([]int, len(pairs))
		for n := range pairs {
			at := n % len(pairs[n].Source)
			articles[n], pairs[n].Source = at, slices.Insert(pairs[n].Source, at, align.Token{Form: "the"})
			if n >= taught {
				continue
			}
			pairs[n].Confirmed = []align.WordLink{{Source: at, Target: -1}}
			for l := range truth[n] {
				if l[0] == at && linked {
					pairs[n].Confirmed = append(pairs[n].Confirmed, align.WordLink{Source: at, Target: l[1]})
				}
				if l[0] >= at {
					l[0]++
				}
				pairs[n].Confirmed = append(pairs[n].Confirmed, align.WordLink{Source: l[0], Target: l[1]})
			}
		}
		count := 0
		for n, links := range linkWords(t, pairs, align.WordOptions{Method: align.WordCowal, SourceLanguage: "en"}) {
			if slices.ContainsFunc(links, func(l align.WordLink) bool { return l.Source == articles[n] }) {
				count++
			}
		}
		if share := float64(count) / float64(len(pairs)-taught); linked && share < 0.7 || !linked && share > 0.2 {
			t.Errorf("taught to link articles: %v, but linked %.2f of them", linked, share)
		}
	}
}

func TestWordsOfAHugeBead(t *testing.T) {
	pairs, truth := cipher(150, 12, 100)
	var huge align.WordPair
	links := map[[2]int]bool{}
	for n, p := range pairs {
		for l := range truth[n] {
			links[[2]int{len(huge.Source) + l[0], len(huge.Target) + l[1]}] = true
		}
		links[[2]int{len(huge.Source) + len(p.Source), len(huge.Target) + len(p.Target)}] = true
		number := align.Token{Form: fmt.Sprint(n)}
		huge.Source, huge.Target = append(append(huge.Source, p.Source...), number), append(append(huge.Target, p.Target...), number)
	}
	found := linkWords(t, []align.WordPair{huge}, align.WordOptions{})
	if rate := wordErrorRate(found, []map[[2]int]bool{links}); rate > 0.15 {
		t.Errorf("error rate %.3f", rate)
	}
}

func TestWordsKeepToTheRulesOnAnyInput(t *testing.T) {
	form := rapid.SampledFrom([]string{"the", "cat", "cat,", "l'eau", "-", "a-b", "12", "", "猫", "..."})
	token := rapid.Map(form, func(f string) align.Token { return align.Token{Form: f} })
	rapid.Check(t, func(t *rapid.T) {
		pairs := make([]align.WordPair, rapid.IntRange(0, 4).Draw(t, "pairs"))
		for n := range pairs {
			p := &pairs[n]
			p.Source, p.Target = rapid.SliceOfN(token, 0, 9).Draw(t, "source"), rapid.SliceOfN(token, 0, 9).Draw(t, "target")
			p.SourceGroups = rapid.SliceOfN(rapid.IntRange(0, 1), len(p.Source), len(p.Source)).Draw(t, "groups")
			link := rapid.Custom(func(t *rapid.T) align.WordLink {
				return align.WordLink{Source: rapid.IntRange(-1, len(p.Source)-1).Draw(t, "i"), Target: rapid.IntRange(-1, len(p.Target)-1).Draw(t, "j")}
			})
			p.Confirmed, p.Declined = rapid.SliceOfN(link, 0, 3).Draw(t, "confirmed"), rapid.SliceOfN(link, 0, 3).Draw(t, "declined")
			p.LearnOnly = rapid.IntRange(0, 5).Draw(t, "learn") == 0
		}
		method := rapid.SampledFrom(wordMethods).Draw(t, "method")
		found, err := align.Words(context.Background(), pairs, align.WordOptions{Method: method, SourceLanguage: "en", TargetLanguage: "fr"})
		if err != nil {
			t.Fatal(err)
		}
		for n, p := range pairs {
			for _, l := range found[n] {
				settled := slices.ContainsFunc(p.Confirmed, func(c align.WordLink) bool { return c.Source == l.Source || c.Target == l.Target })
				if p.LearnOnly || settled || p.SourceGroups[l.Source] != 0 || l.Target >= len(p.Target) || !(l.Score > 0 && l.Score <= 1) ||
					slices.Contains(p.Declined, align.WordLink{Source: l.Source, Target: l.Target}) {
					t.Fatalf("pair %d got %+v", n, l)
				}
			}
		}
	})
}

func TestWordsReportProgressAndStop(t *testing.T) {
	pairs, _ := cipher(20, 8, 50)
	pairs[0].Confirmed = []align.WordLink{{}}
	for _, method := range wordMethods {
		var last [2]int
		linkWords(t, pairs, align.WordOptions{Method: method, Progress: func(done, total int) { last = [2]int{done, total} }})
		if last[0] == 0 || last[0] != last[1] {
			t.Errorf("%s ended at %v", method, last)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := align.Words(ctx, pairs, align.WordOptions{Progress: func(int, int) { cancel() }}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestWordsRefuseBadInput(t *testing.T) {
	outside, groups := wordPair("a", "b"), wordPair("a", "b")
	outside.Confirmed, groups.TargetGroups = []align.WordLink{{Target: 1}}, []int{0, 0}
	for want, pair := range map[string]align.WordPair{"pair 1: link 0-1": outside, "2 group numbers for 1": groups} {
		if _, err := align.Words(t.Context(), []align.WordPair{pair}, align.WordOptions{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := align.Words(t.Context(), nil, align.WordOptions{Method: "giza"}); err == nil {
		t.Error("an unknown method was accepted")
	}
}

// BenchmarkWords aligns 190,000 words a side.
func BenchmarkWords(b *testing.B) {
	pairs, _ := cipher(190_000/24, 25, 12_000)
	for _, method := range wordMethods {
		b.Run(string(method), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				linkWords(b, pairs, align.WordOptions{Method: method})
			}
		})
	}
}

func ExampleWords() {
	pair := align.WordPair{
		Source: []align.Token{{Form: "the"}, {Form: "national"}, {Form: "museum"}},
		Target: []align.Token{{Form: "le"}, {Form: "musée"}, {Form: "national"}},
	}
	links, _ := align.Words(context.Background(), []align.WordPair{pair}, align.WordOptions{SourceLanguage: "en", TargetLanguage: "fr"})
	for _, link := range links[0] {
		fmt.Println(pair.Source[link.Source].Form, pair.Target[link.Target].Form)
	}
	// Output:
	// the le
	// national national
	// museum musée
}
