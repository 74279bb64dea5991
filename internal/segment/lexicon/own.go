package lexicon

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"anaphora/internal/disk"
)

// Entries holds some lists of a language file.
type Entries map[Section][]string

// BuiltInEntries returns the lists of a language's built-in file.
func BuiltInEntries(tag string) Entries { return Entries(builtInLists(BaseCode(tag))) }

// OwnEntries returns the lists of the user's file for a language as they are written,
// removals such as "-etc." included. Without a file they are empty.
func OwnEntries(tag string) (Entries, error) {
	path, text, err := userFile(BaseCode(tag))
	if err == nil {
		err = lists{}.read(path, text)
	}
	if err != nil {
		return nil, err
	}
	own := Entries{}
	var section Section
	for _, line := range splitLines(text) {
		if next, ok := heading(content(line)); ok {
			section = next
		} else if entries := section.Split(content(line)); len(entries) > 0 {
			own[section] = append(own[section], entries...)
		}
	}
	return own, nil
}

// Check returns an error for the first entry that the section cannot hold.
func (s Section) Check(entries []string) error {
	for _, entry := range entries {
		if err := s.check(entry); err != nil {
			return err
		}
	}
	return nil
}

// SaveOwn replaces the given lists in the user's file for a language. Its other
// lists and its comments stay. A file that has a fault is left as it is.
func SaveOwn(tag string, changed Entries) error {
	code := BaseCode(tag)
	if code == "" {
		return fmt.Errorf("%q is no language code", tag)
	}
	path, text, err := userFile(code)
	switch {
	case err != nil:
		return err
	case path == "":
		return errors.New("this system has no settings folder to keep a language file in")
	case strings.TrimSpace(text) == "":
		text = fmt.Sprintf("[%s]\n%s\n", formatSection, formatVersion)
	}
	if err := (lists{}).read(path, text); err != nil {
		return err
	}
	for _, section := range slices.Sorted(maps.Keys(changed)) {
		if err := section.Check(changed[section]); err != nil {
			return fmt.Errorf("[%s]: %w", section, err)
		}
		text = replaceSection(text, section, changed[section])
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return disk.Write(path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

// replaceSection puts the entries, one a line, under the section's first heading.
func replaceSection(text string, section Section, entries []string) string {
	var out []string
	inside, placed := false, false
	for _, line := range splitLines(strings.TrimRight(text, "\r\n")) {
		next, isHeading := heading(content(line))
		switch {
		case isHeading:
			out = append(out, line)
			if inside = next == section; inside && !placed {
				out, placed = append(out, entries...), true
			}
		case !inside || content(line) == "":
			out = append(out, line)
		case strings.Contains(line, "#"):
			out = append(out, line[strings.Index(line, "#"):])
		}
	}
	if !placed && len(entries) > 0 {
		out = append(append(out, "", "["+string(section)+"]"), entries...)
	}
	return strings.Join(out, "\n") + "\n"
}
