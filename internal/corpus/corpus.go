// Package corpus treats a folder as a corpus: it lists the pairs in it with their
// progress, and adds many texts at once. A bad file spoils only its own [Entry].
package corpus

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"anaphora/internal/disk"
	"anaphora/internal/formats"
	"anaphora/internal/segment/lexicon"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/xmlio"
)

// Corpus is the texts that lie directly in a folder.
type Corpus struct {
	Folder  string
	Entries []Entry // by name
	// Foreign are XML files of other kinds, such as exports.
	Foreign []string
}

// Entry is a pair, a text alone, or a file that cannot be read.
type Entry struct {
	Name  string   // unique in its corpus
	Paths []string // the source first
	Langs []string
	Err   error
}

// Open opens the entry as it was listed, and so a text alone without any partner.
func (e Entry) Open(opt workspace.Options) (*workspace.Workspace, error) {
	if e.Err != nil {
		return nil, e.Err
	}
	opt.Alone = true
	return workspace.Open(e.Paths, opt)
}

// Load reads the entry, for callers that will not save it.
func (e Entry) Load() (*model.Pair, error) {
	w, err := e.Open(workspace.Options{ReadOnly: true})
	if err != nil {
		return nil, err
	}
	return w.Pair(), nil
}

// IsFolder reports whether path names a folder.
func IsFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// Open lists a folder, reading only the first line of each file. A pair's source is
// its text in the language source, or else the one whose code comes first.
func Open(folder, source string) (*Corpus, error) {
	listing, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	c := &Corpus{Folder: folder}
	var files []*file
	for _, item := range listing {
		name, path := item.Name(), filepath.Join(folder, item.Name())
		if !strings.EqualFold(filepath.Ext(name), ".xml") || hidden(name) || IsFolder(path) {
			continue
		}
		if f := readFile(path); errors.Is(f.err, xmlio.ErrNotText) && startsWithTag(path) {
			c.Foreign = append(c.Foreign, path)
		} else {
			files = append(files, f)
		}
	}
	for _, group := range group(files) {
		c.Entries = append(c.Entries, newEntry(group, source))
	}
	c.name()
	return c, nil
}

// hidden covers the files that systems and editors keep for themselves.
func hidden(name string) bool { return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") }

func startsWithTag(path string) bool {
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer f.Close()
	start, _ := io.ReadAll(io.LimitReader(f, 64))
	return bytes.HasPrefix(bytes.TrimLeft(start, " \t\r\n\x00\xef\xbb\xbf\xfe\xff"), []byte("<"))
}

// sourceFirst orders two languages as the texts of a pair are.
func sourceFirst(source, a, b string) int {
	rank := func(lang string) int {
		switch {
		case source != "" && strings.EqualFold(lang, source):
			return 0
		case source != "" && lexicon.BaseCode(lang) == lexicon.BaseCode(source):
			return 1
		}
		return 2
	}
	return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(a, b))
}

func newEntry(files []*file, source string) (e Entry) {
	slices.SortFunc(files, func(a, b *file) int { return cmp.Or(sourceFirst(source, a.Lang, b.Lang), cmp.Compare(a.path, b.path)) })
	var stems []string
	for _, f := range files {
		stem, _ := splitName(f.path)
		e.Paths, e.Langs, e.Err, stems = append(e.Paths, f.path), append(e.Langs, f.Lang), cmp.Or(e.Err, f.err), append(stems, stem)
	}
	if e.Name = stems[0]; len(slices.Compact(stems)) > 1 {
		e.Name = formats.Stem(slices.Sorted(slices.Values(e.Paths)))
	}
	return e
}

// name tells namesakes apart, and sorts with "2" before "10".
func (c *Corpus) name() {
	for _, longer := range []func(Entry) string{
		func(e Entry) string { return e.Name + "." + strings.Join(e.Langs, "-") },
		func(e Entry) string { return filepath.Base(e.Paths[0]) },
	} {
		count := map[string]int{}
		for _, e := range c.Entries {
			count[strings.ToLower(e.Name)]++
		}
		for i, e := range c.Entries {
			if count[strings.ToLower(e.Name)] > 1 {
				c.Entries[i].Name = longer(e)
			}
		}
	}
	order := collate.New(language.Und, collate.Numeric)
	slices.SortStableFunc(c.Entries, func(a, b Entry) int { return order.CompareString(a.Name, b.Name) })
}

// Find returns the position of the entry that has a file, or -1.
func (c *Corpus) Find(path string) int {
	path = disk.Resolve(path)
	return slices.IndexFunc(c.Entries, func(e Entry) bool {
		return slices.ContainsFunc(e.Paths, func(own string) bool { return disk.Resolve(own) == path })
	})
}

// WithPartner returns a file and then the one that its folder's list pairs it
// with, if any. That finds the partner of a file that names none.
func WithPartner(path string) []string {
	paths := []string{path}
	if c, err := Open(filepath.Dir(path), ""); err == nil && c.Find(path) >= 0 {
		for _, other := range c.Entries[c.Find(path)].Paths {
			if disk.Resolve(other) != disk.Resolve(path) {
				paths = append(paths, other)
			}
		}
	}
	return paths
}

// Empty returns an error that says what to do if the folder has no texts.
func (c *Corpus) Empty() error {
	if len(c.Entries) > 0 {
		return nil
	}
	return fmt.Errorf("%s holds no Anaphora XML files, and folders inside it do not count: “anaphora import FOLDER -o %[1]s” adds texts", c.Folder)
}
