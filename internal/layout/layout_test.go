package layout

import (
	"fmt"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"
)

const module = "anaphora"

// trees is a list of import paths, each standing for itself and all below it.
type trees []string

func (t trees) hold(pkg string) bool {
	return slices.ContainsFunc(t, func(top string) bool { return pkg == top || strings.HasPrefix(pkg, top+"/") })
}

func own(dirs ...string) (t trees) {
	for _, dir := range dirs {
		t = append(t, module+"/"+dir)
	}
	return t
}

var (
	everything  = trees{module}
	inputOutput = trees{"os", "io/ioutil", "net", "syscall", "log", "golang.org/x/sys"}
)

// rule bars some imports from the packages in from, less those in but. A deep
// rule also follows imports through the module's other packages.
type rule struct {
	why             string
	from, but       trees
	barred, allowed trees
	deep            bool
}

var rules = []rule{
	{why: "only ui uses Fyne", from: everything, but: own("ui"), barred: trees{"fyne.io"}},
	{why: "the commands must build without the window", from: everything, but: own("ui", "cmd"), barred: own("ui")},
	{
		why:  "logic lives below the command line, where the window can call it too",
		from: everything, but: own("internal/cli", "cmd"), barred: append(own("internal/cli"), "github.com/spf13/cobra"),
	},
	{why: "model and align do no I/O", from: own("model", "align"), barred: inputOutput, deep: true},
	{why: "the model rests on no other package", from: own("model"), barred: everything, allowed: own("model")},
	{why: "aligners take tokens, and know no documents", from: own("align"), barred: own("model"), deep: true},
	{
		why:  "xmlio only turns files into the model and back",
		from: own("xmlio"), barred: own("align", "internal/suggest", "internal/workspace", "internal/formats"), deep: true,
	},
	{why: "assets are data", from: own("assets"), barred: everything, allowed: own("assets")},
	{why: "texts never leave the user's machine", from: everything, barred: trees{"net"}, allowed: trees{"net/url"}},
	{why: "what serves only tests stays out of the program", from: own("cmd"), barred: append(own("internal/modeltest", "internal/sketch", "internal/terms/termstest"), "testing", "pgregory.net/rapid"), deep: true},
}

// graph maps each package of the module to its imports.
type graph map[string][]string

// read parses every file but tests, so that no build tag hides an import.
func read(t *testing.T, source fs.FS) graph {
	t.Helper()
	g := graph{}
	err := fs.WalkDir(source, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && name != "." && (entry.Name() == "testdata" || strings.ContainsAny(entry.Name()[:1], "._")):
			return fs.SkipDir
		case path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		text, err := fs.ReadFile(source, name)
		if err != nil {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, text, parser.ImportsOnly)
		if err != nil {
			return err
		}
		pkg := path.Join(module, path.Dir(name))
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value) // the parser has checked it
			g[pkg] = append(g[pkg], imported)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// breaches returns each chain of imports that breaks a rule, with the rule.
func (g graph) breaches() (found []string) {
	for _, r := range rules {
		for _, start := range slices.Sorted(maps.Keys(g)) {
			if !r.from.hold(start) || r.but.hold(start) {
				continue
			}
			seen := map[string]bool{}
			var follow func(pkg, chain string)
			follow = func(pkg, chain string) {
				for _, imported := range g[pkg] {
					if seen[imported] {
						continue
					}
					seen[imported] = true
					if r.barred.hold(imported) && !r.allowed.hold(imported) {
						found = append(found, fmt.Sprintf("%s -> %s: %s", chain, imported, r.why))
					} else if r.deep {
						follow(imported, chain+" -> "+imported)
					}
				}
			}
			follow(start, start)
		}
	}
	return found
}

func TestImportsFollowTheLayout(t *testing.T) {
	g := read(t, os.DirFS("../.."))
	if len(g[module+"/model"]) == 0 {
		t.Fatal("found no package model: is this the repository?")
	}
	for _, breach := range g.breaches() {
		t.Error(breach)
	}
}

func TestBreachesAreFound(t *testing.T) {
	source := fstest.MapFS{}
	for name, imported := range map[string]string{
		"ui/internal/words/words.go":       "fyne.io/fyne/v2",
		"model/model_test.go":              "os",
		"internal/search/search_darwin.go": "fyne.io/fyne/v2/widget",
		"align/align.go":                   "anaphora/internal/fold",
		"internal/fold/fold.go":            "os",
	} {
		source[name] = &fstest.MapFile{Data: fmt.Appendf(nil, "package p\nimport %q", imported)}
	}
	want := []string{
		"anaphora/internal/search -> fyne.io/fyne/v2/widget: only ui uses Fyne",
		"anaphora/align -> anaphora/internal/fold -> os: model and align do no I/O",
	}
	if got := read(t, source).breaches(); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
