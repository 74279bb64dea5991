package workspace

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"anaphora/internal/disk"
)

const (
	sideSuffix = ".anaphora.json"
	sideFormat = 1
)

// sections holds compact JSON by name. It is replaced, never changed, so that
// snapshots can share it.
type sections map[string]string

// sideFile is the file beside a pair for what belongs to no word.
type sideFile struct {
	file
	// stray is where it was found, if the pair has been renamed since.
	stray string
	// fault is why it could not be read. Such a file is left alone.
	fault error
}

type storedSide struct {
	Format   int                        `json:"format"`
	Pair     string                     `json:"pair,omitempty"`
	Texts    []string                   `json:"texts"`
	Sections map[string]json.RawMessage `json:"sections"`
}

// Section returns the JSON of a section of the side file, or nil. The same pair
// may be opened with either text as the source, so a section must not go by Side.
func (w *Workspace) Section(name string) json.RawMessage {
	w.mu.Lock()
	defer w.mu.Unlock()
	if content, ok := w.sections[name]; ok {
		return json.RawMessage(content)
	}
	return nil
}

// SetSection sets a section, or with nil removes it, and leaves the others as
// they are. Like an edit it is unsaved work until the next save, but it is no undo step.
func (w *Workspace) SetSection(name string, content json.RawMessage) error {
	var compact bytes.Buffer
	if err := json.Compact(&compact, content); err != nil && content != nil {
		return fmt.Errorf("section %q of the side file: %w", name, err)
	}
	w.mu.Lock()
	fault := w.side.fault
	if fault == nil {
		changed := sections{}
		maps.Copy(changed, w.sections)
		if changed[name] = compact.String(); content == nil {
			delete(changed, name)
		}
		w.sections = changed
	}
	w.mu.Unlock()
	w.Edited()
	return fault
}

func sidePath(text string) string {
	text = disk.Resolve(text)
	if strings.EqualFold(filepath.Ext(text), ".xml") {
		text = strings.TrimSuffix(text, filepath.Ext(text))
	}
	return text + sideSuffix
}

// findSideFile looks beside each text, and then for one that a renamed pair left behind.
func findSideFile(texts []string, pairID string) (sideFile, sections) {
	var homes, folders []string
	for _, text := range texts {
		homes, folders = append(homes, sidePath(text)), append(folders, filepath.Dir(sidePath(text)))
	}
	slices.Sort(homes)
	side := sideFile{file: file{path: homes[0]}}
	for i, home := range homes {
		f, stored, err := readSide(home)
		switch {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return sideFile{file: f, fault: err}, nil
		case stored.Pair == pairID || stored.Pair == "":
			return sideFile{file: f}, stored.sections()
		case i == 0:
			side.file = f // an earlier pair's, which becomes the backup if there is need
		}
	}
	for _, path := range filesEnding(sideSuffix, folders) {
		if _, stored, err := readSide(path); err == nil && pairID != "" && stored.Pair == pairID && stored.orphaned(path, texts) {
			side.stray = path
			return side, stored.sections()
		}
	}
	return side, nil
}

func readSide(path string) (file, storedSide, error) {
	f := file{path: path}
	var stored storedSide
	in, err := openCurrent(path)
	if err != nil {
		return f, stored, err
	}
	defer in.Close()
	f.info, _ = in.Stat()
	f.sum.Exists = true
	data, err := io.ReadAll(summing{in, &f.sum})
	if err == nil {
		err = json.Unmarshal(bytes.TrimPrefix(data, []byte("\uFEFF")), &stored)
	}
	var syntax *json.SyntaxError
	switch {
	case stored.Format > sideFormat:
		err = fmt.Errorf("%s has format %d and this version reads format %d: it needs a newer version of Anaphora", path, stored.Format, sideFormat)
	case errors.As(err, &syntax):
		line := 1 + bytes.Count(data[:min(int(syntax.Offset), len(data))], []byte("\n"))
		err = fmt.Errorf("%s: line %d: %w; mend or remove the file to keep term decisions and adjudication", path, line, err)
	case err != nil:
		err = fmt.Errorf("cannot read %s: %w", path, err)
	}
	return f, stored, err
}

func (s storedSide) sections() sections {
	all := sections{}
	for name, content := range s.Sections {
		var compact bytes.Buffer
		if json.Compact(&compact, content) == nil {
			all[name] = compact.String()
		}
	}
	return all
}

// orphaned reports whether none of the texts that it names is still there, apart from own.
func (s storedSide) orphaned(path string, own []string) bool {
	return !slices.ContainsFunc(s.Texts, func(name string) bool {
		text := filepath.Join(filepath.Dir(path), filepath.FromSlash(name))
		_, err := os.Stat(text)
		return err == nil && !slices.ContainsFunc(own, func(o string) bool { return disk.Same(o, text) })
	})
}

// movedTo returns the side file for saving the pair, now in from, under other names.
func (s sideFile) movedTo(from, to []string, pairID string) sideFile {
	if slices.EqualFunc(from, to, disk.Same) {
		return s
	}
	// Whatever is there goes with the texts that are being replaced.
	there, _ := findSideFile(to, pairID)
	there.stray, there.fault = "", nil
	return there
}

func (s sideFile) wanted(all sections) bool { return s.fault == nil && (len(all) > 0 || s.sum.Exists) }

func (s sideFile) content(snapshot *Snapshot, texts []string) func(io.Writer) error {
	stored := storedSide{Format: sideFormat, Pair: snapshot.pair.Text(0).PairID, Sections: map[string]json.RawMessage{}}
	for _, text := range texts {
		stored.Texts = append(stored.Texts, partnerName(s.path, text))
	}
	slices.Sort(stored.Texts)
	for name, content := range snapshot.sections {
		stored.Sections[name] = json.RawMessage(content)
	}
	return func(w io.Writer) error {
		out := json.NewEncoder(w)
		out.SetEscapeHTML(false)
		out.SetIndent("", "  ")
		return out.Encode(stored)
	}
}
