package shell

import (
	"fmt"
	"hash/fnv"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"anaphora/model"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/look"
)

// The names under which the window remembers things from run to run.
const (
	nameSetting    = "annotator.name"
	askedSetting   = "annotator.asked"
	themeSetting   = "look.theme"
	sizeSetting    = "look.textSize"
	windowSetting  = "window.size"
	sideSetting    = "window.sidePanel"
	splitsSetting  = "window.splits."
	recentSetting  = "recent"
	placeSetting   = "place."
	panesSetting   = ".panes"
	teacherSetting = "teachers"
)

func (s *Shell) themeMode() look.Mode {
	return look.Mode(s.Settings().StringWithFallback(themeSetting, string(look.Light)))
}

func (s *Shell) textSize() int { return s.Settings().IntWithFallback(sizeSetting, look.UsualText) }

func (s *Shell) setThemeMode(mode look.Mode) {
	s.Settings().SetString(themeSetting, string(mode))
	s.applyTheme()
}

func (s *Shell) setTextSize(size int) {
	s.Settings().SetInt(sizeSetting, min(max(size, look.SmallestText), look.LargestText))
	s.applyTheme()
	s.Say(fmt.Sprintf("Text size %d", s.textSize()))
}

func (s *Shell) applyTheme() {
	s.app.Settings().SetTheme(look.Theme{Mode: s.themeMode(), TextSize: float32(s.textSize())})
}

// restoreSize starts a new user with a window that fits a 1366×768 screen.
func (s *Shell) restoreSize() {
	size := fyne.NewSize(1280, 690)
	if saved := s.Settings().FloatList(windowSetting); len(saved) == 2 {
		size = fyne.NewSize(float32(saved[0]), float32(saved[1]))
	}
	s.window.Resize(size)
}

func (s *Shell) rememberSize() {
	size := s.window.Canvas().Size()
	s.Settings().SetFloatList(windowSetting, []float64{float64(size.Width), float64(size.Height)})
	s.Settings().SetFloat(sideSetting, s.panes.split.Offset)
}

// splits returns the dividers of each tab, by the name of their setting.
func (x *session) splits() map[string][]*container.Split {
	splits := map[string][]*container.Split{}
	for side, text := range x.texts {
		splits[fmt.Sprint(splitsSetting, "text", side+1)] = text.Splits
	}
	if x.align != nil {
		splits[splitsSetting+"align"] = x.align.Splits
	}
	return splits
}

func placeKey(path string) string {
	h := fnv.New64a()
	h.Write([]byte(absolute(path)))
	return fmt.Sprintf("%s%x", placeSetting, h.Sum64())
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}

// remember notes the dividers, and for each text its place and the tab in front:
// 0 for the other text's, 1 for its own, and from 2 up the Align tab's levels.
func (s *Shell) remember() {
	x := s.session
	s.rememberSize()
	for name, splits := range x.splits() {
		s.Settings().SetFloatList(name, []float64{splits[0].Offset, splits[1].Offset})
	}
	v := x.view()
	for side, path := range x.workspace.Paths() {
		front := 0
		if v.Side == model.Side(side) && v.aligning {
			front = 2 + int(v.level)
		} else if v.Side == model.Side(side) {
			front = 1
		}
		s.Settings().SetIntList(placeKey(path), []int{v.Cursors[side].Sentence, v.Cursors[side].Word, front})
		s.Settings().SetStringList(placeKey(path)+panesSetting, s.panes.commands())
	}
}

func (s *Shell) recall() {
	x := s.session
	for name, splits := range x.splits() {
		if offsets := s.Settings().FloatList(name); len(offsets) == len(splits) {
			splits[0].Offset, splits[1].Offset = offsets[0], offsets[1]
		}
	}
	v := x.view()
	for side, path := range x.workspace.Paths() {
		place := s.Settings().IntList(placeKey(path))
		if len(place) != 3 {
			continue
		}
		spot := editor.Spot{Sentence: place[0], Word: place[1]}
		v.Cursors[side] = editor.Cursor{Spot: spot, Anchor: spot}
		if front := place[2]; front > 0 {
			v.Side, v.aligning, v.level = model.Side(side), front > 1, min(model.Level(max(front-2, 0)), model.WordLevel)
		}
	}
	x.show(v)
}

// recentPairs returns the files of the pairs last opened, the latest first.
func (s *Shell) recentPairs() [][]string {
	var pairs [][]string
	for _, entry := range s.Settings().StringList(recentSetting) {
		pairs = append(pairs, strings.Split(entry, "\n"))
	}
	return pairs
}

func (s *Shell) addRecent() {
	const most = 12
	var paths []string
	for _, path := range s.Workspace().Paths() {
		paths = append(paths, absolute(path))
	}
	if len(paths) == 0 {
		return
	}
	entries := []string{strings.Join(paths, "\n")}
	for _, pair := range s.recentPairs() {
		if len(entries) < most && !slices.Contains(paths, pair[0]) {
			entries = append(entries, strings.Join(pair, "\n"))
		}
	}
	s.Settings().SetStringList(recentSetting, entries)
}
