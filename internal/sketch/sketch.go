// Package sketch reads and writes annotated pairs in a short notation, so that a
// test can show its case in full. A text has one sentence a line:
//
//	s1: [a=c1 Mira said/say] [b=c2 ∅>a:N_S it@w1 rained.]
//
// "s1:" is the sentence's bead. "[a=c1" opens clause a, which is in bead c1; a
// clause resumes under its name. ">a:N_S" makes a word a marker that links to
// clause a, and ∅ is the empty word. "@w1" is a word link, "/say" a lemma and
// "~first" an annotator; a word that ends in "+" has no space after it. A "?" after
// a bead, a clause's name or a relation makes it a suggestion, and one alone at
// the end of a line does that to the sentence end.
package sketch

import (
	"fmt"
	"regexp"
	"strings"

	"anaphora/model"
)

const emptyWord = "∅"

var wordParts = regexp.MustCompile(`^([^/>@~]+)(?:/([^>@~]+))?(?:>(\w+):([^@~]+))?(?:@([^~]+))?(?:~(.+))?$`)

// Pair returns an English and a Bulgarian text, or with no target a text alone.
// It panics on bad notation.
func Pair(source, target string) *model.Pair {
	var second *model.Document
	if target != "" {
		second = Text("bg", target)
	}
	pair, err := model.NewPair(Text("en", source), second)
	if err != nil {
		panic(err)
	}
	return pair
}

// Text returns one document. It panics on bad notation.
func Text(lang, text string) *model.Document {
	var sentences []*model.Sentence
	for line := range strings.Lines(text) {
		if fields := strings.Fields(line); len(fields) > 0 {
			sentences = append(sentences, sentence(fmt.Sprint("n", len(sentences), "."), fields))
		}
	}
	doc, err := model.NewDocument(model.Header{Lang: lang}, sentences)
	if err != nil {
		panic(err)
	}
	return doc
}

func sentence(prefix string, fields []string) *model.Sentence {
	s := &model.Sentence{}
	if bead, ok := strings.CutSuffix(fields[0], ":"); ok {
		s.Seat, fields = seat(bead), fields[1:]
	}
	if last := len(fields) - 1; fields[last] == "?" {
		s.End.Suggested, fields = true, fields[:last]
	}
	clause := -1
	for _, field := range fields {
		if head, ok := strings.CutPrefix(field, "["); ok {
			name, bead, _ := strings.Cut(head, "=")
			name, status := withStatus(name)
			if clause = s.ClauseByID(prefix + name); clause < 0 {
				clause = len(s.Clauses)
				s.Clauses = append(s.Clauses, model.Group{ID: prefix + name, Status: status, Seat: seat(bead)})
			}
			continue
		}
		if clause >= 0 {
			s.Clauses[clause].Words = append(s.Clauses[clause].Words, len(s.Words))
		}
		field, closed := strings.CutSuffix(field, "]")
		addWord(s, prefix, wordParts.FindStringSubmatch(field))
		if closed {
			clause = -1
		}
	}
	return s
}

func addWord(s *model.Sentence, prefix string, parts []string) {
	at := len(s.Words)
	w := model.Word{Lemma: parts[2]}
	if w.Form, w.NoSpace = strings.CutSuffix(parts[1], "+"); w.Form == emptyWord {
		w.Form = model.EmptyForm
	}
	if parts[3] != "" {
		relation, status := withStatus(parts[4])
		s.Markers = append(s.Markers, model.Marker{Words: []int{at}, Other: prefix + parts[3], Relation: relation, Status: status})
	}
	if parts[5] != "" {
		for link := range strings.SplitSeq(parts[5], "@") {
			link, fuzzy := strings.CutSuffix(link, ":fuzzy")
			s.Links = append(s.Links, model.Link{Word: at, Seat: seat(link), Fuzzy: fuzzy})
		}
	}
	if parts[6] != "" {
		w.Annotated = &model.Stamp{By: parts[6]}
	}
	s.Words = append(s.Words, w)
}

func seat(bead string) model.Seat {
	bead, status := withStatus(bead)
	return model.Seat{Bead: bead, Status: status}
}

func withStatus(name string) (string, model.Status) {
	name, suggested := strings.CutSuffix(name, "?")
	return name, model.Status{Suggested: suggested}
}
