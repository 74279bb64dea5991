// Package locale keeps Fyne from logging an error at the start of every command
// under the locale C.UTF-8, the default of containers and of WSL. Import it for
// its side effect.
//
// Fyne reads the locale while it is initialised. This package comes first
// because its path sorts before Fyne's and it imports nothing that Fyne does not.
package locale

import (
	"cmp"
	"os"
	"strings"
)

func init() {
	name := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	if strings.HasPrefix(name, "C.") && os.Getenv("LANGUAGE") == "" {
		_ = os.Setenv("LANGUAGE", "en") // at worst Fyne complains
	}
}
