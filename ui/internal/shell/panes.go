package shell

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/parts"
)

// panes are the tabs and the side panel that features have opened.
type panes struct {
	tabs        []*desk.Pane
	front, side *desk.Pane // either may be nil
	sideHasKeys bool
	// openedBy names the command that shows each pane, so that it can be shown again.
	openedBy map[*desk.Pane]string
	running  string // the command being run

	split      *container.Split
	left, area *fyne.Container
	heading    *parts.Bar
}

func (ps *panes) init(s *Shell) {
	ps.left, ps.area, ps.openedBy = container.NewStack(), container.NewStack(), map[*desk.Pane]string{}
	ps.heading = parts.NewBar(func() []parts.Item {
		if ps.side == nil {
			return nil
		}
		return []parts.Item{
			{Label: ps.side.Title, Active: ps.sideHasKeys, OnTap: func() { s.Show(ps.side) }},
			{Label: "Close", Right: true, OnTap: func() { s.Hide(ps.side) }},
		}
	})
	ps.heading.Tabs = true
	ps.split = container.NewHSplit(ps.left, container.NewBorder(ps.heading.Surface, nil, nil, nil, ps.area))
	ps.split.Offset = s.Settings().FloatWithFallback(sideSetting, 0.66)
}

// around returns the stage, with the side panel if there is one.
func (ps *panes) around(stage fyne.CanvasObject) fyne.CanvasObject {
	if ps.side == nil {
		ps.left.Objects = nil
		return stage
	}
	setContent(ps.left, stage)
	setContent(ps.area, ps.side.Content)
	return ps.split
}

func (ps *panes) changed() {
	for _, pane := range []*desk.Pane{ps.front, ps.side} {
		if pane != nil {
			call(pane.OnChange)
		}
	}
	if ps.side != nil {
		ps.heading.Refresh()
	}
}

func (ps *panes) remove(pane *desk.Pane) {
	if pane == nil || pane != ps.side && !slices.Contains(ps.tabs, pane) {
		return
	}
	ps.tabs = slices.DeleteFunc(ps.tabs, func(p *desk.Pane) bool { return p == pane })
	if ps.front == pane {
		ps.front = nil
	}
	if ps.side == pane {
		ps.side, ps.sideHasKeys = nil, false
	}
	delete(ps.openedBy, pane)
	call(pane.OnHide)
}

// commands returns the names of the commands that opened the panes, in their order.
func (ps *panes) commands() []string {
	var names []string
	for _, pane := range append(slices.Clone(ps.tabs), ps.side) {
		if name := ps.openedBy[pane]; name != "" {
			names = append(names, name)
		}
	}
	return names
}

// reopenPanes shows the panes that were open when the pair was last left.
func (s *Shell) reopenPanes() {
	paths := s.Workspace().Paths()
	if len(paths) == 0 {
		return
	}
	front, said := s.panes.front, s.status
	for _, name := range s.Settings().StringList(placeKey(paths[0]) + panesSetting) {
		k := slices.IndexFunc(s.commands, func(c desk.Command) bool { return c.Name == name && s.missing(c.Needs) == "" })
		if k >= 0 && !slices.Contains(s.panes.commands(), name) {
			s.run(s.commands[k])
			s.panes.front, s.status = front, said
			s.giveKeysToTab()
		}
	}
}

func (ps *panes) closeWithPair() {
	for _, pane := range append(slices.Clone(ps.tabs), ps.side) {
		if pane != nil && !pane.Lasting {
			ps.remove(pane)
		}
	}
}

// Show implements [desk.Desk].
func (s *Shell) Show(pane *desk.Pane) {
	ps := &s.panes
	// Only a command named for the pane is safe to repeat; another may do more than show it.
	if strings.HasPrefix(ps.running, pane.Title) {
		ps.openedBy[pane] = ps.running
	}
	switch {
	case pane.Beside && ps.side != pane:
		ps.remove(ps.side)
		ps.side = pane
	case !pane.Beside && !slices.Contains(ps.tabs, pane):
		ps.tabs = append(ps.tabs, pane)
	}
	if ps.sideHasKeys = pane.Beside; !pane.Beside {
		ps.front = pane
	}
	s.arrange() // only what is in the window can take the focus
	s.window.Canvas().Focus(s.root)
	if pane.Focus != nil {
		s.window.Canvas().Focus(pane.Focus)
	}
	s.Changed()
}

// Hide implements [desk.Desk].
func (s *Shell) Hide(pane *desk.Pane) {
	s.panes.remove(pane)
	s.window.Canvas().Focus(s.root)
	s.Changed()
}

// paneWithKeys returns nil if the keys go to a tab or the welcome screen.
func (s *Shell) paneWithKeys() *desk.Pane {
	ps := &s.panes
	if control, ok := s.window.Canvas().Focused().(fyne.CanvasObject); ok && control != fyne.CanvasObject(s.root) && len(s.dialogs) == 0 {
		// A control that has not been painted yet has no position.
		if at := s.app.Driver().AbsolutePositionForObject(control); !at.IsZero() {
			ps.sideHasKeys = s.inSidePanel(at)
		}
	}
	if ps.sideHasKeys && ps.side != nil {
		return ps.side
	}
	return ps.front
}

func (s *Shell) inSidePanel(at fyne.Position) bool {
	corner := s.app.Driver().AbsolutePositionForObject(s.panes.split.Trailing)
	return s.panes.side != nil && at.X >= corner.X && at.Y >= corner.Y && at.Y < corner.Y+s.panes.split.Size().Height
}

func (s *Shell) giveKeysToTab() {
	s.panes.sideHasKeys = false
	s.window.Canvas().Focus(s.root)
}

func (s *Shell) closePane() {
	switch pane := s.paneWithKeys(); {
	case pane != nil:
		s.Hide(pane)
	case s.panes.side != nil:
		s.Hide(s.panes.side)
	default:
		s.Refuse("No pane is open. To close the pair, use the File menu.")
	}
}

// switchToPanel moves the keys between the tab and the side panel.
func (s *Shell) switchToPanel() {
	switch side := s.panes.side; {
	case side == nil:
		s.Refuse("No side panel is open.")
	case s.paneWithKeys() == side:
		s.giveKeysToTab()
	default:
		s.Show(side)
	}
}

func (s *Shell) tabItems() []parts.Item {
	var items []parts.Item
	x, editing := s.session, s.frontTab() != nil
	tap := func(action func()) func() { return func() { s.together(action) } }
	if x == nil {
		items = append(items, parts.Item{Label: "Welcome", Active: s.panes.front == nil, OnTap: func() {
			s.panes.front = nil
			s.Changed()
		}})
	} else {
		for _, side := range s.Pair().Sides() {
			items = append(items, parts.Item{
				Label: abridge(s.Name(side)), Active: editing && !x.aligning && x.editor.Side == side,
				Tip: s.session.paths()[side], OnTap: tap(func() { s.showText(side) }),
			})
		}
		if x.align != nil {
			items = append(items, parts.Item{Label: "Align", Active: editing && x.aligning, OnTap: tap(func() { s.showAlign(x.align.Level) })})
		}
	}
	for _, pane := range s.panes.tabs {
		items = append(items, parts.Item{Label: pane.Title, Active: s.panes.front == pane, OnTap: tap(func() { s.Show(pane) }), OnClose: tap(func() { s.Hide(pane) })})
	}
	switch {
	case editing && x.aligning:
		for level, label := range levelLabels {
			level := model.Level(level)
			items = append(items, parts.Item{Label: label, Key: levelKeys[level].Label(), Right: true, Active: x.align.Level == level, OnTap: tap(func() { s.showAlign(level) })})
		}
	case editing:
		for _, level := range []model.Level{model.ClauseLevel, model.PhraseLevel} {
			items = append(items, parts.Item{Label: levelLabels[level], Right: true, Active: x.groupLevel() == level, OnTap: func() {
				x.phrases = level == model.PhraseLevel
				s.Changed()
			}})
		}
	}
	return items
}

// abridge keeps both ends of a long name, since the end tells the language.
func abridge(name string) string {
	const longest = 28
	if runes := []rune(name); len(runes) > longest {
		return string(runes[:longest/2-1]) + "…" + string(runes[len(runes)-longest/2:])
	}
	return name
}

// cycleTabs goes to the next tab, or with direction -1 the previous.
func (s *Shell) cycleTabs(direction int) {
	tabs := slices.DeleteFunc(s.tabItems(), func(item parts.Item) bool { return item.Right })
	k := slices.IndexFunc(tabs, func(item parts.Item) bool { return item.Active })
	tabs[(k+direction+len(tabs))%len(tabs)].OnTap()
}
