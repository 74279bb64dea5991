// Package trees finds clauses and their markers in Universal Dependencies trees.
//
// A word belongs to the nearest predicate above it that heads a clause.
package trees

import (
	"slices"
	"strings"
)

// Node is a word of a tree.
type Node struct {
	// Head is the position of its head, or negative for a root.
	Head                      int
	Relation, Class, Features string // DEPREL, UPOS and FEATS
}

// Clause is a predicate's clause.
type Clause struct {
	Nodes []int // ascending
	// Other is the position of the clause that it depends on, or -1.
	Other       int
	Coordinated bool
	// Marker holds the nodes of its connective, and is empty where none is written.
	Marker []int
}

type tree struct {
	nodes    []Node
	children [][]int
}

// Clauses returns the clauses in the order of their first words. It returns
// none if the heads do not form a tree.
func Clauses(nodes []Node) []Clause {
	t := tree{nodes, make([][]int, len(nodes))}
	var order []int // heads before their dependents
	for i, n := range nodes {
		if n.Head < 0 {
			order = append(order, i)
		} else if n.Head < len(nodes) {
			t.children[n.Head] = append(t.children[n.Head], i)
		}
	}
	predicate := make([]int, len(nodes)) // of each node's clause
	for k := 0; k < len(order); k++ {
		i := order[k]
		if predicate[i] = i; nodes[i].Head >= 0 && !t.headsClause(i) {
			predicate[i] = predicate[nodes[i].Head]
		}
		order = append(order, t.children[i]...)
	}
	if len(order) != len(nodes) {
		return nil
	}
	var clauses []Clause
	position := map[int]int{}
	for i, p := range predicate {
		if _, ok := position[p]; !ok {
			position[p], clauses = len(clauses), append(clauses, Clause{Other: -1})
		}
		clauses[position[p]].Nodes = append(clauses[position[p]].Nodes, i)
	}
	for p, at := range position {
		if head := nodes[p].Head; head >= 0 {
			c := &clauses[at]
			c.Other, c.Coordinated = position[predicate[head]], t.is(p, "conj", "parataxis")
			c.Marker = t.marker(p, c)
		}
	}
	return clauses
}

// is reports whether a node has one of the relations, whatever its subtype.
func (t tree) is(i int, relations ...string) bool {
	base, _, _ := strings.Cut(t.nodes[i].Relation, ":")
	return slices.Contains(relations, base)
}

func (t tree) has(i int, relations ...string) bool {
	return slices.ContainsFunc(t.children[i], func(c int) bool { return t.is(c, relations...) })
}

func (t tree) predicative(i int) bool {
	return t.nodes[i].Class == "VERB" || t.nodes[i].Class == "AUX" || t.has(i, "cop", "aux", "nsubj", "csubj")
}

func (t tree) headsClause(i int) bool {
	if t.is(i, "xcomp") { // a bare infinitive forms one predicate with the verb that governs it
		return t.predicative(i) && (t.has(i, "mark") || strings.Contains(t.nodes[i].Features, "VerbForm=Fin"))
	}
	return t.is(i, "ccomp", "csubj", "advcl", "acl", "conj", "parataxis") && t.predicative(i)
}

// marker returns a clause's conjunction, or else the relative word near its start.
func (t tree) marker(predicate int, c *Clause) []int {
	const reach = 4 // "one of which", after a comma
	relation := "mark"
	if c.Coordinated {
		relation = "cc"
	}
	var nodes []int
	for _, child := range t.children[predicate] {
		if t.is(child, relation) && (len(nodes) == 0 || child == slices.Max(nodes)+1) {
			nodes = append(nodes, child)
			for _, part := range t.children[child] {
				if t.is(part, "fixed") {
					nodes = append(nodes, part)
				}
			}
		}
	}
	if len(nodes) > 0 || c.Coordinated {
		return slices.Sorted(slices.Values(nodes))
	}
	for _, i := range c.Nodes[:min(len(c.Nodes), reach)] {
		kinds := pronounTypes(t.nodes[i].Features)
		// Bulgarian да is an auxiliary in its treebank, and introduces the clause.
		particle := t.nodes[i].Head == predicate && t.is(i, "aux") && t.nodes[i].Features == "" && t.nodes[i].Class == "AUX" && t.is(predicate, "xcomp", "ccomp", "csubj", "advcl", "acl")
		if i <= predicate && (slices.Contains(kinds, "Rel") || slices.Contains(kinds, "Int") || particle) {
			return []int{i}
		}
	}
	return nil
}

func pronounTypes(features string) []string {
	_, rest, _ := strings.Cut(features, "PronType=")
	values, _, _ := strings.Cut(rest, "|")
	return strings.Split(values, ",")
}
