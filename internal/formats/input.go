package formats

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// maxBytes bounds a file, and what a compressed one unpacks to. It is over ten
// times a 100,000-unit TMX.
const maxBytes = 512 << 20

var errTooLarge = fmt.Errorf("it holds more than %d MB, which is the limit: split it into parts", maxBytes>>20)

// Input is a file or a pasted text, with the user's choices for it. Whatever
// is left empty is found from the content.
type Input struct {
	Name string // for messages; its extension is a hint
	Path string // where the files that it names are looked for; empty for pasted text
	Data []byte

	Format, Encoding string
	Layout           Layout
}

// ReadFile loads a file, unpacking it if it is gzipped.
func ReadFile(path string) (Input, error) {
	data, err := readAll(path)
	if pathError := (*fs.PathError)(nil); errors.As(err, &pathError) {
		err = pathError.Err
	}
	if err != nil {
		return Input{}, fmt.Errorf("%s: %w", path, err)
	}
	return Input{Name: strings.TrimSuffix(filepath.Base(path), ".gz"), Path: path, Data: data}, nil
}

func readAll(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	info, err := f.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, errors.New("it is a folder, not a file")
	case info.Size() > maxBytes:
		return nil, errTooLarge
	}
	data, err := readBounded(f, maxBytes)
	if err != nil || !bytes.HasPrefix(data, []byte("\x1f\x8b")) {
		return data, err
	}
	packed, err := gzip.NewReader(bytes.NewReader(data))
	if err == nil {
		data, err = readBounded(packed, unpackLimit(len(data)))
	}
	if err != nil {
		return nil, fmt.Errorf("cannot unpack it: %w", err)
	}
	return data, nil
}

// unpackLimit is the most that so many packed bytes may hold. Text and its
// markup shrink some twenty times; a file made to exhaust memory, a thousand.
func unpackLimit(packed int) int64 {
	const always, ratio = 16 << 20, 200
	return min(always+ratio*int64(packed), maxBytes)
}

func errUnpacksTooFar(limit int64) error {
	if limit == maxBytes {
		return errTooLarge
	}
	return fmt.Errorf("it unpacks to over %d MB, far more than a text of its size would", limit>>20)
}

func readBounded(r io.Reader, limit int64) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, limit+1))
	if int64(len(data)) > limit {
		return nil, errUnpacksTooFar(limit)
	}
	return data, err
}
