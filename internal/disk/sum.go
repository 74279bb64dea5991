package disk

import (
	"errors"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
)

// Sum tells one content of a file from another. Times cannot: git and sync
// clients set them freely. The zero Sum stands for no file.
type Sum struct {
	Exists bool
	Size   int64
	// Two checksums that processors compute in hardware make 64 bits.
	IEEE, Castagnoli uint32
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

// Write adds p to the sum.
func (s *Sum) Write(p []byte) (int, error) {
	s.Exists, s.Size = true, s.Size+int64(len(p))
	s.IEEE, s.Castagnoli = crc32.Update(s.IEEE, crc32.IEEETable, p), crc32.Update(s.Castagnoli, castagnoli, p)
	return len(p), nil
}

// SumOf reads the file at path, which need not exist.
func SumOf(path string) (Sum, error) {
	f, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return Sum{}, nil
	}
	if err != nil {
		return Sum{}, err
	}
	defer f.Close()
	sum := Sum{Exists: true}
	_, err = io.Copy(&sum, f)
	return sum, err
}
