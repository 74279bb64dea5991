package revise

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"anaphora/internal/collate"
	"anaphora/internal/fold"
	"anaphora/internal/segment"
	"anaphora/model"
)

// plan says how to make a sentence's real words into others.
type plan struct {
	old, fresh []model.Word
	// steps cover what differs, in order, with old as a and fresh as b.
	steps      []stretch
	marksApart bool
}

// newPlan plans the change from a sentence to typed, which are the words that
// segment.Words cuts its new text into. Where the text stays, so do the
// sentence's own words, although an importer or a person cut them otherwise.
func newPlan(s *model.Sentence, typed []model.Word) plan {
	p := plan{old: realWords(s)}
	p.marksApart = marksApart(p.old)
	cut := segment.Words(s.Text())
	to := collate.Match(forms(cut), forms(typed))
	done, used := 0, 0 // of old and of typed
	for _, c := range clusters(p.old, cut) {
		if c.bFrom == c.bTo || !keptWhole(cut[c.bFrom:c.bTo], to[c.bFrom:c.bTo], typed) {
			continue
		}
		p.change(done, c.aFrom, typed[used:to[c.bFrom]])
		done, used = c.aTo, to[c.bTo-1]+1
		p.fresh = append(p.fresh, p.old[c.aFrom:c.aTo]...)
		takeLayout(&p.fresh[len(p.fresh)-1], typed[used-1])
	}
	p.change(done, len(p.old), typed[used:])
	return p
}

func takeLayout(w *model.Word, from model.Word) {
	w.NoSpace, w.ParagraphEnd = from.NoSpace, from.ParagraphEnd
}

// clusters returns the shortest stretches over which two ways to cut one text agree.
func clusters(a, b []model.Word) (found []stretch) {
	var c stretch
	for ahead := 0; c.aTo < len(a) && c.bTo < len(b); {
		if ahead <= 0 {
			ahead += inkLength(a[c.aTo].Form)
			c.aTo++
		}
		if ahead > 0 {
			ahead -= inkLength(b[c.bTo].Form)
			c.bTo++
		}
		if ahead == 0 && c.bFrom < c.bTo {
			found, c = append(found, c), stretch{c.aTo, c.aTo, c.bTo, c.bTo}
		}
	}
	switch c.aTo, c.bTo = len(a), len(b); {
	case c.bFrom < c.bTo:
		found = append(found, c)
	case len(found) > 0:
		found[len(found)-1].aTo = len(a)
	}
	return found
}

// inkLength counts the characters of a form that are not white space.
func inkLength(form string) (n int) {
	for _, r := range norm.NFC.String(form) {
		if !unicode.IsSpace(r) {
			n++
		}
	}
	return n
}

// keptWhole reports whether words are still there, side by side and spaced as they were.
func keptWhole(words []model.Word, to []int, typed []model.Word) bool {
	for k, j := range to {
		if j == unmatched || j != to[0]+k || k+1 < len(to) && typed[j].NoSpace != words[k].NoSpace {
			return false
		}
	}
	return true
}

// change plans to put typed in place of the old words from up to to.
func (p *plan) change(from, to int, typed []model.Word) {
	old, base := p.old[from:to], len(p.fresh)
	if len(old)+len(typed) == 0 {
		return
	}
	fresh := typed
	if p.marksApart {
		fresh = peel(typed)
	}
	p.fresh = append(p.fresh, fresh...)
	step := func(s stretch) {
		if s.aFrom < s.aTo || s.bFrom < s.bTo {
			p.steps = append(p.steps, stretch{from + s.aFrom, from + s.aTo, base + s.bFrom, base + s.bTo})
		}
	}
	// A word that only gained a comma or a capital is still the same word.
	var gap stretch
	for i, j := range collate.Match(keys(old), keys(fresh)) {
		if j == unmatched {
			continue
		}
		gap.aTo, gap.bTo = i, j
		for _, s := range pairAlike(old, fresh, gap) {
			step(s)
		}
		if old[i].Form != fresh[j].Form {
			step(stretch{i, i + 1, j, j + 1})
		}
		gap = stretch{aFrom: i + 1, bFrom: j + 1}
	}
	gap.aTo, gap.bTo = len(old), len(fresh)
	for _, s := range pairAlike(old, fresh, gap) {
		step(s)
	}
}

// pairAlike cuts a stretch into steps, so that a respelled word at either end is
// one of its own, and keeps its annotation from the new words beside it.
func pairAlike(old, fresh []model.Word, s stretch) []stretch {
	letters := func(words []model.Word) string { return strings.Join(keys(words), "") }
	if s.oneSided() || letters(old[s.aFrom:s.aTo]) == letters(fresh[s.bFrom:s.bTo]) {
		return []stretch{s} // words are only split or joined
	}
	even := s.aTo-s.aFrom == s.bTo-s.bFrom
	var head, tail []stretch
	for ; !s.oneSided() && (even || alike(old[s.aFrom].Form, fresh[s.bFrom].Form)); s.aFrom, s.bFrom = s.aFrom+1, s.bFrom+1 {
		head = append(head, stretch{s.aFrom, s.aFrom + 1, s.bFrom, s.bFrom + 1})
	}
	for ; !s.oneSided() && alike(old[s.aTo-1].Form, fresh[s.bTo-1].Form); s.aTo, s.bTo = s.aTo-1, s.bTo-1 {
		tail = append(tail, stretch{s.aTo - 1, s.aTo, s.bTo - 1, s.bTo})
	}
	slices.Reverse(tail)
	return slices.Concat(head, []stretch{s}, tail)
}

// marksApart reports whether a sentence has its punctuation as words of their own.
func marksApart(words []model.Word) bool {
	apart := func(w model.Word) bool { return !strings.ContainsFunc(w.Form, fold.InWord) }
	attached := func(w model.Word) bool { return !apart(w) && strings.TrimRight(w.Form, ",;:!?") != w.Form }
	return len(words) > 1 && apart(words[len(words)-1]) && !slices.ContainsFunc(words, attached)
}

// peel makes the punctuation around words into words of its own.
func peel(typed []model.Word) (words []model.Word) {
	for _, w := range typed {
		before, core, after := fold.Split(w.Form)
		if core == "" || core == w.Form {
			words = append(words, w)
			continue
		}
		for _, form := range slices.Concat(marks(before), []string{core}, marks(after)) {
			words = append(words, model.Word{Form: form, NoSpace: true})
		}
		takeLayout(&words[len(words)-1], w)
	}
	return words
}

// marks cuts punctuation into words; a repeated mark, as in "...", is one.
func marks(punctuation string) (words []string) {
	for punctuation != "" {
		r, _ := utf8.DecodeRuneInString(punctuation)
		rest := strings.TrimLeft(punctuation, string(r))
		words, punctuation = append(words, punctuation[:len(punctuation)-len(rest)]), rest
	}
	return words
}
