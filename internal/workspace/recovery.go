package workspace

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"anaphora/internal/disk"
	"anaphora/model"
)

// Recovery is the store of unsaved work. Each protected workspace with such work
// has a folder in it, and holds a lock on that for as long as its process lives.
type Recovery struct {
	folder string

	mu      sync.Mutex
	keepers []*keeper
}

// OpenRecovery opens the store in a folder, or for "" in the user's own.
func OpenRecovery(folder string) (*Recovery, error) {
	if folder == "" {
		// Not the cache folder, which systems empty when they please.
		config, err := os.UserConfigDir()
		if err != nil {
			return nil, fmt.Errorf("no folder for recovering unsaved work: %w", err)
		}
		folder = filepath.Join(config, "anaphora", "recovery")
	}
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return nil, fmt.Errorf("no folder for recovering unsaved work: %w", err)
	}
	return &Recovery{folder: folder}, nil
}

// Protect keeps the workspace's unsaved work in the store from now on. If that
// starts to fail, as on a full disk, onError is called on another goroutine, and
// the store keeps trying.
func (w *Workspace) Protect(r *Recovery, onError func(error)) {
	s := w.Snapshot()
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.keeper == nil && !w.closed {
		from := w.origin()
		if from.Snapshot == nil {
			from.Snapshot = s
		}
		w.keeper = r.newKeeper(from)
	}
	w.keeper.report(onError)
	w.keeper.offer(s)
}

// Edited hands the present content to the recovery store, and does not wait for
// the disk. Call it after each edit, undo and redo.
func (w *Workspace) Edited() {
	w.mu.Lock()
	keeper, sections := w.keeper, w.sections
	w.mu.Unlock()
	// The keeper copies what it needs before offer returns, so the live pair will do.
	w.taken++
	keeper.offer(&Snapshot{w.pair, sections, w.taken})
}

// Flush waits until all that the store was handed is on the disk. Call it on
// the way out of a panic, or on a signal to quit.
func (r *Recovery) Flush() {
	r.mu.Lock()
	keepers := slices.Clone(r.keepers)
	r.mu.Unlock()
	for _, k := range keepers {
		k.flush()
	}
}

// Unsaved is the work that a program which has ended left in the store.
type Unsaved struct {
	Paths   []string  // of the pair's files; none if it was never saved
	Opening string    // the first words of the text
	Time    time.Time // of the last edit

	store  *Recovery
	folder string
}

// Name describes the work in a few words.
func (u Unsaved) Name() string {
	if len(u.Paths) == 0 {
		return "“" + u.Opening + "” (never saved)"
	}
	var names []string
	for _, path := range u.Paths {
		names = append(names, filepath.Base(path))
	}
	return strings.Join(names, " and ")
}

// List returns the work that can be restored, the latest first. With an error,
// which names what it could not read and has left alone, it still returns the rest.
func (r *Recovery) List() ([]Unsaved, error) {
	entries, err := os.ReadDir(r.folder)
	errs := []error{err}
	var list []Unsaved
	for _, entry := range entries {
		folder := filepath.Join(r.folder, entry.Name())
		if !entry.IsDir() || !strings.HasPrefix(entry.Name(), workPrefix) {
			continue
		}
		lock, err := acquire(folder, defaultProgram)
		if err != nil {
			continue // its program is running
		}
		if log := lastLog(folder); log == "" {
			os.RemoveAll(folder)
		} else if head, edited, err := readHead(log); err != nil {
			errs = append(errs, err)
		} else {
			list = append(list, Unsaved{head.Paths, head.Opening, edited, r, folder})
		}
		lock.Release()
	}
	slices.SortFunc(list, func(a, b Unsaved) int { return b.Time.Compare(a.Time) })
	return list, errors.Join(errs...)
}

// Discard removes the work from the store for good.
func (u Unsaved) Discard() error {
	lock, err := acquire(u.folder, defaultProgram)
	if err != nil {
		return err
	}
	defer lock.Release()
	return os.RemoveAll(u.folder)
}

// Restore returns the work as a dirty workspace, protected already, and changes
// none of the pair's files. Saving it notices whether those changed meanwhile.
// If they are open elsewhere, it has no files, and a note says so.
func (u Unsaved) Restore(opt Options) (*Workspace, error) {
	lock, err := acquire(u.folder, defaultProgram)
	if err != nil {
		return nil, fmt.Errorf("cannot restore %s: %w", u.Name(), err)
	}
	defer lock.Release()
	head, content, err := replay(lastLog(u.folder))
	if err != nil {
		return nil, fmt.Errorf("cannot restore %s: %w", u.Name(), err)
	}
	pair, err := content.pair()
	if err != nil {
		return nil, fmt.Errorf("cannot restore %s: %w", u.Name(), err)
	}
	w := New(pair, head.Intended...)
	if opt.Program != "" {
		w.program = opt.Program
	}
	w.sections = content.sections
	w.adopt(head)
	// The old copy goes only when the new one is on the disk.
	w.Protect(u.store, nil)
	if w.keeper.flush() == nil {
		os.RemoveAll(u.folder)
	}
	return w, nil
}

// adopt takes on the files that a log speaks of, as they were when it began.
func (w *Workspace) adopt(head logHead) {
	if len(head.Paths) == 0 {
		return
	}
	for side, path := range head.Paths {
		if err := w.add(path, true); err != nil {
			release(w.files)
			w.files, w.readOnly, w.intended = nil, nil, head.Paths
			w.note("%v, so the restored work needs new file names", err)
			return
		}
		w.files[side].sum = head.Sums[side]
	}
	w.side, _ = findSideFile(head.Paths, w.pair.Text(model.Source).PairID)
	if w.side.sum != head.SideSum {
		w.side.sum, w.side.info = head.SideSum, nil
	}
	for _, path := range w.Changed() {
		w.note("%s has changed since this work was done", path)
	}
}

// origin is the state that a log starts from.
type origin struct {
	*Snapshot
	inFiles  bool // the pair's files hold it
	paths    []string
	sums     []disk.Sum
	sideSum  disk.Sum
	intended []string
}

// origin must be called with w.mu held.
func (w *Workspace) origin() *origin {
	o := &origin{Snapshot: w.saved, inFiles: w.saved != nil, sideSum: w.side.sum, intended: w.intended}
	for _, f := range w.files {
		o.paths, o.sums = append(o.paths, absolute(f.path)), append(o.sums, f.sum)
	}
	return o
}
