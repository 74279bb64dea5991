package measure

import "anaphora/model"

// WordLevel holds the figures of Och and Ney (2003) for word links. A fuzzy
// gold link is a possible one: proposing it is no error, nor is leaving it out.
type WordLevel struct {
	Sure      int     `json:"sure"`
	Fuzzy     int     `json:"fuzzy"`
	Proposed  int     `json:"proposed"`
	Precision float64 `json:"precision"`
	Recall    float64 `json:"recall"`
	AER       float64 `json:"aer"`
}

// links returns the pairs of words that a word-level bead joins.
func (b bead) links() (links [][2]int) {
	for _, source := range b[0] {
		for _, target := range b[1] {
			if len(source) > 0 && len(target) > 0 {
				links = append(links, [2]int{source[0], target[0]})
			}
		}
	}
	return links
}

// scoreWords judges the links in those sentence beads where the gold pair has
// confirmed any. It returns nil if there are none.
func scoreWords(gold, test *version) *WordLevel {
	linked, sure := gold.newScope(), map[[2]int]bool{}
	for b, status := range gold.beads(model.WordLevel) {
		if status.Gold() {
			linked.add(b)
			for _, link := range b.links() {
				sure[link] = sure[link] || !status.Fuzzy
			}
		}
	}
	if len(sure) == 0 {
		return nil
	}
	judged := gold.newScope()
	for b := range gold.beads(model.SentenceLevel) {
		if linked.touches(b) {
			judged.add(b)
		}
	}
	var scored WordLevel
	for _, isSure := range sure {
		if isSure {
			scored.Sure++
		}
	}
	scored.Fuzzy = len(sure) - scored.Sure
	seen, sureFound, possibleFound := map[[2]int]bool{}, 0, 0
	for b := range test.beads(model.WordLevel) {
		for _, link := range b.links() {
			if seen[link] || !judged[0][link[0]] && !judged[1][link[1]] {
				continue
			}
			seen[link] = true
			isSure, possible := sure[link]
			if possible {
				possibleFound++
			}
			if isSure {
				sureFound++
			}
		}
	}
	scored.Proposed = len(seen)
	scored.Precision, scored.Recall = share(possibleFound, scored.Proposed), share(sureFound, scored.Sure)
	scored.AER = 1 - share(sureFound+possibleFound, scored.Proposed+scored.Sure)
	return &scored
}
