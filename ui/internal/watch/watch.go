// Package watch keeps what a pane works out from the whole pair in step with edits.
package watch

import (
	"context"
	"time"

	"anaphora/model"
	"anaphora/ui/internal/desk"
)

// Work reads a snapshot in the background, and returns what shows the result.
type Work func(ctx context.Context, snapshot *model.Pair) (show func())

// Watcher does its work again when the pair has changed. It first waits for a
// pause as long as the work last took, so a short text follows each edit at
// once, and a book is not read again for each key.
type Watcher struct {
	Desk desk.Desk
	Name string

	pair     *model.Pair
	revision int
	shown    bool
	took     time.Duration
}

// Current reports whether what was last shown is true of the pair as it is now.
func (w *Watcher) Current() bool { return w.shown && w.started() }

// Ready reports whether a list with that many rows can be acted on, and says why
// not. An outdated list cannot: that could undo what the user has just mended.
func (w *Watcher) Ready(rows int, ifNone string) bool {
	switch {
	case !w.Current():
		w.Desk.Refuse("The list is being brought up to date. Try again in a moment.")
	case rows == 0:
		w.Desk.Refuse(ifNone)
	default:
		return true
	}
	return false
}

func (w *Watcher) started() bool {
	return w.pair != nil && w.pair == w.Desk.Pair() && w.revision == w.pair.Revision()
}

// Reset makes the next Update do the work even if the pair is the same.
func (w *Watcher) Reset() { w.pair = nil }

// Update is for a pane's OnChange.
func (w *Watcher) Update(work Work) {
	if w.started() || w.Desk.Pair() == nil {
		return
	}
	w.pair, w.revision, w.shown = w.Desk.Pair(), w.Desk.Pair().Revision(), false
	const longestPause = time.Second
	// Even quick work costs a snapshot, whose garbage grows with the text.
	const pausePerSentence = 5 * time.Microsecond
	pause := min(max(w.took, time.Duration(w.pair.Text(model.Source).Len())*pausePerSentence), longestPause)
	w.Desk.Quietly(w.Name, func(ctx context.Context, _ func(int, int)) (func(), error) {
		select {
		case <-ctx.Done():
		case <-time.After(pause):
		}
		return func() { w.run(work) }, nil
	})
}

func (w *Watcher) run(work Work) {
	snapshot := w.Desk.Snapshot()
	w.Desk.Quietly(w.Name, func(ctx context.Context, _ func(int, int)) (func(), error) {
		start := time.Now()
		show := work(ctx, snapshot)
		took := time.Since(start)
		return func() {
			w.took, w.shown = took, true
			show()
		}, nil
	})
}
