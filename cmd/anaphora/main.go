// Command anaphora splits, annotates and aligns a text and its translation, in
// a window or from the command line.
package main

import (
	"os"

	"anaphora/internal/cli"
)

// window stays nil in a build without cgo, which Fyne needs.
var window cli.Window

func main() {
	os.Exit(cli.Run(os.Args[1:], os.Stdout, os.Stderr, window))
}
