package modeltest

import (
	"math/rand/v2"
	"regexp"
)

var structure = regexp.MustCompile(` (cl|cl2|cl_al|ph|ph_al|sen_al|e|p|m)="[^"]*"`)

// BreakRules drops some attributes of a flat XML file and gives others an earlier
// word's value, as another tool might.
func BreakRules(file string, r *rand.Rand) string {
	const oneIn = 8
	last := map[string]string{}
	return structure.ReplaceAllStringFunc(file, func(attr string) string {
		name := structure.FindStringSubmatch(attr)[1]
		if r.IntN(oneIn) == 0 {
			return last[name]
		}
		if last[name] = attr; r.IntN(oneIn) == 0 {
			return ""
		}
		return attr
	})
}
