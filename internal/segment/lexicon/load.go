package lexicon

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"anaphora/assets/languages"
	"golang.org/x/text/language"
)

const extension = ".txt"

var plainCode = regexp.MustCompile(`^[a-z][a-z0-9]{0,15}$`)

// BaseCode reduces a language tag to the code that names its file: "en" for "en-GB"
// and for "eng". It returns "" for a tag that is empty, "und" or malformed.
func BaseCode(tag string) string {
	code := strings.ToLower(strings.TrimSpace(tag))
	if at := strings.IndexAny(code, "-_"); at >= 0 {
		code = code[:at]
	}
	if !plainCode.MatchString(code) || code == "und" {
		return ""
	}
	if parsed, err := language.Deprecated.Parse(code); err == nil {
		base, _, _ := parsed.Raw()
		code = base.String()
	}
	if code == "nb" || code == "nn" {
		return "no"
	}
	return code
}

// UserFolder returns the folder of the user's own language files. It need not exist.
func UserFolder() (string, error) {
	config, err := os.UserConfigDir()
	if err != nil {
		return "", fmt.Errorf("no folder for language files: %w", err)
	}
	return filepath.Join(config, "anaphora", "languages"), nil
}

// userFile returns the path and text of the user's file. Both are empty where
// the system has no settings folder, and the text is where there is no file.
func userFile(code string) (path, text string, err error) {
	folder, noFolder := UserFolder()
	if noFolder == nil && code != "" {
		path = filepath.Join(folder, code+extension)
		var data []byte
		if data, err = os.ReadFile(path); errors.Is(err, fs.ErrNotExist) {
			err = nil
		}
		text = string(data)
	}
	return path, text, err
}

func builtInLists(code string) lists {
	all := lists{}
	if data, err := languages.Files.ReadFile(code + extension); err == nil {
		if err := all.read(code+extension, string(data)); err != nil {
			panic(err) // a test reads every built-in file
		}
	}
	return all
}

var builtIn sync.Map // code to *Language

// BuiltIn returns a language without the user's additions. A language that has no file knows nothing.
func BuiltIn(tag string) *Language {
	code := BaseCode(tag)
	known, ok := builtIn.Load(code)
	if !ok {
		known, _ = builtIn.LoadOrStore(code, newLanguage(code, builtInLists(code)))
	}
	return known.(*Language)
}

// Load returns a language with the user's additions, read afresh. Where the user's
// file is at fault, the error names the line and the built-in language comes with it.
func Load(tag string) (*Language, error) {
	code := BaseCode(tag)
	path, text, err := userFile(code)
	if err != nil || text == "" {
		return BuiltIn(code), err
	}
	all := builtInLists(code)
	if err := all.read(path, text); err != nil {
		return BuiltIn(code), err
	}
	return newLanguage(code, all), nil
}

// All returns every language that has a file, built in or the user's, ordered by name.
// A faulty file of the user's adds nothing here; [Load] reports it.
func All() []*Language {
	entries, _ := languages.Files.ReadDir(".")
	if folder, err := UserFolder(); err == nil {
		own, _ := os.ReadDir(folder)
		entries = append(entries, own...)
	}
	var all []*Language
	seen := map[string]bool{"": true}
	for _, entry := range entries {
		if code, ok := strings.CutSuffix(entry.Name(), extension); ok && code == BaseCode(code) && !seen[code] {
			seen[code] = true
			l, _ := Load(code)
			all = append(all, l)
		}
	}
	slices.SortFunc(all, func(a, b *Language) int { return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.Code, b.Code)) })
	return all
}
