package formats

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"anaphora/internal/segment"
	"anaphora/model"
)

// bitext builds two texts from a file that lists beads, as TMX and tables do.
type bitext struct {
	sides [2][]placed
	beads int
	// unplaced is true once a side came without word ranges: the file's order then holds.
	unplaced [2]bool
}

// placed is a sentence with the number of its first word in the whole text.
type placed struct {
	*model.Sentence
	first int
}

// half is one side of a bead.
type half struct {
	sentences []string
	// ranges is what [Export.rangesOf] wrote, if the file is one of our exports.
	ranges string
}

// add appends a bead, and reports whether it had any words.
func (b *bitext) add(halves [2]half, status model.Status, stamp *model.Stamp) bool {
	seat := model.Seat{Bead: sentenceBead(b.beads + 1), Status: status}
	found := false
	for side, h := range halves {
		units, ok := h.split()
		b.unplaced[side] = b.unplaced[side] || !ok && len(units) > 0
		for _, u := range units {
			u.Seat, u.Words[len(u.Words)-1].Aligned, found = seat, stamp, true
		}
		b.sides[side] = append(b.sides[side], units...)
	}
	if found {
		b.beads++
	}
	return found
}

// split parts a half into sentences, and reports whether it knows their places.
func (h half) split() ([]placed, bool) {
	var units []placed
	for _, sentence := range h.sentences {
		if words := segment.Words(sentence); len(words) > 0 {
			units = append(units, placed{Sentence: &model.Sentence{Words: words}})
		}
	}
	stretches, n := parseRanges(h.ranges)
	if len(units) != 1 || n == 0 {
		return units, false
	}
	for _, gaps := range []int{0, 1} {
		if dealt := deal(units[0].Words, stretches, n, gaps); dealt != nil {
			return dealt, true
		}
	}
	units[0].first = stretches[0].from // the text was edited since, or its words were cut otherwise
	return units, true
}

// stretch is the words from, up to and including to, of a bead's unit.
type stretch struct {
	from, to, unit int
}

// parseRanges reads "1..4,9..12 13..20": two units, the first with a gap. It
// returns the stretches in text order, and the number of units.
func parseRanges(ranges string) (stretches []stretch, units int) {
	const bits = 30
	for unit := range strings.FieldsSeq(ranges) {
		for part := range strings.SplitSeq(unit, ",") {
			a, b, _ := strings.Cut(part, rangeMark)
			from, errFrom := strconv.ParseUint(a, 10, bits)
			to, errTo := strconv.ParseUint(b, 10, bits)
			if errFrom != nil || errTo != nil || to < from {
				return nil, 0
			}
			stretches = append(stretches, stretch{int(from), int(to), units})
		}
		units++
	}
	slices.SortFunc(stretches, func(a, b stretch) int { return a.from - b.from })
	return stretches, units
}

// deal gives words to n units, passing over so many words for the mark of each
// gap. It returns nil if the words do not come out even.
func deal(words []model.Word, stretches []stretch, n, gapWords int) []placed {
	units := make([]placed, n)
	for i, s := range stretches {
		skip := 0
		if i > 0 && s.from != stretches[i-1].to+1 {
			skip = gapWords
		}
		end := skip + s.to - s.from + 1
		if end > len(words) || skip > 0 && words[0].Form != strings.TrimSpace(gapMark) {
			return nil
		}
		u := &units[s.unit]
		if u.Sentence == nil {
			*u = placed{&model.Sentence{}, s.from}
		}
		u.Words, words = append(u.Words, words[skip:end]...), words[end:]
	}
	if len(words) > 0 {
		return nil
	}
	return units
}

func (b *bitext) texts(langs [2]string) []text {
	texts := make([]text, 2)
	for side, units := range b.sides {
		starts := map[int]bool{}
		for _, u := range units {
			starts[u.first] = true
		}
		// Repeated numbers mean that several exports were pasted together.
		if !b.unplaced[side] && len(starts) == len(units) {
			slices.SortStableFunc(units, func(a, b placed) int { return cmp.Compare(a.first, b.first) })
		}
		texts[side].header.Lang = langs[side]
		for _, u := range units {
			texts[side].sentences = append(texts[side].sentences, u.Sentence)
		}
		endParagraph(texts[side].sentences)
	}
	return texts
}

// parseStatus reads the words that exports and other tools use for a bead's state.
func parseStatus(word, confidence string) model.Status {
	switch strings.ToLower(strings.TrimSpace(word)) {
	case "suggested", "auto", "plain":
		if c, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(confidence), ",", ".", 1), 64); err == nil {
			return model.Suggestion(c)
		}
		return model.Status{Suggested: true}
	}
	return model.Status{}
}

var timeMarks = strings.NewReplacer("-", "", "/", "", ".", "", ":", "", " ", "T")

// parseTime reads a time that begins with its year, as Unix seconds, or returns 0 for unknown.
func parseTime(text string) int64 {
	if at, err := time.Parse(time.RFC3339, text); err == nil {
		return max(at.Unix(), 0)
	}
	for _, layout := range []string{"20060102T150405Z0700", "20060102T150405", "20060102T1504", "20060102"} {
		if at, err := time.Parse(layout, timeMarks.Replace(text)); err == nil {
			return max(at.Unix(), 0)
		}
	}
	return 0
}

func statusWord(status model.Status) string {
	if status.Suggested {
		return "suggested"
	}
	return "confirmed"
}

// confidenceOf is empty where there is none.
func confidenceOf(status model.Status) string {
	if !status.Suggested || status.Confidence == 0 {
		return ""
	}
	return strconv.FormatFloat(float64(status.Confidence), 'f', -1, 32)
}
