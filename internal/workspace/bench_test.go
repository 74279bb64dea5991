package workspace

import (
	"fmt"
	"runtime"
	"testing"
	"time"

	"anaphora/internal/modeltest"
)

// atBookSizes runs a benchmark on the files of a split and aligned pair.
func atBookSizes(b *testing.B, run func(b *testing.B, paths []string)) {
	for _, words := range []int{190_000, 1_900_000} {
		b.Run(fmt.Sprint(words), func(b *testing.B) {
			paths := in(b.TempDir(), "a.xml", "b.xml")
			must(b, Create(modeltest.Book(words), paths, false))
			runtime.GC()
			run(b, paths)
		})
	}
}

func BenchmarkOpen(b *testing.B) {
	atBookSizes(b, func(b *testing.B, paths []string) {
		var w *Workspace
		for b.Loop() {
			var err error
			w, err = Open(paths, Options{})
			must(b, err)
			w.Close()
		}
		var memory runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&memory)
		b.ReportMetric(float64(memory.HeapAlloc)/1e6, "live-MB")
		runtime.KeepAlive(w)
	})
}

func BenchmarkSave(b *testing.B) {
	atBookSizes(b, func(b *testing.B, paths []string) {
		w := open(b, paths...)
		for n := 0; b.Loop(); n++ {
			retitle(b, w, fmt.Sprint(n))
			must(b, w.Save())
		}
	})
}

// BenchmarkEdit is what the window waits for: an edit, and handing it to the recovery store.
func BenchmarkEdit(b *testing.B) {
	atBookSizes(b, func(b *testing.B, paths []string) {
		w := open(b, paths...)
		protected(b, w)
		var slowest time.Duration
		for n := 0; b.Loop(); n++ {
			start := time.Now()
			retitle(b, w, fmt.Sprint(n))
			slowest = max(slowest, time.Since(start))
		}
		b.ReportMetric(slowest.Seconds()*1000, "slowest-ms")
	})
}

// BenchmarkProtect is the time from the first edit after a save until it is on the disk.
func BenchmarkProtect(b *testing.B) {
	atBookSizes(b, func(b *testing.B, paths []string) {
		w := open(b, paths...)
		store := protected(b, w)
		for b.Loop() {
			retitle(b, w, "One")
			store.Flush()
			b.StopTimer()
			w.Pair().Undo()
			w.Edited()
			store.Flush()
			b.StartTimer()
		}
	})
}
