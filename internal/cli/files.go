package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"anaphora/internal/disk"
	"anaphora/internal/workspace"
	"anaphora/xmlio"
)

// readPair opens two files, or one with its partner, for reading only. It takes
// no lock, so there is nothing to close.
func readPair(cmd *cobra.Command, paths []string) (*workspace.Workspace, error) {
	return openPair(cmd, paths, workspace.Options{ReadOnly: true})
}

// editPair opens files as readPair does, but locked, and saves them as one if edit succeeds.
func editPair(cmd *cobra.Command, paths []string, edit func(*workspace.Workspace) error) error {
	w, err := openPair(cmd, paths, workspace.Options{Program: "“" + cmd.CommandPath() + "”"})
	if err != nil {
		return err
	}
	defer w.Close()
	if err := w.ReadOnly(); err != nil {
		return err
	}
	if err := edit(w); err != nil {
		return err
	}
	if err := cmd.Context().Err(); err != nil || !w.Dirty() {
		return err
	}
	return w.Save()
}

func openPair(cmd *cobra.Command, paths []string, opt workspace.Options) (*workspace.Workspace, error) {
	w, err := workspace.Open(paths, opt)
	if err != nil {
		return nil, err
	}
	for _, note := range w.Notes() {
		say(cmd, "note: %s", note)
	}
	return w, nil
}

// output gives write the file named by -o, or standard output for "" and "-".
// A file is replaced only when write has succeeded, and never if checkOutput refuses it.
func output(cmd *cobra.Command, path string, write func(io.Writer) error) error {
	buffered := func(w io.Writer) error {
		out := bufio.NewWriter(w)
		if err := write(out); err != nil {
			return err
		}
		return out.Flush()
	}
	if path == "" || path == "-" {
		return buffered(cmd.OutOrStdout())
	}
	if err := checkOutput(cmd, path); err != nil {
		return err
	}
	if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() || info.IsDir() {
		return disk.Write(path, buffered)
	}
	f, err := os.OpenFile(path, os.O_WRONLY, 0) // a device or a pipe
	if err != nil {
		return err
	}
	return errors.Join(buffered(f), f.Close())
}

// checkOutput refuses a path for a result that would destroy annotation, or what
// the command reads.
func checkOutput(cmd *cobra.Command, path string) error {
	if err := checkNotInput(cmd, path); err != nil || !workspace.HoldsWork(path) {
		return err
	}
	return usagef("the output would replace %s, which holds annotation: choose another name", path)
}

// checkNotInput refuses an output path that would destroy what the command reads.
func checkNotInput(cmd *cobra.Command, path string) error {
	target, err := os.Stat(path)
	if err != nil {
		return nil //nolint:nilerr // No file, so nothing to destroy.
	}
	for _, arg := range cmd.Flags().Args() {
		partner, _ := workspace.Partner(arg)
		for _, input := range []string{arg, partner} {
			if info, err := os.Stat(input); err == nil && os.SameFile(info, target) {
				return replacesInput(input)
			}
		}
	}
	return nil
}

func replacesInput(path string) error {
	return usagef("the output would replace %s, which is being read: choose another name", path)
}

// explain adds to an error what can be done about it on the command line.
func explain(err error) string {
	var advice string
	switch {
	case errors.As(err, new(*workspace.LockedError)):
		advice = "Close it there first. Commands that only read, such as export and check, work meanwhile."
	case errors.As(err, new(*workspace.OtherPartnerError)):
		advice = "To pair these two, work on copies: the window offers that when it is given both files."
	case errors.As(err, new(*workspace.ChangedError)):
		advice = "Run the command again."
	case errors.Is(err, xmlio.ErrNotText):
		advice = "“anaphora import” makes such a file from a text or another tool's format."
	default:
		return err.Error()
	}
	return fmt.Sprintf("%v\n%s", err, advice)
}
