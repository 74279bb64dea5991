package corpus

import (
	"fmt"
	"slices"
	"strings"

	"anaphora/internal/contrast"
	"anaphora/model"
)

// Join makes one pair of several that have the same languages, for an export of
// a whole corpus. Each id gets the name of its pair in front.
func Join(pairs []Loaded) (*model.Pair, error) {
	langs := contrast.Languages(pairs[0].Pair)
	var sentences [2][]*model.Sentence
	for _, l := range pairs {
		if own := contrast.Languages(l.Pair); !slices.Equal(own, langs) {
			return nil, fmt.Errorf("%s is in %s but %s in %s, so they cannot share a file",
				l.Name, strings.Join(own, " and "), pairs[0].Name, strings.Join(langs, " and "))
		}
		// Ids stand in lists that spaces part, and word links end at a colon.
		prefix := strings.Join(strings.Fields(strings.ReplaceAll(l.Name, ":", " ")), "_") + "."
		for _, side := range l.Pair.Sides() {
			for _, s := range l.Pair.Text(side).All() {
				sentences[side] = append(sentences[side], renamed(s, prefix))
			}
			last := sentences[side][len(sentences[side])-1]
			last.Words = slices.Clone(last.Words)
			last.Words[len(last.Words)-1].ParagraphEnd = true
		}
	}
	var texts [2]*model.Document
	for side, lang := range langs {
		var err error
		header := model.Header{Lang: lang, PairID: pairs[0].Pair.Text(model.Source).PairID + "+"}
		if texts[side], err = model.NewDocument(header, sentences[side]); err != nil {
			return nil, err
		}
	}
	return model.NewPair(texts[model.Source], texts[model.Target])
}

func renamed(old *model.Sentence, prefix string) *model.Sentence {
	rename := func(ids ...*string) {
		for _, id := range ids {
			if *id != "" {
				*id = prefix + *id
			}
		}
	}
	s := *old
	rename(&s.ID, &s.Seat.Bead)
	for _, groups := range []*[]model.Group{&s.Clauses, &s.Phrases, &s.Compounds} {
		*groups = slices.Clone(*groups)
		for i := range *groups {
			rename(&(*groups)[i].ID, &(*groups)[i].Seat.Bead)
		}
	}
	s.Markers, s.Links = slices.Clone(s.Markers), slices.Clone(s.Links)
	for i := range s.Markers {
		rename(&s.Markers[i].Other)
	}
	for i := range s.Links {
		rename(&s.Links[i].Seat.Bead)
	}
	return &s
}
