package main

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"anaphora/internal/disk"
	"anaphora/internal/workspace"
)

// The program repairs one fault in each file of a pair, and is killed while it
// saves. Whatever is left must have both faults or neither.
func TestAKillDuringASaveNeverTearsAPair(t *testing.T) {
	program := filepath.Join(t.TempDir(), "anaphora.exe")
	build := exec.CommandContext(t.Context(), "go", "build", "-o", program, ".")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	faulty := `<text><word w="So" cl="1" cl2="gone" m="N_N" e="True"/>` + strings.Repeat(`<word w="on" e="True"/>`, 2000) + `</text>`
	r, interrupted := rand.New(rand.NewPCG(7, 7)), 0
	for round := range 24 {
		folder := t.TempDir()
		a, b := filepath.Join(folder, "a.xml"), filepath.Join(folder, "b.xml")
		for _, path := range []string{a, b} {
			if err := os.WriteFile(path, []byte(faulty), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		// Each of these files marks a stage of the save.
		stage := []string{disk.Hidden(a, "new"), disk.Hidden(a, "saving"), disk.Hidden(b, "saving")}[round%3]
		killAfter(t, exec.CommandContext(t.Context(), program, "check", "--repair", a, b), stage, time.Duration(r.IntN(2000))*time.Microsecond)
		if left, _ := filepath.Glob(filepath.Join(folder, ".*.new")); len(left) > 0 {
			interrupted++
		}
		for _, readOnly := range []bool{true, false} {
			w, err := workspace.Open([]string{b, a}, workspace.Options{ReadOnly: readOnly})
			if err != nil {
				t.Fatal(err)
			}
			if w.Close(); len(w.Pair().Check())%2 != 0 {
				t.Fatalf("round %d: one file is old and the other new", round)
			}
		}
		if left, _ := filepath.Glob(filepath.Join(folder, ".*")); len(left) > 0 {
			t.Errorf("round %d left %v", round, left)
		}
	}
	if t.Logf("%d saves were cut short", interrupted); interrupted == 0 {
		t.Skip("every save ended before the kill, so this machine shows nothing")
	}
}

// killAfter runs a program, and kills it some time after a file appears.
func killAfter(t *testing.T, cmd *exec.Cmd, path string, delay time.Duration) {
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	ended := make(chan struct{})
	go func() {
		_ = cmd.Wait()
		close(ended)
	}()
	for {
		select {
		case <-ended:
			return
		default:
		}
		if _, err := os.Stat(path); err == nil {
			time.Sleep(delay)
			_ = cmd.Process.Kill()
			<-ended
			return
		}
	}
}
