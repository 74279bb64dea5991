// Package repair counts a pair's problems and makes all their safe repairs at once.
package repair

import (
	"fmt"
	"strings"

	"anaphora/internal/plural"
	"anaphora/model"
)

// All makes the repairs on offer for errors, and for warnings if asked, and
// returns the problems that it repaired.
func All(e *model.Edit, warnings bool) []model.Problem {
	// One repair can bring another problem to light: removing a sentence bead
	// leaves its clause beads in none.
	const rounds = 4
	var done []model.Problem
	for range rounds {
		before := len(done)
		for _, p := range e.Pair().Check() {
			if p.Repair == "" || p.Warning && !warnings {
				continue
			}
			// A repair that gave this sentence a new id outdates the rest here until the next round.
			if e.Repair(p) == nil {
				done = append(done, p)
			}
		}
		if len(done) == before {
			break
		}
	}
	return done
}

// Tally counts problems.
type Tally struct {
	Errors, Warnings, Repairable int
}

// Count counts problems by kind.
func Count(problems []model.Problem) (t Tally) {
	for _, p := range problems {
		if p.Warning {
			t.Warnings++
		} else {
			t.Errors++
		}
		if p.Repair != "" {
			t.Repairable++
		}
	}
	return t
}

func (t Tally) String() string {
	var parts []string
	add := func(n int, noun string) {
		if n > 0 {
			parts = append(parts, plural.Count(n, noun))
		}
	}
	add(t.Errors, "error")
	add(t.Warnings, "warning")
	switch {
	case len(parts) == 0:
		return "no problems"
	case t.Repairable > 0:
		parts = append(parts, fmt.Sprint(t.Repairable, " can be repaired"))
	}
	return strings.Join(parts, ", ")
}
