// Package spread runs a loop on all cores.
package spread

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// Over calls do for consecutive parts of [0, n), each of at most size items,
// and stops early when ctx is cancelled. The parts do not depend on the
// number of cores, so results that depend only on the part are repeatable.
// A panic in do is raised again in the caller, who can then recover.
func Over(ctx context.Context, n, size int, do func(from, to int)) {
	var next atomic.Int64
	work := func() {
		for ctx.Err() == nil {
			from := int(next.Add(int64(size))) - size
			if from >= n {
				return
			}
			do(from, min(from+size, n))
		}
	}
	var workers sync.WaitGroup
	var failure atomic.Pointer[func()]
	for range min(runtime.GOMAXPROCS(0), (n+size-1)/size) - 1 {
		workers.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					raise := func() { panic(cause) }
					failure.Store(&raise)
				}
			}()
			work()
		})
	}
	work()
	workers.Wait()
	if raise := failure.Load(); raise != nil {
		(*raise)()
	}
}

// Blocks is [Over] for work that keeps sums by part: do gets the part's number too.
// It returns the context's error.
func Blocks(ctx context.Context, n, size int, do func(block, from, to int)) error {
	Over(ctx, n, size, func(from, to int) { do(from/size, from, to) })
	return ctx.Err()
}

// Sides calls do for the source side, 0, and the target side, 1, at once.
func Sides(do func(side int)) {
	Over(context.Background(), 2, 1, func(side, _ int) { do(side) })
}
