package koeva

import "slices"

// normalForms returns the normal form of each word, after Kay and Röscheisen
// (1993). A word is cut where its beginning is shared with words
// that go on differently and its ending with words that begin differently; the
// longer part is the normal form, so the cut removes a suffix or a prefix.
func normalForms(words []string) []string {
	heads, tails := map[string]int{}, map[string]int{} // how many words begin, and end, so
	whole := map[string]bool{}
	for _, word := range words {
		whole[word] = true
		if len(word) > longestWord {
			continue
		}
		for cut := range word {
			heads[word[:cut]]++
			tails[word[cut:]]++
		}
		heads[word]++
	}
	forms := slices.Clone(words)
	for w, word := range words {
		if len(word) > longestWord || isNumber(word) {
			continue
		}
		var cuts []int
		for cut := range word {
			cuts = append(cuts, cut)
		}
		cuts = append(cuts, len(word))
		best, letters := 0, len(cuts)-1
		for n := 1; n < letters; n++ {
			head, tail := word[:cuts[n]], word[cuts[n]:]
			// Only the words that part from this one exactly here are evidence for the cut.
			sameHead, sameTail := heads[head]-heads[word[:cuts[n+1]]], tails[tail]-tails[word[cuts[n-1]:]]
			switch {
			case n >= max(leastStem, letters-n) && sameHead > 0 && sameTail >= leastAffixUses:
				if value := n * sameHead * sameTail; value > best {
					best, forms[w] = value, head
				}
			case letters-n > max(leastStem, n) && n > 1 && whole[tail] && sameHead >= leastAffixUses:
				if value := (letters - n) * sameHead; value > best {
					best, forms[w] = value, tail
				}
			}
		}
	}
	return forms
}

// longestWord is the length in bytes beyond which a word is not analysed or compared by spelling.
const longestWord = 80

func isNumber(word string) bool { return word != "" && '0' <= word[0] && word[0] <= '9' }
