package paint

import (
	"encoding/binary"
	"math"
	"slices"
	"sync"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Scripts beyond the built-in font come from the system's fonts. Fyne draws them
// in a box as tall as the built-in font's line, on the baseline of their own font,
// which cuts the dots off Arabic letters. So such text is given a copy of the
// built-in font that claims a taller line, and starts with a run of that font.

// Baseline is that run: two marks of no width.
const Baseline = "\u200e\u200f"

// The built-in font's ascent, and the taller line's ascent and descent, in ems.
const usualAscent, tallAscent, tallDescent = 1.069, 1.4, 0.7

// foreign reports whether text has a script that the built-in font lacks.
func foreign(text string) bool {
	const pastCyrillic, latinAndPunctuation, pastSymbols = 0x530, 0x1e00, 0x2c00
	for i := 0; i < len(text); i++ {
		if text[i] < 0xd4 { // the first byte of every character from U+0500 up
			continue
		}
		if r, _ := utf8.DecodeRuneInString(text[i:]); r >= pastCyrillic && r < latinAndPunctuation || r >= pastSymbols {
			return true
		}
	}
	return false
}

// rise returns how much higher a tall line starts, to stand on the usual baseline.
func rise(size, scale float32) float32 {
	pixels := func(ascent float64) float32 { return float32(math.Ceil(ascent * float64(size*scale))) }
	return (pixels(tallAscent) - pixels(usualAscent)) / scale
}

// tallFont is named for the family in which Fyne then looks for missing letters.
var tallFont = sync.OnceValue(func() fyne.Resource {
	font := slices.Clone(theme.DefaultTextFont().Content())
	number := binary.BigEndian
	tables := map[string][]byte{}
	for k := range int(number.Uint16(font[4:])) {
		record := font[12+16*k:]
		tables[string(record[:4])] = font[number.Uint32(record[8:]):]
	}
	em := float64(number.Uint16(tables["head"][18:]))
	for table, at := range map[string]int{"hhea": 4, "OS/2": 68} { // each has the ascender, then the descender
		number.PutUint16(tables[table][at:], uint16(int16(tallAscent*em)))
		number.PutUint16(tables[table][at+2:], uint16(int16(-tallDescent*em)))
	}
	return fyne.NewStaticResource("sans-serif", font)
})

// face returns the string and the font to hand to Fyne; nil is the theme's font.
func face(text string) (string, fyne.Resource) {
	if foreign(text) {
		return Baseline + text, tallFont()
	}
	return text, nil
}
