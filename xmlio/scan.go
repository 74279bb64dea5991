package xmlio

import (
	"bytes"
	"errors"
	"io"
)

// kind tells the pieces of an XML file apart.
type kind int

const (
	textPiece kind = iota // character data or a CDATA section
	startTag
	emptyTag
	endTag
	remark // a comment or a processing instruction
	doctype
)

// piece is one tag, comment or run of text, as it stands in the file.
type piece struct {
	kind kind
	raw  []byte
}

// scanner cuts a stream into pieces without parsing them. A tree of a whole
// book would take ten times the time and memory of the model.
type scanner struct {
	in         io.Reader // nil once it has ended
	buf        []byte
	start, end int // of the last piece
	lines      int // before buf
	size       int64
}

func scanString(raw string) *scanner { return &scanner{buf: []byte(raw)} }

// line returns the line on which the last piece starts.
func (s *scanner) line() int { return 1 + s.lines + bytes.Count(s.buf[:s.start], []byte("\n")) }

// next returns a piece that is good until the next call, or io.EOF.
func (s *scanner) next() (piece, error) {
	s.start = s.end
	for {
		rest := s.buf[s.start:]
		k, n := cut(rest)
		if n == 0 && s.in == nil && len(rest) > 0 && rest[0] != '<' {
			k, n = textPiece, len(rest)
		}
		switch {
		case n > maxPieceBytes || n == 0 && len(rest) > maxPieceBytes:
			return piece{}, errPiece
		case n > 0:
			s.end = s.start + n
			return piece{k, rest[:n]}, nil
		case s.in == nil && len(rest) == 0:
			return piece{}, io.EOF
		case s.in == nil:
			return piece{}, errors.New("the tag or comment that starts here is never closed: the file may be cut short")
		}
		if err := s.fill(); err != nil {
			return piece{}, err
		}
	}
}

func (s *scanner) fill() error {
	// Starting small keeps it cheap to read the headers of a whole folder.
	const firstChunk, lastChunk = 4 << 10, 256 << 10
	chunk := int(min(max(4*s.size, firstChunk), lastChunk))
	s.lines += bytes.Count(s.buf[:s.start], []byte("\n"))
	rest := s.buf[s.start:]
	if cap(s.buf)-len(rest) < chunk/2 {
		s.buf = make([]byte, len(rest)+chunk)
	}
	kept := copy(s.buf[:cap(s.buf)], rest)
	n, err := io.ReadFull(s.in, s.buf[kept:cap(s.buf)])
	s.buf, s.start, s.end = s.buf[:kept+n], 0, 0
	if s.size += int64(n); s.size > maxFileBytes {
		return errFileSize
	}
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		s.in, err = nil, nil
	}
	return err
}

// cut returns the kind and length of the piece that starts b, or length 0 if b
// ends before it does.
func cut(b []byte) (kind, int) {
	switch {
	case len(b) == 0:
		return textPiece, 0
	case b[0] != '<':
		return textPiece, max(bytes.IndexByte(b, '<'), 0)
	case len(b) == 1:
		return startTag, 0
	case b[1] == '/':
		return endTag, through(b, "</", ">")
	case b[1] == '?':
		return remark, through(b, "<?", "?>")
	case b[1] != '!':
		n := tagLength(b)
		if n > 0 && b[n-2] == '/' {
			return emptyTag, n
		}
		return startTag, n
	case bytes.HasPrefix(b, []byte("<!--")):
		return remark, through(b, "<!--", "-->")
	case bytes.HasPrefix(b, []byte("<![CDATA[")):
		return textPiece, through(b, "<![CDATA[", "]]>")
	}
	return doctype, doctypeLength(b)
}

func through(b []byte, opening, closing string) int {
	i := bytes.Index(b[len(opening):], []byte(closing))
	if i < 0 {
		return 0
	}
	return len(opening) + i + len(closing)
}

// tagLength stops at a "<" too, so that a lost quote or ">" is reported on its own line.
func tagLength(b []byte) int {
	var quote byte
	for i := 1; i < len(b); i++ {
		switch c := b[i]; {
		case !tagPunctuation[c]:
		case c == '<' || c == '>' && quote == 0:
			return i + 1
		case c == quote:
			quote = 0
		case c != '>' && quote == 0:
			quote = c
		}
	}
	return 0
}

var tagPunctuation = [256]bool{'<': true, '>': true, '"': true, '\'': true}

// doctypeLength steps over the declarations inside a DOCTYPE, without reading them.
func doctypeLength(b []byte) int {
	depth := 0
	for i := 0; i < len(b); {
		n := 1
		switch c := b[i]; {
		case c == '"' || c == '\'':
			n = through(b[i:], string(c), string(c))
		case bytes.HasPrefix(b[i:], []byte("<!--")):
			n = through(b[i:], "<!--", "-->")
		case bytes.HasPrefix(b[i:], []byte("<?")):
			n = through(b[i:], "<?", "?>")
		case c == '<':
			depth++
		case c == '>':
			if depth--; depth == 0 {
				return i + 1
			}
		}
		if n == 0 {
			return 0
		}
		i += n
	}
	return 0
}

const whiteSpace = " \t\r\n"

func isSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

func (p piece) blank() bool {
	for _, c := range p.raw {
		if !isSpace(c) {
			return false
		}
	}
	return true
}

// name returns the element name of a tag, and nothing for other pieces.
func (p piece) name() []byte {
	from := 1
	switch p.kind {
	case startTag, emptyTag:
	case endTag:
		from = 2
	default:
		return nil
	}
	to := from
	for to < len(p.raw) && !isSpace(p.raw[to]) && p.raw[to] != '/' && p.raw[to] != '>' {
		to++
	}
	return p.raw[from:to]
}

// declaration reports whether p is the XML declaration.
func (p piece) declaration() bool {
	const opening = "<?xml"
	return len(p.raw) > len(opening) && bytes.EqualFold(p.raw[:len(opening)], []byte(opening)) &&
		(isSpace(p.raw[len(opening)]) || p.raw[len(opening)] == '?')
}
