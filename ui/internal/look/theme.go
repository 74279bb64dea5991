// Package look is the window's theme and its colours.
package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Mode chooses between the light and the dark theme.
type Mode string

// The modes. They are stored in the user's settings.
const (
	System Mode = "system"
	Light  Mode = "light"
	Dark   Mode = "dark"
)

// The range of the size of the annotated text, in points.
const (
	SmallestText = 11
	UsualText    = 15
	LargestText  = 32
)

const (
	sizeNameReading fyne.ThemeSizeName  = "anaphoraReading"
	colorNamePaper  fyne.ThemeColorName = "anaphoraPaper"
)

// Theme is Fyne's own theme with quieter colours and a size for the annotated text.
type Theme struct {
	Mode     Mode
	TextSize float32
}

// colors holds the light and the dark value of each colour that differs from Fyne's.
var colors = map[fyne.ThemeColorName][2]color.NRGBA{
	colorNamePaper:                   {rgb(0xffffff), rgb(0x1b1d21)},
	theme.ColorNameBackground:        {rgb(0xf3f4f6), rgb(0x25282d)},
	theme.ColorNameOverlayBackground: {rgb(0xfafafb), rgb(0x2b2e34)},
	theme.ColorNameMenuBackground:    {rgb(0xfafafb), rgb(0x2b2e34)},
	theme.ColorNameHeaderBackground:  {rgb(0xf3f4f6), rgb(0x25282d)},
	theme.ColorNameInputBackground:   {rgb(0xffffff), rgb(0x1b1d21)},
	theme.ColorNameInputBorder:       {rgb(0xc4c8cf), rgb(0x4a4f58)},
	theme.ColorNameButton:            {rgb(0xe4e6ea), rgb(0x393d45)},
	theme.ColorNameForeground:        {rgb(0x1c1f24), rgb(0xe6e8eb)},
	theme.ColorNamePlaceHolder:       {rgb(0x646b76), rgb(0x9ba2ad)},
	theme.ColorNameDisabled:          {rgb(0x8a909a), rgb(0x7b828d)},
	theme.ColorNameSeparator:         {rgb(0xd9dce1), rgb(0x3a3e46)},
	theme.ColorNameShadow:            {{A: 0x26}, {A: 0x70}},
	theme.ColorNamePrimary:           {rgb(0x1f62c4), rgb(0x5b9cf5)},
	theme.ColorNameHyperlink:         {rgb(0x1f62c4), rgb(0x7cb1f8)},
	theme.ColorNameError:             {rgb(0xb83a12), rgb(0xff9070)},
	theme.ColorNameWarning:           {rgb(0xb26a00), rgb(0xf0b040)},
}

// Color implements [fyne.Theme].
func (t Theme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch t.Mode {
	case Light:
		variant = theme.VariantLight
	case Dark:
		variant = theme.VariantDark
	}
	pair, ours := colors[name]
	if !ours {
		return theme.DefaultTheme().Color(name, variant)
	}
	c := pair[0]
	if variant == theme.VariantDark {
		c = pair[1]
	}
	if name == theme.ColorNameForeground {
		// Fyne draws a menu's keys with the low byte of 95% of this 16-bit alpha.
		// Opaque gives 0x32, too faint to read; this gives 0xc0.
		r, g, b, _ := c.RGBA()
		return color.RGBA64{R: uint16(r), G: uint16(g), B: uint16(b), A: 0xff87}
	}
	return c
}

// Size implements [fyne.Theme].
func (t Theme) Size(name fyne.ThemeSizeName) float32 {
	switch name {
	case sizeNameReading:
		return t.TextSize
	case theme.SizeNameText:
		// Controls grow more slowly than the text, to keep their room.
		return 13 + float32(int(max(t.TextSize-UsualText, 0)/4))
	case theme.SizeNameInnerPadding:
		return 6
	}
	return theme.DefaultTheme().Size(name)
}

// Font implements [fyne.Theme].
func (Theme) Font(style fyne.TextStyle) fyne.Resource { return theme.DefaultTheme().Font(style) }

// Icon implements [fyne.Theme].
func (Theme) Icon(name fyne.ThemeIconName) fyne.Resource { return theme.DefaultTheme().Icon(name) }

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}
