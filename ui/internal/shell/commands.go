package shell

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2/theme"

	"anaphora/model"
	"anaphora/ui/internal/aligntab"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/editor"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/texttab"
)

var (
	levelLabels = [...]string{"Sentences", "Clauses", "Phrases", "Words"}
	levelKeys   = [...]keys.Key{"Ctrl+3", "Ctrl+4", "Ctrl+5", "Ctrl+6"}
)

func by(all ...keys.Key) []keys.Key { return all }

func in(menu string, commands ...desk.Command) []desk.Command {
	for k := range commands {
		commands[k].Menu = menu
	}
	return commands
}

func (s *Shell) ownCommands() []desk.Command {
	return slices.Concat(s.fileCommands(), s.annotateCommands(), s.alignCommands(), s.suggestCommands(), s.viewCommands())
}

// Groups are numbered in tens, to leave room for the features' commands.
func (s *Shell) fileCommands() []desk.Command {
	return slices.Concat(in(desk.FileMenu,
		desk.Command{Group: 20, Name: "Open…", Keys: by("Ctrl+O"), Icon: theme.FolderOpenIcon(), Run: s.askOpen},
		desk.Command{Group: 20, Name: "Open the sample", Run: func() { s.openSample(false) }},
		desk.Command{Group: 20, Name: "Pair with a translation…", Needs: desk.AnyText, Run: s.addTranslation},
		desk.Command{Group: 20, Name: "Recover unsaved work…", Run: s.askRecovery},
		desk.Command{Group: 30, Name: "Save", Keys: by("Ctrl+S"), Needs: desk.AnyText, Icon: theme.DocumentSaveIcon(), Run: func() { s.save(nil) }},
		desk.Command{Group: 30, Name: "Save As…", Keys: by("Ctrl+Shift+S"), Needs: desk.AnyText, Run: func() { s.saveAs(nil) }},
		desk.Command{Group: 90, Name: "Close the pair", Keys: by("Ctrl+Shift+W"), Needs: desk.AnyText, Run: func() { s.leave(func() { s.setSession(nil) }) }},
		desk.Command{Group: 90, Name: quitCommand, Keys: by("Ctrl+Q"), Run: s.quit},
	), in(desk.EditMenu,
		desk.Command{Group: 10, Name: "Undo", Keys: by("Ctrl+Z"), Needs: desk.AnyText, Icon: theme.ContentUndoIcon(), Run: s.undo},
		desk.Command{Group: 10, Name: "Redo", Keys: by("Ctrl+Y", "Ctrl+Shift+Z"), Needs: desk.AnyText, Icon: theme.ContentRedoIcon(), Run: s.redo},
		desk.Command{Group: 20, Name: "Copy", Keys: by("Ctrl+C"), Needs: desk.Editing, Run: s.copySelection},
		desk.Command{Group: 20, Name: "Select the sentence's words", Keys: by("Ctrl+A"), Needs: desk.Editing, Run: s.edit((*editor.Editor).SelectAll)},
		desk.Command{Group: 20, Name: "Keep the selection, to add to it", Keys: by("S"), Needs: desk.Editing, Run: s.either((*editor.Editor).Keep, (*aligntab.Tab).Keep)},
		desk.Command{Group: 20, Name: "Go to sentence…", Keys: by("Ctrl+G"), Needs: desk.AnyText, Run: s.askSentence},
		desk.Command{Group: 90, Name: "Annotator's name…", Run: s.askName},
		desk.Command{Group: 90, Name: "Cancel the running job", Run: s.cancelJob},
	))
}

const quitCommand = "Quit"

func (s *Shell) edit(action func(*editor.Editor)) func() { return func() { action(s.session.editor) } }

func (s *Shell) align(action func(*aligntab.Tab)) func() { return func() { action(s.session.align) } }

func (s *Shell) either(inText func(*editor.Editor), inAlign func(*aligntab.Tab)) func() {
	return func() {
		if s.session.aligning {
			inAlign(s.session.align)
		} else {
			inText(s.session.editor)
		}
	}
}

// atLevel makes B and J act on the units that are listed: sentences, or their parts.
func (s *Shell) atLevel(onGroups, onSentences func(*editor.Editor)) func() {
	return func() {
		if x := s.session; x.aligning && x.align.Level == model.SentenceLevel {
			onSentences(x.editor)
		} else {
			onGroups(x.editor)
		}
	}
}

func (s *Shell) annotateCommands() []desk.Command {
	type ed = editor.Editor
	commands := []desk.Command{
		{Group: 10, Name: "Confirm and go on", Keys: by("Enter"), Needs: desk.TextTab, Tool: "Confirm", Run: s.edit((*ed).Confirm)},
		{Group: 10, Name: "Confirm down to here", Keys: by("Shift+Enter"), Needs: desk.TextTab, Run: s.edit((*ed).ConfirmToHere)},
		{Group: 10, Name: "Next unconfirmed", Keys: by("N"), Needs: desk.TextTab, Tool: "Next", Run: s.edit((*ed).NextUnconfirmed)},
		{Group: 20, Name: "Break before this word", Keys: by("B"), Needs: desk.Editing, Tool: "Break", Run: s.atLevel((*ed).Break, (*ed).BreakSentence)},
		{Group: 20, Name: "Join to the one before", Keys: by("J"), Needs: desk.Editing, Tool: "Join", Run: s.atLevel((*ed).Join, (*ed).JoinSentence)},
		{Group: 20, Name: "Move the boundary here", Keys: by("Shift+B"), Needs: desk.Editing, Run: s.edit((*ed).MoveBoundary)},
		{Group: 20, Name: "Resume the interrupted clause here", Keys: by("Shift+J"), Needs: desk.Editing, Run: s.edit((*ed).Resume)},
		{Group: 20, Name: "Make a clause, or leave it", Keys: by("Space"), Needs: desk.TextTab, Tool: "Clause", Run: s.edit((*ed).Toggle)},
		{Group: 20, Name: "Make a clause of its own", Keys: by("C"), Needs: desk.Editing, Tool: "Own", Run: s.edit((*ed).Group)},
		{Group: 20, Name: "Add to a clause", Keys: by("A"), Needs: desk.Editing, Tool: "Add", Run: s.edit((*ed).Add)},
		{Group: 20, Name: "Remove the marker or clause", Keys: by("Delete"), Needs: desk.TextTab, Tool: "Remove", Run: s.edit((*ed).Remove)},
		{Group: 30, Name: "Marker", Keys: by("M"), Needs: desk.Editing, Tool: "Marker", Run: func() { s.session.editor.Mark(false) }},
		{Group: 30, Name: "Empty marker", Keys: by("Shift+M"), Needs: desk.Editing, Run: func() { s.session.editor.Mark(true) }},
		{Group: 30, Name: "Relations…", Needs: desk.Editing, Run: func() { texttab.AskRelation(s, s.session.editor) }},
		{Group: 30, Name: "Compound, or ungroup", Keys: by("G"), Needs: desk.Editing, Tool: "Compound", Run: s.edit((*ed).Compound)},
		{Group: 30, Name: "Toggle sentence end", Keys: by("E"), Needs: desk.Editing, Tool: "End", Run: s.edit((*ed).ToggleEnd)},
	}
	commands = in(desk.AnnotateMenu, commands...)
	// The relations have buttons in place of menu items.
	for n := 1; n <= 9; n++ {
		commands = append(commands, desk.Command{Name: "Relation " + strconv.Itoa(n), Keys: by(keys.Key(strconv.Itoa(n))), Needs: desk.Editing, Run: func() {
			if relations := s.session.editor.Relations(); n <= len(relations) {
				s.session.editor.Relate(relations[n-1])
			} else {
				s.Refuse("There is no relation " + strconv.Itoa(n) + ". Add your own under Annotate, Relations.")
			}
		}})
	}
	return commands
}

func (s *Shell) suggestCommands() []desk.Command {
	type (
		ed  = editor.Editor
		tab = aligntab.Tab
	)
	return in(desk.SuggestMenu,
		desk.Command{Group: 40, Name: "Suggest for this sentence", Keys: by("R"), Needs: desk.TextTab, Tool: "Suggest", Run: s.edit((*ed).Suggest)},
		desk.Command{Group: 40, Name: "Suggest for the whole text", Keys: by("Shift+R"), Needs: desk.TextTab, Run: s.edit((*ed).SuggestAll)},
		desk.Command{Group: 41, Name: "Auto Align", Keys: by("R"), Needs: desk.AlignTab, Tool: "Auto Align", Run: s.align((*tab).Realign)},
		desk.Command{Group: 41, Name: "Auto Align from here on", Keys: by("Shift+R"), Needs: desk.AlignTab, Run: func() { s.session.align.Align(aligntab.TheRest, "") }},
		desk.Command{Group: 41, Name: "Auto Align with method or dictionary…", Keys: by("Ctrl+R"), Needs: desk.AlignTab, Run: s.align((*tab).AskOptions)},
		desk.Command{Group: 50, Name: "Suggest all that is missing", Keys: by("Ctrl+Shift+R"), Needs: desk.AnyText, Run: func() { s.session.editor.Tutor.Start() }},
		desk.Command{Group: 50, Name: "Clear all suggestions", Needs: desk.AnyText, Run: s.clearSuggestions},
		desk.Command{Group: 50, Name: "Learn from other files…", Needs: desk.AnyText, Run: s.askTeachers},
		desk.Command{Group: 50, Name: "Suggest as I go", Checked: s.asYouGo, Run: func() { s.Settings().SetBool(editor.AsYouGoSetting, !s.asYouGo()) }},
		desk.Command{Group: 60, Name: "Export the learned lexicon…", Needs: desk.TwoTexts, Run: s.align((*tab).ExportLexicon)},
		desk.Command{Group: 60, Name: "Import word links…", Needs: desk.TwoTexts, Run: s.align((*tab).ImportLinks)},
	)
}

func (s *Shell) asYouGo() bool { return editor.AsYouGo(s) }

func (s *Shell) alignCommands() []desk.Command {
	type tab = aligntab.Tab
	mapPane := aligntab.NewMap(s)
	return in(desk.AlignMenu,
		desk.Command{Group: 10, Name: "Confirm the beads and go on", Keys: by("Enter"), Needs: desk.AlignTab, Tool: "Confirm", Run: s.align((*tab).Confirm)},
		desk.Command{Group: 10, Name: "Confirm all beads down to here", Keys: by("Shift+Enter"), Needs: desk.AlignTab, Run: s.align((*tab).ConfirmToHere)},
		desk.Command{Group: 10, Name: "Next doubtful", Keys: by("N"), Needs: desk.AlignTab, Tool: "Next", Run: s.align((*tab).NextDoubtful)},
		desk.Command{Group: 21, Name: "Make a bead of the selection", Keys: by("Space"), Needs: desk.AlignTab, Tool: "Bead", Run: s.align((*tab).MakeBead)},
		desk.Command{Group: 21, Name: "Mark as untranslated", Keys: by("X"), Needs: desk.AlignTab, Tool: "Untranslated", Run: s.align((*tab).MakeNull)},
		desk.Command{Group: 21, Name: "Dissolve the bead", Keys: by("Delete"), Needs: desk.AlignTab, Tool: "Dissolve", Run: s.align((*tab).Dissolve)},
		desk.Command{Group: 21, Name: "Move to the bead above", Keys: by("Ctrl+Up"), Needs: desk.AlignTab, Icon: theme.MoveUpIcon(), Run: func() { s.session.align.MoveUnit(-1) }},
		desk.Command{Group: 21, Name: "Move to the bead below", Keys: by("Ctrl+Down"), Needs: desk.AlignTab, Icon: theme.MoveDownIcon(), Run: func() { s.session.align.MoveUnit(1) }},
		desk.Command{Group: 21, Name: "Make the word link fuzzy or sure", Keys: by("F"), Needs: desk.AlignTab, Run: s.align((*tab).ToggleFuzzy)},
		desk.Command{Group: 21, Name: "Remove the marker or clause here", Keys: by("Ctrl+Delete"), Needs: desk.AlignTab, Run: s.edit((*editor.Editor).Remove)},
		desk.Command{Group: 50, Name: "Map of the alignment", Keys: by("Ctrl+M"), Needs: desk.AlignTab, Tool: "Map", Run: func() {
			if s.panes.side == mapPane {
				s.Hide(mapPane)
				return
			}
			s.Show(mapPane)
			s.giveKeysToTab()
		}},
	)
}

func (s *Shell) viewCommands() []desk.Command {
	view := []desk.Command{
		{Group: 10, Name: "First text", Keys: by("Ctrl+1"), Needs: desk.AnyText, Run: func() { s.showText(model.Source) }},
		{Group: 10, Name: "Second text", Keys: by("Ctrl+2"), Needs: desk.TwoTexts, Run: func() { s.showText(model.Target) }},
	}
	for level, label := range levelLabels {
		view = append(view, desk.Command{Group: 10, Name: "Align: " + label, Keys: by(levelKeys[level]), Needs: desk.TwoTexts, Run: func() { s.showAlign(model.Level(level)) }})
	}
	view = append(view,
		desk.Command{Group: 10, Name: "Clauses or phrases in the text", Keys: by("P"), Needs: desk.TextTab, Run: func() { s.session.phrases = !s.session.phrases }},
		desk.Command{Group: 20, Name: "Next tab", Keys: by("Ctrl+Tab", "Ctrl+PageDown"), Run: func() { s.cycleTabs(1) }},
		desk.Command{Group: 20, Name: "Previous tab", Keys: by("Ctrl+Shift+Tab", "Ctrl+PageUp"), Run: func() { s.cycleTabs(-1) }},
		desk.Command{Group: 20, Name: "To or from the side panel", Keys: by("F6"), Run: s.switchToPanel},
		desk.Command{Group: 20, Name: "Close the pane", Keys: by("Ctrl+W"), Run: s.closePane},
		desk.Command{Group: 80, Name: "Larger text", Keys: by("Ctrl+=", "Ctrl+Shift+="), Run: func() { s.setTextSize(s.textSize() + 1) }},
		desk.Command{Group: 80, Name: "Smaller text", Keys: by("Ctrl+-"), Run: func() { s.setTextSize(s.textSize() - 1) }},
		desk.Command{Group: 80, Name: "Usual text size", Keys: by("Ctrl+0"), Run: func() { s.setTextSize(look.UsualText) }},
	)
	for k, mode := range []look.Mode{look.Light, look.Dark, look.System} {
		view = append(view, desk.Command{
			Group: 90, Name: []string{"Light theme", "Dark theme", "The system's theme"}[k],
			Checked: func() bool { return s.themeMode() == mode }, Run: func() { s.setThemeMode(mode) },
		})
	}
	return slices.Concat(in(desk.ViewMenu, view...), in(desk.HelpMenu,
		desk.Command{Group: 10, Name: "Keys and commands", Keys: by("F1"), Run: s.showKeys},
		desk.Command{Group: 10, Name: "Take the tour", Run: func() { s.openSample(true) }},
		desk.Command{Group: 20, Name: "About Anaphora", Run: s.showAbout},
	))
}
