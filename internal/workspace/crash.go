package workspace

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
)

// LogCrashes makes the runtime write the report of a panic or a fatal error, on
// any goroutine, to a file in the store. If the last run left one, it returns
// that file's path, once, to be shown to the user.
func (r *Recovery) LogCrashes() (previous string, err error) {
	path := filepath.Join(r.folder, "crash.log")
	if info, err := os.Stat(path); err == nil && info.Size() > 0 {
		dated := filepath.Join(r.folder, "crash-"+info.ModTime().Format("2006-01-02-150405")+".log")
		if os.Rename(path, dated) == nil {
			previous = dated
		}
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return previous, fmt.Errorf("cannot keep a crash log: %w", err)
	}
	defer f.Close()
	return previous, debug.SetCrashOutput(f, debug.CrashOptions{})
}
