// Package functionwords embeds lists of closed-class words, one file a language,
// named by its ISO 639-1 code. The lists are model-written.
//
// Each line is a class, a colon and words in lower case. A word that is listed
// twice has the class of its first line. An elided form ends or starts with '.
package functionwords

import "embed"

// Lists holds the files, such as "en.txt".
//
//go:embed *.txt
var Lists embed.FS
