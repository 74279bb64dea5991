// Package languages embeds the built-in language files, one CODE.txt a language.
// docs/splitting.md describes their format.
package languages

import "embed"

// Files holds the language files.
//
//go:embed *.txt
var Files embed.FS
