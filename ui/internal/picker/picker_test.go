package picker_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/uitest"
)

// ask opens the picker on a folder that holds notes.txt and texts/story.xml.
func ask(t *testing.T, request desk.FileRequest) (w *uitest.Window, folder string, chosen *string) {
	w, folder, chosen = uitest.Start(t), t.TempDir(), new(string)
	if err := os.Mkdir(filepath.Join(folder, "texts"), 0o700); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"notes.txt", "texts/story.xml"} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte("mine"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	request.Start, request.OnChosen = filepath.Join(folder, request.Start), func(path string) { *chosen = path }
	w.ChooseFile(request)
	return w, folder, chosen
}

func TestAFileIsReachedByTypingPartsOfNames(t *testing.T) {
	w, folder, chosen := ask(t, desk.FileRequest{Extensions: []string{".xml"}})
	if strings.Contains(w.Screen(), "notes.txt") {
		t.Error("a file of another kind is listed")
	}
	w.Type("missing")
	w.Press("Enter")
	w.Sees("does not")
	w.Press("Ctrl+A")
	w.Type("TEX")
	w.Press("Enter Down Enter")
	if want := filepath.Join(folder, "texts", "story.xml"); *chosen != want {
		t.Errorf("chose %q, want %q", *chosen, want)
	}
}

func TestNamingAnExistingFileAsksAndNeverTouchesIt(t *testing.T) {
	w, folder, chosen := ask(t, desk.FileRequest{Start: "notes.txt", Save: true})
	if w.Press("Enter Esc"); *chosen != "" {
		t.Fatal("chosen though the user declined")
	}
	w.Press("Enter Enter")
	if data, err := os.ReadFile(*chosen); *chosen != filepath.Join(folder, "notes.txt") || string(data) != "mine" {
		t.Errorf("chose %q, which holds %q (%v)", *chosen, data, err)
	}
}

func TestAFolderIsChosenFromInside(t *testing.T) {
	w, folder, chosen := ask(t, desk.FileRequest{Folder: true})
	if w.Press("Down Enter Enter"); *chosen != filepath.Join(folder, "texts") {
		t.Errorf("chose %q", *chosen)
	}
}
