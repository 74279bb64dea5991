package formats

import (
	"cmp"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"anaphora/internal/formats/tokens"
	"anaphora/internal/formats/trees"
	"anaphora/model"
	"golang.org/x/text/unicode/norm"
)

// Keys in MISC for what the clause column cannot say.
const (
	miscBead    = "ClauseBead"
	miscStatus  = "ClauseStatus"
	miscMarker  = "Marker"
	miscEmpty   = "EmptyMarker"
	markerParts = 3 // other clause, relation, status
)

var clauseLabel = regexp.MustCompile(`^C\d+(:|$)`)

// foundClause is a clause of a sentence that has no empty words yet.
type foundClause struct {
	name    string
	group   model.Group
	markers []foundMarker
}

type foundMarker struct {
	words []int  // none for an empty marker
	other string // a clause's name
	// relation is empty for subordination, whose direction the clauses' order gives.
	relation string
	status   model.Status
}

// leadNodes returns the syntactic word that stands for each word.
func (c *conllSentence) leadNodes(j tokens.Joined) []int {
	nodes := make([]int, len(j.Words))
	for w, token := range j.Lead {
		nodes[w], _ = slices.BinarySearch(c.tokenOf, token)
		nodes[w] = min(nodes[w], len(c.nodes)-1)
	}
	return nodes
}

func (c *conllSentence) treeClauses(j tokens.Joined) []foundClause {
	found := trees.Clauses(c.nodes)
	if found == nil {
		return nil
	}
	status := model.Status{Suggested: true} // no confidence: a tree is no guess, to be replaced by a better one
	clauses := make([]foundClause, len(found))
	clauseOf := make([]int, len(c.nodes))
	for k, clause := range found {
		clauses[k] = foundClause{name: strconv.Itoa(k), group: model.Group{Status: status}}
		for _, node := range clause.Nodes {
			clauseOf[node] = k
		}
	}
	previous := 0
	for w, node := range c.leadNodes(j) {
		// A tree hangs a dash or a spaced quotation mark anywhere; it belongs with its neighbour.
		if w == 0 || !tokens.Punctuation(j.Words[w].Form) || strings.ContainsAny(j.Words[w].Form, "«“„([") {
			previous = clauseOf[node]
		}
		clauses[previous].group.Words = append(clauses[previous].group.Words, w)
	}
	for k, clause := range found {
		if clause.Other < 0 {
			continue
		}
		m := foundMarker{other: strconv.Itoa(clause.Other), status: status}
		for _, node := range clause.Marker {
			if w := j.WordOf[c.tokenOf[node]]; slices.Contains(clauses[k].group.Words, w) {
				m.words = append(m.words, w)
			}
		}
		owner := k
		if clause.Coordinated {
			m.relation = model.Coordination
			if len(m.words) == 0 && k < clause.Other { // an unwritten link introduces the later clause
				owner, m.other = clause.Other, strconv.Itoa(k)
			}
		}
		clauses[owner].markers = append(clauses[owner].markers, m)
	}
	return clauses
}

// labelledClauses reads the clause column: "C4:SUB;head=C3;conj=S016:че" on a
// clause's first word, and "C4" on the rest.
func (c *conllSentence) labelledClauses(j tokens.Joined) []foundClause {
	var clauses []foundClause
	position := map[string]int{}
	for w, node := range c.leadNodes(j) {
		if name, _, _ := strings.Cut(c.labels[node], ":"); name != "" {
			if _, ok := position[name]; !ok {
				position[name], clauses = len(clauses), append(clauses, foundClause{name: name})
			}
			clauses[position[name]].group.Words = append(clauses[position[name]].group.Words, w)
		}
	}
	// Our own export spells its markers out, and then the column's are not needed.
	spelled := slices.ContainsFunc(c.misc, func(misc string) bool { return miscValue(misc, miscMarker)+miscValue(misc, miscEmpty) != "" })
	for node, label := range c.labels {
		name, description, described := strings.Cut(label, ":")
		k, ok := position[name]
		if !ok {
			continue
		}
		clause, token := &clauses[k], c.tokenOf[node]
		if described {
			clause.group.Seat, clause.group.Status = parseSeat(miscValue(c.misc[token], miscBead)), parseStatus(miscValue(c.misc[token], miscStatus), "")
		}
		if described && !spelled {
			clause.markers = describedMarkers(description, clause.group.Words, j.Words)
		}
		for empty := range strings.SplitSeq(miscValue(c.misc[token], miscEmpty), ",") {
			if empty != "" {
				clause.markers = append(clause.markers, parseMarker(empty, nil))
			}
		}
		if written := miscValue(c.misc[token], miscMarker); written != "" && j.WordOf[token] >= 0 {
			clause.markers = append(clause.markers, parseMarker(written, []int{j.WordOf[token]}))
		}
	}
	return clauses
}

func describedMarkers(description string, clause []int, words []model.Word) []foundMarker {
	fields := map[string]string{}
	for field := range strings.SplitSeq(description, ";") {
		key, value, _ := strings.Cut(field, "=")
		fields[strings.ToLower(key)] = value
	}
	m := foundMarker{other: fields["head"]}
	if _, sub := fields["sub"]; fields["coord"] != "" && (!sub || m.other == "") {
		m.other, m.relation = fields["coord"], model.Coordination
	}
	if m.other == "" {
		return nil
	}
	_, connective, named := strings.Cut(fields["conj"], ":")
	if !named {
		connective = fields["conj"]
	}
	parts := strings.Split(norm.NFC.String(connective), "_")
	for _, w := range clause {
		if len(parts) > 0 && strings.EqualFold(trimMarks(words[w].Form), trimMarks(parts[0])) {
			m.words, parts = append(m.words, w), parts[1:]
		}
	}
	return []foundMarker{m}
}

func parseMarker(value string, words []int) foundMarker {
	parts := append(strings.Split(value, ":"), make([]string, markerParts)...)
	return foundMarker{words, parts[0], cmp.Or(unescapeMisc(parts[1]), " "), parseStatus(parts[2], "")}
}

// parseSeat reads "s4" or "s4:suggested:0.7".
func parseSeat(value string) model.Seat {
	parts := append(strings.Split(value, ":"), "", "")
	if bead := strings.Join(strings.Fields(unescapeMisc(parts[0])), "_"); bead != "" {
		return model.Seat{Bead: bead, Status: parseStatus(parts[1], parts[2])}
	}
	return model.Seat{}
}

func unescapeMisc(value string) string {
	if plain, err := url.QueryUnescape(value); err == nil {
		return oneLine(strings.ToValidUTF8(plain, ""))
	}
	return value
}

// annotate puts the clauses in the sentence, with an empty word for each marker
// that is not written.
func (t *treebank) annotate(s *model.Sentence, clauses []foundClause) {
	clauses = slices.DeleteFunc(clauses, func(c foundClause) bool { return len(c.group.Words) == 0 })
	byName := map[string]*foundClause{}
	for k := range clauses {
		t.clauses++
		clauses[k].group.ID, byName[clauses[k].name] = strconv.Itoa(t.clauses), &clauses[k]
	}
	empties := make([]int, len(s.Words)) // before each word
	for k := range clauses {
		c := &clauses[k]
		c.markers = slices.DeleteFunc(c.markers, func(m foundMarker) bool { return byName[m.other] == nil || m.other == c.name })
		for i, m := range c.markers {
			if len(m.words) == 0 {
				empties[c.group.Words[0]]++
			}
			if m.relation != "" {
				continue
			}
			if c.markers[i].relation = model.SubordinateAfter; c.group.Words[0] < byName[m.other].group.Words[0] {
				c.markers[i].relation = model.SubordinateBefore
			}
		}
	}
	var words []model.Word
	position := make([]int, len(s.Words))
	for w, word := range s.Words {
		words = append(words, slices.Repeat([]model.Word{{Form: model.EmptyForm}}, empties[w])...)
		position[w], words = len(words), append(words, word)
	}
	moved := func(old []int) (fresh []int) {
		for _, w := range old {
			fresh = append(fresh, position[w])
		}
		return fresh
	}
	s.Words = words
	for i, g := range s.Compounds {
		s.Compounds[i].Words = moved(g.Words)
	}
	for _, c := range clauses {
		g := c.group
		g.Words = moved(g.Words)
		for _, m := range c.markers {
			at := moved(m.words)
			if len(at) == 0 {
				at = []int{g.Words[0] - 1}
				g.Words = append([]int{at[0]}, g.Words...)
			}
			s.Markers = append(s.Markers, model.Marker{Words: at, Other: byName[m.other].group.ID, Relation: strings.TrimSpace(m.relation), Status: m.status})
		}
		s.Clauses = append(s.Clauses, g)
	}
}
