package ui

import (
	"anaphora/ui/internal/correct"
	"anaphora/ui/internal/desk"
	"anaphora/ui/internal/exporter"
	"anaphora/ui/internal/importer"
	"anaphora/ui/internal/language"
	"anaphora/ui/internal/problems"
	"anaphora/ui/internal/study"
	"anaphora/ui/internal/termspane"
)

// features lists the panes and dialogs that the shell does not know of. Where
// two put commands in the same group of a menu, this is their order.
var features = []desk.Feature{
	correct.Feature,
	importer.Feature,
	exporter.Feature,
	language.Feature,
	problems.Feature,
	study.Feature,
	termspane.Feature,
}
