package paint

import (
	"math"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"
)

// Font is a size and style of the theme's typeface. Its methods may be called
// only on the window's goroutine.
type Font struct {
	Size         float32
	Bold, Italic bool
}

// metrics caches a font's measures. Fyne shapes a string to measure it, which is
// too slow for a page of new words, so where letters do not change each other's
// shape a word's width is the sum of its letters'. Kerning is then left out.
type metrics struct {
	height float32
	runes  map[rune]float32
	words  map[string]float32
}

var measured = map[Font]*metrics{}

func (f Font) style() fyne.TextStyle { return fyne.TextStyle{Bold: f.Bold, Italic: f.Italic} }

func (f Font) metrics() *metrics {
	m := measured[f]
	if m == nil {
		m = &metrics{float32(math.Ceil(float64(fyne.MeasureText("M", f.Size, f.style()).Height))), map[rune]float32{}, map[string]float32{}}
		measured[f] = m
	}
	return m
}

// Height returns the height of a line.
func (f Font) Height() float32 { return f.metrics().height }

// Width returns the width of one line of text.
func (f Font) Width(text string) float32 {
	m := f.metrics()
	var width float32
	for _, r := range text {
		if !standsAlone(r) {
			return f.shapedWidth(m, text)
		}
		w, known := m.runes[r]
		if !known {
			w = f.runeWidth(m, r)
			m.runes[r] = w
		}
		width += w
	}
	return width
}

func (f Font) runeWidth(m *metrics, r rune) float32 {
	const typicalHan = '中'
	if unicode.Is(unicode.Han, r) {
		r = typicalHan // they are all one em wide, and there are thousands
	}
	return f.shapedWidth(m, string(r))
}

func (f Font) shapedWidth(m *metrics, text string) float32 {
	const most = 100_000
	width, known := m.words[text]
	if !known {
		if len(m.words) > most {
			clear(m.words)
		}
		shown, source := face(text)
		size, _ := fyne.CurrentApp().Driver().RenderedTextSize(shown, f.Size, f.style(), source)
		width = size.Width
		m.words[text] = width
	}
	return width
}

// standsAlone holds for Latin, Greek, Cyrillic, punctuation, CJK and Hangul syllables.
func standsAlone(r rune) bool {
	return r < 0x300 || r >= 0x370 && r < 0x483 || r >= 0x48a && r < 0x530 || r >= 0x1e00 && r < 0x200b ||
		r >= 0x2010 && r < 0x2028 || r >= 0x3000 && r < 0x3099 || r >= 0x309b && r < 0xa000 ||
		r >= 0xac00 && r < 0xd7b0 || r >= 0xff00 && r < 0xff61
}

// Fit shortens text with an ellipsis until it is no wider than width.
func (f Font) Fit(text string, width float32) string {
	if f.Width(text) <= width {
		return text
	}
	runes := []rune(text)
	low, high := 0, len(runes)
	for low < high {
		if mid := (low + high + 1) / 2; f.Width(string(runes[:mid])+"…") <= width {
			low = mid
		} else {
			high = mid - 1
		}
	}
	return string(runes[:low]) + "…"
}

// Wrap breaks a message into lines at its spaces.
func (f Font) Wrap(text string, width float32) []string {
	var lines []string
	line := ""
	for word := range strings.FieldsSeq(text) {
		switch {
		case line == "":
			line = word
		case f.Width(line+" "+word) > width:
			lines, line = append(lines, line), word
		default:
			line += " " + word
		}
	}
	return append(lines, line)
}
