package importer

import (
	"strings"
	"unicode"

	"anaphora/model"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/paint"
)

// previewLength is more rows than the preview has room for.
const previewLength = 20

// previewRows returns the first beads, or each text's first sentences. Where
// the encoding is a guess, it picks the sentences that would show a wrong one.
func (d *dialog) previewRows() (rows [][2]string) {
	if d.pair == nil {
		return nil
	}
	doubtful := func(side model.Side) bool {
		side = min(side, model.Side(len(d.inputs)-1))
		return d.file(side).Guessed || side >= 0 && d.inputs[side].Encoding != ""
	}
	if !doubtful(model.Source) && !doubtful(model.Target) && len(d.pair.Sides()) > 1 {
		for b := range d.pair.Beads(model.SentenceLevel) {
			var row [2]string
			for side, units := range b.Units {
				for _, u := range units {
					row[side] += d.pair.Text(model.Side(side)).Sentence(u.Sentence).Text() + " "
				}
			}
			if rows = append(rows, row); len(rows) == previewLength {
				break
			}
		}
	}
	if len(rows) > 0 {
		return rows
	}
	rows = make([][2]string, previewLength)
	for _, side := range d.pair.Sides() {
		n := 0
		for _, s := range d.pair.Text(side).All() {
			text := s.Text()
			if doubtful(side) {
				text = fromTelling(text)
			}
			if text == "" {
				continue
			}
			if rows[n][side], n = text, n+1; n == previewLength {
				break
			}
		}
	}
	return rows
}

// fromTelling returns text from shortly before its first letter outside ASCII, or "" if it has none.
func fromTelling(text string) string {
	const lead = 30
	at := strings.IndexFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
	switch {
	case at < 0:
		return ""
	case at > lead:
		return "…" + text[at-lead:]
	}
	return text
}

func (d *dialog) drawPreview(p *paint.Painter) {
	const pad, radius = 10, 6
	p.Fill(p.All(), p.Paper, radius)
	p.Frame(p.All(), p.Rule, 1, radius)
	if len(d.inputs) == 0 {
		p.Notice("Choose a text and its translation, drop their files here, or paste them with Ctrl+V.",
			"Plain text, Word, subtitles, Excel and CSV tables, TMX, InterText, XCES, CoNLL-U and tagged text will do.")
		return
	}
	if d.err != nil && !d.busy {
		p.Notice("This cannot be imported, for the reason below.", "Choose another file, or another format.")
		return
	}
	font := paint.Font{Size: p.Control}
	height, width := font.Height()+pad/2, p.W/2
	for i, row := range d.rows {
		y := pad/2 + float32(i)*height
		if y+height > p.H {
			break
		}
		for side, text := range row {
			flow.DrawLine(p, text, paint.Rect{X: float32(side)*width + pad, Y: y, W: width - 2*pad, H: height}, font, p.Ink)
		}
	}
	p.Line(width, 0, width, p.H, p.Rule, 1)
	if d.pair != nil && len(d.pair.Sides()) == 1 {
		p.Centred("Add the translation, or import the text alone with Ctrl+Enter.", paint.Rect{X: width, W: width, H: p.H}, font, p.Muted)
	}
}
