package formats

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
)

// markup walks an XML file token by token, so that no tree is held. It reads
// no DTD and expands no entity but XML's and HTML's own.
type markup struct {
	source  *source
	decoder *xml.Decoder
	depth   int
	err     error
}

const maxDepth = 200

var (
	xmlDeclaration = regexp.MustCompile(`^\s*<\?xml[^>]*>`)
	lowReference   = regexp.MustCompile(`&#(?:x0*1?[0-9A-Fa-f]|0*[0-3]?[0-9]);`)
)

// withoutDeclaration is for text that is decoded already. It keeps the line numbers.
func withoutDeclaration(text string) string {
	declaration := xmlDeclaration.FindString(text)
	return strings.Repeat("\n", strings.Count(declaration, "\n")) + text[len(declaration):]
}

func newMarkup(s *source, text string) *markup {
	// Translation memories made from Word files refer to its control characters.
	text = lowReference.ReplaceAllStringFunc(withoutDeclaration(text), func(reference string) string {
		digits, hex := strings.CutPrefix(reference[2:len(reference)-1], "x")
		base := 10
		if hex {
			base = 16
		}
		if n, _ := strconv.ParseInt(digits, base, 32); forbidden(rune(n)) {
			return " "
		}
		return reference
	})
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Entity = xml.HTMLEntity
	return &markup{source: s, decoder: decoder}
}

// next returns nil at the end, or at a fault, which is then in m.err.
func (m *markup) next() xml.Token {
	if m.err != nil {
		return nil
	}
	token, err := m.decoder.Token()
	var syntax *xml.SyntaxError
	switch {
	case errors.Is(err, io.EOF):
	case errors.As(err, &syntax) && syntax.Msg == "unexpected EOF":
		m.fail("the XML stops short: the file is not complete")
	case errors.As(err, &syntax):
		m.fail("the XML is broken: %s", syntax.Msg)
	case err != nil:
		m.fail("the XML is broken: %v", err)
	}
	switch token.(type) {
	case xml.StartElement:
		m.err = m.source.ctx.Err()
		if m.depth++; m.depth > maxDepth {
			m.fail("elements are nested more than %d deep", maxDepth)
		}
	case xml.EndElement:
		m.depth--
	}
	if m.err != nil {
		return nil
	}
	return token
}

func (m *markup) line() int {
	line, _ := m.decoder.InputPos()
	return line
}

func (m *markup) fail(format string, args ...any) {
	if m.err == nil {
		m.err = fmt.Errorf("line %d: %s", m.line(), fmt.Sprintf(format, args...))
	}
}

// element is a start tag.
type element xml.StartElement

// name is in lower case and has no namespace.
func (e element) name() string { return strings.ToLower(e.Name.Local) }

// attr returns the first of the named attributes that is there.
func (e element) attr(names ...string) string {
	for _, name := range names {
		for _, a := range e.Attr {
			if strings.EqualFold(a.Name.Local, name) && a.Name.Space != "xmlns" {
				return strings.TrimSpace(a.Value)
			}
		}
	}
	return ""
}

// walk reads to the end of the open element, or of the file if none is open. It
// enters every element that visit does not itself read to the end. Either
// function may be nil.
func (m *markup) walk(visit func(element), text func([]byte)) {
	for depth := m.depth; ; {
		switch token := m.next().(type) {
		case nil:
			return
		case xml.StartElement:
			if visit != nil {
				visit(element(token))
			}
		case xml.CharData:
			if text != nil {
				text(token)
			}
		}
		if m.depth < depth {
			return
		}
	}
}

func (m *markup) skip() { m.walk(nil, nil) }

// content returns all the text in the open element.
func (m *markup) content() string {
	var b strings.Builder
	m.walk(nil, func(text []byte) { b.Write(text) })
	return b.String()
}

// rootName returns the name of the first element, or "" if the text is not XML.
func (s *source) rootName() string {
	const prologBytes = 1 << 16
	if !strings.HasPrefix(strings.TrimSpace(s.text), "<") {
		return ""
	}
	m := newMarkup(s, s.text[:min(len(s.text), prologBytes)])
	for token := m.next(); token != nil; token = m.next() {
		if start, ok := token.(xml.StartElement); ok {
			return element(start).name()
		}
	}
	return ""
}

var xmlEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\t", "&#9;", "\n", "&#10;", "\r", "&#13;")

// escape makes text safe as content and inside double quotes.
func escape(text string) string {
	return xmlEscapes.Replace(strings.Map(func(r rune) rune {
		if forbidden(r) {
			return -1
		}
		return r
	}, text))
}

const xmlHead = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"
