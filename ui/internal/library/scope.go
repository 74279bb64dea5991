package library

import (
	"context"
	"slices"
	"weak"

	"anaphora/internal/corpus"
	"anaphora/internal/disk"
	"anaphora/internal/formats"
	"anaphora/internal/workspace"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/parts"
)

// Version changes whenever what a [Scope] would hold does, as far as the window knows.
type Version struct {
	workspace weak.Pointer[workspace.Workspace] // a pane out of sight must not keep a closed book in memory
	revision  int
	corpus    *corpus.Corpus
}

// Version is of the open pair, or with whole of the corpus.
func (l *Library) Version(whole bool) (v Version) {
	if w := l.desk.Workspace(); w != nil {
		v.workspace, v.revision = weak.Make(w), w.Pair().Revision()
	}
	if whole {
		v.corpus = l.corpus
	}
	return v
}

// Scope reads some pairs in the background, and calls each for them in order. It
// returns the names of those that could not be read.
type Scope func(ctx context.Context, progress func(done, total int), each func(corpus.Loaded)) (unread []string)

// Scope returns the open pair, or with whole the corpus. The open pair is as it
// stands in the window, saved or not.
func (l *Library) Scope(whole bool) Scope {
	snapshot, c, cache := l.desk.Snapshot(), l.corpus, l.cache
	open := corpus.Entry{Name: formats.Stem([]string{l.desk.Name(model.Source) + ".xml"}), Paths: l.openPaths()}
	current := l.Current()
	return func(ctx context.Context, progress func(done, total int), each func(corpus.Loaded)) (unread []string) {
		if !whole || c == nil {
			if snapshot != nil {
				each(corpus.Loaded{Entry: open, Pair: snapshot})
			}
			return nil
		}
		load := func(e corpus.Entry) (*model.Pair, error) {
			switch {
			case current < 0 || e.Name != c.Entries[current].Name || len(e.Paths) != len(open.Paths):
				return cache.Load(e)
			case disk.Resolve(e.Paths[0]) == disk.Resolve(open.Paths[0]):
				return snapshot, nil
			}
			return model.NewPair(snapshot.Text(model.Target), snapshot.Text(model.Source))
		}
		for i, loaded := range c.Each(ctx, load) {
			if progress(i+1, len(c.Entries)); loaded.Err != nil {
				unread = append(unread, loaded.Name)
			} else {
				each(loaded)
			}
		}
		return unread
	}
}

// Visit opens an entry of a [Scope], if it is not open, and then calls show with a
// place in it. The window may have the pair the other way round.
func (l *Library) Visit(e corpus.Entry, place desk.Place, show func(desk.Place)) {
	side := func() int {
		return slices.IndexFunc(l.openPaths(), func(path string) bool { return disk.Resolve(path) == disk.Resolve(e.Paths[place.Side]) })
	}
	arrive := func() {
		if len(e.Paths) > 0 {
			place.Side = model.Side(max(side(), 0))
		}
		show(place)
	}
	if len(e.Paths) == 0 || side() >= 0 {
		arrive()
	} else {
		l.desk.Open(e.Paths, arrive)
	}
}

// IsOpen reports whether an entry of a [Scope] is the open pair.
func (l *Library) IsOpen(e corpus.Entry) bool {
	return len(e.Paths) == 0 || slices.ContainsFunc(l.openPaths(), func(path string) bool { return disk.Resolve(path) == disk.Resolve(e.Paths[0]) })
}

// HasCorpus reports whether a corpus is open.
func (l *Library) HasCorpus() bool { return l.corpus != nil }

// Choice returns the buttons that choose between the open pair and the corpus.
func (l *Library) Choice(whole *bool, changed func()) []parts.Item {
	return []parts.Item{
		{Label: "This pair", Active: !*whole, OnTap: func() { l.Choose(whole, false, changed) }},
		{Label: "Corpus", Key: ScopeKey.Label(), Active: *whole, OnTap: func() { l.Choose(whole, true, changed) }},
	}
}

// ScopeKey changes between the open pair and the corpus.
const ScopeKey keys.Key = "Ctrl+K"

// Choose sets whole, opening a corpus first if it takes one.
func (l *Library) Choose(whole *bool, to bool, changed func()) {
	set := func() {
		*whole = to
		changed()
		l.desk.Changed()
	}
	if to {
		l.WithCorpus(set)
	} else {
		set()
	}
}
