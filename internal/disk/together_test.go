package disk

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"
)

// The first does not change, the third is in another folder, and the last is new.
var (
	names    = []string{"same", "a", "sub/b", "c"}
	oldState = []string{"same", "old a", "old b", ""}
	newState = []string{"same", "new a", "new b", "new c"}
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func giving(content string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, content)
		return err
	}
}

// prepare writes the old state, and returns the files that save the new one.
func prepare(t *testing.T) (folder string, files []File) {
	folder = t.TempDir()
	must(t, os.Mkdir(filepath.Join(folder, "sub"), 0o700))
	for i, name := range names {
		path := filepath.Join(folder, name)
		if oldState[i] != "" {
			must(t, os.WriteFile(path, []byte(oldState[i]), 0o600))
		}
		sum, err := SumOf(path)
		must(t, err)
		files = append(files, File{Path: path, Write: giving(newState[i]), Expect: sum})
	}
	return folder, files
}

func content(path string) string {
	data, _ := os.ReadFile(path)
	return string(data)
}

// state returns what a reader without a lock finds.
func state(t *testing.T, folder string) (contents []string) {
	for _, name := range names {
		current, err := Current(filepath.Join(folder, name))
		must(t, err)
		contents = append(contents, content(current))
	}
	return contents
}

func hidden(folder string) []string {
	top, _ := filepath.Glob(filepath.Join(folder, ".*"))
	sub, _ := filepath.Glob(filepath.Join(folder, "sub", ".*"))
	return append(top, sub...)
}

// settled opens the files starting with one, and checks that this leaves what readers saw.
func settled(t *testing.T, folder string, first int) []string {
	seen := state(t, folder)
	for k := range names {
		must(t, Settle(filepath.Join(folder, names[(first+k)%len(names)])))
		for i, name := range names {
			if got := content(filepath.Join(folder, name)); got != seen[i] {
				t.Fatalf("%s holds %q after settling, but readers saw %q", name, got, seen)
			}
		}
	}
	if left := hidden(folder); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
	return seen
}

func atCheckpoints(t *testing.T, do func(step string) error) {
	before := checkpoint
	checkpoint = do
	t.Cleanup(func() { checkpoint = before })
}

// Each step fails in turn: alone, and then with all that follow it, as when a
// drive is pulled out or the process dies.
func TestAFailureAtAnyStepLeavesAllOldOrAllNew(t *testing.T) {
	failed := map[string]bool{}
	for _, lasting := range []bool{false, true} {
		for at, reached := 0, true; reached; at++ {
			folder, files := prepare(t)
			n, name := 0, ""
			atCheckpoints(t, func(step string) error {
				if n++; n-1 == at || lasting && n > at {
					name, failed[step] = name+" "+step, true
					return syscall.ENOSPC
				}
				return nil
			})
			_, err := WriteTogether(files)
			reached, checkpoint = n > at, func(string) error { return nil }
			if err != nil && (!errors.As(err, new(*WriteError)) || !errors.Is(err, syscall.ENOSPC)) {
				t.Errorf("failing%s gives %v", name, err)
			}
			if err != nil && !lasting && (len(hidden(folder)) > 0 || !slices.Equal(state(t, folder), oldState)) {
				t.Errorf("failing%s leaves %q and %v", name, state(t, folder), hidden(folder))
			}
			if got := settled(t, folder, at); !slices.Equal(got, newState) && (err == nil || !slices.Equal(got, oldState)) {
				t.Errorf("failing%s (error: %v) leaves %q", name, err, got)
			}
		}
	}
	if len(failed) != len([]string{"stage", "keep", "journal", "rename", "roll back", "back up", "clear"}) {
		t.Errorf("only these steps were reached: %v", failed)
	}
}

// A copy of the folder, made between two steps, is what a crash would leave.
// The rename that fails makes the crashes fall in the rolling back too.
func TestACrashWhileRollingBackLeavesAllOldOrAllNew(t *testing.T) {
	folder, files := prepare(t)
	var images []string
	renames := 0
	atCheckpoints(t, func(step string) error {
		images = append(images, filepath.Join(t.TempDir(), "moved"))
		must(t, os.CopyFS(images[len(images)-1], os.DirFS(folder)))
		if step == "rename" {
			if renames++; renames == len(names) {
				return syscall.EIO
			}
		}
		return nil
	})
	if _, err := WriteTogether(files); !errors.Is(err, syscall.EIO) {
		t.Fatal(err)
	}
	checkpoint = func(string) error { return nil }
	outcomes := map[string]bool{}
	for i, image := range images {
		outcomes[fmt.Sprint(settled(t, image, i))] = true
	}
	if len(outcomes) != 2 || !outcomes[fmt.Sprint(oldState)] || !outcomes[fmt.Sprint(newState)] {
		t.Errorf("crashes left %v", outcomes)
	}
}

func TestAFileChangedAfterTheCrashIsNotOverwritten(t *testing.T) {
	_, files := prepare(t)
	dead := false
	atCheckpoints(t, func(string) error {
		if dead = dead || content(files[1].Path) == newState[1]; dead {
			return syscall.EIO
		}
		return nil
	})
	_, _ = WriteTogether(files)
	checkpoint = func(string) error { return nil }
	b := files[2].Path
	must(t, os.Remove(b))
	must(t, os.WriteFile(b, []byte("a colleague's"), 0o600))
	must(t, Settle(b))
	if content(b) != "a colleague's" || content(Unfinished(b)) != newState[2] {
		t.Errorf("the file holds %q, and the one beside it %q", content(b), content(Unfinished(b)))
	}
}

func TestSavingKeepsBackupsAndTouchesNothingNeedlessly(t *testing.T) {
	_, files := prepare(t)
	for range 2 { // the second save changes nothing, so it must not replace the backups
		sums, err := WriteTogether(files)
		must(t, err)
		for i, f := range files {
			if now, _ := SumOf(f.Path); now != sums[i] || content(f.Path) != newState[i] || content(Backup(f.Path)) != oldState[i] {
				t.Errorf("%s holds %q with backup %q", names[i], content(f.Path), content(Backup(f.Path)))
			}
			files[i].Expect = sums[i]
		}
	}
}

func TestAChangeOnDiskStopsTheSave(t *testing.T) {
	folder, files := prepare(t)
	b := files[2].Path
	info, err := os.Stat(b)
	must(t, errors.Join(err, os.WriteFile(b, []byte("odd b"), 0o600), os.Chtimes(b, info.ModTime(), info.ModTime())))
	var changed *ChangedError
	if _, err := WriteTogether(files); !errors.As(err, &changed) || !slices.Equal(changed.Paths, []string{b}) || state(t, folder)[1] != oldState[1] {
		t.Fatalf("got %v and %q", err, state(t, folder))
	}
	files[2].Overwrite = true
	if _, err := WriteTogether(files); err != nil || content(Backup(b)) != "odd b" {
		t.Errorf("got %v and the backup %q", err, content(Backup(b)))
	}
}

func TestWhatCannotBeWrittenIsNamedAndNothingChanges(t *testing.T) {
	for cause, spoil := range map[string]func(f *File){
		"read-only":             func(f *File) { must(t, os.Chmod(f.Path, 0o400)) },
		"folder does not exist": func(f *File) { f.Path = filepath.Join(f.Path+"-absent", "b") },
		"it is a folder":        func(f *File) { f.Path = filepath.Dir(f.Path) },
		syscall.ENOSPC.Error(): func(f *File) {
			f.Write = func(w io.Writer) error { return errors.Join(giving("half")(w), syscall.ENOSPC) }
		},
	} {
		folder, files := prepare(t)
		spoil(&files[2])
		_, err := WriteTogether(files)
		if err == nil || !strings.Contains(err.Error(), cause) || !strings.Contains(err.Error(), files[2].Path) ||
			!slices.Equal(state(t, folder), oldState) || len(hidden(folder)) > 0 {
			t.Errorf("%s: got %v, %q and %v", cause, err, state(t, folder), hidden(folder))
		}
	}
}

func TestPermissionsAndLinksAreKept(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no such modes, and links need a privilege")
	}
	for _, write := range []func(File) error{
		func(f File) error { return Write(f.Path, f.Write) },
		func(f File) error { _, err := WriteTogether([]File{f}); return err },
	} {
		folder, files := prepare(t)
		f, target := files[2], files[2].Path
		f.Path = filepath.Join(folder, "link")
		must(t, errors.Join(os.Symlink("sub/b", f.Path), os.Chmod(target, 0o664), write(f)))
		info, err := os.Stat(target)
		must(t, err)
		if link, _ := os.Readlink(f.Path); link != "sub/b" || content(target) != newState[2] || info.Mode().Perm() != 0o664 {
			t.Errorf("the link leads to %q, and its target holds %q with mode %v", link, content(target), info.Mode())
		}
	}
}

func TestALockTellsWhoHasItAndLeavesNoFile(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "a")
	must(t, os.WriteFile(Hidden(path, "lock"), []byte(strings.Repeat("left by a crash ", 50)), 0o600))
	lock, err := Acquire(path, "the first")
	must(t, err)
	var locked *LockedError
	if _, err := Acquire(path, "the second"); !errors.As(err, &locked) || locked.Holder.Program != "the first" || locked.Holder.PID != os.Getpid() {
		t.Errorf("got %v", err)
	}
	lock.Release()
	if left := hidden(folder); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}
