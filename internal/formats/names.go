package formats

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"anaphora/model"
	"anaphora/xmlio"
)

// Stem returns the name that a pair's files share: "story" for story.en.xml and story.bg.xml.
func Stem(paths []string) string {
	var stems []string
	for _, path := range paths {
		stem := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		if tag := filepath.Ext(stem); tag != "" && tag != stem && languageInName(stem) != "" {
			stem = strings.TrimSuffix(stem, tag)
		}
		stems = append(stems, stem)
	}
	return strings.Join(slices.Compact(stems), "-")
}

// sideSuffix tells a side's file from the other's: by language where that can.
func sideSuffix(pair *model.Pair, side model.Side) string {
	var names [2]string
	for _, s := range pair.Sides() {
		names[s] = strings.Map(func(r rune) rune {
			if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '-' || r == '_' {
				return r
			}
			return -1
		}, pair.Text(s).Lang)
	}
	if names[0] == "" || names[1] == "" && len(pair.Sides()) > 1 || strings.EqualFold(names[0], names[1]) {
		names = [2]string{"src", "tgt"}
	}
	return "." + names[side]
}

// SavePaths proposes a file for each text of an imported pair, beside its input.
// None exists yet, except the file of an annotated text that gets its first partner.
func SavePaths(inputs []Input, pair *model.Pair) []string {
	for attempt := 1; ; attempt++ {
		var paths []string
		taken := false
		for _, side := range pair.Sides() {
			in := inputs[min(int(side), len(inputs)-1)]
			if header, err := xmlio.ReadHeader(bytes.NewReader(in.Data)); err == nil && header.PairID+header.Partner == "" && flatWord.Match(in.Data) && filepath.Ext(in.Path) == ".xml" {
				paths = append(paths, in.Path)
				continue
			}
			path := cmp.Or(in.Path, inputs[0].Path, inputs[len(inputs)-1].Path, "untitled")
			stem := Stem([]string{strings.TrimSuffix(path, ".gz")})
			if attempt > 1 {
				stem += fmt.Sprint("-", attempt)
			}
			path = filepath.Join(filepath.Dir(path), stem+sideSuffix(pair, side)+".xml")
			_, err := os.Lstat(path)
			paths, taken = append(paths, path), taken || err == nil
		}
		if !taken {
			return paths
		}
	}
}
