//go:build unix

package disk

import (
	"io/fs"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// Rename puts one file in place of another in a single step.
func Rename(from, to string) error { return os.Rename(from, to) }

func writable(path string) bool { return unix.Access(path, unix.W_OK) == nil }

// keepOwner keeps at least the group, through which colleagues share a file.
func keepOwner(f *os.File, old fs.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok && f.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		_ = f.Chown(-1, int(stat.Gid))
	}
}
