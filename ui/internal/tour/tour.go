// Package tour teaches the six keys that matter, on the sample pair.
package tour

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
)

// step asks for one key, at a place in the sample's English text.
type step struct {
	says  string
	key   keys.Key
	words string // the cursor starts on the first of these; "" leaves it
	align bool
	split bool // a clause must start there, even if the step that makes it was skipped
}

var steps = []step{
	{key: "Enter", words: "Mira lit her torch", says: "Dashed lines and hollow numbers are suggestions. These two clauses are right, so press Enter: it confirms them and goes on."},
	{key: "B", words: "when the street began", says: "This sentence is not split yet. The arrow keys move the cursor, which is now on “when”. Press B to break the sentence before it."},
	{key: "2", words: "when the street began", split: true, says: "“when” links the second clause to the first. Press M to make it a marker, then 2 for a subordinate clause after its main one."},
	{key: "J", words: "when the street began", split: true, says: "J is the opposite of B. Press it to join this clause to the one before. (Ctrl+Z undoes anything.)"},
	{key: "N", words: "Mira went down", align: true, says: "The Align tab joins clauses that translate each other into beads. Press N to go to the next bead that the aligner is unsure of."},
	{key: "Space", words: "and the mayor nodded", align: true, says: "The mayor belongs in the next bead. Press Shift+Down to add “and smiled”, Right and Down to pick the translation, then Space to make the bead."},
}

// Tour is a banner that waits for each step's key. The window works as usual meanwhile.
type Tour struct {
	surface *paint.Surface
	desk    desk.Desk
	at      int // the step; len(steps) is the farewell, and -1 means no tour
	buttons [2]paint.Rect
}

// New returns a tour that is not running.
func New(d desk.Desk) *Tour {
	t := &Tour{desk: d, at: -1}
	t.surface = paint.NewSurface(t.draw)
	t.surface.Min = func() fyne.Size { return fyne.NewSize(100, 2*font(look.Now()).Height()+18) }
	t.surface.OnPress = func(m paint.Mouse) {
		if t.buttons[0].Has(m) {
			t.show(t.at + 1)
		} else if t.buttons[1].Has(m) {
			t.Stop()
		}
		d.Changed()
	}
	return t
}

// Content returns the banner.
func (t *Tour) Content() fyne.CanvasObject { return t.surface }

// Running reports whether the banner should show.
func (t *Tour) Running() bool { return t.at >= 0 }

// Start begins the tour. The sample must be open.
func (t *Tour) Start() { t.show(0) }

// Stop ends it.
func (t *Tour) Stop() { t.at = -1 }

// Observe is told the keys of each command that has run, however it was started.
func (t *Tour) Observe(used []keys.Key) {
	switch {
	case t.at < 0:
	case t.at == len(steps):
		t.Stop()
	case slices.Contains(used, steps[t.at].key):
		t.show(t.at + 1)
	}
}

func (t *Tour) show(k int) {
	t.at = k
	defer t.surface.Refresh()
	if k >= len(steps) || steps[k].words == "" {
		return
	}
	wanted := strings.Fields(steps[k].words)
	for i, s := range t.desk.Pair().Text(model.Source).All() {
		for w := range s.Words {
			if slices.EqualFunc(s.Words[w:min(w+len(wanted), len(s.Words))], wanted, func(word model.Word, form string) bool { return word.Form == form }) {
				t.desk.Go(desk.Place{Sentence: i, Word: w, Align: steps[k].align, Level: model.ClauseLevel})
				if steps[k].split && len(s.Clauses) < 2 {
					t.desk.Do("Break clause", func(e *model.Edit) error { return e.BreakGroup(model.ClauseLevel, model.Source, i, w) })
				}
				return
			}
		}
	}
}

func font(p look.Palette) paint.Font { return paint.Font{Size: p.Control + 1} }

func (t *Tour) draw(p *paint.Painter) {
	if t.at < 0 {
		return
	}
	text, bold := font(p.Palette), paint.Font{Size: p.Control + 1, Bold: true}
	p.Fill(p.All().Grow(-4, -3), look.Fade(p.Accent, 0.14), 6)
	middle := (p.H - text.Height()) / 2
	title, says, labels := "Done", "That is all it takes. The bar at the bottom always shows the keys that apply, and F1 lists them all. File, “New pair” opens your own texts.", [2]string{"", "Close"}
	if t.at < len(steps) {
		title, says, labels = fmt.Sprintf("Tour %d of %d", t.at+1, len(steps)), steps[t.at].says, [2]string{"Next", "Skip the tour (Esc)"}
	}
	right := p.W - 8
	for k, label := range slices.Backward(labels[:]) {
		if t.buttons[k] = (paint.Rect{}); label != "" {
			right -= text.Width(label) + 18
			t.buttons[k] = paint.Rect{X: right, Y: middle, W: p.Key(label, right, middle, text), H: text.Height()}.Grow(2, 6)
		}
	}
	x := 16 + p.Text(title, 16, middle, bold, p.Accent) + 16
	lines := text.Wrap(says, right-x-12)
	for k, line := range lines {
		p.Text(line, x, (p.H-text.Height()*float32(len(lines)))/2+text.Height()*float32(k), text, p.Ink)
	}
}
