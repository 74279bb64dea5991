// Package everydaywords embeds lists of basic vocabulary, one file a language,
// named by its ISO 639-1 code. The lists are model-written. Each holds content
// words in lower case, separated by white space.
package everydaywords

import "embed"

// Lists holds the files, such as "en.txt".
//
//go:embed *.txt
var Lists embed.FS
