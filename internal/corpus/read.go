package corpus

import (
	"context"
	"iter"
	"runtime"
	"sync"

	"anaphora/model"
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
