//go:build linux && cgo

package e2e

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/beevik/etree"

	"anaphora/internal/modeltest"
	"anaphora/internal/workspace"
)

// The settings of a user who has given a name and annotates by hand.
const byHand = `{"annotator.asked": true, "annotator.name": "AB", "suggest.asYouGo": false}`

const recoveryFolder = ".config/anaphora/recovery"

// words reads a saved file without the product's reader.
func (d *desktop) words(name string) []*etree.Element {
	file := etree.NewDocument()
	if err := file.ReadFromFile(filepath.Join(d.home, name)); err != nil {
		return nil
	}
	return file.FindElements("//word")
}

func attribute(words []*etree.Element, form, name string) string {
	k := slices.IndexFunc(words, func(w *etree.Element) bool { return w.SelectAttrValue("w", "") == form })
	if k < 0 {
		return ""
	}
	return words[k].SelectAttrValue(name, "")
}

func TestFromTwoTextFilesToASavedPair(t *testing.T) {
	for _, layout := range []string{"us", "bg"} {
		t.Run(layout, func(t *testing.T) {
			d := newDesktop(t, byHand)
			d.write("barge.en.txt", "The barge that we hired returned at noon. We boarded it at once. Nobody said a word. The sea was calm.\n")
			d.write("barge.bg.txt", "Шлепът, който наехме, се върна по обед. Качихме се веднага. Никой не каза нито дума. Морето беше спокойно.\n")
			d.run("setxkbmap", layout)
			d.open("barge.en.txt", "barge.bg.txt")
			d.await("the import", func() bool {
				d.press("Return")
				time.Sleep(time.Second)
				return strings.HasPrefix(d.title(), "* barge.en")
			})

			d.click(30, 75) // the first text's tab
			d.press("Right Right <B> Right Right Right <B> shift+<J> shift+Tab <M> 2")
			d.press("ctrl+3 <R> ctrl+<S> Return")
			d.await("Auto Align and the first save", func() bool {
				d.press("ctrl+<S>")
				return attribute(d.words("barge.bg.xml"), "спокойно.", "sen_al") != ""
			})

			// The second and third sentences become one 2:1 bead: keys pick them, a click the translation.
			d.press("Down shift+Down")
			d.click(900, 300)
			d.press("space ctrl+<S>")
			d.await("the second save", func() bool {
				words := d.words("barge.en.xml")
				return attribute(words, "once.", "sen_al") == attribute(words, "word.", "sen_al") && !strings.HasPrefix(d.title(), "*")
			})
			d.quit()
			checkBarge(t, d.words("barge.en.xml"), d.words("barge.bg.xml"))
		})
	}
}

func checkBarge(t *testing.T, english, bulgarian []*etree.Element) {
	main, relative, bead := attribute(english, "barge", "cl"), attribute(english, "we", "cl"), attribute(english, "word.", "sen_al")
	if main == "" || relative == "" || main == relative {
		t.Fatalf("the clauses are %q and %q", main, relative)
	}
	for _, c := range []struct {
		words            []*etree.Element
		form, name, want string
	}{
		{english, "returned", "cl", main}, {english, "that", "cl", relative},
		{english, "that", "cl2", main}, {english, "that", "m", "N_S"}, {english, "that", "u", "AB"}, {english, "that", "auto", ""},
		{bulgarian, "веднага.", "sen_al", bead}, {bulgarian, "веднага.", "auto", ""}, {bulgarian, "веднага.", "al_u", "AB"},
		{bulgarian, "дума.", "sen_al", ""},
	} {
		if got := attribute(c.words, c.form, c.name); got != c.want {
			t.Errorf("%s of %q is %q, want %q", c.name, c.form, got, c.want)
		}
	}
	if !strings.Contains(attribute(english, "calm.", "auto"), "sen_al") {
		t.Error("the last bead should still be a suggestion")
	}
}

// The window is killed while keys and saves go on. All that was done two seconds
// before must come back, and what comes back must be a state that it was in.
func TestAKillWhileEditingLosesNothing(t *testing.T) {
	d, r := newDesktop(t, byHand), rand.New(rand.NewPCG(1, 1))
	paths := []string{filepath.Join(d.home, "a.xml"), filepath.Join(d.home, "b.xml")}
	d.check(workspace.Create(modeltest.Book(20_000), paths, false))
	confirmed := 0
	for round := range 3 {
		d.open("a.xml")
		d.awaitTitle("a and b")
		d.press("ctrl+Home <N> Return Return Return")
		d.awaitTitle("* a")
		time.Sleep(2 * time.Second) // the promise under test
		typing := d.command("xdotool", strings.Fields("key --delay 30 "+strings.Repeat(x11Codes.Replace([]string{"Return ", "Return ctrl+<S> "}[round%2]), 12))...)
		d.check(typing.Start())
		time.Sleep(time.Duration(r.IntN(500)) * time.Millisecond)
		d.check(d.app.Process.Kill())
		_ = d.app.Wait() // it reports the kill
		d.check(typing.Wait())

		store, err := workspace.OpenRecovery(filepath.Join(d.home, recoveryFolder))
		d.check(err)
		left, err := store.List()
		d.check(err)
		unsaved := len(left) > 0 // not if the kill came just after a save
		d.open("a.xml")
		d.await("the pair, recovered if there was anything to recover", func() bool {
			if unsaved && d.title() == "Anaphora" {
				d.press("Return")
			}
			time.Sleep(time.Second)
			return strings.Contains(d.title(), "a and b")
		})
		d.press("ctrl+<S>")
		d.awaitTitle("a and b")
		d.quit()

		pair, err := workspace.Load(paths...)
		d.check(err)
		text, now := pair.Text(0), pair.Text(0).Progress().Split
		if now < confirmed+3 || len(pair.Check()) > 0 {
			t.Fatalf("round %d: %d sentences are confirmed, after %d; problems: %v", round, now, confirmed, pair.Check())
		}
		for i := 1; i <= now; i++ {
			if !text.Sentence(i).Confirmed() {
				t.Fatalf("round %d: sentence %d of the first %d is not confirmed", round, i+1, now)
			}
		}
		confirmed = now
	}
}

// BenchmarkMemory reports the real window's peak resident size after it has
// opened a pair, been edited in each kind of tab, and saved.
func BenchmarkMemory(b *testing.B) {
	for _, words := range []int{2_000, 190_000, 1_900_000} {
		b.Run(fmt.Sprint(words), func(b *testing.B) {
			d := newDesktop(b, `{"annotator.asked": true}`)
			d.check(workspace.Create(modeltest.Book(words), []string{filepath.Join(d.home, "a.xml"), filepath.Join(d.home, "b.xml")}, false))
			peak := 0.0
			for b.Loop() {
				d.open("a.xml")
				d.awaitTitle("a and b")
				for _, tab := range []string{"ctrl+1", "ctrl+3", "ctrl+4"} {
					d.press(tab + strings.Repeat(" Return Tab <B> Next <N>", 10) + " ctrl+End ctrl+<Z>")
				}
				d.awaitTitle("* a")
				d.press("ctrl+<S>")
				d.awaitTitle("a and b")
				status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", d.app.Process.Pid))
				d.check(err)
				_, line, _ := strings.Cut(string(status), "VmHWM:")
				var kilobytes float64
				_, err = fmt.Sscan(line, &kilobytes)
				d.check(err)
				peak = max(peak, kilobytes/1024)
				d.quit()
			}
			b.ReportMetric(peak, "peak-MB")
		})
	}
}
