package disk

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/user"
	"runtime"
	"syscall"
	"time"

	"github.com/gofrs/flock"
)

// Holder says who has a file open. Any field may be unknown.
type Holder struct {
	Program, User, Host string
	PID                 int
	Since               time.Time
}

func (h Holder) String() string {
	if h.PID == 0 {
		return "another program"
	}
	return fmt.Sprintf("%s (user %s on %s, process %d, since %s)",
		h.Program, cmp.Or(h.User, "unknown"), cmp.Or(h.Host, "unknown"), h.PID, h.Since.Local().Format("2 Jan 15:04"))
}

// LockedError says that a file is open for editing elsewhere.
type LockedError struct {
	Path   string
	Holder Holder
}

func (e *LockedError) Error() string { return fmt.Sprintf("%s is open in %s", e.Path, e.Holder) }

// Lock is the sole right to write a file. The system holds it, on a hidden file
// beside that one, so it ends with the process however that ends.
type Lock struct {
	held *flock.Flock
}

// holderOffset skips the byte that Windows locks, and then lets nobody read.
const holderOffset = 1

// Acquire locks the file at path, which need not exist, in the name of program.
// It does not wait: a lock held by another is a [*LockedError].
func Acquire(path, program string) (*Lock, error) {
	name := Hidden(Resolve(path), "lock")
	for tries := 1; ; tries++ {
		held := flock.New(name, flock.SetPermissions(0o666))
		got, err := held.TryLock()
		if err != nil {
			return nil, err
		}
		if !got {
			return nil, &LockedError{path, readHolder(name)}
		}
		// The last holder may have removed the file between our opening and locking it.
		locked, err := held.Stat()
		if err != nil {
			_ = held.Unlock()
			return nil, err
		}
		// Some network file systems never give a file the same identity twice.
		const enough = 20
		if named, err := os.Stat(name); err == nil && os.SameFile(locked, named) || tries == enough {
			writeHolder(name, program)
			return &Lock{held}, nil
		}
		_ = held.Unlock()
	}
}

// Release gives the lock up. A nil Lock is allowed.
func (l *Lock) Release() {
	if l == nil || !l.held.Locked() {
		return
	}
	// Windows removes no open file; elsewhere, only the holder may remove it.
	if runtime.GOOS == "windows" {
		defer os.Remove(l.held.Path())
	} else {
		os.Remove(l.held.Path())
	}
	_ = l.held.Unlock()
}

// writeHolder is a courtesy: the lock holds without it.
func writeHolder(name, program string) {
	if info, err := os.Lstat(name); err != nil || !info.Mode().IsRegular() {
		return // never write through a link that came with someone's folder
	}
	h := Holder{Program: program, PID: os.Getpid(), Since: time.Now()}
	h.Host, _ = os.Hostname()
	if u, err := user.Current(); err == nil {
		h.User = u.Username
	}
	f, err := os.OpenFile(name, os.O_WRONLY, 0)
	if err != nil {
		return
	}
	defer f.Close()
	_ = json.NewEncoder(io.NewOffsetWriter(f, holderOffset)).Encode(h)
}

func readHolder(name string) (h Holder) {
	const longest = 4096
	if f, err := os.Open(name); err == nil {
		defer f.Close()
		_ = json.NewDecoder(io.NewSectionReader(f, holderOffset, longest)).Decode(&h)
	}
	return h
}

// NoLocks reports whether [Acquire] failed because the file system, such as some
// network shares, has no locks.
func NoLocks(err error) bool {
	return errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.ENOLCK)
}
