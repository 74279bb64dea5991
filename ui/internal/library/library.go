// Package library is the open corpus in the window: the list of its pairs, going
// from one to the next, adding texts, and lending the pairs to those who search,
// count or learn from them.
package library

import (
	"context"
	"fmt"
	"path/filepath"

	"anaphora/internal/corpus"
	"anaphora/internal/disk"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
)

const (
	folderSetting = "corpus.folder"
	listedSetting = "corpus.listed" // its tab was left open
)

// Library belongs to the window's goroutine.
type Library struct {
	desk   desk.Desk
	corpus *corpus.Corpus // nil until one is opened; replaced, never changed
	source string         // the language of the source texts
	cache  *corpus.Cache
	list   *list

	// The open pair's entry, which is slow to find.
	foundIn  *corpus.Corpus
	foundFor string
	found    int
}

// New returns a library with no corpus open, and sets the desk's hooks.
func New(d desk.Desk) *Library {
	l := &Library{desk: d, cache: &corpus.Cache{}}
	l.list = newList(l)
	d.Hooks().OpenFolder, d.Hooks().Corpus = l.openFolder, l.teachers
	return l
}

// Commands returns the library's commands.
func (l *Library) Commands() []desk.Command {
	const opening, listing = 20, 10
	return []desk.Command{
		{Menu: desk.FileMenu, Group: opening, Name: "Open a corpus…", Keys: []keys.Key{"Ctrl+Shift+O"}, Run: func() { l.openFolder("") }},
		{Menu: desk.CorpusMenu, Group: listing, Name: "List of pairs", Keys: []keys.Key{"Ctrl+L"}, Run: func() { l.WithCorpus(l.list.show) }},
		{Menu: desk.CorpusMenu, Group: listing, Name: "Next pair", Keys: []keys.Key{"Alt+Right"}, Run: func() { l.WithCorpus(func() { l.step(1) }) }},
		{Menu: desk.CorpusMenu, Group: listing, Name: "Previous pair", Keys: []keys.Key{"Alt+Left"}, Run: func() { l.WithCorpus(func() { l.step(-1) }) }},
		{Menu: desk.CorpusMenu, Group: listing, Name: "Add texts to the corpus…", Run: func() { l.WithCorpus(l.askTexts) }},
	}
}

func (l *Library) openFolder(path string) {
	if path == "" {
		l.askFolder(l.list.show)
		return
	}
	l.open(path, l.list.show)
}

// Opened takes up the corpus of the last run if the pair just opened is in it, so
// that suggestions go on learning from the other pairs.
func (l *Library) Opened() {
	folder := l.desk.Settings().String(folderSetting)
	if l.corpus != nil || folder == "" || !l.pairIsIn(folder) {
		return
	}
	if l.desk.Settings().Bool(listedSetting) {
		l.desk.Show(l.list.pane)
		l.desk.Go(l.desk.Place())
	}
	l.open(folder, func() { l.list.rows.Select(max(l.Current(), 0)) })
}

func (l *Library) pairIsIn(folder string) bool {
	paths := l.openPaths()
	return len(paths) > 0 && disk.Same(filepath.Dir(paths[0]), folder)
}

func (l *Library) askFolder(then func()) {
	l.desk.ChooseFile(desk.FileRequest{
		Title: "Choose the folder of a corpus", Folder: true, Start: l.desk.Settings().String(folderSetting),
		OnChosen: func(path string) { l.open(path, then) },
	})
}

// WithCorpus runs then once a corpus is open. The folder of the open pair is one;
// failing that, it asks.
func (l *Library) WithCorpus(then func()) {
	switch paths := l.openPaths(); {
	case l.corpus != nil:
		then()
	case len(paths) > 0:
		l.open(filepath.Dir(paths[0]), then)
	default:
		l.askFolder(then)
	}
}

func (l *Library) open(folder string, then func()) {
	folder, _ = filepath.Abs(folder)
	if l.corpus == nil || l.corpus.Folder != folder {
		l.cache, l.source = &corpus.Cache{}, l.desk.Settings().String(sourceSetting(folder))
		if l.source == "" && len(l.openPaths()) > 1 && l.pairIsIn(folder) {
			l.source = l.desk.Pair().Text(model.Source).Lang
		}
	}
	source := l.source
	l.desk.Quietly("list the corpus", func(context.Context, func(int, int)) (func(), error) {
		c, err := corpus.Open(folder, source)
		return func() {
			known := l.Current() >= 0
			l.corpus = c
			l.desk.Settings().SetString(folderSetting, folder)
			if !known && l.Current() >= 0 {
				l.desk.Relearn()
			}
			then()
			l.desk.Changed()
		}, err
	})
}

func sourceSetting(folder string) string { return "corpus.source." + folder }

func (l *Library) openPaths() []string {
	if w := l.desk.Workspace(); w != nil {
		return w.Paths()
	}
	return nil
}

// Current returns the position of the open pair in the corpus, or -1.
func (l *Library) Current() int {
	paths := l.openPaths()
	if l.corpus == nil || len(paths) == 0 {
		return -1
	}
	if l.foundIn != l.corpus || l.foundFor != paths[0] {
		l.foundIn, l.foundFor, l.found = l.corpus, paths[0], l.corpus.Find(paths[0])
	}
	return l.found
}

// step opens the next pair that can be read.
func (l *Library) step(by int) {
	i := l.Current()
	if i < 0 && by < 0 {
		i = len(l.corpus.Entries)
	}
	for i += by; i >= 0 && i < len(l.corpus.Entries); i += by {
		if e := l.corpus.Entries[i]; e.Err == nil {
			l.desk.Open(e.Paths, func() { l.desk.Say(fmt.Sprintf("%s: pair %d of %d.", e.Name, i+1, len(l.corpus.Entries))) })
			return
		}
	}
	if by > 0 {
		l.desk.Refuse("This is the last pair of the corpus.")
	} else {
		l.desk.Refuse("This is the first pair of the corpus.")
	}
}

// teachers lends the other pairs to the suggestions, if the open pair is in the corpus.
func (l *Library) teachers() func(context.Context) []*model.Pair {
	current, c, cache := l.Current(), l.corpus, l.cache
	if current < 0 {
		return nil
	}
	return func(ctx context.Context) []*model.Pair { return cache.Teachers(ctx, c.Entries, current) }
}
