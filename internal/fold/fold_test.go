package fold

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestWord(t *testing.T) {
	for in, want := range map[string]string{
		"": "", "Été": "ete", "Straße": "strasse", "Łódź": "lodz", "İzmir": "izmir", "e\u0301": "e",
		"Уинстън": "uinstan", "Ёлка": "elka", "Αθήνα": "athina", "თბილისი": "tbilisi",
		"١٩٨٤": "1984", "２０": "20", "한국": "한국", "が": "が", "हिंदी": "हिंदी", "soft\u00adly": "softly",
	} {
		if got := Word(in); got != want {
			t.Errorf("Word(%q) = %q, want %q", in, got, want)
		}
	}
}

func TestSplit(t *testing.T) {
	for in, want := range map[string][3]string{
		"«l'été»,": {"«", "l'été", "»,"}, "...": {"...", "", ""}, "3.5%": {"", "3.5", "%"}, "": {},
	} {
		if lead, core, trail := Split(in); [3]string{lead, core, trail} != want {
			t.Errorf("Split(%q) = %q %q %q, want %q", in, lead, core, trail, want)
		}
	}
}

func TestStem(t *testing.T) {
	for _, c := range [][2]string{
		{Stem("mountain", 4), "moun"}, {Stem("on", 4), "on"}, {Stem("190000", 4), "190000"},
		{Stem("한국어입니다", 2), "한국"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestPieces(t *testing.T) {
	for in, want := range map[string][]string{
		"L’été,":    {"l", "'", "ete", ","},
		"1,500.5m.": {"15005", "m", "."},
		"“北京DNA。”":  {`"`, "北", "京", "dna", ".", `"`},
		"so....":    {"so", "…"},
	} {
		var got []string
		for piece := range Pieces(in) {
			got = append(got, piece)
		}
		if !slices.Equal(got, want) {
			t.Errorf("Pieces(%q) = %q, want %q", in, got, want)
		}
	}
}

func TestAnyFormSplitsWithoutLoss(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		form := rapid.String().Draw(t, "form")
		if lead, core, trail := Split(form); lead+core+trail != form {
			t.Fatalf("Split gave %q %q %q", lead, core, trail)
		}
		for piece := range Pieces(form) {
			if piece == "" {
				t.Fatal("empty piece")
			}
		}
	})
}
