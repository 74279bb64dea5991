package contrast

import (
	"strings"
	"testing"

	"anaphora/internal/sketch"
	"anaphora/model"
)

func TestConnectives(t *testing.T) {
	for name, c := range map[string]struct{ source, target, want string }{
		"the same joint": {
			"[a=c1 A] [b=c2 Because,>a:N_S B]", "[a=c1 A] [b=c2 ∅>a:N_S B]", "because=∅ ∅=because"},
		"turned round": {
			"[a=c1 A] [b=c2 because>a:N_S B]", "[b=c2 B] [a=c1 so>b:N_N A]", "because=so so=because"},
		"two markers in a clause": {
			"[a=c1 A] [b=c2 and>a:N_N x if>c:S_N B] [c=c3 C]", "[a=c1 A] [b=c2 ако>c:S_N пък x и>a:N_N B] [c=c3 C]",
			"and=и if=ако ако=if и=and"},
		"another head": {
			"[a=c1 A] [b=c2 B] [c=c3 and>a:N_N C]", "[a=c1 A] [b=c2 B] [c=c3 и>b:N_N C]", "and=и и=and"},
		"two clauses became one": {
			"[a=c1 A] [b=c2 that>a:N_S B] [c=c2 to>b:N_S C]", "[a=c1 A] [b=c2 че>a:N_S BC]", "that=че to=(none) че=that"},
		"a word link decides": {
			"[a=c1 A] [b=c2 and>a:N_N x so>a:N_N@w1 B]", "[a=c1 A] [b=c2 затова>a:N_N@w1 B]", "and=(none) so=затова затова=so"},
		"elision": {
			"[a=c1 A] [b=c2 that's>a:N_S B]", "[a=c1 A] [b=c2 parce>a:N_S qu’il>a:N_S B]", "that's=parce qu' parce qu'=that's"},
		"left out": {
			"[a=c1 A] [b=c2 and>a:N_N B]", "[a=c1 A]", "and=(untranslated)"},
		"not aligned yet": {
			"[a=c1 A] [b and>a:N_N B]", "[a=c1 A] [b и>a:N_N B]", ""},
	} {
		p := sketch.Pair("s1: "+c.source, "s1: "+c.target)
		var got []string
		for _, k := range Connectives(p, p.SentenceBead(model.Source, 0)) {
			got = append(got, k.Name+"="+k.Rendering)
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s: got %v, want %s", name, got, c.want)
		}
	}
}

func TestClauseOrder(t *testing.T) {
	for target, want := range map[string]Order{
		"[a=c1 A] [b=c2 B]":           {Aligned: true, Gold: true, Several: true},
		"[a=c2 B] [b=c1? A]":          {Aligned: true, Several: true, Reordered: true},
		"[a=c1 A] [b=c2 B] [a A]":     {Aligned: true, Gold: true, Several: true},
		"[a=c9 X] [b=c2 B]":           {Aligned: true, Gold: true},
		"[a=c2 B] [b=c1 A] [c later]": {},
	} {
		p := sketch.Pair("s1: [a=c1 A] [b=c2 B]", "s1: "+target)
		if got := ClauseOrder(p, p.SentenceBead(model.Source, 0)); got != want {
			t.Errorf("%s: got %+v, want %+v", target, got, want)
		}
	}
}
