package xmlio

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// signatures are the first bytes that tell an encoding: XML 1.0, appendix F.
var signatures = []struct {
	start    string
	encoding encoding.Encoding
}{
	{"\x00\x00\xFE\xFF", utf32.UTF32(utf32.BigEndian, utf32.ExpectBOM)},
	{"\xFF\xFE\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.ExpectBOM)},
	{"\xFE\xFF", unicode.UTF16(unicode.BigEndian, unicode.ExpectBOM)},
	{"\xFF\xFE", unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM)},
	{"\x00<", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	{"<\x00", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
}

var declaredEncoding = regexp.MustCompile(`^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']`)

// decode returns the input as UTF-8. legacy names the encoding if it is one in
// which U+FFFD can only stand for bytes that could not be decoded.
func decode(r io.Reader) (text io.Reader, legacy string, err error) {
	const utf8BOM, headSize = "\xEF\xBB\xBF", 512
	in := bufio.NewReader(r)
	head, err := in.Peek(headSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, "", err
	}
	if bytes.HasPrefix(head, []byte(utf8BOM)) {
		_, err := in.Discard(len(utf8BOM))
		return in, "", err
	}
	for _, s := range signatures {
		if bytes.HasPrefix(head, []byte(s.start)) {
			return s.encoding.NewDecoder().Reader(in), "", nil
		}
	}
	found := declaredEncoding.FindSubmatch(head)
	if found == nil {
		return in, "", nil
	}
	name := string(found[1])
	// A declaration that could be read as ASCII is not in UTF-16, whatever it says.
	if lower := strings.ToLower(name); lower == "utf8" || strings.HasPrefix(lower, "utf-") && lower != "utf-7" {
		return in, "", nil
	}
	enc, err := htmlindex.Get(name)
	if err != nil || enc == encoding.Replacement {
		enc, err = ianaindex.IANA.Encoding(name)
	}
	if err != nil || enc == nil {
		return nil, "", &Error{Line: 1, Err: fmt.Errorf("the encoding %q is not known", name)}
	}
	return enc.NewDecoder().Reader(in), name, nil
}
