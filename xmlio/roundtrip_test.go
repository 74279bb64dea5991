package xmlio_test

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"testing"

	"github.com/aymanbagabas/go-udiff"

	"anaphora/internal/modeltest"
	"anaphora/model"
	"anaphora/xmlio"
)

func reloaded(t *testing.T, p *model.Pair) *model.Pair {
	t.Helper()
	back, err := model.NewPair(read(t, written(t, p.Text(model.Source))), read(t, written(t, p.Text(model.Target))))
	if err != nil {
		t.Fatal(err)
	}
	return back
}

func TestRandomEditsSurviveSavingAndReloading(t *testing.T) {
	for seed := range uint64(20) {
		r, p := rand.New(rand.NewPCG(seed, 1)), modeltest.Small()
		for step := range 50 {
			if r.IntN(4) == 0 {
				_, _ = modeltest.Suggest(p, r)
			} else {
				_, _ = modeltest.Edit(p, r)
			}
			back := reloaded(t, p)
			if got, want := modeltest.Dump(back), modeltest.Dump(p); got != want {
				t.Fatalf("seed %d, step %d: reloaded as\n%s\nwant\n%s", seed, step, got, want)
			}
			if got, want := written(t, back.Text(model.Source)), written(t, p.Text(model.Source)); got != want {
				t.Fatalf("seed %d, step %d: a second save gives\n%s\nwant\n%s", seed, step, got, want)
			}
		}
	}
}

func TestEditsOfFilesThatBreakTheRulesSurviveToo(t *testing.T) {
	for seed := range uint64(60) {
		r, p := rand.New(rand.NewPCG(seed, 4)), modeltest.Small()
		for range 60 {
			_, _ = modeltest.Edit(p, r)
		}
		broken := func(side model.Side) *model.Document {
			return read(t, modeltest.BreakRules(written(t, p.Text(side)), r))
		}
		p, err := model.NewPair(broken(model.Source), broken(model.Target))
		if err != nil {
			t.Fatal(err)
		}
		for step := range 20 {
			if r.IntN(4) == 0 {
				_, _ = modeltest.Suggest(p, r)
			} else {
				_, _ = modeltest.Edit(p, r)
			}
			if got, want := modeltest.Dump(reloaded(t, p)), modeltest.Dump(p); got != want {
				t.Fatalf("seed %d, step %d: %s", seed, step, udiff.Unified("edited", "reloaded", want, got))
			}
		}
	}
}

var bookSizes = []int{190_000, 1_900_000}

func BenchmarkRead(b *testing.B) {
	for _, words := range bookSizes {
		b.Run(fmt.Sprint(words), func(b *testing.B) {
			file := []byte(written(b, modeltest.Book(words).Text(model.Source)))
			before := liveHeap()
			var d *model.Document
			b.SetBytes(int64(len(file)))
			for b.Loop() {
				var err error
				if d, err = xmlio.Read(bytes.NewReader(file)); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric((liveHeap()-before)/1e6, "live-MB")
			runtime.KeepAlive(d)
			runtime.KeepAlive(file)
		})
	}
}

func BenchmarkWrite(b *testing.B) {
	for _, words := range bookSizes {
		b.Run(fmt.Sprint(words), func(b *testing.B) {
			d := modeltest.Book(words).Text(model.Source)
			for b.Loop() {
				if err := xmlio.Write(io.Discard, d); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func liveHeap() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}
