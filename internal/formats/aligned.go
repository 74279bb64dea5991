package formats

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"anaphora/internal/plural"
	"anaphora/internal/segment"
	"anaphora/model"
)

// readAligned names each line's bead by its number, so a blank line shifts nothing.
func readAligned(s *source) ([]text, error) {
	var sentences []*model.Sentence
	n := 0
	for line := range strings.Lines(s.text) {
		n++
		if words := segment.Words(line); len(words) > 0 {
			// A format that was only detected is too weak a ground for gold.
			seat := model.Seat{Bead: sentenceBead(n), Status: model.Status{Suggested: s.report.Detected}}
			sentences = append(sentences, &model.Sentence{Words: words, Seat: seat})
		}
	}
	endParagraph(sentences)
	return []text{{sentences: sentences}}, nil
}

func sentenceBead(n int) string { return "s" + strconv.Itoa(n) }

// matchLines refuses files of unequal length, since one lost line would shift
// every bead after it. A line that is blank in both ends a paragraph.
func matchLines(sources []*source, texts []text) error {
	if len(sources) != 2 || sources[0].Format != sources[1].Format {
		return errors.New("the format aligned takes two files, in which line n translates line n")
	}
	a, b := splitLines(sources[0].text), splitLines(sources[1].text)
	shared := min(len(a), len(b))
	if !blank(strings.Join(a[shared:], "")) || !blank(strings.Join(b[shared:], "")) {
		return fmt.Errorf("%s has %s and %s has %s, so they are not aligned line by line: mend them, or import them as lines and align them here",
			sources[0].Name, plural.Grouped(len(a), "line"), sources[1].Name, plural.Grouped(len(b), "line"))
	}
	var seen [2]int
	for i := range shared {
		for side, line := range []string{a[i], b[i]} {
			if !blank(line) {
				seen[side]++
			} else if blank(a[i]) && blank(b[i]) {
				endParagraph(texts[side].sentences[:seen[side]])
			}
		}
	}
	return nil
}

func splitLines(text string) []string { return strings.Split(strings.TrimSuffix(text, "\n"), "\n") }

func blank(text string) bool { return strings.TrimSpace(text) == "" }
