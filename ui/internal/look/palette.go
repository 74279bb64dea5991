package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Palette is the colours and text sizes in force.
type Palette struct {
	Dark bool
	// Paper lies under text, and Chrome under controls.
	Paper, Chrome, Rule color.NRGBA
	// Ink is for text, and Muted for text that matters less.
	Ink, Muted           color.NRGBA
	Accent, Warn, Danger color.NRGBA
	// Reading is the size of the annotated text, Control that of labels.
	Reading, Control float32
}

// Now returns the palette of the current theme.
func Now() Palette {
	get := func(name fyne.ThemeColorName) color.NRGBA {
		c, _ := color.NRGBAModel.Convert(theme.Color(name)).(color.NRGBA)
		return c
	}
	p := Palette{
		Paper: get(colorNamePaper), Chrome: get(theme.ColorNameBackground), Rule: get(theme.ColorNameSeparator),
		Ink: get(theme.ColorNameForeground), Muted: get(theme.ColorNamePlaceHolder),
		Accent: get(theme.ColorNamePrimary), Warn: get(theme.ColorNameWarning), Danger: get(theme.ColorNameError),
		Reading: theme.Size(sizeNameReading), Control: theme.TextSize(),
	}
	p.Dark = p.Paper.G < p.Ink.G
	return p
}

// hues follow Okabe and Ito's palette for colour-blind eyes, darkened or
// lightened until each reads as text on the paper of its theme.
var hues = [][2]color.NRGBA{
	{rgb(0x0072b2), rgb(0x56b4e9)},
	{rgb(0xad6d00), rgb(0xf0b032)},
	{rgb(0x008561), rgb(0x35c9a0)},
	{rgb(0xb4508a), rgb(0xe596c2)},
	{rgb(0x6552c9), rgb(0xa89bf5)},
	{rgb(0xc94f00), rgb(0xff8c52)},
}

// Hue returns the colour of the nth clause, bead or series.
func (p Palette) Hue(n int) color.NRGBA {
	pair := hues[(n%len(hues)+len(hues))%len(hues)]
	if p.Dark {
		return pair[1]
	}
	return pair[0]
}

// Fade returns c with an opacity between 0 and 1.
func Fade(c color.NRGBA, opacity float32) color.NRGBA {
	c.A = uint8(opacity * 0xff)
	return c
}

// Tint returns the opacity of the colour behind a clause or bead.
func Tint(pale bool) float32 {
	if pale {
		return 0.09
	}
	return 0.2
}
