package charset

import (
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const utf8Name = "UTF-8"

// codec is an encoding that users may choose.
type codec struct {
	name, script string
	encoding     encoding.Encoding
	// langs are the languages written in it. With none, it is never guessed.
	langs string
	// rarity lowers a guess, in nats.
	rarity float64
	// frequent bounds the lead bytes of the everyday characters, which the
	// East Asian standards keep apart from the rare ones.
	frequent [2]byte
}

const (
	western  = "en fr de es it pt nl da no sv fi ca et"
	central  = "cs sk pl hu ro hr sl de"
	cyrillic = "ru bg uk be sr mk"
)

var codecs = []codec{
	{name: utf8Name, script: "Unicode", encoding: unicode.UTF8},
	{name: "UTF-16LE", script: "Unicode", encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{name: "UTF-16BE", script: "Unicode", encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	{name: "UTF-32LE", script: "Unicode", encoding: utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{name: "UTF-32BE", script: "Unicode", encoding: utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{name: "Windows-1252", script: "Western European", encoding: charmap.Windows1252, langs: western},
	{name: "ISO-8859-15", script: "Western European", encoding: charmap.ISO8859_15, langs: western, rarity: 3},
	{name: "Macintosh", script: "Western European", encoding: charmap.Macintosh, langs: western, rarity: 4},
	{name: "IBM850", script: "Western European, DOS", encoding: charmap.CodePage850, langs: western, rarity: 5},
	{name: "Windows-1250", script: "Central European", encoding: charmap.Windows1250, langs: central, rarity: 1},
	{name: "ISO-8859-2", script: "Central European", encoding: charmap.ISO8859_2, langs: central, rarity: 2},
	{name: "IBM852", script: "Central European, DOS", encoding: charmap.CodePage852, langs: central, rarity: 5},
	{name: "Windows-1251", script: "Cyrillic", encoding: charmap.Windows1251, langs: cyrillic},
	{name: "KOI8-R", script: "Cyrillic", encoding: charmap.KOI8R, langs: "ru bg", rarity: 2},
	{name: "KOI8-U", script: "Cyrillic", encoding: charmap.KOI8U, langs: "uk be", rarity: 3},
	{name: "ISO-8859-5", script: "Cyrillic", encoding: charmap.ISO8859_5, langs: cyrillic, rarity: 4},
	{name: "IBM866", script: "Cyrillic, DOS", encoding: charmap.CodePage866, langs: cyrillic, rarity: 4},
	{name: "x-mac-cyrillic", script: "Cyrillic", encoding: charmap.MacintoshCyrillic, langs: cyrillic, rarity: 6},
	{name: "Windows-1253", script: "Greek", encoding: charmap.Windows1253, langs: "el", rarity: 2},
	{name: "ISO-8859-7", script: "Greek", encoding: charmap.ISO8859_7, langs: "el", rarity: 3},
	{name: "Windows-1254", script: "Turkish", encoding: charmap.Windows1254, langs: "tr", rarity: 2},
	{name: "Windows-1255", script: "Hebrew", encoding: charmap.Windows1255, langs: "he", rarity: 2},
	{name: "Windows-1256", script: "Arabic", encoding: charmap.Windows1256, langs: "ar fa ur", rarity: 2},
	{name: "Windows-1257", script: "Baltic", encoding: charmap.Windows1257, langs: "lt lv et", rarity: 2},
	{name: "Windows-1258", script: "Vietnamese", encoding: charmap.Windows1258},
	{name: "Windows-874", script: "Thai", encoding: charmap.Windows874, langs: "th", rarity: 5},
	{name: "GB18030", script: "Simplified Chinese", encoding: simplifiedchinese.GB18030, langs: "zh", rarity: 1, frequent: [2]byte{0xB0, 0xD7}},
	{name: "Big5", script: "Traditional Chinese", encoding: traditionalchinese.Big5, langs: "zh", rarity: 2, frequent: [2]byte{0xA4, 0xC6}},
	{name: "Shift-JIS", script: "Japanese", encoding: japanese.ShiftJIS, langs: "ja", rarity: 1, frequent: [2]byte{0x88, 0x98}},
	{name: "EUC-JP", script: "Japanese", encoding: japanese.EUCJP, langs: "ja", rarity: 3, frequent: [2]byte{0xB0, 0xCF}},
	{name: "EUC-KR", script: "Korean", encoding: korean.EUCKR, langs: "ko", rarity: 2, frequent: [2]byte{0xB0, 0xC8}},
}

// Choice is an encoding to offer, with the script or region that it is for.
type Choice struct {
	Name, Script string
}

// Choices lists the usual encodings. [Decode] takes any IANA name besides.
func Choices() []Choice {
	choices := make([]Choice, len(codecs))
	for i, c := range codecs {
		choices[i] = Choice{c.name, c.script}
	}
	return choices
}

// Check returns an error for a name that [Decode] would not know.
func Check(name string) error {
	_, err := lookUp(name)
	return err
}

var plainName = strings.NewReplacer("-", "", "_", "", " ", "", "windows", "", "win", "", "cp", "", "ibm", "")

func lookUp(name string) (codec, error) {
	key := plainName.Replace(strings.ToLower(name))
	for _, c := range codecs {
		if key == plainName.Replace(strings.ToLower(c.name)) {
			return c, nil
		}
	}
	// The web's names come first: files that say ISO-8859-1 or GB2312 mean their supersets.
	found, err := htmlindex.Get(name)
	if err != nil || found == encoding.Replacement {
		found, err = ianaindex.IANA.Encoding(name)
	}
	if err != nil || found == nil {
		return codec{}, fmt.Errorf("unknown encoding %q: use a name such as UTF-8, UTF-16, Windows-1251, KOI8-R or GB18030", name)
	}
	for _, c := range codecs {
		if c.encoding == found {
			return c, nil
		}
	}
	return codec{name: name, encoding: found}, nil
}

func mustLookUp(name string) codec {
	c, err := lookUp(name)
	if err != nil {
		panic(err)
	}
	return c
}
