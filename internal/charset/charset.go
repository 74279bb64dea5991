// Package charset turns the bytes of a text file into text, whatever encoding
// it was saved in.
//
// [Decode] trusts a byte-order mark first, then the caller's choice, then valid
// UTF-8, then an XML declaration. Only a legacy code page with none of these
// has to be guessed, and the result says so.
package charset

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"regexp"
	"strings"
	"unicode/utf8"
)

// ErrBinary is returned for data that is text in no encoding.
var ErrBinary = errors.New("it holds binary data, not text")

// ErrMismatch is wrapped by the error for bytes that do not fit the encoding.
var ErrMismatch = errors.New("the file is damaged there, or has another encoding")

// Decoded is a file's text and how it was read.
type Decoded struct {
	// Text is valid UTF-8 with no byte-order mark.
	Text     string
	Encoding string
	// Guessed is true where nothing but the look of the text gave the encoding.
	Guessed bool
	// Rivals are other encodings that give another text, nearly as likely, best first.
	Rivals []string
}

// Decode reads data in the named encoding, or finds the encoding where name is
// empty. lang is the text's language if known; it sharpens a guess.
func Decode(data []byte, name, lang string) (Decoded, error) {
	chosen, err := lookUp(name)
	if name != "" && err != nil {
		return Decoded{}, err
	}
	for _, m := range byteOrderMarks {
		if rest, ok := bytes.CutPrefix(data, []byte(m.mark)); ok {
			return mustLookUp(m.name).decode(rest)
		}
	}
	wide := wideEncoding(data)
	switch {
	case name != "" && (wide == "" || !strings.EqualFold(name, "utf-16")):
		return chosen.decode(data)
	case wide != "":
		return mustLookUp(wide).decode(data)
	case binary(string(data)):
		return Decoded{}, ErrBinary
	case utf8.Valid(data):
		return Decoded{Text: string(data), Encoding: utf8Name}, nil
	}
	if m := declaration.FindSubmatch(data); m != nil && !bytes.HasPrefix(bytes.ToLower(m[1]), []byte("utf")) {
		if chosen, err = lookUp(string(m[1])); err != nil {
			return Decoded{}, fmt.Errorf("its XML declaration names an %w", err)
		}
		return chosen.decode(data)
	}
	if mostlyUTF8(data) {
		return mustLookUp(utf8Name).decode(data) // names the damaged line
	}
	return guess(data, lang)
}

// ReadFile returns the text of a file, whose encoding it finds. Its errors name the file.
func ReadFile(path string) (string, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	decoded, err := Decode(data, "", "")
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	return decoded.Text, nil
}

var declaration = regexp.MustCompile(`^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)`)

// The longer marks come first: that of UTF-32LE begins like that of UTF-16LE.
var byteOrderMarks = []struct{ mark, name string }{
	{"\xff\xfe\x00\x00", "UTF-32LE"}, {"\x00\x00\xfe\xff", "UTF-32BE"},
	{"\xef\xbb\xbf", utf8Name}, {"\xff\xfe", "UTF-16LE"}, {"\xfe\xff", "UTF-16BE"},
}

const (
	// probeBytes of a file's start tell binary data and UTF-16 from other text.
	probeBytes = 1 << 16
	// shortText is too few bytes for a control character to be a stray one.
	shortText = 16
)

// wideEncoding recognises UTF-16 without a byte-order mark: its spaces and line
// ends put a zero on one side of a pair of bytes.
func wideEncoding(data []byte) string {
	const dominance, longestRun = 4, 400
	if !binary(string(data[:min(len(data), probeBytes)])) && utf8.Valid(data) {
		return ""
	}
	var little, big int
	for i := 0; i+1 < min(len(data), probeBytes); i += 2 {
		switch a, b := data[i], data[i+1]; {
		case a == 0 && b == 0:
			return ""
		case b == 0 && a < '@':
			little++
		case a == 0 && b < '@':
			big++
		}
	}
	endsLine := bytes.HasSuffix(data, []byte("\n\x00")) || bytes.HasSuffix(data, []byte("\x00\n"))
	switch {
	case max(little, big)*longestRun < min(len(data), probeBytes), little+big < 2 && len(data) > shortText && !endsLine: // a stray zero
	case little > dominance*big:
		return "UTF-16LE"
	case big > dominance*little:
		return "UTF-16BE"
	}
	return ""
}

// binary tolerates the few control characters that text copied from a PDF has.
func binary(text string) bool {
	const few, oneIn = 2, 50
	text = strings.TrimRight(text[:min(len(text), probeBytes)], "\x1a")
	controls := 0
	for i := range len(text) {
		if c := text[i]; c < '\t' || c > '\r' && c < ' ' {
			controls++
		}
	}
	return controls > min(few, len(text)/shortText)+len(text)/oneIn
}

// mostlyUTF8 tells damaged UTF-8 from a code page, which forms valid sequences only by chance.
func mostlyUTF8(data []byte) bool {
	const dominance = 2
	var good, bad int
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			good++
		} else if r == utf8.RuneError {
			bad++
		}
		data = data[size:]
	}
	return good > dominance*bad
}

func (c codec) decode(data []byte) (Decoded, error) {
	text, bad := string(data), -1
	if c.name == utf8Name {
		for at, r := range text {
			if r == utf8.RuneError && !strings.HasPrefix(text[at:], "\ufffd") {
				bad = at
				break
			}
		}
	} else {
		text = c.lenient(data)
		// A Unicode file may hold the replacement character in its own right.
		if own, err := c.encoding.NewEncoder().String("\ufffd"); err != nil || !bytes.Contains(data, []byte(own)) {
			bad = strings.IndexRune(text, utf8.RuneError)
		}
	}
	switch {
	case binary(text):
		return Decoded{}, ErrBinary
	case bad >= 0:
		line := 1 + max(strings.Count(text[:bad], "\n"), strings.Count(text[:bad], "\r"))
		return Decoded{Encoding: c.name}, fmt.Errorf("line %d has bytes that are not %s: %w", line, c.name, ErrMismatch)
	}
	return Decoded{Text: text, Encoding: c.name}, nil
}

// lenient decodes with a replacement character for each bad sequence.
func (c codec) lenient(data []byte) string {
	text, _ := c.encoding.NewDecoder().Bytes(data) // these decoders replace; they do not fail
	return string(text)
}
