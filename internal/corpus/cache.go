package corpus

import (
	"context"
	"fmt"
	"iter"
	"os"
	"slices"
	"sync"

	"anaphora/model"
	"anaphora/xmlio"
)

// Cache remembers what was read until its files change. The zero value is ready,
// and any goroutine may use it.
type Cache struct {
	mu       sync.Mutex
	progress map[string]stamped[Progress]
	pairs    map[string]stamped[*model.Pair]
	words    int // in pairs
}

type stamped[T any] struct {
	stamp string
	value T
}

// stampOf returns what names an entry, and what changes when its files do.
func stampOf(e Entry) (name, stamp string) {
	for _, path := range e.Paths {
		if info, err := os.Stat(path); err == nil {
			stamp += fmt.Sprintln(info.Size(), info.ModTime().UnixNano())
		}
	}
	return fmt.Sprintf("%q", e.Paths), stamp
}

// Progress yields the progress of each entry in order, until ctx ends.
func (c *Cache) Progress(ctx context.Context, entries []Entry) iter.Seq2[int, Progress] {
	return inOrder(ctx, len(entries), func(i int) Progress {
		name, stamp := stampOf(entries[i])
		c.mu.Lock()
		known, ok := c.progress[name]
		c.mu.Unlock()
		if ok && known.stamp == stamp {
			return known.value
		}
		p := readProgress(entries[i])
		c.mu.Lock()
		defer c.mu.Unlock()
		if c.progress == nil {
			c.progress = map[string]stamped[Progress]{}
		}
		if p.Err == nil {
			c.progress[name] = stamped[Progress]{stamp, p}
		}
		return p
	})
}

// readProgress leaves the texts unpaired, which spares the index of their beads.
func readProgress(e Entry) Progress {
	texts, err := make([]*model.Document, len(e.Paths)), e.Err
	for i := 0; i < len(texts) && err == nil; i++ {
		texts[i], err = xmlio.ReadFile(e.Paths[i])
	}
	if err != nil {
		return Progress{Err: err}
	}
	return ProgressOf(texts...)
}

// mostCachedWords keeps a cache to about 400 MB.
const mostCachedWords = 2_500_000

// Load is [Entry.Load]. Nobody may edit the pair.
func (c *Cache) Load(e Entry) (*model.Pair, error) {
	name, stamp := stampOf(e)
	c.mu.Lock()
	known, ok := c.pairs[name]
	c.mu.Unlock()
	if ok && known.stamp == stamp {
		return known.value, nil
	}
	pair, err := e.Load()
	if err != nil {
		return nil, err
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if stale, ok := c.pairs[name]; ok {
		c.words -= words(stale.value)
		delete(c.pairs, name)
	}
	// Pairs are read in the same order each time, so making room would never pay.
	if c.words+words(pair) <= mostCachedWords {
		if c.pairs == nil {
			c.pairs = map[string]stamped[*model.Pair]{}
		}
		c.pairs[name], c.words = stamped[*model.Pair]{stamp, pair}, c.words+words(pair)
	}
	return pair, nil
}

// mostTaughtWords bounds the time that learning takes while a person works.
const mostTaughtWords = 1_000_000

// Teachers returns the other pairs for suggestions to learn from: those that share
// a language with entry i. In a large corpus the most confirmed go first.
func (c *Cache) Teachers(ctx context.Context, entries []Entry, i int) (pairs []*model.Pair) {
	type teacher struct {
		Entry
		words, confirmed int
	}
	var teachers []teacher
	for k, p := range c.Progress(ctx, entries) {
		related := slices.ContainsFunc(entries[k].Langs, func(lang string) bool { return slices.Contains(entries[i].Langs, lang) })
		if k != i && related && p.Err == nil {
			teachers = append(teachers, teacher{entries[k], p.Words, p.Stages[Clauses].Confirmed + p.Stages[ClauseBeads].Confirmed})
		}
	}
	slices.SortStableFunc(teachers, func(a, b teacher) int { return b.confirmed - a.confirmed })
	chosen, room := &Corpus{}, mostTaughtWords
	for _, t := range teachers {
		if t.words <= room {
			chosen.Entries, room = append(chosen.Entries, t.Entry), room-t.words
		}
	}
	for _, l := range chosen.Each(ctx, c.Load) {
		if l.Err == nil {
			pairs = append(pairs, l.Pair)
		}
	}
	return pairs
}

func words(p *model.Pair) (n int) {
	for _, side := range p.Sides() {
		n += p.Text(side).Progress().Units[model.WordLevel]
	}
	return n
}
