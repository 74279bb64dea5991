package formats

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html"
	"html/template"
	"slices"
	"strings"
	"sync"

	"anaphora/internal/contrast"
	"anaphora/model"
)

var (
	//go:embed page/page.html
	pageTemplate string
	//go:embed page/page.css
	pageStyle string
	//go:embed page/page.js
	pageScript string

	page = sync.OnceValue(func() *template.Template { return template.Must(template.New("").Parse(pageTemplate)) })
)

// pageColours is how many colours page.css has.
const pageColours = 6

// pageHead fills the template's "head".
type pageHead struct {
	Title, Summary, ScriptHash string
	Langs                      []string
	Style                      template.CSS
	// The levels that there are to show, and whether anything is only suggested.
	Clauses, Phrases, Words, Suggested bool
}

func writeHTML(x *Export) []output {
	return x.oneFile(func(w sink) error {
		hash := sha256.Sum256([]byte(pageScript))
		head := pageHead{
			Title: x.Title, Summary: strings.Join(x.Written, " · "), ScriptHash: base64.StdEncoding.EncodeToString(hash[:]),
			Style: template.CSS(pageStyle), Suggested: x.IncludeSuggested,
		}
		for _, side := range x.pair.Sides() {
			progress := x.pair.Text(side).Progress()
			head.Langs = append(head.Langs, LanguageName(x.lang(side), sideNames[side]))
			head.Clauses = head.Clauses || progress.Units[model.ClauseLevel] > 0
			head.Phrases = head.Phrases || progress.Units[model.PhraseLevel] > 0
			head.Words = head.Words || progress.Aligned[model.WordLevel] > 0
		}
		if head.Title == "" {
			head.Title = strings.Join(head.Langs, " – ")
		}
		if err := page().Execute(w, head); err != nil {
			return err
		}
		for i, b := range x.beads {
			row := pageRow{Export: x, w: w}
			row.write(i+1, b)
		}
		fmt.Fprintf(w, "</main>\n<script>%s</script>\n</body>\n</html>\n", pageScript)
		return nil
	})
}

// pageRow writes one sentence bead. Its beads and groups are numbered from 1
// within it, so no id from a file reaches the page.
type pageRow struct {
	*Export
	w       sink
	numbers [model.WordLevel + 1]map[string]int
}

func (r *pageRow) number(level model.Level, key string) int {
	if r.numbers[level] == nil {
		r.numbers[level] = map[string]int{}
	}
	if r.numbers[level][key] == 0 {
		r.numbers[level][key] = len(r.numbers[level]) + 1
	}
	return r.numbers[level][key]
}

// groupNumber is shared by the groups of a bead.
func (r *pageRow) groupNumber(level model.Level, side model.Side, g model.Group) int {
	if g.Seat.Bead != "" {
		return r.number(level, "bead "+g.Seat.Bead)
	}
	return r.number(level, fmt.Sprint(side, " ", g.ID))
}

func when(holds bool, class string) string {
	if holds {
		return class
	}
	return ""
}

func (r *pageRow) write(n int, b model.Bead) {
	paired := r.pair.Text(model.Target) != nil
	fmt.Fprintf(r.w, `<section id="b%d" class="row%s"><a href="#b%[1]d">%[1]d`, n, when(b.Suggested, " soft"))
	if shape := contrast.Shape(b); b.ID != "" && shape != "1:1" {
		fmt.Fprintf(r.w, "<small>%s</small>", shape)
	}
	r.w.put("</a>")
	for _, side := range r.pair.Sides() { // first, so that a marker can name a later clause
		for _, u := range b.Units[side] {
			for _, g := range r.sentence(side, u.Sentence).Clauses {
				r.groupNumber(model.ClauseLevel, side, g)
			}
		}
	}
	for _, side := range r.pair.Sides() {
		units := b.Units[side]
		fmt.Fprintf(r.w, `<p dir="auto" lang="%s"%s%s>`, html.EscapeString(r.lang(side)),
			when(len(units) == 0 && b.ID != "", ` class="none"`), when(len(units) == 0 && b.ID == "" && paired, ` class="open"`))
		for i, u := range units {
			if i > 0 {
				r.w.put(" " + when(units[i-1].Sentence+1 != u.Sentence, "… "))
			}
			r.sentenceText(side, r.sentence(side, u.Sentence))
		}
		r.w.put("</p>")
	}
	r.w.put("</section>\n")
}

// sentenceText writes runs of words of one clause, and within them runs of one phrase.
func (r *pageRow) sentenceText(side model.Side, s *model.Sentence) {
	levels := [2]model.Level{model.ClauseLevel, model.PhraseLevel}
	open, space := [2]int{-1, -1}, ""
	closeDownTo := func(depth int) {
		for d := len(open) - 1; d >= depth; d-- {
			r.w.put(when(open[d] >= 0, "</span>"))
			open[d] = -1
		}
	}
	for at, word := range s.Words {
		if word.Empty() && s.MarkerOf(at) < 0 {
			continue
		}
		groups := [2]int{s.GroupOf(levels[0], at), s.GroupOf(levels[1], at)}
		if groups[0] != open[0] {
			closeDownTo(0)
		} else if groups[1] != open[1] {
			closeDownTo(1)
		}
		r.w.put(space)
		for d, level := range levels {
			if groups[d] != open[d] {
				r.openGroup(level, side, s, s.Groups(level)[groups[d]], at)
				open[d] = groups[d]
			}
		}
		r.word(side, s, at)
		space = when(!word.NoSpace && !word.Empty(), " ")
	}
	closeDownTo(0)
}

func (r *pageRow) openGroup(level model.Level, side model.Side, s *model.Sentence, g model.Group, at int) {
	n := r.groupNumber(level, side, g)
	resumed := slices.ContainsFunc(g.Words, func(w int) bool { return w < at && !s.Words[w].Empty() })
	fmt.Fprintf(r.w, `<span class="%s k%d%s%s%s" data-n="%d">`, level.String()[:1], (n-1)%pageColours,
		when(g.Status.Suggested || g.Seat.Suggested, " soft"), when(resumed, " more"),
		when((g.Seat.Bead == "" || g.Seat.Null) && r.pair.Text(model.Target) != nil, " lone"), n)
}

func (r *pageRow) word(side model.Side, s *model.Sentence, at int) {
	form := when(!s.Words[at].Empty(), html.EscapeString(oneLine(s.Words[at].Form)))
	var links []string
	class := ""
	for _, l := range s.Links {
		if l.Word == at && !l.Seat.Null {
			n := r.number(model.WordLevel, l.Seat.Bead)
			if links = append(links, fmt.Sprint(n)); class == "" {
				class = fmt.Sprintf("w k%d%s%s", (n-1)%pageColours, when(l.Fuzzy, " fuzzy"), when(l.Seat.Suggested, " soft"))
			}
		}
	}
	if len(links) > 0 {
		form = fmt.Sprintf(`<span class="%s" data-n="%s">%s</span>`, class, strings.Join(links, " "), form)
	}
	k := s.MarkerOf(at)
	if k < 0 {
		r.w.put(form)
		return
	}
	m, label := s.Markers[k], ""
	if at == m.Words[len(m.Words)-1] {
		label = m.Relation
		if other := s.ClauseByID(m.Other); other >= 0 {
			label += fmt.Sprint("→", r.groupNumber(model.ClauseLevel, side, s.Clauses[other]))
		}
		label = ` data-r="` + html.EscapeString(label) + `"`
	}
	fmt.Fprintf(r.w, "<b%s>%s</b>", label, form)
}
