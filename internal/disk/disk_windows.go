package disk

import (
	"errors"
	"io/fs"
	"os"
	"time"

	"golang.org/x/sys/windows"
)

// Rename puts one file in place of another in a single step. Windows refuses
// while a virus scanner or a sync client has either open, so it waits a little.
func Rename(from, to string) error {
	const patience = 2 * time.Second
	for wait := 10 * time.Millisecond; ; wait *= 2 {
		err := os.Rename(from, to)
		busy := errors.Is(err, windows.ERROR_ACCESS_DENIED) || errors.Is(err, windows.ERROR_SHARING_VIOLATION)
		if !busy || wait > patience {
			return err
		}
		time.Sleep(wait)
	}
}

// writable has nothing to add to the read-only attribute, which the mode shows.
func writable(string) bool { return true }

// keepOwner does nothing: a new file takes its access list from the folder.
func keepOwner(*os.File, fs.FileInfo) {}
