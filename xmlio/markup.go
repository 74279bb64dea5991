package xmlio

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/beevik/etree"
)

// attr is an attribute with its value unescaped. It points into a buffer that
// the next tag reuses.
type attr struct {
	name, value []byte
}

// parser reads pieces. Plain tags, which nearly all are, it takes apart itself;
// etree parses and judges everything else.
type parser struct {
	attrs     []attr
	unescaped []byte
	// hasDTD lets other tools' markup use entities, which stay as they are written.
	hasDTD bool
}

var entityReference = regexp.MustCompile(`&[\pL_][\pL\pN_.-]*;`)

// check reports whether another tool's piece is well-formed.
func (p *parser) check(pc piece) error {
	if err := checkCharacters(pc.raw); err != nil {
		return err
	}
	raw := pc.raw
	if p.hasDTD && bytes.IndexByte(raw, '&') >= 0 {
		raw = entityReference.ReplaceAll(raw, []byte("_"))
	}
	switch {
	case pc.declaration():
		return errors.New("the XML declaration must come first in the file")
	case pc.kind == doctype && !bytes.HasPrefix(raw, []byte("<!DOCTYPE")):
		return fmt.Errorf("broken XML: %s is not a tag or a comment", excerpt(raw))
	case pc.kind == doctype, pc.kind == textPiece && !bytes.ContainsAny(raw, "&<]"):
		return nil
	case pc.kind == endTag:
		if len(bytes.TrimLeft(raw[len("</")+len(pc.name()):], whiteSpace)) != len(">") {
			return fmt.Errorf("broken XML: %s is not an end tag", excerpt(raw))
		}
		return nil
	case pc.kind == startTag || pc.kind == emptyTag:
		_, err := p.tag(piece{pc.kind, raw})
		return err
	}
	_, err := parseElement(slices.Concat([]byte("<x>"), raw, []byte("</x>")), raw)
	return err
}

// tag returns the attributes of a start tag or an empty one.
func (p *parser) tag(pc piece) ([]attr, error) {
	if p.plainTag(pc.raw) {
		return p.attrs, nil
	}
	if err := checkCharacters(pc.raw); err != nil {
		return nil, err
	}
	if !bytes.HasSuffix(pc.raw, []byte(">")) {
		return nil, fmt.Errorf("broken XML: %s lacks a closing quote or “>”, or has a “<” that should be &lt;", excerpt(pc.raw))
	}
	// XML 1.0, section 3.3.3: white space in a value that is not escaped is a space.
	closed := tagSpaces.Replace(string(pc.raw))
	if pc.kind == startTag {
		closed += "</" + string(pc.name()) + ">"
	}
	element, err := parseElement([]byte(closed), pc.raw)
	if err != nil {
		return nil, err
	}
	if len(element.Attr) > maxAttrs {
		return nil, errAttrs
	}
	p.attrs = p.attrs[:0]
	seen := map[string]bool{}
	for _, a := range element.Attr {
		if seen[a.FullKey()] {
			return nil, fmt.Errorf("broken XML: the attribute %s is given twice", a.FullKey())
		}
		seen[a.FullKey()] = true
		p.attrs = append(p.attrs, attr{[]byte(a.FullKey()), []byte(a.Value)})
	}
	return p.attrs, nil
}

var tagSpaces = strings.NewReplacer("\r\n", " ", "\r", " ", "\n", " ", "\t", " ")

// parseElement parses a whole element; shown is the part of it that a message quotes.
func parseElement(element, shown []byte) (*etree.Element, error) {
	doc := etree.NewDocument()
	doc.ReadSettings.PreserveDuplicateAttrs = true
	err := doc.ReadFromBytes(element)
	if err == nil && doc.Root() != nil {
		return doc.Root(), nil
	}
	var syntax *xml.SyntaxError
	if !errors.As(err, &syntax) {
		return nil, fmt.Errorf("broken XML in %s", excerpt(shown))
	}
	if entity, ok := strings.CutPrefix(syntax.Msg, "invalid character entity "); ok && entityReference.MatchString(entity) {
		return nil, fmt.Errorf("the entity %s is not one of XML's own, and declared entities are never expanded: write its text out", entity)
	}
	return nil, fmt.Errorf("broken XML in %s: %s", excerpt(shown), syntax.Msg)
}

// forbidden reports whether XML 1.0 has no way to hold r.
func forbidden(r rune) bool {
	return r < ' ' && !isSpace(byte(r)) || r == 0xFFFE || r == 0xFFFF
}

func checkCharacters(raw []byte) error {
	if !utf8.Valid(raw) {
		return fmt.Errorf("%s is not valid UTF-8, and the file declares no other encoding", excerpt(raw))
	}
	if at := bytes.IndexFunc(raw, forbidden); at >= 0 {
		r, _ := utf8.DecodeRune(raw[at:])
		return fmt.Errorf("%s has the control character %U, which XML forbids", excerpt(raw), r)
	}
	return nil
}

// excerpt quotes the start of a piece for a message.
func excerpt(raw []byte) string {
	const longest = 60
	line, _, _ := bytes.Cut(bytes.TrimLeft(raw, whiteSpace), []byte("\n"))
	runes := bytes.Runes(bytes.TrimSpace(line[:min(len(line), utf8.UTFMax*(longest+1))]))
	if len(runes) > longest {
		runes = append(runes[:longest], '…')
	}
	for i, r := range runes {
		if r < ' ' {
			runes[i] = utf8.RuneError
		}
	}
	return "“" + string(runes) + "”"
}
