package xmlio

import (
	"fmt"
	"hash/maphash"

	"anaphora/model"
)

// The limits that the package comment states.
const (
	maxFileBytes     int64 = 2 << 30
	maxWords               = 10_000_000
	maxSentenceWords       = 20_000
	maxBeadUnits           = 10_000
	maxFormBytes           = 10_000
	maxPieceBytes          = 1 << 20
	maxDepth               = 100
	maxAttrs               = 1000
)

var (
	errFileSize  = fmt.Errorf("the file is %w of %d GiB", ErrLimit, maxFileBytes>>30)
	errWordCount = fmt.Errorf("the text is %w of %d words", ErrLimit, maxWords)
	errSentence  = fmt.Errorf("the sentence is %w of %d words: mark sentence ends in it", ErrLimit, maxSentenceWords)
	errForm      = fmt.Errorf("a word is %w of %d bytes", ErrLimit, maxFormBytes)
	errPiece     = fmt.Errorf("a tag, comment or run of text is never closed, or is %w of %d MiB", ErrLimit, maxPieceBytes>>20)
	errAttrs     = fmt.Errorf("a tag is %w of %d attributes", ErrLimit, maxAttrs)
	errDepth     = fmt.Errorf("elements are nested %w of %d levels", ErrLimit, maxDepth)
)

// checkBeads refuses a bead so large that listing its problems would take
// minutes. It counts by hash first, so that a usual text needs no map of all ids.
func checkBeads(d *model.Document) error {
	const buckets = 1 << 14
	seed := maphash.MakeSeed()
	for level := model.SentenceLevel; level <= model.WordLevel; level++ {
		if d.Progress().Aligned[level] <= maxBeadUnits {
			continue
		}
		var rough [buckets]int32
		crowded := false
		eachBeadID(d, level, func(id string) {
			n := &rough[maphash.String(seed, id)%buckets]
			*n++
			crowded = crowded || *n > maxBeadUnits
		})
		if !crowded {
			continue
		}
		exact, culprit := map[string]int{}, ""
		eachBeadID(d, level, func(id string) {
			if rough[maphash.String(seed, id)%buckets] > maxBeadUnits {
				if exact[id]++; exact[id] > maxBeadUnits && culprit == "" {
					culprit = id
				}
			}
		})
		if culprit != "" {
			return fmt.Errorf("%s bead %q is %w of %d %ss", level, culprit, ErrLimit, maxBeadUnits, level)
		}
	}
	return nil
}

func eachBeadID(d *model.Document, level model.Level, do func(id string)) {
	visit := func(seat model.Seat) {
		if seat.Bead != "" {
			do(seat.Bead)
		}
	}
	for _, s := range d.All() {
		switch level {
		case model.SentenceLevel:
			visit(s.Seat)
		case model.WordLevel:
			for _, l := range s.Links {
				visit(l.Seat)
			}
		default:
			for _, g := range s.Groups(level) {
				visit(g.Seat)
			}
		}
	}
}
