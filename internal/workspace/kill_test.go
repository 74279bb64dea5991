package workspace

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"
	"time"

	"anaphora/internal/modeltest"
)

// With this variable set to a folder, the test binary is the program that dies.
const victimVariable = "ANAPHORA_TEST_VICTIM"

func victim(t *testing.T, folder, fate string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^TestVictim$", "--", fate)
	cmd.Env = append(os.Environ(), victimVariable+"="+folder)
	return cmd
}

// TestVictim numbers its edits, and prints each number once the store has it.
func TestVictim(t *testing.T) {
	folder := os.Getenv(victimVariable)
	if folder == "" {
		t.Skip("only the tests below run this")
	}
	store, err := OpenRecovery(in(folder, "store")[0])
	must(t, err)
	_, err = store.LogCrashes()
	must(t, err)
	w, err := Open(in(folder, "a.xml"), Options{})
	must(t, err)
	w.Protect(store, nil)
	for n := 1; ; n++ {
		retitle(t, w, strconv.Itoa(n))
		if os.Args[len(os.Args)-1] == "panic" {
			go func() {
				defer store.Flush()
				panic("a test panic")
			}()
			select {}
		}
		store.Flush()
		fmt.Println(n)
		if n%3 == 0 {
			s := w.Snapshot()
			go func() { _ = w.SaveSnapshot(s, SaveOptions{}) }()
		}
	}
}

func TestAKillWhileEditingAndSavingLosesNothing(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	for range 8 {
		folder := t.TempDir()
		paths := in(folder, "a.xml", "b.xml")
		w := New(modeltest.Book(1000))
		retitle(t, w, "0")
		must(t, w.SaveAs(paths...))
		w.Close()

		cmd := victim(t, folder, "kill")
		out, err := cmd.StdoutPipe()
		must(t, err)
		must(t, cmd.Start())
		acknowledged := 0
		for lines := bufio.NewScanner(out); lines.Scan(); {
			if acknowledged, err = strconv.Atoi(lines.Text()); err != nil {
				t.Fatal(lines.Text())
			}
			if acknowledged == 3 {
				time.AfterFunc(time.Duration(r.IntN(60_000))*time.Microsecond, func() { _ = cmd.Process.Kill() })
			}
		}
		_ = cmd.Wait()

		number := func(w *Workspace) int {
			defer w.Close()
			both := strings.Fields(titles(w.Pair()))
			if both[0] != both[1] {
				t.Fatalf("the texts are from different edits: %v", both)
			}
			n, _ := strconv.Atoi(both[0])
			return n
		}
		latest := number(open(t, paths[r.IntN(2)])) // the lock has cleared, too
		store, err := OpenRecovery(in(folder, "store")[0])
		must(t, err)
		if list, _ := store.List(); len(list) > 0 {
			offered := number(restored(t, store))
			if offered < latest {
				t.Fatalf("recovery offers edit %d, but the files hold edit %d", offered, latest)
			}
			latest = offered
		}
		if latest < acknowledged || acknowledged < 3 {
			t.Fatalf("edit %d was safe, but edit %d came back", acknowledged, latest)
		}
	}
}

func TestAPanicWritesALogAndLosesNothing(t *testing.T) {
	folder, _ := saved(t)
	if err := victim(t, folder, "panic").Run(); err == nil {
		t.Fatal("the program did not die")
	}
	store, err := OpenRecovery(in(folder, "store")[0])
	must(t, err)
	log, err := store.LogCrashes()
	must(t, err)
	must(t, debug.SetCrashOutput(nil, debug.CrashOptions{}))
	if !strings.Contains(contentOf(t, log), "a test panic") || titles(restored(t, store).Pair()) != "1 1" {
		t.Errorf("the log holds %q", contentOf(t, log))
	}
}
