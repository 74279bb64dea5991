package terms

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"

	"anaphora/internal/fold"
)

// A family is candidates that differ only in inflection. The first stands
// for all: a short form is most often the one that a dictionary would give.
type family []*candidate

// families groups the candidates by their lemmas where the texts have them, and
// otherwise by their endings.
func (c *collector) families() []family {
	all := slices.SortedFunc(maps.Values(c.found), func(a, b *candidate) int {
		return cmp.Or(cmp.Compare(len(a.key[0]), len(b.key[0])), cmp.Compare(len(a.key[1]), len(b.key[1])),
			cmp.Compare(len(b.occurrences), len(a.occurrences)), slices.Compare(a.key[:], b.key[:]))
	})
	var families []family
	var bases [][2][]string
	alike := map[string][]int{}
	for _, member := range all {
		base := [2][]string{c.lemmas(member, 0), c.lemmas(member, 1)}
		stems := stemsOf(base)
		at := slices.IndexFunc(alike[stems], func(f int) bool {
			return slices.EqualFunc(bases[f][0], base[0], inflects) && slices.EqualFunc(bases[f][1], base[1], inflects)
		})
		if at >= 0 {
			families[alike[stems][at]] = append(families[alike[stems][at]], member)
			continue
		}
		alike[stems] = append(alike[stems], len(families))
		families, bases = append(families, family{member}), append(bases, base)
	}
	for n := range families {
		families[n] = families[n].headed()
	}
	return families
}

// lemmas returns the content words of one side of a candidate, as lemmas if it has them.
func (c *collector) lemmas(member *candidate, side int) (lemmas []string) {
	o, t := &member.occurrences[0], c.texts[side]
	for token := o.spans[side].from; token < o.spans[side].to; token++ {
		if w := &t.passage(o.passage)[token]; w.bears() {
			lemmas = append(lemmas, strings.ToLower(cmp.Or(c.passages[o.passage].Tokens(t.side)[token].Lemma, t.spellings[w.id])))
		}
	}
	return lemmas
}

const shortestStem = 3

func stemsOf(words [2][]string) string {
	var stems strings.Builder
	for _, side := range words {
		for _, w := range side {
			stems.WriteString(fold.Stem(w, shortestStem) + " ")
		}
		stems.WriteByte('\t')
	}
	return stems.String()
}

// inflects reports whether two words look like forms of one.
func inflects(a, b string) bool {
	if a == b {
		return true
	}
	x, y := []rune(a), []rune(b)
	stem := 0
	for stem < min(len(x), len(y)) && x[stem] == y[stem] {
		stem++
	}
	if stem < shortestStem || strings.ContainsFunc(string(x[stem:])+string(y[stem:]), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) }) {
		return false
	}
	short, long := min(len(x), len(y))-stem, max(len(x), len(y))-stem
	switch {
	case short == 0 && !unicode.Is(unicode.Latin, x[0]):
		return long <= 3 // закон, законите
	case short == 0:
		return long <= 2 // virus, viruses
	case long == 1:
		return stem >= 4 // школа, школы
	}
	return short == 1 && long <= 3 && stem >= 6 // country, countries
}

// headed puts first the shortest member that is no accident: it was found
// twice, or it is the commonest member with endings taken off.
func (f family) headed() family {
	if len(f) == 1 {
		return f
	}
	commonest := slices.MaxFunc(f, func(a, b *candidate) int { return cmp.Compare(len(a.occurrences), len(b.occurrences)) })
	at := slices.IndexFunc(f, func(member *candidate) bool {
		shortens := func(side int) bool {
			return slices.EqualFunc(strings.Fields(commonest.key[side]), strings.Fields(member.key[side]), strings.HasPrefix)
		}
		// A rare change on one side only is a free translation: "children", "enfant".
		const rare = 6
		if (member.key[0] == commonest.key[0] || member.key[1] == commonest.key[1]) && rare*len(member.occurrences) < len(commonest.occurrences) {
			return false
		}
		return len(member.occurrences) > 1 || shortens(0) && shortens(1)
	})
	f[0], f[at] = f[at], f[0]
	return f
}
