package formats

import (
	"errors"
	"fmt"
	"html"
	"regexp"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/plural"
	"anaphora/internal/segment"
	"anaphora/model"
)

const clockPattern = `(?:(\d{1,3}):)?(\d{1,2}):(\d{1,2})(?:[,.:](\d{1,3}))?`

var (
	cueTiming = regexp.MustCompile(`^\s*` + clockPattern + `\s*-{1,2}>\s*` + clockPattern)
	// cueStyle matches only the tags that players know, so "a < b > c" stays text.
	cueStyle = regexp.MustCompile(`(?i)</?(?:b|i|u|s|font|c|v|lang|ruby|rt|span)(?:[ .][^<>]*)?>|<\d[\d:.]+>|\{\\[^{}]*\}|\{/?[biu]\}`)
	cueBreak = regexp.MustCompile(`(?i:<br ?/?>)|\\N`)
)

// longPause between two subtitles ends a paragraph.
const longPause = 3 * time.Second

type cue struct {
	start, end time.Duration
	lines      []string
}

// readSRT reads SubRip and WebVTT. A sentence may run on through several subtitles.
func readSRT(s *source) ([]text, error) {
	cues, err := s.cues()
	if err != nil {
		return nil, err
	}
	var words []model.Word
	var all strings.Builder
	for i, c := range cues {
		for k, line := range c.lines {
			first, _ := utf8.DecodeRuneInString(line)
			// Another speaker, a sound in brackets, or a pause with no sentence running on.
			apart := unicode.Is(unicode.Pd, first) || k == 0 && (c.aside() || i > 0 && (cues[i-1].aside() || c.start-cues[i-1].end > longPause && !unicode.IsLower(first)))
			if n := len(words); n > 0 && apart {
				words[n-1].ParagraphEnd = true
			} else if n > 0 {
				last, _ := utf8.DecodeLastRuneInString(words[n-1].Form)
				words[n-1].NoSpace = k > 0 && unicode.Is(unicode.Han, last) && unicode.Is(unicode.Han, first)
			}
			words = append(words, segment.Words(line)...)
			all.WriteString(line + "\n")
		}
	}
	s.note("read %s, without their times and styles", plural.Grouped(len(cues), "subtitle"))
	sentences := segment.Group(words, s.language(all.String()))
	endParagraph(sentences)
	return []text{{sentences: sentences}}, nil
}

// aside reports whether the subtitle describes a sound, or is sung.
func (c cue) aside() bool {
	if len(c.lines) == 0 {
		return false
	}
	first, _ := utf8.DecodeRuneInString(c.lines[0])
	last, _ := utf8.DecodeLastRuneInString(c.lines[len(c.lines)-1])
	return strings.ContainsRune("([♪", first) && strings.ContainsRune(")]♪", last)
}

func (s *source) cues() ([]cue, error) {
	lines := splitLines(s.text)
	webVTT := strings.HasPrefix(s.text, "WEBVTT")
	var cues []cue
	before, inNote := 0, false
	for i, line := range lines {
		opens := i == 0 || blank(lines[i-1])
		inNote = webVTT && (inNote && !opens || opens && (strings.HasPrefix(line, "NOTE") || line == "STYLE"))
		if m := cueTiming.FindStringSubmatch(line); m != nil {
			cues = append(cues, cue{start: clock(m[1:5]), end: clock(m[5:9])})
			continue
		}
		switch {
		case blank(line), inNote, namesCue(lines[i:], webVTT && opens):
		case strings.Contains(line, "-->") && numeric(line):
			return nil, fmt.Errorf("line %d: cannot read the times %s", i+1, excerpt(line))
		case len(cues) == 0:
			before++
		default:
			line = s.printable(html.UnescapeString(cueStyle.ReplaceAllString(cueBreak.ReplaceAllString(line, " "), "")))
			if line = strings.TrimSpace(line); line != "" {
				cues[len(cues)-1].lines = append(cues[len(cues)-1].lines, line)
			}
		}
	}
	if len(cues) == 0 {
		return nil, errors.New("it has no subtitles: no line gives times such as 00:01:02,000 --> 00:01:04,500")
	}
	if !webVTT {
		s.skipped(before, "line", "before the first subtitle")
	}
	return cues, nil
}

// namesCue reports whether the first of lines is the number or name of the subtitle whose times follow.
func namesCue(lines []string, anyName bool) bool {
	if !anyName && strings.ContainsFunc(strings.TrimSpace(lines[0]), func(r rune) bool { return !unicode.IsDigit(r) }) {
		return false
	}
	return len(lines) > 1 && cueTiming.MatchString(lines[1])
}

// clock reads hours, minutes, seconds and a fraction.
func clock(parts []string) time.Duration {
	return time.Duration(atoi(parts[0]))*time.Hour + time.Duration(atoi(parts[1]))*time.Minute +
		time.Duration(atoi(parts[2]))*time.Second + time.Duration(atoi((parts[3] + "000")[:3]))*time.Millisecond
}
