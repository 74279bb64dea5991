package bitext

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// Blocks calls work on all cores for each block of size items out of count.
// The blocks do not depend on the number of cores, so sums that are kept by
// block come out the same on every machine.
func Blocks(ctx context.Context, count, size int, work func(block, from, to int)) error {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for ctx.Err() == nil {
				block := int(next.Add(1)) - 1
				if block*size >= count {
					return
				}
				work(block, block*size, min(count, (block+1)*size))
			}
		})
	}
	workers.Wait()
	return ctx.Err()
}
