package library

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"anaphora/internal/corpus"
	"anaphora/model"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/keys"
	"anaphora/ui/internal/look"
	"anaphora/ui/internal/paint"
	"anaphora/ui/internal/parts"
)

// list is the pane of pairs and their progress.
type list struct {
	*Library
	pane          *desk.Pane
	rows          *parts.List
	bar           *parts.Bar
	heading, foot *paint.Surface

	progress map[string]corpus.Progress // by an entry's name
	counted  Version
}

func newList(l *Library) *list {
	v := &list{Library: l}
	v.rows = parts.NewList(func() int { return len(v.entries()) }, v.drawEntry)
	v.rows.Lines, v.rows.DoubleClick, v.rows.OnOpen = 1.4, true, v.openRow
	v.rows.Empty = func() string {
		return "This folder has no annotated texts yet. Press A to add some: files such as story.en.txt and story.bg.txt are paired by name."
	}
	v.bar = parts.NewBar(v.items)
	v.heading, v.foot = strip(v.drawHeading), strip(v.drawTotal)
	v.pane = &desk.Pane{
		Title: "Corpus", Lasting: true, OnChange: v.update, OnKey: v.key,
		OnHide:  func() { l.desk.Settings().SetBool(listedSetting, false) },
		Content: container.NewBorder(container.NewVBox(v.bar.Surface, v.heading), v.foot, nil, nil, v.rows.Surface),
		Hints: func() []desk.Hint {
			return []desk.Hint{
				{Keys: "Up Down", What: "choose"}, {Keys: "Enter", What: "open"}, {Keys: "A", What: "add texts"},
				{Keys: "Alt+Left/Right", What: "previous or next pair, from any tab"},
			}
		},
	}
	return v
}

func strip(draw func(p *paint.Painter, r paint.Rect)) *paint.Surface {
	s := paint.NewSurface(func(p *paint.Painter) { draw(p, paint.Rect{X: 10, W: p.W - 10 - paint.ScrollbarWidth, H: p.H}) })
	s.Min = func() fyne.Size { return fyne.NewSize(40, paint.Font{Size: look.Now().Control}.Height()+10) }
	return s
}

func (v *list) entries() []corpus.Entry {
	if v.corpus == nil {
		return nil
	}
	return v.corpus.Entries
}

func (v *list) show() {
	v.desk.Settings().SetBool(listedSetting, true)
	v.desk.Show(v.pane)
	v.rows.Select(max(v.Current(), 0))
	v.reread()
}

func (v *list) reread() { v.open(v.corpus.Folder, func() {}) }

func (v *list) items() []parts.Item {
	if v.corpus == nil {
		return nil
	}
	items := []parts.Item{
		{Label: "Open", Key: "Enter", Icon: theme.FolderOpenIcon(), OnTap: func() { v.openRow(v.rows.Selected()) }},
		{Label: "Add texts…", Key: "A", Icon: theme.ContentAddIcon(), OnTap: v.askTexts},
		{Label: "Read again", Key: "F5", Icon: theme.ViewRefreshIcon(), OnTap: v.reread},
	}
	if i := v.rows.Selected(); i >= 0 && len(v.entries()[i].Langs) > 1 && v.entries()[i].Langs[0] != "" {
		items = append(items, parts.Item{Label: "Source: " + v.entries()[i].Langs[0], Key: "S", OnTap: v.turn})
	}
	return append(items, parts.Item{Label: filepath.Base(v.corpus.Folder), Right: true, Icon: theme.FolderIcon(), OnTap: func() { v.openFolder("") }})
}

// turn makes the chosen pair's other language the source of the corpus.
func (v *list) turn() {
	if i := v.rows.Selected(); i >= 0 && len(v.entries()[i].Langs) > 1 {
		v.source = v.entries()[i].Langs[1]
		v.desk.Settings().SetString(sourceSetting(v.corpus.Folder), v.source)
		v.reread()
	}
}

func (v *list) key(key keys.Key) bool {
	action := map[keys.Key]func(){
		"A": v.askTexts, "S": v.turn, "F5": v.reread,
	}[key]
	if action != nil {
		action()
	}
	return action != nil || v.rows.Key(key)
}

func (v *list) openRow(i int) {
	if i < 0 {
		return
	}
	if e := v.entries()[i]; e.Err != nil {
		v.desk.Fail(e.Name+" cannot be opened", e.Err)
	} else {
		v.desk.Open(e.Paths, nil)
	}
}

func (v *list) update() {
	defer func() {
		for _, part := range []fyne.CanvasObject{v.bar, v.heading, v.rows, v.foot} {
			part.Refresh()
		}
	}()
	if v.counted == v.Version(true) || v.corpus == nil {
		return
	}
	if v.counted.corpus == nil || v.counted.corpus.Folder != v.corpus.Folder {
		v.progress = nil
	}
	v.counted = v.Version(true)
	entries, cache, current, snapshot := v.entries(), v.cache, v.Current(), v.desk.Snapshot()
	v.desk.Quietly("count the progress", func(ctx context.Context, _ func(int, int)) (func(), error) {
		progress := map[string]corpus.Progress{}
		for i, p := range cache.Progress(ctx, entries) {
			if i == current {
				p = corpus.ProgressOf(snapshot.Text(model.Source), snapshot.Text(model.Target))
			}
			progress[entries[i].Name] = p
		}
		return func() {
			v.progress = progress
			v.desk.Changed()
		}, nil
	})
}

// columns divides a row: the name, the languages, the words and the stages.
func columns(p *paint.Painter, r paint.Rect) (name, langs, words paint.Rect, stages [corpus.Stages]paint.Rect) {
	const gap = 18
	stage := min(p.Control*11, r.W*0.125)
	take := func(width float32) paint.Rect {
		r.W -= width
		return paint.Rect{X: r.X + r.W + gap, Y: r.Y, W: width - gap, H: r.H}
	}
	for i := range slices.Backward(stages[:]) {
		stages[i] = take(stage)
	}
	words, langs = take(p.Control*6.5), take(p.Control*7)
	return r, langs, words, stages
}

func line(r paint.Rect, font paint.Font) paint.Rect {
	return paint.Rect{X: r.X, Y: r.Y + (r.H-font.Height())/2, W: r.W, H: font.Height()}
}

func (v *list) drawHeading(p *paint.Painter, r paint.Rect) {
	font := paint.Font{Size: p.Control - 1, Bold: true}
	name, langs, words, stages := columns(p, line(r, font))
	p.Text("Text", name.X, name.Y, font, p.Muted)
	p.Text("Languages", langs.X, langs.Y, font, p.Muted)
	p.Text("Words", words.X+words.W-font.Width("Words"), words.Y, font, p.Muted)
	room := stages[0].W + 12
	narrow := font.Width(corpus.SentenceBeads.String()) > room // the longest title
	for i, at := range stages {
		title := corpus.Stage(i).String()
		if narrow {
			title = font.Fit(shortTitles[i], room)
		}
		p.Text(title, at.X, at.Y, font, p.Muted)
	}
}

var shortTitles = [corpus.Stages]string{"Split", "Sentences", "Clauses", "Phrases", "Links"}

func (v *list) drawEntry(p *paint.Painter, i int, r paint.Rect) {
	e, font := v.entries()[i], paint.Font{Size: p.Control, Bold: i == v.Current()}
	name, langs, _, _ := columns(p, line(r, font))
	label := e.Name
	if font.Bold {
		label += " (open)"
	}
	flow.DrawLine(p, label, name, font, p.Ink)
	font.Bold = false
	progress, counted := v.progress[e.Name]
	if err := cmp.Or(e.Err, progress.Err); err != nil {
		why := strings.ReplaceAll(err.Error(), v.corpus.Folder+string(filepath.Separator), "")
		p.Text(font.Fit(why, r.X+r.W-langs.X), langs.X, langs.Y, font, p.Danger)
		return
	}
	codes := slices.Clone(e.Langs)
	for k := range codes {
		codes[k] = cmp.Or(codes[k], "?")
	}
	if len(codes) == 1 {
		codes[0] += " alone"
	}
	p.Text(font.Fit(strings.Join(codes, " – "), langs.W), langs.X, langs.Y, font, p.Ink)
	if counted {
		drawProgress(p, r, progress)
	}
}

func (v *list) drawTotal(p *paint.Painter, r paint.Rect) {
	font := paint.Font{Size: p.Control}
	name, _, _, _ := columns(p, line(r, font))
	var total corpus.Progress
	for _, progress := range v.progress {
		total.Add(progress)
	}
	switch {
	case len(v.entries()) == 0:
	case v.progress == nil:
		p.Text("Counting…", name.X, name.Y, font, p.Muted)
	default:
		const legend = ". Solid is confirmed, dashed suggested."
		label := fmt.Sprint("All ", len(v.entries()))
		if font.Width(label+legend) <= name.W+p.Control*7 {
			label += legend
		}
		p.Text(label, name.X, name.Y, font, p.Muted)
		drawProgress(p, r, total)
	}
}

var numbers = message.NewPrinter(language.English)

func drawProgress(p *paint.Painter, r paint.Rect, progress corpus.Progress) {
	const thickness = 8
	font, small := paint.Font{Size: p.Control}, paint.Font{Size: p.Control - 1}
	_, _, words, stages := columns(p, line(r, font))
	count := numbers.Sprint(progress.Words)
	p.Text(count, words.X+words.W-font.Width(count), words.Y, font, p.Ink)
	for i, at := range stages {
		share := progress.Stages[i]
		if share.Confirmed+share.Suggested == 0 {
			p.Text("–", at.X, at.Y, font, p.Muted)
			continue
		}
		// Rounded down, so that 100% means done.
		percent, hue := fmt.Sprint(100*share.Confirmed/share.Total, "%"), p.Accent
		if share.Confirmed == share.Total {
			hue = p.Hue(2)
		}
		track := paint.Rect{X: at.X, Y: at.Y + (at.H-thickness)/2, W: at.W - small.Width("100%") - 4, H: thickness}
		confirmed, suggested := track, track.Grow(0, -2)
		confirmed.W *= float32(share.Confirmed) / float32(share.Total)
		suggested.X, suggested.W = track.X+confirmed.W, track.W*float32(share.Suggested)/float32(share.Total)
		p.Fill(track, look.Fade(p.Ink, 0.08), 2)
		if suggested.W >= thickness {
			p.Stroke(suggested, look.Fade(hue, 0.6), true)
		}
		p.Fill(confirmed, hue, 2)
		p.Text(percent, at.X+at.W-small.Width(percent), at.Y+1, small, p.Ink)
	}
}
