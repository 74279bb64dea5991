package ui

import (
	"errors"
	"os"
	"runtime"
)

// checkDisplay says plainly what Fyne would report with a panic.
func checkDisplay() error {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" || os.Getenv("DISPLAY") != "" {
		return nil
	}
	return errors.New("the window needs an X11 or XWayland display, and DISPLAY is not set; \"anaphora --help\" lists the commands that work without one")
}
