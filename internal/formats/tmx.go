package formats

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"time"

	"anaphora/assets"
	"anaphora/model"
)

// The properties that carry what TMX has no place for.
const (
	statusProp     = "x-status"
	confidenceProp = "x-confidence"
	rangesProp     = "x-words"
	breakProp      = "x-sentbreak" // InterText's
	tmxTime        = "20060102T150405Z"
)

// memory is a TMX file with all its languages.
type memory struct {
	*markup
	sourceLang, sentenceBreak string
	units                     []memoryUnit
	uses                      map[string]int // units for each language
	order                     []string       // languages as they first appear
	codes                     int
}

type memoryUnit struct {
	variants           []variant
	status, confidence string
	stamp              *model.Stamp
}

type variant struct {
	lang, text, ranges string
}

func readTMX(s *source) ([]text, error) {
	m := memory{markup: newMarkup(s, s.text), uses: map[string]int{}}
	m.walk(m.visit, nil)
	if m.err != nil {
		return nil, m.err
	}
	if len(m.order) == 0 {
		return nil, errors.New("it has no translation units (<tu> with <tuv> and <seg>)")
	}
	slices.SortStableFunc(m.order, func(a, b string) int { return cmp.Compare(m.uses[b], m.uses[a]) })
	s.report.Languages, s.report.Pair = m.order, true
	langs, err := m.choose(s.langs)
	if err != nil {
		return nil, err
	}
	var b bitext
	unused, empty := map[string]int{}, 0
	for _, u := range m.units {
		picks := u.pick(langs)
		var halves [2]half
		for i, v := range u.variants {
			if side := slices.Index(picks[:], i); side < 0 {
				unused[v.lang]++
			} else if halves[side] = (half{[]string{v.text}, v.ranges}); m.sentenceBreak != "" {
				halves[side].sentences = strings.Split(v.text, m.sentenceBreak)
			}
		}
		if !b.add(halves, parseStatus(u.status, u.confidence), u.stamp) {
			empty++
		}
	}
	for _, lang := range slices.Sorted(maps.Keys(unused)) {
		s.skipped(unused[lang], "other segment", "in "+lang)
	}
	s.skipped(empty, "unit", "with no text in either language")
	s.skipped(m.codes, "inline code", "(formatting and placeholders)")
	return b.texts([2]string{tidyTag(langs[0]), tidyTag(langs[1])}), nil
}

func (m *memory) visit(e element) {
	switch e.name() {
	case "header":
		m.sourceLang = cmp.Or(tidyTag(e.attr("srclang")), undetermined)
	case "prop":
		if e.attr("type") == breakProp {
			m.sentenceBreak = strings.TrimSpace(m.content())
		}
	case "tu":
		u := memoryUnit{}
		if by := e.attr("changeid", "creationid"); by != "" {
			u.stamp = &model.Stamp{By: by, At: parseTime(e.attr("changedate", "creationdate"))}
		}
		m.walk(func(e element) { m.visitUnit(e, &u) }, nil)
		m.units = append(m.units, u)
	}
}

func (m *memory) visitUnit(e element, u *memoryUnit) {
	last := len(u.variants) - 1
	switch kind := e.attr("type"); {
	case e.name() == "tuv":
		if e.attr("lang") == "" {
			m.fail("a <tuv> names no language")
		}
		lang := cmp.Or(tidyTag(e.attr("lang")), undetermined)
		if m.uses[lang]++; m.uses[lang] == 1 {
			m.order = append(m.order, lang)
		}
		u.variants = append(u.variants, variant{lang: lang})
	case e.name() == "seg" && last >= 0:
		u.variants[last].text += m.segment()
	case e.name() != "prop":
	case kind == rangesProp && last >= 0:
		u.variants[last].ranges = m.content()
	case kind == statusProp:
		u.status = m.content()
	case kind == confidenceProp:
		u.confidence = m.content()
	default:
		m.visit(e)
	}
}

// spacingCode matches the codes that stand for white space, in HTML, RTF and program strings.
var spacingCode = regexp.MustCompile(`(?i)^\s+$|<(br|/?p|/?li|/?td|/?div)\b|\\(n|r|t|line|par|tab|~)(\\|\b|$)|&nbsp;`)

// segment returns a segment's text without its codes, and the sub-flows in them.
func (m *memory) segment() string {
	var b strings.Builder
	m.walk(func(e element) {
		switch e.name() {
		case "bpt", "ept", "it", "ph", "ut":
			m.codes++
			if kind := e.attr("type"); spacingCode.MatchString(m.content()) || kind == "lb" || kind == "pb" || kind == "cb" {
				b.WriteByte(' ')
			}
		}
	}, func(text []byte) { b.Write(text) })
	return b.String()
}

// choose settles the two languages: those asked for, else the header's source
// and the most used other one.
func (m *memory) choose(asked [2]string) ([2]string, error) {
	has := "it has " + strings.Join(m.order, ", ")
	var langs [2]string
	for side, tag := range asked {
		langs[side] = tidyTag(tag)
		if tag != "" && !slices.ContainsFunc(m.order, func(l string) bool { return fitOf(langs[side], l) > otherLanguage }) {
			return langs, fmt.Errorf("it has no text in %s; %s", tag, has)
		}
	}
	if len(m.order) == 1 {
		if !slices.ContainsFunc(m.units, func(u memoryUnit) bool { return len(u.variants) > 1 }) {
			return langs, fmt.Errorf("it has no translations: all its text is in %s", m.order[0])
		}
		return [2]string{m.order[0], m.order[0]}, nil
	}
	ranked := slices.Clone(m.order)
	slices.SortStableFunc(ranked, func(a, b string) int { return cmp.Compare(fitOf(m.sourceLang, b), fitOf(m.sourceLang, a)) })
	for side := range langs {
		if langs[side] != "" {
			continue
		}
		other := langs[1-side]
		// Another language is a likelier partner than another variety of the same.
		distance := func(l string) int {
			return max(fitOf(other, l), fitOf(strings.Split(other, "-")[0], l)) + fitOf(other, l)
		}
		langs[side] = slices.MinFunc(ranked, func(a, b string) int {
			if other == "" {
				return 0
			}
			return cmp.Compare(distance(a), distance(b))
		})
		if side == int(model.Target) && len(m.order) > 2 {
			m.source.note("read %s and %s; %s", langs[0], langs[1], has)
		}
	}
	return langs, nil
}

// pick returns the positions of the variants for the two languages, or -1. An
// exact tag wins over a variety of the language.
func (u memoryUnit) pick(langs [2]string) [2]int {
	picks := [2]int{-1, -1}
	for fit := sameTag; fit > otherLanguage; fit-- {
		for side, lang := range langs {
			for i, v := range u.variants {
				// A tag that is exactly the other side's belongs there.
				taken := picks[1-side] == i || fit < sameTag && v.lang == langs[1-side]
				if picks[side] < 0 && !taken && fitOf(lang, v.lang) == fit {
					picks[side] = i
				}
			}
		}
	}
	return picks
}

func writeTMX(x *Export) []output {
	return x.oneFile(func(w sink) error {
		langs := [2]string{cmp.Or(x.lang(model.Source), undetermined), cmp.Or(x.lang(model.Target), undetermined)}
		segtype := "sentence"
		if x.Level == model.ClauseLevel {
			segtype = "phrase" // the nearest that TMX has
		}
		fmt.Fprintf(w, xmlHead+`<tmx version="1.4">`+"\n"+
			`<header creationtool="Anaphora" creationtoolversion="%s" segtype="%s" o-tmf="Anaphora" adminlang="en" srclang="%s" datatype="plaintext"/>`+"\n<body>\n",
			assets.Version, segtype, escape(langs[model.Source]))
		for _, b := range x.beads {
			x.writeUnit(w, b, langs)
		}
		w.put("</body>\n</tmx>\n")
		return nil
	})
}

func (x *Export) writeUnit(w sink, b model.Bead, langs [2]string) {
	prop := func(kind, value string) {
		if value != "" {
			fmt.Fprintf(w, `<prop type="%s">%s</prop>`, kind, value)
		}
	}
	fmt.Fprintf(w, `<tu tuid="%s"`, escape(b.ID))
	stamp := x.stampOf(b)
	if stamp.By != "" {
		fmt.Fprintf(w, ` changeid="%s"`, escape(stamp.By))
	}
	if stamp.At != 0 {
		fmt.Fprintf(w, ` changedate="%s"`, time.Unix(stamp.At, 0).UTC().Format(tmxTime))
	}
	w.put(">")
	if b.Suggested {
		prop(statusProp, statusWord(b.Status))
		prop(confidenceProp, confidenceOf(b.Status))
	}
	for _, side := range x.pair.Sides() {
		// An empty segment would translate to nothing, so it is written only
		// where the languages do not tell the sides apart.
		if len(b.Units[side]) > 0 || strings.EqualFold(langs[0], langs[1]) {
			fmt.Fprintf(w, "\n  <tuv xml:lang=\"%s\">", escape(langs[side]))
			prop(rangesProp, x.rangesOf(side, b.Units[side]))
			fmt.Fprintf(w, "<seg>%s</seg></tuv>", escape(x.textOf(side, b.Units[side], " ")))
		}
	}
	w.put("\n</tu>\n")
}
