package sheet

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Workbook is one sheet of an Excel file.
type Workbook struct {
	Sheets []string // the names of all
	Sheet  string
	Rows   []Row
}

// ReadWorkbook reads the named sheet, or with no name the first visible one that
// has two columns. limit bounds the unpacked size, in bytes.
func ReadWorkbook(data []byte, name string, limit int64) (w Workbook, err error) {
	// The library trusts a workbook's indexes, and a damaged file must not end the program.
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("the workbook is damaged: %v", fault)
		}
	}()
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: limit, UnzipXMLSizeLimit: limit})
	if err != nil {
		return w, fmt.Errorf("the workbook cannot be opened: %w", err)
	}
	defer book.Close()
	w.Sheets = book.GetSheetList()
	if name != "" {
		at := slices.IndexFunc(w.Sheets, func(s string) bool { return strings.EqualFold(s, name) })
		if at < 0 {
			return w, fmt.Errorf("it has no sheet %q; it has %s", name, strings.Join(w.Sheets, ", "))
		}
		w.Sheet = w.Sheets[at]
		w.Rows, err = readRows(book, w.Sheet)
		return w, err
	}
	for _, sheet := range w.Sheets {
		if visible, _ := book.GetSheetVisible(sheet); !visible {
			continue
		}
		rows, err := readRows(book, sheet)
		if err != nil {
			return w, err
		}
		wide := slices.ContainsFunc(rows, func(r Row) bool { return r.Filled() > 1 })
		if wide || w.Rows == nil && rows != nil {
			w.Sheet, w.Rows = sheet, rows
		}
		if wide {
			break
		}
	}
	if w.Rows == nil {
		return w, errors.New("its sheets are empty")
	}
	return w, nil
}

// readRows keeps one of each run of empty rows.
func readRows(book *excelize.File, sheet string) ([]Row, error) {
	reader, err := book.Rows(sheet)
	if err != nil {
		return nil, fmt.Errorf("sheet %q: %w", sheet, err)
	}
	defer reader.Close()
	var rows []Row
	for n := 1; n <= excelize.TotalRows && reader.Next(); n++ {
		cells, err := reader.Columns()
		if err != nil {
			return nil, fmt.Errorf("sheet %q, row %d: %w", sheet, n, err)
		}
		row := Row{n, slices.Clone(cells[:min(len(cells), widest)])}
		if row.Filled() > 0 || len(rows) > 0 && rows[len(rows)-1].Filled() > 0 {
			rows = append(rows, row)
		}
	}
	return rows, reader.Error()
}
