package formats

import (
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"anaphora/internal/charset"
	"anaphora/internal/plural"
	"anaphora/internal/segment"
	"anaphora/internal/segment/lexicon"
	"anaphora/model"
)

// source is an input being read.
type source struct {
	Input
	ctx context.Context
	// langs are the languages asked for, the first for this input's first text.
	langs [2]string
	// companions are other inputs, which an alignment file may name.
	companions []Input
	// text is Data decoded, with "\n" for every line end. A zip file has none.
	text   string
	report *FileReport
}

// text is one side as a reader hands it over.
type text struct {
	header    model.Header
	sentences []*model.Sentence
}

func (s *source) note(format string, args ...any) {
	s.report.Notes = append(s.report.Notes, fmt.Sprintf(format, args...))
}

// skipped reports n things left out, if there are any.
func (s *source) skipped(n int, noun, why string) {
	if n > 0 {
		s.note("%s", strings.TrimSpace("skipped "+plural.Grouped(n, noun)+" "+why))
	}
}

func (s *source) extension() string { return strings.ToLower(filepath.Ext(s.Name)) }

// A doubled carriage return is what a second conversion for Windows leaves, and
// a byte-order mark after a line end what joining files does.
var lineEnds = strings.NewReplacer("\n\ufeff", "\n", "\r\r\n", "\n", "\r\n\ufeff", "\n", "\r\n", "\n", "\r", "\n")

func (s *source) decode() error {
	d, err := charset.Decode(s.Data, s.Encoding, s.langs[0])
	s.report.Encoding, s.report.Guessed, s.report.Rivals = d.Encoding, d.Guessed, d.Rivals
	// DOS ends a file with Ctrl+Z.
	s.text = s.printable(lineEnds.Replace(strings.TrimLeft(strings.TrimRight(d.Text, "\x1a\x00"), "\ufeff")))
	return err
}

// colourCode is what text copied from a terminal has.
var colourCode = regexp.MustCompile(`\x1b\[[0-9;]*[mK]`)

// printable drops the characters that XML cannot hold, and says so.
func (s *source) printable(text string) string {
	dropped := 0
	if strings.Contains(text, "\x1b[") {
		text = colourCode.ReplaceAllString(text, "\x1b")
	}
	text = strings.Map(func(r rune) rune {
		switch {
		case r == '\v' || r == '\f' || '\x1c' <= r && r <= '\x1f':
			return ' '
		case forbidden(r):
			dropped++
			return -1
		}
		return r
	}, text)
	s.skipped(dropped, "control character", "")
	return text
}

func forbidden(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF
}

// language returns what is known of the language asked for, or else of sample's.
func (s *source) language(sample string) *lexicon.Language {
	tag := s.langs[0]
	if tag == "" {
		tag = segment.GuessLanguage(sample)
	}
	lang, err := lexicon.Load(tag)
	if err != nil {
		s.note("your language file was not used: %v", err)
	}
	return lang
}

// excerpt quotes the start of a text for a message.
func excerpt(text string) string {
	const longest = 40
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return "“" + text + "”"
}
