package formats

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"anaphora/model"
)

// The sizes are tenfold apart, so that ns/bead shows whether time is linear.
var benchmarkSizes = []int{1_000, 10_000, 100_000}

func largePair(b *testing.B, beads int) *model.Pair {
	var source, target strings.Builder
	for i := range beads {
		fmt.Fprintf(&source, "The barge that we hired on day %d came back before the rain began.\n", i)
		fmt.Fprintf(&target, "Шлепът, който наехме в ден %d, се върна, преди да завали.\n", i)
	}
	pair, _ := mustImport(b, ImportOptions{Langs: [2]string{"en", "bg"}}, as(Aligned, file("a", source.String())), as(Aligned, file("b", target.String())))
	return pair
}

func eachSize(b *testing.B, formats []string, run func(b *testing.B, pair *model.Pair, format string)) {
	for _, format := range formats {
		for _, beads := range benchmarkSizes {
			b.Run(fmt.Sprint(format, "/", beads), func(b *testing.B) {
				run(b, largePair(b, beads), format)
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*beads), "ns/bead")
			})
		}
	}
}

func BenchmarkImport(b *testing.B) {
	eachSize(b, twoWayFormats, func(b *testing.B, pair *model.Pair, format string) {
		files, _ := exported(b, pair, ExportOptions{Format: format})
		for b.Loop() {
			mustImport(b, ImportOptions{}, files...)
		}
	})
}

func BenchmarkExport(b *testing.B) {
	eachSize(b, append([]string{"moses", "jsonl", "html"}, twoWayFormats...), func(b *testing.B, pair *model.Pair, format string) {
		for b.Loop() {
			x, err := Plan(pair, ExportOptions{Format: format})
			if err != nil {
				b.Fatal(err)
			}
			outputs, _ := x.outputs("out")
			for _, o := range outputs {
				if err := o.writeTo(io.Discard); err != nil {
					b.Fatal(err)
				}
			}
		}
	})
}
