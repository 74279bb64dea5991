package cli

import (
	"fmt"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// say writes a line for the user, apart from the results.
func say(cmd *cobra.Command, format string, args ...any) {
	fmt.Fprintf(cmd.ErrOrStderr(), format+"\n", args...)
}

// progress returns a function that draws a bar, which any goroutine may call,
// and one that wipes it. They do nothing unless standard error is a terminal.
func progress(cmd *cobra.Command, label string) (report func(done, total int), finish func()) {
	f, ok := cmd.ErrOrStderr().(*os.File)
	if !ok || !term.IsTerminal(int(f.Fd())) {
		return func(int, int) {}, func() {}
	}
	const steps, redraw = 1000, 100 * time.Millisecond
	bar := progressbar.NewOptions(steps,
		progressbar.OptionSetWriter(f), progressbar.OptionSetDescription(label),
		progressbar.OptionThrottle(redraw), progressbar.OptionSetPredictTime(false), progressbar.OptionClearOnFinish())
	var mu sync.Mutex
	report = func(done, total int) {
		mu.Lock()
		defer mu.Unlock()
		// A full bar would wipe itself, and another stage may follow.
		_ = bar.Set(min(int(steps*float64(done)/float64(max(total, 1))), steps-1))
	}
	return report, func() { _ = bar.Finish() }
}
