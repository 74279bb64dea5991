// Package keys names key presses, the same in every keyboard layout.
package keys

import (
	"runtime"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// Key is a key with its modifiers, in the order "Ctrl+Alt+Shift+S". Ctrl stands
// for Cmd on macOS. Besides letters, digits and F1 to F12 there are Enter, Space,
// Tab, Esc, Delete, Up, Down, Left, Right, Home, End, PageUp and PageDown.
type Key string

var renamed = map[fyne.KeyName]string{
	fyne.KeyReturn: "Enter", fyne.KeyEnter: "Enter", fyne.KeyEscape: "Esc", fyne.KeyBackspace: "Delete",
	fyne.KeyPageUp: "PageUp", fyne.KeyPageDown: "PageDown", fyne.KeyPlus: "=",
}

var modifierKeys = []fyne.KeyName{
	desktop.KeyShiftLeft, desktop.KeyShiftRight, desktop.KeyControlLeft, desktop.KeyControlRight,
	desktop.KeyAltLeft, desktop.KeyAltRight, desktop.KeySuperLeft, desktop.KeySuperRight,
}

// letterRows gives the scan code of the first key of each run of letters on a US
// keyboard. X11 adds 8 to the codes that Windows and Wayland use.
var letterRows = map[int]string{16: "QWERTYUIOP", 30: "ASDFGHJKL", 44: "ZXCVBNM"}

// macLetters is indexed by macOS's virtual key code.
const macLetters = "ASDFHGZXCV BQWERYT             OU IP LJ K    NM"

// FromEvent names a key press; a modifier alone is "". Under a layout such as Bulgarian, Fyne gives
// letter keys no name, so they are known by their place on the keyboard.
func FromEvent(event *fyne.KeyEvent, modifiers fyne.KeyModifier) Key {
	name := event.Name
	if name == fyne.KeyUnknown {
		name = letterAt(runtime.GOOS, event.Physical.ScanCode)
	}
	return compose(name, modifiers)
}

func letterAt(system string, code int) fyne.KeyName {
	switch system {
	case "darwin":
		if code >= 0 && code < len(macLetters) {
			return fyne.KeyName(strings.TrimSpace(macLetters[code : code+1]))
		}
		return fyne.KeyUnknown
	case "windows":
	default:
		code -= 8
	}
	for first, row := range letterRows {
		if k := code - first; k >= 0 && k < len(row) {
			return fyne.KeyName(row[k : k+1])
		}
	}
	return fyne.KeyUnknown
}

// FromShortcut names a key press that Fyne reports as a shortcut.
func FromShortcut(shortcut fyne.Shortcut) Key {
	if s, ok := shortcut.(fyne.KeyboardShortcut); ok {
		return compose(s.Key(), s.Mod())
	}
	return ""
}

func compose(name fyne.KeyName, modifiers fyne.KeyModifier) Key {
	key, ok := renamed[name]
	if !ok {
		key = string(name)
	}
	if key == "" || slices.Contains(modifierKeys, name) {
		return ""
	}
	if modifiers&fyne.KeyModifierShift != 0 {
		key = "Shift+" + key
	}
	if modifiers&fyne.KeyModifierAlt != 0 {
		key = "Alt+" + key
	}
	if modifiers&(fyne.KeyModifierControl|fyne.KeyModifierSuper) != 0 {
		key = "Ctrl+" + key
	}
	return Key(key)
}

// Split returns Fyne's name for the key, and its modifiers.
func (k Key) Split() (fyne.KeyName, fyne.KeyModifier) {
	var modifiers fyne.KeyModifier
	name := string(k)
	for _, m := range []struct {
		prefix string
		bit    fyne.KeyModifier
	}{{"Ctrl+", fyne.KeyModifierShortcutDefault}, {"Alt+", fyne.KeyModifierAlt}, {"Shift+", fyne.KeyModifierShift}} {
		if rest, found := strings.CutPrefix(name, m.prefix); found {
			name, modifiers = rest, modifiers|m.bit
		}
	}
	for _, original := range []fyne.KeyName{fyne.KeyReturn, fyne.KeyEscape, fyne.KeyPageUp, fyne.KeyPageDown} {
		if renamed[original] == name {
			return original, modifiers
		}
	}
	return fyne.KeyName(name), modifiers
}

// Unshifted returns the key without Shift, and whether it had it.
func (k Key) Unshifted() (Key, bool) {
	before, after, found := strings.Cut(string(k), "Shift+")
	return Key(before + after), found
}

// Prints reports whether the key also types a character.
func (k Key) Prints() bool {
	plain, _ := k.Unshifted()
	return len(plain) == 1 || plain == "Space"
}

// Global reports whether the key is for the window even while a pane or a
// control has the keys: a function key, or one with Ctrl or Alt.
func (k Key) Global() bool {
	plain, _ := k.Unshifted()
	return strings.HasPrefix(string(k), "Ctrl+") || strings.HasPrefix(string(k), "Alt+") || len(plain) > 1 && plain[0] == 'F'
}

// Label returns the key as this system's keyboards show it.
func (k Key) Label() string {
	if runtime.GOOS == "darwin" {
		return strings.ReplaceAll(string(k), "Ctrl+", "Cmd+")
	}
	return string(k)
}

// Held returns the modifiers that are down now, where the driver can tell.
func Held() fyne.KeyModifier {
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return driver.CurrentKeyModifiers()
	}
	return 0
}
