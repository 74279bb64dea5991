// Package cli is the command line: one file a command, each a thin layer over
// the functions that the window calls too.
//
// A command's file adds itself with register. Its RunE returns an error for bad
// input (exit status 1), or one made by usagef for bad usage (status 2).
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"anaphora/assets"
)

// The exit statuses.
const (
	exitOK = iota
	exitBadInput
	exitBadUsage
)

// Window opens the window on some files, and returns when it is closed.
type Window func(files []string) error

var commands []func() *cobra.Command

// register adds a command. Call it from an init function.
func register(command func() *cobra.Command) { commands = append(commands, command) }

// usageError is a mistake in the command line, as opposed to one in a file.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// errReported ends a command with status 1 when it has said all there is to say.
var errReported = errors.New("reported")

// Run runs a command line, given without the program's name, and returns the
// exit status. window is nil in a build that has none.
func Run(args []string, stdout, stderr io.Writer, window Window) int {
	root := newRoot(window)
	root.SetArgs(append([]string{}, args...))
	root.SetOut(stdout)
	root.SetErr(stderr)
	// Whatever cobra refuses before a command starts is bad usage.
	started := false
	for _, newCommand := range commands {
		cmd := newCommand()
		if cmd.RunE != nil {
			cmd.RunE = interruptible(cmd.RunE)
		}
		root.AddCommand(cmd)
	}
	noteStart(root, &started)

	cmd, err := root.ExecuteC()
	switch {
	case err == nil:
		return exitOK
	case errors.Is(err, errReported):
		return exitBadInput
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(stderr, "anaphora: interrupted")
		return exitBadInput
	case !started || errors.As(err, &usageError{}):
		fmt.Fprintf(stderr, "anaphora: %v\nUsage: %s\nRun “%s --help” for more.\n", err, cmd.UseLine(), cmd.CommandPath())
		return exitBadUsage
	}
	fmt.Fprintln(stderr, "anaphora:", explain(err))
	return exitBadInput
}

type runFunc = func(*cobra.Command, []string) error

func noteStart(cmd *cobra.Command, started *bool) {
	if run := cmd.RunE; run != nil {
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			*started = true
			return run(cmd, args)
		}
	}
	for _, sub := range cmd.Commands() {
		noteStart(sub, started)
	}
}

// interruptible cancels a command's context at Ctrl+C. A second one ends the program.
func interruptible(run runFunc) runFunc {
	return func(cmd *cobra.Command, args []string) error {
		ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		context.AfterFunc(ctx, stop)
		cmd.SetContext(ctx)
		return run(cmd, args)
	}
}

func newRoot(window Window) *cobra.Command {
	if window != nil {
		cobra.MousetrapHelpText = "" // or a double click in Explorer would only print advice
	}
	return &cobra.Command{
		Use:   "anaphora [FILE [FILE]]",
		Short: "Split, annotate and align a text and its translation",
		Long: `Anaphora splits a text and its translation into sentences and clauses, marks
connectives, aligns the two and exports the result.

Without a command it opens the window, on any files that it can read or import.
Commands write results to standard output or to -o, and messages to standard
error. They exit with 0, with 1 for bad input, or with 2 for bad usage.`,
		Example: `  anaphora story.en.txt story.bg.txt
  anaphora import story.en.txt story.bg.txt -o story.en.xml -o story.bg.xml
  anaphora align story.en.xml story.bg.xml
  anaphora export story.en.xml story.bg.xml --format tmx --include-suggested -o story.tmx`,
		Version:                    assets.Version,
		Args:                       rootArgs,
		SilenceErrors:              true,
		SilenceUsage:               true,
		SuggestionsMinimumDistance: 2,
		RunE: func(_ *cobra.Command, files []string) error {
			if window == nil {
				return usagef("this build has no window, as it was made without cgo: name a command")
			}
			return window(files)
		},
	}
}

// rootArgs tells a mistyped command from a file.
func rootArgs(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if _, err := os.Stat(args[0]); err != nil && filepath.Ext(args[0]) == "" && filepath.Base(args[0]) == args[0] {
		if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
			return fmt.Errorf("there is no command or file %q: did you mean %s?", args[0], strings.Join(near, " or "))
		}
		return fmt.Errorf("there is no command or file %q", args[0])
	}
	if len(args) > 2 {
		return fmt.Errorf("the window opens one or two files, not %d", len(args))
	}
	return nil
}
