package shell

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"sync/atomic"
	"time"

	"anaphora/ui/internal/desk"
)

// jobs is the background work. Only the window's goroutine touches it.
type jobs struct {
	running []*job
	pending int // goroutines that have yet to report back, cancelled or not
}

type job struct {
	name   string
	shown  bool
	cancel context.CancelFunc
	share  atomic.Int32 // of progressSteps, or -1 while unknown
}

const progressSteps = 100

// Job implements [desk.Desk].
func (s *Shell) Job(name string, work desk.Work) { s.jobs.start(s, name, true, work) }

// Quietly implements [desk.Desk].
func (s *Shell) Quietly(name string, work desk.Work) { s.jobs.start(s, name, false, work) }

// Busy reports whether any background work has yet to report back.
func (s *Shell) Busy() bool { return s.jobs.pending > 0 }

func (js *jobs) start(s *Shell, name string, shown bool, work desk.Work) {
	js.cancelIf(func(j *job) bool { return j.name == name })
	ctx, cancel := context.WithCancel(context.Background())
	j := &job{name: name, shown: shown, cancel: cancel}
	j.share.Store(-1)
	js.running = append(js.running, j)
	progress := func(done, total int) {
		share := int32(int64(done) * progressSteps / int64(max(total, 1)))
		if j.share.Swap(share) != share && shown {
			s.Post(s.statusBar.Refresh)
		}
	}
	js.detach(s, func() func() {
		finish, err := guard(func() (func(), error) { return work(ctx, progress) })
		return func() {
			defer cancel()
			js.running = slices.DeleteFunc(js.running, func(other *job) bool { return other == j })
			switch {
			case ctx.Err() != nil:
			case err != nil:
				s.Fail(sentenceCase(name+" did not work"), err)
			default:
				call(finish)
			}
			if shown {
				s.Changed()
			}
		}
	})
	if shown {
		s.Changed()
	}
}

// detach runs work on another goroutine, and what it returns on the window's.
func (js *jobs) detach(s *Shell, work func() func()) {
	js.pending++
	go func() {
		var finish func()
		defer func() {
			if finish == nil && s.Recovery != nil { // a panic is on its way out
				s.Recovery.Flush()
			}
		}()
		finish = work()
		s.Post(func() {
			js.pending--
			s.together(finish)
		})
	}()
}

// guard turns a panic into a log and an error. Jobs work on snapshots, so the
// open pair is unharmed and the user can go on.
func guard(work func() (func(), error)) (finish func(), err error) {
	defer func() {
		cause := recover()
		if cause == nil {
			return
		}
		folder, _ := os.UserCacheDir()
		log := filepath.Join(folder, "anaphora", time.Now().Format("fault-20060102-150405.log"))
		_ = os.MkdirAll(filepath.Dir(log), 0o700) // a failure shows when writing
		if werr := os.WriteFile(log, fmt.Appendf(nil, "%v\n\n%s", cause, debug.Stack()), 0o600); werr != nil {
			log = "no file: " + werr.Error()
		}
		err = fmt.Errorf("a fault in Anaphora (%v). Your work is unharmed. The report is in %s", cause, log)
	}()
	return work()
}

func (js *jobs) cancelIf(match func(*job) bool) {
	js.running = slices.DeleteFunc(js.running, func(j *job) bool {
		if match(j) {
			j.cancel()
		}
		return match(j)
	})
}

func (js *jobs) cancelAll() { js.cancelIf(func(*job) bool { return true }) }

// front returns the job that the status bar shows, or nil.
func (js *jobs) front() *job {
	for _, j := range slices.Backward(js.running) {
		if j.shown {
			return j
		}
	}
	return nil
}

func (s *Shell) cancelJob() {
	j := s.jobs.front()
	if j == nil {
		s.Refuse("Nothing is running.")
		return
	}
	s.jobs.cancelIf(func(other *job) bool { return other == j })
	s.Say(j.name + ": cancelled.")
}
