package align_test

import (
	"fmt"
	"strings"
	"testing"

	"anaphora/align"
)

func phraseText(tokens []align.Token, phrases [][]int, members ...int) string {
	var words []string
	for _, member := range members {
		for _, at := range phrases[member] {
			words = append(words, tokens[at].Form)
		}
	}
	return strings.Join(words, " ")
}

func TestPhraseSplit(t *testing.T) {
	for _, c := range [][2]string{
		{"en", "The old clock | in the tower | has stopped, | and | nobody knows | why | ."},
		{"en", "The/DET old/ADJ clock/NOUN | stopped/VERB | suddenly/ADV | at/ADP night/NOUN"},
		{"en", "Mira/NNP | has/VBZ mended/VBN | clocks/NNS"},
		{"fr", "le réservoir | d'eau chaude | (vide)"},
		{"hu", "a háború után | emberek jöttek"},
		{"sw", "watoto | na walimu | na wazazi | na wageni | na wakulima"},
	} {
		tokens := wordTokens(strings.ReplaceAll(c[1], "|", ""))
		phrases := align.NewPhraseAligner([]align.WordPair{{Source: tokens}}, c[0], "").SplitSource(tokens)
		for n, part := range strings.Split(c[1], "|") {
			if n >= len(phrases) || len(phrases[n]) != len(strings.Fields(part)) {
				t.Errorf("%s: got %v", c[1], phrases)
				break
			}
		}
	}
}

func TestPhraseLink(t *testing.T) {
	aligner := align.NewPhraseAligner(nil, "en", "fr")
	for name, c := range map[string]struct {
		source, target, links string
		confirmed             []align.PhraseBead
		want                  string
	}{
		"one to many, with function words of its own": {
			source: "the clutch pedal", target: "la pédale d'embrayage", links: "1-2 2-1",
			want: "the clutch pedal=la pédale d'embrayage",
		},
		"crossing": {
			source: "in May, the king", target: "le roi en mai", links: "1-3 3-1",
			want: "in May,=en mai; the king=le roi",
		},
		"too many words without a partner": {
			source: "the old grey tired cat", target: "le chat", links: "0-0 4-1",
		},
		"a conjunction beside an anchor": {
			source: "cats and old grey dogs", target: "chats et chiens", links: "0-0",
			want: "cats=chats; and=et",
		},
		"enclosed by anchors": {
			source: "cats, happily/ADV sleeping/VERB on mats", target: "chats, doux/ADJ sommeil/NOUN sur tapis", links: "0-0 4-4",
			want: "cats,=chats,; happily sleeping=doux sommeil; on mats=sur tapis",
		},
		"a confirmed bead keeps its phrases": {
			source: "cats, dogs", target: "chiens, chats", links: "0-1 1-0",
			confirmed: []align.PhraseBead{{Source: []int{0}}},
			want:      "dogs=chiens,",
		},
	} {
		pair := align.PhrasePair{Source: wordTokens(c.source), Target: wordTokens(c.target), Confirmed: c.confirmed}
		pair.SourcePhrases, pair.TargetPhrases = aligner.SplitSource(pair.Source), aligner.SplitTarget(pair.Target)
		for field := range strings.FieldsSeq(c.links) {
			link := align.WordLink{Score: 1}
			if _, err := fmt.Sscanf(field, "%d-%d", &link.Source, &link.Target); err != nil {
				t.Fatal(err)
			}
			pair.Links = append(pair.Links, link)
		}
		beads, err := aligner.Link(pair)
		var got []string
		for _, b := range beads {
			got = append(got, phraseText(pair.Source, pair.SourcePhrases, b.Source...)+"="+phraseText(pair.Target, pair.TargetPhrases, b.Target...))
		}
		if err != nil || strings.Join(got, "; ") != c.want {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestPhraseLinkRefusesBadInput(t *testing.T) {
	tokens := wordTokens("a b")
	for _, pair := range []align.PhrasePair{
		{Source: tokens, SourcePhrases: [][]int{{2}}},
		{Target: tokens, TargetPhrases: [][]int{{}}},
		{Source: tokens, Target: tokens, Links: []align.WordLink{{Source: -1}}},
		{Confirmed: []align.PhraseBead{{Source: []int{0}}}},
	} {
		if _, err := align.NewPhraseAligner(nil, "", "").Link(pair); err == nil {
			t.Errorf("accepted %+v", pair)
		}
	}
}
