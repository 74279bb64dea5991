package model

import (
	"fmt"
	"iter"
	"slices"
)

// Header is what a file says of its text as a whole.
type Header struct {
	Lang    string
	Partner string // path of the other file, relative to this one
	PairID  string // shared by the two texts of a pair
	// Attrs are the root's other attributes.
	Attrs []Attr
	// Prolog, Tail and Epilog are the raw XML before the root, after the last
	// word, and after the root.
	Prolog, Tail, Epilog string
}

// Document is one text. Changes to its Header are not undo steps, except those
// made by [Edit.SetLanguage].
type Document struct {
	Header
	sentences []*Sentence
	progress  Progress
}

// Span is the sentences From up to, but not including, To.
type Span struct {
	From, To int
}

// Progress counts a text's units and how far their annotation has come.
type Progress struct {
	// Units counts sentences, clauses, phrases and real words, by Level.
	Units [levels]int
	// Aligned counts the units in a bead, and Confirmed those whose place there
	// is confirmed.
	Aligned, Confirmed [levels]int
	// Split counts the sentences for which [Sentence.Confirmed] holds.
	Split int
	// Finished counts the sentences that have beads of a level, all confirmed; at
	// the clause level, every clause must be in one.
	Finished [levels]int
}

// NewDocument takes over the sentences and puts them in order: it sorts groups,
// markers and links, gives ids to sentences and groups that have none, and
// joins marker words as the file format does, so one Marker a word will do.
// Breaking the rules of annotation is no error here; [Pair.Check] lists that.
// An error means data that no file could hold.
func NewDocument(header Header, sentences []*Sentence) (*Document, error) {
	d := &Document{Header: header, sentences: sentences}
	var ids counters
	for i, s := range sentences {
		if err := s.prepare(); err != nil {
			return nil, fmt.Errorf("sentence %d: %w", i+1, err)
		}
		ids.observe(s)
	}
	for _, s := range sentences {
		ids.fill(s)
		d.progress.add(s, 1)
	}
	return d, nil
}

// Len returns the number of sentences.
func (d *Document) Len() int { return len(d.sentences) }

// Sentence returns sentence i, which must not be changed.
func (d *Document) Sentence(i int) *Sentence { return d.sentences[i] }

// All yields the sentences with their positions.
func (d *Document) All() iter.Seq2[int, *Sentence] { return slices.All(d.sentences) }

// Progress returns the counts, which are kept up to date and cost nothing.
func (d *Document) Progress() Progress { return d.progress }

// Unpaired returns a copy of the text without partner and beads, ready to be
// aligned with another text.
func (d *Document) Unpaired() *Document {
	bare := &Document{Header: d.Header}
	bare.Partner, bare.PairID = "", ""
	for _, old := range d.sentences {
		s := newDraft(old)
		for level := range levels {
			for _, seat := range s.seats(level) {
				*seat = Seat{}
			}
		}
		for i, w := range s.Words {
			if w.Aligned != nil {
				s.word(i).Aligned = nil
			}
			s.forgetBeads(i)
		}
		s.tidy()
		bare.sentences = append(bare.sentences, s.Sentence)
		bare.progress.add(s.Sentence, 1)
	}
	return bare
}

func (d *Document) clone() *Document {
	if d == nil {
		return nil
	}
	return &Document{Header: d.Header, sentences: slices.Clone(d.sentences), progress: d.progress}
}

func (d *Document) hasBeads() bool { return d.progress.Aligned != [levels]int{} }

// prepare checks and tidies a sentence that comes from outside the package.
func (s *Sentence) prepare() error {
	if len(s.Words) == 0 {
		return fmt.Errorf("it has no words")
	}
	inside := func(w int) bool { return w >= 0 && w < len(s.Words) }
	var seen []bool
	for _, groups := range [][]Group{s.Clauses, s.Phrases, s.Compounds} {
		if len(groups) == 0 {
			continue
		}
		seen = append(seen[:0], make([]bool, len(s.Words))...)
		for i, g := range groups {
			if !slices.IsSorted(g.Words) {
				groups[i].Words = set(g.Words)
			}
			for _, w := range groups[i].Words {
				if !inside(w) || seen[w] {
					return fmt.Errorf("word %d of group %q does not exist or is in another group", w+1, g.ID)
				}
				seen[w] = true
			}
		}
	}
	for _, m := range s.Markers {
		if slices.ContainsFunc(m.Words, func(w int) bool { return !inside(w) }) {
			return fmt.Errorf("a marker has a word that does not exist")
		}
	}
	if slices.ContainsFunc(s.Links, func(l Link) bool { return !inside(l.Word) }) {
		return fmt.Errorf("a link has a word that does not exist")
	}
	s.tidy()
	return nil
}

// add counts s in, or with sign -1 out.
func (p *Progress) add(s *Sentence, sign int) {
	p.Units[SentenceLevel] += sign
	p.Units[ClauseLevel] += sign * len(s.Clauses)
	p.Units[PhraseLevel] += sign * len(s.Phrases)
	for i := range s.Words {
		if !s.Words[i].Empty() {
			p.Units[WordLevel] += sign
		}
	}
	if s.Confirmed() {
		p.Split += sign
	}
	for level := range levels {
		aligned, confirmed := -1, -1 // a word with several links counts once
		open := false
		for index, seat := range s.seats(level) {
			open = open || seat.Suggested || seat.Bead == "" && level == ClauseLevel
			if seat.Bead != "" && index != aligned {
				p.Aligned[level] += sign
				aligned = index
			}
			if seat.Bead != "" && !seat.Suggested && index != confirmed {
				p.Confirmed[level] += sign
				confirmed = index
			}
		}
		if confirmed >= 0 && !open {
			p.Finished[level] += sign
		}
	}
}
