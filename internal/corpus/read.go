package corpus

import (
	"context"
	"fmt"
	"iter"
	"os"
	"runtime"
	"sync"

	"anaphora/model"
	"anaphora/xmlio"
)

// inOrder yields work's result for 0 to n-1, working ahead on all cores but by
// no more than they can, so that few results are in memory at once.
func inOrder[T any](ctx context.Context, n int, work func(i int) T) iter.Seq2[int, T] {
	return func(yield func(int, T) bool) {
		var running sync.WaitGroup
		defer running.Wait()
		var queue []chan T
		for i := 0; i < n && ctx.Err() == nil; i++ {
			for next := i + len(queue); next < n && len(queue) <= runtime.GOMAXPROCS(0); next++ {
				result := make(chan T, 1)
				queue = append(queue, result)
				running.Go(func() { result <- work(next) })
			}
			if !yield(i, <-queue[0]) {
				return
			}
			queue = queue[1:]
		}
	}
}

// Loaded is an entry with its content, or with Err set and none.
type Loaded struct {
	Entry
	Pair *model.Pair
}

// Each yields the entries in order, read, until ctx ends. load is [Entry.Load],
// or something that knows better, such as a [Cache].
func (c *Corpus) Each(ctx context.Context, load func(Entry) (*model.Pair, error)) iter.Seq2[int, Loaded] {
	return inOrder(ctx, len(c.Entries), func(i int) Loaded {
		l := Loaded{Entry: c.Entries[i]}
		l.Pair, l.Err = load(l.Entry)
		return l
	})
}

// Stage is one part of the work on a pair.
type Stage int

// The stages, in the order in which they are usually done.
const (
	Clauses Stage = iota // splitting sentences and marking connectives
	SentenceBeads
	ClauseBeads
	PhraseBeads
	WordLinks
	Stages
)

func (s Stage) String() string {
	return [Stages]string{"Clauses", "Sentence beads", "Clause beads", "Phrase beads", "Word links"}[s]
}

// Share says how many of a stage's units are confirmed, and how many more are suggested.
type Share struct {
	Confirmed, Suggested, Total int
}

// Progress is how far a pair, or several, has come.
type Progress struct {
	Words  int
	Stages [Stages]Share
	Err    error
}

// Add pools two counts.
func (p *Progress) Add(other Progress) {
	p.Words += other.Words
	for i, s := range other.Stages {
		own := &p.Stages[i]
		own.Confirmed, own.Suggested, own.Total = own.Confirmed+s.Confirmed, own.Suggested+s.Suggested, own.Total+s.Total
	}
}

// ProgressOf counts a pair's texts together. A sentence that is not split yet
// counts as one clause to align, so that a pair cannot look done before it is.
func ProgressOf(texts ...*model.Document) (all Progress) {
	for _, doc := range texts {
		if doc == nil {
			continue
		}
		counts, unsplit := doc.Progress(), 0
		for _, s := range doc.All() {
			if len(s.Clauses) == 0 {
				unsplit++
			}
		}
		p := Progress{Words: counts.Units[model.WordLevel]}
		p.Stages[Clauses] = Share{counts.Split, doc.Len() - unsplit - counts.Split, doc.Len()}
		counts.Units[model.ClauseLevel] += unsplit
		for level, units := range counts.Units {
			if len(texts) > 1 && texts[model.Target] != nil {
				p.Stages[SentenceBeads+Stage(level)] = Share{counts.Confirmed[level], counts.Aligned[level] - counts.Confirmed[level], units}
			}
		}
		all.Add(p)
	}
	return all
}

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

// Release forgets the pairs, and keeps their progress.
func (c *Cache) Release() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.pairs, c.words = nil, 0
}

func words(p *model.Pair) (n int) {
	for _, side := range p.Sides() {
		n += p.Text(side).Progress().Units[model.WordLevel]
	}
	return n
}
