package xmlio

import (
	"bytes"
	"unicode/utf8"
)

// plainTag reads a tag into p.attrs if it has only ASCII names and values with
// no escapes but XML's five entities. It leaves all else, errors too, to etree.
func (p *parser) plainTag(raw []byte) bool {
	const mostAttrs = 64 // bounds the search for a repeated name
	p.attrs, p.unescaped = p.attrs[:0], p.unescaped[:0]
	i := plainName(raw, 1)
	if i == 1 {
		return false
	}
	for len(p.attrs) < mostAttrs {
		from := i
		for from < len(raw) && isSpace(raw[from]) {
			from++
		}
		to := plainName(raw, from)
		if to == from {
			return string(raw[from:]) == "/>" || string(raw[from:]) == ">"
		}
		if from == i || to+2 >= len(raw) || raw[to] != '=' || raw[to+1] != '"' && raw[to+1] != '\'' {
			return false
		}
		name := raw[from:to]
		for k := range p.attrs {
			if other := p.attrs[k].name; other[0] == name[0] && string(other) == string(name) {
				return false
			}
		}
		value, n := p.plainValue(raw[to+2:], raw[to+1])
		if n < 0 {
			return false
		}
		p.attrs, i = append(p.attrs, attr{name, value}), to+2+n+1
	}
	return false
}

// plainName returns the end of the ASCII name, without prefix, that starts at i.
func plainName[T string | []byte](raw T, i int) int {
	if i >= len(raw) || classes[raw[i]]&nameStart == 0 {
		return i
	}
	for i < len(raw) && classes[raw[i]]&(nameStart|nameRest) != 0 {
		i++
	}
	return i
}

// plainValue returns the value that ends at quote and its length in raw, or -1.
func (p *parser) plainValue(raw []byte, quote byte) (value []byte, n int) {
	var seen byte
	for n < len(raw) && raw[n] != quote {
		seen |= classes[raw[n]]
		n++
	}
	value = raw[:n]
	switch {
	case n == len(raw), seen&unfit != 0, seen&wide != 0 && !validWide(value, seen):
		return nil, -1
	case seen&ampersand == 0:
		return value, n
	}
	from := len(p.unescaped)
	for len(value) > 0 {
		plain, rest, escaped := bytes.Cut(value, []byte("&"))
		p.unescaped = append(p.unescaped, plain...)
		if !escaped {
			break
		}
		name, rest, closed := bytes.Cut(rest, []byte(";"))
		c, known := entities[string(name)]
		if !closed || !known {
			return nil, -1
		}
		p.unescaped, value = append(p.unescaped, c), rest
	}
	return p.unescaped[from:], n
}

func validWide(value []byte, seen byte) bool {
	return utf8.Valid(value) && (seen&topPlane == 0 || bytes.IndexFunc(value, forbidden) < 0)
}

var entities = map[string]byte{"amp": '&', "lt": '<', "gt": '>', "quot": '"', "apos": '\''}

// The classes of a byte.
const (
	nameStart = 1 << iota
	nameRest
	ampersand
	unfit    // cannot stand unescaped in a value
	shunned  // may stand in some values, but is written escaped
	wide     // part of a character outside ASCII
	topPlane // starts a character from U+F000 to U+FFFF, two of which are forbidden
)

var classes = func() (table [256]byte) {
	for c := range table {
		switch {
		case c == '_', 'a' <= c && c <= 'z', 'A' <= c && c <= 'Z':
			table[c] = nameStart
		case c == '-', c == '.', '0' <= c && c <= '9':
			table[c] = nameRest
		case c == '&':
			table[c] = ampersand
		case c < ' ', c == '<':
			table[c] = unfit
		case c == '"', c == '>':
			table[c] = shunned
		case c == 0xEF:
			table[c] = wide | topPlane
		case c >= utf8.RuneSelf:
			table[c] = wide
		}
	}
	return table
}()
