package suggest

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"anaphora/align"
	"anaphora/internal/charset"
)

// largestDictionary is the most bytes that a dictionary file may have.
const largestDictionary = 256 << 20

// hunalignMark separates the target from the source in hunalign's dictionaries.
const hunalignMark = " @ "

// LoadDictionary reads a file with one entry a line: source and target in two
// columns, or hunalign's "target @ source". Further columns, blank lines and
// lines that start with # are ignored.
func LoadDictionary(path string) (align.Dictionary, error) {
	if info, err := os.Stat(path); err == nil && info.Size() > largestDictionary {
		return nil, fmt.Errorf("%s: a dictionary may have at most %d MB", path, largestDictionary>>20)
	}
	text, err := charset.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var dictionary align.Dictionary
	number := 0
	for line := range strings.Lines(text) {
		number++
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		entry, ok := parseEntry(line)
		if !ok {
			return nil, fmt.Errorf("%s:%d: expected two columns separated by a tab, or \"target @ source\", but found %.60q", path, number, line)
		}
		dictionary = append(dictionary, entry)
	}
	if len(dictionary) == 0 {
		return nil, fmt.Errorf("%s: the dictionary has no entries", path)
	}
	return dictionary, nil
}

func parseEntry(line string) (align.Entry, bool) {
	columns := strings.Split(line, "\t")
	if len(columns) == 1 {
		if target, source, ok := strings.Cut(line, hunalignMark); ok {
			columns = []string{source, target}
		} else if columns = strings.FieldsFunc(line, func(r rune) bool { return r == ',' || r == ';' }); len(columns) != 2 {
			if columns = strings.Fields(line); len(columns) != 2 {
				return align.Entry{}, false
			}
		}
	}
	entry := align.Entry{Source: strings.TrimSpace(columns[0]), Target: strings.TrimSpace(columns[1])}
	return entry, entry.Source != "" && entry.Target != ""
}

// FormatDictionary returns the contents of a dictionary file: in hunalign's
// form if the file's name ends in .dic, and otherwise in two columns.
func FormatDictionary(name string, dictionary align.Dictionary) []byte {
	var out bytes.Buffer
	hunalign := strings.EqualFold(filepath.Ext(name), ".dic")
	for _, e := range dictionary {
		if hunalign {
			out.WriteString(e.Target + hunalignMark + e.Source + "\n")
		} else {
			out.WriteString(e.Source + "\t" + e.Target + "\n")
		}
	}
	return out.Bytes()
}
