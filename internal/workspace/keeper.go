package workspace

import (
	"context"
	"crypto/rand"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"anaphora/internal/disk"
)

const workPrefix = "work-"

// keeper writes one workspace's unsaved work to the recovery store, on a
// goroutine of its own. A nil keeper does nothing.
//
// Each save starts a new log of changes. The state that it starts from is in
// the pair's files, so an edit is safe at once, at any size. A copy of that
// state follows in the background, in case the files change before recovery.
type keeper struct {
	store  *Recovery
	folder string
	wake   chan struct{}
	quit   chan struct{}

	mu      sync.Mutex // guards what the workspace hands over
	from    *origin
	latest  content
	number  int // of latest, as snapshots are numbered
	onError func(error)

	writing    sync.Mutex // guards the rest
	lock       *disk.Lock
	generation int
	log        *os.File
	logFrom    *origin
	logged     *content // what the log leads to
	next       *content // a copy of latest that holds still
	copying    sync.WaitGroup
	stopCopy   func()
	failing    bool
	closed     bool
}

func (r *Recovery) newKeeper(from *origin) *keeper {
	k := &keeper{
		store: r, folder: filepath.Join(r.folder, workPrefix+rand.Text()), from: from, logged: &content{}, next: &content{},
		wake: make(chan struct{}, 1), quit: make(chan struct{}), stopCopy: func() {},
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.keepers = append(r.keepers, k)
	go k.run()
	return k
}

func (k *keeper) run() {
	const retryAfter = 5 * time.Second
	var retry <-chan time.Time
	for {
		select {
		case <-k.quit:
			return
		case <-k.wake:
		case <-retry:
		}
		if retry = nil; k.flush() != nil {
			retry = time.After(retryAfter)
		}
	}
}

func (k *keeper) change(do func()) {
	if k == nil {
		return
	}
	k.mu.Lock()
	do()
	k.mu.Unlock()
	select {
	case k.wake <- struct{}{}:
	default:
	}
}

func (k *keeper) report(onError func(error)) { k.change(func() { k.onError = onError }) }

func (k *keeper) offer(s *Snapshot) {
	k.change(func() {
		if s.number > k.number {
			k.number = s.number
			k.latest.fill(s.pair, s.sections)
		}
	})
}

// rebase starts from a state that has just been saved.
func (k *keeper) rebase(from *origin) {
	k.change(func() { k.from = from })
	_ = k.flush()
}

// flush writes what is new. Besides returning a failure, it reports the first of a row.
func (k *keeper) flush() error {
	if k == nil {
		return nil
	}
	k.writing.Lock()
	defer k.writing.Unlock()
	k.mu.Lock()
	from, onError := k.from, k.onError
	k.next.fillFrom(&k.latest)
	k.mu.Unlock()
	var err error
	switch {
	case k.closed, len(k.next.headers) == 0:
	case from.inFiles && k.next.same(from.pair.Revision(), from.sections):
		k.discard()
	case k.logFrom != from:
		err = k.begin(from)
	case !k.next.same(k.logged.revision, k.logged.sections):
		if err = k.append(); err != nil {
			k.logFrom = nil // nothing may follow a torn record
		}
	}
	if err != nil {
		err = fmt.Errorf("unsaved work is not protected against a crash: cannot write in %s: %w", k.store.folder, disk.Cause(err))
		if !k.failing && onError != nil {
			go onError(err)
		}
	}
	k.failing = err != nil && onError != nil
	return err
}

// begin starts a new log, and removes the last one only when that is on the disk.
func (k *keeper) begin(from *origin) error {
	k.endLog()
	if k.lock == nil {
		err := os.MkdirAll(k.store.folder, 0o700)
		if err != nil {
			return err
		}
		if k.lock, err = acquire(k.folder, defaultProgram); err != nil {
			return err
		}
	}
	if err := os.MkdirAll(k.folder, 0o700); err != nil {
		return err
	}
	disk.SyncFolder(k.folder)
	k.generation++
	path := logPath(k.folder, k.generation)
	start := from.content()
	copyOrigin := func(ctx context.Context) error {
		return disk.Write(basePath(path), func(w io.Writer) error { return writeChange(ctx, w, &content{}, start) })
	}
	if !from.inFiles {
		if err := copyOrigin(context.Background()); err != nil {
			return err
		}
	}
	err := disk.Write(path, func(w io.Writer) error {
		if err := writeHead(w, from); err != nil {
			return err
		}
		return writeChange(context.Background(), w, start, k.next)
	})
	if err != nil {
		os.Remove(basePath(path))
		return err
	}
	k.removeAllBut(path, basePath(path))
	if k.log, err = os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0); err != nil {
		return err
	}
	k.logFrom, k.logged, k.next = from, k.next, k.logged
	if from.inFiles {
		ctx, cancel := context.WithCancel(context.Background())
		k.copying.Go(func() { _ = copyOrigin(ctx) }) // the files stand in if it fails
		k.stopCopy = cancel
	}
	return nil
}

func (k *keeper) append() error {
	if err := writeChange(context.Background(), k.log, k.logged, k.next); err != nil {
		return err
	}
	k.logged, k.next = k.next, k.logged
	return disk.Sync(k.log)
}

func (k *keeper) endLog() {
	k.stopCopy()
	k.copying.Wait()
	if k.log != nil {
		k.log.Close()
	}
	k.log, k.logFrom = nil, nil
}

// removeAllBut removes logs before copies, so that no log is left without its start.
func (k *keeper) removeAllBut(keep ...string) {
	for _, suffix := range []string{logSuffix, ""} {
		for _, path := range filesEnding(suffix, []string{k.folder}) {
			if !slices.Contains(keep, path) {
				os.Remove(path)
			}
		}
	}
}

func (k *keeper) discard() {
	k.endLog()
	if k.generation > 0 {
		k.removeAllBut()
		os.Remove(k.folder)
	}
	k.lock.Release()
	k.lock, k.generation = nil, 0
}

func (k *keeper) close() {
	if k == nil {
		return
	}
	k.writing.Lock()
	defer k.writing.Unlock()
	k.closed = true
	k.discard()
	close(k.quit)
	k.store.mu.Lock()
	defer k.store.mu.Unlock()
	k.store.keepers = slices.DeleteFunc(k.store.keepers, func(other *keeper) bool { return other == k })
}
