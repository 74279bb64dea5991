package workspace

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"anaphora/internal/disk"
	"anaphora/model"
	"anaphora/xmlio"
)

// SaveOptions say where and how to save.
type SaveOptions struct {
	// As names a file for each side. From then on they are the workspace's files.
	As []string
	// Overwrite answers a [*ChangedError] or an [*ExistsError]. What is
	// overwritten is kept as the backup.
	Overwrite bool
}

// Save saves the pair in its files.
func (w *Workspace) Save() error { return w.SaveSnapshot(w.Snapshot(), SaveOptions{}) }

// SaveAs saves the pair under new names, and replaces no other file.
func (w *Workspace) SaveAs(paths ...string) error {
	return w.SaveSnapshot(w.Snapshot(), SaveOptions{As: paths})
}

// Create saves a pair that is in no file yet. Unless overwrite is set, it
// returns an [*ExistsError] rather than replace a file.
func Create(pair *model.Pair, paths []string, overwrite bool) error {
	w := New(pair)
	defer w.Close()
	return w.SaveSnapshot(w.Snapshot(), SaveOptions{As: paths, Overwrite: overwrite})
}

// SaveSnapshot saves both texts and the side file as one, while editing goes on.
// After an error the old files are whole, and the workspace is as it was.
func (w *Workspace) SaveSnapshot(s *Snapshot, opt SaveOptions) error {
	w.saving.Lock()
	defer w.saving.Unlock()
	w.mu.Lock()
	old, side, readOnly, closed, keeper := w.files, w.side, w.readOnly, w.closed, w.keeper
	if w.saved != nil && w.saved.number > s.number {
		s = w.saved // a later snapshot overtook this one
	}
	w.mu.Unlock()
	switch {
	case closed:
		return errors.New("the pair was closed before it could be saved")
	case len(opt.As) == 0 && len(old) == 0:
		return ErrNoPath
	case len(opt.As) == 0 && errors.Is(readOnly, ErrReadOnly):
		return readOnly
	case len(opt.As) == 0:
		opt.As = pathsOf(old)
	}
	files, err := w.claim(s, old, opt)
	if err == nil {
		// Should the save be cut short, what recovery offers is then no older.
		keeper.offer(s)
		keeper.flush()
		side, err = write(s, files, side.movedTo(pathsOf(old), opt.As, s.pair.Text(model.Source).PairID), opt.Overwrite)
	}
	if err != nil {
		release(unshared(files, old))
		return err
	}
	release(unshared(old, files))
	w.mu.Lock()
	w.files, w.side, w.saved, w.readOnly = files, side, s, nil
	from := w.origin()
	w.mu.Unlock()
	keeper.rebase(from)
	return nil
}

// claim locks the files to be written. It returns those that it has so far, even with an error.
func (w *Workspace) claim(s *Snapshot, old []file, opt SaveOptions) (files []file, err error) {
	if err := checkPaths(opt.As); err != nil {
		return nil, err
	}
	if sides := len(s.pair.Sides()); len(opt.As) != sides {
		return nil, fmt.Errorf("there are %d texts to save, and %d file names", sides, len(opt.As))
	}
	var existing []string
	for side, path := range opt.As {
		var f file
		at := slices.IndexFunc(old, func(f file) bool { return disk.Same(f.path, path) })
		if at >= 0 {
			f = old[at]
		}
		if f.path = path; f.lock == nil {
			if f.lock, err = acquire(path, w.program); errors.As(err, new(*LockedError)) {
				return files, err
			} else if err != nil {
				return files, &WriteError{Path: path, Err: err}
			}
		}
		files = append(files, f)
		if info, err := os.Stat(path); err == nil && !info.IsDir() && at != side && !opt.Overwrite {
			existing = append(existing, path)
		}
	}
	if len(existing) > 0 {
		return files, &ExistsError{existing}
	}
	return files, nil
}

// unshared returns the files whose locks are not among those of others.
func unshared(files, others []file) []file {
	return slices.DeleteFunc(slices.Clone(files), func(f file) bool {
		return slices.ContainsFunc(others, func(o file) bool { return o.lock == f.lock })
	})
}

// write brings files up to date with what it wrote, and returns the side file likewise.
func write(s *Snapshot, files []file, side sideFile, overwrite bool) (sideFile, error) {
	var jobs []disk.File
	var written []*file
	add := func(f *file, content func(io.Writer) error) {
		jobs = append(jobs, disk.File{Path: f.path, Write: content, Expect: f.sum, Overwrite: overwrite})
		written = append(written, f)
	}
	for _, at := range s.pair.Sides() {
		text := *s.pair.Text(at)
		if len(files) == 2 {
			text.Partner = partnerName(files[at].path, files[at.Other()].path)
		}
		add(&files[at], func(w io.Writer) error { return xmlio.Write(w, &text) })
	}
	stray := side.stray
	if side.wanted(s.sections) {
		add(&side.file, side.content(s, pathsOf(files)))
		side.stray = ""
	}
	sums, err := disk.WriteTogether(jobs)
	if err != nil {
		return side, err
	}
	for i, f := range written {
		f.sum, f.info = sums[i], nil
		if info, err := os.Stat(f.path); err == nil && info.Size() == f.sum.Size {
			f.info = info
		}
	}
	if stray != side.stray {
		os.Remove(stray)
	}
	return side, nil
}
