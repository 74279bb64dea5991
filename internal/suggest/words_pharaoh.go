package suggest

import (
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"anaphora/align"
	"anaphora/internal/parallel"
	"anaphora/internal/plural"
	"anaphora/model"
)

// LoadLinks reads a file of Pharaoh links as suggestions for a snapshot, in
// place of the word links suggested so far. The file has a line for each
// two-sided sentence bead, or for each confirmed one.
func LoadLinks(snapshot *model.Pair, path string) (Proposal, error) {
	if snapshot.Text(model.Target) == nil {
		return Proposal{}, ErrNoPartner
	}
	content, err := os.ReadFile(path)
	if err != nil {
		return Proposal{}, err
	}
	lines := slices.Collect(strings.Lines(strings.TrimPrefix(string(content), "\ufeff")))
	passages := parallel.Read(snapshot)
	gold := slices.DeleteFunc(slices.Clone(passages), func(p parallel.Passage) bool { return !p.Bead.Gold() })
	for len(lines) > len(passages) && strings.TrimSpace(lines[len(lines)-1]) == "" {
		lines = lines[:len(lines)-1]
	}
	switch {
	case len(lines) == len(passages):
	case len(lines) == len(gold) && len(gold) > 0:
		passages = gold
	default:
		return Proposal{}, fmt.Errorf("%s has %s, but the pair has %s (%d confirmed), and each needs one line",
			path, plural.Count(len(lines), "line"), plural.Count(len(passages), "two-sided sentence bead"), len(gold))
	}
	var beads []model.Bead
	decided := 0
	for n, line := range lines {
		seen := map[[2]int]bool{}
		for field := range strings.FieldsSeq(line) {
			link, err := parseLink(field, &passages[n])
			if err != nil {
				return Proposal{}, fmt.Errorf("%s, line %d: %w", path, n+1, err)
			}
			ends := [2]int{link.Source, link.Target}
			if seen[ends] {
				continue
			}
			seen[ends] = true
			if overruled(&passages[n], link) {
				decided++
			}
			beads = append(beads, passages[n].WordBead(link, model.Suggestion(1)))
		}
	}
	whole := AlignOptions{}.spans(snapshot)
	proposal := Proposal{
		Apply: func(e *model.Edit) error {
			_, err := e.SuggestBeads(snapshot, model.WordLevel, whole, beads)
			return err
		},
		Summary: "Read " + plural.Count(len(beads), "word link"),
	}
	if decided > 0 {
		proposal.Warnings = []string{fmt.Sprintf("Left out %s that a person has decided against.", plural.Count(decided, "link"))}
	}
	return proposal, nil
}

// parseLink reads i-j, or for a fuzzy link i?j or ipj.
func parseLink(field string, p *parallel.Passage) (align.WordLink, error) {
	if at := strings.IndexAny(field, "-?p"); at >= 0 {
		i, badSource := strconv.ParseUint(field[:at], 10, 31)
		j, badTarget := strconv.ParseUint(field[at+1:], 10, 31)
		link := align.WordLink{Source: int(i), Target: int(j), Fuzzy: field[at] != '-'}
		switch {
		case badSource != nil || badTarget != nil:
		case link.Source >= len(p.Source) || link.Target >= len(p.Target):
			return link, fmt.Errorf("link %s lies outside its bead, which has %d and %d words, counted from 0", field, len(p.Source), len(p.Target))
		default:
			return link, nil
		}
	}
	return align.WordLink{}, fmt.Errorf("%.40q is not a link such as 3-4 or 3?4", field)
}

// overruled reports whether a person declined a link, or settled one of its words otherwise.
func overruled(p *parallel.Passage, link align.WordLink) bool {
	same := func(l align.WordLink) bool { return l.Source == link.Source && l.Target == link.Target }
	touches := func(l align.WordLink) bool { return l.Source == link.Source || l.Target == link.Target }
	return slices.ContainsFunc(p.Declined, same) || slices.ContainsFunc(p.Confirmed, touches) && !slices.ContainsFunc(p.Confirmed, same)
}
