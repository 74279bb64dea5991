package disk

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"sync"
)

// The suffixes of the hidden files that a save keeps beside each file.
const (
	newSuffix     = "new"
	oldSuffix     = "old"
	journalSuffix = "saving"
)

// Backup names the file that keeps the previous version of the one at path.
func Backup(path string) string { return Resolve(path) + ".bak" }

// File is one of the files to be written together.
type File struct {
	Path  string
	Write func(io.Writer) error
	// Expect is what the caller last saw at Path. Unless Overwrite is set, any
	// other file there stops the save.
	Expect    Sum
	Overwrite bool
}

// ChangedError says that files are not as the caller last saw them. Nothing was written.
type ChangedError struct {
	Paths []string
}

func (e *ChangedError) Error() string {
	return strings.Join(e.Paths, " and ") + " changed on disk after being opened here, so nothing was saved"
}

// checkpoint is called before each step of a save, for tests to fail it or to
// look at what a crash would leave.
var checkpoint = func(string) error { return nil }

// WriteTogether replaces all the files or none, keeps their previous versions
// as backups, and returns their new sums. If no content changes, it touches no
// file. The caller holds a [Lock] on them, and calls [Settle] before it next reads.
//
// All are written under hidden names first, and a journal is put beside each.
// Renaming the first file then commits the save: a crash before that is rolled
// back, and one after it rolled forward.
func WriteTogether(files []File) ([]Sum, error) {
	j := make(journal, len(files))
	for i, f := range files {
		j[i] = entry{Path: Resolve(f.Path), given: f.Path}
		if err := Settle(f.Path); err != nil {
			return nil, &WriteError{f.Path, err}
		}
	}
	if err := j.stage(files); err != nil {
		j.clear()
		return nil, err
	}
	sums := make([]Sum, len(j))
	for i, e := range j {
		sums[i] = e.New
	}
	// Only a file that changes can show whether the save was committed.
	first := slices.IndexFunc(j, func(e entry) bool { return e.Old != e.New })
	if first < 0 {
		j.clear()
		return sums, nil
	}
	j[0], j[first] = j[first], j[0]
	if err := j.commit(); err != nil {
		return nil, err
	}
	return sums, nil
}

func (j journal) stage(files []File) error {
	errs := make([]error, len(j))
	var writers sync.WaitGroup
	for i := range j {
		e := &j[i]
		if errs[i] = e.fault(checkpoint("stage")); errs[i] != nil {
			break
		}
		writers.Go(func() {
			e.New.Exists = true
			errs[i] = e.fault(Stage(e.staged(), e.Path, func(w io.Writer) error { return files[i].Write(io.MultiWriter(w, &e.New)) }))
		})
	}
	writers.Wait()
	if err := cmp.Or(errs...); err != nil {
		return err
	}
	// Looking only now leaves the least time for a change to slip in.
	var changed []string
	for i := range j {
		e := &j[i]
		var err error
		if e.Old, err = SumOf(e.Path); err != nil {
			return e.fault(err)
		}
		if e.Old.Exists && e.Old != files[i].Expect && e.Old != e.New && !files[i].Overwrite {
			changed = append(changed, e.given)
		}
	}
	if len(changed) > 0 {
		return &ChangedError{changed}
	}
	return nil
}

func (j journal) commit() error {
	for _, e := range j {
		err := e.step("keep", e.keepOld)
		if err == nil {
			err = e.step("journal", func() error { return j.writeBeside(e.Path) })
		}
		if err != nil {
			j.clear()
			return err
		}
	}
	for i, e := range j {
		if err := e.step("rename", func() error { return Rename(e.staged(), e.Path) }); err != nil {
			if undone := j[:i].rollBack(); undone != nil {
				return errors.Join(err, undone) // the journals stay, for Settle
			}
			j.clear()
			return err
		}
		SyncFolder(e.Path)
	}
	j.finish()
	return nil
}

func (e entry) step(name string, do func() error) error {
	if err := checkpoint(name); err != nil {
		return e.fault(err)
	}
	return e.fault(do())
}

func (e entry) fault(err error) error {
	if err == nil {
		return nil
	}
	return &WriteError{cmp.Or(e.given, e.Path), err}
}

// keepOld gives the old file a second name, or where links are not to be had, a copy.
func (e entry) keepOld() error {
	if !e.Old.Exists || os.Link(e.Path, e.kept()) == nil {
		return nil
	}
	return Create(e.kept(), e.Path, func(w io.Writer) error {
		old, err := os.Open(e.Path)
		if err != nil {
			return err
		}
		defer old.Close()
		_, err = io.Copy(w, old)
		return err
	})
}

// rollBack puts the old files back, the first one first, which withdraws the commit.
func (j journal) rollBack() error {
	for _, e := range j {
		err := e.step("roll back", func() error {
			if !e.Old.Exists {
				return os.Remove(e.Path)
			}
			return Rename(e.kept(), e.Path)
		})
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		SyncFolder(e.Path)
	}
	return nil
}

// finish makes the old files the backups. The save stands even if that fails.
func (j journal) finish() {
	for _, e := range j {
		if e.Old.Exists {
			_ = e.step("back up", func() error { return Rename(e.kept(), Backup(e.Path)) })
		}
	}
	j.clear()
}

// clear removes the working files: the journals first, for they refer to the others.
func (j journal) clear() {
	for _, suffix := range []string{journalSuffix, newSuffix, oldSuffix} {
		for _, e := range j {
			_ = e.step("clear", func() error { return os.Remove(Hidden(e.Path, suffix)) })
		}
	}
}
