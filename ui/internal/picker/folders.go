package picker

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"
)

type entry struct {
	name, modified string
	folder         bool
}

// list returns a folder's visible folders and then its files, each by name.
func list(folder string, extensions []string, onlyFolders bool) ([]entry, error) {
	found, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var folders, files []entry
	if filepath.Dir(folder) != folder {
		folders = append(folders, entry{name: "..", folder: true})
	}
	for _, f := range found {
		if strings.HasPrefix(f.Name(), ".") {
			continue
		}
		info, err := f.Info()
		if f.Type()&fs.ModeSymlink != 0 {
			info, err = os.Stat(filepath.Join(folder, f.Name()))
		}
		wanted := len(extensions) == 0 || slices.Contains(extensions, strings.ToLower(filepath.Ext(f.Name())))
		switch {
		case err != nil: // a broken link, or a file that has just gone
		case info.IsDir():
			folders = append(folders, entry{name: f.Name(), folder: true})
		case wanted && !onlyFolders:
			files = append(files, entry{name: f.Name(), modified: info.ModTime().Format(time.DateOnly)})
		}
	}
	byName := func(a, b entry) int { return cmp.Compare(strings.ToLower(a.name), strings.ToLower(b.name)) }
	slices.SortFunc(folders, byName)
	slices.SortFunc(files, byName)
	return append(folders, files...), nil
}

type place struct {
	name, path string
}

// places returns the usual folders and the drives that exist.
var places = sync.OnceValue(func() []place {
	home, _ := os.UserHomeDir()
	all := []place{{"Home", home}}
	for _, name := range []string{"Desktop", "Documents", "Downloads"} {
		all = append(all, place{name, filepath.Join(home, name)})
	}
	switch runtime.GOOS {
	case "windows":
		for letter := 'C'; letter <= 'Z'; letter++ {
			all = append(all, place{string(letter) + ":", string(letter) + `:\`})
		}
	case "darwin":
		all = append(all, place{"Volumes", "/Volumes"})
	default:
		all = append(all, place{"Drives", filepath.Join("/media", filepath.Base(home))}, place{"Computer", "/"})
	}
	return slices.DeleteFunc(all, func(p place) bool {
		_, err := os.Stat(p.path)
		return err != nil
	})
})
