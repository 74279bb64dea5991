package xmlio

import (
	"errors"
	"fmt"
)

var (
	// ErrNewerFormat is the cause when a file is of a format that this version
	// does not know.
	ErrNewerFormat = errors.New("it needs a newer version of Anaphora")
	// ErrNotText is the cause when the input is something other than the flat XML,
	// such as plain text or TMX, as opposed to a damaged file.
	ErrNotText = errors.New("not an Anaphora XML file")
	// ErrLimit is the cause when a text is past one of the package's limits.
	ErrLimit = errors.New("over the limit")
)

// Error is a fault in the input, with its place.
type Error struct {
	File string // empty if the input had no name
	Line int    // from 1; 0 for a fault of the file as a whole
	Err  error
}

func (e *Error) Error() string {
	switch {
	case e.File != "" && e.Line > 0:
		return fmt.Sprintf("%s: line %d: %v", e.File, e.Line, e.Err)
	case e.File != "":
		return fmt.Sprintf("%s: %v", e.File, e.Err)
	case e.Line > 0:
		return fmt.Sprintf("line %d: %v", e.Line, e.Err)
	}
	return e.Err.Error()
}

func (e *Error) Unwrap() error { return e.Err }
