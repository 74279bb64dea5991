package chunk

import (
	"cmp"
	"slices"

	"anaphora/internal/wordclass"
)

const (
	// The shares of words that must correspond: sections 3.4.2 and 3.5.
	anchorShare   = 0.85
	enclosedShare = 0.80
	// mostChunks bounds a side of a bead: anything longer is a clause, not a phrase.
	mostChunks = 4
	// A bead made from its neighbours alone is less sure than an anchor.
	neighbourScore = 0.7
)

// A Link joins a source word and a target word.
type Link struct {
	Words [2]int
	Score float64
}

// A Pair is two sentences cut into chunks, source first, with their word links.
type Pair struct {
	Words [2][]Word
	// Chunks holds the words of each chunk, in the order of their first words.
	Chunks [2][][]int
	Links  []Link
	// Kept beads stay as they are, and serve as anchors.
	Kept []Bead
}

// A Bead is chunks of the two sides that translate each other.
type Bead struct {
	Chunks [2][]int
	Score  float64
}

// A span is the chunks from up to and including to.
type span struct{ from, to int }

const none = -1

type linker struct {
	*Pair
	chunkOf [2][]int
	linksOf [2][][]Link // by word
	beadOf  [2][]int    // by chunk
	beads   []Bead
}

// Anchor returns the beads that it is sure enough of, kept ones left out. Most
// sentences have chunks that stay unaligned.
func Anchor(p *Pair) []Bead {
	l := &linker{Pair: p}
	for side := range p.Words {
		l.chunkOf[side] = slices.Repeat([]int{none}, len(p.Words[side]))
		l.beadOf[side] = slices.Repeat([]int{none}, len(p.Chunks[side]))
		l.linksOf[side] = make([][]Link, len(p.Words[side]))
		for c, words := range p.Chunks[side] {
			for _, w := range words {
				l.chunkOf[side][w] = c
			}
		}
		for _, link := range p.Links {
			l.linksOf[side][link.Words[side]] = append(l.linksOf[side][link.Words[side]], link)
		}
	}
	for _, bead := range p.Kept {
		l.add(bead)
	}
	l.anchors()
	l.loneFunctionWords()
	l.enclosed()
	found := l.beads[len(p.Kept):]
	slices.SortFunc(found, func(a, b Bead) int { return cmp.Compare(a.Chunks[0][0], b.Chunks[0][0]) })
	return found
}

func (l *linker) add(bead Bead) {
	for side, chunks := range bead.Chunks {
		for _, c := range chunks {
			l.beadOf[side][c] = len(l.beads)
		}
	}
	l.beads = append(l.beads, bead)
}

// take makes a bead of two spans unless one of their chunks has one.
func (l *linker) take(spans [2]span, score float64) {
	bead := Bead{Score: score}
	for side, s := range spans {
		for c := s.from; c <= s.to; c++ {
			if l.beadOf[side][c] != none {
				return
			}
			bead.Chunks[side] = append(bead.Chunks[side], c)
		}
	}
	l.add(bead)
}

// anchors is section 3.4: each chunk with the run of chunks that its words link
// to. The smallest candidates go first.
func (l *linker) anchors() {
	type candidate struct {
		spans [2]span
		score float64
	}
	var candidates []candidate
	for side := range l.Chunks {
		for c := range l.Chunks[side] {
			if spans, ok := l.project(side, c); ok {
				if share, confidence := l.similarity(spans, false); share >= anchorShare {
					candidates = append(candidates, candidate{spans, share * confidence})
				}
			}
		}
	}
	size := func(c candidate) int { return c.spans[0].to - c.spans[0].from + c.spans[1].to - c.spans[1].from }
	slices.SortStableFunc(candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(size(a), size(b)), cmp.Compare(b.score, a.score))
	})
	for _, c := range candidates {
		l.take(c.spans, c.score)
	}
}

// project grows a chunk and its translation until no link leaves them.
func (l *linker) project(side, c int) (spans [2]span, ok bool) {
	spans[side], spans[1-side] = span{c, c}, span{len(l.Chunks[1-side]), none}
	for before := [2]span{{none, none}}; before != spans; {
		before = spans
		for _, from := range [2]int{side, 1 - side} {
			to := &spans[1-from]
			for c := spans[from].from; c <= spans[from].to; c++ {
				for _, w := range l.Chunks[from][c] {
					for _, link := range l.linksOf[from][w] {
						if partner := l.chunkOf[1-from][link.Words[1-from]]; partner != none {
							to.from, to.to = min(to.from, partner), max(to.to, partner)
						}
					}
				}
			}
			if to.to == none || to.to-to.from >= mostChunks {
				return spans, false
			}
		}
	}
	return spans, true
}

// similarity returns the share of the words of two spans that correspond, and
// the mean score of their links. Words correspond by a link, by their class, or
// as function words that go with a linked word. A link that leaves gives 0.
func (l *linker) similarity(spans [2]span, relaxed bool) (share, confidence float64) {
	var loose [2][]wordclass.Class
	words, links := 0, 0
	for side, s := range spans {
		for c := s.from; c <= s.to; c++ {
			for _, w := range l.Chunks[side][c] {
				words++
				if len(l.linksOf[side][w]) == 0 {
					loose[side] = append(loose[side], l.Words[side][w].Class)
				}
				for _, link := range l.linksOf[side][w] {
					if partner := l.chunkOf[1-side][link.Words[1-side]]; partner < spans[1-side].from || partner > spans[1-side].to {
						return 0, 0
					}
					links, confidence = links+1, confidence+link.Score
				}
			}
		}
	}
	left := 0
	for _, class := range unmatched(loose, relaxed) {
		if links == 0 || !dependent(class) {
			left++
		}
	}
	if links == 0 {
		confidence, links = neighbourScore, 1
	}
	return 1 - float64(left)/float64(words), confidence / float64(links)
}

// unmatched pairs off words of like class and returns the classes that are left.
// Relaxed, any two content words are alike.
func unmatched(loose [2][]wordclass.Class, relaxed bool) (left []wordclass.Class) {
	for _, class := range loose[0] {
		at := slices.IndexFunc(loose[1], func(other wordclass.Class) bool {
			return class == other || class.Open() && other.Open() && (relaxed || class == wordclass.Content || other == wordclass.Content)
		})
		if at < 0 {
			left = append(left, class)
		} else {
			loose[1] = slices.Delete(loose[1], at, at+1)
		}
	}
	return append(left, loose[1]...)
}

// dependent reports whether words of a class are often an ending, or nothing, in another language.
func dependent(class wordclass.Class) bool {
	return class.Function() && class != wordclass.Conjunction
}

// corresponds reports whether two places are in one bead, or are both off the same end.
func (l *linker) corresponds(i, j int) bool {
	if i < 0 || j < 0 {
		return i < 0 && j < 0
	}
	if i >= len(l.beadOf[0]) || j >= len(l.beadOf[1]) {
		return i >= len(l.beadOf[0]) && j >= len(l.beadOf[1])
	}
	return l.beadOf[0][i] != none && l.beadOf[0][i] == l.beadOf[1][j]
}

// corners returns the pairs of chunks that touch a bead on the diagonal: after
// it for a step of 1, before it for -1. The ends of the sentences count as beads.
func (l *linker) corners(step int) [][2]int {
	corners := [][2]int{{0, 0}}
	if step < 0 {
		corners[0] = [2]int{len(l.Chunks[0]) - 1, len(l.Chunks[1]) - 1}
	}
	for _, bead := range l.beads {
		source, target := bead.Chunks[0], bead.Chunks[1]
		switch {
		case len(source) == 0 || len(target) == 0:
		case step < 0:
			corners = append(corners, [2]int{slices.Min(source) - 1, slices.Min(target) - 1})
		default:
			corners = append(corners, [2]int{slices.Max(source) + 1, slices.Max(target) + 1})
		}
	}
	return slices.DeleteFunc(corners, func(at [2]int) bool { return !l.vacant(0, at[0]) || !l.vacant(1, at[1]) })
}

func (l *linker) vacant(side, c int) bool {
	return c >= 0 && c < len(l.beadOf[side]) && l.beadOf[side][c] == none
}

// loneFunctionWords is the first step of section 3.5: chunks of one function
// word or mark each, of one class, next to an anchor.
func (l *linker) loneFunctionWords() {
	for _, at := range append(l.corners(1), l.corners(-1)...) {
		source, target := l.Chunks[0][at[0]], l.Chunks[1][at[1]]
		if len(source) > 1 || len(target) > 1 || l.Words[0][source[0]].Class.Open() {
			continue
		}
		spans := [2]span{{at[0], at[0]}, {at[1], at[1]}}
		if share, confidence := l.similarity(spans, false); share == 1 {
			l.take(spans, confidence)
		}
	}
}

// enclosed is the last step of section 3.5: what lies between two anchors on both sides.
func (l *linker) enclosed() {
	for _, at := range l.corners(1) {
		var spans [2]span
		for side := range spans {
			spans[side] = span{at[side], at[side]}
			for l.vacant(side, spans[side].to+1) {
				spans[side].to++
			}
		}
		if max(spans[0].to-spans[0].from, spans[1].to-spans[1].from) >= mostChunks || !l.corresponds(spans[0].to+1, spans[1].to+1) {
			continue
		}
		if share, confidence := l.similarity(spans, true); share >= enclosedShare {
			l.take(spans, share*confidence*neighbourScore)
		}
	}
}
