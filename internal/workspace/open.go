package workspace

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"anaphora/internal/disk"
	"anaphora/model"
)

const defaultProgram = "Anaphora"

// Options say how to open a pair.
type Options struct {
	// ReadOnly takes no lock and writes nothing, so it works whoever has the files.
	ReadOnly bool
	// Alone opens a single file without the partner that it names.
	Alone bool
	// Program is how others are told of this one, as in "a.xml is open in Program".
	Program string
}

// Open opens two files as a pair, or one file with the partner that it names,
// if that can be found, and otherwise alone. The first file is the source.
// Files that may not be written open too: see [Workspace.ReadOnly].
func Open(paths []string, opt Options) (_ *Workspace, err error) {
	if err := checkPaths(paths); err != nil {
		return nil, err
	}
	w := &Workspace{program: cmp.Or(opt.Program, defaultProgram)}
	if opt.ReadOnly {
		w.readOnly = &WriteError{Path: paths[0], Err: ErrReadOnly}
	}
	defer func() {
		if err != nil {
			release(w.files)
		}
	}()
	for _, path := range paths {
		if err := w.add(path, !opt.ReadOnly); err != nil {
			return nil, err
		}
	}
	switch {
	case len(paths) == 1 && !opt.Alone:
		err = w.followPartner(!opt.ReadOnly)
	case len(paths) == 2 && !opt.ReadOnly:
		err = cmp.Or(checkFree(paths[0], paths[1]), checkFree(paths[1], paths[0]))
	}
	if err == nil {
		err = w.load()
	}
	if err != nil {
		return nil, err
	}
	return w, nil
}

// Load reads a pair as [Open] finds it, for callers that will not save it.
func Load(paths ...string) (*model.Pair, error) {
	w, err := Open(paths, Options{ReadOnly: true})
	if err != nil {
		return nil, err
	}
	return w.pair, nil
}

// OpenCopy answers an [*OtherPartnerError]: it pairs copies of two texts, in no
// file yet. They keep all annotation but the beads made with other partners.
func OpenCopy(source, target string) (*Workspace, error) {
	paths := []string{source, target}
	if err := checkPaths(paths); err != nil {
		return nil, err
	}
	texts, err := readTexts([]file{{path: source}, {path: target}})
	if err != nil {
		return nil, err
	}
	if texts[0].PairID != texts[1].PairID {
		texts[0], texts[1] = texts[0].Unpaired(), texts[1].Unpaired()
	}
	pair, err := model.NewPair(texts[0], texts[1])
	if err != nil {
		return nil, err
	}
	for side, path := range paths {
		paths[side] = filepath.Join(filepath.Dir(path), "copy-of-"+filepath.Base(path))
	}
	return New(pair, paths...), nil
}

// Reload answers a [*ChangedError] by reading the files again. On success the
// new workspace has their locks, and w is closed with its unsaved work.
func (w *Workspace) Reload() (*Workspace, error) {
	w.saving.Lock()
	defer w.saving.Unlock()
	w.mu.Lock()
	fresh := &Workspace{program: w.program, files: slices.Clone(w.files), readOnly: w.readOnly}
	w.mu.Unlock()
	if len(fresh.files) == 0 {
		return nil, ErrNoPath
	}
	if err := fresh.load(); err != nil {
		return nil, err
	}
	w.shut()
	return fresh, nil
}

func checkPaths(paths []string) error {
	switch {
	case len(paths) == 0 || len(paths) > 2:
		return fmt.Errorf("a pair is one or two files, not %d", len(paths))
	case slices.Contains(paths, ""):
		return errors.New("a file name is empty")
	case len(paths) == 2 && disk.Same(paths[0], paths[1]):
		return fmt.Errorf("%s is named twice: each text of a pair needs its own file", paths[0])
	}
	return nil
}

// add takes a file on, and with lock makes it ready to be written.
func (w *Workspace) add(path string, lock bool) error {
	f := file{path: path}
	defer func() { w.files = append(w.files, f) }()
	if !lock {
		return nil
	}
	var err error
	if f.lock, err = acquire(path, w.program); errors.As(err, new(*LockedError)) {
		return err
	}
	if err == nil {
		err = cmp.Or(disk.Settle(path), disk.Replaceable(path))
	}
	if err != nil && w.readOnly == nil {
		w.readOnly = &WriteError{Path: path, Err: err}
	}
	if _, err := os.Stat(disk.Unfinished(path)); err == nil {
		w.note("%s changed before an interrupted save could be completed; that save's version is %s", path, disk.Unfinished(path))
	}
	return nil
}

// acquire returns no lock and no error on a file system that has no locks.
// Saving is still safe there, since it notices changes on disk.
func acquire(path, program string) (*disk.Lock, error) {
	lock, err := disk.Acquire(path, program)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, errors.New("its folder does not exist")
	case errors.Is(err, fs.ErrPermission):
		return nil, fmt.Errorf("its folder may not be written to: %w", fs.ErrPermission)
	case disk.NoLocks(err):
		return nil, nil
	}
	return lock, err
}

func (w *Workspace) note(format string, args ...any) {
	w.notes = append(w.notes, fmt.Sprintf(format, args...))
}

func (w *Workspace) load() error {
	texts, err := readTexts(w.files)
	if err != nil {
		return err
	}
	if w.pair, err = model.NewPair(texts[model.Source], texts[model.Target]); errors.Is(err, model.ErrOtherPartner) {
		taken := model.Source
		if texts[taken].PairID == "" || texts[model.Target].PairID != "" && texts[taken].Progress().Aligned == (model.Progress{}).Aligned {
			taken = model.Target
		}
		return &OtherPartnerError{w.files[taken].path, texts[taken].Partner, w.files[taken.Other()].path}
	}
	if err != nil {
		return err
	}
	w.side, w.sections = findSideFile(pathsOf(w.files), w.pair.Text(model.Source).PairID)
	if w.side.fault != nil {
		w.note("%v", w.side.fault)
	}
	w.saved = w.Snapshot()
	return nil
}
