package workspace

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"anaphora/internal/disk"
	"anaphora/model"
	"anaphora/xmlio"
)

// readTexts reads one or two files side by side, and notes what it saw in them.
// Without a lock another program may be saving, so it reads again if the files
// did not hold still.
func readTexts(files []file) (texts [2]*model.Document, err error) {
	const attempts = 10
	for range attempts {
		errs := make([]error, len(files))
		var readers sync.WaitGroup
		for i := range files {
			readers.Go(func() { texts[i], errs[i] = files[i].read() })
		}
		readers.Wait()
		if !slices.ContainsFunc(files, file.moved) {
			return texts, cmp.Or(errs...)
		}
	}
	return texts, fmt.Errorf("%s keeps changing while it is read: try again when the program that writes it is done", files[0].path)
}

func (f *file) read() (*model.Document, error) {
	f.info, f.sum = nil, disk.Sum{}
	in, err := openCurrent(f.path)
	if err != nil {
		return nil, err
	}
	defer in.Close()
	if f.info, err = in.Stat(); err != nil {
		return nil, err
	}
	text, err := xmlio.Read(summing{in, &f.sum})
	return text, nameFile(err, f.path)
}

// moved reports whether the file is no longer the one that was read.
func (f file) moved() bool {
	in, err := openCurrent(f.path)
	if err != nil {
		return f.info != nil
	}
	defer in.Close()
	now, err := in.Stat()
	return err == nil && !sameFile(f.info, now)
}

// summing sums a file as it is read.
type summing struct {
	fs.File
	sum *disk.Sum
}

func (s summing) Read(p []byte) (int, error) {
	n, err := s.File.Read(p)
	_, _ = s.sum.Write(p[:n])
	return n, err
}

// openCurrent opens a file, or the version of it that an unfinished save leaves.
func openCurrent(path string) (*os.File, error) {
	current, err := disk.Current(path)
	if err != nil {
		return nil, err
	}
	// Opening a pipe would wait for ever.
	if info, err := os.Stat(current); err == nil && info.IsDir() {
		return nil, fmt.Errorf("cannot open %s: it is a folder", path)
	} else if err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("cannot open %s: it is not a regular file", path)
	}
	in, err := os.Open(current)
	if err != nil && current != path {
		in, err = os.Open(path) // the save was running, and has ended
	}
	if err != nil {
		return nil, fmt.Errorf("cannot open %s: %w", path, disk.Cause(err))
	}
	return in, nil
}

func nameFile(err error, path string) error {
	if fault := (*xmlio.Error)(nil); errors.As(err, &fault) {
		fault.File = path
	} else if err != nil {
		return fmt.Errorf("cannot read %s: %w", path, disk.Cause(err))
	}
	return err
}

// Header reads what a file says of its language and partner, and none of its words.
func Header(path string) (model.Header, error) {
	in, err := openCurrent(path)
	if err != nil {
		return model.Header{}, err
	}
	defer in.Close()
	header, err := xmlio.ReadHeader(in)
	return header, nameFile(err, path)
}

// HoldsWork reports whether the file at path is a text, a backup of one or a side
// file, which no result may be written over. A text counts even if it is damaged.
func HoldsWork(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	name := strings.TrimSuffix(strings.ToLower(disk.Resolve(path)), ".bak")
	_, err := Header(path)
	return err == nil || errors.Is(err, xmlio.ErrNewerFormat) || strings.HasSuffix(name, sideSuffix) ||
		filepath.Ext(name) == ".xml" && !errors.Is(err, xmlio.ErrNotText)
}
