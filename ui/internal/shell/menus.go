package shell

import (
	"cmp"
	"runtime"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/parts"
)

var menuOrder = []string{desk.FileMenu, desk.EditMenu, desk.AnnotateMenu, desk.AlignMenu, desk.SuggestMenu, desk.CorpusMenu, desk.ViewMenu, desk.HelpMenu}

// inMenu returns a menu's commands in order.
func (s *Shell) inMenu(menu string) []desk.Command {
	commands := slices.DeleteFunc(slices.Clone(s.commands), func(c desk.Command) bool { return c.Menu != menu })
	slices.SortStableFunc(commands, func(a, b desk.Command) int { return cmp.Compare(a.Group, b.Group) })
	return commands
}

// menus leaves every item enabled, so that one that cannot run can say why.
func (s *Shell) menus() *fyne.MainMenu {
	bar := fyne.NewMainMenu()
	for _, name := range menuOrder {
		menu := fyne.NewMenu(name)
		commands := s.inMenu(name)
		for k, c := range commands {
			if k > 0 && commands[k-1].Group != c.Group {
				menu.Items = append(menu.Items, fyne.NewMenuItemSeparator())
			}
			item := &fyne.MenuItem{Label: c.Name, IsQuit: c.Name == quitCommand, Checked: c.Checked != nil && c.Checked(), Action: func() { s.run(c) }}
			switch {
			case len(c.Keys) == 0:
			case runtime.GOOS == "darwin": // the system would take a plain letter away from text fields
				item.Label += "   (" + c.Keys[0].Label() + ")"
			default:
				item.Shortcut = shownKey(c.Keys[0])
			}
			menu.Items = append(menu.Items, item)
		}
		if len(commands) > 0 {
			bar.Items = append(bar.Items, menu)
		}
	}
	return bar
}

// shownKey is a shortcut that a menu shows but never matches. A real one would
// take Ctrl+Z away from a text field, and act behind a dialog.
type shownKey keys.Key

func (k shownKey) ShortcutName() string { return "shown:" + string(k) }
func (k shownKey) Key() fyne.KeyName    { return fyne.KeyName(k) }
func (shownKey) Mod() fyne.KeyModifier  { return 0 }

// toolItems lists the window's own tools, and then those of the tab in front.
func (s *Shell) toolItems() []parts.Item {
	var general, special []desk.Command
	for _, menu := range menuOrder {
		for _, c := range s.inMenu(menu) {
			switch {
			case c.Tool == "" && c.Icon == nil, s.missing(c.Needs) != "", !s.offers(c):
			case c.Needs >= desk.Editing:
				special = append(special, c)
			default:
				general = append(general, c)
			}
		}
	}
	slices.SortStableFunc(special, func(a, b desk.Command) int { return cmp.Compare(a.Group, b.Group) })
	var items []parts.Item
	for k, c := range slices.Concat(general, special) {
		if n := k - len(general); n == 0 || n > 0 && special[n-1].Group != c.Group {
			items = append(items, parts.Item{})
		}
		item := parts.Item{Label: c.Tool, Icon: c.Icon, Tip: strings.TrimSuffix(c.Name, "…"), OnTap: func() { s.run(c) }}
		if len(c.Keys) > 0 {
			item.Tip += "  (" + c.Keys[0].Label() + ")"
			if c.Tool != "" && !strings.Contains(string(c.Keys[0]), "+") {
				item.Key = strings.Replace(c.Keys[0].Label(), "Delete", "Del", 1)
			}
		}
		items = append(items, item)
	}
	return items
}

// offers keeps the Align tab's toolbar to the editing tools that suit its level.
func (s *Shell) offers(c desk.Command) bool {
	if c.Needs != desk.Editing || c.Menu != desk.AnnotateMenu || !s.session.aligning {
		return true
	}
	tools := [...][]string{{"Break", "Join", "End"}, {"Break", "Join", "Own", "Marker"}, {"Break", "Join", "Own", "Add"}, nil}
	return slices.Contains(tools[s.session.align.Level], c.Tool)
}
