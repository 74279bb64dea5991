package revise

import "anaphora/internal/collate"

// unmatched stands for a word that has no counterpart.
const unmatched = collate.Absent

// stretch is a[aFrom:aTo] of the old version with b[bFrom:bTo] of the new.
type stretch struct {
	aFrom, aTo, bFrom, bTo int
}

func (s stretch) oneSided() bool { return s.aFrom == s.aTo || s.bFrom == s.bTo }

// point is a word's position in both versions.
type point struct{ a, b int }
