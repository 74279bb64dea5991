package corpus

import (
	"path/filepath"

	"anaphora/internal/disk"
	"anaphora/internal/workspace"
	"anaphora/model"
)

type file struct {
	path string
	model.Header
	err error
}

func readFile(path string) *file {
	f := &file{path: path}
	f.Header, f.err = workspace.Header(path)
	return f
}

// group finds each file's partner. Files that name each other go first, so that a
// stray copy of one text cannot take the other away.
func group(files []*file) (groups [][]*file) {
	byPath, taken := map[string]*file{}, map[*file]bool{}
	for _, f := range files {
		byPath[disk.Resolve(f.path)] = f
	}
	named := func(f *file) *file {
		if f == nil || f.Partner == "" {
			return nil
		}
		return byPath[disk.Resolve(filepath.Join(filepath.Dir(f.path), filepath.FromSlash(f.Partner)))]
	}
	mutual := func(f *file) *file {
		if other := named(f); named(other) == f && other.PairID == f.PairID {
			return other
		}
		return nil
	}
	found := func(f *file) *file {
		path, err := workspace.Partner(f.path)
		if err != nil {
			return named(f) // the pair is as unreadable as its partner
		}
		if other := byPath[disk.Resolve(path)]; path == "" || other != nil {
			return other
		}
		byPath[disk.Resolve(path)] = readFile(path)
		return byPath[disk.Resolve(path)]
	}
	namesakes := map[string][]*file{}
	for _, f := range files {
		if stem, _ := splitName(f.path); f.Partner == "" {
			namesakes[stem] = append(namesakes[stem], f)
		}
	}
	namesake := func(f *file) *file {
		stem, _ := splitName(f.path)
		if two := namesakes[stem]; len(two) == 2 && two[0] == f && two[1].PairID == f.PairID {
			return two[1]
		}
		return nil
	}
	for _, partner := range []func(*file) *file{mutual, found, namesake} {
		for _, f := range files {
			if taken[f] {
				continue
			}
			if other := partner(f); other != nil && other != f && !taken[other] {
				groups, taken[f], taken[other] = append(groups, []*file{f, other}), true, true
			}
		}
	}
	for _, f := range files {
		if !taken[f] {
			groups = append(groups, []*file{f})
		}
	}
	return groups
}
