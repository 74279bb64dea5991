package agree

// tangle is a union-find over the differing items.
type tangle struct {
	items     []*item
	version   []Version
	parent    []int
	contested []bool // by root: a person has confirmed something in it
	holder    map[claim]int
}

func (t *tangle) root(i int) int {
	for t.parent[i] != i {
		t.parent[i] = t.parent[t.parent[i]]
		i = t.parent[i]
	}
	return i
}

func (t *tangle) join(i, j int) {
	i, j = t.root(i), t.root(j)
	t.parent[j], t.contested[i] = i, t.contested[i] || t.contested[j]
}

// add ties an item to its rivals, and returns its number.
func (t *tangle) add(v Version, it *item) int {
	i := len(t.items)
	t.items, t.version = append(t.items, it), append(t.version, v)
	t.parent, t.contested = append(t.parent, i), append(t.contested, !it.status.Suggested)
	for claim := range it.claims {
		if !t.tie(i, claim) {
			t.holder[claim] = i
		}
	}
	return i
}

func (t *tangle) tie(i int, c claim) bool {
	j, held := t.holder[c]
	if held {
		t.join(i, j)
	}
	return held
}

// tieEnclosed ties a sentence to any that only the other version has, in its middle.
func (t *tangle) tieEnclosed() {
	for i, it := range t.items {
		for side, words := range it.words {
			if it.layer != sentenceLayer || len(words) == 0 {
				continue
			}
			for at := words[0]; at < words[len(words)-1]; at++ {
				t.tie(i, claim{sentenceLayer, uint8(side), at})
			}
		}
	}
}
