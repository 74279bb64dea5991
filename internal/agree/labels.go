package agree

import (
	"cmp"
	"path/filepath"

	"anaphora/internal/formats"
)

// authors returns, for each version, the annotator who signed most of its words, or "".
func (c *Comparison) authors() (names [2]string) {
	for _, v := range versions {
		signed := map[string]int{}
		for _, side := range c.sides() {
			for _, w := range c.editions[side][v].words {
				if w == nil {
					continue
				}
				if stamp := cmp.Or(w.Annotated, w.Aligned); stamp != nil && stamp.By != "" {
					if signed[stamp.By]++; signed[stamp.By] > signed[names[v]] {
						names[v] = stamp.By
					}
				}
			}
		}
	}
	return names
}

// Labels name the two versions for a reader: by their annotators if those differ,
// and else by the part of their paths that does.
func (c *Comparison) Labels(paths [2][]string) [2]string {
	if names := c.authors(); names[First] != names[Second] && names[First] != "" && names[Second] != "" {
		return names
	}
	labels := [2]string{formats.Stem(paths[First][:1]), formats.Stem(paths[Second][:1])}
	if labels[First] == labels[Second] {
		for _, v := range versions {
			labels[v] = filepath.Join(filepath.Base(filepath.Dir(paths[v][0])), labels[v])
		}
	}
	return labels
}
