package formats

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"anaphora/internal/charset"
	"anaphora/internal/formats/sheet"
)

func zipped(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// office is a Word or Excel file: XML parts in a zip archive.
type office struct {
	archive *zip.Reader
	limit   int64
}

func openOffice(data []byte) (office, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked to disk
		return office{}, errors.New("it begins like a Word or Excel file, but is damaged or not complete")
	}
	o := office{archive, unpackLimit(len(data))}
	// The reader holds each part to its declared size, so these figures are binding.
	total := uint64(0)
	for _, f := range archive.File {
		if total += min(f.UncompressedSize64, maxBytes+1); total > uint64(o.limit) {
			return o, errUnpacksTooFar(o.limit)
		}
	}
	return o, nil
}

// part returns the first part whose name begins with prefix, or nil.
func (o office) part(prefix string) *zip.File {
	at := slices.IndexFunc(o.archive.File, func(f *zip.File) bool {
		return strings.HasPrefix(strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/")), prefix)
	})
	if at < 0 {
		return nil
	}
	return o.archive.File[at]
}

const wordBody, excelBook = "word/document", "xl/workbook"

func (o office) text(part *zip.File) (string, error) {
	r, err := part.Open()
	if err != nil {
		return "", fmt.Errorf("%s: %w", part.Name, err)
	}
	defer r.Close()
	data, err := readBounded(r, o.limit)
	if err != nil {
		return "", fmt.Errorf("it is damaged: %s: %w", part.Name, err)
	}
	decoded, err := charset.Decode(data, "", "")
	return decoded.Text, err
}

// officeRows returns the cells of a workbook's sheet, or of a Word file's tables.
func (s *source) officeRows(l *Layout) ([]sheet.Row, error) {
	o, err := openOffice(s.Data)
	if err != nil {
		return nil, err
	}
	if o.part(wordBody) != nil {
		d, err := s.wordDocument()
		if err != nil {
			return nil, err
		}
		if len(d.rows) == 0 {
			return nil, errors.New("it has no table")
		}
		d.report(s)
		s.skipped(d.outside, "paragraph", "outside the tables")
		return d.rows, nil
	}
	book, err := sheet.ReadWorkbook(s.Data, l.Sheet, o.limit)
	l.Sheet, s.report.Sheets = book.Sheet, book.Sheets
	if err != nil {
		return nil, err
	}
	others := slices.DeleteFunc(slices.Clone(book.Sheets), func(name string) bool { return name == book.Sheet })
	s.skipped(len(others), "other sheet", "("+strings.Join(others, ", ")+")")
	for _, row := range book.Rows {
		for i, cell := range row.Cells {
			row.Cells[i] = s.printable(strings.ToValidUTF8(cell, "\ufffd"))
		}
	}
	return book.Rows, nil
}
