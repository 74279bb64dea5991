package xmlio

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strconv"
	"unicode/utf8"

	"anaphora/model"
)

const (
	rootName, wordName = "text", "word"
	// format is the version of the file format that this package writes.
	format = 1
)

// Read reads a text. A fault in the input is an [*Error].
func Read(r io.Reader) (*model.Document, error) {
	in, err := newReader(r)
	if err != nil {
		return nil, err
	}
	if err := in.body(); err != nil {
		return nil, in.locate(err)
	}
	if len(in.text.sentences) == 0 {
		return nil, &Error{Err: fmt.Errorf("%w: it has no <%s> elements", ErrNotText, wordName)}
	}
	d, err := model.NewDocument(in.header, in.text.sentences)
	if err == nil {
		err = checkBeads(d)
	}
	if err != nil {
		return nil, &Error{Err: err}
	}
	return d, nil
}

// ReadHeader reads no further than the root's start tag, which is enough to
// tell a text's language and partner. Tail and Epilog stay empty.
func ReadHeader(r io.Reader) (model.Header, error) {
	in, err := newReader(r)
	if err != nil {
		return model.Header{}, err
	}
	return in.header, nil
}

// ReadFile reads the text in a file. Its errors name the file.
func ReadFile(path string) (*model.Document, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	d, err := Read(f)
	if fault := (*Error)(nil); errors.As(err, &fault) {
		fault.File = path
	}
	return d, err
}

// reader follows the structure of a file, and hands its words to an assembler.
type reader struct {
	*scanner
	parser
	legacy  string // see decode
	header  model.Header
	text    assembler
	open    []string // the elements around the next piece
	foreign []byte   // other tools' markup since the last tag of ours
}

// newReader reads up to and including the root's start tag.
func newReader(r io.Reader) (*reader, error) {
	if f, ok := r.(fs.File); ok {
		if info, err := f.Stat(); err == nil && info.Size() > maxFileBytes {
			return nil, &Error{Err: errFileSize}
		}
	}
	text, legacy, err := decode(r)
	if err != nil {
		return nil, err
	}
	in := &reader{scanner: &scanner{in: text}, legacy: legacy}
	if err := in.prolog(); err != nil {
		return nil, in.locate(err)
	}
	return in, nil
}

func (r *reader) locate(err error) error {
	if errors.Is(err, ErrNotText) || errors.Is(err, ErrNewerFormat) {
		return &Error{Err: err}
	}
	return &Error{Line: r.line(), Err: err}
}

func (r *reader) piece() (piece, error) {
	p, err := r.next()
	if len(p.raw) == len("<<") && bytes.HasPrefix(r.buf[r.start:], []byte("<<<<<<< ")) {
		return p, errors.New("an unresolved merge conflict starts here: keep one of its two versions")
	}
	if r.legacy != "" && bytes.ContainsRune(p.raw, utf8.RuneError) {
		return p, fmt.Errorf("%s is not valid %s, the encoding that the file declares", excerpt(p.raw), r.legacy)
	}
	return p, err
}

func (r *reader) prolog() error {
	for started := false; ; {
		p, err := r.piece()
		if rest := bytes.TrimLeft(r.buf[r.start:], whiteSpace); !started && len(rest) > 0 && rest[0] != '<' {
			return fmt.Errorf("%w: it does not start with a tag", ErrNotText)
		}
		switch {
		case errors.Is(err, io.EOF) && !started:
			return fmt.Errorf("%w: it is empty", ErrNotText)
		case errors.Is(err, io.EOF):
			return fmt.Errorf("there is no <%s> element: the file may be cut short", rootName)
		case err != nil:
			return err
		case p.kind == startTag || p.kind == emptyTag:
			r.header.Prolog = r.takeForeign()
			return r.root(p)
		case p.declaration() && !started:
		case p.kind == doctype && !r.hasDTD, p.kind == remark, p.blank():
			r.hasDTD = r.hasDTD || p.kind == doctype
			if err := r.keep(p); err != nil {
				return err
			}
		default:
			return fmt.Errorf("broken XML: %s stands before <%s>", excerpt(p.raw), rootName)
		}
		started = started || !p.blank()
	}
}

func (r *reader) root(p piece) error {
	if string(p.name()) != rootName {
		return fmt.Errorf("%w: its root element is %s, not “%s”", ErrNotText, excerpt(p.name()), rootName)
	}
	attrs, err := r.tag(p)
	if err != nil {
		return err
	}
	for _, a := range attrs {
		switch value := string(a.value); string(a.name) {
		case "lang":
			r.header.Lang = value
		case "partner":
			r.header.Partner = value
		case "pair":
			r.header.PairID = value
		case "format":
			if n, err := strconv.ParseFloat(value, 64); value != "" && (err != nil || !(n <= format)) {
				return fmt.Errorf("the file has format %q and this version reads format %d: %w", value, format, ErrNewerFormat)
			}
		default:
			r.header.Attrs = append(r.header.Attrs, model.Attr{Name: string(a.name), Value: value})
		}
	}
	if p.kind == startTag {
		r.open = append(r.open, rootName)
	}
	return nil
}

func (r *reader) body() error {
	for len(r.open) > 0 {
		p, err := r.inner()
		switch {
		case err != nil:
		case p.kind != endTag && string(p.name()) == wordName:
			err = r.word(p)
		default:
			err = r.nest(p)
			if err == nil && len(r.open) > 0 {
				err = r.keep(p)
			}
		}
		if err != nil {
			return err
		}
	}
	r.header.Tail = r.takeForeign()
	r.text.finish()
	return r.epilog()
}

// inner returns the next piece inside the root.
func (r *reader) inner() (piece, error) {
	p, err := r.piece()
	if err != nil && errors.Is(err, io.EOF) {
		return p, fmt.Errorf("the file ends before </%s>: it may be cut short", r.open[len(r.open)-1])
	}
	return p, err
}

// nest follows the opening and closing of elements.
func (r *reader) nest(p piece) error {
	switch innermost := r.open[len(r.open)-1]; {
	case p.kind == doctype:
		return fmt.Errorf("broken XML: %s cannot stand inside <%s>", excerpt(p.raw), innermost)
	case p.kind == startTag && len(r.open) == maxDepth:
		return errDepth
	case p.kind == startTag:
		r.open = append(r.open, string(p.name()))
	case p.kind == endTag && string(p.name()) != innermost:
		return fmt.Errorf("broken XML: %s stands where </%s> should", excerpt(p.raw), innermost)
	case p.kind == endTag:
		r.open = r.open[:len(r.open)-1]
		return r.check(p)
	}
	return nil
}

func (r *reader) word(p piece) error {
	attrs, err := r.tag(p)
	if err != nil {
		return err
	}
	w, err := r.text.decoder.word(attrs)
	if err != nil {
		return err
	}
	if before := r.takeForeign(); before != "" {
		w.extra().Before = before
	}
	if p.kind == startTag {
		if err := r.inside(p, w); err != nil {
			return err
		}
	}
	return r.text.add(w)
}
