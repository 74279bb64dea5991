package disk

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// journal lists the files of a save. Its first file is the one that commits it.
type journal []entry

type entry struct {
	Path     string // resolved; on disk, relative to the journal, so that a folder may move
	Old, New Sum
	given    string
}

func (e entry) staged() string { return Hidden(e.Path, newSuffix) }
func (e entry) kept() string   { return Hidden(e.Path, oldSuffix) }

type storedJournal struct {
	Format int
	Files  journal
}

const journalFormat = 1

func (j journal) writeBeside(path string) error {
	stored := storedJournal{journalFormat, slices.Clone(j)}
	for i, e := range j {
		if relative, err := filepath.Rel(filepath.Dir(path), e.Path); err == nil {
			stored.Files[i].Path = filepath.ToSlash(relative)
		}
	}
	err := Create(Hidden(path, journalSuffix), path, func(w io.Writer) error { return json.NewEncoder(w).Encode(stored) })
	SyncFolder(path)
	return err
}

// journalBeside returns nil if no save of the file is under way or unfinished.
func journalBeside(path string) (journal, error) {
	name := Hidden(path, journalSuffix)
	if !exists(name) {
		return nil, nil
	}
	data, err := os.ReadFile(name)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	var stored storedJournal
	// A journal that is cut short belongs to a save that had replaced nothing yet.
	whole := json.Unmarshal(data, &stored) == nil
	if stored.Format > journalFormat {
		return nil, fmt.Errorf("a newer version of Anaphora left a save of %s unfinished: open it with that version", path)
	}
	for i, e := range stored.Files {
		if !filepath.IsAbs(e.Path) {
			stored.Files[i].Path = filepath.Join(filepath.Dir(path), filepath.FromSlash(e.Path))
		}
	}
	if !whole || !slices.ContainsFunc(stored.Files, func(e entry) bool { return filepath.Dir(e.Path) == filepath.Dir(path) }) {
		return nil, nil
	}
	return stored.Files, nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func (j journal) committed() (bool, error) {
	if exists(j[0].staged()) {
		return false, nil
	}
	now, err := SumOf(j[0].Path)
	return now != j[0].Old, err
}

// Settle completes or takes back a save that a crash cut short, for all the
// files that were saved with the one at path. The caller holds its [Lock].
func Settle(path string) error {
	path = Resolve(path)
	j, err := journalBeside(path)
	if err != nil {
		return err
	}
	if j == nil {
		for _, suffix := range []string{journalSuffix, newSuffix, oldSuffix} {
			os.Remove(Hidden(path, suffix))
		}
		return nil
	}
	committed, err := j.committed()
	if err != nil {
		return err
	}
	for i, e := range j {
		now, err := SumOf(e.Path)
		switch {
		case err != nil:
		case !committed && now == e.New && now != e.Old:
			err = j[i : i+1].rollBack()
		case committed && exists(e.staged()):
			err = e.step("roll forward", func() error { return e.rollForward(now) })
		}
		if err != nil {
			return fmt.Errorf("cannot complete the interrupted save of %s: %w", e.Path, Cause(err))
		}
	}
	if committed {
		j.finish()
	} else {
		j.clear()
	}
	return nil
}

// Unfinished names the file that keeps the new version from an interrupted save,
// if someone changed the file at path before the save could be completed.
func Unfinished(path string) string { return Resolve(path) + ".unfinished" }

func (e entry) rollForward(now Sum) error {
	to := e.Path
	if now != e.Old {
		to = Unfinished(e.Path)
	}
	defer SyncFolder(to)
	return Rename(e.staged(), to)
}

// Current returns the file that [Settle] would leave at path, and changes
// nothing. It is for readers that have no lock, or cannot write.
func Current(path string) (string, error) {
	resolved := Resolve(path)
	j, err := journalBeside(resolved)
	at := slices.IndexFunc(j, func(e entry) bool { return e.Path == resolved })
	if at < 0 {
		return path, err
	}
	committed, err := j.committed()
	if err != nil {
		return path, err
	}
	now, err := SumOf(resolved)
	switch e := j[at]; {
	case committed && now == e.Old && exists(e.staged()):
		return e.staged(), err
	case !committed && now == e.New && exists(e.kept()):
		return e.kept(), err
	}
	return path, err
}
