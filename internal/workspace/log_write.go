package workspace

import (
	"bytes"
	"context"
	"encoding/binary"
	"encoding/gob"
	"fmt"
	"hash/crc32"
	"io"
	"maps"
	"path/filepath"
	"strings"

	"anaphora/internal/disk"
	"anaphora/model"
)

// A log is a row of frames: a length, a CRC-32 and a gob. The first is a logHead,
// and the others are parts of changes. A base file holds one change, from nothing.
const (
	logFormat             = 1
	logSuffix, baseSuffix = ".log", ".base"
	frameHead             = 8
)

func logPath(folder string, generation int) string {
	return filepath.Join(folder, fmt.Sprintf("%09d%s", generation, logSuffix))
}

func basePath(log string) string { return strings.TrimSuffix(log, logSuffix) + baseSuffix }

type logHead struct {
	Format   int
	Opening  string
	Paths    []string
	Sums     []disk.Sum
	SideSum  disk.Sum
	InFiles  bool
	Intended []string
}

// part is a stretch of one side's sentences after a change, told by those before it.
type part struct {
	Side model.Side
	Runs []run
	// The last part of a change has no runs. Without it, the change does not count.
	Last        bool
	Headers     []model.Header
	HasSections bool
	Sections    sections
}

// run is Count old sentences starting at From, or one new Sentence. If that has
// no words, they are those of old sentence From: aligning a book changes none.
type run struct {
	From, Count int
	Sentence    *model.Sentence
}

func writeFrame[T logHead | part](w io.Writer, content *T) error {
	frame := bytes.NewBuffer(make([]byte, frameHead))
	if err := gob.NewEncoder(frame).Encode(content); err != nil {
		return err
	}
	b := frame.Bytes()
	binary.LittleEndian.PutUint32(b, uint32(len(b)-frameHead))
	binary.LittleEndian.PutUint32(b[frameHead/2:], crc32.ChecksumIEEE(b[frameHead:]))
	_, err := w.Write(b)
	return err
}

func writeHead(w io.Writer, from *origin) error {
	const openingWords = 8
	head := logHead{Format: logFormat, Paths: from.paths, Sums: from.sums, SideSum: from.sideSum, InFiles: from.inFiles, Intended: from.intended}
	if text := from.pair.Text(model.Source); text.Len() > 0 {
		words := text.Sentence(0).Real()
		head.Opening = text.Sentence(0).TextOf(words[:min(len(words), openingWords)], " ")
	}
	return writeFrame(w, &head)
}

// writeChange writes what turns old, which may be empty, into fresh.
func writeChange(ctx context.Context, w io.Writer, old, fresh *content) error {
	const runsInPart = 2000
	last := part{Last: true, Headers: fresh.headers}
	if !maps.Equal(old.sections, fresh.sections) {
		last.HasSections, last.Sections = true, fresh.sections
	}
	for side := range model.Side(len(fresh.headers)) {
		for runs := diff(old.sentences[side], fresh.sentences[side]); len(runs) > 0; {
			n := min(len(runs), runsInPart)
			if err := ctx.Err(); err != nil {
				return err
			}
			if err := writeFrame(w, &part{Side: side, Runs: runs[:n]}); err != nil {
				return err
			}
			runs = runs[n:]
		}
	}
	return writeFrame(w, &last)
}

// diff compares addresses, since a sentence in a document never changes.
func diff(old, fresh []*model.Sentence) []run {
	head, tail := 0, 0
	for head < min(len(old), len(fresh)) && old[head] == fresh[head] {
		head++
	}
	for head+tail < min(len(old), len(fresh)) && old[len(old)-1-tail] == fresh[len(fresh)-1-tail] {
		tail++
	}
	withWords := make(map[*model.Word]int, len(old)-head-tail)
	for i := head; i < len(old)-tail; i++ {
		withWords[&old[i].Words[0]] = i
	}
	var runs []run
	keep := func(from, count int) {
		if n := len(runs); n > 0 && runs[n-1].Sentence == nil && runs[n-1].From+runs[n-1].Count == from {
			runs[n-1].Count += count
		} else if count > 0 {
			runs = append(runs, run{From: from, Count: count})
		}
	}
	keep(0, head)
	for i := head; i < len(fresh)-tail; i++ {
		s := fresh[i]
		switch at, ok := withWords[&s.Words[0]]; {
		case ok && old[at] == s:
			keep(at, 1)
		case ok && len(old[at].Words) == len(s.Words):
			wordless := *s
			wordless.Words = nil
			runs = append(runs, run{From: at, Sentence: &wordless})
		default:
			runs = append(runs, run{Sentence: s})
		}
	}
	keep(len(old)-tail, tail)
	return runs
}
