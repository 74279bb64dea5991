package workspace

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"encoding/gob"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"slices"
	"time"
	"unique"

	"anaphora/internal/disk"
	"anaphora/model"
)

var errDamaged = errors.New("it is damaged")

// lastLog returns the latest log in a folder, or "".
func lastLog(folder string) string {
	return slices.Max(append(filesEnding(logSuffix, []string{folder}), ""))
}

// readFrame returns io.EOF at the end, and at a frame that a crash tore.
func readFrame[T logHead | part](r io.Reader, content *T) error {
	var head [frameHead]byte
	var frame bytes.Buffer
	_, err := io.ReadFull(r, head[:])
	if err == nil {
		_, err = io.CopyN(&frame, r, int64(binary.LittleEndian.Uint32(head[:])))
	}
	switch {
	case err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF):
		return err
	case err != nil, frame.Len() == 0, crc32.ChecksumIEEE(frame.Bytes()) != binary.LittleEndian.Uint32(head[frameHead/2:]):
		return io.EOF
	}
	return gob.NewDecoder(&frame).Decode(content)
}

func headOf(r io.Reader) (head logHead, err error) {
	err = readFrame(r, &head)
	switch {
	case head.Format > logFormat:
		return head, errors.New("it needs a newer version of Anaphora")
	case err != nil, len(head.Paths) != len(head.Sums), len(head.Paths) > 2:
		return head, errDamaged
	}
	return head, nil
}

func readHead(log string) (head logHead, edited time.Time, err error) {
	f, err := os.Open(log)
	if err != nil {
		return head, edited, err
	}
	defer f.Close()
	if info, err := f.Stat(); err == nil {
		edited = info.ModTime()
	}
	if head, err = headOf(f); err != nil {
		err = fmt.Errorf("cannot read the unsaved work in %s: %w", log, err)
	}
	return head, edited, err
}

func replay(log string) (logHead, *content, error) {
	f, err := os.Open(log)
	if err != nil {
		return logHead{}, nil, err
	}
	defer f.Close()
	in := bufio.NewReader(f)
	head, err := headOf(in)
	if err != nil {
		return head, nil, fmt.Errorf("%s: %w", log, err)
	}
	c, err := readBase(basePath(log))
	if err != nil && head.InFiles {
		c, err = readOrigin(head)
	}
	if err == nil {
		if err = c.apply(in); err != nil {
			err = fmt.Errorf("%s: %w", log, err)
		}
	}
	return head, c, err
}

func readBase(path string) (*content, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	c := &content{}
	if err := c.apply(bufio.NewReader(f)); err != nil || len(c.headers) == 0 {
		return nil, fmt.Errorf("%s: %w", path, errDamaged)
	}
	return c, nil
}

// readOrigin finds the state that a log starts from in the pair's files or their backups.
func readOrigin(head logHead) (*content, error) {
	var texts [2]*model.Document
	for side, path := range head.Paths {
		for _, f := range []file{{path: path}, {path: disk.Backup(path)}} {
			if text, err := f.read(); err == nil && f.sum == head.Sums[side] {
				texts[side] = text
				break
			}
		}
		if texts[side] == nil {
			return nil, fmt.Errorf("the edits were made to %s, which has since changed or moved: put that version back, and try again", path)
		}
	}
	if texts[model.Source] == nil {
		return nil, errDamaged
	}
	pair, err := model.NewPair(texts[model.Source], texts[model.Target])
	if err != nil {
		return nil, err
	}
	c := &content{}
	_, sections := findSideFile(head.Paths, pair.Text(model.Source).PairID)
	c.fill(pair, sections)
	return c, nil
}

// apply replays every whole change.
func (c *content) apply(r io.Reader) error {
	var fresh [2][]*model.Sentence
	stamps := map[model.Stamp]*model.Stamp{}
	for {
		var p part
		if err := readFrame(r, &p); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		if p.Side != model.Source && p.Side != model.Target || len(p.Headers) > len(fresh) {
			return errDamaged
		}
		old := c.sentences[p.Side]
		for _, run := range p.Runs {
			switch s := run.Sentence; {
			case s != nil && len(s.Words) > 0:
				share(s.Words, stamps)
				fresh[p.Side] = append(fresh[p.Side], s)
			case run.From < 0 || run.From >= len(old) || run.Count < 0 || run.Count > len(old)-run.From:
				return errDamaged
			case s != nil:
				s.Words = old[run.From].Words
				fresh[p.Side] = append(fresh[p.Side], s)
			default:
				fresh[p.Side] = append(fresh[p.Side], old[run.From:run.From+run.Count]...)
			}
		}
		if p.Last {
			// The lists that were replaced give room to those of the next change.
			c.headers, c.sentences, fresh = p.Headers, fresh, [2][]*model.Sentence{c.sentences[0][:0], c.sentences[1][:0]}
		}
		if p.HasSections {
			c.sections = p.Sections
		}
	}
}

// share makes equal strings and stamps one, as they were before gob copied them.
func share(words []model.Word, stamps map[model.Stamp]*model.Stamp) {
	for i := range words {
		w := &words[i]
		for _, text := range []*string{&w.Form, &w.Lemma, &w.Tag} {
			if *text != "" {
				*text = unique.Make(*text).Value()
			}
		}
		for _, stamp := range []**model.Stamp{&w.Annotated, &w.Aligned} {
			if *stamp == nil {
				continue
			}
			if stamps[**stamp] == nil {
				stamps[**stamp] = *stamp
			}
			*stamp = stamps[**stamp]
		}
	}
}
