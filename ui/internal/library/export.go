package library

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"anaphora/internal/disk"
	"anaphora/internal/formats/sheet"
	"anaphora/ui/internal/desk"
)

var tableExtensions = []string{".xlsx", ".tsv", ".csv"}

// Export asks for a file and writes a table there, which it makes in the
// background. what names the file and the job: "hits".
func (l *Library) Export(what string, table func(context.Context) sheet.Table) {
	l.desk.ChooseFile(desk.FileRequest{
		Title: "Export the " + what + " as .xlsx, .tsv or .csv", Save: true, Start: what + tableExtensions[0], Extensions: tableExtensions,
		OnChosen: func(path string) {
			l.desk.Job("Export the "+what, func(ctx context.Context, _ func(int, int)) (func(), error) {
				// This also keeps a table from replacing a text.
				extension := strings.ToLower(filepath.Ext(path))
				if !slices.Contains(tableExtensions, extension) {
					return nil, fmt.Errorf("%s: the name must end in one of %s", path, strings.Join(tableExtensions, ", "))
				}
				t := table(ctx)
				err := disk.Write(path, func(w io.Writer) error { return cmp.Or(sheet.Write(w, extension, t), ctx.Err()) })
				return func() { l.desk.Say(fmt.Sprintf("Rows written to %s: %d.", path, len(t.Rows))) }, err
			})
		},
	})
}
