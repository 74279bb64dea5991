// Package assets holds what is built into the program: its name and version, its
// icon and the sample pair.
package assets

import _ "embed" // for the files below

// These repeat FyneApp.toml, which a plain "go build" does not read. A test
// keeps the two in step.
const (
	AppID   = "org.anaphora.Anaphora"
	AppName = "Anaphora"
	Version = "1.0.0"
)

// Icon is the program's icon, a PNG drawn from icon/anaphora.svg.
//
//go:embed icon/anaphora.png
var Icon []byte

var (
	//go:embed sample/clock.en.xml
	sampleEnglish string
	//go:embed sample/clock.bg.xml
	sampleBulgarian string
)

// File is a built-in file.
type File struct {
	Name string
	Data []byte
}

// Sample returns a copy of the sample pair in the flat XML, English first, then
// Bulgarian. Each names the other as its partner. The story and its annotation
// are model-written: the first third is confirmed, the second has suggested
// clauses and beads, and the last has only suggested sentence beads.
func Sample() [2]File {
	return [2]File{
		{"clock.en.xml", []byte(sampleEnglish)},
		{"clock.bg.xml", []byte(sampleBulgarian)},
	}
}
