package workspace

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"anaphora/internal/disk"
	"anaphora/model"
)

func (w *Workspace) followPartner(lock bool) error {
	path := w.files[0].path
	header, err := Header(path)
	if err != nil {
		return err
	}
	partner, err := findPartner(path, header)
	named := namedPartner(path, header)
	switch {
	case err != nil:
		return err
	case partner == "" && named != "":
		if _, err := os.Stat(named); err == nil {
			w.note("%s is now paired with another text, so %s was opened alone", named, path)
		} else {
			w.note("the partner %s was not found, so %s was opened alone", named, path)
		}
		return nil
	case partner == "":
		return nil
	case partner != named:
		w.note("the partner of %s was found under a new name: %s", path, partner)
	}
	if lock {
		if err := checkFree(partner, path); err != nil {
			return err
		}
	}
	return w.add(partner, lock)
}

// Partner returns the file that [Open] would pair the one at path with, or "".
func Partner(path string) (string, error) {
	header, err := Header(path)
	if err != nil {
		return "", err
	}
	return findPartner(path, header)
}

// findPartner takes the file that is named, unless that has gone or belongs to
// another text now, and one with the right pair id has taken its place.
func findPartner(path string, header model.Header) (string, error) {
	named := namedPartner(path, header)
	if named == "" {
		return "", nil
	}
	other, err := Header(named)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return "", err
	}
	fits := err == nil && other.PairID == header.PairID && !disk.Same(path, named)
	if fits && takenBy(named, other, path) == "" {
		return named, nil
	}
	if found := searchPartner(path, header, named); found != "" || !fits {
		return found, nil
	}
	return named, nil
}

// namedPartner returns the path that a header names, or "". The name is relative
// to the file, or to the link by which the file was reached.
func namedPartner(path string, header model.Header) string {
	name := filepath.FromSlash(header.Partner)
	if name == "" || filepath.IsAbs(name) {
		return name
	}
	beside := filepath.Join(filepath.Dir(path), name)
	resolved := filepath.Join(filepath.Dir(disk.Resolve(path)), name)
	if _, err := os.Stat(resolved); err == nil && !disk.Same(beside, resolved) {
		return resolved
	}
	return beside
}

// partnerName is the inverse of namedPartner. It goes by the files themselves,
// which other links may lead to as well.
func partnerName(path, partner string) string {
	partner = disk.Resolve(partner)
	if relative, err := filepath.Rel(filepath.Dir(disk.Resolve(path)), partner); err == nil {
		partner = relative
	}
	return filepath.ToSlash(partner)
}

// takenBy returns the file, other than suitor, with which the one at path forms
// a pair: each names the other. Copies share a pair id, so that alone cannot tell.
func takenBy(path string, header model.Header, suitor string) string {
	partner := namedPartner(path, header)
	if partner == "" || disk.Same(partner, suitor) || disk.Same(partner, path) {
		return ""
	}
	other, err := Header(partner)
	if err != nil || other.PairID != header.PairID || other.Partner == "" || !disk.Same(namedPartner(partner, other), path) {
		return ""
	}
	return partner
}

// checkFree refuses to edit a text together with a copy of its partner, which
// would leave the real partner with beads that no longer match.
func checkFree(path, suitor string) error {
	header, err := Header(path)
	if err != nil {
		return err
	}
	other, err := Header(suitor)
	if err != nil {
		return err
	}
	// With different ids, the beads decide: see model.NewPair.
	if header.PairID == other.PairID && takenBy(path, header, suitor) != "" {
		return &OtherPartnerError{path, header.Partner, suitor}
	}
	return nil
}

// searchPartner looks for a renamed partner beside the file and where it was.
// It returns "" rather than choose among several.
func searchPartner(path string, header model.Header, named string) string {
	if header.PairID == "" {
		return ""
	}
	folders := []string{filepath.Dir(path)}
	if !disk.Same(folders[0], filepath.Dir(named)) {
		folders = append(folders, filepath.Dir(named))
	}
	var naming, foreign, alike []string // the candidates, from the likeliest down
	for _, candidate := range filesEnding(".xml", folders) {
		other, err := Header(candidate)
		// A copy of this very text names the same partner.
		if err != nil || other.PairID != header.PairID || other.Partner == header.Partner ||
			disk.Same(candidate, path) || takenBy(candidate, other, path) != "" {
			continue
		}
		switch {
		case other.Partner != "" && disk.Same(namedPartner(candidate, other), path):
			naming = append(naming, candidate)
		case other.Lang != header.Lang:
			foreign = append(foreign, candidate)
		case !sameText(path, candidate):
			alike = append(alike, candidate)
		}
	}
	for _, list := range [][]string{naming, foreign, alike} {
		if len(list) == 1 {
			return list[0]
		}
		if len(list) > 1 {
			break
		}
	}
	return ""
}

// sameText reports whether two files open with the same sentence, or cannot be read.
func sameText(a, b string) bool {
	texts, err := readTexts([]file{{path: a}, {path: b}})
	return err != nil || texts[0].Sentence(0).Text() == texts[1].Sentence(0).Text()
}

func filesEnding(suffix string, folders []string) (paths []string) {
	for _, folder := range slices.Compact(folders) {
		entries, _ := os.ReadDir(folder)
		for _, entry := range entries {
			if strings.HasSuffix(strings.ToLower(entry.Name()), suffix) {
				paths = append(paths, filepath.Join(folder, entry.Name()))
			}
		}
	}
	return paths
}
