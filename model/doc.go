// Package model holds a text, its translation and their annotation, with every
// edit, undo and the rules of annotation. It does no I/O.
//
// A [Document] is a list of sentences. A [Sentence] in a Document never
// changes: an edit puts a new one in its place. So [Pair.Snapshot] is cheap,
// another goroutine may read the snapshot while editing goes on, and two
// sentences with the same address have the same content. Callers must not write
// to a sentence, or to anything it points to, once it is in a Document.
//
// All changes go through [Pair.Do], one call being one undo step. The methods
// of [Edit] whose names begin with Suggest apply the results of automatic
// methods and leave confirmed work alone; the others are a person's decisions,
// so they confirm and stamp what they touch.
//
// Sentences, words and groups are addressed by position, counting from 0.
// Word positions count empty words too.
package model
