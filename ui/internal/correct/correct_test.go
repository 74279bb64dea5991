package correct_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/model"
	"anaphora/ui/internal/correct"
	"anaphora/ui/internal/uitest"
)

const original = "The cat saw the other cat.|It ran home."

// start has the cursor on the first "cat", and a second clause from "the other" on.
func start(t *testing.T) *uitest.Window {
	w := uitest.Start(t, correct.Feature).With(modeltest.Pair(original, "Котката видя the котка.|Избяга."))
	w.Press("Right Right Right B Home Right")
	return w
}

func text(w *uitest.Window, side model.Side) string {
	var sentences []string
	for _, s := range w.Pair().Text(side).All() {
		sentences = append(sentences, s.Text())
	}
	return strings.Join(sentences, "|")
}

func atCursor(w *uitest.Window) string {
	at := w.Place()
	return w.Pair().Text(at.Side).Sentence(at.Sentence).Words[at.Word].Form
}

// expect also checks that one undo gives the original back, and redoes it.
func expect(t *testing.T, w *uitest.Window, want string) {
	t.Helper()
	clauses := len(w.Pair().Text(model.Source).Sentence(0).Clauses)
	if got := text(w, model.Source); got != want || w.Asking() != "" || clauses != 2 {
		t.Fatalf("got %q with %d clauses, want %q; asking %q, saying %q", got, clauses, want, w.Asking(), w.Said())
	}
	if w.Press("Ctrl+Z"); text(w, model.Source) != original {
		t.Errorf("undo gives %q", text(w, model.Source))
	}
	w.Press("Ctrl+Y")
}

func TestCorrectAWordWithItsLemmaAndTag(t *testing.T) {
	w := start(t)
	w.Press("F2")
	w.Type("s")
	w.Press("Tab")
	w.Type("cat")
	w.Press("Tab")
	w.Type("NOUN")
	w.Press("Enter")
	expect(t, w, "The cats saw the other cat.|It ran home.")
	if word := w.Pair().Text(model.Source).Sentence(0).Words[1]; word.Lemma != "cat" || word.Tag != "NOUN" {
		t.Errorf("the word is %+v", word)
	}
}

func TestOtherWaysToCorrect(t *testing.T) {
	for _, c := range []struct{ press, click, typed, then, want string }{
		{press: "F2 Ctrl+J", want: "The catsaw the other cat."},
		{press: "F2", click: "Delete the word", want: "The saw the other cat."},
		{press: "F2 Left", typed: " ", then: "Enter", want: "The ca t saw the other cat."},
		{press: "F2 Ctrl+I", typed: "never once", then: "Enter", want: "The cat never once saw the other cat."},
		{press: "F2", click: "Insert before…", typed: "old", then: "Enter", want: "The old cat saw the other cat."},
		{press: "F2 F2", typed: "Today ", then: "Enter", want: "Today The cat saw the other cat."},
		{press: "Shift+Right F2 End BackSpace", typed: " too!", then: "Enter", want: "The cat saw the other cat too!"},
	} {
		w := start(t)
		if w.Press(c.press); c.click != "" {
			w.Click(c.click)
		}
		if c.typed != "" {
			w.Type(c.typed)
			w.Press(c.then)
		}
		expect(t, w, c.want+"|It ran home.")
	}
}

func TestSplittingAtTheCursorKeepsWhatWasTyped(t *testing.T) {
	w := start(t)
	w.Press("F2")
	w.Type("'s")
	w.Press("Left Left Ctrl+B")
	expect(t, w, "The cat's saw the other cat.|It ran home.")
	if words := w.Pair().Text(model.Source).Sentence(0).Words; words[1].Form != "cat" || words[2].Form != "'s" {
		t.Errorf("the words are %+v", words)
	}
}

func TestARefusalStaysInTheDialog(t *testing.T) {
	w := start(t)
	w.Press("F2 BackSpace BackSpace BackSpace Enter")
	w.Sees("a word cannot be blank")
	w.Type("dog")
	w.Press("Ctrl+B")
	w.Sees("put the cursor inside the word")
	w.Press("Esc Shift+F2")
	w.Type("x")
	if w.Press("Esc"); w.Asking() != "" || text(w, model.Source) != original {
		t.Errorf("asking %q, with the text %q", w.Asking(), text(w, model.Source))
	}
}

func find(w *uitest.Window, what, with string) {
	w.Press("Ctrl+H")
	w.Type(what)
	w.Press("Tab")
	w.Type(with)
}

func TestReplaceAllIsPreviewedAndSparesTheUnticked(t *testing.T) {
	w := start(t)
	find(w, "the", "a")
	w.Sees("Replace all 3")
	w.Sees("A cat saw")
	w.Press("Down Down Ctrl+K")
	if got := atCursor(w); got != "other" || text(w, model.Source) != original {
		t.Fatalf("the cursor is at %q in %q", got, text(w, model.Source))
	}
	w.Press("Ctrl+Enter")
	w.Sees("Replace all 0")
	expect(t, w, "A cat saw a other cat.|It ran home.")
}

func TestOptionsNarrowAndWidenTheSearch(t *testing.T) {
	w := start(t)
	find(w, "the", "a")
	w.Press("Tab Right Right")
	w.Sees("Replace all 4")
	w.Click("Whole word")
	w.Click("Match case")
	w.Click("Replace all 2")
	if got := text(w, model.Target); got != "Котката видя a котка.|Избяга." {
		t.Error(got)
	}
	expect(t, w, "The cat saw a other cat.|It ran home.")
	w.Click("Regex")
	w.Press("Ctrl+H")
	w.Type("(")
	w.Sees("missing closing )")
}

func TestReplacingOneByOneMovesOn(t *testing.T) {
	w := start(t)
	find(w, "cat", "cats")
	if w.Press("Enter Enter"); text(w, model.Source) != "The cats saw the other cats.|It ran home." {
		t.Error(text(w, model.Source))
	}
}

func load(t *testing.T, w *uitest.Window, content string) {
	path := filepath.Join(t.TempDir(), "revised.txt")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	w.Menu("Load a revised text…")
	w.Type(path)
	w.Press("Enter")
}

func TestARevisedTextIsPreviewedAndMarkedForReview(t *testing.T) {
	w := start(t)
	load(t, w, "The cat saw the black cat. Both froze in the yard. It ran home.")
	if asked := w.Asking(); !strings.Contains(asked, "1 changed, 1 new, 0 removed, 1 the same") || text(w, model.Source) != original {
		t.Fatalf("asked %q", asked)
	}
	w.Sees("new Both froze")
	w.Press("Enter")
	if at := atCursor(w); at != "black" || !w.Pair().Text(model.Source).Sentence(1).NeedsReview() {
		t.Errorf("the cursor is at %+v", at)
	}
	expect(t, w, "The cat saw the black cat.|Both froze in the yard.|It ran home.")
}

func TestAWrongFileChangesNothing(t *testing.T) {
	for content, cause := range map[string]string{"": "empty", "Nothing alike here at all.": "is this the right file"} {
		w := start(t)
		load(t, w, content)
		asked := w.Asking()
		if w.Press("Esc"); !strings.Contains(asked, cause) || text(w, model.Source) != original {
			t.Errorf("asked %q, and the text is %q", asked, text(w, model.Source))
		}
	}
}
