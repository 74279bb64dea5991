// Package align finds what translates what in a text and its translation. It
// needs no dictionary and no model: it learns from the texts it is given.
//
// [Sentences] aligns whole texts, and [Clauses] the clauses inside sentence
// beads. Both take [Text] values, lists of units made of tokens, and return
// beads with a confidence. Beads that a person has confirmed go in as pins:
// they are never moved, and they teach the aligner. [LearnClauses] keeps what
// was learned, for aligning single sentence beads again while a person edits.
// [Words] links words inside beads, and a [PhraseAligner] joins phrases by those links.
//
// The package does no I/O. The same input gives the same output, on any number
// of cores. Long calls report progress, and return the context's error soon
// after it is cancelled.
package align
