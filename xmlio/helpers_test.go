package xmlio_test

import (
	"strings"
	"testing"

	"anaphora/model"
	"anaphora/xmlio"
)

const declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// file wraps lines in what Write puts around a text with a bare header.
func file(lines ...string) string {
	return declaration + `<text format="1">` + "\n" + strings.Join(lines, "\n") + "\n</text>\n"
}

func read(t testing.TB, xml string) *model.Document {
	t.Helper()
	d, err := xmlio.Read(strings.NewReader(xml))
	if err != nil {
		t.Fatalf("%v in\n%.2000s", err, xml)
	}
	return d
}

func written(t testing.TB, d *model.Document) string {
	t.Helper()
	var b strings.Builder
	if err := xmlio.Write(&b, d); err != nil {
		t.Fatal(err)
	}
	return b.String()
}
