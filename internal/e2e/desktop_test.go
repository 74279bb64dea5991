//go:build linux && cgo

package e2e

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"anaphora/assets"
)

var programFolder string

func TestMain(m *testing.M) {
	code := m.Run()
	if programFolder != "" {
		os.RemoveAll(programFolder)
	}
	os.Exit(code)
}

var program = sync.OnceValues(func() (path string, err error) {
	if programFolder, err = os.MkdirTemp("", "anaphora-e2e"); err != nil {
		return "", err
	}
	path = filepath.Join(programFolder, "anaphora")
	if output, err := exec.Command("go", "build", "-o", path, "anaphora/cmd/anaphora").CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w\n%s", err, output)
	}
	return path, nil
})

// desktop is a display of its own, with a window manager and a new user's home.
type desktop struct {
	testing.TB
	home   string
	env    []string
	window string
	app    *exec.Cmd
}

func newDesktop(t testing.TB, settings string) *desktop {
	d := &desktop{TB: t, home: t.TempDir()}
	server := exec.Command("Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "1366x768x24")
	output, err := server.StdoutPipe()
	d.check(err)
	d.start(server)
	number, err := bufio.NewReader(output).ReadString('\n')
	d.check(err)
	d.env = []string{"DISPLAY=:" + strings.TrimSpace(number), "HOME=" + d.home, "PATH=" + os.Getenv("PATH"), "LANG=C.UTF-8", "FYNE_SCALE=1"}
	d.start(d.command("openbox"))
	d.await("the window manager", func() bool {
		output, _ := d.command("xprop", "-root", "_NET_SUPPORTING_WM_CHECK").Output()
		return strings.Contains(string(output), "window id")
	})
	folder := filepath.Join(d.home, ".config", "fyne", assets.AppID)
	d.check(os.MkdirAll(folder, 0o700))
	d.check(os.WriteFile(filepath.Join(folder, "preferences.json"), []byte(settings), 0o600))
	return d
}

func (d *desktop) check(err error) {
	d.Helper()
	if err != nil {
		d.Fatalf("%v (\"make test\" installs the programs that this test needs)", err)
	}
}

func (d *desktop) command(name string, args ...string) *exec.Cmd {
	c := exec.Command(name, args...)
	c.Env, c.Dir = d.env, d.home
	return c
}

func (d *desktop) start(c *exec.Cmd) {
	d.Helper()
	d.check(c.Start())
	d.Cleanup(func() {
		// An interrupt lets Xvfb remove its socket and lock. The process may be gone already.
		_ = c.Process.Signal(os.Interrupt)
		_ = c.Wait()
	})
}

func (d *desktop) run(name string, args ...string) string {
	d.Helper()
	output, err := d.command(name, args...).CombinedOutput()
	if err != nil {
		d.Fatalf("%s %q: %v\n%s", name, args, err, output)
	}
	return strings.TrimSpace(string(output))
}

// await polls for a condition. Its limit only ends a test that has failed already.
func (d *desktop) await(what string, happened func() bool) {
	d.Helper()
	for deadline := time.Now().Add(3 * time.Minute); !happened(); time.Sleep(200 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.Fatalf("gave up waiting for %s", what)
		}
	}
}

// open starts the window, and waits until it has the focus.
func (d *desktop) open(files ...string) {
	d.Helper()
	path, err := program()
	d.check(err)
	d.app = d.command(path, files...)
	d.app.Stderr = os.Stderr
	d.start(d.app)
	d.await("the window", func() bool {
		output, _ := d.command("xdotool", "getactivewindow", "getwindowpid").Output()
		return strings.TrimSpace(string(output)) == fmt.Sprint(d.app.Process.Pid)
	})
	d.window = d.run("xdotool", "getactivewindow")
}

// quit closes the window as its close button would, and waits for a clean exit.
func (d *desktop) quit() {
	d.Helper()
	d.press("alt+F4")
	stuck := time.AfterFunc(3*time.Minute, func() { _ = d.app.Process.Kill() }) // Wait then reports it
	defer stuck.Stop()
	d.check(d.app.Wait())
}

func (d *desktop) title() string { return d.run("xdotool", "getwindowname", d.window) }

func (d *desktop) awaitTitle(prefix string) {
	d.Helper()
	d.await("the title "+prefix, func() bool { return strings.HasPrefix(d.title(), prefix) })
}

// x11Codes are the keys by their place, so that they are the same in any layout.
var x11Codes = strings.NewReplacer("<A>", "38", "<B>", "56", "<C>", "54", "<E>", "26", "<J>", "44", "<M>", "58", "<N>", "57", "<R>", "27", "<S>", "39", "<Z>", "52")

// press presses keys by xdotool's names, and letters written as <B>.
func (d *desktop) press(keys string) {
	d.Helper()
	d.run("xdotool", append([]string{"key", "--delay", "40"}, strings.Fields(x11Codes.Replace(keys))...)...)
}

// click waits after each move, since Fyne reads the pointer's place once a frame.
func (d *desktop) click(x, y int) {
	d.Helper()
	d.run("xdotool", "mousemove", "--window", d.window, fmt.Sprint(x), fmt.Sprint(y), "sleep", "1", "click", "1", "sleep", "0.5")
}

func (d *desktop) write(name, text string) {
	d.Helper()
	d.check(os.WriteFile(filepath.Join(d.home, name), []byte(text), 0o600))
}
