package formats

import (
	"errors"
	"fmt"
	"strings"

	"anaphora/internal/formats/sheet"
	"anaphora/internal/segment"
	"anaphora/model"
)

// wordDocument is the body of a Word file, with tracked changes accepted.
type wordDocument struct {
	*markup
	paragraphs []string
	// rows are those of its tables, and outside counts the paragraphs in none.
	rows    []sheet.Row
	outside int

	notes, boxes, deletions, hidden int
}

func readDocx(s *source) ([]text, error) {
	d, err := s.wordDocument()
	if err != nil {
		return nil, err
	}
	d.report(s)
	var words []model.Word
	for _, paragraph := range d.paragraphs {
		if words = append(words, segment.Words(paragraph)...); len(words) > 0 {
			words[len(words)-1].ParagraphEnd = true
		}
	}
	if len(words) == 0 {
		return nil, errors.New("it has no text; if its pages are pictures, they need text recognition first")
	}
	return []text{{sentences: segment.Group(words, s.language(strings.Join(d.paragraphs, "\n")))}}, nil
}

func (s *source) wordDocument() (*wordDocument, error) {
	if !zipped(s.Data) {
		return nil, errors.New("it is not a Word (.docx) file")
	}
	o, err := openOffice(s.Data)
	if err != nil {
		return nil, err
	}
	part := o.part(wordBody)
	if part == nil {
		return nil, errors.New("it is not a Word (.docx) file: it has no word/document.xml")
	}
	body, err := o.text(part)
	if err != nil {
		return nil, err
	}
	d := &wordDocument{markup: newMarkup(s, body)}
	d.walk(d.block, nil)
	if d.err != nil {
		return nil, fmt.Errorf("%s: %w", part.Name, d.err)
	}
	return d, nil
}

func (d *wordDocument) report(s *source) {
	s.skipped(d.notes, "note", "at the foot or the end")
	s.skipped(d.boxes, "frame", "of text")
	s.skipped(d.deletions, "tracked deletion", "")
	s.skipped(d.hidden, "hidden passage", "")
}

// mostlyTable reports whether the text stands in columns, as a bilingual document's does.
func (d *wordDocument) mostlyTable() bool {
	wide := 0
	for _, row := range d.rows {
		if row.Filled() > 1 {
			wide++
		}
	}
	return wide > d.outside && 2*wide > len(d.rows)
}

func (d *wordDocument) block(e element) {
	switch e.name() {
	case "p":
		if d.paragraph() != "" {
			d.outside++
		}
	case "tr":
		row := sheet.Row{Line: len(d.rows) + 1}
		d.walk(func(e element) {
			if e.name() == "tc" {
				row.Cells = append(row.Cells, d.cell())
			}
		}, nil)
		d.rows = append(d.rows, row)
	}
}

func (d *wordDocument) cell() string {
	var parts []string
	d.walk(func(e element) {
		if e.name() == "p" {
			parts = append(parts, d.paragraph())
		}
	}, nil)
	return strings.Join(parts, " ")
}

func (d *wordDocument) paragraph() string {
	var b strings.Builder
	hidden := false
	d.walk(func(e element) {
		switch e.name() {
		case "r":
			hidden = false
		case "vanish":
			value := e.attr("val")
			hidden = value != "0" && value != "false" && value != "off"
		case "t":
			if content := d.content(); hidden {
				d.hidden++
			} else {
				b.WriteString(content)
			}
		case "tab", "ptab", "br", "cr":
			b.WriteByte(' ')
		case "nobreakhyphen":
			b.WriteString("\u2011")
		case "footnotereference", "endnotereference":
			d.notes++
		case "del", "movefrom":
			d.deletions++
			d.skip()
		case "txbxcontent":
			d.boxes++
			d.skip()
		case "ppr", "fallback", "rt": // settings, a second copy for old programs, a reading aid
			d.skip()
		}
	}, nil)
	text := strings.TrimSpace(b.String())
	d.paragraphs = append(d.paragraphs, text)
	return text
}
