// Package xmlio reads and writes the flat word-level XML: one file a text, one
// word element a line, with all annotation in attributes.
//
// [ReadFile] gives a [model.Document]; join two with [model.NewPair].
// [WriteFile] stores one without ever leaving half a file.
//
// Reading is liberal. Any declared encoding will do, ids are opaque, and a
// unit's attribute may sit on any of its words. A file that breaks the rules of
// annotation is read whole, for [model.Pair.Check] to list its problems.
// Attributes, elements and comments of other tools are written back in place.
// No declared entity is expanded and no DTD is fetched.
//
// Writing is strict: UTF-8, a fixed order of attributes, and the same bytes for
// the same document. Whatever is written without error can be read again.
//
// Both refuse a text past these limits with [ErrLimit]: 2 GiB, 10 million words,
// 20,000 words in a sentence, 10,000 units of one text in a bead, 10,000 bytes
// in a word's form, 1 MiB in a tag, comment or run of text, 1,000 attributes in
// a tag, and elements nested 100 deep.
package xmlio
