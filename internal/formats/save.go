package formats

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"anaphora/internal/disk"
	"anaphora/internal/workspace"
	"anaphora/model"
)

// ErrAnnotated is wrapped by the error of an export that would replace another
// annotated text.
var ErrAnnotated = errors.New("it holds an annotated text")

// sink takes a file's content. It keeps the first error and gives it when
// flushed, so a format need not check each write.
type sink struct{ *bufio.Writer }

func (w sink) put(text string) { _, _ = w.WriteString(text) }

// output is one file of an export.
type output struct {
	// suffix follows the stem. A format with one file has none.
	suffix string
	write  func(w sink) error
}

func (x *Export) oneFile(write func(sink) error) []output { return []output{{write: write}} }

// eachText makes a file for each text, or one file for a text alone.
func (x *Export) eachText(extension string, write func(sink, model.Side) error) []output {
	var outputs []output
	for _, side := range x.pair.Sides() {
		outputs = append(outputs, output{x.suffix(side) + extension, func(w sink) error { return write(w, side) }})
	}
	return outputs
}

// suffix tells a side's file from the other's, if there is another.
func (x *Export) suffix(side model.Side) string {
	if x.pair.Text(model.Target) == nil {
		return ""
	}
	return sideSuffix(x.pair, side)
}

// Destination says where an export goes.
type Destination struct {
	// Path is the file, or for a format with several files their stem.
	Path string
	// Own are the pair's files, which are never replaced.
	Own []string
	// Force allows other annotated texts to be replaced.
	Force bool
}

// outputs returns the files with their paths.
func (x *Export) outputs(path string) ([]output, []string) {
	named := *x
	outputs := x.format.write(&named)
	if len(outputs) == 1 {
		return outputs, []string{path}
	}
	// "gold.xml" gives "gold.en.xml", not "gold.xml.en.xml".
	if named.stem = path; x.format.Extension != "" && strings.EqualFold(filepath.Ext(path), x.format.Extension) {
		named.stem = path[:len(path)-len(x.format.Extension)]
	}
	paths := make([]string, len(outputs))
	for i, o := range outputs {
		paths[i] = named.stem + o.suffix
	}
	return outputs, paths
}

// fileName is the name by which one file of the export refers to another.
func (x *Export) fileName(suffix string) string { return filepath.Base(x.stem + suffix) }

// Paths returns the files that [Export.Save] would write for a Destination's Path.
func (x *Export) Paths(path string) []string {
	_, paths := x.outputs(path)
	return paths
}

// Stream writes an export that has a single file.
func (x *Export) Stream(w io.Writer) error {
	outputs, _ := x.outputs("")
	if len(outputs) > 1 {
		return fmt.Errorf("%s makes %d files, and needs a name for them", x.format.Name, len(outputs))
	}
	return outputs[0].writeTo(w)
}

func (o output) writeTo(w io.Writer) error {
	buffer := sink{bufio.NewWriter(w)}
	return cmp.Or(o.write(buffer), buffer.Flush())
}

// The endings of the files that a workspace keeps beside a text.
const backupSuffix, sideFileSuffix = ".bak", ".anaphora.json"

// Check returns the error that [Export.Save] would give for the pair's own
// files or for a place that cannot be written.
func (x *Export) Check(to Destination) error {
	if to.Path == "" || os.IsPathSeparator(to.Path[len(to.Path)-1]) {
		return fmt.Errorf("%q names no file: add a name", to.Path)
	}
	for _, path := range x.Paths(to.Path) {
		for _, own := range to.Own {
			if disk.Same(path, own) || disk.Same(path, own+backupSuffix) || strings.HasSuffix(disk.Resolve(path), sideFileSuffix) {
				return fmt.Errorf("%s is one of the pair's own files: choose another name", path)
			}
		}
		if err := disk.Replaceable(disk.Resolve(path)); err != nil {
			return &disk.WriteError{Path: path, Err: err}
		}
	}
	return nil
}

// Save writes the files. All are complete on disk before the first takes its
// name, so an error or a cancellation leaves the old ones as they were.
func (x *Export) Save(ctx context.Context, to Destination) error {
	if err := x.Check(to); err != nil {
		return err
	}
	outputs, paths := x.outputs(to.Path)
	staged := make([]string, len(outputs))
	for i, o := range outputs {
		target := disk.Resolve(paths[i])
		staged[i] = disk.Hidden(target, fmt.Sprint("export", os.Getpid()))
		if err := disk.Stage(staged[i], target, o.writeTo); err != nil {
			return &disk.WriteError{Path: paths[i], Err: err}
		}
		defer os.Remove(staged[i])
		if !to.Force && workspace.HoldsWork(target) && !sameContent(staged[i], target) {
			return fmt.Errorf("%s is not replaced: %w", paths[i], ErrAnnotated)
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	for i, path := range paths {
		if err := disk.Rename(staged[i], disk.Resolve(path)); err != nil {
			return &disk.WriteError{Path: path, Err: err}
		}
		disk.SyncFolder(path)
	}
	return nil
}

func sameContent(a, b string) bool {
	x, errX := os.ReadFile(a)
	y, errY := os.ReadFile(b)
	return errX == nil && errY == nil && bytes.Equal(x, y)
}
