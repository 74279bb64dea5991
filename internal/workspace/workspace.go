package workspace

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"anaphora/internal/disk"
	"anaphora/model"
)

// Workspace is a pair, or a text alone, and the files that it is kept in.
type Workspace struct {
	pair     *model.Pair
	program  string
	notes    []string
	intended []string
	taken    int // counts snapshots

	saving sync.Mutex // orders saves, and is held for as long as one takes

	mu       sync.Mutex // guards what follows, and is never held during I/O
	files    []file     // by model.Side; none before the first save
	side     sideFile
	sections sections
	readOnly error     // why the files may not be written, if so
	saved    *Snapshot // what the files hold; nil if the pair is in none
	keeper   *keeper
	closed   bool
}

// file is a file as the workspace last saw it.
type file struct {
	path string // as the user gave it
	sum  disk.Sum
	info fs.FileInfo // may be nil
	lock *disk.Lock  // may be nil
}

// Snapshot is a workspace's content at one moment.
type Snapshot struct {
	pair     *model.Pair
	sections sections
	number   int // a later snapshot has a higher one
}

func (s *Snapshot) holds(pair *model.Pair, sections sections) bool {
	return s != nil && s.pair.Revision() == pair.Revision() && maps.Equal(s.sections, sections)
}

// New returns a workspace for a pair that is in no file yet, and may be intended for some.
func New(pair *model.Pair, intended ...string) *Workspace {
	return &Workspace{pair: pair, program: defaultProgram, intended: slices.Clone(intended)}
}

// Intended returns the names to offer for a pair that is in no file. They outlast a crash.
func (w *Workspace) Intended() []string { return slices.Clone(w.intended) }

// Pair returns the pair, to be read and edited.
func (w *Workspace) Pair() *model.Pair { return w.pair }

// Notes returns what the user should be told about the opening, such as a
// partner that is missing or was found under another name.
func (w *Workspace) Notes() []string { return w.notes }

// Paths returns the file of each side, or none before the first save.
func (w *Workspace) Paths() []string {
	w.mu.Lock()
	defer w.mu.Unlock()
	return pathsOf(w.files)
}

func pathsOf(files []file) (paths []string) {
	for _, f := range files {
		paths = append(paths, f.path)
	}
	return paths
}

// ReadOnly returns nil if the pair may be saved where it is, and otherwise a
// [*WriteError] that says why not. It may be edited and saved elsewhere either way.
func (w *Workspace) ReadOnly() error {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.readOnly
}

// Dirty reports whether there is work that the files do not hold.
func (w *Workspace) Dirty() bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	return !w.saved.holds(w.pair, w.sections)
}

// Snapshot returns the present content. It costs one pointer for each sentence.
func (w *Workspace) Snapshot() *Snapshot {
	w.taken++
	s := &Snapshot{pair: w.pair.Snapshot(), number: w.taken}
	w.mu.Lock()
	defer w.mu.Unlock()
	s.sections = w.sections
	return s
}

// Changed returns the files whose content someone else has changed since they
// were opened or saved. It reads only those whose size or time differs, so it is
// cheap enough to call whenever the window gets the focus. Saving looks again.
func (w *Workspace) Changed() []string {
	if !w.saving.TryLock() {
		return nil
	}
	defer w.saving.Unlock()
	w.mu.Lock()
	files := append(slices.Clone(w.files), w.side.file)
	w.mu.Unlock()
	var changed []string
	for _, f := range files {
		if now, err := os.Stat(f.path); err != nil || sameFile(f.info, now) {
			continue
		}
		if sum, err := disk.SumOf(f.path); err == nil && sum != f.sum {
			changed = append(changed, f.path)
		}
	}
	return changed
}

func sameFile(a, b fs.FileInfo) bool {
	return a != nil && b != nil && os.SameFile(a, b) && a.Size() == b.Size() && a.ModTime().Equal(b.ModTime())
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}

// Close waits for a running save, and gives up the files. Unsaved work is
// dropped, from the recovery store too: ask the user first.
func (w *Workspace) Close() {
	w.saving.Lock()
	defer w.saving.Unlock()
	release(w.shut())
}

// shut ends the workspace's use of its files, and returns them with their locks.
func (w *Workspace) shut() []file {
	w.mu.Lock()
	files, keeper, closed := w.files, w.keeper, w.closed
	w.keeper, w.closed = nil, true
	w.mu.Unlock()
	if closed {
		return nil
	}
	keeper.close()
	return files
}

func release(files []file) {
	for _, f := range files {
		f.lock.Release()
	}
}
