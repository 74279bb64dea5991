// Package disk replaces files, one or several together, so that a crash or a
// full disk never leaves half of a change, and locks them against other programs.
package disk

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// WriteError says that a file could not be written, and is as it was.
type WriteError struct {
	Path string
	Err  error
}

func (e *WriteError) Error() string { return fmt.Sprintf("cannot write %s: %v", e.Path, Cause(e.Err)) }

func (e *WriteError) Unwrap() error { return e.Err }

// ErrReadOnly is the cause when the file to be replaced may not be written.
var ErrReadOnly = errors.New("the file is read-only")

// Cause strips the operation and the path from an error of the file system,
// which may name a temporary file that the user never saw.
func Cause(err error) error {
	switch e := err.(type) { //nolint:errorlint // A wrapper's own words are to stay.
	case *fs.PathError:
		return e.Err
	case *os.LinkError:
		return e.Err
	}
	return err
}

// Write puts what write gives in place of the file at path, or on any error
// leaves that as it was and returns a [*WriteError]. It keeps the file's
// permissions, and a symbolic link stays one.
func Write(path string, write func(io.Writer) error) error {
	if err := replace(Resolve(path), write); err != nil {
		return &WriteError{path, err}
	}
	return nil
}

func replace(path string, write func(io.Writer) error) error {
	const uniqueLength = 8
	staged := Hidden(path, rand.Text()[:uniqueLength])
	if err := Stage(staged, path, write); err != nil {
		return err
	}
	if err := Rename(staged, path); err != nil {
		os.Remove(staged)
		return err
	}
	SyncFolder(path)
	return nil
}

// Resolve returns the absolute path that path leads to through symbolic links,
// even if there is no file at the end.
func Resolve(path string) string {
	const mostLinks = 40
	for range mostLinks {
		// Splitting, unlike cleaning, keeps the meaning of ".." after a link.
		folder, name := filepath.Split(path)
		if resolved, err := filepath.EvalSymlinks(folder + "."); err == nil {
			folder = resolved + string(filepath.Separator)
		}
		path = folder + name
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if path = target; !filepath.IsAbs(target) {
			path = folder + target
		}
	}
	if !filepath.IsAbs(path) {
		if here, err := os.Getwd(); err == nil {
			if resolved, err := filepath.EvalSymlinks(here); err == nil && filepath.VolumeName(path) == "" && !os.IsPathSeparator((path + ".")[0]) {
				return filepath.Join(resolved, path)
			}
		}
	}
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}

// Same reports whether two paths name one file, which need not exist.
func Same(a, b string) bool {
	x, errX := os.Stat(a)
	y, errY := os.Stat(b)
	if errX == nil && errY == nil {
		return os.SameFile(x, y)
	}
	return Resolve(a) == Resolve(b)
}

// Hidden names a working file beside path: ".NAME.suffix".
func Hidden(path, suffix string) string {
	return filepath.Join(filepath.Dir(path), "."+filepath.Base(path)+"."+suffix)
}

// Replaceable returns an error if there is something at path that must not be replaced.
func Replaceable(path string) error {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		if _, err := os.Stat(filepath.Dir(path)); errors.Is(err, fs.ErrNotExist) {
			return errors.New("its folder does not exist")
		}
		return nil
	case err != nil:
		return err
	case info.IsDir():
		return errors.New("it is a folder")
	case !info.Mode().IsRegular():
		return errors.New("it is not a regular file")
	case info.Mode().Perm()&0o222 == 0 || !writable(path):
		return ErrReadOnly
	}
	return nil
}

// Stage writes and syncs the new file staged, with the permissions of the file
// at path that it is to replace. On an error it leaves no file.
func Stage(staged, path string, write func(io.Writer) error) error {
	if err := Replaceable(path); err != nil {
		return err
	}
	return Create(staged, path, write)
}

// Create is [Stage] for a file that only borrows its permissions from like.
func Create(name, like string, write func(io.Writer) error) (err error) {
	mode := fs.FileMode(0o666)
	old, missing := os.Stat(like)
	if missing == nil {
		mode = old.Mode().Perm()
	}
	f, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer func() {
		if closed := f.Close(); err == nil {
			err = closed
		}
		if err != nil {
			os.Remove(name)
		}
	}()
	if missing == nil {
		// Some file systems have neither owners nor modes, which is no reason not to save.
		keepOwner(f, old)
		_ = f.Chmod(mode)
	}
	if err := write(f); err != nil {
		return err
	}
	return Sync(f)
}

// Sync waits until what was written to f is on the disk, where the system can tell.
func Sync(f *os.File) error {
	if err := f.Sync(); err != nil && !errors.Is(err, errors.ErrUnsupported) {
		return err
	}
	return nil
}

// SyncFolder makes the renames in a file's folder outlast a power cut, where
// the system offers that.
func SyncFolder(path string) {
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		_ = folder.Sync()
		folder.Close()
	}
}
