package model

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"
	"unicode"
)

// Level is a level of alignment.
type Level int

// The levels, from the largest unit to the smallest.
const (
	SentenceLevel Level = iota
	ClauseLevel
	PhraseLevel
	WordLevel
	levels
)

var (
	levelNames = [levels]string{"sentence", "clause", "phrase", "word"}
	// The names that Extra.Declined uses for a level's units and beads.
	unitKeys = [levels]string{"e", "cl", "ph", ""}
	beadKeys = [levels]string{"sen_al", "cl_al", "ph_al", "w_al"}
)

func (l Level) String() string { return levelNames[l] }

// ParseLevel is the inverse of [Level.String].
func ParseLevel(name string) (Level, error) {
	if i := slices.Index(levelNames[:], name); i >= 0 {
		return Level(i), nil
	}
	return 0, fmt.Errorf("unknown level %q: choose %s", name, strings.Join(levelNames[:], ", "))
}

// The built-in relations between clauses. Any other string is allowed too.
const (
	Coordination      = "N_N"
	SubordinateAfter  = "N_S"
	SubordinateBefore = "S_N"
)

// Status tells a suggestion from a person's work. The zero value is confirmed.
type Status struct {
	Suggested bool
	// Confidence runs up to 1 for a sure suggestion; 0 means that none was given.
	Confidence float32
}

// Suggestion returns the status of a suggestion, with its confidence rounded
// to what a file keeps and held between 0.001 and 1.
func Suggestion(confidence float64) Status {
	const steps = 1000
	if math.IsNaN(confidence) {
		confidence = 0
	}
	return Status{true, float32(min(max(math.Round(confidence*steps), 1), steps) / steps)}
}

// weaker returns the less certain of two statuses.
func weaker(a, b Status) Status {
	if !a.Suggested || b.Suggested && b.Confidence > 0 && (a.Confidence == 0 || b.Confidence < a.Confidence) {
		return b
	}
	return a
}

// Seat is a unit's place in a bead. The zero value is "not aligned yet".
type Seat struct {
	Bead string // shared by the bead's units in both documents
	Status
	Null bool // the bead is empty on the other side by decision
}

// Group is a clause, a phrase or a compound: words of one sentence, adjacent or not.
type Group struct {
	ID     string
	Words  []int // ascending
	Status Status
	Seat   Seat // unused in a compound
}

// Marker is a connective. It belongs to the clause that holds its words. An
// empty marker has a single, empty word.
type Marker struct {
	Words    []int  // ascending; adjacent, or held together by a compound
	Other    string // ID of the clause that it links its own clause to
	Relation string
	Status   Status
}

// Link is one word's end of a word link. A word may have several.
type Link struct {
	Word  int
	Seat  Seat
	Fuzzy bool
}

// Sentence is a sentence with all that is annotated on it. In a Document, its
// groups, markers and links are in the order of their first words.
type Sentence struct {
	ID    string
	Words []Word
	End   Status // of the decision that the sentence ends where it does
	Seat  Seat

	Clauses, Phrases, Compounds []Group
	Markers                     []Marker
	Links                       []Link
}

// Groups returns the clauses or the phrases, and nil at other levels.
func (s *Sentence) Groups(level Level) []Group {
	if groups := s.groups(level); groups != nil {
		return *groups
	}
	return nil
}

func (s *Sentence) groups(level Level) *[]Group {
	switch level {
	case ClauseLevel:
		return &s.Clauses
	case PhraseLevel:
		return &s.Phrases
	}
	return nil
}

// GroupOf returns the position of the clause or phrase that holds a word, or -1.
func (s *Sentence) GroupOf(level Level, word int) int { return holder(s.Groups(level), word) }

// CompoundOf returns the position of the compound that holds a word, or -1.
func (s *Sentence) CompoundOf(word int) int { return holder(s.Compounds, word) }

// MarkerOf returns the position of the marker that holds a word, or -1.
func (s *Sentence) MarkerOf(word int) int {
	return slices.IndexFunc(s.Markers, func(m Marker) bool { return has(m.Words, word) })
}

// ClauseByID returns the position of the clause with that ID, or -1.
func (s *Sentence) ClauseByID(id string) int {
	return slices.IndexFunc(s.Clauses, func(g Group) bool { return g.ID == id })
}

// Real returns the positions of the words that are text: all but the empty ones.
func (s *Sentence) Real() []int {
	words := make([]int, 0, len(s.Words))
	for i := range s.Words {
		if !s.Words[i].Empty() {
			words = append(words, i)
		}
	}
	return words
}

// Text returns the sentence as it is written.
func (s *Sentence) Text() string { return s.TextOf(s.Real(), " ") }

// TextOf returns the given words as they are written, without empty words, and
// with gap in place of a space wherever real words are skipped.
func (s *Sentence) TextOf(words []int, gap string) string {
	var b strings.Builder
	last := -1
	for _, i := range words {
		if s.Words[i].Empty() {
			continue
		}
		switch {
		case last < 0:
		case s.nextReal(last) != i:
			b.WriteString(gap)
		case !s.Words[last].NoSpace:
			b.WriteByte(' ')
		}
		b.WriteString(s.Words[i].Form)
		last = i
	}
	return b.String()
}

// Confirmed reports whether the sentence is split into clauses and a person
// stands behind its end, clauses, compounds and markers. Only punctuation, and
// words that a person left out, may be in no clause.
func (s *Sentence) Confirmed() bool {
	suggested := func(g Group) bool { return g.Status.Suggested }
	return len(s.Clauses) > 0 && !s.End.Suggested &&
		!slices.ContainsFunc(s.Clauses, suggested) && !slices.ContainsFunc(s.Compounds, suggested) &&
		!slices.ContainsFunc(s.Markers, func(m Marker) bool { return m.Status.Suggested }) &&
		len(s.undecided()) == 0
}

// undecided returns the words that still need a clause.
func (s *Sentence) undecided() []int {
	held := 0
	for _, g := range s.Clauses {
		held += len(g.Words)
	}
	if held == len(s.Words) {
		return nil
	}
	return slices.DeleteFunc(s.loose(ClauseLevel), func(w int) bool {
		letter := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
		return s.Words[w].Declined(unitKeys[ClauseLevel]) || !strings.ContainsFunc(s.Words[w].Form, letter)
	})
}

// NeedsReview reports whether a revision of the text changed one of its words.
func (s *Sentence) NeedsReview() bool {
	return slices.ContainsFunc(s.Words, func(w Word) bool { return w.Review })
}

// nextReal returns the first real word after word, or len(s.Words).
func (s *Sentence) nextReal(word int) int {
	for word++; word < len(s.Words) && s.Words[word].Empty(); word++ {
	}
	return word
}

// realOf returns the real ones among words.
func (s *Sentence) realOf(words []int) []int {
	return slices.DeleteFunc(slices.Clone(words), func(i int) bool { return s.Words[i].Empty() })
}

// seats yields each seat of a level, taken or not, with its Unit.Index.
func (s *Sentence) seats(level Level) iter.Seq2[int, *Seat] {
	return func(yield func(int, *Seat) bool) {
		switch level {
		case SentenceLevel:
			yield(0, &s.Seat)
		case WordLevel:
			for i := range s.Links {
				if !yield(s.Links[i].Word, &s.Links[i].Seat) {
					return
				}
			}
		default:
			groups := s.Groups(level)
			for i := range groups {
				if !yield(i, &groups[i].Seat) {
					return
				}
			}
		}
	}
}

// seat returns the one seat of a sentence, clause or phrase.
func (s *Sentence) seat(level Level, index int) *Seat {
	if level == SentenceLevel {
		return &s.Seat
	}
	return &s.Groups(level)[index].Seat
}

// unitStatus is the status of the unit itself, apart from its bead.
func (s *Sentence) unitStatus(level Level, index int) Status {
	switch level {
	case SentenceLevel:
		return s.End
	case WordLevel:
		return Status{}
	}
	return s.Groups(level)[index].Status
}

// carrier returns the word on which a unit's bead id and stamp are written.
func (s *Sentence) carrier(level Level, index int) int {
	switch level {
	case SentenceLevel:
		return len(s.Words) - 1
	case WordLevel:
		return index
	}
	return s.Groups(level)[index].Words[0]
}

// AlignedBy says who last aligned a unit. Edits may move a unit's first or last
// word, so the latest stamp on any of its words stands in for a missing one.
func (s *Sentence) AlignedBy(level Level, index int) Stamp {
	if stamp := s.Words[s.carrier(level, index)].Aligned; stamp != nil {
		return *stamp
	}
	var latest Stamp
	for i, w := range s.Words {
		inside := level == SentenceLevel || level != WordLevel && has(s.Groups(level)[index].Words, i)
		if inside && w.Aligned != nil && w.Aligned.At >= latest.At {
			latest = *w.Aligned
		}
	}
	return latest
}

func has(sorted []int, i int) bool {
	_, found := slices.BinarySearch(sorted, i)
	return found
}

func holder(groups []Group, word int) int {
	return slices.IndexFunc(groups, func(g Group) bool { return has(g.Words, word) })
}

// set returns words in ascending order, each once.
func set(words []int) []int { return slices.Compact(slices.Sorted(slices.Values(words))) }

// without returns the members of words that are not in the sorted list gone.
func without(words, gone []int) []int {
	return slices.DeleteFunc(slices.Clone(words), func(i int) bool { return has(gone, i) })
}

// upTo returns 0, 1, … n-1.
func upTo(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}
