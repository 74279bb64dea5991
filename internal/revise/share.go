package revise

import (
	"context"
	"slices"
	"sort"

	"anaphora/internal/collate"
	"anaphora/internal/segment"
	"anaphora/model"
)

// flat is a text cut afresh by segment.Words, so that two versions compare
// whatever tools or people cut them into words.
type flat struct {
	words  []model.Word
	starts []int // of each sentence, and then the end of the last
}

func flatten(d *model.Document) *flat {
	f := &flat{words: make([]model.Word, 0, d.Progress().Units[model.WordLevel]), starts: []int{0}}
	for _, s := range d.All() {
		for text := s.Real(); len(text) > 0; {
			n := 1 + slices.IndexFunc(text, func(i int) bool { return s.Words[i].ParagraphEnd || i == text[len(text)-1] })
			if words := segment.Words(s.TextOf(text[:n], " ")); len(words) > 0 {
				takeLayout(&words[len(words)-1], s.Words[text[n-1]])
				f.words = append(f.words, words...)
			}
			text = text[n:]
		}
		f.starts = append(f.starts, len(f.words))
	}
	return f
}

func (f *flat) sentence(i int) []model.Word { return f.words[f.starts[i]:f.starts[i+1]] }

func (f *flat) sentenceOf(word int) int { return sort.SearchInts(f.starts, word+1) - 1 }

func (f *flat) startsSentence(word int) bool {
	_, found := slices.BinarySearch(f.starts, word)
	return found
}

// share is the words of the revised text, from up to to, that an old sentence
// gets, or that make a sentence to be added before it.
type share struct {
	sentence, from, to int
	added              bool
}

// sharer decides the old sentence of each revised word.
type sharer struct {
	old, fresh *flat
	owner      []int // by revised word; unmatched for those of new sentences
}

// shareWords returns a share for each old sentence and each new one, in text order.
func shareWords(ctx context.Context, old, fresh *flat) ([]share, error) {
	s := sharer{old, fresh, slices.Repeat([]int{unmatched}, len(fresh.words))}
	before, after := forms(old.words), forms(fresh.words)
	to := collate.Match(before, after)
	var gap stretch // of old sentences and revised words
	sentences := len(old.starts) - 1
	for i := range sentences {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		from, end := old.starts[i], old.starts[i+1]
		if at := findWhole(before[from:end], to[from:end], after, gap.bFrom); at != unmatched {
			s.give(i, at, at+end-from)
			gap.aTo, gap.bTo = i, at
			s.fill(gap)
			gap = stretch{aFrom: i + 1, bFrom: at + end - from}
		}
	}
	gap.aTo, gap.bTo = sentences, len(after)
	s.fill(gap)
	return s.shares(), nil
}

// findWhole returns where a sentence stands unchanged in text, at or after from.
// It tries the place that each matched word implies, since a diff may give the
// first "The" of a sentence to a new sentence before it.
func findWhole(sentence []string, to []int, text []string, from int) int {
	tried := unmatched
	for k, j := range to {
		if at := j - k; j != unmatched && at != tried && at >= from && at+len(sentence) <= len(text) {
			if tried = at; slices.Equal(sentence, text[at:at+len(sentence)]) {
				return at
			}
		}
	}
	return unmatched
}

func (s *sharer) give(sentence, from, to int) {
	for j := from; j < to; j++ {
		s.owner[j] = sentence
	}
}

// fill shares out the revised words between two unchanged sentences.
func (s *sharer) fill(gap stretch) {
	if gap.bFrom == gap.bTo {
		return
	}
	links := s.links(gap)
	loose := stretch{aFrom: gap.aFrom, bFrom: gap.bFrom} // what no link has reached
	for k, l := range links {
		i, n := s.old.sentenceOf(l.a), s.fresh.sentenceOf(l.b)
		from := max(s.fresh.starts[n], gap.bFrom)
		if k > 0 {
			switch last := links[k-1]; {
			case s.old.sentenceOf(last.a) == i:
				from = last.b
			case s.fresh.sentenceOf(last.b) == n:
				// Two old sentences in one: the first keeps as many words as it had.
				from = min(last.b+s.old.starts[s.old.sentenceOf(last.a)+1]-last.a, l.b)
			}
		}
		if loose.aTo, loose.bTo = i, from; loose.bFrom < loose.bTo && loose.aFrom <= loose.aTo {
			s.fillLoose(loose)
		}
		loose = stretch{aFrom: i + 1, bFrom: min(s.fresh.starts[n+1], gap.bTo)}
		s.give(i, from, l.b+1)
		if k+1 == len(links) || s.old.sentenceOf(links[k+1].a) != i {
			s.give(i, l.b, loose.bFrom)
		}
	}
	loose.aTo, loose.bTo = gap.aTo, gap.bTo
	s.fillLoose(loose)
}

// links returns the words that two versions of a sentence share. A "the" or two
// that unrelated sentences have in common do not count.
func (s *sharer) links(gap stretch) []point {
	from := s.old.starts[gap.aFrom]
	var all, kept []point
	for k, j := range collate.Match(keys(s.old.words[from:s.old.starts[gap.aTo]]), keys(s.fresh.words[gap.bFrom:gap.bTo])) {
		if j != unmatched {
			all = append(all, point{from + k, gap.bFrom + j})
		}
	}
	for len(all) > 0 {
		i, n := s.old.sentenceOf(all[0].a), s.fresh.sentenceOf(all[0].b)
		shared := 1
		for shared < len(all) && all[shared].a < s.old.starts[i+1] && all[shared].b < s.fresh.starts[n+1] {
			shared++
		}
		const least = 0.4
		shorter := min(len(s.old.sentence(i)), min(s.fresh.starts[n+1], gap.bTo)-max(s.fresh.starts[n], gap.bFrom))
		if float64(shared) >= least*float64(shorter) {
			kept = append(kept, all[:shared]...)
		}
		all = all[shared:]
	}
	return kept
}

// fillLoose places revised words that resemble none of the old sentences in
// their place. As many sentences as before were reworded. Otherwise they are
// new, except that a part of a sentence goes with the rest of it.
func (s *sharer) fillLoose(loose stretch) {
	if loose.bFrom >= loose.bTo {
		return
	}
	first, last := s.fresh.sentenceOf(loose.bFrom), s.fresh.sentenceOf(loose.bTo-1)
	for n := first; n <= last; n++ {
		from, to := max(s.fresh.starts[n], loose.bFrom), min(s.fresh.starts[n+1], loose.bTo)
		switch {
		case last-first+1 == loose.aTo-loose.aFrom:
			s.give(loose.aFrom+n-first, from, to)
		case !s.fresh.startsSentence(to):
			s.give(loose.aTo, from, to)
		case !s.fresh.startsSentence(from):
			s.give(loose.aFrom-1, from, to)
		}
	}
}

func (s *sharer) shares() (shares []share) {
	next := 0 // the first old sentence that has no share yet
	skipTo := func(sentence, at int) {
		for ; next < sentence; next++ {
			shares = append(shares, share{sentence: next, from: at, to: at})
		}
	}
	for from, to := 0, 0; from < len(s.owner); from = to {
		owner := s.owner[from]
		for to++; to < len(s.owner) && s.owner[to] == owner && (owner != unmatched || !s.fresh.startsSentence(to)); {
			to++
		}
		if owner == unmatched {
			// After the sentences that it replaces: those are then removed later, and the text is never empty.
			if len(shares) == 0 || !shares[len(shares)-1].added {
				skipTo(s.nextOwner(to), from)
			}
			shares = append(shares, share{next, from, to, true})
			continue
		}
		skipTo(owner, from)
		shares, next = append(shares, share{owner, from, to, false}), owner+1
	}
	skipTo(len(s.old.starts)-1, len(s.owner))
	return shares
}

func (s *sharer) nextOwner(from int) int {
	if k := slices.IndexFunc(s.owner[from:], func(owner int) bool { return owner != unmatched }); k >= 0 {
		return s.owner[from+k]
	}
	return len(s.old.starts) - 1
}
