package workspace

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"anaphora/internal/disk"
	"anaphora/model"
)

type (
	// LockedError says who has a file open. [Options.ReadOnly] opens it all the same.
	LockedError = disk.LockedError
	// ChangedError says that a save would overwrite someone else's change.
	ChangedError = disk.ChangedError
	// WriteError says that a save failed, and that the old files are whole.
	WriteError = disk.WriteError
)

var (
	// ErrNoPath is returned for saving a pair that has no files yet.
	ErrNoPath = errors.New("the pair has no file names yet")
	// ErrReadOnly is the cause, in a [*WriteError], of not saving a workspace that
	// was opened read-only.
	ErrReadOnly = errors.New("it was opened read-only")
)

// ExistsError says that saving under new names would replace other files.
type ExistsError struct {
	Paths []string
}

func (e *ExistsError) Error() string {
	if len(e.Paths) == 1 {
		return e.Paths[0] + " already exists"
	}
	return strings.Join(e.Paths, " and ") + " already exist"
}

func (e *ExistsError) Unwrap() error { return fs.ErrExist }

// OtherPartnerError says that a text is aligned with another partner than the
// one it was opened with. [OpenCopy] pairs copies of the two.
type OtherPartnerError struct {
	Path    string // of the text that is taken
	Partner string // as that text names it; may be empty
	Offered string // the text that it was to be paired with
}

func (e *OtherPartnerError) Error() string {
	partner := "another text"
	if e.Partner != "" {
		partner = fmt.Sprintf("another text (%s)", e.Partner)
	}
	return fmt.Sprintf("%s is aligned with %s, not with %s", e.Path, partner, e.Offered)
}

func (e *OtherPartnerError) Unwrap() error { return model.ErrOtherPartner }
