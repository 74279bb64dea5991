package xmlio

import (
	"errors"
	"io"
	"slices"
	"strings"
)

// place is where in a file other tools' markup stands.
type place int

const (
	inProlog place = iota
	inRoot
	inEpilog
)

// foreignLine writes other tools' markup on a line of its own.
func (w *writer) foreignLine(raw string, where place) {
	if raw == "" {
		return
	}
	start := len(w.buf)
	if w.foreign(strings.Trim(raw, whiteSpace), where, 0); len(w.buf) > start {
		w.text("\n")
	}
}

// inside writes the content of a word element.
func (w *writer) inside(raw string) {
	w.open = append(w.open, wordName)
	floor := len(w.open)
	if floor >= maxDepth {
		w.refuse(errDepth)
	}
	w.foreign(raw, inRoot, floor)
	w.closeTo(floor, "")
	w.open = w.open[:floor-1]
}

// foreign writes markup so that the file stays well-formed, although edits may
// have moved or deleted the words that carried its other half. It closes no
// element among the first floor open ones.
func (w *writer) foreign(raw string, where place, floor int) {
	in := scanString(permitted(raw))
	run := len(w.buf) // where the current run of text starts
	for {
		p, err := in.next()
		if errors.Is(err, io.EOF) {
			return
		}
		switch {
		case errors.Is(err, ErrLimit):
			w.refuse(err)
			return
		case err != nil:
			p, in.end = piece{raw: in.buf[in.start:]}, len(in.buf)
			w.comment(p)
		case !w.fits(p, where) || w.parser.check(p) != nil:
			w.comment(p)
		case p.kind == endTag:
			w.closeElement(string(p.name()), floor, p.raw)
		default:
			w.buf = append(w.buf, p.raw...)
			w.parser.hasDTD = w.parser.hasDTD || p.kind == doctype
			if p.kind == startTag {
				w.open = append(w.open, string(p.name()))
			}
		}
		if len(w.open) >= maxDepth {
			w.refuse(errDepth)
		}
		// The line ends around a run of text are part of it.
		if len(w.buf)-run+len("\n\n") > maxPieceBytes {
			w.refuse(errPiece)
		}
		run = len(w.buf)
	}
}

func (w *writer) fits(p piece, where place) bool {
	switch {
	case p.kind == doctype:
		return where == inProlog && !w.parser.hasDTD
	case where == inRoot:
		return string(p.name()) != wordName
	}
	return p.kind == remark || p.blank()
}

// comment keeps a piece that cannot stand as it is.
func (w *writer) comment(p piece) {
	text := string(p.raw)
	for strings.Contains(text, "--") {
		text = strings.ReplaceAll(text, "--", "- -")
	}
	w.text("<!-- " + text + " -->")
}

func (w *writer) closeElement(name string, floor int, raw []byte) {
	for i, open := range slices.Backward(w.open[floor:]) {
		if open == name {
			w.closeTo(floor+i+1, "")
			w.buf, w.open = append(w.buf, raw...), w.open[:floor+i]
			return
		}
	}
	w.comment(piece{raw: raw})
}

// closeTo closes elements until depth of them are open.
func (w *writer) closeTo(depth int, separator string) {
	for _, name := range slices.Backward(w.open[depth:]) {
		w.text("</" + name + ">" + separator)
	}
	w.open = w.open[:depth]
}
