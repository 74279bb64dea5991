package xmlio

import (
	"errors"
	"fmt"
	"io"
	"strconv"

	"anaphora/internal/disk"
	"anaphora/model"
)

// Write writes a text. A character that XML forbids becomes a space if it is
// white space, and U+FFFD if not. Other tools' elements that edits left open
// are closed. After an error, what was written is incomplete.
func Write(w io.Writer, d *model.Document) error {
	switch {
	case d.Len() == 0:
		return errors.New("the text has no words")
	case d.Progress().Units[model.WordLevel] > maxWords:
		return errWordCount
	}
	if err := checkBeads(d); err != nil {
		return err
	}
	out := writer{to: w}
	out.root(d.Header)
	for i, s := range d.All() {
		out.sentence(s)
		if out.fault != nil {
			return fmt.Errorf("sentence %d: %w", i+1, out.fault)
		}
		if len(out.buf) >= flushSize {
			if err := out.flush(); err != nil {
				return err
			}
		}
	}
	out.foreignLine(d.Tail, inRoot)
	out.closeTo(0, "\n")
	out.text("</" + rootName + ">\n")
	out.foreignLine(d.Epilog, inEpilog)
	if out.fault != nil {
		return out.fault
	}
	return out.flush()
}

// WriteFile writes a text to a new file, syncs it, and only then puts it in
// place of path, so that an error or a crash leaves the old file whole. It
// keeps the old file's permissions and writes through a symbolic link.
func WriteFile(path string, d *model.Document) error {
	return disk.Write(path, func(w io.Writer) error { return Write(w, d) })
}

const flushSize = 128 << 10

type writer struct {
	to    io.Writer
	buf   []byte
	size  int64
	words int
	fault error // the first limit that was passed

	records []record
	names   []string // of the attributes in the current tag
	list    []byte
	parser  parser
	open    []string // other tools' elements around the next word
}

func (w *writer) text(s string) { w.buf = append(w.buf, s...) }

func (w *writer) refuse(err error) {
	if w.fault == nil {
		w.fault = err
	}
}

func (w *writer) flush() error {
	if w.size += int64(len(w.buf)); w.size > maxFileBytes {
		return errFileSize
	}
	_, err := w.to.Write(w.buf)
	w.buf = w.buf[:0]
	return err
}

func (w *writer) root(h model.Header) {
	w.text(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	w.foreignLine(h.Prolog, inProlog)
	start := len(w.buf)
	w.text("<" + rootName)
	w.attr("lang", h.Lang)
	w.attr("format", strconv.Itoa(format))
	w.attr("partner", h.Partner)
	w.attr("pair", h.PairID)
	for _, a := range h.Attrs {
		w.keptAttr(a)
	}
	w.endTag(start, ">")
	w.text("\n")
}

func (w *writer) endTag(start int, closing string) {
	w.text(closing)
	if len(w.buf)-start > maxPieceBytes {
		w.refuse(errPiece)
	}
	if len(w.names) > maxAttrs {
		w.refuse(errAttrs)
	}
}

func (w *writer) sentence(s *model.Sentence) {
	if w.words += len(s.Words); w.words > maxWords {
		w.refuse(errWordCount)
	}
	if len(s.Words) > maxSentenceWords {
		w.refuse(errSentence)
		return
	}
	w.records = scatter(w.records, s)
	for i := range w.records {
		w.word(&w.records[i])
	}
}

// scatter shares a sentence's annotation out among its words, reusing room.
func scatter(room []record, s *model.Sentence) []record {
	records := append(room[:0], make([]record, len(s.Words))...)
	for i := range records {
		records[i].Word = s.Words[i]
	}
	seat := func(word int, bead key, seat model.Seat) {
		if r := &records[word]; seat.Bead != "" {
			r.ids[bead], r.status[bead], r.null[bead] = seat.Bead, seat.Status, seat.Null
		}
	}
	groups := func(groups []model.Group, unit, bead key) {
		for _, g := range groups {
			for _, i := range g.Words {
				records[i].ids[unit], records[i].status[unit] = g.ID, g.Status
			}
			if bead != keys {
				seat(g.Words[0], bead, g.Seat)
			}
		}
	}
	last := len(records) - 1
	records[last].ids[keyEnd], records[last].status[keyEnd], records[last].ids[keySentence] = yes, s.End, s.ID
	seat(last, keySentenceBead, s.Seat)
	groups(s.Clauses, keyClause, keyClauseBead)
	groups(s.Phrases, keyPhrase, keyPhraseBead)
	groups(s.Compounds, keyCompound, keys)
	for _, m := range s.Markers {
		for _, i := range m.Words {
			records[i].ids[keyOther], records[i].ids[keyRelation], records[i].status[keyRelation] = m.Other, m.Relation, m.Status
		}
	}
	for from, to := 0, 0; from < len(s.Links); from = to {
		for to < len(s.Links) && s.Links[to].Word == s.Links[from].Word {
			to++
		}
		records[s.Links[from].Word].links = s.Links[from:to]
	}
	return records
}
