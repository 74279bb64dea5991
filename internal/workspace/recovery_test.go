package workspace

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"anaphora/internal/modeltest"
	"anaphora/model"
)

func protected(t testing.TB, w *Workspace) *Recovery {
	r, err := OpenRecovery(t.TempDir())
	must(t, err)
	w.Protect(r, func(err error) { t.Error(err) })
	t.Cleanup(w.Close)
	return r
}

// crash returns the store as the death of w's process would leave it, once all is written.
func crash(t *testing.T, w *Workspace, r *Recovery) *Recovery {
	r.Flush()
	w.keeper.copying.Wait()
	left := t.TempDir()
	folders, _ := filepath.Glob(filepath.Join(r.folder, workPrefix+"*"))
	for _, folder := range folders {
		must(t, os.CopyFS(filepath.Join(left, filepath.Base(folder)), os.DirFS(folder)))
	}
	w.Close()
	return &Recovery{folder: left}
}

func only(t *testing.T, r *Recovery) Unsaved {
	t.Helper()
	list, err := r.List()
	if err != nil || len(list) != 1 {
		t.Fatalf("the store lists %v, %v", list, err)
	}
	return list[0]
}

func restored(t *testing.T, r *Recovery) *Workspace {
	t.Helper()
	w, err := only(t, r).Restore(Options{})
	must(t, err)
	t.Cleanup(w.Close)
	return w
}

func TestRandomWorkIsRestoredExactly(t *testing.T) {
	for seed := range uint64(12) {
		_, paths := saved(t)
		r, w := rand.New(rand.NewPCG(seed, 3)), open(t, paths...)
		if seed%3 == 0 {
			w = New(modeltest.Small())
		}
		store := protected(t, w)
		for range 40 {
			switch n := r.IntN(12); {
			case n == 0 && w.Paths() != nil:
				must(t, w.Save())
			case n == 1:
				w.Pair().Undo()
			case n == 2:
				store.Flush()
			case n < 5:
				_, _ = modeltest.Suggest(w.Pair(), r)
			default:
				_, _ = modeltest.Edit(w.Pair(), r)
			}
			w.Edited()
		}
		must(t, w.SetSection("terms", fmt.Append(nil, seed)))
		left := crash(t, w, store)
		if bases, _ := filepath.Glob(filepath.Join(left.folder, "*", "*"+baseSuffix)); seed%3 == 1 {
			must(t, os.Remove(bases[0])) // as if the crash had come before the copy was done
		}
		back := restored(t, left)
		back = restored(t, crash(t, back, left)) // a second crash loses nothing either
		if got, want := modeltest.Dump(back.Pair()), modeltest.Dump(w.Pair()); got != want || string(back.Section("terms")) != fmt.Sprint(seed) || !back.Dirty() {
			t.Fatalf("seed %d: restored\n%swant\n%s", seed, got, want)
		}
		if w.Paths() != nil {
			must(t, back.Save())
		}
	}
}

func TestOnlyUnsavedWorkOfTheDeadIsOffered(t *testing.T) {
	for name, end := range map[string]func(*Workspace){
		"saved":  func(w *Workspace) { must(t, w.Save()) },
		"undone": func(w *Workspace) { w.Pair().Undo(); w.Edited() },
		"closed": (*Workspace).Close,
	} {
		_, paths := saved(t)
		w := open(t, paths...)
		store := protected(t, w)
		retitle(t, w, "One")
		store.Flush()
		if list, err := store.List(); len(list) > 0 || err != nil || listing(t, store.folder) == "" {
			t.Errorf("with its program running, the store lists %v, %v", list, err)
		}
		end(w)
		if store.Flush(); listing(t, store.folder) != "" {
			t.Errorf("%s: the store holds %s", name, listing(t, store.folder))
		}
	}
}

func TestWorkIsRestoredAlthoughItsFilesChanged(t *testing.T) {
	_, paths := saved(t)
	w := open(t, paths...)
	store := protected(t, w)
	retitle(t, w, "Mine")
	left := crash(t, w, store)
	rewrite(t, paths[0], `"ferry"`, `"boat" e="True"`)
	if name := only(t, left).Name(); name != "a.xml and b.xml" {
		t.Error(name)
	}
	back := restored(t, left)
	if err := back.Save(); modeltest.Dump(back.Pair()) != modeltest.Dump(w.Pair()) || !errors.As(err, new(*ChangedError)) || len(back.Notes()) != 1 {
		t.Errorf("saving gives %v, with notes %v", err, back.Notes())
	}
}

func TestWorkOnFilesThatAreOpenElsewhereIsRestoredWithoutThem(t *testing.T) {
	_, paths := saved(t)
	w := open(t, paths...)
	store := protected(t, w)
	retitle(t, w, "Mine")
	left := crash(t, w, store)
	open(t, paths...)
	if back := restored(t, left); titles(back.Pair()) != "Mine Mine" || back.Paths() != nil || len(back.Notes()) != 1 {
		t.Errorf("restored %v with notes %v", back.Paths(), back.Notes())
	}
}

func TestATornLogGivesTheLastWholeEdit(t *testing.T) {
	w := New(modeltest.Small())
	store := protected(t, w)
	retitle(t, w, "One")
	store.Flush()
	whole := len(contentOf(t, lastLog(w.keeper.folder)))
	retitle(t, w, "Two")
	left := crash(t, w, store)
	log := lastLog(only(t, left).folder)
	for size := len(contentOf(t, log)) - 1; size >= whole; size -= 97 {
		must(t, os.Truncate(log, int64(size)))
		_, content, err := replay(log)
		must(t, err)
		if p, err := content.pair(); err != nil || titles(p) != "One One" {
			t.Fatalf("cut to %d bytes: %v", size, err)
		}
	}
	must(t, only(t, left).Discard())
	if got := listing(t, left.folder); got != "" {
		t.Errorf("after discarding, the store holds %s", got)
	}
}

func TestAnEditOfABookLogsLittle(t *testing.T) {
	w := New(modeltest.Book(20_000))
	store := protected(t, w)
	store.Flush()
	before := len(contentOf(t, lastLog(w.keeper.folder)))
	retitle(t, w, "One")
	store.Flush()
	if grown := len(contentOf(t, lastLog(w.keeper.folder))) - before; grown == 0 || grown > 8000 {
		t.Errorf("the log grew by %d bytes", grown)
	}
}

func TestAFailingStoreIsReportedAndTriedAgain(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "store")
	store, err := OpenRecovery(folder)
	must(t, errors.Join(err, os.Remove(folder), os.WriteFile(folder, nil, 0o600)))
	w, told := New(modeltest.Small()), make(chan error, 1)
	w.Protect(store, func(err error) { told <- err })
	retitle(t, w, "One")
	if err := <-told; !strings.Contains(err.Error(), "not protected") {
		t.Error(err)
	}
	must(t, os.Remove(folder))
	if got := titles(restored(t, crash(t, w, store)).Pair()); got != "One One" {
		t.Error(got)
	}
}

// The checksums stop damage from the disk, so this gives the frames good ones.
func FuzzReplay(f *testing.F) {
	s := New(modeltest.Book(30)).Snapshot()
	var log bytes.Buffer
	must(f, writeChange(f.Context(), &log, &content{}, s.content()))
	base := bytes.Clone(log.Bytes())
	for rest := base; len(rest) > 0; {
		n := frameHead + int(binary.LittleEndian.Uint32(rest))
		f.Add(rest[frameHead:n])
		rest = rest[n:]
	}
	f.Fuzz(func(t *testing.T, payload []byte) {
		log := bytes.NewBuffer(bytes.Clone(base))
		log.Write(binary.LittleEndian.AppendUint32(binary.LittleEndian.AppendUint32(nil, uint32(len(payload))), crc32.ChecksumIEEE(payload)))
		log.Write(payload)
		must(t, writeFrame(log, &part{Last: true, Headers: make([]model.Header, 2)}))
		var c content
		if c.apply(log) != nil {
			return
		}
		if p, err := c.pair(); err == nil && p.Text(model.Source).Len() == 0 {
			t.Error("a text with no sentences was restored")
		}
	})
}
