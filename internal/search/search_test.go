package search

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/internal/sketch"
	"anaphora/model"
)

func story() *model.Pair {
	return sketch.Pair(`
		s1: [a=c1 Mira~first said/say] [b=c2 ∅>a:N_S it@w1 rained./rain@w2]
		s2: [a=c3 The boat,] [b=c4 which>a:N_S was/be late,] [a left.]
		s3: [a=c5 She stayed~second] [b=c6 even>a:N_S though>a:N_S it rains./rain]
		s4?: [a?=c7? Not rain] [b?=c7? but>a:N_N? snow.]
		s5: Nobody's sure.
		Rain again.`, `
		s1: [a=c1 Мира каза,] [b=c2 че>a:N_S вали.@w2@w1]
		s2: [a=c3 Лодката тръгна.]
		s3: [a=c6 Макар>b:S_N да вали,] [b=c5 тя остана.]
		s4?: [a?=c7? Сняг.]
		s5: 因+ 为+ 下+ 雨。`)
}

func find(t *testing.T, p *model.Pair, query string) []Line {
	t.Helper()
	q, err := Parse(query)
	if err != nil {
		t.Fatalf("%s: %v", query, err)
	}
	hits, err := q.Find(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	var lines []Line
	for _, h := range hits {
		lines = append(lines, Describe("story", p, h))
	}
	return lines
}

func TestQueries(t *testing.T) {
	const (
		rained = "it <rained.> = че <вали.>"
		rains  = "even though it <rains.> = Макар да вали,"
		rain   = "Not <rain> = Сняг."
		again  = "<Rain> again. = (not aligned)"
		empty  = "<∅> it rained. = <че> вали."
		which  = "<which> was late, = (untranslated)"
		though = "<even though> it rains. = <Макар> да вали,"
		but    = "<but> snow. = Сняг."
	)
	for query, want := range map[string][]string{
		"RAIN":                       {rain, again},
		"мира":                       {"<Мира> каза, = Mira said"},
		"rain*":                      {rained, rains, rain, again},
		"rained|rains":               {rained, rains},
		"lemma:rain":                 {rained, rains, rain, again},
		"/^rain.*[ds]$/":             {rained, rains},
		"/(?-i)Rain/":                {again},
		"regex:ned":                  {rained},
		`/NOT \w+ but/`:              {"<Not rain but> snow. = Сняг."},
		"not ... snow":               {"<Not rain but snow.> = Сняг."},
		"not ... rain ... rain":      nil,
		"said it":                    {"Mira <said it> rained. = Мира каза, че <вали.>"},
		`"even though"`:              {"<even though> it rains. = Макар да вали,"},
		"nobody’s":                   {"<Nobody's> sure. = 因为下雨。"},
		"下雨":                         {"因为<下雨。> = Nobody's sure."},
		"/为.雨/":                      {"因<为下雨。> = Nobody's sure."},
		"====":                       nil,
		"boat":                       {"The <boat,> … left. = Лодката тръгна."},
		"boat level:sentence":        {"The <boat,> which was late, left. = Лодката тръгна."},
		"rain level:clause":          {rain},
		"marker:empty":               {empty},
		`marker:"even though"`:       {though},
		"marker:* lang:en":           {empty, which, though, but},
		"relation:S_N":               {"<Макар> да вали, = <even though> it rains."},
		"-relation:N_S lang:en":      {but},
		"rendered:∅":                 {"<че> вали. = <∅> it rained."},
		"rendered:(none)":            {but},
		"rendered:(untranslated)":    {which},
		"rain* relation:N_S":         {rained, rains},
		"rain* with:вали":            {rained, rains},
		"rain* -with:вали":           {rain},
		"shape:2:1":                  {"Not rain but snow. = Сняг."},
		"shape:*:0":                  {"which was late, = (untranslated)"},
		"shape:1:1 by:second":        {"She stayed = тя остана."},
		"annotator:FIRST":            {"Mira said = Мира каза,"},
		"is:reordered":               {"She stayed even though it rains. = Макар да вали, тя остана."},
		"is:discontinuous":           {"The boat, … left. = Лодката тръгна."},
		"rain* status:suggested":     {rain},
		"rain* status:unaligned":     {again},
		"marker:b* status:confirmed": nil,
		"вали side:source":           nil,
		"rain langs:en,bg":           {rain, again},
		"rain langs:bg,en":           nil,
	} {
		var got []string
		for _, l := range find(t, story(), query) {
			got = append(got, l.Own.Mark("<", ">")+" = "+l.Aligned.Mark("<", ">")+l.Absence)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s\n got %q\nwant %q", query, got, want)
		}
	}
}

func TestRow(t *testing.T) {
	got := strings.Join(Table(find(t, story(), "mira lang:en")).Rows[0], "|")
	if want := "story|en|1|clause|Mira|Mira said|Мира каза,||1:1|||confirmed|first"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTextAlone(t *testing.T) {
	lines := find(t, sketch.Pair("s1: [a=c1 It rained] [b=c2 and>a:N_N stopped.]", ""), "marker:and")
	if len(lines) != 1 || lines[0].Own.Matches() != "and" || len(lines[0].Aligned) != 0 {
		t.Errorf("got %+v", lines)
	}
}

func TestBadQueriesSayWhy(t *testing.T) {
	for query, want := range map[string]string{
		" ":            "empty",
		"/(a/":         "missing closing )",
		"/a":           "closing slash",
		`marker:"a`:    "closing quotation mark",
		"colour:red":   "lemma, tag",
		"shape:two":    "shape:2:1",
		"status:done":  "confirmed, suggested",
		"... a":        "between two others",
		"-lemma:be":    "negated",
		"/a b/ c":      "cannot be combined",
		"level:word":   "sentence, clause or phrase",
		"side:english": "source or target",
	} {
		if _, err := Parse(query); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q in it", query, err, want)
		}
	}
}

func TestFindStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	q, _ := Parse("*")
	if hits, err := q.Find(ctx, story()); len(hits) > 0 || !errors.Is(err, context.Canceled) {
		t.Errorf("got %d hits and %v", len(hits), err)
	}
}

func FuzzQuery(f *testing.F) {
	for _, field := range Fields() {
		f.Add(field.Example)
	}
	f.Add(`rain* ... ... /a\// -with:"x y"`)
	p := story()
	f.Fuzz(func(t *testing.T, query string) {
		if _, err := Parse(query); err == nil {
			find(t, p, query)
		}
	})
}

// BenchmarkFind searches a new snapshot each time, as the window does after an edit.
func BenchmarkFind(b *testing.B) {
	book := modeltest.Book(190_000)
	for _, query := range []string{
		"et", "lemma:et", "et*", "/^e.*[ai]n$/", `/ete? \w+ a/`, "et ... a*", "marker:et", "relation:N_S",
		"marker:* rendered:*", "shape:1:1", "is:reordered", "by:first", "status:suggested",
	} {
		b.Run(query, func(b *testing.B) {
			q, err := Parse(query)
			if err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				if _, err := q.Find(b.Context(), book.Snapshot()); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
